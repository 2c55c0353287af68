package dev.hybrid.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** The ticks that a problem's numbers need, for each kind of quantity. */
final class Units {
    /** Of windows, service times and the limits on time. */
    final Precision clock = new Precision();

    /** Of those, and of travel and delays. */
    final Precision time = new Precision();

    final Precision load = new Precision();
    final Precision weight = new Precision();
    final Precision prize = new Precision();

    /** Whether a closing time or a length limit exists, which a time that was rounded up could break. */
    final boolean limited;

    Units(List<Stop> stops, Fleet fleet, Rules rules, Travel travel, Delays delays) {
        clock.add(rules.maxLength()).add(rules.delayBudget());
        boolean closes = false;
        for (Fleet.Member member : fleet.members()) {
            Vehicle.Pause pause = member.pause();
            load.add(member.capacity());
            clock.add(member.open()).add(member.close()).add(member.maxDuration());
            if (pause != null) {
                clock.add(pause.open()).add(pause.close()).add(pause.length()).add(pause.lapse());
            }
            closes |= pause != null || Double.isFinite(Math.min(member.close(), member.maxDuration()));
        }
        for (Stop stop : stops) {
            for (double end : stop.ends()) {
                clock.add(end);
            }
            clock.add(stop.service());
            load.add(stop.demand());
            weight.add(stop.weight());
            prize.add(stop.prize());
            closes |= Double.isFinite(stop.ends()[1]);
        }
        limited = closes || Double.isFinite(rules.maxLength());
        time.add(clock).add(travel.precision());
        if (rules.delayBudget() > 0) {
            time.add(delays.precision(travel.precision()));
        }
    }

    /** Whether a power of ten holds every number. */
    boolean areDecimal() {
        return time.isDecimal() && load.isDecimal() && weight.isDecimal() && prize.isDecimal();
    }

    /** A warning for each kind of typed number that had to be rounded, and for one that stands for no road. */
    List<String> warnings(Travel travel) {
        List<String> warnings = new ArrayList<>();
        warn(!clock.isExact() || (travel instanceof MatrixTravel && !time.isExact()), "times", time, warnings);
        warn(!load.isExact(), "loads", load, warnings);
        warn(!weight.isExact(), "weights", weight, warnings);
        warn(!prize.isExact(), "prizes", prize, warnings);
        if (travel.sentinel() > 0) {
            warnings.add("The matrix has " + new BigDecimal(travel.sentinel()).round(MathContext.DECIMAL64)
                    + ", which is read as no road. Where there is one, give its time.");
        }
        return warnings;
    }

    private static void warn(boolean rounded, String kind, Precision precision, List<String> warnings) {
        if (rounded) {
            warnings.add("Some " + kind + " have more than nine decimals and were rounded to " + precision.decimals()
                    + ", in such a way that no plan is lost. For exact verdicts, give fewer decimals.");
        }
    }
}

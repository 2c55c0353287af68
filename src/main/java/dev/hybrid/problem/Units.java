package dev.hybrid.problem;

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

    Units(List<Stop> stops, Rules rules, Travel travel, Delays delays) {
        clock.add(rules.maxLength()).add(rules.delayBudget());
        load.add(rules.capacity());
        boolean closes = false;
        for (Stop stop : stops) {
            clock.add(stop.open()).add(stop.close()).add(stop.service());
            load.add(stop.demand());
            weight.add(stop.weight());
            prize.add(stop.prize());
            closes |= Double.isFinite(stop.close());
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

    /** A warning for each kind of typed number that had to be rounded. */
    List<String> warnings(Travel travel) {
        List<String> warnings = new ArrayList<>();
        warn(!clock.isExact() || (travel instanceof MatrixTravel && !time.isExact()), "times", time, warnings);
        warn(!load.isExact(), "loads", load, warnings);
        warn(!weight.isExact(), "weights", weight, warnings);
        warn(!prize.isExact(), "prizes", prize, warnings);
        return warnings;
    }

    private static void warn(boolean rounded, String kind, Precision precision, List<String> warnings) {
        if (rounded) {
            warnings.add("Some " + kind + " have more than nine decimals and were rounded to " + precision.decimals()
                    + ", in such a way that no plan is lost. For exact verdicts, give fewer decimals.");
        }
    }
}

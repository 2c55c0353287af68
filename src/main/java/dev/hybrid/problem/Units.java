package dev.hybrid.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The ticks that a problem's numbers need, for each kind of quantity. */
final class Units {
    /** Of windows, service times and the limits on time. */
    final Precision clock = new Precision();

    /** Of those, and of travel and delays. */
    final Precision time = new Precision();

    /** By dimension. */
    final List<Precision> loads;

    final Precision distance;
    final Precision toll;
    final Precision weight = new Precision();
    final Precision prize = new Precision();

    /** Whether a closing time or a length limit exists, which a time that was rounded up could break. */
    final boolean limited;

    /** The same for distances. */
    final boolean limitedDistance;

    Units(List<Stop> stops, Fleet fleet, Rules rules, Profiles profiles, Delays delays, double now) {
        Dimensions dimensions = fleet.goods().dimensions();
        loads = Stream.generate(Precision::new).limit(fleet.goods().size()).toList();
        distance = profiles.precision(Profiles.Sources::distances);
        toll = profiles.precision(Profiles.Sources::tolls);
        clock.add(rules.maxLength()).add(rules.delayBudget()).add(now);
        boolean closes = false;
        for (Fleet.Member member : fleet.members()) {
            addLimits(member.capacities());
            distance.add(member.bounds().distance());
            clock.add(member.open())
                    .add(member.close())
                    .add(member.maxDuration())
                    .add(member.bounds().travel());
            for (Vehicle.Pause pause : member.pauses()) {
                Arrays.stream(pause.windows()).forEach(clock::add);
                clock.add(pause.length()).add(pause.lapse());
                addLimits(dimensions.limits(pause.maxLoad()));
            }
            closes |= member.limitsHours() || Double.isFinite(member.bounds().travel());
        }
        for (Stop stop : stops) {
            for (double end : stop.ends()) {
                clock.add(end);
            }
            clock.add(stop.service()).add(stop.release());
            if (stop.handling().takesTime()) {
                stop.handling().times().forEach(clock::add);
            }
            addGoods(stop.demands(), dimensions);
            addGoods(stop.pickups(), dimensions);
            weight.add(stop.weight());
            prize.add(stop.prize());
            closes |= Double.isFinite(stop.ends()[1]);
        }
        fleet.shipments().forEach(shipment -> addGoods(shipment.amount(), dimensions));
        limited = closes || Double.isFinite(rules.maxLength());
        limitedDistance = fleet.each(member -> member.bounds().distance()).anyMatch(Double::isFinite);
        Precision travel = profiles.precision(Profiles.Sources::times);
        time.add(clock).add(travel);
        if (rules.delayBudget() > 0) {
            time.add(delays.precision(travel));
        }
    }

    private void addLimits(double[] limits) {
        for (int dimension = 0; dimension < limits.length; dimension++) {
            loads.get(dimension).add(limits[dimension]);
        }
    }

    private void addGoods(Load load, Dimensions dimensions) {
        for (int dimension = 0; dimension < loads.size(); dimension++) {
            loads.get(dimension).add(dimensions.amount(load, dimension));
        }
    }

    /** Whether a power of ten holds every number. */
    boolean areDecimal() {
        return time.isDecimal()
                && loads.stream().allMatch(Precision::isDecimal)
                && weight.isDecimal()
                && prize.isDecimal();
    }

    /** A warning for each kind of typed number that had to be rounded, and for one that stands for no road. */
    List<String> warnings(Travel travel) {
        List<String> warnings = new ArrayList<>();
        warn(!clock.isExact() || (travel instanceof MatrixTravel && !time.isExact()), "times", time, warnings);
        loads.forEach(load -> warn(!load.isExact(), "loads", load, warnings));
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

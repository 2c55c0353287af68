package dev.hybrid.problem;

import dev.hybrid.model.Costs;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Tariff;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * What each part of a plan adds to its cost, in the ticks of the objective. These are fine enough to hold every price
 * exactly. Without prices, they are the objective's own.
 */
final class PriceTable {
    /** Leaves room for the sums that the provers make of a priced plan's costs. */
    private static final double MAX_COST = 0x1p59;

    private final Unit unit;
    private final long timeTicks;
    private final long distanceTicks;
    private final long tollTicks;
    private final long perDuration;
    private final long[] weight;
    private final long[] prize;
    private final long[] latePrice;
    private final long[] penalty;
    private final boolean priced;
    private final long ceiling;

    PriceTable(StopTable table, Fleet fleet, Rules rules, Limits limits) {
        Objective objective = rules.objective();
        List<Stop> stops = table.stops;
        priced = isPriced(stops, fleet, objective);
        if (priced && objective.criterion().isBottleneck()) {
            throw new InputException("Under " + objective + " one route alone decides, so fixed costs, travel costs,"
                    + " late prices and penalties cannot count. Choose another objective, or give --ignore prices.");
        }
        timeTicks = table.time.perUnit();
        long own = objective.unit(table.time, table.importance, table.reward).perUnit();
        distanceTicks = table.units.distance.unit().perUnit();
        tollTicks = table.units.toll.unit().perUnit();
        unit = unit(own, stops, fleet);
        long finer = unit.perUnit() / own;
        perDuration = objective == Objective.DURATION ? finer : 0;
        weight = scaled(table.weight, objective.criterion().weighsTime() ? finer : 0);
        prize = scaled(table.prize, objective.criterion().earnsPrizes() ? finer : 0);
        latePrice = stops.stream()
                .mapToLong(stop -> stop.latePrice().isEmpty()
                        ? Tariff.HARD
                        : rate(stop.latePrice().getAsDouble(), timeTicks))
                .toArray();
        penalty = stops.stream()
                .mapToLong(stop -> amount(stop.penalty().orElse(0)))
                .toArray();
        double most = most(table, fleet, Math.min(rules.vehicles(), table.end), limits);
        if (priced && most + sum(prize) >= MAX_COST) {
            throw overflow();
        }
        ceiling = (long) Math.min(most * (1 + 1e-9) + 1, (double) ProblemData.UNLIMITED - 1024);
    }

    /** The coarsest ticks that hold the objective's own, and every price for each tick of what it is paid for. */
    private Unit unit(long own, List<Stop> stops, Fleet fleet) {
        Precision rates = new Precision();
        Precision amounts = new Precision();
        Precision distanceRates = new Precision();
        Precision tollRates = new Precision();
        for (Fleet.Member member : fleet.members()) {
            rates.add(member.travelCost())
                    .add(member.prices().duration())
                    .add(member.prices().work());
            distanceRates.add(member.prices().distance());
            tollRates.add(member.prices().toll());
            amounts.add(member.fixedCost());
        }
        stops.forEach(stop -> stop.latePrice().ifPresent(rates::add));
        stops.forEach(stop -> stop.penalty().ifPresent(amounts::add));
        if (!Stream.of(rates, amounts, distanceRates, tollRates).allMatch(Precision::isExact)) {
            throw new InputException("A price has more than nine decimals. Round it.");
        }
        boolean timed = pays(
                        fleet,
                        one -> one.travelCost()
                                + one.prices().duration()
                                + one.prices().work())
                || stops.stream().anyMatch(stop -> stop.latePrice().isPresent());
        return new Unit(LongStream.of(
                        timed ? timeTicks * rates.unit().perUnit() : 1,
                        pays(fleet, one -> one.prices().distance())
                                ? distanceTicks * distanceRates.unit().perUnit()
                                : 1,
                        pays(fleet, one -> one.prices().toll())
                                ? tollTicks * tollRates.unit().perUnit()
                                : 1,
                        amounts.unit().perUnit())
                .reduce(own, PriceTable::multiple));
    }

    private static boolean isPriced(List<Stop> stops, Fleet fleet, Objective objective) {
        double standard = objective == Objective.COST ? 1 : 0;
        return fleet.members().stream()
                        .anyMatch(one -> one.fixedCost() > 0
                                || one.travelCost() != standard
                                || one.prices().exist())
                || stops.stream()
                        .anyMatch(stop ->
                                stop.latePrice().isPresent() || stop.penalty().isPresent());
    }

    private static boolean pays(Fleet fleet, ToDoubleFunction<Fleet.Member> price) {
        return fleet.each(price).sum() > 0;
    }

    private double most(StopTable table, Fleet fleet, double routes, Limits limits) {
        List<Costs> costs = fleet.members().stream().map(this::costs).toList();
        double horizon = (double) limits.horizon();
        double perLeg = (dearest(costs, Costs::travel) + dearest(costs, Costs::work)) * (double) limits.longestLeg()
                + dearest(costs, Costs::distance) * (double) limits.longestDistance()
                + dearest(costs, Costs::toll) * (double) limits.longestToll();
        return (sum(weight) + routes * ((double) weight[table.end] + dearest(costs, Costs::duration))) * horizon
                + sum(latePrice) * (horizon + (double) table.origin)
                + sum(penalty)
                + routes * dearest(costs, Costs::fixed)
                + perLeg * (limits.legs() + routes);
    }

    static double dearest(List<Costs> costs, ToLongFunction<Costs> price) {
        return (double) costs.stream().mapToLong(price).max().orElseThrow();
    }

    Costs costs(Fleet.Member member) {
        Fleet.Prices prices = member.prices();
        return new Costs(
                amount(member.fixedCost()),
                rate(member.travelCost(), timeTicks),
                rate(prices.distance(), distanceTicks),
                rate(prices.toll(), tollTicks),
                rate(prices.work(), timeTicks),
                perDuration + rate(prices.duration(), timeTicks));
    }

    private long amount(double price) {
        return unit.nearest(price, "A price");
    }

    /** The cost of one tick of a quantity that has so many in its unit. */
    private long rate(double price, long ticks) {
        return price == 0 ? 0 : new Unit(unit.perUnit() / ticks).nearest(price, "A price");
    }

    Tariff ofStops() {
        return new Tariff(weight, prize, latePrice, penalty, ceiling);
    }

    Unit unit() {
        return unit;
    }

    /** Whether any price is in use, other than that of 1 for travel under the cost objective. */
    boolean isPriced() {
        return priced;
    }

    private static long[] scaled(long[] values, long factor) {
        if (sum(values) * (double) factor >= 2.0 * ProblemData.UNLIMITED) {
            throw overflow();
        }
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }

    private static double sum(long[] values) {
        return Arrays.stream(values).filter(value -> value > 0).asDoubleStream().sum();
    }

    /** The least common multiple. */
    private static long multiple(long one, long other) {
        long factor =
                other / BigInteger.valueOf(one).gcd(BigInteger.valueOf(other)).longValue();
        if (factor > 1 && (double) one * (double) factor >= MAX_COST) {
            throw overflow();
        }
        return one * factor;
    }

    private static InputException overflow() {
        return new InputException("The prices would overflow 64-bit arithmetic. Give them fewer decimals, use larger"
                + " units, or give --rounding nearest.");
    }
}

package dev.hybrid.problem;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * What each part of a plan adds to its cost, in the ticks of the objective. These are fine enough to hold every price
 * exactly. Without prices, they are the objective's own.
 */
@Internal
public final class Tariff {
    /** The late price of a stop whose closing time is hard. */
    public static final long HARD = -1;

    /** Leaves room for the sums that the provers make of a priced plan's costs. */
    private static final double MAX_COST = 0x1p59;

    private final Unit unit;
    private final long timeTicks;
    private final long perDuration;
    private final long[] weight;
    private final long[] prize;
    private final long[] latePrice;
    private final long[] penalty;
    private final boolean priced;
    private final long ceiling;

    Tariff(StopTable table, Fleet fleet, Rules rules, Limits limits) {
        Objective objective = rules.objective();
        List<Stop> stops = table.stops;
        Precision rates = new Precision();
        Precision amounts = new Precision();
        fleet.each(Fleet.Member::travelCost).forEach(rates::add);
        fleet.each(Fleet.Member::fixedCost).forEach(amounts::add);
        stops.forEach(stop -> stop.latePrice().ifPresent(rates::add));
        stops.forEach(stop -> stop.penalty().ifPresent(amounts::add));
        if (!rates.isExact() || !amounts.isExact()) {
            throw new InputException("A price has more than nine decimals. Round it.");
        }
        boolean timed = fleet.each(Fleet.Member::travelCost).sum() > 0
                || stops.stream().anyMatch(stop -> stop.latePrice().isPresent());
        double standard = objective == Objective.COST ? 1 : 0;
        priced = fleet.members().stream().anyMatch(one -> one.fixedCost() > 0 || one.travelCost() != standard)
                || stops.stream()
                        .anyMatch(stop ->
                                stop.latePrice().isPresent() || stop.penalty().isPresent());
        if (priced && objective.isBottleneck()) {
            throw new InputException("Under " + objective + " one route alone decides, so fixed costs, travel costs,"
                    + " late prices and penalties cannot count. Choose another objective, or give --ignore prices.");
        }
        timeTicks = table.time.perUnit();
        long own = objective.unit(table.time, table.importance, table.reward).perUnit();
        long perRate = timed ? timeTicks * rates.unit().perUnit() : 1;
        unit = new Unit(multiple(multiple(own, perRate), amounts.unit().perUnit()));
        long finer = unit.perUnit() / own;
        perDuration = objective == Objective.DURATION ? finer : 0;
        weight = scaled(table.weight, objective.weighsTime() ? finer : 0);
        prize = scaled(table.prize, objective.earnsPrizes() ? finer : 0);
        latePrice = stops.stream()
                .mapToLong(stop -> stop.latePrice().isEmpty()
                        ? HARD
                        : rate(stop.latePrice().getAsDouble()))
                .toArray();
        penalty = stops.stream()
                .mapToLong(stop -> amount(stop.penalty().orElse(0)))
                .toArray();
        double most = most(table, fleet, Math.min(rules.vehicles(), table.end), limits);
        if (priced && most + sum(prize) >= MAX_COST) {
            throw overflow();
        }
        ceiling = (long) Math.min(most * (1 + 1e-9) + 1, (double) Problem.UNLIMITED - 1024);
    }

    private double most(StopTable table, Fleet fleet, double routes, Limits limits) {
        double horizon = (double) limits.horizon();
        double fixed = (double) amount(fleet.each(Fleet.Member::fixedCost).max().orElseThrow());
        double rate = (double) rate(fleet.each(Fleet.Member::travelCost).max().orElseThrow());
        return (sum(weight) + routes * (double) (weight[table.end] + perDuration)) * horizon
                + sum(latePrice) * (horizon + (double) table.origin)
                + sum(penalty)
                + routes * fixed
                + rate * (double) limits.longestLeg() * (table.end + routes);
    }

    long amount(double price) {
        return unit.nearest(price, "A price");
    }

    long rate(double price) {
        return price == 0 ? 0 : new Unit(unit.perUnit() / timeTicks).nearest(price, "A price");
    }

    dev.hybrid.model.Tariff ofStops() {
        return new dev.hybrid.model.Tariff(weight, prize, latePrice, penalty, ceiling);
    }

    public Unit unit() {
        return unit;
    }

    /** Whether any price is in use, other than that of 1 for travel under the cost objective. */
    public boolean isPriced() {
        return priced;
    }

    /** The cost of each tick from a route's departure to its end. */
    public long perDuration() {
        return perDuration;
    }

    /** The cost of each tick until service starts at a customer, or, at {@link Problem#end}, until any route ends. */
    public long weight(int stop) {
        return weight[stop];
    }

    public long prize(int stop) {
        return prize[stop];
    }

    /** The cost of each tick past the last closing time, or {@link #HARD}. */
    public long latePrice(int stop) {
        return latePrice[stop];
    }

    /** The cost of leaving an optional customer out. */
    public long penalty(int stop) {
        return penalty[stop];
    }

    /** Under an objective that adds up over the routes, no plan costs more. */
    public long ceiling() {
        return ceiling;
    }

    private static long[] scaled(long[] values, long factor) {
        if (sum(values) * (double) factor >= 2.0 * Problem.UNLIMITED) {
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

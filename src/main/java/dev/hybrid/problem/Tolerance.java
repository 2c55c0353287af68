package dev.hybrid.problem;

import java.math.BigDecimal;
import java.util.Arrays;

/** How far the ticks of a problem may be from the numbers as typed. Everything here is 0 where they are exact. */
@Internal
public final class Tolerance {
    private final Problem problem;
    private final StopTable table;
    private final Travel travel;
    private final Delays delays;

    Tolerance(Problem problem, StopTable table, Travel travel, Delays delays) {
        this.problem = problem;
        this.table = table;
        this.travel = travel;
        this.delays = delays;
    }

    /** Whether a power of ten holds every number, and each stands for itself, so that any release has these ticks. */
    public boolean isPlainDecimal() {
        return table.units.areDecimal() && travel.sentinel() == 0;
    }

    /** The most by which one window's end, service time or limit on time is off, in ticks. */
    public long clock() {
        return table.units.time.isExact() || table.units.clock.isDecimal() ? 0 : 1;
    }

    /** The most by which a leg and its delay together are off. */
    public long leg(int from, int to) {
        if (table.units.time.isExact()) {
            return 0;
        }
        long delay = problem.delayBudget() == 0 ? 0 : delays.error(problem.travel(from, to));
        int row = table.source[from];
        int column = table.source[to];
        return clock() + delay + (row == column || travel.isExact(row, column) ? 0 : 1);
    }

    /** The most by which one demand or the capacity is off. */
    public long load() {
        return table.units.load.isExact() ? 0 : 1;
    }

    /** The most by which the cost of a plan is off. */
    public long cost() {
        double customers = problem.customers();
        double routes = Math.min(problem.vehicles(), customers);
        double leg = table.units.time.isExact() ? 0 : 1 + clock();
        double route = leg * (customers + 1) + 2 * clock();
        double error = problem.isRich()
                ? richCost(leg, routes)
                : switch (problem.objective()) {
                    case COST -> leg * (customers + routes);
                    case MAKESPAN, SLACK -> route;
                    case DURATION -> 2 * ((leg + delayError()) * (customers + routes) + 2 * clock() * routes);
                    case LATENCY -> latency(route, routes);
                    case PRIZE -> table.units.prize.isExact() ? 0 : customers;
                };
        return (long) Math.min(error, (double) (Problem.UNLIMITED >> 3));
    }

    /**
     * How far a true statement of a plan's value may be from ours, in the user's units.
     *
     * @param otherTicks whether it was worked out with every number rounded to six decimals or more
     */
    public BigDecimal leeway(boolean otherTicks) {
        double weights = problem.objective().weighsTime()
                ? table.stops.stream().mapToDouble(Stop::weight).sum() + problem.customers()
                : 4;
        Precision summed = problem.objective() == Objective.PRIZE ? table.units.prize : table.units.time;
        double misweighed = problem.objective() != Objective.LATENCY || table.units.weight.isDecimal()
                ? 0
                : problem.timeUnit().value(problem.horizon()).doubleValue();
        double other = otherTicks ? sixDecimals() * ((summed.isDecimal() ? 0 : weights) + misweighed) : 0;
        return problem.valueUnit().value(cost()).add(BigDecimal.valueOf(other));
    }

    /** The same for a time or a load along a route, in the user's units. */
    public double leewayOfTime(boolean otherTicks) {
        boolean exact = table.units.time.isExact() && table.units.load.isExact();
        return otherTicks || !exact ? sixDecimals() * (2 + problem.rules().delayFactor()) : 0;
    }

    /** A break counts as one more leg, and so does moving the departure to a tick. */
    private double richCost(double leg, double routes) {
        Tariff tariff = problem.tariff();
        double route = (leg + delayError()) * (problem.customers() + 3) + 2 * clock();
        if (problem.objective().isBottleneck()) {
            return route;
        }
        double perTick = routes * (double) tariff.weight(problem.end());
        for (int stop = 1; stop < problem.end(); stop++) {
            perTick += (double) (tariff.weight(stop) + Math.max(0, tariff.latePrice(stop)));
        }
        long rate = problem.roster().types().stream()
                .mapToLong(VehicleType::rate)
                .max()
                .orElseThrow();
        double legs = (leg + delayError()) * (problem.customers() + 3 * routes) + 2 * clock() * routes;
        double perUnit = (double) tariff.unit().perUnit();
        double misweighed = !problem.objective().weighsTime() || table.units.weight.isExact()
                ? 0
                : perUnit
                        / (double) table.importance.perUnit()
                        / (double) table.time.perUnit()
                        * (double) problem.horizon();
        double misprized = !problem.objective().earnsPrizes() || table.units.prize.isExact()
                ? 0
                : perUnit / (double) table.reward.perUnit();
        return 2 * perTick * route
                + (double) (rate + 2 * tariff.perDuration()) * legs
                + problem.customers() * (misweighed + misprized);
    }

    /** What a route gathers from one step of the sixth decimal in each service and each leg. */
    private double sixDecimals() {
        return 2e-6 * (problem.customers() + 2);
    }

    private double delayError() {
        return table.units.time.isExact() || problem.delayBudget() == 0 ? 0 : delays.error(problem.longestLeg());
    }

    private double latency(double route, double routes) {
        double weights = Arrays.stream(table.weight).asDoubleStream().sum()
                + (double) table.weight[problem.end()] * Math.max(0, routes - 1);
        double misweighed = table.units.weight.isExact() ? 0 : problem.customers() * (problem.horizon() + route);
        return weights * route + misweighed;
    }
}

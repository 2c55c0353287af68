package dev.hybrid.problem;

import dev.hybrid.model.Costs;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** How far the ticks of a problem may be from the numbers as typed. Everything here is 0 where they are exact. */
@Internal
public final class Tolerance {
    private final Problem problem;
    private final StopTable table;
    private final Travel travel;
    private final LegTable legs;
    private final ProblemData data;

    /** Whether the problem has like vehicles, and only the rules of the classic benchmarks. */
    private final boolean classic;

    Tolerance(Problem problem, StopTable table, Travel travel, LegTable legs, boolean classic) {
        this.classic = classic;
        this.problem = problem;
        this.table = table;
        this.travel = travel;
        this.legs = legs;
        data = problem.data();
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
        long delay = legs.delayBudget() == 0 ? 0 : legs.delayError(from, to);
        return workError() + delay + (legs.isExact(from, to) ? 0 : 1);
    }

    /** The most by which one amount of goods or one limit on them is off. */
    public long load(int dimension) {
        return table.units.loads.get(dimension).isExact() ? 0 : 1;
    }

    /** The most by which one leg's distance or a limit on distance is off. */
    public long distance() {
        return table.units.distance.isExact() ? 0 : 1;
    }

    /** A stop's setup and its service are rounded each on its own. */
    private long workError() {
        return clock() * (data.has(Feature.SETUPS) ? 2 : 1);
    }

    /** The most by which the cost of a plan is off. */
    public long cost() {
        double customers = problem.customers();
        double routes = Math.min(problem.vehicles(), customers);
        double leg = table.units.time.isExact() ? 0 : 1 + workError();
        double route = leg * (customers + 1) + 2 * clock();
        double error = !classic
                ? fleetCost(leg, routes)
                : switch (problem.objective()) {
                    case COST -> leg * (customers + routes);
                    case MAKESPAN, SLACK -> route;
                    case DURATION -> 2 * ((leg + delayError()) * (customers + routes) + 2 * clock() * routes);
                    case LATENCY -> latency(route, routes);
                    case PRIZE -> table.units.prize.isExact() ? 0 : customers;
                };
        return (long) Math.min(error, (double) (ProblemData.UNLIMITED >> 3));
    }

    /**
     * How far a true statement of a plan's value may be from ours, in the user's units.
     *
     * @param otherTicks whether it was worked out with every number rounded to six decimals or more
     */
    public BigDecimal leeway(boolean otherTicks) {
        double weights = problem.objective().criterion().weighsTime()
                ? table.stops.stream().mapToDouble(Stop::weight).sum() + problem.customers()
                : 4;
        Precision summed = problem.objective() == Objective.PRIZE ? table.units.prize : table.units.time;
        double misweighed = problem.objective() != Objective.LATENCY || table.units.weight.isDecimal()
                ? 0
                : problem.timeUnit().value(problem.data().horizon()).doubleValue();
        double other = otherTicks ? sixDecimals() * ((summed.isDecimal() ? 0 : weights) + misweighed) : 0;
        return problem.valueUnit().value(cost()).add(BigDecimal.valueOf(other));
    }

    /** The same for a time or a load along a route, in the user's units. */
    public double leewayOfTime(boolean otherTicks) {
        boolean exact = table.units.time.isExact() && table.units.loads.stream().allMatch(Precision::isExact);
        return otherTicks || !exact ? sixDecimals() * (2 + problem.rules().delayFactor()) : 0;
    }

    /** A break counts as one more leg, and so does moving the departure to a tick. */
    private double fleetCost(double leg, double routes) {
        double visits = problem.customers() * (data.has(Feature.RELOADS) ? 2.0 : 1.0);
        int breaks = data.types().stream()
                .mapToInt(type -> type.breaks().size())
                .max()
                .orElseThrow();
        int others = 2 + Math.max(1, breaks);
        double route = (leg + delayError()) * (visits + others) + 2 * clock();
        if (problem.objective().criterion().isBottleneck()) {
            return route;
        }
        double perTick = routes * (double) data.tariff().weight(problem.data().end());
        for (int stop = 1; stop < problem.data().end(); stop++) {
            perTick += (double)
                    (data.tariff().weight(stop) + Math.max(0, data.tariff().latePrice(stop)));
        }
        List<Costs> costs = data.types().stream().map(type -> type.costs()).toList();
        double perTime = PriceTable.dearest(costs, Costs::travel)
                + PriceTable.dearest(costs, Costs::work)
                + 2 * PriceTable.dearest(costs, Costs::duration);
        double perLeg = PriceTable.dearest(costs, Costs::distance) * distance()
                + (table.units.toll.isExact() ? 0 : PriceTable.dearest(costs, Costs::toll));
        double time = (leg + delayError()) * (visits + others * routes) + 2 * clock() * routes;
        double perUnit = (double) problem.valueUnit().perUnit();
        double misweighed = !problem.objective().criterion().weighsTime() || table.units.weight.isExact()
                ? 0
                : perUnit
                        / (double) table.importance.perUnit()
                        / (double) table.time.perUnit()
                        * (double) problem.data().horizon();
        double misprized = !problem.objective().criterion().earnsPrizes() || table.units.prize.isExact()
                ? 0
                : perUnit / (double) table.reward.perUnit();
        return 2 * perTick * route
                + perTime * time
                + perLeg * (visits + routes)
                + problem.customers() * (misweighed + misprized);
    }

    /** What a route gathers from one step of the sixth decimal in each service and each leg. */
    private double sixDecimals() {
        return 2e-6 * (problem.customers() + 2);
    }

    private double delayError() {
        return table.units.time.isExact() || problem.data().delayBudget() == 0 ? 0 : legs.delayError();
    }

    private double latency(double route, double routes) {
        double weights = Arrays.stream(table.weight).asDoubleStream().sum()
                + (double) table.weight[problem.data().end()] * Math.max(0, routes - 1);
        double misweighed = table.units.weight.isExact()
                ? 0
                : problem.customers() * (problem.data().horizon() + route);
        return weights * route + misweighed;
    }
}

package dev.hybrid.heuristic.fleet;

import static dev.hybrid.heuristic.fleet.LimitPrices.CAPACITY;
import static dev.hybrid.heuristic.fleet.LimitPrices.DISTANCE;
import static dev.hybrid.heuristic.fleet.LimitPrices.LENGTH;
import static dev.hybrid.heuristic.fleet.LimitPrices.STOPS;
import static dev.hybrid.heuristic.fleet.LimitPrices.TRAVEL;
import static dev.hybrid.heuristic.fleet.LimitPrices.WINDOWS;

import dev.hybrid.heuristic.route.RouteEvaluation;
import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.heuristic.route.Segment;
import dev.hybrid.model.Costs;
import dev.hybrid.model.Criterion;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.RouteLimits;
import dev.hybrid.model.Tariff;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a route is worth to one lane, its score: the objective, plus a price on each broken limit. Makespan and slack
 * depend on one stop alone and would give a search nothing to follow. They become due times that only a better plan
 * meets.
 */
final class CostEvaluator {
    final SearchData data;
    final ProblemData problem;
    final Aim aim;
    final Traits traits;
    final Goods goods;
    final SearchScale scale;
    final SearchProfile profile;
    final LimitPrices prices;
    final RouteEvaluation timetables;
    final VehicleData[] vehicles;

    /** Each customer or reload alone. It spans all of the stop's windows, and its longest setup. */
    final Segment[] stops;

    /** Whether customers may be left out; and by place, whether one may, and what it earns or its absence costs. */
    final boolean selective;

    final boolean[] optional;
    final long[] prizes;
    final long[] penalties;

    /** The deliveries in the first dimension. */
    final long[] demands;

    /** The longest row of any vehicle's {@link LegTiming}. */
    final int widestRow;

    /** The latest arrival at each customer or reload. */
    private final long[] due;

    private final double[] price;
    private final double lateCharge;

    CostEvaluator(SearchData data, Aim aim) {
        this.data = data;
        this.aim = aim;
        problem = data.problem;
        traits = new Traits(data);
        goods = new Goods(problem);
        scale = new SearchScale(data, aim);
        profile = SearchProfile.of(problem, traits, aim);
        selective = problem.has(Feature.OPTIONAL_STOPS) && aim != Aim.ROUTING_ALL;
        int places = problem.places();
        optional = new boolean[places];
        prizes = new long[places];
        penalties = new long[places];
        demands = new long[places];
        due = new long[places];
        stops = new Segment[places];
        IntStream.range(0, places).forEach(this::read);
        timetables = new RouteEvaluation(data, due);
        vehicles = new VehicleData[problem.types().size()];
        Arrays.setAll(vehicles, index -> new VehicleData(data, scale, index, due));
        findSiblings();
        widestRow = Arrays.stream(vehicles)
                .mapToInt(vehicle -> vehicle.timing.width)
                .max()
                .orElseThrow();
        lateCharge = profile.lateCharge() * data.typicalLeg;
        double stake = Arrays.stream(vehicles)
                        .mapToDouble(vehicle -> vehicle.fixed)
                        .max()
                        .orElseThrow()
                + (double) Arrays.stream(penalties).max().orElseThrow();
        prices = new LimitPrices(
                scale, goods.typicalLoad, stake, problem.customers(), traits.byPrize || aim == Aim.SERVING);
        price = prices.price;
    }

    private void read(int stop) {
        Tariff tariff = problem.tariff();
        boolean customer = problem.isCustomer(stop);
        due[stop] = customer && tariff.latePrice(stop) != Tariff.HARD ? ProblemData.UNLIMITED : problem.close(stop);
        stops[stop] = Segment.of(problem, stop, due[stop]);
        stops[stop].weight = customer ? tariff.weight(stop) : 0;
        if (customer) {
            optional[stop] = selective && problem.isOptional(stop);
            prizes[stop] = traits.byPrize ? tariff.prize(stop) : 0;
            penalties[stop] = selective ? tariff.penalty(stop) : 0;
            demands[stop] = problem.demand(stop);
            for (int type = 0; type < problem.types().size() && traits.detailedLegs; type++) {
                long setup = problem.types().get(type).times().setups()[stop];
                stops[stop].due = Math.max(stops[stop].due, due[stop] + setup);
            }
        }
    }

    private void findSiblings() {
        if (vehicles.length > 1 && !traits.tracksLoads) {
            for (List<VehicleData> family : Arrays.stream(vehicles)
                    .collect(Collectors.groupingBy(VehicleData::family))
                    .values()) {
                VehicleData[] members = family.size() == 1 ? new VehicleData[0] : family.toArray(VehicleData[]::new);
                family.forEach(vehicle -> vehicle.siblings = members);
            }
        }
    }

    /** For makespan and slack: from now on, only plans of this cost or less are on time. */
    void demand(long cost) {
        boolean slack = problem.objective() == Criterion.SLACK;
        for (int stop = 1; stop < due.length && slack; stop++) {
            due[stop] = earlier(problem.close(stop), cost);
            stops[stop].due = due[stop];
        }
        for (VehicleData vehicle : vehicles) {
            long close = vehicle.type.shift().close();
            vehicle.end.due = slack ? earlier(close, cost) : Math.min(close, cost);
        }
    }

    private static long earlier(long close, long cost) {
        return close == ProblemData.UNLIMITED ? close : close + Math.min(0, cost);
    }

    /** Adds a customer or a reload to the totals, or with the sign -1 takes it away. */
    void countStop(Totals totals, VehicleData vehicle, int stop, int sign) {
        totals.work += sign * vehicle.legs.service(stop);
        totals.demand += sign * demands[stop];
        totals.customers += stop < data.end ? sign : 0;
        if (traits.byPrize) {
            totals.prize += sign * prizes[stop];
        }
        if (traits.hasShipments) {
            totals.aboard += sign * traits.boarding[stop];
        }
    }

    /** The same for a leg of this length. */
    void countLeg(Totals totals, VehicleData vehicle, int from, int to, long leg, int sign) {
        totals.length += sign * leg;
        if (traits.detailedLegs) {
            totals.work += sign * vehicle.legs.setup(from, to);
            totals.distance += vehicle.countsDistance ? sign * vehicle.legs.distance(from, to) : 0;
            totals.toll += vehicle.tollRate > 0 ? sign * vehicle.legs.toll(from, to) : 0;
        }
    }

    /** Adds the leg to the totals, and returns its length. */
    long addLeg(Totals totals, VehicleData vehicle, int from, int to) {
        long leg = vehicle.legs.leg(from, to);
        countLeg(totals, vehicle, from, to, leg, 1);
        return leg;
    }

    /** Of a route that is not empty. */
    double score(VehicleData vehicle, Totals totals, Segment time, double overload) {
        double score = score(vehicle, totals) + overloadPrice(overload);
        score += traits.byTime ? (double) time.latency : 0;
        score += vehicle.durationRate > 0 ? vehicle.durationRate * (double) time.duration() : 0;
        return score + lateness(time.warp + overtime(vehicle, time));
    }

    /** The score from totals and joined segments alone: a lower bound, and exact if the problem is summarised. */
    double estimate(VehicleData vehicle, Totals totals, Segment time) {
        double overload = traits.hasReloads ? 0 : goods.weights[0] * overload(vehicle, totals.demand);
        if (traits.timeless) {
            return score(vehicle, totals) + overloadPrice(overload) + vehicle.durationRate * (double) totals.length;
        }
        return score(vehicle, totals, time, overload);
    }

    /** The part of the score that the totals settle. The rest is never negative. */
    double score(VehicleData vehicle, Totals totals) {
        return vehicle.fixed + cost(vehicle, totals) + (traits.limitsTotals ? excessPrice(vehicle, totals) : 0);
    }

    /** The part of that which is linear. */
    double cost(VehicleData vehicle, Totals totals) {
        return vehicle.lengthRate * (double) totals.length
                - vehicle.workRebate * (double) totals.work
                + vehicle.distanceRate * (double) totals.distance
                + vehicle.tollRate * (double) totals.toll
                - (double) totals.prize;
    }

    double excessPrice(VehicleData vehicle, Totals totals) {
        RouteLimits limits = vehicle.limits;
        return price[LENGTH] * (double) Math.max(0, totals.length - limits.length())
                + price[TRAVEL] * (double) Math.max(0, totals.travel() - limits.travel())
                + price[DISTANCE] * (double) Math.max(0, totals.distance - limits.distance())
                + stopsPrice(vehicle, totals.customers);
    }

    double stopsPrice(VehicleData vehicle, int customers) {
        return price[STOPS] * (double) Math.max(0, customers - vehicle.limits.stops());
    }

    double lateness(long ticks) {
        return ticks > 0 ? price[WINDOWS] * ((double) ticks + lateCharge) : 0;
    }

    private static long overtime(VehicleData vehicle, Segment time) {
        long longest = vehicle.limits.duration();
        return longest == ProblemData.UNLIMITED ? 0 : Math.max(0, time.duration() - longest);
    }

    /** Where the demand is all the load. */
    static double overload(VehicleData vehicle, long demand) {
        return (double) Math.max(0, demand - vehicle.capacity);
    }

    double overloadPrice(double overload) {
        return price[CAPACITY] * overload;
    }

    /** The limits that a route breaks, as bits. */
    int broken(VehicleData vehicle, Totals totals, Segment time, double overload) {
        int broken =
                (time.warp > 0 || overtime(vehicle, time) > 0 ? 1 << WINDOWS : 0) | (overload > 0 ? 1 << CAPACITY : 0);
        RouteLimits limits = vehicle.limits;
        return !traits.limitsTotals
                ? broken
                : broken
                        | (totals.length > limits.length() ? 1 << LENGTH : 0)
                        | (totals.travel() > limits.travel() ? 1 << TRAVEL : 0)
                        | (totals.distance > limits.distance() ? 1 << DISTANCE : 0)
                        | (totals.customers > limits.stops() ? 1 << STOPS : 0);
    }

    /** A feasible route's share of the plan's cost. Makespan and slack have none. */
    long cost(Route route) {
        Costs costs = route.vehicle.type.costs();
        Totals totals = route.totals;
        return route.size == 0
                ? 0
                : costs.fixed()
                        + costs.travel() * totals.travel()
                        + costs.distance() * totals.distance
                        + costs.toll() * totals.toll
                        + costs.work() * totals.work
                        + costs.duration() * route.time.duration()
                        + (traits.byTime ? route.time.latency : 0)
                        - totals.prize;
    }
}

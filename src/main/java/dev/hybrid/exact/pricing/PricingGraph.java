package dev.hybrid.exact.pricing;

import dev.hybrid.exact.cover.PlanCosts;
import dev.hybrid.model.BreakRule;
import dev.hybrid.model.Criterion;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.RouteLimits;
import dev.hybrid.model.Tariff;
import dev.hybrid.model.VehicleType;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * What the routes of one group of vehicle types keep and cost, as docs/pricing.md defines it. Delays and releases are
 * left out, which only makes more routes feasible and none dearer. Under makespan and slack, the aim tightens the
 * windows.
 */
final class PricingGraph {
    static final int STOPS = 0;
    static final int LENGTH = 1;
    static final int TRAVEL = 2;
    static final int DISTANCE = 3;
    /** From this number on, each dimension has its deliveries and then its pickups. */
    static final int LOADS = 4;

    private static final int TRACKED_BREAKS = 2;
    /** Labels have room for this many resources besides the stops. */
    private static final int MAX_RESOURCES = 5;

    private static final int RESOURCE_BITS = 50;
    private static final int FINEST_BITS = 20;
    private static final int COARSE_STEPS = 64;

    final PlanCosts costs;
    final ProblemData problem;
    final int group;
    final List<VehicleType> types;
    final GroupLegs legs;
    final int size;
    final int end;
    final int vehicles;
    final long departure;
    final long latest;
    /** Under makespan, the latest end of a route, with any wait for its end to open. */
    final long endBy;
    /** Under slack, each arrival comes this long before its closing time. */
    final long margin;

    final long durationPrice;
    final List<BreakRule> breaks;
    /** By stop: the opening and the latest arrival of each window. */
    final long[][] windows;

    final long[] open;
    final long[] due;
    final long[] weight;
    final long[] latePrice;
    final long totalWeight;
    /** Whether time limits a route. */
    final boolean limitsTime;
    /** Whether routes are priced from their end, by the weight still to serve. */
    final boolean byWeight;
    /** Whether paths know their time; if not, the first resource orders them. */
    final boolean timed;
    /** Whether waiting adds to the cost. */
    final boolean waits;
    /** The resources whose limits can bind, those of the customers first and the tightest first, and then the stops. */
    final int[] resources;

    private final long[] limits;
    private final boolean[] visits;

    PricingGraph(PlanCosts costs, long aim, int group, List<VehicleType> types, GroupLegs legs) {
        this.costs = costs;
        this.group = group;
        this.types = types;
        this.legs = legs;
        problem = costs.problem;
        size = problem.places();
        end = problem.end();
        vehicles = types.stream().mapToInt(VehicleType::count).sum();
        visits = new boolean[size];
        for (VehicleType type : types) {
            IntStream.concat(IntStream.range(1, end).filter(type::serves), IntStream.of(type.reloads()))
                    .forEach(stop -> visits[stop] = true);
        }
        departure = least(type -> type.shift().open());
        margin = problem.objective() == Criterion.SLACK ? Math.max(0, 1 - aim) : 0;
        durationPrice = costs.countsRoutes ? 0 : least(type -> type.costs().duration());
        List<BreakRule> first = types.get(0).breaks();
        breaks = types.stream().allMatch(type -> areAlike(type.breaks(), first))
                ? first.subList(0, Math.min(TRACKED_BREAKS, first.size()))
                : List.of();
        limits = IntStream.range(0, LOADS + 2 * problem.dimensions())
                .mapToLong(resource -> most(type -> limitOf(type, resource)))
                .toArray();
        long last =
                Math.min(problem.network().horizon(), most(type -> type.shift().close()) - margin);
        endBy = problem.objective() == Criterion.MAKESPAN ? aim - 1 : ProblemData.UNLIMITED;
        last = Math.min(last, endBy);
        latest = neverWaits() ? Math.min(last, departure + limits[LENGTH]) : last;
        windows = IntStream.range(0, size).mapToObj(this::windowsOf).toArray(long[][]::new);
        open = byStop(stop -> windows[stop][0]);
        due = byStop(stop -> windows[stop][windows[stop].length - 1]);
        weight = byStop(stop -> stop > 0 && stop <= end ? problem.tariff().weight(stop) : 0);
        latePrice = byStop(stop -> isSoft(stop) ? problem.tariff().latePrice(stop) : 0);
        totalWeight = LongStream.of(weight).sum();
        limitsTime = problem.has(Feature.WINDOWS)
                || costs.countsRoutes
                || problem.types().stream()
                        .anyMatch(type ->
                                type.reloads().length > 0 || type.limits().length() < ProblemData.UNLIMITED);
        byWeight = problem.objective() == Criterion.LATENCY && !problem.has(Feature.WINDOWS);
        timed = limitsTime || byWeight;
        waits = durationPrice > 0 && problem.has(Feature.WINDOWS) && totalWeight == 0;
        resources = bindingResources();
    }

    private long[] byStop(IntToLongFunction quantity) {
        return IntStream.range(0, size).mapToLong(quantity).toArray();
    }

    private long least(ToLongFunction<VehicleType> quantity) {
        return types.stream().mapToLong(quantity).min().orElseThrow();
    }

    private long most(ToLongFunction<VehicleType> quantity) {
        return types.stream().mapToLong(quantity).max().orElseThrow();
    }

    private static boolean areAlike(List<BreakRule> some, List<BreakRule> others) {
        return some.size() == others.size()
                && IntStream.range(0, some.size())
                        .allMatch(at -> Arrays.equals(times(some.get(at)), times(others.get(at))));
    }

    private static long[] times(BreakRule rule) {
        return new long[] {rule.open(), rule.close(), rule.length(), rule.sparedBy(), rule.lapse()};
    }

    private long limitOf(VehicleType type, int resource) {
        RouteLimits own = type.limits();
        long[] ofRoute = {
            Math.min(own.stops(), problem.customers()),
            Math.min(own.length(), own.duration()),
            own.travel(),
            own.distance()
        };
        return resource < LOADS ? ofRoute[resource] : type.capacity()[(resource - LOADS) / 2];
    }

    /** If so, a route's time tells its length. */
    private boolean neverWaits() {
        return types.stream()
                        .allMatch(
                                type -> type.breaks().isEmpty() && type.shift().endOpens() <= departure)
                && IntStream.range(1, size)
                        .filter(stop -> visits[stop])
                        .allMatch(stop -> problem.windows(stop).length == 2
                                && Math.max(problem.open(stop), problem.release(stop)) <= departure);
    }

    boolean isSoft(int stop) {
        return problem.isCustomer(stop) && problem.tariff().latePrice(stop) != Tariff.HARD;
    }

    /** A leg holds the setup at its head, so the vehicle may get to the service that much past a closing time. */
    private long[] windowsOf(int stop) {
        if (stop == 0 || stop == end) {
            return new long[] {
                stop == 0 ? departure : least(type -> type.shift().endOpens()), latest
            };
        }
        long setup = most(type -> type.times().setups()[stop]);
        long[] ends = problem.windows(stop).clone();
        for (int at = 1; at < ends.length; at += 2) {
            ends[at] = at == ends.length - 1 && isSoft(stop) ? latest : Math.min(latest, ends[at] + setup - margin);
        }
        return ends;
    }

    private int[] bindingResources() {
        boolean lengthIsTime = neverWaits();
        int[] binding = IntStream.range(0, limits.length)
                .filter(resource -> isOfCustomers(resource)
                        ? pressure(resource) > 1
                        : limits[resource] < ProblemData.UNLIMITED && !(resource == LENGTH && lengthIsTime))
                .boxed()
                .sorted(Comparator.comparingDouble(resource -> -pressure(resource)))
                .limit(MAX_RESOURCES)
                .mapToInt(resource -> resource)
                .toArray();
        // Without time, the first resource must grow at every customer or nearly so.
        boolean stopsFirst = binding.length == 0 || !isOfCustomers(binding[0]);
        return IntStream.concat(
                        IntStream.of(stopsFirst && !timed ? new int[] {STOPS} : new int[0]),
                        IntStream.concat(IntStream.of(binding), IntStream.of(STOPS)))
                .distinct()
                .toArray();
    }

    /** Whether customers use the resource, and not arcs. */
    static boolean isOfCustomers(int resource) {
        return resource == STOPS || resource >= LOADS;
    }

    /** How many routes the customers' use of the resource would fill. */
    double pressure(int resource) {
        return IntStream.range(1, end)
                        .mapToDouble(stop -> (double) use(resource, stop))
                        .sum()
                / Math.max(0.5, (double) limits[resource]);
    }

    boolean binds(int resource) {
        return resource != STOPS || pressure(STOPS) > 1;
    }

    long limit(int resource) {
        return limits[resource];
    }

    /** The ticks in one grain of the resource, such that all can be tracked within a long. */
    long grain(int resource) {
        int bits = Math.min(FINEST_BITS, RESOURCE_BITS / Math.max(1, resources.length - 1) - 1);
        return resource == STOPS ? 1 : (limits[resource] >> bits) + 1;
    }

    /** A coarser grain for tracking it in a large problem, which most customers still use some of. */
    long coarseGrain(int resource) {
        long[] uses = IntStream.range(1, end)
                .mapToLong(stop -> use(resource, stop))
                .sorted()
                .toArray();
        long most = timed ? Long.MAX_VALUE : uses[uses.length / 10];
        return resource == STOPS ? 1 : Math.max(grain(resource), Math.min(most, limits[resource] / COARSE_STEPS));
    }

    long use(int resource, int stop) {
        if (stop == 0 || stop >= end || !isOfCustomers(resource)) {
            return 0;
        }
        int dimension = (resource - LOADS) / 2;
        return resource == STOPS
                ? 1
                : resource % 2 == 0 ? problem.delivery(stop, dimension) : problem.pickup(stop, dimension);
    }

    long use(int resource, int from, int to) {
        return isOfCustomers(resource) ? 0 : legs.least(resource, from, to);
    }

    /** What driving the arc costs, with the price of its duration. */
    long charge(int from, int to) {
        return legs.charge(from, to) + (durationPrice == 0 ? 0 : durationPrice * legs.leg(from, to));
    }

    long prize(int stop) {
        return problem.isCustomer(stop) ? problem.tariff().prize(stop) : 0;
    }

    long service(int stop) {
        return stop == 0 || stop == end ? 0 : least(type -> type.times().service(stop));
    }

    boolean isReload(int stop) {
        return stop > end;
    }

    boolean hasReloads() {
        return types.stream().anyMatch(type -> type.reloads().length > 0);
    }

    /** The delivery of the shipment that is picked up here; else 0. */
    int deliveryOf(int stop) {
        return problem.isCustomer(stop) && problem.request(stop).first() == stop
                ? problem.request(stop).second()
                : 0;
    }

    /** Whether a route may take this arc, as far as its two stops say. */
    boolean hasArc(int from, int to) {
        if (from == to || !(from == 0 || visits[from]) || !(to == end || visits[to]) || !isInOrder(from, to)) {
            return false;
        }
        long leg = legs.leg(from, to);
        boolean fits = leg < GroupLegs.NO_ROAD && Math.max(departure, open[from]) + leg <= due[to];
        for (int resource = 0; resource < limits.length && fits; resource++) {
            fits = limits[resource] == ProblemData.UNLIMITED
                    || use(resource, from) + use(resource, from, to) + use(resource, to) <= limits[resource];
        }
        return fits;
    }

    private boolean isInOrder(int from, int to) {
        if (!problem.isCustomer(from) && !problem.isCustomer(to)) {
            return false;
        }
        if (from == 0
                ? problem.request(to).second() == to
                : to == end ? deliveryOf(from) > 0 : deliveryOf(to) == from) {
            return false;
        }
        int[] first = types.get(0).firstStops();
        for (int at = 0; at < first.length && types.size() == 1; at++) {
            if ((from == (at == 0 ? 0 : first[at - 1])) != (to == first[at])) {
                return false;
            }
        }
        return true;
    }
}

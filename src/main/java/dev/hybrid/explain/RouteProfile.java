package dev.hybrid.explain;

import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Profile;
import dev.hybrid.model.RouteLimits;
import dev.hybrid.model.Tariff;
import dev.hybrid.model.VehicleType;
import dev.hybrid.problem.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A route with its loads and its earliest and latest starts, to tell quickly where a customer cannot go. Gap g lies
 * after the route's first g stops. The times leave out breaks, delays, setups, releases and the gaps between windows.
 */
final class RouteProfile {
    /** Of the unused vehicles, only so many types are looked at. */
    private static final int MAX_UNUSED = 200;

    final VehicleType type;
    final int[] route;

    private final ProblemData problem;
    private final Profile roads;
    private final int[] stops;
    private final long[] start;

    /** For the windows alone, and for the end of the route as well. */
    private final long[] latest;

    private final long[] latestInShift;

    /** By dimension and gap: the load there, and the most on its trip up to there and from there on. */
    private final long[][] load;

    private final long[][] loadBefore;
    private final long[][] loadAfter;
    private int customers;
    private long service;
    private long travel;
    private long distance;

    RouteProfile(ProblemData problem, VehicleType type, int[] route) {
        this.problem = problem;
        this.type = type;
        this.route = route;
        roads = type.profile();
        int last = route.length + 1;
        stops = new int[last + 1];
        stops[0] = type.start();
        System.arraycopy(route, 0, stops, 1, route.length);
        stops[last] = type.end();
        start = new long[last + 1];
        latest = new long[last + 1];
        latestInShift = new long[last + 1];
        start[0] = type.shift().open();
        latest[last] = ProblemData.UNLIMITED;
        latestInShift[last] = type.shift().close();
        for (int at = 1, back = last - 1; at <= last; at++, back--) {
            customers += problem.isCustomer(stops[at]) ? 1 : 0;
            service += type.times().service(stops[at - 1]);
            travel += roads.time(stops[at - 1], stops[at]);
            distance += roads.distance(stops[at - 1], stops[at]);
            start[at] = Math.max(start[at - 1] + leg(stops[at - 1], stops[at]), problem.open(stops[at]));
            long leg = leg(stops[back], stops[back + 1]);
            latest[back] = Math.min(due(stops[back]), latest[back + 1] - leg);
            latestInShift[back] = Math.min(due(stops[back]), latestInShift[back + 1] - leg);
        }
        load = new long[problem.dimensions()][last];
        loadBefore = new long[load.length][last];
        loadAfter = new long[load.length][last];
        IntStream.range(0, load.length).forEach(this::weigh);
    }

    /** The plan's routes, and an empty one for each type of which a vehicle is unused. */
    static List<RouteProfile> of(ProblemData problem, Plan plan) {
        List<RouteProfile> profiles = new ArrayList<>();
        List<VehicleType> types = problem.types();
        int[] used = new int[types.size()];
        for (int index = 0; index < plan.routeCount(); index++) {
            used[problem.typeNumber(plan.vehicle(index))]++;
            profiles.add(new RouteProfile(problem, problem.typeOf(plan.vehicle(index)), plan.route(index)));
        }
        IntStream.range(0, used.length)
                .filter(type -> used[type] < types.get(type).count())
                .limit(MAX_UNUSED)
                .forEach(type -> profiles.add(new RouteProfile(problem, types.get(type), new int[0])));
        return profiles;
    }

    private void weigh(int dimension) {
        long[] aboard = load[dimension];
        long shipped = 0;
        long collected = 0;
        for (int gap = 0; gap < gaps(); gap++) {
            shipped += problem.shipped(stops[gap], dimension);
            collected = beginsTrip(gap) ? 0 : collected + problem.pickup(stops[gap], dimension);
            aboard[gap] = shipped + collected;
        }
        long due = 0;
        for (int gap = gaps() - 1; gap >= 0; gap--) {
            boolean endsTrip = beginsTrip(gap + 1);
            due = endsTrip ? 0 : due + problem.delivery(stops[gap + 1], dimension);
            aboard[gap] += due;
            loadAfter[dimension][gap] = Math.max(aboard[gap], endsTrip ? 0 : loadAfter[dimension][gap + 1]);
        }
        for (int gap = 0; gap < gaps(); gap++) {
            loadBefore[dimension][gap] = Math.max(aboard[gap], beginsTrip(gap) ? 0 : loadBefore[dimension][gap - 1]);
        }
    }

    private boolean beginsTrip(int gap) {
        return !problem.isCustomer(stops[gap]);
    }

    int gaps() {
        return stops.length - 1;
    }

    /** Whether the customer's goods fit if it is served in this gap. A shipment must fit in both its gaps. */
    boolean holds(int stop, int gap) {
        for (int dimension = 0; dimension < load.length; dimension++) {
            long most = Math.max(
                    loadBefore[dimension][gap] + problem.delivery(stop, dimension),
                    loadAfter[dimension][gap] + problem.pickup(stop, dimension));
            if (Math.max(most, load[dimension][gap] + problem.request(stop).amount()[dimension])
                    > type.capacity()[dimension]) {
                return false;
            }
        }
        return true;
    }

    /** The first limit other than the capacity that the customer would break in this gap. */
    @Nullable
    Block block(int stop, int gap) {
        int from = stops[gap];
        int to = stops[gap + 1];
        long further = type.limits().distance() == ProblemData.UNLIMITED
                ? 0
                : roads.distance(from, stop) + roads.distance(stop, to) - roads.distance(from, to);
        Block block = overLimit(1, type.times().service(stop), detour(stop, gap), further);
        if (block != null || !roads.hasRoad(from, stop) || !roads.hasRoad(stop, to)) {
            return block == null ? Block.LENGTH : block;
        }
        long arrival = start[gap] + leg(from, stop);
        long next = Math.max(arrival, problem.open(stop)) + leg(stop, to);
        if (arrival > due(stop) || next > latest[gap + 1]) {
            return Block.WINDOWS;
        }
        return next > latestInShift[gap + 1] ? Block.SHIFT : null;
    }

    /** The first of the same limits, or the capacity, that the route breaks as it is. */
    @Nullable
    Block broken() {
        for (int dimension = 0; dimension < load.length; dimension++) {
            if (Arrays.stream(load[dimension]).max().orElseThrow() > type.capacity()[dimension]) {
                return Block.CAPACITY;
            }
        }
        boolean onRoads = IntStream.range(0, gaps()).allMatch(gap -> roads.hasRoad(stops[gap], stops[gap + 1]));
        return onRoads ? overLimit(0, 0, 0, 0) : Block.LENGTH;
    }

    private @Nullable Block overLimit(int moreStops, long moreService, long moreTravel, long moreDistance) {
        RouteLimits limits = type.limits();
        if (customers + moreStops > limits.stops()) {
            return Block.STOPS;
        }
        if (service + moreService + travel + moreTravel > limits.length()) {
            return Block.LENGTH;
        }
        if (travel + moreTravel > limits.travel()) {
            return Block.TRAVEL;
        }
        return distance + moreDistance > limits.distance() ? Block.DISTANCE : null;
    }

    /** The travel that the customer adds in this gap. */
    long detour(int stop, int gap) {
        return roads.time(stops[gap], stop) + roads.time(stop, stops[gap + 1]) - roads.time(stops[gap], stops[gap + 1]);
    }

    private long leg(int from, int to) {
        return type.times().service(from) + roads.time(from, to);
    }

    private long due(int stop) {
        return problem.tariff().latePrice(stop) == Tariff.HARD ? problem.close(stop) : ProblemData.UNLIMITED;
    }
}

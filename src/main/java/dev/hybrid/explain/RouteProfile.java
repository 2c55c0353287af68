package dev.hybrid.explain;

import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Roster;
import dev.hybrid.problem.Tariff;
import dev.hybrid.problem.VehicleType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A route with the earliest and the latest start at each stop, to tell quickly where a customer cannot go. It leaves
 * out breaks, delays and the gaps between windows.
 */
final class RouteProfile {
    /** Of the unused vehicles, only so many types are looked at. */
    private static final int MAX_UNUSED = 200;

    final VehicleType type;
    final int[] customers;

    private final Problem problem;
    private final int[] stops;
    private final long[] start;

    /** For the windows alone, and for the end of the route as well. */
    private final long[] latest;

    private final long[] latestInShift;
    private final long load;
    private long length;

    private RouteProfile(Problem problem, VehicleType type, int[] customers) {
        this.problem = problem;
        this.type = type;
        this.customers = customers;
        int last = customers.length + 1;
        stops = new int[last + 1];
        stops[0] = type.start();
        System.arraycopy(customers, 0, stops, 1, customers.length);
        stops[last] = type.end();
        start = new long[last + 1];
        latest = new long[last + 1];
        latestInShift = new long[last + 1];
        start[0] = type.open();
        latest[last] = Problem.UNLIMITED;
        latestInShift[last] = type.close();
        for (int at = 1, back = last - 1; at <= last; at++, back--) {
            length += problem.leg(stops[at - 1], stops[at]);
            start[at] = Math.max(start[at - 1] + problem.leg(stops[at - 1], stops[at]), problem.open(stops[at]));
            long leg = problem.leg(stops[back], stops[back + 1]);
            latest[back] = Math.min(due(stops[back]), latest[back + 1] - leg);
            latestInShift[back] = Math.min(due(stops[back]), latestInShift[back + 1] - leg);
        }
        load = Arrays.stream(customers).mapToLong(problem::demand).sum();
    }

    /** The plan's routes, and an empty one for each type of which a vehicle is unused. */
    static List<RouteProfile> of(Problem problem, Plan plan) {
        Roster roster = problem.roster();
        List<RouteProfile> profiles = new ArrayList<>();
        int[] used = new int[roster.types().size()];
        for (int index = 0; index < plan.routeCount(); index++) {
            used[roster.typeOf(plan.vehicle(index))]++;
            profiles.add(new RouteProfile(problem, roster.type(plan.vehicle(index)), plan.route(index)));
        }
        IntStream.range(0, used.length)
                .filter(type -> used[type] < roster.count(type))
                .limit(MAX_UNUSED)
                .forEach(type ->
                        profiles.add(new RouteProfile(problem, roster.types().get(type), new int[0])));
        return profiles;
    }

    /** The number of places for one more customer. */
    int gaps() {
        return stops.length - 1;
    }

    boolean holds(int stop) {
        return load + problem.demand(stop) <= type.capacity();
    }

    long detour(int stop, int at) {
        return problem.leg(stops[at], stop) + problem.leg(stop, stops[at + 1]) - problem.leg(stops[at], stops[at + 1]);
    }

    boolean isShortEnough(int stop, int at) {
        return !problem.limitsLength() || length + detour(stop, at) <= problem.maxLength();
    }

    boolean isPunctual(int stop, int at, boolean inShift) {
        long arrival = start[at] + problem.leg(stops[at], stop);
        return arrival <= due(stop)
                && Math.max(arrival, problem.open(stop)) + problem.leg(stop, stops[at + 1])
                        <= (inShift ? latestInShift : latest)[at + 1];
    }

    int[] with(int stop, int at) {
        int[] route = Arrays.copyOf(customers, customers.length + 1);
        System.arraycopy(customers, at, route, at + 1, customers.length - at);
        route[at] = stop;
        return route;
    }

    private long due(int stop) {
        return problem.tariff().latePrice(stop) == Tariff.HARD ? problem.close(stop) : Problem.UNLIMITED;
    }
}

package dev.hybrid;

import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The optimum of a problem without delays, from the best route of every set of customers. Good for about 14. */
public final class SubsetOptimum {
    private static final long NONE = ProblemData.UNLIMITED;

    /** The start of a route. {@code departure} is the latest that keeps its windows, and counts only for duration. */
    private record Start(int last, long cost, long time, long length, long departure) {
        boolean beats(Start other) {
            return last == other.last
                    && cost <= other.cost
                    && time <= other.time
                    && length <= other.length
                    && departure >= other.departure;
        }
    }

    private SubsetOptimum() {}

    /** The least cost of a feasible plan, or {@link Problem#UNLIMITED} if there is none. */
    public static long of(Problem problem) {
        boolean largest = problem.objective().criterion().isBottleneck();
        long[] routes = routes(problem);
        long[] plans = routes.clone();
        plans[0] = largest ? -NONE : 0;
        for (int vehicle = 1; vehicle < problem.vehicles(); vehicle++) {
            for (int set = plans.length - 1; set > 0; set--) {
                for (int part = set; part > 0; part = (part - 1) & set) {
                    long rest = plans[set ^ part];
                    if (routes[part] < NONE && rest < NONE) {
                        plans[set] = Math.min(plans[set], largest ? Math.max(rest, routes[part]) : rest + routes[part]);
                    }
                }
            }
        }
        int required = IntStream.range(1, problem.data().end())
                .map(stop -> problem.data().isOptional(stop) ? 0 : 1 << (stop - 1))
                .sum();
        return IntStream.range(0, plans.length)
                .filter(set -> (set & required) == required)
                .mapToLong(set -> plans[set])
                .min()
                .orElseThrow();
    }

    /** The cost of one route, or {@link Problem#UNLIMITED} if it is infeasible. */
    static long ofRoute(Problem problem, int[] stops) {
        Start start = depot(problem);
        for (int at = 0; at <= stops.length && start != null; at++) {
            start = then(problem, start, at == stops.length ? problem.data().end() : stops[at]);
        }
        return start == null
                        || IntStream.of(stops).mapToLong(problem.data()::demand).sum()
                                > problem.data().capacity()
                ? NONE
                : start.cost;
    }

    private static Start depot(Problem problem) {
        return new Start(0, problem.objective() == Objective.SLACK ? -NONE : 0, 0, 0, NONE);
    }

    private static long[] routes(Problem problem) {
        long[] routes = new long[1 << problem.customers()];
        Arrays.fill(routes, NONE);
        List<List<Start>> starts = new ArrayList<>();
        IntStream.range(0, routes.length).forEach(set -> starts.add(new ArrayList<>()));
        starts.get(0).add(depot(problem));
        for (int set = 0; set < routes.length; set++) {
            for (Start start : load(problem, set) <= problem.data().capacity() ? starts.get(set) : List.<Start>of()) {
                for (int to = 1; to <= problem.data().end(); to++) {
                    Start longer = (set & 1 << (to - 1)) == 0 ? then(problem, start, to) : null;
                    if (longer != null && to < problem.data().end()) {
                        add(starts.get(set | 1 << (to - 1)), longer);
                    } else if (longer != null && set > 0) {
                        routes[set] = Math.min(routes[set], longer.cost);
                    }
                }
            }
            starts.set(set, List.of());
        }
        return routes;
    }

    private static long load(Problem problem, int set) {
        return IntStream.range(1, problem.data().end())
                .mapToLong(stop -> (set >> (stop - 1) & 1) * problem.data().demand(stop))
                .sum();
    }

    private static void add(List<Start> rivals, Start start) {
        for (Start rival : rivals) {
            if (rival.beats(start)) {
                return;
            }
        }
        rivals.removeIf(start::beats);
        rivals.add(start);
    }

    private static Start then(Problem problem, Start start, int to) {
        long arrival = start.time + problem.data().leg(start.last, to);
        long length = start.length + problem.data().leg(start.last, to);
        if (!problem.data().hasRoad(start.last, to)
                || arrival > problem.data().close(to)
                || length > problem.data().maxLength()) {
            return null;
        }
        long time = Math.max(arrival, problem.data().open(to));
        long departure = problem.objective() == Objective.DURATION
                ? Math.min(start.departure, problem.data().close(to) - length)
                : NONE;
        long cost = switch (problem.objective()) {
            case LATENCY -> start.cost + problem.data().weight(to) * time;
            case COST -> start.cost + problem.data().travel(start.last, to);
            case DURATION -> Math.max(length, time - departure);
            case MAKESPAN -> time;
            case SLACK -> Math.max(start.cost, arrival - problem.data().close(to));
            case PRIZE -> start.cost - problem.data().prize(to);
        };
        return new Start(to, cost, time, length, departure);
    }
}

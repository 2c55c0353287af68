package dev.hybrid.exact.model;

import dev.hybrid.model.Criterion;
import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.Plan;

/** The quantities at each customer of a feasible plan, from which a model's variables take their hints. */
final class PlanHints {
    private final ProblemData problem;
    private final int[] previous;
    private final int[] next;
    private final int[] first;
    private final int[] rank;
    private final long[] start;
    private final long[] departure;
    private final long[] load;
    private final long[] length;
    private final long[] delay;
    private long slack = ProblemData.UNLIMITED;

    PlanHints(ProblemData problem, Plan plan) {
        this.problem = problem;
        int size = problem.end() + 1;
        previous = new int[size];
        next = new int[size];
        first = new int[size];
        rank = new int[size];
        start = new long[size];
        departure = new long[size];
        load = new long[size];
        length = new long[size];
        delay = new long[size];
        for (int index = 0; index < plan.routeCount(); index++) {
            long leave = follow(plan.route(index), 0);
            if (problem.objective() == Criterion.DURATION) {
                follow(plan.route(index), leave);
            }
        }
    }

    /** Fills in one route, and returns the departure that makes it shortest. */
    private long follow(int[] route, long leave) {
        long latest = ProblemData.UNLIMITED;
        int from = 0;
        for (int at = 0; at <= route.length; at++) {
            int stop = at < route.length ? route[at] : problem.end();
            long arrival = (at == 0 ? leave : start[from]) + problem.leg(from, stop);
            previous[stop] = from;
            next[from] = stop;
            first[stop] = route[0];
            rank[stop] = at;
            departure[stop] = leave;
            start[stop] = Math.max(arrival, problem.open(stop));
            load[stop] = load[from] + problem.demand(stop);
            length[stop] = length[from] + problem.leg(from, stop);
            delay[stop] = delay[from] + problem.delay(from, stop);
            slack = Math.min(slack, problem.close(stop) - arrival);
            latest =
                    Math.min(latest, problem.close(stop) - length[stop] - Math.min(delay[stop], problem.delayBudget()));
            from = stop;
        }
        return Math.min(latest, start[from] - length[from]);
    }

    boolean uses(int from, int to) {
        return from == 0 ? first[to] == to : next[from] == to;
    }

    boolean isEmpty() {
        return next[0] == 0;
    }

    /** The first customer of the stop's route; 0 if the stop is left out. */
    int first(int stop) {
        return first[stop];
    }

    int rank(int stop) {
        return rank[stop];
    }

    /** Rises along each route, and from route to route by their first customers. */
    long order(int stop) {
        return (long) first[stop] * first.length + rank[stop];
    }

    long start(int stop) {
        return start[stop];
    }

    long departure(int stop) {
        return departure[stop];
    }

    long load(int stop) {
        return load[stop];
    }

    long length(int stop) {
        return length[stop];
    }

    long delay(int stop) {
        return delay[stop];
    }

    /** The legs from an earlier stop to this one; from the depot, the departure too. */
    long legsSince(int from, int stop) {
        return length[stop] - length[from] + (from == 0 ? departure[stop] : 0);
    }

    long waitBefore(int stop) {
        return start[stop]
                - (rank[stop] == 0 ? departure[stop] : start[previous[stop]])
                - problem.leg(previous[stop], stop);
    }

    /** When the route ends, if this is its last customer; else 0. */
    long finish(int stop) {
        return next[stop] == problem.end() ? start[stop] + problem.leg(stop, problem.end()) + finalWait(stop) : 0;
    }

    long finalWait(int stop) {
        int end = problem.end();
        return next[stop] == end ? Math.max(0, problem.open(end) - start[stop] - problem.leg(stop, end)) : 0;
    }

    long slack() {
        return slack;
    }
}

package dev.hybrid.exact.trees;

import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Lane;

/** The travel of each leg that a plan may have, in parts of a tick. */
final class ArcCosts {
    /** The cost of a leg that no plan has. Any price from half of this up means the same. */
    static final long ABSENT = 1L << 61;

    /** No plan's scaled cost is above this, which leaves the multipliers room within 64 bits. */
    private static final long MAX_TOTAL = 1L << 52;

    /** Ticks are split until the longest leg has this many parts. More parts lengthen the certificate. */
    private static final long FINE_PARTS = 1_000_000;

    /** The same where a grain of load needs a price. */
    private static final long FINE_PARTS_WITH_LOADS = 1_000_000_000;

    /** Up to this size all costs are kept, in 50 MB. */
    private static final int MAX_KEPT_STOPS = 2_500;

    final ProblemData problem;
    final int end;
    final long scale;
    final LoadRange loads;

    /** Whether each leg between customers costs the same both ways, so that one multiplier serves for both ends. */
    final boolean symmetric;

    /** The mean cost from a customer to its nearest other stop; positive. */
    final double typical;

    private final long[][] kept;

    ArcCosts(ProblemData problem, Lane lane) {
        this.problem = problem;
        end = problem.end();
        loads = new LoadRange(problem);
        long fine = loads.binds() ? FINE_PARTS_WITH_LOADS : FINE_PARTS;
        long parts = 1;
        while (parts * Math.max(1, problem.longestLeg()) < fine) {
            parts *= 10;
        }
        scale = parts;
        kept = new long[end <= MAX_KEPT_STOPS ? end : 0][end + 1];
        boolean same = true;
        double sum = 0;
        for (int from = 0; from < end; from++) {
            WorkStopped.unless(lane);
            long nearest = ABSENT;
            for (int to = 1; to <= end; to++) {
                long cost = compute(from, to);
                if (kept.length > 0) {
                    kept[from][to] = cost;
                }
                same = same && (to >= from || cost == cost(to, from));
                nearest = cost > 0 ? Math.min(nearest, cost) : nearest;
            }
            sum += nearest == ABSENT ? 0 : (double) nearest;
        }
        symmetric = same;
        typical = Math.max(1, sum / end);
    }

    static boolean fits(ProblemData problem) {
        return problem.longestLeg() < MAX_TOTAL / (2L * problem.end());
    }

    static boolean isAbsent(long price) {
        return price >= ABSENT / 2;
    }

    long cost(int from, int to) {
        return kept.length > 0 ? kept[from][to] : compute(from, to);
    }

    /** The nearest multiplier that is small enough for a sum over all stops to stay far from {@link #ABSENT}. */
    long multiplier(double wanted) {
        long largest = 16 * MAX_TOTAL / end;
        return Math.max(-largest, Math.min(largest, Math.round(wanted)));
    }

    /** The fewest vehicles for some customers with this demand. */
    long vehicles(long demand) {
        return demand <= problem.capacity() ? 1 : (demand - 1) / Math.max(1, problem.capacity()) + 1;
    }

    long fewestRoutes() {
        long demand = 0;
        for (int customer = 1; customer < end; customer++) {
            demand += problem.demand(customer);
        }
        return vehicles(demand);
    }

    int mostRoutes() {
        return Math.min(problem.vehicles(), problem.customers());
    }

    /** The bound in ticks that a scaled value gives. */
    long ticks(long value) {
        return isAbsent(value) ? ProblemData.UNLIMITED : Math.floorDiv(value + scale - 1, scale);
    }

    /** The least scaled value that gives this bound. */
    long threshold(long ticks) {
        return ticks > MAX_TOTAL / scale ? ABSENT / 2 : (ticks - 1) * scale + 1;
    }

    private long compute(int from, int to) {
        long travel = problem.travel(from, to);
        boolean possible = from != to
                && problem.hasRoad(from, to)
                && problem.demand(from) + problem.demand(to) <= problem.capacity()
                && problem.open(from) + problem.service(from) + travel <= problem.close(to);
        return possible ? scale * travel : ABSENT;
    }
}

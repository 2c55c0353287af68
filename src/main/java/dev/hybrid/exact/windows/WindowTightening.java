package dev.hybrid.exact.windows;

import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Board;
import dev.hybrid.portfolio.Lane;
import org.jspecify.annotations.Nullable;

/**
 * Impossible arcs and tighter windows, for the models. Each rule speaks of the stop just before or just after, or uses
 * quickest ways, so none needs the triangle inequality. No feasible plan is lost.
 */
public final class WindowTightening {
    private static final int MAX_PASSES = 10;

    private final int end;
    private final long[][] leg;
    private final long[] earliest;
    private final long[] latest;
    private final boolean[][] possible;

    public WindowTightening(ProblemData problem, Lane lane) {
        LegTable legTable = LegTable.of(problem, lane);
        CutoffLimits limits = CutoffLimits.of(problem, Board.NO_PLAN);
        end = legTable.end();
        leg = legTable.leg();
        earliest = limits.open();
        latest = limits.due();
        possible = new boolean[end][end + 1];
        boolean changed = true;
        for (int pass = 0; pass < MAX_PASSES && changed; pass++) {
            markArcs(problem, problem.visitsAllInOneRoute() ? new Precedences(legTable, limits) : null);
            changed = false;
            for (int customer = 1; customer < end; customer++) {
                changed |= tighten(customer);
            }
        }
    }

    /** Whether some feasible plan might go straight from one stop to the other; {@code to} may be the end. */
    public boolean isPossible(int from, int to) {
        return possible[from][to];
    }

    /** No feasible plan starts service there sooner. */
    public long earliest(int stop) {
        return earliest[stop];
    }

    /** No feasible plan starts service there later. It is below the earliest start if there is no such plan. */
    public long latest(int stop) {
        return latest[stop];
    }

    private void markArcs(ProblemData problem, @Nullable Precedences precedences) {
        for (int from = 0; from < end; from++) {
            for (int to = 1; to <= end; to++) {
                possible[from][to] = from != to
                        && (from > 0 || to < end)
                        && earliest[from] + leg[from][to] <= latest[to]
                        && problem.demand(from) + problem.demand(to) <= problem.capacity()
                        && leg[from][to] <= problem.maxLength()
                        && (precedences == null || precedences.allows(from, earliest[from], to));
            }
        }
    }

    /** A stop is reached from some possible predecessor, and left in time for some possible successor. */
    private boolean tighten(int stop) {
        long arrival = latest[stop] + 1;
        long leaving = -1;
        for (int other = 0; other < end; other++) {
            arrival = possible[other][stop] ? Math.min(arrival, earliest[other] + leg[other][stop]) : arrival;
            leaving = possible[stop][other + 1] ? Math.max(leaving, latest[other + 1] - leg[stop][other + 1]) : leaving;
        }
        boolean changed = arrival > earliest[stop] || leaving < latest[stop];
        earliest[stop] = Math.max(earliest[stop], arrival);
        latest[stop] = Math.min(latest[stop], leaving);
        return changed;
    }
}

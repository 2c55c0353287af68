package dev.hybrid.exact.windows;

import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Board;
import dev.hybrid.result.Certificate;
import java.util.List;
import java.util.Objects;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Bounds a route's duration by the earliest end of any route less the latest departure of any route. That is often
 * the optimum if every route has to wait somewhere, since its end then does not depend on its departure.
 */
final class RouteEndBounds {
    /** A limit is searched for at no more than this many distances from the best plan's own. */
    private static final int PROBES = 5;

    private final InfeasibilitySearch infeasibility;
    private final CutoffLimits limits;
    private final long horizon;
    private Certificate.@Nullable Sweep end;
    private Certificate.@Nullable Sweep departure;

    RouteEndBounds(ProblemData problem, InfeasibilitySearch infeasibility) {
        this.infeasibility = infeasibility;
        limits = CutoffLimits.of(problem, Board.NO_PLAN);
        horizon = problem.horizon();
    }

    long firstEnd() {
        return end == null ? 0 : end.endBy() + 1;
    }

    long lastDeparture() {
        return departure == null ? horizon : departure.leaveFrom() - 1;
    }

    List<Certificate.Sweep> sweeps() {
        return Stream.of(end, departure).filter(Objects::nonNull).toList();
    }

    /** Tries to show that no route ends before this time, or failing that before a somewhat earlier one. */
    void raiseEnd(long known, long cap) {
        long floor = firstEnd();
        Certificate.Sweep found = probe(known - floor, back -> infeasibility.whole(limits, 0, known - 1 - back, cap));
        end = found == null ? end : found;
    }

    /** The same for leaving after this time. */
    void lowerDeparture(long known, long cap) {
        long ceiling = Math.min(lastDeparture(), 2 * known + (limits.due()[limits.due().length - 1] - known) / 2);
        Certificate.Sweep found =
                probe(ceiling - known, on -> infeasibility.whole(limits, known + 1 + on, ProblemData.UNLIMITED, cap));
        departure = found == null ? departure : found;
    }

    /** Tries distance 0, then bisects the range for the least distance at which the attempt succeeds. */
    private static Certificate.@Nullable Sweep probe(long range, LongFunction<Certificate.@Nullable Sweep> attempt) {
        Certificate.Sweep best = null;
        long low = 0;
        long high = range;
        for (int probe = 0; probe <= PROBES && low < high; probe++) {
            long distance = probe == 0 ? 0 : low + (high - low) / (best == null && probe == 1 ? 16 : 2);
            Certificate.Sweep sweep = attempt.apply(distance);
            best = sweep == null ? best : sweep;
            high = sweep == null ? high : distance;
            low = sweep == null ? distance + 1 : low;
        }
        return best;
    }
}

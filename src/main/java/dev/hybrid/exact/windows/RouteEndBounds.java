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
 * How soon any route can end and how late any can leave. Where vehicles wait somewhere in between, the two do not
 * depend on each other, and their difference alone proves the least duration.
 */
final class RouteEndBounds {
    /** A limit is searched for at no more than this many distances from the best plan's own. */
    private static final int PROBES = 5;

    private final InfeasibilitySearch refuter;
    private final CutoffLimits demands;
    private final long horizon;
    private Certificate.@Nullable Sweep end;
    private Certificate.@Nullable Sweep departure;

    RouteEndBounds(ProblemData problem, InfeasibilitySearch refuter) {
        this.refuter = refuter;
        demands = CutoffLimits.of(problem, Board.NO_PLAN);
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
        Certificate.Sweep found = probe(known - floor, back -> refuter.whole(demands, 0, known - 1 - back, cap));
        end = found == null ? end : found;
    }

    /** The same for leaving after this time. */
    void lowerDeparture(long known, long cap) {
        long ceiling = Math.min(lastDeparture(), 2 * known + (demands.due()[demands.due().length - 1] - known) / 2);
        Certificate.Sweep found =
                probe(ceiling - known, on -> refuter.whole(demands, known + 1 + on, ProblemData.UNLIMITED, cap));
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

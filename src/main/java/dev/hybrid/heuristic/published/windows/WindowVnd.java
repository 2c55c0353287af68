package dev.hybrid.heuristic.published.windows;

import dev.hybrid.heuristic.route.BalasSimonetti;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The descent of the improvement phase, section 4.2: the best feasible move of the first neighbourhood that gains. */
final class WindowVnd {
    private final WindowRoute route;
    private final MoveScan moves;
    private final @Nullable BalasSimonetti reordering;
    private final BooleanSupplier proceed;

    /** GVNS-Q has the reordering as its last neighbourhood, and GVNS-S has none. */
    WindowVnd(WindowRoute route, CompatibleArcs arcs, @Nullable BalasSimonetti reordering, BooleanSupplier proceed) {
        this.route = route;
        this.reordering = reordering;
        this.proceed = proceed;
        moves = new MoveScan(route, arcs);
    }

    /** A late route takes the best move that makes it feasible, and stays as it is if there is none. */
    void run() {
        boolean improved = true;
        while (improved && proceed.getAsBoolean()) {
            improved = best(1, at -> moves.backward(at, 1, at))
                    || best(1, at -> moves.forward(at, 1))
                    || best(1, at -> moves.backward(at, 1, 1))
                    || best(2, at -> moves.backward(at, 2, at))
                    || best(2, at -> moves.forward(at, 2))
                    || best(1, moves::reversals)
                    || reorder();
        }
    }

    private boolean best(int length, IntConsumer scan) {
        moves.beginBest();
        for (int at = 1; at + length <= route.last && proceed.getAsBoolean(); at++) {
            scan.accept(at);
        }
        return moves.finish();
    }

    private boolean reorder() {
        if (reordering == null || !route.isFeasible()) {
            return false;
        }
        int[] before = route.customers();
        double score = route.score(WindowRoute.HARD);
        route.load(reordering.best(before, proceed));
        if (route.score(WindowRoute.HARD) < score) {
            return true;
        }
        route.load(before);
        return false;
    }
}

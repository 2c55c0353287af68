package dev.hybrid.heuristic.published.windows;

import java.util.function.BooleanSupplier;

/** The local search of the constructive phase, section 4.1.2: first-improvement moves of one customer. */
final class OrOptDescent {
    /** In Da Silva and Urrutia's order, which tries first the moves most likely to remove lateness. */
    private enum Kind {
        LATE_BACKWARD(true, true),
        PUNCTUAL_FORWARD(false, false),
        PUNCTUAL_BACKWARD(false, true),
        LATE_FORWARD(true, false);

        private final boolean late;
        private final boolean backward;

        Kind(boolean late, boolean backward) {
            this.late = late;
            this.backward = backward;
        }
    }

    private final WindowRoute route;
    private final MoveScan moves;
    private final BooleanSupplier proceed;

    OrOptDescent(WindowRoute route, CompatibleArcs arcs, BooleanSupplier proceed) {
        this.route = route;
        this.proceed = proceed;
        moves = new MoveScan(route, arcs);
    }

    /** Exhausts each kind of move before the next, until none lowers the score at this price on time warp. */
    void run(double price) {
        Kind[] kinds = Kind.values();
        for (int index = 0, exhausted = 0; exhausted < kinds.length; index = (index + 1) % kinds.length) {
            while (pass(kinds[index], price)) {
                exhausted = 0;
            }
            exhausted++;
        }
    }

    private boolean pass(Kind kind, double price) {
        boolean improved = false;
        for (int at = 1; at < route.last && proceed.getAsBoolean(); at++) {
            if (route.isLate(at) == kind.late) {
                moves.beginFirst(price);
                if (kind.backward) {
                    moves.backward(at, 1, at);
                } else {
                    moves.forward(at, 1);
                }
                improved |= moves.finish();
            }
        }
        return improved;
    }
}

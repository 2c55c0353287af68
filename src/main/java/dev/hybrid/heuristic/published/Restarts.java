package dev.hybrid.heuristic.published;

import dev.hybrid.portfolio.Lane;

/** The outer loop of the published methods, with their three stopping rules: iterations, target and time. */
public final class Restarts {
    private Restarts() {}

    /** One iteration is one restart. The board and the scheduler watch the target and the time. */
    public static void run(Lane lane, Runnable restart) {
        long limit = lane.settings().goals().iterations();
        for (long iteration = 0; (limit == 0 || iteration < limit) && lane.proceed(); iteration++) {
            long before = lane.cost();
            restart.run();
            if (lane.cost() == before) {
                lane.settle();
            }
        }
    }
}

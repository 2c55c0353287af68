package dev.hybrid.heuristic.fleet;

import dev.hybrid.portfolio.Deadline;
import dev.hybrid.portfolio.Incumbent;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.portfolio.Recombiner;
import dev.hybrid.problem.Plan;
import java.util.concurrent.atomic.AtomicInteger;

/** Has the pooled routes put together anew, within a small share of the time. */
record Recombination(Recombiner recombiner, RoutePool pool) {
    /** One recombination may take this share of the time so far or, where iterations are counted, this many steps. */
    private static final double SHARE = 0.08;

    private static final int STEPS = 20_000;

    void run(Lane lane) {
        Incumbent best = lane.best();
        if (best != null) {
            Deadline deadline = lane.settings().deadline();
            Deadline slice = Deadline.begun(0, Math.min(deadline.remaining() / 3, SHARE * deadline.elapsed()));
            AtomicInteger steps = new AtomicInteger();
            boolean counted = lane.settings().goals().iterations() > 0;
            Plan plan = recombiner.recombine(
                    pool.routes(),
                    best,
                    () -> lane.proceed() && (counted ? steps.incrementAndGet() < STEPS : !slice.passed()));
            if (plan != null) {
                lane.offer(plan);
            }
        }
    }
}

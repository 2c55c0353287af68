package dev.hybrid.heuristic.latency;

import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Plan;
import org.jspecify.annotations.Nullable;

/** What all searches for one vehicle's latency share: the data, a first plan at once, and the trivial sizes. */
public abstract class TourEngine implements Engine {
    /** Several times what laying out the data takes. */
    private static final double SETUP_SECONDS_PER_CUSTOMER = 1e-4;

    private final ProblemData problem;
    private @Nullable LatencyData shared;

    public TourEngine(ProblemData problem) {
        this.problem = problem;
    }

    @Override
    public final Role role() {
        return Role.SEARCH;
    }

    @Override
    public final void run(Lane lane) {
        boolean rushed = lane.settings().deadline().remaining() < SETUP_SECONDS_PER_CUSTOMER * problem.customers();
        if (lane.best() == null && (postsFirstPlans() || rushed || problem.customers() <= 2)) {
            int[] asListed = new int[problem.customers()];
            for (int at = 0; at < asListed.length; at++) {
                asListed[at] = at + 1;
            }
            lane.offer(Plan.of(asListed));
        }
        if (problem.customers() == 2) {
            lane.offer(Plan.of(new int[] {1, 2}));
            lane.offer(Plan.of(new int[] {2, 1}));
        } else if (problem.customers() > 2) {
            LatencyData data = data();
            if (postsFirstPlans()) {
                lane.offer(data.plan(data.greedyOrder()));
            }
            TourReporter reporter = new TourReporter(data, lane);
            search(data, lane, reporter);
            reporter.flush();
            if (lane.best() == null) {
                // The lane was stopped before its first start.
                lane.offer(data.plan(data.greedyOrder()));
            }
        }
    }

    /**
     * Whether the listed order and the nearest-neighbour tour are posted before the search. If not, the listed order
     * is still posted when the budget may end before the search has a tour of its own.
     */
    protected boolean postsFirstPlans() {
        return true;
    }

    /** Searches a problem of three customers or more, and shows the reporter each tour worth keeping. */
    protected abstract void search(LatencyData data, Lane lane, TourReporter reporter);

    private synchronized LatencyData data() {
        if (shared == null) {
            shared = new LatencyData(problem);
        }
        return shared;
    }
}

package dev.hybrid.heuristic.published.latency;

import dev.hybrid.heuristic.latency.LatencyData;
import dev.hybrid.heuristic.latency.Tour;
import dev.hybrid.heuristic.latency.TourEngine;
import dev.hybrid.heuristic.latency.TourReporter;
import dev.hybrid.heuristic.published.Parameters;
import dev.hybrid.heuristic.published.Restarts;
import dev.hybrid.heuristic.published.latency.Vnd.Neighbourhood;
import dev.hybrid.model.Capability;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Lane;
import java.util.List;
import java.util.SplittableRandom;

/** GRASP with iterated local search and random-order descent, by Silva, Subramanian, Vidal and Ochi. */
public final class GilsRvnd extends TourEngine {
    public static final Capability CAPABILITY = Capability.of(Feature.LATENCY, Feature.WEIGHTS)
            .ignoring(Feature.DELAYS, "without windows, a delay changes neither the latency nor what is feasible");

    private final int idleKicks;
    private final int alphaPercent;
    private final List<Neighbourhood> neighbourhoods;

    public GilsRvnd(ProblemData problem, Parameters parameters) {
        super(problem);
        idleKicks = parameters.count("kicks", Math.max(1, Math.min(100, problem.customers())));
        alphaPercent = (int) Math.round(
                100 * Math.min(1, parameters.amount("alpha", GraspConstruction.MAX_ALPHA_PERCENT / 100.0)));
        neighbourhoods =
                parameters.choices("neighbourhoods", Neighbourhood.class, "2-point+2-opt+1-point+or-opt2+or-opt3");
    }

    @Override
    public String name() {
        return "gils-rvnd";
    }

    @Override
    public Capability capability() {
        return CAPABILITY;
    }

    @Override
    protected boolean postsFirstPlans() {
        return false;
    }

    @Override
    protected void search(LatencyData data, Lane lane, TourReporter reporter) {
        SplittableRandom random = lane.random();
        Tour tour = new Tour(data);
        Vnd descent = new Vnd(tour, lane, reporter);
        Restarts.run(lane, () -> {
            int alpha = random.nextInt(alphaPercent + 1);
            tour.load(GraspConstruction.order(data, left -> alpha * left / 100, random, lane));
            reporter.see(tour);
            reporter.flush();
            long best = tour.latency();
            for (int idle = 0; idle < idleKicks && lane.proceed(); idle++) {
                descent.atRandom(neighbourhoods, random);
                if (tour.latency() < best) {
                    best = tour.latency();
                    tour.commit();
                    idle = 0;
                } else {
                    tour.rollBack();
                }
                int[] cuts = random.ints(1, data.end + 1)
                        .distinct()
                        .limit(4)
                        .sorted()
                        .toArray();
                tour.doubleBridge(cuts[0], cuts[1], cuts[2], cuts[3]);
            }
        });
    }
}

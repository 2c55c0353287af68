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

/** Multi-start general variable neighbourhood search, as published by Mikula and Kulich. */
public final class MsGvns extends TourEngine {
    public static final Capability CAPABILITY = Capability.of(Feature.LATENCY, Feature.WEIGHTS)
            .ignoring(Feature.DELAYS, "without windows, a delay changes neither the latency nor what is feasible");

    /** The general schemes that the paper compares. With a greedy start, the last is Ms-GVNS. */
    private enum Scheme {
        /** A start and a descent, again and again. */
        GRASP("grasp"),
        /** One start, and shakes from then on. */
        GVNS("gvns"),
        /** A new start after a fixed number of rounds. */
        FIXED_ROUNDS("g+g-a"),
        /** A new start after that many rounds without an improvement. */
        IDLE_ROUNDS("g+g-b");

        private final String label;

        Scheme(String label) {
            this.label = label;
        }

        @Override
        public String toString() {
            return label;
        }
    }

    private enum Order {
        VND,
        RVND
    }

    private static final int STOPS_PER_ROUND = 5;

    private final Scheme scheme;
    private final Order order;
    /** The size of the restricted candidate list; 0 if it is drawn anew for each start. */
    private final int candidates;

    private final int rounds;
    private final int[] shakes;
    private final List<Neighbourhood> neighbourhoods;

    public MsGvns(ProblemData problem, Parameters parameters) {
        super(problem);
        scheme = parameters.choice("scheme", Scheme.IDLE_ROUNDS);
        order = parameters.choice("descent", Order.VND);
        candidates =
                parameters.text("rcl", scheme == Scheme.GRASP ? "random" : "1").equals("random")
                        ? 0
                        : parameters.count("rcl", 1);
        rounds = parameters.count("jmax", (problem.end() + STOPS_PER_ROUND - 1) / STOPS_PER_ROUND);
        shakes = parameters.counts("shakes", "4+8+12");
        neighbourhoods =
                parameters.choices("neighbourhoods", Neighbourhood.class, "2-opt+1-point+or-opt2+or-opt3+or-opt4");
    }

    @Override
    public String name() {
        return "ms-gvns";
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
        Vnd full = new Vnd(tour, lane, reporter);
        Runnable descent =
                order == Order.VND ? () -> full.inOrder(neighbourhoods) : () -> full.atRandom(neighbourhoods, random);
        Runnable start = () -> {
            int width = candidates > 0
                    ? candidates
                    : random.nextInt(GraspConstruction.MAX_ALPHA_PERCENT + 1) * data.end / 100;
            tour.load(width <= 1 ? data.greedyOrder() : GraspConstruction.order(data, left -> width, random, lane));
            reporter.see(tour);
            reporter.flush();
        };
        if (scheme == Scheme.GVNS) {
            start.run();
            Restarts.run(lane, () -> improves(tour, descent, random, lane));
            return;
        }
        Restarts.run(lane, () -> {
            start.run();
            if (scheme == Scheme.GRASP) {
                descent.run();
                return;
            }
            for (int round = 1; round <= rounds && lane.proceed(); round++) {
                round = improves(tour, descent, random, lane) && scheme == Scheme.IDLE_ROUNDS ? 1 : round;
            }
        });
    }

    /** One round: ever stronger shakes, each with a descent, and back to the weakest after an improvement. */
    private boolean improves(Tour tour, Runnable descent, SplittableRandom random, Lane lane) {
        long first = tour.latency();
        for (int shake = 0; shake < shakes.length && lane.proceed(); shake++) {
            long before = tour.latency();
            shake(tour, Math.min(shakes[shake], tour.order.length - 2), random);
            descent.run();
            if (tour.latency() < before) {
                tour.commit();
                shake = -1;
            } else {
                tour.rollBack();
            }
        }
        return tour.latency() < first;
    }

    /** Removes this many random legs, and appends the pieces in a random order, each reversed half of the time. */
    private static void shake(Tour tour, int legs, SplittableRandom random) {
        int end = tour.order.length - 1;
        int[] cuts = random.ints(1, end).distinct().limit(legs).sorted().toArray();
        int[] pieces = new int[legs];
        for (int piece = 0; piece < legs; piece++) {
            int other = random.nextInt(piece + 1);
            pieces[piece] = pieces[other];
            pieces[other] = piece;
        }
        int[] before = tour.order.clone();
        int at = cuts[0];
        for (int piece : pieces) {
            int from = cuts[piece];
            int to = piece + 1 < legs ? cuts[piece + 1] : end;
            boolean reversed = random.nextBoolean();
            for (int offset = 0; offset < to - from; offset++) {
                tour.order[at++] = before[reversed ? to - 1 - offset : from + offset];
            }
        }
        tour.refresh(cuts[0], end);
    }
}

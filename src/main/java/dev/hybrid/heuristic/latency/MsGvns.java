package dev.hybrid.heuristic.latency;

import dev.hybrid.heuristic.latency.FullDescent.Neighbourhood;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Problem;
import java.util.List;
import java.util.SplittableRandom;

/** Multi-start general variable neighbourhood search, as published by Mikula and Kulich. */
public final class MsGvns extends TourEngine {
    private static final int[] SHAKES = {4, 8, 12};
    private static final int STOPS_PER_IDLE_ROUND = 5;
    private static final List<Neighbourhood> NEIGHBOURHOODS = List.of(
            Neighbourhood.TWO_OPT,
            Neighbourhood.OR_OPT1,
            Neighbourhood.OR_OPT2,
            Neighbourhood.OR_OPT3,
            Neighbourhood.OR_OPT4);

    public MsGvns(Problem problem) {
        super(problem);
    }

    @Override
    public String name() {
        return "ms-gvns";
    }

    @Override
    void search(Network network, Lane lane, Reporter reporter) {
        SplittableRandom random = lane.random();
        Tour tour = new Tour(network);
        FullDescent descent = new FullDescent(tour, lane, reporter);
        int idleRounds = (network.end + STOPS_PER_IDLE_ROUND - 1) / STOPS_PER_IDLE_ROUND;
        Restarts.run(lane, () -> {
            tour.load(network.greedyOrder());
            for (int round = 1; round <= idleRounds; round++) {
                for (int shake = 0; shake < SHAKES.length && lane.proceed(); shake++) {
                    long before = tour.latency();
                    shake(tour, Math.min(SHAKES[shake], network.customers()), random);
                    descent.inOrder(NEIGHBOURHOODS);
                    if (tour.latency() < before) {
                        tour.commit();
                        shake = -1;
                        round = 1;
                    } else {
                        tour.rollBack();
                    }
                }
            }
        });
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

package dev.hybrid.heuristic.latency;

import dev.hybrid.heuristic.latency.FullDescent.Neighbourhood;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** GRASP with iterated local search and random-order descent, by Silva, Subramanian, Vidal and Ochi. */
public final class GilsRvnd extends TourEngine {
    private static final int MAX_IDLE_KICKS = 100;
    private static final int MAX_ALPHA_PERCENT = 25;
    private static final List<Neighbourhood> NEIGHBOURHOODS = List.of(
            Neighbourhood.SWAP,
            Neighbourhood.TWO_OPT,
            Neighbourhood.OR_OPT1,
            Neighbourhood.OR_OPT2,
            Neighbourhood.OR_OPT3);

    public GilsRvnd(Problem problem) {
        super(problem);
    }

    @Override
    public String name() {
        return "gils-rvnd";
    }

    @Override
    void search(Network network, Lane lane, Reporter reporter) {
        SplittableRandom random = lane.random();
        Tour tour = new Tour(network);
        FullDescent descent = new FullDescent(tour, lane, reporter);
        Restarts.run(lane, () -> {
            tour.load(construct(network, random.nextInt(MAX_ALPHA_PERCENT + 1), random, lane));
            long best = tour.latency();
            for (int idle = 0; idle < Math.min(MAX_IDLE_KICKS, network.customers()) && lane.proceed(); idle++) {
                descent.atRandom(NEIGHBOURHOODS, random);
                if (tour.latency() < best) {
                    best = tour.latency();
                    tour.commit();
                    idle = 0;
                } else {
                    tour.rollBack();
                }
                int[] cuts = random.ints(1, network.end + 1)
                        .distinct()
                        .limit(4)
                        .sorted()
                        .toArray();
                tour.doubleBridge(cuts[0], cuts[1], cuts[2], cuts[3]);
            }
        });
    }

    /** Goes each time to a random one of the nearest alpha percent of the customers that are left. */
    private static int[] construct(Network network, int alpha, SplittableRandom random, Lane lane) {
        int[] order = network.greedyOrder();
        long[] legs = new long[network.end];
        for (int at = 1; at < network.end && lane.proceed(); at++) {
            int left = network.end - at;
            for (int other = 0; other < left; other++) {
                legs[other] = network.leg(order[at - 1], order[at + other]);
            }
            Arrays.sort(legs, 0, left);
            long drawn = legs[random.nextInt(Math.max(1, alpha * left / 100))];
            int chosen = at;
            while (network.leg(order[at - 1], order[chosen]) != drawn) {
                chosen++;
            }
            int node = order[chosen];
            order[chosen] = order[at];
            order[at] = node;
        }
        return order;
    }
}

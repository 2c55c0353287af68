package dev.hybrid.exact.pricing;

import dev.hybrid.exact.pricing.MasterProblem.Share;
import dev.hybrid.portfolio.Lane;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a set that routes enter a fractional number of times: two customers, one, or all. Each candidate is tried on
 * the routes at hand (strong branching).
 */
final class Branching {
    private static final int CANDIDATES = 8;
    private static final double LEAST_FRACTION = 0.01;

    /** The routes enter the set at most so often, or more often. */
    record Split(int[] stops, int most) {
        Cut side(boolean low, int end) {
            return Cut.of(low ? Cut.Kind.AT_MOST : Cut.Kind.AT_LEAST, stops, low ? most : most + 1, end);
        }
    }

    private record Candidate(Split split, double promise) {}

    private Branching() {}

    /** Null if every such number is whole. */
    static @Nullable Split choose(MasterProblem master, double value, long limit, Lane lane) {
        Split best = null;
        double highest = -1;
        double gap = (double) limit - value;
        for (Candidate candidate : candidates(master)) {
            double score = 1;
            for (int side = 0; side < 2 && score * (side == 0 ? 1 : gap) > highest * side; side++) {
                MasterProblem trial = new MasterProblem(master);
                trial.addCuts(List.of(candidate.split.side(side == 0, master.model.end)));
                score *= Math.max(1e-3 * gap, Math.min(gap, trial.solve(lane) - value));
            }
            best = score > highest ? candidate.split : best;
            highest = Math.max(highest, score);
        }
        return best;
    }

    private static List<Candidate> candidates(MasterProblem master) {
        RoutingModel model = master.model;
        double[][] joined = new double[model.end][model.end];
        double[] visits = new double[model.end];
        for (Share share : master.solution()) {
            int[] stops = share.stops();
            visits[0] += share.value();
            for (int at = 0; at < stops.length; at++) {
                visits[stops[at]] += share.value();
                for (int before = master.listed ? 0 : Math.max(0, at - 1); before < at; before++) {
                    joined[Math.min(stops[at], stops[before])][Math.max(stops[at], stops[before])] += share.value();
                }
            }
        }
        List<Candidate> candidates = new ArrayList<>();
        consider(IntStream.range(1, model.end).toArray(), visits[0], Double.MAX_VALUE, candidates);
        for (int one = 1; one < model.end; one++) {
            consider(new int[] {one}, visits[one], Double.MAX_VALUE / 2, candidates);
            for (int other = one + 1; other < model.end; other++) {
                if (joined[one][other] > 0) {
                    double length = master.listed ? 1 : Math.sqrt(1.0 + model.leg[one][other]);
                    consider(
                            new int[] {one, other},
                            visits[one] + visits[other] - joined[one][other],
                            length,
                            candidates);
                }
            }
        }
        candidates.sort(Comparator.comparingDouble(candidate -> -candidate.promise));
        return candidates.subList(0, Math.min(CANDIDATES, candidates.size()));
    }

    private static void consider(int[] stops, double entries, double weight, List<Candidate> candidates) {
        double fraction = Math.abs(entries - Math.rint(entries));
        if (fraction > LEAST_FRACTION) {
            candidates.add(new Candidate(new Split(stops, (int) entries), fraction * weight));
        }
    }
}

package dev.hybrid.exact.pricing;

import dev.hybrid.exact.pricing.MasterProblem.Share;
import dev.hybrid.result.PricingCertificate.Split;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a count that the solution leaves fractional: the routes of a group or of all, the visits to a customer, or
 * the entries into two customers. Each candidate is tried on the routes at hand (strong branching).
 */
final class Branching {
    private static final int CANDIDATES = 8;
    private static final double LEAST_FRACTION = 0.01;
    /** A number of vehicles that is further from whole than this is worth a split before any cut. */
    private static final double CLEAR_FRACTION = 0.08;

    /** Numbers of vehicles come first, then optional customers, then pairs, and last who serves a customer. */
    private static final double VEHICLES = 1e30;

    private static final double CUSTOMERS = 1e20;
    private static final double ASSIGNMENTS = 1e-3;

    private record Candidate(Split split, double promise) {}

    private Branching() {}

    /** The row of one child. */
    static Cut side(RoutingModel model, Split split, boolean low) {
        return Cut.of(
                model,
                low ? Cut.Kind.AT_MOST : Cut.Kind.AT_LEAST,
                split.stops(),
                low ? split.most() : split.most() + 1,
                group -> split.group() == Split.ALL_GROUPS || split.group() == group ? 1 : 0,
                Cut.Measure.NONE);
    }

    /** Null if every such number is whole. */
    static @Nullable Split choose(MasterProblem master, double value, Goal goal) {
        Split best = null;
        double highest = -1;
        double gap = (double) master.model.costs.limit(goal.cutoff()) - value;
        List<Candidate> candidates = candidates(master);
        for (Candidate candidate : candidates) {
            double score = 1;
            for (int side = 0;
                    side < 2 && candidates.size() > 1 && score * (side == 0 ? 1 : gap) > highest * side;
                    side++) {
                MasterProblem trial = new MasterProblem(master);
                trial.addCuts(List.of(side(master.model, candidate.split, side == 0)));
                score *= Math.max(1e-3 * gap, Math.min(gap, trial.solve(goal) - value));
            }
            best = score > highest ? candidate.split : best;
            highest = Math.max(highest, score);
        }
        return best;
    }

    /** Whether vehicles have a fixed cost or differ, and the solution uses a clear fraction of one. */
    static boolean splitsVehicles(MasterProblem master) {
        RoutingModel model = master.model;
        boolean lumpy =
                model.groups.length > 1 || model.problem.types().get(0).costs().fixed() > 0;
        return lumpy
                && vehicleCounts(master).stream().anyMatch(candidate -> candidate.promise > CLEAR_FRACTION * VEHICLES);
    }

    private static List<Candidate> vehicleCounts(MasterProblem master) {
        double[] routes = new double[master.model.groups.length];
        master.solution().forEach(share -> routes[share.route().group()] += share.value());
        List<Candidate> candidates = new ArrayList<>();
        consider(Split.ALL_GROUPS, new int[0], DoubleStream.of(routes).sum(), VEHICLES, candidates);
        for (int group = 0; group < routes.length && routes.length > 1; group++) {
            consider(group, new int[0], routes[group], VEHICLES, candidates);
        }
        return candidates;
    }

    private static List<Candidate> candidates(MasterProblem master) {
        List<Candidate> candidates = vehicleCounts(master);
        if (!splitsVehicles(master)) {
            addCustomers(master, candidates);
        }
        candidates.sort(Comparator.comparingDouble(candidate -> -candidate.promise));
        return candidates.subList(0, Math.min(CANDIDATES, candidates.size()));
    }

    private static void addCustomers(MasterProblem master, List<Candidate> candidates) {
        RoutingModel model = master.model;
        double[][] joined = new double[model.size][model.size];
        double[][] visitsBy = new double[model.size][model.groups.length];
        for (Share share : master.solution()) {
            int[] stops = share.stops();
            for (int at = 0; at < stops.length; at++) {
                visitsBy[stops[at]][share.route().group()] += share.value();
                for (int before = master.listed ? 0 : Math.max(0, at - 1); before < at; before++) {
                    joined[Math.min(stops[at], stops[before])][Math.max(stops[at], stops[before])] += share.value();
                }
            }
        }
        double[] visits = Stream.of(visitsBy)
                .mapToDouble(each -> DoubleStream.of(each).sum())
                .toArray();
        for (int one = 1; one < model.end; one++) {
            consider(Split.ALL_GROUPS, new int[] {one}, visits[one], CUSTOMERS, candidates);
            for (int group = 0; group < model.groups.length && model.groups.length > 1; group++) {
                consider(group, new int[] {one}, visitsBy[one][group], master.listed ? 1 : ASSIGNMENTS, candidates);
            }
            for (int other = one + 1; other < model.end; other++) {
                if (joined[one][other] > 0) {
                    double length = master.listed ? 1 : Math.sqrt(1.0 + (double) model.problem.leg(one, other));
                    double entries = visits[one] + visits[other] - joined[one][other];
                    consider(Split.ALL_GROUPS, new int[] {one, other}, entries, length, candidates);
                }
            }
        }
    }

    private static void consider(int group, int[] stops, double count, double weight, List<Candidate> candidates) {
        double fraction = Math.abs(count - Math.rint(count));
        if (fraction > LEAST_FRACTION) {
            candidates.add(new Candidate(new Split(group, stops, (int) count), fraction * weight));
        }
    }
}

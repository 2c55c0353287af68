package dev.hybrid.exact.pricing;

import dev.hybrid.exact.pricing.MasterProblem.Share;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Finds violated capacity cuts by growing a set from each customer, always by the one most tied to it. */
final class CapacitySeparation {
    private static final double LEAST_VIOLATION = 0.04;
    private static final int MAX_CUTS = 20;
    private static final int MAX_SEEDS = 110;

    /** A set is grown to no more customers, beyond which its row is dense and rarely binds. */
    private static final int MAX_SIZE = 150;

    /** A set that falls short of a violation by less is worth a tabu search. */
    private static final double HOPEFUL_SLACK = 0.4;

    private static final int TABU_MOVES = 25;
    private static final int TABU_TENURE = 5;

    /** The entries that a whole vehicle's load is worth to that search. */
    private static final double SHORTFALL_PRICE = 5;

    private record Found(BitSet set, double violation) {}

    private final RoutingModel model;
    private final double[][] flow;
    private final double[] inflow;
    private final int[][] neighbours;
    private final Set<BitSet> tried = new HashSet<>();

    private CapacitySeparation(RoutingModel model, List<Share> solution) {
        this.model = model;
        flow = new double[model.end][model.end];
        inflow = new double[model.end];
        for (Share share : solution) {
            int from = 0;
            for (int to : share.stops()) {
                flow[from][to] += share.value();
                flow[to][from] += share.value();
                inflow[to] += share.value();
                from = to;
            }
        }
        neighbours = new int[model.end][];
        Arrays.setAll(
                neighbours,
                stop -> IntStream.range(1, model.end)
                        .filter(other -> flow[stop][other] > 0)
                        .toArray());
    }

    static List<Cut> find(MasterProblem master, List<Share> solution) {
        RoutingModel model = master.model;
        if (IntStream.range(1, model.end).allMatch(model.problem::isOptional)) {
            return List.of();
        }
        CapacitySeparation separation = new CapacitySeparation(model, solution);
        Set<BitSet> seen = new HashSet<>();
        for (Cut cut : master.cuts()) {
            BitSet set = new BitSet();
            IntStream.of(cut.stops())
                    .filter(stop -> cut.kind() == Cut.Kind.CAPACITY)
                    .forEach(set::set);
            seen.add(set);
        }
        List<Found> found = new ArrayList<>();
        int stride = 1 + model.end / MAX_SEEDS;
        for (int seed = 1 + solution.size() % stride; seed < model.end; seed += stride) {
            separation.grow(seed).stream().filter(each -> seen.add(each.set)).forEach(found::add);
        }
        return found.stream()
                .sorted(Comparator.comparingDouble(each -> -each.violation))
                .limit(MAX_CUTS)
                .map(each -> cut(model, each.set.stream().toArray()))
                .toList();
    }

    static Cut cut(RoutingModel model, int[] stops) {
        return Cut.of(Cut.Kind.CAPACITY, stops, model.routesNeeded(stops), model.end);
    }

    /** The most violated set for each number of routes needed, among those met on the way and near them. */
    private List<Found> grow(int seed) {
        GrowingSet set = new GrowingSet();
        Map<Long, Found> best = new TreeMap<>();
        for (int stop = seed, size = 0; stop > 0 && size < MAX_SIZE; size++, stop = set.closest()) {
            set.flip(stop);
            Found rival = best.get(set.needed());
            if (set.violation() > (rival == null ? -HOPEFUL_SLACK : rival.violation + 1e-6)) {
                best.put(set.needed(), set.found());
            }
        }
        return best.values().stream()
                .filter(found -> tried.add(found.set))
                .map(this::improve)
                .filter(found -> found.violation > LEAST_VIOLATION)
                .toList();
    }

    /** A short tabu search that adds and removes customers, and keeps the load near what needs as many routes. */
    private Found improve(Found start) {
        GrowingSet set = new GrowingSet();
        start.set.stream().forEach(set::flip);
        double least = (double) (set.needed() - 1) * (double) model.capacity + 1;
        double weight = SHORTFALL_PRICE / (double) Math.max(1, model.capacity);
        int[] frozenUntil = new int[model.end];
        Found best = start;
        for (int move = 1; move <= TABU_MOVES; move++) {
            int chosen = 0;
            double lowest = Double.POSITIVE_INFINITY;
            for (int stop = 1; stop < model.end; stop++) {
                boolean inside = set.members.get(stop);
                if (frozenUntil[stop] < move && (inside || set.tie[stop] > 1e-6)) {
                    double load = (double) (set.load + (inside ? -required(stop) : required(stop)));
                    double score =
                            (inside ? -1 : 1) * (inflow[stop] - set.tie[stop]) + weight * Math.max(0, least - load);
                    chosen = score < lowest ? stop : chosen;
                    lowest = Math.min(lowest, score);
                }
            }
            if (chosen == 0) {
                break;
            }
            set.flip(chosen);
            frozenUntil[chosen] = move + TABU_TENURE;
            best = set.violation() > best.violation + 1e-6 ? set.found() : best;
        }
        return best;
    }

    private long required(int stop) {
        return model.problem.isOptional(stop) ? 0 : model.demand[stop];
    }

    /** Some customers, with the flow into them and the flow between them and each other customer. */
    private final class GrowingSet {
        private final BitSet members = new BitSet();
        private final double[] tie = new double[model.end];
        private double entries;
        private long load;

        void flip(int stop) {
            int sign = members.get(stop) ? -1 : 1;
            members.flip(stop);
            entries += sign * (inflow[stop] - tie[stop]);
            load += sign * required(stop);
            for (int other : neighbours[stop]) {
                tie[other] += sign * flow[stop][other];
            }
        }

        int closest() {
            int closest = 0;
            for (int stop = members.nextClearBit(1); stop < model.end; stop = members.nextClearBit(stop + 1)) {
                closest = tie[stop] > tie[closest] ? stop : closest;
            }
            return closest;
        }

        long needed() {
            return -Math.floorDiv(-load, Math.max(1, model.capacity));
        }

        double violation() {
            return (double) needed() - entries;
        }

        Found found() {
            return new Found((BitSet) members.clone(), violation());
        }
    }
}

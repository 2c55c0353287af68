package dev.hybrid.exact.pricing;

import dev.hybrid.exact.pricing.MasterProblem.Share;
import dev.hybrid.model.ProblemData;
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
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Finds violated capacity cuts by growing a set from each customer, always by the one most tied to it. */
final class CapacitySeparation {
    private static final double LEAST_VIOLATION = 0.04;
    private static final int MAX_CUTS = 20;
    private static final int MAX_SEEDS = 110;
    private static final int MAX_RESOURCES = 3;
    /** No vehicle holds more than about so many units. */
    private static final int MAX_WEIGHT = 4;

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

    private final Cut.Measure measure;
    /** What each required customer uses of the resource. */
    private final long[] need;

    /** A route's flow counts as often as its vehicle holds the measure's unit. */
    private CapacitySeparation(RoutingModel model, Cut.Measure measure, List<Share> solution) {
        this.model = model;
        this.measure = measure;
        need = new long[model.end];
        Arrays.setAll(need, stop -> need(model, measure, stop));
        flow = new double[model.end][model.end];
        inflow = new double[model.end];
        for (Share share : solution) {
            double value = share.value() * weight(model, measure, share.route().group(), model.end);
            int from = 0;
            for (int stop : share.stops()) {
                int to = stop < model.end ? stop : 0;
                flow[from][to] += value;
                flow[to][from] += value;
                inflow[to] += value;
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
        if (IntStream.range(1, model.end).noneMatch(model.costs::requires) || (master.listed && model.hasReloads())) {
            return List.of();
        }
        List<Cut.Measure> measures = measures(model);
        List<Cut> cuts = new ArrayList<>();
        for (Cut.Measure measure : measures) {
            CapacitySeparation separation = new CapacitySeparation(model, measure, solution);
            Set<BitSet> seen = new HashSet<>();
            master.cuts().stream()
                    .filter(cut ->
                            cut.kind() == Cut.Kind.CAPACITY && cut.measure().equals(measure))
                    .forEach(cut -> seen.add(IntStream.of(cut.stops()).collect(BitSet::new, BitSet::set, BitSet::or)));
            List<Found> found = new ArrayList<>();
            int stride = 1 + model.end * measures.size() / MAX_SEEDS;
            for (int seed = 1 + solution.size() % stride; seed < model.end; seed += stride) {
                separation.grow(seed).stream()
                        .filter(each -> seen.add(each.set))
                        .forEach(found::add);
            }
            found.stream()
                    .sorted(Comparator.comparingDouble(each -> -each.violation))
                    .limit(1 + MAX_CUTS / measures.size())
                    .forEach(each ->
                            cuts.add(cut(model, measure, each.set.stream().toArray())));
        }
        return cuts;
    }

    /** The cuts on all customers together that ask for more than one entry. */
    static List<Cut> ofWholeFleet(RoutingModel model) {
        return measures(model).stream()
                .map(measure ->
                        cut(model, measure, IntStream.range(1, model.end).toArray()))
                .filter(cut -> cut.limit() > 1)
                .toList();
    }

    /** Each resource that binds, in units of the largest vehicle; the first also in those of a small one. */
    private static List<Cut.Measure> measures(RoutingModel model) {
        int[] resources = Stream.of(model.graphs)
                .flatMapToInt(graph -> IntStream.of(graph.resources).filter(graph::binds))
                .filter(PricingGraph::isOfCustomers)
                .distinct()
                .limit(MAX_RESOURCES)
                .toArray();
        List<Cut.Measure> measures = new ArrayList<>();
        for (int resource : resources.length == 0 ? new int[] {PricingGraph.STOPS} : resources) {
            long[] limits = Stream.of(model.graphs)
                    .mapToLong(graph -> Math.max(1, graph.limit(resource)))
                    .sorted()
                    .toArray();
            long largest = limits[limits.length - 1];
            long small = LongStream.of(limits)
                    .filter(limit -> limit >= largest / MAX_WEIGHT)
                    .findFirst()
                    .orElseThrow();
            if (measures.isEmpty() && small < largest && largest < ProblemData.UNLIMITED) {
                measures.add(new Cut.Measure(resource, small));
            }
            measures.add(new Cut.Measure(resource, largest));
        }
        return measures;
    }

    private static long need(RoutingModel model, Cut.Measure measure, int stop) {
        return stop > 0 && model.costs.requires(stop) ? model.graphs[0].use(measure.resource(), stop) : 0;
    }

    private static int weight(RoutingModel model, Cut.Measure measure, int group, int limit) {
        return (int) Math.min(limit, measure.roundedUp(model.graphs[group].limit(measure.resource())));
    }

    private static Cut cut(RoutingModel model, Cut.Measure measure, int[] stops) {
        long need = IntStream.of(stops)
                .mapToLong(stop -> need(model, measure, stop))
                .sum();
        int limit = (int) Math.min((long) MAX_WEIGHT * model.end, measure.roundedUp(need));
        return Cut.of(model, Cut.Kind.CAPACITY, stops, limit, group -> weight(model, measure, group, limit), measure);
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
        double least = (double) (set.needed() - 1) * (double) measure.unit() + 1;
        double weight = SHORTFALL_PRICE / (double) measure.unit();
        int[] frozenUntil = new int[model.end];
        Found best = start;
        for (int move = 1; move <= TABU_MOVES; move++) {
            int chosen = 0;
            double lowest = Double.POSITIVE_INFINITY;
            for (int stop = 1; stop < model.end; stop++) {
                boolean inside = set.members.get(stop);
                if (frozenUntil[stop] < move && (inside || set.tie[stop] > 1e-6)) {
                    double load = (double) (set.load + (inside ? -need[stop] : need[stop]));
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
            load += sign * need[stop];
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
            return measure.roundedUp(load);
        }

        double violation() {
            return (double) needed() - entries;
        }

        Found found() {
            return new Found((BitSet) members.clone(), violation());
        }
    }
}

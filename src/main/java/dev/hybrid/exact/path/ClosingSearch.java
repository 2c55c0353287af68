package dev.hybrid.exact.path;

import dev.hybrid.exact.dp.ArcList;
import dev.hybrid.exact.dp.LabelStore;
import dev.hybrid.exact.dp.NgPathRelaxation;
import dev.hybrid.exact.dp.Predecessors;
import dev.hybrid.exact.dp.StateTable;
import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Plan;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Builds real routes stop by stop, keeping the cheapest for each served set and last stop. A start is dropped when it
 * cannot end below the limit even by a relaxed path, and the rest of a real route is such a path. With a width, only
 * that many of the most promising starts of each length go on. That finds good routes, and no route that it misses
 * costs less than the least promise that it dropped.
 */
final class ClosingSearch {
    /** The starts of one length. */
    private static final class Layer {
        private final StateTable states;
        private long[] cost = new long[64];
        private long[] promise = new long[64];
        private long[] weight = new long[64];
        private int[] place = new int[64];
        private int[] parent = new int[64];

        Layer(int stops) {
            states = new StateTable(stops);
        }

        /** Returns the state's number, with no cost yet if it is new. */
        int intern(long[] set, int last) {
            int known = states.size();
            int state = states.intern(set, last);
            if (state == cost.length) {
                cost = Arrays.copyOf(cost, 2 * state);
                promise = Arrays.copyOf(promise, 2 * state);
                weight = Arrays.copyOf(weight, 2 * state);
                place = Arrays.copyOf(place, 2 * state);
                parent = Arrays.copyOf(parent, 2 * state);
            }
            cost[state] = state == known ? LabelStore.NONE : cost[state];
            return state;
        }
    }

    private final ProblemData problem;
    private final LevelPrices levelPrices;
    private final LevelGraph graph;
    private final NgPathRelaxation relaxation;
    private final Lane lane;
    private final long[] served;
    private final ArcList arcs = new ArcList();
    private long limit;
    private boolean lifting;

    /** Looks for routes below the cutoff, with the labels of the relaxation's last solve. */
    ClosingSearch(
            ProblemData problem, LevelPrices levelPrices, LevelGraph graph, NgPathRelaxation relaxation, Lane lane) {
        this.problem = problem;
        this.levelPrices = levelPrices;
        this.graph = graph;
        this.relaxation = relaxation;
        this.lane = lane;
        limit = levelPrices.limit(lane.cutoff());
        served = new long[StateTable.wordsFor(levelPrices.size)];
    }

    /** Returns a cost that no route is below, as high as so many starts of each length can show. */
    long lift(int width) {
        lifting = true;
        run(width, Long.MAX_VALUE);
        return Math.min(lane.cutoff(), -Math.floorDiv(-limit, levelPrices.scale));
    }

    /** Offers the best route that it finds. Returns whether it saw them all, within the width and the cap. */
    boolean run(int width, long maxStates) {
        Layer layer = new Layer(levelPrices.size);
        layer.intern(served, 0);
        layer.cost[0] = relaxation.paid();
        layer.promise[0] = Long.MIN_VALUE;
        layer.weight[0] = IntStream.rangeClosed(1, levelPrices.size)
                .mapToLong(problem::weight)
                .sum();
        Predecessors predecessors = new Predecessors();
        boolean whole = true;
        for (int length = 1; length < levelPrices.size; length++) {
            Layer longer = new Layer(levelPrices.size);
            whole &= layer.states.size() <= width;
            boolean[] kept = Predecessors.lowest(layer.promise, layer.states.size(), width);
            for (int state = 0; state < kept.length && lifting; state++) {
                limit = kept[state] ? limit : Math.min(limit, layer.promise[state]);
            }
            for (int state = 0; state < kept.length; state++) {
                WorkStopped.unless(lane);
                if (kept[state] && layer.promise[state] < limit) {
                    extend(layer, state, longer);
                }
                if (predecessors.size() + longer.states.size() > maxStates) {
                    return false;
                }
            }
            layer = longer;
            predecessors.add(
                    IntStream.range(0, layer.states.size())
                            .map(layer.states::last)
                            .toArray(),
                    layer.parent,
                    layer.states.size());
        }
        // In the last layer, a promise is the route's true cost.
        long[] costs = layer.promise;
        IntStream.range(0, layer.states.size())
                .reduce((a, b) -> costs[b] < costs[a] ? b : a)
                .ifPresent(best -> lane.offer(Plan.of(predecessors.route(best))));
        return whole;
    }

    private void extend(Layer layer, int state, Layer longer) {
        layer.states.read(state, served);
        int from = layer.states.last(state);
        graph.after(layer.place[state], arcs);
        for (int arc = 0; arc < arcs.size(); arc++) {
            int to = arcs.stop(arc);
            if (StateTable.has(served, to)) {
                continue;
            }
            long cost = layer.cost[state]
                    + layer.weight[state] * levelPrices.scale * levelPrices.leg(from, to)
                    - relaxation.multiplier(to);
            long rest = relaxation.rest(arcs.place(arc), served, limit - cost);
            if (rest != LabelStore.NONE) {
                StateTable.flip(served, to);
                int next = longer.intern(served, to);
                StateTable.flip(served, to);
                if (cost < longer.cost[next]) {
                    longer.cost[next] = cost;
                    longer.promise[next] = cost + rest;
                    longer.place[next] = arcs.place(arc);
                    longer.weight[next] = layer.weight[state] - problem.weight(to);
                    longer.parent[next] = state;
                }
            }
        }
    }
}

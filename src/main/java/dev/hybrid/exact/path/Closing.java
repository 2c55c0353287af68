package dev.hybrid.exact.path;

import dev.hybrid.exact.dp.Halt;
import dev.hybrid.exact.dp.LabelStore;
import dev.hybrid.exact.dp.StateTable;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Builds real routes stop by stop, keeping the cheapest for each served set and last stop. A start is dropped when it
 * cannot end below the limit even by a relaxed path, and the rest of a real route is such a path. With a width, only
 * that many of the most promising starts of each length go on, which finds good routes and proves nothing.
 */
final class Closing {
    /** The starts of one length. */
    private static final class Layer {
        private final StateTable states;
        private long[] cost = new long[64];
        private long[] promise = new long[64];
        private long[] weight = new long[64];
        private int[] level = new int[64];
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
                level = Arrays.copyOf(level, 2 * state);
                parent = Arrays.copyOf(parent, 2 * state);
            }
            cost[state] = state == known ? LabelStore.NONE : cost[state];
            return state;
        }
    }

    private final Problem problem;
    private final Relaxation relaxation;
    private final Layers layers;
    private final Lane lane;
    private final long limit;
    private final int[][] known;
    private final long[] served;
    private final int[] heads;

    /** For each length and start, the start that it extends and its last stop. */
    private final List<int[]> parents = new ArrayList<>();

    private final List<int[]> lasts = new ArrayList<>();
    private long states;

    /** Looks for routes whose scaled cost is below the limit, with the labels of the relaxation's last solve. */
    Closing(Problem problem, Relaxation relaxation, Lane lane, long limit) {
        this.problem = problem;
        this.relaxation = relaxation;
        this.lane = lane;
        this.limit = limit;
        layers = relaxation.layers;
        known = new int[layers.size][];
        Arrays.setAll(known, relaxation.memories::knownAt);
        served = new long[StateTable.wordsFor(layers.size)];
        heads = new int[layers.size];
    }

    /** Offers the best route that it finds. Returns whether it saw them all, within the width and the cap. */
    boolean run(int width, long maxStates) {
        Layer layer = new Layer(layers.size);
        layer.intern(served, 0);
        layer.cost[0] = relaxation.paid();
        layer.level[0] = layers.top;
        for (int stop = 1; stop <= layers.size; stop++) {
            layer.weight[0] += problem.weight(stop);
        }
        boolean whole = true;
        for (int length = 1; length < layers.size; length++) {
            Layer longer = new Layer(layers.size);
            int count = layer.states.size();
            whole &= count <= width;
            long worst = count <= width ? Long.MAX_VALUE : rank(layer.promise, count, width);
            for (int state = 0, ties = 0; state < count; state++) {
                Halt.unless(lane);
                if (layer.promise[state] < worst || (layer.promise[state] == worst && ties++ < width)) {
                    extend(layer, state, longer);
                }
                if (states + longer.states.size() > maxStates) {
                    return false;
                }
            }
            layer = longer;
            remember(layer);
        }
        offerBest(layer);
        return whole;
    }

    private void extend(Layer layer, int state, Layer longer) {
        layer.states.read(state, served);
        int from = layer.states.last(state);
        int count = relaxation.arcs.list(relaxation.arcs.after, layers.place(layer.level[state], from), heads);
        for (int index = 0; index < count; index++) {
            int to = heads[index];
            if (StateTable.has(served, to)) {
                continue;
            }
            int level = layer.level[state] - layers.step[to];
            long cost = layer.cost[state]
                    + layer.weight[state] * layers.scale * layers.leg(from, to)
                    - relaxation.multipliers()[to];
            long rest = relaxation.completions.cheapest(layers.place(level, to), servedAt(to), limit - cost);
            if (rest != LabelStore.NONE) {
                StateTable.flip(served, to);
                int next = longer.intern(served, to);
                StateTable.flip(served, to);
                if (cost < longer.cost[next]) {
                    longer.cost[next] = cost;
                    longer.promise[next] = cost + rest;
                    longer.level[next] = level;
                    longer.weight[next] = layer.weight[state] - problem.weight(to);
                    longer.parent[next] = state;
                }
            }
        }
    }

    private long servedAt(int stop) {
        long mask = 0;
        for (int customer : known[stop]) {
            mask |= relaxation.memories.bit(customer) & -(served[customer >>> 6] >>> customer & 1);
        }
        return mask;
    }

    private void remember(Layer layer) {
        int[] last = new int[layer.states.size()];
        Arrays.setAll(last, layer.states::last);
        lasts.add(last);
        parents.add(Arrays.copyOf(layer.parent, last.length));
        states += last.length;
    }

    /** In the last layer, a promise is the route's true cost. */
    private void offerBest(Layer layer) {
        int best = 0;
        for (int state = 1; state < layer.states.size(); state++) {
            best = layer.promise[state] < layer.promise[best] ? state : best;
        }
        if (layer.states.size() > 0) {
            int[] route = new int[lasts.size()];
            for (int at = route.length - 1; at >= 0; best = parents.get(at--)[best]) {
                route[at] = lasts.get(at)[best];
            }
            lane.offer(Plan.of(route));
        }
    }

    private static long rank(long[] values, int count, int rank) {
        long[] sorted = Arrays.copyOf(values, count);
        Arrays.sort(sorted);
        return sorted[rank - 1];
    }
}

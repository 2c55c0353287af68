package dev.hybrid.exact.path;

import static dev.hybrid.exact.path.FlowState.BANDS;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Walks along a {@link BandFlow} at random, and rules out the cycles that are common and short. */
final class CycleSampler {
    /** The customer and the stops between its visits; and for each time that it was met, the states between. */
    private record Cycle(int[] stops, List<FlowState[]> meetings) {
        double cost() {
            return Math.pow(stops.length, 2) / meetings.size();
        }
    }

    /** More and longer walks rank the cycles better, and take longer. */
    private static final int WALKS_PER_STOP = 4;

    private static final int WALK_LENGTH = 40;

    private final MemoryGraph graph;
    private final SplittableRandom random;
    private final FlowState[] walk = new FlowState[WALK_LENGTH];
    private final int[] seenAt;

    CycleSampler(MemoryGraph graph, SplittableRandom random) {
        this.graph = graph;
        this.random = random;
        seenAt = new int[graph.size];
    }

    /** Forbids cycles of about this many stops in all, and adds the states that keep the flow off them. */
    void forbid(int budget) {
        Map<IntBuffer, Cycle> met = new LinkedHashMap<>();
        for (int stop = 1; stop < graph.size; stop++) {
            for (int count = 0; count < WALKS_PER_STOP; count++) {
                collect(walkFrom(stop), met);
            }
        }
        List<Cycle> cycles = new ArrayList<>(met.values());
        cycles.sort(Comparator.comparingDouble(Cycle::cost));
        List<Cycle> forbidden = new ArrayList<>();
        int spent = 0;
        for (int index = 0; index < cycles.size() && spent < budget; index++) {
            int[] stops = cycles.get(index).stops();
            int[] between = Arrays.copyOfRange(stops, 1, stops.length);
            if (graph.memories.forbid(stops[0], between) || graph.memories.forbids(stops[0], between)) {
                forbidden.add(cycles.get(index));
                spent += between.length;
            }
        }
        graph.updateMasks();
        for (Cycle cycle : forbidden) {
            for (FlowState[] states : cycle.meetings()) {
                for (FlowState state : states) {
                    graph.split(state, cycle.stops()[0]);
                }
            }
        }
    }

    /** Fills the walk from a state and a band that are drawn by their flow. Returns its length. */
    private int walkFrom(int stop) {
        double left = random.nextDouble();
        for (FlowState state : graph.states(stop)) {
            for (int band = 0; band < BANDS; band++) {
                left -= state.flow[band];
                if (left < 0) {
                    return walkFrom(state, band);
                }
            }
        }
        return 0;
    }

    private int walkFrom(FlowState start, int band) {
        walk[0] = start;
        int length = 1;
        for (FlowState state = start; length < walk.length && state.heads.length > 0; walk[length++] = state) {
            double left = 0;
            for (int move = 0; move < state.heads.length; move++) {
                left += state.flowOn(move, band);
            }
            left *= random.nextDouble();
            int move = state.heads.length - 1;
            for (; move > 0 && left > state.flowOn(move, band); move--) {
                left -= state.flowOn(move, band);
            }
            state = state.heads[move];
        }
        return length;
    }

    private void collect(int length, Map<IntBuffer, Cycle> met) {
        for (int at = 0; at < length; at++) {
            seenAt[walk[at].stop] = -1;
        }
        int inner = -1;
        for (int at = 0; at < length; at++) {
            // A cycle that overlaps an earlier one goes with it.
            if (seenAt[walk[at].stop] > inner) {
                int first = seenAt[walk[at].stop];
                inner = at - 1;
                int[] stops = new int[at - first];
                Arrays.setAll(stops, index -> walk[first + index].stop);
                met.computeIfAbsent(IntBuffer.wrap(stops), key -> new Cycle(stops, new ArrayList<>()))
                        .meetings()
                        .add(Arrays.copyOfRange(walk, first + 1, at));
            }
            seenAt[walk[at].stop] = at;
        }
    }
}

package dev.hybrid.exact.path;

import dev.hybrid.exact.dp.NgMemories;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A few arcs of each customer, and those of its remembered sets that have been needed. A move leads to the fullest
 * state that remembers no more than an ng-path would. So on these arcs the graph allows all that the memories allow.
 */
final class MemoryGraph {
    /** An arc between customers, with its weight in each band. */
    record Arc(int to, double[] weights) {
        Arc(int to) {
            this(to, new double[FlowState.BANDS]);
        }
    }

    private static final int FIRST_ARCS = 8;

    final NgMemories memories;
    final int size;
    private final List<List<FlowState>> states = new ArrayList<>();
    private final List<List<Arc>> arcs = new ArrayList<>();
    private int count;

    MemoryGraph(LevelPrices levelPrices, NgMemories memories) {
        this.memories = memories;
        size = levelPrices.size;
        for (int stop = 0; stop < size; stop++) {
            states.add(new ArrayList<>());
            arcs.add(new ArrayList<>());
        }
        for (int stop = 1; stop < size; stop++) {
            states(stop).add(new FlowState(stop));
            count++;
            int[] nearest = levelPrices.nearest(stop);
            for (int rank = 0; rank < Math.min(FIRST_ARCS, nearest.length); rank++) {
                addArc(stop, nearest[rank]);
                addArc(nearest[rank], stop);
            }
        }
    }

    List<FlowState> states(int stop) {
        return states.get(stop);
    }

    int states() {
        return count;
    }

    List<Arc> arcs(int stop) {
        return arcs.get(stop);
    }

    void addArc(int from, int to) {
        if (arcs(from).stream().noneMatch(arc -> arc.to() == to)) {
            arcs(from).add(new Arc(to));
        }
    }

    /** Adds the state that remembers this customer besides, unless it is there. Needs {@link #updateMasks}. */
    void split(FlowState state, int customer) {
        long mask = state.mask | memories.bit(customer);
        for (FlowState other : states(state.stop)) {
            if (other.mask == mask) {
                return;
            }
        }
        FlowState fuller = new FlowState(state, customer);
        fuller.mask = mask;
        states(state.stop).add(fuller);
        count++;
    }

    void updateMasks() {
        memories.update();
        for (List<FlowState> here : states) {
            for (FlowState state : here) {
                state.mask = 0;
                for (int customer : state.remembered) {
                    state.mask |= memories.bit(customer);
                }
            }
        }
    }

    /** Works out the moves anew, after a change of arcs or states. */
    void link() {
        long[][] masks = new long[size][];
        for (int stop = 1; stop < size; stop++) {
            states(stop).sort(Comparator.comparingInt(state -> -state.remembered.length));
            masks[stop] = states(stop).stream().mapToLong(state -> state.mask).toArray();
            states(stop).forEach(state -> state.moveCount = 0);
        }
        states.forEach(here -> here.forEach(state -> linkOut(state, masks)));
        states.forEach(here -> here.forEach(state -> state.incoming = new double[2 * state.moveCount][]));
        for (List<FlowState> here : states) {
            for (FlowState state : here) {
                for (int move = 0; move < state.heads.length; move++) {
                    FlowState head = state.heads[move];
                    head.incoming[2 * --head.moveCount] = state.leave;
                    head.incoming[2 * head.moveCount + 1] = state.outgoing[2 * move + 1];
                }
            }
        }
    }

    private void linkOut(FlowState state, long[][] masks) {
        int moves = 0;
        for (Arc arc : arcs(state.stop)) {
            moves += (state.mask & memories.barrier(state.stop, arc.to())) == 0 ? 1 : 0;
        }
        state.heads = new FlowState[moves];
        state.outgoing = new double[2 * moves][];
        for (Arc arc : arcs(state.stop)) {
            if ((state.mask & memories.barrier(state.stop, arc.to())) == 0) {
                long forgotten = ~memories.pass(state.mask, state.stop, arc.to());
                int fullest = 0;
                while ((masks[arc.to()][fullest] & forgotten) != 0) {
                    fullest++;
                }
                FlowState head = states(arc.to()).get(fullest);
                head.moveCount++;
                state.heads[--moves] = head;
                state.outgoing[2 * moves] = head.enter;
                state.outgoing[2 * moves + 1] = arc.weights();
            }
        }
    }
}

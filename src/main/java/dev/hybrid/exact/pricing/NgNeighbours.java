package dev.hybrid.exact.pricing;

import java.util.Arrays;
import java.util.List;

/**
 * The customers that a path remembers at each stop, if it has passed them and not forgotten them since (Baldacci,
 * Mingozzi and Roberti). A path never goes to a customer that it remembers. Immutable.
 */
final class NgNeighbours {
    private static final int MAX_SIZE = 31;
    /** Past this size, a cycle that uses up nothing is ended more cheaply by counting the stops. */
    private static final int SMALL_SIZE = 12;

    final int[][] sets;

    /** By customer, then by stop: the bit that stands for the customer in that stop's memory, or 0. */
    final int[][] bit;

    /** The size of the largest set. */
    final int largest;

    private final int end;

    private NgNeighbours(int[][] sets, int end) {
        this.end = end;
        largest = Arrays.stream(sets).mapToInt(set -> set.length).max().orElse(0);
        this.sets = sets;
        bit = new int[sets.length][sets.length];
        for (int stop = 0; stop < sets.length; stop++) {
            for (int at = 0; at < sets[stop].length; at++) {
                bit[sets[stop][at]][stop] = 1 << at;
            }
        }
    }

    /** The nearest few with which each customer could form a cycle in some group. */
    static NgNeighbours nearest(RoutingModel model, List<ArcSet> arcs, int size) {
        int[][] sets = new int[model.size][0];
        for (int stop = 1; stop < model.end; stop++) {
            Nearest nearest = new Nearest(size);
            for (int other = 1; other < model.end; other++) {
                int group = 0;
                while (group < arcs.size()
                        && !(arcs.get(group).has(stop, other) && arcs.get(group).has(other, stop))) {
                    group++;
                }
                if (group < arcs.size()) {
                    GroupLegs legs = model.graphs[group].legs;
                    long there = legs.least(PricingGraph.TRAVEL, stop, other);
                    nearest.offer(other, (double) (there + legs.least(PricingGraph.TRAVEL, other, stop)));
                }
            }
            sets[stop] = nearest.items();
        }
        return new NgNeighbours(sets, model.end);
    }

    /** Whether what a path remembers at one stop can bar the next, or be remembered there. */
    boolean carriesMemory(int from, int to) {
        for (int customer : sets[from]) {
            if (customer == to || bit[customer][to] != 0) {
                return true;
            }
        }
        return false;
    }

    boolean isSmall() {
        return largest <= SMALL_SIZE;
    }

    boolean allows(int[] stops) {
        for (int first = 0; first < stops.length; first++) {
            int[] bits = bit[stops[first]];
            for (int at = first + 1; at < stops.length && (at == first + 1 || bits[stops[at - 1]] != 0); at++) {
                if (stops[at] == stops[first] && stops[at] < end) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Sets that forbid the shortest cycle of each route, where they have room; these very sets if nothing changes. */
    NgNeighbours forbidding(Iterable<int[]> routes) {
        int[][] wider = sets.clone();
        boolean changed = false;
        for (int[] stops : routes) {
            int[] seen = new int[sets.length];
            int from = 0;
            int to = 0;
            for (int at = 0; at < stops.length; at++) {
                int last = seen[stops[at]];
                if (last > 0
                        && stops[at] < end
                        && (to == 0 || at - last < to - from)
                        && hasRoom(wider, stops, last, at)) {
                    from = last;
                    to = at;
                }
                seen[stops[at]] = at + 1;
            }
            for (int at = from; at < to; at++) {
                changed |= add(wider, stops[at], stops[to]);
            }
        }
        return changed ? new NgNeighbours(wider, end) : this;
    }

    private static boolean hasRoom(int[][] sets, int[] stops, int from, int to) {
        return Arrays.stream(stops, from, to).allMatch(stop -> sets[stop].length < MAX_SIZE);
    }

    private static boolean add(int[][] sets, int stop, int customer) {
        if (Arrays.stream(sets[stop]).anyMatch(member -> member == customer)) {
            return false;
        }
        sets[stop] = Arrays.copyOf(sets[stop], sets[stop].length + 1);
        sets[stop][sets[stop].length - 1] = customer;
        return true;
    }
}

package dev.hybrid.exact.dp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Which customers a path remembers where. A path may not return to a customer that it still remembers, so longer
 * memories forbid more cycles, and none forbids a real route. A stop has a set of customers that it can remember. A
 * path picks one up when it comes straight from it, and carries it on only over the arcs that are listed for it.
 *
 * <p>A remembered set is a 64-bit mask. Each customer has one bit, and two share it only if no stop knows both.
 */
public final class NgMemories {
    /** How far it is from one customer to another and back; the largest long if no path can do that. */
    public interface Distance {
        long between(int first, int second);
    }

    private final int size;
    private final BitSet[] known;
    private final BitSet[] knownAt;

    /** For each customer, the arcs that carry it, as {@code from * size + to}. */
    private final List<Set<Integer>> carriers = new ArrayList<>();

    private final List<int[]> additions = new ArrayList<>();
    private final long[] bit;
    private final long[] carried;
    private final long[] barred;
    private boolean stale;

    /** For stops numbered below {@code size}. */
    public NgMemories(int size) {
        this.size = size;
        known = new BitSet[size];
        knownAt = new BitSet[size];
        bit = new long[size];
        for (int stop = 0; stop < size; stop++) {
            known[stop] = new BitSet();
            knownAt[stop] = new BitSet();
            carriers.add(new HashSet<>());
            bit[stop] = 1L << stop;
        }
        carried = new long[size * size];
        barred = new long[size * size];
    }

    /** What a path remembers at {@code to}, if it remembered this at {@code from}. Paths may be read either way. */
    public long pass(long mask, int from, int to) {
        return (mask | bit[from]) & carried[from * size + to];
    }

    /** The bit that, in a mask at {@code from}, forbids going on to {@code to}; or 0. */
    public long barrier(int from, int to) {
        return barred[from * size + to];
    }

    /** Whether a path over these customers has no forbidden cycle. It may be given in either direction. */
    public boolean allows(int[] path) {
        long mask = 0;
        for (int at = 1; at < path.length; at++) {
            if ((mask & barrier(path[at - 1], path[at])) != 0) {
                return false;
            }
            mask = pass(mask, path[at - 1], path[at]);
        }
        return true;
    }

    public long bit(int customer) {
        return bit[customer];
    }

    /** The customers that the stop can remember. */
    public int[] knownAt(int stop) {
        return known[stop].stream().toArray();
    }

    /**
     * Forbids leaving the customer, passing these stops and coming back, in either direction. Returns whether that is
     * new. If no bit is free for the customer, nothing changes. {@link #update} must follow before the next pass.
     */
    public boolean forbid(int customer, int[] between) {
        if (forbids(customer, between) || !findBit(customer, between)) {
            return false;
        }
        for (int at = 0; at < between.length; at++) {
            known[between[at]].set(customer);
            knownAt[customer].set(between[at]);
            if (at > 0) {
                carriers.get(customer).add(between[at - 1] * size + between[at]);
                carriers.get(customer).add(between[at] * size + between[at - 1]);
            }
        }
        int[] addition = new int[between.length + 1];
        addition[0] = customer;
        System.arraycopy(between, 0, addition, 1, between.length);
        additions.add(addition);
        stale = true;
        return true;
    }

    /** Whether leaving the customer, passing these stops and coming back is forbidden. */
    public boolean forbids(int customer, int[] between) {
        for (int at = 0; at < between.length; at++) {
            if (!known[between[at]].get(customer)
                    || (at > 0 && !carriers.get(customer).contains(between[at - 1] * size + between[at]))) {
                return false;
            }
        }
        return true;
    }

    /** Has each customer remembered among its nearest few, by a measure that is the same both ways. */
    public void forbidShortCycles(Distance distance, int neighbours) {
        for (int customer = 1; customer < size; customer++) {
            int centre = customer;
            int[] near = IntStream.range(1, size)
                    .filter(other -> other != centre && distance.between(centre, other) < Long.MAX_VALUE)
                    .boxed()
                    .sorted(Comparator.comparingLong(other -> distance.between(centre, other)))
                    .limit(neighbours)
                    .mapToInt(Integer::intValue)
                    .toArray();
            for (int first = 0; first < near.length; first++) {
                forbid(customer, new int[] {near[first]});
                for (int second = 0; second < first; second++) {
                    forbid(customer, new int[] {near[first], near[second]});
                }
            }
        }
    }

    /** Every cycle that was forbidden, in order: the customer, then the stops between. */
    public List<int[]> cycles() {
        return additions;
    }

    public void update() {
        if (!stale) {
            return;
        }
        Arrays.fill(carried, 0);
        for (int customer = 1; customer < size; customer++) {
            BitSet stops = knownAt[customer];
            for (int stop = stops.nextSetBit(0); stop >= 0; stop = stops.nextSetBit(stop + 1)) {
                carried[customer * size + stop] |= bit[customer];
                barred[stop * size + customer] = bit[customer];
            }
            for (int arc : carriers.get(customer)) {
                carried[arc] |= bit[customer];
            }
        }
        stale = false;
    }

    /** Gives the customer a bit that differs from those of all it would be known with, and of where it is known. */
    private boolean findBit(int customer, int[] between) {
        BitSet places = (BitSet) knownAt[customer].clone();
        for (int stop : between) {
            places.set(stop);
        }
        BitSet rivals = (BitSet) places.clone();
        rivals.or(known[customer]);
        places.stream().forEach(stop -> rivals.or(known[stop]));
        rivals.clear(customer);
        long taken = rivals.stream().mapToLong(rival -> bit[rival]).reduce(0, (a, b) -> a | b);
        if ((taken & bit[customer]) != 0 && taken != -1) {
            bit[customer] = Long.lowestOneBit(~taken);
        }
        return taken != -1;
    }
}

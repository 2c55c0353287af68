package dev.hybrid.verify.core;

import static dev.hybrid.verify.core.InvalidCertificate.require;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * What a path remembers of the customers that it has passed. All that the proofs need is that a path never remembers
 * a customer that it has not passed. A set is a mask over the slots of the stop where the path stands.
 */
public final class NgSets {
    private final int stops;
    private final int[] used;
    private final int[][] owner;

    /** bit[stop][customer]: the customer's slot at the stop, as a mask; 0 if it has none. */
    private final long[][] bit;

    /** carried[from][to]: the slots at {@code from} whose customers are still remembered at {@code to}. */
    private final long[][] carried;

    /** Customers are the stops from 1 to below {@code end}, which is the routes' end. */
    public NgSets(int end) {
        stops = end;
        used = new int[end + 1];
        owner = new int[end + 1][Long.SIZE];
        bit = new long[end + 1][end + 1];
        carried = new long[end + 1][end + 1];
    }

    NgSets(NgSets other) {
        stops = other.stops;
        used = other.used.clone();
        owner = Arrays.stream(other.owner).map(int[]::clone).toArray(int[][]::new);
        bit = Arrays.stream(other.bit).map(long[]::clone).toArray(long[][]::new);
        carried = Arrays.stream(other.carried).map(long[]::clone).toArray(long[][]::new);
    }

    /** Has the first customer remembered along the others, in both directions. */
    public void add(int[] cycle) throws InvalidCertificate {
        for (int at = 0; at < cycle.length; at++) {
            int customer = cycle[0];
            int stop = cycle[at];
            require(stop >= 1 && stop < stops, "a cycle names a stop that is no customer");
            require(at == 0 || stop != customer, "a cycle passes its own customer");
            if (at > 0 && bit[stop][customer] == 0) {
                require(used[stop] < Long.SIZE, "a stop remembers more than 64 customers");
                bit[stop][customer] = 1L << used[stop];
                owner[stop][used[stop]++] = customer;
            }
            if (at > 1) {
                carried[stop][cycle[at - 1]] |= bit[stop][customer];
                carried[cycle[at - 1]][stop] |= bit[cycle[at - 1]][customer];
            }
        }
    }

    /** Whether a path that stands at {@code from} with this set knows that it has passed {@code to}. */
    public boolean remembers(long set, int from, int to) {
        return (set & bit[from][to]) != 0;
    }

    /** The set after going on to {@code to}: at most the old one and {@code from}. */
    public long pass(long set, int from, int to) {
        long next = bit[to][from];
        for (long rest = set & carried[from][to]; rest != 0; rest &= rest - 1) {
            next |= bit[to][owner[from][Long.numberOfTrailingZeros(rest)]];
        }
        return next;
    }

    /** Whether a path that stands at the stop with this set knows that it has passed one of these customers. */
    public boolean remembersAny(long set, int stop, BitSet customers) {
        for (long rest = set; rest != 0; rest &= rest - 1) {
            if (customers.get(owner[stop][Long.numberOfTrailingZeros(rest)])) {
                return true;
            }
        }
        return false;
    }

    /** Those of the customers that have a slot at the stop, as a set there. */
    long among(IntPredicate customers, int stop) {
        long set = 0;
        for (int slot = 0; slot < used[stop]; slot++) {
            set |= customers.test(owner[stop][slot]) ? 1L << slot : 0;
        }
        return set;
    }
}

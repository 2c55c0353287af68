package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.Terrain;
import dev.hybrid.problem.Problem;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Inserts customers one by one, in an order of a kind that is drawn anew each time. */
final class Recreate {
    private enum Order {
        RANDOM,
        HEAVY,
        FAR,
        NEAR,
        NARROW,
        EARLY
    }

    private static final Order[] WITHOUT_WINDOWS = {
        Order.RANDOM, Order.RANDOM, Order.RANDOM, Order.HEAVY, Order.HEAVY, Order.FAR, Order.FAR, Order.NEAR
    };
    private static final Order[] WITH_WINDOWS = {
        Order.RANDOM, Order.RANDOM, Order.RANDOM, Order.HEAVY, Order.FAR, Order.NEAR, Order.NARROW, Order.EARLY
    };

    private final Terrain terrain;
    private final Problem problem;
    private final Insertion insertion;
    private final SplittableRandom random;
    private final long[] keys;

    Recreate(Fleet fleet, SplittableRandom random) {
        this.random = random;
        terrain = fleet.pricing.terrain;
        problem = terrain.problem;
        insertion = new Insertion(fleet, random);
        keys = new long[terrain.end];
    }

    /** Fills an empty fleet, the hardest customers first. Says whether it had the time. */
    boolean construct(BooleanSupplier proceed) {
        int[] customers = IntStream.range(1, terrain.end).toArray();
        sort(
                customers,
                customers.length,
                problem.hasWindows() ? Order.EARLY : problem.exceedsCapacity() ? Order.HEAVY : Order.FAR);
        return Arrays.stream(customers)
                .allMatch(customer -> proceed.getAsBoolean() && insertion.insert(customer, Double.POSITIVE_INFINITY));
    }

    void reinsert(int[] customers, int count) {
        Order[] orders = problem.hasWindows() ? WITH_WINDOWS : WITHOUT_WINDOWS;
        sort(customers, count, orders[random.nextInt(orders.length)]);
        for (int at = 0; at < count; at++) {
            insertion.insert(customers[at], Double.POSITIVE_INFINITY);
        }
    }

    /** A key is a float's bits, which order like the number, then 15 random bits for ties, then the customer. */
    private void sort(int[] customers, int count, Order order) {
        for (int at = 0; at < count; at++) {
            int stop = customers[at];
            long measure = switch (order) {
                case RANDOM -> 0;
                case HEAVY -> problem.demand(stop);
                case FAR, NEAR -> terrain.leg(0, stop);
                case NARROW -> problem.close(stop) - problem.open(stop);
                case EARLY -> problem.close(stop) + problem.open(stop);
            };
            long rank = Float.floatToRawIntBits((float) Math.max(0, measure));
            keys[at] = (order == Order.HEAVY || order == Order.FAR ? -rank : rank) << 31
                    | (long) random.nextInt(1 << 15) << 16
                    | stop;
        }
        Arrays.sort(keys, 0, count);
        for (int at = 0; at < count; at++) {
            customers[at] = (int) (keys[at] & 0xffff);
        }
    }
}

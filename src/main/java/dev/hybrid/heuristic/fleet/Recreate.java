package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Inserts requests one by one, in an order of a kind that is drawn anew each time. */
final class Recreate {
    private enum Order {
        RANDOM,
        HEAVY,
        FAR,
        NEAR,
        NARROW,
        EARLY,
        RICH,
        THRIFTY
    }

    private static final Order[] WITHOUT_WINDOWS = {
        Order.RANDOM, Order.RANDOM, Order.RANDOM, Order.HEAVY, Order.HEAVY, Order.FAR, Order.FAR, Order.NEAR
    };
    private static final Order[] WITH_WINDOWS = {
        Order.RANDOM, Order.RANDOM, Order.RANDOM, Order.HEAVY, Order.FAR, Order.NEAR, Order.NARROW, Order.EARLY
    };

    private static final Order[] WITH_PRIZES = {Order.RANDOM, Order.RICH, Order.RICH, Order.THRIFTY};
    /** Prizes are ordered with this much noise, as a share of their size. */
    private static final double NOISE = 1;
    /** One time in so many, an optional customer goes in wherever it fits, however long the detour. */
    private static final int EAGER_ODDS = 10;

    /** One time in so many, where vehicles have fixed costs or several sizes, new routes are opened freely. */
    private static final int SPREADING_ODDS = 5;

    final Insertion insertion;

    /** Whether vehicles have fixed costs or several sizes. */
    private final boolean lumpy;

    /** Whether the requests' penalties are all that decides who is served. */
    private final boolean ranked;

    private final FleetSolution fleet;
    private final SearchData data;
    private final ProblemData problem;
    private final CostEvaluator evaluator;
    private final SplittableRandom random;
    private final long[] keys;

    Recreate(FleetSolution fleet, SplittableRandom random) {
        this.fleet = fleet;
        this.random = random;
        evaluator = fleet.evaluator;
        data = fleet.evaluator.data;
        problem = fleet.evaluator.problem;
        insertion = new Insertion(fleet, random);
        ranked = evaluator.aim == Aim.SERVING || evaluator.aim == Aim.ROUTING;
        keys = new long[data.end];
        lumpy = Arrays.stream(fleet.evaluator.vehicles)
                .anyMatch(vehicle -> vehicle.fixed > 0 || vehicle.siblings.length > 0);
    }

    /** Inserts all who are on no route, the hardest first. Says whether it had the time. */
    boolean construct(BooleanSupplier proceed) {
        int[] customers = absentRequests();
        insertion.best.spreading = lumpy && random.nextBoolean();
        sort(
                customers,
                customers.length,
                problem.objective().earnsPrizes()
                        ? Order.RICH
                        : problem.has(Feature.WINDOWS)
                                ? Order.EARLY
                                : problem.has(Feature.CAPACITY) ? Order.HEAVY : Order.FAR);
        for (int at = 0; at < customers.length && proceed.getAsBoolean(); at++) {
            insertion.insert(customers[at], true, Double.POSITIVE_INFINITY);
        }
        return proceed.getAsBoolean();
    }

    /** The leader, unless it is 0, goes in first and wherever it fits. Gives up past the allowed rise. */
    boolean reinsert(int[] customers, int count, int leader, double allowance) {
        shuffle(customers, count);
        boolean eager = random.nextInt(EAGER_ODDS) == 0;
        insertion.best.spreading = lumpy && random.nextInt(SPREADING_ODDS) == 0;
        if (leader > 0) {
            insertion.insert(leader, true, Double.POSITIVE_INFINITY);
        }
        for (int at = 0; at < count; at++) {
            if (customers[at] != leader && !insertion.insert(customers[at], eager, allowance - fleet.rise())) {
                return false;
            }
        }
        return true;
    }

    /** Puts the requests into an order of a random kind. */
    void shuffle(int[] customers, int count) {
        boolean byWorth = problem.objective().earnsPrizes() || (ranked && random.nextBoolean());
        Order[] orders = byWorth ? WITH_PRIZES : problem.has(Feature.WINDOWS) ? WITH_WINDOWS : WITHOUT_WINDOWS;
        sort(customers, count, orders[random.nextInt(orders.length)]);
    }

    /** The requests on no route. A first stop among them has no place, since it contradicts another rule. */
    int[] absentRequests() {
        Traits traits = evaluator.traits;
        return IntStream.range(1, data.end)
                .filter(stop -> fleet.routeOf[stop] < 0 && traits.representative(stop) == stop && !traits.pinned[stop])
                .toArray();
    }

    /**
     * A key is a float's bits, which order like the number, then 15 random bits for ties, then the customer. Required
     * ones go first.
     */
    private void sort(int[] customers, int count, Order order) {
        for (int at = 0; at < count; at++) {
            int stop = customers[at];
            long rank = Float.floatToRawIntBits((float) Math.max(0, measure(stop, order)));
            boolean falling =
                    order == Order.HEAVY || order == Order.FAR || order == Order.RICH || order == Order.THRIFTY;
            keys[at] = ((falling ? Integer.MAX_VALUE - rank : rank) + (evaluator.optional[stop] ? 1L << 31 : 0)) << 31
                    | (long) random.nextInt(1 << 15) << 16
                    | stop;
        }
        Arrays.sort(keys, 0, count);
        for (int at = 0; at < count; at++) {
            customers[at] = (int) (keys[at] & 0xffff);
        }
    }

    private double worth(int stop) {
        return (double) (evaluator.prizes[stop] + evaluator.penalties[stop]);
    }

    private double measure(int stop, Order order) {
        int partner = evaluator.traits.partner[stop];
        return switch (order) {
            case RANDOM -> 0;
            case HEAVY -> evaluator.goods.bulk(stop);
            case FAR, NEAR -> (double) (data.leg(0, stop) + (partner > 0 ? data.leg(0, partner) : 0));
            case NARROW -> (double) (problem.close(stop) - problem.open(stop));
            case EARLY -> (double) (problem.close(stop) + problem.open(stop));
            case RICH -> (worth(stop) + worth(partner)) * (1 + NOISE * random.nextDouble());
            case THRIFTY -> measure(stop, Order.RICH) / (data.typicalLeg + (double) problem.service(stop));
        };
    }
}

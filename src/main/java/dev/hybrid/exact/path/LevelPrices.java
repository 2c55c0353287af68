package dev.hybrid.exact.path;

import dev.hybrid.model.ProblemData;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The levels of the graph and the price of each arc. Serving a customer takes a path down by its step, and a path goes
 * from the top level to 0. With equal weights each step is 1, and the level is the number of customers who wait.
 */
final class LevelPrices {
    /** The most arcs, over all levels, that are worth storing. */
    private static final double MAX_ARCS = 2e8;

    /** Without stored arcs, the tables of pairs limit the size. */
    private static final int MAX_CUSTOMERS = 2000;

    /** Unequal weights get finer levels while the graph stays below this many arcs. */
    private static final double FINE_ARCS = 3e7;

    private static final int MAX_LEVELS_PER_CUSTOMER = 12;

    /** Multipliers count in up to this many parts of a tick. */
    private static final long FINEST_SCALE = 1 << 10;

    /** The depot and the customers are the stops below this number, which is also that of the end. */
    final int size;

    final int top;
    final int[] step;
    final long scale;

    /** The least weight that can wait at each level, the end's included, times the scale; -1 if none can. */
    private final long[] rate;

    private final long[] legs;

    LevelPrices(ProblemData problem) {
        this(problem, steps(problem));
    }

    LevelPrices(ProblemData problem, int[] step) {
        size = problem.end();
        this.step = step;
        top = Arrays.stream(step).sum();
        legs = new long[size * (size + 1)];
        Arrays.setAll(legs, arc -> problem.leg(arc / (size + 1), arc % (size + 1)));
        scale = Math.min(FINEST_SCALE, Long.highestOneBit((long) headroom(problem, top)));
        rate = new long[top + 1];
        Arrays.fill(rate, -1);
        rate[0] = problem.weight(size) * scale;
        for (int customer = 1; customer < size; customer++) {
            for (int level = top; level >= step[customer]; level--) {
                long rest = rate[level - step[customer]];
                long with = rest + problem.weight(customer) * scale;
                rate[level] = rest >= 0 && (rate[level] < 0 || with < rate[level]) ? with : rate[level];
            }
        }
    }

    /** Whether the graph is small enough, and its sums fit into a long with room for multipliers. */
    static boolean fit(ProblemData problem) {
        return problem.customers() <= MAX_CUSTOMERS
                && headroom(problem, Arrays.stream(steps(problem)).sum()) >= 1;
    }

    /** Whether a {@link LevelGraph} can hold all arcs. If not, all steps are 1. */
    static boolean storable(ProblemData problem) {
        return arcs(problem) <= MAX_ARCS;
    }

    static boolean hasUnitSteps(ProblemData problem) {
        return Arrays.stream(steps(problem)).sum() == problem.customers();
    }

    static double arcs(ProblemData problem) {
        return (double) problem.end()
                * problem.end()
                * Arrays.stream(steps(problem)).sum();
    }

    private static double headroom(ProblemData problem, int top) {
        double weight = 1;
        for (int stop = 1; stop <= problem.end(); stop++) {
            weight += (double) problem.weight(stop);
        }
        return 0x1p58 / (weight * (double) (problem.longestLeg() + 1) * (top + 1) * problem.end());
    }

    /** The weights in their own unit if that makes few enough levels, or else in a coarser one. */
    private static int[] steps(ProblemData problem) {
        BigInteger divisor = BigInteger.ZERO;
        double total = 0;
        int weightless = 0;
        for (int customer = 1; customer < problem.end(); customer++) {
            divisor = divisor.gcd(BigInteger.valueOf(problem.weight(customer)));
            total += (double) problem.weight(customer);
            weightless += problem.weight(customer) == 0 ? 1 : 0;
        }
        double affordable = FINE_ARCS / problem.end() / problem.end();
        double levels = Math.min(MAX_LEVELS_PER_CUSTOMER * (double) problem.customers(), affordable);
        // Customers of no weight take a step too, so all of them together must take less than any other.
        double unit = Math.max(Math.max(1, divisor.doubleValue()) / (weightless + 1), total / levels);
        int[] steps = new int[problem.end()];
        for (int customer = 1; customer < steps.length; customer++) {
            steps[customer] = (int) Math.max(1, Math.round((double) problem.weight(customer) / unit));
        }
        if ((double) steps.length * steps.length * Arrays.stream(steps).sum() > MAX_ARCS) {
            Arrays.fill(steps, 1, steps.length, 1);
        }
        return steps;
    }

    /** Multipliers up to this size keep all sums in range, here and in the verifier. */
    long largestMultiplier() {
        return (1L << 58) / Math.max(top + 1, size);
    }

    boolean exists(int level) {
        return level >= 0 && rate[level] >= 0;
    }

    /** The scaled cost of driving from one stop to another at this level. */
    long price(int level, int from, int to) {
        return rate[level] * leg(from, to);
    }

    /** The scaled cost of one tick of driving at this level. */
    long rate(int level) {
        return rate[level];
    }

    /** The other customers, by rising length of the leg to them. */
    int[] nearest(int from) {
        return IntStream.range(1, size)
                .filter(to -> to != from)
                .boxed()
                .sorted(Comparator.comparingLong(to -> leg(from, to)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    long leg(int from, int to) {
        return legs[from * (size + 1) + to];
    }

    /** The scaled costs of the plans below this cutoff are below the result. */
    long limit(long cutoff) {
        return (cutoff - 1) * scale + 1;
    }
}

package dev.hybrid;

import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import java.util.Random;
import java.util.function.UnaryOperator;

/** Seeded problems under {@code cost}, in which the order of the stops matters more than any window. */
public final class TravelProblems {
    private TravelProblems() {}

    /** By turns: one vehicle, a fleet with loads, either of them with missing roads, and any constraints at all. */
    public static Problem any(int seed, int customers) {
        Random random = new Random(new Random(seed).nextLong());
        int vehicles = 2 + random.nextInt(3);
        // The larger unit makes a vehicle hold more ticks than the bound has grains.
        int unit = random.nextBoolean() ? 1 : 77_777;
        int capacity = unit * (4 + random.nextInt(2 + 4 * customers / vehicles));
        if (seed % 5 == 4) {
            return RandomProblems.any(seed, customers, Objective.COST);
        }
        UnaryOperator<Stop> dress = stop -> stop.demand(unit * random.nextInt(5));
        ProblemBuilder builder =
                seed % 5 < 2 ? RandomProblems.withEnd(random, customers, dress) : roads(random, customers, dress);
        builder.objective(Objective.COST);
        return (seed % 5 % 2 == 0 ? builder : builder.vehicles(vehicles).capacity(capacity)).build();
    }

    /** One vehicle on a symmetric matrix in which 1-trees fall short, since the stops come in triangles. */
    public static Problem tour(int seed, int customers) {
        Random random = new Random(new Random(seed).nextLong());
        ProblemBuilder builder = Problem.builder().objective(Objective.COST).open(seed % 4 == 0);
        double[][] matrix = matrix(random, customers + 1, true, Integer.MAX_VALUE);
        for (int from = 0; from <= customers; from++) {
            builder.add(Stop.of("s" + from));
            for (int to = 0; to <= customers; to++) {
                matrix[from][to] += from / 3 == to / 3 ? 0 : from % 3 == to % 3 ? 30 : 90;
            }
        }
        return builder.matrix(matrix).build();
    }

    private static ProblemBuilder roads(Random random, int customers, UnaryOperator<Stop> dress) {
        ProblemBuilder builder = Problem.builder().open(random.nextBoolean());
        for (int stop = 0; stop <= customers; stop++) {
            builder.add(dress.apply(Stop.of("s" + stop)));
        }
        return builder.matrix(matrix(random, customers + 1, random.nextBoolean(), 4));
    }

    private static double[][] matrix(Random random, int size, boolean symmetric, int oneMissingIn) {
        double[][] matrix = new double[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                boolean missing = from != to && random.nextInt(oneMissingIn) == 0;
                double time = missing ? Double.POSITIVE_INFINITY : random.nextInt(40);
                matrix[from][to] = symmetric && to < from ? matrix[to][from] : time;
            }
        }
        return matrix;
    }
}

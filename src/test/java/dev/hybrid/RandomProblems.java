package dev.hybrid;

import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Rounding;
import dev.hybrid.problem.Stop;
import java.util.Random;
import java.util.function.UnaryOperator;

/** Seeded problems that cover the awkward kinds of travel: asymmetric, zero, and far from metric. */
public final class RandomProblems {
    private RandomProblems() {}

    /** One vehicle's latency, with weights, service times and the route's end drawn at random. */
    public static Problem latency(long seed, int customers) {
        Random random = new Random(seed * 7919 + customers);
        boolean weighted = random.nextInt(3) == 0;
        boolean served = random.nextInt(4) == 0;
        UnaryOperator<Stop> dress =
                stop -> stop.weight(weighted ? random.nextInt(5) : 1).service(served ? random.nextInt(9) : 0);
        return withEnd(random, customers, dress)
                .countReturn(random.nextBoolean())
                .build();
    }

    /** Stops and travel, with routes that return, stay open, or end at a stop of their own. */
    public static ProblemBuilder withEnd(Random random, int customers, UnaryOperator<Stop> dress) {
        int ending = random.nextInt(5);
        ProblemBuilder builder = stops(random, customers + (ending == 0 ? 2 : 1), dress);
        return ending == 0 ? builder.end("s" + (customers + 1)) : builder.open(ending == 1);
    }

    public static ProblemBuilder stops(Random random, int count, UnaryOperator<Stop> dress) {
        ProblemBuilder builder = Problem.builder();
        for (int stop = 0; stop < count; stop++) {
            builder.add(dress.apply(Stop.of("s" + stop).at(random.nextInt(40), random.nextInt(40))));
        }
        int kind = random.nextInt(5);
        if (kind < 2) {
            return builder.rounding(kind == 0 ? Rounding.FLOOR : Rounding.FLOOR1);
        }
        double[][] matrix = new double[count][count];
        for (int from = 0; from < count; from++) {
            for (int to = 0; to < count; to++) {
                int time = kind == 4 && random.nextInt(3) == 0 ? 0 : random.nextInt(40);
                matrix[from][to] = kind == 2 && to < from ? matrix[to][from] : time;
            }
        }
        return builder.matrix(matrix);
    }
}

package dev.hybrid.verify;

import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import java.util.Random;
import java.util.stream.Stream;

/** Problems in numbers so small that best plans often meet a limit to the tick, where an error by one shows. */
final class TightProblems {
    private TightProblems() {}

    /** Two to five customers. Without {@code limited} there are no windows, and no capacity or length limit. */
    static ProblemBuilder of(Random random, Objective objective, int vehicles, boolean limited) {
        int size = 3 + random.nextInt(4);
        int day = 3 + 3 * size / vehicles;
        boolean timed = objective == Objective.SLACK || (limited && random.nextInt(4) > 0);
        int service = 1 + random.nextInt(2);
        int prize = 1 + random.nextInt(3);
        int least = random.nextInt(2);
        ProblemBuilder builder = Problem.builder().objective(objective).vehicles(vehicles);
        for (int at = 0; at < size; at++) {
            Stop stop = Stop.of("s" + at)
                    .service(random.nextInt(service))
                    .weight(random.nextInt(least, 3))
                    .demand(random.nextInt(least, 3))
                    .prize(prize * random.nextInt(4))
                    .required(random.nextInt(6) == 0);
            int open = at == 0 ? 0 : random.nextInt(2) * random.nextInt(day);
            builder.add(timed ? stop.window(open, (at == 0 ? day : open + 1) + random.nextInt(day)) : stop);
        }
        if (limited && random.nextInt(3) == 0) {
            builder.maxLength(day / 2 + random.nextInt(day / 2));
        }
        if (limited && vehicles > 1 && random.nextBoolean()) {
            builder.capacity(2 + random.nextInt(3));
        }
        return builder.matrix(matrix(random, size, random.nextInt(2), 5))
                .countReturn(random.nextBoolean())
                .open(random.nextInt(4) == 0);
    }

    static ProblemBuilder delayed(Random random, ProblemBuilder builder) {
        return builder.delayBudget(1 + random.nextInt(4))
                .delays(matrix(random, builder.ids().size(), 0, 3));
    }

    static double[][] matrix(Random random, int size, int from, int below) {
        return Stream.generate(
                        () -> random.ints(size, from, below).asDoubleStream().toArray())
                .limit(size)
                .toArray(double[][]::new);
    }
}

package dev.hybrid;

import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Part;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Rounding;
import dev.hybrid.problem.Stop;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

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

    /** One vehicle with windows, of which about a third cannot be met. Half have delays, and a few a length limit. */
    public static Problem windows(long seed, int customers, Objective objective) {
        Random random = new Random(seed * 104_729 + customers);
        return constrained(random, customers, 1).objective(objective).build();
    }

    /** Up to three vehicles, with the objective and each constraint drawn at random. */
    public static Problem any(long seed, int customers) {
        return any(seed, customers, Objective.values()[(int) (seed % Objective.values().length)]);
    }

    public static Problem any(long seed, int customers, Objective objective) {
        Random random = new Random(seed * 15_485_863 + customers);
        int vehicles = 1 + new Random(random.nextLong()).nextInt(3);
        ProblemBuilder builder = constrained(random, customers, vehicles).objective(objective);
        if (random.nextBoolean()) {
            builder.capacity(3 + random.nextInt(2 + 4 * customers / vehicles));
        }
        return (objective != Objective.SLACK && random.nextBoolean() ? builder.ignore(Part.WINDOWS) : builder).build();
    }

    private static ProblemBuilder constrained(Random random, int customers, int vehicles) {
        int day = 20 + 26 * (customers + 1) / vehicles;
        int width = 10 + random.nextInt(2 * day);
        int origin = random.nextInt(3) * 5;
        boolean served = random.nextInt(3) == 0;
        UnaryOperator<Stop> dress = stop -> {
            int open = stop.id().equals("s0") ? origin : random.nextInt(3) == 0 ? 0 : random.nextInt(day);
            double close = stop.id().equals("s0") ? 2 * day : open + 15 + random.nextInt(width);
            boolean endless = !stop.id().equals("s1") && random.nextInt(6) == 0;
            return stop.window(open, endless ? Double.POSITIVE_INFINITY : close)
                    .service(served ? random.nextInt(6) : 0)
                    .weight(random.nextInt(4))
                    .demand(random.nextInt(6))
                    .prize(open % 7 * 1.5)
                    .required(open % 5 == 1);
        };
        ProblemBuilder builder =
                withEnd(random, customers, dress).vehicles(vehicles).countReturn(random.nextBoolean());
        if (random.nextInt(5) == 0) {
            builder.maxLength(day * 0.8);
        }
        int size = builder.ids().size();
        double budget = random.nextInt(5) == 0 ? Double.POSITIVE_INFINITY : random.nextInt(20);
        return switch (random.nextInt(4)) {
            case 0 -> builder.delayBudget(budget).delayFactor(0.25);
            case 1 ->
                builder.delayBudget(budget)
                        .delays(Stream.generate(() ->
                                        random.ints(size, 0, 9).asDoubleStream().toArray())
                                .limit(size)
                                .toArray(double[][]::new));
            default -> builder;
        };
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

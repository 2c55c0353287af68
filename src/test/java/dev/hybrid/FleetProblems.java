package dev.hybrid;

import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import java.util.Random;

/** Seeded fleets without delays, in coarse or fine ticks. Travel may be one-way, zero, missing or not metric. */
public final class FleetProblems {
    private FleetProblems() {}

    public static Problem any(long seed, int customers, Objective objective) {
        Random random = new Random(new Random(seed * 31 + objective.ordinal()).nextLong());
        int vehicles = 2 + random.nextInt(2 + customers / 8);
        int unit = random.nextBoolean() ? 1 : 10_007;
        int day = unit * (40 + 18 * customers / vehicles);
        int ending = random.nextInt(4);
        int size = customers + (ending == 0 ? 2 : 1);
        boolean windows = objective == Objective.SLACK || random.nextInt(3) > 0;
        int width = day / 4 + random.nextInt(day);
        int service = random.nextBoolean() ? 1 : 6 * unit;
        boolean weighted = random.nextBoolean();
        ProblemBuilder builder = Problem.builder().objective(objective).vehicles(vehicles);
        for (int at = 0; at < size; at++) {
            Stop stop = Stop.of("s" + at)
                    .service(random.nextInt(service))
                    .weight(weighted ? random.nextInt(4) : 1)
                    .demand(random.nextInt(8))
                    .prize(3 * random.nextInt(9))
                    .required(random.nextInt(8) == 0);
            int open = at == 0 || random.nextInt(4) == 0 ? 0 : random.nextInt(day);
            double close = at == 0 || at > customers ? 2 * day : open + 20 * unit + random.nextInt(width);
            boolean endless = at != 1 && random.nextInt(6) == 0;
            builder.add(windows ? stop.window(open, endless ? Double.POSITIVE_INFINITY : close) : stop);
        }
        boolean prizes = objective == Objective.PRIZE;
        if (random.nextInt(3) > 0) {
            builder.capacity(Math.max(7, (prizes ? 2 : 4) * customers / vehicles + random.nextInt(5)));
        }
        if (random.nextInt(prizes ? 2 : 4) == 0) {
            builder.maxLength(prizes ? day / 2 : day);
        }
        builder.matrix(matrix(random, size, unit)).countReturn(random.nextBoolean());
        return (ending == 0 ? builder.end("s" + (size - 1)) : builder.open(ending == 1)).build();
    }

    private static double[][] matrix(Random random, int size, int unit) {
        int kind = random.nextInt(6);
        // On the coarse grid, several stops share a place.
        int[] places = random.ints(2L * size, 0, kind == 0 ? 4 : 40)
                .map(place -> kind == 0 ? 10 * place : place)
                .toArray();
        double[][] matrix = new double[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                double straight = Math.hypot(places[from] - places[to], places[size + from] - places[size + to]);
                double drawn = random.nextInt(40 * unit);
                matrix[from][to] = switch (from == to ? 0 : kind) {
                    case 0, 1 -> Math.floor(unit * straight);
                    case 2 -> to < from ? matrix[to][from] : drawn;
                    case 3 -> random.nextInt(5) == 0 ? 0 : drawn;
                    case 4 -> random.nextInt(5) == 0 ? Double.POSITIVE_INFINITY : drawn;
                    default -> drawn;
                };
            }
        }
        return matrix;
    }
}

package dev.hybrid;

import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate.Cut;
import dev.hybrid.result.Certificate.Prices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every real route of a small problem, with the reduced costs of cuts in docs/released-certificates.md. */
public final class PricedRoutes {
    /** Its subset rows keep to their memory in {@code reduced}, and never start anew in {@code listed}. */
    public record Route(int[] stops, long cost, long reduced, long listed) {
        public int[] customers() {
            return IntStream.of(stops).sorted().toArray();
        }
    }

    private PricedRoutes() {}

    /** Prices of about this size, with some capacity cuts and some subset rows. */
    public static Prices draw(Random random, Problem problem, long size) {
        long[] multipliers = new long[problem.data().end()];
        for (int stop = 1; stop < problem.data().end(); stop++) {
            long price = random.nextLong(size + 1);
            multipliers[stop] = problem.data().isOptional(stop) ? -price : price;
        }
        // Past 64 rows, a label's state takes a second word.
        int rows = random.nextInt(8) == 0 ? 70 : random.nextInt(6);
        return new Prices(
                multipliers,
                new long[0],
                cuts(random, problem, random.nextInt(3), size / 2),
                cuts(random, problem, rows, size / (1 + rows / 4)));
    }

    private static List<Cut> cuts(Random random, Problem problem, int count, long size) {
        return Stream.generate(() ->
                        new Cut(customers(random, problem), customers(random, problem), 1 + random.nextLong(size + 1)))
                .limit(count)
                .toList();
    }

    /** A few distinct customers. */
    public static int[] customers(Random random, Problem problem) {
        return random.ints(1 + random.nextInt(5), 1, problem.data().end())
                .distinct()
                .toArray();
    }

    /** By rising reduced cost. Under makespan and slack, only the routes below the aim, and each costs 1. */
    public static List<Route> all(Problem problem, long aim, long scale, Prices prices) {
        List<int[]> orders = new ArrayList<>(List.of(new int[0]));
        List<Route> routes = new ArrayList<>();
        for (int at = 0; at < orders.size(); at++) {
            int[] stops = orders.get(at);
            long cost = at == 0 ? ProblemData.UNLIMITED : SubsetOptimum.ofRoute(problem, stops);
            boolean counted = problem.objective().criterion().isBottleneck();
            if (cost < (counted ? aim : ProblemData.UNLIMITED)) {
                routes.add(price(stops, counted ? 1 : cost, scale, prices));
            }
            for (int next = 1; next < problem.data().end(); next++) {
                if (!has(stops, next)) {
                    int[] longer = Arrays.copyOf(stops, stops.length + 1);
                    longer[stops.length] = next;
                    orders.add(longer);
                }
            }
        }
        routes.sort(Comparator.comparingLong(Route::reduced));
        return routes;
    }

    private static Route price(int[] stops, long cost, long scale, Prices prices) {
        long sum = scale * cost;
        for (int at = 0; at < stops.length; at++) {
            sum -= prices.multipliers()[stops[at]];
            for (Cut cut : prices.capacityCuts()) {
                sum -= has(cut.stops(), stops[at]) && (at == 0 || !has(cut.stops(), stops[at - 1])) ? cut.price() : 0;
            }
        }
        return new Route(stops, cost, sum + pairs(stops, prices, true), sum + pairs(stops, prices, false));
    }

    private static long pairs(int[] stops, Prices prices, boolean forgets) {
        long sum = 0;
        for (Cut row : prices.subsetRows()) {
            int count = 0;
            for (int stop : stops) {
                if (has(row.stops(), stop)) {
                    sum += ++count % 2 == 0 ? row.price() : 0;
                } else if (forgets && !has(row.memory(), stop)) {
                    count = 0;
                }
            }
        }
        return sum;
    }

    private static boolean has(int[] stops, int stop) {
        for (int each : stops) {
            if (each == stop) {
                return true;
            }
        }
        return false;
    }
}

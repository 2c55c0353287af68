package dev.hybrid.heuristic.published.prize;

import dev.hybrid.problem.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A feasible route for each vehicle, some perhaps empty. */
record PrizeSolution(List<PrizeRoute> routes) {
    long prize() {
        long prize = 0;
        for (PrizeRoute route : routes) {
            prize += route.prize;
        }
        return prize;
    }

    long duration() {
        return routes.stream().mapToLong(PrizeRoute::duration).sum();
    }

    int longest() {
        return routes.stream().mapToInt(PrizeRoute::size).max().orElse(0);
    }

    int[] routed() {
        return routes.stream()
                .flatMapToInt(route -> IntStream.of(route.customers))
                .toArray();
    }

    boolean[] served(int end) {
        boolean[] served = new boolean[end];
        for (PrizeRoute route : routes) {
            for (int customer : route.customers) {
                served[customer] = true;
            }
        }
        return served;
    }

    int[] unrouted(int end) {
        boolean[] served = served(end);
        return IntStream.range(1, end).filter(customer -> !served[customer]).toArray();
    }

    /** The giant tour of one route after another, and then the other customers. */
    int[] concatenated(int end) {
        int[] routed = routed();
        int[] tour = Arrays.copyOf(routed, end - 1);
        System.arraycopy(unrouted(end), 0, tour, routed.length, tour.length - routed.length);
        return tour;
    }

    PrizeSolution with(int index, PrizeRoute route) {
        List<PrizeRoute> changed = new ArrayList<>(routes);
        changed.set(index, route);
        return new PrizeSolution(changed);
    }

    PrizeSolution map(UnaryOperator<PrizeRoute> change) {
        return new PrizeSolution(routes.stream().map(change).toList());
    }

    Plan plan() {
        return Plan.of(routes.stream().map(route -> route.customers).toArray(int[][]::new));
    }
}

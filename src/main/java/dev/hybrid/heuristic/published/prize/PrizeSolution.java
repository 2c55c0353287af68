package dev.hybrid.heuristic.published.prize;

import dev.hybrid.problem.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A feasible route for each vehicle, some perhaps empty. */
record PrizeSolution(List<PrizeRoute> trips) {
    long prize() {
        return trips.stream().mapToLong(trip -> trip.prize).sum();
    }

    long duration() {
        return trips.stream().mapToLong(PrizeRoute::duration).sum();
    }

    int longest() {
        return trips.stream().mapToInt(PrizeRoute::size).max().orElse(0);
    }

    int[] routed() {
        return trips.stream().flatMapToInt(trip -> IntStream.of(trip.customers)).toArray();
    }

    int[] unrouted(int end) {
        boolean[] served = new boolean[end];
        for (int customer : routed()) {
            served[customer] = true;
        }
        return IntStream.range(1, end).filter(customer -> !served[customer]).toArray();
    }

    PrizeSolution with(int index, PrizeRoute trip) {
        List<PrizeRoute> changed = new ArrayList<>(trips);
        changed.set(index, trip);
        return new PrizeSolution(changed);
    }

    PrizeSolution map(UnaryOperator<PrizeRoute> change) {
        return new PrizeSolution(trips.stream().map(change).toList());
    }

    Plan plan() {
        return Plan.of(trips.stream().map(trip -> trip.customers).toArray(int[][]::new));
    }
}

package dev.hybrid.heuristic.published.tabu;

import dev.hybrid.heuristic.Shuffle;
import dev.hybrid.heuristic.route.ProblemData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The paper's Algorithms 3 to 5, with its count of how often each leg stood in a promising plan. */
final class Shaking {
    /** The paper draws until a move avoids the frequent legs, which on a short route may never happen. */
    private static final int TRIES_PER_MOVE = 10;

    private final ProblemData terrain;
    private final VnsTs.Tuning tuning;
    private final SplittableRandom random;
    private final Map<Integer, Integer> frequency = new HashMap<>();

    Shaking(ProblemData terrain, VnsTs.Tuning tuning, SplittableRandom random) {
        this.terrain = terrain;
        this.tuning = tuning;
        this.random = random;
    }

    void forget() {
        frequency.clear();
    }

    void count(PrefixSumRoute[] plan) {
        for (PrefixSumRoute route : plan) {
            for (int at = 0; at <= route.size; at++) {
                frequency.merge(leg(route.stops[at], route.stops[at + 1]), 1, Integer::sum);
            }
        }
    }

    PrefixSumRoute[] shake(PrefixSumRoute[] plan) {
        List<List<Integer>> routes = Arrays.stream(plan)
                .<List<Integer>>map(route ->
                        new ArrayList<>(IntStream.of(route.stops).boxed().toList()))
                .toList();
        relocate(routes.get(random.nextInt(plan.length)));
        int[] order = Shuffle.range(0, plan.length, random);
        List<Integer> one = routes.get(order[0]);
        List<Integer> other = routes.get(order[order.length - 1]);
        for (int swap = 0; swap < tuning.swaps() && one.size() > 2 && other.size() > 2; swap++) {
            int at = random.nextInt(1, one.size() - 1);
            one.set(at, other.set(random.nextInt(1, other.size() - 1), one.get(at)));
        }
        return routes.stream()
                .map(route -> new PrefixSumRoute(
                        terrain, route.stream().mapToInt(Integer::intValue).toArray()))
                .toArray(PrefixSumRoute[]::new);
    }

    private void relocate(List<Integer> route) {
        for (int tries = 0, moved = 0;
                moved < tuning.swaps() && tries < TRIES_PER_MOVE * tuning.swaps() && route.size() > 3;
                tries++) {
            int from = random.nextInt(1, route.size() - 1);
            int stop = route.remove(from);
            int to = random.nextInt(1, route.size());
            boolean fresh = to != from && isRare(route.get(to - 1), stop) && isRare(stop, route.get(to));
            route.add(fresh ? to : from, stop);
            moved += fresh ? 1 : 0;
        }
    }

    private boolean isRare(int from, int to) {
        return frequency.getOrDefault(leg(from, to), 0) <= tuning.frequent();
    }

    private int leg(int from, int to) {
        return from * (terrain.end + 1) + to;
    }
}

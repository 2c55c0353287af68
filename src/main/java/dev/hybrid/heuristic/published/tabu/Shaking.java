package dev.hybrid.heuristic.published.tabu;

import dev.hybrid.heuristic.Shuffle;
import dev.hybrid.heuristic.route.SearchData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The paper's Algorithms 3 to 5, with its count of how often each edge stood in a promising plan. */
final class Shaking {
    /** The paper draws until a move avoids the frequent edges, which on a short route may never happen. */
    private static final int TRIES_PER_MOVE = 10;

    private final SearchData data;
    private final VnsTs.Tuning tuning;
    private final SplittableRandom random;
    private final Map<Long, Integer> frequency = new HashMap<>();

    Shaking(SearchData data, VnsTs.Tuning tuning, SplittableRandom random) {
        this.data = data;
        this.tuning = tuning;
        this.random = random;
    }

    void forget() {
        frequency.clear();
    }

    void count(PrefixSumRoute[] plan) {
        for (PrefixSumRoute route : plan) {
            for (int at = 0; at <= route.size; at++) {
                frequency.merge(edge(route.stops[at], route.stops[at + 1]), 1, Integer::sum);
            }
        }
    }

    PrefixSumRoute[] shake(PrefixSumRoute[] plan) {
        List<List<Integer>> routes = Arrays.stream(plan)
                .<List<Integer>>map(route ->
                        new ArrayList<>(IntStream.of(route.stops).boxed().toList()))
                .toList();
        List<Integer> shaken = routes.get(random.nextInt(plan.length));
        if (tuning.shake() == VnsTs.Shake.RELOCATE) {
            relocate(shaken);
        } else {
            doubleBridge(shaken);
        }
        if (plan.length > 1) {
            int[] order = Shuffle.range(0, plan.length, random);
            swap(routes.get(order[0]), routes.get(order[1]));
        }
        return routes.stream()
                .map(route -> new PrefixSumRoute(
                        data, route.stream().mapToInt(Integer::intValue).toArray()))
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

    /** Two disjoint strings change places. They touch only on a route too short for anything else. */
    private void doubleBridge(List<Integer> route) {
        int cuts = Math.min(4, route.size() - 1);
        for (int tries = 0; tries < TRIES_PER_MOVE && cuts > 2; tries++) {
            int[] at = Shuffle.range(1, route.size(), random);
            Arrays.sort(at, 0, cuts);
            List<Integer> bridged = new ArrayList<>(route.subList(0, at[0]));
            boolean fresh = true;
            for (int cut = cuts - 1; cut > 0; cut--) {
                fresh &= isRare(bridged.get(bridged.size() - 1), route.get(at[cut - 1]));
                bridged.addAll(route.subList(at[cut - 1], at[cut]));
            }
            if (fresh && isRare(bridged.get(bridged.size() - 1), route.get(at[cuts - 1]))) {
                Collections.copy(route, bridged);
                return;
            }
        }
    }

    private void swap(List<Integer> one, List<Integer> other) {
        for (int swap = 0; swap < tuning.swaps() && one.size() > 2 && other.size() > 2; swap++) {
            int at = random.nextInt(1, one.size() - 1);
            one.set(at, other.set(random.nextInt(1, other.size() - 1), one.get(at)));
        }
    }

    private boolean isRare(int from, int to) {
        return frequency.getOrDefault(edge(from, to), 0) <= tuning.frequent();
    }

    private long edge(int one, int other) {
        return (long) Math.min(one, other) * (data.end + 1) + Math.max(one, other);
    }
}

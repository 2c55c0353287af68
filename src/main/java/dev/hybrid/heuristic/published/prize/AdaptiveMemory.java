package dev.hybrid.heuristic.published.prize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The adaptive memory: the routes of the best solutions, from which new giant tours are drawn. */
final class AdaptiveMemory {
    /** A route, labelled with the solution that it came from. */
    private record Entry(PrizeRoute route, long prize, long duration) {}

    private static final Comparator<Entry> BEST_FIRST =
            Comparator.comparingLong(Entry::prize).reversed().thenComparingLong(Entry::duration);

    private final int capacity;
    private final List<Entry> entries = new ArrayList<>();

    AdaptiveMemory(int capacity) {
        this.capacity = capacity;
    }

    /**
     * Keeps each route that is no weaker than the weakest, and says whether a new one came in. One that only ties with
     * the route it displaces does not count, or two routes could take turns for ever.
     */
    boolean update(PrizeSolution solution) {
        long prize = solution.prize();
        long duration = solution.duration();
        boolean added = false;
        for (PrizeRoute route : solution.routes()) {
            added |= route.size() > 0 && add(new Entry(route, prize, duration));
        }
        return added;
    }

    private boolean add(Entry entry) {
        int known = IntStream.range(0, entries.size())
                .filter(at -> Arrays.equals(entries.get(at).route().customers, entry.route().customers))
                .findFirst()
                .orElse(-1);
        int rival = known >= 0 ? known : entries.size() == capacity ? capacity - 1 : -1;
        int order = rival < 0 ? -1 : BEST_FIRST.compare(entry, entries.get(rival));
        if (order <= 0) {
            if (rival >= 0) {
                entries.remove(rival);
            }
            entries.add(entry);
            entries.sort(BEST_FIRST);
        }
        return known < 0 && order < 0;
    }

    /** Draws routes that share no customer, by a roulette wheel on their labels' prize. */
    PrizeSolution draw(int vehicles, SplittableRandom random) {
        List<Entry> left = new ArrayList<>(entries);
        List<PrizeRoute> routes = new ArrayList<>();
        BitSet served = new BitSet();
        while (routes.size() < vehicles && !left.isEmpty()) {
            double spin = random.nextDouble()
                    * left.stream().mapToDouble(Entry::prize).sum();
            int at = 0;
            for (; at < left.size() - 1 && spin >= (double) left.get(at).prize(); at++) {
                spin -= (double) left.get(at).prize();
            }
            routes.add(left.get(at).route());
            IntStream.of(left.get(at).route().customers).forEach(served::set);
            left.removeIf(entry -> IntStream.of(entry.route().customers).anyMatch(served::get));
        }
        return new PrizeSolution(routes);
    }
}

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
    private record Entry(PrizeRoute trip, long prize, long duration) {}

    private static final Comparator<Entry> BEST_FIRST =
            Comparator.comparingLong(Entry::prize).reversed().thenComparingLong(Entry::duration);

    private final int capacity;
    private final List<Entry> entries = new ArrayList<>();

    AdaptiveMemory(int capacity) {
        this.capacity = capacity;
    }

    /** Says whether a route was new and good enough to be kept. */
    boolean update(PrizeSolution solution) {
        boolean added = false;
        for (PrizeRoute trip : solution.trips()) {
            Entry entry = new Entry(trip, solution.prize(), solution.duration());
            int known = IntStream.range(0, entries.size())
                    .filter(at -> Arrays.equals(entries.get(at).trip().customers, trip.customers))
                    .findFirst()
                    .orElse(-1);
            int rival = known >= 0 ? known : entries.size() == capacity ? capacity - 1 : -1;
            if (trip.size() > 0 && (rival < 0 || BEST_FIRST.compare(entry, entries.get(rival)) < 0)) {
                if (rival >= 0) {
                    entries.remove(rival);
                }
                entries.add(entry);
                entries.sort(BEST_FIRST);
                added |= known < 0;
            }
        }
        return added;
    }

    /** Draws routes that share no customer, by a roulette wheel on their labels' prize. */
    PrizeSolution draw(int vehicles, SplittableRandom random) {
        List<Entry> left = new ArrayList<>(entries);
        List<PrizeRoute> trips = new ArrayList<>();
        BitSet served = new BitSet();
        while (trips.size() < vehicles && !left.isEmpty()) {
            double spin = random.nextDouble()
                    * left.stream().mapToDouble(Entry::prize).sum();
            int at = 0;
            for (; at < left.size() - 1 && spin >= (double) left.get(at).prize(); at++) {
                spin -= (double) left.get(at).prize();
            }
            trips.add(left.get(at).trip());
            IntStream.of(left.get(at).trip().customers).forEach(served::set);
            left.removeIf(entry -> IntStream.of(entry.trip().customers).anyMatch(served::get));
        }
        return new PrizeSolution(trips);
    }
}

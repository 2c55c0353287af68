package dev.hybrid.exact.fleet;

import dev.hybrid.problem.Problem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The ng-sets: each customer's nearest ones at first, then also those whose cycles the relaxation has used. */
final class NgGrowth {
    private static final int FIRST_SIZE = 6;
    private static final int LARGEST_SIZE = 16;

    private int[][] sets;

    NgGrowth(Problem problem) {
        sets = new int[problem.end()][0];
        for (int stop = 1; stop < problem.end(); stop++) {
            int centre = stop;
            sets[stop] = IntStream.range(1, problem.end())
                    .filter(other -> other != centre)
                    .boxed()
                    .sorted(Comparator.comparingLong(
                            other -> problem.travel(centre, other) + problem.travel(other, centre)))
                    .limit(FIRST_SIZE)
                    .mapToInt(other -> other)
                    .toArray();
        }
    }

    /** They never change once returned. */
    int[][] sets() {
        return sets;
    }

    /** Forbids the route's shortest cycle that there is room to forbid. Says whether there was one. */
    boolean forbidCycle(int[] route) {
        for (int gap = 2; gap < route.length && allows(route); gap++) {
            for (int from = 0; from + gap < route.length; from++) {
                int repeated = route[from];
                int[] between = Arrays.copyOfRange(route, from + 1, from + gap);
                if (repeated == route[from + gap]
                        && Arrays.stream(between)
                                .allMatch(stop -> has(stop, repeated) || sets[stop].length < LARGEST_SIZE)) {
                    sets = sets.clone();
                    Arrays.stream(between).forEach(stop -> remember(stop, repeated));
                    return true;
                }
            }
        }
        return false;
    }

    boolean allows(int[] route) {
        for (int from = 0; from < route.length; from++) {
            for (int at = from + 1; at + 1 < route.length && has(route[at], route[from]); at++) {
                if (route[at + 1] == route[from]) {
                    return false;
                }
            }
        }
        return true;
    }

    private void remember(int stop, int customer) {
        if (stop != customer && !has(stop, customer)) {
            sets[stop] = Arrays.copyOf(sets[stop], sets[stop].length + 1);
            sets[stop][sets[stop].length - 1] = customer;
        }
    }

    private boolean has(int stop, int customer) {
        for (int member : sets[stop]) {
            if (member == customer) {
                return true;
            }
        }
        return false;
    }
}

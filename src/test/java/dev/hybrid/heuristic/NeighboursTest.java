package dev.hybrid.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.RandomProblems;
import dev.hybrid.problem.Problem;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NeighboursTest {
    @Test
    void theListsHoldTheNearestCustomers() {
        for (int seed = 0; seed < 20; seed++) {
            Problem problem = RandomProblems.latency(seed, 1 + 15 * seed);
            int[][] lists = Neighbours.of(problem.data(), 6);
            for (int stop : IntStream.range(0, problem.data().end()).toArray()) {
                long[] nearest = IntStream.range(1, problem.data().end())
                        .filter(other -> other != stop)
                        .mapToLong(other -> problem.data().travel(stop, other))
                        .sorted()
                        .limit(6)
                        .toArray();
                assertThat(Arrays.stream(lists[stop])
                                .mapToLong(other -> problem.data().travel(stop, other))
                                .toArray())
                        .isEqualTo(nearest);
            }
        }
    }
}

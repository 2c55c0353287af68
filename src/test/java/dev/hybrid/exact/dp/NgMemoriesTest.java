package dev.hybrid.exact.dp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NgMemoriesTest {
    /** Pairs of these start with the same bit. */
    private static final int[] CUSTOMERS = {1, 2, 3, 4, 65, 66, 67, 68};

    private static int[] walk(Random random, int length) {
        return random.ints(length, 0, CUSTOMERS.length).map(at -> CUSTOMERS[at]).toArray();
    }

    @Test
    void aPathIsAllowedInBothDirectionsOrInNeither() {
        Random random = new Random(1);
        Set<Boolean> answers = new HashSet<>();
        for (int trial = 0; trial < 200; trial++) {
            NgMemories memories = new NgMemories(70);
            for (int cycle = 0; cycle < trial % 20; cycle++) {
                int[] stops = IntStream.of(walk(random, 5)).distinct().toArray();
                memories.forbid(stops[0], IntStream.of(stops).skip(1).toArray());
            }
            memories.update();
            for (int sample = 0; sample < 200; sample++) {
                int[] path = walk(random, 7);
                int[] reversed = IntStream.range(0, path.length)
                        .map(at -> path[path.length - 1 - at])
                        .toArray();
                assertThat(memories.allows(reversed)).isEqualTo(memories.allows(path));
                answers.add(memories.allows(path));
            }
        }
        assertThat(answers).containsExactlyInAnyOrder(true, false);
    }
}

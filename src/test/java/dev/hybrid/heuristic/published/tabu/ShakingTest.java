package dev.hybrid.heuristic.published.tabu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.Fixtures;
import dev.hybrid.heuristic.published.Parameters;
import dev.hybrid.heuristic.route.SearchData;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShakingTest {
    @Test
    void aDoubleBridgeMakesFourEdgesOfWhichNoneIsFrequent() {
        SearchData data = new SearchData(Fixtures.uniform(12, 1).data());
        int[] inOrder = IntStream.rangeClosed(0, data.end).toArray();
        PrefixSumRoute[] plan = {new PrefixSumRoute(data, inOrder)};
        Shaking shaking = new Shaking(data, VnsTs.Tuning.of(new Parameters(Map.of("l", "1"))), new SplittableRandom(1));
        shaking.count(plan);
        shaking.count(plan);
        for (int shake = 0; shake < 100; shake++) {
            int[] stops = shaking.shake(plan)[0].stops;
            assertThat(stops).containsExactlyInAnyOrder(inOrder).startsWith(0).endsWith(data.end);
            assertThat(IntStream.range(0, data.end).filter(at -> Math.abs(stops[at + 1] - stops[at]) > 1))
                    .hasSize(4);
        }
    }
}

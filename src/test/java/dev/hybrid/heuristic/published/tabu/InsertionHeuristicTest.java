package dev.hybrid.heuristic.published.tabu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.heuristic.published.tabu.InsertionHeuristic.Insertion;
import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Stop;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class InsertionHeuristicTest {
    /** The near customer passes the capacity, which neither scheme may notice. */
    private final SearchData data = new SearchData(Problem.builder()
            .open(true)
            .vehicles(2)
            .capacity(5)
            .add(Stop.of("depot").at(0, 0))
            .add(Stop.of("routed").at(100, 0).demand(3))
            .add(Stop.of("near").at(10, 0).demand(3))
            .add(Stop.of("halfway").at(50, 0))
            .add(Stop.of("beyond").at(120, 0))
            .build()
            .data());

    private final InsertionHeuristic heuristic = new InsertionHeuristic(data, new SplittableRandom(1), () -> true);
    private final PrefixSumRoute route = new PrefixSumRoute(data, new int[] {0, 1, data.end});
    private final int[] unrouted = {2, 3, 4};

    @Test
    void cheapestInsertionGoesByLatencyAlone() {
        assertThat(heuristic.cheapest(route, unrouted)).isEqualTo(new Insertion(2, 1));
    }

    @Test
    void farthestInsertionGoesByTheDistanceFromTheRoutedStops() {
        assertThat(heuristic.farthest(route, unrouted, new long[] {0, 0, 10, 50, 20}))
                .isEqualTo(new Insertion(3, 1));
    }
}

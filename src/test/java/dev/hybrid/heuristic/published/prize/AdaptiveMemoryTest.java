package dev.hybrid.heuristic.published.prize;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Stop;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class AdaptiveMemoryTest {
    private final SearchData data = new SearchData(Problem.builder()
            .objective(Objective.PRIZE)
            .add(Stop.of("depot").at(0, 0))
            .add(Stop.of("east").at(5, 0).prize(2))
            .add(Stop.of("west").at(-5, 0).prize(2))
            .add(Stop.of("poor").at(1, 0).prize(1))
            .add(Stop.of("near").at(2, 0).prize(2))
            .build()
            .data());
    private final AdaptiveMemory memory = new AdaptiveMemory(1);

    private boolean update(int customer) {
        return memory.update(new PrizeSolution(List.of(new PrizeRoute(data, customer))));
    }

    private int[] kept() {
        return memory.draw(1, new SplittableRandom(1)).routed();
    }

    @Test
    void aWeakerRouteIsIgnoredAndAQuickerOneIsNew() {
        assertThat(update(1)).isTrue();
        assertThat(update(3)).isFalse();
        assertThat(kept()).containsExactly(1);
        assertThat(update(4)).isTrue();
        assertThat(kept()).containsExactly(4);
    }

    @Test
    void anEqualRouteIsKeptButDoesNotProlongTheSearch() {
        update(1);
        assertThat(update(2)).isFalse();
        assertThat(kept()).containsExactly(2);
    }
}

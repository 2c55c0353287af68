package dev.hybrid.heuristic.route;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchDataTest {
    @ParameterizedTest
    @ValueSource(doubles = {1, 1e8})
    void theTableHasEveryLegAndFindsTheLeastDetour(double scale) {
        Random random = new Random(1);
        int size = 60;
        double[][] times = new double[size][size];
        ProblemBuilder builder = Problem.builder().objective(Objective.COST);
        for (int from = 0; from < size; from++) {
            Arrays.setAll(times[from], to -> scale * random.nextInt(1000));
            times[from][from] = 0;
            builder.add(Stop.of("s" + from).service(from == 0 ? 0 : random.nextInt(50)));
        }
        Problem problem = builder.matrix(times).build();
        SearchData data = new SearchData(problem.data());
        for (int from = 0; from <= size; from++) {
            for (int to = 0; to <= size; to++) {
                assertThat(data.leg(from, to))
                        .isEqualTo(data.legInto(from, to))
                        .isEqualTo(problem.data().leg(from, to));
            }
        }
        int[] route = IntStream.range(0, 20).toArray();
        long[] legs = IntStream.range(0, 19)
                .mapToLong(at -> problem.data().leg(at, at + 1))
                .toArray();
        IntStream.range(20, size).forEach(stop -> {
            long[] detours = IntStream.range(0, 19)
                    .mapToLong(
                            at -> problem.data().leg(at, stop) + problem.data().leg(stop, at + 1) - legs[at])
                    .toArray();
            assertThat(detours[data.legs(0).cheapestPlace(stop, route, legs, 2, 17)])
                    .isEqualTo(Arrays.stream(detours, 2, 18).min().orElseThrow());
        });
    }
}

package dev.hybrid.engines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.BruteForce;
import dev.hybrid.ModelKind;
import dev.hybrid.RandomProblems;
import dev.hybrid.exact.ArcFilter;
import dev.hybrid.exact.model.Formulation;
import dev.hybrid.problem.Problem;
import dev.hybrid.verify.Scorer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ModelsTest {
    @ParameterizedTest
    @EnumSource(names = {"FI", "FI_PLUS", "NS", "LAYERED"})
    void everyPlanIsACompleteSolutionAtItsOwnCost(ModelKind kind) {
        for (int seed = 0; seed < 25; seed++) {
            Problem problem = RandomProblems.latency(seed, 1 + seed % 4);
            Formulation formulation = Models.export(problem.data(), kind, ArcFilter.ALL);
            BruteForce.forEachPlan(problem, plan -> {
                long[] values = formulation.encode(plan);
                assertThat(formulation.model().admits(values)).isTrue();
                assertThat(formulation.model().objective(values))
                        .isEqualTo(Scorer.score(problem, plan).cost());
                assertThat(formulation.decode(values)).isEqualTo(plan);
            });
        }
    }
}

package dev.hybrid.exact.solver;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.Loader;
import dev.hybrid.BruteForce;
import dev.hybrid.Fixtures;
import dev.hybrid.RandomProblems;
import dev.hybrid.exact.model.CircuitFormulation;
import dev.hybrid.exact.model.Formulation;
import dev.hybrid.exact.windows.WindowTightening;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.verify.Score;
import dev.hybrid.verify.Scorer;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CircuitTest {
    @ParameterizedTest
    @EnumSource(Objective.class)
    void theCircuitModelAloneAgreesWithBruteForce(Objective objective) {
        Loader.loadNativeLibraries();
        for (int seed = 0; seed < 100; seed++) {
            Problem problem = seed % 3 == 0
                    ? RandomProblems.windows(seed, 1 + seed % 5, objective)
                    : RandomProblems.any(seed, 1 + seed % 5, objective);
            Formulation formulation = new CircuitFormulation(
                    problem.data(), Fixtures.onLane(problem, lane -> new WindowTightening(problem.data(), lane)));
            long[][] hint = {new long[0]};
            BruteForce.forEachPlan(problem, plan -> {
                Score score = Scorer.score(problem, plan);
                if (score.feasible()) {
                    hint[0] = formulation.encode(plan);
                    assertThat(formulation.model().admits(hint[0]))
                            .as("%s", plan)
                            .isTrue();
                    assertThat(formulation.model().objective(hint[0])).isEqualTo(score.cost());
                }
            });
            BackendTest.Notes notes = new BackendTest.Notes();
            Job job = new Job(Backend.CP_SAT, formulation.model(), seed % 2 == 0 ? hint[0] : new long[0], 100, 1, seed);
            Backend.CP_SAT.solve(job, notes);
            assertThat(notes.bound).as("seed %d", seed).isEqualTo(BruteForce.optimum(problem));
            if (notes.values != null) {
                assertThat(Scorer.score(problem, formulation.decode(notes.values)))
                        .extracting(Score::cost, Score::violations)
                        .containsExactly(notes.bound, List.of());
            }
        }
    }
}

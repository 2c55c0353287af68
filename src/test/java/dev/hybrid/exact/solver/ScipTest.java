package dev.hybrid.exact.solver;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.Loader;
import dev.hybrid.BruteForce;
import dev.hybrid.ModelKind;
import dev.hybrid.engines.Models;
import dev.hybrid.exact.ArcFilter;
import dev.hybrid.exact.model.Formulation;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import dev.hybrid.verify.Score;
import dev.hybrid.verify.Scorer;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Models on which SCIP, with its standard settings, calls the second-best plan optimal. */
class ScipTest {
    private static void assertNoFalseBound(Problem problem, int seed) {
        Loader.loadNativeLibraries();
        TreeMap<Long, Plan> plans = new TreeMap<>();
        BruteForce.forEachPlan(problem, plan -> {
            Score score = Scorer.score(problem, plan);
            if (score.feasible()) {
                plans.putIfAbsent(score.cost(), plan);
            }
        });
        Formulation formulation = Models.export(problem.data(), ModelKind.LAYERED, ArcFilter.ALL);
        long[] secondBest =
                formulation.encode(plans.higherEntry(plans.firstKey()).getValue());
        BackendTest.Notes notes = new BackendTest.Notes();
        Scip.solve(new Job(Backend.SCIP, formulation.model(), secondBest, 100, 1, seed), notes);
        assertThat(formulation.model().admits(notes.values)).isTrue();
        assertThat(notes.bound).isLessThanOrEqualTo(plans.firstKey());
    }

    @Test
    void weightsInTheThousandsGiveNoFalseBound() {
        ProblemBuilder builder = Problem.builder().countReturn(true).add(Stop.of("depot"));
        int[] weights = {4487, 2243, 1, 1, 1, 4487, 4486};
        for (int stop = 0; stop < weights.length; stop++) {
            builder.add(Stop.of("s" + stop).weight(weights[stop]));
        }
        builder.matrix(new double[][] {
            {0, 8, 89, 54, 35, 12, 60, 2},
            {97, 0, 91, 86, 41, 44, 15, 11},
            {51, 12, 0, 84, 18, 99, 24, 52},
            {90, 9, 46, 0, 5, 90, 33, 2},
            {47, 75, 37, 50, 0, 70, 74, 57},
            {90, 77, 83, 56, 24, 0, 25, 80},
            {88, 61, 71, 4, 60, 99, 0, 64},
            {33, 47, 95, 11, 72, 68, 6, 0}
        });
        assertNoFalseBound(builder.build(), 669);
    }

    @Test
    void loadsInTheMillionsGiveNoFalseBound() {
        ProblemBuilder builder = Problem.builder().countReturn(true).add(Stop.of("depot"));
        int[] demands = {6_239_339, 6_239_341, 2, 6_239_340, 1};
        for (int stop = 0; stop < demands.length; stop++) {
            builder.add(Stop.of("s" + stop).demand(demands[stop]));
        }
        builder.matrix(new double[][] {
            {0, 0, 2, 4, 3, 2},
            {1, 0, 4, 3, 4, 4},
            {3, 3, 0, 4, 1, 1},
            {2, 1, 2, 0, 4, 0},
            {3, 3, 3, 2, 0, 2},
            {0, 2, 0, 4, 3, 0}
        });
        assertNoFalseBound(builder.vehicles(2).capacity(18_718_020).build(), 524);
    }
}

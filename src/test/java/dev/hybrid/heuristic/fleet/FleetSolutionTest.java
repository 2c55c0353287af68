package dev.hybrid.heuristic.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.RandomFleet;
import dev.hybrid.RandomProblems;
import dev.hybrid.heuristic.route.ProblemData;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.verify.Score;
import dev.hybrid.verify.Scorer;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FleetSolutionTest {
    @ParameterizedTest
    @EnumSource(Objective.class)
    void afterEveryStepTheSummariesSayWhatARecomputationDoes(Objective objective) {
        for (int seed = 0; seed < 120; seed++) {
            Problem problem = seed < 40
                    ? RandomProblems.any(seed, 2 + seed % 9, objective)
                    : new RandomFleet(seed, 2 + seed % 9, objective).problem;
            SplittableRandom random = new SplittableRandom(seed);
            CostEvaluator pricing = new CostEvaluator(new ProblemData(problem), false);
            FleetSolution fleet = new FleetSolution(pricing);
            Ruin ruin = new Ruin(fleet, random);
            Recreate recreate = new Recreate(fleet, random);
            LocalMoves moves = new LocalMoves(fleet);
            VehicleMoves vehicles = new VehicleMoves(fleet, random);
            recreate.construct(() -> true);
            for (int step = 0; step < 40; step++) {
                fleet.commit();
                Plan before = fleet.plan();
                int stop = 1 + random.nextInt(problem.customers());
                ruin.around(stop);
                recreate.reinsert(ruin.removed, ruin.count, ruin.leader);
                moves.shake(stop, random);
                Route route = fleet.routes[Math.max(0, fleet.routeOf[stop])];
                if (route.size > 0 && step % 3 == 0) {
                    vehicles.shake(route);
                }
                double score = fleet.score();
                moves.improve(stop);
                vehicles.improve(route);
                assertThat(fleet.score()).isLessThanOrEqualTo(score + 1e-9 * Math.abs(score));
                assertAgrees(problem, fleet);
                if (step % 2 == 0) {
                    fleet.rollBack();
                    assertThat(fleet.plan()).isEqualTo(before);
                    assertAgrees(problem, fleet);
                }
            }
        }
    }

    private static void assertAgrees(Problem problem, FleetSolution fleet) {
        Score score = Scorer.score(problem, fleet.plan());
        if (problem.isRich() && fleet.driven) {
            // The search may miss the best timing, but what it finds is one.
            assertThat(!fleet.isFeasible() || score.feasible()).isTrue();
            assertThat(!fleet.isFeasible() || problem.objective().isBottleneck() || fleet.cost() >= score.cost())
                    .isTrue();
            return;
        }
        assertThat(fleet.isFeasible()).isEqualTo(score.feasible());
        if (score.feasible() && !problem.objective().isBottleneck()) {
            assertThat(fleet.cost()).isEqualTo(score.cost());
        }
    }
}

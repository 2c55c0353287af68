package dev.hybrid.exact.windows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.BruteForce;
import dev.hybrid.Fixtures;
import dev.hybrid.RandomProblems;
import dev.hybrid.Scripted;
import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Engine.Role;
import dev.hybrid.portfolio.Scheduler;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import dev.hybrid.verify.Scorer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WindowDpTest {
    private static List<Plan> feasiblePlans(Problem problem) {
        List<Plan> plans = new ArrayList<>();
        BruteForce.forEachPlan(problem, plans::add);
        plans.removeIf(plan -> !Scorer.score(problem, plan).feasible());
        return plans;
    }

    /** With delays, a sweep knows too little of duration to be sure of a proof. */
    private static void assertRight(Problem problem, Result result, boolean mustProve, int seed) {
        BigDecimal optimum = BruteForce.value(problem);
        assertThat(result.warnings()).as("seed %d", seed).isEmpty();
        if (mustProve || result.proof() != null) {
            assertThat(result.objective()).as("seed %d", seed).isEqualTo(optimum);
            assertThat(result.proof()).as("seed %d", seed).isEqualTo(Proof.CERTIFIED);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LATENCY", "COST", "MAKESPAN", "DURATION", "SLACK"})
    void agreesWithBruteForceOnFeasibleAndInfeasibleProblems(Objective objective) {
        int infeasible = 0;
        for (int seed = 0; seed < 200; seed++) {
            Problem problem = RandomProblems.windows(seed, 1 + seed % 7, objective);
            Result result = Fixtures.run(problem, new WindowDp(problem.data(), Role.NAMED, MemoryLimit.standard()));
            assertRight(
                    problem,
                    result,
                    objective != Objective.DURATION || problem.data().delayBudget() == 0,
                    seed);
            infeasible += result.conflict().isEmpty() ? 0 : 1;
        }
        assertThat(infeasible).isBetween(20, 150);
    }

    @ParameterizedTest
    @EnumSource(names = {"COST", "MAKESPAN", "DURATION", "SLACK"})
    void thePathBoundAloneIsRightFromAnyStart(Objective objective) {
        int proven = 0;
        for (int seed = 0; seed < 150; seed++) {
            Problem problem = RandomProblems.windows(seed, 3 + seed % 5, objective);
            List<Plan> plans = feasiblePlans(problem);
            if (!plans.isEmpty()) {
                Engine engine = new Scripted(
                        "dp",
                        Role.NAMED,
                        lane -> new WindowProof(problem.data(), lane, MemoryLimit.standard()).pathBoundProves());
                Result result = Scheduler.solve(
                        problem, List.of(engine), Fixtures.settings().startingFrom(plans.get(seed % plans.size())));
                assertRight(problem, result, false, seed);
                proven += result.proof() == null ? 0 : 1;
            }
        }
        assertThat(proven).isGreaterThan(40);
    }

    @Test
    void preprocessingKeepsEveryFeasiblePlan() {
        int dropped = 0;
        for (int seed = 0; seed < 200; seed++) {
            Problem problem = RandomProblems.windows(seed, 2 + seed % 5, Objective.COST);
            WindowTightening made = Fixtures.onLane(problem, lane -> new WindowTightening(problem.data(), lane));
            dropped += made.isPossible(1, 2) ? 0 : 1;
            for (Plan plan : feasiblePlans(problem)) {
                long time = 0;
                int previous = 0;
                for (int stop : plan.route(0)) {
                    time = Math.max(
                            problem.data().open(stop), time + problem.data().leg(previous, stop));
                    assertThat(made.isPossible(previous, stop)).isTrue();
                    assertThat(time).isBetween(made.earliest(stop), made.latest(stop));
                    previous = stop;
                }
                assertThat(made.isPossible(previous, problem.data().end())).isTrue();
            }
        }
        assertThat(dropped).isGreaterThan(20);
    }
}

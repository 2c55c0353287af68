package dev.hybrid.heuristic.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.Exact;
import dev.hybrid.Fixtures;
import dev.hybrid.RandomGoods;
import dev.hybrid.Solver;
import dev.hybrid.problem.Load;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.Vehicle;
import dev.hybrid.result.Result;
import dev.hybrid.verify.Scorer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FleetSearchTest {
    private static final int SEEDS = Integer.getInteger("search.seeds", 96);

    private static Solver search() {
        return Fixtures.solver().exact(Exact.NONE).threads(1).iterations(1_000);
    }

    @Test
    void underTheRulesOnGoodsItMostlyFindsTheOptimum() {
        List<String> missed = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomGoods goods = new RandomGoods(seed, 2 + seed / 6 % 4);
            Result result = search().solve(goods.problem);
            assertThat(result.warnings()).as("seed %d", seed).isEmpty();
            long cost = result.objective() == null
                    ? RandomGoods.INFEASIBLE
                    : Scorer.score(goods.problem, result.plan()).cost();
            if (cost != goods.optimum()) {
                missed.add("seed " + seed + ": " + result.plan() + " for " + goods.bestPlan());
            }
        }

        assertThat(missed).hasSizeLessThanOrEqualTo(SEEDS / 40);
    }

    @Test
    void aStartIsPutInOrderAndCompleted() {
        ProblemBuilder builder = Problem.builder().objective(Objective.COST);
        List<String> ids = List.of("depot", "a", "b", "c", "pickup", "delivery");
        ids.forEach(id -> builder.add(Stop.of(id).at(ids.indexOf(id), 0).demand(id.length() == 1 ? 1 : 0)));
        Problem problem = builder.shipment("pickup", "delivery", Load.of(1))
                .fleet(List.of(
                        Vehicle.of("van").capacity(2).reloads(List.of("depot")).first(List.of("b"))))
                .build();
        List<String> start = List.of("a", "depot", "depot", "gone", "delivery", "c", "b", "pickup", "depot");

        Plan plan = Replanning.adapt(problem.data(), List.of(start), new int[] {0}, () -> true);

        assertThat(plan.ids(problem).get(0))
                .startsWith("b", "a", "depot")
                .containsSubsequence("pickup", "delivery")
                .hasSize(6);
        assertThat(Scorer.score(problem, plan).violations()).isEmpty();
    }

    @Test
    void withPenaltiesThatDwarfTheCostsAFarStopIsServedToo() {
        ProblemBuilder builder =
                Problem.builder().objective(Objective.COST).add(Stop.of("depot").at(0, 0));
        for (int stop = 1; stop <= 12; stop++) {
            builder.add(Stop.of("near" + stop).at(stop, 0).demand(1).penalty(1e7));
        }
        builder.add(Stop.of("far").at(5_000, 0).demand(1).penalty(1e7));
        builder.add(Stop.of("heavy").at(1, 1).demand(20).penalty(1e7));

        Result result = search().solve(builder.capacity(13).build());

        assertThat(result.objective()).isEqualByComparingTo("10010000");
    }
}

package dev.hybrid.heuristic.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hybrid.RandomFleet;
import dev.hybrid.RandomProblems;
import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.model.Feature;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.verify.Score;
import dev.hybrid.verify.Scorer;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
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
            CostEvaluator evaluator = new CostEvaluator(new SearchData(problem.data()), Aim.VALUE);
            FleetSolution fleet = new FleetSolution(evaluator);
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
                recreate.reinsert(ruin.removed, ruin.count, ruin.leader, Double.POSITIVE_INFINITY);
                moves.shake(stop, random);
                Route route = fleet.routes[Math.max(0, fleet.routeOf[stop])];
                if (route.size > 0 && step % 3 == 0) {
                    vehicles.shake(route);
                }
                double rise = fleet.rise();
                moves.improve(stop);
                vehicles.improve(route);
                assertThat(fleet.rise())
                        .isLessThanOrEqualTo(
                                rise + 1e-9 * (evaluator.scale.unit + Math.abs(rise) + Math.abs(score(fleet))));
                assertAgrees(problem, fleet);
                if (step % 2 == 0) {
                    fleet.rollBack();
                    assertThat(fleet.plan()).isEqualTo(before);
                    assertAgrees(problem, fleet);
                }
            }
        }
    }

    private static double score(FleetSolution fleet) {
        return Arrays.stream(fleet.routes).mapToDouble(route -> route.score).sum();
    }

    @Test
    void lanesThatWalkTogetherKeepOnePlanWhateverTheOrderOfTheirSteps() {
        int refused = 0;
        for (int seed = 0; seed < 300; seed++) {
            Objective objective = Objective.values()[seed / 2 % Objective.values().length];
            Problem problem = seed % 2 == 0
                    ? RandomProblems.any(seed, 2 + seed % 9, objective)
                    : new RandomFleet(seed, 2 + seed % 9, objective).problem;
            SplittableRandom random = new SplittableRandom(seed);
            SearchData data = new SearchData(problem.data());
            List<FleetSolution> fleets = Stream.generate(() -> new FleetSolution(new CostEvaluator(data, Aim.VALUE)))
                    .limit(3)
                    .toList();
            List<SearchStep> steps =
                    fleets.stream().map(fleet -> new SearchStep(fleet, random)).toList();
            steps.get(0).recreate.construct(() -> true);
            fleets.get(0).commit();
            SharedWalk walk = new SharedWalk(fleets.get(0));
            List<SharedWalk.Follower> lanes =
                    fleets.stream().map(fleet -> walk.new Follower(fleet)).toList();
            lanes.forEach(SharedWalk.Follower::catchUp);
            for (int step = 0; step < 30; step++) {
                int lane = random.nextInt(3);
                if (steps.get(lane).take(random.nextInt(3) == 0 ? 0 : Double.POSITIVE_INFINITY)
                        && lanes.get(lane).publish()) {
                    fleets.get(lane).commit();
                } else {
                    fleets.get(lane).rollBack();
                    refused++;
                }
                lanes.get(random.nextInt(3)).catchUp();
                fleets.forEach(fleet -> assertAgrees(problem, fleet));
            }
            lanes.forEach(SharedWalk.Follower::catchUp);
            assertThat(fleets)
                    .map(FleetSolution::plan)
                    .containsOnly(fleets.get(0).plan());
        }
        assertThat(refused).isBetween(100, 8_000);
    }

    private static void assertAgrees(Problem problem, FleetSolution fleet) {
        FleetSolution fresh = new FleetSolution(fleet.evaluator);
        fresh.load(fleet.plan());
        assertThat(score(fleet)).isCloseTo(score(fresh), within(1e-9 * (1 + Math.abs(score(fresh)))));
        Score score = Scorer.score(problem, fleet.plan());
        if (fleet.evaluator.traits.simulated && fleet.evaluator.traits.intricate
                || problem.data().has(Feature.PRICES) && fleet.evaluator.traits.simulated) {
            // The search may miss the best timing, but what it finds is one.
            assertThat(!fleet.isFeasible() || score.feasible()).isTrue();
            assertThat(!fleet.isFeasible()
                            || problem.objective().criterion().isBottleneck()
                            || fleet.cost() >= score.cost())
                    .isTrue();
            return;
        }
        assertThat(fleet.isFeasible()).isEqualTo(score.feasible());
        if (score.feasible() && !problem.objective().criterion().isBottleneck()) {
            assertThat(fleet.cost()).isEqualTo(score.cost());
        }
    }
}

package dev.hybrid.heuristic.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hybrid.RandomGoods;
import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.model.VehicleType;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.verify.Score;
import dev.hybrid.verify.Scorer;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds what the search believes under the rules on goods against recomputations and against the scorer. */
class SearchStepTest {
    private static final int SEEDS = Integer.getInteger("search.seeds", 60);

    private static FleetSolution constructed(Problem problem, SplittableRandom random) {
        FleetSolution fleet = new FleetSolution(new CostEvaluator(new SearchData(problem.data()), Aim.VALUE));
        fleet.evaluator.prices.set(random.nextBoolean() ? AnnealingChain.FIRM : 0.1);
        fleet.load(Plan.of());
        new Recreate(fleet, random).construct(() -> true);
        fleet.commit();
        return fleet;
    }

    private static double score(FleetSolution fleet) {
        return Arrays.stream(fleet.routes).mapToDouble(route -> route.score).sum();
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void afterEveryStepAndRollBackTheRoutesAreWhatTheScorerSays(Objective objective) {
        int feasible = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Problem problem = new RandomGoods(seed, 2 + seed % 13, objective).problem;
            SplittableRandom random = new SplittableRandom(seed);
            FleetSolution fleet = constructed(problem, random);
            SearchStep step = new SearchStep(fleet, random);
            for (int count = 0; count < 30; count++) {
                Plan before = fleet.plan();
                step.take(Double.POSITIVE_INFINITY);
                assertAgrees(problem, fleet, seed);
                feasible += fleet.isFeasible() ? 1 : 0;
                if (random.nextBoolean()) {
                    fleet.commit();
                } else {
                    fleet.rollBack();
                    assertThat(fleet.plan()).isEqualTo(before);
                }
            }
        }
        assertThat(feasible).isBetween(5 * SEEDS, 29 * SEEDS);
    }

    /** The search takes all breaks between the first and the last, though a route may be spared one of those. */
    private static boolean hasNestedBreaks(Problem problem) {
        return problem.data().types().stream()
                .map(VehicleType::breaks)
                .anyMatch(breaks -> IntStream.range(1, breaks.size())
                        .anyMatch(at -> breaks.get(at).sparedBy()
                                        < breaks.get(at - 1).sparedBy()
                                || breaks.get(at).lapse() < breaks.get(at - 1).lapse()));
    }

    private static void assertAgrees(Problem problem, FleetSolution fleet, int seed) {
        FleetSolution fresh = new FleetSolution(fleet.evaluator);
        fresh.load(fleet.plan());
        assertThat(fresh.plan()).as("seed %d", seed).isEqualTo(fleet.plan());
        assertThat(score(fleet)).as("seed %d", seed).isCloseTo(score(fresh), within(1e-6));
        Score score = Scorer.score(problem, fleet.plan());
        boolean exact = !fleet.evaluator.traits.simulated;
        if ((exact && !hasNestedBreaks(problem)) || fleet.isFeasible()) {
            assertThat(fleet.isFeasible())
                    .as("seed %d: %s %s", seed, fleet.plan(), score.violations())
                    .isEqualTo(score.feasible());
        }
        if (fleet.isFeasible() && !problem.data().objective().isBottleneck()) {
            // A simulation may miss the best timetable, but what it finds is one.
            assertThat(fleet.cost()).as("seed %d", seed).isBetween(score.cost(), exact ? score.cost() : Long.MAX_VALUE);
        }
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void anInsertionThatBreaksNoLimitRaisesTheScoreByWhatItPromised(Objective objective) {
        int checked = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            FleetSolution fleet = constructed(new RandomGoods(seed, 3 + seed % 12, objective).problem, random);
            Ruin ruin = new Ruin(fleet, random);
            Insertion insertion = new Insertion(fleet, random);
            for (int round = 0; round < 10; round++) {
                ruin.removeStrings(1 + random.nextInt(fleet.evaluator.problem.customers()));
                for (int request : Arrays.copyOf(ruin.removed, ruin.count)) {
                    fleet.commit();
                    boolean kept = fleet.broken() == 0;
                    insertion.insert(request, false, Double.POSITIVE_INFINITY);
                    if (kept && fleet.routeOf[request] >= 0 && fleet.broken() == 0) {
                        assertThat(fleet.rise()).as("seed %d", seed).isCloseTo(insertion.best.rise, within(1e-6));
                        checked++;
                    }
                }
            }
        }
        assertThat(checked).isGreaterThan(5 * SEEDS);
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void anExchangeOfTailsGainsWhatItPromised(Objective objective) {
        int gains = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Problem problem = new RandomGoods(seed, 6 + seed % 9, objective).problem;
            FleetSolution fleet = constructed(problem, random);
            LocalMoves moves = new LocalMoves(fleet);
            for (int round = 0; round < 40; round++) {
                Route one = fleet.routes[random.nextInt(Math.max(1, fleet.used))];
                Route other = fleet.routes[random.nextInt(Math.max(1, fleet.used))];
                int keep = random.nextInt(one.size + 1);
                int otherKeep = random.nextInt(other.size + 1);
                if (one.index != other.index
                        && one.size * other.size > 0
                        && moves.mayExchange(one, keep, other, otherKeep)) {
                    double promised = moves.tailExchangeRise(one, keep, other, otherKeep);
                    moves.exchangeTails(one, keep, other, otherKeep);
                    if (promised < 0) {
                        assertThat(fleet.rise()).as("seed %d", seed).isCloseTo(promised, within(1e-6));
                        gains++;
                    }
                    assertAgrees(problem, fleet, seed);
                    fleet.commit();
                }
            }
        }
        assertThat(gains).isGreaterThan(SEEDS);
    }

    @Test
    void emptyingRoutesBreaksNoLimitAndEndsWithFewer() {
        int emptied = 0;
        for (int seed = 0; seed < 2 * SEEDS; seed++) {
            Problem problem = new RandomGoods(seed, 8 + seed % 7, Objective.COST).problem;
            SplittableRandom random = new SplittableRandom(seed);
            FleetSolution fleet = constructed(problem, random);
            RouteElimination elimination = new RouteElimination(fleet, random);
            int routes = fleet.routeCount();
            if (fleet.isFeasible() && elimination.emptyRoute()) {
                for (int step = 0; step < 50 && elimination.absentCount() > 0; step++) {
                    elimination.step();
                }
                assertThat(fleet.broken()).as("seed %d", seed).isZero();
                assertThat(fleet.routeCount()).isLessThan(routes);
                if (elimination.absentCount() == 0) {
                    assertThat(Scorer.score(problem, fleet.plan()).violations()).isEmpty();
                    emptied++;
                }
            }
        }
        assertThat(emptied).isGreaterThan(SEEDS / 20);
    }
}

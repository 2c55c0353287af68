package dev.hybrid.heuristic.published.prize;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.heuristic.Shuffle;
import dev.hybrid.heuristic.published.Parameters;
import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.verify.Score;
import dev.hybrid.verify.Scorer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocalSearchTest {
    private Problem problem;

    private static final int SEEDS = 100;

    private static PrizeSolution start(SearchData data, SplittableRandom random) {
        return new Split(data, 3).optimal(Shuffle.range(1, data.end, random));
    }

    private RemoveAndRepair repair(SearchData data, SplittableRandom random) {
        MsIls.Tuning tuning = MsIls.Tuning.of(problem.data(), new Parameters(Map.of()));
        return new RemoveAndRepair(new BestInsertion(data, tuning, random, () -> true), tuning, random, () -> true);
    }

    private long prize(SearchData data, PrizeSolution solution) {
        Score score = Scorer.score(problem, solution.plan());
        assertThat(score).isEqualTo(new Score(-solution.prize(), score.travel(), List.of()));
        return -score.cost();
    }

    private static long length(SearchData data, int[] customers) {
        long length = 0;
        for (int at = 0; at <= customers.length && customers.length > 0; at++) {
            length += data.problem.leg(
                    at == 0 ? 0 : customers[at - 1], at == customers.length ? data.end : customers[at]);
        }
        return length;
    }

    private static long length(SearchData data, PrizeSolution solution) {
        return solution.routes().stream()
                .mapToLong(route -> length(data, route.customers))
                .sum();
    }

    @ParameterizedTest
    @ValueSource(strings = {"shift", "swap", "random", "sequential", "parallel"})
    void aMoveForPrizeGainsWhatARecomputationSays(String name) {
        int moves = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            problem = PrizeProblems.random(seed, 20);
            SearchData data = new SearchData(problem.data());
            SplittableRandom random = new SplittableRandom(seed);
            PrizeSolution before = start(data, random);
            GiantTourMoves tourMoves = new GiantTourMoves(new Split(data, 3), random, () -> true);
            PrizeSolution after = switch (name) {
                case "shift" -> tourMoves.shift(before);
                case "swap" -> tourMoves.swap(before);
                case "random" -> repair(data, random).atRandom(before);
                case "sequential" -> repair(data, random).sequential(before);
                default -> repair(data, random).parallel(before);
            };
            if (after != null) {
                assertThat(prize(data, after)).isGreaterThan(prize(data, before));
                moves++;
            }
        }
        assertThat(moves).isGreaterThan(SEEDS / 5);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aMoveForTravelSavesSomeAndKeepsThePrize(boolean withinRoutes) {
        int moves = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            problem = PrizeProblems.random(seed, 20);
            SearchData data = new SearchData(problem.data());
            RouteMoves routeMoves = new RouteMoves(data, () -> true);
            PrizeSolution before = start(data, new SplittableRandom(seed));
            PrizeSolution after = withinRoutes ? routeMoves.orOpt(before) : routeMoves.twoOptStar(before);
            if (after != null) {
                assertThat(length(data, after)).isLessThan(length(data, before));
                assertThat(prize(data, after)).isEqualTo(prize(data, before));
                moves++;
            }
        }
        assertThat(moves).isGreaterThan(SEEDS / 5);
    }

    @Test
    void theCheckOfAnOrOptMoveAgreesWithDrivingTheRoute() {
        for (int seed = 0; seed < SEEDS; seed++) {
            problem = PrizeProblems.random(seed, 20);
            SearchData data = new SearchData(problem.data());
            PrizeRoute route = start(data, new SplittableRandom(seed)).routes().get(0);
            for (int from = 1; from <= route.size(); from++) {
                for (int last = from; last <= route.size(); last++) {
                    for (int after = 0; after <= route.size(); after++) {
                        if (after < from - 1 || after > last) {
                            List<Integer> moved = new ArrayList<>(
                                    IntStream.of(route.customers).boxed().toList());
                            int count = last - from + 1;
                            Collections.rotate(
                                    moved.subList(Math.min(from - 1, after), Math.max(last, after)),
                                    after < from ? count : -count);
                            Plan plan = Plan.of(
                                    moved.stream().mapToInt(Integer::intValue).toArray());
                            assertThat(route.allowsMove(from, last, after))
                                    .isEqualTo(Scorer.score(problem, plan).feasible());
                        }
                    }
                }
            }
        }
    }

    @Test
    void theSequentialRepairChangesOneRoute() {
        for (int seed = 0; seed < SEEDS; seed++) {
            problem = PrizeProblems.random(seed, 20);
            SearchData data = new SearchData(problem.data());
            SplittableRandom random = new SplittableRandom(seed);
            PrizeSolution before = start(data, random);
            PrizeSolution after = repair(data, random).sequential(before);
            if (after != null) {
                assertThat(after.routes())
                        .filteredOn(route -> !before.routes().contains(route))
                        .hasSize(1);
            }
        }
    }

    @Test
    void theKeptInsertionsHoldTheBestOfAllAtEachStep() {
        for (int seed = 0; seed < SEEDS; seed++) {
            problem = PrizeProblems.random(seed, 20);
            SearchData data = new SearchData(problem.data());
            double[] worth = IntStream.range(0, data.end)
                    .mapToDouble(stop -> (double) data.problem.prize(stop))
                    .toArray();
            int[] customers = IntStream.range(1, data.end).toArray();
            PrizeRoute first =
                    start(data, new SplittableRandom(seed)).routes().get(0).without(0, 1 + seed % 4);
            IntStream.of(first.customers).forEach(customer -> worth[customer] = 0);
            Candidates candidates = new Candidates(data);
            candidates.reset(new PrizeSolution(List.of(first)));
            FeasibleInsertions insertions = new FeasibleInsertions(first, candidates, stop -> worth[stop]);
            for (int step = 0; step < customers.length; step++) {
                double least = Double.POSITIVE_INFINITY;
                for (int customer : customers) {
                    for (int after = 0; after <= insertions.route().size() && worth[customer] > 0; after++) {
                        long shift = insertions.route().shift(customer, after);
                        least = shift == PrizeRoute.BLOCKED ? least : Math.min(least, (double) shift / worth[customer]);
                    }
                }
                assertThat(insertions.leastRatio()).isEqualTo(least);
                if (Double.isFinite(least)) {
                    worth[insertions.bestCustomer()] = 0;
                    if (step % 3 == 1) {
                        insertions.dropBest();
                    } else {
                        insertions.insertBest();
                    }
                }
            }
        }
    }
}

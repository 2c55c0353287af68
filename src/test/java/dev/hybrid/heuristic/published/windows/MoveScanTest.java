package dev.hybrid.heuristic.published.windows;

import static dev.hybrid.heuristic.published.windows.WindowRoute.HARD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.BruteForce;
import dev.hybrid.RandomProblems;
import dev.hybrid.heuristic.Shuffle;
import dev.hybrid.heuristic.route.BalasSimonetti;
import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.verify.Score;
import dev.hybrid.verify.Scorer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MoveScanTest {
    private static final int CUSTOMERS = 8;
    private static final double PRICE = 50;

    private Problem problem;
    private SplittableRandom random;
    private CompatibleArcs arcs;
    private WindowRoute route;
    private MoveScan moves;

    private void lay(int seed, Objective objective) {
        problem = RandomProblems.windows(seed, CUSTOMERS, objective);
        random = new SplittableRandom(seed);
        SearchData data = new SearchData(problem.data());
        arcs = new CompatibleArcs(data);
        route = new WindowRoute(data);
        moves = new MoveScan(route, arcs);
        route.load(Shuffle.range(1, CUSTOMERS + 1, random));
    }

    private void scan(int kind, int at, int length) {
        switch (kind) {
            case 0 -> moves.backward(at, length, at);
            case 1 -> moves.forward(at, length);
            default -> moves.reversals(at);
        }
    }

    private double recomputed(int[] customers, double price) {
        WindowRoute fresh = new WindowRoute(route.data);
        fresh.load(customers);
        return fresh.score(price);
    }

    /** What {@link #scan} covers, without any filter, and the nearest place first. */
    private List<int[]> neighbours(int kind, int at, int length) {
        List<int[]> all = new ArrayList<>();
        int count = kind == 0 ? at - 1 : CUSTOMERS + 1 - at - (kind == 1 ? length : 1);
        for (int step = 1; step <= count; step++) {
            List<Integer> order =
                    new ArrayList<>(Arrays.stream(route.customers()).boxed().toList());
            switch (kind) {
                case 0 -> Collections.rotate(order.subList(at - 1 - step, at - 1 + length), length);
                case 1 -> Collections.rotate(order.subList(at - 1, at - 1 + length + step), -length);
                default -> Collections.reverse(order.subList(at - 1, at + step));
            }
            all.add(order.stream().mapToInt(Integer::intValue).toArray());
        }
        return all;
    }

    private boolean isMetric() {
        int end = problem.data().end();
        return IntStream.range(0, end)
                .allMatch(from -> IntStream.range(1, end)
                        .allMatch(via -> IntStream.rangeClosed(1, end)
                                .allMatch(to -> problem.data().leg(from, to)
                                        <= problem.data().leg(from, via)
                                                + problem.data().leg(via, to))));
    }

    @ParameterizedTest
    @EnumSource(names = {"COST", "MAKESPAN", "DURATION", "SLACK"})
    void theFirstGainIsTakenAndGivesTheScoreThatItPromised(Objective objective) {
        int made = 0;
        for (int seed = 0; seed < 60; seed++) {
            lay(seed, objective);
            boolean unfiltered = IntStream.range(0, problem.data().end())
                    .allMatch(from ->
                            IntStream.rangeClosed(1, problem.data().end()).allMatch(to -> arcs.contains(from, to)));
            for (int step = 0; step < 60; step++) {
                int length = 1 + random.nextInt(2);
                int at = 1 + random.nextInt(CUSTOMERS + 1 - length);
                double before = route.score(PRICE);
                int[] first = neighbours(step % 2, at, length).stream()
                        .filter(order -> recomputed(order, PRICE) < before)
                        .findFirst()
                        .orElse(route.customers());
                moves.beginFirst(PRICE);
                scan(step % 2, at, length);
                made += moves.finish() ? 1 : 0;
                assertThat(route.score(PRICE))
                        .isEqualTo(moves.bestScore())
                        .isEqualTo(recomputed(route.customers(), PRICE));
                if (unfiltered) {
                    assertThat(route.customers()).isEqualTo(first);
                }
            }
        }
        assertThat(made).isGreaterThan(200);
    }

    @ParameterizedTest
    @EnumSource(names = {"COST", "MAKESPAN", "DURATION", "SLACK"})
    void theFiltersKeepTheBestFeasibleMove(Objective objective) {
        int gains = 0;
        int waits = 0;
        for (int seed = 0; seed < 200; seed++) {
            lay(seed, objective);
            boolean metric = isMetric();
            boolean timed = objective == Objective.MAKESPAN || objective == Objective.DURATION;
            for (int step = 0; step < 60 && !problem.data().has(Feature.LENGTH_LIMIT); step++) {
                int kind = step % 3;
                int length = 1 + random.nextInt(2);
                int at = 1 + random.nextInt(CUSTOMERS + 1 - length);
                List<int[]> candidates = neighbours(kind, at, length);
                candidates.add(route.customers());
                long least = candidates.stream().mapToLong(this::verified).min().orElseThrow();
                boolean waiting = timed && kind == 0 && (route.waits(at) || route.waits(at + length - 1));
                waits += waiting && metric && route.isFeasible() ? 1 : 0;
                moves.beginBest();
                scan(kind, at, length);
                gains += moves.finish() ? 1 : 0;
                assertThat(route.score(HARD)).isEqualTo(moves.bestScore());
                assertThat(route.isFeasible()).isEqualTo(verified(route.customers()) < ProblemData.UNLIMITED);
                if (metric || !waiting) {
                    assertThat(verified(route.customers())).as("seed %d", seed).isEqualTo(least);
                }
                if (!route.isFeasible()) {
                    new OrOptDescent(route, arcs, () -> true).run(PRICE);
                }
            }
        }
        assertThat(gains).isGreaterThan(40);
        assertThat(waits > 20).isEqualTo(objective == Objective.MAKESPAN || objective == Objective.DURATION);
    }

    private long verified(int[] customers) {
        Score score = Scorer.score(problem, Plan.of(customers));
        return score.feasible() ? score.cost() : ProblemData.UNLIMITED;
    }

    @Test
    void thePreprocessingLosesNoFeasiblePlan() {
        int excluded = 0;
        for (int seed = 0; seed < 200; seed++) {
            problem = RandomProblems.windows(seed, 5, Objective.COST);
            arcs = new CompatibleArcs(new SearchData(problem.data()));
            List<int[]> plans = new ArrayList<>();
            BruteForce.forEachPlan(problem, plan -> plans.add(plan.route(0)));
            for (int[] order : plans) {
                boolean kept = arcs.contains(0, order[0])
                        && arcs.contains(order[4], problem.data().end());
                for (int at = 1; at < order.length; at++) {
                    kept &= arcs.contains(order[at - 1], order[at]);
                    for (int earlier = 0; earlier < at; earlier++) {
                        kept &= !arcs.mustPrecede(order[at], order[earlier]);
                    }
                }
                excluded += kept ? 0 : 1;
                assertThat(kept || verified(order) == ProblemData.UNLIMITED).isTrue();
            }
        }
        assertThat(excluded).isGreaterThan(1000);
    }

    @ParameterizedTest
    @EnumSource(names = {"COST", "MAKESPAN", "DURATION", "SLACK"})
    void theRepairFindsTheBestFeasiblePlace(Objective objective) {
        int feasible = 0;
        for (int seed = 0; seed < 150; seed++) {
            lay(seed, objective);
            new OrOptDescent(route, arcs, () -> true).run(PRICE);
            DestroyAndRepair repair = new DestroyAndRepair(route, arcs, random, () -> true);
            for (int at = 1; at <= CUSTOMERS && !problem.data().has(Feature.LENGTH_LIMIT); at++) {
                List<int[]> candidates = neighbours(0, at, 1);
                candidates.addAll(neighbours(1, at, 1));
                candidates.add(route.customers());
                long least = candidates.stream().mapToLong(this::verified).min().orElseThrow();
                int customer = route.stops[at];
                route.remove(at);
                repair.insert(customer, HARD);
                assertThat(verified(route.customers())).as("seed %d", seed).isEqualTo(least);
                feasible += route.isFeasible() ? 1 : 0;
            }
        }
        assertThat(feasible).isGreaterThan(200);
    }

    @ParameterizedTest
    @EnumSource(names = {"COST", "MAKESPAN", "DURATION", "SLACK"})
    void aDeepEnoughReorderingFindsTheOptimum(Objective objective) {
        for (int seed = 0; seed < 60; seed++) {
            Problem problem = RandomProblems.windows(seed, 5, objective);
            long optimum = BruteForce.optimum(problem);
            BruteForce.forEachPlan(problem, plan -> {
                if (BalasSimonetti.CAPABILITY.accepts(problem.data())
                        && Scorer.score(problem, plan).feasible()) {
                    int[] best = new BalasSimonetti(new SearchData(problem.data()), 5).best(plan.route(0), () -> true);
                    assertThat(Scorer.score(problem, Plan.of(best)).cost()).isEqualTo(optimum);
                }
            });
        }
    }
}

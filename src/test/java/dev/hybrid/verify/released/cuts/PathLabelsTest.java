package dev.hybrid.verify.released.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.FleetProblems;
import dev.hybrid.PricedRoutes;
import dev.hybrid.PricedRoutes.Route;
import dev.hybrid.SubsetOptimum;
import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate.Labels;
import dev.hybrid.result.Certificate.Prices;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import dev.hybrid.verify.released.cuts.PathLabels.Pruning;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever the prices, grain, middle and ng-sets, no real route below the limit is lost. */
class PathLabelsTest {
    private static final int SEEDS = Integer.getInteger("hybrid.seeds", 60);
    private static final int SCALE = 3;

    @ParameterizedTest
    @EnumSource
    void everyRealRouteBelowTheLimitKeepsItsArcsAndIsListed(Objective objective) throws InvalidCertificate {
        // Few problems tell whether waiting is rounded and compared rightly.
        int seeds = objective == Objective.DURATION ? 11 * SEEDS : SEEDS;
        int finished = 0;
        for (int seed = 0; seed < seeds; seed++) {
            try {
                finished += check(seed, FleetProblems.any(seed, 4 + seed % 3, objective)) ? 1 : 0;
            } catch (UnfinishedReplay e) {
                // A cycle of negative cost takes no grain, and the ng-sets allow it.
            }
        }
        assertThat(finished).isGreaterThan(seeds / 2);
    }

    private static boolean check(int seed, Problem problem) throws InvalidCertificate, UnfinishedReplay {
        Random random = new Random(new Random(seed).nextLong());
        long optimum = SubsetOptimum.of(problem);
        if (optimum == ProblemData.UNLIMITED) {
            return false;
        }
        long aim = optimum + 1 + random.nextInt(2) * random.nextLong(1 + Math.abs(optimum));
        long size = problem.objective().criterion().isBottleneck()
                ? 2
                : 2 * SCALE * Math.abs(optimum) / problem.customers();
        Prices prices = PricedRoutes.draw(random, problem, size);
        List<Route> routes = PricedRoutes.all(problem, aim, SCALE, prices);
        if (routes.isEmpty()) {
            return false;
        }
        long limit = routes.get(random.nextInt(Math.min(routes.size(), 20))).reduced() + 1;
        RouteRules rules = new RouteRules(problem.data(), SCALE, aim);
        ReducedCosts costs = new ReducedCosts(rules, prices, List.of());
        Labels labels = labels(random, problem);
        int[] asked = {0};
        ReplayLimits limits = new ReplayLimits(() -> asked[0]++ < 5_000);

        RelaxedGraph graph = new RelaxedGraph(costs, labels, rules.arcs());
        long span = graph.timed ? graph.horizon : rules.capacity;
        long middle = random.nextLong(span + 1) >> random.nextInt(3);
        Pruning halfway = rules.byRate
                ? null
                : new Pruning(new PathLabels(graph, false, null, span - middle, limits), middle, limit);
        PathLabels first = new PathLabels(graph, !rules.byRate, halfway, Long.MAX_VALUE, limits);
        assertThat(first.least())
                .as("seed %d", seed)
                .isLessThanOrEqualTo(routes.get(0).reduced());
        PathLabels second = new PathLabels(graph, rules.byRate, new Pruning(first, -1, limit), Long.MAX_VALUE, limits);
        RelaxedGraph left = new RelaxedGraph(costs, labels, second.completed);
        List<RouteList.Route> list = new RouteList(left, rules.byRate ? first : second, limit).routes(limits);
        for (Route route : routes) {
            int[] stops = route.stops();
            for (int at = 0; at <= stops.length && route.reduced() < limit; at++) {
                int arc = rules.arc(at == 0 ? 0 : stops[at - 1], at == stops.length ? rules.end : stops[at]);
                assertThat(second.completed.get(arc)).as("seed %d", seed).isTrue();
            }
            if (route.listed() < limit) {
                assertThat(list)
                        .as("seed %d", seed)
                        .anyMatch(each ->
                                Arrays.equals(each.customers(), route.customers()) && each.cost() <= route.cost());
            }
        }
        return true;
    }

    private static Labels labels(Random random, Problem problem) {
        int[][] ngSets = Stream.generate(() -> PricedRoutes.customers(random, problem))
                .limit(problem.data().end() + 1)
                .toArray(int[][]::new);
        long longest = Math.min(problem.data().longestLeg(), 4 * problem.data().leg(0, 1));
        long grain = random.nextInt(3) == 0 ? 1 : 1 + random.nextLong(1 + longest / 4);
        return new Labels(0, grain, random.nextBoolean(), 0, ngSets);
    }
}

package dev.hybrid.exact.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.Fixtures;
import dev.hybrid.FleetProblems;
import dev.hybrid.PricedRoutes;
import dev.hybrid.PricedRoutes.Route;
import dev.hybrid.SubsetOptimum;
import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever the duals, grain and ng-sets, pricing, fixing and listing lose no real route. */
class PricerTest {
    private static final int SEEDS = Integer.getInteger("hybrid.seeds", 60);
    private static final long PATIENCE = 300_000;

    @ParameterizedTest
    @EnumSource
    void everyRealRouteBelowTheLimitKeepsItsArcsAndIsListed(Objective objective) {
        // Few problems tell whether waiting is rounded rightly.
        int seeds = objective == Objective.DURATION ? 6 * SEEDS : SEEDS;
        // The pricer only asks its lane whether to go on, so one lane serves all problems.
        Object finished = Fixtures.onLane(Fixtures.uniform(3, 1), lane -> {
            try {
                return IntStream.range(0, seeds)
                                .filter(seed -> check(seed, FleetProblems.any(seed, 4 + seed % 3, objective), lane))
                                .count()
                        > seeds / 2;
            } catch (AssertionError | RuntimeException e) {
                return e;
            }
        });
        assertThat(finished).isEqualTo(true);
    }

    private static boolean check(int seed, Problem problem, Lane lane) {
        Random random = new Random(new Random(seed).nextLong());
        long optimum = SubsetOptimum.of(problem);
        if (optimum == Problem.UNLIMITED) {
            return false;
        }
        long aim = optimum + 1 + random.nextInt(2) * random.nextLong(1 + Math.abs(optimum));
        RoutingModel model = new RoutingModel(problem, aim, optimum);
        Duals duals = duals(model, PricedRoutes.draw(random, problem, (long) (2 * model.unit * (double) model.scale)));
        List<Route> routes = PricedRoutes.all(problem, aim, model.scale, duals.certificate(false));
        long grain = model.byRate || random.nextInt(3) == 0 ? 1 : 1 + random.nextLong(1 + problem.leg(0, 1));
        Relaxation relaxation = new Relaxation(
                new Resources(model, grain, random.nextBoolean()),
                NgNeighbours.nearest(model, 1 + random.nextInt(5)),
                ArcSet.all(model));
        Pricer pricer = new Pricer(lane, MemoryLimit.standard());
        Pricer.Priced priced;
        try {
            priced = pricer.price(relaxation, duals, Pricer.EXACT, 1, PATIENCE);
        } catch (FreeCycle e) {
            return false;
        }
        if (priced == null || routes.isEmpty()) {
            return false;
        }
        assertThat(priced.least())
                .as("seed %d", seed)
                .isLessThanOrEqualTo(routes.get(0).reduced());
        long limit = routes.get(random.nextInt(Math.min(routes.size(), 20))).reduced() + 1;
        Pricer.Fixed fixed = pricer.fix(relaxation, duals, limit, PATIENCE);
        if (fixed == null) {
            return false;
        }
        List<RouteColumn> list =
                new RouteListing(relaxation.with(fixed.arcs()), duals, fixed.endings(), limit).run(PATIENCE, lane);
        routes.stream().filter(route -> route.reduced() < limit).forEach(route -> {
            assertThat(fixed.arcs().carries(route.stops())).as("seed %d", seed).isTrue();
            assertThat(route.listed() >= limit || list.stream().anyMatch(column -> standsFor(column, route)))
                    .as("seed %d", seed)
                    .isTrue();
        });
        return true;
    }

    private static boolean standsFor(RouteColumn column, Route route) {
        return Arrays.equals(IntStream.of(column.stops()).sorted().toArray(), route.customers())
                && column.cost() <= route.cost();
    }

    private static Duals duals(RoutingModel model, Certificate.Prices prices) {
        List<Cut> cuts = new ArrayList<>();
        List<Long> point =
                new ArrayList<>(Arrays.stream(prices.multipliers()).boxed().toList());
        for (Certificate.Cut cut : prices.capacityCuts()) {
            cuts.add(CapacitySeparation.cut(model, cut.stops()));
            point.add(cut.price());
        }
        for (Certificate.Cut row : prices.subsetRows()) {
            Cut cut = Cut.of(Cut.Kind.SUBSET, row.stops(), row.stops().length / 2, model.end);
            IntStream.of(row.memory()).forEach(stop -> cut.memory()[stop] = true);
            cuts.add(cut);
            point.add(-row.price());
        }
        double unit = model.unit * (double) model.scale;
        return new Duals(
                model, cuts, point.stream().mapToDouble(price -> price / unit).toArray());
    }
}

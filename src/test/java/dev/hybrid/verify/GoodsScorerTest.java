package dev.hybrid.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.RandomGoods;
import dev.hybrid.model.Feature;
import dev.hybrid.model.FeatureGroup;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.VehicleType;
import dev.hybrid.problem.Plan;
import dev.hybrid.result.StatedTiming;
import dev.hybrid.result.Timetable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The scorer against brute force, on random mixes of all rules. */
class GoodsScorerTest {
    private static final int SEEDS = 360;

    /** Mostly with the vehicle's first stops and with whole shipments, so that many are feasible. */
    private static int[] route(ProblemData problem, VehicleType type, Random random) {
        List<Integer> stops = new ArrayList<>();
        Arrays.stream(type.firstStops()).filter(stop -> random.nextInt(12) > 0).forEach(stops::add);
        random.ints(1 + random.nextInt(5), 1, problem.end()).forEach(stops::add);
        for (int at = 0; at < stops.size(); at++) {
            var request = problem.request(stops.get(at));
            if (request.isShipment() && random.nextInt(12) > 0) {
                stops.set(at, stops.subList(0, at).contains(request.first()) ? request.second() : request.first());
                if (!stops.subList(at, stops.size()).contains(request.second())) {
                    stops.add(request.second());
                }
            }
        }
        int[] reloads = type.reloads();
        return stops.stream()
                .distinct()
                .flatMapToInt(stop -> reloads.length > 0 && random.nextInt(stop.equals(stops.get(0)) ? 30 : 3) == 0
                        ? IntStream.of(reloads[random.nextInt(reloads.length)], stop)
                        : IntStream.of(stop))
                .toArray();
    }

    @Test
    void eachRouteGetsItsBestTimingOrANamedViolation() {
        Set<Feature> inFeasibleRoutes = EnumSet.noneOf(Feature.class);
        int feasible = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomGoods day = new RandomGoods(seed, 6);
            ProblemData problem = day.problem.data();
            Random random = new Random(seed);
            for (int trial = 0; trial < 10; trial++) {
                int vehicle = random.nextInt(problem.vehicles());
                int[] route = route(problem, problem.typeOf(vehicle), random);
                long cost = Scorer.cost(problem, problem.typeOf(vehicle), route).orElse(RandomGoods.INFEASIBLE);
                String name = "seed " + seed + ", vehicle " + vehicle + ", " + Arrays.toString(route);
                assertThat(cost).as(name).isEqualTo(day.cost(vehicle, route));
                Plan plan = Plan.driven(new int[][] {route}, new int[] {vehicle});
                assertThat(Scorer.score(day.problem, plan).violations().stream()
                                .anyMatch(line -> line.startsWith("Route 1")))
                        .as(name)
                        .isEqualTo(cost == RandomGoods.INFEASIBLE);
                if (cost < RandomGoods.INFEASIBLE) {
                    feasible++;
                    inFeasibleRoutes.addAll(problem.features());
                    assertThat(Scorer.simulate(problem, plan, 0).end())
                            .as(name)
                            .isLessThanOrEqualTo(problem.network().horizon());
                }
            }
        }
        assertThat(feasible).isBetween(2 * SEEDS, 8 * SEEDS);
        assertThat(inFeasibleRoutes).containsAll(FeatureGroup.GOODS.features());
    }

    @Test
    void theBestPlanHasItsCostAndItsScheduleStands() {
        int feasible = 0;
        for (int seed = 0; seed < SEEDS / 4; seed++) {
            RandomGoods day = new RandomGoods(seed, 4);
            long optimum = day.optimum();
            if (optimum < RandomGoods.INFEASIBLE) {
                feasible++;
                Plan plan = day.bestPlan();
                Score score = Scorer.score(day.problem, plan);
                assertThat(score.violations()).as("seed %d", seed).isEmpty();
                assertThat(score.cost()).as("seed %d", seed).isEqualTo(optimum);
                assertThat(day.problem.objective().criterion().isBottleneck()
                                || optimum <= day.problem.data().tariff().ceiling())
                        .isTrue();
                assertThat(Scorer.isFeasibleAsTyped(day.problem, plan)).isTrue();
                List<Timetable> schedule = Scorer.schedule(day.problem, plan);
                for (int index = 0; index < schedule.size(); index++) {
                    Timetable route = schedule.get(index);
                    StatedTiming timing = new StatedTiming(
                            route.departure(),
                            route.breaks().stream().map(rest -> rest.after()).toList());
                    assertThat(StatedSchedule.of(day.problem, plan, Map.of(index, timing), 0))
                            .isEqualTo(new StatedSchedule(schedule, List.of()));
                }
            }
        }
        assertThat(feasible).isGreaterThan(SEEDS / 8);
    }
}

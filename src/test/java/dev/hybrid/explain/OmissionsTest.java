package dev.hybrid.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.RandomGoods;
import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.Vehicle;
import dev.hybrid.result.Omission;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class OmissionsTest {
    private static final int SEEDS = Integer.getInteger("hybrid.seeds", 400);

    /** Marks the customers of each feasible route that begins so. */
    private static void markServable(RandomGoods day, int vehicle, int[] route, BitSet servable) {
        ProblemData problem = day.problem.data();
        if (route.length > 0 && day.cost(vehicle, route) < RandomGoods.INFEASIBLE) {
            Arrays.stream(route).forEach(servable::set);
        }
        IntStream.range(1, problem.end())
                .filter(next -> Arrays.stream(route).noneMatch(stop -> stop == next))
                .forEach(next -> {
                    markServable(day, vehicle, longer(route, next), servable);
                    for (int reload :
                            route.length == 0 ? route : problem.typeOf(vehicle).reloads()) {
                        markServable(day, vehicle, longer(route, reload, next), servable);
                    }
                });
    }

    private static int[] longer(int[] route, int... more) {
        return IntStream.concat(Arrays.stream(route), Arrays.stream(more)).toArray();
    }

    @Test
    void whatIsCalledUnreachableIsOnNoRouteAndABestPlanHasNoRoomForAPrize() {
        Set<String> named = new HashSet<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomGoods day = new RandomGoods(seed, 3, Objective.PRIZE);
            ProblemData problem = day.problem.data();
            BitSet servable = new BitSet();
            IntStream.range(0, problem.vehicles()).forEach(vehicle -> markServable(day, vehicle, new int[0], servable));
            List<Omission> omissions =
                    day.optimum() < RandomGoods.INFEASIBLE ? Omissions.of(day.problem, day.bestPlan()) : List.of();
            for (Omission omission : omissions) {
                int stop = day.problem.number(omission.id());
                assertThat(omission.unreachable() && servable.get(stop))
                        .as("seed %d", seed)
                        .isFalse();
                assertThat(omission.constraint().equals("none") && problem.prize(stop) > 0)
                        .as("seed %d", seed)
                        .isFalse();
                named.add(omission.constraint());
            }
        }
        assertThat(named).contains("skills", "capacity", "stops", "travel", "distance", "windows", "break", "price");
    }

    static Stream<Arguments> causes() {
        Vehicle van = Vehicle.of("van").start("depot");
        return Stream.of(
                Arguments.of(van, 0, "none"),
                Arguments.of(van.capacity(5), 0, "capacity"),
                Arguments.of(van.capacity(5).reloads(List.of("depot")), 0, "none"),
                Arguments.of(van.capacity(5).reloads(List.of("depot")).maxDistance(39), 0, "distance"),
                Arguments.of(van.maxStops(1), 0, "stops"),
                Arguments.of(van.maxTravel(21), 0, "travel"),
                Arguments.of(van.maxDistance(21), 0, "distance"),
                Arguments.of(van.shift(0, 21).fixedCost(1), 0, "shift"),
                Arguments.of(van, 30, "release"));
    }

    /** The plan serves a, which closes at 15. Both stops are 10 from the depot and 2 apart. */
    @ParameterizedTest
    @MethodSource("causes")
    void theRuleThatLeavesNoRoomIsNamed(Vehicle van, int release, String constraint) {
        double[][] ways = {{0, 10, 10}, {10, 0, 2}, {10, 2, 0}};
        Problem problem = Problem.builder()
                .objective(Objective.PRIZE)
                .add(Stop.of("depot"))
                .add(Stop.of("a").demand(4).prize(1).window(0, 15))
                .add(Stop.of("b").demand(4).prize(1).release(release))
                .matrix(ways)
                .distances(ways)
                .fleet(List.of(van))
                .build();
        assertThat(Omissions.of(problem, Plan.of(new int[] {1})))
                .extracting(omission -> omission.id() + " " + omission.unreachable() + " " + omission.constraint())
                .containsExactly("b false " + constraint);
    }
}

package dev.hybrid.heuristic.published.tabu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.RandomProblems;
import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.verify.Score;
import dev.hybrid.verify.Scorer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NeighbourhoodsTest {
    private static final int LONGEST_STRING = 3;

    private static long cost(Problem problem, PrefixSumRoute[] plan) {
        Score score = Scorer.score(
                problem,
                Plan.of(Arrays.stream(plan).map(PrefixSumRoute::customers).toArray(int[][]::new)));
        assertThat(score.violations()).isEmpty();
        return score.cost();
    }

    /** The least cost of the plan and of its neighbours, each of which is built and driven. */
    private static long cheapestNeighbour(
            Problem problem, SearchData data, Neighbourhoods.Kind kind, PrefixSumRoute[] plan) {
        long least = cost(problem, plan);
        for (int one = 0; one < plan.length; one++) {
            for (int other = 0; other < plan.length; other++) {
                for (int at = 1; at <= plan[one].size; at++) {
                    for (int place = 1; place <= plan[other].size + 1; place++) {
                        for (int count = 1; count <= plan[one].size; count++) {
                            List<List<Integer>> routes = Arrays.stream(plan)
                                    .<List<Integer>>map(route -> new ArrayList<>(
                                            IntStream.of(route.stops).boxed().toList()))
                                    .toList();
                            boolean moved = one == other
                                    ? moveWithin(kind, routes.get(one), at, place, count)
                                    : count == 1 && moveBetween(kind, routes.get(one), at, routes.get(other), place);
                            least = moved ? Math.min(least, cost(problem, built(data, routes))) : least;
                        }
                    }
                }
            }
        }
        return least;
    }

    private static PrefixSumRoute[] built(SearchData data, List<List<Integer>> routes) {
        return routes.stream()
                .map(route -> new PrefixSumRoute(
                        data, route.stream().mapToInt(Integer::intValue).toArray()))
                .toArray(PrefixSumRoute[]::new);
    }

    /** Changes the stops from one index to before another; a string of this many goes from their front to their end. */
    private static boolean moveWithin(Neighbourhoods.Kind kind, List<Integer> route, int from, int to, int count) {
        if (from + count >= to) {
            return false;
        }
        List<Integer> part = route.subList(from, to);
        switch (kind) {
            case SWAP -> Collections.swap(part, 0, part.size() - 1);
            case TWO_OPT -> Collections.reverse(part);
            default -> Collections.rotate(part, -count);
        }
        return switch (kind) {
            case SWAP_ADJACENT -> part.size() == 2;
            case REMOVE_INSERT -> count == 1 && to == route.size() - 1;
            case SWAP, TWO_OPT, OR -> true;
            case MOVE_FORWARD -> count <= LONGEST_STRING;
            case MOVE_BACKWARD -> part.size() - count <= LONGEST_STRING;
            case SWAP_ROUTES, INSERT_ROUTES -> false;
        };
    }

    private static boolean moveBetween(
            Neighbourhoods.Kind kind, List<Integer> one, int at, List<Integer> other, int place) {
        if (kind == Neighbourhoods.Kind.INSERT_ROUTES) {
            other.add(place, one.remove(at));
            return true;
        }
        one.set(at, other.set(place, one.get(at)));
        return kind == Neighbourhoods.Kind.SWAP_ROUTES && place < other.size() - 1;
    }

    @ParameterizedTest
    @EnumSource(Neighbourhoods.Kind.class)
    void eachMoveIsTheBestOfItsKindAndGainsWhatARecomputationSays(Neighbourhoods.Kind kind) {
        int moves = 0;
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed * 31L);
            Problem problem = RandomProblems.withEnd(
                            random, 10, stop -> stop.weight(random.nextInt(4)).service(random.nextInt(4)))
                    .vehicles(3)
                    .countReturn(seed % 2 == 0)
                    .build();
            SearchData data = new SearchData(problem.data());
            PrefixSumRoute[] plan = {
                new PrefixSumRoute(data, new int[] {0, 1, 2, 3, 4, 5, 6, 7, 11}),
                new PrefixSumRoute(data, new int[] {0, 8, 9, 10, 11}),
                new PrefixSumRoute(data, new int[] {0, 11})
            };
            Neighbourhoods neighbourhoods = new Neighbourhoods(data, LONGEST_STRING, () -> true);
            for (Neighbourhoods.Move move = neighbourhoods.best(kind, plan);
                    move != null;
                    move = neighbourhoods.best(kind, plan)) {
                assertThat(move.change()).isNegative().isEqualTo((double)
                        (cost(problem, move.routes()) - cost(problem, plan)));
                assertThat(cost(problem, move.routes())).isEqualTo(cheapestNeighbour(problem, data, kind, plan));
                plan = move.routes();
                moves++;
            }
            assertThat(cheapestNeighbour(problem, data, kind, plan)).isEqualTo(cost(problem, plan));
        }
        assertThat(moves).isGreaterThan(8);
    }
}

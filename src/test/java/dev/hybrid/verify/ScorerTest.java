package dev.hybrid.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Rounding;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.Vehicle;
import dev.hybrid.result.Visit;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScorerTest {
    private static final Plan IN_ORDER = Plan.of(new int[] {1, 2});

    /** The depot at 0, then stops at 3 and at 7 along a line. */
    private static ProblemBuilder line(Stop depot, Stop near, Stop far) {
        return Problem.builder()
                .rounding(Rounding.NEAREST)
                .add(depot.at(0, 0))
                .add(near.at(3, 0))
                .add(far.at(7, 0));
    }

    private static ProblemBuilder line() {
        return line(
                Stop.of("d"),
                Stop.of("a").weight(2).service(1).demand(4),
                Stop.of("b").service(5).demand(4));
    }

    @Test
    void latencyIsWeightedAndMayCountTheEnd() {
        assertThat(Scorer.score(line().build(), IN_ORDER).cost()).isEqualTo(2 * 3 + 8);
        assertThat(Scorer.score(line().countReturn(true).build(), IN_ORDER).cost())
                .isEqualTo(14 + 20);
        assertThat(Scorer.score(line().countReturn(true).open(true).build(), IN_ORDER)
                        .cost())
                .isEqualTo(14 + 13);
    }

    @Test
    void timeCountsFromTheDepotsOpeningAndAnEarlyVehicleWaits() {
        Problem problem = line(Stop.of("d").window(100, 200), Stop.of("a").window(110, 120), Stop.of("b"))
                .build();
        assertThat(Scorer.score(problem, IN_ORDER).cost()).isEqualTo(10 + 14);
        Visit first = Scorer.schedule(problem, IN_ORDER).get(0).visits().get(0);
        assertThat(first.arrival() + " " + first.waiting() + " " + first.start() + " " + first.slack())
                .isEqualTo("103 7 110 17");
    }

    @Test
    void listsEachViolation() {
        Problem problem = line().capacity(7).maxLength(19).build();
        assertThat(Scorer.score(problem, IN_ORDER).violations())
                .containsExactly(
                        "Route 1 carries 8, over the capacity of 7.",
                        "Route 1 has a length of 20, over the limit of 19.");
        assertThat(Scorer.score(problem, Plan.of(new int[] {1, 0, 9}, new int[] {1}))
                        .violations())
                .containsExactly(
                        "The plan has 2 routes for 1 vehicle.",
                        "\"d\" is no customer, but stands inside a route.",
                        "There is no stop number 9.",
                        "Stop \"a\" is visited more than once.",
                        "Stop \"b\" is not visited.");
    }

    @Test
    void lateIsLateByOneTick() {
        Problem problem = line(
                        Stop.of("d").window(0, 13.999),
                        Stop.of("a"),
                        Stop.of("b").window(0, 7))
                .build();
        assertThat(Scorer.score(problem, IN_ORDER).violations())
                .containsExactly("Route 1 reaches \"d\" at 14, late by 0.001: it closes at 13.999.");
    }

    @Test
    void theNumbersOfVehiclesAndStopsEndWhereTheyShould() {
        Problem problem = line().build();
        for (int vehicle : new int[] {-1, 1}) {
            assertThat(Scorer.score(problem, Plan.driven(new int[][] {{1, 2}}, new int[] {vehicle}))
                            .violations())
                    .containsExactly("Route 1 has a vehicle that is not in the fleet.");
        }
        assertThat(Scorer.score(problem, Plan.of(new int[] {1, 2, 4})).violations())
                .containsExactly("There is no stop number 4.");
        assertThat(Scorer.score(line().vehicles(2).build(), Plan.driven(new int[][] {{1}, {2}}, new int[] {1, 1}))
                        .violations())
                .containsExactly("Vehicle \"2\" has more than one route.");
    }

    @Test
    void goodsMustBeReleasedBeforeThePlaceToReloadCloses() {
        for (int release : new int[] {20, 21}) {
            Problem problem = line(Stop.of("d"), Stop.of("a"), Stop.of("b").release(release))
                    .add(Stop.of("store").at(5, 0).window(0, 20))
                    .fleet(List.of(Vehicle.of("van").reloads(List.of("store"))))
                    .build();
            int[] route = {1, problem.numberInRoute("store"), 2};
            assertThat(Scorer.isFeasible(problem.data(), problem.data().typeOf(0), route))
                    .isEqualTo(release == 20);
            assertThat(Scorer.score(problem, Plan.of(route)).feasible()).isEqualTo(release == 20);
        }
    }
}

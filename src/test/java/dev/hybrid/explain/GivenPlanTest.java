package dev.hybrid.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.hybrid.Hybrid;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.Vehicle;
import dev.hybrid.result.Result;
import dev.hybrid.result.Status;
import dev.hybrid.result.Violation;
import java.util.List;
import org.junit.jupiter.api.Test;

class GivenPlanTest {
    private final Problem problem = Problem.builder()
            .add(Stop.of("depot").at(0, 0))
            .add(Stop.of("a").at(10, 0).window(0, 15))
            .add(Stop.of("b").at(20, 0))
            .fleet(List.of(Vehicle.of("ana"), Vehicle.of("ben")))
            .objective(Objective.COST)
            .build();

    @Test
    void aPlanThatKeepsTheRulesIsFeasible() {
        Result result = Hybrid.time(problem, List.of(List.of("a", "b")), List.of("ben"));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.objective()).isEqualByComparingTo("40");
        assertThat(result.vehicles()).containsExactly("ben");
    }

    @Test
    void aLateStopHasItsTimeAndItsViolation() {
        Result result = Hybrid.time(problem, List.of(List.of("b", "a")), List.of("ana"));
        assertThat(result.statusName()).isEqualTo("violated");
        assertThat(result.schedule().get(0).visits().get(1).arrival()).isEqualByComparingTo("30");
        assertThat(result.violations("ana", "a")).singleElement().asString().contains("late by 15");
    }

    @Test
    void unknownRepeatedAndMissingStopsAreNamed() {
        Result result = Hybrid.time(problem, List.of(List.of("a", "x", "a")), List.of());
        assertThat(result.routes()).containsExactly(List.of("a"));
        assertThat(result.violations())
                .extracting(Violation::vehicle, Violation::stop)
                .containsExactly(tuple(null, "x"), tuple("ana", "a"), tuple(null, "b"));
    }

    @Test
    void aRouteWithoutAVehicleIsRefused() {
        assertThatThrownBy(() -> Hybrid.time(problem, List.of(List.of("a", "b")), List.of("eve")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("eve");
    }
}

package dev.hybrid.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Rounding;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.Vehicle;
import dev.hybrid.result.StatedTiming;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each route here goes out along a line, ten a leg, and does not return. */
class BestTimingTest {
    private static final Vehicle VAN = Vehicle.of("van").returns(false);
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private static Stop at(int place) {
        return Stop.of("s" + place).at(10 * place, 0);
    }

    private static Problem line(Objective objective, Vehicle van, Stop... customers) {
        ProblemBuilder builder = Problem.builder()
                .objective(objective)
                .rounding(Rounding.NEAREST)
                .add(at(0));
        List.of(customers).forEach(builder::add);
        return builder.fleet(List.of(van)).build();
    }

    private static Plan inOrder(Problem problem) {
        return Plan.of(IntStream.rangeClosed(1, problem.customers()).toArray());
    }

    /** The departure, the end, and the leg of each break that is taken. */
    private static String timing(Problem problem) {
        RouteSimulation best = Scorer.simulate(problem.data(), inOrder(problem), 0);
        assertThat(best.isFeasible()).isTrue();
        return problem.data().wording().clock(best.departure()) + "-"
                + problem.data().wording().clock(best.end())
                + IntStream.of(best.breakLegs)
                        .filter(leg -> leg != RouteSimulation.NOT_TAKEN)
                        .boxed()
                        .toList();
    }

    @Test
    void aRouteLeavesAtOnceUnlessItsDurationCounts() {
        Stop[] stops = {at(1).window(0, 40), at(2).window(100, 200)};
        assertThat(timing(line(Objective.COST, VAN, stops))).isEqualTo("0-100[]");
        assertThat(timing(line(Objective.DURATION, VAN, stops))).isEqualTo("30-100[]");
        assertThat(timing(line(Objective.LATENCY, VAN.maxDuration(85), stops))).isEqualTo("15-100[]");
    }

    @Test
    void itLeavesLaterOnlyWhileTheLatenessCostsLessThanTheWaiting() {
        Stop second = at(2).window(100, 200);
        assertThat(timing(line(Objective.DURATION, VAN, at(1).window(0, 40).latePrice(2), second)))
                .isEqualTo("30-100[]");
        assertThat(timing(line(Objective.DURATION, VAN, at(1).window(0, 40).latePrice(0.5), second)))
                .isEqualTo("80-100[]");
    }

    @Test
    void aLaterWindowCanMakeTheRouteShorter() {
        Stop twice = at(1).windows(new double[][] {{0, 20}, {120, 130}});
        assertThat(timing(line(Objective.DURATION, VAN, twice, at(2).window(100, 200))))
                .isEqualTo("110-130[]");
    }

    @Test
    void aBreakGoesWhereTheVehicleWouldWaitAndElseAsLateAsItCan() {
        Vehicle van = VAN.breakWithin(0, 60, 15);
        assertThat(timing(line(Objective.COST, van, at(1).window(40, NEVER), at(2), at(3).service(20))))
                .isEqualTo("0-80[1]");
        assertThat(timing(line(Objective.COST, van, at(1), at(2), at(3).service(50))))
                .isEqualTo("0-95[3]");
    }

    @Test
    void aRouteThatEndsBeforeItsBreakOrLeavesAfterItTakesNone() {
        Vehicle van = VAN.breakWithin(25, 25, 15);
        assertThat(timing(line(Objective.COST, van, at(1), at(2)))).isEqualTo("0-20[]");
        assertThat(timing(line(Objective.DURATION, van, at(1), at(2), at(3)))).isEqualTo("40-70[]");
    }

    @Test
    void theLongestRouteIsTimedWithoutTryingEachDeparture() {
        int size = Problem.MAX_STOPS - 1;
        Stop[] waiting = IntStream.rangeClosed(1, size)
                .mapToObj(place -> at(place).window(11 * place, NEVER))
                .toArray(Stop[]::new);
        assertThat(timing(line(Objective.DURATION, VAN, waiting))).isEqualTo(size + "-" + 11 * size + "[]");
        Stop[] free =
                IntStream.rangeClosed(1, size).mapToObj(place -> at(place)).toArray(Stop[]::new);
        assertThat(timing(line(Objective.DURATION, VAN.breakWithin(1000, 200_000, 30), free)))
                .isEqualTo("200000-" + (200_000 + 10 * size) + "[]");
    }

    private static StatedSchedule stated(Problem problem, int departure, Integer... breaksAfter) {
        StatedTiming timing = new StatedTiming(BigDecimal.valueOf(departure), List.of(breaksAfter));
        return StatedSchedule.of(problem, inOrder(problem), Map.of(0, timing), 0);
    }

    @Test
    void aStatedTimingStandsIfItIsFeasibleAndAsGood() {
        Stop[] stops = {at(1), at(2).window(0, 50), at(3).service(50)};
        Problem problem = line(Objective.COST, VAN.breakWithin(0, 60, 15), stops);
        StatedSchedule other = stated(problem, 5, 0);
        assertThat(other.violations()).isEmpty();
        assertThat(other.timetables().get(0).end()).isEqualByComparingTo("100");
        assertThat(stated(problem, 5).violations()).singleElement().asString().contains("works through its break");
        assertThat(stated(problem, 20, 0).violations())
                .singleElement()
                .asString()
                .contains("\"s2\" at 55, late by 5");
        assertThat(stated(problem, 5, 3).violations())
                .singleElement()
                .asString()
                .contains("on that leg");
        assertThat(stated(line(Objective.LATENCY, VAN.breakWithin(0, 60, 15), stops), 0, 0)
                        .violations())
                .singleElement()
                .asString()
                .contains("is worse");
    }

    @Test
    void aStatedBreakBeginsAfterTheServiceAndTheBreakBeforeIt() {
        Stop[] stops = {at(1).service(5), at(2).service(90)};
        Problem problem = line(Objective.COST, VAN.addBreak(0, 20, 7).addBreak(0, 25, 1), stops);
        assertThat(stated(problem, 3, 1, 1).violations()).isEmpty();
        assertThat(stated(problem, 4, 1, 1).violations())
                .singleElement()
                .asString()
                .contains("on that leg its break of 1,");
        assertThat(stated(problem, 3, 0, 1).violations()).isEmpty();
        assertThat(stated(problem, 4, 0, 1).violations())
                .singleElement()
                .asString()
                .contains("on that leg");
    }

    @Test
    void aStatedTimingKeepsTheShiftTheLongestDurationAndTheLegsThatThereAre() {
        Stop late = at(1).window(50, 60);
        assertThat(stated(line(Objective.COST, VAN.maxDuration(30), late), 20).violations())
                .isEmpty();
        assertThat(stated(line(Objective.COST, VAN.maxDuration(30), late), 19).violations())
                .singleElement()
                .asString()
                .contains("takes 31");
        assertThat(stated(line(Objective.COST, VAN.shift(5, 99), late), 5).violations())
                .isEmpty();
        assertThat(stated(line(Objective.COST, VAN.shift(5, 99), late), 4).violations())
                .singleElement()
                .asString()
                .contains("cannot before 5");
        assertThat(stated(line(Objective.COST, VAN.shift(5, 99), late), 0).violations())
                .hasSize(1);
        assertThat(stated(line(Objective.COST, VAN.breakWithin(0, 99, 1), late), 0, 1)
                        .violations())
                .singleElement()
                .asString()
                .contains("on that leg");
    }

    @Test
    void aStatedBreakMayBeAnyOfTheVehiclesAndNoneMayBeLeftOut() {
        Stop[] stops = {at(1), at(2).service(20)};
        Problem firstDue = line(Objective.COST, VAN.addBreak(0, 20, 7).addBreak(30, 500, 1), stops);
        assertThat(stated(firstDue, 0).violations()).singleElement().asString().contains("works through");
        assertThat(stated(firstDue, 1, 0).timetables().get(0).end()).isEqualByComparingTo("48");
        assertThat(stated(firstDue, 15, 1).violations()).hasSize(1);
        Problem secondDue = line(Objective.COST, VAN.addBreak(0, 1, 1).addBreak(0, 20, 3), stops);
        assertThat(stated(secondDue, 2, 0).timetables().get(0).end()).isEqualByComparingTo("45");
        Problem oneDue = line(Objective.COST, VAN.breakWithin(0, 20, 7), stops);
        assertThat(stated(oneDue, 0).violations()).singleElement().asString().contains("works through");
        int horizon = (int) oneDue.timeUnit().value(oneDue.data().horizon()).doubleValue();
        assertThat(stated(oneDue, horizon, 0).violations()).hasSize(1);
    }
}

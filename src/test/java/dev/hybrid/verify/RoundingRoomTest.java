package dev.hybrid.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.problem.Load;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.Vehicle;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * No number here fits into ticks. So each leg may be two ticks short, with its service, and a clock two ticks off, and
 * two more for each break. A limit or an amount may be one tick off.
 */
class RoundingRoomTest {
    private static final double ODD = Math.sqrt(2);
    private static final double TICK = 1e-6;
    private static final double[][] LEGS = {{0, ODD}, {ODD, 0}};
    private static final Vehicle VAN = Vehicle.of("van");
    private static final Stop SHOP = Stop.of("shop").service(ODD).demand(ODD);

    private static ProblemBuilder trip(Vehicle van, Stop shop) {
        return Problem.builder()
                .objective(Objective.COST)
                .add(Stop.of("depot"))
                .add(shop)
                .matrix(LEGS)
                .distances(LEGS)
                .fleet(List.of(van));
    }

    /** For how many ticks of a limit the route keeps it, but perhaps not as typed. It does once they are over. */
    private static long doubtful(double needed, DoubleFunction<ProblemBuilder> withLimit) {
        String verdicts = IntStream.range(-8, 16)
                .mapToObj(ticks -> withLimit.apply(needed + ticks * TICK).build())
                .map(problem -> {
                    Plan plan = Plan.of(
                            IntStream.rangeClosed(1, problem.customers()).toArray());
                    return !Scorer.score(problem, plan).feasible()
                            ? "-"
                            : Scorer.isFeasibleAsTyped(problem, plan) ? "+" : "?";
                })
                .reduce("", String::concat);
        assertThat(verdicts).matches("-+\\?+\\++");
        assertThat(verdicts.indexOf('+')).isGreaterThanOrEqualTo(8);
        return verdicts.indexOf('+') - verdicts.indexOf('?');
    }

    @Test
    void eachLimitOnTimeNeedsRoomForTheLegsUpToIt() {
        assertThat(doubtful(ODD, limit -> trip(VAN, SHOP.window(0, limit)))).isEqualTo(2 + 2 + 1);
        assertThat(doubtful(3 * ODD, limit -> trip(VAN.shift(0, limit), SHOP))).isEqualTo(2 + 4 + 1);
        assertThat(doubtful(3 * ODD, limit -> trip(VAN.maxDuration(limit), SHOP)))
                .isEqualTo(2 + 4 + 1);
        assertThat(doubtful(3 * ODD, limit -> trip(VAN, SHOP).maxLength(limit))).isEqualTo(2 + 4);
        assertThat(doubtful(2 * ODD, limit -> trip(VAN.maxTravel(limit), SHOP))).isEqualTo(2 + 4);
    }

    @Test
    void aBreakNeedsRoomWhetherItIsTakenOrSpared() {
        Stop punctual = SHOP.window(0, 2);
        assertThat(doubtful(
                        2 * ODD, limit -> trip(VAN.addCompulsoryBreak(new double[][] {{0, limit}}, 5, null), punctual)))
                .isEqualTo(4 + 4 + 1);
        assertThat(doubtful(3 * ODD, limit -> trip(VAN.shift(0, 5).addBreak(0, limit, 5), punctual)))
                .isEqualTo(4 + 4 + 1);
    }

    @Test
    void distancesAndLoadsNeedATickForEachTerm() {
        assertThat(doubtful(2 * ODD, limit -> trip(VAN.maxDistance(limit), SHOP)))
                .isEqualTo(3);
        assertThat(doubtful(ODD, limit -> trip(VAN.capacity(limit), SHOP))).isEqualTo(2);
        assertThat(doubtful(
                        ODD, limit -> trip(VAN.addCompulsoryBreak(new double[][] {{0, 1}}, 1, Load.of(limit)), SHOP)))
                .isEqualTo(2);
        assertThat(doubtful(
                        ODD,
                        limit -> Problem.builder()
                                .add(Stop.of("depot").at(0, 0))
                                .add(Stop.of("from").at(1, 0))
                                .add(Stop.of("to").at(2, 0))
                                .shipment("from", "to", Load.of(ODD))
                                .capacity(limit)))
                .isEqualTo(2 * 3);
    }

    @Test
    void aSoftStopNeedsRoomOnlyInAWindowBeforeItsLast() {
        Plan plan = Plan.of(new int[] {1});
        Stop soft = SHOP.latePrice(1);
        assertThat(Scorer.isFeasibleAsTyped(trip(VAN, soft.window(0, ODD)).build(), plan))
                .isTrue();
        Problem twice =
                trip(VAN, soft.windows(new double[][] {{0, ODD}, {5, 6}})).build();
        assertThat(Scorer.isFeasibleAsTyped(twice, plan)).isFalse();
    }

    @Test
    void aRouteThatLeavesAtTheLastMomentHasRoomIfItCouldLeaveSooner() {
        Problem problem = Problem.builder()
                .objective(Objective.DURATION)
                .add(Stop.of("depot"))
                .add(SHOP.window(0, 9))
                .add(Stop.of("late").window(50, 60))
                .matrix(new double[][] {{0, ODD, ODD}, {ODD, 0, ODD}, {ODD, ODD, 0}})
                .build();
        assertThat(Scorer.isFeasibleAsTyped(problem, Plan.of(new int[] {1, 2}))).isTrue();
    }
}

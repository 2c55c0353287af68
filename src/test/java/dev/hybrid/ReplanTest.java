package dev.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.hybrid.problem.Load;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Rounding;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.Vehicle;
import dev.hybrid.result.Change;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import dev.hybrid.result.Status;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReplanTest {
    private static final Stop A = Stop.of("a").at(10, 0).service(5).demand(2);
    private static final Stop B = Stop.of("b").at(20, 0).service(5).demand(2);
    private static final Stop C = Stop.of("c").at(30, 0).service(5).demand(2);
    private static final Stop NEW = Stop.of("new").at(25, 0).demand(1);
    private static final Vehicle ANA = Vehicle.of("ana").capacity(6);

    private static ProblemBuilder day(List<Vehicle> fleet, Stop... stops) {
        ProblemBuilder builder =
                Problem.builder().add(Stop.of("depot").at(0, 0)).objective(Objective.COST);
        List.of(stops).forEach(builder::add);
        return builder.fleet(fleet);
    }

    private static Result morning(Vehicle ana) {
        return Hybrid.time(day(List.of(ana), A, B, C).build(), List.of(List.of("a", "b", "c")), List.of("ana"));
    }

    private static Result replan(ProblemBuilder today, Result earlier, double now, String... without) {
        Result result = Hybrid.solver().threads(2).solve(Hybrid.replan(today, earlier, now, List.of(without)));
        assertThat(result.proof()).isEqualTo(Proof.CERTIFIED);
        assertThat(result.warnings()).isEmpty();
        return result;
    }

    @Test
    void anUnchangedDayKeepsItsPlanAndItsBreak() {
        Vehicle ana = ANA.shift(0, 130).breakWithin(15, 16, 30, 100).durationCost(1);
        Result result = replan(day(List.of(ana), A, B, C), morning(ana), 50);
        assertThat(result.objective()).isEqualByComparingTo("165");
        assertThat(result.schedule()).isEqualTo(morning(ana).schedule());
        assertThat(result.changes()).isEmpty();
    }

    @Test
    void newGoodsNeedAVehicleThatHasNotLeft() {
        Result result = replan(day(List.of(ANA.capacity(9), Vehicle.of("ben")), A, B, C, NEW), morning(ANA), 12);
        assertThat(result.objective()).isEqualByComparingTo("110");
        assertThat(result.schedule().get(1).departure()).isEqualByComparingTo("12");
        assertThat(result.changes()).extracting(Change::stop, Change::to).containsExactly(tuple("new", "ben"));
        assertThat(replan(day(List.of(ANA), A, B, C, NEW), morning(ANA), 12).status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void aVehicleThatIsBackReloadsNoSoonerThanNowAndThatReloadIsFrozenInTurn() {
        Vehicle ana = ANA.reloads(List.of("depot"));
        Result noon = replan(day(List.of(ana), A, B, C, NEW), morning(ana), 100);
        assertThat(noon.routes()).containsExactly(List.of("a", "b", "c", "depot", "new"));
        assertThat(noon.schedule().get(0).visits().get(4).start()).isEqualByComparingTo("125");
        Result later = replan(day(List.of(ana), A, B, C, NEW), noon, 110);
        assertThat(later.schedule()).isEqualTo(noon.schedule());
        assertThat(later.objective()).isEqualByComparingTo("110");
    }

    @Test
    void cancelledGoodsStayOnBoardAndAServedStopStaysInThePast() {
        Stop full = Stop.of("full").at(15, 0).pickup(Load.of(5)).penalty(100);
        Result result = replan(day(List.of(ANA), B, full), morning(ANA), 12);
        assertThat(result.routes()).containsExactly(List.of("a", "b"));
        assertThat(result.objective()).isEqualByComparingTo("140");
        assertThat(result.changes())
                .extracting(Change::stop, Change::kind)
                .containsExactly(tuple("c", Change.Kind.CANCELLED));
    }

    @Test
    void aDriverWhoIsOutServesTheNextStopAndKeepsTheRestOfTheGoods() {
        Result result = replan(day(List.of(ANA, Vehicle.of("ben")), A, B, C), morning(ANA), 16, "ana");
        assertThat(result.routes()).containsExactly(List.of("a", "b"));
        assertThat(result.objective()).isEqualByComparingTo("40");
        assertThat(result.unvisited().get(0).reason()).contains("on board vehicle \"ana\"");
    }

    @Test
    void anUnchangedDayIsNeverWorseAndKeepsItsPast() {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            Stop[] stops = new Stop[6];
            Arrays.setAll(
                    stops,
                    at -> Stop.of("s" + at)
                            .at(random.nextInt(40), random.nextInt(40))
                            .service(random.nextInt(9))
                            .window(random.nextInt(60), 400)
                            .demand(random.nextInt(4)));
            List<Vehicle> fleet = List.of(
                    ANA.capacity(5).reloads(List.of("depot")),
                    Vehicle.of("ben").capacity(5).breakWithin(40, 70, 10));
            Objective objective = List.of(Objective.COST, Objective.LATENCY, Objective.DURATION, Objective.MAKESPAN)
                    .get(seed % 4);
            Result best = Hybrid.solver()
                    .threads(2)
                    .solve(day(fleet, stops)
                            .objective(objective)
                            .rounding(Rounding.NEAREST)
                            .build());
            Result again =
                    replan(day(fleet, stops).objective(objective).rounding(Rounding.NEAREST), best, 10 + 11 * seed);
            assertThat(best.status()).isEqualTo(Status.OPTIMAL);
            assertThat(again.objective()).as("seed %d", seed).isEqualByComparingTo(best.objective());
            assertThat(again.routes()).as("seed %d", seed).containsExactlyInAnyOrderElementsOf(best.routes());
        }
    }

    @Test
    void theOptimumOfAChangedDayIsTheBestOfAllPlans() {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            Stop extra = Stop.of("extra")
                    .at(random.nextInt(40), 0)
                    .pickup(Load.of(1))
                    .window(0, 150);
            Vehicle ana = ANA.capacity(9)
                    .reloads(List.of("depot"))
                    .breakWithin(30, 60, 10)
                    .durationCost(seed % 2);
            ProblemBuilder today = day(List.of(ana, Vehicle.of("ben").fixedCost(70)), A, B, C, NEW, extra)
                    .objective(seed % 3 == 0 ? Objective.LATENCY : Objective.COST);
            Result result = replan(today, morning(ANA.breakWithin(30, 60, 10, 1).shift(0, 100)), 5 + 8 * seed);
            List<String> free = List.of("b", "c", "new", "extra", "depot", "ben");
            assertThat(result.objective().doubleValue())
                    .as("seed %d", seed)
                    .isEqualTo(best(result.problem(), List.of("a"), free));
        }
    }

    /** Over all orders of the free stops. Those after "ben" are his, and the reload may be left out. */
    private static double best(Problem problem, List<String> order, List<String> free) {
        double best = Double.POSITIVE_INFINITY;
        if (List.of("depot").containsAll(free)) {
            int cut = order.indexOf("ben");
            Result timed = Hybrid.time(
                    problem,
                    List.of(order.subList(0, cut), order.subList(cut + 1, order.size())),
                    List.of("ana", "ben"));
            best = timed.violations().isEmpty() ? timed.objective().doubleValue() : best;
        }
        for (String next : free) {
            List<String> rest = free.stream().filter(id -> !id.equals(next)).toList();
            best = Math.min(
                    best,
                    best(problem, Stream.concat(order.stream(), Stream.of(next)).toList(), rest));
        }
        return best;
    }
}

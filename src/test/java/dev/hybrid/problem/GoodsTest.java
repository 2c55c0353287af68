package dev.hybrid.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hybrid.model.Feature;
import dev.hybrid.result.Timetable;
import dev.hybrid.result.Visit;
import dev.hybrid.verify.Score;
import dev.hybrid.verify.Scorer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of goods and vehicles, from the builder to the model and the timetable. */
class GoodsTest {
    private static final Stop YARD = Stop.of("yard").at(0, 0);
    private static final Stop MILL = Stop.of("mill").at(10, 0);
    private static final Stop FARM = Stop.of("farm").at(20, 0);
    private static final Vehicle VAN = Vehicle.of("van");
    private static final double NO_ROAD = Double.POSITIVE_INFINITY;
    private static final double[][] TIMES = {{0, 1, 2}, {1, 0, 1}, {2, 1, 0}};

    private static ProblemBuilder day(Vehicle van, Stop... stops) {
        ProblemBuilder builder = Problem.builder().objective(Objective.COST).fleet(List.of(van));
        List.of(stops.length == 0 ? new Stop[] {YARD, MILL, FARM} : stops).forEach(builder::add);
        return builder;
    }

    private static Plan plan(Problem problem, String... ids) {
        return Plan.of(Arrays.stream(ids).mapToInt(problem::numberInRoute).toArray());
    }

    private static Score score(Problem problem, String... ids) {
        return Scorer.score(problem, plan(problem, ids));
    }

    private static void assertRefused(ProblemBuilder builder, String words) {
        assertThatThrownBy(builder::build).isInstanceOf(InputException.class).hasMessageContaining(words);
    }

    @Test
    void aTimetableShowsTripsLoadsDistancesAndBreaks() {
        Problem problem = day(
                        VAN.capacity(Load.of("t", 1).and("m3", 2))
                                .reloads(List.of("yard"))
                                .addBreak(5, 5, 2)
                                .addBreak(40, 45, 3),
                        YARD.service(4),
                        MILL.demand(Load.of("kg", 700).and("m3", 0.5)).pickup(Load.of("m3", 2)),
                        FARM.demand(Load.of("KG", 600)).release(24))
                .build();
        assertThat(problem.dimensions()).containsExactly("kg", "m3");
        assertThat(problem.warnings()).isEmpty();
        assertThat(score(problem, "mill", "farm").violations())
                .containsExactly("Route 1 (van) carries 1300 kg, over the capacity of 1000 kg.");
        Timetable route =
                Scorer.schedule(problem, plan(problem, "mill", "yard", "farm")).get(0);
        assertThat(route.startLoads()).hasToString("[700, 0.5]");
        assertThat(route.visits())
                .map(visit -> visit.id() + " " + visit.start() + " " + visit.distance() + " " + visit.loads())
                .containsExactly("mill 12 10 [0, 2]", "yard 24 10 [600, 0]", "farm 51 20 [0, 0]");
        assertThat(route.trips())
                .map(trip -> trip.stream().map(Visit::id).toList())
                .containsExactly(List.of("mill"), List.of("farm"));
        assertThat(route.distance()).isEqualByComparingTo("60");
        assertThat(route.breaks())
                .map(rest -> rest.after() + " " + rest.start())
                .containsExactly("0 5", "2 40");
        assertThat(route.rest()).isEqualTo(route.breaks().get(0));
    }

    @Test
    void aPlaceThatIsOnlyForReloadsIsNoCustomer() {
        Problem problem = day(
                        VAN.returns(false).reloads(List.of("shed")),
                        YARD,
                        Stop.of("shed").at(15, 0),
                        MILL,
                        FARM)
                .build();
        assertThat(problem.customers()).isEqualTo(2);
        assertThat(problem.value(score(problem, "mill", "shed", "farm").cost())).isEqualByComparingTo("20");
        assertThat(score(problem, "mill", "farm", "shed").violations())
                .singleElement()
                .asString()
                .contains("serves nobody");
        assertThat(score(problem, "mill", "yard", "farm").violations())
                .singleElement()
                .asString()
                .contains("may not reload there");
    }

    @Test
    void aShipmentWaitsForItsDeliveryAndIsLeftOutWhole() {
        Problem problem = day(VAN, YARD, MILL.penalty(7), FARM)
                .objective(Objective.LATENCY)
                .shipment("farm", "mill", Load.of(1))
                .build();
        assertThat(problem.value(score(problem, "farm", "mill").cost())).isEqualByComparingTo("30");
        assertThat(score(problem, "mill", "farm").violations())
                .anyMatch(line -> line.contains("without picking up at \"farm\" before"));
        assertThat(score(problem, "farm").feasible()).isFalse();
        assertThat(score(problem).feasible()).isTrue();
        assertThat(problem.value(score(problem).cost())).isEqualByComparingTo("7");
    }

    @Test
    void onlyAProblemWithoutTheseRulesWaitsForItsEndToOpen() {
        ProblemBuilder builder = Problem.builder()
                .objective(Objective.MAKESPAN)
                .add(YARD)
                .add(MILL)
                .add(FARM)
                .add(Stop.of("home").at(30, 0).window(90, 99))
                .end("home");
        Problem plain = builder.build();
        assertThat(plain.value(score(plain, "mill", "farm").cost())).isEqualByComparingTo("90");
        Problem shipped = builder.shipment("mill", "farm", Load.of(0)).build();
        assertThat(shipped.value(score(shipped, "mill", "farm").cost())).isEqualByComparingTo("30");
    }

    @Test
    void distancesComeFromAMatrixOrElseTheCoordinates() {
        Vehicle priced = VAN.travelCost(0).distanceCost(0.25);
        Problem straight = day(priced).matrix(TIMES).build();
        assertThat(straight.value(score(straight, "mill", "farm").cost())).isEqualByComparingTo("10");
        assertThat(straight.warnings()).anyMatch(line -> line.contains("straight lines"));
        ProblemBuilder builder = day(priced).matrix(TIMES);
        builder.matrices()
                .distances(
                        MatrixDraft.STANDARD,
                        new double[][] {{0, 1500, 0}, {0, 0, 250}, {2250, 0, 0}},
                        new NamedUnit(Measure.METRE, "the reply"));
        Problem metres = builder.build();
        assertThat(metres.value(score(metres, "mill", "farm").cost())).isEqualByComparingTo("1");
        Problem globe = day(VAN, YARD, Stop.of("north").at(1, 0)).speed(50).build();
        assertThat(Scorer.schedule(globe, plan(globe, "north")).get(0).distance())
                .hasToString("222.39016");
        Stop[] unplaced = {Stop.of("yard"), Stop.of("mill"), Stop.of("farm")};
        Problem none = day(VAN, unplaced).matrix(TIMES).build();
        assertThat(Scorer.schedule(none, plan(none, "mill", "farm")).get(0).distance())
                .isNull();
        assertRefused(day(priced, unplaced).matrix(TIMES), "nothing gives the distances");
    }

    @Test
    void roundingLosesNoPlanThatKeepsItsLimitsExactly() {
        double odd = Math.sqrt(2);
        Problem problem = day(
                        VAN.maxDistance(4 * odd).capacity(Load.of("a", 2 * odd).and("b", 1)),
                        YARD,
                        Stop.of("mill").at(1, 1).demand(Load.of("b", 1.0 / 3)).pickup(Load.of("a", odd)),
                        Stop.of("farm").at(2, 2).demand(Load.of("b", 2.0 / 3)).pickup(Load.of("a", odd)))
                .build();
        assertThat(score(problem, "mill", "farm").violations()).isEmpty();
        assertThat(Scorer.isFeasibleAsTyped(problem, plan(problem, "mill", "farm")))
                .isFalse();
        assertThat(problem.loadUnit(1).perUnit()).isEqualTo(3);
    }

    @Test
    void aPaceIsExactAndOneProfileForAllIsNoFeature() {
        ProblemBuilder builder = day(VAN.profile("quick").tollCost(1)).matrix(TIMES);
        builder.matrices().paced("quick", MatrixDraft.STANDARD, 0.67);
        Problem problem = builder.build();
        assertThat(problem.data().features()).doesNotContain(Feature.PROFILES);
        assertThat(problem.value(score(problem, "mill", "farm").cost())).isEqualByComparingTo("6.68");
        assertThat(problem.tolerance().cost()).isZero();
    }

    @Test
    void aMissingRoadIsLongerThanAnyRouteWithReloads() {
        double[][] star = new double[5][5];
        Arrays.setAll(
                star,
                from -> Stream.of(0, 1, 2, 3, 4)
                        .mapToDouble(to -> from * to == 0 ? 9 : NO_ROAD)
                        .toArray());
        Problem problem = day(
                        VAN.reloads(List.of("0")),
                        Stream.of("0", "1", "2", "3", "4").map(Stop::of).toArray(Stop[]::new))
                .matrix(star)
                .build();
        Score score = score(problem, "1", "0", "2", "0", "3", "0", "4");
        assertThat(score.violations()).isEmpty();
        assertThat(score.travel())
                .isEqualTo(72)
                .isLessThanOrEqualTo(problem.data().maxLength());
    }

    @Test
    void contradictionsAreRefusedByName() {
        Load one = Load.of(1);
        assertRefused(day(VAN).shipment("mill", "mill", one), "has only one stop");
        assertRefused(day(VAN).shipment("mill", "barn", one), "\"barn\", which is not among the stops");
        assertRefused(day(VAN).shipment("yard", "mill", one), "where vehicles start, end or reload");
        assertRefused(day(VAN).shipment("mill", "farm", one).shipment("farm", "mill", one), "with another");
        assertRefused(day(VAN, YARD, MILL.release(5), FARM).shipment("mill", "farm", one), "has a release time");
        assertRefused(day(VAN.first(List.of("farm"))).shipment("mill", "farm", one), "without its pickup before it");
        assertRefused(day(VAN.first(List.of("mill", "mill"))), "Name it once");
        assertRefused(day(VAN.first(List.of("mill", "farm")).maxStops(1)), "more first stops");
        assertRefused(day(VAN, YARD, MILL.vehicles(List.of("bike"))), "\"bike\", which is not in the fleet");
        assertRefused(day(VAN.profile("bike")), "\"bike\", which has no travel times");
        assertRefused(day(VAN.reloads(List.of("mill")), YARD, MILL.demand(1), FARM), "has a load or a prize");
        assertRefused(day(VAN.addBreak(50, 60, 5).addBreak(10, 20, 5)), "in the order in which they are taken");
        assertRefused(
                day(VAN.capacity(5), YARD, MILL.demand(Load.of("kg", 1).and("m3", 1))), "there are several: kg, m3");
        assertRefused(day(VAN.capacity(Load.of("m3", 5)), YARD, MILL.demand(Load.of("kg", 1))), "which no load has");
        assertRefused(day(VAN.distanceCost(1)).objective(Objective.MAKESPAN), "one route alone decides");
        assertRefused(
                day(VAN, YARD, MILL.handling(new Handling(1, 0, Map.of(), Map.of())))
                        .objective(Objective.LATENCY),
                "Setup times");
        assertRefused(
                day(VAN).fleet(List.of(VAN, Vehicle.of("bike").profile("bike")))
                        .profile("bike", TIMES)
                        .delayFactor(1)
                        .delayBudget(5),
                "several profiles");
    }

    @Test
    void eachRuleChangesTheDigestAndWhatIsNotUsedDoesNot() {
        Vehicle priced = VAN.distanceCost(1);
        Load two = Load.of("kg", 1).and("m3", 1);
        assertThat(Stream.of(
                                day(VAN),
                                day(priced),
                                day(priced).distances(TIMES),
                                day(VAN.durationCost(1)),
                                day(VAN.maxStops(1)),
                                day(VAN.maxDistance(1)),
                                day(VAN.maxTravel(1)),
                                day(VAN.reloads(List.of("yard"))),
                                day(VAN.first(List.of("mill", "farm"))),
                                day(VAN.first(List.of("farm", "mill"))),
                                day(VAN.addBreak(1, 2, 3)),
                                day(VAN.addBreak(1, 2, 3).addBreak(4, 5, 6)),
                                day(VAN.addCompulsoryBreak(new double[][] {{1, 2}}, 3, null)),
                                day(VAN.addCompulsoryBreak(new double[][] {{1, 2}}, 3, Load.of(1))),
                                day(VAN.profile("bike")).profile("bike", TIMES),
                                day(VAN).shipment("mill", "farm", Load.of(1)),
                                day(VAN).shipment("mill", "farm", Load.of(2)),
                                day(VAN, YARD, MILL.pickup(Load.of(1)), FARM),
                                day(VAN, YARD, MILL.release(1), FARM),
                                day(VAN, YARD, MILL.vehicles(List.of("van")), FARM),
                                day(VAN, YARD, MILL.handling(new Handling(1, 0, Map.of(), Map.of())), FARM),
                                day(VAN, YARD, MILL.demand(1), FARM),
                                day(VAN, YARD, MILL.demand(two), FARM),
                                day(VAN.capacity(Load.of("m3", 1)), YARD, MILL.demand(two), FARM))
                        .map(builder -> builder.build().digest()))
                .doesNotHaveDuplicates();
        assertThat(day(VAN.capacity(Load.of("kg", 2)), YARD, MILL.demand(Load.of("kg", 1)), FARM)
                        .distances(TIMES)
                        .profile("bike", TIMES)
                        .build()
                        .digest())
                .isEqualTo(
                        day(VAN.capacity(2), YARD, MILL.demand(1), FARM).build().digest());
    }
}

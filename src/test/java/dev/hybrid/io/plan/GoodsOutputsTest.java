package dev.hybrid.io.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hybrid.Exact;
import dev.hybrid.Fixtures;
import dev.hybrid.Heuristic;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import dev.hybrid.report.PlanPage;
import dev.hybrid.report.RouteText;
import dev.hybrid.report.RulesText;
import dev.hybrid.result.Result;
import dev.hybrid.spi.EngineContext;
import dev.hybrid.spi.RoutingEngine;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** One van serves a and b on two trips, with two breaks, and takes a parcel from p to q over the reload. */
class GoodsOutputsTest {
    private static final Problem PROBLEM = Fixtures.parse("""
                    {"objective": "cost",
                     "stops": [{"id": "d", "lat": 0, "lon": 0, "service": 5}, {"id": "hub", "lat": 0.1, "lon": 0},
                        {"id": "a", "lat": 0, "lon": 0.1, "demand": {"kg": 8, "m3": 1}},
                        {"id": "p", "lat": 0, "lon": 0.2}, {"id": "q", "lat": 0, "lon": 0.3},
                        {"id": "b", "lat": 0, "lon": 0.4, "demand": {"kg": 7}}],
                     "matrix": [[0,9,9,9,9,9],[9,0,9,9,9,9],[9,9,0,9,9,9],[9,9,9,0,9,9],[9,9,9,9,0,9],[9,9,9,9,9,0]],
                     "distances": [[0,1,2,3,4,5],[1,0,1,1,1,1],[2,1,0,1,2,3],[3,1,1,0,1,2],[4,1,2,1,0,1],[5,1,3,2,1,0]],
                     "shipments": [{"pickup": "p", "delivery": "q", "amount": {"kg": 2}}],
                     "fleet": [{"id": "van", "close": 200, "capacity": {"kg": 10}, "reloads": ["d", "hub"], "breaks": [
                        {"open": 9, "close": 9, "length": 11}, {"open": 20, "close": 20, "length": 12}],
                        "first": ["a"], "maxDistance": 99}]}""").build();
    private static final List<String> ROUTE = List.of("a", "p", "d", "q", "b");
    private static final Result RESULT = solve(new Guest(Set.of()));

    /** Offers the route, and claims that it is the best. */
    private record Guest(Set<String> knownRules) implements RoutingEngine {
        @Override
        public String name() {
            return "guest";
        }

        @Override
        public void run(EngineContext context) {
            int depot = context.stop(context.reloads(0)[0]).id().equals("d") ? 0 : 1;
            context.offer(new int[] {1, 2, context.reloads(0)[depot], context.delivery(2), 4});
            context.claimBound(BigDecimal.valueOf(context.distance(0, 0, 4) + context.travel(0, 0, 4)));
        }
    }

    private static Result solve(Guest guest) {
        return Fixtures.solver()
                .heuristic(Heuristic.NONE)
                .exact(Exact.NONE)
                .engine(guest)
                .solve(PROBLEM);
    }

    private static String written(ResultFormat format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        format.write(RESULT, bytes);
        return bytes.toString(UTF_8);
    }

    @Test
    void aGuestsBoundCountsOnlyIfItKnowsEveryRule() {
        assertThat(RESULT.routes()).containsExactly(ROUTE);
        assertThat(RESULT.bound()).isNull();
        assertThat(RESULT.warnings()).anyMatch(warning -> warning.matches("guest: its bounds.*reloads.*"));
        Set<String> all =
                Set.of("shipments", "load-dimensions", "reloads", "distance-limit", "several-breaks", "first-stops");
        assertThat(solve(new Guest(all)).bound()).isEqualByComparingTo("14");
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "TOUR")
    void everyFormatReadsBackWithItsReload(ResultFormat format, @TempDir Path folder) throws IOException {
        Path path = folder.resolve("plan");
        try (OutputStream out = Files.newOutputStream(path)) {
            format.write(RESULT, out);
        }
        assertThat(new PlanFile(TextFile.read(path)).routes(PROBLEM))
                .isEqualTo(new NamedRoutes(List.of(ROUTE), List.of("van")));
    }

    @Test
    void aTourCannotHoldAReload() {
        assertThatThrownBy(() -> ResultFormat.TOUR.requireFit(PROBLEM, Path.of("a.tour")))
                .isInstanceOf(InputException.class);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "d a d b d | [[a], [b]]",
                "d a hub b d | [[a, hub, b]]",
                "vehicle,id/van,d/van,a/van,d/van,d/van,b/van,d | [[a, d, b]]",
                "vehicle,trip,position,id/van,1,1,a/van,2,1,b | [[a, d, b]]",
                "route,vehicle,id/1,van,a/1,van,hub/2,van,hub/2,van,b | [[a, hub, b]]"
            })
    void theDepotIsAReloadOnlyForANamedVehicle(String plan, String routes) {
        assertThat(new PlanFile(new TextFile("plan", plan.replace('/', '\n')))
                        .routes(PROBLEM)
                        .routes())
                .hasToString(routes);
    }

    @Test
    void theOutputsShowDistancesLoadsTripsAndBreaks() throws IOException {
        assertThat(written(ResultFormat.CSV))
                .contains("distance,total distance,load kg,load m3,trip", "reload,van,3,6,9,0,2", "end,van,5,16,,,2");
        assertThat(written(ResultFormat.GEOJSON)).contains("\"kind\":\"reload\"", "\"distance\":16", "\"trips\":2");
        assertThat(written(ResultFormat.GPX)).contains("reload; after 3 km; load 9 kg, 0 m3", "16 km; 2 trips");
        assertThat(written(ResultFormat.SOL)).contains("Distance 16");
        RouteText text = new RouteText(PROBLEM, RESULT.schedule().get(0));
        assertThat(text.totals()).contains("4 stops in 2 trips", "distance 16 km", "load up to 9 kg, 1 m3");
        assertThat(text.remarks()).last().asString().endsWith("distance 10 km, leaves with 9 kg, 0 m3.");
        assertThat(RulesText.describe(PROBLEM))
                .contains("1 shipment, reloads", "capacity 10 kg")
                .doesNotContain("skills");
        StringWriter page = new StringWriter();
        new PlanPage(RESULT).write(page);
        assertThat(page.toString()).contains("d (reload)", "pickup for q", "diamond", "Trip 2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"distance\":16 | \"distance\":15 | schedule[0].distance",
                "\"endDistance\":5 | \"endDistance\":4 | endDistance",
                "\"distance\":10 | \"distance\":11 | trips[1].distance",
                "\"load\":{\"kg\":9, | \"load\":{\"kg\":8, | stops[2].load.kg",
                "\"load\":{\"kg\":9, | \"load\":{\"lb\":9, | other dimensions",
                "\"reload\":true | \"reload\":false | stops[2].reload",
                "\"breaks\":[ | \"breaks\":[{}, | breaks has"
            })
    void aFalseStatementIsFound(String truth, String lie, String finding) throws IOException {
        String text = written(ResultFormat.JSON);
        assertThat(errors(text)).isEmpty();
        assertThat(errors(text.replace(truth, lie))).anyMatch(error -> error.contains(finding));
    }

    private static List<String> errors(String result) {
        return new PlanFile(new TextFile("result", result))
                .claim(PROBLEM)
                .details()
                .errors(RESULT.schedule(), List.of());
    }
}

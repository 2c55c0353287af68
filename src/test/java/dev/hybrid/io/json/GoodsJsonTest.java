package dev.hybrid.io.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.Fixtures;
import dev.hybrid.RandomGoods;
import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.model.Feature;
import dev.hybrid.model.FeatureGroup;
import dev.hybrid.problem.Load;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.verify.Score;
import dev.hybrid.verify.Scorer;
import java.io.IOException;
import java.io.StringWriter;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GoodsJsonTest {
    private static Problem parse(String text) {
        return Fixtures.parse(text.replace('\'', '"')).build();
    }

    private static String written(Problem problem) throws IOException {
        StringWriter text = new StringWriter();
        ProblemJsonWriter.write(problem, text, () -> true);
        return text.toString();
    }

    /** The value of a plan for the first problem in the second. */
    private static String value(Plan plan, Problem planned, Problem problem) {
        int[][] routes = plan.ids(planned).stream()
                .map(route -> route.stream().mapToInt(problem::numberInRoute).toArray())
                .toArray(int[][]::new);
        Score score = Scorer.score(
                problem,
                Plan.driven(
                        routes,
                        IntStream.range(0, routes.length).map(plan::vehicle).toArray()));
        return score.feasible() ? problem.value(score.cost()).toPlainString() : "infeasible";
    }

    @Test
    void aWrittenProblemMeetsTheSchemaAndValuesPlansAlike() throws IOException {
        Set<Feature> rules = EnumSet.copyOf(FeatureGroup.GOODS.features());
        rules.removeAll(List.of(Feature.SETUPS, Feature.TRAVEL_LIMIT));
        int compared = 0;
        for (int seed = 0; seed < 72; seed++) {
            Objective objective = Objective.values()[seed % Objective.values().length];
            RandomGoods day = new RandomGoods(seed, 3, objective, RandomGoods.someOf(rules, seed));
            String text = written(day.problem);
            assertThat(ProblemJsonTest.meetsSchema(text)).as(text).isTrue();
            if (!ProblemJsonWriter.unwritten(day.problem).isEmpty()) {
                continue;
            }
            compared++;
            Problem again = parse(text);
            for (Plan plan : List.of(day.bestPlan(), Plan.of(new int[] {3, 2, 1}), Plan.of(new int[] {1, 2, 3}))) {
                assertThat(value(plan, day.problem, again)).as(text).isEqualTo(value(plan, day.problem, day.problem));
            }
        }
        assertThat(compared).isGreaterThan(24);
    }

    @Test
    void likeVehiclesKeepTheirLimitsAndPrices() throws IOException {
        Problem problem = parse("{'stops': [{'id': 0, 'x': 0, 'y': 0}, {'id': 1, 'x': 3, 'y': 4}], 'objective': 'cost',"
                + " 'maxStops': 1, 'maxDistance': 10, 'distanceCost': 2, 'durationCost': 4}");
        String text = written(problem);
        assertThat(ProblemJsonTest.meetsSchema(text)).isTrue();
        assertThat(parse(text).rules().terms()).isEqualTo(problem.rules().terms());
        assertThat(value(Plan.of(new int[] {1}), problem, parse(text))).isEqualTo("70");
    }

    @Test
    void releasesAndBreaksMayBeClockTimesAndAPickupWeighsNothing() {
        Problem problem = parse("""
                {'stops': [{'id': 'd', 'x': 0, 'y': 0}, {'id': 1, 'x': 1, 'y': 0, 'release': '9:30', 'vehicles': [7]},
                           {'id': 'p', 'x': 2, 'y': 0}, {'id': 'q', 'x': 3, 'y': 0, 'pickup': {'KG': 2}}],
                 'shipments': [{'pickup': 'p', 'delivery': 'q', 'amount': {'t': 0.5, 'm3': 1}}],
                 'fleet': [{'id': 7, 'open': '8:00', 'capacity': {'t': 1, 'm3': null}, 'reloads': ['d'], 'breaks': [
                    {'open': '10:00', 'close': '11:00', 'length': 15},
                    {'open': '13:00', 'close': '14:00', 'length': '0:30'}]}]}""");
        assertThat(problem.dimensions()).containsExactly("kg", "m3");
        assertThat(problem.stops().get(1).release()).isEqualTo(570);
        assertThat(problem.effectiveStop(problem.number("p")).weight()).isZero();
        assertThat(problem.roster().fleet().members().get(0).capacities())
                .containsExactly(1000, Double.POSITIVE_INFINITY);
        assertThat(problem.roster().fleet().members().get(0).pauses())
                .map(pause -> pause.open() + " " + pause.length())
                .containsExactly("600.0 15.0", "780.0 30.0");
    }

    @Test
    void aResultRecordsANamedCapacityAsAFlag() throws IOException {
        String text = "{\"stops\": [{\"id\": 0, \"x\": 0, \"y\": 0}, {\"id\": 1, \"x\": 1, \"y\": 0,"
                + " \"demand\": {\"kg\": 5, \"m3\": 1}}]}";
        Problem flagged =
                Fixtures.parse(text).capacity(Load.of("kg", 900).and("m3", 6)).build();
        StringWriter result = new StringWriter();
        ResultJson.write(Fixtures.solver().solve(flagged), result);
        RecordedRules recorded = new RecordedRules(
                Json.parse(new TextFile("result", result.toString())).get("problem"));
        ProblemBuilder builder = Fixtures.parse(text);
        recorded.configure(builder);
        assertThat(builder.build().rules()).isEqualTo(flagged.rules());
        assertThat(recorded.flags(builder.build())).containsExactly("--capacity kg=900,m3=6");
        assertThat(parse(written(flagged)).rules().capacities())
                .isEqualTo(flagged.rules().capacities());
    }
}

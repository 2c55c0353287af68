package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class ServeMostTest {
    private static final String FULL = """
            id,x,y,demand,close,priority
            Yard,0,0,,,
            Hospital,40,0,8,,urgent
            Kiosk,1,0,2,,low
            Stall,0,9,2,,low
            Barrow,0,30,2,,low
            Far,90,0,1,5,urgent
            Further,0,95,1,5,low
            """;

    @TempDir
    Path folder;

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private ObjectNode solved() throws IOException {
        Run run = Run.of(
                "solve",
                file("full.csv", FULL),
                "--capacity=10",
                "--serve=most",
                "--objective=cost",
                "--budget=60",
                "--json");
        return (ObjectNode) JsonMapper.shared().readTree(run.out());
    }

    private Run verify(ObjectNode result, Consumer<ObjectNode> change) throws IOException {
        ObjectNode changed = result.deepCopy();
        change.accept(changed);
        return Run.of("verify", file("full.csv", FULL), file("result.json", changed.toString()), "--budget=60");
    }

    private static void drive(ObjectNode result, int value, String... stops) {
        result.remove(List.of("schedule", "omissions", "unvisited", "served"));
        Arrays.stream(stops).forEach(result.putArray("routes").addArray()::add);
        result.put("objective", value).put("bound", value);
    }

    @Test
    void theResultVerifiesAndNoForgeryDoes() throws IOException {
        ObjectNode result = solved();
        assertThat(result.get("served")).hasToString("{\"stops\":2,\"of\":6,\"most\":3}");
        assertThat(result.get("objective").asInt()).isEqualTo(80);
        assertThat(verify(result, same -> {}).out()).contains("optimality: certified");
        assertThat(verify(result, forged -> forged.withObjectProperty("served").put("most", 2))
                        .out())
                .contains("does not prove that at most 2");
        assertThat(verify(result, forged -> forged.withObjectProperty("served").put("stops", 3))
                        .out())
                .contains("the routes serve 2 of 6");
        assertThat(verify(result, forged -> drive(forged, 80, "Hospital")).out())
                .contains("does not prove that no plan serves more");
        assertThat(verify(result, forged -> drive(forged, 120, "Hospital", "Barrow"))
                        .out())
                .contains("does not prove that no plan that serves as much");
        assertThat(verify(
                                result,
                                forged -> forged.withArray("/certificate/impossible")
                                        .add(1))
                        .out())
                .contains("calls a stop impossible");
        assertThat(verify(
                                result,
                                forged -> forged.withObject("/certificate/parts/0")
                                        .remove("bound"))
                        .out())
                .contains("a part does not prove its bound");
        assertThat(verify(
                                result,
                                forged -> forged.withObject("/certificate/parts/0")
                                        .put("total", "1"))
                        .out())
                .contains("violation: The certificate");
    }

    @Test
    void aPlanWithoutACertificateIsChallenged() throws IOException {
        String stops = file("full.csv", FULL);
        assertThat(challenge(stops, "[[\"Kiosk\", \"Hospital\"]]")).contains("optimality: certified");
        assertThat(challenge(stops, "[[\"Kiosk\"]]")).contains("a plan that serves more");
        assertThat(challenge(stops, "[[\"Barrow\", \"Hospital\"]]")).contains("serves as much, of value 80");
    }

    private String challenge(String stops, String routes) throws IOException {
        String plan = file("plan.json", "{\"routes\": " + routes + "}");
        return Run.of(
                        "verify",
                        stops,
                        plan,
                        "--capacity=10",
                        "--serve=most",
                        "--objective=cost",
                        "--optimal",
                        "--budget=60")
                .out();
    }

    @Test
    void withoutTheFlagEveryImpossibleStopIsNamed() throws IOException {
        assertThat(Run.of("solve", file("full.csv", FULL), "--objective=cost", "--budget=60")
                        .out())
                .contains("\"Far\", \"Further\"", "--serve most");
    }

    @Test
    void aShortShiftIsNotBlamedOnTheDepot() throws IOException {
        String stops = file("stops.csv", "id,x,y\nYard,0,0\nFar,90,0\n");
        String fleet = file("fleet.csv", "id,open,close\nvan,0,100\n");
        assertThat(Run.of("solve", stops, "--fleet", fleet, "--budget=60").out())
                .contains("the shift ends")
                .doesNotContain("closes");
    }
}

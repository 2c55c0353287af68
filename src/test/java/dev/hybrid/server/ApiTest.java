package dev.hybrid.server;

import static dev.hybrid.server.LocalServer.ENDLESS;
import static dev.hybrid.server.LocalServer.SQUARE;
import static dev.hybrid.server.LocalServer.scattered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hybrid.problem.TravelMode;
import dev.hybrid.roads.Roads;
import dev.hybrid.roads.TinyMap;
import dev.hybrid.server.LocalServer.Answer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class ApiTest {
    @AutoClose
    private static final LocalServer SERVER = new LocalServer();

    @Test
    void aSolveIsCertifiedAndItsResultVerifies() {
        Answer solved = SERVER.post("/solve?objective=cost&budget=60", SQUARE);
        assertThat(solved.json().get("objective").asInt()).isEqualTo(14);
        assertThat(solved.json().get("proof").asString()).isEqualTo("certified");
        assertThat(SERVER.form("/verify", "stops", SQUARE, "plan", solved.text())
                        .json()
                        .get("optimality")
                        .asString())
                .isEqualTo("certified");
        assertThat(SERVER.form("/verify", "stops", SQUARE.replace("A,0,3", "A,0,9"), "plan", solved.text())
                        .text())
                .doesNotContain("\"certified\"");
        SERVER.form("/verify", "stops", SQUARE).assertRefused(400, "PLAN");
    }

    @Test
    void aFormBringsAFleetAndAMatrix() {
        JsonNode result = SERVER.form(
                        "/solve?objective=cost&budget=60",
                        "stops",
                        "id,demand\nD,0\nA,2\nB,2\n",
                        "fleet",
                        "id,capacity\nvan,2\ncart,2\n",
                        "matrix",
                        ",D,A,B\nD,0,1,2\nA,3,0,1\nB,4,1,0\n")
                .json();
        assertThat(result.get("objective").asInt()).isEqualTo(10);
        assertThat(result.get("vehicles").toString()).contains("van", "cart");
    }

    @Test
    void aColumnCanBeNamedOrStruckOut() {
        String sheet = "id,east,north,service\nD,0,0,0\nA,0,3,10\nB,0,4,0\n";
        String query = "/solve?budget=60&objective=duration&column=x=east&column=y=north";
        assertThat(SERVER.post(query, sheet).json().get("objective").asInt()).isEqualTo(18);
        assertThat(SERVER.post(query + "&column=service=", sheet)
                        .json()
                        .get("objective")
                        .asInt())
                .isEqualTo(8);
        assertThat(SERVER.post("/inspect?column=x=east&column=y=north", sheet)
                        .json()
                        .get("fields")
                        .toString())
                .isEqualTo("[\"id\",\"x\",\"y\",\"service\"]");
    }

    @Test
    void badInputIsNamedAndTheServerGoesOn() {
        SERVER.form("/solve", "stops", SQUARE.replace("4,3", "4,three"))
                .assertRefused(400, "stops.txt line 4", "three");
        SERVER.post("/solve?vehicles=many", SQUARE).assertRefused(400, "vehicles");
        SERVER.post("/solve?budget=301", SQUARE).assertRefused(400, "300");
        SERVER.post("/solve", "").assertRefused(400, "no stops");
        SERVER.post("/solve", "--cut\r\nbroken", "Content-Type", "multipart/form-data; boundary=cut")
                .assertRefused(400, "cannot be decoded");
        SERVER.form("/solve", "stops", SQUARE, "stops", SQUARE).assertRefused(400, "twice");
        SERVER.get("/solve").assertRefused(404, "POST");
        SERVER.get("/jobs/nothing").assertRefused(404, "no such job");
        assertThat(SERVER.post("/solve", SQUARE).status()).isEqualTo(200);
    }

    @Test
    void aJobStreamsItsPlansAndKeepsItsBestWhenStopped() throws Exception {
        String stops = scattered(150, 1);
        String job = SERVER.submit(ENDLESS, stops);
        CompletableFuture<Answer> events = CompletableFuture.supplyAsync(() -> SERVER.get(job + "/events"));
        JsonNode running = SERVER.await(job, json -> !json.get("result").isNull());
        assertThat(running.get("state").asString()).isEqualTo("running");
        SERVER.delete(job);
        JsonNode result = SERVER.awaitEnd(job).get("result");
        assertThat(result.get("objective").asDouble())
                .isLessThanOrEqualTo(running.at("/result/objective").asDouble());
        assertThat(events.get().text()).contains("event: improved\ndata: {", "event: done\ndata: {");
        assertThat(SERVER.form("/verify", "stops", stops, "plan", result.toString())
                        .json()
                        .get("feasible")
                        .asBoolean())
                .isTrue();
        assertThat(SERVER.get(job + "/plan.xlsx").text()).startsWith("PK");
        SERVER.get(job + "/plan.gpx").assertRefused(400, "latitude");
    }

    @Test
    void aServersMapTimesEveryRequest(@TempDir Path folder) throws IOException {
        System.setProperty("hybrid.cache", folder.resolve("cache").toString());
        Roads roads = new Roads(TinyMap.write(folder.resolve("town.osm.pbf")), "town", TravelMode.CAR, 1e9, said -> {});
        String stops = "id,lat,lon\nD,45.001,4\nA,45.03,4.02\nB,45.012,4.03\n";
        String request = """
                {"vehicles": [{"id": 1, "start": [4, 45.001], "end": [4, 45.001]}], "options": {"g": true},
                 "jobs": [{"id": 1, "location": [4.02, 45.03]}, {"id": 2, "location": [4.03, 45.012]}]}""";
        try (LocalServer town = new LocalServer(LocalServer.USUAL, null, Map.of(TravelMode.CAR, roads.open()), null)) {
            Answer solved = town.post("/solve?objective=cost&budget=60", stops);
            double minutes = solved.json().get("objective").asDouble();
            assertThat(solved.text()).doesNotContain(folder.toString());
            assertThat(town.form("/verify", "stops", stops, "plan", solved.text())
                            .text())
                    .contains("\"certified\"");
            SERVER.form("/verify", "stops", stops, "plan", solved.text()).assertRefused(400, "no map");
            JsonNode route = town.post("/?budget=60", request).json().at("/routes/0");
            assertThat(route.get("duration").asDouble()).isCloseTo(60 * minutes, within(3.0));
            assertThat(route.get("geometry").asString()).hasSizeGreaterThan(60);
            assertThat(town.post("/", request.replace("45.012", "46"))
                            .json()
                            .get("code")
                            .asInt())
                    .isEqualTo(3);
            town.post("/solve?profile=bike", stops).assertRefused(400, "bike");
        } finally {
            System.clearProperty("hybrid.cache");
        }
    }
}

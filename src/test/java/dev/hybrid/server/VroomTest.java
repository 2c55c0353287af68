package dev.hybrid.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.server.LocalServer.Answer;
import dev.hybrid.server.VroomOptimum.Merit;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class VroomTest {
    @AutoClose
    private static final LocalServer SERVER = new LocalServer();

    private static final String REQUEST = """
            {"vehicles": [{"id": 7, "start_index": 0, "end_index": 2, "capacity": [4] VEHICLE}],
             "jobs": [{"id": 18446744073709551615, "location_index": 1, "service": 5, "delivery": [3] JOB}],
             "matrices": {"car": {"durations": [[0, 10, 1], [10, 0, 20], [1, 20, 0]]}} ROOT}""";

    private static Answer post(String where, String more) {
        return SERVER.post("/?budget=60", REQUEST.replace(where, ", " + more).replaceAll("VEHICLE|JOB|ROOT", ""));
    }

    @Test
    void theReplyHasVroomsShapeAndOurProof() {
        JsonNode reply = post("JOB", "\"time_windows\": [[100, 200]]").json();
        assertThat(reply.get("code").asInt()).isZero();
        assertThat(reply.at("/summary/cost").asInt()).isEqualTo(30);
        assertThat(reply.at("/summary/delivery/0").asInt()).isEqualTo(3);
        assertThat(reply.at("/routes/0/steps").values())
                .map(step -> step.get("type").asString() + " " + step.get("arrival") + " " + step.get("load"))
                .containsExactly("start 90 [3]", "job 100 [0]", "end 125 [0]");
        assertThat(reply.at("/routes/0/steps/1/id")).hasToString("18446744073709551615");
        assertThat(reply.toString()).contains("\"status\":\"optimal\"", "\"proof\":\"certified\"", "\"bound\":30");
    }

    @Test
    void theBoundAllowsForEachRoutesCostBeingRounded() {
        String request = """
                {"vehicles": [{"id": 1, "start_index": 0, "costs": {"per_hour": 36}, "max_tasks": TASKS},
                              {"id": 2, "start_index": 0, "costs": {"per_hour": 36}, "max_tasks": TASKS}],
                 "jobs": [{"id": 1, "location_index": 1}, {"id": 2, "location_index": 2}],
                 "matrix": [[0, 1040, 1040], [1040, 0, 1020], [1040, 1020, 0]]}""";
        assertThat(SERVER.post("/?budget=60", request.replace("TASKS", "1"))
                        .json()
                        .at("/summary/cost")
                        .asInt())
                .isEqualTo(20);
        assertThat(SERVER.post("/?budget=60", request.replace("TASKS", "2"))
                        .json()
                        .get("bound")
                        .asInt())
                .isEqualTo(20);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ROOT    | "shipments": [{}]                  | shipments
            ROOT    | "options": {"c": true}             | "c"
            VEHICLE | "max_travel_time": 5               | max_travel_time
            VEHICLE | "speed_factor": 2                  | speed_factor
            VEHICLE | "costs": {"per_km": 1}             | per_km
            VEHICLE | "breaks": [{"id": 1}, {"id": 2}]   | breaks
            JOB     | "pickup": [1]                      | pickup
            JOB     | "pickup": [0, 1]                   | pickup
            JOB     | "colour": "red"                    | colour
            """)
    void whatCannotBeHonouredIsRefusedByName(String where, String more, String name) {
        Answer answer = post(where, more);
        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.json().get("code").asInt()).isEqualTo(2);
        assertThat(answer.json().get("error").asString()).contains(name);
    }

    @Test
    void answersMatchBruteForceByPriorityThenJobsThenCost() {
        for (int seed = 0; seed < 120; seed++) {
            JsonNode request = JsonMapper.shared().valueToTree(request(new Random(seed)));
            JsonNode reply = SERVER.post("/?budget=60", request.toString()).json();
            VroomOptimum rules = new VroomOptimum(request);
            Merit merit = new Merit(0, 0, 0);
            for (JsonNode route : reply.path("routes")) {
                List<JsonNode> jobs = route.get("steps")
                        .valueStream()
                        .filter(step -> step.get("type").asString().equals("job"))
                        .map(step -> request.get("jobs").get(step.get("id").asInt()))
                        .toList();
                merit = merit.plus(rules.merit(
                        request.get("vehicles").get(route.get("vehicle").asInt()), jobs));
            }
            assertThat(merit).as(request + "\n" + reply).isEqualTo(rules.best());
            assertThat(reply.get("status").asString()).isEqualTo("optimal");
            assertThat(reply.at("/summary/cost").asLong()).isEqualTo(merit.cost());
            assertThat(reply.get("unassigned").size() + merit.jobs())
                    .isEqualTo(request.get("jobs").size());
        }
    }

    private static Map<String, Object> request(Random random) {
        int places = 5;
        int[][] durations = IntStream.range(0, places)
                .mapToObj(from -> IntStream.range(0, places)
                        .map(to -> from == to ? 0 : random.nextInt(30))
                        .toArray())
                .toArray(int[][]::new);
        return Map.of(
                "matrices", Map.of("car", Map.of("durations", durations)),
                "vehicles",
                        IntStream.range(0, 1 + random.nextInt(2))
                                .mapToObj(id -> vehicle(id, places, random))
                                .toList(),
                "jobs",
                        IntStream.range(0, 2 + random.nextInt(4))
                                .mapToObj(id -> job(id, places, random))
                                .toList());
    }

    private static Map<String, Object> vehicle(int id, int places, Random random) {
        Map<String, Object> vehicle = new TreeMap<>(Map.of("id", id, "capacity", List.of(3 + random.nextInt(6))));
        List.of(List.of("start_index"), List.of("end_index"), List.of("start_index", "end_index"))
                .get(random.nextInt(3))
                .forEach(key -> vehicle.put(key, random.nextInt(places)));
        int rest = 20 + random.nextInt(30);
        sometimes(random, vehicle, "time_window", List.of(random.nextInt(20), 70 + random.nextInt(50)));
        sometimes(random, vehicle, "skills", List.of(1));
        sometimes(
                random,
                vehicle,
                "costs",
                Map.of("fixed", random.nextInt(20), "per_hour", 3600 * (1 + random.nextInt(2))));
        sometimes(
                random,
                vehicle,
                "breaks",
                List.of(Map.of(
                        "id",
                        1,
                        "service",
                        random.nextInt(20),
                        "time_windows",
                        List.of(List.of(rest, rest + random.nextInt(15))))));
        return vehicle;
    }

    private static Map<String, Object> job(int id, int places, Random random) {
        Map<String, Object> job = new TreeMap<>(
                Map.of("id", id, "location_index", random.nextInt(places), "service", random.nextInt(12)));
        int open = random.nextInt(60);
        sometimes(random, job, "delivery", List.of(random.nextInt(5)));
        sometimes(random, job, "priority", random.nextInt(3));
        sometimes(
                random,
                job,
                "time_windows",
                List.of(List.of(open, open + random.nextInt(20)), List.of(open + 40, open + 50))
                        .subList(0, 1 + random.nextInt(2)));
        if (random.nextInt(6) == 0) {
            job.put("skills", List.of(1));
        }
        return job;
    }

    private static void sometimes(Random random, Map<String, Object> object, String key, Object value) {
        if (random.nextBoolean()) {
            object.put(key, value);
        }
    }
}

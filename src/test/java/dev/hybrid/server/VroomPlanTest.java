package dev.hybrid.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.server.LocalServer.Answer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** VROOM's plan mode. */
class VroomPlanTest {
    @AutoClose
    private static final LocalServer SERVER = new LocalServer();

    /** No best timing of a random route ends later. */
    private static final int HORIZON = 70;

    private static final long IMPOSSIBLE = Long.MAX_VALUE / 2;

    /** A second outside a window outweighs any span. */
    private static final long PER_VIOLATION = 1000;

    private static final String REQUEST = """
            {"options": {"c": true},
             "vehicles": [{"id": 1, "start_index": 0, "end_index": 0, "capacity": [3], "time_window": [100, 140],
                           "max_tasks": 2, "max_travel_time": 25, "max_distance": 350, "steps": [STEPS],
                           "breaks": [{"id": 1, "service": 5, "max_load": [1]}, {"id": 2, "time_windows": [[0, 9]]}]}],
             "jobs": [{"id": 1, "location_index": 1, "delivery": [2], "time_windows": [[0, 104]]},
                      {"id": 2, "location_index": 2, "skills": [4]}, {"id": 3, "location_index": 2}],
             "shipments": [{"amount": [4], "pickup": {"id": 1, "location_index": 1},
                            "delivery": {"id": 1, "location_index": 2}}],
             "matrices": {"car": {"durations": [[0, 10, 10], [10, 0, 10], [10, 10, 0]],
                                  "distances": [[0, 100, 100], [100, 0, 100], [100, 100, 0]]}}}""";

    private static Answer post(String steps) {
        return SERVER.post("/", REQUEST.replace("STEPS", steps.replace('\'', '"')));
    }

    private static String violations(JsonNode owner) {
        return String.join(
                " ",
                owner.get("violations")
                        .valueStream()
                        .map(one ->
                                one.get("cause").asString() + (one.has("duration") ? "=" + one.get("duration") : ""))
                        .toList());
    }

    @Test
    void everyViolationIsListedByStepAndInTotal() {
        JsonNode reply = post("""
                {'type': 'start', 'service_at': 98}, {'type': 'job', 'id': 1}, {'type': 'job', 'id': 2},
                {'type': 'pickup', 'id': 1}, {'type': 'break', 'id': 1}""").json();
        assertThat(reply.at("/routes/0/steps").values())
                .as(reply.toString())
                .map(step -> step.get("type").asString() + " " + step.get("arrival") + " " + violations(step))
                .containsExactly(
                        "start 98 lead_time=2",
                        "job 108 delay=4",
                        "job 118 skills",
                        "pickup 128 load max_tasks precedence max_travel_time",
                        "break 128 load max_travel_time max_load",
                        "end 143 delay=3 load max_travel_time max_distance");
        assertThat(List.of(reply.get("summary"), reply.at("/routes/0")))
                .map(VroomPlanTest::violations)
                .containsOnly("lead_time=2 delay=7 load max_tasks skills precedence missing_break max_travel_time"
                        + " max_load max_distance");
        assertThat(reply.get("unassigned").values())
                .map(task -> task.get("type").asString() + " " + task.get("id"))
                .containsExactly("job 3", "delivery 1");
        assertThat(reply.at("/summary/cost").asInt()).isEqualTo(40);
        assertThat(reply.get("ignored")).isEmpty();
    }

    @Test
    void aReversedShipmentMarksBothOfItsStops() {
        JsonNode steps = post("{'type': 'delivery', 'id': 1}, {'type': 'pickup', 'id': 1}")
                .json()
                .at("/routes/0/steps");
        assertThat(List.of(steps.get(1), steps.get(2)))
                .map(step -> step.get("load") + " " + violations(step))
                .containsExactly("[-4] precedence", "[0] precedence");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'type': 'job', 'id': 1}, {'type': 'job', 'id': 1}     | the job 1 again
            {'type': 'break', 'id': 3}                             | the break 3
            {'type': 'pickup', 'id': 2}                            | the pickup "2"
            {'type': 'job', 'id': 1, 'service_before': 9}          | Loosen one
            """)
    void contradictionsAreRefused(String steps, String words) {
        post(steps).assertRefused(400, "vehicle 1", words);
    }

    @Test
    void itHasNoResult() {
        SERVER.post("/solve", REQUEST.replace("STEPS", "")).assertRefused(400, "plan mode");
        assertThat(post("").json().at("/summary/unassigned").asInt()).isEqualTo(5);
    }

    @Test
    void timesHaveTheLeastViolationAndThenTheShortestSpan() {
        for (int seed = 0; seed < 200; seed++) {
            List<JsonNode> order = new ArrayList<>();
            ObjectNode request = request(new Random(new Random(seed).nextLong()), order);
            JsonNode reply = SERVER.post("/", request.toString()).json();
            String both = "seed " + seed + "\n" + request + "\n" + reply;
            long best = best(request, order);
            assertThat(reply.get("code").asInt()).as(both).isEqualTo(best >= IMPOSSIBLE ? 2 : 0);
            if (best < IMPOSSIBLE) {
                JsonNode steps = reply.at("/routes/0/steps");
                long[] begins = steps.valueStream()
                        .mapToLong(step -> step.get("arrival").asLong()
                                + step.get("waiting_time").asLong())
                        .toArray();
                long price = begins[begins.length - 1] - begins[0];
                for (int at = 0; at < begins.length; at++) {
                    price += price(order.get(at), request.at("/vehicles/0/steps/" + at), begins[at]);
                    assertThat(steps.get(at).get("waiting_time").asLong())
                            .as(both)
                            .isNotNegative();
                }
                assertThat(price).as(both).isEqualTo(best);
                assertThat(reply.at("/summary/violations")
                                .valueStream()
                                .mapToLong(one -> one.get("duration").asLong())
                                .sum())
                        .as(both)
                        .isEqualTo(best / PER_VIOLATION);
                assertThat(reply.at("/summary/duration").asInt())
                        .as(both)
                        .isEqualTo(4 * (request.get("jobs").size() + 1));
            }
        }
    }

    /** Every leg takes 4 s. The order gets an object with the windows and the service of each step. */
    private static ObjectNode request(Random random, List<JsonNode> order) {
        ObjectNode request = JsonMapper.shared().createObjectNode();
        request.putObject("options").put("c", true);
        request.putArray("matrix").addArray().add(4);
        ObjectNode vehicle = request.putArray("vehicles").addObject();
        vehicle.put("id", 1).put("start_index", 0).put("end_index", 0);
        int open = random.nextInt(12);
        int close = open + random.nextInt(25);
        vehicle.putArray("time_window").add(open).add(close);
        List<String> types = new ArrayList<>(Collections.nCopies(1 + random.nextInt(3), "job"));
        types.addAll(Collections.nCopies(random.nextInt(3), "break"));
        Collections.shuffle(types, random);
        types.add(0, "start");
        types.add("end");
        for (String type : types) {
            ObjectNode own = switch (type) {
                case "job" -> request.withArrayProperty("jobs").addObject().put("location_index", 0);
                case "break" -> vehicle.withArrayProperty("breaks").addObject();
                default -> request.objectNode();
            };
            ArrayNode windows = own.putArray("time_windows");
            if (type.matches("start|end")) {
                windows.addArray().add(type.equals("start") ? open : 0).add(type.equals("end") ? close : HORIZON);
            } else {
                own.put("id", order.size()).put("service", random.nextInt(4));
                for (int time = random.nextInt(30); time < 36 && windows.size() < 2; time += 5 + random.nextInt(20)) {
                    windows.addArray().add(time).add(time + random.nextInt(4));
                }
            }
            ObjectNode step = vehicle.withArrayProperty("steps").addObject();
            step.put("type", type).put("id", order.size());
            if (random.nextInt(6) == 0) {
                step.put(
                        List.of("service_at", "service_after", "service_before").get(random.nextInt(3)),
                        random.nextInt(36));
            }
            order.add(own);
        }
        return request;
    }

    /** Tries every second for each step, and every share of a leg before each break. */
    private static long best(JsonNode request, List<JsonNode> order) {
        JsonNode steps = request.at("/vehicles/0/steps");
        long[][] least = new long[HORIZON][5];
        for (int time = 0; time < HORIZON; time++) {
            Arrays.fill(least[time], IMPOSSIBLE);
            long price = price(order.get(0), steps.get(0), time);
            least[time][0] = price >= IMPOSSIBLE ? price : price - time;
        }
        for (int at = 1; at < order.size(); at++) {
            String type = steps.get(at).get("type").asString();
            int stay = order.get(at - 1).path("service").asInt(0);
            long[][] next = new long[HORIZON][5];
            for (int time = 0; time < HORIZON; time++) {
                Arrays.fill(next[time], IMPOSSIBLE);
                long price = price(order.get(at), steps.get(at), time) + (type.equals("end") ? time : 0);
                for (int driven = type.equals("break") ? 0 : 4; driven <= 4; driven++) {
                    int state = type.equals("break") ? driven : 0;
                    for (int before = 0; before <= driven; before++) {
                        int latest = time - stay - (driven - before);
                        for (int from = type.equals("end") ? Math.max(0, latest) : 0; from <= latest; from++) {
                            boolean open = Math.max(price, least[from][before]) < IMPOSSIBLE;
                            next[time][state] =
                                    Math.min(next[time][state], open ? least[from][before] + price : IMPOSSIBLE);
                        }
                    }
                }
            }
            least = next;
        }
        return Arrays.stream(least).mapToLong(row -> row[0]).min().orElseThrow();
    }

    private static long price(JsonNode own, JsonNode step, long time) {
        if (time != step.path("service_at").asLong(time)
                || time < step.path("service_after").asLong(0)
                || time > step.path("service_before").asLong(time)) {
            return IMPOSSIBLE;
        }
        return PER_VIOLATION
                * own.get("time_windows")
                        .valueStream()
                        .mapToLong(window -> Math.max(
                                0,
                                Math.max(
                                        window.get(0).asLong() - time,
                                        time - window.get(1).asLong())))
                        .min()
                        .orElseThrow();
    }
}

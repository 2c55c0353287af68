package dev.hybrid.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.server.LocalServer.Answer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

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
                {"vehicles": [{"id": 1, "start_index": 0, "costs": {"per_hour": 36}, "max_tasks": TASKS,
                               "time_window": [0, 9000]},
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
            ROOT    | "shipments": [{}]                  | no "pickup"
            VEHICLE | "speed_factor": 6                  | speed_factor
            VEHICLE | "costs": {"per_km": 1}             | per_km
            VEHICLE | "profile": "bike"                  | a matrix for the vehicles
            VEHICLE | "breaks": [{"id": 1}, {"id": 1}]   | breaks
            VEHICLE | "breaks": [{"id": 1, "max_load": [1, 1]}] | max_load
            JOB     | "setup_per_type": {"": 1}          | setup_per_type
            JOB     | "pickup": [0, 1]                   | pickup
            JOB     | "time_window": [0, 9]              | See job 18446744073709551615
            JOB     | "timeWindows": [[0, 9]]            | looks like "time_windows"
            JOB     | "skill": [1]                       | looks like "skills"
            JOB     | "prioirty": 5                      | looks like "priority"
            JOB     | "pick_up": [1]                     | looks like "pickup"
            JOB     | "priority": 101                    | See job 18446744073709551615
            VEHICLE | "time_windows": [[0, 9]]           | See vehicle 7
            VEHICLE | "max_task": 1                      | looks like "max_tasks"
            VEHICLE | "costs": {"per_houre": 1}          | looks like "per_hour"
            VEHICLE | "steps": [{"type": "job", "id": 5}] | the job "5"
            ROOT    | "shipment": [{}]                   | looks like "shipments"
            """)
    void aFaultIsRefusedByName(String where, String more, String name) {
        Answer answer = post(where, more);
        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.json().get("code").asInt()).isEqualTo(2);
        assertThat(answer.json().get("error").asString()).contains(name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            JOB     | "invoice": {"lines": [1, 2]}                   | invoice            | invoice
            JOB     | "delivered": false                             | delivered          | delivered
            JOB     | "Service": "express"                           | Service            | Service
            JOB     | "time_window": null                            | time_window        | time_window
            JOB     | "amount": [9]                                  | amount             | job 18446744073709551615
            VEHICLE | "startDescription": "Yard"                     | startDescription   | startDescription
            VEHICLE | "stops": 3                                     | stops              | stops
            VEHICLE | "costs": {"currency": "EUR"}                   | costs.currency     | currency
            VEHICLE | "breaks": [{"id": 1, "paid": true}]            | breaks.paid        | paid
            VEHICLE | "steps": [{"type": "start", "arrival": 0}]     | steps.arrival      | arrival
            VEHICLE | "steps": [{"type": "end", "service_at": 5}]    | steps.service_at   | service_at
            VEHICLE | "max_distance": 1                              | max_distance       | limits nothing
            ROOT    | "stops": ["a"]                                 | stops              | stops
            ROOT    | "matrix": [[0]]                                | matrix             | matrices
            ROOT    | "options": {"x": 5}                            | options.x          | effort
            """)
    void aKeyWithoutEffectGetsAWarningAndAPlan(String where, String more, String ignored, String words) {
        JsonNode reply = post(where, more).json();
        assertThat(reply.at("/summary/cost").asInt(-1)).as(reply.toString()).isEqualTo(30);
        assertThat(reply.get("ignored").values()).map(JsonNode::asString).containsExactly(ignored);
        assertThat(reply.get("warnings").toString()).contains(words);
    }

    @Test
    void theStepsOfAReplyAreAPlanToStartFrom() {
        JsonNode steps = post("JOB", "\"description\": \"Mill\"").json().at("/routes/0/steps");
        JsonNode result = SERVER.post(
                        "/solve?budget=60",
                        REQUEST.replace("VEHICLE", ", \"steps\": " + steps).replaceAll("JOB|ROOT", ""))
                .json();
        assertThat(result.at("/found/engines/0").asString()).isEqualTo("start");
        assertThat(result.at("/problem/ignored").toString()).contains("steps.arrival", "steps.violations");
    }

    /** 30 s at 90 an hour cost 0.75. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "description": "no window"          | 0
            "time_window": [0, 4294967295]      | 0
            "time_window": [0, 1000]            | 1
            "breaks": [{"id": 1}]               | 1
            """)
    void aCostIsRoundedDownUnlessThereIsAWindowOrABreak(String more, int cost) {
        JsonNode reply =
                post("VEHICLE", "\"costs\": {\"per_hour\": 90}, " + more).json();
        assertThat(reply.at("/summary/cost").asInt(-1)).isEqualTo(cost);
        assertThat(reply.get("bound").asInt(-1)).isEqualTo(cost);
    }

    @Test
    void theBoundHoldsForADearerPlanThatRoundsDownFurther() {
        // One route costs 21.2, and two cost 10.9 each.
        JsonNode reply = SERVER.post("/?budget=60", """
                {"vehicles": [{"id": 1, "start_index": 0, "costs": {"per_hour": 36}},
                              {"id": 2, "start_index": 0, "costs": {"per_hour": 36}}],
                 "jobs": [{"id": 1, "location_index": 1}, {"id": 2, "location_index": 2}],
                 "matrix": [[0, 1090, 1090], [1090, 0, 1030], [1090, 1030, 0]]}""").json();
        assertThat(reply.at("/summary/cost").asInt()).isEqualTo(21);
        assertThat(reply.get("bound").asInt()).isEqualTo(20);
    }

    @Test
    void aMissingNumberNamesItsJobAndEntersNoSum() {
        JsonNode reply = SERVER.post("/?budget=60", """
                {"vehicles": [{"id": 1, "start_index": 0}],
                 "jobs": [{"id": 11, "location_index": 1}, {"id": 12, "location_index": 2}],
                 "matrices": {"car": {"durations": [[0, 5, 9], [5, 0, 5], [9, null, 0]],
                                      "distances": [[0, 50, 90], [50, 0, null], [90, 50, 0]]}}}""").json();
        assertThat(reply.get("warnings").values())
                .map(JsonNode::asString)
                .anyMatch(warning -> warning.matches("The duration .* from job 12 to job 11.*"))
                .anyMatch(warning -> warning.matches("The distance .* from job 11 to job 12.*"));
        assertThat(reply.findValues("distance")).map(JsonNode::asInt).containsExactly(0, 50);
    }

    @Test
    void aPlaceOnAnotherContinentNamesItsJob() {
        JsonNode reply = SERVER.post("/?budget=60", """
                {"vehicles": [{"id": 1, "start": [4.85, 45.75]}],
                 "jobs": [{"id": 11, "location": [4.86, 45.76]}, {"id": 12, "location": [-74.0, 40.7]},
                          {"id": 13, "location": [4.83, 45.74]}]}""").json();
        assertThat(reply.get("warnings").values())
                .map(JsonNode::asString)
                .anyMatch(warning -> warning.matches("\"12\" is \\d+ km from.*"));
    }

    @Test
    void aReplyWithoutAPlanIsAnError() {
        String request = REQUEST.replace("JOB", ", \"skills\": [1]").replaceAll("VEHICLE|ROOT", "");
        Answer answer = SERVER.post("/?budget=60&ignore=penalties", request);
        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.json().get("code").asInt()).isEqualTo(2);
        assertThat(answer.json().get("error").asString()).startsWith("No plan serves every job");
        SERVER.form("/verify", "stops", request, "plan", answer.text()).assertRefused(400, "has no plan");
    }

    @Test
    void aRequestOfOpenrouteservicesClientIsAnsweredAtItsPath() {
        String request = """
                {"vehicles": [{"id": 0, "profile": "driving-car", "start": [4.85, 45.75], "costs": {"per_km": 1000}},
                              {"id": 1, "profile": "cycling-road", "start": [4.85, 45.75], "max_distance": 100}],
                 "shipments": [{"pickup": {"id": 0, "location": [4.85, 45.76]}, "amount": null, "skills": null,
                                "delivery": {"id": 0, "location": [4.85, 45.77]}, "priority": null}],
                 "options": {"g": true}}""";
        JsonNode route = SERVER.post("/optimization?budget=60", request).json().at("/routes/0");
        assertThat(route.get("steps").values())
                .map(step -> step.get("type").asString() + " " + step.get("distance"))
                .containsExactly("start 0", "pickup 1112", "delivery 2224", "end 2224");
        assertThat(route.get("cost").asInt())
                .isEqualTo(2224 + route.get("duration").asInt());
        assertThat(route.get("geometry").asString()).isNotEmpty();
        JsonNode result = SERVER.post("/solve?budget=60", request).json();
        assertThat(result.at("/routes/0").toString()).isEqualTo("[\"pickup 0\",\"delivery 0\"]");
        assertThat(SERVER.form(
                                "/verify",
                                "stops",
                                request,
                                "plan",
                                SERVER.post("/", request).text())
                        .status())
                .isEqualTo(200);
    }
}

package dev.hybrid.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.server.VroomOptimum.Merit;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Replies to random requests against a brute force of VROOM's rules. */
class VroomRulesTest {
    @AutoClose
    private static final LocalServer SERVER = new LocalServer();

    @Test
    void answersAreTheBestByPriorityThenTasksThenCost() {
        for (int seed = 0; seed < 120; seed++) {
            JsonNode request = RandomVroom.request(seed);
            JsonNode reply = SERVER.post("/?budget=60", request.toString()).json();
            String both = "seed " + seed + "\n" + request + "\n" + reply;
            assertThat(check(request, reply, both)).as(both).isTrue();
            assertThat(reply.get("status").asString()).as(both).isEqualTo("optimal");
            assertThat(reply.get("proof").asString()).as(both).isEqualTo("certified");
        }
    }

    @Test
    void pricesTooLargeToRankExactlyGetATrueBoundAndNoFalseVerdict() {
        for (int seed = 0; seed < 24; seed++) {
            ObjectNode request = RandomVroom.request(seed);
            Random random = new Random(seed);
            for (JsonNode vehicle : request.get("vehicles")) {
                ((ObjectNode) vehicle)
                        .withObjectProperty("costs")
                        .put("fixed", random.nextInt(Integer.MAX_VALUE >> (seed % 3 * 4)))
                        .put("per_task_hour", 1 + random.nextInt(1 << 30));
            }
            request.get("jobs").forEach(job -> ((ObjectNode) job).put("priority", random.nextInt(101)));
            JsonNode reply = SERVER.post("/?budget=60", request.toString()).json();
            String both = "seed " + seed + "\n" + request + "\n" + reply;
            boolean best = check(request, reply, both);
            assertThat(reply.get("status").asString()).as(both).isIn("feasible", best ? "optimal" : "feasible");
        }
    }

    @Test
    void manyTasksWithEveryPriorityAndOddPricesAreServed() {
        ObjectNode request = JsonMapper.shared().createObjectNode();
        Random random = new Random(1);
        for (int id = 0; id < 300; id++) {
            ObjectNode job = request.withArrayProperty("jobs").addObject().put("id", id);
            job.put("priority", id % 101).put("service", 61);
            job.putArray("location").add(4 + random.nextDouble()).add(45 + random.nextDouble());
        }
        ObjectNode vehicle =
                request.putArray("vehicles").addObject().put("id", 1).put("speed_factor", 1.3);
        vehicle.putArray("start").add(4).add(45);
        vehicle.putObject("costs").put("fixed", 12_347).put("per_hour", 3701).put("per_km", 37);
        JsonNode reply = SERVER.post("/?budget=60&iterations=1&exact=none", request.toString())
                .json();
        assertThat(reply.at("/summary/unassigned").asInt(-1))
                .as(reply.path("error").toString())
                .isZero();
        assertThat(reply.get("warnings").toString()).doesNotContain("64 bits");
    }

    /** Checks the routes and the bound, and tells whether no plan is better. */
    private static boolean check(JsonNode request, JsonNode reply, String both) {
        assertThat(reply.get("code").asInt()).as(both).isZero();
        VroomOptimum rules = new VroomOptimum(request);
        Merit merit = Merit.NONE;
        long cost = 0;
        for (JsonNode route : reply.get("routes")) {
            JsonNode vehicle = request.get("vehicles").get(route.get("vehicle").asInt());
            Merit own = rules.merit(vehicle, rules.tasks(route));
            assertThat(own).as(both).isNotNull();
            merit = merit.plus(own);
            checkSteps(rules.new Route(vehicle, rules.tasks(route)), vehicle, route, rules.tasks(route), both);
            cost += route.get("cost").asLong();
        }
        assertThat(reply.at("/summary/cost").asLong()).as(both).isEqualTo(cost);
        assertThat(reply.at("/summary/priority").asLong()).as(both).isEqualTo(merit.priority());
        assertThat(reply.get("unassigned").size() + merit.tasks()).as(both).isEqualTo(rules.size());
        List<Merit> merits = rules.merits();
        for (Merit other : merits) {
            if (Merit.WORK.compare(other, merit) <= 0) {
                assertThat(reply.get("bound").asLong(0))
                        .as(both)
                        .isLessThanOrEqualTo(Math.min(other.reported(), other.cost() / VroomOptimum.PARTS + 1));
            }
        }
        return Merit.ORDER.compare(merit, Collections.min(merits, Merit.ORDER)) == 0;
    }

    private static void checkSteps(
            VroomOptimum.Route rules, JsonNode vehicle, JsonNode route, List<JsonNode> tasks, String both) {
        ArrayNode steps = (ArrayNode) route.get("steps");
        long end = rules.earliestEnd(100 * vehicle.at("/time_window/0").asLong(0));
        long departure = steps.get(0).get("arrival").asLong();
        assertThat(rules.earliestEnd(100 * departure)).as(both).isEqualTo(end);
        assertThat(rules.earliestEnd(100 * departure + 100)).as(both).isGreaterThan(end);
        int leg = 0;
        int taken = 0;
        long metres = 0;
        long idle = 0;
        for (JsonNode step : steps) {
            long begin = step.get("arrival").asLong() + step.get("waiting_time").asLong();
            long stay = step.get("setup").asLong() + step.get("service").asLong();
            assertThat(step.get("arrival").asLong())
                    .as(both)
                    .isEqualTo(departure + idle + step.get("duration").asLong());
            idle += step.get("waiting_time").asLong() + stay;
            if (step.get("type").asString().equals("break")) {
                JsonNode rest = rules.breaks.get(taken++);
                assertThat(step.get("id")).as(both).isEqualTo(rest.get("id"));
                assertThat(VroomOptimum.begin(rest, 100 * begin)).as(both).isEqualTo(100 * begin);
            } else if (step.has("id")) {
                metres += rules.entry("distances", leg);
                assertThat(step.get("distance").asLong()).as(both).isEqualTo(metres);
                assertThat(VroomOptimum.begin(tasks.get(leg), 100 * begin))
                        .as(both)
                        .isEqualTo(100 * begin);
                assertThat(stay).as(both).isEqualTo(rules.stay(leg++));
            }
            assertThat(step.path("load").valueStream().map(JsonNode::asLong))
                    .as(both)
                    .isEqualTo(VroomOptimum.numbers(rules.load(leg)));
        }
        assertThat(taken).as(both).isEqualTo(rules.breaks.size());
        assertThat(steps.get(steps.size() - 1).get("arrival").asLong()).as(both).isEqualTo(end / 100);
        assertThat(route.get("distance").asLong()).as(both).isEqualTo(rules.sum("distances"));
        long work = route.get("setup").asLong() + route.get("service").asLong();
        assertThat(route.get("cost").asLong())
                .as(both)
                .isEqualTo(rules.reported(route.get("duration").asLong(), work));
    }
}

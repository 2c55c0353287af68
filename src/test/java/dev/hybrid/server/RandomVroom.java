package dev.hybrid.server;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A small seeded request. Every fourth needs none of the rules of goods and vehicles, and the others mix them. */
final class RandomVroom {
    private static final int PLACES = 5;

    private final Random random;
    private final boolean plain;

    /** Whether this request uses each key at all. */
    private final Map<String, Boolean> used = new HashMap<>();

    private final int dimensions;

    private RandomVroom(int seed) {
        random = new Random(new Random(seed).nextLong());
        plain = seed % 4 == 0;
        dimensions = plain ? 1 : random.nextInt(3);
    }

    /** Each id is the object's place in its list. */
    static ObjectNode request(int seed) {
        return JsonMapper.shared().valueToTree(new RandomVroom(seed).request());
    }

    private Map<String, Object> request() {
        int shipments = uses("shipments") ? 1 + random.nextInt(2) : 0;
        int jobs = shipments == 0 ? 2 + random.nextInt(4) : random.nextInt(6 - 2 * shipments);
        Map<String, Object> request = new TreeMap<>();
        request.put("matrices", Map.of("car", matrices(false), "bike", matrices(uses("tolls"))));
        request.put("vehicles", list(1 + random.nextInt(2), this::vehicle));
        request.put("jobs", list(jobs, this::job));
        request.put("shipments", list(shipments, this::shipment));
        return request;
    }

    private Map<String, Object> matrices(boolean priced) {
        Map<String, Object> matrices = new TreeMap<>(Map.of("durations", matrix(30), "distances", matrix(400)));
        if (priced) {
            matrices.put("costs", matrix(50));
        }
        return matrices;
    }

    private Object matrix(int bound) {
        return list(
                PLACES, from -> list(PLACES, to -> from == to && random.nextInt(5) > 0 ? 0 : random.nextInt(bound)));
    }

    private Map<String, Object> vehicle(int id) {
        Map<String, Object> vehicle = new TreeMap<>(Map.of("id", id, "capacity", amount(3, 6)));
        List.of(List.of("start_index"), List.of("end_index"), List.of("start_index", "end_index"))
                .get(random.nextInt(3))
                .forEach(key -> vehicle.put(key, random.nextInt(PLACES)));
        sometimes(vehicle, "skills", List.of(1));
        if (!uses("no hours")) {
            sometimes(vehicle, "time_window", List.of(random.nextInt(20), 100 + random.nextInt(50)));
            sometimes(vehicle, "breaks", list(uses("breaks") ? 2 : 1, this::rest));
        }
        rarely(vehicle, "profile", "bike");
        rarely(vehicle, "speed_factor", List.of(0.5, 0.7, 1.2, 1.5, 3.0).get(random.nextInt(5)));
        rarely(vehicle, "max_tasks", random.nextInt(4));
        rarely(vehicle, "max_travel_time", 20 + random.nextInt(40));
        rarely(vehicle, "max_distance", 200 + random.nextInt(600));
        sometimes(vehicle, "type", "junior");
        Map<String, Object> costs = new TreeMap<>(Map.of("fixed", random.nextInt(20)));
        if (!(vehicle.containsKey("profile") && uses("tolls"))) {
            sometimes(costs, "per_hour", random.nextBoolean() ? 7200 : random.nextInt(9000));
        }
        rarely(costs, "per_km", random.nextInt(200));
        rarely(costs, "per_task_hour", random.nextInt(5000));
        sometimes(vehicle, "costs", costs);
        return vehicle;
    }

    /** The later break comes first in the list. */
    private Map<String, Object> rest(int id) {
        int open = 50 - 30 * id + random.nextInt(10);
        Map<String, Object> rest = new TreeMap<>(Map.of("id", id, "service", random.nextInt(15)));
        rest.put("time_windows", windows(open, uses("break windows") ? 2 : 1));
        if (dimensions > 0) {
            rarely(rest, "max_load", amount(0, 4));
        }
        return rest;
    }

    private Map<String, Object> job(int id) {
        Map<String, Object> job = shared(task(id));
        sometimes(job, "delivery", amount(0, 5));
        rarely(job, "pickup", amount(0, 5));
        return job;
    }

    private Map<String, Object> shipment(int id) {
        Map<String, Object> shipment = shared(new TreeMap<>(Map.of("pickup", task(id), "delivery", task(id))));
        sometimes(shipment, "amount", amount(0, 5));
        return shipment;
    }

    private Map<String, Object> shared(Map<String, Object> owner) {
        sometimes(owner, "priority", random.nextInt(3));
        if (random.nextInt(6) == 0) {
            owner.put("skills", List.of(1));
        }
        return owner;
    }

    private Map<String, Object> task(int id) {
        Map<String, Object> task = new TreeMap<>(
                Map.of("id", id, "location_index", random.nextInt(PLACES), "service", random.nextInt(12)));
        if (!uses("no hours")) {
            sometimes(task, "time_windows", windows(random.nextInt(60), 1 + random.nextInt(2)));
        }
        rarely(task, "setup", random.nextInt(12));
        rarely(task, "setup_per_type", Map.of("junior", random.nextInt(12)));
        rarely(task, "service_per_type", Map.of("junior", random.nextInt(20)));
        return task;
    }

    private Object windows(int open, int count) {
        return List.of(List.of(open, open + random.nextInt(20)), List.of(open + 40, open + 50))
                .subList(0, count);
    }

    private Object amount(int least, int spread) {
        return list(dimensions, at -> least + random.nextInt(spread));
    }

    private static <T> List<T> list(int size, IntFunction<T> item) {
        return IntStream.range(0, size).mapToObj(item).toList();
    }

    private boolean uses(String key) {
        return used.computeIfAbsent(key, first -> !plain && random.nextInt(key.equals("no hours") ? 4 : 2) == 0);
    }

    private void sometimes(Map<String, Object> object, String key, Object value) {
        if (random.nextBoolean()) {
            object.put(key, value);
        }
    }

    private void rarely(Map<String, Object> object, String key, Object value) {
        if (uses(key)) {
            sometimes(object, key, value);
        }
    }
}

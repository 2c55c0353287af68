package dev.hybrid.server;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** VROOM's rules and aims by brute force, on a request with matrices. The clock runs in hundredths of a second. */
final class VroomOptimum {
    /** Plans are ranked in so many parts of a unit of cost. */
    static final long PARTS = 360_000;

    private static final long NEVER = 1L << 40;

    /**
     * Less is better, in this order.
     *
     * @param cost in parts
     * @param reported no reply has a lower cost for the plan, in whole units
     */
    record Merit(long priority, long tasks, long cost, long reported) {
        static final Merit NONE = new Merit(0, 0, 0, 0);
        static final Comparator<Merit> WORK =
                Comparator.<Merit>comparingLong(merit -> -merit.priority).thenComparingLong(merit -> -merit.tasks);
        static final Comparator<Merit> ORDER = WORK.thenComparingLong(Merit::cost);

        Merit plus(Merit other) {
            return new Merit(
                    priority + other.priority, tasks + other.tasks, cost + other.cost, reported + other.reported);
        }
    }

    private final JsonNode request;
    private final boolean timed;

    /** Each with its "type", and a shipment's with the keys of the pair and the id of its pickup as "pair". */
    private final List<JsonNode> tasks = new ArrayList<>();

    VroomOptimum(JsonNode request) {
        this.request = request;
        timed = request.toString().matches(".*(time_window|breaks).*");
        request.path("jobs").forEach(job -> tasks.add(((ObjectNode) job.deepCopy()).put("type", "job")));
        for (JsonNode shipment : request.path("shipments")) {
            for (String type : List.of("pickup", "delivery")) {
                ObjectNode task = ((ObjectNode) shipment.get(type).deepCopy()).put("type", type);
                task.set("pair", shipment.at("/pickup/id"));
                task.set(type, shipment.get("amount"));
                task.set("skills", shipment.get("skills"));
                tasks.add(task.put("priority", shipment.path("priority").asLong(0)));
            }
        }
    }

    int size() {
        return tasks.size();
    }

    /** The tasks among the steps of a route. */
    List<JsonNode> tasks(JsonNode route) {
        return route.get("steps")
                .valueStream()
                .flatMap(step -> tasks.stream()
                        .filter(task -> task.get("type").equals(step.get("type"))
                                && task.get("id").asInt() == step.get("id").asInt()))
                .toList();
    }

    /** Those of all plans. */
    List<Merit> merits() {
        List<Merit> merits = new ArrayList<>();
        extend(0, List.of(), tasks, Merit.NONE, merits::add);
        return merits;
    }

    private void extend(int vehicle, List<JsonNode> route, List<JsonNode> free, Merit done, Consumer<Merit> plans) {
        if (vehicle == request.get("vehicles").size()) {
            plans.accept(done);
            return;
        }
        Merit own = merit(request.get("vehicles").get(vehicle), route);
        if (own != null) {
            extend(vehicle + 1, List.of(), free, done.plus(own), plans);
        }
        for (JsonNode task : free) {
            extend(
                    vehicle,
                    Stream.concat(route.stream(), Stream.of(task)).toList(),
                    free.stream().filter(other -> other != task).toList(),
                    done,
                    plans);
        }
    }

    /** Null if the vehicle cannot drive it. */
    Merit merit(JsonNode vehicle, List<JsonNode> tasks) {
        if (tasks.isEmpty()) {
            return Merit.NONE;
        }
        Route route = new Route(vehicle, tasks);
        if (!route.keepsRules()
                || route.earliestEnd(100 * vehicle.at("/time_window/0").asLong(0)) >= NEVER) {
            return null;
        }
        long work = IntStream.range(0, tasks.size()).mapToLong(route::stay).sum();
        long waits = tasks.stream().filter(task -> task.has("time_windows")).count()
                + vehicle.path("breaks").size();
        long travel = route.pace * route.sum("durations") / 100 - (route.pace % 100 == 0 ? 0 : waits);
        return new Merit(
                tasks.stream()
                        .mapToLong(task -> task.path("priority").asLong(0))
                        .sum(),
                tasks.size(),
                route.price("fixed") * PARTS + route.travelCost() + 100 * work * route.price("per_task_hour"),
                route.reported(Math.max(0, travel), work));
    }

    /** A vehicle and its tasks in their order. */
    final class Route {
        final long pace;
        final List<JsonNode> breaks;

        private final JsonNode vehicle;
        private final List<JsonNode> tasks;
        private final JsonNode matrices;
        private final List<JsonNode> places = new ArrayList<>();

        Route(JsonNode vehicle, List<JsonNode> tasks) {
            this.vehicle = vehicle;
            this.tasks = tasks;
            pace = Math.round(100 / vehicle.path("speed_factor").asDouble(1));
            matrices = request.get("matrices").get(vehicle.path("profile").asString("car"));
            breaks = vehicle.path("breaks")
                    .valueStream()
                    .sorted(Comparator.<JsonNode>comparingLong(
                                    rest -> rest.at("/time_windows/0/0").asLong(0))
                            .thenComparingLong(
                                    rest -> rest.at("/time_windows/0/1").asLong(NEVER)))
                    .toList();
            places.add(vehicle.get("start_index"));
            tasks.forEach(task -> places.add(task.get("location_index")));
            places.add(vehicle.get("end_index"));
        }

        long entry(String matrix, int leg) {
            JsonNode from = places.get(leg);
            JsonNode to = places.get(leg + 1);
            return from == null || to == null
                    ? 0
                    : matrices.path(matrix).path(from.asInt()).path(to.asInt()).asLong(0);
        }

        long sum(String matrix) {
            return IntStream.rangeClosed(0, tasks.size())
                    .mapToLong(leg -> entry(matrix, leg))
                    .sum();
        }

        /** The seconds of setup and service at the end of a leg. */
        long stay(int leg) {
            return (places.get(leg + 1).equals(places.get(leg)) ? 0 : time(leg, "setup")) + time(leg, "service");
        }

        private long time(int leg, String key) {
            JsonNode task = tasks.get(leg);
            return task.path(key + "_per_type")
                    .path(vehicle.path("type").asString(""))
                    .asLong(task.path(key).asLong(0));
        }

        /** What is on board on a leg. */
        long[] load(int leg) {
            long[] load = new long[vehicle.path("capacity").size()];
            for (int at = 0; at < tasks.size(); at++) {
                JsonNode task = tasks.get(at);
                for (int kind = 0; kind < load.length; kind++) {
                    long delivery = task.path("delivery").path(kind).asLong(0);
                    load[kind] += (task.has("pair") ? 0 : delivery)
                            + (at < leg ? task.path("pickup").path(kind).asLong(0) - delivery : 0);
                }
            }
            return load;
        }

        private boolean fits(int leg, JsonNode limit) {
            long[] load = load(leg);
            return IntStream.range(0, limit.size())
                    .allMatch(kind -> load[kind] <= limit.get(kind).asLong());
        }

        private boolean keepsRules() {
            List<JsonNode> aboard = new ArrayList<>();
            for (JsonNode task : tasks) {
                if (task.get("type").asString().equals("pickup")) {
                    aboard.add(task.get("pair"));
                } else if (task.has("pair") && !aboard.remove(task.get("pair"))) {
                    return false;
                }
            }
            return aboard.isEmpty()
                    && IntStream.rangeClosed(0, tasks.size()).allMatch(leg -> fits(leg, vehicle.path("capacity")))
                    && tasks.stream().noneMatch(task -> task.hasNonNull("skills") && !vehicle.has("skills"))
                    && tasks.size() <= vehicle.path("max_tasks").asLong(NEVER)
                    && sum("distances") <= vehicle.path("max_distance").asLong(NEVER)
                    && pace * sum("durations")
                            <= 100 * vehicle.path("max_travel_time").asLong(NEVER);
        }

        /** Over every placing of the breaks. */
        long earliestEnd(long departure) {
            return drive(0, 0, departure, pace * entry("durations", 0));
        }

        private long drive(int leg, int taken, long time, long ahead) {
            if (time >= NEVER) {
                return NEVER;
            }
            long end = NEVER;
            if (taken < breaks.size() && fits(leg, breaks.get(taken).path("max_load"))) {
                long begin = begin(breaks.get(taken), time);
                long over = begin + 100 * breaks.get(taken).path("service").asLong(0);
                end = drive(leg, taken + 1, over, Math.max(0, ahead - (begin - time)));
            }
            if (leg < tasks.size()) {
                long done = begin(tasks.get(leg), time + ahead) + 100 * stay(leg);
                return Math.min(end, drive(leg + 1, taken, done, pace * entry("durations", leg + 1)));
            }
            return taken == breaks.size()
                            && time + ahead
                                    <= 100 * vehicle.at("/time_window/1").asLong(NEVER)
                    ? time + ahead
                    : end;
        }

        private long price(String key) {
            return vehicle.path("costs").path(key).asLong(key.equals("per_hour") ? 3600 : 0);
        }

        private long travelCost() {
            long rate = Math.round(100 / vehicle.path("speed_factor").asDouble(1) * (double) price("per_hour"));
            return matrices.has("costs")
                    ? PARTS * sum("costs")
                    : rate * sum("durations") + 360 * price("per_km") * sum("distances");
        }

        /** The cost in a reply with these seconds of travel and of work. */
        long reported(long travel, long work) {
            long parts = timed && !matrices.has("costs")
                    ? 100 * travel * price("per_hour") + 360 * price("per_km") * sum("distances") + PARTS / 2
                    : travelCost();
            return price("fixed") + parts / PARTS + work * price("per_task_hour") / 3600;
        }
    }

    static long begin(JsonNode task, long arrival) {
        return !task.has("time_windows")
                ? arrival
                : task.get("time_windows")
                        .valueStream()
                        .filter(window -> arrival <= 100 * window.get(1).asLong())
                        .mapToLong(
                                window -> Math.max(arrival, 100 * window.get(0).asLong()))
                        .min()
                        .orElse(NEVER);
    }

    static List<Long> numbers(long[] values) {
        return Arrays.stream(values).boxed().toList();
    }
}

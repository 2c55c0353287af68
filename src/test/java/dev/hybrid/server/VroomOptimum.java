package dev.hybrid.server;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** VROOM's rules and aims from its API document, by brute force on a request with a matrix. */
record VroomOptimum(JsonNode request) {
    private static final long NEVER = 1L << 40;

    /** Less is better, in this order. */
    record Merit(long priority, long jobs, long cost) {
        static final Comparator<Merit> ORDER = Comparator.<Merit>comparingLong(merit -> -merit.priority)
                .thenComparingLong(merit -> -merit.jobs)
                .thenComparingLong(Merit::cost);

        Merit plus(Merit other) {
            return new Merit(priority + other.priority, jobs + other.jobs, cost + other.cost);
        }
    }

    Merit best() {
        return best(0, List.of(), List.copyOf(request.get("jobs").values()));
    }

    /** Null if no plan begins so. */
    private Merit best(int vehicle, List<JsonNode> route, List<JsonNode> free) {
        if (vehicle == request.get("vehicles").size()) {
            return new Merit(0, 0, 0);
        }
        Merit own = merit(request.get("vehicles").get(vehicle), route);
        Stream<Merit> longer = free.stream()
                .map(job -> best(
                        vehicle,
                        Stream.concat(route.stream(), Stream.of(job)).toList(),
                        free.stream().filter(other -> other != job).toList()));
        return Stream.concat(longer, Stream.of(own == null ? null : own.plus(best(vehicle + 1, List.of(), free))))
                .filter(Objects::nonNull)
                .min(Merit.ORDER)
                .orElse(null);
    }

    /** Null if the vehicle cannot drive it. */
    Merit merit(JsonNode vehicle, List<JsonNode> route) {
        if (route.isEmpty()) {
            return new Merit(0, 0, 0);
        }
        long[] legs = new long[route.size() + 1];
        for (int at = 0; at < legs.length; at++) {
            JsonNode from =
                    at == 0 ? vehicle.get("start_index") : route.get(at - 1).get("location_index");
            JsonNode to = at == route.size()
                    ? vehicle.get("end_index")
                    : route.get(at).get("location_index");
            legs[at] = from == null || to == null
                    ? 0
                    : request.at("/matrices/car/durations/" + from + "/" + to).asLong();
        }
        long load =
                route.stream().mapToLong(job -> job.at("/delivery/0").asLong(0)).sum();
        if (load > vehicle.at("/capacity/0").asLong(0)
                || route.stream().anyMatch(job -> job.has("skills") && !vehicle.has("skills"))
                || IntStream.range(0, legs.length).noneMatch(rest -> isOnTime(vehicle, route, legs, rest))) {
            return null;
        }
        return new Merit(
                route.stream().mapToLong(job -> job.path("priority").asLong(0)).sum(),
                route.size(),
                vehicle.at("/costs/fixed").asLong(0)
                        + vehicle.at("/costs/per_hour").asLong(3600)
                                / 3600
                                * Arrays.stream(legs).sum());
    }

    /** The break, if any, is taken somewhere on the leg {@code rest}. */
    private static boolean isOnTime(JsonNode vehicle, List<JsonNode> route, long[] legs, int rest) {
        long time = vehicle.at("/time_window/0").asLong(0);
        for (int at = 0; at < legs.length; at++) {
            long left = legs[at];
            if (at == rest && vehicle.has("breaks")) {
                long begin = begin(vehicle.at("/breaks/0"), time);
                left = Math.max(0, left - (begin - time));
                time = begin + vehicle.at("/breaks/0/service").asLong();
            }
            time += left;
            if (at < route.size()) {
                time = begin(route.get(at), time)
                        + route.get(at).path("service").asLong(0);
            }
        }
        return time <= vehicle.at("/time_window/1").asLong(NEVER - 1);
    }

    private static long begin(JsonNode task, long arrival) {
        return !task.has("time_windows")
                ? arrival
                : task.get("time_windows")
                        .valueStream()
                        .filter(window -> arrival <= window.get(1).asLong())
                        .mapToLong(window -> Math.max(arrival, window.get(0).asLong()))
                        .min()
                        .orElse(NEVER);
    }
}

package dev.hybrid.io.matrix;

import dev.hybrid.io.text.IdIndex;
import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.ProblemBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The seconds in the reply of a matrix service: OSRM's or openrouteservice's, Valhalla's, GraphHopper's or Google's.
 */
final class MatrixReply {
    private final Json reply;
    private final ProblemBuilder builder;
    private final int size;

    /** Once the times are read: the stops' rows in a table with other places, and how many that has. */
    private int @Nullable [] places;

    private int tabled;

    MatrixReply(Json reply, ProblemBuilder builder) {
        this.reply = reply;
        this.builder = builder;
        size = builder.ids().size();
    }

    /** After the {@link #read times}; null if the reply has none. */
    double @Nullable [][] distancesBesideTimes() {
        double[][] rows = new ReplyDistances(reply).read();
        if (rows != null && rows.length != (places == null ? size : tabled)) {
            throw reply.error("the reply has distances for other places than times. Ask for both in one request.");
        }
        return rows == null || places == null ? rows : MatrixEntries.select(rows, places);
    }

    /** The distances of a reply whose times are not wanted. */
    double[][] distances() {
        if (!reply.isList() && reply.get("distances").isNull()) {
            refuseError(reply);
        }
        double[][] rows = new ReplyDistances(reply).read();
        if (rows == null) {
            throw reply.error("the reply has no distances. Ask for them, as with OSRM's annotations=distance.");
        }
        if (reply.isList() || !reply.get("rows").isNull()) {
            return select(rows, reply.isList() ? null : addressed(rows.length));
        }
        return fit(
                new Waypoints(reply, builder),
                rows,
                reply.get("sources_to_targets").isNull() ? "destinations" : "targets");
    }

    double[][] read() {
        if (reply.isList()) {
            return googleRoutes();
        }
        refuseError(reply);
        Waypoints waypoints = new Waypoints(reply, builder);
        Json valhalla = reply.get("sources_to_targets");
        Json graphHopper = reply.get("solution").isObject() ? reply.get("solution") : reply;
        if (!valhalla.isNull()) {
            return fit(
                    waypoints, valhalla.isObject() ? square(valhalla.get("durations")) : valhalla(valhalla), "targets");
        }
        if (!graphHopper.get("times").isNull()) {
            return graphHopper(graphHopper);
        }
        if (!reply.get("rows").isNull()) {
            return google();
        }
        if (reply.get("durations").isNull()) {
            throw reply.error(
                    "there are no \"durations\" or \"times\". Give the reply of OSRM, Valhalla, GraphHopper or"
                            + " Google to a request for times, or a CSV.");
        }
        double[][] rows = fit(waypoints, square(reply.get("durations")), "destinations");
        waypoints.warnOfEstimates();
        return rows;
    }

    private double[][] fit(Waypoints waypoints, double[][] rows, String targetsKey) {
        return select(rows, waypoints.places(rows, targetsKey));
    }

    private double[][] select(double[][] rows, int @Nullable [] chosen) {
        places = chosen;
        tabled = rows.length;
        return chosen == null ? requireSize(reply, rows) : MatrixEntries.select(rows, chosen);
    }

    private static void refuseError(Json object) {
        Json error = object.get("error");
        Json holder = error.isObject() ? error : object;
        List<String> words = Stream.of("code", "status", "error_code", "error", "message", "error_message")
                .map(holder::get)
                .filter(value -> !value.isObject() && !value.isList())
                .map(Json::cell)
                .filter(word -> !word.isEmpty() && !word.matches("(?i)ok|finished|200"))
                .map(word -> "\"" + word.substring(0, Math.min(200, word.length())) + "\"")
                .toList();
        boolean answered = Stream.of("durations", "times", "sources_to_targets", "solution")
                .anyMatch(key -> !object.get(key).isNull());
        if (!words.isEmpty() && (!answered || !object.get("code").cell().matches("(?i)(ok)?"))) {
            throw object.error("there are no \"durations\" to use, since the request failed with "
                    + String.join(", ", words) + ". Give the reply to a request that succeeded, or a CSV.");
        }
    }

    /** With more rows than stops, the waypoints must say which are meant. */
    private double[][] square(Json rows) {
        return rows.matrix(Math.max(size, rows.list().size()), true);
    }

    /** Valhalla's legs, which may be grouped in rows. */
    static List<Json> cells(Json rows) {
        return rows.list().stream()
                .flatMap(row -> row.isList() ? row.list().stream() : Stream.of(row))
                .toList();
    }

    private double[][] valhalla(Json rows) {
        return indexed(rows, cells(rows), "from_index", "to_index", cell -> seconds(cell.get("time")));
    }

    private double[][] graphHopper(Json solution) {
        double[][] rows = solution.get("times").matrix(size, true);
        if (!solution.get("hints").list().isEmpty()) {
            builder.warn("GraphHopper could not connect some of the points: "
                    + Tokens.quote(
                            solution.get("hints").list().get(0).get("message").cell())
                    + ". Those legs count as no road.");
        }
        return rows;
    }

    /** The stops' rows in Google's table, if its addresses are their ids; else null. */
    private int @Nullable [] addressed(int origins) {
        List<String> addresses =
                reply.get("origin_addresses").list().stream().map(Json::cell).toList();
        List<String> destinations = reply.get("destination_addresses").list().stream()
                .map(Json::cell)
                .toList();
        if (!addresses.isEmpty() && !destinations.isEmpty() && !addresses.equals(destinations)) {
            throw reply.get("destination_addresses")
                    .error("the destinations are not the origins. Ask for the same places as both, in one order.");
        }
        return addresses.size() == origins ? new IdIndex(addresses).findAll(builder.ids()) : null;
    }

    private double[][] google() {
        List<Json> origins = reply.get("rows").list();
        int[] named = addressed(origins.size());
        double[][] rows = new double[origins.size()][];
        for (int at = 0; at < rows.length; at++) {
            rows[at] = origins.get(at).get("elements").list().stream()
                    .mapToDouble(MatrixReply::googleElement)
                    .toArray();
            if (rows[at].length != rows.length) {
                throw origins.get(at)
                        .error("row " + (at + 1) + " has " + rows[at].length + " elements, and there are " + rows.length
                                + " rows. Ask for all stops as origins and as destinations.");
            }
        }
        return select(rows, named);
    }

    /** A place that Google did not find is no proof that there is no road. */
    private static double googleElement(Json element) {
        String status = element.get("status").cell();
        if (status.equals("ZERO_RESULTS")) {
            return Double.POSITIVE_INFINITY;
        }
        Json duration = element.get(element.get("duration_in_traffic").isNull() ? "duration" : "duration_in_traffic");
        if (!status.matches("(OK)?") || duration.get("value").isNull()) {
            throw element.error("a leg has no duration, and the status " + Tokens.quote(status)
                    + ". Correct its addresses, and ask again.");
        }
        return seconds(duration.get("value"));
    }

    private double[][] googleRoutes() {
        reply.list().stream().filter(element -> !element.get("error").isNull()).forEach(MatrixReply::refuseError);
        return requireSize(reply, indexed(reply, reply.list(), "originIndex", "destinationIndex", element -> {
            String duration = element.get("duration").cell();
            if (element.get("status").get("code").numberOr(0) != 0) {
                throw element.error("a leg failed with "
                        + Tokens.quote(element.get("status").get("message").cell())
                        + ". Correct its places, and ask again.");
            }
            if (element.get("condition").cell().equals("ROUTE_NOT_FOUND")) {
                return Double.POSITIVE_INFINITY;
            }
            if (!duration.matches("\\d{1,12}(\\.\\d{1,9})?s")) {
                throw element.error("a leg has no duration. Ask for the fields originIndex, destinationIndex, duration,"
                        + " condition and status.");
            }
            return Double.parseDouble(duration.replace("s", ""));
        }));
    }

    /** An index of 0 may be left out. */
    static double[][] indexed(Json owner, List<Json> cells, String fromKey, String toKey, ToDoubleFunction<Json> time) {
        int count = (int) Math.ceil(Math.sqrt(cells.size()));
        double[][] rows = unfilled(count);
        for (Json cell : cells) {
            int from = cell.get(fromKey).isNull() ? 0 : cell.get(fromKey).small();
            int to = cell.get(toKey).isNull() ? 0 : cell.get(toKey).small();
            if (Math.min(from, to) < 0 || Math.max(from, to) >= count) {
                throw cell.error("the legs do not make a square. Ask for all stops as sources and as targets.");
            }
            rows[from][to] = from == to ? 0 : time.applyAsDouble(cell);
        }
        return owner.located(() -> requireFilled(rows, at -> "place " + at));
    }

    private double[][] requireSize(Json owner, double[][] rows) {
        if (rows.length != size) {
            throw owner.error("the matrix has " + rows.length + " rows for " + size
                    + " stops. Ask for the table of these stops, in their order.");
        }
        return rows;
    }

    private static double seconds(Json time) {
        double seconds = time.numberOr(Double.POSITIVE_INFINITY);
        return time.located(() -> MatrixEntries.checked(seconds));
    }

    static double[][] unfilled(int size) {
        double[][] rows = new double[size][size];
        for (int at = 0; at < size; at++) {
            Arrays.fill(rows[at], Double.NaN);
            rows[at][at] = 0;
        }
        return rows;
    }

    static double[][] requireFilled(double[][] rows, IntFunction<String> name) {
        for (int from = 0; from < rows.length; from++) {
            for (int to = 0; to < rows.length; to++) {
                if (Double.isNaN(rows[from][to])) {
                    throw new InputException("the leg from " + name.apply(from) + " to " + name.apply(to)
                            + " is missing. Give each leg in both directions, with inf or null where"
                            + " there is no road.");
                }
            }
        }
        return rows;
    }
}

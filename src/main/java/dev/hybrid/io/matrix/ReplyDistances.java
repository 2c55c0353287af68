package dev.hybrid.io.matrix;

import dev.hybrid.io.text.Json;
import dev.hybrid.problem.Measure;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The distances in the reply of a matrix service, in the order of its own places. */
final class ReplyDistances {
    private final Json reply;

    ReplyDistances(Json reply) {
        this.reply = reply;
    }

    /** Valhalla and openrouteservice say what they were asked for. The others give metres. */
    Measure unit() {
        if (reply.isList()) {
            return Measure.METRE;
        }
        boolean valhalla = !reply.get("sources_to_targets").isNull();
        Json metadata = reply.get("metadata");
        String units = (metadata.isObject() ? metadata.get("query") : reply)
                .get("units")
                .cell();
        return units.startsWith("mi")
                ? Measure.MILE
                : units.startsWith("k") || valhalla ? Measure.KILOMETRE : Measure.METRE;
    }

    /** Null if the reply has none. */
    double @Nullable [][] read() {
        if (reply.isList()) {
            // Google leaves out a distance of 0.
            return reply.list().stream()
                            .allMatch(leg -> leg.get("distanceMeters").isNull())
                    ? null
                    : MatrixReply.indexed(
                            reply,
                            reply.list(),
                            "originIndex",
                            "destinationIndex",
                            leg -> leg.get("condition").cell().equals("ROUTE_NOT_FOUND")
                                    ? Double.POSITIVE_INFINITY
                                    : checked(leg.get("distanceMeters").numberOr(0)));
        }
        Json valhalla = reply.get("sources_to_targets");
        if (valhalla.isList()) {
            List<Json> legs = MatrixReply.cells(valhalla);
            return legs.stream().allMatch(leg -> leg.get("distance").isNull())
                    ? null
                    : MatrixReply.indexed(valhalla, legs, "from_index", "to_index", leg -> length(leg.get("distance")));
        }
        if (!reply.get("rows").isNull()) {
            double[][] rows = reply.get("rows").list().stream()
                    .map(row -> row.get("elements").list().stream()
                            .mapToDouble(leg -> length(leg.get("distance").get("value")))
                            .toArray())
                    .toArray(double[][]::new);
            return Stream.of(rows).flatMapToDouble(Arrays::stream).allMatch(Double::isInfinite) ? null : square(rows);
        }
        Json holder = valhalla.isObject() ? valhalla : reply.get("solution").isObject() ? reply.get("solution") : reply;
        return holder.get("distances").isNull()
                ? null
                : square(holder.get("distances").list().stream().map(Json::row).toArray(double[][]::new));
    }

    private double[][] square(double[][] rows) {
        for (int from = 0; from < rows.length; from++) {
            double[] row = rows[from];
            if (row.length != rows.length) {
                throw reply.error("the distances do not make a square. Ask for all stops as sources and as targets.");
            }
            Arrays.setAll(row, to -> checked(row[to]));
            row[from] = 0;
        }
        return rows;
    }

    private double length(Json number) {
        return checked(number.numberOr(Double.POSITIVE_INFINITY));
    }

    /** Between two places on one stretch of road, OSRM's distance can be a little below 0. */
    private double checked(double distance) {
        if (distance < -1) {
            throw reply.error("a distance is negative. Give 0 or more, or null where there is no road.");
        }
        return distance == -1 || MatrixEntries.isNoRoad(distance) ? Double.POSITIVE_INFINITY : Math.max(0, distance);
    }
}

package dev.hybrid.io.matrix;

import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.Metric;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The reply of OSRM's table service, checked against the stops that it is to serve. */
final class OsrmTable {
    /** A waypoint may be this many metres farther from its stop than OSRM says, since coordinates get rounded. */
    private static final double SAME_PLACE = 30;

    /** From this many metres on, the way between a stop and its waypoint would show in a timetable. */
    private static final double NOTABLE = 300;

    /** From this many metres on, a waypoint is another place, unless OSRM says that it moved there. */
    private static final double OTHER_PLACE = 1500;

    /** The largest values of the usual number types, and OSRM's own in tenths of a second. */
    private static final double[] NO_ROAD = {Integer.MAX_VALUE / 10.0, 0x1p31 - 1, 0x1p32 - 1, 0x1p53 - 1, 0x1p63};

    /** The largest float, to however many digits it is printed, and the largest double are no less. */
    private static final double LARGEST_FLOAT = 3.4e38;

    private final Json reply;
    private final ProblemBuilder builder;
    private final List<Stop> stops;
    private final Metric metric;

    OsrmTable(Json reply, ProblemBuilder builder) {
        this.reply = reply;
        this.builder = builder;
        stops = builder.stops();
        metric = builder.presentation().metric();
    }

    /** Its durations are seconds. They become minutes if the stops have clock times or lie on the globe. */
    double[][] read() {
        requireSuccess();
        double[][] rows = reply.get("durations").matrix(stops.size());
        checkWaypoints(rows);
        warnOfEstimates();
        boolean minutes = builder.presentation().minutes();
        if (!minutes) {
            builder.remark("The matrix is in seconds, so all other times must be too.");
        }
        for (double[] row : rows) {
            Arrays.setAll(row, column -> isNoRoad(row[column]) ? Double.POSITIVE_INFINITY : row[column]);
            if (minutes) {
                Arrays.setAll(row, column -> row[column] / 60);
            }
        }
        return rows;
    }

    private static boolean isNoRoad(double seconds) {
        return seconds >= NO_ROAD[0] && (seconds >= LARGEST_FLOAT || Arrays.binarySearch(NO_ROAD, seconds) >= 0);
    }

    private void requireSuccess() {
        String code = reply.isList() ? "" : reply.get("code").cell();
        boolean failed = !code.isEmpty() && !code.equalsIgnoreCase("Ok");
        if (failed || reply.isList() || reply.get("durations").isNull()) {
            String message = failed ? reply.get("message").cell() : "";
            throw reply.error("there are no \"durations\""
                    + (failed ? " to use, since the request failed with " + Tokens.quote(code) : "")
                    + (message.isEmpty() ? "" : ", " + Tokens.quote(message))
                    + ". Give the reply of OSRM's table service to a request that succeeded, or a CSV.");
        }
    }

    private void checkWaypoints(double[][] rows) {
        List<Json> sources = waypoints("sources");
        List<Json> destinations = waypoints("destinations");
        for (int at = 0; at < Math.min(sources.size(), destinations.size()); at++) {
            if (metres(location(sources.get(at)), location(destinations.get(at))) > 1) {
                throw destinations
                        .get(at)
                        .error("entry " + (at + 1) + " of \"destinations\" is not the place that \"sources\" has"
                                + " there, so rows and columns differ in their stops or their order."
                                + " Ask for the table without sources and destinations.");
            }
        }
        if ((sources.isEmpty() || destinations.isEmpty())
                && IntStream.range(0, rows.length).anyMatch(at -> rows[at][at] > 0 && !isNoRoad(rows[at][at]))) {
            builder.warn("The table's diagonal is not 0, so its rows and columns may be different places."
                    + " Ask for it without sources and destinations.");
        }
        if (metric.isGeographic()) {
            compareWithStops(sources.isEmpty() ? destinations : sources);
        }
    }

    /** None if the reply leaves out their locations, as it does under skip_waypoints. */
    private List<Json> waypoints(String key) {
        List<Json> waypoints = reply.get(key).list();
        if (!waypoints.isEmpty() && waypoints.size() != stops.size()) {
            throw reply.get(key)
                    .error("\"" + key + "\" has " + waypoints.size() + " entries for " + stops.size()
                            + " stops. Ask for the table of all stops, in their order.");
        }
        return waypoints.stream().anyMatch(waypoint -> waypoint.get("location").isNull()) ? List.of() : waypoints;
    }

    /** OSRM moves each place to a road, and says in "distance" by how many metres. */
    private void compareWithStops(List<Json> waypoints) {
        int moved = 0;
        int farthest = 0;
        double most = 0;
        for (int at = 0; at < waypoints.size(); at++) {
            double gap = gap(stops.get(at), location(waypoints.get(at)));
            if (!Double.isNaN(gap)) {
                requireSamePlace(stops.get(at), waypoints.get(at), gap);
                moved += gap > NOTABLE ? 1 : 0;
                farthest = gap > most ? at : farthest;
                most = Math.max(most, gap);
            }
        }
        if (moved > 0) {
            builder.warn("The table's times for " + name(farthest) + " are those of a road " + kilometres(most)
                    + " away" + (moved > 1 ? ", and " + moved + " stops in all are far from theirs" : "")
                    + ". Check the coordinates, and that OSRM's map covers them.");
        }
    }

    private void requireSamePlace(Stop stop, Json waypoint, double gap) {
        // OSRM's own measure of distance differs from the great circle by less than 1%.
        double snapped = 1.01 * waypoint.get("distance").numberOr(0);
        if (gap <= snapped + SAME_PLACE) {
            return;
        }
        double[] location = location(waypoint);
        Stop nearest = stops.stream()
                .min(Comparator.comparingDouble(other -> gap(other, location)))
                .orElseThrow();
        boolean misplaced = gap(nearest, location) <= snapped + SAME_PLACE / 10;
        if (misplaced || gap > snapped + OTHER_PLACE) {
            boolean swapped = gap(stop, new double[] {location[1], location[0]}) < gap / 2;
            throw waypoint.error("the table's place for " + Tokens.quote(stop.id()) + " is " + kilometres(gap)
                    + " from that stop" + (misplaced ? ", at " + Tokens.quote(nearest.id()) : "")
                    + (swapped && !misplaced
                            ? ", as if latitude and longitude were swapped. Give OSRM the longitude first."
                            : ". Ask for the table of these stops, in their order."));
        }
    }

    private void warnOfEstimates() {
        List<Json> cells = reply.get("fallback_speed_cells").list();
        if (!cells.isEmpty()) {
            List<Json> first = cells.get(0).list();
            boolean named = first.size() == 2
                    && first.stream().allMatch(index -> index.small() >= 0 && index.small() < stops.size());
            builder.warn("OSRM found no road for " + cells.size() + " of the legs"
                    + (named
                            ? ", such as " + name(first.get(0).small()) + " to "
                                    + name(first.get(1).small())
                            : "")
                    + ", and estimated their times along a straight line."
                    + " To keep routes off them, ask for the table without fallback_speed.");
        }
    }

    /** Latitude first, as stops have it. */
    private static double[] location(Json waypoint) {
        List<Json> pair = waypoint.get("location").list();
        if (pair.size() != 2) {
            throw waypoint.error("a \"location\" has " + pair.size() + " numbers. Give longitude and latitude.");
        }
        return new double[] {
            pair.get(1).decimal().doubleValue(), pair.get(0).decimal().doubleValue()
        };
    }

    /** The metres from a stop to a location; not a number, which sorts last, if the stop has no position. */
    private double gap(Stop stop, double[] location) {
        double[] at = stop.position();
        return at.length == 0
                ? Double.NaN
                : metres(new double[] {metric.degrees(at[0]), metric.degrees(at[1])}, location);
    }

    private static double metres(double[] from, double[] to) {
        return 1000 * Metric.kilometres(from, to);
    }

    private static String kilometres(double metres) {
        return Math.round(metres / 10) / 100.0 + " km";
    }

    private String name(int place) {
        return Tokens.quote(stops.get(place).id());
    }
}

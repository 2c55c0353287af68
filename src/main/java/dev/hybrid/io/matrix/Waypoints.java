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
import org.jspecify.annotations.Nullable;

/** The places that a matrix service says it has used, held against the stops that its table is to serve. */
final class Waypoints {
    /** A waypoint may be this many metres farther from its stop than OSRM says, since coordinates get rounded. */
    private static final double SAME_PLACE = 30;

    /** From this many metres on, the way between a stop and its waypoint would show in a timetable. */
    private static final double NOTABLE = 300;

    /** From this many metres on, a waypoint is another place, unless OSRM says that it moved there. */
    private static final double OTHER_PLACE = 1500;

    private final Json reply;
    private final ProblemBuilder builder;
    private final List<Stop> stops;
    private final Metric metric;

    Waypoints(Json reply, ProblemBuilder builder) {
        this.reply = reply;
        this.builder = builder;
        stops = builder.stops();
        metric = builder.presentation().metric();
    }

    /** The stops' rows in a table that has more places; null if it has just theirs. */
    int @Nullable [] places(double[][] rows, String targetsKey) {
        List<Json> sources = waypoints("sources", rows.length);
        List<Json> destinations = waypoints(targetsKey, rows.length);
        for (int at = 0; at < Math.min(sources.size(), destinations.size()); at++) {
            if (metres(location(sources.get(at)), location(destinations.get(at))) > 1) {
                throw destinations
                        .get(at)
                        .error("entry " + (at + 1) + " of \"" + targetsKey + "\" is not the place that \"sources\" has"
                                + " there, so rows and columns differ in their stops or their order."
                                + " Ask for the table without sources and destinations.");
            }
        }
        if ((sources.isEmpty() || destinations.isEmpty())
                && IntStream.range(0, rows.length)
                        .anyMatch(at -> rows[at][at] > 0 && !MatrixEntries.isNoRoad(rows[at][at]))) {
            builder.warn("The table's diagonal is not 0, so its rows and columns may be different places."
                    + " Ask for it without sources and destinations.");
        }
        List<Json> known = !metric.isGeographic() ? List.of() : sources.isEmpty() ? destinations : sources;
        if (rows.length == stops.size()) {
            compareWithStops(known);
            return null;
        }
        if (known.isEmpty()
                || rows.length < stops.size()
                || stops.stream().anyMatch(stop -> stop.position().length == 0)) {
            throw reply.error("the matrix has " + rows.length + " rows for " + stops.size()
                    + " stops. Ask for the table of these stops, in their order.");
        }
        List<double[]> locations = known.stream().map(Waypoints::location).toList();
        int[] places = stops.stream()
                .mapToInt(stop -> IntStream.range(0, rows.length)
                        .boxed()
                        .min(Comparator.comparingDouble(at -> gap(stop, locations.get(at))))
                        .orElseThrow())
                .toArray();
        for (int at = 0; at < places.length; at++) {
            if (gap(stops.get(at), locations.get(places[at])) > reach(known.get(places[at]), places, at)) {
                throw reply.error("the table has " + rows.length + " places, and none is at " + name(at)
                        + ". Ask for the table of these stops.");
            }
        }
        compareWithStops(Arrays.stream(places).mapToObj(known::get).toList());
        builder.remark("The matrix has " + rows.length + " places. Each stop took the nearest.");
        return places;
    }

    /** How far a stop may be from the place that it takes in a larger table. */
    private static double reach(Json waypoint, int[] places, int stop) {
        boolean own =
                Arrays.stream(places).filter(place -> place == places[stop]).count() == 1;
        return own && hidesSnap(waypoint) ? NOTABLE : snapped(waypoint) + SAME_PLACE;
    }

    /** The metres by which the service says it moved a place. Its measure differs from ours by less than 1%. */
    private static double snapped(Json waypoint) {
        return 1.01
                * waypoint.get("distance")
                        .numberOr(waypoint.get("snapped_distance").numberOr(0));
    }

    /** Valhalla may give the point on the road, and does not say how far that is from the one asked for. */
    private static boolean hidesSnap(Json waypoint) {
        return !waypoint.get("lat").isNull() && waypoint.get("distance").isNull();
    }

    /** None if the reply leaves out their locations, as it does under skip_waypoints. */
    private List<Json> waypoints(String key, int size) {
        List<Json> waypoints = reply.get(key).list();
        waypoints = waypoints.size() == 1 && waypoints.get(0).isList()
                ? waypoints.get(0).list()
                : waypoints;
        if (!waypoints.isEmpty() && waypoints.size() != size) {
            throw reply.get(key)
                    .error("\"" + key + "\" has " + waypoints.size() + " entries for " + size
                            + " stops. Ask for the table of all stops, in their order.");
        }
        return waypoints.stream()
                        .anyMatch(waypoint -> waypoint.get("location").isNull()
                                && waypoint.get("lat").isNull())
                ? List.of()
                : waypoints;
    }

    /** A service moves each place to a road, which must not be mistaken for another place. */
    private void compareWithStops(List<Json> waypoints) {
        int moved = 0;
        int farthest = 0;
        double most = 0;
        for (int at = 0; at < waypoints.size(); at++) {
            double gap = gap(stops.get(at), location(waypoints.get(at)));
            if (!Double.isNaN(gap)) {
                requireSamePlace(at, waypoints, gap);
                moved += gap > NOTABLE ? 1 : 0;
                farthest = gap > most ? at : farthest;
                most = Math.max(most, gap);
            }
        }
        if (moved > 0) {
            builder.warn("The table's times for " + name(farthest) + " are those of a road " + kilometres(most)
                    + " away" + (moved > 1 ? ", and " + moved + " stops in all are far from theirs" : "")
                    + ". Check the coordinates, and that the service's map covers them.");
        }
    }

    private void requireSamePlace(int at, List<Json> waypoints, double gap) {
        Stop stop = stops.get(at);
        Json waypoint = waypoints.get(at);
        double snapped = snapped(waypoint);
        if (gap <= snapped + SAME_PLACE) {
            return;
        }
        double[] location = location(waypoint);
        Stop nearest = stops.stream()
                .min(Comparator.comparingDouble(other -> gap(other, location)))
                .orElseThrow();
        boolean misplaced = gap(nearest, location) <= snapped + SAME_PLACE / 10;
        boolean swapped = gap(stop, new double[] {location[1], location[0]}) < gap / 2;
        boolean far = gap > snapped + OTHER_PLACE;
        if (hidesSnap(waypoint)) {
            // A road may pass a neighbour's door, and one farm may be far from any. In another order, the neighbour's
            // own waypoint is off too; in a table of other places, most are.
            misplaced &=
                    gap(nearest, location(waypoints.get(stops.indexOf(nearest)))) > SAME_PLACE || gap > OTHER_PLACE;
            far = far && (swapped || 2 * countFar(waypoints) >= stops.size());
        }
        if (misplaced || far) {
            throw waypoint.error("the table's place for " + Tokens.quote(stop.id()) + " is " + kilometres(gap)
                    + " from that stop" + (misplaced ? ", at " + Tokens.quote(nearest.id()) : "")
                    + (swapped && !misplaced
                            ? ", as if latitude and longitude were swapped. Give the service the longitude first."
                            : ". Ask for the table of these stops, in their order."));
        }
    }

    private long countFar(List<Json> waypoints) {
        return IntStream.range(0, waypoints.size())
                .filter(at -> gap(stops.get(at), location(waypoints.get(at))) > OTHER_PLACE)
                .count();
    }

    void warnOfEstimates() {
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
        List<Json> pair = waypoint.get("lat").isNull()
                ? waypoint.get("location").list()
                : List.of(waypoint.get("lon"), waypoint.get("lat"));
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

package dev.hybrid.io.vroom;

import dev.hybrid.io.text.SheetText;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.TravelMode;
import dev.hybrid.problem.Ways;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The seconds, metres and ways between a request's locations: from its matrices, or else from their coordinates. */
final class VroomTravel {
    private static final double EARTH_METRES = 6_371_008.8;
    private static final Map<String, TravelMode> PROFILES = Map.of(
            "car",
            TravelMode.CAR,
            "auto",
            TravelMode.CAR,
            "driving-car",
            TravelMode.CAR,
            "bike",
            TravelMode.BIKE,
            "bicycle",
            TravelMode.BIKE,
            "cycling-regular",
            TravelMode.BIKE,
            "foot",
            TravelMode.FOOT,
            "pedestrian",
            TravelMode.FOOT,
            "foot-walking",
            TravelMode.FOOT);

    /** In km/h, along straight lines. */
    private static final Map<TravelMode, Double> SPEEDS =
            Map.of(TravelMode.CAR, 30.0, TravelMode.BIKE, 12.0, TravelMode.FOOT, 4.0);

    private final VroomMatrices matrices;

    /** The locations as a problem in minutes; null if the request has matrices. */
    private final @Nullable Problem located;

    VroomTravel(
            VroomMatrices matrices,
            Collection<VroomLocation> locations,
            VroomVehicle first,
            VroomRequest.Locator locator) {
        this.matrices = matrices;
        located = matrices.durations().length > 0 ? null : locate(locations, first, locator);
    }

    private static Problem locate(
            Collection<VroomLocation> locations, VroomVehicle first, VroomRequest.Locator locator) {
        TravelMode mode = PROFILES.get(first.profile());
        if (mode == null) {
            throw first.source()
                    .get("profile")
                    .error("the \"profile\" " + Tokens.quote(first.profile())
                            + " is unknown. Give car, bike or foot, or \"matrices\" for it.");
        }
        ProblemBuilder places =
                Problem.builder().objective(Objective.COST).speed(Objects.requireNonNull(SPEEDS.get(mode)));
        Set<String> seen = new HashSet<>();
        locations.stream()
                .filter(location -> seen.add(location.name()))
                .forEach(location -> places.add(Stop.of(location.name()).at(location.position())));
        try {
            locator.locate(mode, places);
        } catch (InputException e) {
            throw VroomReply.asRoutingError(e);
        }
        return places.build();
    }

    /** The number by which {@link #seconds} knows a location; -1 for none, which is no way from any other. */
    int number(@Nullable VroomLocation location) {
        return location == null ? -1 : located == null ? location.index() : located.number(location.name());
    }

    double seconds(int from, int to) {
        if (from < 0 || to < 0) {
            return 0;
        }
        if (located == null) {
            return matrices.durations()[from][to];
        }
        return located.data().hasRoad(from, to)
                ? Math.rint(60.0
                        * (double) located.data().travel(from, to)
                        / (double) located.timeUnit().perUnit())
                : Double.POSITIVE_INFINITY;
    }

    boolean hasDistances() {
        return matrices.distances().length > 0;
    }

    double metres(VroomLocation from, VroomLocation to) {
        if (hasDistances()) {
            return matrices.distances()[from.index()][to.index()];
        }
        double metres = 0;
        double[] last = from.position();
        for (double[] point : onward(from, to)) {
            double north = Math.sin(Math.toRadians(point[0] - last[0]) / 2);
            double east = Math.sin(Math.toRadians(point[1] - last[1]) / 2);
            double narrowing = Math.cos(Math.toRadians(point[0])) * Math.cos(Math.toRadians(last[0]));
            metres += 2 * EARTH_METRES * Math.asin(Math.sqrt(Math.min(1, north * north + narrowing * east * east)));
            last = point;
        }
        return metres;
    }

    /** The latitude and longitude of a leg's points, but for the first. */
    List<double[]> onward(VroomLocation from, VroomLocation to) {
        Ways ways = ways();
        List<double[]> points = new ArrayList<>(ways == null ? List.of() : ways.between(from.name(), to.name()));
        points.add(to.position());
        return points;
    }

    /** By the locations' names; null without a map. */
    @Nullable
    Ways ways() {
        return located == null ? null : located.presentation().ways();
    }

    /** Says where the times came from. */
    void explain(ProblemBuilder builder) {
        if (located != null && ways() == null) {
            builder.warn("There is no matrix and no map, so travel is along straight lines at "
                    + SheetText.number(BigDecimal.valueOf(located.rules().speed())) + " km/h.");
        } else if (located != null) {
            located.presentation().warnings().forEach(builder::warn);
            located.presentation().remarks().forEach(builder::remark);
            located.rules().files().forEach(builder::file);
        }
    }
}

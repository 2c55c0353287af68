package dev.hybrid.io.vroom;

import dev.hybrid.io.text.SheetText;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.model.Profile;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.TravelMode;
import dev.hybrid.problem.Ways;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The seconds, metres, costs and ways of one profile: from its matrices, or else from the locations' coordinates. */
final class VroomTravel {
    private static final double EARTH_METRES = 6_371_008.8;

    /** The names that OSRM, Valhalla and openrouteservice give their profiles. */
    private static final Map<TravelMode, List<String>> PROFILES = Map.of(
            TravelMode.CAR,
            List.of("car", "auto", "driving", "driving-car", "truck", "driving-hgv"),
            TravelMode.BIKE,
            List.of("bike", "bicycle", "cycling-regular", "cycling-road", "cycling-mountain", "cycling-electric"),
            TravelMode.FOOT,
            List.of("foot", "pedestrian", "foot-walking", "foot-hiking"));

    private static final List<String> HEAVY = List.of("truck", "driving-hgv");

    /** In km/h, along straight lines. */
    private static final Map<TravelMode, Double> SPEEDS =
            Map.of(TravelMode.CAR, 30.0, TravelMode.BIKE, 12.0, TravelMode.FOOT, 4.0);

    /** A number for the leg between two locations, which are given by their {@link #number}. */
    interface Entries {
        double between(int from, int to);
    }

    final VroomMatrices matrices;

    private final String name;
    private final boolean hasCosts;
    private final boolean countsDistance;

    /** The locations as a problem in minutes; null if the matrices have all that the vehicles need. */
    private final @Nullable Problem located;

    /** The number that this problem has for each location's {@link #number}. */
    private final int[] stops;

    private final Map<String, Integer> numbers = new HashMap<>();

    /** The vehicles are those with this profile. */
    VroomTravel(
            VroomMatrices matrices,
            Collection<VroomLocation> locations,
            List<VroomVehicle> vehicles,
            VroomRequest.Locator locator) {
        this.matrices = matrices;
        name = vehicles.get(0).profile();
        boolean perKilometre = vehicles.stream().anyMatch(one -> one.prices().perKilometre() > 0);
        // Costs that repeat the durations change nothing, unless they replace a price that is not on those alone.
        hasCosts = matrices.costs().length > 0
                && (perKilometre
                        || vehicles.stream().anyMatch(VroomVehicle::isPaced)
                        || !Arrays.deepEquals(matrices.costs(), matrices.durations()));
        vehicles.forEach(this::requireOnePrice);
        boolean priced = perKilometre && !hasCosts;
        List<VroomLocation> distinct = locations.stream()
                .filter(place ->
                        numbers.putIfAbsent(place.name(), place.index() < 0 ? numbers.size() : place.index()) == null)
                .toList();
        located = matrices.durations().length > 0 && (matrices.distances().length > 0 || !priced)
                ? null
                : locate(distinct, vehicles.get(0), locator);
        stops = new int[1 + Collections.max(numbers.values())];
        for (VroomLocation place : distinct) {
            stops[number(place)] = located == null ? 0 : located.number(place.name());
        }
        countsDistance =
                priced || (hasDistances() && vehicles.stream().anyMatch(one -> one.maxDistance() < VroomValues.NEVER));
    }

    private void requireOnePrice(VroomVehicle vehicle) {
        if (hasCosts && vehicle.prices().perHour() != VroomPrices.HOUR) {
            throw vehicle.source()
                    .get("costs")
                    .error("\"per_hour\" and the profile's matrix of \"costs\" both price the legs. Keep one."
                            + " See vehicle " + vehicle.id() + ".");
        }
    }

    private Problem locate(List<VroomLocation> locations, VroomVehicle first, VroomRequest.Locator locator) {
        String lacking = matrices.durations().length == 0 ? "\"durations\"" : "\"distances\", which \"per_km\" needs,";
        if (!locations.stream().allMatch(VroomLocation::isOnGlobe)) {
            throw first.source()
                    .error("\"matrices\" has no " + lacking + " for the profile " + Tokens.quote(name)
                            + ". Give them, or coordinates for every place.");
        }
        TravelMode mode = Arrays.stream(TravelMode.values())
                .filter(one -> PROFILES.getOrDefault(one, List.of()).contains(name))
                .findFirst()
                .orElseThrow(() -> first.source()
                        .get("profile")
                        .error("the \"profile\" " + Tokens.quote(name)
                                + " is unknown. Give car, bike or foot, or \"matrices\" for it."));
        ProblemBuilder places =
                Problem.builder().objective(Objective.COST).speed(Objects.requireNonNull(SPEEDS.get(mode)));
        locations.forEach(location -> places.add(Stop.of(location.name()).at(location.position())));
        try {
            locator.locate(mode, places);
        } catch (InputException e) {
            throw VroomReply.asRoutingError(e);
        }
        return places.build();
    }

    /** The location's row in the matrices, or else its place among the distinct locations. */
    int number(VroomLocation location) {
        return Objects.requireNonNull(numbers.get(location.name()));
    }

    /** A row and a column for each place. One that is null is no way from any other. */
    double[][] table(Collection<@Nullable VroomLocation> places, Entries entries) {
        int[] rows = places.stream()
                .mapToInt(place -> place == null ? -1 : number(place))
                .toArray();
        double[][] table = new double[rows.length][rows.length];
        for (int from = 0; from < rows.length; from++) {
            for (int to = 0; to < rows.length; to++) {
                table[from][to] =
                        from == to || rows[from] < 0 || rows[to] < 0 ? 0 : entries.between(rows[from], rows[to]);
            }
        }
        return table;
    }

    double seconds(int from, int to) {
        if (located == null || matrices.durations().length > 0) {
            return matrices.durations()[from][to];
        }
        return located.data().hasRoad(stops[from], stops[to])
                ? Math.rint(60.0
                        * (double) located.data().travel(stops[from], stops[to])
                        / (double) located.timeUnit().perUnit())
                : Double.POSITIVE_INFINITY;
    }

    double metres(int from, int to) {
        if (located == null || matrices.distances().length > 0) {
            return matrices.distances()[from][to];
        }
        Profile legs = located.data().typeOf(0).profile();
        long perKilometre = Objects.requireNonNull(located.distanceUnit()).perUnit();
        return Math.rint(1000.0 * (double) legs.distance(stops[from], stops[to]) / (double) perKilometre);
    }

    double cost(int from, int to) {
        return matrices.costs()[from][to];
    }

    boolean isFromMatrices() {
        return located == null;
    }

    /** Whether a matrix of costs replaces the prices of travel. */
    boolean hasCosts() {
        return hasCosts;
    }

    boolean hasDistances() {
        return matrices.distances().length > 0 || located != null;
    }

    /** Infinite if the vehicle has no limit, or nothing to hold against it. */
    double maxDistance(VroomVehicle vehicle) {
        return VroomValues.closing(hasDistances() ? vehicle.maxDistance() : VroomValues.NEVER);
    }

    /** Whether a price or a limit rests on the {@link #metres}. */
    boolean countsDistance() {
        return countsDistance;
    }

    /** Whether a reply has the {@link #metres}, even without geometry. */
    boolean isMeasured() {
        return matrices.distances().length > 0 || countsDistance;
    }

    /** The metres of a leg's geometry. */
    double length(VroomLocation from, VroomLocation to) {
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

    /** Says where the times came from. A result names the mode of travel only if this profile is alone. */
    void explain(ProblemBuilder builder, boolean alone) {
        if (located != null && HEAVY.contains(name)) {
            builder.warn("The profile " + Tokens.quote(name) + " travels as a car, whatever a road's limits.");
        }
        if (located != null && matrices.durations().length > 0 && ways() == null) {
            builder.warn("There are no \"distances\" and no map, so distances are along straight lines.");
        } else if (located != null && ways() == null) {
            builder.warn("There is no matrix and no map, so travel is along straight lines at "
                    + SheetText.number(BigDecimal.valueOf(located.rules().speed())) + " km/h.");
        } else if (located != null) {
            located.presentation().warnings().forEach(builder::warn);
            located.presentation().remarks().forEach(builder::remark);
            located.rules().files().forEach((flag, value) -> {
                if (alone || !flag.equals("profile")) {
                    builder.file(flag, value);
                }
            });
        }
    }
}

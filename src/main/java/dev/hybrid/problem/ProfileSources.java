package dev.hybrid.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the travel times, the distances and the tolls of each profile that a vehicle uses. */
final class ProfileSources {
    private final InputDraft input;
    private final MatrixDraft matrices;
    private final List<Stop> stops;
    private final Fleet fleet;
    private final UnitSettlement units;
    private final List<String> warnings;
    private final Geometry geometry;
    private final Map<String, Travel> times = new HashMap<>();
    private final Map<TimeMatrix, Travel> surveyed = new HashMap<>();

    /** The stops are in the problem's units. What is doubtful is added to the warnings. */
    ProfileSources(
            InputDraft input,
            @Nullable Rounding rounding,
            List<Stop> stops,
            Fleet fleet,
            UnitSettlement units,
            List<String> warnings) {
        this.input = input;
        this.stops = stops;
        this.fleet = fleet;
        this.units = units;
        this.warnings = warnings;
        matrices = input.matrices;
        if (rounding != null && (input.matrix != null || input.geometry.metric() != Metric.EUCLIDEAN)) {
            throw new InputException("A rounding applies to Euclidean distances only, and these travel times are "
                    + (input.matrix != null ? "a matrix" : "of another kind") + ". Leave out --rounding.");
        }
        geometry = rounding == null ? input.geometry : input.geometry.rounded(rounding);
    }

    Profiles profiles() {
        Map<String, Profiles.Sources> used = new LinkedHashMap<>();
        for (Fleet.Member member : fleet.members()) {
            used.computeIfAbsent(member.profile(), this::sources);
        }
        // A route with reloads has up to two legs for each customer.
        double legs = (fleet.reloads().isEmpty() ? 1.0 : 2.0) * stops.size();
        double work = stops.stream()
                .mapToDouble(stop -> stop.handling().longest(stop.service()))
                .max()
                .orElse(0);
        if (used.values().stream().anyMatch(one -> Double.isFinite(one.times().noRoad()))) {
            double longest = used.values().stream()
                    .mapToDouble(one -> one.times().longestRoad())
                    .max()
                    .orElseThrow();
            double noRoad = Math.ceil(longest + work) * legs + 1;
            used.replaceAll(
                    (name, one) -> new Profiles.Sources(one.times().withNoRoad(noRoad), one.distances(), one.tolls()));
        }
        return new Profiles(new ArrayList<>(used.keySet()), new ArrayList<>(used.values()));
    }

    private Profiles.Sources sources(String profile) {
        String base = matrices.base(profile);
        Travel plain = times.computeIfAbsent(base, this::times);
        double pace = matrices.pace(profile);
        Travel tolls = null;
        if (user(profile, member -> member.prices().toll() > 0) != null) {
            TimeMatrix matrix = matrices.tolls.get(base);
            tolls = matrix == null ? plain : survey(matrix, null, "The prices of the legs");
            requireComplete(tolls, plain, "price");
        }
        return new Profiles.Sources(pace == 1 ? plain : plain.paced(pace), distances(profile, plain), tolls);
    }

    private Travel times(String base) {
        TimeMatrix matrix = matrices.times.get(base);
        if (matrix != null) {
            return survey(matrix, units.time(), "The profile \"" + base + "\"");
        }
        return input.matrix != null
                ? input.matrix.in(units.time(), stops, warnings::add)
                : new CoordinateTravel(stops, geometry);
    }

    /** Distances on which no limit and no price rests are only shown, so where they are faulty there are none. */
    private @Nullable Travel distances(String profile, Travel travel) {
        Fleet.Member user = user(profile, Fleet.Member::countsDistance);
        TimeMatrix matrix =
                matrices.distances.getOrDefault(matrices.base(profile), matrices.distances.get(MatrixDraft.STANDARD));
        if (matrix != null) {
            Travel distances = survey(matrix, units.distance(), "The distances");
            if (user != null) {
                requireComplete(distances, travel, "distance");
            }
            return user != null || firstGap(distances, travel) == null ? distances : null;
        }
        boolean globe = geometry.metric() == Metric.GREAT_CIRCLE;
        if (travel instanceof CoordinateTravel && !globe) {
            return travel;
        }
        if (!stops.stream().allMatch(stop -> CoordinateTravel.places(stop, geometry))) {
            if (user != null) {
                throw new InputException(
                        "Vehicle \"" + user.id() + "\" has a limit or a price for distance, and nothing"
                                + " gives the distances. Give --distances, or coordinates for every stop.");
            }
            return null;
        }
        if (user != null && travel instanceof MatrixTravel) {
            warnings.add("A limit or a price rests on distances, and only the travel times are given. The distances are"
                    + " straight lines, so roads are longer. Give --distances.");
        }
        return new CoordinateTravel(stops, globe ? new Geometry(Metric.GREAT_CIRCLE, Rounding.NONE) : geometry);
    }

    private Fleet.@Nullable Member user(String profile, Predicate<Fleet.Member> test) {
        return fleet.members().stream()
                .filter(member -> member.profile().equals(profile) && test.test(member))
                .findFirst()
                .orElse(null);
    }

    private Travel survey(TimeMatrix matrix, @Nullable Measure unit, String name) {
        try {
            return surveyed.computeIfAbsent(matrix, key -> matrix.in(unit, stops, warnings::add));
        } catch (InputException e) {
            throw new InputException(name + ": " + Objects.requireNonNull(e.getMessage()));
        }
    }

    private void requireComplete(Travel entries, Travel travel, String what) {
        String gap = firstGap(entries, travel);
        if (gap != null) {
            throw new InputException("The leg " + gap + " has a travel time, but no " + what + ". Give one.");
        }
    }

    /** The first leg that has a road and no entry. */
    private @Nullable String firstGap(Travel entries, Travel travel) {
        for (int from = 0; from < stops.size() && Double.isFinite(entries.noRoad()); from++) {
            for (int to = 0; to < stops.size(); to++) {
                if (from != to && travel.hasRoad(from, to) && !entries.hasRoad(from, to)) {
                    return "from \"" + stops.get(from).id() + "\" to \""
                            + stops.get(to).id() + "\"";
                }
            }
        }
        return null;
    }
}

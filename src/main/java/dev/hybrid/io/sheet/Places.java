package dev.hybrid.io.sheet;

import dev.hybrid.io.text.IdIndex;
import dev.hybrid.io.text.NumberParser;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.DepotSigns;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the places where routes start and end among a builder's stops, and adds those that only have coordinates. */
public final class Places {
    static final String DEPOT = "depot";

    private final ProblemBuilder builder;
    private final List<Stop> stops;
    private final IdIndex index;
    private final Set<String> taken = new HashSet<>();

    /** The stops that may stand for a place at their coordinates. An order there must still be served. */
    private final Map<List<Double>, String> depots = new HashMap<>();

    public Places(ProblemBuilder builder) {
        this.builder = builder;
        stops = builder.stops();
        index = new IdIndex(builder.ids());
        int added = builder.addedPlaces();
        for (int at = 0; at < stops.size(); at++) {
            Stop stop = stops.get(at);
            taken.add(IdIndex.fold(stop.id()));
            if (at < added
                    || DepotSigns.isNamed(stop)
                    || DepotSigns.isMarked(stop)
                    || (at == added && DepotSigns.standsOut(stops.subList(added, stops.size())))) {
                depots.putIfAbsent(key(stop.position()), stop.id());
            }
        }
    }

    /** The id of the stop that a text names, whatever its case, quotes and spaces; else the text. */
    public String id(String text) {
        int at = index.find(text);
        return at < 0 ? text : stops.get(at).id();
    }

    boolean isStop(String text) {
        return index.find(text) >= 0;
    }

    /** Whether the text is no stop's id, but a pair of coordinates. */
    public boolean isPosition(String text) {
        return !isStop(text) && Coordinates.pair(text) != null;
    }

    /** The id of the depot that a text names, or of one at its coordinates. */
    public String depot(String text) {
        double[] position = isStop(text) ? null : position(text);
        return position == null ? id(text) : at(position, DEPOT);
    }

    boolean haveCoordinates() {
        return stops.stream().anyMatch(stop -> stop.position().length > 0);
    }

    boolean areGeographic() {
        return builder.presentation().geographic();
    }

    /** Both coordinates of one cell, latitude or x first; null if it has none. */
    double @Nullable [] position(String cell) {
        Coordinates.Pair pair = Coordinates.pair(cell);
        if (pair == null) {
            return null;
        }
        NumberParser numerals = new NumberParser(',', cells -> {});
        return pair.certain() && !areGeographic()
                ? position(pair.second(), pair.first(), false, numerals)
                : position(pair.first(), pair.second(), areGeographic(), numerals);
    }

    static double[] position(String first, String second, boolean degrees, NumberParser numerals) {
        if (!degrees) {
            return new double[] {numerals.parse(first, "x", false), numerals.parse(second, "y", false)};
        }
        double latitude =
                Coordinates.degrees(first, true).orElseGet(() -> numerals.parse(first.replace("°", ""), "lat", true));
        double longitude = Coordinates.degrees(second, false)
                .orElseGet(() -> numerals.parse(second.replace("°", ""), "lon", true));
        if (Math.abs(latitude) > 90 || longitude < -180 || longitude > 360) {
            throw new InputException(Tokens.quote(first + "," + second) + " is not on the globe. Give the latitude, -90"
                    + " to 90, and then the longitude.");
        }
        return new double[] {latitude, longitude};
    }

    /** The id of the depot at these coordinates. If there is none, one is added under this name, or one like it. */
    String at(double[] position, String name) {
        String known = depots.get(key(position));
        if (known != null) {
            return known;
        }
        if (!haveCoordinates() || builder.hasMatrix()) {
            throw new InputException("A place is given by its coordinates, but "
                    + (builder.hasMatrix() ? "the travel times lack it" : "the stops have none")
                    + ". Add it as a row of the stops, and name it by its id.");
        }
        String id = name;
        for (int copy = 2; !taken.add(IdIndex.fold(id)); copy++) {
            id = name + " (" + copy + ")";
        }
        builder.addPlace(Stop.of(id).at(position));
        depots.put(key(position), id);
        return id;
    }

    /** Whether the stop with this id is at these coordinates. */
    boolean isAt(String id, double[] position) {
        return key(stops.get(index.find(id)).position()).equals(key(position));
    }

    static List<Double> key(double[] position) {
        return Arrays.stream(position).mapToObj(coordinate -> coordinate + 0.0).toList();
    }
}

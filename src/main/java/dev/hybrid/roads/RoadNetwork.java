package dev.hybrid.roads;

import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.routing.util.DefaultSnapFilter;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.routing.util.SnapPreventionEdgeFilter;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.storage.index.Snap;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.MatrixDraft;
import dev.hybrid.problem.Measure;
import dev.hybrid.problem.Metric;
import dev.hybrid.problem.NamedUnit;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.TravelMode;
import dev.hybrid.problem.Ways;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Some stops on an imported map. */
final class RoadNetwork implements Ways {
    /** From this many metres between a stop and its road, a warning names it. Past the next, it is refused. */
    private static final double NOTABLE = 150;

    private static final double FARTHEST = 2_000;

    /** A road that is cut off counts as the stop's own if it is nearer by this many metres. */
    private static final double NEARER = 40;

    /** Ways that pass a stop on the map without giving access to it. Routes still use them. */
    private static final List<String> NO_STOPPING = List.of("tunnel", "ferry", "bridge");

    /** Those of them on which no stop lies, however far the next road is. */
    private static final List<String> OUT_OF_REACH = List.of("tunnel", "ferry");

    private static final int NAMED = 10;

    @SuppressWarnings("ArrayRecordComponent")
    private record Legs(double[][] minutes, double[][] kilometres) {}

    private final String map;
    private final TravelMode mode;
    private final GraphHopper hopper;
    private final RoutingCHGraph graph;
    private final Hierarchy hierarchy;
    private final Map<String, Kerb> kerbs = new LinkedHashMap<>();
    private final List<String> moved = new ArrayList<>();

    /** The same stops for the vehicles that travel by another mode. */
    private final Map<String, Ways> profiles = new HashMap<>();

    RoadNetwork(String map, TravelMode mode, GraphHopper hopper) {
        this.map = map;
        this.mode = mode;
        this.hopper = hopper;
        graph = Objects.requireNonNull(hopper.getCHGraphs().get(mode.toString()));
        hierarchy = new Hierarchy(graph);
    }

    /** Gives the builder the travel times and the distances of the vehicles that name no profile. */
    void apply(ProblemBuilder builder) {
        Legs legs = measure(builder);
        builder.matrices().distances(MatrixDraft.STANDARD, legs.kilometres, new NamedUnit(Measure.KILOMETRE, map));
        builder.adoptMatrix(legs.minutes)
                .ways(this)
                .minutes()
                .remark("Travel times are by " + mode + " on " + map + ", without traffic. " + CREDIT);
    }

    /** Gives the builder the profile of another mode of travel over this map. */
    void addProfile(TravelMode other, Supplier<RoadNetwork> opening, ProblemBuilder builder) {
        String name = other.toString();
        if (other == mode) {
            builder.matrices().paced(name, MatrixDraft.STANDARD, 1);
            return;
        }
        RoadNetwork network = opening.get();
        Legs legs = network.measure(builder);
        builder.matrices().times(name, legs.minutes, null, Double.POSITIVE_INFINITY);
        // A file of distances holds for every vehicle.
        if (!builder.hasFile("distances")) {
            builder.matrices().distances(name, legs.kilometres, new NamedUnit(Measure.KILOMETRE, map));
        }
        builder.remark("Vehicles with the profile " + name + " have the times for that.");
        profiles.put(name, network);
    }

    @Override
    public Ways of(String profile) {
        return profiles.getOrDefault(profile, this);
    }

    /** Between the builder's stops, to a hundredth of a minute and to the metre. */
    private Legs measure(ProblemBuilder builder) {
        List<String> lost = new ArrayList<>();
        builder.stops().forEach(stop -> place(stop, builder.presentation().metric(), lost));
        if (!lost.isEmpty()) {
            throw new InputException(
                    map + ": " + list(lost) + ". Check the latitude and longitude, or give a map that covers "
                            + (lost.size() == 1 ? "it." : "them."));
        }
        if (!moved.isEmpty()) {
            builder.warn("Some stops were moved to a road, and the way there counts no time: " + list(moved) + ".");
        }
        Hierarchy.Tables tables = hierarchy.tables(List.copyOf(kerbs.values()));
        double[][] times = tables.millis();
        for (double[] row : times) {
            Arrays.setAll(row, to -> Math.rint(row[to] / 600) / 100);
        }
        for (double[] row : tables.metres()) {
            Arrays.setAll(row, to -> Math.rint(row[to]) / 1000);
        }
        warnOfCutOff(times, builder);
        return new Legs(times, tables.metres());
    }

    private void place(Stop stop, Metric metric, List<String> lost) {
        String name = "\"" + stop.id() + "\"";
        double latitude = metric.degrees(stop.position()[0]);
        double longitude = Math.IEEEremainder(metric.degrees(stop.position()[1]), 360);
        Weighting weighting = graph.getWeighting();
        EdgeFilter connected = new DefaultSnapFilter(
                weighting, hopper.getEncodingManager().getBooleanEncodedValue(Subnetwork.key(mode.toString())));
        EdgeFilter passable = edge ->
                Double.isFinite(Math.min(weighting.calcEdgeWeight(edge, false), weighting.calcEdgeWeight(edge, true)));
        Snap snap = closest(latitude, longitude, connected, NO_STOPPING);
        Snap nearest = closest(latitude, longitude, passable, NO_STOPPING);
        if (nearest.getQueryDistance() > FARTHEST) {
            // With no other road around, a stop right at a bridge can only be on it.
            Snap bridge = closest(latitude, longitude, connected, OUT_OF_REACH);
            snap = bridge.getQueryDistance() < NEARER ? bridge : snap;
        }
        boolean cutOff = nearest.isValid() && nearest.getQueryDistance() + NEARER < snap.getQueryDistance();
        if (!snap.isValid() || snap.getQueryDistance() > FARTHEST) {
            boolean inside = hopper.getBaseGraph().getBounds().contains(latitude, longitude);
            boolean swapped = hopper.getBaseGraph().getBounds().contains(longitude, latitude);
            lost.add(name
                    + (cutOff && nearest.getQueryDistance() < FARTHEST
                            ? " is on a road that is cut off from the others"
                            : inside
                                    ? " is over 2 km from any road for travel by " + mode
                                            + ", not counting tunnels, bridges and ferries"
                                    : " is outside the map"
                                            + (swapped ? ", as if latitude and longitude were swapped" : "")));
            return;
        }
        if (cutOff || snap.getQueryDistance() > NOTABLE) {
            moved.add(name + " by " + Math.round(snap.getQueryDistance()) + " m"
                    + (cutOff ? ", since its own road is cut off" : ""));
        }
        kerbs.put(stop.id(), Kerb.of(snap));
    }

    /** The nearest point of a road that the filter accepts, and that is of none of these kinds. */
    private Snap closest(double latitude, double longitude, EdgeFilter filter, List<String> barred) {
        EncodingManager values = hopper.getEncodingManager();
        return hopper.getLocationIndex()
                .findClosest(
                        latitude,
                        longitude,
                        new SnapPreventionEdgeFilter(
                                filter,
                                values.getEnumEncodedValue(RoadClass.KEY, RoadClass.class),
                                values.getEnumEncodedValue(RoadEnvironment.KEY, RoadEnvironment.class),
                                barred));
    }

    /** Names the stops outside the largest group that can all reach each other. */
    private static void warnOfCutOff(double[][] times, ProblemBuilder builder) {
        IntBinaryOperator linked =
                (one, other) -> times[one][other] + times[other][one] < Double.POSITIVE_INFINITY ? 1 : 0;
        int[] group = new int[times.length];
        int[] sizes = new int[times.length];
        int largest = 0;
        for (int stop = 0; stop < times.length; stop++) {
            while (linked.applyAsInt(stop, group[stop]) == 0) {
                group[stop]++;
            }
            largest = ++sizes[group[stop]] > sizes[largest] ? group[stop] : largest;
        }
        int main = largest;
        List<String> ids = builder.ids();
        List<String> apart = IntStream.range(0, times.length)
                .filter(stop -> group[stop] != main)
                .mapToObj(stop -> "\"" + ids.get(stop) + "\"")
                .toList();
        if (!apart.isEmpty()) {
            builder.warn("No road of the map leads both to and from " + list(apart) + ": cut off from \""
                    + ids.get(main) + "\". Check the coordinates, or give a larger map.");
        }
    }

    private static String list(List<String> items) {
        return String.join("; ", items.subList(0, Math.min(NAMED, items.size())))
                + (items.size() > NAMED ? "; and " + (items.size() - NAMED) + " more" : "");
    }

    @Override
    public synchronized List<double[]> between(String from, String to) {
        return hierarchy.course(Objects.requireNonNull(kerbs.get(from)), Objects.requireNonNull(kerbs.get(to)));
    }
}

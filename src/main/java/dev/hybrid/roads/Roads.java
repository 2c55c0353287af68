package dev.hybrid.roads;

import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.TravelMode;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;

/** The way into this package. It names no class of GraphHopper, so it loads where that is missing. */
public final class Roads {
    public static final String TOO_SLOW =
            "importing the map does not fit the budget. Run `hybrid matrix` with the same --roads once, since"
                    + " it has no budget; later runs find the map imported.";

    private final String name;
    private final TravelMode mode;
    private final double seconds;
    private final MapCache cache;

    /** A map that messages and results call by this name. An import that must take more than the seconds is refused. */
    public Roads(Path map, String name, TravelMode mode, double seconds, Consumer<String> progress) {
        this.name = name;
        this.mode = mode;
        this.seconds = seconds;
        try {
            cache = new MapCache(map, mode, progress);
        } catch (NoClassDefFoundError e) {
            throw missing();
        }
    }

    /** Imports the map now, and not on first use. */
    public Roads open() {
        cache.open(seconds);
        return this;
    }

    /** Gives the builder's stops their travel times and distances. Several threads may do so at once. */
    public ProblemBuilder apply(ProblemBuilder builder) {
        Problem.requireWithinLimit(builder.stops().size(), true);
        if (!builder.presentation().geographic()
                && !builder.presentation().metric().isGeographic()) {
            throw new InputException(
                    name + ": a map needs stops with latitude and longitude. Name those columns lat and lon.");
        }
        for (Stop stop : builder.stops()) {
            if (stop.position().length == 0) {
                throw new InputException(stop + " has no position, so it is not on the map. Give its lat and lon.");
            }
        }
        if (builder.ids().stream().distinct().count() < builder.ids().size()) {
            throw new InputException("Two stops have one id. Give each stop its own.");
        }
        try {
            network().apply(builder);
        } catch (NoClassDefFoundError e) {
            throw missing();
        }
        return builder.file("roads", name).file("profile", mode.toString());
    }

    /** For a builder that has had a map applied: gives times to the modes of travel that its vehicles name. */
    public static void addProfiles(ProblemBuilder builder, Function<TravelMode, Roads> maps) {
        for (TravelMode mode : TravelMode.values()) {
            if (builder.missingProfiles().contains(mode.toString())
                    && builder.presentation().ways() instanceof RoadNetwork standard) {
                standard.addProfile(mode, () -> maps.apply(mode).network(), builder);
            }
        }
    }

    private RoadNetwork network() {
        return new RoadNetwork(name, mode, cache.open(seconds));
    }

    private static InputException missing() {
        return new InputException(
                "Maps need GraphHopper. Add com.graphhopper:graphhopper-core:11.0 to your dependencies.");
    }
}

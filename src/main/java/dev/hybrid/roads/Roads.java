package dev.hybrid.roads;

import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.TravelMode;
import java.nio.file.Path;
import java.util.function.Consumer;

/** The way into this package. It names no class of GraphHopper, so it loads where that is missing. */
public final class Roads {
    public static final String TOO_SLOW =
            "importing the map does not fit the budget. Run `hybrid matrix` with the same --roads once, since"
                    + " it has no budget; later runs find the map imported.";

    private Roads() {}

    /** Gives the builder's stops their travel times. An import that must take more than the seconds is refused. */
    public static ProblemBuilder apply(
            Path map, TravelMode mode, ProblemBuilder builder, double seconds, Consumer<String> progress) {
        Problem.requireWithinLimit(builder.stops().size(), true);
        if (!builder.presentation().geographic()
                && !builder.presentation().metric().isGeographic()) {
            throw new InputException(
                    map + ": a map needs stops with latitude and longitude. Name those columns lat and lon.");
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
            new RoadNetwork(map, mode, new MapCache(map, mode, progress).open(seconds)).apply(builder);
        } catch (NoClassDefFoundError e) {
            throw new InputException(
                    "Maps need GraphHopper. Add com.graphhopper:graphhopper-core:11.0 to your dependencies.");
        }
        return builder.file("roads", map.toString()).file("profile", mode.toString());
    }
}

package dev.hybrid.request;

import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.TravelMode;
import dev.hybrid.roads.Roads;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where a front end gets the files beside the stops, and the map. */
public interface Sources {
    /** The file for a flag such as {@code matrix}, or null. The path is what the flag or a result names, if any. */
    @Nullable
    TextFile file(String flag, @Nullable Path named);

    /** The map for this mode of travel, or for the usual one; null if there is none. */
    @Nullable
    Roads roads(@Nullable Path named, @Nullable TravelMode mode);

    /** Whether notes under a table of vehicles are left out. For an earlier release they were vehicles. */
    default boolean hasFooters() {
        return true;
    }
}

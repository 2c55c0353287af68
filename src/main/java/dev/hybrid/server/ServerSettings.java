package dev.hybrid.server;

import dev.hybrid.problem.TravelMode;
import dev.hybrid.roads.Roads;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the operator chose.
 *
 * @param token null if none is asked for
 * @param roads the map for each mode of travel, the usual one first
 * @param log who hears of failures, and of every request if {@code verbose}
 */
public record ServerSettings(
        String host,
        int port,
        @Nullable String token,
        AllowedOrigins origins,
        Map<TravelMode, Roads> roads,
        @Nullable TileSource tiles,
        ServerLimits limits,
        Consumer<String> log,
        boolean verbose) {}

package dev.hybrid.cache;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Finds the folder of imported maps and unpacked libraries. The launcher reads the same variables. */
public final class CacheFolder {
    private CacheFolder() {}

    /** The property hybrid.cache, or HYBRID_CACHE, or else "hybrid" under XDG_CACHE_HOME or the user's .cache. */
    public static Path find() {
        return find(System.getProperties(), System.getenv());
    }

    static Path find(Properties properties, Map<String, String> environment) {
        Path home = path(environment.get("HOME")).orElse(Path.of(properties.getProperty("user.home", "")));
        Path shared = path(environment.get("XDG_CACHE_HOME")).orElse(home.resolve(".cache"));
        return path(properties.getProperty("hybrid.cache"))
                .or(() -> path(environment.get("HYBRID_CACHE")))
                .orElse(shared.resolve("hybrid"))
                .toAbsolutePath();
    }

    /** An empty setting counts as none. */
    private static Optional<Path> path(@Nullable String setting) {
        return setting == null || setting.isEmpty() ? Optional.empty() : Optional.of(Path.of(setting));
    }
}

package dev.hybrid.request;

import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.TravelMode;
import dev.hybrid.roads.Roads;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The files that flags name.
 *
 * @param progress who hears of a map's import
 * @param seconds how long that may take
 */
public record LocalFiles(Consumer<String> progress, double seconds) implements Sources {
    @Override
    public @Nullable TextFile file(String flag, @Nullable Path named) {
        return named == null ? null : TextFile.read(named);
    }

    @Override
    public @Nullable Roads roads(@Nullable Path named, @Nullable TravelMode mode) {
        return named == null
                ? null
                : new Roads(named, named.toString(), mode == null ? TravelMode.CAR : mode, seconds, progress);
    }
}

package dev.hybrid.io.sheet;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a column of a fleet sheet, or a key of a vehicle in JSON, can hold. */
public enum VehicleField {
    ID,
    START,
    END,
    RETURNS,
    OPEN,
    CLOSE,
    SHIFT,
    CAPACITY,
    MAX_DURATION,
    SKILLS,
    FIXED_COST,
    TRAVEL_COST,
    BREAK_OPEN,
    BREAK_CLOSE,
    BREAK_END,
    BREAK_LENGTH,
    BREAK,
    COUNT;

    static @Nullable VehicleField of(String heading) {
        return Headings.field(heading, List.of(values()), "vehicle.");
    }

    /** Lower for a heading that names this field more plainly. */
    int rank(String heading) {
        return Headings.rank("vehicle." + this, heading);
    }

    /** In camel case. */
    @Override
    public String toString() {
        String words = name().toLowerCase(Locale.ROOT);
        int gap = words.indexOf('_');
        return gap < 0 ? words : words.substring(0, gap) + name().charAt(gap + 1) + words.substring(gap + 2);
    }
}

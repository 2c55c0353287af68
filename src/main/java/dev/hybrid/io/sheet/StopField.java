package dev.hybrid.io.sheet;

import dev.hybrid.problem.EnumNames;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a column of a sheet of stops, or a key of a stop in JSON, can hold. */
public enum StopField {
    ID,
    X,
    Y,
    LAT,
    LON,
    OPEN,
    CLOSE,
    SERVICE,
    DEMAND,
    PRIZE,
    WEIGHT,
    REQUIRED,
    SKILLS,
    LATE_PRICE,
    PENALTY;

    /** The field for which a heading stands, or null. A weight in kilograms is a demand. */
    static @Nullable StopField of(String heading) {
        // "Opening hours" holds whole windows, and is no opening time in hours.
        StopField field = Headings.rank("window", heading) >= 0 ? null : Headings.field(heading, List.of(values()), "");
        if (field == PENALTY
                && (Headings.unit(heading).matches("(?!(per)?(stop|order|job)).*(late|min|hour|delay).*")
                        || HeadingWords.of(heading).time() != null)) {
            return LATE_PRICE;
        }
        return field == WEIGHT && Headings.unit(heading).matches("kg|g|t|lbs?|tons?|tonnes?") ? DEMAND : field;
    }

    /** Lower for a heading that names this field more plainly, and negative for one that does not name it. */
    public int rank(String heading) {
        return Headings.rank(toString(), heading);
    }

    @Override
    public String toString() {
        return this == LATE_PRICE ? "latePrice" : EnumNames.of(this);
    }
}

package dev.hybrid.io.text;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cells of the type "d", which hold a date or a time as ISO 8601 text. {@link SheetRepairs} marks them. */
final class IsoDateCells {
    static final String MARK = "#ISO DATE ";

    private static final Pattern MOMENT =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)?[T ]?(\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?)?\\d*+Z?");

    private static final double NANOS_PER_DAY = 86_400e9;

    private IsoDateCells() {}

    /** The cell's own text if it was marked, else null. */
    static @Nullable String unmarked(String text) {
        return text.startsWith(MARK.strip()) ? text.substring(MARK.length() - 1).strip() : null;
    }

    /** The number of days that other workbooks would hold; null if the text is no date, time or duration. */
    static @Nullable BigDecimal days(String text, LocalDate epoch) {
        Matcher moment = MOMENT.matcher(text);
        try {
            if (text.isEmpty() || !moment.matches()) {
                return BigDecimal.valueOf((double) Duration.parse(text).toNanos() / NANOS_PER_DAY);
            }
            long day = moment.group(1) == null ? 0 : ChronoUnit.DAYS.between(epoch, LocalDate.parse(moment.group(1)));
            long nanos = moment.group(2) == null
                    ? 0
                    : LocalTime.parse(moment.group(2)).toNanoOfDay();
            // A bare time may come on the last days of 1899, whichever of them the writer counts from.
            return BigDecimal.valueOf((text.startsWith("1899") ? 0 : (double) day) + (double) nanos / NANOS_PER_DAY);
        } catch (DateTimeParseException | ArithmeticException e) {
            return null;
        }
    }
}

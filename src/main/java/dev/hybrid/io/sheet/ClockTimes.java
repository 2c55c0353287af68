package dev.hybrid.io.sheet;

import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads clock times as minutes since midnight. */
public final class ClockTimes {
    private static final Pattern TIME = Pattern.compile("(?i)(?<hour>\\d{1,3})(?:(?<mark>[:.h])(?<minute>[0-5]\\d)(?::"
            + "(?<second>[0-5]\\d)(?:[.,]0+)?)?)?\\h*(?:(?<half>[ap])\\.?\\h?m\\.?|uhr)?");

    private ClockTimes() {}

    /** The minutes, or nothing if the cell is no clock time. */
    public static OptionalDouble minutes(String cell) {
        Matcher time = TIME.matcher(cell);
        if (!time.matches()
                || (time.group("half") == null
                        && (time.group("mark") == null || time.group("mark").equals(".")))) {
            return OptionalDouble.empty();
        }
        int hour = number(time, "hour");
        if (time.group("half") != null) {
            if (hour > 12) {
                throw new InputException(
                        Tokens.quote(cell) + " is not a time on a 12-hour clock. Leave out the am or pm.");
            }
            hour = hour % 12 + (time.group("half").equalsIgnoreCase("p") ? 12 : 0);
        }
        return OptionalDouble.of((3600.0 * hour + 60 * number(time, "minute") + number(time, "second")) / 60);
    }

    /** The inverse, to the second. */
    static String text(double minutes) {
        long seconds = Math.round(minutes * 60);
        return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    private static int number(Matcher time, String group) {
        return time.group(group) == null ? 0 : Integer.parseInt(time.group(group));
    }
}

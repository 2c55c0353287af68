package dev.hybrid.io.sheet;

import dev.hybrid.io.text.NumberParser;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the times of one sheet, which must all be clock times or all be numbers. */
final class SheetTimes {
    private static final Pattern MINUTES = Pattern.compile("(?i)\\h*(min|mins|minutes)\\.?$");
    private static final Pattern DASH = Pattern.compile("[-\u2013\u2014]|\\bto\\b");
    private static final Pattern BETWEEN_WINDOWS = Pattern.compile("[;|&\\r\\n]|,\\h|\\h(and|or|/)\\h");

    /** A comma or a space between the close of one window and the opening of the next. */
    private static final Pattern TIGHT = Pattern.compile("(?<=[\\dmM])(,|\\h++)(?=\\d)");

    private static final int LONGEST_WINDOWS = 2_000;
    private static final int NOON = 720;

    private final NumberParser numerals;
    private final ClockTimes clock = new ClockTimes();
    private final Map<Boolean, String> examples = new HashMap<>();

    SheetTimes(NumberParser numerals) {
        this.numerals = numerals;
    }

    /** The windows in one cell, as in 8:00-12:00; 14:00-17:00. */
    static List<TypedWindow> windows(String cell) {
        List<TypedWindow> windows = new ArrayList<>();
        for (String part : cell.length() > LONGEST_WINDOWS ? new String[] {cell} : BETWEEN_WINDOWS.split(cell, -1)) {
            for (String one : DASH.split(part, -1).length > 2 ? TIGHT.split(part, -1) : new String[] {part}) {
                String[] ends = DASH.split(one, -1);
                if (ends.length == 2) {
                    windows.add(new TypedWindow(ends[0].strip(), ends[1].strip()));
                } else if (!one.isBlank()) {
                    throw new InputException("the window is " + Tokens.quote(cell)
                            + ". Write it as 13:00-14:00, or several as 8:00-9:00; 13:00-14:00.");
                }
            }
        }
        return windows;
    }

    /** A time of the sheet that is a clock time, or else one that is a number; null if there is none. */
    @Nullable
    String example(boolean clockTime) {
        return examples.get(clockTime);
    }

    boolean isClockTime(String cell) {
        return clock.minutes(cell).isPresent();
    }

    /** The opening and the closing time, of which an empty one is no limit. */
    double[] window(TypedWindow window, String owner) {
        double open = time(window.open(), "open", 0);
        double close = time(window.close(), "close", Double.POSITIVE_INFINITY);
        // In 1:00-5:00 pm, the pm is for both.
        boolean shared = window.close().matches("(?i).*p\\.?\\h?m\\.?")
                && window.open().matches("[1-9]:\\d\\d")
                && open + NOON < close;
        open += shared ? NOON : 0;
        if (close < open && close >= 0) {
            throw new InputException(owner + " closes at " + window.close() + ", before it opens at " + window.open()
                    + ". Swap the two or clear one"
                    + (examples.containsKey(true) ? "; after midnight, count on as in 26:30." : "."));
        }
        return new double[] {open, close};
    }

    /** A span of time, as a number or as hours and minutes. */
    double duration(String cell, String what) {
        if (cell.matches("\\d{1,2}(\\.\\d{1,3})?\\h?h")) {
            return 60 * Double.parseDouble(cell.replaceAll("[\\hh]", ""));
        }
        String bare = cell.length() > 40 ? cell : MINUTES.matcher(cell).replaceFirst("");
        return clock.minutes(cell).orElseGet(() -> numerals.parse(bare, what, false));
    }

    /** The minutes in an amount of the unit that a heading names. */
    static double minutes(double amount, String heading) {
        String unit = StopField.unit(heading);
        return unit.matches("h|hrs?|hours?") ? 60 * amount : unit.matches("s|secs?|seconds?") ? amount / 60 : amount;
    }

    /** The price of a minute, from one for the unit that a heading names. */
    static double perMinute(double price, String heading) {
        String unit = StopField.unit(heading);
        if (unit.matches(".*(km|kilomet|mile).*")) {
            throw new InputException(Tokens.quote(heading)
                    + " is for a distance, and hybrid prices travel by its time. Give the cost per hour"
                    + " or per minute.");
        }
        return unit.matches(".*(hour.*|hr)|(per|eur|usd|gbp)?h") ? price / 60 : price;
    }

    private double time(String cell, String what, double standard) {
        OptionalDouble minutes = clock.minutes(cell);
        if (minutes.isEmpty() && cell.contains(":")) {
            throw new InputException(
                    what + " is " + Tokens.quote(cell) + ", which is not a time. Write it as 14:30 or 2:30 pm.");
        }
        double time = minutes.orElseGet(() -> cell.isEmpty() ? standard : numerals.parse(cell, what, false));
        if (minutes.isPresent() || (!cell.isEmpty() && time != 0)) {
            examples.put(minutes.isPresent(), cell);
        }
        if (examples.size() > 1) {
            throw new InputException(
                    "the windows mix clock times, such as " + examples.get(true) + ", with numbers, such as "
                            + examples.get(false) + ", which may be hours or minutes. Write them all one way.");
        }
        return time;
    }
}

package dev.hybrid.io.sheet;

import dev.hybrid.io.text.NumberParser;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Measure;
import dev.hybrid.problem.NamedUnit;
import dev.hybrid.problem.ProblemBuilder;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the times of one sheet, which must all be clock times or all be numbers. */
final class SheetTimes {
    private static final String AMOUNT = "(\\d[\\d.,]{0,20})\\h?";

    /** Hours, minutes and seconds with their units, as in 1 h 30 min, 1h30 or ISO 8601's PT1H30M. */
    private static final Pattern SPAN =
            Pattern.compile("(?iu)(?:PT)?(?:" + AMOUNT + "(?:h|hrs?|hours?|std|ч)\\.?\\h?)?(?:" + AMOUNT
                    + "(?:m|mn|mins?|minut\\w{0,3}|мин|'|(?<=h\\d\\d))\\.?\\h?)?(?:" + AMOUNT
                    + "(?:s|se[ck]s?|seconds?)\\.?)?");

    /** Between the ends of a window that have dates. */
    private static final Pattern INTERVAL = Pattern.compile("\\h[-\u2013\u2014]\\h|\\hto\\h|(?<=[\\dZ])/(?=\\d{4}-)"
            + "|(?<=\\d\\h\\d{1,2}:\\d\\d)[-\u2013](?=\\d\\d?:\\d\\d$)");

    private static final Pattern DASH = Pattern.compile("[-\u2013\u2014]|\\b(to|bis)\\b");
    private static final Pattern BETWEEN_WINDOWS = Pattern.compile("[;|&\\r\\n]|,\\h|\\h(and|or|/)\\h");

    /** A comma or a space between the close of one window and the opening of the next. */
    private static final Pattern TIGHT = Pattern.compile("(?<=[\\dmM])(,|\\h++)(?=\\d)");

    private static final int LONGEST_WINDOWS = 2_000;

    private final NumberParser numerals;

    private final Map<Boolean, String> examples = new HashMap<>();

    SheetTimes(NumberParser numerals) {
        this.numerals = numerals;
    }

    /** The windows in one cell, as in 8:00-12:00; 14:00-17:00. */
    static List<TypedWindow> windows(String cell) {
        List<TypedWindow> windows = new ArrayList<>();
        for (String part : cell.length() > LONGEST_WINDOWS ? new String[] {cell} : BETWEEN_WINDOWS.split(cell, -1)) {
            boolean dated = Dates.has(INTERVAL.split(part, -1)[0].strip());
            for (String one : !dated && DASH.split(part, -1).length > 2 ? TIGHT.split(part, -1) : new String[] {part}) {
                String[] ends = (dated ? INTERVAL : DASH).split(one, -1);
                if (ends.length == 2) {
                    windows.add(range(ends[0].strip(), ends[1].strip()));
                } else if (!one.isBlank()) {
                    throw new InputException("the window is " + Tokens.quote(cell)
                            + ". Write it as 13:00-14:00, or several as 8:00-9:00; 13:00-14:00.");
                }
            }
        }
        return windows;
    }

    /** In 1:00-5:00 pm, the pm is for both. */
    private static TypedWindow range(String open, String close) {
        boolean shared = close.matches("(?i)\\d.{0,9}p\\.?\\h?m\\.?")
                && open.matches("([1-9]|1[01])(:[0-5]\\d)?")
                && ClockTimes.minutes(open + "pm").orElse(0)
                        < ClockTimes.minutes(close).orElse(0);
        return new TypedWindow(shared ? open + "pm" : open, close);
    }

    /** A time of the sheet that is a clock time, or else one that is a number; null if there is none. */
    @Nullable
    String example(boolean clockTime) {
        return examples.get(clockTime);
    }

    /** The opening and the closing time, of which an empty one is no limit. */
    double[] window(TypedWindow window, String owner) {
        double open = time(window.open(), "open", 0);
        double close = time(window.close(), "close", Double.POSITIVE_INFINITY);
        if (close < open && close >= 0) {
            throw new InputException(owner + " closes at " + window.close() + ", before it opens at " + window.open()
                    + ". Swap the two or clear one"
                    + (examples.containsKey(true) ? "; after midnight, count on as in 26:30." : "."));
        }
        return new double[] {open, close};
    }

    /** A span of time: in minutes if it has units of its own or is written as 1:30, and else in its heading's unit. */
    Amount duration(String typed, HeadingWords heading, String what) {
        String cell = heading.notes().equals(List.of("mm", "ss"))
                ? typed.replaceFirst("^(\\d+):([0-5]\\d)$", "$1 min $2 s")
                : typed;
        Matcher span = SPAN.matcher(cell);
        if (span.matches() && !cell.equalsIgnoreCase("PT")) {
            return spelled(minutes(span, what), typed);
        }
        OptionalDouble clock = ClockTimes.minutes(cell);
        return clock.isPresent()
                ? spelled(clock.getAsDouble(), typed)
                : new Amount(numerals.parse(cell, what, false), heading.time());
    }

    private static Amount spelled(double minutes, String cell) {
        return new Amount(minutes, new NamedUnit(Measure.MINUTE, Tokens.quote(cell)));
    }

    /** A warning if the heading of spans has something in brackets that is no known unit. */
    static void checkUnit(HeadingWords heading, ProblemBuilder builder) {
        if (heading.time() == null && !String.join("", heading.notes()).matches("|h*mm(ss)?|time|optional")) {
            builder.warn("The unit in " + Tokens.quote(heading.heading())
                    + " is not known, so its numbers were not converted. Write (h), (min) or (s).");
        }
    }

    private double minutes(Matcher span, String what) {
        BigDecimal seconds = BigDecimal.ZERO;
        for (int part = 1; part <= 3; part++) {
            seconds = seconds.multiply(BigDecimal.valueOf(60))
                    .add(BigDecimal.valueOf(
                            span.group(part) == null ? 0 : numerals.parse(span.group(part), what, false)));
        }
        return seconds.divide(BigDecimal.valueOf(60), MathContext.DECIMAL128).doubleValue();
    }

    /** Whether a span of time states its own unit. */
    static boolean hasUnit(String cell) {
        return !cell.isEmpty() && (SPAN.matcher(cell).matches() || cell.contains(":"));
    }

    double time(String cell, String what, double standard) {
        OptionalDouble minutes = ClockTimes.minutes(cell);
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

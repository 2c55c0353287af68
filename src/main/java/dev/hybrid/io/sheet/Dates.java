package dev.hybrid.io.sheet;

import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Midnight;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Times that have a date, as minutes since the midnight before the earliest of them. */
final class Dates {
    private static final Pattern DATED = Pattern.compile("(?i)(\\d{1,4})([-/.])(\\d\\d?)\\2(\\d{1,4})"
            + "(?:(?:T|,?\\h+)(\\d.{0,24}?)\\h*(Z|UTC|[+-]\\d\\d(?::?\\d\\d)?)?)?");

    /** No plan spans more days, which tells 3/2 from 2/3. */
    private static final int MAX_DAYS = 20;

    private static final int DAY = 1440;

    private final boolean dayFirst;
    private final @Nullable Integer zone;
    private final long firstDay;

    /** The cells must include one that is dated. Times count from the given midnight, if there is one. */
    Dates(List<String> cells, @Nullable Midnight given) {
        List<Matcher> dated =
                cells.stream().map(DATED::matcher).filter(Matcher::matches).toList();
        zone = given != null && given.offset() != null
                ? given.offset()
                : dated.stream()
                        .filter(one -> one.group(6) != null)
                        .findFirst()
                        .map(Dates::offset)
                        .orElse(null);
        long span = span(dated, true);
        // Where both orders would do, the day that is nearer to the given one counts.
        boolean either = span == span(dated, false) && span <= MAX_DAYS;
        dayFirst = (either && given != null)
                ? Math.abs(day(dated.get(0), true) - given.day()) <= Math.abs(day(dated.get(0), false) - given.day())
                : span <= span(dated, false);
        if (Math.min(span, span(dated, false)) > MAX_DAYS) {
            throw new InputException(
                    "the dates, such as " + Tokens.quote(dated.get(0).group()) + ", lie over " + MAX_DAYS
                            + " days apart, or one does not exist. Plan fewer days, and write dates as 2026-03-02.");
        }
        firstDay = given != null
                ? given.day()
                : Math.floorDiv(
                        (long) dated.stream()
                                .mapToDouble(one -> minutes(one, false))
                                .min()
                                .orElseThrow(),
                        DAY);
    }

    Midnight midnight() {
        return new Midnight(firstDay, zone);
    }

    static boolean has(String cell) {
        return DATED.matcher(cell).matches();
    }

    /** A date alone opens in the morning and closes at its end. */
    double minutes(String cell, boolean closing) {
        Matcher dated = DATED.matcher(cell);
        return dated.matches() ? minutes(dated, closing) - (double) (firstDay * DAY) : Double.NaN;
    }

    private double minutes(Matcher dated, boolean closing) {
        String time = dated.group(5) == null
                ? closing ? "24:00" : "0:00"
                : dated.group(5).replaceFirst("(?<=:\\d\\d:\\d\\d)[.,]0+$", "");
        double minutes = ClockTimes.minutes(time)
                .orElseThrow(() -> new InputException(Tokens.quote(dated.group())
                        + " is not a time. Write it as 2026-03-02 14:30, in whole seconds."));
        return (double) (day(dated, dayFirst) * DAY)
                + minutes
                - (dated.group(6) == null || zone == null ? 0 : offset(dated) - zone);
    }

    private static long span(List<Matcher> dated, boolean dayFirst) {
        try {
            LongSummaryStatistics days =
                    dated.stream().mapToLong(one -> day(one, dayFirst)).summaryStatistics();
            return days.getMax() - days.getMin();
        } catch (DateTimeException e) {
            return Long.MAX_VALUE;
        }
    }

    private static long day(Matcher dated, boolean dayFirst) {
        int first = Integer.parseInt(dated.group(1));
        int second = Integer.parseInt(dated.group(3));
        int third = Integer.parseInt(dated.group(4));
        return (dated.group(1).length() == 4
                        ? LocalDate.of(first, second, third)
                        : LocalDate.of(
                                third < 100 ? 2000 + third : third,
                                dayFirst ? second : first,
                                dayFirst ? first : second))
                .toEpochDay();
    }

    private static int offset(Matcher dated) {
        String digits = dated.group(6).replaceAll("\\D", "");
        int minutes = digits.isEmpty()
                ? 0
                : 60 * Integer.parseInt(digits.substring(0, 2))
                        + (digits.length() > 2 ? Integer.parseInt(digits.substring(2)) : 0);
        return dated.group(6).startsWith("-") ? -minutes : minutes;
    }
}

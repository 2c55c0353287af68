package dev.hybrid.io.sheet;

import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Midnight;
import dev.hybrid.problem.ProblemBuilder;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the windows of a sheet are written, which only all of them together show. It rewrites them as clock times. */
final class TimeNotation {
    private static final Pattern NUMBER = Pattern.compile("(\\d{1,14}(?:[.,]\\d{1,20})?)\\h?(?i:h|uhr)?");
    private static final double DAY = 1440;

    /** Bare numbers up to this are hours, since no day is over in so many minutes. */
    private static final double LAST_HOUR = 36;

    /** Seconds since 1970 from the year 2001 on. */
    static final double UNIX = 1e9;

    private final ProblemBuilder builder;
    private final @Nullable Dates dates;
    private @Nullable ToDoubleFunction<String> numbers;
    private boolean unix;

    /** Earlier times are on the next day. */
    private double dawn;

    /** When the night begins and, on the next day, ends. */
    private double nightfall = DAY;

    private double daybreak = DAY;
    private boolean severalDates;
    private boolean toldMidnight;

    /**
     * The first window is the depot's, or a shift.
     *
     * @param minutes whether travel times are minutes, so that numbers cannot be in a unit of their own
     * @param unit what the heading says of them
     */
    TimeNotation(List<TypedWindow> windows, boolean minutes, String unit, ProblemBuilder builder) {
        this.builder = builder;
        List<String> cells = windows.stream()
                .flatMap(window -> Stream.of(window.open(), window.close()))
                .filter(cell -> !cell.isEmpty())
                .toList();
        dates = cells.stream().anyMatch(Dates::has) ? new Dates(cells, builder.midnight()) : null;
        List<String> bare = cells.stream()
                .map(NUMBER::matcher)
                .filter(Matcher::matches)
                .map(number -> number.group(1).replace(',', '.'))
                .filter(cell -> Double.parseDouble(cell) > 0)
                .toList();
        boolean clocked = dates != null
                || cells.stream().anyMatch(cell -> cell.contains(":") || cell.matches("(?i).*([ap]\\.?m\\.?|h\\d\\d)"));
        if (!bare.isEmpty() && (minutes || clocked)) {
            readNumbers(bare, unit);
        }
        if (dates != null) {
            builder.midnight(dates.midnight());
            severalDates = cells.stream().anyMatch(cell -> Dates.has(cell) && minutes(cell, false) >= DAY);
            builder.remark("Times count from the midnight before the earliest date, and hours count on past 24:00.");
        } else if (!unix && (clocked || numbers != null)) {
            findNight(windows);
        }
    }

    boolean isUnix() {
        return unix;
    }

    /** Whether some of the times are after a midnight, or have a date. */
    boolean spansDays() {
        return dawn > 0 || dates != null || unix;
    }

    /** Places times without a date in the night between these two, of which the second is the next day's. */
    void setNight(double evening, double morning) {
        nightfall = evening;
        daybreak = morning;
        dawn = (morning + evening) / 2;
    }

    /** Places further times, which are a break's, on the days of this shift. */
    void follow(double open, double close) {
        if (close <= DAY) {
            dawn = 0;
        } else if (dawn > 0 && open >= DAY) {
            setNight(DAY, DAY);
        } else if (dawn > 0 && close - DAY < open) {
            setNight(open, close - DAY);
        }
    }

    private void readNumbers(List<String> bare, String unit) {
        double least = bare.stream().mapToDouble(Double::parseDouble).min().orElseThrow();
        double most = bare.stream().mapToDouble(Double::parseDouble).max().orElseThrow();
        String such = "The windows are numbers, such as " + bare.get(bare.size() - 1) + ", and were read as ";
        if (least >= UNIX) {
            double perMinute = least >= 1000 * UNIX ? 60_000 : 60;
            Midnight first = Objects.requireNonNullElse(
                    builder.midnight(), new Midnight((long) Math.floor(least / perMinute / DAY), 0));
            builder.midnight(first);
            double midnight = first.day() * DAY - Objects.requireNonNullElse(first.offset(), 0);
            numbers = cell -> Double.parseDouble(cell) == 0 ? 0 : Double.parseDouble(cell) / perMinute - midnight;
            unix = true;
            builder.warn(such + "Unix timestamps, shown in UTC. A service time without a unit is then in seconds.");
        } else if (unit.equals("s")) {
            numbers = cell -> Double.parseDouble(cell) / 60;
        } else if (unit.equals("min")) {
            return;
        } else if (bare.stream().allMatch(cell -> cell.matches("[0-2]?\\d[0-5]\\d"))
                && (unit.equals("hhmm") || bare.stream().anyMatch(cell -> cell.matches("0\\d{3}")))) {
            numbers = cell -> Math.floor(Double.parseDouble(cell) / 100) * 60 + Double.parseDouble(cell) % 100;
            builder.warn(such + "hours and minutes. Write a clock time as 9:00.");
        } else if (most < 1) {
            numbers = cell -> Double.parseDouble(cell) * DAY;
            builder.warn(such + "shares of a day, as a spreadsheet keeps times. Write a clock time as 9:00.");
        } else if (most <= LAST_HOUR || unit.equals("h")) {
            boolean dotted = bare.stream().allMatch(cell -> cell.matches("\\d+(\\.[0-5]\\d)?"))
                    && bare.stream().anyMatch(cell -> cell.matches(".*\\.(15|30|45|[124]0)"));
            numbers = cell -> dotted
                    ? Math.floor(Double.parseDouble(cell)) * 60 + Double.parseDouble(cell) % 1 * 100
                    : Double.parseDouble(cell) * 60;
            if (dotted || unit.isEmpty()) {
                builder.warn(such + (dotted ? "hours and minutes" : "hours of the day")
                        + ". Write a clock time as 9:00, or head the column with (min).");
            }
        }
    }

    /**
     * A window that closes before it opens is a night if the first one does too, or never closes. Else it is a slip.
     */
    private void findNight(List<TypedWindow> windows) {
        double evening = DAY;
        double morning = 0;
        for (TypedWindow window : windows) {
            double open = minutes(window.open(), false);
            double close = minutes(window.close(), true);
            if (close < open
                    && close > 0
                    && (dawn > 0
                            || window.equals(windows.get(0))
                            || (windows.get(0).close().isEmpty() && open >= 0.7 * DAY))) {
                evening = Math.min(evening, open);
                morning = Math.max(morning, close);
                dawn = morning < evening ? (morning + evening) / 2 : dawn;
            }
        }
        if (dawn > 0) {
            nightfall = evening;
            daybreak = morning;
            builder.warn("The windows run over midnight, so times before "
                    + ClockTimes.text(Math.floor(dawn)).replaceFirst(":00$", "")
                    + " were read as the next day's. Hours count on, as in 26:30.");
        }
    }

    /** A stop that is open at both ends of a night, but not all through it, has a window on each day. */
    List<TypedWindow> daily(TypedWindow window) {
        double open = minutes(window.open(), false);
        double close = minutes(window.close(), true);
        return meetsBothEnds(open, close) && close < open + DAY
                ? List.of(rewrite(window), new TypedWindow(ClockTimes.text(open + DAY), ClockTimes.text(close + DAY)))
                : List.of(rewrite(window));
    }

    TypedWindow rewrite(TypedWindow window) {
        double open = onItsDate(window.open(), window.close(), false);
        double close = onItsDate(window.close(), window.open(), true);
        if ((dates != null || unix) && (open < 0 || close < 0)) {
            throw new InputException("the time " + (open < 0 ? window.open() : window.close())
                    + " is before the plan's first day, that of the stops or else of the first shift. Check its date.");
        }
        if (close == 0
                && !Dates.has(window.close())
                && (open > 0 || window.close().contains(":"))) {
            if (!(open > 0) && !toldMidnight) {
                toldMidnight = true;
                builder.warn("A window that closes at 0:00 was read as open until the end of the day, 24:00.");
            }
            close = DAY;
        }
        if (meetsBothEnds(open, close)) {
            close += close < open + DAY ? 0 : DAY;
        } else if (open < dawn && (open <= daybreak || close < nightfall)) {
            open += DAY;
            close += close < open ? DAY : 0;
        } else if (close < dawn) {
            close += DAY;
        }
        return new TypedWindow(text(window.open(), open), text(window.close(), close));
    }

    private boolean meetsBothEnds(double open, double close) {
        return open < dawn && open <= daybreak && close >= nightfall && close <= DAY;
    }

    /** An end without a date has that of the window's other end. */
    private double onItsDate(String cell, String other, boolean closing) {
        double time = minutes(cell, closing);
        if (!severalDates || Double.isNaN(time) || Dates.has(cell)) {
            return time;
        }
        if (!Dates.has(other)) {
            throw new InputException(
                    "the time " + cell + " has no date, and others are on several days. Add its date.");
        }
        return time + DAY * Math.floor(minutes(other, false) / DAY);
    }

    /** Not a number if the cell is no time in this notation. */
    private double minutes(String cell, boolean closing) {
        Matcher number = NUMBER.matcher(cell);
        if (number.matches()) {
            return numbers == null
                    ? Double.NaN
                    : numbers.applyAsDouble(number.group(1).replace(',', '.'));
        }
        if (dates != null && Dates.has(cell)) {
            return dates.minutes(cell, closing);
        }
        return ClockTimes.minutes(cell).orElse(Double.NaN);
    }

    /** A clock time that stays is left as it was typed, for the messages. */
    private static String text(String cell, double minutes) {
        return Double.isNaN(minutes) || ClockTimes.minutes(cell).orElse(-1) == minutes
                ? cell
                : ClockTimes.text(minutes);
    }
}

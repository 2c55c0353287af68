package dev.hybrid.io.sheet;

import dev.hybrid.io.text.NumberParser;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import java.text.Normalizer;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Turns rows of text, from a CSV or from JSON, into stops. Its errors have no line; the caller adds that. */
public final class StopSheet {
    private static final double DEFAULT_SPEED = 30;
    private static final Set<String> YES =
            Set.of("1", "true", "yes", "y", "x", "required", "ja", "oui", "wahr", "vrai");
    private static final Set<String> NO =
            Set.of("", "0", "false", "no", "n", "optional", "nein", "non", "falsch", "faux");
    private static final Pattern MINUTES = Pattern.compile("(?i)\\h*(min|mins|minutes)\\.?$");

    private final ProblemBuilder builder;
    private final NumberParser numerals;
    private final boolean needsPositions;
    private final ClockTimes clock = new ClockTimes();
    private final Map<String, Integer> lines = new HashMap<>();
    private final Map<Boolean, String> timeExamples = new HashMap<>();
    private final Set<StopField> axes = EnumSet.noneOf(StopField.class);

    private boolean clockService;

    public StopSheet(ProblemBuilder builder, NumberParser numerals, boolean needsPositions) {
        this.builder = builder;
        this.numerals = numerals;
        this.needsPositions = needsPositions;
    }

    /** Reads a stop from its cells, of which a missing one is empty. */
    public Stop read(int line, Function<StopField, String> cells) {
        Problem.requireWithinLimit(lines.size() + 1L, false);
        Stop stop = Stop.of(Normalizer.normalize(cells.apply(StopField.ID), Normalizer.Form.NFC));
        Integer earlier = lines.putIfAbsent(stop.id(), line);
        if (earlier != null) {
            throw new InputException(
                    Tokens.quote(stop.id()) + " is on line " + earlier + " too. Give each stop its own id.");
        }
        String required = cells.apply(StopField.REQUIRED).toLowerCase(Locale.ROOT);
        if (!YES.contains(required) && !NO.contains(required)) {
            throw new InputException("required is " + Tokens.quote(required) + ". Write yes or no.");
        }
        return timed(placed(stop, cells), cells)
                .demand(number(cells, StopField.DEMAND, 0))
                .prize(number(cells, StopField.PRIZE, 0))
                .weight(number(cells, StopField.WEIGHT, 1))
                .required(YES.contains(required));
    }

    /** Whether a service time was written as hours and minutes. */
    boolean hasClockService() {
        return clockService;
    }

    /** After the last stop: says what the units are. */
    public void finish() {
        if (axes.contains(StopField.LAT)) {
            builder.speed(DEFAULT_SPEED);
        }
        if (timeExamples.containsKey(true)) {
            builder.clockTimes();
        } else if (axes.contains(StopField.LAT) && timeExamples.containsKey(false)) {
            builder.warn("The windows are numbers, such as " + timeExamples.get(false) + ", and were read as minutes."
                    + " Write a clock time as 9:00.");
        }
    }

    private Stop placed(Stop stop, Function<StopField, String> cells) {
        boolean geographic = !(cells.apply(StopField.LAT) + cells.apply(StopField.LON)).isEmpty();
        double first = number(cells, geographic ? StopField.LAT : StopField.X, Double.NaN);
        double second = number(cells, geographic ? StopField.LON : StopField.Y, Double.NaN);
        if (Double.isNaN(first) && Double.isNaN(second) && !needsPositions) {
            return stop;
        }
        if (Double.isNaN(first) || Double.isNaN(second)) {
            throw new InputException(Tokens.quote(stop.id())
                    + " lacks a coordinate. Give x and y, or lat and lon, or travel times with --matrix.");
        }
        if (geographic && Math.abs(first) > 90) {
            throw new InputException("the latitude " + cells.apply(StopField.LAT)
                    + " is past the pole. Give -90 to 90, and check that it is not the longitude.");
        }
        if (geographic && (second < -180 || second > 360)) {
            throw new InputException(
                    "the longitude " + cells.apply(StopField.LON) + " is not on the globe. Give -180 to 180.");
        }
        axes.add(geographic ? StopField.LAT : StopField.X);
        if (axes.size() > 1) {
            throw new InputException("some stops have x and y, and others lat and lon. Use one kind.");
        }
        return stop.at(first, second);
    }

    private Stop timed(Stop stop, Function<StopField, String> cells) {
        double open = time(cells, StopField.OPEN, 0);
        double close = time(cells, StopField.CLOSE, Double.POSITIVE_INFINITY);
        if (close < open && close >= 0) {
            throw new InputException(Tokens.quote(stop.id()) + " closes at " + cells.apply(StopField.CLOSE)
                    + ", before it opens at " + cells.apply(StopField.OPEN) + ". Swap the two or clear one"
                    + (timeExamples.containsKey(true) ? "; after midnight, count on as in 26:30." : "."));
        }
        String service = cells.apply(StopField.SERVICE);
        clockService |= clock.minutes(service).isPresent();
        String bare = service.length() > 40 ? service : MINUTES.matcher(service).replaceFirst("");
        return stop.window(open, close)
                .service(clock.minutes(service)
                        .orElseGet(() -> service.isEmpty() ? 0 : numerals.parse(bare, "service", false)));
    }

    private double time(Function<StopField, String> cells, StopField field, double standard) {
        String cell = cells.apply(field);
        OptionalDouble minutes = clock.minutes(cell);
        if (minutes.isEmpty() && cell.contains(":")) {
            throw new InputException(
                    field + " is " + Tokens.quote(cell) + ", which is not a time. Write it as 14:30 or 2:30 pm.");
        }
        double time = minutes.orElseGet(() -> number(cells, field, standard));
        if (minutes.isPresent() || (!cell.isEmpty() && time != 0)) {
            timeExamples.put(minutes.isPresent(), cell);
        }
        if (timeExamples.size() > 1) {
            throw new InputException(
                    "the windows mix clock times, such as " + timeExamples.get(true) + ", with numbers, such as "
                            + timeExamples.get(false) + ", which may be hours or minutes. Write them all one way.");
        }
        return time;
    }

    private double number(Function<StopField, String> cells, StopField field, double standard) {
        String cell = cells.apply(field);
        boolean degrees = field == StopField.LAT || field == StopField.LON;
        return cell.isEmpty()
                ? standard
                : numerals.parse(degrees ? cell.replace("°", "") : cell, field.toString(), degrees);
    }
}

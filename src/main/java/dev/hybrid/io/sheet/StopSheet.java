package dev.hybrid.io.sheet;

import dev.hybrid.io.text.NumberParser;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Measure;
import dev.hybrid.problem.NamedUnit;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Quantity;
import dev.hybrid.problem.Stop;
import java.text.Normalizer;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns rows of text, from a CSV or from JSON, into stops. Its errors have no line; the caller adds that. */
public final class StopSheet {
    private static final double DEFAULT_SPEED = 30;
    private static final double EARLY_MORNING = 7 * 60;
    private static final Set<String> YES = Set.of(
            "1",
            "true",
            "yes",
            "y",
            "x",
            "required",
            "ja",
            "oui",
            "wahr",
            "vrai",
            "si",
            "sí",
            "sì",
            "sim",
            "tak",
            "ano",
            "да");
    private static final Set<String> NO = Set.of(
            "",
            "0",
            "false",
            "no",
            "n",
            "optional",
            "nein",
            "non",
            "falsch",
            "faux",
            "não",
            "nee",
            "nie",
            "ne",
            "nej",
            "нет");
    private static final Pattern BETWEEN_SKILLS = Pattern.compile("[,;|+&/\\r\\n]");

    private final ProblemBuilder builder;
    private final NumberParser numerals;
    private final boolean needsPositions;
    private final SheetTimes times;
    private final Map<String, Integer> lines = new HashMap<>();

    private final Set<StopField> axes = EnumSet.noneOf(StopField.class);

    private final HeadingWords serviceHeading;
    private final @Nullable NamedUnit windowUnit;
    private final @Nullable NamedUnit demandUnit;
    private final @Nullable NamedUnit lateUnit;

    /** For cells without headings. */
    public StopSheet(ProblemBuilder builder, NumberParser numerals, boolean needsPositions) {
        this(builder, numerals, needsPositions, field -> "", null);
    }

    /** The window's unit is that of ends that are bare numbers. */
    StopSheet(
            ProblemBuilder builder,
            NumberParser numerals,
            boolean needsPositions,
            Function<StopField, String> headings,
            @Nullable NamedUnit windowUnit) {
        this.windowUnit = windowUnit;
        serviceHeading = HeadingWords.of(headings.apply(StopField.SERVICE));
        SheetTimes.checkUnit(serviceHeading, builder);
        demandUnit = HeadingWords.of(headings.apply(StopField.DEMAND)).load();
        lateUnit = HeadingWords.of(headings.apply(StopField.LATE_PRICE)).rate();
        if (lateUnit != null && lateUnit.measure().dimension() != Measure.Dimension.TIME) {
            throw new InputException(lateUnit.source()
                    + " is for a distance, and lateness is a time. Give the price per hour or per minute.");
        }
        Stream.of(StopField.LATE_PRICE, StopField.PENALTY)
                .forEach(price ->
                        builder.currency(HeadingWords.of(headings.apply(price)).currency()));
        this.builder = builder;
        this.numerals = numerals;
        this.needsPositions = needsPositions;
        times = new SheetTimes(numerals);
    }

    /** Reads a stop from its cells, of which a missing one is empty, and from its windows. */
    public Stop read(int line, Function<StopField, String> cells, List<TypedWindow> windows) {
        return read(line, cells, windows, serviceHeading);
    }

    /** The same for a stop whose service time stands under a heading of its own. */
    Stop read(int line, Function<StopField, String> cells, List<TypedWindow> windows, HeadingWords service) {
        Problem.requireWithinLimit(lines.size() + 1L, false);
        Stop stop = Stop.of(Normalizer.normalize(cells.apply(StopField.ID), Normalizer.Form.NFC));
        Integer earlier = lines.putIfAbsent(stop.id(), line);
        if (earlier != null) {
            throw new InputException(
                    Tokens.quote(stop.id()) + " is on line " + earlier + " too. Give each stop its own id.");
        }
        String late = cells.apply(StopField.LATE_PRICE);
        String penalty = cells.apply(StopField.PENALTY);
        boolean required = isYes(cells.apply(StopField.REQUIRED), "required");
        if (required && !penalty.isEmpty()) {
            throw new InputException(Tokens.quote(stop.id())
                    + " is required, and has a penalty for leaving it out. Clear one of the two.");
        }
        stop = late.isEmpty()
                ? stop
                : stop.latePrice(number(cells, StopField.LATE_PRICE, 0)).unit(Quantity.LATE_PRICE, lateUnit);
        Amount demand = Amount.load(cells.apply(StopField.DEMAND), demandUnit, numerals, "demand");
        stop = penalty.isEmpty() ? stop : stop.penalty(number(cells, StopField.PENALTY, 0));
        stop = cells.apply(StopField.WEIGHT).isEmpty() ? stop : stop.weight(number(cells, StopField.WEIGHT, 1));
        return timed(placed(stop, cells), cells, windows, service)
                .demand(demand.value())
                .unit(Quantity.DEMAND, demand.unit())
                .prize(number(cells, StopField.PRIZE, 0))
                .skills(skills(cells.apply(StopField.SKILLS)))
                .required(required);
    }

    /** Gives the stop its release time, which is typed as the opening of a window. */
    public Stop released(Stop stop, TypedWindow from) {
        return from.isEmpty()
                ? stop
                : stop.release(times.time(from.open(), "release", 0))
                        .unit(Quantity.RELEASE, times.example(true) == null ? windowUnit : null);
    }

    /** Turns times with dates into clock times. A program's other times stay as they are. */
    public static UnaryOperator<TypedWindow> withoutDates(List<TypedWindow> all, ProblemBuilder builder) {
        List<TypedWindow> dated = all.stream()
                .filter(window -> Dates.has(window.open()) || Dates.has(window.close()))
                .toList();
        return dated.isEmpty() ? window -> window : new TimeNotation(dated, false, "min", builder)::rewrite;
    }

    static boolean isAnswer(String cell) {
        String word = cell.toLowerCase(Locale.ROOT);
        return YES.contains(word) || NO.contains(word);
    }

    /** An empty cell is a no. */
    static boolean isYes(String cell, String what) {
        String word = cell.toLowerCase(Locale.ROOT);
        if (!isAnswer(cell)) {
            throw new InputException(what + " is " + Tokens.quote(word) + ". Write yes or no.");
        }
        return YES.contains(word);
    }

    /** The skills of a cell. A dash and its like are how people write that there are none. */
    static List<String> skills(String cell) {
        return cell.matches("(?i)[-\u2013]|none|no|n/a")
                ? List.of()
                : BETWEEN_SKILLS
                        .splitAsStream(cell)
                        .filter(skill -> !skill.isBlank())
                        .toList();
    }

    /** Without another separator, the spaces in a vehicle's cell may part skills or be part of one, so both count. */
    static List<String> offeredSkills(String cell) {
        List<String> skills = skills(cell);
        return skills.size() == 1
                ? Stream.concat(skills.stream(), Stream.of(skills.get(0).strip().split("[\\s\\h]+", -1)))
                        .filter(skill -> !skill.isBlank())
                        .toList()
                : skills;
    }

    /** After the last stop: says what the units are. */
    public void finish() {
        if (axes.contains(StopField.LAT)) {
            builder.speed(DEFAULT_SPEED);
        }
        if (times.example(true) != null) {
            builder.clockTimes();
        } else if (axes.contains(StopField.LAT) && times.example(false) != null && windowUnit == null) {
            builder.warn("The windows are numbers, such as " + times.example(false) + ", and were read as minutes."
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

    private Stop timed(Stop stop, Function<StopField, String> cells, List<TypedWindow> typed, HeadingWords heading) {
        double[][] windows = typed.stream()
                .filter(window -> !window.isEmpty())
                .map(window -> times.window(window, Tokens.quote(stop.id())))
                .toArray(double[][]::new);
        for (int at = 1; at < windows.length && times.example(true) != null; at++) {
            if (windows[at][1] < windows[at - 1][0] && windows[at][0] < EARLY_MORNING) {
                throw new InputException("window " + (at + 1)
                        + " lies in the night before the one that it follows. Write the afternoon as"
                        + " 14:00 or 2:00 pm, or put the windows in order.");
            }
        }
        String cell = cells.apply(StopField.SERVICE);
        Amount service = cell.isEmpty() ? new Amount(0, null) : times.duration(cell, heading, "service");
        return (windows.length == 0 ? stop : stop.windows(windows))
                .unit(Quantity.WINDOW, times.example(true) == null ? windowUnit : null)
                .service(service.value())
                .unit(Quantity.SERVICE, service.unit());
    }

    private double number(Function<StopField, String> cells, StopField field, double standard) {
        String cell = cells.apply(field);
        boolean degrees = field == StopField.LAT || field == StopField.LON;
        OptionalDouble angle = degrees ? Coordinates.degrees(cell, field == StopField.LAT) : OptionalDouble.empty();
        return cell.isEmpty() || angle.isPresent()
                ? angle.orElse(standard)
                : numerals.parse(degrees ? cell.replace("°", "") : cell, field.toString(), degrees);
    }
}

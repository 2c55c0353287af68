package dev.hybrid.io.sheet;

import dev.hybrid.io.text.NumberParser;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Measure;
import dev.hybrid.problem.Midnight;
import dev.hybrid.problem.NamedUnit;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Quantity;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.Vehicle;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns rows of text, from a CSV or from JSON, into vehicles. Its errors have no line; the caller adds that. */
public final class FleetSheet {
    /** Among clock times, a longest duration of up to so many minutes was probably meant as hours. */
    private static final double FEW_MINUTES = 24;

    private static final double DAY = 1440;

    /** A break's window and then its length, in one cell. */
    private static final Pattern WHOLE_BREAK = Pattern.compile(
            "(?i)(.{1,40}[-\u2013].{1,20}?[\\dm])[\\h,;/(]++(\\d[\\d:.]{0,6}(\\h?(min|h)\\w{0,4})?)\\)?");

    /** Between the breaks of one cell, each of which begins with its window. */
    private static final Pattern BETWEEN_BREAKS =
            Pattern.compile("(?i)(?:[;|&\\r\\n]|,\\h|\\hand\\h)\\s*+(?=\\d[\\d:.hapm ]{0,9}[-\u2013])");

    /** A break that starts from {@code open} to {@code latest}. */
    private record Break(double open, double latest, Amount length) {}

    private final ProblemBuilder builder;
    private final NumberParser numerals;
    private final SheetTimes times;
    private final Function<VehicleField, String> headings;
    private final List<Function<VehicleField, String>> breakHeadings;
    private final List<Vehicle> vehicles = new ArrayList<>();
    private final double firstOpen;
    private final double lastClose;
    private final boolean clockStops;
    private final boolean numericStops;
    private final boolean datedStops;

    /** Whether the stops' windows are numbers whose unit is named, so that a shift can be compared with them. */
    private final boolean namedStops;

    private final boolean minutes;
    private final Places places;
    private final WindowUnits units;
    private final Map<VehicleField, HeadingWords> words = new EnumMap<>(VehicleField.class);

    /** Warnings that hold if times turn out to be minutes, which a later row may show. */
    private final List<String> ifMinutes = new ArrayList<>();

    private boolean toldNotation;
    private @Nullable TimeNotation lastNotation;

    /** The builder must have its stops. */
    public FleetSheet(ProblemBuilder builder, NumberParser numerals, Function<VehicleField, String> headings) {
        this(builder, numerals, headings, List.of());
    }

    /** With the headings of each further break. */
    FleetSheet(
            ProblemBuilder builder,
            NumberParser numerals,
            Function<VehicleField, String> headings,
            List<Function<VehicleField, String>> further) {
        breakHeadings = Stream.concat(Stream.of(headings), further.stream()).toList();
        this.builder = builder;
        this.numerals = numerals;
        this.headings = headings;
        times = new SheetTimes(numerals);
        places = new Places(builder);
        clockStops = builder.presentation().clock();
        datedStops = builder.midnight() != null;
        firstOpen = builder.stops().stream()
                .mapToDouble(Stop::open)
                .filter(open -> open > 0)
                .min()
                .orElse(0);
        lastClose = builder.stops().stream()
                .mapToDouble(Stop::close)
                .filter(close -> clockStops && Double.isFinite(close))
                .max()
                .orElse(0);
        numericStops = !clockStops
                && builder.stops().stream().anyMatch(stop -> stop.open() > 0 || Double.isFinite(stop.close()));
        namedStops = firstOpen < TimeNotation.UNIX
                && builder.stops().stream().anyMatch(stop -> stop.hasUnit(Quantity.WINDOW));
        units = new WindowUnits(Stream.of(
                        VehicleField.SHIFT,
                        VehicleField.OPEN,
                        VehicleField.CLOSE,
                        VehicleField.BREAK_OPEN,
                        VehicleField.BREAK_CLOSE,
                        VehicleField.BREAK_END)
                .flatMap(field -> breakHeadings.stream().map(some -> some.apply(field)))
                .toList());
        if (units.differ()) {
            builder.minutes();
        }
        minutes = builder.presentation().minutes();
        Stream.of(VehicleField.MAX_DURATION, VehicleField.BREAK_LENGTH)
                .forEach(span -> SheetTimes.checkUnit(words(span), builder));
        Stream.of(VehicleField.FIXED_COST, VehicleField.TRAVEL_COST)
                .forEach(price -> builder.currency(words(price).currency()));
        if (HeadingWords.measure(words(VehicleField.FIXED_COST).per()) != null) {
            throw new InputException(Tokens.quote(headings.apply(VehicleField.FIXED_COST))
                    + " is a rate, and a fixed cost is paid once."
                    + " Give the price of the whole day,"
                    + " or name the column durationCost.");
        }
    }

    private HeadingWords words(VehicleField field) {
        return words.computeIfAbsent(field, key -> HeadingWords.of(headings.apply(key)));
    }

    /** Reads a vehicle from its cells, of which a missing one is empty. The source is its file and line. */
    public void add(String source, Function<VehicleField, String> cells, List<String> skills) {
        add(source, cells, skills, List.of());
    }

    /** The same with the cells of each further break. */
    void add(
            String source,
            Function<VehicleField, String> cells,
            List<String> skills,
            List<Function<VehicleField, String>> further) {
        Vehicle.requireWithinLimit(vehicles.size() + 1L);
        Vehicle vehicle =
                Vehicle.of(normal(cells.apply(VehicleField.ID))).source(source).skills(skills);
        for (VehicleField field : VehicleField.values()) {
            String cell = cells.apply(field);
            vehicle = cell.isEmpty()
                    ? vehicle
                    : switch (field) {
                        case START -> vehicle.start(places.id(cell));
                        case END -> vehicle.end(places.id(cell));
                        case RETURNS -> vehicle.returns(StopSheet.isYes(cell, "returns"));
                        case CAPACITY -> withCapacity(vehicle, cell);
                        case FIXED_COST -> vehicle.fixedCost(numerals.parse(cell, field.toString(), false));
                        case TRAVEL_COST ->
                            vehicle.travelCost(numerals.parse(cell, field.toString(), false))
                                    .unit(Quantity.TRAVEL_COST, words(field).rate());
                        default -> vehicle;
                    };
        }
        String owner = Tokens.quote(vehicle.id());
        TypedWindow typed = window(cells, headings, VehicleField.SHIFT, VehicleField.OPEN, VehicleField.CLOSE);
        TimeNotation notation = notation(typed);
        lastNotation = notation;
        double[] shift = times.window(notation.rewrite(typed), "the shift of " + owner);
        requireOneDay(typed, notation, shift[0], owner);
        notation.follow(shift[0], shift[1]);
        vehicle = withBreaks(
                vehicle.shift(shift[0], shift[1]).unit(Quantity.SHIFT, windowUnit()),
                Stream.concat(Stream.of(cells), further.stream()).toList(),
                notation);
        requireOneClock();
        String longest = cells.apply(VehicleField.MAX_DURATION);
        if (!longest.isEmpty()) {
            Amount duration = times.duration(longest, words(VehicleField.MAX_DURATION), "maxDuration");
            if (duration.value() <= FEW_MINUTES && duration.unit() == null) {
                ifMinutes.add("The longest duration of " + owner + " was read as " + duration.value()
                        + " minutes. Write hours as 8:00.");
            }
            vehicle = vehicle.maxDuration(duration.value()).unit(Quantity.MAX_DURATION, duration.unit());
        }
        vehicles.add(vehicle);
    }

    /** Gives the vehicle that was just read one more break, from the cells of a break. */
    public void addBreak(Function<VehicleField, String> cells) {
        changeLast(vehicle -> withBreaks(vehicle, List.of(cells), Objects.requireNonNull(lastNotation)));
        requireOneClock();
    }

    /** Gives the vehicle that was just read what no cell holds. */
    public void changeLast(UnaryOperator<Vehicle> change) {
        vehicles.add(change.apply(vehicles.remove(vehicles.size() - 1)));
    }

    /** After the last vehicle. */
    public void finish() {
        builder.fleet(vehicles);
        if (times.example(true) != null) {
            builder.clockTimes();
        } else if (minutes && times.example(false) != null && !numericStops && units.unit() == null) {
            builder.warn("The fleet's times are numbers, such as " + times.example(false)
                    + ", and were read as minutes. Write a clock time as 9:00.");
        }
        if (builder.timeUnit() == Measure.MINUTE) {
            ifMinutes.forEach(builder::warn);
        }
    }

    private Vehicle withCapacity(Vehicle vehicle, String cell) {
        Amount capacity = Amount.load(cell, words(VehicleField.CAPACITY).load(), numerals, "capacity");
        return vehicle.capacity(capacity.value()).unit(Quantity.CAPACITY, capacity.unit());
    }

    /** The unit of the times of day that were just read. A sheet does not mix clock times with numbers. */
    private @Nullable NamedUnit windowUnit() {
        String clock = times.example(true);
        return clock == null ? units.unit() : new NamedUnit(Measure.MINUTE, Tokens.quote(clock));
    }

    /** Breaks in columns of their own are taken in the order of their times, whatever that of the columns. */
    private Vehicle withBreaks(Vehicle given, List<Function<VehicleField, String>> groups, TimeNotation notation) {
        List<Break> breaks = new ArrayList<>();
        for (int group = 0; group < groups.size(); group++) {
            Function<VehicleField, String> cells = groups.get(group);
            Function<VehicleField, String> above = breakHeadings.get(group);
            for (String cell : BETWEEN_BREAKS.split(cells.apply(VehicleField.BREAK), -1)) {
                Stream.ofNullable(readBreak(given, cell.strip(), cells, above, notation))
                        .forEach(breaks::add);
            }
        }
        if (breakHeadings.size() > 1) {
            breaks.sort(Comparator.comparingDouble(Break::open).thenComparingDouble(Break::latest));
        }
        NamedUnit unit = breaks.stream()
                .map(one -> one.length.unit())
                .filter(Objects::nonNull)
                .min(Comparator.comparing(NamedUnit::measure))
                .orElse(null);
        if (unit != null
                && unit.measure() != Measure.MINUTE
                && breaks.stream().anyMatch(one -> one.length.unit() == null)) {
            throw new InputException(unit.source() + " is in " + unit.measure()
                    + ", and another break's length names no unit. Add it to that heading.");
        }
        Vehicle vehicle = given;
        for (Break one : breaks) {
            vehicle = vehicle.addBreak(one.open, one.latest, one.length.in(unit))
                    .unit(Quantity.BREAK_WINDOW, windowUnit())
                    .unit(Quantity.BREAK_LENGTH, unit);
        }
        return vehicle;
    }

    /** The cell is the break's part of the column with whole breaks. Null if the vehicle has none there. */
    private @Nullable Break readBreak(
            Vehicle vehicle,
            String cell,
            Function<VehicleField, String> cells,
            Function<VehicleField, String> above,
            TimeNotation notation) {
        Matcher whole = WHOLE_BREAK.matcher(cell);
        boolean isLength = cell.matches("[^-\u2013]+")
                && !cell.contains(" to ")
                && cells.apply(VehicleField.BREAK_LENGTH).isEmpty();
        String length = whole.matches() ? whole.group(2) : isLength ? cell : cells.apply(VehicleField.BREAK_LENGTH);
        String hours = whole.matches() ? whole.group(1) : isLength ? "" : cell;
        String end = cells.apply(VehicleField.BREAK_END);
        TypedWindow window = window(
                field -> field == VehicleField.BREAK ? hours : cells.apply(field),
                above,
                VehicleField.BREAK,
                VehicleField.BREAK_OPEN,
                end.isEmpty() ? VehicleField.BREAK_CLOSE : VehicleField.BREAK_END);
        if (window.isEmpty() && length.matches("(?i)0?|no|none")) {
            return null;
        }
        String owner = "the break of " + Tokens.quote(vehicle.id());
        boolean fixed =
                length.isEmpty() && cells.apply(VehicleField.BREAK_CLOSE).isEmpty();
        if (window.open().isEmpty()
                || (length.isEmpty() && (!fixed || window.close().isEmpty()))) {
            throw new InputException(owner + " lacks " + (window.open().isEmpty() ? "its earliest start" : "its length")
                    + ". Give breakOpen, breakClose and breakLength, or one cell such as 12:00-13:00 30.");
        }
        double[] ends = times.window(notation.rewrite(window), owner);
        VehicleField lengthField = isLength ? VehicleField.BREAK : VehicleField.BREAK_LENGTH;
        Amount taken = fixed
                ? new Amount(difference(ends[1], ends[0]), windowUnit())
                : times.duration(length, HeadingWords.of(above.apply(lengthField)), lengthField.toString());
        if (!fixed && taken.value() > 0 && taken.value() <= FEW_MINUTES / 12 && taken.unit() == null) {
            ifMinutes.add(
                    "The length of " + owner + " was read as " + taken.value() + " minutes. Write hours as 0:30.");
        }
        // Bare numbers beside a length with a unit are in the problem's unit, which is minutes if the two differ.
        NamedUnit unit = windowUnit() == null && minutes ? new NamedUnit(Measure.MINUTE, owner) : windowUnit();
        double latest = fixed || window.close().isEmpty()
                ? ends[0]
                : end.isEmpty() ? ends[1] : difference(ends[1], taken.in(unit));
        return new Break(ends[0], latest, taken);
    }

    /** Hours are subtracted in decimals, so that 12.7 - 12.2 is half an hour. */
    private double difference(double later, double earlier) {
        NamedUnit unit = windowUnit();
        return unit != null && unit.measure() == Measure.HOUR
                ? BigDecimal.valueOf(later)
                        .subtract(BigDecimal.valueOf(earlier))
                        .doubleValue()
                : later - earlier;
    }

    private TypedWindow window(
            Function<VehicleField, String> cells,
            Function<VehicleField, String> above,
            VehicleField both,
            VehicleField open,
            VehicleField close) {
        List<TypedWindow> windows = new ArrayList<>(SheetTimes.windows(cells.apply(both)));
        windows.replaceAll(window -> units.rewrite(window, above.apply(both)));
        windows.add(new TypedWindow(
                units.rewrite(cells.apply(open), above.apply(open)),
                units.rewrite(cells.apply(close), above.apply(close))));
        windows.removeIf(TypedWindow::isEmpty);
        if (windows.size() > 1) {
            throw new InputException("the vehicle has more than one " + both + ". Keep one"
                    + (both == VehicleField.SHIFT ? "; a second shift is a row of its own." : "."));
        }
        return windows.isEmpty() ? new TypedWindow("", "") : windows.get(0);
    }

    /** Bare hours, dates and nights are read as the stops' are. */
    private TimeNotation notation(TypedWindow shift) {
        Midnight midnight = builder.midnight();
        // What the first shift has told is not told again.
        ProblemBuilder told = !toldNotation || (midnight == null && isDated(shift)) ? builder : Problem.builder();
        toldNotation |= !shift.isEmpty();
        TimeNotation notation = new TimeNotation(
                List.of(shift),
                minutes && !numericStops,
                numericStops ? "min" : units.notation(),
                midnight == null ? told : told.midnight(midnight));
        if (lastClose > DAY && lastClose - firstOpen < DAY && !isDated(shift)) {
            notation.setNight(firstOpen, lastClose - DAY);
        } else if (isDated(shift)
                ? lastClose > DAY && !datedStops
                : notation.spansDays() && lastClose > 0 && lastClose <= DAY && firstOpen < DAY / 2) {
            throw new InputException("the shift and the stops' windows may be on different days. Give both their dates,"
                    + " or the depot the night's hours, or count the hours on after midnight, as in 26:30.");
        }
        return notation;
    }

    private static boolean isDated(TypedWindow shift) {
        return Stream.of(shift.open(), shift.close()).anyMatch(cell -> Dates.has(cell) || cell.matches("\\d{10}.*"));
    }

    /** Among windows on several days, a shift without a date must plainly be on one. */
    private void requireOneDay(TypedWindow shift, TimeNotation notation, double open, String owner) {
        if (lastClose <= DAY || shift.isEmpty() || isDated(shift)) {
            return;
        }
        if (notation.daily(shift).size() > 1) {
            throw new InputException("the shift of " + owner
                    + " meets the stops' windows on two days. Give it a date, or count the hours on"
                    + " after midnight, as in 26:30.");
        }
        if (open >= DAY ? ClockTimes.minutes(shift.open()).orElse(0) < DAY : lastClose - firstOpen >= DAY) {
            builder.warn("The shift of " + owner + " has no date, and was read as on the "
                    + (open >= DAY ? "second" : "first") + " day.");
        }
    }

    private void requireOneClock() {
        String other = clockStops && units.unit() == null
                ? times.example(false)
                : numericStops && !namedStops ? times.example(true) : null;
        if (other != null) {
            throw new InputException("the time " + other + " is "
                    + (clockStops
                            ? "a number, and the stops have clock times"
                            : "a clock time, and the stops' windows are numbers")
                    + ". A number may be hours or minutes, so write them all one way.");
        }
    }

    private static String normal(String id) {
        return Normalizer.normalize(id, Normalizer.Form.NFC);
    }
}

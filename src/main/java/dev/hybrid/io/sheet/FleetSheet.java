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

    private final ProblemBuilder builder;
    private final NumberParser numerals;
    private final SheetTimes times;
    private final Function<VehicleField, String> headings;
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
                .map(headings)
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
                    + " or name the column travelCost.");
        }
    }

    private HeadingWords words(VehicleField field) {
        return words.computeIfAbsent(field, key -> HeadingWords.of(headings.apply(key)));
    }

    /** Reads a vehicle from its cells, of which a missing one is empty. The source is its file and line. */
    public void add(String source, Function<VehicleField, String> cells, List<String> skills) {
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
        TypedWindow typed = window(cells, VehicleField.SHIFT, VehicleField.OPEN, VehicleField.CLOSE);
        TimeNotation notation = notation(typed);
        lastNotation = notation;
        double[] shift = times.window(notation.rewrite(typed), "the shift of " + owner);
        requireOneDay(typed, notation, shift[0], owner);
        notation.follow(shift[0], shift[1]);
        vehicle = withBreak(vehicle.shift(shift[0], shift[1]).unit(Quantity.SHIFT, windowUnit()), cells, notation);
        requireOneClock();
        String longest = cells.apply(VehicleField.MAX_DURATION);
        if (!longest.isEmpty()) {
            Amount duration = duration(longest, VehicleField.MAX_DURATION);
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
        changeLast(vehicle -> withBreak(vehicle, cells, Objects.requireNonNull(lastNotation)));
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

    private Vehicle withBreak(Vehicle vehicle, Function<VehicleField, String> cells, TimeNotation notation) {
        String cell = cells.apply(VehicleField.BREAK);
        Matcher whole = WHOLE_BREAK.matcher(cell);
        boolean isLength = cell.matches("[^-\u2013]+")
                && !cell.contains(" to ")
                && cells.apply(VehicleField.BREAK_LENGTH).isEmpty();
        String length = whole.matches() ? whole.group(2) : isLength ? cell : cells.apply(VehicleField.BREAK_LENGTH);
        String hours = whole.matches() ? whole.group(1) : isLength ? "" : cell;
        String end = cells.apply(VehicleField.BREAK_END);
        TypedWindow window = window(
                field -> field == VehicleField.BREAK ? hours : cells.apply(field),
                VehicleField.BREAK,
                VehicleField.BREAK_OPEN,
                end.isEmpty() ? VehicleField.BREAK_CLOSE : VehicleField.BREAK_END);
        if (window.isEmpty() && length.matches("(?i)0?|no|none")) {
            return vehicle;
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
        Amount taken = fixed
                ? new Amount(difference(ends[1], ends[0]), windowUnit())
                : duration(length, isLength ? VehicleField.BREAK : VehicleField.BREAK_LENGTH);
        if (!fixed && taken.value() > 0 && taken.value() <= FEW_MINUTES / 12 && taken.unit() == null) {
            ifMinutes.add(
                    "The length of " + owner + " was read as " + taken.value() + " minutes. Write hours as 0:30.");
        }
        // Bare numbers beside a length with a unit are in the problem's unit, which is minutes if the two differ.
        NamedUnit unit = windowUnit() == null && minutes ? new NamedUnit(Measure.MINUTE, owner) : windowUnit();
        double latest = fixed || window.close().isEmpty()
                ? ends[0]
                : end.isEmpty() ? ends[1] : difference(ends[1], taken.in(unit));
        return vehicle.addBreak(ends[0], latest, taken.value())
                .unit(Quantity.BREAK_WINDOW, windowUnit())
                .unit(Quantity.BREAK_LENGTH, taken.unit());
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
            Function<VehicleField, String> cells, VehicleField both, VehicleField open, VehicleField close) {
        List<TypedWindow> windows = new ArrayList<>(SheetTimes.windows(cells.apply(both)));
        windows.replaceAll(window -> units.rewrite(window, headings.apply(both)));
        windows.add(new TypedWindow(
                units.rewrite(cells.apply(open), headings.apply(open)),
                units.rewrite(cells.apply(close), headings.apply(close))));
        windows.removeIf(TypedWindow::isEmpty);
        if (windows.size() > 1) {
            throw new InputException("the vehicle has more than one " + both + ". Keep one"
                    + (both == VehicleField.SHIFT ? "; a second shift is a row of its own." : "."));
        }
        return windows.isEmpty() ? new TypedWindow("", "") : windows.get(0);
    }

    private Amount duration(String cell, VehicleField field) {
        return times.duration(cell, words(field), field.toString());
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

package dev.hybrid.io.sheet;

import dev.hybrid.io.text.NumberParser;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Midnight;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.Vehicle;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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

    /** The builder must have its stops. */
    public FleetSheet(ProblemBuilder builder, NumberParser numerals, Function<VehicleField, String> headings) {
        this.builder = builder;
        this.numerals = numerals;
        this.headings = headings;
        times = new SheetTimes(numerals);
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
                        case START -> vehicle.start(normal(cell));
                        case END -> vehicle.end(normal(cell));
                        case RETURNS -> vehicle.returns(StopSheet.isYes(cell, "returns"));
                        case CAPACITY -> vehicle.capacity(numerals.parse(cell, field.toString(), false));
                        case FIXED_COST -> vehicle.fixedCost(numerals.parse(cell, field.toString(), false));
                        case TRAVEL_COST -> vehicle.travelCost(rate(numerals.parse(cell, field.toString(), false)));
                        default -> vehicle;
                    };
        }
        String owner = Tokens.quote(vehicle.id());
        TypedWindow typed = window(cells, VehicleField.SHIFT, VehicleField.OPEN, VehicleField.CLOSE);
        TimeNotation notation = notation(typed);
        double[] shift = times.window(notation.rewrite(typed), "the shift of " + owner);
        requireOneDay(typed, notation, shift[0], owner);
        notation.follow(shift[0], shift[1]);
        vehicle = withBreak(vehicle.shift(shift[0], shift[1]), cells, notation);
        requireOneClock();
        String longest = cells.apply(VehicleField.MAX_DURATION);
        if (!longest.isEmpty()) {
            double duration = duration(longest, VehicleField.MAX_DURATION);
            if (duration <= FEW_MINUTES && isInMinutes()) {
                builder.warn("The longest duration of " + owner + " was read as " + duration
                        + " minutes. Write hours as 8:00.");
            }
            vehicle = vehicle.maxDuration(duration);
        }
        vehicles.add(vehicle);
    }

    /** After the last vehicle. */
    public void finish() {
        builder.fleet(vehicles);
        if (times.example(true) != null) {
            builder.clockTimes();
        } else if (isInMinutes() && times.example(false) != null && !numericStops) {
            builder.warn("The fleet's times are numbers, such as " + times.example(false)
                    + ", and were read as minutes. Write a clock time as 9:00.");
        }
    }

    /** Only minutes have a price per hour, and without them a unit of travel may well be a distance. */
    private double rate(double price) {
        return builder.presentation().minutes()
                ? SheetTimes.perMinute(price, headings.apply(VehicleField.TRAVEL_COST))
                : price;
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
                field -> field == VehicleField.BREAK
                        ? hours
                        : field == VehicleField.BREAK_CLOSE && !end.isEmpty() ? end : cells.apply(field),
                VehicleField.BREAK,
                VehicleField.BREAK_OPEN,
                VehicleField.BREAK_CLOSE);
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
        if (fixed) {
            return vehicle.breakWithin(ends[0], ends[0], ends[1] - ends[0]);
        }
        double taken = duration(length, isLength ? VehicleField.BREAK : VehicleField.BREAK_LENGTH);
        if (taken > 0 && taken <= FEW_MINUTES / 12 && isInMinutes()) {
            builder.warn("The length of " + owner + " was read as " + taken + " minutes. Write hours as 0:30.");
        }
        return vehicle.breakWithin(
                ends[0], window.close().isEmpty() ? ends[0] : end.isEmpty() ? ends[1] : ends[1] - taken, taken);
    }

    private static TypedWindow window(
            Function<VehicleField, String> cells, VehicleField both, VehicleField open, VehicleField close) {
        List<TypedWindow> windows = new ArrayList<>(SheetTimes.windows(cells.apply(both)));
        windows.add(new TypedWindow(cells.apply(open), cells.apply(close)));
        windows.removeIf(TypedWindow::isEmpty);
        if (windows.size() > 1) {
            throw new InputException("the vehicle has more than one " + both + ". Keep one"
                    + (both == VehicleField.SHIFT ? "; a second shift is a row of its own." : "."));
        }
        return windows.isEmpty() ? new TypedWindow("", "") : windows.get(0);
    }

    private double duration(String cell, VehicleField field) {
        return times.duration(
                isInMinutes() ? SheetTimes.withUnit(cell, Headings.unit(headings.apply(field))) : cell,
                field.toString());
    }

    /** Bare hours, dates and nights are read as the stops' are. */
    private TimeNotation notation(TypedWindow shift) {
        Midnight midnight = builder.midnight();
        // What the first shift has told is not told again.
        ProblemBuilder told = vehicles.isEmpty() || (midnight == null && isDated(shift)) ? builder : Problem.builder();
        TimeNotation notation = new TimeNotation(
                List.of(shift),
                builder.presentation().minutes() && !numericStops,
                numericStops ? "min" : Headings.unit(headings.apply(VehicleField.CLOSE)),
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

    private boolean isInMinutes() {
        return builder.presentation().minutes() || times.example(true) != null;
    }

    private void requireOneClock() {
        String other = clockStops ? times.example(false) : numericStops ? times.example(true) : null;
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

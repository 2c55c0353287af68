package dev.hybrid.io.sheet;

import dev.hybrid.io.text.NumberParser;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Vehicle;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns rows of text, from a CSV or from JSON, into vehicles. Its errors have no line; the caller adds that. */
public final class FleetSheet {
    /** Among clock times, a longest duration of up to so many minutes was probably meant as hours. */
    private static final double FEW_MINUTES = 24;

    /** A break's window and then its length, in one cell. */
    private static final Pattern WHOLE_BREAK =
            Pattern.compile("(?i)(.{1,40}[-\u2013].{1,20}?[\\dm])[\\h,;/(]++(\\d[\\d:]{0,6}(\\h?min\\w{0,4})?)\\)?");

    private final ProblemBuilder builder;
    private final NumberParser numerals;
    private final SheetTimes times;
    private final Function<VehicleField, String> headings;
    private final List<Vehicle> vehicles = new ArrayList<>();
    private final boolean clockStops;
    private final boolean numericStops;

    /** The builder must have its stops. */
    public FleetSheet(ProblemBuilder builder, NumberParser numerals, Function<VehicleField, String> headings) {
        this.builder = builder;
        this.numerals = numerals;
        this.headings = headings;
        times = new SheetTimes(numerals);
        clockStops = builder.presentation().clock();
        numericStops = !clockStops
                && builder.stops().stream().anyMatch(stop -> stop.open() > 0 || Double.isFinite(stop.close()));
    }

    /** Reads a vehicle from its cells, of which a missing one is empty. */
    public void add(String file, int line, Function<VehicleField, String> cells, List<String> skills) {
        Vehicle.requireWithinLimit(vehicles.size() + 1L);
        Vehicle vehicle = Vehicle.of(normal(cells.apply(VehicleField.ID)))
                .source(file, line)
                .skills(skills);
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
                        case TRAVEL_COST -> vehicle.travelCost(numerals.parse(cell, field.toString(), false));
                        default -> vehicle;
                    };
        }
        String owner = Tokens.quote(vehicle.id());
        double[] shift = times.window(
                window(cells, VehicleField.SHIFT, VehicleField.OPEN, VehicleField.CLOSE), "the shift of " + owner);
        vehicle = withBreak(vehicle.shift(shift[0], shift[1]), cells);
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

    private Vehicle withBreak(Vehicle vehicle, Function<VehicleField, String> cells) {
        String cell = cells.apply(VehicleField.BREAK);
        Matcher whole = WHOLE_BREAK.matcher(cell);
        boolean isLength = !cell.isEmpty()
                && cells.apply(VehicleField.BREAK_LENGTH).isEmpty()
                && !cells.apply(VehicleField.BREAK_OPEN).isEmpty();
        String length = whole.matches() ? whole.group(2) : isLength ? cell : cells.apply(VehicleField.BREAK_LENGTH);
        String hours = whole.matches() ? whole.group(1) : isLength ? "" : cell;
        TypedWindow window = window(
                field -> field == VehicleField.BREAK ? hours : cells.apply(field),
                VehicleField.BREAK,
                VehicleField.BREAK_OPEN,
                VehicleField.BREAK_CLOSE);
        if (window.isEmpty() && (length.isEmpty() || length.equals("0"))) {
            return vehicle;
        }
        String owner = "the break of " + Tokens.quote(vehicle.id());
        if (window.open().isEmpty() || window.close().isEmpty() || length.isEmpty()) {
            throw new InputException(owner
                    + " needs its earliest start, its latest start and its length. Give all three, as"
                    + " breakOpen, breakClose and breakLength, or none.");
        }
        double[] ends = times.window(window, owner);
        return vehicle.breakWithin(
                ends[0], ends[1], duration(length, isLength ? VehicleField.BREAK : VehicleField.BREAK_LENGTH));
    }

    private static TypedWindow window(
            Function<VehicleField, String> cells, VehicleField both, VehicleField open, VehicleField close) {
        List<TypedWindow> windows = new ArrayList<>(SheetTimes.windows(cells.apply(both)));
        windows.add(new TypedWindow(cells.apply(open), cells.apply(close)));
        windows.removeIf(TypedWindow::isEmpty);
        if (windows.size() > 1) {
            throw new InputException(
                    "the vehicle has more than one " + both + ". Keep one; a second shift is a row of its own.");
        }
        return windows.isEmpty() ? new TypedWindow("", "") : windows.get(0);
    }

    private double duration(String cell, VehicleField field) {
        double amount = times.duration(cell, field.toString());
        return isInMinutes() && !times.isClockTime(cell) ? SheetTimes.minutes(amount, headings.apply(field)) : amount;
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

package dev.hybrid.problem;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The half of {@link ProblemBuilder} that only the readers of files call. */
@Internal
public abstract sealed class ReaderCalls permits ProblemBuilder {
    final InputDraft input = new InputDraft();
    final RulesDraft draft = new RulesDraft();

    @Nullable
    Stated stated;

    ReaderCalls() {}

    abstract ProblemBuilder self();

    /** Adds a shipment that knows its line. */
    public ProblemBuilder shipment(Shipment shipment) {
        draft.shipments.add(shipment);
        return self();
    }

    /** Each of these stops must be served, by the vehicle with the id that it maps to. */
    public ProblemBuilder pin(Map<String, String> vehicles) {
        Pins.apply(vehicles, input.stops, draft);
        return self();
    }

    /** The distances, the tolls and the travel times of the profiles. */
    public MatrixDraft matrices() {
        return input.matrices;
    }

    public SheetRules sheetRules() {
        return input.sheet;
    }

    /** Changes each of the stops so far. */
    public ProblemBuilder replaceStops(UnaryOperator<Stop> change) {
        input.stops.replaceAll(change);
        return self();
    }

    /** Whether a load of the stops or shipments so far names its dimensions. */
    public boolean hasNamedLoads() {
        return Goods.areNamed(input.stops, draft);
    }

    /** The profiles that the listed vehicles name, and that have no travel times yet. */
    public List<String> missingProfiles() {
        return draft.fleet.stream()
                .map(vehicle -> vehicle.values().profile)
                .distinct()
                .filter(name -> !input.matrices.has(name))
                .toList();
    }

    /** Keeps distances in this unit, which is also that of a matrix that names none. */
    public ProblemBuilder distanceUnit(Measure unit) {
        input.distance = unit;
        return self();
    }

    /** Plans the day again. It comes before travel times are taken from a map, as it may put stops back. */
    public ProblemBuilder replan(EarlierPlan earlier, boolean timesByPosition) {
        List<String> restored = earlier.restore(input.stops);
        if (!restored.isEmpty()) {
            if (!timesByPosition || hasMatrix()) {
                throw EarlierPlan.gone(restored.get(0));
            }
            remark("Gone from the stops, and kept in the past: " + String.join(", ", restored) + ".");
        }
        input.earlier = earlier;
        return earlier.without().isEmpty() ? self() : self().serve(Serve.MOST);
    }

    /** Names the file that the errors of {@link ProblemBuilder#build} are about. */
    public ProblemBuilder source(String source) {
        input.source = source + ": ";
        return self();
    }

    /**
     * Says that the file has been read, and that all later calls override it. Only the first such call counts.
     *
     * @param keys the options that the file names itself
     */
    public ProblemBuilder endOfFile(Set<String> keys) {
        stated = stated == null ? new Stated(draft.rules(input.stops, input.matrix != null), Set.copyOf(keys)) : stated;
        return self();
    }

    /** The rules as the file gave them; the defaults if there was no file. */
    public Stated stated() {
        return stated != null ? stated : new Stated(new RulesDraft().rules(input.stops, false), Set.of());
    }

    /** Marks these stops as depots, with one vehicle each unless a number is given. */
    public ProblemBuilder depots(List<String> ids) {
        draft.depots = List.copyOf(ids);
        return self();
    }

    /** Adds a place where routes start or end. Such places come before the file's stops. */
    public ProblemBuilder addPlace(Stop place) {
        input.stops.add(draft.firstRow++, place);
        return self();
    }

    public int addedPlaces() {
        return draft.firstRow;
    }

    /** Says that the stops are the rows of a sheet, whose first need not be meant as a depot. */
    public ProblemBuilder fromRows() {
        input.rows = true;
        return self();
    }

    /** Takes back the warning that a part of the input was not used, and its name. */
    public ProblemBuilder withdraw(String warning, String unused) {
        if (input.warnings.remove(warning)) {
            input.unused.remove(unused);
        }
        return self();
    }

    /** Records the path of a further input, or how the inputs were read, so that a result can name it. */
    public ProblemBuilder file(String flag, String path) {
        draft.files.put(flag, path);
        return self();
    }

    public boolean hasFile(String flag) {
        return draft.files.containsKey(flag);
    }

    /** Says that times are minutes since midnight, to be shown as clock times. */
    public ProblemBuilder clockTimes() {
        input.clock = true;
        input.minutes = true;
        return self();
    }

    /** Lets the dates of a fleet count from the same moment as those of the stops. */
    public ProblemBuilder midnight(Midnight first) {
        input.midnight = first;
        return self();
    }

    public @Nullable Midnight midnight() {
        return input.midnight;
    }

    /** Adds a line on what a reader made of its input. */
    public ProblemBuilder remark(String remark) {
        input.remarks.add(remark);
        return self();
    }

    /** Notes something in the input that may have been misread. */
    public ProblemBuilder warn(String warning) {
        input.warnings.add(warning);
        return self();
    }

    /** Names a column, a key or a sheet of the input that was passed over, for {@link Problem#ignored}. */
    public ProblemBuilder unused(String name) {
        input.unused.add(name);
        return self();
    }

    /** How the input so far would be shown. */
    public Presentation presentation() {
        return input.presentation();
    }

    /** The ids of the stops so far, in their order. */
    public List<String> ids() {
        return input.stops.stream().map(Stop::id).toList();
    }

    /** The stops so far, in their order. */
    public List<Stop> stops() {
        return List.copyOf(input.stops);
    }

    /** Replaces each of the stops so far. */
    public ProblemBuilder changeStops(UnaryOperator<Stop> change) {
        input.stops.replaceAll(change);
        return self();
    }

    /** Gives the stops so far one service time, except those that turn out to be the depot and the end. */
    public ProblemBuilder commonService(double service) {
        draft.commonService = service;
        draft.commonlyServed = input.stops.size();
        return self();
    }

    /** Sets how coordinates become travel times. */
    public ProblemBuilder geometry(Geometry geometry) {
        input.geometry = geometry;
        return self();
    }

    /** Like {@link ProblemBuilder#matrix}, without the copy: the caller must not touch the rows again. */
    public ProblemBuilder adoptMatrix(double[][] times) {
        return adoptMatrix(times, null, Double.POSITIVE_INFINITY);
    }

    /** The same with the unit that its file names, if any, and with a number that stands for no road. */
    public ProblemBuilder adoptMatrix(double[][] times, @Nullable NamedUnit unit, double standIn) {
        input.matrix = new TimeMatrix(times, unit, standIn);
        input.ways = null;
        return self();
    }

    /** Like {@link ProblemBuilder#delays}, without the copy. */
    public ProblemBuilder adoptDelays(double[][] most, @Nullable NamedUnit unit) {
        draft.delays = new TimeMatrix(most, unit, Double.POSITIVE_INFINITY);
        draft.delayFactor = 0;
        return self();
    }

    /** Notes the currency that a heading names for its prices; an empty one is none. */
    public ProblemBuilder currency(String code) {
        if (!code.isEmpty()) {
            draft.currencies.add(code);
        }
        return self();
    }

    /** The unit of time that the files so far come to, or null if they name none. */
    public @Nullable Measure timeUnit() {
        return input.units(draft).time();
    }

    /** Gives the course of the matrix's legs. */
    public ProblemBuilder ways(Ways ways) {
        input.ways = ways;
        return self();
    }

    /** Says that positions are latitude and longitude, though a matrix in any unit gives the travel times. */
    public ProblemBuilder onGlobe() {
        input.geographic = true;
        return geometry(new Geometry(Metric.GREAT_CIRCLE, Rounding.NONE));
    }

    public boolean hasMatrix() {
        return input.matrix != null;
    }

    /** Says that times are minutes. */
    public ProblemBuilder minutes() {
        input.minutes = true;
        return self();
    }
}

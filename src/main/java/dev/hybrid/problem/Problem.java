package dev.hybrid.problem;

import dev.hybrid.model.ProblemData;
import dev.hybrid.model.VehicleType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Stops, travel times, a fleet and an objective. Immutable, and safe to share between threads.
 *
 * <p>The internal methods translate between the user's names and units and the numbers and ticks of {@link #data}.
 */
public final class Problem {
    /** The most stops that a problem given by coordinates may have. */
    public static final int MAX_STOPS = 25_000;

    /** The most stops that a problem given by a matrix may have. */
    public static final int MAX_MATRIX_STOPS = 6_000;

    private final List<Stop> stops;
    private final Profiles profiles;
    private final Rules rules;
    private final Stated stated;
    private final Presentation presentation;
    private final StopTable table;
    private final Unit valueUnit;
    private final Roster roster;
    private final Delays delays;
    private final LegTable legs;
    private final ProblemData data;
    private final boolean waitsForEnd;
    private final @Nullable Past past;
    private final InputWarnings warnings = new InputWarnings(this);
    private @Nullable String digest;

    Problem(
            Presentation presentation,
            List<Stop> stops,
            Fleet fleet,
            Profiles profiles,
            Delays delays,
            Rules rules,
            Stated stated,
            @Nullable EarlierPlan earlier) {
        past = null;
        this.stops = stops;
        this.rules = rules;
        this.stated = stated;
        this.profiles = profiles;
        this.delays = delays;
        table = new StopTable(stops, fleet, rules, profiles, delays, earlier);
        Limits limits = Limits.of(table, fleet, rules, profiles, delays);
        legs = new LegTable(table, profiles, delays, limits);
        PriceTable prices = new PriceTable(table, fleet, rules, limits);
        valueUnit = prices.unit();
        ModelBuilder model = new ModelBuilder(table, fleet, rules, legs, prices);
        data = model.build(presentation);
        roster = new Roster(fleet, table, data);
        waitsForEnd = model.waitsForEnd(data);
        this.presentation = presentation.warning(table.warnings(stops, fleet, rules, !waitsForEnd, profiles.travel()));
        Contradictions.refuse(data, rules);
    }

    private Problem(Problem other, ProblemData data, @Nullable Past past, List<String> doubts) {
        this.past = past;
        this.data = data;
        stops = other.stops;
        rules = other.rules;
        stated = other.stated;
        profiles = other.profiles;
        delays = other.delays;
        table = other.table;
        legs = other.legs;
        valueUnit = other.valueUnit;
        roster = other.roster;
        waitsForEnd = other.waitsForEnd && past == null;
        presentation = other.presentation.warning(doubts);
    }

    /** The same names and units around another model of the same stops and vehicles. */
    Problem with(ProblemData other) {
        return new Problem(this, other, past, List.of());
    }

    /** This day, with what has happened under the earlier plan as it happened. */
    Problem replanned(EarlierPlan earlier) {
        Past before = new Past(this, earlier);
        RestOfDay rest = new RestOfDay(before);
        ProblemData model = rest.data();
        List<String> doubts = new ArrayList<>(rest.warnings());
        doubts.addAll(before.warnings(model));
        return new Problem(this, model, before, doubts);
    }

    /** Null unless the day is being planned again. */
    @Internal
    public @Nullable Past past() {
        return past;
    }

    /** The stops and vehicles as the input has them, whatever has happened. Outputs describe these. */
    @Internal
    public Problem wholeDay() {
        return past == null ? this : past.day;
    }

    /** The numbers in the model of the stops along a whole route. Unknown ones are left out. */
    @Internal
    public int[] route(List<String> ids) {
        return (past == null ? ids : past.modelled(ids))
                .stream()
                        .mapToInt(this::numberInRoute)
                        .filter(stop -> stop >= 0)
                        .toArray();
    }

    /** Starts a problem from nothing. To start from a file, see {@code dev.hybrid.io.Problems}. */
    public static ProblemBuilder builder() {
        return new ProblemBuilder();
    }

    /** The name that results carry. */
    public String name() {
        return presentation.name();
    }

    /** The stops as given, in their order. */
    public List<Stop> stops() {
        return stops;
    }

    /** The number of stops to serve: all but those where routes start, end or reload. */
    public int customers() {
        return data.customers();
    }

    /** The names of the kinds of load, in order. There is at least one; an only one may have the empty name. */
    public List<String> dimensions() {
        return roster.fleet().goods().dimensions().names();
    }

    /** What makes one plan better than another. */
    public Objective objective() {
        return rules.objective();
    }

    /** The most routes that a plan may have. */
    public int vehicles() {
        return rules.vehicles();
    }

    /** What in the input was left out, rounded or perhaps misread. */
    public List<String> warnings() {
        return past == null
                ? warnings.all()
                : Stream.concat(past.day.warnings().stream(), presentation.warnings().stream())
                        .distinct()
                        .toList();
    }

    /** The columns, keys and sheets of the input that have no bearing on a verdict. */
    public List<String> ignored() {
        return UnusedData.names(wholeDay());
    }

    /** Refuses a size past the stated limits; readers ask before they allocate. */
    @Internal
    public static void requireWithinLimit(long stops, boolean matrix) {
        int limit = matrix ? MAX_MATRIX_STOPS : MAX_STOPS;
        if (stops > limit) {
            throw new InputException(stops + " stops are past the limit of " + limit
                    + (matrix ? " for a matrix. Give coordinates or split the problem." : ". Split the problem."));
        }
    }

    /** The problem in ticks. */
    @Internal
    public ProblemData data() {
        return data;
    }

    @Internal
    public Rules rules() {
        return rules;
    }

    /** The rules as the file gave them, before any flag. */
    @Internal
    public Stated stated() {
        return stated;
    }

    @Internal
    public Roster roster() {
        return roster;
    }

    /** The type of the vehicle with this id, which must exist, over the whole day. */
    @Internal
    public VehicleType typeOf(String vehicle) {
        return wholeDay().data.typeOf(roster.number(vehicle));
    }

    @Internal
    public Presentation presentation() {
        return presentation;
    }

    @Internal
    public Stop stop(int stop) {
        return stops.get(table.source[stop]);
    }

    /** The stop without what the rules leave out. */
    @Internal
    public Stop effectiveStop(int stop) {
        return table.stops.get(stop);
    }

    @Internal
    public String id(int stop) {
        return stop(stop).id();
    }

    /** The number of the stop with this id, or -1. */
    @Internal
    public int number(String id) {
        return table.numbers.getOrDefault(id, -1);
    }

    /** The same for a stop inside a route, where the id of a place to reload stands for the reload. */
    @Internal
    public int numberInRoute(String id) {
        return table.numberInRoute(id);
    }

    /** The earliest opening of any vehicle, from which all other times count. */
    @Internal
    public long origin() {
        return table.origin;
    }

    @Internal
    public Unit timeUnit() {
        return table.time;
    }

    @Internal
    public Unit loadUnit() {
        return loadUnit(0);
    }

    @Internal
    public Unit loadUnit(int dimension) {
        return table.loads.unit(dimension);
    }

    /** Null unless every vehicle's legs have distances. */
    @Internal
    public @Nullable Unit distanceUnit() {
        return legs.hasDistances() ? table.units.distance.unit() : null;
    }

    @Internal
    public Unit weightUnit() {
        return table.importance;
    }

    @Internal
    public Unit prizeUnit() {
        return table.reward;
    }

    @Internal
    public Tolerance tolerance() {
        return new Tolerance(this, table, profiles.travel(), legs, waitsForEnd);
    }

    /** The unit of the objective. */
    @Internal
    public Unit valueUnit() {
        return valueUnit;
    }

    /** The objective value, in the user's units, for which a cost stands. Engines always minimise the cost. */
    @Internal
    public BigDecimal value(long cost) {
        return valueUnit().value(objective().isMaximised() ? -cost : cost);
    }

    /** The cost for which an objective value stands, rounded to a whole tick and kept within the limits. */
    @Internal
    public long cost(BigDecimal objective, RoundingMode rounding) {
        return valueUnit().ticks(objective().isMaximised() ? objective.negate() : objective, rounding);
    }

    /** A fingerprint of the stops and travel times as the rules leave them; layout and comments do not enter. */
    @Internal
    public synchronized String digest() {
        if (past != null) {
            return past.plan().digest(past.day.digest());
        }
        digest = digest != null ? digest : Fingerprint.of(stops, roster.fleet(), table, profiles, delays, rules);
        return digest;
    }
}

package dev.hybrid.problem;

import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Stops, travel times, a fleet and an objective. Immutable, and safe to share between threads.
 *
 * <p>The internal methods number the stops: 0 is the depot, 1 to n are the customers, and n + 1 is the end of a route.
 * That end is the depot again, the stop named as the end, or for open routes a place at no distance from any other.
 * Where vehicles differ, 0 and n + 1 are the first one's start and end, and the other such places follow.
 * They count in ticks, and times run from the earliest opening of any vehicle.
 * No plan's value can reach {@link #UNLIMITED}.
 */
public final class Problem {
    /** The most stops that a problem given by coordinates may have. */
    public static final int MAX_STOPS = 25_000;

    /** The most stops that a problem given by a matrix may have. */
    public static final int MAX_MATRIX_STOPS = 6_000;

    /** Stands for no limit. Three of these still add up within a long. */
    @Internal
    public static final long UNLIMITED = 1L << 61;

    private final List<Stop> stops;
    private final Profiles profiles;
    private final Rules rules;
    private final Stated stated;
    private final Presentation presentation;
    private final StopTable table;
    private final int end;
    private final Tariff tariff;
    private final Roster roster;
    private final Delays delays;
    private final Limits limits;
    private final LegTable legs;
    private final ProblemData data;
    private final boolean rich;
    private final InputWarnings warnings = new InputWarnings(this);
    private @Nullable String digest;

    Problem(
            Presentation presentation,
            List<Stop> stops,
            Fleet fleet,
            Profiles profiles,
            Delays delays,
            Rules rules,
            Stated stated) {
        this.stops = stops;
        this.rules = rules;
        this.stated = stated;
        this.profiles = profiles;
        this.delays = delays;
        table = new StopTable(stops, fleet, rules, profiles, delays);
        end = table.end;
        limits = Limits.of(table, fleet, rules, profiles, delays);
        legs = new LegTable(table, profiles, delays, limits);
        tariff = new Tariff(table, fleet, rules, limits);
        ModelBuilder model = new ModelBuilder(table, fleet, rules, legs, tariff);
        data = model.build(presentation);
        roster = new Roster(fleet, table, data);
        rich = !model.waitsForEnd(data);
        this.presentation = presentation.warning(table.warnings(stops, fleet, rules, rich, profiles.travel()));
        Contradictions.refuse(data, rules);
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
        return end - 1;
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
        return warnings.all();
    }

    /** The columns, keys and sheets of the input that have no bearing on a verdict. */
    public List<String> ignored() {
        return UnusedData.names(this);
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

    /** The number of the routes' end, n + 1. */
    @Internal
    public int end() {
        return end;
    }

    /** How many numbers there are, for customers and for places where routes start or end. */
    @Internal
    public int places() {
        return table.source.length;
    }

    @Internal
    public boolean isCustomer(int stop) {
        return stop > 0 && stop < end;
    }

    @Internal
    public Roster roster() {
        return roster;
    }

    /** The type of the vehicle with this id, which must exist. */
    @Internal
    public dev.hybrid.model.VehicleType typeOf(String vehicle) {
        return data.typeOf(roster.number(vehicle));
    }

    @Internal
    public Tariff tariff() {
        return tariff;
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

    @Internal
    public long travel(int from, int to) {
        return data.travel(from, to);
    }

    @Internal
    public boolean hasRoad(int from, int to) {
        return travel(from, to) < limits.noRoad();
    }

    /** The time from the start of service at one stop to the arrival at the next. */
    @Internal
    public long leg(int from, int to) {
        return table.service[from] + travel(from, to);
    }

    /** The most by which this leg may run late; 0 if the problem is not robust. */
    @Internal
    public long delay(int from, int to) {
        return legs.delay(from, to);
    }

    /** The most by which a route may run late in all. */
    @Internal
    public long delayBudget() {
        return limits.delayBudget();
    }

    /** No route that leaves at time 0 ends later, even with delays. */
    @Internal
    public long horizon() {
        return limits.horizon();
    }

    @Internal
    public long open(int stop) {
        return table.open[stop];
    }

    @Internal
    public long close(int stop) {
        return table.close[stop];
    }

    /** Each window's opening and closing time, in order. The caller must not change them. */
    @Internal
    public long[] windows(int stop) {
        return table.windows[stop];
    }

    @Internal
    public long service(int stop) {
        return table.service[stop];
    }

    @Internal
    public long demand(int stop) {
        return data.demand(stop);
    }

    /** The depot weighs nothing, and the end weighs one unit if the return counts. */
    @Internal
    public long weight(int stop) {
        return table.weight[stop];
    }

    /** What serving the stop earns; 0 under the other objectives. */
    @Internal
    public long prize(int stop) {
        return objective().earnsPrizes() ? table.prize[stop] : 0;
    }

    @Internal
    public boolean isOptional(int customer) {
        return data.isOptional(customer);
    }

    @Internal
    public long capacity() {
        return data.capacity();
    }

    @Internal
    public long maxLength() {
        return limits.maxLength();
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
        return new Tolerance(this, table, profiles.travel(), legs, !rich);
    }

    /** The unit of the objective. */
    @Internal
    public Unit valueUnit() {
        return tariff.unit();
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

    /** Whether a window can make a vehicle wait or come too late. */
    @Internal
    public boolean hasWindows() {
        return table.timed;
    }

    /** Whether all the demand together is more than one vehicle holds. */
    @Internal
    public boolean exceedsCapacity() {
        return data.has(Feature.CAPACITY);
    }

    /** Whether the length limit can bind. */
    @Internal
    public boolean limitsLength() {
        return maxLength() < horizon();
    }

    /** What a method must know of to get this problem right. */
    @Internal
    public Set<Feature> features() {
        return data.features();
    }

    @Internal
    public boolean has(Feature feature) {
        return data.has(feature);
    }

    /** Whether it uses a rule of real fleets. */
    @Internal
    public boolean isRich() {
        return rich;
    }

    /** A fingerprint of the stops and travel times as the rules leave them; layout and comments do not enter. */
    @Internal
    public synchronized String digest() {
        digest = digest != null ? digest : Fingerprint.of(stops, roster.fleet(), table, profiles, delays);
        return digest;
    }
}

package dev.hybrid.problem;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stops, travel times, a fleet and an objective. Immutable, and safe to share between threads.
 *
 * <p>The internal methods number the stops: 0 is the depot, 1 to n are the customers, and n + 1 is the end of a route.
 * That end is the depot again, the stop named as the end, or for open routes a place at no distance from any other.
 * They count in ticks, and times run from the depot's opening. No plan's value can reach {@link #UNLIMITED}.
 */
public final class Problem {
    /** The most stops that a problem given by coordinates may have. */
    public static final int MAX_STOPS = 25_000;

    /** The most stops that a problem given by a matrix may have. */
    public static final int MAX_MATRIX_STOPS = 6_000;

    /** Stands for no limit. Three of these still add up within a long. */
    @Internal
    public static final long UNLIMITED = 1L << 61;

    private final String name;
    private final List<Stop> stops;
    private final Travel travel;
    private final Rules rules;
    private final StopTable table;
    private final int end;
    private final long travelFactor;
    private final long longestLeg;
    private final long capacity;
    private final long maxLength;
    private final long horizon;
    private volatile @Nullable String digest;

    Problem(String name, List<Stop> stops, Travel travel, Rules rules) {
        this.name = name;
        this.stops = stops;
        this.travel = travel;
        this.rules = rules;
        table = new StopTable(stops, rules, travel.decimals());
        end = table.source.length - 1;
        travelFactor = new Unit(table.time.decimals() - travel.decimals()).perUnit();
        capacity = table.load.ticks(rules.capacity(), "The capacity");
        maxLength = table.time.ticks(rules.maxLength(), "The length limit");
        long longestTravel = table.time.ticks(Math.min(travel.ceiling(), Double.MAX_VALUE), "The longest distance");
        longestLeg = longestTravel + largest(table.service);
        double latest = largest(table.open) + (double) longestLeg * end;
        double weights = sum(table.weight) + (double) table.weight[end] * (Math.min(rules.vehicles(), end) - 1);
        if (latest * Math.max(weights, 2.0 * end) >= UNLIMITED || sum(table.demand) >= UNLIMITED) {
            throw new InputException("The values would overflow 64-bit arithmetic: " + stops.size()
                    + " stops, distances of up to " + table.time.format(longestTravel) + " and "
                    + valueUnit().decimals() + " decimals. Use larger units, smaller weights or --rounding nearest.");
        }
        horizon = largest(table.open) + longestLeg * end;
    }

    /** Starts a problem from nothing. To start from a file, see {@code dev.hybrid.io.Problems}. */
    public static ProblemBuilder builder() {
        return new ProblemBuilder();
    }

    /** The name that results carry. */
    public String name() {
        return name;
    }

    /** The stops as given, in their order. */
    public List<Stop> stops() {
        return stops;
    }

    /** The number of stops to serve: all but the depot and the end. */
    public int customers() {
        return end - 1;
    }

    /** What makes one plan better than another. */
    public Objective objective() {
        return rules.objective();
    }

    /** The most routes that a plan may have. */
    public int vehicles() {
        return rules.vehicles();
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

    @Internal
    public Rules rules() {
        return rules;
    }

    /** The number of the routes' end, n + 1. */
    @Internal
    public int end() {
        return end;
    }

    @Internal
    public String id(int stop) {
        return stops.get(table.source[stop]).id();
    }

    /** The number of the stop with this id, or -1. */
    @Internal
    public int number(String id) {
        return table.numbers.getOrDefault(id, -1);
    }

    @Internal
    public long travel(int from, int to) {
        int row = table.source[from];
        int column = table.source[to];
        if (row == column || (rules.open() && (to == end || from == end))) {
            return 0;
        }
        return travel.between(row, column) * travelFactor;
    }

    /** The time from the start of service at one stop to the arrival at the next. */
    @Internal
    public long leg(int from, int to) {
        return table.service[from] + travel(from, to);
    }

    /** No leg takes longer. */
    @Internal
    public long longestLeg() {
        return longestLeg;
    }

    /** No route that leaves at time 0 ends later. */
    @Internal
    public long horizon() {
        return horizon;
    }

    /** Whether the leg between any two customers takes equally long both ways. */
    @Internal
    public boolean hasSymmetricLegs() {
        for (int customer = 2; customer < end; customer++) {
            if (table.service[customer] != table.service[1]) {
                return false;
            }
        }
        return travel.isSymmetric();
    }

    /** A point such that stops near each other in space are near in travel time; empty for a matrix. */
    @Internal
    public double[] embedding(int stop) {
        return travel.embedding(table.source[stop]);
    }

    @Internal
    public long open(int stop) {
        return table.open[stop];
    }

    @Internal
    public long close(int stop) {
        return table.close[stop];
    }

    @Internal
    public long service(int stop) {
        return table.service[stop];
    }

    @Internal
    public long demand(int stop) {
        return table.demand[stop];
    }

    /** The depot weighs nothing, and the end weighs one unit if the return counts. */
    @Internal
    public long weight(int stop) {
        return table.weight[stop];
    }

    @Internal
    public long capacity() {
        return capacity;
    }

    @Internal
    public long maxLength() {
        return maxLength;
    }

    /** The depot's opening time, from which all other times count. */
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
        return table.load;
    }

    /** The unit of the objective. */
    @Internal
    public Unit valueUnit() {
        return new Unit(table.time.decimals() + table.importance.decimals());
    }

    /** The objective value, in the user's units, for which a cost stands. Engines always minimise the cost. */
    @Internal
    public BigDecimal value(long cost) {
        return valueUnit().value(cost);
    }

    /** The cost for which an objective value stands, rounded to a whole tick and kept within the limits. */
    @Internal
    public long cost(BigDecimal value, RoundingMode rounding) {
        if (Math.abs(value.doubleValue()) * Math.pow(10, valueUnit().decimals()) >= UNLIMITED) {
            return value.signum() * UNLIMITED;
        }
        // A tiny value with a huge exponent would take for ever to round.
        BigDecimal tame = value.doubleValue() == 0 ? BigDecimal.valueOf(value.signum(), 30) : value;
        return tame.movePointRight(valueUnit().decimals()).setScale(0, rounding).longValue();
    }

    /** Whether a window can make a vehicle wait or come too late. */
    @Internal
    public boolean hasWindows() {
        for (int stop = 1; stop <= end; stop++) {
            if (table.open[stop] > 0 || table.close[stop] < UNLIMITED) {
                return true;
            }
        }
        return false;
    }

    /** Whether all the demand together is more than one vehicle holds. */
    @Internal
    public boolean exceedsCapacity() {
        long total = 0;
        for (long demand : table.demand) {
            total += demand;
        }
        return total > capacity;
    }

    /** Whether this is the travelling repairman problem: one vehicle, latency, and every order feasible. */
    @Internal
    public boolean isPlainLatency() {
        return objective() == Objective.LATENCY
                && vehicles() == 1
                && !hasWindows()
                && !exceedsCapacity()
                && maxLength >= horizon;
    }

    /** A fingerprint of the stops and travel times as the rules leave them; layout and comments do not enter. */
    @Internal
    public String digest() {
        String known = digest;
        if (known == null) {
            Digest fresh = new Digest();
            for (Stop stop : stops) {
                fresh.add(stop.id());
            }
            table.describe(fresh);
            travel.describe(fresh);
            known = fresh.finish();
            digest = known;
        }
        return known;
    }

    private static long largest(long[] values) {
        long largest = 0;
        for (long value : values) {
            largest = Math.max(largest, value);
        }
        return largest;
    }

    private static double sum(long[] values) {
        double sum = 0;
        for (long value : values) {
            sum += (double) value;
        }
        return sum;
    }
}

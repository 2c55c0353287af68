package dev.hybrid.spi;

import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Stop;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What an engine sees of a running solve. Any thread may call it. Later releases add methods, so do not implement it.
 *
 * <p>Stops are numbered: 0 is the depot, 1 to n are the customers in the order of the input, and n + 1 is the end of a
 * route. A route lists only its customers and its {@link #reloads}. All amounts are in the input's units.
 *
 * <p>Where vehicles differ, the k-th route is the k-th vehicle's, and an empty route leaves one unused. The stops 0 and
 * n + 1 are then the first vehicle's start and end, and only {@link #value} knows all the rules.
 */
public interface EngineContext {
    /** The problem, with its objective, its number of customers and its vehicles. */
    Problem problem();

    /** The stop of this number, without what the problem's options leave out. */
    Stop stop(int number);

    /** The travel time, without service. It is infinite if there is no road, and 0 to the end of an open route. */
    double travel(int from, int to);

    /** The same for one vehicle, counted from 0. The other method gives the first one's times. */
    default double travel(int vehicle, int from, int to) {
        return travel(from, to);
    }

    /** The distance of a vehicle's leg; not a number if the problem has no distances. */
    default double distance(int vehicle, int from, int to) {
        return Double.NaN;
    }

    /** The delivery of the shipment that is picked up at this customer; 0 if there is none. */
    default int delivery(int pickup) {
        return 0;
    }

    /** The numbers, all past n + 1, under which the places where this vehicle may reload stand in its route. */
    default int[] reloads(int vehicle) {
        return new int[0];
    }

    /** The names of the problem's rules on goods and vehicles, such as {@code shipments} and {@code reloads}. */
    default Set<String> rules() {
        return Set.of();
    }

    /** The capacity of vehicles without their own; infinite if there is none, or if loads have several dimensions. */
    double capacity();

    /** The most travel and service on one route; infinite if there is no limit. */
    double maxLength();

    /** The seed for the engine's random choices. */
    long seed();

    /** The number of iterations after which the engine should return; 0 if there is no limit. */
    long iterations();

    /** The parameters that were given, if the engine runs in place of our search. */
    Map<String, String> parameters();

    /** Whether to go on. It costs one read of a field, so ask at least every 50 ms. */
    boolean proceed();

    /** The time until the deadline; zero once the solve is over. */
    Duration remaining();

    /** A copy of the best routes of any engine; null while there are none. */
    int @Nullable [][] best();

    /** The objective value of the best routes; null while there are none. */
    @Nullable
    BigDecimal bestValue();

    /** The verifier's objective value for these routes; null if they are not a feasible plan. */
    @Nullable
    BigDecimal value(int[]... routes);

    /** The same, and the solve keeps the routes if they are the best so far. An infeasible plan costs a warning. */
    @Nullable
    BigDecimal offer(int[]... routes);

    /**
     * Claims that no plan is better than this value. The claim neither steers nor ends our own engines. It enters the
     * result, as claimed, unless a verified plan has refuted one of the engine's claims by then, or the
     * problem has a rule that is not among the engine's {@link RoutingEngine#knownRules}.
     */
    void claimBound(BigDecimal value);

    /** Adds a warning to the result, under the engine's name. Only the first ten count. */
    void warn(String warning);
}

package dev.hybrid.verify.direct;

import static java.lang.Math.addExact;
import static java.lang.Math.multiplyExact;

import dev.hybrid.model.BreakRule;
import dev.hybrid.model.Costs;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Request;
import dev.hybrid.model.RouteLimits;
import dev.hybrid.model.Tariff;
import dev.hybrid.model.VehicleType;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** What any route of one type needs at least if it serves one request, whatever else it serves. */
final class LoneTrip {
    private static final long NEVER = ProblemData.UNLIMITED;

    /** The ways of one profile. A measure that none of its types limits or prices is null, and counts as 0. */
    record Ways(
            ShortestWays time,
            @Nullable ShortestWays distance,
            @Nullable ShortestWays toll) {}

    private final ProblemData problem;
    private final VehicleType type;
    private final Request request;
    private final Ways ways;
    private final int[] stops;

    /** The least travel to each of the stops from the one before, and last to the end. */
    private final long[] stretches;

    LoneTrip(ProblemData problem, VehicleType type, Request request, Ways ways) {
        this.problem = problem;
        this.type = type;
        this.request = request;
        this.ways = ways;
        stops = stops(request);
        stretches = ways.time.stretches(type, request);
    }

    static int[] stops(Request request) {
        return request.isShipment() ? new int[] {request.first(), request.second()} : new int[] {request.first()};
    }

    VehicleType type() {
        return type;
    }

    /** Null if some route may be able to serve it. The other methods are only for that case. */
    @Nullable
    Obstacle obstacle() {
        RouteLimits limits = type.limits();
        if (!Arrays.stream(stops).allMatch(type::serves)) {
            return Obstacle.SKILLS;
        }
        if (!isHeld() || stops.length > limits.stops()) {
            return isHeld() ? Obstacle.STOPS : Obstacle.CAPACITY;
        }
        if (trip(ways.time) >= NEVER || length() > limits.length()) {
            return Obstacle.LENGTH;
        }
        if (trip(ways.time) > limits.travel()) {
            return Obstacle.TRAVEL;
        }
        return trip(ways.distance) > limits.distance() ? Obstacle.DISTANCE : lateness();
    }

    private boolean isHeld() {
        for (int dimension = 0; dimension < problem.dimensions(); dimension++) {
            long most = request.amount()[dimension];
            for (int stop : stops) {
                most = Math.max(most, Math.max(problem.delivery(stop, dimension), problem.pickup(stop, dimension)));
            }
            if (most > type.capacity()[dimension]) {
                return false;
            }
        }
        return true;
    }

    private @Nullable Obstacle lateness() {
        long open = type.shift().open();
        long[] unreleased = arrivals(open, false, null, 0);
        if (unreleased == null) {
            return Obstacle.WINDOWS;
        }
        if (length() > type.limits().duration() || !endsInShift(unreleased)) {
            return Obstacle.SHIFT;
        }
        if (!endsInShift(arrivals(open, true, null, 0))) {
            return Obstacle.RELEASE;
        }
        return type.breaks().stream().allMatch(this::fits) ? null : Obstacle.BREAK;
    }

    /** The route ends early enough to be spared the break, leaves late enough, or holds it on one of the stretches. */
    private boolean fits(BreakRule rest) {
        long open = type.shift().open();
        boolean fits = earliest()[stops.length] <= rest.sparedBy()
                || (rest.lapse() < NEVER && endsInShift(arrivals(Math.max(open, rest.lapse()), true, null, 0)));
        for (int stretch = 0; stretch <= stops.length; stretch++) {
            fits |= length() + rest.length() <= type.limits().duration()
                    && endsInShift(arrivals(open, true, rest, stretch));
        }
        return fits;
    }

    private boolean endsInShift(long @Nullable [] arrivals) {
        return arrivals != null && arrivals[stops.length] <= type.shift().close();
    }

    private long[] earliest() {
        return Objects.requireNonNull(arrivals(type.shift().open(), true, null, 0));
    }

    /**
     * The earliest arrival at each stop and at the end, with this break on this stretch; null if a stop or the break is
     * missed. A vehicle that can reload need not wait at its start for a release.
     */
    private long @Nullable [] arrivals(long departure, boolean released, @Nullable BreakRule rest, int stretch) {
        long time = departure;
        for (int stop : stops) {
            time = released && type.reloads().length == 0 ? Math.max(time, problem.release(stop)) : time;
        }
        long[] arrivals = new long[stops.length + 1];
        for (int at = 0; at <= stops.length; at++) {
            arrivals[at] = time + stretches[at];
            if (rest != null && at == stretch) {
                if (time > rest.close()) {
                    return null;
                }
                arrivals[at] = Math.max(arrivals[at], rest.open()) + rest.length();
            }
            if (at < stops.length) {
                arrivals[at] = Math.max(arrivals[at], released ? problem.release(stops[at]) : 0);
                time = start(stops[at], arrivals[at]) + type.times().service(stops[at]);
                if (time >= NEVER) {
                    return null;
                }
            }
        }
        return arrivals;
    }

    private long start(int stop, long arrival) {
        long[] windows = problem.windows(stop);
        for (int at = 0; at < windows.length; at += 2) {
            if (arrival <= windows[at + 1]) {
                return Math.max(arrival, windows[at]);
            }
        }
        return problem.tariff().latePrice(stop) == Tariff.HARD ? NEVER : arrival;
    }

    /** The least makespan, or the least of the negated slack. */
    long worst(boolean slack) {
        long[] arrivals = earliest();
        long worst = arrivals[stops.length] - (slack ? type.shift().close() : 0);
        for (int at = 0; at < stops.length && slack; at++) {
            worst = Math.max(worst, arrivals[at] - problem.close(stops[at]));
        }
        return worst;
    }

    /** The least time that it takes to enter and serve the stops. */
    long work() {
        return entries(ways.time) + service();
    }

    /** What the visits cost besides the legs. */
    long visitCost() {
        Tariff tariff = problem.tariff();
        long[] arrivals = earliest();
        long cost = multiplyExact(type.costs().work() + type.costs().duration(), service());
        for (int at = 0; at < stops.length; at++) {
            int stop = stops[at];
            long start = start(stop, arrivals[at]);
            long late = Math.max(0, start - problem.close(stop));
            cost = addExact(cost, multiplyExact(tariff.weight(stop), start) - tariff.prize(stop));
            cost = addExact(cost, multiplyExact(Math.max(0, tariff.latePrice(stop)), late));
        }
        return cost;
    }

    /** The least cost of the legs into the stops. */
    long entryCost() {
        return priced(this::entries);
    }

    /** The least cost of the vehicle and of all its legs. */
    long tripCost() {
        return addExact(type.costs().fixed(), priced(this::trip));
    }

    private long priced(ToLongFunction<@Nullable ShortestWays> amount) {
        Costs costs = type.costs();
        return addExact(
                multiplyExact(costs.travel() + costs.duration(), amount.applyAsLong(ways.time)),
                addExact(
                        multiplyExact(costs.distance(), amount.applyAsLong(ways.distance)),
                        multiplyExact(costs.toll(), amount.applyAsLong(ways.toll))));
    }

    private long entries(@Nullable ShortestWays measured) {
        return measured == null
                ? 0
                : Arrays.stream(stops).mapToLong(measured::entry).sum();
    }

    private long trip(@Nullable ShortestWays measured) {
        return measured == null
                ? 0
                : Arrays.stream(measured.stretches(type, request)).sum();
    }

    private long service() {
        return Arrays.stream(stops).mapToLong(type.times()::service).sum();
    }

    private long length() {
        return trip(ways.time) + service();
    }
}

package dev.hybrid.exact.bound;

import dev.hybrid.exact.bound.ShortestWays.Measure;
import dev.hybrid.model.BreakRule;
import dev.hybrid.model.Costs;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Request;
import dev.hybrid.model.RouteLimits;
import dev.hybrid.model.Tariff;
import dev.hybrid.model.VehicleType;
import dev.hybrid.model.Wording;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One type of vehicle on the shortest ways to one request and back. No route that serves the request does better. */
final class LoneTrip {
    private static final long NEVER = ProblemData.UNLIMITED;

    /**
     * Why the trip fails.
     *
     * @param passed the higher, the more tests it has passed
     */
    record Failure(int passed, Supplier<String> words) {}

    final VehicleType type;

    /** The least cost of the legs into the request's stops, and of the vehicle with all its legs. */
    long entryCost;

    long tripCost;

    /** The least cost of the visits themselves: of their times, their lateness and their work, less their prizes. */
    long visitCost;

    /** The least time to enter and serve the stops. */
    long work;

    long end;

    /** The most by which an arrival is past its closing time; the end counts too. */
    long overrun;

    private final ProblemData problem;
    private final Request request;
    private final Map<Measure, ShortestWays> ways;
    private final int[] stops;
    private final long[] legs;
    private final long[] arrival;
    private long service;

    /** The stop that the last drive reached after it closed, by its place among the stops. */
    private int missed;

    LoneTrip(ProblemData problem, VehicleType type, Request request, Map<Measure, ShortestWays> ways) {
        this.problem = problem;
        this.type = type;
        this.request = request;
        this.ways = ways;
        stops = request.isShipment() ? new int[] {request.first(), request.second()} : new int[] {request.first()};
        legs = legs(Objects.requireNonNull(ways.get(Measure.TIME)));
        arrival = new long[stops.length];
    }

    /** Makes the trip. If it does not fail, the fields then hold its figures. */
    @Nullable
    Failure attempt() {
        for (int stop : stops) {
            service += type.times().service(stop);
            if (!type.serves(stop)) {
                return new Failure(0, () -> barred(stop));
            }
        }
        Failure failure = overload();
        failure = failure == null ? overLimit() : failure;
        failure = failure == null ? late() : failure;
        if (failure == null) {
            price();
        }
        return failure;
    }

    private String barred(int stop) {
        String skills = String.join(", ", problem.wording().skills(stop));
        return skills.isEmpty()
                ? "no vehicle may serve it"
                : "no vehicle has the skills that it needs (" + skills + ")";
    }

    private @Nullable Failure overload() {
        for (int next = 0; next < problem.dimensions(); next++) {
            int dimension = next;
            for (int stop : stops) {
                long load = Math.max(
                        request.amount()[dimension],
                        Math.max(problem.delivery(stop, dimension), problem.pickup(stop, dimension)));
                long capacity = type.capacity()[dimension];
                if (load > capacity) {
                    Wording words = problem.wording();
                    return new Failure(
                            1,
                            () -> "its load of " + words.load(dimension, load) + " is over the capacity of "
                                    + words.load(dimension, capacity));
                }
            }
        }
        return null;
    }

    private @Nullable Failure overLimit() {
        RouteLimits limits = type.limits();
        Wording words = problem.wording();
        long travel = whole(Measure.TIME);
        if (stops.length > limits.stops()) {
            return new Failure(2, () -> "the vehicle's limit on stops is " + limits.stops());
        }
        if (travel >= NEVER) {
            return new Failure(3, () -> "no road leads there and back");
        }
        if (travel + service > limits.length()) {
            return new Failure(
                    4, () -> over("a length of " + words.time(travel + service), words.time(limits.length())));
        }
        if (travel > limits.travel()) {
            return new Failure(5, () -> over("a travel time of " + words.time(travel), words.time(limits.travel())));
        }
        long distance = whole(Measure.DISTANCE);
        return distance > limits.distance()
                ? new Failure(
                        6, () -> over("a distance of " + words.distance(distance), words.distance(limits.distance())))
                : null;
    }

    private static String over(String needed, String limit) {
        return "its shortest route has " + needed + ", over the limit of " + limit;
    }

    private @Nullable Failure late() {
        Wording words = problem.wording();
        long open = type.shift().open();
        long length = whole(Measure.TIME) + service;
        long soonest = drive(open, false, null, 0);
        if (soonest == NEVER) {
            return new Failure(7, this::missedWindow);
        }
        if (length > type.limits().duration()) {
            return new Failure(
                    8,
                    () -> "it takes " + words.time(length) + " at least, over the longest duration of "
                            + words.time(type.limits().duration()));
        }
        if (!isInShift(soonest)) {
            return new Failure(
                    8,
                    () -> "the route then ends at " + words.clock(soonest) + " at the earliest, but the shift ends at "
                            + words.clock(type.shift().close()));
        }
        if (!isInShift(drive(open, true, null, 0))) {
            return new Failure(
                    9,
                    () -> "its goods are released at " + words.clock(problem.release(stops[0]))
                            + ", too late for its window or the shift");
        }
        for (BreakRule rest : type.breaks()) {
            if (!hasRoomFor(rest, length)) {
                return new Failure(
                        10,
                        () -> "the break from " + words.clock(rest.open())
                                + " does not fit on any route that serves it");
            }
        }
        return null;
    }

    private String missedWindow() {
        Wording words = problem.wording();
        return (missed == 0 ? "it" : "its delivery \"" + words.id(stops[missed]) + "\"") + " is reached at "
                + words.clock(arrival[missed]) + " at the earliest, but closes at "
                + words.clock(problem.close(stops[missed]));
    }

    private boolean hasRoomFor(BreakRule rest, long length) {
        long open = type.shift().open();
        for (int leg = 0;
                leg < legs.length && length + rest.length() <= type.limits().duration();
                leg++) {
            if (isInShift(drive(open, true, rest, leg))) {
                return true;
            }
        }
        return drive(open, true, null, 0) <= rest.sparedBy()
                || (rest.lapse() < NEVER && isInShift(drive(Math.max(open, rest.lapse()), true, null, 0)));
    }

    private boolean isInShift(long time) {
        return time < NEVER && time <= type.shift().close();
    }

    /** Fills in the arrivals, and returns the end, or {@link #NEVER} if it misses a window or the break's. */
    private long drive(long departure, boolean released, @Nullable BreakRule rest, int restLeg) {
        long time = departure;
        if (released && type.reloads().length == 0) {
            time = Math.max(time, Math.max(problem.release(stops[0]), problem.release(stops[stops.length - 1])));
        }
        for (int leg = 0; leg < legs.length && time < NEVER; leg++) {
            if (rest == null || leg != restLeg) {
                time += legs[leg];
            } else {
                time = time > rest.close() ? NEVER : Math.max(time + legs[leg], rest.open()) + rest.length();
            }
            if (leg < stops.length) {
                missed = leg;
                arrival[leg] = released ? Math.max(time, problem.release(stops[leg])) : time;
                time = begin(stops[leg], arrival[leg]) + type.times().service(stops[leg]);
            }
        }
        return Math.min(time, NEVER);
    }

    private long begin(int stop, long time) {
        if (time > problem.close(stop)) {
            return problem.tariff().latePrice(stop) == Tariff.HARD ? NEVER : time;
        }
        long[] windows = problem.windows(stop);
        int window = 0;
        while (time > windows[window + 1]) {
            window += 2;
        }
        return Math.max(time, windows[window]);
    }

    private void price() {
        Tariff tariff = problem.tariff();
        Costs costs = type.costs();
        end = drive(type.shift().open(), true, null, 0);
        overrun = end - type.shift().close();
        work = service + entries(Measure.TIME);
        visitCost = plus(0, costs.work() + costs.duration(), service);
        for (int at = 0; at < stops.length; at++) {
            int stop = stops[at];
            long begin = begin(stop, arrival[at]);
            overrun = Math.max(overrun, arrival[at] - problem.close(stop));
            visitCost = plus(visitCost - tariff.prize(stop), tariff.weight(stop), begin);
            if (begin > problem.close(stop)) {
                visitCost = plus(visitCost, tariff.latePrice(stop), begin - problem.close(stop));
            }
        }
        tripCost = costs.fixed();
        for (Measure measure : ways.keySet()) {
            long rate = switch (measure) {
                case TIME -> costs.travel() + costs.duration();
                case DISTANCE -> costs.distance();
                case TOLL -> costs.toll();
            };
            entryCost = plus(entryCost, rate, entries(measure));
            tripCost = plus(tripCost, rate, whole(measure));
        }
    }

    private static long plus(long sum, long rate, long amount) {
        return Math.addExact(sum, Math.multiplyExact(rate, amount));
    }

    private long[] legs(ShortestWays measured) {
        long out = measured.out(type, stops[0]);
        long back = measured.back(type, stops[stops.length - 1]);
        return stops.length == 1
                ? new long[] {out, back}
                : new long[] {out, measured.ride(type, stops[0], stops[1]), back};
    }

    /** The sum over the legs; 0 in a measure that no vehicle cares for. */
    private long whole(Measure measure) {
        ShortestWays measured = ways.get(measure);
        long sum = 0;
        for (long leg : measured == null ? new long[0] : legs(measured)) {
            sum += leg;
        }
        return sum;
    }

    private long entries(Measure measure) {
        long[] entry = Objects.requireNonNull(ways.get(measure)).entry;
        return entry[stops[0]] + (stops.length == 1 ? 0 : entry[stops[1]]);
    }
}

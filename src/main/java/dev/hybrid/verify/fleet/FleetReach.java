package dev.hybrid.verify.fleet;

import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Tariff;
import dev.hybrid.problem.VehicleType;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Bounds for any fleet, from what each type of vehicle needs at least to serve each customer. */
public final class FleetReach {
    private static final long NEVER = Problem.UNLIMITED;

    private final Problem problem;
    private final Tariff tariff;
    private final List<VehicleType> types;
    private final Distances distances;
    private final ReplayLimits limits;

    public FleetReach(Problem problem, ReplayLimits limits) throws UnfinishedReplay {
        this.problem = problem;
        this.limits = limits;
        tariff = problem.tariff();
        types = problem.roster().types();
        distances = new Distances(problem, limits);
    }

    /** What stops the vehicle that comes closest to serving the customer; null if one may be able to. */
    public @Nullable Obstacle obstacle(int customer) {
        Obstacle furthest = Obstacle.SKILLS;
        for (VehicleType type : types) {
            Obstacle obstacle = obstacle(type, customer);
            if (obstacle == null) {
                return null;
            }
            furthest = obstacle.compareTo(furthest) > 0 ? obstacle : furthest;
        }
        return furthest;
    }

    private @Nullable Obstacle obstacle(VehicleType type, int stop) {
        if (!type.serves(stop) || problem.demand(stop) > type.capacity()) {
            return type.serves(stop) ? Obstacle.CAPACITY : Obstacle.SKILLS;
        }
        long length = trip(type, stop) + problem.service(stop);
        if (length > problem.maxLength() || start(stop, arrival(type, stop)) == NEVER) {
            return length > problem.maxLength() ? Obstacle.LENGTH : Obstacle.WINDOWS;
        }
        if (length > type.maxDuration() || !endsBy(type, stop, arrival(type, stop), type.close())) {
            return Obstacle.SHIFT;
        }
        VehicleType.Rest rest = type.rest();
        return rest == null || fits(rest, type, stop, length) ? null : Obstacle.BREAK;
    }

    /** The route ends before the break is due, starts after it, or holds it before or after the customer. */
    private boolean fits(VehicleType.Rest rest, VehicleType type, int stop, long length) {
        long arrival = arrival(type, stop);
        if (endsBy(type, stop, arrival, rest.close())
                || endsBy(type, stop, rest.lapse() + distances.out(type)[stop], type.close())) {
            return true;
        }
        boolean before = endsBy(type, stop, Math.max(arrival, rest.open()) + rest.length(), type.close());
        boolean after = start(stop, arrival) + problem.service(stop) <= rest.close()
                && Math.max(end(type, stop, arrival), rest.open()) + rest.length() <= type.close();
        return (before || after) && length + rest.length() <= type.maxDuration();
    }

    /** The fewest vehicles that hold the demand that must be served; more than there are if they cannot. */
    public int fewestRoutes() {
        long left = required().mapToLong(problem::demand).sum();
        long[] capacities = each(VehicleType::capacity);
        int routes = 0;
        while (left > 0 && ++routes <= capacities.length) {
            left -= capacities[capacities.length - routes];
        }
        return left > 0
                ? Integer.MAX_VALUE
                : Math.max(routes, required().findAny().isPresent() ? 1 : 0);
    }

    public long bound() throws UnfinishedReplay {
        if (fewestRoutes() == Integer.MAX_VALUE || required().anyMatch(stop -> obstacle(stop) != null)) {
            return NEVER;
        }
        long[] entry = entries();
        if (problem.objective().isBottleneck()) {
            return worst(entry);
        }
        long byEntries =
                Arrays.stream(each(VehicleType::fixed)).limit(fewestRoutes()).sum();
        long byLoads = 0;
        for (int stop = 1; stop < problem.end(); stop++) {
            limits.check();
            long entered = problem.isOptional(stop) ? tariff.penalty(stop) : NEVER;
            long loaded = entered;
            for (VehicleType type : types) {
                if (obstacle(type, stop) == null) {
                    long rate = type.rate() + tariff.perDuration();
                    long own = own(stop, start(stop, arrival(type, stop)));
                    entered = Math.min(entered, own + rate * entry[stop]);
                    loaded = Math.min(loaded, own + share(type, stop, type.fixed() + rate * trip(type, stop)));
                }
            }
            byEntries += entered;
            byLoads += loaded;
        }
        return Math.max(byEntries, byLoads);
    }

    /** What the visit costs besides the travel. */
    private long own(int stop, long start) {
        return tariff.weight(stop) * start
                + Math.max(0, tariff.latePrice(stop)) * Math.max(0, start - problem.close(stop))
                + tariff.perDuration() * problem.service(stop)
                - tariff.prize(stop);
    }

    /**
     * A route costs at least the trip to any of its customers, and their shares of its capacity add up to 1 at most.
     */
    private long share(VehicleType type, int stop, long trip) {
        return BigInteger.valueOf(trip)
                .multiply(BigInteger.valueOf(problem.demand(stop)))
                .divide(BigInteger.valueOf(Math.max(1, type.capacity())))
                .longValueExact();
    }

    private long worst(long[] entry) throws UnfinishedReplay {
        boolean slack = problem.objective() == Objective.SLACK;
        long work = required()
                .mapToLong(stop -> entry[stop] + problem.service(stop))
                .sum();
        long busiest = -Math.floorDiv(-work, Math.min(problem.vehicles(), problem.customers()));
        long worst = busiest
                - (slack ? types.stream().mapToLong(VehicleType::close).max().orElseThrow() : 0);
        for (int stop = 1; stop < problem.end(); stop++) {
            limits.check();
            long best = NEVER;
            for (VehicleType type : types) {
                if (obstacle(type, stop) == null) {
                    long arrival = arrival(type, stop);
                    long end = end(type, stop, arrival);
                    best = Math.min(best, slack ? Math.max(arrival - problem.close(stop), end - type.close()) : end);
                }
            }
            worst = Math.max(worst, best);
        }
        return worst;
    }

    /** The least travel into each customer. */
    private long[] entries() throws UnfinishedReplay {
        int[] sources = IntStream.concat(
                        IntStream.range(1, problem.end()),
                        types.stream().mapToInt(VehicleType::start).distinct())
                .toArray();
        long[] entry = new long[problem.end()];
        for (int to = 1; to < problem.end(); to++) {
            limits.check();
            entry[to] = NEVER;
            for (int from : sources) {
                entry[to] = from == to ? entry[to] : Math.min(entry[to], problem.travel(from, to));
            }
        }
        return entry;
    }

    /** A quantity of each vehicle that a plan can use, in rising order. */
    private long[] each(ToLongFunction<VehicleType> quantity) {
        return IntStream.range(0, types.size())
                .flatMap(
                        type -> IntStream.range(0, problem.roster().count(type)).map(vehicle -> type))
                .mapToLong(type -> quantity.applyAsLong(types.get(type)))
                .sorted()
                .toArray();
    }

    private IntStream required() {
        return IntStream.range(1, problem.end()).filter(stop -> !problem.isOptional(stop));
    }

    private long trip(VehicleType type, int stop) {
        return distances.out(type)[stop] + distances.back(type)[stop];
    }

    private long arrival(VehicleType type, int stop) {
        return type.open() + distances.out(type)[stop];
    }

    private long start(int stop, long arrival) {
        long[] windows = problem.windows(stop);
        for (int at = 0; at < windows.length; at += 2) {
            if (arrival <= windows[at + 1]) {
                return Math.max(arrival, windows[at]);
            }
        }
        return tariff.latePrice(stop) == Tariff.HARD ? NEVER : arrival;
    }

    private long end(VehicleType type, int stop, long arrival) {
        return start(stop, arrival) + problem.service(stop) + distances.back(type)[stop];
    }

    private boolean endsBy(VehicleType type, int stop, long arrival, long time) {
        return start(stop, arrival) < NEVER && end(type, stop, arrival) <= time;
    }
}

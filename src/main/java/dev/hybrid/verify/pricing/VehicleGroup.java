package dev.hybrid.verify.pricing;

import dev.hybrid.model.BreakRule;
import dev.hybrid.model.Costs;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Profile;
import dev.hybrid.model.RouteLimits;
import dev.hybrid.model.VehicleType;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * Some types of vehicle as one, with the most favourable value of each quantity. Stop 0 stands for any of their starts,
 * and n + 1 for any of their ends.
 */
final class VehicleGroup {
    static final int STOPS = 0;
    static final int LENGTH = 1;
    static final int TRAVEL = 2;
    static final int DISTANCE = 3;
    /** From here on, each dimension has its deliveries and then its pickups. */
    static final int LOADS = 4;

    private static final int TRACKED_BREAKS = 2;
    private static final long NO_ROAD = ProblemData.UNLIMITED;

    final WantedPlans wanted;
    final List<VehicleType> types;
    final int size;
    final int end;
    final long departure;
    /** No wanted route need end later. */
    final long latest;

    final long durationPrice;
    final List<BreakRule> breaks;
    private final ProblemData problem;
    /** One of each set of types that are alike between any two customers. */
    private final List<VehicleType> distinct;

    private final BitSet stops = new BitSet();
    private final long[] limits;
    private final long[][] windows;

    VehicleGroup(WantedPlans wanted, List<VehicleType> types) {
        this.wanted = wanted;
        this.types = types;
        problem = wanted.problem;
        size = problem.places();
        end = problem.end();
        Map<List<Object>, VehicleType> alike = new HashMap<>();
        for (VehicleType type : types) {
            alike.putIfAbsent(List.of(type.profile(), type.times(), type.costs()), type);
            IntStream.range(1, end).filter(type::serves).forEach(stops::set);
            IntStream.of(type.reloads()).forEach(stops::set);
        }
        distinct = List.copyOf(alike.values());
        departure = least(type -> type.shift().open());
        durationPrice = wanted.countsRoutes ? 0 : least(type -> type.costs().duration());
        List<BreakRule> first = types.get(0).breaks();
        breaks = types.stream().allMatch(type -> timesOf(type.breaks()).equals(timesOf(first)))
                ? first.subList(0, Math.min(TRACKED_BREAKS, first.size()))
                : List.of();
        limits = IntStream.range(0, LOADS + 2 * problem.dimensions())
                .mapToLong(resource -> most(type -> limitOf(type, resource)))
                .toArray();
        boolean neverWaits = types.stream()
                        .allMatch(
                                type -> type.breaks().isEmpty() && type.shift().endOpens() <= departure)
                && stops.stream()
                        .allMatch(stop -> problem.windows(stop).length == 2
                                && Math.max(problem.open(stop), problem.release(stop)) <= departure);
        long byShift = Math.min(problem.network().horizon(), most(wanted::endBy));
        latest = neverWaits ? Math.min(byShift, departure + limits[LENGTH]) : byShift;
        windows = IntStream.range(0, size).mapToObj(this::widened).toArray(long[][]::new);
    }

    private static List<List<Long>> timesOf(List<BreakRule> breaks) {
        return breaks.stream()
                .map(rule -> List.of(rule.open(), rule.close(), rule.length(), rule.sparedBy(), rule.lapse()))
                .toList();
    }

    private long least(ToLongFunction<VehicleType> quantity) {
        return types.stream().mapToLong(quantity).min().orElseThrow();
    }

    private long most(ToLongFunction<VehicleType> quantity) {
        return types.stream().mapToLong(quantity).max().orElseThrow();
    }

    private long limitOf(VehicleType type, int resource) {
        RouteLimits own = type.limits();
        return switch (resource) {
            case STOPS -> Math.min(own.stops(), problem.customers());
            case LENGTH -> Math.min(own.length(), own.duration());
            case TRAVEL -> own.travel();
            case DISTANCE -> own.distance();
            default -> type.capacity()[(resource - LOADS) / 2];
        };
    }

    /** A leg holds the setup at its head, so the vehicle may get to the service that much past a closing time. */
    private long[] widened(int stop) {
        if (stop == 0 || stop == end) {
            return new long[] {
                stop == 0 ? departure : least(type -> type.shift().endOpens()), latest
            };
        }
        long setup = most(type -> type.times().setups()[stop]);
        long[] ends = problem.windows(stop).clone();
        for (int at = 1; at < ends.length; at += 2) {
            boolean soft = at == ends.length - 1 && wanted.isSoft(stop);
            ends[at] = soft ? latest : Math.min(latest, ends[at] + setup - wanted.margin);
        }
        return ends;
    }

    long vehicles() {
        return types.stream().mapToLong(VehicleType::count).sum();
    }

    /** The opening and the latest arrival of each window, in order. */
    long[] windows(int stop) {
        return windows[stop];
    }

    long open(int stop) {
        return windows[stop][0];
    }

    long due(int stop) {
        return windows[stop][windows[stop].length - 1];
    }

    long service(int stop) {
        return stop == 0 || stop == end ? 0 : least(type -> type.times().service(stop));
    }

    int resources() {
        return limits.length;
    }

    long limit(int resource) {
        return limits[resource];
    }

    /** What a stop uses of a resource. */
    long use(int resource, int stop) {
        if (!problem.isCustomer(stop) || resource < LOADS) {
            return problem.isCustomer(stop) && resource == STOPS ? 1 : 0;
        }
        int dimension = (resource - LOADS) / 2;
        return (resource - LOADS) % 2 == 0 ? problem.delivery(stop, dimension) : problem.pickup(stop, dimension);
    }

    /** What an arc uses of a resource; {@link #NO_ROAD} if no type has a road there. */
    long use(int resource, int from, int to) {
        if (resource == STOPS || resource >= LOADS) {
            return 0;
        }
        return leastOn(from, to, (type, tail, head) -> switch (resource) {
            case TRAVEL -> type.profile().time(tail, head);
            case DISTANCE -> type.profile().distance(tail, head);
            default ->
                type.times().service(tail)
                        + type.profile().time(tail, head)
                        + type.times().setup(tail, head);
        });
    }

    long leg(int from, int to) {
        return use(LENGTH, from, to);
    }

    /** What the arc costs at whatever time it is driven, without the price of its duration. */
    long charge(int from, int to) {
        if (wanted.countsRoutes) {
            return from == 0 ? 1 : 0;
        }
        return leastOn(from, to, (type, tail, head) -> {
            Costs costs = type.costs();
            Profile profile = type.profile();
            return (from == 0 ? costs.fixed() : 0)
                    + costs.travel() * profile.time(tail, head)
                    + (costs.distance() == 0 ? 0 : costs.distance() * profile.distance(tail, head))
                    + (costs.toll() == 0 ? 0 : costs.toll() * profile.toll(tail, head))
                    + costs.work()
                            * (type.times().setup(tail, head) + type.times().service(head));
        });
    }

    private interface LegQuantity {
        long of(VehicleType type, int tail, int head);
    }

    private long leastOn(int from, int to, LegQuantity quantity) {
        long least = NO_ROAD;
        for (VehicleType type : from == 0 || to == end ? types : distinct) {
            int tail = from == 0 ? type.start() : from;
            int head = to == end ? type.end() : to;
            if (type.profile().hasRoad(tail, head)) {
                least = Math.min(least, quantity.of(type, tail, head));
            }
        }
        return least;
    }

    /** The number of an arc in a set of arcs. */
    int arc(int from, int to) {
        return from * size + to;
    }

    /** The arcs that a wanted route can take, as far as their two stops say. */
    BitSet arcs(ReplayLimits replay) throws UnfinishedReplay {
        BitSet arcs = new BitSet();
        for (int from = 0; from < size; from++) {
            replay.check();
            for (int to = 1; to < size && (from == 0 || stops.get(from)); to++) {
                arcs.set(arc(from, to), (to == end || stops.get(to)) && isInOrder(from, to) && fits(from, to));
            }
        }
        return arcs;
    }

    private boolean fits(int from, int to) {
        long leg = leg(from, to);
        boolean fits = leg < NO_ROAD && Math.max(departure, open(from)) + leg <= due(to);
        for (int resource = 0; resource < limits.length && fits; resource++) {
            fits = limits[resource] == ProblemData.UNLIMITED
                    || use(resource, from) + use(resource, from, to) + use(resource, to) <= limits[resource];
        }
        return fits;
    }

    private boolean isInOrder(int from, int to) {
        if (from == to || !(problem.isCustomer(from) || problem.isCustomer(to))) {
            return false;
        }
        if ((from == 0 && problem.request(to).second() == to) || (isPickup(from) && to == end)) {
            return false;
        }
        if (isPickup(to) && problem.request(to).second() == from) {
            return false;
        }
        int[] first = types.get(0).firstStops();
        for (int at = 0; at < first.length && types.size() == 1; at++) {
            if ((from == (at == 0 ? 0 : first[at - 1])) != (to == first[at])) {
                return false;
            }
        }
        return true;
    }

    boolean isPickup(int stop) {
        return problem.isCustomer(stop)
                && problem.request(stop).isShipment()
                && problem.request(stop).first() == stop;
    }

    boolean isReload(int stop) {
        return stop > end;
    }
}

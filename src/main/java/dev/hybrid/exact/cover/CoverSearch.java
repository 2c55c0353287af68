package dev.hybrid.exact.cover;

import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.model.VehicleType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Searches depth first through all plans that are made of some routes, whose groups are the types of vehicle. With
 * multipliers, a plan's scaled cost is at least a fixed value plus the excess of each of its routes and omissions.
 */
public final class CoverSearch {
    /** With so few customers, many ways lead to the same rest of a plan, and it pays to remember them. */
    private static final int REMEMBERED_CUSTOMERS = 30;

    /** Hears of better plans. */
    public interface Listener {
        /** The cost that a plan must be below. It never rises. */
        long cutoff();

        boolean proceed();

        void found(Collection<RouteColumn> routes, long cost);
    }

    /** A route, and what it adds to the bound. */
    record Option(RouteColumn column, long excess, long[] bits) {
        boolean has(int stop) {
            return (bits[stop / Long.SIZE] & 1L << stop) != 0;
        }

        boolean meets(long[] other) {
            for (int word = 0; word < bits.length; word++) {
                if ((bits[word] & other[word]) != 0) {
                    return true;
                }
            }
            return false;
        }
    }

    private record Rest(BitSet open, List<Integer> vehicles) {}

    /** No plan of the routes has a lower scaled cost. */
    final long value;
    /** The routes that a plan below the cutoff can have, by rising excess. */
    final List<Option> options = new ArrayList<>();

    private final PlanCosts costs;
    private final Listener listener;
    private final long[] multipliers;
    private final int[] vehicles;
    private final Deque<RouteColumn> chosen = new ArrayDeque<>();
    private final Map<Rest, Long> cheapestWay = new HashMap<>();
    private long work;

    public CoverSearch(PlanCosts costs, List<RouteColumn> routes, long[] given, Listener listener) {
        this.costs = costs;
        this.listener = listener;
        multipliers = new long[costs.end];
        Arrays.setAll(multipliers, stop -> stop == 0 ? 0 : Math.min(given[stop], costs.highestMultiplier(stop)));
        vehicles = costs.problem.types().stream().mapToInt(VehicleType::count).toArray();
        long[] reduced = routes.stream()
                .mapToLong(route -> costs.reduced(route, multipliers))
                .toArray();
        long[] least = least(costs, routes, reduced);
        value = value(costs, multipliers, least);
        long room = Math.subtractExact(limit(), value);
        for (int at = 0; at < reduced.length; at++) {
            long excess = reduced[at] - least[routes.get(at).group()];
            if (excess < room) {
                options.add(
                        new Option(routes.get(at), excess, bits(routes.get(at).stops())));
            }
        }
        options.sort(Comparator.comparingLong(Option::excess));
    }

    /** For each type, the least of 0 and its routes' reduced costs. */
    static long[] least(PlanCosts costs, List<RouteColumn> routes, long[] reduced) {
        long[] least = new long[costs.problem.types().size()];
        for (int at = 0; at < reduced.length; at++) {
            least[routes.get(at).group()] = Math.min(least[routes.get(at).group()], reduced[at]);
        }
        return least;
    }

    static long value(PlanCosts costs, long[] multipliers, long[] least) {
        long value = LongStream.of(multipliers).reduce(0, Math::addExact);
        for (int type = 0; type < least.length; type++) {
            value = Math.addExact(
                    value,
                    Math.multiplyExact(
                            least[type], costs.problem.types().get(type).count()));
        }
        return value;
    }

    private long[] bits(int... stops) {
        long[] bits = new long[costs.end / Long.SIZE + 1];
        for (int stop : stops) {
            if (stop < costs.end) {
                bits[stop / Long.SIZE] |= 1L << stop;
            }
        }
        return bits;
    }

    private long limit() {
        return costs.limit(listener.cutoff());
    }

    /** Tells of each better plan, and says whether the search came to its end within so many looks at a route. */
    public boolean run(long looks) {
        work = looks;
        BitSet open = new BitSet();
        open.set(1, costs.end);
        search(options, open, value, 0);
        return work >= 0;
    }

    /** The routes have open customers only. The set is used up. */
    private void search(List<Option> routes, BitSet open, long givenValue, long givenCost) {
        if (!listener.proceed()) {
            throw new WorkStopped("the time ran out");
        }
        int[] counts = new int[costs.problem.places()];
        for (Option option : routes) {
            for (int stop : option.column.stops()) {
                counts[stop]++;
            }
        }
        work -= routes.size() + costs.end / 8;
        long bound = givenValue;
        long cost = givenCost;
        long limit = limit();
        int scarcest = 0;
        long fewest = Long.MAX_VALUE;
        for (int stop = open.nextSetBit(1); stop > 0; stop = open.nextSetBit(stop + 1)) {
            boolean omissible = !costs.requires(stop) && omission(stop) < limit - bound;
            long rank = counts[stop] + (omissible ? 1L << Integer.SIZE : 0);
            if (counts[stop] == 0 && !omissible) {
                return;
            } else if (counts[stop] == 0) {
                open.clear(stop);
                bound += omission(stop);
                cost += costs.problem.tariff().penalty(stop);
            } else if (rank < fewest) {
                fewest = rank;
                scarcest = stop;
            }
        }
        if (scarcest > 0 && isNew(open, cost)) {
            decide(scarcest, routes, open, bound, cost);
        } else if (scarcest == 0 && cost < listener.cutoff()) {
            listener.found(chosen, cost);
        }
    }

    private long omission(int stop) {
        return costs.highestMultiplier(stop) - multipliers[stop];
    }

    /** Whether no way that was as cheap has led to the same customers and vehicles. */
    private boolean isNew(BitSet open, long cost) {
        if (costs.end > REMEMBERED_CUSTOMERS) {
            return true;
        }
        Rest rest =
                new Rest((BitSet) open.clone(), IntStream.of(vehicles).boxed().toList());
        Long before = cheapestWay.get(rest);
        cheapestWay.merge(rest, cost, Math::min);
        return before == null || cost < before;
    }

    private void decide(int stop, List<Option> routes, BitSet open, long bound, long cost) {
        for (Option option : routes) {
            if (work >= 0 && option.has(stop) && option.excess < limit() - bound) {
                BitSet rest = (BitSet) open.clone();
                IntStream.of(option.column.stops()).forEach(rest::clear);
                chosen.push(option.column);
                vehicles[option.column.group()]--;
                long higher = bound + option.excess;
                search(beside(option.bits, routes, higher), rest, higher, cost + option.column.cost());
                vehicles[option.column.group()]++;
                chosen.pop();
            }
        }
        if (work >= 0 && !costs.requires(stop) && omission(stop) < limit() - bound) {
            open.clear(stop);
            long higher = bound + omission(stop);
            search(
                    beside(bits(stop), routes, higher),
                    open,
                    higher,
                    cost + costs.problem.tariff().penalty(stop));
        }
    }

    private List<Option> beside(long[] taken, List<Option> routes, long bound) {
        List<Option> kept = new ArrayList<>();
        long room = limit() - bound;
        work -= routes.size();
        for (Option option : routes) {
            if (option.excess < room && vehicles[option.column.group()] > 0 && !option.meets(taken)) {
                kept.add(option);
            }
        }
        return kept;
    }
}

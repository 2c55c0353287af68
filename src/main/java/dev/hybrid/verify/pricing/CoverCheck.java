package dev.hybrid.verify.pricing;

import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Finds the cheapest plan of listed routes, depth first. With multipliers, a plan's scaled cost is at least a fixed
 * value plus the excess of each of its routes and omissions, none of which is negative.
 */
final class CoverCheck {
    private static final int BYTES_PER_STATE = 250;

    private record Option(int group, BitSet customers, long cost, long excess) {}

    /** The customers still to be decided, and the vehicles left in each group. */
    private record State(BitSet open, List<Long> vehicles) {}

    private final WantedPlans wanted;
    private final ReplayLimits limits;
    private final long[] multipliers;
    private final long[] vehicles;
    /** The least cost with which the search has come to each state. A dearer way there ends in no cheaper plan. */
    private final Map<State, Long> seen = new HashMap<>();

    private long best;

    CoverCheck(WantedPlans wanted, List<VehicleGroup> groups, long[] multipliers, ReplayLimits limits)
            throws InvalidCertificate {
        InvalidCertificate.require(multipliers.length == wanted.problem.end(), "it lacks one multiplier for each stop");
        this.wanted = wanted;
        this.limits = limits;
        this.multipliers = IntStream.range(0, multipliers.length)
                .mapToLong(stop -> stop == 0 || wanted.requires(stop)
                        ? multipliers[stop]
                        : Math.min(multipliers[stop], wanted.scaledPenalty(stop)))
                .toArray();
        vehicles = groups.stream().mapToLong(VehicleGroup::vehicles).toArray();
        best = wanted.cutoff;
    }

    /** The least cost of a plan, or the cutoff. */
    long cheapest(List<ListedRoute> routes) throws UnfinishedReplay {
        long[] least = new long[vehicles.length];
        routes.forEach(route -> least[route.group()] = Math.min(least[route.group()], reduced(route)));
        BitSet open = new BitSet();
        open.set(1, multipliers.length);
        long value = open.stream().mapToLong(stop -> multipliers[stop]).reduce(0, Math::addExact);
        for (int group = 0; group < least.length; group++) {
            value = Math.addExact(value, Math.multiplyExact(vehicles[group], least[group]));
        }
        List<Option> options = routes.stream()
                .map(route -> new Option(
                        route.group(),
                        customers(route),
                        route.cost(),
                        Math.subtractExact(reduced(route), least[route.group()])))
                .sorted(Comparator.comparingLong(Option::excess))
                .toList();
        search(options, open, value, 0);
        return best;
    }

    private BitSet customers(ListedRoute route) {
        BitSet customers = new BitSet();
        IntStream.of(route.stops()).filter(wanted.problem::isCustomer).forEach(customers::set);
        return customers;
    }

    private long reduced(ListedRoute route) {
        return customers(route).stream()
                .mapToLong(stop -> multipliers[stop])
                .reduce(wanted.scaled(route.cost()), Math::subtractExact);
    }

    private void search(List<Option> given, BitSet open, long value, long cost) throws UnfinishedReplay {
        limits.check();
        limits.reserve((double) BYTES_PER_STATE * seen.size());
        if (open.isEmpty()) {
            best = Math.min(best, cost);
            return;
        }
        State state = new State(open, LongStream.of(vehicles).boxed().toList());
        if (value >= wanted.limit(best) || seen.getOrDefault(state, Long.MAX_VALUE) <= cost) {
            return;
        }
        seen.put(state, cost);
        BitSet decided = (BitSet) open.clone();
        decided.flip(1, multipliers.length);
        long left = Math.subtractExact(wanted.limit(best), value);
        List<Option> options = given.stream()
                .filter(option ->
                        option.excess < left && vehicles[option.group] > 0 && !option.customers.intersects(decided))
                .toList();
        int stop = scarcest(options, open);
        for (Option option : options) {
            if (option.customers.get(stop)) {
                BitSet rest = (BitSet) open.clone();
                rest.andNot(option.customers);
                vehicles[option.group]--;
                search(options, rest, Math.addExact(value, option.excess), Math.addExact(cost, option.cost));
                vehicles[option.group]++;
            }
        }
        if (!wanted.requires(stop)) {
            BitSet rest = (BitSet) open.clone();
            rest.clear(stop);
            long excess = Math.subtractExact(wanted.scaledPenalty(stop), multipliers[stop]);
            search(
                    options,
                    rest,
                    Math.addExact(value, excess),
                    cost + wanted.problem.tariff().penalty(stop));
        }
    }

    /** The open customer with the fewest routes. Any choice would be as sound. */
    private int scarcest(List<Option> options, BitSet open) {
        int[] counts = new int[multipliers.length];
        options.forEach(option -> option.customers.stream().forEach(stop -> counts[stop]++));
        return open.stream()
                .boxed()
                .min(Comparator.comparingInt(stop -> counts[stop]))
                .orElseThrow();
    }
}

package dev.hybrid.verify.released.routes;

import static dev.hybrid.verify.core.InvalidCertificate.require;

import dev.hybrid.model.ProblemData;
import dev.hybrid.result.Certificate;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the cheapest plan that is made of listed routes, along the certificate's tree of cases. */
final class CoverCheck {
    private static final int MAX_DEPTH = 500;

    record Route(BitSet customers, int[] stops, long cost) {}

    /** A route, and what it adds to a node's bound. That is never negative. */
    private record Option(Route route, long excess) {}

    private final ProblemData problem;
    private final RelaxedCosts costs;
    private final long scale;
    private final ReplayLimits limits;
    private final Iterator<Certificate.Node> nodes;
    private long best;
    private long limit;

    CoverCheck(RelaxedCosts costs, Certificate.Routes certificate, long claim, ReplayLimits limits) {
        this.costs = costs;
        this.limits = limits;
        problem = costs.problem();
        scale = certificate.scale();
        nodes = certificate.tree().iterator();
        best = claim;
        limit = limit(costs, scale, claim);
    }

    /** The scaled cost of each plan below the claim is below this. */
    static long limit(RelaxedCosts costs, long scale, long claim) {
        long step = costs.step();
        return Math.addExact(
                Math.multiplyExact(Math.multiplyExact(Math.floorDiv(Math.subtractExact(claim, 1), step), step), scale),
                1);
    }

    /** The least cost of a plan, or the claim if none is below it. */
    long least(List<Route> routes) throws InvalidCertificate, UnfinishedReplay {
        visit(routes, 0);
        return best;
    }

    private void visit(List<Route> routes, int depth) throws InvalidCertificate, UnfinishedReplay {
        limits.check();
        require(nodes.hasNext() && depth < MAX_DEPTH, "its tree is cut short or too deep");
        Certificate.Node node = nodes.next();
        long[] multipliers = node.multipliers();
        long paid = costs.paid(multipliers);
        long[] reduced = routes.stream()
                .mapToLong(route -> Arrays.stream(route.stops)
                        .mapToLong(stop -> multipliers[stop])
                        .reduce(Math.multiplyExact(scale, route.cost), Math::subtractExact))
                .toArray();
        long least = Math.min(0, Arrays.stream(reduced).min().orElse(0));
        long value = Math.addExact(paid, Math.multiplyExact(costs.vehicles(), least));
        List<Option> options = IntStream.range(0, reduced.length)
                .mapToObj(at -> new Option(routes.get(at), Math.subtractExact(reduced[at], least)))
                .filter(option -> Math.addExact(value, option.excess) < limit)
                .toList();
        int first = node.first();
        int second = node.second();
        if (first == 0) {
            BitSet open = new BitSet();
            open.set(1, problem.end());
            cover(options, open, multipliers, value, 0, costs.vehicles());
            return;
        }
        require(first > 0 && second > 0, "a node names a stop that is no customer");
        // If a plan has a route with both customers, it has none with just one of them.
        visit(
                options.stream()
                        .map(Option::route)
                        .filter(route -> route.customers.get(first) == route.customers.get(second))
                        .toList(),
                depth + 1);
        visit(
                options.stream()
                        .map(Option::route)
                        .filter(route -> !(route.customers.get(first) && route.customers.get(second)))
                        .toList(),
                depth + 1);
    }

    /** Takes an open customer with few options, and tries each of them, and leaving the customer out. */
    private void cover(List<Option> given, BitSet open, long[] multipliers, long value, long cost, long vehicles)
            throws UnfinishedReplay {
        limits.check();
        List<Option> options = new ArrayList<>();
        int[] counts = new int[problem.end()];
        for (Option option : vehicles == 0 ? List.<Option>of() : given) {
            if (Math.addExact(value, option.excess) < limit
                    && Arrays.stream(option.route.stops).allMatch(open::get)) {
                options.add(option);
                Arrays.stream(option.route.stops).forEach(stop -> counts[stop]++);
            }
        }
        BitSet rest = (BitSet) open.clone();
        long bound = value;
        int chosen = 0;
        for (int stop = open.nextSetBit(1); stop > 0; stop = open.nextSetBit(stop + 1)) {
            if (counts[stop] > 0) {
                chosen =
                        chosen == 0 || rank(stop, counts, multipliers, value) < rank(chosen, counts, multipliers, value)
                                ? stop
                                : chosen;
            } else if (problem.isOptional(stop)) {
                rest.clear(stop);
                bound = Math.subtractExact(bound, multipliers[stop]);
            } else {
                return;
            }
        }
        if (bound >= limit || chosen == 0) {
            best = chosen == 0 ? Math.min(best, cost) : best;
            limit = chosen == 0 ? limit(costs, scale, best) : limit;
            return;
        }
        for (Option option : options) {
            if (option.route.customers.get(chosen)) {
                BitSet after = (BitSet) rest.clone();
                after.andNot(option.route.customers);
                cover(
                        options,
                        after,
                        multipliers,
                        Math.addExact(bound, option.excess),
                        cost + option.route.cost,
                        vehicles - 1);
            }
        }
        if (problem.isOptional(chosen)) {
            rest.clear(chosen);
            cover(options, rest, multipliers, Math.subtractExact(bound, multipliers[chosen]), cost, vehicles);
        }
    }

    /** Any choice is right. A customer that cannot be left out, and has few routes, ends the search soonest. */
    private long rank(int stop, int[] counts, long[] multipliers, long value) {
        return counts[stop] + (problem.isOptional(stop) && value - multipliers[stop] < limit ? 1L << 32 : 0);
    }
}

package dev.hybrid.explain;

import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Request;
import dev.hybrid.model.VehicleType;
import dev.hybrid.verify.Scorer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Tries to add one request to a plan: quick tests in every gap, and the scorer on the most promising ones. */
final class Attempts {
    /** So many of the routes that pass the quick tests are scored. */
    private static final int SCORED = 10;

    /** A longer route, and about what it adds to the cost. */
    private record Candidate(RouteProfile profile, double price, Supplier<int[]> route) {}

    private final ProblemData problem;
    private final Request request;
    private final List<Candidate> cheapest = new ArrayList<>();

    /** The latest test that some attempt failed. */
    private Block block = Block.SKILLS;

    Attempts(ProblemData problem, Request request) {
        this.problem = problem;
        this.request = request;
    }

    /** The least that serving it adds to a route's cost, its prize aside; empty if no attempt is feasible. */
    OptionalLong leastDetour(List<RouteProfile> profiles) {
        for (RouteProfile profile : profiles) {
            if (Omissions.stops(request).allMatch(profile.type::serves)) {
                scan(profile);
            }
        }
        long least = Long.MAX_VALUE;
        for (Candidate candidate : cheapest) {
            RouteProfile profile = candidate.profile;
            int[] route = candidate.route.get();
            OptionalLong cost = Scorer.cost(problem, profile.type, route);
            if (cost.isEmpty()) {
                block = block.orLater(cause(profile.type, route));
            } else if (!problem.has(Feature.PRICES)) {
                return OptionalLong.of(0);
            } else {
                long before = profile.route.length == 0
                        ? 0
                        : Scorer.cost(problem, profile.type, profile.route).orElseThrow();
                least = Math.min(least, cost.getAsLong() - before);
            }
        }
        long prize = Omissions.stops(request).mapToLong(problem.tariff()::prize).sum();
        return least == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(least + prize);
    }

    /** Whether some attempt passed the quick tests. */
    boolean wasScored() {
        return !cheapest.isEmpty();
    }

    Block block() {
        return block;
    }

    private void scan(RouteProfile profile) {
        int first = request.first();
        block = block.orLater(Block.CAPACITY);
        for (int next = profile.type.firstStops().length; next < profile.gaps(); next++) {
            int gap = next;
            if (!profile.holds(first, gap)) {
                addTrip(profile, gap);
            } else if (passes(profile, first, gap)) {
                if (request.isShipment()) {
                    addDelivery(profile, gap);
                } else {
                    offer(profile, profile.detour(first, gap), () -> with(profile.route, gap, first));
                }
            }
        }
    }

    /** With the pickup in this gap, tries the delivery in each gap up to which the shipment fits. */
    private void addDelivery(RouteProfile profile, int gap) {
        int pickup = request.first();
        int delivery = request.second();
        for (int later = gap; later < profile.gaps() && profile.holds(delivery, later); later++) {
            int after = later + 1;
            if (passes(profile, delivery, later)) {
                long detour = profile.detour(pickup, gap) + profile.detour(delivery, later);
                offer(profile, detour, () -> with(with(profile.route, gap, pickup), after, delivery));
            }
        }
    }

    /** Where the goods do not fit, a vehicle that reloads can make a first or a last trip for them. */
    private void addTrip(RouteProfile profile, int gap) {
        int stop = request.first();
        for (int reload : profile.type.reloads()) {
            if (!request.isShipment()
                    && profile.route.length > 0
                    && (gap == 0 || gap == profile.route.length)
                    && passes(profile, stop, gap)) {
                long detour = profile.detour(stop, gap) + profile.detour(reload, gap);
                offer(
                        profile,
                        detour,
                        () -> gap == 0
                                ? with(profile.route, gap, stop, reload)
                                : with(profile.route, gap, reload, stop));
            }
        }
    }

    private boolean passes(RouteProfile profile, int stop, int gap) {
        Block failed = profile.block(stop, gap);
        block = failed == null ? block : block.orLater(failed);
        return failed == null;
    }

    private void offer(RouteProfile profile, long detour, Supplier<int[]> route) {
        double fixed = profile.route.length == 0 ? (double) profile.type.costs().fixed() : 0;
        double price = fixed
                + Math.max(1, profile.type.costs().travel())
                        * (double) (detour + profile.type.times().service(request.first()));
        if (cheapest.size() < SCORED || price < cheapest.get(SCORED - 1).price) {
            cheapest.add(new Candidate(profile, price, route));
            cheapest.sort(Comparator.comparingDouble(Candidate::price));
            cheapest.subList(Math.min(SCORED, cheapest.size()), cheapest.size()).clear();
        }
    }

    /** The rule that an infeasible route breaks. */
    private Block cause(VehicleType type, int[] route) {
        Block broken = new RouteProfile(problem, type, route).broken();
        if (broken != null) {
            return broken;
        }
        if (!type.breaks().isEmpty() && Scorer.isFeasible(problem, type.withoutBreaks(), route)) {
            return Block.BREAK;
        }
        if (Scorer.isFeasible(problem, type.tireless(), route)) {
            return Block.SHIFT;
        }
        if (Arrays.stream(route)
                .anyMatch(stop -> problem.release(stop) > type.shift().open())) {
            return Block.RELEASE;
        }
        return problem.has(Feature.DELAYS) ? Block.DELAYS : Block.WINDOWS;
    }

    private static int[] with(int[] route, int gap, int... stops) {
        return IntStream.range(0, route.length + stops.length)
                .map(at -> at < gap ? route[at] : at < gap + stops.length ? stops[at - gap] : route[at - stops.length])
                .toArray();
    }
}

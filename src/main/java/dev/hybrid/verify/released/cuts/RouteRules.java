package dev.hybrid.verify.released.cuts;

import dev.hybrid.model.Criterion;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.verify.core.InvalidCertificate;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * What the routes of a wanted plan keep and cost, without delays. A plan is wanted if it costs less than the claim.
 * Under makespan and slack the claim goes into the due times; each route then costs 1, and every plan is wanted.
 */
final class RouteRules {
    final ProblemData problem;
    final int end;
    final long vehicles;
    final long scale;

    /** A wanted plan costs less than this. */
    final long cutoff;

    /** Whether time limits a route. */
    final boolean limitsTime;

    /** Whether paths are labelled from the end, in the order of the weight that they serve. */
    final boolean byRate;

    final boolean waits;

    /** No wanted route ends later. */
    final long latest;

    /** Where the capacity cannot bind, the load is the number of customers. */
    final long capacity;

    private final long margin;
    private final long step;
    private final long ceiling;
    private final long[][] legs;

    RouteRules(ProblemData problem, long scale, long claim) throws InvalidCertificate {
        InvalidCertificate.require(scale >= 1, "its scale is not positive");
        this.problem = problem;
        this.scale = scale;
        end = problem.end();
        vehicles = Math.min(problem.vehicles(), problem.customers());
        Criterion objective = problem.objective();
        boolean measured =
                problem.has(Feature.LENGTH_LIMIT) && problem.typeOf(0).limits().length() < ProblemData.UNLIMITED;
        limitsTime = problem.has(Feature.WINDOWS) || measured || objective.isBottleneck();
        byRate = objective == Criterion.LATENCY && !problem.has(Feature.WINDOWS);
        waits = objective == Criterion.DURATION && problem.has(Feature.WINDOWS);
        capacity = problem.has(Feature.CAPACITY) ? problem.capacity() : problem.customers();
        margin = objective == Criterion.SLACK ? Math.max(0, 1 - claim) : 0;
        long last = Math.min(problem.horizon(), problem.close(end) - margin);
        last = objective == Criterion.MAKESPAN ? Math.min(last, claim - 1) : last;
        latest = measured && !problem.has(Feature.WINDOWS) ? Math.min(last, problem.maxLength()) : last;
        long rates = IntStream.range(1, end).mapToLong(this::rate).sum() + vehicles * rate(end);
        ceiling = switch (objective) {
            case PRIZE -> 0;
            case MAKESPAN, SLACK -> vehicles;
            case LATENCY -> Math.multiplyExact(rates, problem.horizon());
            case COST, DURATION -> Math.multiplyExact(vehicles, problem.horizon());
        };
        cutoff = objective.isBottleneck() ? ceiling + 1 : Math.min(claim, ceiling + 1);
        step = IntStream.range(1, end)
                .mapToObj(stop -> BigInteger.valueOf(problem.prize(stop)))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .max(BigInteger.ONE)
                .longValue();
        legs = new long[end][end + 1];
        for (int from = 0; from < end; from++) {
            for (int to = 1; to <= end; to++) {
                legs[from][to] = problem.leg(from, to);
            }
        }
    }

    long leg(int from, int to) {
        return legs[from][to];
    }

    /** The latest arrival. */
    long due(int stop) {
        return stop == 0 ? latest : Math.min(latest, problem.close(stop) - margin);
    }

    long demand(int stop) {
        return problem.has(Feature.CAPACITY) ? problem.demand(stop) : stop == 0 || stop == end ? 0 : 1;
    }

    /** What each tick costs until service starts at the stop. */
    long rate(int stop) {
        return problem.objective() == Criterion.LATENCY ? problem.weight(stop) : 0;
    }

    /** What driving the leg costs, apart from latency, waiting and prizes. */
    long charge(int from, int to) {
        return switch (problem.objective()) {
            case COST -> leg(from, to) - problem.service(from);
            case DURATION -> leg(from, to);
            case MAKESPAN, SLACK -> from == 0 ? 1 : 0;
            case LATENCY, PRIZE -> 0;
        };
    }

    /** The number of an arc in a set of arcs. */
    int arc(int from, int to) {
        return from * (end + 1) + to;
    }

    /** The arcs that a wanted route can take, as far as their two stops say. */
    BitSet arcs() {
        BitSet arcs = new BitSet();
        for (int from = 0; from < end; from++) {
            for (int to = 1; to <= (from == 0 ? end - 1 : end); to++) {
                arcs.set(
                        arc(from, to),
                        from != to
                                && problem.hasRoad(from, to)
                                && problem.open(from) + leg(from, to) <= due(to)
                                && demand(from) + demand(to) <= capacity);
            }
        }
        return arcs;
    }

    /** No plan serves these customers with fewer routes. */
    long routesNeeded(BitSet customers) {
        int[] required =
                customers.stream().filter(stop -> !problem.isOptional(stop)).toArray();
        long load = IntStream.of(required).mapToLong(this::demand).sum();
        return Math.min(end, Math.max(Math.min(1, required.length), -Math.floorDiv(-load, Math.max(1, capacity))));
    }

    /** The least cost of a plan whose scaled cost is at least this. Each plan's is a multiple of the step. */
    long bound(long value) {
        return Math.multiplyExact(step, -Math.floorDiv(Math.negateExact(value), Math.multiplyExact(step, scale)));
    }

    /** Each wanted plan's scaled cost is below this. */
    long limit() {
        return Math.addExact(Math.multiplyExact(Math.floorDiv(cutoff - 1, step) * step, scale), 1);
    }

    /** Whether this bound is above the cost of every plan. */
    boolean excludesAll(long bound) {
        return bound > ceiling;
    }

    /** Distinct customers, as a set. */
    BitSet customers(int[] stops) throws InvalidCertificate {
        BitSet set = new BitSet();
        for (int stop : stops) {
            InvalidCertificate.require(
                    stop > 0 && stop < end && !set.get(stop), "a set has a stop twice, or one that is no customer");
            set.set(stop);
        }
        return set;
    }
}

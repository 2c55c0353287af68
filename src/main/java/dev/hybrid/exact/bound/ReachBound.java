package dev.hybrid.exact.bound;

import dev.hybrid.model.Capability;
import dev.hybrid.model.Feature;
import dev.hybrid.model.FeatureGroup;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Conflict;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.result.Certificate;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/** A first bound for like vehicles, and the plainest reasons why there may be no plan. See docs/certificates.md. */
public record ReachBound(ProblemData problem) implements Engine {
    public static final Capability CAPABILITY = Capability.ofGroups(FeatureGroup.OBJECTIVES, FeatureGroup.BASIC)
            .ignoring(Feature.WAITING, "it only adds to a duration")
            .ignoring(Feature.DELAYS, "they only make a route later");

    @Override
    public String name() {
        return "reach";
    }

    @Override
    public Capability capability() {
        return CAPABILITY;
    }

    @Override
    public String family() {
        return "dp";
    }

    @Override
    public Role role() {
        return Role.QUICK;
    }

    @Override
    public void run(Lane lane) {
        QuickestPaths ways = new QuickestPaths(problem, lane);
        if (!lane.proceed()) {
            return;
        }
        Optional<Conflict> conflict = required()
                .mapToObj(stop -> ways.obstacle(stop)
                        .map(why -> new Conflict(
                                new int[] {stop},
                                "Even served alone, \"" + problem.wording().id(stop) + "\" does not fit: " + why
                                        + ".")))
                .flatMap(Optional::stream)
                .findFirst()
                .or(() -> shortage(ways));
        if (conflict.isPresent()) {
            lane.infeasible(conflict.get(), new Certificate.Reach());
        } else {
            lane.bound(bound(ways), new Certificate.Reach());
        }
    }

    private IntStream required() {
        return IntStream.range(1, problem.end()).filter(stop -> !problem.isOptional(stop));
    }

    private Optional<Conflict> shortage(QuickestPaths ways) {
        long demand = required().mapToLong(problem::demand).sum();
        long span = Math.min(problem.maxLength(), problem.close(problem.end()));
        if (share(demand) > problem.capacity()) {
            return Optional.of(tooFew(
                    "a demand of ",
                    demand,
                    "holds ",
                    problem.capacity(),
                    ticks -> problem.wording().load(0, ticks)));
        }
        if (!problem.objective().earnsPrizes() && share(ways.length) > span) {
            return Optional.of(tooFew(
                    "travel and service of at least ", ways.length, "has time for ", span, problem.wording()::time));
        }
        return Optional.empty();
    }

    private Conflict tooFew(String need, long total, String offer, long each, LongFunction<String> words) {
        long vehicles = -Math.floorDiv(-total, Math.max(1, each));
        return new Conflict(
                Conflict.ofAll(problem).customers(),
                "The fleet of " + problem.vehicles() + " is too small: the stops have " + need + words.apply(total)
                        + ", and a vehicle " + offer + words.apply(each)
                        + (problem.wording().listsVehicles() ? ". List " : ". Try --vehicles ") + vehicles
                        + " or more.");
    }

    /** The least that the fullest route takes of this total. */
    private long share(long total) {
        return -Math.floorDiv(-total, Math.min(problem.vehicles(), problem.customers()));
    }

    private long bound(QuickestPaths ways) {
        int end = problem.end();
        long length = ways.length;
        long last = share(length);
        long slack = ProblemData.UNLIMITED;
        long waits = 0;
        long service = 0;
        for (int stop = 1; stop < end; stop++) {
            length = Math.max(length, ways.out[stop] + ways.back[stop]);
            last = Math.max(last, ways.start(stop) + ways.back[stop]);
            slack = Math.min(slack, problem.close(stop) - ways.arrival[stop]);
            waits += problem.weight(stop) * ways.start(stop);
            service += problem.service(stop);
        }
        return switch (problem.objective()) {
            case COST -> length - service;
            case DURATION -> length;
            case PRIZE ->
                -Math.min(
                        packed(ways, stop -> ways.visit[stop], Math.min(problem.maxLength(), problem.close(end))),
                        packed(ways, problem::demand, problem.capacity()));
            case MAKESPAN -> Math.max(last, problem.open(end));
            case SLACK -> -Math.min(slack, problem.close(end) - last);
            case LATENCY -> Math.max(waits, byPositions(ways)) + problem.weight(end) * Math.max(ways.length, last);
        };
    }

    /** The prize of a knapsack that is as large as the whole fleet, and may take a part of its last stop. */
    private long packed(QuickestPaths ways, IntToLongFunction size, long each) {
        Comparator<Integer> richestFirst = (one, other) -> product(problem.prize(other), size.applyAsLong(one))
                .compareTo(product(problem.prize(one), size.applyAsLong(other)));
        BigInteger room = product(Math.max(0, each), Math.min(problem.vehicles(), problem.customers()));
        long prize = 0;
        for (int stop : IntStream.range(1, problem.end())
                .filter(stop -> problem.prize(stop) > 0 && ways.obstacle(stop).isEmpty())
                .boxed()
                .sorted(richestFirst)
                .toList()) {
            BigInteger needed = BigInteger.valueOf(size.applyAsLong(stop));
            if (needed.compareTo(room) > 0) {
                return prize
                        + room.multiply(BigInteger.valueOf(problem.prize(stop)))
                                .divide(needed)
                                .longValueExact();
            }
            room = room.subtract(needed);
            prize += problem.prize(stop);
        }
        return prize;
    }

    private static BigInteger product(long one, long other) {
        return BigInteger.valueOf(one).multiply(BigInteger.valueOf(other));
    }

    /** The longest entries go where the fewest customers wait for them: last on each route, then last but one. */
    private long byPositions(QuickestPaths ways) {
        long[] legs = Arrays.stream(ways.entry, 1, problem.end()).sorted().toArray();
        long[] weights = IntStream.range(1, problem.end())
                .mapToLong(problem::weight)
                .sorted()
                .toArray();
        for (int count = 1; count < weights.length; count++) {
            weights[count] += weights[count - 1];
        }
        return IntStream.range(0, legs.length)
                .mapToLong(rank -> legs[legs.length - 1 - rank] * weights[rank / problem.vehicles()])
                .sum();
    }
}

package dev.hybrid.verify.direct;

import dev.hybrid.model.Criterion;
import dev.hybrid.model.ProblemData;
import dev.hybrid.verify.core.QuickestPaths;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Bounds for any problem, from the quickest way to and from each customer and from plain counting. */
public final class ReachCheck {
    private final ProblemData problem;
    private final int end;
    private final long routes;
    private final QuickestPaths paths;

    /** The shortest leg, and the shortest travel, into each customer and into the end. */
    private final long[] entry;

    private final long[] travel;

    public ReachCheck(ProblemData problem, ReplayLimits limits) throws UnfinishedReplay {
        this.problem = problem;
        end = problem.end();
        routes = Math.min(problem.vehicles(), problem.customers());
        paths = new QuickestPaths(problem, limits);
        entry = new long[end + 1];
        travel = new long[end + 1];
        for (int to = 1; to <= end; to++) {
            limits.check();
            entry[to] = Long.MAX_VALUE;
            travel[to] = Long.MAX_VALUE;
            for (int from = to == end ? 1 : 0; from < end; from++) {
                entry[to] = from == to ? entry[to] : Math.min(entry[to], problem.leg(from, to));
                travel[to] = from == to ? travel[to] : Math.min(travel[to], problem.travel(from, to));
            }
        }
    }

    public long bound() {
        return problem.objective() == Criterion.PRIZE ? boundOnPrize() : boundOnServingAll();
    }

    private long boundOnPrize() {
        long needed = each(stop -> problem.isOptional(stop) ? 0 : problem.demand(stop))
                .sum();
        boolean stranded =
                IntStream.range(1, end).anyMatch(stop -> !problem.isOptional(stop) && paths.obstacle(stop) != null);
        return stranded || -Math.floorDiv(-needed, routes) > problem.capacity()
                ? ProblemData.UNLIMITED
                : -Math.min(
                        mostPrize(
                                stop -> travel[stop] + problem.service(stop),
                                Math.min(problem.maxLength(), problem.close(end))),
                        mostPrize(problem::demand, problem.capacity()));
    }

    /**
     * The customers served need no more than the routes offer. So for any price p / q on a unit of need, the prize
     * is at most the offer at that price plus what each customer gives beyond its own need's price. The best price
     * is that of the first customer who does not fit, when they are taken by falling prize per need.
     */
    private long mostPrize(IntToLongFunction need, long offer) {
        int[] open = IntStream.range(1, end)
                .filter(stop -> paths.obstacle(stop) == null && problem.prize(stop) > 0)
                .boxed()
                .sorted((one, other) -> times(problem.prize(other), need.applyAsLong(one))
                        .compareTo(times(problem.prize(one), need.applyAsLong(other))))
                .mapToInt(stop -> stop)
                .toArray();
        BigInteger left = times(routes, offer);
        for (int critical : open) {
            left = left.subtract(BigInteger.valueOf(need.applyAsLong(critical)));
            if (left.signum() < 0) {
                long p = problem.prize(critical);
                long q = need.applyAsLong(critical);
                BigInteger total = times(routes, offer).multiply(BigInteger.valueOf(p));
                for (int stop : open) {
                    total = total.add(times(problem.prize(stop), q)
                            .subtract(times(need.applyAsLong(stop), p))
                            .max(BigInteger.ZERO));
                }
                return total.divide(BigInteger.valueOf(q)).longValueExact();
            }
        }
        return Arrays.stream(open).mapToLong(problem::prize).sum();
    }

    private static BigInteger times(long one, long other) {
        return BigInteger.valueOf(one).multiply(BigInteger.valueOf(other));
    }

    private long boundOnServingAll() {
        long service = each(problem::service).sum();
        long length = Math.max(Arrays.stream(entry).sum(), Arrays.stream(travel).sum() + service);
        long longest = Math.max(
                -Math.floorDiv(-length, routes),
                each(stop -> paths.out(stop) + paths.back(stop)).max().orElse(0));
        long last = Math.max(
                longest,
                each(stop -> paths.start(stop) + paths.back(stop)).max().orElse(0));
        long slack = Math.min(
                problem.close(end) - last,
                each(stop -> problem.close(stop) - paths.arrival(stop)).min().orElse(0));
        long heaviest = Math.max(
                -Math.floorDiv(-each(problem::demand).sum(), routes),
                each(problem::demand).max().orElse(0));
        if (slack < 0 || longest > problem.maxLength() || heaviest > problem.capacity()) {
            return ProblemData.UNLIMITED;
        }
        return switch (problem.objective()) {
            case COST -> Math.max(length, longest) - service;
            case DURATION -> Math.max(length, longest);
            case MAKESPAN -> Math.max(last, problem.open(end));
            case SLACK -> -slack;
            default ->
                Math.max(each(stop -> problem.weight(stop) * paths.start(stop)).sum(), byPositions())
                        + problem.weight(end) * Math.max(length, last);
        };
    }

    /** At most one leg a route has one customer behind it, at most one has two, and so on. Long legs go last. */
    private long byPositions() {
        long[] legs = each(stop -> entry[stop]).sorted().toArray();
        long[] weights = each(problem::weight).sorted().toArray();
        long waiting = 0;
        long latency = 0;
        for (int rank = 0; rank < legs.length; rank++) {
            waiting += rank % routes == 0 ? weights[(int) (rank / routes)] : 0;
            latency += waiting * legs[legs.length - 1 - rank];
        }
        return latency;
    }

    private LongStream each(IntToLongFunction value) {
        return IntStream.range(1, end).mapToLong(value);
    }
}

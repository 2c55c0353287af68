package dev.hybrid.problem;

import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Request;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The first two aims of {@link Serve#MOST} as one number for each request, its <i>worth</i>. Of two plans, the one that
 * leaves out less worth serves more priority, or as much and more stops. Certificates rest on these very numbers.
 *
 * <p>A request that no plan can serve is worth nothing, since it makes no difference between plans.
 */
@Internal
public final class Ranking {
    private final Problem problem;
    private final BitSet impossible;
    private final List<Request> ranked;

    /** By the first stop of each request. */
    private final BigInteger[] worths;

    /** The set has the first stop of each request that is proven impossible. */
    public Ranking(Problem problem, BitSet impossible) {
        this.problem = problem;
        this.impossible = (BitSet) impossible.clone();
        ranked = problem.data().requests().stream()
                .filter(request -> isRanked(problem, request))
                .toList();
        worths = new BigInteger[problem.data().end()];
        Arrays.fill(worths, BigInteger.ZERO);
        long[] priorities =
                ranked.stream().mapToLong(this::priority).distinct().sorted().toArray();
        boolean tiers = problem.rules().tiers() || (priorities.length == 1 && priorities[0] > 0);
        // Among requests of one size, the counts in the tiers settle the number of stops.
        if (!tiers || ranked.stream().map(Request::isShipment).distinct().count() > 1) {
            addAim(Request::size);
        }
        if (tiers) {
            Arrays.stream(priorities).forEach(tier -> addAim(request -> priority(request) == tier ? 1 : 0));
        } else {
            long step = Arrays.stream(priorities)
                    .mapToObj(BigInteger::valueOf)
                    .reduce(BigInteger.ZERO, BigInteger::gcd)
                    .max(BigInteger.ONE)
                    .longValue();
            addAim(request -> priority(request) / step);
        }
        impossible.stream().forEach(stop -> worths[stop] = BigInteger.ZERO);
    }

    /** Whether the request may be left out for lack of room, and not for a price. */
    public static boolean isRanked(Problem problem, Request request) {
        return request.optional()
                && request.stops().mapToObj(problem::effectiveStop).allMatch(stop -> isFree(problem.rules(), stop));
    }

    static boolean isFree(Rules rules, Stop stop) {
        return rules.serve() == Serve.MOST
                && !rules.objective().criterion().earnsPrizes()
                && !stop.required()
                && stop.penalty().isEmpty();
    }

    private long priority(Request request) {
        return request.stops().mapToLong(problem.data()::weight).max().orElseThrow();
    }

    /** One step of this aim is worth more than all of the earlier ones together. */
    private void addAim(Function<Request, Number> steps) {
        BigInteger step = Arrays.stream(worths).reduce(BigInteger.ONE, BigInteger::add);
        for (Request request : ranked) {
            BigInteger count = BigInteger.valueOf(steps.apply(request).longValue());
            worths[request.first()] = worths[request.first()].add(step.multiply(count));
        }
    }

    public Problem problem() {
        return problem;
    }

    /** The first stop of each request that is proven impossible. */
    public int[] impossible() {
        return impossible.stream().toArray();
    }

    public BigInteger worth(Request request) {
        return worths[request.first()];
    }

    /** The number of the request's stops if a plan may serve it and may leave it out; else 0. */
    public int freeStops(Request request) {
        return request.optional() && !impossible.get(request.first()) ? request.size() : 0;
    }

    /** The number of stops that are not proven impossible. */
    public int possibleStops() {
        ProblemData data = problem.data();
        return data.customers()
                - impossible.stream().map(stop -> data.request(stop).size()).sum();
    }

    /** The number of stops in each unit of worth, if that is the same for all that may be left out; else 0. */
    public int stopsPerWorth() {
        return IntStream.of(1, 2)
                .filter(stops -> problem.data().requests().stream()
                        .allMatch(request -> worth(request)
                                .multiply(BigInteger.valueOf(stops))
                                .equals(BigInteger.valueOf(freeStops(request)))))
                .findFirst()
                .orElse(0);
    }

    /** The ranked requests that the plan leaves out. */
    public List<Request> leftOut(Plan plan) {
        BitSet served = new BitSet();
        for (int index = 0; index < plan.routeCount(); index++) {
            Arrays.stream(plan.route(index)).forEach(served::set);
        }
        return ranked.stream().filter(request -> !served.get(request.first())).toList();
    }

    /** The worth of what the plan leaves out. */
    public BigInteger loss(Plan plan) {
        return leftOut(plan).stream().map(this::worth).reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** The first stops of the requests that each plan with no more than this loss serves. */
    public int[] servedWithin(BigInteger loss) {
        return ranked.stream()
                .filter(request -> worth(request).compareTo(loss) > 0)
                .mapToInt(Request::first)
                .toArray();
    }
}

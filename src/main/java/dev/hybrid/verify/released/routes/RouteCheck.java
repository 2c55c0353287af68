package dev.hybrid.verify.released.routes;

import static dev.hybrid.verify.core.InvalidCertificate.require;

import dev.hybrid.model.Criterion;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.result.Certificate;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.LabelLayer;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.ServedSet;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Replays the route bound. A plan is <em>wanted</em> if it costs less than the claim. A plan's scaled cost is at least
 * the sum of all multipliers plus, for each vehicle, its route's cost less that route's multipliers. The argument in
 * full is in docs/released-certificates.md.
 */
public final class RouteCheck {
    private static final int BYTES_PER_PREFIX = 250;

    /** The start of a real route. {@code earned} is the sum of its multipliers. */
    private record Prefix(
            @Nullable Prefix before, int stop, long cost, long earned, long start, long length, long load) {
        /** The route that has reached its end with this. */
        CoverCheck.Route route() {
            Deque<Integer> stops = new ArrayDeque<>();
            BitSet customers = new BitSet();
            for (Prefix prefix = before; prefix != null && prefix.stop != 0; prefix = prefix.before) {
                stops.push(prefix.stop);
                customers.set(prefix.stop);
            }
            return new CoverCheck.Route(
                    customers, stops.stream().mapToInt(Integer::intValue).toArray(), cost);
        }
    }

    private final ProblemData problem;
    private final RelaxedCosts costs;
    private final Certificate.Routes certificate;
    private final ReplayLimits limits;
    private final long claim;
    private final long scale;
    private final CompletionLabels endings;

    /** No plan's scaled cost is below this. */
    private final long value;

    public RouteCheck(ProblemData problem, Certificate.Routes certificate, long claim, ReplayLimits limits)
            throws InvalidCertificate, UnfinishedReplay {
        require(!problem.objective().isBottleneck(), "it is for objectives that add up over routes");
        require(certificate.scale() >= 1, "its scale is not positive");
        this.problem = problem;
        this.certificate = certificate;
        this.limits = limits;
        costs = new RelaxedCosts(problem);
        this.claim = Math.min(claim, costs.ceiling() + 1);
        scale = certificate.scale();
        long paid = costs.paid(certificate.round().multipliers());
        endings = new CompletionLabels(costs, certificate, limits);
        value = Math.addExact(paid, Math.multiplyExact(costs.vehicles(), endings.least()));
    }

    /** Returns a cost that no plan is below. */
    public long bound() throws InvalidCertificate, UnfinishedReplay {
        long step = costs.step();
        long bound = Math.multiplyExact(step, -Math.floorDiv(Math.negateExact(value), Math.multiplyExact(step, scale)));
        if (bound < claim && !certificate.tree().isEmpty()) {
            bound = Math.max(bound, new CoverCheck(costs, certificate, claim, limits).least(routes()));
        }
        return bound > costs.ceiling() ? ProblemData.UNLIMITED : bound;
    }

    /** For each route of a wanted plan, a route with the same customers that costs no more. */
    private List<CoverCheck.Route> routes() throws UnfinishedReplay {
        // The other vehicles' routes add at least the least each.
        long limit = Math.addExact(Math.subtractExact(CoverCheck.limit(costs, scale, claim), value), endings.least());
        List<CoverCheck.Route> routes = new ArrayList<>();
        LabelLayer<Prefix> layer = new LabelLayer<>(this::beats);
        layer.add(ServedSet.NOBODY, new Prefix(null, 0, 0, 0, 0, 0, 0));
        for (long states = 0; layer.size() > 0; states += layer.size()) {
            // Each label keeps those before it alive.
            double held = (double) states;
            LabelLayer<Prefix> ended = new LabelLayer<>((one, other) -> one.cost <= other.cost);
            layer = layer.next(
                    (served, prefix, longer) -> {
                        limits.reserve(BYTES_PER_PREFIX * (held + longer.size()));
                        extend(served, prefix, limit, longer);
                        Prefix whole = served.last() == 0 ? null : then(prefix, problem.end());
                        if (whole != null && reduced(whole.cost, whole.earned) < limit) {
                            ended.add(new ServedSet(served.set(), 0, served.hash()), whole);
                        }
                    },
                    limits,
                    BYTES_PER_PREFIX);
            ended.labels().forEach(whole -> routes.add(whole.route()));
        }
        return routes;
    }

    private void extend(ServedSet served, Prefix prefix, long limit, LabelLayer<Prefix> longer) {
        for (int to = served.set().nextClearBit(1);
                to < problem.end();
                to = served.set().nextClearBit(to + 1)) {
            Prefix next = then(prefix, to);
            if (next == null) {
                continue;
            }
            // An ending counts the waiting and the multiplier of its first stop.
            long spent = reduced(next.cost - costs.rate(to) * next.start, prefix.earned);
            if (endings.canEndBelow(
                    Math.subtractExact(limit, spent), to, next.start, served.set(), prefix.load, next.length)) {
                longer.add(served.then(to), next);
            }
        }
    }

    /** The start after one more leg, or null if that breaks a limit. */
    private @Nullable Prefix then(Prefix prefix, int to) {
        long leg = endings.leg(prefix.stop, to);
        long load = prefix.load + problem.demand(to);
        if (prefix.start + leg > problem.close(to)
                || prefix.length + leg > problem.maxLength()
                || load > problem.capacity()) {
            return null;
        }
        long start = Math.max(prefix.start + leg, problem.open(to));
        long earned = to == problem.end()
                ? prefix.earned
                : Math.addExact(prefix.earned, certificate.round().multipliers()[to]);
        return new Prefix(
                prefix,
                to,
                prefix.cost + costs.ofLeg(prefix.stop, to) + costs.rate(to) * start,
                earned,
                start,
                prefix.length + leg,
                load);
    }

    private boolean beats(Prefix one, Prefix other) {
        boolean timeless = !problem.has(Feature.WINDOWS) && problem.objective() != Criterion.LATENCY;
        return one.cost <= other.cost
                && (timeless || one.start <= other.start)
                && (!problem.has(Feature.LENGTH_LIMIT) || one.length <= other.length);
    }

    private long reduced(long cost, long earned) {
        return Math.subtractExact(Math.multiplyExact(scale, cost), earned);
    }
}

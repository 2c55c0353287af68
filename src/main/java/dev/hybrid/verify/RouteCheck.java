package dev.hybrid.verify;

import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Replays the route bound. A plan is <em>wanted</em> if it costs less than the claim. A plan's scaled cost is at least
 * the sum of all multipliers plus, for each vehicle, its route's cost less that route's multipliers. The argument in
 * full is in docs/certificates.md.
 */
final class RouteCheck {
    private static final int BYTES_PER_PREFIX = 250;

    /** The start of a real route. {@code earned} is the sum of its multipliers. */
    private record Prefix(
            @Nullable Prefix before, int stop, long cost, long earned, long start, long length, long load) {
        int[] stops() {
            Deque<Integer> stops = new ArrayDeque<>();
            for (Prefix prefix = this; prefix.before != null; prefix = prefix.before) {
                stops.push(prefix.stop);
            }
            return stops.stream().mapToInt(Integer::intValue).toArray();
        }
    }

    private final Problem problem;
    private final Charges charges;
    private final Certificate.Routes certificate;
    private final Effort effort;
    private final long claim;
    private final long scale;
    private final Endings endings;

    /** No plan's scaled cost is below this. */
    private final long value;

    RouteCheck(Problem problem, Certificate.Routes certificate, long claim, Effort effort)
            throws Replay.Invalid, Replay.Unfinished {
        Replay.require(!problem.objective().isBottleneck(), "it is for objectives that add up over routes");
        Replay.require(certificate.scale() >= 1, "its scale is not positive");
        this.problem = problem;
        this.certificate = certificate;
        this.effort = effort;
        charges = new Charges(problem);
        this.claim = Math.min(claim, charges.ceiling() + 1);
        scale = certificate.scale();
        long paid = charges.paid(certificate.round().multipliers());
        endings = new Endings(charges, certificate, effort);
        value = Math.addExact(paid, Math.multiplyExact(charges.vehicles(), endings.least()));
    }

    /** Returns a cost that no plan is below. */
    long bound() throws Replay.Invalid, Replay.Unfinished {
        long step = charges.step();
        long bound = Math.multiplyExact(step, -Math.floorDiv(Math.negateExact(value), Math.multiplyExact(step, scale)));
        if (bound < claim && !certificate.tree().isEmpty()) {
            bound = Math.max(bound, new CoverCheck(charges, certificate, claim, effort).least(routes()));
        }
        return bound > charges.ceiling() ? Problem.UNLIMITED : bound;
    }

    /** For each route of a wanted plan, a route with the same customers that costs no more. */
    List<CoverCheck.Route> routes() throws Replay.Unfinished {
        // The other vehicles' routes add at least the least each.
        long limit = Math.addExact(Math.subtractExact(CoverCheck.limit(charges, scale, claim), value), endings.least());
        List<CoverCheck.Route> routes = new ArrayList<>();
        Map<Served, List<Prefix>> layer = Map.of(Served.NOBODY, List.of(new Prefix(null, 0, 0, 0, 0, 0, 0)));
        for (long states = 0; !layer.isEmpty(); states += layer.size()) {
            Map<Served, List<Prefix>> longer = new HashMap<>();
            Map<Served, Prefix> ended = new HashMap<>();
            for (Map.Entry<Served, List<Prefix>> entry : layer.entrySet()) {
                effort.check();
                effort.reserve((double) BYTES_PER_PREFIX * (double) (states + longer.size()));
                Served served = entry.getKey();
                for (Prefix prefix : entry.getValue()) {
                    extend(served, prefix, limit, longer);
                    Prefix whole = served.last() == 0 ? null : then(prefix, problem.end());
                    if (whole != null && reduced(whole.cost, whole.earned) < limit) {
                        ended.merge(
                                new Served(served.set(), 0, served.hash()),
                                whole,
                                (one, other) -> one.cost <= other.cost ? one : other);
                    }
                }
            }
            ended.forEach((served, whole) -> routes.add(new CoverCheck.Route(
                    served.set(), Objects.requireNonNull(whole.before).stops(), whole.cost)));
            layer = longer;
        }
        return routes;
    }

    private void extend(Served served, Prefix prefix, long limit, Map<Served, List<Prefix>> longer) {
        for (int to = served.set().nextClearBit(1);
                to < problem.end();
                to = served.set().nextClearBit(to + 1)) {
            Prefix next = then(prefix, to);
            if (next == null) {
                continue;
            }
            // An ending counts the waiting and the multiplier of its first stop.
            long spent = reduced(next.cost - charges.rate(to) * next.start, prefix.earned);
            if (endings.canEndBelow(
                    Math.subtractExact(limit, spent), to, next.start, served.set(), prefix.load, next.length)) {
                List<Prefix> rivals = longer.computeIfAbsent(served.then(to), key -> new ArrayList<>(1));
                if (rivals.stream().noneMatch(rival -> beats(rival, next))) {
                    rivals.removeIf(rival -> beats(next, rival));
                    rivals.add(next);
                }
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
                prefix.cost + charges.ofLeg(prefix.stop, to) + charges.rate(to) * start,
                earned,
                start,
                prefix.length + leg,
                load);
    }

    private boolean beats(Prefix one, Prefix other) {
        boolean timeless = !problem.hasWindows() && problem.objective() != Objective.LATENCY;
        return one.cost <= other.cost
                && (timeless || one.start <= other.start)
                && (!problem.limitsLength() || one.length <= other.length);
    }

    private long reduced(long cost, long earned) {
        return Math.subtractExact(Math.multiplyExact(scale, cost), earned);
    }
}

package dev.hybrid.verify.windows;

import static dev.hybrid.verify.core.InvalidCertificate.require;

import dev.hybrid.model.Criterion;
import dev.hybrid.model.ProblemData;
import dev.hybrid.result.Certificate;
import dev.hybrid.verify.core.GraphCheck;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.ServedSet;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Replays a certificate for one vehicle under time windows. A route is <em>wanted</em> if it is feasible and costs less
 * than the claim. Every step keeps all wanted routes, so if none is left the claim holds.
 */
public final class WindowCheck {
    private static final long NONE = ProblemData.UNLIMITED;

    private final ProblemData problem;
    private final Criterion objective;
    private final Certificate.Windows certificate;
    private final long claim;
    private final ReplayLimits limits;
    private final long service;

    /** The stops with the due times that a wanted route meets. */
    private final TsptwInstance instance;

    /** A wanted route's legs add up to no more. */
    private final long longest;

    /** No wanted route can leave later, or end sooner. */
    private long lastDeparture;

    private long firstEnd;
    private @Nullable GraphCheck rounds;
    private @Nullable TimeExpandedGraph graph;

    public WindowCheck(ProblemData problem, Certificate.Windows certificate, long claim, ReplayLimits limits)
            throws InvalidCertificate, UnfinishedReplay {
        require(problem.visitsAllInOneRoute(), "it is for one vehicle that serves every stop");
        this.problem = problem;
        this.certificate = certificate;
        this.claim = Math.max(-NONE / 2, claim);
        this.limits = limits;
        objective = problem.objective();
        service = IntStream.range(1, problem.end()).mapToLong(problem::service).sum();
        instance = TsptwInstance.of(problem, limits);
        // No vehicle gains by leaving after the last opening, so none needs to be anywhere after the horizon.
        long margin = objective == Criterion.SLACK ? Math.max(0, 1 - this.claim) : 0;
        Arrays.setAll(instance.due(), stop -> Math.min(problem.horizon(), problem.close(stop) - margin));
        if (objective == Criterion.MAKESPAN) {
            instance.due()[problem.end()] = Math.min(instance.due()[problem.end()], this.claim - 1);
        }
        long allowed = objective == Criterion.COST
                ? this.claim - 1 + service
                : objective == Criterion.DURATION ? this.claim - 1 : NONE;
        longest = Math.max(-1, Math.min(Math.min(allowed, problem.maxLength()), instance.due()[problem.end()]));
        lastDeparture = objective == Criterion.DURATION ? problem.horizon() : 0;
    }

    /** Returns a cost that no plan is below, at most the claim. */
    public long bound() throws InvalidCertificate, UnfinishedReplay {
        for (Certificate.Sweep sweep : certificate.sweeps()) {
            if (!isEmpty(sweep)) {
                return -NONE;
            }
            if (sweep.leaveFrom() == 0 && sweep.endBy() == NONE) {
                return claim;
            }
            firstEnd = sweep.leaveFrom() == 0 ? Math.max(firstEnd, sweep.endBy() + 1) : firstEnd;
            lastDeparture = sweep.endBy() == NONE ? Math.min(lastDeparture, sweep.leaveFrom() - 1) : lastDeparture;
        }
        long length = certificate.rounds().isEmpty() ? 0 : leastLength();
        long bound = switch (objective) {
            case COST -> length - service;
            case MAKESPAN, DURATION -> Math.max(length, firstEnd - lastDeparture);
            default -> -NONE;
        };
        if (length > longest || bound >= claim) {
            return claim;
        }
        return certificate.closing() ? close() : bound;
    }

    private boolean isEmpty(Certificate.Sweep sweep) throws InvalidCertificate, UnfinishedReplay {
        int[] customers = sweep.customers().length > 0
                ? sweep.customers()
                : IntStream.range(1, problem.end()).toArray();
        require(
                Arrays.stream(customers)
                                .filter(stop -> stop >= 1 && stop < problem.end())
                                .distinct()
                                .count()
                        == customers.length,
                "a sweep's customers are not distinct customers");
        require(
                sweep.leaveFrom() >= 0 && sweep.leaveFrom() < NONE / 2 && sweep.endBy() >= 0 && sweep.endBy() <= NONE,
                "a sweep's times are out of range");
        TsptwInstance part = instance.between(sweep.leaveFrom(), sweep.endBy()).select(customers, sweep.backward());
        return new SweepCheck(part, limits).isEmpty();
    }

    /** The path bound on the sum of a wanted route's legs. */
    private long leastLength() throws InvalidCertificate, UnfinishedReplay {
        long scale = certificate.scale();
        graph = new TimeExpandedGraph(instance, certificate.grain(), scale, limits);
        require(problem.horizon() <= GraphCheck.RANGE / scale, "its scale would overflow");
        GraphCheck check = new GraphCheck(graph, problem.end(), limits);
        rounds = check;
        long length = 0;
        for (Certificate.Round round : certificate.rounds()) {
            length = Math.max(length, -Math.floorDiv(-check.label(round), scale));
            if (length > longest) {
                break;
            }
            check.deleteArcs(longest * scale + 1);
        }
        return length;
    }

    /** Goes through all wanted routes, and returns the least cost among them or else the claim. */
    private long close() throws UnfinishedReplay {
        boolean free = objective == Criterion.DURATION;
        TsptwInstance narrowed = free ? instance.between(firstEnd - claim + 1, lastDeparture + claim - 1) : instance;
        TsptwInstance whole = narrowed.select(IntStream.range(1, problem.end()).toArray(), false);
        int[] nodes = new int[problem.end() + 1];
        IntStream.range(0, nodes.length).forEach(node -> nodes[whole.stop()[node]] = node);
        long leave = whole.open()[0];
        long unpaid = rounds == null ? 0 : rounds.paid();
        Start first = new Start(leave, 0, 0, free ? lastDeparture : 0, 0, unpaid, DelayScenarios.NONE);
        SweepCheck.Step<Start> step = (label, served, node, start) -> then(whole, nodes, label, served, node, start);
        long least = claim;
        for (Start route : new SweepCheck(whole, limits).run(first, Start::time, step, this::beats)) {
            least = Math.min(
                    least,
                    switch (objective) {
                        case LATENCY -> route.latency;
                        case COST -> route.length - service;
                        case MAKESPAN -> route.time;
                        case DURATION -> route.duration();
                        case SLACK, PRIZE -> -NONE;
                    });
        }
        return least;
    }

    /**
     * The start of a route, with all that its cost or its feasibility depends on.
     *
     * @param leave the vehicle can leave as late as this
     * @param place where its path stands in the rounds' graph
     * @param unpaid the multipliers of those that it has not served
     */
    record Start(long time, long length, long latency, long leave, int place, long unpaid, DelayScenarios delays) {
        long duration() {
            return Math.max(length, time - leave);
        }
    }

    private @Nullable Start then(
            TsptwInstance whole, int[] nodes, Start before, ServedSet served, int node, long start) {
        int to = whole.stop()[node];
        long length = before.length + whole.leg()[served.last()][node];
        long latency = objective == Criterion.LATENCY ? before.latency + problem.weight(to) * start : 0;
        long leave = objective == Criterion.DURATION ? Math.min(before.leave, whole.due()[node] - length) : 0;
        DelayScenarios delays = before.delays.then(problem, whole.stop()[served.last()], before.time, to, start);
        if (delays == null
                || length > longest
                || (objective == Criterion.LATENCY && latency >= claim)
                || (objective == Criterion.DURATION && start - leave >= claim)) {
            return null;
        }
        if (rounds == null || graph == null || to == problem.end()) {
            return new Start(start, length, latency, leave, before.place, before.unpaid, delays);
        }
        if (!rounds.heads(before.place).get(to)) {
            return null;
        }
        long room = Math.min(longest - length, whole.due()[whole.end()] - start);
        room = objective == Criterion.DURATION ? Math.min(room, claim - 1 - (start - leave)) : room;
        long unpaid = before.unpaid - rounds.multiplier(to);
        int place = graph.next(before.place, to);
        return rounds.canEndBelow(place, stop -> served.set().get(nodes[stop]), room * certificate.scale() + 1 - unpaid)
                ? new Start(start, length, latency, leave, place, unpaid, delays)
                : null;
    }

    boolean beats(Start one, Start other) {
        boolean measured = objective == Criterion.COST || problem.maxLength() < NONE;
        return one.time <= other.time
                && one.latency <= other.latency
                && (!measured || one.length <= other.length)
                && (objective != Criterion.DURATION || (one.leave >= other.leave && one.duration() <= other.duration()))
                && one.delays.areCoveredBy(other.delays, other.time);
    }
}

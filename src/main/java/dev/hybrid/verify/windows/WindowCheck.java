package dev.hybrid.verify.windows;

import static dev.hybrid.verify.core.InvalidCertificate.require;

import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import dev.hybrid.verify.core.GraphCheck;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.ServedSet;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Replays a certificate for one vehicle under time windows. A route is <em>wanted</em> if it is feasible and costs less
 * than the claim. Every step keeps all wanted routes, so if none is left the claim holds.
 */
public final class WindowCheck {
    private static final long NONE = Problem.UNLIMITED;

    private final Problem problem;
    private final Objective objective;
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

    public WindowCheck(Problem problem, Certificate.Windows certificate, long claim, ReplayLimits limits)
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
        long margin = objective == Objective.SLACK ? Math.max(0, 1 - this.claim) : 0;
        Arrays.setAll(instance.due(), stop -> Math.min(problem.horizon(), problem.close(stop) - margin));
        if (objective == Objective.MAKESPAN) {
            instance.due()[problem.end()] = Math.min(instance.due()[problem.end()], this.claim - 1);
        }
        long allowed = objective == Objective.COST
                ? this.claim - 1 + service
                : objective == Objective.DURATION ? this.claim - 1 : NONE;
        longest = Math.max(-1, Math.min(Math.min(allowed, problem.maxLength()), instance.due()[problem.end()]));
        lastDeparture = objective == Objective.DURATION ? problem.horizon() : 0;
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
        return new SweepCheck<SweepCheck.Time>(part, limits)
                .run(new SweepCheck.Time(part.open()[0]))
                .isEmpty();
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
        boolean free = objective == Objective.DURATION;
        TsptwInstance narrowed = free ? instance.between(firstEnd - claim + 1, lastDeparture + claim - 1) : instance;
        TsptwInstance whole = narrowed.select(IntStream.range(1, problem.end()).toArray(), false);
        long leave = whole.open()[0];
        long unpaid = rounds == null ? 0 : rounds.paid();
        Start first = new Start(whole, leave, 0, 0, free ? lastDeparture : 0, 0, unpaid, new BitSet(), List.of());
        long least = claim;
        for (Start route : new SweepCheck<Start>(whole, limits).run(first)) {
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

    /** The latest that a start can be with its delays spent since some stop, if {@code spare} of the budget is left. */
    private record Late(long time, long spare) {}

    /** The start of a route, with all that its cost or its feasibility depends on. */
    private final class Start implements SweepCheck.Label<Start> {
        private final TsptwInstance whole;
        private final long time;
        private final long length;
        private final long latency;
        private final long leave;
        private final int place;
        private final long unpaid;
        private final BitSet served;
        private final List<Late> lates;

        /** The vehicle can leave as late as {@code leave}. The path's place and multipliers belong to the rounds. */
        Start(
                TsptwInstance whole,
                long time,
                long length,
                long latency,
                long leave,
                int place,
                long unpaid,
                BitSet served,
                List<Late> lates) {
            this.whole = whole;
            this.time = time;
            this.length = length;
            this.latency = latency;
            this.leave = leave;
            this.place = place;
            this.unpaid = unpaid;
            this.served = served;
            this.lates = lates;
        }

        @Override
        public long time() {
            return time;
        }

        long duration() {
            return Math.max(length, time - leave);
        }

        @Override
        public @Nullable Start then(ServedSet before, int node, long start) {
            int to = whole.stop()[node];
            long leg = whole.leg()[before.last()][node];
            long longer = length + leg;
            long waited = objective == Objective.LATENCY ? latency + problem.weight(to) * start : 0;
            long latest = objective == Objective.DURATION ? Math.min(leave, whole.due()[node] - longer) : 0;
            List<Late> later = delayed(whole.stop()[before.last()], to, start);
            if (later == null
                    || longer > longest
                    || (objective == Objective.LATENCY && waited >= claim)
                    || (objective == Objective.DURATION && start - latest >= claim)) {
                return null;
            }
            if (rounds == null || graph == null || to == problem.end()) {
                return new Start(whole, start, longer, waited, latest, place, unpaid, served, later);
            }

            long room = Math.min(longest - longer, whole.due()[whole.end()] - start);
            room = objective == Objective.DURATION ? Math.min(room, claim - 1 - (start - latest)) : room;
            long left = unpaid - rounds.multiplier(to);
            if (!rounds.heads(place).get(to)
                    || !rounds.canEndBelow(graph.next(place, to), served, room * certificate.scale() + 1 - left)) {
                return null;
            }
            BitSet more = (BitSet) served.clone();
            more.set(to);
            return new Start(whole, start, longer, waited, latest, graph.next(place, to), left, more, later);
        }

        /** The late cases after one more leg, or null if one of them misses the window. */
        private @Nullable List<Late> delayed(int from, int to, long start) {
            if (problem.delayBudget() == 0) {
                return lates;
            }
            List<Late> cases = new ArrayList<>(lates);
            cases.add(new Late(time, problem.delayBudget()));
            List<Late> later = new ArrayList<>();
            for (Late late : cases) {
                long delay = Math.min(late.spare(), problem.delay(from, to));
                Late next = new Late(late.time() + problem.leg(from, to) + delay, late.spare() - delay);
                if (next.time() > problem.close(to)) {
                    return null;
                }
                later.removeIf(other -> covers(next, other));
                if (next.time() > start && later.stream().noneMatch(other -> covers(other, next))) {
                    later.add(next);
                }
            }
            return later;
        }

        private static boolean covers(Late worse, Late other) {
            return worse.time() >= other.time() && worse.time() + worse.spare() >= other.time() + other.spare();
        }

        @Override
        public boolean beats(Start other) {
            boolean measured = objective == Objective.COST || problem.maxLength() < NONE;
            if (time > other.time || latency > other.latency || (measured && length > other.length)) {
                return false;
            }
            if (objective == Objective.DURATION && (leave < other.leave || duration() > other.duration())) {
                return false;
            }
            for (Late late : lates) {
                if (late.time() > other.time && other.lates.stream().noneMatch(worse -> covers(worse, late))) {
                    return false;
                }
            }
            return true;
        }
    }
}

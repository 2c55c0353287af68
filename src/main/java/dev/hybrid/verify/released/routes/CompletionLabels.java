package dev.hybrid.verify.released.routes;

import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.result.Certificate;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.NgSets;
import dev.hybrid.verify.core.QuickestPaths;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Labels the ends of routes backward from the end, as if nobody waited and customers could repeat. For the rest of each
 * real route from some customer on, a label there costs no more, needs no more, and remembers only that rest.
 */
public final class CompletionLabels {
    private static final int BYTES_PER_LABEL = 120;

    /** A time is looked up by this many of its leading bits. */
    private static final int TIME_BITS = 5;

    /**
     * The rest of a route, from the start of service at its first stop.
     *
     * @param cost scaled, less the multipliers, if that service starts at time 0
     * @param rate what each tick of a later start adds
     * @param due the latest start
     */
    private record Label(int stop, long cost, long rate, long load, long length, long due, int count, long memory) {
        boolean beats(Label other) {
            return cost <= other.cost
                    && rate <= other.rate
                    && load <= other.load
                    && length <= other.length
                    && due >= other.due
                    && count <= other.count
                    && (memory & ~other.memory) == 0;
        }

        long costAt(long start) {
            return Math.addExact(cost, Math.multiplyExact(rate, start));
        }
    }

    /** All labels of a stop that are below a limit at some time, the cheapest then first. */
    private record Shortlist(long limit, Label[] labels) {}

    private final ProblemData problem;
    private final RelaxedCosts costs;
    private final Certificate.Routes certificate;
    private final QuickestPaths reach;
    private final NgSets ngSets;
    private final long[][] leg;
    private final long[][] charge;
    private final List<List<Label>> fronts = new ArrayList<>();
    private final @Nullable Shortlist[][] shortlists;
    private final long totalRate;
    private final boolean loaded;
    private final boolean measured;

    /** Whether labels count their stops. Some quantity must grow at each, or the labelling might not end. */
    private final boolean counted;

    private long least;

    public CompletionLabels(RelaxedCosts costs, Certificate.Routes certificate, ReplayLimits limits)
            throws InvalidCertificate, UnfinishedReplay {
        this.costs = costs;
        this.certificate = certificate;
        problem = costs.problem();
        int end = problem.end();
        limits.reserve(32.0 * end * end);
        reach = new QuickestPaths(problem, limits);
        ngSets = new NgSets(end);
        for (int[] cycle : certificate.round().cycles()) {
            ngSets.add(cycle);
        }
        leg = new long[end + 1][end];
        charge = new long[end + 1][end];
        for (int to = 0; to <= end; to++) {
            fronts.add(new ArrayList<>());
            for (int from = 0; from < end; from++) {
                leg[to][from] = problem.leg(from, to);
                charge[to][from] = Math.multiplyExact(certificate.scale(), costs.ofLeg(from, to));
            }
        }
        shortlists = new Shortlist[end][Long.SIZE << TIME_BITS];
        totalRate = Math.multiplyExact(
                certificate.scale(),
                IntStream.rangeClosed(1, end).mapToLong(costs::rate).sum());
        loaded = certificate.limits() && problem.has(Feature.CAPACITY);
        measured = certificate.limits() && problem.has(Feature.LENGTH_LIMIT);
        counted = !all(stop -> costs.rate(stop) > 0)
                && !(loaded && all(stop -> problem.demand(stop) > 0))
                && !((measured || problem.has(Feature.WINDOWS))
                        && all(stop -> IntStream.range(1, end).allMatch(from -> from == stop || leg[stop][from] > 0)));
        label(limits);
    }

    private boolean all(IntPredicate test) {
        return IntStream.range(1, problem.end()).allMatch(test);
    }

    /** No route's scaled cost less its multipliers is below this, which is at most 0: a vehicle may stay home. */
    long least() {
        return least;
    }

    long leg(int from, int to) {
        return leg[to][from];
    }

    private void label(ReplayLimits limits) throws UnfinishedReplay {
        int end = problem.end();
        // Any order is right. In this one, few labels are extended and then beaten.
        Queue<Label> queue = new PriorityQueue<>(Comparator.comparingLong((Label label) -> -label.due)
                .thenComparingLong(Label::rate)
                .thenComparingLong(Label::load)
                .thenComparingLong(Label::length)
                .thenComparingInt(Label::count));
        Label last = new Label(
                end,
                0,
                certificate.scale() * costs.rate(end),
                0,
                0,
                Math.min(problem.horizon(), problem.close(end)),
                0,
                0);
        long made = 0;
        for (Label label = last; label != null; label = queue.poll()) {
            limits.check();
            limits.reserve((double) BYTES_PER_LABEL * made);
            if (label.stop != end && !holds(label)) {
                continue;
            }
            int to = label.stop;
            if (to != end && leg[to][0] <= label.due && label.length + leg[to][0] <= problem.maxLength()) {
                least = Math.min(least, Math.addExact(label.costAt(leg[to][0]), charge[to][0]));
            }
            for (int from = 1; from < end; from++) {
                Label longer = from == to || ngSets.remembers(label.memory, to, from) ? null : before(label, from);
                if (longer != null && keep(longer)) {
                    queue.add(longer);
                    made++;
                }
            }
        }
    }

    private @Nullable Label before(Label label, int from) {
        long time = leg[label.stop][from];
        long due = problem.has(Feature.WINDOWS) ? Math.min(problem.close(from), label.due - time) : label.due;
        long rate = label.rate + certificate.scale() * costs.rate(from);
        long load = loaded ? label.load + problem.demand(from) : 0;
        long length = measured ? label.length + time : 0;
        int count = counted ? label.count + 1 : 0;
        if (due < reach.start(from)
                || rate > totalRate
                || load > problem.capacity()
                || length + reach.out(from) > problem.maxLength()
                || count > problem.customers()) {
            return null;
        }
        long cost = Math.subtractExact(
                Math.addExact(label.costAt(time), charge[label.stop][from]),
                certificate.round().multipliers()[from]);
        return new Label(from, cost, rate, load, length, due, count, ngSets.pass(label.memory, label.stop, from));
    }

    /** Adds the label unless another beats it, and drops those that it beats. Fronts are ordered by cost. */
    private boolean keep(Label label) {
        List<Label> front = fronts.get(label.stop);
        int place = placeAfter(front, label.cost);
        for (int at = place - 1; at >= 0; at--) {
            if (front.get(at).beats(label)) {
                return false;
            }
        }
        front.subList(place, front.size()).removeIf(label::beats);
        front.add(place, label);
        return true;
    }

    private boolean holds(Label label) {
        List<Label> front = fronts.get(label.stop);
        for (int at = placeAfter(front, label.cost) - 1; at >= 0 && front.get(at).cost == label.cost; at--) {
            if (front.get(at).equals(label)) {
                return true;
            }
        }
        return false;
    }

    private static int placeAfter(List<Label> front, long cost) {
        int low = 0;
        for (int high = front.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (front.get(middle).cost <= cost) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /**
     * False only if no real route can go on below the limit, when it starts service at the stop at this time, after
     * serving these others with this load and length.
     */
    public boolean canEndBelow(long limit, int stop, long start, BitSet served, long load, long length) {
        int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(start) - TIME_BITS);
        long sooner = start >> shift << shift;
        int slot = (shift << TIME_BITS) + (int) (start >> shift);
        Shortlist list = shortlists[stop][slot];
        if (list == null || list.limit < limit) {
            long wider = list == null ? limit : Math.addExact(limit, Math.subtractExact(limit, list.limit));
            list = new Shortlist(
                    wider,
                    fronts.get(stop).stream()
                            .filter(label -> label.due >= sooner && label.costAt(sooner) < wider)
                            .sorted(Comparator.comparingLong(label -> label.costAt(sooner)))
                            .toArray(Label[]::new));
            shortlists[stop][slot] = list;
        }
        for (Label label : list.labels) {
            if (label.costAt(sooner) >= limit) {
                break;
            }
            if (label.costAt(start) < limit
                    && start <= label.due
                    && load + label.load <= problem.capacity()
                    && length + label.length <= problem.maxLength()
                    && !ngSets.remembersAny(label.memory, stop, served)) {
                return true;
            }
        }
        return false;
    }
}

package dev.hybrid.exact.routes;

import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/** Finds the cheapest relaxed routes under some multipliers, by labelling backward from the end. */
final class Labelling {
    private static final int BYTES_PER_LABEL = 130;
    /** The candidates for new columns are this many for each first stop. */
    private static final int ROUTES_PER_STOP = 6;
    /** So many new columns may have a customer in common. Similar ones would teach the master little. */
    private static final int ROUTES_PER_CUSTOMER = 8;

    /** How hard to look. Only the last finds the cheapest route for certain. */
    enum Depth {
        GLANCE(8),
        LOOK(24),
        FULL(Integer.MAX_VALUE);

        private final int neighbours;

        Depth(int neighbours) {
            this.neighbours = neighbours;
        }
    }

    final ArcTables roads;
    final long[] multipliers;
    final boolean limits;
    /** The labels of each customer that none beats, the cheapest first. */
    final List<List<Label>> fronts = new ArrayList<>();

    private final Problem problem;
    private final Depth depth;
    private final boolean loaded;
    private final boolean measured;
    private final boolean counted;
    private final boolean timed;
    /** The bits of the memory that take part in comparing labels. */
    private final long recalled;

    private final Queue<Label> queue = new PriorityQueue<>();
    private long least;

    Labelling(ArcTables roads, long[] multipliers, boolean limits, Depth depth) {
        this.roads = roads;
        this.multipliers = multipliers;
        this.limits = limits;
        this.depth = depth;
        problem = roads.tariff.problem;
        loaded = limits && problem.exceedsCapacity();
        measured = limits && problem.limitsLength();
        timed = problem.hasWindows();
        counted = !roads.consumes(loaded, measured || timed);
        recalled = depth == Depth.FULL ? -1 : 0;
        for (int stop = 0; stop < problem.end(); stop++) {
            fronts.add(new ArrayList<>());
        }
    }

    /** Returns the least reduced cost that it found, or 0 for a vehicle that stays home. */
    long run(Lane lane, MemoryLimit room) {
        Label last = new Label(null, problem.end());
        last.rate = roads.rate[last.stop];
        last.due = Math.min(problem.horizon(), problem.close(last.stop));
        long left = room.holds(BYTES_PER_LABEL);
        for (Label label = last; label != null; label = queue.poll()) {
            WorkStopped.unless(lane);
            if (label.beaten) {
                continue;
            }
            least = label.next == null ? least : Math.min(least, closed(label));
            int tries = label.next == null ? Integer.MAX_VALUE : depth.neighbours;
            for (int from : roads.before[label.stop]) {
                if ((depth == Depth.FULL || isWorthServing(from)) && extend(label, from) && --tries == 0) {
                    break;
                }
            }
            if (--left < queue.size()) {
                throw new WorkStopped("its labels filled the memory");
            }
        }
        return least;
    }

    private boolean isWorthServing(int stop) {
        return !problem.isOptional(stop) || multipliers[stop] > -roads.tariff.scale * problem.prize(stop);
    }

    /** The reduced cost of the route that goes from the depot straight to the label. */
    private long closed(Label label) {
        long leg = roads.leg[label.stop][0];
        return leg <= label.due && label.length + leg <= problem.maxLength()
                ? Math.addExact(label.costAt(leg), roads.charge[label.stop][0])
                : Long.MAX_VALUE;
    }

    /** Says whether the customer can come before the label. */
    private boolean extend(Label label, int from) {
        int to = label.stop;
        long leg = roads.leg[to][from];
        Label longer = new Label(label, from);
        longer.due = timed ? Math.min(problem.close(from), label.due - leg) : label.due;
        longer.rate = label.rate + roads.rate[from];
        longer.load = loaded ? label.load + problem.demand(from) : 0;
        longer.length = measured ? label.length + leg : 0;
        longer.count = counted ? label.count + 1 : 0;
        if (longer.due < roads.ways.start(from)
                || longer.load > problem.capacity()
                || longer.length + roads.ways.out(from) > problem.maxLength()
                || longer.rate > roads.totalRate
                || longer.count > problem.customers()
                || (label.next != null && (label.memory & roads.memories.barrier(to, from)) != 0)) {
            return false;
        }
        longer.memory = label.next == null ? 0 : roads.memories.pass(label.memory, to, from);
        longer.cost = Math.addExact(label.costAt(leg), roads.charge[to][from] - multipliers[from]);
        admit(longer);
        return true;
    }

    private void admit(Label label) {
        List<Label> front = fronts.get(label.stop);
        int place = 0;
        for (int high = front.size(); place < high; ) {
            int middle = (place + high) / 2;
            boolean dearer = front.get(middle).cost > label.cost;
            high = dearer ? middle : high;
            place = dearer ? place : middle + 1;
        }
        for (int at = place - 1; at >= 0; at--) {
            if (beats(front.get(at), label)) {
                return;
            }
        }
        front.add(place, label);
        int kept = place + 1;
        for (int at = kept; at < front.size(); at++) {
            Label dearer = front.get(at);
            dearer.beaten = beats(label, dearer);
            if (!dearer.beaten) {
                front.set(kept++, dearer);
            }
        }
        while (front.size() > kept) {
            front.remove(front.size() - 1);
        }
        queue.add(label);
    }

    private boolean beats(Label cheaper, Label dearer) {
        boolean hasty = depth == Depth.GLANCE && (timed || cheaper.rate > 0);
        return hasty
                ? cheaper.due >= dearer.due && cheaper.rate <= dearer.rate
                : (cheaper.memory & ~dearer.memory & recalled) == 0 && cheaper.needsNoMore(dearer);
    }

    /** A varied choice of the routes whose reduced cost is below the threshold. */
    List<Column> routesBelow(long threshold) {
        Comparator<Label> cheapest = Comparator.comparingLong(this::closed);
        List<Label> candidates = fronts.stream()
                .flatMap(front -> front.stream()
                        .filter(label -> closed(label) < threshold)
                        .sorted(cheapest)
                        .limit(ROUTES_PER_STOP))
                .sorted(cheapest)
                .toList();
        int[] uses = new int[problem.end()];
        List<Column> routes = new ArrayList<>();
        for (Label label : candidates) {
            int[] stops = label.stops();
            if (Arrays.stream(stops).map(stop -> uses[stop]).sum() < ROUTES_PER_CUSTOMER * stops.length) {
                Arrays.stream(stops).forEach(stop -> uses[stop]++);
                routes.add(roads.tariff.relaxed(stops));
            }
        }
        return routes;
    }
}

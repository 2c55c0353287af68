package dev.hybrid.exact.routes;

import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lists the real routes whose reduced cost is below a limit, the cheapest one for each set of customers. */
final class RouteEnumeration {
    /** A time is rounded down to this many leading bits to find its table of endings. */
    private static final int TIME_BITS = 5;

    /** The start of a real route. As a key, it stands for its customers and its last stop. */
    private static final class Prefix {
        private final @Nullable Prefix before;
        private final int stop;
        private BitSet served = new BitSet(0);
        private long hash;
        private long cost;
        private long earned;
        private long start;
        private long length;
        private long load;
        /** Another start with the same key. */
        private @Nullable Prefix rival;

        Prefix(@Nullable Prefix before, int stop) {
            this.before = before;
            this.stop = stop;
        }

        int[] stops() {
            int[] stops = new int[served.cardinality()];
            Prefix prefix = this;
            for (int at = stops.length - 1; at >= 0 && prefix != null; at--, prefix = prefix.before) {
                stops[at] = prefix.stop;
            }
            return stops;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Prefix prefix && stop == prefix.stop && served.equals(prefix.served);
        }

        @Override
        public int hashCode() {
            return Long.hashCode(hash) + stop;
        }
    }

    /** The labels of a stop that can matter from some time on, the cheapest at that time first. */
    private record Table(long limit, Label[] labels) {}

    private final Labelling endings;
    private final ArcTables roads;
    private final RouteCosts tariff;
    private final Problem problem;
    private final long limit;
    private final long[] keys;
    private final int[][] known;
    private final @Nullable Table[][] tables;
    private final boolean timeless;

    /** The endings must be those of a full labelling. */
    RouteEnumeration(Labelling endings, long limit) {
        this.endings = endings;
        this.limit = limit;
        roads = endings.roads;
        tariff = roads.tariff;
        problem = tariff.problem;
        keys = new SplittableRandom(0).longs(tariff.end).toArray();
        known = IntStream.range(0, tariff.end).mapToObj(roads.memories::knownAt).toArray(int[][]::new);
        tables = new Table[tariff.end][Long.SIZE << TIME_BITS];
        timeless = !problem.hasWindows() && problem.objective() != Objective.LATENCY;
    }

    /** Null if it takes more than this many starts of routes. */
    @Nullable
    List<Column> run(long most, Lane lane) {
        List<Column> routes = new ArrayList<>();
        Collection<Prefix> layer = List.of(new Prefix(null, 0));
        for (long left = most; !layer.isEmpty(); left -= layer.size()) {
            Map<Prefix, Prefix> longer = new HashMap<>();
            Map<BitSet, Column> ended = new HashMap<>();
            for (Prefix first : layer) {
                WorkStopped.unless(lane);
                if (longer.size() > left) {
                    return null;
                }
                for (Prefix prefix = first; prefix != null; prefix = prefix.rival) {
                    finish(prefix, ended);
                    for (int to = prefix.served.nextClearBit(1);
                            to < tariff.end;
                            to = prefix.served.nextClearBit(to + 1)) {
                        extend(prefix, to, longer);
                    }
                }
            }
            routes.addAll(ended.values());
            layer = longer.values();
        }
        return routes;
    }

    private void finish(Prefix prefix, Map<BitSet, Column> ended) {
        int end = tariff.end;
        long leg = roads.leg[end][prefix.stop];
        if (prefix.stop > 0 && prefix.start + leg <= problem.close(end) && prefix.length + leg <= problem.maxLength()) {
            long cost = prefix.cost
                    + tariff.charge(prefix.stop, end)
                    + tariff.rate(end) * Math.max(prefix.start + leg, problem.open(end));
            if (tariff.scale * cost - prefix.earned < limit) {
                ended.merge(
                        prefix.served,
                        new Column(prefix.stops(), cost),
                        (one, other) -> one.cost() <= other.cost() ? one : other);
            }
        }
    }

    private void extend(Prefix prefix, int to, Map<Prefix, Prefix> longer) {
        long leg = roads.leg[to][prefix.stop];
        long start = Math.max(prefix.start + leg, problem.open(to));
        long spent = tariff.scale * prefix.cost + roads.charge[to][prefix.stop] - prefix.earned;
        if (prefix.start + leg > problem.close(to)
                || prefix.load + problem.demand(to) > problem.capacity()
                || !canEnd(prefix, to, start, Math.subtractExact(limit, spent))) {
            return;
        }
        Prefix next = new Prefix(prefix, to);
        next.served = (BitSet) prefix.served.clone();
        next.served.set(to);
        next.hash = prefix.hash ^ keys[to];
        next.cost = prefix.cost + tariff.charge(prefix.stop, to) + tariff.rate(to) * start;
        next.earned = prefix.earned + endings.multipliers[to];
        next.start = start;
        next.length = prefix.length + leg;
        next.load = prefix.load + problem.demand(to);
        Prefix last = next;
        for (Prefix rival = longer.get(next); rival != null; rival = rival.rival) {
            if (beats(rival, next)) {
                return;
            }
        }
        for (Prefix rival = longer.put(next, next); rival != null; rival = rival.rival) {
            if (!beats(next, rival)) {
                last.rival = rival;
                last = rival;
            }
        }
        last.rival = null;
    }

    private boolean beats(Prefix one, Prefix other) {
        return one.cost <= other.cost
                && (one.start <= other.start || timeless)
                && (one.length <= other.length || !problem.limitsLength());
    }

    /** Whether some relaxed ending from this next stop costs less than what is left. */
    private boolean canEnd(Prefix prefix, int to, long start, long left) {
        int shift = Math.max(0, Long.SIZE - TIME_BITS - Long.numberOfLeadingZeros(start));
        long rounded = start >> shift << shift;
        int slot = (int) (start >> shift) + (shift << TIME_BITS);
        Table table = tables[to][slot];
        if (table == null || table.limit < left) {
            table = table(to, rounded, table == null ? left : Math.addExact(left, left - table.limit));
            tables[to][slot] = table;
        }
        if (table.labels.length == 0 || table.labels[0].costAt(rounded) >= left) {
            return false;
        }
        long served = 0;
        for (int customer : known[to]) {
            served |= prefix.served.get(customer) ? roads.memories.bit(customer) : 0;
        }
        long room = problem.capacity() - prefix.load;
        long reach = problem.maxLength() - prefix.length - roads.leg[to][prefix.stop];
        for (int at = 0; at < table.labels.length && table.labels[at].costAt(rounded) < left; at++) {
            Label label = table.labels[at];
            if ((label.memory & served) == 0
                    && label.due >= start
                    && label.load <= room
                    && label.length <= reach
                    && label.costAt(start) < left) {
                return true;
            }
        }
        return false;
    }

    private Table table(int stop, long time, long below) {
        List<Label> labels = new ArrayList<>(endings.fronts.get(stop));
        labels.removeIf(label -> label.due < time || label.costAt(time) >= below);
        labels.sort(Comparator.comparingLong(label -> label.costAt(time)));
        return new Table(below, labels.toArray(Label[]::new));
    }
}

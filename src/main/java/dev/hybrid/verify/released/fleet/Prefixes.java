package dev.hybrid.verify.released.fleet;

import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Labels the relaxed routes of one type of vehicle forwards, the earliest first. They may return to a customer that
 * they have forgotten, and suffer no delays.
 */
final class Prefixes {
    private static final int MAX_LABELS = 4_000_000;
    private static final int LABEL_BYTES = 120;

    /** The labels of one stop and memory that can still cover later ones, the cheapest first. */
    private static final class Front {
        private final int memory;
        private final List<Prefix> labels = new ArrayList<>(2);
        private long least = Long.MAX_VALUE;

        Front(int memory) {
            this.memory = memory;
        }
    }

    /** One leg, along which the labels of its first stop are extended in their order, each only when it is due. */
    private static final class Cursor {
        private final List<Prefix> sources;
        private final int to;
        private final boolean resting;
        private int next;
        private @Nullable Prefix head;

        /** The label that covered the last extension, which often covers the next one too. */
        private @Nullable Prefix cover;

        Cursor(List<Prefix> sources, int to, boolean resting) {
            this.sources = sources;
            this.to = to;
            this.resting = resting;
        }
    }

    private final ProblemData problem;
    private final RouteTerms terms;
    private final CustomerPrices prices;
    private final int[][] ngSets;
    private final int[][] bit;
    private final long[] back;
    private final long perDuration;
    private final boolean timed;
    private final boolean loaded;

    /** Whether visits are counted, because time alone does not limit them enough. */
    private final boolean counted;

    private final List<List<Prefix>> labels = new ArrayList<>();
    private final List<List<Front>> fronts = new ArrayList<>();
    private final List<List<Cursor>> cursors = new ArrayList<>();
    private final PriorityQueue<Cursor> queue = new PriorityQueue<>(
            (one, other) -> order(Objects.requireNonNull(one.head), Objects.requireNonNull(other.head)));

    /** The least reduced cost of a whole route. */
    private OptionalLong least = OptionalLong.empty();

    Prefixes(RouteTerms terms, CustomerPrices prices, int[][] ngSets, long[] back, ReplayLimits limits)
            throws UnfinishedReplay {
        this.terms = terms;
        this.prices = prices;
        this.ngSets = ngSets;
        this.back = back;
        problem = terms.problem;
        perDuration = terms.perDuration() * prices.scale;
        timed = problem.has(Feature.WINDOWS)
                || problem.objective().weighsTime()
                || problem.objective().isBottleneck();
        loaded = IntStream.range(1, problem.end()).mapToLong(problem::demand).sum() > terms.type.capacity();
        long service = IntStream.range(1, problem.end())
                .mapToLong(problem::service)
                .min()
                .orElse(0);
        counted = !timed || service == 0 || (terms.endBy - terms.type.open()) / service > 4L * problem.customers();
        bit = new int[problem.end()][problem.end()];
        for (int stop = 0; stop < problem.end(); stop++) {
            labels.add(new ArrayList<>());
            fronts.add(new ArrayList<>());
            cursors.add(legsFrom(stop));
            for (int slot = 0; stop > 0 && slot < ngSets[stop].length; slot++) {
                bit[stop][ngSets[stop][slot]] = 1 << slot;
            }
        }
        ReleasedType.Rest rest = terms.type.rest();
        labels.get(0).add(leaving(terms.type.open(), rest == null));
        if (rest != null) {
            labels.get(0).add(leaving(Math.max(terms.type.open(), rest.lapse()), true));
        }
        cursors.get(0).forEach(this::advance);
        label(limits);
    }

    private static int order(Prefix one, Prefix other) {
        return one.time != other.time
                ? Long.compare(one.time, other.time)
                : one.count != other.count ? one.count - other.count : Long.compare(one.reduced, other.reduced);
    }

    /** No route has a lower reduced cost; empty if there is no route. */
    OptionalLong least() {
        return least;
    }

    /** Each real start of a route that ends at this customer has one of these that stands for it. */
    List<Prefix> at(int customer) {
        return customer == 0 ? List.of() : labels.get(customer);
    }

    /** The customers that it remembers, as a mask over their numbers. */
    long remembered(Prefix label) {
        long set = 0;
        for (int rest = label.memory; rest != 0; rest &= rest - 1) {
            set |= 1L << ngSets[label.stop][Integer.numberOfTrailingZeros(rest)];
        }
        return set;
    }

    private Prefix leaving(long time, boolean rested) {
        Prefix start = new Prefix(terms.type.start(), null);
        start.time = time;
        start.free = problem.horizon();
        start.rested = rested;
        start.reduced = terms.fixed() * prices.scale;
        return start;
    }

    /** Index 0 stands for the vehicle's start. */
    private List<Cursor> legsFrom(int stop) {
        List<Cursor> legs = new ArrayList<>();
        for (int to = 1; to < problem.end(); to++) {
            if (to != stop && terms.type.serves(to)) {
                legs.add(new Cursor(labels.get(stop), to, false));
                if (terms.type.rest() != null) {
                    legs.add(new Cursor(labels.get(stop), to, true));
                }
            }
        }
        return legs;
    }

    private void label(ReplayLimits limits) throws UnfinishedReplay {
        int kept = 0;
        for (Cursor cursor = queue.poll(); cursor != null; cursor = queue.poll()) {
            Prefix label = Objects.requireNonNull(cursor.head);
            if (!isCovered(label, cursor)) {
                limits.check();
                if (++kept % 4096 == 0) {
                    limits.reserve((double) LABEL_BYTES * kept);
                }
                if (kept > MAX_LABELS) {
                    throw new UnfinishedReplay("it has too many relaxed routes");
                }
                keep(label);
                for (Cursor idle : cursors.get(label.stop)) {
                    if (idle.head == null) {
                        advance(idle);
                    }
                }
                finish(step(label, terms.type.end(), false));
                finish(step(label, terms.type.end(), true));
            }
            advance(cursor);
        }
    }

    /** Queues the cursor with its next extension that is not covered already, if it has one. */
    private void advance(Cursor cursor) {
        cursor.head = null;
        while (cursor.head == null && cursor.next < cursor.sources.size()) {
            Prefix from = cursor.sources.get(cursor.next++);
            boolean allowed = from.before == null
                    || (from.count < problem.customers() && (from.memory & bit[from.stop][cursor.to]) == 0);
            Prefix label = allowed ? step(from, cursor.to, cursor.resting) : null;
            cursor.head = label == null || isCovered(label, cursor) ? null : label;
        }
        if (cursor.head != null) {
            queue.add(cursor);
        }
    }

    private void finish(@Nullable Prefix end) {
        ReleasedType.Rest rest = terms.type.rest();
        if (end != null && (end.rested || rest == null || end.time <= rest.close())) {
            least = OptionalLong.of(Math.min(least.orElse(Long.MAX_VALUE), end.reduced));
        }
    }

    /** One leg on, to a customer or to the end; null if no route can do that. */
    private @Nullable Prefix step(Prefix from, int to, boolean resting) {
        ReleasedType.Rest rest = terms.type.rest();
        long setOut = from.time + problem.service(from.stop);
        boolean overdue = rest != null && !from.rested && setOut > rest.close();
        if (overdue || (resting && (from.rested || !terms.canRestBefore(to)))) {
            return null;
        }
        long travel = terms.travel(from.stop, to);
        long pause = resting && rest != null ? rest.length() : 0;
        long arrival = Math.max(setOut + travel, resting && rest != null ? rest.open() : 0) + pause;
        boolean customer = problem.isCustomer(to);
        long start = customer ? start(to, arrival) : arrival;
        long ahead = customer ? problem.service(to) + back[to] : 0;
        long load = loaded ? from.load + problem.demand(to) : 0;
        if (start + ahead > Math.min(terms.endBy, problem.horizon()) || load > terms.type.capacity()) {
            return null;
        }
        long leg = problem.service(from.stop) + travel;
        long free =
                resting && rest != null ? Math.min(from.free, rest.close() - problem.service(from.stop)) : from.free;
        free = Math.min(free + leg + pause, problem.horizon());
        free = customer ? Math.min(free, terms.close(to, problem.windows(to).length - 1)) : free;
        long spent = leg + pause + Math.max(0, start - free);
        Prefix label = new Prefix(to, from);
        label.count = counted ? from.count + 1 : 0;
        label.rested = from.rested || resting;
        label.time = timed ? start : 0;
        label.free = Math.max(free, start);
        label.duration = terms.limitsDuration() ? from.duration + spent : 0;
        label.load = load;
        label.length = problem.has(Feature.LENGTH_LIMIT) ? from.length + leg : 0;
        if (label.duration + ahead > terms.type.maxDuration() || label.length + ahead > problem.maxLength()) {
            return null;
        }
        long cost = terms.rate() * travel + terms.perDuration() * spent + terms.weight(to) * start;
        if (customer) {
            cost += terms.latePrice(to) * Math.max(0, start - problem.close(to)) - terms.prize(to);
            label.memory = pass(from, to);
        }
        label.reduced = from.reduced + Math.multiplyExact(cost, prices.scale) - (customer ? prices.of(to) : 0);
        if (Math.abs(label.reduced) > ProblemData.UNLIMITED) {
            throw new ArithmeticException();
        }
        return label;
    }

    private long start(int customer, long arrival) {
        long[] windows = problem.windows(customer);
        for (int index = 1; index < windows.length; index += 2) {
            if (arrival <= terms.due(customer, index)) {
                return Math.max(arrival, windows[index - 1]);
            }
        }
        return ProblemData.UNLIMITED;
    }

    private int pass(Prefix from, int to) {
        int memory = from.before == null ? 0 : bit[to][from.stop];
        for (int rest = from.memory; rest != 0; rest &= rest - 1) {
            memory |= bit[to][ngSets[from.stop][Integer.numberOfTrailingZeros(rest)]];
        }
        return memory;
    }

    private boolean isCovered(Prefix label, Cursor cursor) {
        if (cursor.cover != null && covers(cursor.cover, label)) {
            return true;
        }
        for (Front front : fronts.get(label.stop)) {
            if ((front.memory & ~label.memory) == 0 && front.least <= label.reduced) {
                for (Prefix rival : front.labels) {
                    if (rival.reduced > label.reduced) {
                        break;
                    }
                    if (covers(rival, label)) {
                        cursor.cover = rival;
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean covers(Prefix rival, Prefix label) {
        return rival.covers(label, perDuration, terms.limitsDuration())
                && rival.time <= label.time
                && (rival.memory & ~label.memory) == 0;
    }

    /** No label to come is earlier than this one, so those that it covers but for the time are of no more use. */
    private void keep(Prefix label) {
        labels.get(label.stop).add(label);
        Front own = null;
        for (Front front : fronts.get(label.stop)) {
            own = front.memory == label.memory ? front : own;
        }
        if (own == null) {
            own = new Front(label.memory);
            fronts.get(label.stop).add(own);
        }
        own.labels.removeIf(rival -> label.covers(rival, perDuration, terms.limitsDuration()));
        int at = 0;
        while (at < own.labels.size() && own.labels.get(at).reduced < label.reduced) {
            at++;
        }
        own.labels.add(at, label);
        own.least = Math.min(own.least, label.reduced);
    }
}

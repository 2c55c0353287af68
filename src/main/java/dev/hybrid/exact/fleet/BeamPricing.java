package dev.hybrid.exact.fleet;

import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Tariff;
import dev.hybrid.problem.VehicleType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for cheap relaxed routes quickly. Paths are taken the earliest first, and one is dropped if its stop has had
 * enough cheaper ones. No bound rests on this.
 */
final class BeamPricing {
    private static final int COLUMNS = 12;
    private static final int BUCKETS = 40;

    /** A beam of width w goes on to so many of the most promising customers, plus 2 w. */
    private static final int ARCS = 8;

    /** The vehicle could be there as late as {@code free} without a longer duration. */
    private record Path(
            int stop,
            int count,
            long time,
            long free,
            long duration,
            long load,
            long length,
            double reduced,
            int memory,
            boolean rested,
            @Nullable Path before) {}

    /** For each stretch of time or load, and each stop before and after the break, the cheapest paths. */
    private static final class Buckets {
        private final List<Path[][]> cells = new ArrayList<>();

        /** The cheapest paths of the buckets so far. */
        private final Path[][] beams;

        private int now = -1;

        Buckets(Path[][] beams) {
            this.beams = beams;
        }

        /** Where a path that has come this share of the way belongs; null if it is too dear. */
        Path @Nullable [] cell(int state, double progress, double reduced) {
            if (isFull(beams[state], reduced)) {
                return null;
            }
            int index = Math.max(now + 1, (int) (Math.min(progress, 4) * BUCKETS));
            while (cells.size() <= index) {
                cells.add(new Path[beams.length][]);
            }
            Path[][] bucket = cells.get(index);
            bucket[state] = bucket[state] == null ? new Path[beams[state].length] : bucket[state];
            return isFull(bucket[state], reduced) ? null : bucket[state];
        }

        private static boolean isFull(Path[] beam, double reduced) {
            return beam[beam.length - 1] != null && beam[beam.length - 1].reduced <= reduced;
        }
    }

    private final Problem problem;
    private final Tariff tariff;
    private final int index;
    private final VehicleType type;
    private final long[][] travel;
    private final double priced;
    private final long margin;
    private final long endBy;
    private final boolean timed;
    private final boolean loaded;

    /** About the longest that a route takes. */
    private final double span;

    private final int[][] bit;
    private int[][] ngSets = {};
    private double[] prices = {};

    /** Under a claim that only limits routes, none costs anything. */
    BeamPricing(Problem problem, long[][] travel, int index, long claim, boolean costless) {
        this.problem = problem;
        this.travel = travel;
        this.index = index;
        tariff = problem.tariff();
        type = problem.roster().types().get(index);
        priced = costless ? 0 : 1;
        margin = problem.objective() == Objective.SLACK ? Math.min(0, claim - 1) : 0;
        endBy = Math.min(
                problem.horizon(),
                Math.min(type.close() + margin, problem.objective() == Objective.MAKESPAN ? claim - 1 : type.close()));
        timed = problem.hasWindows()
                || problem.objective().weighsTime()
                || problem.objective().isBottleneck();
        loaded = IntStream.range(1, problem.end()).mapToLong(problem::demand).sum() > type.capacity();
        long busy = IntStream.range(1, problem.end())
                .mapToLong(stop -> problem.service(stop)
                        + IntStream.range(0, problem.end())
                                .filter(from -> from != stop)
                                .mapToLong(from -> travel[from][stop])
                                .min()
                                .orElse(0))
                .sum();
        long lastOpening =
                IntStream.range(1, problem.end()).mapToLong(problem::open).max().orElse(0);
        span = Math.max(1, Math.min((double) (endBy - type.open()), (double) lastOpening + 2.0 * (double) busy));
        bit = new int[problem.end()][];
    }

    List<FleetColumn> cheapest(double[] multipliers, int[][] sets, int width, BooleanSupplier proceed) {
        prices = multipliers;
        for (int stop = 0; stop < problem.end() && !Arrays.equals(sets, ngSets); stop++) {
            bit[stop] = new int[problem.end()];
            for (int slot = 0; slot < sets[stop].length; slot++) {
                bit[stop][sets[stop][slot]] = 1 << slot;
            }
        }
        ngSets = sets;
        int[][] successors = new int[problem.end()][];
        Path[][] beams = new Path[2 * problem.end()][width];
        Path[] best = new Path[problem.end()];
        Buckets queue = new Buckets(beams);
        VehicleType.Rest rest = type.rest();
        int[] all = IntStream.range(1, problem.end()).filter(type::serves).toArray();
        extend(leaving(type.open(), rest == null), all, queue);
        if (rest != null) {
            extend(leaving(Math.max(type.open(), rest.lapse()), true), all, queue);
        }
        while (++queue.now < queue.cells.size() && proceed.getAsBoolean()) {
            Path[][] bucket = queue.cells.get(queue.now);
            for (int state = 0; state < bucket.length; state++) {
                for (int at = 0; bucket[state] != null && at < width && bucket[state][at] != null; at++) {
                    Path path = bucket[state][at];
                    if (enter(path, beams[state])) {
                        if (successors[path.stop] == null) {
                            successors[path.stop] = successors(path.stop, all, ARCS + 2 * width);
                        }
                        extend(path, successors[path.stop], queue);
                        finish(path, best);
                    }
                }
            }
        }
        return Arrays.stream(best)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparingDouble(Path::reduced))
                .limit(COLUMNS)
                .map(this::column)
                .toList();
    }

    private Path leaving(long time, boolean rested) {
        return new Path(
                type.start(), 0, time, problem.horizon(), 0, 0, 0, priced * (double) type.fixed(), 0, rested, null);
    }

    /** The nearest, where a wait counts a quarter. */
    private int[] successors(int from, int[] all, int most) {
        int[] open = Arrays.stream(all)
                .filter(to ->
                        to != from && start(to, problem.open(from) + problem.service(from) + travel[from][to]) <= endBy)
                .toArray();
        if (open.length <= most) {
            return open;
        }
        long[] keys = new long[open.length];
        for (int at = 0; at < open.length; at++) {
            int to = open[at];
            long wait = Math.max(0, problem.open(to) - problem.close(from) - problem.service(from) - travel[from][to]);
            keys[at] = (long) Float.floatToRawIntBits((float) (travel[from][to] + wait / 4)) << 16 | to;
        }
        Arrays.sort(keys);
        return Arrays.stream(keys, 0, most)
                .mapToInt(key -> (int) (key & 0xffff))
                .toArray();
    }

    private void extend(Path path, int[] successors, Buckets queue) {
        for (int to : successors) {
            if (path.count < problem.customers() && (path.count == 0 || (path.memory & bit[path.stop][to]) == 0)) {
                step(path, to, false, queue);
                if (!path.rested) {
                    step(path, to, true, queue);
                }
            }
        }
    }

    private void finish(Path path, Path[] best) {
        VehicleType.Rest rest = type.rest();
        for (int resting = 0; resting < (path.rested || !type.returns() ? 1 : 2); resting++) {
            Path end = step(path, type.end(), resting == 1, null);
            if (end != null
                    && (end.rested || rest == null || end.time <= rest.close())
                    && (best[path.stop] == null || end.reduced < best[path.stop].reduced)) {
                best[path.stop] = end;
            }
        }
    }

    /** A beam is in the order of reduced cost. */
    private static boolean enter(Path path, Path[] beam) {
        int at = 0;
        for (; at < beam.length && beam[at] != null && beam[at].reduced <= path.reduced; at++) {
            Path rival = beam[at];
            if ((rival.memory & ~path.memory) == 0 && rival.load <= path.load && rival.duration <= path.duration) {
                return false;
            }
        }
        if (at < beam.length) {
            System.arraycopy(beam, at, beam, at + 1, beam.length - at - 1);
            beam[at] = path;
        }
        return at < beam.length;
    }

    /** A path to a customer goes into the queue, if it is cheap enough for that. */
    private @Nullable Path step(Path from, int to, boolean resting, @Nullable Buckets queue) {
        VehicleType.Rest rest = type.rest();
        boolean customer = problem.isCustomer(to);
        long leg = problem.service(from.stop) + travel[from.stop][to];
        if (rest != null && !from.rested && from.time + problem.service(from.stop) > rest.close()) {
            return null;
        }
        long pause = resting && rest != null ? rest.length() : 0;
        long arrival = Math.max(from.time + leg, resting && rest != null ? rest.open() : 0) + pause;
        long start = customer ? start(to, arrival) : arrival;
        long home = customer ? problem.service(to) + travel[to][type.end()] : 0;
        long load = loaded ? from.load + problem.demand(to) : 0;
        if (start + home > endBy || load > type.capacity() || from.length + leg + home > problem.maxLength()) {
            return null;
        }
        long free =
                resting && rest != null ? Math.min(from.free, rest.close() - problem.service(from.stop)) : from.free;
        free = Math.min(
                free + leg + pause,
                customer && tariff.latePrice(to) == Tariff.HARD ? problem.close(to) : Problem.UNLIMITED);
        long spent = leg + pause + Math.max(0, start - free);
        double cost = (double) type.rate() * (double) travel[from.stop][to]
                + (double) tariff.perDuration() * (double) spent
                + (double) tariff.weight(customer ? to : problem.end()) * (double) start;
        if (customer) {
            cost += (double) Math.max(0, tariff.latePrice(to)) * (double) Math.max(0, start - problem.close(to))
                    - (double) tariff.prize(to);
        }
        double reduced = from.reduced + priced * cost - (customer ? prices[to] : 0);
        long duration = type.maxDuration() < Problem.UNLIMITED ? from.duration + spent : 0;
        int state = 2 * to + (from.rested || resting ? 1 : 0);
        double progress =
                timed ? (double) (start - type.open()) / span : loaded ? (double) load / (double) type.capacity() : 0;
        Path[] cell = queue == null ? null : queue.cell(state, progress, reduced);
        if ((queue != null && cell == null) || duration + home > type.maxDuration()) {
            return null;
        }
        int memory = !customer || from.count == 0 ? 0 : bit[to][from.stop];
        for (int known = customer ? from.memory : 0; known != 0; known &= known - 1) {
            memory |= bit[to][ngSets[from.stop][Integer.numberOfTrailingZeros(known)]];
        }
        Path path = new Path(
                to,
                from.count + 1,
                start,
                Math.max(free, start),
                duration,
                load,
                from.length + leg,
                reduced,
                memory,
                from.rested || resting,
                from);
        return cell == null || enter(path, cell) ? path : null;
    }

    private long start(int customer, long arrival) {
        long[] windows = problem.windows(customer);
        int at = 0;
        while (at + 2 < windows.length && arrival > windows[at + 1]) {
            at += 2;
        }
        boolean late = arrival > windows[at + 1] + margin && tariff.latePrice(customer) == Tariff.HARD;
        return late ? Problem.UNLIMITED : Math.max(arrival, windows[at]);
    }

    private FleetColumn column(Path end) {
        int[] stops = new int[end.count - 1];
        double cost = end.reduced;
        for (Path at = end.before; at != null && at.count > 0; at = at.before) {
            stops[at.count - 1] = at.stop;
            cost += prices[at.stop];
        }
        return new FleetColumn(index, stops, cost);
    }
}

package dev.hybrid.verify;

import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Replays the path bound on one vehicle's latency. Call a route <em>wanted</em> if it costs less than the claim. Every
 * step keeps all wanted routes, so if none is left the claim holds. The argument in full is in docs/certificates.md.
 *
 * <p>A route stands at (level, stop) when the steps of the customers still to serve add up to that level.
 */
final class PathCheck {
    /** No path's cost, and no sum of multipliers, may reach this. Then no sum below can overflow. */
    private static final long RANGE = 1L << 59;

    private static final int MAX_LEVELS = 1 << 20;
    private static final int BYTES_PER_LABEL = 32;
    private static final int BYTES_PER_STATE = 200;

    private final Problem problem;
    private final Certificate.Paths certificate;
    private final long claim;
    private final Effort effort;
    private final int stops;
    private final int[] step;
    private final long scale;
    private final int top;
    private final long[][] leg;

    /** The least weight that can wait at each level, the end's included; NONE if no set of customers has the level. */
    private final long[] waiting;

    /** next[level][stop]: where a wanted route may go from there. */
    private final BitSet[][] next;

    private final Recall recall;
    private long[] multipliers = {};

    /** The start of a route: who has been served, and who last. */
    private record State(BitSet served, int last) {}

    /** Its scaled cost plus the multipliers of those not served; its level; and the weight that truly waits. */
    private record Prefix(long cost, int level, long weight) {}

    PathCheck(Problem problem, Certificate.Paths certificate, long claim, Effort effort)
            throws Replay.Invalid, Replay.Unfinished {
        this.problem = problem;
        this.certificate = certificate;
        this.effort = effort;
        this.claim = Math.max(0, claim);
        stops = problem.end();
        step = certificate.steps();
        scale = certificate.scale();
        Replay.require(problem.vehicles() == 1 && stops > 1, "it is for one vehicle with customers");
        Replay.require(step.length == stops && scale >= 1, "its steps or its scale do not fit the instance");
        Replay.require(Arrays.stream(step, 1, stops).allMatch(size -> size >= 1), "a step is not positive");
        long levels = Arrays.stream(step, 1, stops).asLongStream().sum();
        Replay.require(levels <= MAX_LEVELS, "it has too many levels");
        top = (int) levels;
        effort.reserve((top + 1.0) * stops * (150 + stops / 8.0) + 24.0 * stops * stops);
        leg = new long[stops][stops + 1];
        waiting = new long[top + 1];
        next = new BitSet[top + 1][stops];
        recall = new Recall(stops);
    }

    /** Returns a value that no route is below, at most the claim. */
    long bound() throws Replay.Invalid, Replay.Unfinished {
        long largestMultiplier = RANGE / Math.max(top + 1, stops) - largestPrice();
        Replay.require(largestMultiplier >= 0 && claim <= RANGE / scale, "its scale would overflow");
        layOut();
        long bound = 0;
        for (int index = 0; index < certificate.rounds().size(); index++) {
            Certificate.Round round = certificate.rounds().get(index);
            multipliers = round.multipliers();
            Replay.require(multipliers.length == stops, "a round does not have one multiplier for each stop");
            long paid = 0;
            for (int customer = 1; customer < stops; customer++) {
                long multiplier = multipliers[customer];
                Replay.require(
                        multiplier >= -largestMultiplier && multiplier <= largestMultiplier,
                        "a multiplier would overflow");
                paid += multiplier;
            }
            for (int[] cycle : round.cycles()) {
                recall.add(cycle);
            }
            Front[][] endings = endings();
            bound = Math.max(bound, -Math.floorDiv(-(endings[top][0].least() + paid), scale));
            if (bound >= claim) {
                return claim;
            }
            deleteArcs(endings, limit() - paid);
            if (certificate.closing() && index == certificate.rounds().size() - 1) {
                return close(endings, paid);
            }
        }
        return bound;
    }

    /** After {@link #bound}: whether every arc that a wanted route may still use passes the test. */
    boolean leavesOnly(Replay.ArcTest kept) {
        for (int level = 1; level <= top; level++) {
            for (int from = 0; from < stops; from++) {
                BitSet heads = next[level][from];
                for (int to = heads.nextSetBit(0); to >= 0; to = heads.nextSetBit(to + 1)) {
                    if (!kept.has(level, from, to)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** The scaled cost of a wanted route is below this. */
    private long limit() {
        return (claim - 1) * scale + 1;
    }

    private long largestPrice() {
        long weight = 1;
        for (int stop = 1; stop <= stops; stop++) {
            weight += problem.weight(stop);
        }
        return Math.multiplyExact(Math.multiplyExact(weight, scale), problem.longestLeg());
    }

    private void layOut() throws Replay.Unfinished {
        Arrays.fill(waiting, Front.NONE);
        waiting[0] = problem.weight(stops);
        for (int stop = 0; stop < stops; stop++) {
            effort.check();
            for (int to = 1; to <= stops; to++) {
                leg[stop][to] = problem.leg(stop, to);
            }
            for (int level = top; stop > 0 && level >= step[stop]; level--) {
                waiting[level] = Math.min(waiting[level], waiting[level - step[stop]] + problem.weight(stop));
            }
        }
        for (int level = 0; level <= top; level++) {
            effort.check();
            BitSet servable = new BitSet();
            for (int to = 1; to < stops && waiting[level] != Front.NONE; to++) {
                servable.set(to, level >= step[to] && waiting[level - step[to]] != Front.NONE);
            }
            for (int stop = 0; stop < stops; stop++) {
                next[level][stop] = (stop == 0) == (level == top) ? (BitSet) servable.clone() : new BitSet();
                next[level][stop].clear(stop);
            }
        }
    }

    /** No more than a real route pays for this arc, scaled, less the multiplier of its head. */
    private long price(int level, int from, int to) {
        return waiting[level] * scale * leg[from][to] - multipliers[to];
    }

    /** For the rest of each wanted route, from each place on it, a label that is no dearer and remembers only it. */
    private Front[][] endings() throws Replay.Unfinished {
        Front[][] endings = fronts();
        double labels = 0;
        for (int from = 1; from < stops; from++) {
            endings[0][from].add(waiting[0] * scale * leg[from][stops], 0);
        }
        for (int level = 1; level <= top; level++) {
            for (int from = 0; from < stops; from++) {
                effort.check();
                Front here = endings[level][from];
                BitSet heads = next[level][from];
                for (int to = heads.nextSetBit(0); to >= 0; to = heads.nextSetBit(to + 1)) {
                    Front there = endings[level - step[to]][to];
                    long price = price(level, from, to);
                    for (int label = 0; label < there.size() && !here.beats(there.cost(label) + price); label++) {
                        if (!recall.remembers(there.set(label), to, from)) {
                            here.add(there.cost(label) + price, recall.pass(there.set(label), to, from));
                        }
                    }
                }
                labels += here.size();
                effort.reserve(2 * BYTES_PER_LABEL * labels);
            }
        }
        return endings;
    }

    /** Labels the starts of routes likewise, and deletes each arc that joins no start and ending below the limit. */
    private void deleteArcs(Front[][] endings, long limit) throws Replay.Unfinished {
        Front[][] starts = fronts();
        starts[top][0].add(0, 0);
        for (int level = top; level > 0; level--) {
            for (int from = 0; from < stops; from++) {
                effort.check();
                Front here = starts[level][from];
                BitSet heads = next[level][from];
                for (int to = heads.nextSetBit(0); to >= 0; to = heads.nextSetBit(to + 1)) {
                    Front ending = endings[level - step[to]][to];
                    long price = price(level, from, to);
                    heads.clear(to);
                    for (int label = 0;
                            label < here.size() && here.cost(label) + price + ending.least() < limit;
                            label++) {
                        long cost = here.cost(label) + price;
                        long set = recall.pass(here.set(label), from, to);
                        if (!recall.remembers(here.set(label), from, to) && ending.hasBelow(limit - cost, set)) {
                            starts[level - step[to]][to].add(cost, set);
                            heads.set(to);
                        }
                    }
                }
            }
        }
    }

    /** Goes through the starts of all wanted routes at their true cost, and returns the least latency or the claim. */
    private long close(Front[][] endings, long paid) throws Replay.Unfinished {
        Map<State, Prefix> layer = Map.of(new State(new BitSet(), 0), new Prefix(paid, top, waiting[top]));
        for (int served = 1; served < stops; served++) {
            Map<State, Prefix> longer = new HashMap<>();
            for (Map.Entry<State, Prefix> entry : layer.entrySet()) {
                effort.check();
                effort.reserve((double) BYTES_PER_STATE * (layer.size() + longer.size()));
                extend(entry.getKey(), entry.getValue(), endings, longer);
            }
            layer = longer;
        }
        long least = claim;
        for (Map.Entry<State, Prefix> entry : layer.entrySet()) {
            least = Math.min(
                    least,
                    entry.getValue().cost() / scale
                            + waiting[0] * leg[entry.getKey().last()][stops]);
        }
        return least;
    }

    private void extend(State state, Prefix prefix, Front[][] endings, Map<State, Prefix> longer) {
        BitSet heads = next[prefix.level()][state.last()];
        for (int to = heads.nextSetBit(0); to >= 0; to = heads.nextSetBit(to + 1)) {
            long cost = prefix.cost() + prefix.weight() * scale * leg[state.last()][to] - multipliers[to];
            int level = prefix.level() - step[to];
            if (!state.served().get(to)
                    && endings[level][to].hasBelow(limit() - cost, recall.among(state.served(), to))) {
                BitSet served = (BitSet) state.served().clone();
                served.set(to);
                Prefix extended = new Prefix(cost, level, prefix.weight() - problem.weight(to));
                longer.merge(new State(served, to), extended, (a, b) -> a.cost() <= b.cost() ? a : b);
            }
        }
    }

    private Front[][] fronts() {
        Front[][] fronts = new Front[top + 1][stops];
        for (Front[] level : fronts) {
            Arrays.setAll(level, stop -> new Front());
        }
        return fronts;
    }
}

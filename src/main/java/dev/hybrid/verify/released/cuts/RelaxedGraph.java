package dev.hybrid.verify.released.cuts;

import dev.hybrid.result.Certificate;
import dev.hybrid.verify.core.InvalidCertificate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The arcs on which one step labels paths, with times in whole grains, rounded down. Each wanted route is a path here,
 * and costs no more than it does in truth.
 */
final class RelaxedGraph {
    private static final int MAX_SUBSET_ROWS = 128;

    /** An arc as a path in one direction takes it: to its {@code next} stop, in so many {@code grains}. */
    record Arc(int number, int next, long price, long leg, long grains) {}

    final RouteRules rules;
    final ReducedCosts costs;
    final long grain;
    final boolean loads;

    /** Whether time counts; if not, paths are ordered by load. */
    final boolean timed;

    /** The latest end, in grains. */
    final long horizon;

    final long totalRate;
    private final int[][] ngSets;

    /** By customer, then by stop: the customer's bit in that stop's memory, or 0. */
    private final long[][] bit;

    private final List<List<Arc>> leaving = new ArrayList<>();
    private final List<List<Arc>> entering = new ArrayList<>();

    RelaxedGraph(ReducedCosts costs, Certificate.Labels labels, BitSet arcs) throws InvalidCertificate {
        this.costs = costs;
        rules = costs.rules;
        grain = labels.grain();
        ngSets = labels.ngSets();
        InvalidCertificate.require(grain >= 1, "its grain is not positive");
        InvalidCertificate.require(costs.subsetRows() <= MAX_SUBSET_ROWS, "a labelling has too many subset rows");
        InvalidCertificate.require(ngSets.length == rules.end + 1, "it does not have one ng-set for each stop");
        timed = rules.limitsTime || rules.byRate;
        loads = labels.loads() || !timed;
        horizon = grains(rules.latest);
        totalRate = IntStream.rangeClosed(1, rules.end).mapToLong(rules::rate).sum();
        bit = new long[rules.end + 1][rules.end + 1];
        for (int stop = 0; stop <= rules.end; stop++) {
            InvalidCertificate.require(
                    rules.customers(ngSets[stop]).cardinality() < Long.SIZE, "an ng-set is too large");
            for (int at = 0; at < ngSets[stop].length; at++) {
                bit[ngSets[stop][at]][stop] = 1L << at;
            }
            leaving.add(new ArrayList<>());
            entering.add(new ArrayList<>());
        }
        for (int arc = arcs.nextSetBit(0); arc >= 0; arc = arcs.nextSetBit(arc + 1)) {
            int from = arc / (rules.end + 1);
            int to = arc % (rules.end + 1);
            long price = costs.ofArc(from, to);
            long leg = rules.leg(from, to);
            leaving.get(from).add(new Arc(arc, to, price, leg, grains(leg)));
            entering.get(to).add(new Arc(arc, from, price, leg, rules.limitsTime ? grains(leg) : 0));
        }
    }

    long grains(long time) {
        return timed ? Math.floorDiv(time, grain) : 0;
    }

    List<Arc> arcs(int stop, boolean forward) {
        return (forward ? leaving : entering).get(stop);
    }

    /** Backward, time counts down from the horizon, and a stop's due time and opening change places. */
    long open(int stop, boolean forward) {
        return forward ? grains(rules.problem.open(stop)) : horizon - grains(rules.due(stop));
    }

    long due(int stop, boolean forward) {
        return forward ? grains(rules.due(stop)) : horizon - grains(rules.problem.open(stop));
    }

    boolean remembers(long memory, int stop, int customer) {
        return (memory & bit[customer][stop]) != 0;
    }

    /** What is remembered at the next stop: only customers that the path has passed. */
    long carry(long memory, int stop, int next) {
        long carried = bit[stop][next];
        for (long left = memory; left != 0; left &= left - 1) {
            carried |= bit[ngSets[stop][Long.numberOfTrailingZeros(left)]][next];
        }
        return carried;
    }

    /** The memory at a stop of a path that forgets none of these. */
    long memoryOf(BitSet served, int stop) {
        long memory = 0;
        for (int at = 0; at < ngSets[stop].length; at++) {
            memory |= served.get(ngSets[stop][at]) ? 1L << at : 0;
        }
        return memory;
    }
}

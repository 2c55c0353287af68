package dev.hybrid.verify.pricing;

import dev.hybrid.model.Criterion;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.result.PricingCertificate.Graph;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The graph on which one step labels the paths of one group. A vertex is a stop and, where shipments are tracked, those
 * on board after it. Each wanted route is a path here, and costs no more than it does in truth.
 */
final class RelaxedGraph {
    private static final int MAX_SUBSET_ROWS = 128;
    private static final int MAX_NG_SET = 31;

    /**
     * An arc between two stops.
     *
     * @param rows what the rows of the step add to its reduced cost
     * @param price that, and its scaled cost at whatever time it is driven
     */
    record Arc(int number, int from, int to, long leg, long rows, long price, long use) {}

    /** An arc as a path in one direction takes it, to the next vertex. */
    record Move(Arc arc, int vertex) {}

    final VehicleGroup group;
    final WantedPlans wanted;
    final StepPrices prices;
    final ResourceUse resources;
    final long grain;
    /** Whether time limits a route. */
    final boolean limitsTime;
    /** Whether routes are labelled from the end, in the order of the weight that they serve. */
    final boolean byWeight;
    /** Whether paths know their time; if not, the first tracked resource orders them. */
    final boolean timed;

    final boolean waits;
    final long totalWeight;
    final Vertices vertices;
    private final int[][] ngSets;
    /** By customer, then by stop: the customer's bit in that stop's memory, or 0. */
    private final int[][] bit;

    private final List<List<Arc>> entering = new ArrayList<>();

    RelaxedGraph(
            StepPrices prices,
            int number,
            VehicleGroup group,
            Graph graph,
            int[][] ngSets,
            BitSet arcs,
            ReplayLimits limits)
            throws InvalidCertificate, UnfinishedReplay {
        this.prices = prices;
        this.group = group;
        this.ngSets = ngSets;
        wanted = prices.wanted;
        ProblemData problem = wanted.problem;
        grain = graph.grain();
        resources = new ResourceUse(group, graph.resources());
        limitsTime = problem.has(Feature.WINDOWS)
                || wanted.countsRoutes
                || problem.types().stream()
                        .anyMatch(type ->
                                type.reloads().length > 0 || type.limits().length() < ProblemData.UNLIMITED);
        byWeight = problem.objective() == Criterion.LATENCY && !problem.has(Feature.WINDOWS);
        timed = limitsTime || byWeight;
        totalWeight =
                IntStream.rangeClosed(1, group.end).mapToLong(wanted::weight).sum();
        waits = group.durationPrice > 0 && problem.has(Feature.WINDOWS) && totalWeight == 0;
        InvalidCertificate.require(grain >= 1, "its grain is not positive");
        InvalidCertificate.require(timed || resources.tracksAny(), "its paths track neither time nor a resource");
        InvalidCertificate.require(prices.subsetRows() <= MAX_SUBSET_ROWS, "a labelling has too many subset rows");
        InvalidCertificate.require(ngSets.length == group.size, "it does not have one ng-set for each stop");
        bit = new int[group.size][group.size];
        List<List<Arc>> leaving = new ArrayList<>();
        for (int stop = 0; stop < group.size; stop++) {
            InvalidCertificate.require(
                    wanted.customers(ngSets[stop]).cardinality() <= MAX_NG_SET, "an ng-set is too large");
            for (int at = 0; at < ngSets[stop].length; at++) {
                bit[ngSets[stop][at]][stop] = 1 << at;
            }
            leaving.add(new ArrayList<>());
            entering.add(new ArrayList<>());
        }
        for (int at = arcs.nextSetBit(0); at >= 0; at = arcs.nextSetBit(at + 1)) {
            Arc arc = arc(number, at / group.size, at % group.size);
            leaving.get(arc.from).add(arc);
            entering.get(arc.to).add(arc);
        }
        vertices = new Vertices(group, leaving, graph.shipments() ? clock(true) : null, limits);
    }

    private Arc arc(int number, int from, int to) {
        long leg = group.leg(from, to);
        long rows = Math.addExact(prices.ofArc(number, from, to), resources.price(from, to));
        long cost = Math.addExact(group.charge(from, to), Math.multiplyExact(group.durationPrice, leg));
        long use = resources.packed(resource -> group.use(resource, from, to));
        return new Arc(group.arc(from, to), from, to, leg, rows, Math.addExact(rows, wanted.scaled(cost)), use);
    }

    /** Where time limits nothing, only a forward path needs it, for its latency. */
    GrainClock clock(boolean forward) {
        return new GrainClock(group, grain, forward ? timed : limitsTime, forward);
    }

    List<Arc> into(int stop) {
        return entering.get(stop);
    }

    long useOf(int stop) {
        return resources.packed(resource -> group.use(resource, stop));
    }

    boolean remembers(int memory, int stop, int customer) {
        return (memory & bit[customer][stop]) != 0;
    }

    /** What is remembered at the next stop: only customers that the path has passed. */
    int carry(int memory, int stop, int next) {
        int carried = bit[stop][next];
        for (int left = memory; left != 0; left &= left - 1) {
            carried |= bit[ngSets[stop][Integer.numberOfTrailingZeros(left)]][next];
        }
        return carried;
    }

    /** The memory at a stop of a path that has passed these customers and forgets none. */
    int memoryOf(BitSet passed, int stop) {
        int memory = 0;
        for (int at = 0; at < ngSets[stop].length; at++) {
            memory |= passed.get(ngSets[stop][at]) && ngSets[stop][at] != stop ? 1 << at : 0;
        }
        return memory;
    }
}

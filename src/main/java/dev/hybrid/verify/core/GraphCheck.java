package dev.hybrid.verify.core;

import static dev.hybrid.verify.core.InvalidCertificate.require;

import dev.hybrid.result.Certificate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * Replays rounds of the path bound on an acyclic graph of places. Each kind of certificate says which routes are
 * <em>wanted</em>, and gives a graph in which each wanted route is a path that is priced no higher than the route.
 * Every round keeps all those paths. The argument in full is in docs/certificates.md.
 */
public final class GraphCheck {
    /** No path's price, and no sum of multipliers, may reach this. Then no sum below can overflow. */
    public static final long RANGE = 1L << 59;

    private static final int BYTES_PER_LABEL = 64;

    /** Places are numbered from the start, 0, and each arc leads to a higher one. */
    public interface Graph {
        int places();

        int stop(int place);

        /** The customers to which a wanted route may go from the place, as a new set. */
        BitSet heads(int place);

        int next(int place, int to);

        /** In ticks times the scale, like {@link #exit}. */
        long price(int place, int to);

        /** The price of ending the route at the place, or {@link ParetoLabels#NONE}. */
        long exit(int place);

        /** No path has more arcs, its exit included. */
        long longestPath();

        /** No price is larger in size. */
        long largestPrice();
    }

    private final Graph graph;
    private final int stops;
    private final ReplayLimits limits;
    private final BitSet[] heads;
    private final NgSets ngSets;
    private long[] multipliers = {};
    private long paid;
    private ParetoLabels[] endings = {};

    public GraphCheck(Graph graph, int stops, ReplayLimits limits) throws InvalidCertificate, UnfinishedReplay {
        this.graph = graph;
        this.stops = stops;
        this.limits = limits;
        largestMultiplier(graph, stops);
        limits.reserve(graph.places() * (150 + stops / 8.0) + 16.0 * stops * stops);
        ngSets = new NgSets(stops);
        heads = new BitSet[graph.places()];
        for (int place = 0; place < heads.length; place++) {
            limits.check();
            heads[place] = graph.heads(place);
        }
    }

    private GraphCheck(GraphCheck other) {
        graph = other.graph;
        stops = other.stops;
        limits = other.limits;
        ngSets = new NgSets(other.ngSets);
        heads = Arrays.stream(other.heads).map(set -> (BitSet) set.clone()).toArray(BitSet[]::new);
    }

    /** Frees the memory of the last round's labels. */
    public void forgetLabels() {
        endings = new ParetoLabels[0];
    }

    /** A second check with the same arcs and memories, and no labels yet. */
    public GraphCheck branch() {
        return new GraphCheck(this);
    }

    /** Deletes each arc to the customer that does not lead to one of these places. */
    public void confine(int customer, IntPredicate places) {
        for (int place = 0; place < heads.length; place++) {
            if (heads[place].get(customer) && !places.test(graph.next(place, customer))) {
                heads[place].clear(customer);
            }
        }
    }

    private static long largestMultiplier(Graph graph, int stops) throws InvalidCertificate {
        long largest = RANGE / Math.max(graph.longestPath(), stops) - graph.largestPrice();
        require(largest >= 0, "its scale would overflow");
        return largest;
    }

    /** The sum of a round's multipliers, if they keep every path of the graph within the range. */
    public static long sumInRange(long[] multipliers, Graph graph, int stops) throws InvalidCertificate {
        long largest = largestMultiplier(graph, stops);
        require(multipliers.length == stops, "a round does not have one multiplier for each stop");
        long sum = 0;
        for (int customer = 1; customer < stops; customer++) {
            long multiplier = multipliers[customer];
            require(multiplier >= -largest && multiplier <= largest, "a multiplier would overflow");
            sum += multiplier;
        }
        return sum;
    }

    /** Takes up a round, and returns a scaled price that no wanted route is below; huge if none is left. */
    public long label(Certificate.Round round) throws InvalidCertificate, UnfinishedReplay {
        multipliers = round.multipliers();
        paid = sumInRange(multipliers, graph, stops);
        for (int[] cycle : round.cycles()) {
            ngSets.add(cycle);
        }
        endings = fronts();
        double labels = 0;
        for (int place = heads.length - 1; place >= 0; place--) {
            limits.check();
            labelEndings(place);
            labels += endings[place].size();
            limits.reserve(BYTES_PER_LABEL * labels);
        }
        return paid + endings[0].least();
    }

    /** For the rest of each wanted route from here, leaves a label that is no dearer and remembers only that rest. */
    private void labelEndings(int place) {
        ParetoLabels here = endings[place];
        int from = graph.stop(place);
        if (graph.exit(place) != ParetoLabels.NONE) {
            here.add(graph.exit(place), 0);
        }
        for (int to = heads[place].nextSetBit(0); to >= 0; to = heads[place].nextSetBit(to + 1)) {
            here.addMoved(endings[graph.next(place, to)], graph.price(place, to) - multipliers[to], ngSets, to, from);
        }
    }

    /** Labels the starts of routes likewise, and deletes each arc that joins no start and ending below the limit. */
    public void deleteArcs(long limit) throws UnfinishedReplay {
        ParetoLabels[] starts = fronts();
        starts[0].add(paid, 0);
        for (int place = 0; place < heads.length; place++) {
            limits.check();
            ParetoLabels here = starts[place];
            int from = graph.stop(place);
            for (int to = heads[place].nextSetBit(0); to >= 0; to = heads[place].nextSetBit(to + 1)) {
                int next = graph.next(place, to);
                long price = graph.price(place, to) - multipliers[to];
                heads[place].clear(to);
                for (int label = 0;
                        label < here.size() && here.cost(label) + price + endings[next].least() < limit;
                        label++) {
                    long cost = here.cost(label) + price;
                    long set = ngSets.pass(here.set(label), from, to);
                    if (!ngSets.remembers(here.set(label), from, to) && endings[next].hasBelow(limit - cost, set)) {
                        starts[next].add(cost, set);
                        heads[place].set(to);
                    }
                }
            }
        }
    }

    /** Where a wanted route may still go from the place. */
    public BitSet heads(int place) {
        return heads[place];
    }

    /** The sum of the last round's multipliers. */
    public long paid() {
        return paid;
    }

    public long multiplier(int customer) {
        return multipliers[customer];
    }

    /** False only if the rest of each wanted route from here, less its multipliers, costs the limit or more. */
    public boolean canEndBelow(int place, IntPredicate served, long limit) {
        return endings[place].hasBelow(limit, ngSets.among(served, graph.stop(place)));
    }

    private ParetoLabels[] fronts() {
        ParetoLabels[] fronts = new ParetoLabels[heads.length];
        Arrays.setAll(fronts, place -> new ParetoLabels());
        return fronts;
    }
}

package dev.hybrid.verify.paths;

import dev.hybrid.result.Certificate;
import dev.hybrid.verify.core.GraphCheck;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.NgSets;
import dev.hybrid.verify.core.ParetoLabels;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Finds the value of a first round, as {@link GraphCheck} does. If nothing follows that round, no arc need be stored,
 * and a level's endings only while an arc can reach them. That is what lets a graph of a billion arcs be replayed.
 */
final class SingleRoundCheck {
    private static final int BYTES_PER_PLACE = 80;
    private static final int BYTES_PER_LABEL = 32;

    private final LevelExpandedGraph graph;
    private final ReplayLimits limits;
    private final int stops;
    private final long[] multipliers;
    private final long paid;
    private final NgSets ngSets;

    /** For each stop, the other customers by rising length of the leg to them. */
    private final int[][] nearest;

    /** For each customer, the endings that an arc to it from the present level meets. */
    private final ParetoLabels[] onward;

    /** The cost of the cheapest of those, less the customer's multiplier. */
    private final long[] cheapest;

    SingleRoundCheck(LevelExpandedGraph graph, int stops, Certificate.Round round, ReplayLimits limits)
            throws InvalidCertificate, UnfinishedReplay {
        this.graph = graph;
        this.stops = stops;
        this.limits = limits;
        multipliers = round.multipliers();
        paid = GraphCheck.sumInRange(multipliers, graph, stops);
        limits.reserve(28.0 * stops * stops);
        ngSets = new NgSets(stops);
        for (int[] cycle : round.cycles()) {
            ngSets.add(cycle);
        }
        nearest = new int[stops][];
        for (int stop = 0; stop < stops; stop++) {
            limits.check();
            int from = stop;
            nearest[from] = IntStream.range(1, stops)
                    .filter(to -> to != from)
                    .boxed()
                    .sorted(Comparator.comparingLong(to -> graph.leg(from, to)))
                    .mapToInt(Integer::intValue)
                    .toArray();
        }
        onward = new ParetoLabels[stops];
        cheapest = new long[stops];
    }

    /** A scaled price that no route is below. */
    long value() throws UnfinishedReplay {
        // A customer's endings wait in a ring until the level has risen by the customer's step.
        ParetoLabels[][] rings = new ParetoLabels[stops][];
        limits.reserve((double) BYTES_PER_PLACE * graph.top());
        for (int stop = 1; stop < stops; stop++) {
            rings[stop] = new ParetoLabels[graph.step(stop)];
            Arrays.setAll(rings[stop], slot -> new ParetoLabels());
            rings[stop][0].add(graph.rate(0) * graph.leg(stop, stops), 0);
        }
        double labels = 0;
        for (int level = 1; level < graph.top(); level++) {
            limits.reserve(BYTES_PER_LABEL * labels);
            long least = takeUp(level, rings);
            for (int from = 1; from < stops; from++) {
                limits.check();
                ParetoLabels endings = graph.exists(level) ? endings(level, from, least) : new ParetoLabels();
                rings[from][level % graph.step(from)] = endings;
                labels += endings.size() - (level > graph.step(from) ? onward[from].size() : 0);
            }
        }
        return paid + endings(graph.top(), 0, takeUp(graph.top(), rings)).least();
    }

    /** Looks up where the arcs of this level lead, and returns the least of {@link #cheapest}. */
    private long takeUp(int level, ParetoLabels[][] rings) {
        long least = ParetoLabels.NONE;
        for (int to = 1; to < stops; to++) {
            onward[to] = rings[to][level % graph.step(to)];
            cheapest[to] = onward[to].least() - multipliers[to];
            least = Math.min(least, cheapest[to]);
        }
        return least;
    }

    private ParetoLabels endings(int level, int from, long least) {
        ParetoLabels here = new ParetoLabels();
        long rate = graph.rate(level);
        for (int to : nearest[from]) {
            long price = rate * graph.leg(from, to);
            if (here.beats(price + least)) {
                // The later arcs are no cheaper, and lead to nothing cheaper than the least.
                break;
            }
            if (!here.beats(price + cheapest[to])) {
                here.addMoved(onward[to], price - multipliers[to], ngSets, to, from);
            }
        }
        return here;
    }
}

package dev.hybrid.exact.dp;

import dev.hybrid.portfolio.Lane;
import dev.hybrid.result.Certificate.Round;
import java.util.List;

/** Raises a path bound round by round: label, delete arcs, try to close, then move multipliers and memories. */
public final class BoundingLoop {
    /** A search over real routes, guided by the labels of the last solve. It offers the best plan that it finds. */
    public interface Closer {
        /** Keeps at most {@code width} starts of each length, and returns whether it saw all, within the cap. */
        boolean search(NgPathRelaxation relaxation, int width, long maxStates);
    }

    /** Arcs are deleted whenever the gap has fallen to this share. Each such round lengthens the certificate. */
    private static final double DELETION_STEP = 0.75;

    /** At a wider relative gap than this, deleting achieves nothing. */
    private static final double DELETION_GAP = 0.06;

    /** A closing search may make this many states and one for each label, so a failed one costs about one round. */
    private static final int FEWEST_STATES = 30_000;

    private static final int BEAM_WIDTH = 100;

    /** Without a search to supply plans, a beam looks for one every so many rounds. */
    private static final int UNAIDED_ROUNDS = 4;

    private static final int LABELS_PER_CORE_ARC = 15;

    /** The first cores are this share of a plan's cost wide. */
    private static final double FIRST_WIDTH = 0.02;

    /** After this many strides without a new cycle, only a closing search can do more. */
    private static final int PATIENCE = 40;

    private static final int BYTES_PER_LABEL = 64;
    private static final int BYTES_PER_STATE = 250;

    private final Lane lane;
    private final MemoryLimit memoryLimit;
    private final NgPathRelaxation relaxation;
    private final CoreGraphBuilder cores;
    private final TrustRegion trustRegion;
    private final CertificateRounds rounds = new CertificateRounds();
    private final double size;
    private long value;
    private double gapAtDeletion = Double.POSITIVE_INFINITY;
    private int count;
    private long labelled;

    /** Starts from these multipliers; {@code size} is about the scaled price of a good plan. */
    public BoundingLoop(
            StateGraph graph,
            NgMemories memories,
            long[] multipliers,
            double size,
            Lane lane,
            MemoryLimit memoryLimit) {
        this.lane = lane;
        this.memoryLimit = memoryLimit;
        this.size = size;
        relaxation = new NgPathRelaxation(graph, memories, lane, memoryLimit.holds(BYTES_PER_LABEL));
        cores = new CoreGraphBuilder(relaxation, lane);
        trustRegion = new TrustRegion(lane, multipliers, FIRST_WIDTH * size, graph.largestMultiplier());
    }

    /** Tells that it goes on from another's rounds, so that its own leave out the cycles that it began with. */
    public void inherit() {
        rounds.inherit(relaxation.memories);
    }

    /** Paths that are about as cheap as any under the best multipliers, each with its last stop first. */
    public List<int[]> nearlyCheapest() {
        return trustRegion.latePaths();
    }

    /** Labels the graph, and returns a scaled price that no plan below the earlier limits is below. */
    public long solve() {
        value = relaxation.solve(trustRegion.multipliers());
        labelled += labels();
        lane.note(++count + " rounds, " + relaxation.graph.arcs() + " arcs left");
        return value;
    }

    /** The labels of all solves so far, which is a measure of their work. */
    public long labelled() {
        return labelled;
    }

    /** It holds the labels of the last {@link #solve}. */
    public NgPathRelaxation relaxation() {
        return relaxation;
    }

    /** The rounds that back the last {@link #solve}, and a closing search after it. */
    public List<Round> rounds() {
        return rounds.endingWith(relaxation.multipliers(), relaxation.memories);
    }

    /** The rounds that back the deletions so far. */
    public List<Round> deletions() {
        return rounds.kept();
    }

    /**
     * Prepares the next solve. Returns true instead if a closing search has seen all plans below the limit.
     *
     * @param closingGap the relative gap from which closing is tried; 0 for never
     */
    public boolean advance(long limit, Closer closer, double closingGap) {
        if (trustRegion.retreats(value)) {
            return false;
        }
        long gap = Math.max(1, limit - value);
        boolean stuck = trustRegion.idleStrides() >= PATIENCE;
        boolean beam = lane.unaided() && count % UNAIDED_ROUNDS == 1;
        if (stuck || (double) gap < DELETION_STEP * gapAtDeletion) {
            gapAtDeletion = (double) gap;
            if ((double) gap < DELETION_GAP * size) {
                deleteArcs(limit);
            }
            long states =
                    Math.min(memoryLimit.holds(BYTES_PER_STATE), stuck ? Long.MAX_VALUE : FEWEST_STATES + labels());
            boolean near = stuck ? closingGap > 0 : (double) gap < closingGap * size;
            if (near && closer.search(relaxation, Integer.MAX_VALUE, states)) {
                return true;
            }
            beam |= !lane.settled() && (double) gap < 2 * DELETION_GAP * size;
        }
        if (beam) {
            closer.search(relaxation, BEAM_WIDTH, memoryLimit.holds(BYTES_PER_STATE));
        }
        if (stuck) {
            throw new WorkStopped("the bound has stopped rising");
        }
        int arcs = Math.max(relaxation.graph.coreArcs(), labels() / LABELS_PER_CORE_ARC);
        trustRegion.stride(cores, relaxation.memories, value, gap, arcs);
        return false;
    }

    /** Deletes, with the labels of the last solve, the arcs of no plan below the limit. */
    public void deleteArcs(long limit) {
        // Kept first: if the deletion is cut short, a replay of all of it still deletes no less.
        rounds.keep(relaxation.multipliers(), relaxation.memories);
        relaxation.prune(limit);
    }

    private int labels() {
        return relaxation.completions.size();
    }
}

package dev.hybrid.exact.path;

import dev.hybrid.exact.ArcFilter;
import dev.hybrid.exact.dp.Halt;
import dev.hybrid.exact.dp.Room;
import dev.hybrid.exact.dp.Rounds;
import dev.hybrid.exact.dp.Steering;
import dev.hybrid.portfolio.Incumbent;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;

/** Raises the path bound round by round: label, delete arcs, try to close, then move multipliers and memories. */
final class Tightening {
    /** Arcs are deleted whenever the gap has fallen to this share. Each such round lengthens the certificate. */
    private static final double DELETION_STEP = 0.75;

    /** At a wider relative gap than these, deleting and closing achieve nothing. */
    private static final double DELETION_GAP = 0.12;

    private static final double CLOSING_GAP = 0.02;

    /** A closing search may make this many states for each label, so a failed one costs about one round. */
    private static final double STATES_PER_LABEL = 1;

    private static final int FEWEST_STATES = 30_000;
    private static final int BEAM_WIDTH = 100;
    private static final int CORE_ARCS_PER_STOP = 200;
    private static final int LABELS_PER_CORE_ARC = 15;

    /** After this many strides without a new cycle, only a closing search can do more. */
    private static final int PATIENCE = 40;

    private static final int BYTES_PER_LABEL = 64;
    private static final int BYTES_PER_STATE = 250;

    private final Problem problem;
    private final Lane lane;
    private final Room room;
    private final boolean keepsTies;
    private final Layers layers;
    private final Relaxation relaxation;
    private final CoreBuilder cores;
    private final Steering steering;
    private final Rounds rounds = new Rounds();
    private long value;
    private double gapAtDeletion = Double.POSITIVE_INFINITY;
    private int count;

    /** With {@code keepsTies}, the arcs of plans as good as the best one survive too. */
    Tightening(Problem problem, Lane lane, Room room, boolean keepsTies) {
        this.problem = problem;
        this.lane = lane;
        this.room = room;
        this.keepsTies = keepsTies;
        layers = new Layers(problem);
        relaxation = new Relaxation(layers, lane, room.holds(BYTES_PER_LABEL));
        cores = new CoreBuilder(relaxation, lane);
        Start.forbidShortCycles(layers, relaxation.memories);
        Incumbent best = lane.best();
        Plan plan = best == null ? Start.greedy(layers) : best.plan();
        long cost = lane.offer(plan);
        long[] multipliers = Start.multipliers(problem, layers, plan.route(0));
        steering = new Steering(lane, multipliers, 0.02 * (double) (cost * layers.scale), layers.largestMultiplier());
    }

    /** Labels the graph, and returns the bound. It is at most the cutoff, as arcs were deleted against that. */
    long solve() {
        value = relaxation.solve(steering.multipliers());
        lane.note(++count + " rounds, " + relaxation.arcs.count() + " arcs left");
        return Math.min(lane.cutoff(), -Math.floorDiv(-value, layers.scale));
    }

    /** The certificate of the last {@link #solve}, or of the closing search after it. */
    Certificate.Paths certificate(boolean closing) {
        return new Certificate.Paths(
                layers.step, layers.scale, rounds.endingWith(relaxation.multipliers(), relaxation.memories), closing);
    }

    /** The certificate of the deletions so far. */
    Certificate.Paths deletions() {
        return new Certificate.Paths(layers.step, layers.scale, rounds.kept(), false);
    }

    /** Prepares the next solve. Returns true instead if a closing search shows that no plan is below the cutoff. */
    boolean advance(boolean mayClose) {
        if (steering.retreats(value)) {
            return false;
        }
        long limit = limit(lane.cutoff());
        long gap = Math.max(1, limit - value);
        boolean stuck = steering.idleStrides() >= PATIENCE;
        if (stuck || (double) gap < DELETION_STEP * gapAtDeletion) {
            gapAtDeletion = (double) gap;
            if (!lane.settled()) {
                new Closing(problem, relaxation, lane, limit).run(BEAM_WIDTH, room.holds(BYTES_PER_STATE));
            }
            if ((double) gap < DELETION_GAP * (double) limit) {
                deleteArcs();
            }
            if (mayClose && (stuck || (double) gap < CLOSING_GAP * (double) limit) && closes(stuck)) {
                return true;
            }
        }
        if (stuck) {
            throw new Halt("the bound has stopped rising");
        }
        int arcs = Math.max(CORE_ARCS_PER_STOP * layers.size, relaxation.completions.size() / LABELS_PER_CORE_ARC);
        steering.stride(cores, relaxation.memories, value, gap, arcs);
        return false;
    }

    /** Deletes arcs with the labels of the last solve. */
    void deleteArcs() {
        // Kept first: if the deletion is cut short, a replay of all of it still deletes no less.
        rounds.keep(relaxation.multipliers(), relaxation.memories);
        relaxation.prune(limit(lane.cutoff() + (keepsTies ? 1 : 0)));
    }

    private boolean closes(boolean lastTry) {
        long wanted = FEWEST_STATES + (long) (STATES_PER_LABEL * relaxation.completions.size());
        long states = Math.min(room.holds(BYTES_PER_STATE), lastTry ? Long.MAX_VALUE : wanted);
        return new Closing(problem, relaxation, lane, limit(lane.cutoff())).run(Integer.MAX_VALUE, states);
    }

    /** The scaled costs of the plans below this cutoff are below the result. */
    private long limit(long cutoff) {
        return (cutoff - 1) * layers.scale + 1;
    }

    long arcsLeft() {
        return relaxation.arcs.count();
    }

    boolean keeps(int level, int from, int to) {
        return relaxation.arcs.has(level, from, to);
    }

    /** The arcs that are left, by position. */
    ArcFilter survivors() {
        return layers.top == problem.customers() ? this::keeps : relaxation.arcs.byPosition();
    }
}

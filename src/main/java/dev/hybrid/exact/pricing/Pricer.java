package dev.hybrid.exact.pricing;

import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Objective;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The labellings that make up one pricing, or one fixing of arcs by reduced cost. */
final class Pricer {
    /** The beam that drops no label. */
    static final int EXACT = Integer.MAX_VALUE;

    private static final int BYTES_PER_LABEL = 300;
    private static final int LOOKS_PER_WORK = 6;

    /** How far the meeting point moves towards the direction that had less work. */
    private static final double BALANCE_STEP = 0.02;

    /** Below this much work, a second thread costs more than it saves. */
    private static final long SHARED_WORK = 100_000;

    /** Routes of low reduced cost, and a reduced cost of at most 0 that none of the relaxation's is below. */
    record Priced(List<int[]> routes, long least) {}

    /** The arcs of all routes below a limit, and the labels that end them. */
    record Fixed(ArcSet arcs, Completions endings) {}

    private final Lane lane;
    private final long room;
    private double meeting = 0.5;
    private long lastWork;
    private long work;

    Pricer(Lane lane, MemoryLimit memory) {
        this.lane = lane;
        room = memory.holds(BYTES_PER_LABEL);
    }

    /** The arcs that all labellings so far have tried. */
    long work() {
        return work;
    }

    /** Where forward paths begin to be tested against backward ones. Latency has no cheap paths in both directions. */
    long middle(Resources resources) {
        long span = span(resources);
        return resources.model.problem.objective() == Objective.LATENCY ? span : (long) (meeting * (double) span);
    }

    private static long span(Resources resources) {
        return Math.max(0, resources.timed ? resources.horizon : resources.model.capacity);
    }

    /** Finds up to so many routes; null if that takes more work than the patience, or too much memory. */
    @Nullable
    Priced price(Relaxation relaxation, Duals duals, int beam, int most, long patience) {
        BucketLabelling labelling;
        try {
            labelling = label(relaxation, duals, duals.threshold, beam, work + patience);
        } catch (WorkStopped e) {
            WorkStopped.unless(lane);
            return null;
        }
        return new Priced(
                labelling.routes.below(duals.threshold, most), Math.min(duals.threshold, labelling.routes.least()));
    }

    /** Keeps each arc on which a path meets a label of the other direction below the limit. Null if that is slow. */
    @Nullable
    Fixed fix(Relaxation relaxation, Duals duals, long limit, long patience) {
        boolean byRate = duals.model.byRate;
        long until = work + patience;
        try {
            BucketLabelling first = label(relaxation, duals, limit, EXACT, until);
            BucketLabelling second = new BucketLabelling(relaxation, duals, byRate, EXACT, room);
            BitSet useful = new BitSet();
            second.prune(first.settled, -1, limit, useful);
            finish(second, first.settled, until);
            return new Fixed(new ArcSet(duals.model.end + 1, useful), byRate ? first.settled : second.settled);
        } catch (WorkStopped | FreeCycle e) {
            WorkStopped.unless(lane);
            return null;
        }
    }

    private void finish(BucketLabelling labelling, Completions opposite, long until) {
        LongSupplier spent = () -> labelling.work + opposite.looks / LOOKS_PER_WORK;
        try {
            labelling.settleBelow(Long.MAX_VALUE, () -> lane.proceed() && work + spent.getAsLong() < until);
        } finally {
            work += spent.getAsLong();
        }
    }

    /** All labels of the pricing's own direction that routes below the limit begin with. */
    private BucketLabelling label(Relaxation relaxation, Duals duals, long limit, int beam, long until) {
        BucketLabelling main = new BucketLabelling(relaxation, duals, !duals.model.byRate, beam, room);
        long span = span(relaxation.resources());
        long middle = middle(relaxation.resources());
        if (beam == EXACT && middle < span) {
            BucketLabelling back = new BucketLabelling(relaxation, duals, false, EXACT, room);
            labelHalves(main, middle + 1, back, span - middle, (until - work) / 2);
            main.prune(back.settled, middle, limit, null);
            finish(main, back.settled, until);
        } else {
            finish(main, main.settled, until);
        }
        return main;
    }

    /** Labels each direction below its key, and moves the meeting point so that the two take equally long. */
    private void labelHalves(BucketLabelling main, long mainKey, BucketLabelling back, long backKey, long allowed) {
        try {
            lane.together(
                    lastWork > SHARED_WORK,
                    proceed -> main.settleBelow(mainKey, () -> proceed.getAsBoolean() && main.work < allowed),
                    proceed -> back.settleBelow(backKey, () -> proceed.getAsBoolean() && back.work < allowed));
        } catch (WorkStopped e) {
            work += allowed;
            throw e;
        }
        lastWork = main.work + back.work;
        meeting += BALANCE_STEP * (double) (back.work - main.work) / (double) (lastWork + 1);
        meeting = Math.max(0.05, Math.min(0.95, meeting));
        work += back.work;
    }
}

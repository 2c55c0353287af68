package dev.hybrid.heuristic;

import dev.hybrid.portfolio.Deadline;
import dev.hybrid.portfolio.Lane;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The clock of one whole attempt of a search, from exploring to refining. Attempts grow in length, so that a small
 * problem has a very good plan at once, and the last one takes all the time that is left. Under a limit on iterations
 * there is one attempt, and it counts steps only, so that it repeats exactly.
 */
public final class AttemptClock {
    private final int growth;
    private final Deadline deadline;
    private final boolean counted;
    private final boolean timed;
    private final double begin;
    private final long steps;
    private final long costAtStart;
    private final AtomicLong taken = new AtomicLong();

    /**
     * Begins an attempt.
     *
     * @param wanted the steps, over all lanes, in which such a problem is usually solved
     * @param stepsPerSecond a guess at the pace of all lanes together
     * @param growth each attempt is this many times as long as the one before
     */
    public AttemptClock(Lane lane, double wanted, double stepsPerSecond, int growth) {
        this.growth = growth;
        deadline = lane.settings().deadline();
        begin = deadline.elapsed();
        costAtStart = lane.cost();
        long iterations = lane.settings().goals().iterations();
        double affordable = stepsPerSecond * deadline.remaining();
        counted = iterations > 0;
        timed = !counted && growth * wanted > affordable;
        steps = (long)
                Math.max(1, counted ? (double) iterations * lane.settings().threads() : timed ? affordable : wanted);
    }

    /** The attempt after this one. If this one found nothing better, the search has settled. */
    public AttemptClock next(Lane lane) {
        if (lane.cost() >= costAtStart) {
            lane.settle();
        }
        double pace = (double) taken.get() / Math.max(1e-6, deadline.elapsed() - begin);
        return new AttemptClock(lane, (double) growth * (double) steps, pace, growth);
    }

    public boolean isLast() {
        return counted || timed;
    }

    /** The steps that this attempt has, or is expected to have. */
    public long steps() {
        return steps;
    }

    /** Counts steps, and returns how far the attempt is, from 0 to 1. */
    public double advance(long moreSteps) {
        double bySteps = (double) taken.addAndGet(moreSteps) / (double) steps;
        if (counted) {
            return bySteps;
        }
        double byTime = (deadline.elapsed() - begin) / Math.max(1e-6, deadline.seconds() - begin);
        return timed ? byTime : Math.max(bySteps, byTime);
    }

    /** A value that falls geometrically from {@code start} to {@code end} as the progress goes from 0 to 1. */
    public static double cooled(double start, double end, double progress) {
        return start * StrictMath.pow(end / start, Math.min(1, progress));
    }
}

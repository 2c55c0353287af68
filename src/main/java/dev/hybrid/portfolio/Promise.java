package dev.hybrid.portfolio;

import org.jspecify.annotations.Nullable;

/** A prover's claim to a thread beside the search, which it renews by closing part of the gap. */
public final class Promise {
    /**
     * How long a promise holds.
     *
     * @param first the share of the budget for which it holds at first, or twice that while there is no bound
     * @param renewal the share for which it holds after each gain
     * @param gain the share of the gap that makes a gain
     */
    public record Terms(double first, double renewal, double gain) {}

    private final Terms terms;
    private volatile @Nullable Deadline until;
    private volatile @Nullable Deadline untilFirstBound;
    private volatile boolean reviewed;
    private double gap = Double.POSITIVE_INFINITY;

    public Promise(Terms terms) {
        this.terms = terms;
    }

    public boolean holds() {
        Deadline deadline = reviewed ? until : untilFirstBound;
        return deadline == null || !deadline.passed();
    }

    public void begin(Lane lane) {
        extend(terms.first, lane);
        untilFirstBound =
                Deadline.begun(0, 2 * terms.first * lane.settings().deadline().seconds());
    }

    /** To be called after posting a bound. */
    public void review(Lane lane) {
        reviewed = true;
        double left = (double) lane.cutoff() - (double) lane.bound();
        if (left < (1 - terms.gain) * gap) {
            gap = left;
            extend(terms.renewal, lane);
        }
    }

    private void extend(double share, Lane lane) {
        Deadline deadline = until;
        double seconds = share * lane.settings().deadline().seconds();
        until = deadline != null && deadline.remaining() > seconds ? deadline : Deadline.begun(0, seconds);
    }
}

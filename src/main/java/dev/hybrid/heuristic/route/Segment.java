package dev.hybrid.heuristic.route;

import dev.hybrid.model.ProblemData;

/**
 * The times of a piece of a route, from the arrival at its first stop to the
 * start of service at its last. Two pieces join in constant time.
 *
 * <p>A late vehicle is put back to the due time and charged for it as time warp (Nagata, Braysy and Dullaert; Vidal et
 * al.). Arriving at t, the piece is done at max(ready, min(t, due) + span), with a warp of warp + max(0, t - due).
 */
public final class Segment {
    /** The sum of the legs, which is travel plus service. */
    public long length;

    public long weight;

    /** The weighted arrivals, counted from the first, if nobody had to wait. */
    public long latency;

    public long span;
    public long ready;
    public long due;
    public long warp;

    /** One stop, which must be reached by this time. */
    public static Segment of(ProblemData problem, int stop, long due) {
        Segment segment = new Segment();
        segment.weight = problem.weight(stop);
        segment.ready = problem.open(stop);
        segment.due = stop == 0 ? ProblemData.UNLIMITED : due;
        return segment;
    }

    /** Becomes the first piece, a leg, and the second. The first may be this one. */
    public Segment join(Segment first, long leg, Segment second) {
        long arrival = first.ready + leg;
        long late = Math.max(0, arrival - second.due);
        long lead = first.span + leg - late;
        latency = first.latency + second.latency + second.weight * (first.length + leg);
        length = first.length + leg + second.length;
        weight = first.weight + second.weight;
        due = Math.min(first.due, second.due - lead);
        span = lead + second.span;
        ready = Math.max(second.ready, arrival - late + second.span);
        warp = first.warp + second.warp + late;
        return this;
    }

    public void copy(Segment other) {
        length = other.length;
        weight = other.weight;
        latency = other.latency;
        span = other.span;
        ready = other.ready;
        due = other.due;
        warp = other.warp;
    }

    /** For a whole route: its duration when it leaves at the best time. */
    public long duration() {
        return Math.max(span, ready - due) + warp;
    }
}

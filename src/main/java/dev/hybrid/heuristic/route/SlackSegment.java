package dev.hybrid.heuristic.route;

import dev.hybrid.model.Criterion;
import dev.hybrid.model.ProblemData;

/**
 * A {@link Segment} that also knows its slack, for the searches that price all four objectives of one vehicle directly.
 * Arriving at t, its least margin is min(room - t, slack).
 */
public final class SlackSegment {
    public final Segment segment;

    /** The earliest start at the last stop, without time warp. */
    private long ready;

    private long room;
    private long slack = ProblemData.UNLIMITED;

    public SlackSegment() {
        segment = new Segment();
    }

    /** One stop. */
    public SlackSegment(ProblemData problem, int stop) {
        segment = Segment.of(problem, stop, problem.close(stop));
        room = segment.due;
        ready = segment.ready;
    }

    /** Becomes the first piece, a leg, and the second. The first may be this one. */
    public SlackSegment join(SlackSegment first, long leg, SlackSegment second) {
        slack = Math.min(Math.min(first.slack, second.slack), second.room - first.ready - leg);
        ready = Math.max(second.ready, first.ready + leg + second.segment.length);
        room = Math.min(first.room, second.room - first.segment.length - leg);
        segment.join(first.segment, leg, second.segment);
        return this;
    }

    /** For a route or its start: the objective as a cost, up to a constant. */
    public long cost(Criterion objective) {
        return switch (objective) {
            case MAKESPAN -> segment.ready + segment.warp;
            case DURATION -> segment.duration();
            case SLACK -> -slack;
            default -> segment.length;
        };
    }

    /** For two starts of a route that have served the same stops: whether this one ends no worse, however they end. */
    boolean beats(SlackSegment other, Criterion objective) {
        return segment.ready <= other.segment.ready
                && cost(objective) <= other.cost(objective)
                && (objective != Criterion.DURATION || segment.due >= other.segment.due);
    }
}

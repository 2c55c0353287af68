package dev.hybrid.portfolio;

import dev.hybrid.problem.Problem;
import dev.hybrid.result.Progress;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the board's events into steps of the best objective and the best bound. */
final class Trace {
    private final Problem problem;
    private long cost = Board.NO_PLAN;
    private long bound = Board.NO_BOUND;

    Trace(Problem problem) {
        this.problem = problem;
    }

    /** The steps that these further events make. Bounds of engines that are not trusted make none. */
    List<Progress> advance(List<Board.Event> events) {
        List<Progress> steps = new ArrayList<>();
        for (Board.Event event : events) {
            if (event.plan()) {
                cost = event.value();
                bound = bound > cost ? Board.NO_BOUND : bound;
            } else if (event.value() > bound && event.account().trusted()) {
                bound = event.value();
            } else {
                continue;
            }
            steps.add(new Progress(event.seconds(), event.account().name, value(problem, cost), value(problem, bound)));
        }
        return steps;
    }

    /** A cost or a bound in the user's units; null if it stands for none. */
    static @Nullable BigDecimal value(Problem problem, long cost) {
        return cost == Board.NO_BOUND || cost >= Board.NO_PLAN ? null : problem.value(cost);
    }
}

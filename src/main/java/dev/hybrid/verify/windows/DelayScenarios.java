package dev.hybrid.verify.windows;

import dev.hybrid.model.ProblemData;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ways in which the start of a route can be late, each with its delays spent since some stop. */
record DelayScenarios(List<Late> cases) {
    static final DelayScenarios NONE = new DelayScenarios(List.of());

    /** The start is at this time, and {@code spare} of the budget is left. */
    record Late(long time, long spare) {
        /** Whether this case is as late as the other, whatever delays follow. */
        boolean covers(Late other) {
            return time >= other.time && time + spare >= other.time + other.spare;
        }
    }

    /**
     * The cases after one more leg, or null if one of them misses the window.
     *
     * @param time when service starts at {@code from} without delays
     * @param start the same at {@code to}
     */
    @Nullable
    DelayScenarios then(ProblemData problem, int from, long time, int to, long start) {
        if (problem.delayBudget() == 0) {
            return this;
        }
        List<Late> all = new ArrayList<>(cases);
        all.add(new Late(time, problem.delayBudget()));
        List<Late> later = new ArrayList<>();
        for (Late late : all) {
            long delay = Math.min(late.spare, problem.delay(from, to));
            Late next = new Late(late.time + problem.leg(from, to) + delay, late.spare - delay);
            if (next.time > problem.close(to)) {
                return null;
            }
            later.removeIf(next::covers);
            if (next.time > start && later.stream().noneMatch(other -> other.covers(next))) {
                later.add(next);
            }
        }
        return new DelayScenarios(later);
    }

    /** Whether each case is covered by one of another start, or by that start itself, which is at this time. */
    boolean areCoveredBy(DelayScenarios other, long time) {
        for (Late late : cases) {
            if (late.time > time && other.cases.stream().noneMatch(worse -> worse.covers(late))) {
                return false;
            }
        }
        return true;
    }
}

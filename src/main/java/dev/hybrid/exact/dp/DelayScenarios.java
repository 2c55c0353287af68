package dev.hybrid.exact.dp;

import dev.hybrid.model.ProblemData;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The ways in which the start of a route can run late. Each spends the delay budget as early as it can from some stop
 * on, and is a pair: the time that it has reached, and that time plus the budget that it has left.
 */
public final class DelayScenarios {
    public static final long[] NONE = {};

    private DelayScenarios() {}

    /** The cases after one more leg, or null if one of them misses the window. The times are those without delay. */
    public static long @Nullable [] after(long[] cases, long time, ProblemData problem, int from, int to, long start) {
        if (problem.delayBudget() == 0) {
            return NONE;
        }
        long leg = problem.leg(from, to);
        long delay = problem.delay(from, to);
        long[] later = Arrays.copyOf(cases, cases.length + 2);
        later[cases.length] = time;
        later[cases.length + 1] = time + problem.delayBudget();
        int kept = 0;
        // Older cases are later now and have less to spend, so one is covered if the next is as late.
        for (int at = 0; at < later.length; at += 2) {
            long limit = later[at + 1] + leg;
            long reached = Math.min(limit, later[at] + leg + delay);
            if (reached > problem.close(to)) {
                return null;
            }
            while (kept > 0 && later[kept - 2] <= reached && later[kept - 1] <= limit) {
                kept -= 2;
            }
            if (reached > start && (kept == 0 || later[kept - 1] < limit || later[kept - 2] < reached)) {
                later[kept++] = reached;
                later[kept++] = limit;
            }
        }
        return Arrays.copyOf(later, kept);
    }

    /** Whether each of these cases is covered by one of another start, or by that start's own time. */
    public static boolean isNoWorse(long[] cases, long[] others, long otherTime) {
        for (int at = 0; at < cases.length; at += 2) {
            boolean covered = cases[at] <= otherTime;
            for (int other = 0; other < others.length && !covered; other += 2) {
                covered = others[other] >= cases[at] && others[other + 1] >= cases[at + 1];
            }
            if (!covered) {
                return false;
            }
        }
        return true;
    }
}

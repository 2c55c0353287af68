package dev.hybrid.exact.windows;

import dev.hybrid.model.Criterion;
import dev.hybrid.model.ProblemData;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What a route must meet to be feasible and below a cutoff. For makespan and slack, that is all in the due times.
 *
 * @param open the earliest start at each stop; the depot's is the earliest departure
 * @param due the latest arrival, which for slack may be before the opening
 * @param longest the most that all legs may add up to
 */
record CutoffLimits(long cutoff, long[] open, long[] due, long longest) {
    static CutoffLimits of(ProblemData problem, long cutoff) {
        int end = problem.end();
        Criterion objective = problem.objective();
        long margin = objective == Criterion.SLACK ? Math.max(0, 1 - cutoff) : 0;
        long[] open = new long[end + 1];
        long[] due = new long[end + 1];
        Arrays.setAll(open, problem::open);
        Arrays.setAll(due, stop -> Math.min(problem.horizon(), problem.close(stop) - margin));
        due[end] = objective == Criterion.MAKESPAN ? Math.min(due[end], cutoff - 1) : due[end];
        long longest = Math.min(due[end], problem.maxLength());
        if (objective == Criterion.COST || objective == Criterion.DURATION) {
            longest = Math.min(longest, cutoff - 1 + (objective == Criterion.COST ? service(problem) : 0));
        }
        return new CutoffLimits(cutoff, open, due, Math.max(-1, longest));
    }

    static long service(ProblemData problem) {
        return IntStream.range(1, problem.end()).mapToLong(problem::service).sum();
    }

    CutoffLimits between(long leaveFrom, long endBy) {
        CutoffLimits narrower = new CutoffLimits(cutoff, open.clone(), due.clone(), longest);
        narrower.open[0] = Math.max(open[0], leaveFrom);
        narrower.due[due.length - 1] = Math.min(due[due.length - 1], endBy);
        return narrower;
    }
}

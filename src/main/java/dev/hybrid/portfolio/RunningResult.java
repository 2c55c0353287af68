package dev.hybrid.portfolio;

import dev.hybrid.explain.Omissions;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Credit;
import dev.hybrid.result.Improvement;
import dev.hybrid.result.Progress;
import dev.hybrid.result.Result;
import dev.hybrid.result.Status;
import dev.hybrid.verify.Scorer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a solve has found so far, for other threads to read. It proves nothing: no certificate is replayed yet. */
public final class RunningResult {
    private final Problem problem;
    private final List<Progress> trace = new ArrayList<>();
    private @Nullable Plan plan;

    public RunningResult(Problem problem) {
        this.problem = problem;
    }

    /** Takes what {@link Observer#reached} was told. */
    public synchronized void reached(Progress progress, @Nullable Plan best) {
        trace.add(progress);
        plan = best == null ? plan : best;
    }

    /** The last step, with the best plan; null before the first. */
    public synchronized @Nullable Improvement latest() {
        return trace.isEmpty()
                ? null
                : new Improvement(
                        trace.get(trace.size() - 1),
                        plan == null ? List.of() : plan.ids(problem),
                        plan == null ? List.of() : plan.vehicleIds(problem));
    }

    public synchronized boolean hasPlan() {
        return plan != null;
    }

    public Result result(double seconds, long seed) {
        List<Progress> steps;
        Plan best;
        synchronized (this) {
            steps = List.copyOf(trace);
            best = plan;
        }
        Result.Answer answer = best == null ? null : answer(best, steps);
        BigDecimal bound = steps.isEmpty() ? null : steps.get(steps.size() - 1).bound();
        return new Result(
                problem,
                answer,
                new Result.Guarantee(
                        best == null ? Status.UNKNOWN : Status.FEASIBLE, bound, null, null, null, List.of(), ""),
                new Result.Run(List.of(), steps, List.of(), seconds, seed));
    }

    private Result.Answer answer(Plan best, List<Progress> steps) {
        BigDecimal value = problem.value(Scorer.score(problem, best).cost());
        Progress found = steps.stream()
                .filter(step -> step.objective() != null && value.compareTo(step.objective()) == 0)
                .findFirst()
                .orElse(steps.get(steps.size() - 1));
        return new Result.Answer(
                value,
                Scorer.schedule(problem, best),
                Omissions.of(problem, best),
                new Credit(List.of(found.engine()), found.seconds()));
    }
}

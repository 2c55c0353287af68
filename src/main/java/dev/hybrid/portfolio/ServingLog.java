package dev.hybrid.portfolio;

import dev.hybrid.explain.Omissions;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Ranking;
import dev.hybrid.result.Credit;
import dev.hybrid.result.EngineReport;
import dev.hybrid.result.EngineReport.Outcome;
import dev.hybrid.result.Progress;
import dev.hybrid.result.Result;
import dev.hybrid.verify.Score;
import dev.hybrid.verify.Scorer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the best plan, the trace and the engines' reports over the stages of a solve that serves the most. The stages
 * have penalties of their own making, and none of those gets past this class.
 */
public final class ServingLog {
    /** A feasible plan, with the worth that it leaves out and its true cost. */
    public record Best(Plan plan, BigInteger loss, long cost, Credit found) {}

    private final Ranking ranking;
    private final Problem problem;
    private final Observer caller;
    private final List<Progress> trace = new ArrayList<>();
    private final Map<String, EngineReport> engines = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private @Nullable Best best;
    private @Nullable BigDecimal bound;
    private boolean launched;
    private boolean cancelled;

    public ServingLog(Ranking ranking, Observer caller) {
        this.ranking = ranking;
        this.caller = caller;
        problem = ranking.problem();
    }

    public @Nullable Best best() {
        return best;
    }

    /** Whether the best plan serves all that can be served. */
    public boolean isLossless() {
        return best != null && best.loss.signum() == 0;
    }

    /** The caller need say so only once. */
    public boolean isCancelled() {
        cancelled = cancelled || caller.cancelled() || Thread.currentThread().isInterrupted();
        return cancelled;
    }

    /** Takes a feasible plan if it leaves out less, or as much at a lower cost. */
    public void offer(Plan plan, String engine, double seconds) {
        Score score = Scorer.score(problem, plan);
        if (!score.feasible()) {
            return;
        }
        BigInteger loss = ranking.loss(plan);
        int order = best == null ? -1 : loss.compareTo(best.loss);
        if (best == null || order < 0 || (order == 0 && score.cost() < best.cost)) {
            // A bound holds for every plan that serves as much, and so for this one.
            best = new Best(plan, loss, score.cost(), new Credit(List.of(engine), seconds));
            tell(engine, seconds);
        }
    }

    /** Notes a bound on the plans that serve as much as the best. */
    public void bound(@Nullable BigDecimal value, String engine, double seconds) {
        int sense = problem.objective().isMaximised() ? -1 : 1;
        if (value != null && (bound == null || sense * value.compareTo(bound) > 0)) {
            bound = value;
            tell(engine, seconds);
        }
    }

    private void tell(String engine, double seconds) {
        Progress step = new Progress(seconds, engine, best == null ? null : problem.value(best.cost), bound);
        trace.add(step);
        caller.improved(step);
        caller.reached(step, best == null ? null : best.plan);
    }

    public void warn(String warning) {
        if (warnings.add(warning)) {
            caller.warned(warning);
        }
    }

    /**
     * The observer of one stage.
     *
     * @param lossless whether the stage's plans are those without loss, at their own costs. Any other stage ends at the
     *     first such plan
     */
    public Observer observer(boolean lossless) {
        return new Observer() {
            private String finder = "";
            private @Nullable BigDecimal last;
            private @Nullable Plan seen;

            @Override
            public void improved(Progress progress) {
                BigDecimal value = progress.objective();
                boolean isNew = value != null && (last == null || value.compareTo(last) != 0);
                finder = isNew ? progress.engine() : finder;
                last = value;
            }

            @Override
            public void reached(Progress progress, @Nullable Plan plan) {
                if (plan != null && !Objects.equals(plan, seen)) {
                    seen = plan;
                    offer(plan, finder, progress.seconds());
                }
                if (lossless) {
                    bound(progress.bound(), progress.engine(), progress.seconds());
                }
            }

            @Override
            public void certifying() {
                caller.certifying();
            }

            @Override
            public void launched(double from, double until) {
                if (!launched) {
                    launched = true;
                    caller.launched(from, until);
                }
            }

            @Override
            public void warned(String warning) {
                warn(warning);
            }

            @Override
            public int cores() {
                return caller.cores();
            }

            @Override
            public boolean cancelled() {
                return isCancelled() || (!lossless && isLossless());
            }
        };
    }

    /** Adds up each engine's work. Its values are kept only from a stage without penalties of our making. */
    public void finish(Result stage, boolean lossless) {
        Credit found = stage.found();
        if (found != null) {
            Plan plan = stage.plan();
            offer(plan, found.engines().get(0), found.seconds());
            Best known = best;
            // The stage has chosen among the plans of one value.
            if (known != null
                    && ranking.loss(plan).equals(known.loss)
                    && Scorer.score(problem, plan).cost() == known.cost) {
                best = new Best(plan, known.loss, known.cost, known.found);
            }
        }
        for (EngineReport report : stage.engines()) {
            if (!report.name().equals("start")) {
                engines.put(report.name(), merged(engines.get(report.name()), report, lossless));
            }
        }
    }

    private static EngineReport merged(@Nullable EngineReport before, EngineReport now, boolean lossless) {
        boolean keeps = before != null
                && (now.outcome() == Outcome.SKIPPED
                        || before.outcome() == Outcome.FAILED
                        || before.outcome() == Outcome.CONTRADICTED);
        return new EngineReport(
                now.name(),
                before != null && keeps ? before.outcome() : now.outcome(),
                now.seconds() + (before == null ? 0 : before.seconds()),
                now.improvements() + (before == null ? 0 : before.improvements()),
                lossless ? now.objective() : null,
                lossless ? now.bound() : null,
                before != null && keeps ? before.note() : now.note());
    }

    /** The result for the problem as the user stated it. */
    public Result result(Result.Guarantee guarantee, int mostStops, double seconds, long seed) {
        Result.Answer answer = best == null
                ? null
                : new Result.Answer(
                        problem.value(best.cost),
                        Scorer.schedule(problem, best.plan),
                        Omissions.of(problem, best.plan),
                        best.found);
        Result.Run run =
                new Result.Run(List.copyOf(engines.values()), List.copyOf(trace), List.copyOf(warnings), seconds, seed);
        return new Result(problem, answer, guarantee, run).servingAtMost(mostStops);
    }
}

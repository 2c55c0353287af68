package dev.hybrid.audit;

import dev.hybrid.Solver;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Deadline;
import dev.hybrid.portfolio.Goals;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Judgement;
import dev.hybrid.result.Result;
import dev.hybrid.result.Verdict;
import dev.hybrid.result.Verdict.Optimality;
import dev.hybrid.verify.Scorer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Judges a value that comes without a route, by searching for a better plan and for a certified bound at once. */
public record ValueAudit(Judgement judgement, Verdict verdict) {
    private static final int MAX_SCALE = 30;
    private static final int DOUBLE_DIGITS = 15;

    /** The value stands for all that round to it at its own number of decimals. */
    public static ValueAudit of(Problem problem, BigDecimal value, Solver solver, Deadline deadline) {
        requireJudgeable(problem, value);
        BigDecimal half = halfStep(value);
        long lowest = Math.min(cost(problem, value.subtract(half), true), cost(problem, value.add(half), true));
        long highest = Math.max(cost(problem, value.subtract(half), false), cost(problem, value.add(half), false));
        long tolerance = problem.tolerance().cost();
        Goals goals = Goals.NONE.withCost(lowest - tolerance - 1).withBound(highest + tolerance + 1);
        Result result = BoundSearch.search(problem, null, goals, solver, deadline);
        BigDecimal objective = result.objective();
        long found = objective == null ? ProblemData.UNLIMITED : problem.cost(objective, RoundingMode.UNNECESSARY);
        boolean sure = objective != null && Scorer.isFeasibleAsTyped(problem, result.plan());
        if (sure && found < lowest - tolerance) {
            return judged(
                    Judgement.BEATEN,
                    result,
                    null,
                    "A plan this good is attainable, but it is beaten: " + result.routes() + " has the value "
                            + objective + ".");
        }
        boolean attained = objective != null && found <= highest + tolerance;
        if (attained && (found < lowest || found > highest)) {
            return judged(
                    Judgement.UNDECIDED,
                    result,
                    null,
                    "The best plan found has the value " + objective + ". The tolerance of the unrounded numbers, "
                            + result.tolerance().toPlainString() + ", leaves open how the claim compares.");
        }
        if (attained && !sure) {
            return judged(
                    Judgement.UNDECIDED,
                    result,
                    null,
                    "A plan has the value, but keeps its limits only within the tolerance of the unrounded numbers: "
                            + result.routes() + ".");
        }
        long needed = Math.min(found, highest + tolerance + 1);
        if (!BoundSearch.isCertified(result, needed, deadline)) {
            return judged(
                    Judgement.UNDECIDED,
                    result,
                    null,
                    (attained ? "The value is attained" : "No plan with the value was found")
                            + ", and no proof either. Try a larger --budget.");
        }
        BigDecimal bound = needed >= ProblemData.UNLIMITED ? null : problem.value(needed);
        return attained
                ? judged(
                        Judgement.OPTIMAL,
                        result,
                        bound,
                        "A plan has the value, to its decimals, and a certificate shows that none is better.")
                : judged(
                        Judgement.IMPOSSIBLE, result, bound, "The value is impossible: a certified bound excludes it.");
    }

    private static void requireJudgeable(Problem problem, BigDecimal value) {
        if (Math.abs(value.scale()) > MAX_SCALE) {
            throw new InputException(
                    "The claim has more than " + MAX_SCALE + " decimals, or as large an exponent. Round it.");
        }
        if (problem.data().has(Feature.MOST_SERVED)) {
            throw new InputException(
                    "Under --serve most a value says nothing without its stops. Give the plan, or --serve all.");
        }
    }

    /** A value with all the digits of a double is a sum in floating point, whose last digits mean nothing. */
    private static BigDecimal halfStep(BigDecimal value) {
        BigDecimal half = BigDecimal.valueOf(5, Math.max(0, value.scale()) + 1);
        return value.scale() > 0 && value.precision() >= DOUBLE_DIGITS
                ? half.max(value.abs().movePointLeft(DOUBLE_DIGITS - 1))
                : half;
    }

    private static long cost(Problem problem, BigDecimal value, boolean up) {
        return problem.cost(value, up ? RoundingMode.CEILING : RoundingMode.FLOOR);
    }

    private static ValueAudit judged(Judgement judgement, Result result, @Nullable BigDecimal bound, String reason) {
        Optimality optimality = switch (judgement) {
            case OPTIMAL -> Optimality.CERTIFIED;
            case BEATEN, IMPOSSIBLE -> Optimality.REFUTED;
            case UNDECIDED -> Optimality.UNDECIDED;
        };
        boolean refuted = optimality == Optimality.REFUTED;
        return new ValueAudit(
                judgement,
                new Verdict(
                        result.objective() != null,
                        result.objective(),
                        bound,
                        refuted ? List.of(reason) : List.of(),
                        optimality,
                        judgement != Judgement.UNDECIDED,
                        refuted ? List.of() : List.of(reason),
                        List.of(),
                        List.of()));
    }
}

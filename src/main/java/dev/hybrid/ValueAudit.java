package dev.hybrid;

import dev.hybrid.portfolio.Deadline;
import dev.hybrid.portfolio.Goals;
import dev.hybrid.portfolio.Observer;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Internal;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.Judgement;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import dev.hybrid.result.Status;
import dev.hybrid.result.Verdict;
import dev.hybrid.result.Verdict.Optimality;
import dev.hybrid.verify.Replay;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Judges a value that comes without a route, by searching for a better plan and for a certified bound at once. */
@Internal
public record ValueAudit(Judgement judgement, Verdict verdict) {
    /** The share of the time that is kept for replaying the certificate of a bound. */
    private static final double REPLAY_SHARE = 0.15;

    private static final int MAX_SCALE = 30;

    /** The value stands for all that round to it at its own number of decimals. */
    public static ValueAudit of(Problem problem, BigDecimal value, Solver solver, Deadline deadline) {
        if (Math.abs(value.scale()) > MAX_SCALE) {
            throw new InputException(
                    "The claim has more than " + MAX_SCALE + " decimals, or as large an exponent. Round it.");
        }
        BigDecimal half = BigDecimal.valueOf(5, Math.max(0, value.scale()) + 1);
        long lowest = Math.min(cost(problem, value.subtract(half), true), cost(problem, value.add(half), true));
        long highest = Math.max(cost(problem, value.subtract(half), false), cost(problem, value.add(half), false));
        Goals goals = Goals.NONE.withCost(lowest - 1).withBound(highest + 1);
        Result result = solver.goals(goals)
                .solve(problem, deadline.shortened(REPLAY_SHARE * deadline.remaining()), null, Observer.SILENT);
        BigDecimal objective = result.objective();
        long found = objective == null ? Problem.UNLIMITED : problem.cost(objective, RoundingMode.UNNECESSARY);
        if (found < lowest) {
            return judged(
                    Judgement.BEATEN,
                    result,
                    null,
                    "A plan this good is attainable, but it is beaten: " + result.routes() + " has the value "
                            + objective + ".");
        }
        boolean attained = objective != null && found <= highest;
        long needed = Math.min(found, highest + 1);
        if (!isCertified(problem, result, needed, deadline)) {
            return judged(
                    Judgement.UNDECIDED,
                    result,
                    null,
                    (attained ? "The value is attained" : "No plan with the value was found")
                            + ", and no proof either. Try a larger --budget.");
        }
        BigDecimal bound = needed >= Problem.UNLIMITED ? null : problem.value(needed);
        return attained
                ? judged(
                        Judgement.OPTIMAL,
                        result,
                        bound,
                        "A plan has the value, to its decimals, and a certificate shows that none is better.")
                : judged(
                        Judgement.IMPOSSIBLE, result, bound, "The value is impossible: a certified bound excludes it.");
    }

    private static long cost(Problem problem, BigDecimal value, boolean up) {
        return problem.cost(value, up ? RoundingMode.CEILING : RoundingMode.FLOOR);
    }

    private static boolean isCertified(Problem problem, Result result, long bound, Deadline deadline) {
        Certificate certificate = result.certificate();
        BigDecimal reached = result.bound();
        if (result.proof() == Proof.CERTIFIED) {
            return true;
        }
        boolean enough = result.status() == Status.INFEASIBLE
                || (reached != null && problem.cost(reached, RoundingMode.UNNECESSARY) >= bound);
        try {
            return enough
                    && certificate != null
                    && Replay.bound(problem, certificate, bound, () -> !deadline.passed()) >= bound;
        } catch (Replay.Invalid | Replay.Unfinished e) {
            return false;
        }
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
                        refuted ? List.of() : List.of(reason)));
    }
}

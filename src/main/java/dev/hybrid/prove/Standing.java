package dev.hybrid.prove;

import dev.hybrid.explain.Omissions;
import dev.hybrid.portfolio.Board;
import dev.hybrid.portfolio.Conflict;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.Claim;
import dev.hybrid.result.Credit;
import dev.hybrid.result.EngineReport;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import dev.hybrid.result.Status;
import dev.hybrid.verify.Score;
import dev.hybrid.verify.Scorer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a result says, in ticks.
 *
 * @param certified whether the gap is closed, and the verifier has replayed that
 */
record Standing(
        PartTree.@Nullable Best best, long bound, @Nullable Certificate certificate, boolean certified) {
    static final Standing NOTHING = new Standing(null, Board.NO_BOUND, null, false);

    /** A plan that breaks a rule, and a bound without a certificate, are left out. */
    static Standing of(Problem problem, Claim claim) {
        PartTree.Best best = null;
        if (claim.objective() != null) {
            Plan plan = Plan.driven(
                    claim.routes().stream()
                            .map(ids -> ids.stream()
                                    .mapToInt(problem::numberInRoute)
                                    .toArray())
                            .toArray(int[][]::new),
                    IntStream.range(0, claim.routes().size())
                            .map(at -> claim.vehicles().isEmpty()
                                    ? at
                                    : problem.roster().number(claim.vehicles().get(at)))
                            .toArray());
            Score score = Scorer.score(problem, plan);
            best = score.feasible() ? new PartTree.Best(plan, score.cost()) : null;
        }
        BigDecimal stated = claim.bound();
        if (claim.certificate() == null || (stated == null && claim.status() != Status.INFEASIBLE)) {
            return new Standing(best, Board.NO_BOUND, null, false);
        }
        long bound = stated == null ? Board.NO_PLAN : problem.cost(stated, RoundingMode.FLOOR);
        return new Standing(best, bound, claim.certificate(), claim.proof() == Proof.CERTIFIED);
    }

    long cost() {
        return best == null ? Board.NO_PLAN : best.cost();
    }

    boolean isClosed() {
        return bound >= cost();
    }

    /** The better plan and the better bound of the two; this one's where they are equal. */
    Standing with(Standing other) {
        Standing proven = other.bound > bound || (other.bound == bound && other.certified && !certified) ? other : this;
        return new Standing(
                other.cost() < cost() ? other.best : best, proven.bound, proven.certificate, proven.certified);
    }

    Result result(Problem problem, List<String> warnings, double seconds, long seed) {
        BigDecimal objective = best == null ? null : problem.value(cost());
        BigDecimal value = bound == Board.NO_BOUND || bound >= Board.NO_PLAN ? null : problem.value(bound);
        Credit credit = new Credit(List.of("dp"), seconds);
        Result.Answer answer = best == null
                ? null
                : new Result.Answer(
                        problem.value(best.cost()),
                        Scorer.schedule(problem, best.plan()),
                        Omissions.of(problem, best.plan()),
                        new Credit(List.of("search"), seconds));
        boolean infeasible = best == null && isClosed();
        Conflict all = Conflict.ofAll(problem.data());
        Result.Guarantee guarantee = new Result.Guarantee(
                best == null
                        ? (infeasible ? Status.INFEASIBLE : Status.UNKNOWN)
                        : isClosed() ? Status.OPTIMAL : Status.FEASIBLE,
                value,
                !isClosed() ? null : certified ? Proof.CERTIFIED : Proof.CLAIMED,
                isClosed() ? credit : null,
                certificate,
                infeasible ? all.ids(problem.data()) : List.of(),
                infeasible ? all.reason() : "");
        EngineReport.Outcome outcome = isClosed() ? EngineReport.Outcome.FINISHED : EngineReport.Outcome.STOPPED;
        List<EngineReport> engines = List.of(new EngineReport("dp", outcome, seconds, 0, objective, value, ""));
        return new Result(problem, answer, guarantee, new Result.Run(engines, List.of(), warnings, seconds, seed));
    }
}

package dev.hybrid.audit;

import dev.hybrid.Solver;
import dev.hybrid.portfolio.Deadline;
import dev.hybrid.portfolio.Goals;
import dev.hybrid.portfolio.Observer;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import dev.hybrid.result.Status;
import dev.hybrid.verify.Replay;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Settles a bound that comes without a certificate, by searching for a plan below it and for a proof at once. */
final class BoundSearch {
    /** The share of the time that is kept for replaying the certificate of a bound. */
    static final double REPLAY_SHARE = 0.15;

    private BoundSearch() {}

    static Result search(Problem problem, @Nullable Plan start, Goals goals, Solver solver, Deadline deadline) {
        return solver.goals(goals)
                .solve(problem, deadline.shortened(REPLAY_SHARE * deadline.remaining()), start, Observer.SILENT);
    }

    /** Whether the result's certificate shows that no plan is below this cost. */
    static boolean isCertified(Result result, long bound, Deadline deadline) {
        Problem problem = result.problem();
        Certificate certificate = result.certificate();
        BigDecimal reached = result.bound();
        if (result.status() != Status.INFEASIBLE
                && (reached == null || problem.cost(reached, RoundingMode.UNNECESSARY) < bound)) {
            return false;
        }
        try {
            return result.proof() == Proof.CERTIFIED
                    || (certificate != null
                            && Replay.bound(problem.data(), certificate, bound, () -> !deadline.passed()) >= bound);
        } catch (InvalidCertificate | UnfinishedReplay e) {
            return false;
        }
    }
}

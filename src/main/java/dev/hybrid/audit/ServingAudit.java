package dev.hybrid.audit;

import dev.hybrid.Solver;
import dev.hybrid.model.Feature;
import dev.hybrid.model.Request;
import dev.hybrid.portfolio.Deadline;
import dev.hybrid.portfolio.Observer;
import dev.hybrid.problem.PenaltyProblem;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Ranking;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.Claim;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import dev.hybrid.result.Served;
import dev.hybrid.result.Status;
import dev.hybrid.result.Verdict.Optimality;
import dev.hybrid.verify.Scorer;
import dev.hybrid.verify.ServingBounds;
import dev.hybrid.verify.ServingCheck;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the claims on a problem that serves the most: the limit on the stops, the bound and the status. */
final class ServingAudit {
    private final Problem problem;
    private final Claim claim;
    private final @Nullable Plan plan;
    private final Solver solver;
    private final Deadline deadline;
    private final Findings findings;

    /** The plan is null if the claim has none. Otherwise it is feasible. */
    ServingAudit(
            Problem problem, Claim claim, @Nullable Plan plan, Solver solver, Deadline deadline, Findings findings) {
        this.problem = problem;
        this.claim = claim;
        this.plan = plan;
        this.solver = solver;
        this.deadline = deadline;
        this.findings = findings;
    }

    /** Compares the counts that need no proof. */
    static void checkCounts(Problem problem, Claim claim, @Nullable Plan plan, Findings findings) {
        Served served = claim.details().served();
        if (served == null) {
            return;
        }
        int stops = plan == null ? 0 : plan.customers(problem.data());
        if (served.stops() != stops || served.of() != problem.customers()) {
            findings.violations.add("The file says that " + served.stops() + " of " + served.of()
                    + " stops are served, but the routes serve " + stops + " of " + problem.customers() + ".");
        } else if (served.most() < stops) {
            findings.violations.add("The limit of " + served.most() + " stops excludes the file's own plan.");
        } else if (served.most() < served.of() && !problem.data().has(Feature.MOST_SERVED)) {
            findings.unchecked.add("served.most");
        }
    }

    /**
     * If the plan leaves out only what is impossible, the ordinary problem whose plans are those that serve as much.
     * Its bound and status are then left to the caller. Otherwise null, and {@link #check} judges them.
     */
    @Nullable
    Problem withoutLoss() {
        if (plan == null || claim.certificate() instanceof Certificate.Serving) {
            return null;
        }
        Served served = claim.details().served();
        boolean limited = served != null && served.most() < problem.customers();
        List<Request> left = new Ranking(problem, new BitSet()).leftOut(plan);
        try {
            BitSet impossible = limited || (!left.isEmpty() && claimsBound())
                    ? ServingCheck.impossible(problem.data(), () -> !deadline.passed())
                    : new BitSet();
            Ranking ranking = new Ranking(problem, impossible);
            boolean lossless = ranking.loss(plan).signum() == 0;
            return lossless && (served == null || served.most() >= new ServingBounds(ranking).mostStops())
                    ? PenaltyProblem.withoutLoss(ranking)
                    : null;
        } catch (UnfinishedReplay e) {
            return null;
        }
    }

    private boolean claimsBound() {
        return claim.bound() != null || claim.status() == Status.OPTIMAL;
    }

    private boolean claimsProof() {
        return claim.status() == Status.OPTIMAL || claim.status() == Status.INFEASIBLE;
    }

    Optimality check() {
        Served served = claim.details().served();
        if (!claimsProof() && claim.proof() != null) {
            findings.violations.add("The status is " + claim.status() + ", yet the file names a proof.");
        } else if (plan == null && claim.bound() != null) {
            findings.violations.add("The file has a bound, but no plan that says how much is to be served.");
        } else if (claim.certificate() instanceof Certificate.Serving certificate) {
            replay(certificate);
        } else if (claim.certificate() == null && claim.proof() == Proof.CERTIFIED) {
            findings.violations.add("The proof is said to be certified, but there is no certificate.");
        } else if (claimsProof() || claimsBound() || (served != null && served.most() < problem.customers())) {
            challenge();
        }
        if (!claimsProof()) {
            return Optimality.NOT_CLAIMED;
        }
        if (!claim.conflict().isEmpty()) {
            findings.unchecked.add("conflict");
        }
        return !findings.violations.isEmpty()
                ? Optimality.REFUTED
                : findings.decided ? Optimality.CERTIFIED : Optimality.UNDECIDED;
    }

    private void replay(Certificate.Serving certificate) {
        try {
            String lacking = lacking(ServingCheck.replay(problem, certificate, () -> !deadline.passed()));
            if (lacking == null) {
                findings.notes.add("The certificate was replayed from the instance alone, and holds.");
                confirm();
            } else {
                findings.violations.add("The certificate does not prove " + lacking + ".");
            }
        } catch (InvalidCertificate e) {
            findings.violations.add("The certificate is invalid: " + e.getMessage() + ".");
        } catch (UnfinishedReplay e) {
            findings.notes.add("The certificate could not be replayed to its end: " + e.getMessage() + ".");
            findings.decided = false;
        }
    }

    /** The first claim that does not follow from the bounds; null if all do. */
    private @Nullable String lacking(ServingBounds bounds) {
        if (plan == null) {
            return claim.status() == Status.INFEASIBLE && !bounds.isInfeasible() ? "that there is no plan" : null;
        }
        Served served = claim.details().served();
        BigInteger loss = bounds.ranking().loss(plan);
        if (served != null && served.most() < bounds.mostStops()) {
            return "that at most " + served.most() + " stops can be served";
        }
        if (claim.status() == Status.OPTIMAL && bounds.leastLoss().compareTo(loss) < 0) {
            return "that no plan serves more";
        }
        return claimsBound() && bounds.leastCost(loss).orElse(Long.MIN_VALUE) < needed(plan)
                ? "that no plan that serves as much is better than "
                        + problem.value(needed(plan)).toPlainString()
                : null;
    }

    private long needed(Plan own) {
        BigDecimal bound = claim.bound();
        return bound == null || claim.status() == Status.OPTIMAL
                ? Scorer.score(problem, own).cost()
                : problem.cost(bound, RoundingMode.CEILING);
    }

    private void confirm() {
        findings.bound = plan != null && claimsBound() ? problem.value(needed(plan)) : null;
    }

    /** Without a certificate, solves the problem from the plan on, for a plan that refutes a claim or for a proof. */
    private void challenge() {
        Result result = solver.solve(
                problem, deadline.shortened(BoundSearch.REPLAY_SHARE * deadline.remaining()), plan, Observer.SILENT);
        String refutation = result.objective() == null ? null : refutation(result.plan());
        if (refutation != null) {
            findings.violations.add(refutation + ": " + result.routes() + ".");
        } else if (provesAll(result)) {
            findings.notes.add("Proven again, with a certificate.");
            confirm();
        } else {
            findings.notes.add("What the file claims has no certificate, and could be neither proven nor refuted."
                    + " Try a larger --budget.");
            findings.decided = false;
        }
    }

    private boolean provesAll(Result result) {
        try {
            return result.certificate() instanceof Certificate.Serving certificate
                    && lacking(ServingCheck.replay(problem, certificate, () -> !deadline.passed())) == null;
        } catch (InvalidCertificate | UnfinishedReplay e) {
            return false;
        }
    }

    private @Nullable String refutation(Plan other) {
        if (!Scorer.isFeasibleAsTyped(problem, other)) {
            return null;
        }
        if (plan == null) {
            return "There is a plan";
        }
        Ranking ranking = new Ranking(problem, new BitSet());
        Served served = claim.details().served();
        long cost = Scorer.score(problem, other).cost();
        if (served != null && other.customers(problem.data()) > served.most()) {
            return "The limit on the stops is false: a plan serves " + other.customers(problem.data());
        }
        if (claim.status() == Status.OPTIMAL && ranking.loss(other).compareTo(ranking.loss(plan)) < 0) {
            return "There is a plan that serves more";
        }
        return claimsBound() && cost < needed(plan) - 2 * problem.tolerance().cost()
                ? "There is a plan that serves as much, of value "
                        + problem.value(cost).toPlainString()
                : null;
    }
}

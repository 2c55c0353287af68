package dev.hybrid;

import dev.hybrid.portfolio.Board;
import dev.hybrid.portfolio.Deadline;
import dev.hybrid.portfolio.Goals;
import dev.hybrid.portfolio.Observer;
import dev.hybrid.problem.Internal;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.Claim;
import dev.hybrid.result.Credit;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import dev.hybrid.result.Status;
import dev.hybrid.result.Verdict;
import dev.hybrid.result.Verdict.Optimality;
import dev.hybrid.verify.Replay;
import dev.hybrid.verify.Score;
import dev.hybrid.verify.Scorer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks all that a file says about a plan. Where no certificate settles a claim, other engines try to refute it. */
@Internal
public final class Audit {
    /** A false optimum is mostly refuted by this short a search, and its certificate may be very slow to fail. */
    private static final int QUICK_ITERATIONS = 1_000;

    private final Problem problem;
    private final Claim claim;
    private final Solver solver;
    private final Deadline deadline;
    private final List<String> violations = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private @Nullable Plan plan;
    private @Nullable BigDecimal objective;
    private @Nullable BigDecimal confirmedBound;
    private long cost = Board.NO_PLAN;
    private boolean decided = true;

    private Audit(Problem problem, Claim claim, Solver solver, Deadline deadline) {
        this.problem = problem;
        this.claim = claim;
        this.solver = solver;
        this.deadline = deadline;
    }

    /** The solver gives the threads and the seed; the audit chooses its engines. */
    public static Verdict of(Problem problem, Claim claim, Solver solver, Deadline deadline) {
        Audit audit = new Audit(problem, claim, solver, deadline);
        Optimality optimality = audit.run();
        return new Verdict(
                audit.plan != null,
                audit.objective,
                audit.confirmedBound,
                List.copyOf(audit.violations),
                optimality,
                audit.decided && optimality != Optimality.UNDECIDED,
                List.copyOf(audit.notes));
    }

    private Optimality run() {
        if (claim.digest() != null && !claim.digest().equals(problem.digest())) {
            violations.add("The result is about another instance, or other options: the digests differ.");
        }
        boolean hasPlan = claim.status() == Status.OPTIMAL || claim.status() == Status.FEASIBLE;
        if (hasPlan) {
            score();
        } else if (!claim.routes().isEmpty() || claim.objective() != null) {
            violations.add("The status is " + claim.status() + ", yet the file has a plan.");
        }
        if (claim.status() == Status.FEASIBLE || claim.status() == Status.UNKNOWN) {
            checkBound();
            return Optimality.NOT_CLAIMED;
        }
        if (hasPlan
                && objective != null
                && claim.bound() != null
                && claim.bound().compareTo(objective) != 0) {
            violations.add("The status is optimal, but the bound " + claim.bound() + " is not the plan's value.");
        }
        return violations.isEmpty() ? checkProof() : Optimality.REFUTED;
    }

    private void score() {
        int[][] routes = new int[claim.routes().size()][];
        int known = violations.size();
        for (int index = 0; index < routes.length; index++) {
            List<String> ids = claim.routes().get(index);
            ids.stream()
                    .filter(id -> problem.number(id) < 0)
                    .forEach(id -> violations.add("There is no stop \"" + id + "\" in the instance."));
            routes[index] = ids.stream()
                    .mapToInt(problem::number)
                    .filter(stop -> stop >= 0)
                    .toArray();
        }
        Plan parsed = Plan.of(routes);
        Score score = Scorer.score(problem, parsed);
        violations.addAll(score.violations());
        objective = problem.value(score.cost());
        if (violations.size() == known) {
            plan = parsed;
            cost = score.cost();
        }
        if (claim.objective() != null && claim.objective().compareTo(objective) != 0) {
            violations.add("The file gives the objective as " + claim.objective() + ", but the routes give "
                    + objective.toPlainString() + ".");
        }
    }

    private void checkBound() {
        if (claim.proof() != null) {
            violations.add("The status is " + claim.status() + ", yet the file names a proof.");
        }
        if (claim.bound() == null || !violations.isEmpty()) {
            return;
        }
        long bound = problem.cost(claim.bound(), RoundingMode.CEILING);
        if (bound > cost) {
            violations.add("The bound " + claim.bound() + " excludes the file's own plan.");
        } else if (claim.certificate() == null) {
            notes.add("The bound has no certificate, and was not checked.");
        } else if (replay(claim.certificate(), bound)) {
            confirmedBound = problem.value(bound);
        }
    }

    private Optimality checkProof() {
        if (refutes(search(Exact.NONE, QUICK_ITERATIONS))) {
            return Optimality.REFUTED;
        }
        Certificate certificate = claim.certificate();
        if (certificate != null && replay(certificate, cost)) {
            confirmedBound = objective;
            checkConflict(certificate);
            return Optimality.CERTIFIED;
        }
        if (certificate == null && claim.proof() == Proof.CERTIFIED) {
            violations.add("The proof is said to be certified, but there is no certificate.");
        }
        return decided && violations.isEmpty() ? challenge() : Optimality.UNDECIDED;
    }

    /** Only the first plain sweep says which customers are to blame, and it backs only a conflict that has them all. */
    private void checkConflict(@Nullable Certificate certificate) {
        Set<String> conflict = new HashSet<>(claim.conflict());
        if (plan != null
                || conflict.isEmpty()
                || IntStream.range(1, problem.end()).mapToObj(problem::id).allMatch(conflict::contains)) {
            return;
        }
        if (!(certificate instanceof Certificate.Windows windows)) {
            notes.add("That there is no plan was checked, but not that the conflict's stops are to blame.");
            return;
        }
        if (windows.sweeps().stream()
                .filter(sweep -> sweep.leaveFrom() == 0 && sweep.endBy() == Problem.UNLIMITED)
                .limit(1)
                .map(Certificate.Sweep::customers)
                .noneMatch(blamed -> blamed.length > 0
                        && IntStream.of(blamed).mapToObj(problem::id).allMatch(conflict::contains))) {
            violations.add("There is no plan, but the certificate does not show that the conflict is to blame.");
        }
    }

    private boolean replay(Certificate certificate, long bound) {
        try {
            if (Replay.bound(problem, certificate, bound, () -> !deadline.passed()) >= bound) {
                notes.add("The certificate was replayed from the instance alone, and holds.");
                return true;
            }
            violations.add("The certificate does not prove what the file claims.");
        } catch (Replay.Invalid e) {
            violations.add("The certificate is invalid: " + e.getMessage() + ".");
        } catch (Replay.Unfinished e) {
            notes.add("The certificate could not be replayed to its end: " + e.getMessage() + ".");
            decided = false;
        }
        return false;
    }

    private Result search(Exact exact, long iterations) {
        solver.heuristic(Heuristic.AUTO)
                .exact(exact)
                .certify(false)
                .goals(Goals.NONE.withCost(cost - 1).withIterations(iterations));
        return solver.solve(problem, deadline, plan, Observer.SILENT);
    }

    private boolean refutes(Result result) {
        BigDecimal found = result.objective();
        if (found == null || problem.cost(found, RoundingMode.UNNECESSARY) >= cost) {
            return false;
        }
        violations.add((plan == null ? "There is a plan" : "There is a better plan") + ", of value "
                + found.toPlainString() + ": " + result.routes() + ".");
        return true;
    }

    /** Searches for a better plan, and asks an engine that did not make the claim. */
    private Optimality challenge() {
        Result result = search(secondOpinion(), 0);
        notes.addAll(result.warnings());
        if (refutes(result)) {
            return Optimality.REFUTED;
        }
        Credit proven = result.proven();
        if (proven == null) {
            notes.add("No better plan was found, and no proof either. Try a larger --budget.");
            return Optimality.UNDECIDED;
        }
        String provers = String.join(" and ", proven.engines());
        if (result.proof() == Proof.CLAIMED
                && (claim.provers().isEmpty() || Set.copyOf(claim.provers()).equals(Set.copyOf(proven.engines())))) {
            notes.add("Only " + provers + " proved it, and no certificate was replayed.");
            return Optimality.UNDECIDED;
        }
        notes.add("Proven again by " + provers + ".");
        confirmedBound = objective;
        checkConflict(null);
        return result.proof() == Proof.CERTIFIED ? Optimality.CERTIFIED : Optimality.CROSS_CHECKED;
    }

    private Exact secondOpinion() {
        return claim.provers().equals(List.of("dp")) ? Exact.CP_SAT : Exact.DP;
    }
}

package dev.hybrid.audit;

import dev.hybrid.Exact;
import dev.hybrid.Heuristic;
import dev.hybrid.ModelKind;
import dev.hybrid.Solver;
import dev.hybrid.engines.Models;
import dev.hybrid.explain.Infeasibility;
import dev.hybrid.explain.Omissions;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Board;
import dev.hybrid.portfolio.Deadline;
import dev.hybrid.portfolio.Goals;
import dev.hybrid.portfolio.Observer;
import dev.hybrid.problem.Past;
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
import dev.hybrid.verify.StatedSchedule;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks all that a file says about a plan. Where no certificate settles a claim, other engines try to refute it. */
public final class ClaimAudit {
    /** A false optimum is mostly refuted by this short a search, and its certificate may be very slow to fail. */
    private static final int QUICK_ITERATIONS = 1_000;

    /** Adding exactly to a number with a huge exponent would take for ever. */
    private static final MathContext ENOUGH_DIGITS = new MathContext(60);

    private final Claim claim;
    private final Solver solver;
    private final Deadline deadline;
    private final Findings findings = new Findings();
    private final List<String> violations = findings.violations;
    private final List<String> notes = findings.notes;
    private final List<String> unchecked = findings.unchecked;

    /** How far a true statement of a value may be from ours, in the user's units. */
    private final BigDecimal leeway;

    /** Once the plan is known to serve all that can be served, the problem of the plans that serve as much. */
    private Problem problem;

    private @Nullable Plan plan;
    private @Nullable BigDecimal objective;
    private long cost = Board.NO_PLAN;

    private ClaimAudit(Problem problem, Claim claim, Solver solver, Deadline deadline) {
        this.problem = problem;
        this.claim = claim;
        this.solver = solver;
        this.deadline = deadline;
        leeway = problem.tolerance().leeway(claim.details().hasOtherTicks());
    }

    /** The solver gives the threads and the seed; the audit chooses its engines. */
    public static Verdict of(Problem problem, Claim claim, Solver solver, Deadline deadline) {
        ClaimAudit audit = new ClaimAudit(problem, claim, solver, deadline);
        Optimality optimality = audit.run();
        audit.unchecked.addAll(claim.details().unchecked());
        if (!audit.violations.isEmpty() && !claim.details().advice().isEmpty()) {
            audit.notes.add(claim.details().advice());
        }
        return new Verdict(
                audit.plan != null,
                audit.objective,
                audit.findings.bound,
                List.copyOf(audit.violations),
                optimality,
                audit.findings.decided && optimality != Optimality.UNDECIDED,
                List.copyOf(audit.notes),
                claim.details().flags(),
                List.copyOf(audit.unchecked));
    }

    private Optimality run() {
        if (claim.digest() != null && !claim.digest().equals(problem.digest())) {
            violations.add("The result is about another instance, or other options: the digests differ.");
        }
        violations.addAll(claim.details().errors());
        if (claim.status() != Status.INFEASIBLE && !claim.conflict().isEmpty()) {
            violations.add("The status is " + claim.status() + ", yet the file names a conflict.");
        }
        claim.conflict().stream()
                .filter(id -> problem.number(id) < 0)
                .forEach(id -> violations.add("The conflict names \"" + id + "\", which is no stop of the instance."));
        boolean hasPlan = claim.status() == Status.OPTIMAL || claim.status() == Status.FEASIBLE;
        if (hasPlan) {
            score();
        } else if (!claim.routes().isEmpty() || claim.objective() != null) {
            violations.add("The status is " + claim.status() + ", yet the file has a plan.");
        } else {
            violations.addAll(claim.details().errors(List.of(), List.of()));
        }
        if (claim.status() == Status.OPTIMAL
                && objective != null
                && claim.bound() != null
                && differs(claim.bound(), objective)) {
            violations.add("The status is optimal, but the bound " + claim.bound() + " is not the plan's value.");
        }
        if (violations.isEmpty()) {
            ServingAudit.checkCounts(problem, claim, plan, findings);
        }
        if (violations.isEmpty() && problem.data().has(Feature.MOST_SERVED)) {
            ServingAudit serving = new ServingAudit(problem, claim, plan, solver, deadline, findings);
            Problem ordinary = serving.withoutLoss();
            if (ordinary == null) {
                return serving.check();
            }
            problem = ordinary;
        }
        if (claim.status() == Status.FEASIBLE || claim.status() == Status.UNKNOWN) {
            checkBound();
            return Optimality.NOT_CLAIMED;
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
            routes[index] = problem.route(ids);
            Past past = problem.past();
            if (past != null && !past.isKeptBy(ids)) {
                violations.add("Route " + (index + 1) + " changes what had begun when the day was replanned.");
            }
        }
        boolean named = claim.vehicles().size() == routes.length;
        if (!named && !claim.vehicles().isEmpty()) {
            violations.add("The file has " + routes.length + " routes, and "
                    + claim.vehicles().size() + " vehicles for them.");
        } else if (!named && problem.data().has(Feature.UNLIKE_VEHICLES)) {
            notes.add("The file names no vehicles, so its routes went to the vehicles in their order.");
        }
        claim.vehicles().stream()
                .filter(id -> problem.roster().number(id) < 0)
                .forEach(id -> violations.add("There is no vehicle \"" + id + "\" in the fleet."));
        Plan parsed = named
                ? Plan.driven(
                        routes,
                        claim.vehicles().stream()
                                .mapToInt(problem.roster()::number)
                                .toArray())
                : Plan.ofOrder(problem, routes);
        Score score = Scorer.score(problem, parsed);
        violations.addAll(score.violations());
        objective = problem.value(score.cost());
        if (violations.size() == known) {
            plan = parsed;
            cost = score.cost();
            double error = problem.tolerance().leewayOfTime(claim.details().hasOtherTicks());
            StatedSchedule schedule =
                    StatedSchedule.of(problem, parsed, claim.details().timings(), error);
            violations.addAll(schedule.violations());
            violations.addAll(claim.details().errors(schedule.timetables(), Omissions.of(problem, parsed)));
            if (!Scorer.isFeasibleAsTyped(problem, parsed)) {
                notes.add("The plan keeps its limits to within the tolerance of the unrounded numbers.");
            }
        }
        if (claim.objective() != null && differs(claim.objective(), objective)) {
            violations.add("The file gives the objective as " + claim.objective() + ", but the routes give "
                    + objective.toPlainString() + ".");
        }
    }

    private boolean differs(BigDecimal stated, BigDecimal found) {
        return stated.compareTo(found.subtract(leeway)) < 0 || stated.compareTo(found.add(leeway)) > 0;
    }

    private void checkBound() {
        if (claim.proof() != null) {
            violations.add("The status is " + claim.status() + ", yet the file names a proof.");
        }
        if (claim.bound() == null && claim.certificate() != null) {
            unchecked.add("certificate");
        }
        if (claim.bound() == null || !violations.isEmpty()) {
            return;
        }
        // No plan may cost less than the floor, which is the bound with the benefit of the leeway.
        BigDecimal weakest = leeway.signum() == 0
                ? claim.bound()
                : claim.bound().add(problem.objective().isMaximised() ? leeway : leeway.negate(), ENOUGH_DIGITS);
        long floor = problem.cost(weakest, RoundingMode.CEILING);
        long needed = claim.details().hasOtherTicks() ? floor : problem.cost(claim.bound(), RoundingMode.CEILING);
        Certificate certificate = claim.certificate();
        if (plan != null && cost < floor) {
            violations.add("The bound " + claim.bound() + " excludes the file's own plan.");
        } else if (certificate != null && replay(certificate, needed)) {
            findings.bound = problem.value(needed);
        } else if (violations.isEmpty() && findings.decided) {
            challengeBound(needed, floor);
        }
    }

    /** Looks for a plan below the floor, and for a bound of its own as high as the file's. */
    private void challengeBound(long bound, long floor) {
        Result result =
                BoundSearch.search(problem, plan, Goals.NONE.withCost(floor - 1).withBound(bound), solver, deadline);
        if (refutes(result, floor, "The bound is false: there is a plan")) {
            return;
        }
        if (BoundSearch.isCertified(result, bound, deadline)) {
            notes.add("The bound was proven again, with a certificate.");
            findings.bound = problem.value(bound);
        } else {
            notes.add("The bound has no certificate that holds, and could be neither proven nor refuted.");
            unchecked.add("bound");
            findings.decided = false;
        }
    }

    private Optimality checkProof() {
        if (refutes(search(Exact.NONE, beating().withIterations(QUICK_ITERATIONS)))) {
            return Optimality.REFUTED;
        }
        Certificate certificate = claim.certificate();
        if (certificate != null && replay(certificate, needed())) {
            findings.bound = plan == null ? null : problem.value(needed());
            checkConflict(certificate);
            return Optimality.CERTIFIED;
        }
        if (certificate == null && claim.proof() == Proof.CERTIFIED) {
            violations.add("The proof is said to be certified, but there is no certificate.");
        }
        return findings.decided && violations.isEmpty() ? challenge() : Optimality.UNDECIDED;
    }

    /** Only the first plain sweep says which customers are to blame, and it backs only a conflict that has them all. */
    private void checkConflict(@Nullable Certificate certificate) {
        Set<String> conflict = new HashSet<>(claim.conflict());
        if (plan != null
                || conflict.isEmpty()
                || Infeasibility.hasImpossibleStop(
                        problem, conflict.stream().mapToInt(problem::number).toArray())
                || IntStream.range(1, problem.data().end())
                        .mapToObj(problem::id)
                        .allMatch(conflict::contains)) {
            return;
        }
        if (!(certificate instanceof Certificate.Windows windows)) {
            notes.add("That there is no plan was checked, but not that the conflict's stops are to blame.");
            unchecked.add("conflict");
            return;
        }
        if (windows.sweeps().stream()
                .filter(sweep -> sweep.leaveFrom() == 0 && sweep.endBy() == ProblemData.UNLIMITED)
                .limit(1)
                .map(Certificate.Sweep::customers)
                .noneMatch(blamed -> blamed.length > 0
                        && IntStream.of(blamed).mapToObj(problem::id).allMatch(conflict::contains))) {
            violations.add("There is no plan, but the certificate does not show that the conflict is to blame.");
        }
    }

    private boolean replay(Certificate certificate, long bound) {
        try {
            if (Replay.bound(problem.data(), certificate, bound, () -> !deadline.passed()) >= bound) {
                notes.add("The certificate was replayed from the instance alone, and holds.");
                return true;
            }
            reject("The certificate does not prove what the file claims.");
        } catch (InvalidCertificate e) {
            reject("The certificate is invalid: " + e.getMessage() + ".");
        } catch (UnfinishedReplay e) {
            notes.add("The certificate could not be replayed to its end: " + e.getMessage() + ".");
            findings.decided = false;
        }
        return false;
    }

    /** A certificate in other ticks is not false for failing here. Its claim is then proven anew. */
    private void reject(String reason) {
        if (claim.details().hasOtherTicks()) {
            notes.add("The certificate was made for numbers rounded in another way, and was set aside.");
            unchecked.add("certificate");
        } else {
            violations.add(reason);
        }
    }

    /** The bound that confirms the status. */
    private long needed() {
        return plan != null && claim.details().hasOtherTicks() ? floor() : cost;
    }

    /** Only a plan below this cost is better for certain: its own value may be off as much as the claimed plan's. */
    private long floor() {
        return plan == null ? cost : cost - 2 * problem.tolerance().cost();
    }

    private Goals beating() {
        return Goals.NONE.withCost(floor() - 1);
    }

    private Result search(Exact exact, Goals goals) {
        return solver.heuristic(Heuristic.AUTO)
                .exact(exact)
                .certify(false)
                .goals(goals)
                .solve(problem, deadline, plan, Observer.SILENT);
    }

    private boolean refutes(Result result) {
        return refutes(result, floor(), plan == null ? "There is a plan" : "There is a better plan");
    }

    private boolean refutes(Result result, long floor, String finding) {
        BigDecimal found = result.objective();
        if (found == null
                || problem.cost(found, RoundingMode.UNNECESSARY) >= floor
                || !Scorer.isFeasibleAsTyped(problem, result.plan())) {
            return false;
        }
        violations.add(finding + ", of value " + found.toPlainString() + ": " + result.routes() + ".");
        return true;
    }

    /** Searches for a better plan, and asks an engine that did not make the claim. */
    private Optimality challenge() {
        Result result = search(secondOpinion(), beating());
        notes.addAll(result.warnings());
        if (refutes(result)) {
            return Optimality.REFUTED;
        }
        BigDecimal found = result.objective();
        if (found != null && problem.cost(found, RoundingMode.UNNECESSARY) < needed()) {
            notes.add("A plan of value " + found.toPlainString() + " would refute the claim, but only within the"
                    + " tolerance of the unrounded numbers: " + result.routes() + ".");
            return Optimality.UNDECIDED;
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
        findings.bound = found;
        checkConflict(null);
        return result.proof() == Proof.CERTIFIED ? Optimality.CERTIFIED : Optimality.CROSS_CHECKED;
    }

    private Exact secondOpinion() {
        return claim.provers().equals(List.of("dp"))
                        && Models.capability(ModelKind.AUTO).accepts(problem.data())
                ? Exact.CP_SAT
                : Exact.DP;
    }
}

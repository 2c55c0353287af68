package dev.hybrid.engines;

import dev.hybrid.Exact;
import dev.hybrid.Heuristic;
import dev.hybrid.model.Feature;
import dev.hybrid.model.FeatureGroup;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Deadline;
import dev.hybrid.portfolio.Observer;
import dev.hybrid.portfolio.ServingLog;
import dev.hybrid.portfolio.ServingLog.Best;
import dev.hybrid.problem.PenaltyProblem;
import dev.hybrid.problem.PenaltyProblem.Charge;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Ranking;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.Certificate.Aim;
import dev.hybrid.result.Certificate.Terms;
import dev.hybrid.result.Credit;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import dev.hybrid.result.Status;
import dev.hybrid.verify.PenaltyScale;
import dev.hybrid.verify.Scorer;
import dev.hybrid.verify.ServingBounds;
import dev.hybrid.verify.ServingCheck;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A solve that serves the most, in stages. Each is an ordinary solve of a {@link PenaltyProblem}; docs/serving.md has
 * the argument.
 */
public final class MostServed {
    /** The shares of the time that is left. The search has what the proofs do not need, after them. */
    private static final double IMPOSSIBLE_SHARE = 0.15;

    private static final double SEARCH_SHARE = 0.65;
    private static final double LIMIT_SHARE = 0.3;
    private static final double COST_SHARE = 0.7;

    /** Past so many customers, a prover gets nowhere under penalties that outweigh any cost. */
    private static final int PROVABLE_CUSTOMERS = 40;

    /** Past so many, it gives no bound within its share. Up to the second number, it ends without a clock. */
    private static final int BOUNDED_CUSTOMERS = 400;

    private static final int QUICK_CUSTOMERS = 8;

    /** Finding the impossible stops takes a look at each pair of stops. */
    private static final int PAIRED_CUSTOMERS = 6_000;

    /** With less than this share of the budget left, another search is not worth its start. */
    private static final double LEAST_SHARE = 0.05;

    private static final Set<Feature> NO_OBSTACLES = EnumSet.of(
            Feature.FLEET,
            Feature.WEIGHTS,
            Feature.PRICES,
            Feature.ROUTE_PRICES,
            Feature.OPTIONAL_STOPS,
            Feature.MOST_SERVED);

    private final StageSolver solver;
    private final Problem problem;
    private final ProblemData data;
    private final Deadline deadline;
    private final @Nullable Plan start;
    private final Ranking ranking;
    private final ServingPenalties penalties;
    private final ServingBounds bounds;
    private final ServingLog log;
    private final List<Certificate.Part> parts = new ArrayList<>();
    private final Set<String> provers = new LinkedHashSet<>();

    /** Whether the verifier has replayed each of the parts. */
    private boolean replayed = true;

    public MostServed(StageSolver solver, Problem problem, Deadline deadline, @Nullable Plan start, Observer observer) {
        this.solver = solver;
        this.problem = problem;
        this.deadline = deadline;
        this.start = start;
        data = problem.data();
        ranking = new Ranking(problem, impossible());
        penalties = new ServingPenalties(ranking);
        bounds = new ServingBounds(ranking);
        log = new ServingLog(ranking, observer);
    }

    private boolean fitsAll() {
        return data.features().stream()
                .allMatch(one -> NO_OBSTACLES.contains(one)
                        || FeatureGroup.OBJECTIVES.features().contains(one));
    }

    private BitSet impossible() {
        Deadline limit = share(IMPOSSIBLE_SHARE);
        try {
            return fitsAll() || data.customers() > PAIRED_CUSTOMERS
                    ? new BitSet()
                    : ServingCheck.impossible(data, () -> data.customers() <= BOUNDED_CUSTOMERS || !limit.passed());
        } catch (UnfinishedReplay e) {
            return new BitSet();
        }
    }

    public Result solve() {
        if (start != null) {
            log.offer(start, "start", deadline.elapsed());
        }
        if (log.isLossless() || (fitsAll() && start == null)) {
            return solveWithoutLoss();
        }
        boolean proves = solver.proves(data.customers() <= QUICK_CUSTOMERS);
        boolean staged = proves && data.customers() <= BOUNDED_CUSTOMERS;
        Result first = search(share(staged || data.objective().isBottleneck() ? SEARCH_SHARE : 1));
        if (log.best() == null && first.status() == Status.UNKNOWN && hasTime()) {
            first = search(deadline);
        }
        if (log.best() == null) {
            return withoutPlan(first);
        }
        if (data.objective().isBottleneck() && isOpen()) {
            polish(share(staged ? LIMIT_SHARE : 1));
        }
        if (staged) {
            proveLimits();
            proveCost();
        }
        if (isOpen() && !solver.counts() && deadline.remaining() > LEAST_SHARE * deadline.seconds()) {
            if (data.objective().isBottleneck()) {
                polish(deadline);
            } else {
                search(deadline);
            }
        }
        return log.isLossless() ? solveWithoutLoss() : withLoss();
    }

    /** Searches under penalties that outweigh any cost. If they are exact, a bound there settles all aims at once. */
    private Result search(Deadline until) {
        boolean mayFail = data.requests().stream().anyMatch(request -> !request.optional());
        boolean proves = solver.proves(true) && (data.customers() <= PROVABLE_CUSTOMERS || mayFail);
        StageSolver stage = solver.stage(Heuristic.AUTO, proves ? Exact.AUTO : Exact.NONE);
        Terms exact = penalties.outweighing();
        return exact != null ? prove(stage, exact, until) : run(stage, penalties.forSearch(), until);
    }

    /** Under makespan and slack, which take no penalties, improves the plan for the stops that it serves. */
    private void polish(Deadline until) {
        Problem fixed = new PenaltyProblem(problem, Charge.OBJECTIVE, penalties.served(best().plan())).build();
        if (best().plan().routeCount() > 0) {
            run(
                    solver.stage(Heuristic.AUTO, data.customers() <= QUICK_CUSTOMERS ? Exact.AUTO : Exact.NONE),
                    fixed,
                    until);
        }
    }

    /** Proves how many stops and how much worth any plan leaves out, with no cost in the way. */
    private void proveLimits() {
        if (isRankOpen()) {
            prove(prover(), penalties.ofWorth(best().loss()), share(LIMIT_SHARE));
        }
        if (ranking.stopsPerWorth() == 0
                && hasTime()
                && !log.isLossless()
                && bounds.mostStops() > best().plan().customers(data)) {
            prove(prover(), penalties.ofStops(), share(LIMIT_SHARE));
        }
    }

    /**
     * Under a huge penalty, a fraction of a stop outweighs all costs. So the bound on the cost begins with a moderate
     * one, and raises it as long as the proof ends at a plan that leaves out more.
     */
    private void proveCost() {
        for (int round = 0; isCostOpen(); round++) {
            Terms terms = penalties.ofCost(best(), round);
            if (terms == null || prove(prover(), terms, share(COST_SHARE)).proof() == null) {
                break;
            }
        }
        for (BitSet served : bounds.cases(best().loss())) {
            if (isCostOpen() && bounds.leastCostOfCase(served) < best().cost()) {
                Terms terms = new Terms(Aim.COST, served.stream().toArray(), 0);
                prove(solver.stage(Heuristic.AUTO, Exact.AUTO), terms, share(COST_SHARE));
            }
        }
    }

    private StageSolver prover() {
        return solver.stage(Heuristic.NONE, Exact.AUTO);
    }

    private Result prove(StageSolver stage, Terms terms, Deadline until) {
        PenaltyScale scale = new PenaltyScale(ranking, terms);
        Result result = run(stage, scale.problem(), until);
        Certificate certificate = result.certificate();
        BigDecimal value = result.bound();
        if (certificate == null || (value == null && result.status() != Status.INFEASIBLE)) {
            return result;
        }
        long bound = value == null ? ProblemData.UNLIMITED : problem.cost(value, RoundingMode.UNNECESSARY);
        List<Object> before = findings();
        bounds.add(scale, bound);
        if (terms.total() == 0 || !findings().equals(before)) {
            parts.add(new Certificate.Part(terms, bound, certificate));
            replayed &= result.proof() == Proof.CERTIFIED;
            Credit proven = result.proven();
            provers.addAll(proven == null ? List.of("dp") : proven.engines());
        }
        if (log.best() != null && !log.isLossless()) {
            log.bound(bound(), "dp", deadline.elapsed());
        }
        return result;
    }

    private List<Object> findings() {
        return List.of(
                bounds.isInfeasible(),
                bounds.leastLoss(),
                bounds.mostStops(),
                log.best() == null ? OptionalLong.empty() : bounds.leastCost(best().loss()));
    }

    private Result run(StageSolver stage, Problem derived, Deadline until) {
        Result result = stage.solve(derived, until, startFor(derived), log.observer(false));
        log.finish(result, false);
        return result;
    }

    /** The user's start goes to the search even if it breaks a rule, since that may be mended. */
    private @Nullable Plan startFor(Problem derived) {
        Best best = log.best();
        return best == null ? start : Scorer.score(derived, best.plan()).feasible() ? best.plan() : null;
    }

    /** The plans that serve as much are those of a problem without our penalties, which stronger engines take. */
    private Result solveWithoutLoss() {
        if (data.objective().isBottleneck() && ranking.possibleStops() == 0) {
            // No engine bounds the worst of no routes.
            log.offer(Plan.of(), "reach", deadline.elapsed());
            return withLoss();
        }
        Problem whole = PenaltyProblem.withoutLoss(ranking);
        StageSolver stage = ranking.impossible().length == 0 ? solver : solver.withOwnEngines();
        Result last = stage.solve(whole, deadline, startFor(whole), log.observer(true));
        log.finish(last, true);
        return result(new Result.Guarantee(
                last.status(), last.bound(), last.proof(), last.proven(), last.certificate(), List.of(), ""));
    }

    private Result withoutPlan(Result last) {
        boolean infeasible = last.status() == Status.INFEASIBLE;
        Certificate certificate = last.certificate();
        if (infeasible && parts.isEmpty() && certificate != null) {
            // The search's own penalties have no certificate, but what rules out every plan does not rest on costs.
            last = prove(solver.stage(Heuristic.AUTO, Exact.AUTO), penalties.ofStops(), deadline);
            infeasible = last.status() == Status.INFEASIBLE;
        }
        return result(new Result.Guarantee(
                infeasible ? Status.INFEASIBLE : Status.UNKNOWN,
                null,
                last.proof(),
                last.proven(),
                infeasible ? certificate() : null,
                last.conflict(),
                last.reason()));
    }

    private Result withLoss() {
        if (solver.namesEngines()) {
            log.warn("The engines that were named cannot leave stops out, so the default ones made this plan.");
        }
        if (!isProven() || !isReplayed()) {
            return result(new Result.Guarantee(Status.FEASIBLE, bound(), null, null, certificate(), List.of(), ""));
        }
        Credit proven = new Credit(provers.isEmpty() ? List.of("reach") : List.copyOf(provers), deadline.elapsed());
        return result(
                new Result.Guarantee(Status.OPTIMAL, bound(), Proof.CERTIFIED, proven, certificate(), List.of(), ""));
    }

    /** A stage replays its certificate only if it closes its own gap. */
    private boolean isReplayed() {
        try {
            if (!replayed) {
                ServingCheck.replay(problem, certificate(), () -> !deadline.passed() && !log.isCancelled());
            }
            return true;
        } catch (UnfinishedReplay e) {
            return false;
        } catch (InvalidCertificate e) {
            log.warn("A certificate was invalid, and the plan is not proven optimal: " + e.getMessage() + ".");
            return false;
        }
    }

    private Result result(Result.Guarantee guarantee) {
        int most = log.isLossless() ? new ServingBounds(ranking).mostStops() : bounds.mostStops();
        return log.result(
                guarantee,
                most,
                deadline.elapsed(),
                solver.settings(problem, deadline).seed());
    }

    private Certificate.Serving certificate() {
        return new Certificate.Serving(ranking.impossible(), List.copyOf(parts));
    }

    private @Nullable BigDecimal bound() {
        OptionalLong least = bounds.leastCost(best().loss());
        return least.isPresent() ? problem.value(least.getAsLong()) : null;
    }

    private boolean isProven() {
        BigInteger loss = best().loss();
        return bounds.leastLoss().equals(loss) && bounds.leastCost(loss).equals(OptionalLong.of(best().cost()));
    }

    private boolean isOpen() {
        return hasTime() && !log.isLossless() && !isProven() && !isContent();
    }

    /** A target or a gap is about the cost, and so ends the solve only once no plan can serve more. */
    private boolean isContent() {
        return bounds.leastLoss().equals(best().loss())
                && solver.settings(problem, deadline)
                        .goals()
                        .areMet(best().cost(), bounds.leastCost(best().loss()).orElse(-ProblemData.UNLIMITED));
    }

    private boolean isRankOpen() {
        return isOpen() && bounds.leastLoss().compareTo(best().loss()) < 0;
    }

    private boolean isCostOpen() {
        return isOpen() && bounds.leastCost(best().loss()).orElse(Long.MIN_VALUE) < best().cost();
    }

    private boolean hasTime() {
        return !deadline.passed() && !log.isCancelled();
    }

    private Best best() {
        return Objects.requireNonNull(log.best());
    }

    private Deadline share(double share) {
        return deadline.shortened((1 - share) * Math.max(0, deadline.remaining()));
    }
}

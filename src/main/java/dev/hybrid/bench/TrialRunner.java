package dev.hybrid.bench;

import dev.hybrid.Exact;
import dev.hybrid.Hybrid;
import dev.hybrid.Solver;
import dev.hybrid.external.ExternalProgram;
import dev.hybrid.external.Launch;
import dev.hybrid.heuristic.NearestNeighbourPlan;
import dev.hybrid.portfolio.Board;
import dev.hybrid.portfolio.Deadline;
import dev.hybrid.portfolio.Observer;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Credit;
import dev.hybrid.result.EngineReport;
import dev.hybrid.result.Progress;
import dev.hybrid.result.Result;
import dev.hybrid.result.Status;
import dev.hybrid.verify.Score;
import dev.hybrid.verify.Scorer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Makes single runs, and checks each. */
record TrialRunner(Protocol protocol, BooleanSupplier cancelled, Consumer<String> warnings) {
    private static final double WARM_UP_SECONDS = 1;
    /**
     * The search that gives an exact engine its start takes this many steps for each stop, in at most this share of
     * the budget.
     */
    private static final int START_STEPS_PER_STOP = 20;

    private static final double START_SHARE = 0.2;

    /** A program that is told its budget has so much longer, to start and to print its last plan. */
    private static final double GRACE_SECONDS = 2;

    /** Runs the method for a second, and a search's set-up many times, so that all is compiled before it is timed. */
    void warm(Instance instance, MethodSpec contender) {
        if (contender.guest() instanceof ExternalProgram) {
            return;
        }
        Problem problem = instance.problem();
        repeat(problem, contender, solver(contender, 0), WARM_UP_SECONDS);
        if (!contender.proves()) {
            BigDecimal anyPlan = problem.value(Board.NO_PLAN - 1);
            repeat(problem, contender, solver(contender, 0).target(anyPlan), WARM_UP_SECONDS / 2);
        }
    }

    private void repeat(Problem problem, MethodSpec contender, Solver solver, double seconds) {
        Deadline deadline = Deadline.begun(0, seconds);
        while (!deadline.passed() && !cancelled.getAsBoolean()) {
            solve(problem, contender, solver, 0, Deadline.begun(0, seconds / 4), new TrialClock(cancelled));
        }
    }

    Trial run(Instance instance, Trial.Subject subject, MethodSpec contender, long seed) {
        Solver solver = solver(contender, seed);
        BigDecimal target = subject.target();
        // An engine that proves goes on past the target, so that both times are had.
        if (target != null && !contender.proves()) {
            solver.target(target);
        }
        TrialClock clock = new TrialClock(cancelled);
        ExternalProgram program = contender.guest() instanceof ExternalProgram outside ? outside : null;
        double seconds = protocol.budget() + (program != null && program.knowsBudget() ? GRACE_SECONDS : 0);
        Result result = solve(instance.problem(), contender, solver, seed, Deadline.begun(0, seconds), clock);
        result.warnings()
                .forEach(warning ->
                        warnings.accept(subject.name() + "  " + contender.name() + "  seed " + seed + ": " + warning));
        List<Trial.Step> trace = new ArrayList<>();
        for (Progress step : result.trace()) {
            BigDecimal value = step.objective();
            if (value != null
                    && (trace.isEmpty()
                            || value.compareTo(trace.get(trace.size() - 1).objective()) != 0)) {
                trace.add(new Trial.Step(clock.own(step.seconds()), value));
            }
        }
        Credit proven = result.proven();
        Trial.Outcome outcome = new Trial.Outcome(
                result.status().toString(),
                result.bound(),
                clock.own(result.seconds()),
                proven == null ? null : BigDecimal.valueOf(clock.own(proven.seconds())),
                trace,
                routes(result),
                faults(result, subject, contender));
        return new Trial(
                subject,
                contender.name(),
                contender.program(),
                program == null ? Launch.NONE : program.takeLaunch(),
                seed,
                protocol,
                Hybrid.version(),
                Machine.DESCRIPTION,
                outcome);
    }

    /** Where vehicles differ, a route's place in the list is its vehicle. */
    private static List<List<String>> routes(Result result) {
        Problem problem = result.problem();
        return Arrays.stream(result.plan().inOrder(problem))
                .map(route -> Arrays.stream(route).mapToObj(problem::id).toList())
                .toList();
    }

    Solver solver(MethodSpec contender, long seed) {
        Solver solver =
                contender.solver().threads(protocol.threads()).seed(seed).inProcess(!protocol.isolated());
        return protocol.iterations() > 0 ? solver.iterations(protocol.iterations()) : solver;
    }

    private Result solve(
            Problem problem, MethodSpec contender, Solver solver, long seed, Deadline deadline, Observer observer) {
        if (contender.start() == MethodSpec.Start.GREEDY) {
            solver.start(NearestNeighbourPlan.plan(problem.data()).ids(problem));
        } else if (contender.start() == MethodSpec.Start.HEURISTIC) {
            Solver search = Hybrid.solver()
                    .exact(Exact.NONE)
                    .seed(seed)
                    .threads(protocol.threads())
                    .iterations((long) START_STEPS_PER_STOP * problem.data().end());
            Result found = search.solve(problem, deadline.shortened((1 - START_SHARE) * deadline.seconds()), observer);
            solver.start(found.routes(), found.vehicles());
        }
        return solver.solve(problem, deadline, observer);
    }

    /** Scores the routes anew from their ids, and holds the value and the bound against a proven optimum. */
    private List<String> faults(Result result, Trial.Subject subject, MethodSpec contender) {
        Problem problem = result.problem();
        List<String> faults = new ArrayList<>();
        BigDecimal objective = result.objective();
        if (objective != null) {
            Score score = Scorer.score(problem, result.plan());
            faults.addAll(score.violations());
            if (problem.value(score.cost()).compareTo(objective) != 0) {
                faults.add("The routes do not have the value " + objective + ".");
            }
        }
        BigDecimal optimum = protocol.target().equals("optimum") ? subject.reference() : null;
        BigDecimal bound = result.bound();
        if (optimum != null
                && (result.status() == Status.INFEASIBLE
                        || (objective != null && !subject.meets(optimum, objective))
                        || (bound != null && !subject.meets(bound, optimum)))) {
            faults.add("The run contradicts the proven optimum " + optimum + ".");
        }
        result.engines().stream()
                .filter(engine -> engine.outcome() == EngineReport.Outcome.CONTRADICTED
                        || (engine.outcome() == EngineReport.Outcome.FAILED && contender.guest() == null))
                .forEach(engine -> faults.add(engine.name() + " " + engine.outcome() + ": " + engine.note()));
        return faults;
    }
}

package dev.hybrid.bench;

import dev.hybrid.Exact;
import dev.hybrid.Hybrid;
import dev.hybrid.Solver;
import dev.hybrid.heuristic.NearestNeighbourPlan;
import dev.hybrid.portfolio.Deadline;
import dev.hybrid.portfolio.Observer;
import dev.hybrid.problem.Plan;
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
import java.util.List;
import java.util.function.BooleanSupplier;

/** Makes single runs, and checks each. */
record TrialRunner(Protocol protocol, BooleanSupplier cancelled) {
    private static final double WARM_UP_SECONDS = 1;
    /**
     * The search that gives an exact engine its start takes this many steps for each stop, in at most this share of
     * the budget.
     */
    private static final int START_STEPS_PER_STOP = 20;

    private static final double START_SHARE = 0.2;

    /** Runs the method for a second, so that its code is compiled before it is timed. */
    void warm(Instance instance, MethodSpec contender) {
        Deadline deadline = Deadline.begun(0, WARM_UP_SECONDS);
        while (!deadline.passed() && !cancelled.getAsBoolean()) {
            solve(instance.problem(), contender, solver(contender, 0), 0, Deadline.begun(0, WARM_UP_SECONDS / 4));
        }
    }

    Trial run(Instance instance, Trial.Subject subject, MethodSpec contender, long seed) {
        Solver solver = solver(contender, seed);
        BigDecimal target = subject.target();
        // An engine that proves goes on past the target, so that both times are had.
        if (target != null && !contender.proves()) {
            solver.target(target);
        }
        Result result = solve(instance.problem(), contender, solver, seed, Deadline.begun(0, protocol.budget()));
        List<Trial.Step> trace = new ArrayList<>();
        for (Progress step : result.trace()) {
            BigDecimal value = step.objective();
            if (value != null
                    && (trace.isEmpty()
                            || value.compareTo(trace.get(trace.size() - 1).objective()) != 0)) {
                trace.add(new Trial.Step(microseconds(step.seconds()), value));
            }
        }
        Credit proven = result.proven();
        Trial.Outcome outcome = new Trial.Outcome(
                result.status().toString(),
                result.bound(),
                microseconds(result.seconds()),
                proven == null ? null : BigDecimal.valueOf(microseconds(proven.seconds())),
                trace,
                result.routes(),
                faults(result, subject));
        return new Trial(subject, contender.name(), seed, protocol, Hybrid.version(), Machine.DESCRIPTION, outcome);
    }

    Solver solver(MethodSpec contender, long seed) {
        Solver solver =
                contender.solver().threads(protocol.threads()).seed(seed).inProcess(!protocol.isolated());
        return protocol.iterations() > 0 ? solver.iterations(protocol.iterations()) : solver;
    }

    private Result solve(Problem problem, MethodSpec contender, Solver solver, long seed, Deadline deadline) {
        Observer observer = new Observer() {
            @Override
            public boolean cancelled() {
                return cancelled.getAsBoolean();
            }
        };
        if (contender.start() == MethodSpec.Start.GREEDY) {
            solver.start(NearestNeighbourPlan.plan(problem).ids(problem));
        } else if (contender.start() == MethodSpec.Start.HEURISTIC) {
            Solver search = Hybrid.solver()
                    .exact(Exact.NONE)
                    .seed(seed)
                    .threads(protocol.threads())
                    .iterations((long) START_STEPS_PER_STOP * problem.end());
            solver.start(search.solve(problem, deadline.shortened((1 - START_SHARE) * deadline.seconds()), observer)
                    .routes());
        }
        return solver.solve(problem, deadline, observer);
    }

    /** Scores the routes anew from their ids, and holds the value and the bound against a proven optimum. */
    private List<String> faults(Result result, Trial.Subject subject) {
        Problem problem = result.problem();
        List<String> faults = new ArrayList<>();
        BigDecimal objective = result.objective();
        if (objective != null) {
            Score score = Scorer.score(
                    problem,
                    Plan.of(result.routes().stream()
                            .map(route ->
                                    route.stream().mapToInt(problem::number).toArray())
                            .toArray(int[][]::new)));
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
                        || engine.outcome() == EngineReport.Outcome.FAILED)
                .forEach(engine -> faults.add(engine.name() + " " + engine.outcome() + ": " + engine.note()));
        return faults;
    }

    private static double microseconds(double seconds) {
        return Math.max(1, Math.rint(1e6 * seconds)) / 1e6;
    }
}

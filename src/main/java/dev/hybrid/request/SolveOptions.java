package dev.hybrid.request;

import dev.hybrid.Exact;
import dev.hybrid.Heuristic;
import dev.hybrid.ModelKind;
import dev.hybrid.Solver;
import dev.hybrid.io.plan.PlanFile;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.vroom.VroomPlan;
import dev.hybrid.io.vroom.VroomRequest;
import dev.hybrid.portfolio.Deadline;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of a solve, on the command line or in a query. */
public final class SolveOptions {
    public static final double DEFAULT_SECONDS = 10;

    /** VROOM's clients name no budget and expect no wait. They get a second, and one more for so many jobs. */
    private static final double VROOM_JOBS_PER_SECOND = 100;

    @Option(names = "--budget", paramLabel = "S", description = "Seconds of wall clock, start to exit (default: 10).")
    private @Nullable Double seconds;

    @Mixin
    private ProblemOptions problemOptions = new ProblemOptions();

    @Option(
            names = "--heuristic",
            paramLabel = "NAME",
            completionCandidates = HeuristicNames.class,
            description = "The search: ${COMPLETION-CANDIDATES}, or an engine on HYBRID_CLASSPATH.")
    private String heuristic = Heuristic.AUTO.toString();

    @Option(names = "--param", paramLabel = "NAME=VALUE", description = "Set a parameter of a published heuristic.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    @Option(
            names = "--exact",
            split = ",",
            paramLabel = "NAME",
            description = "The engines that prove: ${COMPLETION-CANDIDATES}. Several cross-check each other.")
    private Exact[] exact = {Exact.AUTO};

    @Option(names = "--model", paramLabel = "NAME", description = "The formulation: ${COMPLETION-CANDIDATES}.")
    private ModelKind model = ModelKind.AUTO;

    @Option(names = "--no-certify", description = "End when a named solver closes its model, without a certificate.")
    private boolean noCertify;

    @Mixin
    private ReplanOptions replanOptions = new ReplanOptions();

    @Mixin
    private SearchOptions searchOptions = new SearchOptions();

    @Option(names = "--iterations", paramLabel = "N", description = "End the search after N iterations a thread.")
    private @Nullable Long iterations;

    @Option(names = "--target", paramLabel = "VALUE", description = "End at a plan at least this good.")
    private @Nullable BigDecimal target;

    @Option(names = "--gap", paramLabel = "GAP", description = "End within this gap of the bound, as 0.01 or 1%%.")
    private String gap = "0";

    private double longest = Double.POSITIVE_INFINITY;
    private boolean guests = true;
    private boolean vroomOnly;

    /** For a server: no longer budget, no more threads, and no engine from the class path. */
    public void confine(double longestSeconds, int threads) {
        Budget.requireWithin(seconds, longestSeconds);
        longest = longestSeconds;
        searchOptions.limit(threads);
        guests = false;
    }

    /** Any other input is then refused. */
    public void expectVroom() {
        vroomOnly = true;
    }

    public long seed() {
        return searchOptions.seed();
    }

    public ProblemOptions problem() {
        return problemOptions;
    }

    /** The budget for reading, of which {@code age} seconds are spent. */
    public Budget budget(double age) {
        return new Budget(age, seconds == null ? Math.min(longest, DEFAULT_SECONDS) : seconds);
    }

    /** The budget once the input is known, which may name its own. */
    public Budget budget(RoutingTask task, double age) {
        VroomRequest vroom = task.vroom();
        return vroom == null || vroom.seconds().isEmpty()
                ? budget(age)
                : new Budget(age, Math.min(vroom.seconds().getAsDouble(), seconds == null ? longest : seconds));
    }

    /** When the engines must stop, if they start now. */
    public Deadline deadline(RoutingTask task, double age) {
        Deadline deadline = budget(task, age).forWork(task.problem());
        VroomRequest vroom = task.vroom();
        double effort = 1 + task.problem().customers() / VROOM_JOBS_PER_SECOND;
        return vroom != null && vroom.seconds().isEmpty() && seconds == null
                ? deadline.shortened(Math.max(0, deadline.remaining() - effort))
                : deadline;
    }

    /** Reads the problem, and gives the solver the plan to start from, if there is one. */
    public RoutingTask read(TextFile stops, @Nullable TextFile start, Solver solver) {
        InputOptions.Parsed parsed = parse(stops, start);
        if (parsed.vroom() != null && parsed.vroom().isPlanMode()) {
            throw stops.error("\"c\" asks for VROOM's plan mode, which has no result. Send the request to /.");
        }
        return read(parsed, start, solver);
    }

    /** The same, for a front end that can also answer in VROOM's plan mode. */
    public Task readAny(TextFile stops, @Nullable TextFile start, Solver solver) {
        InputOptions.Parsed parsed = parse(stops, start);
        VroomRequest vroom = parsed.vroom();
        if (vroom == null || !vroom.isPlanMode()) {
            return read(parsed, start, solver);
        }
        problemOptions.requireNoRules();
        if (start != null) {
            throw stops.error("plan mode times the vehicles' \"steps\". Leave out --start, or \"c\".");
        }
        return new Task.Timing(new VroomPlan(vroom));
    }

    private InputOptions.Parsed parse(TextFile stops, @Nullable TextFile start) {
        if (replanOptions.isAsked(start) && start != null) {
            if (vroomOnly || VroomRequest.find(stops) != null) {
                throw new InputException("--now cannot replan a VROOM request. Give the day as a sheet.");
            }
            problemOptions.replan(replanOptions.stated(new PlanFile(start)));
        }
        return vroomOnly ? problemOptions.input().parseVroom(stops) : problemOptions.parse(stops);
    }

    private RoutingTask read(InputOptions.Parsed parsed, @Nullable TextFile start, Solver solver) {
        Problem problem = problemOptions.build(parsed);
        VroomRequest vroom = parsed.vroom();
        List<String> remarks = new ArrayList<>();
        List<String> doubts = new ArrayList<>();
        if (replanOptions.isAsked(start) && start != null) {
            replanOptions.requireFit(problem);
            PlanFile plan = new PlanFile(start);
            if (problem.past() == null) {
                problem = parsed.builder()
                        .warn(ReplanOptions.TIMED_ANEW)
                        .replan(replanOptions.timed(plan, problem), false)
                        .build();
            }
            doubts.addAll(replanOptions.warnings(plan, problem));
        } else if (start != null) {
            StartPlan plan = new StartPlan(start, problem);
            remarks.add(plan.remark());
            doubts.addAll(plan.warnings());
            plan.giveTo(solver);
        } else if (vroom != null && !vroom.steps().isEmpty()) {
            solver.start(
                    List.copyOf(vroom.steps().values()),
                    List.copyOf(vroom.steps().keySet()));
        }
        remarks.addAll(problemOptions.describe(problem));
        return new RoutingTask(problem, vroom, remarks, doubts);
    }

    public Solver solver() {
        Solver solver = HeuristicNames.choose(heuristic, guests, searchOptions.solver())
                .exact(exact[0], exact)
                .model(model)
                .certify(!noCertify);
        parameters.forEach(solver::parameter);
        if (iterations != null) {
            solver.iterations(iterations);
        }
        if (target != null) {
            solver.target(target);
        }
        try {
            boolean percent = gap.endsWith("%");
            return solver.gap(Double.parseDouble(gap.replace("%", "")) / (percent ? 100 : 1));
        } catch (NumberFormatException e) {
            throw new InputException("The gap \"" + gap + "\" is not a number. Write it as 0.01 or 1%.");
        }
    }
}

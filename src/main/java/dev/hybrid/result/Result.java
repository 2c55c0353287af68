package dev.hybrid.result;

import dev.hybrid.problem.Internal;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Serve;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a solve returns, in the user's units. Immutable. */
public final class Result {
    /** The plan as the verifier scored it. One that was given, and only timed, has no finder and may break rules. */
    @Internal
    public record Answer(
            BigDecimal objective,
            List<Timetable> schedule,
            List<Omission> unvisited,
            @Nullable Credit found,
            List<Violation> violations) {
        public Answer(BigDecimal objective, List<Timetable> schedule, List<Omission> unvisited, Credit found) {
            this(objective, schedule, unvisited, found, List.of());
        }
    }

    /** What files give as the status of a plan that breaks a rule. */
    @Internal
    public static final String VIOLATED = "violated";

    /** What is known about all other plans. */
    @Internal
    public record Guarantee(
            Status status,
            @Nullable BigDecimal bound,
            @Nullable Proof proof,
            @Nullable Credit proven,
            @Nullable Certificate certificate,
            List<String> conflict,
            String reason) {}

    /** How the solve went. */
    @Internal
    public record Run(
            List<EngineReport> engines, List<Progress> trace, List<String> warnings, double seconds, long seed) {}

    private final Problem problem;
    private final @Nullable Answer answer;
    private final Guarantee guarantee;
    private final Run run;
    private final int mostStops;

    @Internal
    public Result(Problem problem, @Nullable Answer answer, Guarantee guarantee, Run run) {
        this(problem, answer, guarantee, run, problem.customers());
    }

    private Result(Problem problem, @Nullable Answer answer, Guarantee guarantee, Run run, int mostStops) {
        this.mostStops = mostStops;
        this.problem = problem;
        this.answer = answer;
        this.guarantee = guarantee;
        this.run = run;
    }

    /** The problem that was solved. */
    public Problem problem() {
        return problem;
    }

    /** How far the solve got. */
    public Status status() {
        return guarantee.status();
    }

    /** The status as files and pages name it. */
    @Internal
    public String statusName() {
        return violations().isEmpty() ? status().toString() : VIOLATED;
    }

    /** The rules that the plan breaks. Only a plan that was given to {@code Hybrid.time} can break any. */
    public List<Violation> violations() {
        return answer == null ? List.of() : answer.violations();
    }

    /** The messages on one stop of a vehicle's route, or with a null stop those on that route as a whole. */
    @Internal
    public List<String> violations(String vehicle, @Nullable String stop) {
        return violations().stream()
                .filter(violation -> vehicle.equals(violation.vehicle()) && Objects.equals(stop, violation.stop()))
                .map(Violation::message)
                .toList();
    }

    /** Whether the plan was given, and not found by a solve. */
    @Internal
    public boolean isGiven() {
        return answer != null && answer.found() == null;
    }

    /** What stands behind the status; null unless it is optimal or infeasible. */
    public @Nullable Proof proof() {
        return guarantee.proof();
    }

    /** The plan's value; null if there is no plan. */
    public @Nullable BigDecimal objective() {
        return answer == null ? null : answer.objective();
    }

    /** A value that no plan beats, or under {@link Serve#MOST} none that serves as much; null if there is none. */
    public @Nullable BigDecimal bound() {
        return guarantee.bound();
    }

    /** The distance between objective and bound, as a fraction of the larger; null if either is missing. */
    public @Nullable Double gap() {
        return Progress.gap(objective(), bound());
    }

    /**
     * How far the objective and the bound may be from their values for the numbers as typed. It is 0 unless some have
     * no exact form, such as unrounded distances.
     */
    public BigDecimal tolerance() {
        return problem.valueUnit().value(problem.tolerance().cost());
    }

    /** The ids along each used route, without the depot. */
    public List<List<String>> routes() {
        List<List<String>> routes = new ArrayList<>();
        for (Timetable timetable : schedule()) {
            List<String> ids = new ArrayList<>();
            for (Visit visit : timetable.visits()) {
                ids.add(visit.id());
            }
            routes.add(List.copyOf(ids));
        }
        return List.copyOf(routes);
    }

    /** The id of each route's vehicle, in the order of {@link #routes}. Vehicles that are not listed count from 1. */
    public List<String> vehicles() {
        return schedule().stream().map(Timetable::vehicle).toList();
    }

    /** The times along each route, in the order of {@link #routes}. */
    public List<Timetable> schedule() {
        return answer == null ? List.of() : answer.schedule();
    }

    /** The stops that the plan leaves out, each with the reason.  */
    public List<Omission> unvisited() {
        return answer == null ? List.of() : answer.unvisited();
    }

    /** How many stops the plan serves, and how many any can; null without a plan or without {@link Serve#MOST}. */
    public @Nullable Served served() {
        return answer == null || problem.rules().serve() != Serve.MOST
                ? null
                : new Served(problem.customers() - unvisited().size(), problem.customers(), mostStops);
    }

    /** The same result, with a proven limit on the number of stops that a plan serves. */
    @Internal
    public Result servingAtMost(int stops) {
        return new Result(problem, answer, guarantee, run, stops);
    }

    /** How the plan differs from the one that was replanned; empty unless the day was. */
    public List<Change> changes() {
        return answer == null ? List.of() : Change.of(problem, schedule());
    }

    /** The same result, with another plan that has the same value and serves the same stops. */
    @Internal
    public Result withPlan(List<Timetable> schedule, List<Omission> unvisited) {
        Answer old = Objects.requireNonNull(answer);
        return new Result(
                problem,
                new Answer(old.objective(), schedule, unvisited, old.found(), old.violations()),
                guarantee,
                run,
                mostStops);
    }

    /** Stops that cannot be served together; empty unless the problem is infeasible. */
    public List<String> conflict() {
        return guarantee.conflict();
    }

    /** Why they cannot, in plain words; empty unless the problem is infeasible. */
    public String reason() {
        return guarantee.reason();
    }

    /** Who found the plan, and when; null if there is none, or if it was only timed. */
    public @Nullable Credit found() {
        return answer == null ? null : answer.found();
    }

    /** Who proved the status, and when the first did; null unless it is optimal or infeasible. */
    public @Nullable Credit proven() {
        return guarantee.proven();
    }

    /** Each engine's time and contribution. */
    public List<EngineReport> engines() {
        return run.engines();
    }

    /** Objective and bound over time. */
    public List<Progress> trace() {
        return run.trace();
    }

    /** What went wrong on the way, such as an engine that crashed or was contradicted. */
    public List<String> warnings() {
        return run.warnings();
    }

    /** The {@link Problem#warnings} on the input, then the run's. Show them wherever you show the status. */
    public List<String> allWarnings() {
        List<String> warnings = new ArrayList<>(problem.warnings());
        warnings.addAll(warnings());
        return List.copyOf(warnings);
    }

    /** The columns, keys and sheets of the input that the status says nothing about; see {@link Problem#ignored}. */
    public List<String> ignored() {
        return problem.ignored();
    }

    /** The lines that stand beside the status wherever people read it. */
    @Internal
    public List<String> caveats() {
        return Caveats.lines(ignored(), allWarnings());
    }

    /** The same result, with these warnings before the run's. */
    @Internal
    public Result warnedOf(List<String> doubts) {
        List<String> warnings = new ArrayList<>(doubts);
        warnings.addAll(run.warnings());
        return new Result(
                problem,
                answer,
                guarantee,
                new Run(run.engines(), run.trace(), List.copyOf(warnings), run.seconds(), run.seed()),
                mostStops);
    }

    /** The time since the budget began. */
    public double seconds() {
        return run.seconds();
    }

    /** The seed of the random choices. */
    public long seed() {
        return run.seed();
    }

    /** The routes in the problem's numbering. */
    @Internal
    public Plan plan() {
        return Plan.driven(
                routes().stream().map(problem::route).toArray(int[][]::new),
                vehicles().stream().mapToInt(problem.roster()::number).toArray());
    }

    /** The same with the reloads of a replanned day's past, which the model leaves out. For files. */
    @Internal
    public Plan wholePlan() {
        return new Result(problem.wholeDay(), answer, guarantee, run).plan();
    }

    @Internal
    public @Nullable Certificate certificate() {
        return guarantee.certificate();
    }

    @Override
    public String toString() {
        return status() + " " + objective() + " " + routes();
    }
}

package dev.hybrid.request;

import dev.hybrid.Hybrid;
import dev.hybrid.Solver;
import dev.hybrid.audit.ClaimAudit;
import dev.hybrid.audit.ValueAudit;
import dev.hybrid.io.plan.PlanFile;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.portfolio.Deadline;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Claim;
import dev.hybrid.result.Judgement;
import dev.hybrid.result.Result;
import dev.hybrid.result.Status;
import dev.hybrid.result.Verdict;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of a verification, on the command line or in a query. */
public final class VerifyOptions {
    private static final double DEFAULT_SECONDS = 10;

    /** A certificate that a solve of a minute has replayed must also pass here without a flag. */
    private static final double REPLAY_SECONDS = 100;

    @Option(names = "--optimal", description = "Also check that the plan is optimal, though its file does not say so.")
    private boolean optimal;

    @Option(
            names = "--claim",
            paramLabel = "VALUE",
            description = "Judge a value that has no route: optimal, beaten, impossible or undecided.")
    private @Nullable BigDecimal value;

    @Option(
            names = "--budget",
            paramLabel = "S",
            description = "Seconds of wall clock (default: 10, or 100 to replay a certificate).")
    private @Nullable Double seconds;

    @Mixin
    private ProblemOptions problemOptions = new ProblemOptions();

    @Mixin
    private SearchOptions searchOptions = new SearchOptions();

    private double longest = Double.POSITIVE_INFINITY;

    /** The claim is null if a value is to be judged. */
    public record Input(Problem problem, @Nullable Claim claim) {
        /** Whether this is the problem that the claim says it is about. */
        boolean isAsClaimed() {
            return claim != null
                    && problem.digest().equals(claim.digest())
                    && claim.details().isAboutSameRules();
        }
    }

    /** Only a value gets a judgement. */
    public record Finding(Verdict verdict, @Nullable Judgement judgement) {}

    /** For a server: no longer budget, and no more threads. */
    public void confine(double longestSeconds, int threads) {
        Budget.requireWithin(seconds, longestSeconds);
        longest = longestSeconds;
        searchOptions.limit(threads);
    }

    public InputOptions input() {
        return problemOptions.input();
    }

    public void requireOneThing(boolean hasPlan) {
        if (hasPlan == (value != null)) {
            throw new InputException("Give either a PLAN or --claim VALUE, so that there is one thing to check.");
        }
    }

    /** The budget for reading, of which {@code age} seconds are spent. */
    public Budget budget(double age) {
        return budget(age, REPLAY_SECONDS);
    }

    public Budget budget(Input input, double age) {
        Claim claim = input.claim();
        return budget(age, claim == null || claim.certificate() == null ? DEFAULT_SECONDS : REPLAY_SECONDS);
    }

    private Budget budget(double age, double standard) {
        return new Budget(age, seconds == null ? Math.min(longest, standard) : seconds);
    }

    public Input read(TextFile instance, @Nullable TextFile plan) {
        PlanFile planFile = plan == null ? null : new PlanFile(plan);
        if (planFile != null) {
            problemOptions.inherit(planFile);
        }
        return planFile != null && planFile.isOfEarlierRelease()
                ? readForEarlierRelease(instance, planFile)
                : read(problemOptions.parse(instance), planFile);
    }

    /** Today's reading if the result is about that, else the reading of the release that it is about. */
    private Input readForEarlierRelease(TextFile instance, PlanFile plan) {
        Input today;
        try {
            today = read(problemOptions.parse(instance), plan);
        } catch (InputException refusal) {
            return readAsEarlier(instance, plan, List.of()).orElseThrow(() -> refusal);
        }
        return today.isAsClaimed()
                ? today
                : readAsEarlier(instance, plan, today.problem().ignored())
                        // A column that is ignored may still change how another is read, as a volume does a weight.
                        .or(() -> readAsEarlier(instance, plan, List.of()))
                        .orElse(today);
    }

    private Optional<Input> readAsEarlier(TextFile instance, PlanFile plan, List<String> stillIgnored) {
        return ReleasedHeadings.all().stream()
                .flatMap(release -> readAs(release, instance, plan, stillIgnored).stream())
                .filter(Input::isAsClaimed)
                .findFirst();
    }

    /** Empty if the files cannot be read that way. */
    private Optional<Input> readAs(
            ReleasedHeadings release, TextFile instance, PlanFile plan, List<String> stillIgnored) {
        Sources sources = input().sources();
        EarlierReading earlier =
                new EarlierReading(release, sources, input().reading().columns(), stillIgnored);
        input().readFrom(earlier);
        try {
            InputOptions.Parsed parsed = problemOptions.parse(
                    earlier.stops(instance, input().reading().sheet()));
            earlier.tell(parsed.builder());
            return Optional.of(read(parsed, plan));
        } catch (InputException e) {
            return Optional.empty();
        } finally {
            input().readFrom(sources);
        }
    }

    private Input read(InputOptions.Parsed parsed, @Nullable PlanFile planFile) {
        if (parsed.vroom() != null && planFile != null && planFile.isSilentOnServing()) {
            parsed.vroom().sumAims();
        }
        if (planFile != null) {
            planFile.configure(parsed.builder());
        }
        Problem problem = problemOptions.build(parsed);
        Claim claim = planFile == null ? null : planFile.claim(problem);
        return new Input(problem, optimal && claim != null ? claim.asOptimal() : claim);
    }

    /** The plan with its times and its violations. What else its file claims plays no part. */
    public Result time(Input input) {
        Claim claim = input.claim();
        if (claim == null || claim.status() == Status.INFEASIBLE || claim.status() == Status.UNKNOWN) {
            throw new InputException("There is no plan to time. Give a PLAN with routes.");
        }
        return Hybrid.time(input.problem(), claim.routes(), claim.vehicles());
    }

    /** The files that the problem is read from. */
    public List<Path> inputs(Path file) {
        return problemOptions.inputs(file);
    }

    /** Checks until the budget ends, or until the caller no longer wants the answer. */
    public Finding check(Input input, double age, BooleanSupplier cancelled) {
        Problem problem = input.problem();
        Solver solver = searchOptions.solver();
        Deadline deadline = budget(input, age).forWork(problem).orWhen(cancelled);
        Claim claim = input.claim();
        if (claim != null) {
            return new Finding(ClaimAudit.of(problem, claim, solver, deadline), null);
        }
        ValueAudit audit = ValueAudit.of(problem, Objects.requireNonNull(value), solver, deadline);
        return new Finding(audit.verdict(), audit.judgement());
    }
}

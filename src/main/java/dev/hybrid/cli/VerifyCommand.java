package dev.hybrid.cli;

import dev.hybrid.Solver;
import dev.hybrid.audit.ClaimAudit;
import dev.hybrid.audit.ValueAudit;
import dev.hybrid.io.json.VerdictJson;
import dev.hybrid.io.plan.PlanFile;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.portfolio.Deadline;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.report.NumberText;
import dev.hybrid.report.RulesText;
import dev.hybrid.result.Claim;
import dev.hybrid.result.Judgement;
import dev.hybrid.result.Verdict;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Score a plan anew, list what it violates, and check what its file claims.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  hybrid verify berlin52.tsp result.json",
            "  hybrid verify stops.csv my-plan.csv --vehicles 2",
            "  hybrid verify berlin52.tsp mine.tour --optimal",
            "  hybrid verify berlin52.tsp --count-return --claim 143721"
        })
final class VerifyCommand implements Callable<Integer> {
    private static final double DEFAULT_SECONDS = 10;

    /** A certificate that a solve of a minute has replayed must also pass here without a flag. */
    private static final double REPLAY_SECONDS = 100;

    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "FILE", description = "The instance; - is standard input.")
    private Path file;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "PLAN",
            description = "A result, a CSV, a .sol or .tour file, a MIP solver's solution, or a list of stops.")
    private @Nullable Path plan;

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

    @Option(names = "--json", description = "Print the verdict as one JSON object.")
    private boolean json;

    @Option(names = "--quiet", description = "Do not say which problem is being checked.")
    private boolean quiet;

    private record Input(Problem problem, @Nullable Claim claim) {}

    VerifyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if ((plan == null) == (value == null)) {
            throw new InputException("Give either a PLAN or --claim VALUE, so that there is one thing to check.");
        }
        Solver solver = searchOptions.solver();
        Input input = new Budget(terminal, seconds == null ? REPLAY_SECONDS : seconds)
                .read(problemOptions.input(), quiet, this::read);
        Problem problem = input.problem();
        Claim claim = input.claim();
        if (!quiet) {
            terminal.say(problem.name() + ": " + RulesText.describe(problem));
            if (claim != null && !claim.routes().isEmpty()) {
                terminal.say("The plan has " + NumberText.count(claim.routes().size(), "route") + " and "
                        + NumberText.count(
                                claim.routes().stream().mapToInt(List::size).sum(), "stop") + ".");
            }
        }
        InputWarnings.tell(problem, terminal);
        double standard = claim == null || claim.certificate() == null ? DEFAULT_SECONDS : REPLAY_SECONDS;
        Deadline deadline = new Budget(terminal, seconds == null ? standard : seconds).forWork(problem);
        if (claim != null) {
            return report(ClaimAudit.of(problem, claim, solver, deadline), null, problem);
        }
        ValueAudit audit = ValueAudit.of(problem, Objects.requireNonNull(value), solver, deadline);
        return report(audit.verdict(), audit.judgement(), problem);
    }

    private int report(Verdict verdict, @Nullable Judgement judgement, Problem problem) throws IOException {
        if (json) {
            VerdictJson.write(verdict, judgement, terminal.out());
        } else {
            if (judgement != null) {
                terminal.print("claim: " + (judgement == Judgement.BEATEN ? "attainable but beaten" : judgement));
            }
            print(verdict, problem);
        }
        return !verdict.violations().isEmpty() ? ExitCode.FAILED : verdict.decided() ? ExitCode.OK : ExitCode.UNDECIDED;
    }

    private Input read() {
        TextFile instance = terminal.read(file);
        if (plan == null) {
            return new Input(problemOptions.read(instance), null);
        }
        PlanFile planFile = new PlanFile(terminal.read(plan));
        problemOptions.inherit(planFile);
        ProblemBuilder builder = problemOptions.input().parse(instance);
        planFile.configure(builder);
        Problem problem = problemOptions.build(builder);
        Claim claim = planFile.claim(problem);
        return new Input(problem, optimal ? claim.asOptimal() : claim);
    }

    private void print(Verdict verdict, Problem problem) {
        if (verdict.objective() != null) {
            terminal.print((verdict.feasible() ? "feasible: " : "not feasible: ") + problem.objective() + " "
                    + NumberText.number(verdict.objective()));
        }
        if (verdict.objective() == null
                && verdict.violations().isEmpty()
                && EnumSet.of(Verdict.Optimality.CERTIFIED, Verdict.Optimality.CROSS_CHECKED)
                        .contains(verdict.optimality())) {
            terminal.print("infeasible: there is no plan");
        }
        verdict.violations().forEach(violation -> terminal.print("violation: " + violation));
        if (verdict.bound() != null) {
            terminal.print("confirmed bound: " + NumberText.number(verdict.bound()));
        }
        terminal.print("optimality: " + verdict.optimality());
        verdict.notes().forEach(terminal::print);
        if (!verdict.flags().isEmpty()) {
            terminal.print("with the result's own flags: " + String.join(" ", verdict.flags()));
        }
        if (!verdict.unchecked().isEmpty()) {
            terminal.print("not checked: " + String.join(", ", verdict.unchecked()));
        }
    }
}

package dev.hybrid.cli;

import dev.hybrid.io.json.VerdictJson;
import dev.hybrid.problem.Problem;
import dev.hybrid.report.NumberText;
import dev.hybrid.report.RulesText;
import dev.hybrid.request.VerifyOptions;
import dev.hybrid.result.Caveats;
import dev.hybrid.result.Claim;
import dev.hybrid.result.Judgement;
import dev.hybrid.result.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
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
            "  hybrid verify stops.csv my-plan.csv --vehicles 2 --report my-plan.html",
            "  hybrid verify berlin52.tsp mine.tour --optimal",
            "  hybrid verify berlin52.tsp --count-return --claim 143721"
        })
final class VerifyCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "FILE", description = "The instance; - is standard input.")
    private Path file;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "PLAN",
            description = "A result, a CSV, a .sol or .tour file, a MIP solver's solution, or a list of stops.")
    private @Nullable Path plan;

    @Mixin
    private VerifyOptions options = new VerifyOptions();

    @Option(names = "--json", description = "Print the verdict as one JSON object.")
    private boolean json;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Write the plan with its times and violations, in a format of solve; may be repeated.")
    private List<Path> outputs = new ArrayList<>();

    @Option(names = "--report", paramLabel = "FILE.html", description = "Write the same as a page with the map.")
    private @Nullable Path report;

    @Option(names = "--quiet", description = "Do not say which problem is being checked.")
    private boolean quiet;

    VerifyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        options.requireOneThing(plan != null);
        List<Path> inputs = Stream.concat(options.inputs(file).stream(), Stream.ofNullable(plan))
                .toList();
        OutputFiles saved = new OutputFiles(outputs, report, inputs, null);
        VerifyOptions.Input input = terminal.read(
                options.budget(terminal.age()),
                options.input(),
                quiet,
                () -> options.read(terminal.read(file), plan == null ? null : terminal.read(plan)));
        Problem problem = input.problem();
        Claim claim = input.claim();
        if (!quiet) {
            terminal.say(problem.name() + ": " + RulesText.describe(problem));
            if (claim != null && !claim.routes().isEmpty()) {
                terminal.say("The plan has " + NumberText.count(claim.routes().size(), "route") + " and "
                        + NumberText.count(
                                claim.routes().stream()
                                        .flatMap(List::stream)
                                        .filter(id -> !problem.roster()
                                                .fleet()
                                                .reloads()
                                                .contains(id))
                                        .count(),
                                "stop")
                        + ".");
            }
        }
        terminal.warn(problem.warnings());
        if (!outputs.isEmpty() || report != null) {
            saved.requireFit(problem);
            saved.write(options.time(input), terminal);
        }
        VerifyOptions.Finding finding = options.check(input, terminal.age(), () -> false);
        return report(finding.verdict(), finding.judgement(), problem);
    }

    private int report(Verdict verdict, @Nullable Judgement judgement, Problem problem) throws IOException {
        if (json) {
            VerdictJson.write(verdict, judgement, problem, terminal.out());
        } else {
            if (judgement != null) {
                terminal.print("claim: " + (judgement == Judgement.BEATEN ? "attainable but beaten" : judgement));
            }
            print(verdict, problem);
        }
        return !verdict.violations().isEmpty() ? ExitCode.FAILED : verdict.decided() ? ExitCode.OK : ExitCode.UNDECIDED;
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
        Caveats.lines(problem.ignored(), problem.warnings()).forEach(terminal::print);
        verdict.notes().forEach(terminal::print);
        if (!verdict.flags().isEmpty()) {
            terminal.print("with the result's own flags: " + String.join(" ", verdict.flags()));
        }
        if (!verdict.unchecked().isEmpty()) {
            terminal.print("not checked: " + String.join(", ", verdict.unchecked()));
        }
    }
}

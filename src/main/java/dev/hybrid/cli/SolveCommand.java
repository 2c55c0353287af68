package dev.hybrid.cli;

import dev.hybrid.Exact;
import dev.hybrid.Heuristic;
import dev.hybrid.ModelKind;
import dev.hybrid.Solver;
import dev.hybrid.external.ExternalProgram;
import dev.hybrid.generate.InstanceGenerator;
import dev.hybrid.io.json.ResultJson;
import dev.hybrid.io.plan.NamedRoutes;
import dev.hybrid.io.plan.PlanFile;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Result;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Find the best plan within the budget, with a bound and, if within reach, a proof.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  hybrid solve --budget 60 --exact cp-sat",
            "  hybrid solve stops.csv --vehicles 2 --output plan.csv --report plan.html",
            "  hybrid solve stops.csv --matrix times.csv --start plan.csv --budget 1",
            "  hybrid solve berlin52.tsp --count-return --output result.json",
            "  hybrid generate --customers 1000 | hybrid solve - --budget 1"
        })
final class SolveCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "The instance; - is standard input (default: a sample).")
    private @Nullable Path file;

    @Option(names = "--budget", paramLabel = "S", description = "Seconds of wall clock, start to exit (default: 10).")
    private double seconds = 10;

    @Mixin
    private ProblemOptions problemOptions = new ProblemOptions();

    @Option(
            names = "--heuristic",
            paramLabel = "NAME",
            completionCandidates = HeuristicNames.class,
            description = "The search: ${COMPLETION-CANDIDATES}, or an engine on HYBRID_CLASSPATH.")
    private String heuristic = Heuristic.AUTO.toString();

    @Option(
            names = "--external",
            paramLabel = "COMMAND",
            description = "Run this program as one more search; {problem} becomes the path of the problem as JSON.")
    private @Nullable String external;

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
    private SearchOptions searchOptions = new SearchOptions();

    @Option(names = "--iterations", paramLabel = "N", description = "End the search after N iterations a thread.")
    private @Nullable Long iterations;

    @Option(names = "--target", paramLabel = "VALUE", description = "End at a plan at least this good.")
    private @Nullable BigDecimal target;

    @Option(names = "--gap", paramLabel = "GAP", description = "End within this gap of the bound, as 0.01 or 1%%.")
    private String gap = "0";

    @Option(names = "--start", paramLabel = "PLAN", description = "Begin from this plan; stops may have come or gone.")
    private @Nullable Path start;

    @Option(names = "--json", description = "Print the result as one JSON object.")
    private boolean json;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Also write .json, .csv, .xlsx, .geojson, .gpx, .sol or .tour; may be repeated.")
    private List<Path> outputs = new ArrayList<>();

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Also write a page with the map and the timetable.")
    private @Nullable Path report;

    @Option(names = "--quiet", description = "Print no progress; warnings still show.")
    private boolean quiet;

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Budget budget = new Budget(terminal, seconds);
        Solver solver = solver();
        OutputFiles saved = new OutputFiles(outputs, report, problemOptions.inputs(file));
        Problem problem = budget.read(problemOptions.input(), quiet, () -> read(solver));
        saved.requireFit(problem);
        ProgressView view = new ProgressView(terminal, quiet);
        if (file == null) {
            view.say("No FILE was given, so this is the built-in sample.");
        }
        problemOptions.describe(problem).forEach(view::say);
        InputWarnings.tell(problem, terminal);
        Result result = solver.solve(problem, budget.forWork(problem).shortened(saved.seconds(problem)), view);
        view.finish();
        if (json) {
            ResultJson.write(result, terminal.out());
        } else {
            new ResultSummary(result, terminal).print();
        }
        terminal.out().flush();
        saved.write(result, terminal);
        return ExitCode.of(result.status());
    }

    private Problem read(Solver solver) {
        Problem problem = problemOptions.read(file == null ? InstanceGenerator.SAMPLE.text() : terminal.read(file));
        if (start != null) {
            PlanFile plan = new PlanFile(terminal.read(start));
            NamedRoutes named = plan.routes(problem);
            List<List<String>> routes = named.routes();
            long known = routes.stream()
                    .flatMap(List::stream)
                    .distinct()
                    .filter(id -> problem.number(id) > 0)
                    .count();
            long gone = routes.stream().flatMap(List::stream).distinct().count() - known;
            if (known == 0 && gone > 0) {
                throw new InputException(start + ": none of its stops is in the problem. Give a plan for these stops.");
            }
            if (!quiet) {
                terminal.say("The start has " + known + " of the " + problem.customers() + " customers"
                        + (gone > 0 ? ", and " + gone + " no longer among them." : "."));
            }
            List<String> other = plan.otherFlags(problem);
            if (!other.isEmpty() || routes.size() > problem.vehicles()) {
                terminal.say("warning: The start was made with other values of "
                        + (other.isEmpty() ? "--vehicles" : String.join(", ", other))
                        + ". Give them again if they still hold.");
            }
            solver.start(routes, named.vehicles());
        }
        if (json || !outputs.isEmpty()) {
            // Takes a while on a large matrix, so it must not wait until the budget is spent.
            problem.digest();
        }
        return problem;
    }

    private Solver solver() {
        Solver solver = HeuristicNames.choose(heuristic, searchOptions.solver())
                .exact(exact[0], exact)
                .model(model)
                .certify(!noCertify);
        parameters.forEach(solver::parameter);
        if (external != null) {
            solver.engine(new ExternalProgram(external));
        }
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

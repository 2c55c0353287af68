package dev.hybrid.cli;

import dev.hybrid.bench.Campaign;
import dev.hybrid.bench.Instance;
import dev.hybrid.bench.MethodSpec;
import dev.hybrid.bench.Protocol;
import dev.hybrid.bench.Shard;
import dev.hybrid.bench.Slurm;
import dev.hybrid.bench.Trial;
import dev.hybrid.external.ExternalProgram;
import dev.hybrid.io.benchmark.BestKnown;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.InputException;
import dev.hybrid.report.NumberText;
import dev.hybrid.request.ProblemOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        description = "Run engines on instances with several seeds. Started again, it makes only the missing runs.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  hybrid bench instances/*.tsp --engines ms-gvns,cp-sat:fi+ --target optimum --out runs/a",
            "  hybrid bench big.tsp --engines search,ms-gvns:scheme=grasp --limits 1,2,5,10 --out runs/b",
            "  hybrid bench @options.txt --slurm --jobs 20 --sbatch=--time=60"
        })
final class BenchCommand implements Callable<Integer> {
    private static final double DEFAULT_SECONDS = 10;

    private final Terminal terminal;

    @Spec
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The instances. @FILE reads arguments from a file.")
    private List<Path> files;

    @Option(
            names = "--engines",
            split = ",",
            paramLabel = "ENGINE",
            description = "portfolio, search, a published heuristic or an engine on HYBRID_CLASSPATH[:NAME=VALUE...],"
                    + " or dp, cp-sat, scip or ojalgo[:MODEL][:start=START].")
    private List<String> engines = new ArrayList<>();

    @Option(
            names = "--external",
            paramLabel = "[NAME=]COMMAND",
            description =
                    "A program as one more engine; may be repeated. {problem}, {seed} and {budget} are filled in.")
    private List<String> externals = new ArrayList<>();

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for runs*.jsonl.")
    private Path folder = Path.of("");

    @Option(names = "--runs", paramLabel = "N", description = "Seeds for each engine and instance (default: 5).")
    private int runs = 5;

    @Option(names = "--seed", paramLabel = "N", description = "The first seed (default: 1).")
    private long seed = 1;

    @Option(names = "--budget", paramLabel = "S", description = "Seconds a run (default: the last limit, else 10).")
    private @Nullable Double seconds;

    @Option(names = "--threads", paramLabel = "N", description = "Threads for every engine (default: 1).")
    private int threads = 1;

    @Option(
            names = "--target",
            paramLabel = "GOAL",
            description = "Time to target: optimum, best, best+1%% or a value.")
    private String target = "";

    @Option(names = "--limits", split = ",", paramLabel = "S", description = "Fixed times, read off each run's trace.")
    private List<Double> limits = new ArrayList<>();

    @Option(names = "--iterations", paramLabel = "N", description = "Fixed iterations.")
    private long iterations;

    @Option(
            names = "--best-known",
            paramLabel = "FILE",
            description = "A CSV with the columns file, value and options.")
    private @Nullable Path bestKnown;

    @Option(
            names = "--proof-budget",
            paramLabel = "S",
            description = "Seconds to prove a target optimum (default: 120).")
    private double proofSeconds = 120;

    @Option(names = "--ilp-start", paramLabel = "START", description = "For exact engines: ${COMPLETION-CANDIDATES}.")
    private MethodSpec.Start start = MethodSpec.Start.COLD;

    @Option(names = "--isolate", description = "Run general solvers in child processes, whose start then counts.")
    private boolean isolated;

    @Mixin
    private ProblemOptions problemOptions = new ProblemOptions();

    @Option(names = "--shard", paramLabel = "I/N", description = "Make only the I-th of N parts, from 1.")
    private @Nullable String shard;

    @Option(names = "--slurm", description = "Submit the shards as a job array, and a report job after it.")
    private boolean slurm;

    @Option(names = "--jobs", paramLabel = "N", description = "With --slurm: the most shards (default: 16).")
    private int jobs = 16;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            description = "With --slurm: one for sbatch, as --sbatch=--time=60.")
    private List<String> sbatch = new ArrayList<>();

    @Option(names = "--quiet", description = "Print no line for each run.")
    private boolean quiet;

    private boolean faulty;

    BenchCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        if (slurm ? shard != null || jobs < 1 : !sbatch.isEmpty()) {
            throw new InputException(
                    "--sbatch goes with --slurm, which sets the --shard itself from 1 or more --jobs.");
        }
        Shard part = Shard.parse(shard == null ? "1/1" : shard);
        Protocol protocol = new Protocol(
                seconds != null ? seconds : limits.isEmpty() ? DEFAULT_SECONDS : Collections.max(limits),
                threads,
                target,
                iterations,
                limits.stream().distinct().sorted().toList(),
                isolated,
                start);
        Campaign campaign = new Campaign(instances(), methods(protocol.budget()), seed, runs, protocol, folder);
        if (slurm) {
            return submit(campaign);
        }
        try {
            campaign.run(
                    part,
                    proofSeconds,
                    this::show,
                    warning -> terminal.say("warning: " + warning),
                    terminal::interrupted);
        } catch (IOException e) {
            throw new InputException(
                    folder + ": the runs cannot be written (" + e + "). Make room, or choose another --out.");
        } catch (Campaign.Unproven e) {
            terminal.say("hybrid: " + e.getMessage());
            return ExitCode.UNDECIDED;
        }
        terminal.say(
                terminal.interrupted()
                        ? "Interrupted. The same command goes on from here."
                        : "All runs are in " + folder + ". Next: hybrid report " + folder);
        return faulty ? ExitCode.FAILED : terminal.interrupted() ? ExitCode.UNDECIDED : ExitCode.OK;
    }

    private List<MethodSpec> methods(double budget) {
        Map<String, MethodSpec> programs = MethodSpec.programs(externals, budget);
        List<String> names = new ArrayList<>(engines);
        programs.keySet().stream().filter(name -> !engines.contains(name)).forEach(names::add);
        if (names.isEmpty() || (!programs.containsKey(ExternalProgram.NAME) && names.contains(ExternalProgram.NAME))) {
            throw new InputException(
                    names.isEmpty()
                            ? "There is nothing to run. Give --engines, as in --engines search,ms-gvns, or --external."
                            : "The engine external has no program. Give it with --external COMMAND.");
        }
        return names.stream()
                .map(name -> programs.containsKey(name) ? programs.get(name) : MethodSpec.parse(name, start))
                .toList();
    }

    private void show(Trial trial) {
        faulty |= !trial.verified();
        if (!quiet || !trial.verified()) {
            terminal.say(trial.toString());
        }
    }

    private List<Instance> instances() {
        String flags = spec.mixins().values().stream()
                .filter(mixin -> mixin.userObject() instanceof ProblemOptions)
                .flatMap(mixin -> mixin.options().stream())
                .map(option -> spec.commandLine().getParseResult().matchedOption(option.longestName()))
                .filter(Objects::nonNull)
                .map(option -> option.longestName()
                        + (option.arity().max() == 0 ? "" : " " + String.join(",", option.originalStringValues())))
                .collect(Collectors.joining(" "));
        BestKnown values = bestKnown == null ? null : new BestKnown(TextFile.read(bestKnown));
        return files.stream()
                .map(file -> new Instance(
                        (file.getFileName() + " " + flags).strip(),
                        problemOptions.read(TextFile.read(file)),
                        values == null ? null : values.of(file, flags)))
                .toList();
    }

    private int submit(Campaign campaign) throws InterruptedException {
        campaign.earlier();
        List<String> arguments =
                Slurm.withoutItsFlags(spec.root().commandLine().getParseResult().expandedArgs()).stream()
                        .map(word -> word.startsWith("@") ? "@" + word : word)
                        .toList();
        int shards = (int) Math.min(jobs, campaign.rounds());
        Slurm cluster = new Slurm(Slurm.java(System.getenv("JAVA_OPTS"), Main.class), sbatch, folder);
        String array = cluster.submitShards(arguments, shards, threads);
        String runs = "Job " + array + " runs " + NumberText.count(shards, "shard");
        String reportJob;
        try {
            reportJob = cluster.submitReport(array);
        } catch (InputException e) {
            terminal.print(runs + ".");
            throw new InputException("The shards are submitted as job " + array + ", but not the report. "
                    + e.getMessage() + " When they are done, run: hybrid report " + folder);
        }
        terminal.print(runs + ", and job " + reportJob + " then writes " + folder.resolve("index.html") + ".");
        return ExitCode.OK;
    }
}

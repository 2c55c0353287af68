package dev.hybrid.bench;

import dev.hybrid.Hybrid;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import dev.hybrid.report.Descriptions;
import dev.hybrid.result.Result;
import dev.hybrid.result.Status;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Every method on every instance with every seed. All methods of one instance and seed fall into one shard. */
public record Campaign(
        List<Instance> instances,
        List<MethodSpec> contenders,
        long firstSeed,
        int runs,
        Protocol protocol,
        Path folder) {
    /** The optimum that was to be the target could not be proven. */
    public static final class Unproven extends RuntimeException {
        private static final long serialVersionUID = 1;

        Unproven(String message) {
            super(message);
        }
    }

    private static final int MAX_RUNS = 100_000;

    public Campaign {
        if (runs < 1 || runs > MAX_RUNS) {
            throw new InputException("The number of runs is " + runs + ". Give 1 to " + MAX_RUNS + ".");
        }
        requireDistinct(instances.stream().map(Instance::name).toList());
        requireDistinct(contenders.stream().map(MethodSpec::name).toList());
        for (Instance instance : instances) {
            if (protocol.needsBestKnown() && instance.bestKnown() == null) {
                throw new InputException(
                        "--target " + protocol.target() + " needs the values. Give them with --best-known FILE.");
            }
            for (MethodSpec contender : contenders) {
                try {
                    new TrialRunner(protocol, () -> false, warning -> {})
                            .solver(contender, 0)
                            .requireFit(instance.problem());
                } catch (InputException e) {
                    throw new InputException(contender.name() + " on " + instance.name() + ": " + e.getMessage());
                }
            }
        }
    }

    /** The pairs of an instance and a seed, which is the most shards that have work. */
    public long rounds() {
        return (long) instances.size() * runs;
    }

    /** Makes the folder if need be, and returns its runs. They must be of this protocol, instances and program. */
    public List<Trial> earlier() {
        List<Trial> trials;
        try {
            trials = RunLog.read(Files.isDirectory(folder) ? folder : Files.createDirectories(folder));
        } catch (IOException e) {
            throw new InputException(folder + ": it is no folder, or cannot be read or made. Choose another --out.");
        }
        Map<String, String> prints =
                instances.stream().collect(Collectors.toMap(Instance::name, Instance::fingerprint));
        for (Trial trial : trials) {
            String print = trial.subject().fingerprint();
            if (!trial.protocol().equals(protocol)) {
                throw new InputException(folder + " has runs with " + trial.protocol()
                        + ". Give the same flags to go on, or choose another --out.");
            }
            if (!prints.getOrDefault(trial.subject().name(), print).equals(print)) {
                throw new InputException(folder + " has runs of another instance named "
                        + trial.subject().name() + ". Choose another --out.");
            }
        }
        for (MethodSpec contender : contenders) {
            List<String> programs = new TrialSet(trials).of(contender.name()).programs();
            if (!programs.stream().allMatch(contender.program()::equals)) {
                throw new InputException(folder + " has runs of another --external program: its command or its file"
                        + " has changed. Give the same program to go on, or choose another --out.");
            }
        }
        return trials;
    }

    /** Runs that do not state their program cannot be held against today's. */
    private void warnOfUnknownPrograms(TrialSet earlier, Consumer<String> warnings) {
        for (MethodSpec contender : contenders) {
            if (!contender.program().isEmpty()
                    && earlier.of(contender.name()).trials().stream()
                            .anyMatch(trial -> trial.program().isEmpty())) {
                warnings.accept(folder + " has runs of " + contender.name() + " that do not say which program made"
                        + " them. They are kept; if it was another program, choose another --out.");
            }
        }
    }

    /** Makes the shard's runs that the folder lacks. A run that is cancelled leaves no line. */
    public void run(
            Shard shard,
            double proofSeconds,
            Consumer<Trial> progress,
            Consumer<String> warnings,
            BooleanSupplier cancelled)
            throws IOException {
        List<Trial> earlier = earlier();
        warnOfUnknownPrograms(new TrialSet(earlier), warnings);
        Set<Trial.Key> done = earlier.stream().map(Trial::key).collect(Collectors.toSet());
        Map<String, Trial.Subject> subjects = new HashMap<>();
        earlier.forEach(trial -> subjects.put(trial.subject().name(), trial.subject()));
        TrialRunner runner = new TrialRunner(protocol, cancelled, warnings);
        Set<MethodSpec> warm = new HashSet<>();
        try (RunLog log = new RunLog(folder.resolve(shard.fileName()))) {
            for (long round = 0; round < rounds(); round++) {
                Instance instance = instances.get((int) (round / runs));
                long seed = firstSeed + round % runs;
                for (MethodSpec contender : contenders) {
                    if (!shard.has(round) || done.contains(new Trial.Key(instance.name(), contender.name(), seed))) {
                        continue;
                    }
                    Trial.Subject subject = subjects.computeIfAbsent(
                            instance.name(), name -> subject(instance, proofSeconds, cancelled));
                    if (warm.add(contender)) {
                        runner.warm(instance, contender);
                    }
                    Trial trial = runner.run(instance, subject, contender, seed);
                    if (cancelled.getAsBoolean()) {
                        return;
                    }
                    log.append(trial);
                    progress.accept(trial);
                }
            }
        }
    }

    private Trial.Subject subject(Instance instance, double proofSeconds, BooleanSupplier cancelled) {
        Problem problem = instance.problem();
        BigDecimal reference = instance.bestKnown();
        if (protocol.target().equals("optimum")) {
            Result proof = Hybrid.solver()
                    .budget(Duration.ofMillis((long) (1000 * proofSeconds)))
                    .cancelWhen(cancelled)
                    .solve(problem);
            if (proof.status() != Status.OPTIMAL && !cancelled.getAsBoolean()) {
                throw new Unproven("no optimum of " + instance.name() + " was proven (" + Descriptions.headline(proof)
                        + "). Give a larger --proof-budget, or --target best with --best-known.");
            }
            reference = proof.objective();
        }
        boolean maximised = problem.objective().isMaximised();
        return new Trial.Subject(
                instance.name(),
                instance.fingerprint(),
                problem.customers(),
                maximised,
                reference,
                protocol.goal(reference, maximised));
    }

    private static void requireDistinct(List<String> names) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new InputException(name + " is listed twice. List it once; files go by their"
                        + " names, so rename one of two that share a name.");
            }
        }
    }
}

package dev.hybrid.bench;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/** Some runs of one campaign, and the ways to divide them. */
record TrialSet(List<Trial> trials) {
    /** By the number of customers, as in Table I of the report on Ms-GVNS against ILP. */
    Map<Integer, TrialSet> bySize() {
        return new TreeMap<>(by(trial -> trial.subject().customers()));
    }

    Map<String, TrialSet> byInstance() {
        return by(trial -> trial.subject().name());
    }

    Map<String, TrialSet> byEngine() {
        return by(Trial::engine);
    }

    TrialSet of(String engine) {
        return new TrialSet(
                trials.stream().filter(trial -> trial.engine().equals(engine)).toList());
    }

    /** The same runs, with a fault for each whose verdict a verified plan of another refutes. */
    TrialSet crossChecked() {
        Map<String, Trial> best = new HashMap<>();
        for (Trial trial : trials) {
            BigDecimal value = trial.objective();
            if (value != null) {
                best.merge(trial.subject().name(), trial, (held, next) -> held.reaches(value) ? held : next);
            }
        }
        return new TrialSet(trials.stream()
                .map(trial ->
                        trial.heldAgainst(best.getOrDefault(trial.subject().name(), trial)))
                .toList());
    }

    /** The digests of the outside programs that made these runs, as far as the runs state them. */
    List<String> programs() {
        return trials.stream()
                .map(Trial::program)
                .filter(program -> !program.isEmpty())
                .distinct()
                .toList();
    }

    double[] values(ToDoubleFunction<Trial> measure) {
        return trials.stream().mapToDouble(measure).toArray();
    }

    /** Of the values that are finite. */
    DescriptiveStatistics finite(ToDoubleFunction<Trial> measure) {
        return new DescriptiveStatistics(
                DoubleStream.of(values(measure)).filter(Double::isFinite).toArray());
    }

    /** Each engine with each later one. */
    List<List<String>> pairs() {
        List<String> engines = List.copyOf(byEngine().keySet());
        return IntStream.range(0, engines.size())
                .boxed()
                .flatMap(first -> engines.stream().skip(first + 1L).map(second -> List.of(engines.get(first), second)))
                .toList();
    }

    /** The instances on which both engines have runs. */
    List<TrialSet> shared(List<String> pair) {
        return byInstance().values().stream()
                .filter(instance -> instance.byEngine().keySet().containsAll(pair))
                .toList();
    }

    private <K> Map<K, TrialSet> by(Function<Trial, K> key) {
        return trials.stream()
                .collect(Collectors.groupingBy(
                        key, LinkedHashMap::new, Collectors.collectingAndThen(Collectors.toList(), TrialSet::new)));
    }
}

package dev.hybrid.bench;

import dev.hybrid.report.TextTable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.jspecify.annotations.Nullable;

/** The table that a paper has: a row for each instance and engine. */
final class InstanceSection {
    private static final List<String> HEADINGS = List.of(
            "instance",
            "engine",
            "runs",
            "no plan",
            "best known",
            "best",
            "mean",
            "best gap (%)",
            "mean gap (%)",
            "time to best (s)",
            "time (s)",
            "start-up (s)");

    private InstanceSection() {}

    static ReportSection of(TrialSet all, GapSections gaps) {
        List<List<String>> rows = new ArrayList<>();
        all.byInstance()
                .forEach((instance, ofInstance) ->
                        ofInstance.byEngine().forEach((engine, runs) -> rows.add(row(runs, gaps))));
        return new ReportSection(
                "instances",
                "Each instance",
                "Values are in the objective's unit, and times are means. " + GapSections.MEASURE,
                new TextTable("llrrrrrrrrrr", HEADINGS, rows),
                List.of());
    }

    private static List<String> row(TrialSet runs, GapSections gaps) {
        Trial first = runs.trials().get(0);
        Trial.Subject subject = first.subject();
        List<BigDecimal> values = runs.trials().stream()
                .flatMap(trial -> Stream.ofNullable(trial.objective()))
                .toList();
        BigDecimal best = values.stream()
                .reduce((one, other) -> subject.meets(one, other) ? one : other)
                .orElse(null);
        DescriptiveStatistics behind = runs.finite(gaps::gap);
        return List.of(
                subject.name(),
                first.engine(),
                Integer.toString(runs.trials().size()),
                Integer.toString(runs.trials().size() - values.size()),
                plain(subject.reference()),
                plain(best),
                ReportSection.fixed(values.stream()
                        .mapToDouble(BigDecimal::doubleValue)
                        .average()
                        .orElse(Double.NaN)),
                ReportSection.fixed(behind.getMin()),
                ReportSection.fixed(behind.getMean()),
                ReportSection.fixed(runs.finite(InstanceSection::timeToBest).getMean()),
                ReportSection.fixed(
                        runs.finite(trial -> trial.outcome().seconds()).getMean()),
                ReportSection.fixed(
                        runs.finite(trial -> trial.launch().startup()).getMean()));
    }

    private static double timeToBest(Trial trial) {
        List<Trial.Step> trace = trial.outcome().trace();
        return trial.objective() == null
                ? Double.NaN
                : trace.get(trace.size() - 1).seconds();
    }

    private static String plain(@Nullable BigDecimal value) {
        return value == null ? "-" : value.stripTrailingZeros().toPlainString();
    }
}

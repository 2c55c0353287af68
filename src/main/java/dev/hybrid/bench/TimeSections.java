package dev.hybrid.bench;

import dev.hybrid.report.Axis;
import dev.hybrid.report.Chart;
import dev.hybrid.report.NumberText;
import dev.hybrid.report.Page;
import dev.hybrid.report.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/** What the report says about the time to the target. */
record TimeSections(TrialSet all, double budget) {
    /** With more instances than this, one plot pools all of a size. */
    private static final int PLOTTED_INSTANCES = 12;

    ReportSection times() {
        List<List<String>> rows = new ArrayList<>();
        all.bySize()
                .forEach((size, ofSize) -> ofSize.byEngine().forEach((engine, runs) -> {
                    DescriptiveStatistics found = runs.finite(trial -> 1000 * trial.reached());
                    DescriptiveStatistics proven = runs.finite(trial -> 1000 * trial.proven());
                    long failures = runs.trials().size() - found.getN();
                    rows.add(List.of(
                            size.toString(),
                            engine,
                            Integer.toString(runs.trials().size()),
                            ReportSection.figure(found.getMin()),
                            ReportSection.figure(found.getMean()),
                            found.getN() > 1 ? ReportSection.figure(found.getStandardDeviation()) : "-",
                            ReportSection.figure(found.getMax()),
                            Long.toString(failures),
                            failures == 0
                                    ? "-"
                                    : ReportSection.figure(
                                            1000 * runs.finite(this::capped).getMean()),
                            Long.toString(proven.getN()),
                            ReportSection.figure(proven.getMean())));
                }));
        return new ReportSection(
                "times",
                "Time to target, in milliseconds",
                "Over the runs that reached the target. A failure did not reach"
                        + " it within the budget. Where there are any, \"mean at least\""
                        + " counts each at the budget, and the plot's curve ends short of 1.",
                new TextTable(
                        "rlrrrrrrrrr",
                        List.of(
                                "customers",
                                "engine",
                                "runs",
                                "min",
                                "mean",
                                "deviation",
                                "max",
                                "failures",
                                "mean at least",
                                "proofs",
                                "mean to proof"),
                        rows),
                plots());
    }

    ReportSection chances() {
        List<List<String>> rows = new ArrayList<>();
        all.bySize()
                .forEach((size, ofSize) -> ofSize.pairs().forEach(pair -> {
                    List<Statistics.Chance> chances = ofSize.shared(pair).stream()
                            .map(instance -> Statistics.faster(
                                    instance.of(pair.get(0)).values(Trial::reached),
                                    instance.of(pair.get(1)).values(Trial::reached)))
                            .toList();
                    rows.add(List.of(
                            size.toString(),
                            pair.get(0),
                            pair.get(1),
                            ReportSection.fixed(chances.stream()
                                    .mapToDouble(Statistics.Chance::low)
                                    .average()
                                    .orElse(Double.NaN)),
                            ReportSection.fixed(chances.stream()
                                    .mapToDouble(Statistics.Chance::high)
                                    .average()
                                    .orElse(Double.NaN))));
                }));
        return new ReportSection(
                "faster",
                "Probability that the first is faster",
                "Over all pairs of runs on one instance, then averaged"
                        + " over the instances. A tie counts half. Two unfinished"
                        + " runs could have ended either way, which gives the range.",
                new TextTable("rllrr", List.of("customers", "first", "second", "at least", "at most"), rows),
                List.of());
    }

    double capped(Trial trial) {
        return Math.min(budget, trial.reached());
    }

    private List<Chart> plots() {
        Map<String, TrialSet> groups = all.byInstance();
        if (groups.size() > PLOTTED_INSTANCES) {
            groups.clear();
            all.bySize()
                    .forEach((size, ofSize) -> groups.put(
                            NumberText.count(size, "customer") + ", "
                                    + NumberText.count(ofSize.byInstance().size(), "instance"),
                            ofSize));
        }
        List<String> engines = List.copyOf(all.byEngine().keySet());
        List<Chart> plots = new ArrayList<>();
        groups.forEach((name, group) -> {
            DescriptiveStatistics range = group.finite(trial -> Math.max(1e-6, capped(trial)));
            Chart chart = new Chart(
                    name,
                    "probability of having reached the target, against seconds",
                    Axis.logarithmic(range.getMin(), range.getMax()),
                    Axis.linear(0, 1));
            group.byEngine()
                    .forEach((engine, runs) -> chart.line(
                            engine,
                            Page.colour(engines.indexOf(engine)),
                            Statistics.timeToTarget(runs.values(Trial::reached)),
                            true,
                            false));
            plots.add(chart);
        });
        return plots;
    }
}

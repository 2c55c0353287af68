package dev.hybrid.bench;

import dev.hybrid.report.Axis;
import dev.hybrid.report.Chart;
import dev.hybrid.report.NumberText;
import dev.hybrid.report.Page;
import dev.hybrid.report.TextTable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/** What the report says about the quality of the plans. */
final class GapSections {
    static final String MEASURE =
            "Percent behind the instance's optimum or best-known value or, without either, the best of all runs.";

    private final TrialSet all;
    private final Map<String, BigDecimal> best = new HashMap<>();

    GapSections(TrialSet all) {
        this.all = all;
        for (Trial trial : all.trials()) {
            BigDecimal value = trial.objective();
            if (value != null) {
                best.merge(
                        trial.subject().name(),
                        value,
                        (one, other) -> trial.subject().meets(one, other) ? one : other);
            }
        }
    }

    /** Infinite while the run has no plan. */
    double gap(Trial trial, double seconds) {
        BigDecimal value = trial.objective(seconds);
        BigDecimal reference = trial.subject().reference() == null
                ? best.get(trial.subject().name())
                : trial.subject().reference();
        if (value == null || reference == null) {
            return Double.POSITIVE_INFINITY;
        }
        double behind =
                (trial.subject().maximised() ? reference.subtract(value) : value.subtract(reference)).doubleValue();
        return 100 * behind / (reference.signum() == 0 ? 1 : reference.abs().doubleValue());
    }

    double gap(Trial trial) {
        return gap(trial, Double.POSITIVE_INFINITY);
    }

    ReportSection finals() {
        List<List<String>> rows = new ArrayList<>();
        Map<String, TrialSet> groups = new LinkedHashMap<>();
        all.bySize().forEach((size, ofSize) -> groups.put(size.toString(), ofSize));
        if (groups.size() > 1) {
            groups.put("all", all);
        }
        groups.forEach((size, group) -> group.byEngine().forEach((engine, runs) -> {
            DescriptiveStatistics gaps = runs.finite(this::gap);
            DescriptiveStatistics seconds = runs.finite(trial -> trial.outcome().seconds());
            rows.add(List.of(
                    size,
                    engine,
                    Integer.toString(runs.trials().size()),
                    ReportSection.fixed(gaps.getMin()),
                    ReportSection.fixed(gaps.getMean()),
                    ReportSection.fixed(gaps.getMax()),
                    Long.toString(runs.trials().size() - gaps.getN()),
                    Long.toString(runs.finite(Trial::proven).getN()),
                    ReportSection.fixed(seconds.getMean()),
                    ReportSection.fixed(seconds.getMax())));
        }));
        return new ReportSection(
                "gaps",
                "Gap at the end of a run, in percent",
                MEASURE + " Runs without a plan are counted apart; a proof may also be one of infeasibility.",
                new TextTable(
                        "rlrrrrrrrr",
                        List.of(
                                "customers",
                                "engine",
                                "runs",
                                "min",
                                "mean",
                                "max",
                                "no plan",
                                "proofs",
                                "mean seconds",
                                "max seconds"),
                        rows),
                List.of());
    }

    ReportSection overTime(List<Double> limits) {
        List<List<String>> rows = new ArrayList<>();
        List<Chart> charts = new ArrayList<>();
        List<String> engines = List.copyOf(all.byEngine().keySet());
        all.bySize().forEach((size, ofSize) -> {
            Map<String, List<double[]>> curves = new LinkedHashMap<>();
            ofSize.byEngine()
                    .forEach((engine, runs) -> limits.forEach(limit -> {
                        DescriptiveStatistics gaps = runs.finite(trial -> gap(trial, limit));
                        rows.add(List.of(
                                size.toString(),
                                engine,
                                NumberText.number(limit),
                                ReportSection.fixed(gaps.getMean()),
                                ReportSection.fixed(gaps.getMax()),
                                Long.toString(runs.trials().size() - gaps.getN())));
                        if (gaps.getN() == runs.trials().size()) {
                            curves.computeIfAbsent(engine, name -> new ArrayList<>())
                                    .add(new double[] {limit, gaps.getMean()});
                        }
                    }));
            DoubleSummaryStatistics range = DoubleStream.concat(
                            DoubleStream.of(0),
                            curves.values().stream().flatMap(List::stream).mapToDouble(point -> point[1]))
                    .summaryStatistics();
            Chart chart = new Chart(
                    NumberText.count(size, "customer"),
                    "mean gap in percent, against the limit in seconds",
                    Axis.linear(0, Collections.max(limits)),
                    Axis.linear(range.getMin(), range.getMax()));
            curves.forEach(
                    (engine, points) -> chart.line(engine, Page.colour(engines.indexOf(engine)), points, false, false));
            charts.add(chart);
        });
        return new ReportSection(
                "limits",
                "Gap against the time limit, in percent",
                MEASURE + " It is read off each run's trace. A point is drawn only if every run had a plan by then.",
                new TextTable("rlrrrr", List.of("customers", "engine", "seconds", "mean", "max", "no plan"), rows),
                charts);
    }
}

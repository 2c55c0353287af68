package dev.hybrid.bench;

import dev.hybrid.io.text.CsvWriter;
import dev.hybrid.io.text.OutputFile;
import dev.hybrid.io.text.OutputKind;
import dev.hybrid.io.text.SeparateWrites;
import dev.hybrid.problem.InputException;
import dev.hybrid.report.Chart;
import dev.hybrid.report.NumberText;
import dev.hybrid.report.Page;
import dev.hybrid.report.TextTable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The page, the Markdown file, the tables and the plots of the runs in a folder. */
public final class CampaignReport {
    private static final List<String> RUN_COLUMNS = List.of(
            "instance",
            "customers",
            "engine",
            "seed",
            "status",
            "objective",
            "bound",
            "reference",
            "reached",
            "proven",
            "seconds",
            "verified");

    private static final String LATEX_OPENING = "% Written by hybrid report\n";

    private final Path folder;
    private final TrialSet all;
    private final Protocol protocol;
    private final List<ReportSection> sections = new ArrayList<>();

    public CampaignReport(Path folder) throws IOException {
        this.folder = folder;
        List<Trial> trials = Files.isDirectory(folder) ? RunLog.read(folder) : List.of();
        if (trials.isEmpty()) {
            throw new InputException(folder + ": there are no runs. Name the folder that `hybrid bench --out` wrote.");
        }
        all = new TrialSet(trials).crossChecked();
        protocol = trials.get(0).protocol();
        if (trials.stream().anyMatch(trial -> !trial.protocol().equals(protocol))
                || all.byEngine().values().stream()
                        .anyMatch(runs -> runs.programs().size() > 1)
                || all.byInstance().values().stream()
                        .anyMatch(runs -> runs.trials().stream()
                                        .map(trial -> trial.subject().fingerprint())
                                        .distinct()
                                        .count()
                                > 1)) {
            throw new InputException(folder
                    + ": its runs are of different campaigns. Keep each campaign's files in a folder of its own.");
        }
        GapSections gaps = new GapSections(all);
        TimeSections times = new TimeSections(all, protocol.budget());
        boolean timed = !protocol.target().isEmpty();
        if (timed) {
            sections.addAll(List.of(times.times(), times.chances()));
        }
        if (!protocol.limits().isEmpty()) {
            sections.add(gaps.overTime(protocol.limits()));
        }
        sections.add(gaps.finals());
        sections.add(
                timed
                        ? tests("time to target, with a failure counted at the budget", times::capped)
                        : tests(
                                "gap, with no plan counted as worse than any",
                                trial -> Math.min(1e9, gaps.gap(trial))));
        sections.add(InstanceSection.of(all, gaps));
        sections.removeIf(section -> section.table().rows().isEmpty());
    }

    public List<ReportSection> sections() {
        return sections;
    }

    public List<String> faults() {
        return all.trials().stream()
                .filter(trial -> !trial.verified())
                .map(Trial::toString)
                .toList();
    }

    /** Writes every file that it can, replacing only those of an earlier report. Returns the page's path. */
    public Path write() {
        String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
        List<Map<String, Object>> parts = sections.stream()
                .map(section -> Map.<String, Object>of(
                        "heading",
                        section.heading(),
                        "explanation",
                        section.explanation(),
                        "table",
                        section.table().model(),
                        "charts",
                        section.charts().stream().map(Chart::model).toList()))
                .toList();
        SeparateWrites writes = new SeparateWrites();
        write(writes, "report.md", "# Campaign report\n\n\\|", out -> {
            out.write("# Campaign report\n\n"
                    + new TextTable(
                                    "l",
                                    List.of("Method"),
                                    Stream.concat(facts().stream(), faults().stream())
                                            .map(List::of)
                                            .toList())
                            .markdown());
            for (ReportSection section : sections) {
                out.write("\n## " + section.heading() + "\n\n" + section.explanation() + "\n\n"
                        + section.table().markdown());
            }
        });
        sections.forEach(section -> writeSection(writes, section));
        write(writes, "runs.csv", heading(RUN_COLUMNS), out -> writeRuns(new CsvWriter(out)));
        write(
                writes,
                "index.html",
                Page.OPENING + "(?!(?s:.*)<div class=\"verdict )",
                out -> Page.write(
                        "campaign",
                        Map.of("name", name, "facts", facts(), "faults", faults(), "sections", parts),
                        out));
        writes.finish();
        return folder.resolve("index.html");
    }

    private void writeSection(SeparateWrites writes, ReportSection section) {
        TextTable table = section.table();
        write(writes, section.name() + ".csv", heading(table.headings()), out -> writeCsv(table, new CsvWriter(out)));
        String caption = section.heading() + ". " + section.explanation();
        write(writes, section.name() + ".tex", LATEX_OPENING, out -> out.write(LATEX_OPENING + table.latex(caption)));
        for (int at = 0; at < section.charts().size(); at++) {
            write(
                    writes,
                    section.name() + "-" + (at + 1) + ".svg",
                    "<svg [^>]*class=\"hybrid-plot\"",
                    section.charts().get(at)::writeSvg);
        }
    }

    /** The beginning is a regular expression, by which the file of an earlier report is known. */
    private void write(SeparateWrites writes, String name, String beginning, OutputFile.Content content) {
        OutputKind kind = OutputKind.beginning("part of a report", beginning);
        writes.attempt(() -> new OutputFile(folder.resolve(name), kind, List.of()).write(content));
    }

    /** The first columns, which are the same in every mode. */
    private static String heading(List<String> columns) {
        return Pattern.quote(String.join(",", columns.subList(0, 3)) + ",");
    }

    private List<String> facts() {
        List<String> facts = new ArrayList<>();
        facts.add(NumberText.count(all.trials().size(), "run") + " of "
                + NumberText.count(all.byEngine().size(), "engine") + " on "
                + NumberText.count(all.byInstance().size(), "instance") + ", with " + protocol + ".");
        all.trials().stream()
                .map(trial -> "hybrid " + trial.version() + " on " + trial.machine() + ".")
                .distinct()
                .forEach(facts::add);
        if (all.byEngine().values().stream()
                        .map(runs -> runs.trials().size())
                        .distinct()
                        .count()
                > 1) {
            facts.add("The engines have different numbers of runs, so the campaign may be unfinished.");
        }
        facts.add(
                faults().isEmpty()
                        ? "Every run was verified."
                        : "The runs below failed their check, and count as having no plan.");
        return facts;
    }

    private ReportSection tests(String what, ToDoubleFunction<Trial> measure) {
        List<List<String>> rows = new ArrayList<>();
        for (List<String> pair : all.pairs()) {
            double[] differences = all.shared(pair).stream()
                    .mapToDouble(
                            instance -> instance.of(pair.get(0)).finite(measure).getMean()
                                    - instance.of(pair.get(1)).finite(measure).getMean())
                    .map(difference -> Math.rint(1e9 * difference) / 1e9)
                    .toArray();
            Statistics.SignedRanks ranks = Statistics.signedRanks(differences);
            rows.add(List.of(
                    pair.get(0),
                    pair.get(1),
                    Integer.toString(ranks.lower()),
                    Integer.toString(ranks.higher()),
                    Integer.toString(differences.length - ranks.lower() - ranks.higher()),
                    NumberText.rounded(ranks.p(), 3)));
        }
        return new ReportSection(
                "wilcoxon",
                "Wilcoxon signed-rank tests",
                "Two-sided, with one pair for each instance: the mean " + what
                        + ". Ties are dropped, and p is not corrected for the number of tests.",
                new TextTable("llrrrr", List.of("first", "second", "first better", "second better", "ties", "p"), rows),
                List.of());
    }

    private static void writeCsv(TextTable table, CsvWriter csv) throws IOException {
        csv.row(table.headings());
        for (List<String> row : table.rows()) {
            csv.row(row.stream()
                    .<Object>map(cell ->
                            cell.equals("-") ? "" : cell.matches("-\\d+(\\.\\d+)?") ? new BigDecimal(cell) : cell)
                    .toList());
        }
    }

    private void writeRuns(CsvWriter csv) throws IOException {
        csv.row(RUN_COLUMNS);
        for (Trial trial : all.trials()) {
            csv.row(Arrays.<@Nullable Object>asList(
                    trial.subject().name(),
                    trial.subject().customers(),
                    trial.engine(),
                    trial.seed(),
                    trial.outcome().status(),
                    trial.objective(),
                    trial.outcome().bound(),
                    trial.subject().reference(),
                    Double.isFinite(trial.reached()) ? trial.reached() : "",
                    trial.outcome().proven(),
                    trial.outcome().seconds(),
                    trial.verified()));
        }
    }
}

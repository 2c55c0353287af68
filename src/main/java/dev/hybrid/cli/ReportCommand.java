package dev.hybrid.cli;

import dev.hybrid.bench.CampaignReport;
import dev.hybrid.bench.ReportSection;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Turn a folder of runs into a page, a Markdown file, CSV and LaTeX tables, and SVG plots.",
        footerHeading = "%nExample:%n",
        footer = "  hybrid report runs/first")
final class ReportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "DIR", description = "The folder that bench wrote.")
    private Path folder;

    ReportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        CampaignReport report = new CampaignReport(folder);
        for (ReportSection section : report.sections()) {
            terminal.print(section.heading());
            section.table().lines().forEach(terminal::print);
            terminal.print("");
        }
        terminal.out().flush();
        report.faults().forEach(terminal::say);
        Path page = report.write();
        terminal.say("Wrote " + page + ", with report.md, the tables and the plots beside it.");
        return report.faults().isEmpty() ? ExitCode.OK : ExitCode.FAILED;
    }
}

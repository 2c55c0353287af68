package dev.hybrid.cli;

import dev.hybrid.problem.Problem;
import dev.hybrid.report.Descriptions;
import dev.hybrid.report.NumberText;
import dev.hybrid.report.RouteText;
import dev.hybrid.result.Omission;
import dev.hybrid.result.Result;
import java.util.List;

/** A result in plain words. */
record ResultSummary(Result result, Terminal terminal) {
    /** With more stops than this, a route is one line and not a table. */
    private static final int TABULATED = 120;

    private static final int OMISSIONS_SHOWN = 15;

    void print() {
        Problem problem = result.problem();
        terminal.print(Descriptions.headline(result));
        Descriptions.verdict(result).forEach(terminal::print);
        result.caveats().forEach(terminal::print);
        List<List<String>> routes = result.routes();
        boolean tabulated = routes.stream().mapToInt(List::size).sum() <= TABULATED;
        String separator = problem.stops().stream().anyMatch(stop -> stop.id().contains(" ")) ? " -> " : " ";
        for (int index = 0; index < routes.size(); index++) {
            RouteText route = new RouteText(problem, result.schedule().get(index));
            terminal.print("");
            terminal.print("Route " + (index + 1) + ": " + route.totals());
            (tabulated ? route.timetable().lines() : List.of("  " + String.join(separator, routes.get(index))))
                    .forEach(terminal::print);
            route.remarks().forEach(line -> terminal.print("  " + line));
        }
        String distance = Descriptions.distance(result);
        if (!distance.isEmpty()) {
            terminal.print("");
            terminal.print(distance);
        }
        if (!tabulated) {
            terminal.print("For the timetable, use --output plan.csv or --report plan.html.");
        }
        printOmissions(result.unvisited());
        terminal.print("");
        Descriptions.engines(result).lines().forEach(terminal::print);
    }

    private void printOmissions(List<Omission> omissions) {
        if (!omissions.isEmpty()) {
            terminal.print("");
            terminal.print("Left out: " + NumberText.count(omissions.size(), "stop"));
            omissions.stream()
                    .limit(OMISSIONS_SHOWN)
                    .forEach(omission -> terminal.print("  " + omission.id() + ": " + omission.reason()));
        }
        if (omissions.size() > OMISSIONS_SHOWN) {
            terminal.print("  --json, --output and --report give the reasons for the rest.");
        }
    }
}

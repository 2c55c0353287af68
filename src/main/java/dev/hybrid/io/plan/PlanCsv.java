package dev.hybrid.io.plan;

import dev.hybrid.io.sheet.StopField;
import dev.hybrid.io.text.CsvWriter;
import dev.hybrid.problem.Feature;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.VehicleType;
import dev.hybrid.result.Break;
import dev.hybrid.result.Omission;
import dev.hybrid.result.Result;
import dev.hybrid.result.Timetable;
import dev.hybrid.result.Visit;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A plan as a table with one row for each visit. */
public final class PlanCsv {
    private final Problem problem;
    private final CsvWriter csv;
    private final List<String> notes;
    private final List<String> header = new ArrayList<>();

    private PlanCsv(Problem problem, Writer out) {
        this.problem = problem;
        csv = new CsvWriter(out);
        notes = problem.stops().stream()
                .flatMap(stop -> stop.notes().keySet().stream())
                .distinct()
                .toList();
    }

    /**
     * Each route has rows for its departure, its break and its end. Stops that are left out come last, with no route.
     */
    static void write(Result result, Writer out) throws IOException {
        if (result.problem().stops().stream()
                .anyMatch(stop -> (stop.id() + stop.notes()).chars().anyMatch(letter -> letter > 0x7f))) {
            // Without the mark, Excel takes UTF-8 for a Windows code page.
            out.write('\uFEFF');
        }
        new PlanCsv(result.problem(), out).write(result);
    }

    private void write(Result result) throws IOException {
        header.addAll(
                List.of("route", "position", "id", "arrival", "wait", "start", "slack", "open", "close", "service"));
        header.addAll(
                problem.presentation().geographic() ? List.of("lat", "lon", "remark") : List.of("x", "y", "remark"));
        header.addAll(problem.roster().fleet().isOwn() ? List.of("vehicle") : List.of());
        header.addAll(problem.has(Feature.PRICES) ? List.of("lateness") : List.of());
        header.addAll(notes.stream()
                .map(note -> header.contains(StopField.key(note)) ? "input " + note : note)
                .toList());
        csv.row(header);
        for (int index = 0; index < result.schedule().size(); index++) {
            route(index + 1, result.schedule().get(index));
        }
        for (Omission omission : result.unvisited()) {
            Stop stop = problem.stop(problem.number(omission.id()));
            row(stop, hours(stop), omission.reason(), new Object[8]);
        }
    }

    private void route(int route, Timetable timetable) throws IOException {
        VehicleType type = problem.roster().type(timetable.vehicle());
        String vehicle = timetable.vehicle();
        Break rest = timetable.rest();
        Stop start = problem.stop(type.start());
        row(start, hours(start), "departure", route, 0, null, null, time(timetable.departure()), null, vehicle, null);
        List<Visit> visits = timetable.visits();
        for (int at = 0; at <= visits.size(); at++) {
            if (rest != null && rest.after() == at) {
                rest(route, rest, vehicle);
            }
            if (at < visits.size()) {
                Visit visit = visits.get(at);
                Stop stop = problem.stop(problem.number(visit.id()));
                double[] window = Arrays.stream(stop.windows())
                        .filter(pair -> pair[0] <= visit.start().doubleValue() + 1e-6)
                        .reduce((one, later) -> later)
                        .orElse(stop.windows()[0]);
                row(
                        stop,
                        window,
                        "",
                        route,
                        at + 1,
                        time(visit.arrival()),
                        visit.waiting(),
                        time(visit.start()),
                        visit.slack(),
                        vehicle,
                        visit.lateness());
            }
        }
        if (type.returns()) {
            Stop end = problem.stop(type.end());
            row(
                    end,
                    hours(end),
                    "end",
                    route,
                    visits.size() + 1,
                    time(timetable.end()),
                    null,
                    null,
                    null,
                    vehicle,
                    null);
        }
    }

    private void rest(int route, Break rest, String vehicle) throws IOException {
        List<@Nullable Object> cells = new ArrayList<>(Collections.nCopies(header.size(), null));
        cells.set(header.indexOf("route"), route);
        cells.set(header.indexOf("start"), time(rest.start()));
        cells.set(header.indexOf("service"), rest.end().subtract(rest.start()));
        cells.set(header.indexOf("remark"), "break");
        cells.set(header.indexOf("vehicle"), vehicle);
        csv.row(cells);
    }

    private static double[] hours(Stop stop) {
        return new double[] {stop.open(), stop.close()};
    }

    /**
     * The values are the route, the position, the arrival, the wait, the start, the slack, the vehicle and the
     * lateness.
     */
    private void row(Stop stop, double[] window, String remark, @Nullable Object... values) throws IOException {
        List<@Nullable Object> cells = new ArrayList<>(Arrays.asList(values).subList(0, 6));
        cells.add(2, stop.id());
        cells.add(window[0] == 0 ? null : time(BigDecimal.valueOf(window[0])));
        cells.add(Double.isInfinite(window[1]) ? null : time(BigDecimal.valueOf(window[1])));
        cells.add(stop.service());
        for (int axis = 0; axis < 2; axis++) {
            cells.add(stop.position().length == 0 ? null : stop.position()[axis]);
        }
        cells.add(remark);
        if (problem.roster().fleet().isOwn()) {
            cells.add(values[6]);
        }
        if (problem.has(Feature.PRICES)) {
            cells.add(values[7]);
        }
        notes.forEach(note -> cells.add(stop.notes().get(note)));
        csv.row(cells);
    }

    private Object time(BigDecimal time) {
        return problem.presentation().clock() ? problem.presentation().time(time) : time;
    }
}

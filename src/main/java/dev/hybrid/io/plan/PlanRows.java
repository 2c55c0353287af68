package dev.hybrid.io.plan;

import dev.hybrid.io.sheet.Headings;
import dev.hybrid.model.Feature;
import dev.hybrid.model.VehicleType;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Stop;
import dev.hybrid.result.Break;
import dev.hybrid.result.Omission;
import dev.hybrid.result.Result;
import dev.hybrid.result.Timetable;
import dev.hybrid.result.Visit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A plan as a table with one row for each visit. Each route has rows for its departure, its break and its end. */
final class PlanRows {
    /** A time of day, in minutes. */
    record Clock(BigDecimal minutes) {}

    final List<String> header = new ArrayList<>();
    final List<List<List<@Nullable Object>>> routes = new ArrayList<>();
    final List<List<@Nullable Object>> omitted = new ArrayList<>();

    private final Problem problem;
    private List<List<@Nullable Object>> rows = omitted;
    private final List<String> notes;

    PlanRows(Result result) {
        problem = result.problem();
        notes = problem.stops().stream()
                .flatMap(stop -> stop.notes().keySet().stream())
                .distinct()
                .toList();
        header.addAll(
                List.of("route", "position", "id", "arrival", "wait", "start", "slack", "open", "close", "service"));
        header.addAll(
                problem.presentation().geographic() ? List.of("lat", "lon", "remark") : List.of("x", "y", "remark"));
        header.addAll(problem.roster().fleet().isOwn() ? List.of("vehicle") : List.of());
        header.addAll(problem.data().has(Feature.PRICES) ? List.of("lateness") : List.of());
        header.addAll(notes.stream()
                .map(note -> header.contains(Headings.key(note)) ? "input " + note : note)
                .toList());

        for (int index = 0; index < result.schedule().size(); index++) {
            rows = new ArrayList<>();
            routes.add(rows);
            route(index + 1, result.schedule().get(index));
        }
        rows = omitted;
        for (Omission omission : result.unvisited()) {
            Stop stop = problem.stop(problem.number(omission.id()));
            row(stop, hours(stop), omission.reason(), new Object[8]);
        }
    }

    private void route(int route, Timetable timetable) {
        VehicleType type = problem.typeOf(timetable.vehicle());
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

    private void rest(int route, Break rest, String vehicle) {
        List<@Nullable Object> cells = new ArrayList<>(Collections.nCopies(header.size(), null));
        cells.set(header.indexOf("route"), route);
        cells.set(header.indexOf("start"), time(rest.start()));
        cells.set(header.indexOf("service"), rest.end().subtract(rest.start()));
        cells.set(header.indexOf("remark"), "break");
        cells.set(header.indexOf("vehicle"), vehicle);
        rows.add(cells);
    }

    private static double[] hours(Stop stop) {
        return new double[] {stop.open(), stop.close()};
    }

    /**
     * The values are the route, the position, the arrival, the wait, the start, the slack, the vehicle and the
     * lateness.
     */
    private void row(Stop stop, double[] window, String remark, @Nullable Object... values) {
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
        if (problem.data().has(Feature.PRICES)) {
            cells.add(values[7]);
        }
        notes.forEach(note -> cells.add(stop.notes().get(note)));
        rows.add(cells);
    }

    private Object time(BigDecimal time) {
        return problem.presentation().clock() ? new Clock(time) : time;
    }
}

package dev.hybrid.io.plan;

import dev.hybrid.io.sheet.Headings;
import dev.hybrid.model.Feature;
import dev.hybrid.model.VehicleType;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Stop;
import dev.hybrid.result.AmountText;
import dev.hybrid.result.Break;
import dev.hybrid.result.Omission;
import dev.hybrid.result.Result;
import dev.hybrid.result.RouteDetails;
import dev.hybrid.result.Timetable;
import dev.hybrid.result.Visit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan as a table with one row for each visit. Each route has rows for its departure, its breaks and its end. */
final class PlanRows {
    /** A time of day, in minutes. */
    record Clock(BigDecimal minutes) {}

    final List<String> header = new ArrayList<>();
    final List<List<List<@Nullable Object>>> routes = new ArrayList<>();
    final List<List<@Nullable Object>> omitted = new ArrayList<>();

    private final Result result;
    private final Problem problem;
    private final List<String> axes;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Map<String, Integer> noteColumns = new HashMap<>();

    PlanRows(Result result) {
        this.result = result;
        problem = result.problem();
        axes = problem.presentation().geographic() ? List.of("lat", "lon") : List.of("x", "y");
        layOut();
        for (Timetable timetable : result.schedule()) {
            routes.add(route(routes.size() + 1, timetable));
        }
        for (Omission omission : result.unvisited()) {
            omitted.add(new Row().stop(problem.number(omission.id())).put("remark", omission.reason()).cells);
        }
    }

    /** The times come first, then the input's own columns, and then distances, loads and trips. */
    private void layOut() {
        header.addAll(
                List.of("route", "position", "id", "arrival", "wait", "start", "slack", "open", "close", "service"));
        header.addAll(axes);
        header.add("remark");
        header.addAll(problem.roster().fleet().isOwn() ? List.of("vehicle") : List.of());
        header.addAll(problem.wholeDay().data().has(Feature.PRICES) ? List.of("lateness") : List.of());
        header.forEach(heading -> columns.put(heading, columns.size()));
        List<String> last = new ArrayList<>();
        last.addAll(problem.distanceUnit() == null ? List.of() : List.of("distance", "total distance"));
        for (int at = 0; at < problem.dimensions().size() && RouteDetails.hasGoods(problem); at++) {
            last.add(AmountText.loadHeading(problem, at));
        }
        last.addAll(problem.wholeDay().data().has(Feature.RELOADS) ? List.of("trip") : List.of());
        last.addAll(result.violations().isEmpty() ? List.of() : List.of("violations"));
        Set<String> taken =
                Stream.concat(header.stream(), last.stream()).map(Headings::key).collect(Collectors.toSet());
        problem.stops().stream()
                .flatMap(stop -> stop.notes().keySet().stream())
                .distinct()
                .forEach(note -> {
                    noteColumns.put(note, header.size());
                    header.add(taken.contains(Headings.key(note)) ? "input " + note : note);
                });
        for (String heading : last) {
            columns.put(heading, header.size());
            header.add(heading);
        }
    }

    private List<List<@Nullable Object>> route(int route, Timetable timetable) {
        VehicleType type = problem.typeOf(timetable.vehicle());
        RouteDetails details = new RouteDetails(problem, timetable);
        List<RouteDetails.Step> steps = details.steps();
        List<Row> rows = new ArrayList<>();
        rows.add(new Row()
                .stop(type.start())
                .loads(timetable.startLoads())
                .put("remark", "departure")
                .put("violations", violations(timetable, null))
                .put("position", 0)
                .put("start", time(timetable.departure()))
                .put("trip", 1));
        BigDecimal driven = BigDecimal.ZERO;
        for (int at = 0; at <= steps.size(); at++) {
            for (Break rest : timetable.breaks()) {
                if (rest.after() == at) {
                    rows.add(new Row()
                            .put("remark", "break")
                            .put("start", time(rest.start()))
                            .put("service", rest.end().subtract(rest.start())));
                }
            }
            if (at < steps.size()) {
                BigDecimal leg = steps.get(at).visit().distance();
                driven = leg == null ? driven : driven.add(leg);
                rows.add(visit(steps.get(at))
                        .put("position", at + 1)
                        .put("total distance", driven)
                        .put(
                                "violations",
                                violations(timetable, steps.get(at).visit().id())));
            }
        }
        if (type.returns()) {
            rows.add(new Row()
                    .stop(type.end())
                    .put("remark", "end")
                    .put("position", steps.size() + 1)
                    .put("arrival", time(timetable.end()))
                    .put("distance", details.lastLeg())
                    .put("total distance", timetable.distance())
                    .put("trip", timetable.trips().size()));
        }
        return rows.stream()
                .map(row -> row.put("route", route).put("vehicle", timetable.vehicle()).cells)
                .toList();
    }

    private String violations(Timetable timetable, @Nullable String stop) {
        return String.join(" ", result.violations(timetable.vehicle(), stop));
    }

    private Row visit(RouteDetails.Step step) {
        Visit visit = step.visit();
        double[][] windows = problem.stop(step.stop()).windows();
        double[] used = Arrays.stream(windows)
                .filter(pair -> pair[0] <= visit.start().doubleValue() + 1e-6)
                .reduce((one, later) -> later)
                .orElse(windows[0]);
        Row row = new Row()
                .stop(step.stop())
                .window(used[0], used[1])
                .loads(visit.loads())
                .put("remark", step.action())
                .put("arrival", time(visit.arrival()))
                .put("wait", visit.waiting())
                .put("start", time(visit.start()))
                .put("slack", visit.slack())
                .put("lateness", visit.lateness())
                .put("distance", visit.distance())
                .put("trip", step.trip());
        return problem.wholeDay().data().has(Feature.SETUPS) ? row.put("service", step.stay()) : row;
    }

    private Object time(BigDecimal time) {
        return problem.presentation().clock() ? new Clock(time) : time;
    }

    /** The cells of one row. A value whose column the table lacks is dropped. */
    private final class Row {
        final List<@Nullable Object> cells = Arrays.asList(new Object[header.size()]);

        Row put(String heading, @Nullable Object value) {
            Integer column = columns.get(heading);
            if (column != null) {
                cells.set(column, value);
            }
            return this;
        }

        Row stop(int number) {
            Stop stop = problem.stop(number);
            for (int axis = 0; axis < Math.min(axes.size(), stop.position().length); axis++) {
                put(axes.get(axis), stop.position()[axis]);
            }
            noteColumns.forEach((note, column) -> cells.set(column, stop.notes().get(note)));
            return put("id", stop.id()).put("service", stop.service()).window(stop.open(), stop.close());
        }

        Row window(double open, double close) {
            return put("open", open == 0 ? null : time(BigDecimal.valueOf(open)))
                    .put("close", Double.isInfinite(close) ? null : time(BigDecimal.valueOf(close)));
        }

        Row loads(List<BigDecimal> loads) {
            for (int dimension = 0; dimension < loads.size(); dimension++) {
                put(AmountText.loadHeading(problem, dimension), loads.get(dimension));
            }
            return this;
        }
    }
}

package dev.hybrid.report;

import dev.hybrid.model.ProblemData;
import dev.hybrid.model.VehicleType;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Break;
import dev.hybrid.result.Result;
import dev.hybrid.result.RouteDetails;
import dev.hybrid.result.Timetable;
import dev.hybrid.result.Visit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A row for each visit, with its travel, waiting and service against its window, for the template {@code timeline}. */
final class Timeline {
    /** Up to this many rows, each is high enough for the stop's name. Beyond, all share a fixed height. */
    private static final int NAMED_ROWS = 45;

    private static final int ROW_PIXELS = 21;
    private static final int DENSE_PIXELS = 560;

    /** Shorter stretches come of rounding. */
    private static final double NO_TIME = 1e-9;

    private final Result result;
    private final Problem problem;
    private final Axis axis;
    private final int rows;
    private final StringBuilder windows = new StringBuilder();
    private final StringBuilder travel = new StringBuilder();
    private final StringBuilder waiting = new StringBuilder();
    private final StringBuilder service = new StringBuilder();
    private final StringBuilder breaks = new StringBuilder();
    private final StringBuilder lateness = new StringBuilder();
    private final StringBuilder reloads = new StringBuilder();
    private int row;

    /** The result must have a route. */
    Timeline(Result result) {
        this.result = result;
        problem = result.problem();
        double first = result.schedule().stream()
                .mapToDouble(route -> route.departure().doubleValue())
                .min()
                .orElseThrow();
        double last = result.schedule().stream()
                .mapToDouble(route -> route.end().doubleValue())
                .max()
                .orElseThrow();
        axis = Axis.times(first, last, problem.presentation());
        rows = result.schedule().stream()
                .mapToInt(route ->
                        route.visits().size() + (problem.typeOf(route.vehicle()).returns() ? 1 : 0))
                .sum();
    }

    Map<String, Object> model() {
        VehicleKeys keys = new VehicleKeys(result);
        boolean named = rows <= NAMED_ROWS;
        List<Map<String, Object>> labels = new ArrayList<>();
        List<Map<String, Object>> bands = new ArrayList<>();
        for (Timetable timetable : result.schedule()) {
            int top = row;
            List<String> ids = add(timetable);
            bands.add(
                    Map.of("top", share(top), "height", share(row - top), "colour", keys.colour(timetable.vehicle())));
            for (int at = 0; at < ids.size() && named; at++) {
                labels.add(Map.of("top", share(top + at + 0.5), "text", ids.get(at)));
            }
            if (!named && (row - top) * NAMED_ROWS >= rows) {
                labels.add(Map.of("top", share((top + row) / 2.0), "text", keys.name(timetable.vehicle())));
            }
        }
        Map<String, Object> model = new HashMap<>(Map.of(
                "pixels",
                named ? rows * ROW_PIXELS : DENSE_PIXELS,
                "rows",
                rows,
                "labels",
                labels,
                "bands",
                bands,
                "across",
                axis.model(false),
                "windows",
                windows,
                "travel",
                travel,
                "waiting",
                waiting,
                "service",
                service,
                "dense",
                !named));
        model.put("breaks", breaks.isEmpty() ? false : breaks.toString());
        model.put("reloads", reloads.isEmpty() ? false : reloads.toString());
        model.put("lateness", lateness.isEmpty() ? false : lateness.toString());
        return model;
    }

    /** Returns the names of the rows that it adds. */
    private List<String> add(Timetable timetable) {
        List<String> ids = new ArrayList<>();
        double time = timetable.departure().doubleValue();
        VehicleType type = problem.typeOf(timetable.vehicle());
        int lastRow = timetable.visits().size() - (type.returns() ? 0 : 1);
        int top = row;
        for (Break rest : timetable.breaks()) {
            row = top + Math.min(rest.after(), lastRow);
            bar(breaks, rest.start().doubleValue(), rest.end().doubleValue(), 0.18);
        }
        row = top;
        int previous = type.start();
        for (RouteDetails.Step step : new RouteDetails(problem, timetable).steps()) {
            Visit visit = step.visit();
            double start = visit.start().doubleValue();
            double done = start + step.stay().doubleValue();
            bar(lateness, visit.start().subtract(visit.lateness()).doubleValue(), start, 0.04);
            bar(visit.reload() ? reloads : service, start, done, 0.18);
            drive(
                    timetable,
                    ids.size(),
                    type.profile().time(previous, step.stop()),
                    time,
                    visit.arrival().doubleValue());
            add(problem.wholeDay().data().windows(step.stop()), visit.arrival().doubleValue(), start);
            previous = step.stop();
            time = done;
            ids.add(visit.reload() ? visit.id() + " (reload)" : visit.id());
        }
        if (type.returns()) {
            double end = timetable.end().doubleValue();
            drive(timetable, ids.size(), type.profile().time(previous, type.end()), time, end);
            add(
                    new long[] {
                        Math.max(type.shift().open(), type.shift().endOpens()),
                        type.shift().close()
                    },
                    end,
                    end);
            ids.add(problem.id(type.end()));
        }
        return ids;
    }

    /** The vehicle drives whenever no break holds it. Time that is then left over is spent waiting. */
    private void drive(Timetable timetable, int leg, long ticks, double left, double arrival) {
        double remaining = problem.timeUnit().value(ticks).doubleValue();
        double time = left;
        for (Break rest : timetable.breaks()) {
            if (rest.after() == leg) {
                double driven = Math.min(remaining, Math.max(0, rest.start().doubleValue() - time));
                bar(travel, time, time + driven, 0.36);
                bar(waiting, time + driven, rest.start().doubleValue(), 0.28);
                remaining -= driven;
                time = rest.end().doubleValue();
            }
        }
        double there = Math.min(arrival, time + remaining);
        bar(travel, time, there, 0.36);
        bar(waiting, Math.max(time, there), arrival, 0.28);
    }

    /** Completes a row with its windows, and with the wait for one. */
    private void add(long[] ends, double arrival, double start) {
        for (int at = 0; at < ends.length; at += 2) {
            if (ends[at] > 0 || ends[at + 1] < ProblemData.UNLIMITED) {
                bar(windows, clock(ends[at]), clock(ends[at + 1]), 0.04);
            }
        }
        bar(waiting, arrival, start, 0.28);
        row++;
    }

    private void bar(StringBuilder path, double from, double to, double inset) {
        if (to > from + NO_TIME) {
            String left = Page.at(axis.percent(from));
            path.append('M')
                    .append(left)
                    .append(' ')
                    .append(Page.at(row + inset))
                    .append('H')
                    .append(Page.at(axis.percent(to)))
                    .append('V')
                    .append(Page.at(row + 1 - inset))
                    .append('H')
                    .append(left)
                    .append('z');
        }
    }

    private double clock(long time) {
        return problem.timeUnit().value(problem.origin() + time).doubleValue();
    }

    private String share(double count) {
        return Page.at(100 * count / rows);
    }
}

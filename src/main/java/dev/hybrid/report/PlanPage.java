package dev.hybrid.report;

import dev.hybrid.problem.Problem;
import dev.hybrid.result.EngineReport;
import dev.hybrid.result.Progress;
import dev.hybrid.result.Result;
import dev.hybrid.result.Timetable;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One result as a page that needs no other file. */
public record PlanPage(Result result) {
    /** Early plans and bounds are far off, so the chart shows the range of the values after this share of the time. */
    private static final double SETTLED_SHARE = 0.15;

    /** In print, each vehicle has a page of its own. */
    public void write(Writer out) {
        Map<String, Object> model = model(false);
        model.put("routes", routes(RouteMap.fits(result.problem())));
        Page.write("plan", model, out);
    }

    /** The same drawings as parts for the web page. A solve that is still running shows no timetables. */
    public void writeParts(boolean running, Writer out) {
        Map<String, Object> model = model(running);
        model.put("routes", running ? List.of() : routes(false));
        model.put("board", running || result.objective() == null ? List.of() : new PlanBoard(result).model());
        Page.write("parts", model, out);
    }

    private Map<String, Object> model(boolean running) {
        Problem problem = result.problem();
        Map<String, Object> model = new HashMap<>();
        model.put("name", problem.name());
        model.put("problem", RulesText.describe(problem));
        model.put("verdict", new PlainVerdict(result, running).model());
        model.put("headline", running && result.objective() == null ? "" : Descriptions.headline(result));
        model.put("credits", running ? List.of() : Descriptions.verdict(result));
        model.put("remarks", problem.presentation().remarks());
        model.put("map", RouteMap.fits(problem) ? RouteMap.ofPlan(result).model() : false);
        model.put("vehicles", new PlanBoard(result).legend());
        model.put("timeline", result.schedule().isEmpty() ? false : new Timeline(result).model());
        model.put(
                "omissions", result.unvisited().isEmpty() ? false : omissions().model());
        model.put("progress", progress().<Object>map(Chart::model).orElse(false));
        model.put("shares", shares());
        model.put("engines", Descriptions.engines(result).model());
        model.put("seconds", NumberText.seconds(result.seconds()));
        model.put("seed", result.seed());
        return model;
    }

    private List<Map<String, Object>> routes(boolean withMaps) {
        VehicleKeys keys = new VehicleKeys(result);
        List<Map<String, Object>> routes = new ArrayList<>();
        for (Timetable timetable : result.schedule()) {
            RouteText text = new RouteText(result.problem(), timetable).with(result.violations());
            routes.add(Map.of(
                    "driver", keys.name(timetable.vehicle()),
                    "colour", keys.colour(timetable.vehicle()),
                    "totals", text.day(),
                    "lines", text.remarks(),
                    "map", withMaps ? RouteMap.ofRoute(result, timetable, keys).model() : false,
                    "visits", text.driversTable().model()));
        }
        return routes;
    }

    private TextTable omissions() {
        return new TextTable(
                "ll",
                List.of("stop", "why"),
                result.unvisited().stream()
                        .map(omission -> List.of(omission.id(), omission.reason()))
                        .toList());
    }

    private List<Map<String, Object>> shares() {
        double total = Math.max(
                1e-9,
                result.engines().stream().mapToDouble(EngineReport::seconds).sum());
        return result.engines().stream()
                .map(engine -> Map.<String, Object>of(
                        "engine",
                        engine.name(),
                        "colour",
                        colour(engine.name()),
                        "width",
                        Page.at(100 * engine.seconds() / total),
                        "percent",
                        Math.round(100 * engine.seconds() / total)))
                .toList();
    }

    private Optional<Chart> progress() {
        List<Progress> trace = result.trace();
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (int at = 0; at < trace.size(); at++) {
            double first = trace.get(0).seconds();
            if (at + 1 == trace.size()
                    || trace.get(at + 1).seconds() >= first + SETTLED_SHARE * (result.seconds() - first)) {
                Stream.of(trace.get(at).objective(), trace.get(at).bound())
                        .filter(Objects::nonNull)
                        .mapToDouble(BigDecimal::doubleValue)
                        .forEach(range);
            }
        }
        if (range.getCount() == 0) {
            return Optional.empty();
        }
        double margin = Math.max((range.getMax() - range.getMin()) / 5, Math.abs(range.getMax()) / 200);
        Chart chart = new Chart(
                "Best plan (solid) and bound (dashed), by engine",
                "seconds; values beyond the range lie on its edge",
                Axis.linear(0, result.seconds()),
                Axis.linear(range.getMin() - margin, range.getMax() + margin));
        draw(chart, Progress::objective, false);
        draw(chart, Progress::bound, true);
        return Optional.of(chart);
    }

    /** Each stretch has the colour of the engine that reached its values. */
    private void draw(Chart chart, Function<Progress, @Nullable BigDecimal> measure, boolean bound) {
        List<double[]> stretch = new ArrayList<>();
        String engine = "";
        double held = Double.NaN;
        for (Progress step : result.trace()) {
            BigDecimal value = measure.apply(step);
            if (value != null && value.doubleValue() != held) {
                held = value.doubleValue();
                stretch.add(new double[] {step.seconds(), held});
                if (!step.engine().equals(engine) && stretch.size() > 1) {
                    chart.line(label(engine, bound), colour(engine), stretch, true, bound);
                    stretch = new ArrayList<>(stretch.subList(stretch.size() - 1, stretch.size()));
                }
                engine = step.engine();
            }
        }
        if (!stretch.isEmpty()) {
            stretch.add(new double[] {result.seconds(), held});
            chart.line(label(engine, bound), colour(engine), stretch, true, bound);
        }
    }

    private static String label(String engine, boolean bound) {
        return engine + (bound ? ": bound" : ": plan");
    }

    private String colour(String engine) {
        Stream<String> names = result.engines().isEmpty()
                ? result.trace().stream().map(Progress::engine).distinct()
                : result.engines().stream().map(EngineReport::name);
        return Page.colour(Math.max(0, names.toList().indexOf(engine)));
    }
}

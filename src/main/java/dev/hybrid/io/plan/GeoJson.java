package dev.hybrid.io.plan;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hybrid.io.json.LoadJson;
import dev.hybrid.io.json.ResultJson;
import dev.hybrid.io.text.Json;
import dev.hybrid.model.Feature;
import dev.hybrid.model.VehicleType;
import dev.hybrid.problem.Metric;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Ways;
import dev.hybrid.result.Break;
import dev.hybrid.result.Course;
import dev.hybrid.result.Omission;
import dev.hybrid.result.Result;
import dev.hybrid.result.RouteDetails;
import dev.hybrid.result.Timetable;
import dev.hybrid.result.Visit;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A plan as GeoJSON: a line for each route and a point for each stop. */
final class GeoJson {
    private final Problem problem;
    private final Metric metric;
    private final JsonGenerator json;
    private final boolean hasGoods;

    private GeoJson(Problem problem, JsonGenerator json) {
        this.problem = problem;
        this.metric = problem.presentation().metric();
        this.json = json;
        hasGoods = RouteDetails.hasGoods(problem);
    }

    static void write(Result result, Writer out) throws IOException {
        try (JsonGenerator json = Json.writer(out)) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            if (result.problem().presentation().ways() != null) {
                json.writeStringField("attribution", Ways.CREDIT);
            }
            ResultJson.writeTexts("ignored", result.ignored(), json);
            ResultJson.writeTexts("warnings", result.allWarnings(), json);
            json.writeArrayFieldStart("features");
            new GeoJson(result.problem(), json).features(result);
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    static boolean holds(Json root) {
        return !root.isList() && !root.get("features").isNull();
    }

    static NamedRoutes routes(Json root) {
        List<Json> lines = root.get("features").list().stream()
                .map(feature -> feature.get("properties"))
                .filter(line -> !line.get("stops").isNull())
                .toList();
        return new NamedRoutes(
                lines.stream().map(line -> ResultJson.ids(line.get("stops"))).toList(),
                lines.stream().anyMatch(line -> line.get("vehicle").isNull())
                        ? List.of()
                        : lines.stream().map(line -> line.get("vehicle").id()).toList());
    }

    private void features(Result result) throws IOException {
        List<List<String>> routes = result.routes();
        for (int index = 0; index < routes.size(); index++) {
            RouteDetails details = new RouteDetails(problem, result.schedule().get(index));
            line(index + 1, routes.get(index), result.schedule().get(index), details);
            int position = 0;
            for (RouteDetails.Step step : details.steps()) {
                visit(index + 1, ++position, step);
            }
        }
        for (Omission omission : result.unvisited()) {
            point(problem.number(omission.id()), "unvisited");
            json.writeStringField("reason", omission.reason());
            close();
        }
        Set<Integer> starts = problem.wholeDay().data().types().stream()
                .map(VehicleType::start)
                .collect(Collectors.toSet());
        for (int place : problem.roster().bases()) {
            point(place, starts.contains(place) ? "depot" : "end");
            close();
        }
    }

    private void line(int number, List<String> ids, Timetable timetable, RouteDetails details) throws IOException {
        List<double[]> points =
                Course.of(problem, timetable).stream().map(this::eastFirst).toList();
        List<List<double[]>> parts = metric.isGeographic() ? cutAtAntimeridian(points) : List.of(points);
        if (parts.size() == 1) {
            open("LineString");
            positions(parts.get(0));
        } else {
            open("MultiLineString");
            json.writeStartArray();
            for (List<double[]> part : parts) {
                positions(part);
            }
            json.writeEndArray();
        }
        properties("route");
        json.writeNumberField("route", number);
        if (problem.roster().fleet().isOwn()) {
            json.writeStringField("vehicle", timetable.vehicle());
        }
        Break rest = timetable.rest();
        if (rest != null) {
            json.writeNumberField("breakAfter", rest.after());
            time("breakStart", rest.start());
            time("breakEnd", rest.end());
        }
        if (problem.wholeDay().data().has(Feature.SEVERAL_BREAKS)) {
            breaks(timetable.breaks());
        }
        distance("distance", timetable.distance());
        distance("endDistance", details.lastLeg());
        load("startLoad", timetable.startLoads());
        if (problem.wholeDay().data().has(Feature.RELOADS)) {
            json.writeNumberField("trips", timetable.trips().size());
        }
        ResultJson.writeTexts("stops", ids, json);
        close();
    }

    private void breaks(List<Break> breaks) throws IOException {
        json.writeArrayFieldStart("breaks");
        for (Break rest : breaks) {
            json.writeStartObject();
            json.writeNumberField("after", rest.after());
            time("start", rest.start());
            time("end", rest.end());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void visit(int route, int position, RouteDetails.Step step) throws IOException {
        Visit visit = step.visit();
        point(step.stop(), visit.reload() ? "reload" : "stop");
        json.writeNumberField("route", route);
        json.writeNumberField("position", position);
        time("arrival", visit.arrival());
        time("start", visit.start());
        if (visit.lateness().signum() > 0) {
            json.writeNumberField("lateness", visit.lateness());
        }
        distance("distance", visit.distance());
        load("load", visit.loads());
        if (problem.wholeDay().data().has(Feature.RELOADS)) {
            json.writeNumberField("trip", step.trip());
        }
        if (!step.action().isEmpty()) {
            json.writeStringField("action", step.action());
        }
        close();
    }

    private void distance(String key, @Nullable BigDecimal distance) throws IOException {
        if (distance != null) {
            json.writeNumberField(key, distance);
        }
    }

    private void load(String key, List<BigDecimal> loads) throws IOException {
        if (hasGoods) {
            LoadJson.write(key, loads, problem, json);
        }
    }

    /** Leaves the properties open for more. */
    private void point(int stop, String kind) throws IOException {
        open("Point");
        json.writeArray(eastFirst(Course.position(problem, problem.stop(stop))), 0, 2);
        properties(kind);
        json.writeStringField("id", problem.id(stop));
        ResultJson.writeNotes(problem.stop(stop), json);
    }

    private void open(String type) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("geometry");
        json.writeStringField("type", type);
        json.writeFieldName("coordinates");
    }

    private void properties(String kind) throws IOException {
        json.writeEndObject();
        json.writeObjectFieldStart("properties");
        json.writeStringField("kind", kind);
    }

    private void close() throws IOException {
        json.writeEndObject();
        json.writeEndObject();
    }

    /** RFC 7946 has the longitude first. Seven decimals are a centimetre. */
    private double[] eastFirst(double[] at) {
        return !metric.isGeographic()
                ? at
                : problem.presentation().ways() == null
                        ? new double[] {at[1], at[0]}
                        : new double[] {Math.rint(at[1] * 1e7) / 1e7, Math.rint(at[0] * 1e7) / 1e7};
    }

    /** A map would draw a leg across longitude 180 the long way round, so RFC 7946 has it cut there. */
    private static List<List<double[]>> cutAtAntimeridian(List<double[]> points) {
        List<List<double[]>> parts = new ArrayList<>();
        List<double[]> part = new ArrayList<>();
        double[] from = points.get(0);
        for (double[] to : points) {
            if (Math.abs(to[0] - from[0]) > 180) {
                double edge = Math.copySign(180, from[0]);
                double share = edge == from[0] ? 0 : (edge - from[0]) / (to[0] + 2 * edge - from[0]);
                double latitude = from[1] + share * (to[1] - from[1]);
                part.add(new double[] {edge, latitude});
                parts.add(part);
                part = new ArrayList<>(List.of(new double[] {-edge, latitude}));
            }
            part.add(to);
            from = to;
        }
        parts.add(part);
        return parts;
    }

    private void positions(List<double[]> points) throws IOException {
        json.writeStartArray();
        for (double[] point : points) {
            json.writeArray(point, 0, 2);
        }
        json.writeEndArray();
    }

    private void time(String key, BigDecimal time) throws IOException {
        if (problem.presentation().clock()) {
            json.writeStringField(key, problem.presentation().time(time));
        } else {
            json.writeNumberField(key, time);
        }
    }
}

package dev.hybrid.io;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Omission;
import dev.hybrid.result.Result;
import dev.hybrid.result.Visit;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;

/** A plan as GeoJSON: a line for each route and a point for each stop. */
final class GeoJson {
    private final Problem problem;
    private final JsonGenerator json;

    private GeoJson(Problem problem, JsonGenerator json) {
        this.problem = problem;
        this.json = json;
    }

    static void write(Result result, Writer out) throws IOException {
        try (JsonGenerator json = Json.writer(out)) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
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

    static List<List<String>> routes(Json root) {
        return root.get("features").list().stream()
                .map(feature -> ResultJson.ids(feature.get("properties").get("stops")))
                .toList();
    }

    private void features(Result result) throws IOException {
        List<List<String>> routes = result.routes();
        for (int index = 0; index < routes.size(); index++) {
            line(index + 1, routes.get(index));
            int position = 0;
            for (Visit visit : result.schedule().get(index).visits()) {
                point(problem.number(visit.id()), "stop");
                json.writeNumberField("route", index + 1);
                json.writeNumberField("position", ++position);
                time("arrival", visit.arrival());
                time("start", visit.start());
                close();
            }
        }
        for (Omission omission : result.unvisited()) {
            point(problem.number(omission.id()), "unvisited");
            json.writeStringField("reason", omission.reason());
            close();
        }
        point(0, "depot");
        close();
        if (problem.rules().end() != null) {
            point(problem.end(), "end");
            close();
        }
    }

    private void line(int number, List<String> ids) throws IOException {
        open("LineString");
        json.writeStartArray();
        position(0);
        for (String id : ids) {
            position(problem.number(id));
        }
        if (!problem.rules().open()) {
            position(problem.end());
        }
        json.writeEndArray();
        properties("route");
        json.writeNumberField("route", number);
        json.writeFieldName("stops");
        json.writeArray(ids.toArray(new String[0]), 0, ids.size());
        close();
    }

    /** Leaves the properties open for more. */
    private void point(int stop, String kind) throws IOException {
        open("Point");
        position(stop);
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

    /** GeoJSON has the longitude first. */
    private void position(int stop) throws IOException {
        double[] at = problem.stop(stop).position();
        json.writeArray(problem.presentation().geographic() ? new double[] {at[1], at[0]} : at, 0, 2);
    }

    private void time(String key, BigDecimal time) throws IOException {
        if (problem.presentation().clock()) {
            json.writeStringField(key, problem.presentation().time(time));
        } else {
            json.writeNumberField(key, time);
        }
    }
}

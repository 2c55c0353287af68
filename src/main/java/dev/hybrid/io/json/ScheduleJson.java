package dev.hybrid.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hybrid.model.Feature;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Break;
import dev.hybrid.result.RouteDetails;
import dev.hybrid.result.Timetable;
import dev.hybrid.result.Visit;
import dev.hybrid.result.WorstCase;
import java.io.IOException;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The timetables in a result file. */
record ScheduleJson(
        Problem problem, JsonGenerator json, BiFunction<String, @Nullable String, List<String>> violations) {
    void write(List<Timetable> schedule) throws IOException {
        json.writeArrayFieldStart("schedule");
        for (Timetable timetable : schedule) {
            writeRoute(timetable);
        }
        json.writeEndArray();
    }

    private void writeRoute(Timetable timetable) throws IOException {
        RouteDetails details = new RouteDetails(problem, timetable);
        json.writeStartObject();
        json.writeStringField("vehicle", timetable.vehicle());
        json.writeNumberField("departure", timetable.departure());
        json.writeNumberField("end", timetable.end());
        json.writeNumberField("travel", timetable.travel());
        json.writeNumberField("distance", timetable.distance());
        json.writeNumberField("endDistance", details.lastLeg());
        LoadJson.write("load", details.demands(), problem, json);
        LoadJson.write("startLoad", timetable.startLoads(), problem, json);
        if (problem.wholeDay().data().has(Feature.BREAKS)) {
            json.writeFieldName("break");
            writeBreak(timetable.rest());
            json.writeArrayFieldStart("breaks");
            for (Break rest : timetable.breaks()) {
                writeBreak(rest);
            }
            json.writeEndArray();
        }
        if (problem.wholeDay().data().has(Feature.RELOADS)) {
            writeTrips(details.trips());
        }
        writeWorstCase(timetable.worstCase());
        writeViolations(timetable.vehicle(), null);
        json.writeArrayFieldStart("stops");
        for (RouteDetails.Step step : details.steps()) {
            writeVisit(step, timetable.vehicle());
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void writeVisit(RouteDetails.Step step, String vehicle) throws IOException {
        Visit visit = step.visit();
        json.writeStartObject();
        json.writeStringField("id", visit.id());
        json.writeNumberField("arrival", visit.arrival());
        json.writeNumberField("wait", visit.waiting());
        json.writeNumberField("start", visit.start());
        json.writeNumberField("service", step.stay());
        json.writeNumberField("slack", visit.slack());
        if (problem.wholeDay().data().has(Feature.PRICES)) {
            json.writeNumberField("lateness", visit.lateness());
        }
        json.writeNumberField("distance", visit.distance());
        LoadJson.write("load", visit.loads(), problem, json);
        if (problem.wholeDay().data().has(Feature.RELOADS)) {
            json.writeBooleanField("reload", visit.reload());
        }
        ReplanJson.writePosition(problem.stop(step.stop()).position(), json);
        writeViolations(vehicle, visit.id());
        ResultJson.writeNotes(problem.stop(step.stop()), json);
        json.writeEndObject();
    }

    private void writeViolations(String vehicle, @Nullable String stop) throws IOException {
        List<String> messages = violations.apply(vehicle, stop);
        if (!messages.isEmpty()) {
            ResultJson.writeTexts("violations", messages, json);
        }
    }

    private void writeTrips(List<RouteDetails.Trip> trips) throws IOException {
        json.writeArrayFieldStart("trips");
        for (RouteDetails.Trip trip : trips) {
            json.writeStartObject();
            json.writeNumberField("departure", trip.departure());
            json.writeNumberField("end", trip.end());
            json.writeNumberField("distance", trip.distance());
            LoadJson.write("startLoad", trip.loads(), problem, json);
            ResultJson.writeTexts("stops", trip.customers(), json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeBreak(@Nullable Break rest) throws IOException {
        if (rest == null) {
            json.writeNull();
            return;
        }
        json.writeStartObject();
        json.writeNumberField("after", rest.after());
        json.writeNumberField("start", rest.start());
        json.writeNumberField("end", rest.end());
        json.writeEndObject();
    }

    private void writeWorstCase(@Nullable WorstCase worst) throws IOException {
        if (worst == null) {
            return;
        }
        json.writeObjectFieldStart("worstCase");
        json.writeStringField("stop", worst.stop());
        json.writeNumberField("arrival", worst.arrival());
        json.writeNumberField("slack", worst.slack());
        json.writeArrayFieldStart("delays");
        for (WorstCase.Delay delay : worst.delays()) {
            json.writeStartObject();
            json.writeStringField("from", delay.from());
            json.writeStringField("to", delay.to());
            json.writeNumberField("delay", delay.delay());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}

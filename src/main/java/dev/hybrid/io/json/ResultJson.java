package dev.hybrid.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.Past;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.Unit;
import dev.hybrid.result.Change;
import dev.hybrid.result.Claim;
import dev.hybrid.result.Credit;
import dev.hybrid.result.EngineReport;
import dev.hybrid.result.Omission;
import dev.hybrid.result.Progress;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import dev.hybrid.result.Served;
import dev.hybrid.result.Status;
import dev.hybrid.result.Timetable;
import dev.hybrid.result.Violation;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The result file, in the format of docs/results.md. */
public final class ResultJson {
    private static final int FORMAT = 1;

    private final JsonGenerator json;

    private ResultJson(JsonGenerator json) {
        this.json = json;
    }

    /** Writes one object on one line. */
    public static void write(Result result, Writer out) throws IOException {
        try (JsonGenerator json = Json.writer(out)) {
            new ResultJson(json).write(result);
            json.writeRaw('\n');
        }
    }

    /** The members that a result with this plan has. */
    static Json of(Problem problem, List<Timetable> schedule, List<Omission> omissions) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = Json.writer(text)) {
            json.writeStartObject();
            new ResultJson(json).writeUnvisited(omissions);
            ReplanJson.writeChanges(schedule.isEmpty() ? List.of() : Change.of(problem, schedule), json);
            new ScheduleJson(problem, json, (vehicle, stop) -> List.of()).write(schedule);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Json.parse(new TextFile("the plan", text.toString()));
    }

    /** The ticks in one unit of each kind of quantity. */
    static Map<String, Long> ticks(Problem problem) {
        Map<String, Long> ticks = new LinkedHashMap<>();
        ticks.put("time", problem.timeUnit().perUnit());
        ticks.put("load", problem.loadUnit().perUnit());
        ticks.put("weight", problem.weightUnit().perUnit());
        ticks.put("prize", problem.prizeUnit().perUnit());
        Unit distance = problem.distanceUnit();
        if (distance != null) {
            ticks.put("distance", distance.perUnit());
        }
        return ticks;
    }

    /** Reads what a result file claims. */
    public static Claim read(Json root, Problem problem) {
        requireFormat(root, FORMAT, "result");
        if (root.get("routes").isNull()) {
            throw root.error("\"routes\" is missing. Give a result of `hybrid solve --json`, or a list of stops.");
        }
        Json digest = root.get("problem").get("digest");
        return new Claim(
                root.get("routes").list().stream().map(ResultJson::ids).toList(),
                ids(root.get("vehicles")),
                root.get("status").isNull() || root.get("status").cell().equals(Result.VIOLATED)
                        ? Status.FEASIBLE
                        : root.get("status").label(Status.class),
                root.get("objective").decimalOrNull(),
                root.get("bound").decimalOrNull(),
                root.get("proof").isNull() ? null : root.get("proof").label(Proof.class),
                ids(root.get("proven").get("engines")),
                CertificateJson.read(root.get("certificate")),
                digest.isNull() ? null : digest.text(),
                ids(root.get("conflict")),
                new ResultStatements(root, problem));
    }

    public static List<String> ids(Json list) {
        return list.list().stream().map(Json::id).toList();
    }

    public static void requireFormat(Json object, int newest, String what) {
        Json format = object.get("format");
        if (!format.isNull() && (format.whole() < 1 || format.whole() > newest)) {
            throw format.error("the " + what + " has format " + format.whole() + ", and this release reads up to "
                    + newest + ". Upgrade hybrid.");
        }
    }

    private void write(Result result) throws IOException {
        json.writeStartObject();
        json.writeNumberField("format", FORMAT);
        json.writeStringField("status", result.statusName());
        json.writeStringField(
                "proof", result.proof() == null ? null : result.proof().toString());
        json.writeNumberField("objective", result.objective());
        json.writeNumberField("bound", result.bound());
        Double gap = result.gap();
        json.writeNumberField("gap", gap == null ? null : BigDecimal.valueOf(gap));
        json.writeNumberField("tolerance", result.tolerance());
        writeServed(result.served());
        json.writeArrayFieldStart("routes");
        for (List<String> route : result.routes()) {
            writeTexts(route);
        }
        json.writeEndArray();
        writeTexts("vehicles", result.vehicles());
        writeUnvisited(result.unvisited());
        writeTexts("conflict", result.conflict());
        json.writeStringField("reason", result.reason().isEmpty() ? null : result.reason());
        if (result.problem().past() != null) {
            ReplanJson.writeChanges(result.changes(), json);
        }
        if (result.isGiven()) {
            writeViolations(result.violations());
        }
        new ScheduleJson(result.problem(), json, result::violations).write(result.schedule());
        writeProblem(result.problem(), json);
        writeCredit("found", result.found());
        writeCredit("proven", result.proven());
        writeEngines(result.engines());
        writeTrace(result.trace());
        writeTexts("warnings", result.allWarnings());
        writeSeconds(result.seconds());
        json.writeNumberField("seed", result.seed());
        json.writeFieldName("certificate");
        CertificateJson.write(result.certificate(), json);
        json.writeEndObject();
    }

    private void writeViolations(List<Violation> violations) throws IOException {
        json.writeArrayFieldStart("violations");
        for (Violation violation : violations) {
            json.writeStartObject();
            json.writeStringField("vehicle", violation.vehicle());
            json.writeStringField("stop", violation.stop());
            json.writeStringField("message", violation.message());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeServed(@Nullable Served served) throws IOException {
        if (served != null) {
            json.writeObjectFieldStart("served");
            json.writeNumberField("stops", served.stops());
            json.writeNumberField("of", served.of());
            json.writeNumberField("most", served.most());
            json.writeEndObject();
        }
    }

    private void writeUnvisited(List<Omission> unvisited) throws IOException {
        writeTexts("unvisited", unvisited.stream().map(Omission::id).toList());
        json.writeArrayFieldStart("omissions");
        for (Omission omission : unvisited) {
            json.writeStartObject();
            json.writeStringField("id", omission.id());
            json.writeBooleanField("unreachable", omission.unreachable());
            json.writeStringField("constraint", omission.constraint());
            json.writeStringField("reason", omission.reason());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    public static void writeNotes(Stop stop, JsonGenerator json) throws IOException {
        if (!stop.notes().isEmpty()) {
            json.writeObjectFieldStart("notes");
            for (Map.Entry<String, String> note : stop.notes().entrySet()) {
                json.writeStringField(note.getKey(), note.getValue());
            }
            json.writeEndObject();
        }
    }

    /** The member that says what a file is about. */
    static void writeProblem(Problem problem, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("problem");
        json.writeStringField("name", problem.name());
        json.writeNumberField("customers", problem.customers());
        json.writeStringField("digest", problem.digest());
        writeTexts("ignored", problem.ignored(), json);
        RulesJson.write(problem, json);
        Past past = problem.past();
        if (past != null) {
            ReplanJson.write(past, json);
        }
        json.writeObjectFieldStart("ticks");
        for (Map.Entry<String, Long> ticks : ticks(problem).entrySet()) {
            json.writeNumberField(ticks.getKey(), ticks.getValue());
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private void writeCredit(String key, @Nullable Credit credit) throws IOException {
        if (credit == null) {
            json.writeNullField(key);
            return;
        }
        json.writeObjectFieldStart(key);
        writeTexts("engines", credit.engines());
        writeSeconds(credit.seconds());
        json.writeEndObject();
    }

    private void writeEngines(List<EngineReport> engines) throws IOException {
        json.writeArrayFieldStart("engines");
        for (EngineReport engine : engines) {
            json.writeStartObject();
            json.writeStringField("name", engine.name());
            json.writeStringField("outcome", engine.outcome().toString());
            writeSeconds(engine.seconds());
            json.writeNumberField("improvements", engine.improvements());
            json.writeNumberField("objective", engine.objective());
            json.writeNumberField("bound", engine.bound());
            json.writeStringField("note", engine.note());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeTrace(List<Progress> trace) throws IOException {
        json.writeArrayFieldStart("trace");
        for (Progress step : trace) {
            json.writeStartObject();
            writeSeconds(step.seconds());
            json.writeStringField("engine", step.engine());
            json.writeNumberField("objective", step.objective());
            json.writeNumberField("bound", step.bound());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeSeconds(double seconds) throws IOException {
        json.writeNumberField("seconds", BigDecimal.valueOf(Math.round(seconds * 1e4), 4));
    }

    private void writeTexts(String key, List<String> texts) throws IOException {
        writeTexts(key, texts, json);
    }

    public static void writeTexts(String key, Collection<String> texts, JsonGenerator json) throws IOException {
        json.writeFieldName(key);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }

    private void writeTexts(List<String> texts) throws IOException {
        json.writeArray(texts.toArray(new String[0]), 0, texts.size());
    }
}

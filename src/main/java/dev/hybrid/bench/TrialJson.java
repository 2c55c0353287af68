package dev.hybrid.bench;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hybrid.external.Launch;
import dev.hybrid.io.json.ResultJson;
import dev.hybrid.io.text.Json;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;

/** A run as one line, in the format of docs/experiments.md. */
final class TrialJson {
    private static final int FORMAT = 1;

    private TrialJson() {}

    static String write(Trial trial) throws IOException {
        StringWriter line = new StringWriter();
        try (JsonGenerator json = Json.writer(line)) {
            json.writeStartObject();
            json.writeNumberField("format", FORMAT);
            json.writeStringField("instance", trial.subject().name());
            json.writeStringField("engine", trial.engine());
            if (!trial.program().isEmpty()) {
                json.writeStringField("program", trial.program());
            }
            if (!trial.launch().command().isEmpty()) {
                double startup = trial.launch().startup();
                ResultJson.writeTexts("command", trial.launch().command(), json);
                json.writeNumberField("startup", Double.isFinite(startup) ? BigDecimal.valueOf(startup) : null);
            }
            json.writeNumberField("seed", trial.seed());
            json.writeStringField("version", trial.version());
            json.writeStringField("machine", trial.machine());
            writeSubject(trial.subject(), json);
            writeProtocol(trial.protocol(), json);
            json.writeNumberField("objective", trial.objective());
            json.writeNumberField(
                    "reached", Double.isFinite(trial.reached()) ? BigDecimal.valueOf(trial.reached()) : null);
            json.writeBooleanField("verified", trial.verified());
            writeOutcome(trial.outcome(), json);
            json.writeEndObject();
        }
        return line + "\n";
    }

    static Trial read(Json line) {
        ResultJson.requireFormat(line, FORMAT, "run");
        Trial.Subject subject = new Trial.Subject(
                line.get("instance").text(),
                line.get("fingerprint").text(),
                line.get("customers").small(),
                line.get("maximised").flag(),
                line.get("reference").decimalOrNull(),
                line.get("target").decimalOrNull());
        Trial.Outcome outcome = new Trial.Outcome(
                line.get("status").text(),
                line.get("bound").decimalOrNull(),
                line.get("seconds").numberOr(0),
                line.get("proven").decimalOrNull(),
                line.get("trace").list().stream()
                        .map(step -> new Trial.Step(
                                step.get("seconds").numberOr(0),
                                step.get("objective").decimal()))
                        .toList(),
                line.get("routes").list().stream().map(TrialJson::texts).toList(),
                texts(line.get("faults")));
        return new Trial(
                subject,
                line.get("engine").text(),
                line.get("program").isNull() ? "" : line.get("program").text(),
                new Launch(texts(line.get("command")), line.get("startup").numberOr(Double.NaN)),
                line.get("seed").whole(),
                protocol(line.get("protocol")),
                line.get("version").text(),
                line.get("machine").text(),
                outcome);
    }

    private static Protocol protocol(Json json) {
        return new Protocol(
                json.get("budget").numberOr(0),
                json.get("threads").small(),
                json.get("target").text(),
                json.get("iterations").whole(),
                json.get("limits").list().stream()
                        .map(limit -> limit.numberOr(0))
                        .toList(),
                json.get("isolated").flag(),
                json.get("start").label(MethodSpec.Start.class));
    }

    private static void writeSubject(Trial.Subject subject, JsonGenerator json) throws IOException {
        json.writeStringField("fingerprint", subject.fingerprint());
        json.writeNumberField("customers", subject.customers());
        json.writeBooleanField("maximised", subject.maximised());
        json.writeNumberField("reference", subject.reference());
        json.writeNumberField("target", subject.target());
    }

    private static void writeProtocol(Protocol protocol, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("protocol");
        json.writeNumberField("budget", protocol.budget());
        json.writeNumberField("threads", protocol.threads());
        json.writeStringField("target", protocol.target());
        json.writeNumberField("iterations", protocol.iterations());
        json.writeFieldName("limits");
        json.writeArray(
                protocol.limits().stream().mapToDouble(limit -> limit).toArray(),
                0,
                protocol.limits().size());
        json.writeBooleanField("isolated", protocol.isolated());
        json.writeStringField("start", protocol.start().toString());
        json.writeEndObject();
    }

    private static void writeOutcome(Trial.Outcome outcome, JsonGenerator json) throws IOException {
        json.writeFieldName("faults");
        writeTexts(outcome.faults(), json);
        json.writeStringField("status", outcome.status());
        json.writeNumberField("bound", outcome.bound());
        json.writeNumberField("seconds", outcome.seconds());
        json.writeNumberField("proven", outcome.proven());
        json.writeArrayFieldStart("trace");
        for (Trial.Step step : outcome.trace()) {
            json.writeStartObject();
            json.writeNumberField("seconds", step.seconds());
            json.writeNumberField("objective", step.objective());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("routes");
        for (List<String> route : outcome.routes()) {
            writeTexts(route, json);
        }
        json.writeEndArray();
    }

    private static void writeTexts(List<String> texts, JsonGenerator json) throws IOException {
        json.writeArray(texts.toArray(new String[0]), 0, texts.size());
    }

    private static List<String> texts(Json list) {
        return list.list().stream().map(Json::text).toList();
    }
}

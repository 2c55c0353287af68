package dev.hybrid.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hybrid.io.text.Json;
import dev.hybrid.portfolio.PartProof;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The files of a proof's folder, in the format of docs/proofs.md. */
public final class ProofJson {
    private static final int FORMAT = 1;

    /** A part's proof, and the plan whose cost was its cutoff. */
    public record Stored(PartProof proof, @Nullable Plan plan) {}

    private ProofJson() {}

    /** The text of the file that says which problem the folder is for. */
    public static String manifest(Problem problem) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = Json.writer(text)) {
            json.writeStartObject();
            json.writeNumberField("format", FORMAT);
            ResultJson.writeProblem(problem, json);
            json.writeEndObject();
        }
        return text + "\n";
    }

    /** Whether that file has this problem's digest, rules and ticks. */
    public static boolean isAbout(Json manifest, Problem problem) {
        ResultJson.requireFormat(manifest, FORMAT, "proof's folder");
        return manifest.get("problem").get("digest").text().equals(problem.digest())
                && new ResultStatements(manifest, problem).errors().isEmpty();
    }

    public static void write(Stored part, Writer out) throws IOException {
        try (JsonGenerator json = Json.writer(out)) {
            json.writeStartObject();
            json.writeNumberField("bound", part.proof.bound());
            json.writeNumberField("children", part.proof.children());
            json.writeStringField("state", Base64.getEncoder().encodeToString(part.proof.state()));
            Plan plan = part.plan;
            if (plan != null) {
                json.writeArrayFieldStart("plan");
                for (int at = 0; at < plan.routeCount(); at++) {
                    json.writeStartObject();
                    json.writeNumberField("vehicle", plan.vehicle(at));
                    json.writeFieldName("stops");
                    json.writeArray(plan.route(at), 0, plan.route(at).length);
                    json.writeEndObject();
                }
                json.writeEndArray();
            }
            json.writeFieldName("certificate");
            CertificateJson.write(part.proof.certificate(), json);
            json.writeEndObject();
        }
    }

    public static Stored read(Json root) {
        Certificate certificate = CertificateJson.read(root.get("certificate"));
        if (certificate == null) {
            throw root.error("the part has no certificate. Remove the file.");
        }
        List<Json> routes = root.get("plan").list();
        Plan plan = Plan.driven(
                routes.stream()
                        .map(route -> CertificateJson.numbers(route.get("stops")))
                        .toArray(int[][]::new),
                routes.stream().mapToInt(route -> route.get("vehicle").small()).toArray());
        return new Stored(
                new PartProof(
                        certificate,
                        root.get("bound").whole(),
                        root.get("children").small(),
                        Base64.getDecoder().decode(root.get("state").text())),
                root.get("plan").isNull() ? null : plan);
    }
}

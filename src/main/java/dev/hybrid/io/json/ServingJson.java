package dev.hybrid.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hybrid.io.text.Json;
import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.EnumNames;
import dev.hybrid.result.Certificate;
import java.io.IOException;

/** The members of a {@code serving} certificate, in the format of docs/serving.md. */
final class ServingJson {
    private ServingJson() {}

    static void write(Certificate.Serving serving, JsonGenerator json) throws IOException {
        json.writeStringField("kind", "serving");
        json.writeFieldName("impossible");
        json.writeArray(serving.impossible(), 0, serving.impossible().length);
        json.writeArrayFieldStart("parts");
        for (Certificate.Part part : serving.parts()) {
            Certificate.Terms terms = part.terms();
            json.writeStartObject();
            json.writeStringField("aim", EnumNames.of(terms.aim()));
            json.writeFieldName("required");
            json.writeArray(terms.required(), 0, terms.required().length);
            // As text, since a reader that holds numbers as doubles would change them.
            json.writeStringField("total", Long.toString(terms.total()));
            if (part.bound() < ProblemData.UNLIMITED) {
                json.writeStringField("bound", Long.toString(part.bound()));
            }
            json.writeFieldName("certificate");
            CertificateJson.write(part.certificate(), json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    static Certificate read(Json json) {
        return new Certificate.Serving(
                CertificateJson.numbers(json.get("impossible")),
                json.get("parts").list().stream().map(ServingJson::part).toList());
    }

    private static Certificate.Part part(Json part) {
        Json inner = part.get("certificate");
        Certificate certificate = inner.get("kind").cell().equals("serving") ? null : CertificateJson.read(inner);
        if (certificate == null) {
            throw part.error("a part has no certificate of its own. Solve again for a whole one.");
        }
        return new Certificate.Part(
                new Certificate.Terms(
                        part.get("aim").label(Certificate.Aim.class),
                        CertificateJson.numbers(part.get("required")),
                        ticks(part.get("total"))),
                ticks(part.get("bound")),
                certificate);
    }

    /** A missing number is unlimited. */
    private static long ticks(Json value) {
        if (!value.isNull() && !value.cell().matches("-?\\d{1,18}")) {
            throw value.error("this is no whole number of up to 18 digits. Solve again for a whole certificate.");
        }
        return value.isNull() ? ProblemData.UNLIMITED : Long.parseLong(value.cell());
    }
}

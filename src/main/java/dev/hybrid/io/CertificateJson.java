package dev.hybrid.io;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hybrid.result.Certificate;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Certificates in the format of docs/certificates.md. */
final class CertificateJson {
    private static final int FORMAT = 1;

    private CertificateJson() {}

    /** Writes an object, which is empty if there is no certificate. */
    static void write(@Nullable Certificate certificate, JsonGenerator json) throws IOException {
        json.writeStartObject();
        if (certificate != null) {
            json.writeNumberField("format", FORMAT);
            json.writeStringField("kind", "forest");
        }
        json.writeEndObject();
    }

    static @Nullable Certificate read(Json json) {
        if (json.keys().isEmpty()) {
            return null;
        }
        ResultJson.requireFormat(json, FORMAT, "certificate");
        Json kind = json.get("kind");
        return switch (kind.text()) {
            case "forest" -> new Certificate.Forest();
            default ->
                throw kind.error("the certificate's kind " + Tokens.quote(kind.text()) + " is unknown. Upgrade hybrid.");
        };
    }
}

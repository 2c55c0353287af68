package dev.hybrid.server;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hybrid.io.text.Json;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A whole answer. */
record Reply(int status, Map<String, String> headers, byte[] body) {
    static final int OK = 200;
    static final String JSON = "application/json";
    static final String HTML = "text/html; charset=utf-8";

    interface Content<T> {
        void writeTo(T out) throws IOException;
    }

    static Reply of(String type, byte[] body) {
        return new Reply(OK, Map.of("Content-Type", type), body);
    }

    static Reply bytes(String type, Content<OutputStream> content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            content.writeTo(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return of(type, bytes.toByteArray());
    }

    static Reply text(String type, Content<Writer> content) {
        return bytes(type, bytes -> {
            try (Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8))) {
                content.writeTo(out);
            }
        });
    }

    /** A JSON object with these members. */
    static Reply object(int status, Content<JsonGenerator> members) {
        Reply reply = text(JSON, out -> {
            try (JsonGenerator json = Json.writer(out)) {
                json.writeStartObject();
                members.writeTo(json);
                json.writeEndObject();
                json.writeRaw('\n');
            }
        });
        return new Reply(status, reply.headers, reply.body);
    }

    static void writeTexts(String key, List<String> texts, JsonGenerator json) throws IOException {
        json.writeFieldName(key);
        writeTexts(texts, json);
    }

    static void writeRows(String key, List<List<String>> rows, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(key);
        for (List<String> row : rows) {
            writeTexts(row, json);
        }
        json.writeEndArray();
    }

    private static void writeTexts(List<String> texts, JsonGenerator json) throws IOException {
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }

    Reply with(String header, String value) {
        Map<String, String> all = new HashMap<>(headers);
        all.put(header, value);
        return new Reply(status, all, body);
    }

    String asText() {
        return new String(body, StandardCharsets.UTF_8);
    }
}

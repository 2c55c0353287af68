package dev.hybrid.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hybrid.io.text.Json;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Judgement;
import dev.hybrid.result.Verdict;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code verify --json} prints. */
public final class VerdictJson {
    private VerdictJson() {}

    /** The judgement is there only if a bare value was claimed. */
    public static void write(Verdict verdict, @Nullable Judgement judgement, Problem problem, Writer out)
            throws IOException {
        try (JsonGenerator json = Json.writer(out)) {
            json.writeStartObject();
            json.writeBooleanField("feasible", verdict.feasible());
            json.writeNumberField("objective", verdict.objective());
            json.writeNumberField("bound", verdict.bound());
            write("violations", verdict.violations(), json);
            json.writeStringField("optimality", verdict.optimality().toString());
            if (judgement != null) {
                json.writeStringField("claim", judgement.toString());
            }
            write("notes", verdict.notes(), json);
            write("flags", verdict.flags(), json);
            write("unchecked", verdict.unchecked(), json);
            write("ignored", problem.ignored(), json);
            write("warnings", problem.warnings(), json);
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static void write(String key, List<String> texts, JsonGenerator json) throws IOException {
        json.writeFieldName(key);
        json.writeArray(texts.toArray(new String[0]), 0, texts.size());
    }
}

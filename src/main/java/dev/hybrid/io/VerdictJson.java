package dev.hybrid.io;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hybrid.problem.Internal;
import dev.hybrid.result.Judgement;
import dev.hybrid.result.Verdict;
import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** What {@code verify --json} prints. */
@Internal
public final class VerdictJson {
    private VerdictJson() {}

    /** The judgement is there only if a bare value was claimed. */
    public static void write(Verdict verdict, @Nullable Judgement judgement, Writer out) throws IOException {
        try (JsonGenerator json = Json.writer(out)) {
            json.writeStartObject();
            json.writeBooleanField("feasible", verdict.feasible());
            json.writeNumberField("objective", verdict.objective());
            json.writeNumberField("bound", verdict.bound());
            json.writeFieldName("violations");
            json.writeArray(
                    verdict.violations().toArray(new String[0]),
                    0,
                    verdict.violations().size());
            json.writeStringField("optimality", verdict.optimality().toString());
            if (judgement != null) {
                json.writeStringField("claim", judgement.toString());
            }
            json.writeFieldName("notes");
            json.writeArray(
                    verdict.notes().toArray(new String[0]), 0, verdict.notes().size());
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }
}

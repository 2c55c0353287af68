package dev.hybrid.external;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hybrid.io.json.ResultJson;
import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.spi.EngineContext;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Plans as lines of JSON, in both directions. Those that come in are offered to the solve. */
final class PlanLines implements OutputLines.Listener {
    private static final int SPARE_BYTES = 1 << 16;

    /** JSON may spell a letter in six bytes. */
    private static final int BYTES_PER_LETTER = 6;

    private static final int BYTES_PER_STOP = 32;
    private static final int SHOWN_BYTES = 60;

    private final EngineContext context;
    private final Problem problem;
    private byte[] previous = {};
    private boolean warned;
    private volatile boolean heard;

    PlanLines(EngineContext context) {
        this.context = context;
        problem = context.problem();
    }

    /** No plan needs a line of more bytes. */
    int longest() {
        return SPARE_BYTES
                + problem.stops().stream()
                        .mapToInt(stop ->
                                BYTES_PER_STOP + BYTES_PER_LETTER * stop.id().length())
                        .sum();
    }

    /** Whether the program has printed anything. */
    boolean heard() {
        return heard;
    }

    void write(int[][] routes, Writer out) throws IOException {
        try (JsonGenerator json = Json.writer(out)) {
            json.writeStartObject();
            json.writeArrayFieldStart("routes");
            for (List<String> ids : Plan.of(routes).ids(problem)) {
                json.writeArray(ids.toArray(String[]::new), 0, ids.size());
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
        out.flush();
    }

    @Override
    public void line(byte[] bytes, int length, boolean whole) {
        if (!heard) {
            heard = true;
        }
        if (!whole || bytes[0] != '{') {
            reject(bytes, length, whole ? "" : " It is too long.");
        } else if (!Arrays.equals(bytes, 0, length, previous, 0, previous.length)) {
            previous = Arrays.copyOf(bytes, length);
            try {
                context.offer(parse(new String(previous, StandardCharsets.UTF_8)));
            } catch (InputException e) {
                reject(
                        bytes,
                        length,
                        " " + String.valueOf(e.getMessage()).replace(" Check that the file is whole.", ""));
            }
        }
    }

    private int[][] parse(String line) {
        Json routes = Json.parse(new TextFile("Its", line)).get("routes");
        if (!routes.isList()) {
            throw new InputException("It has no list \"routes\".");
        }
        return routes.list().stream().map(route -> stops(ResultJson.ids(route))).toArray(int[][]::new);
    }

    /** A route may also name its depot and its end. */
    private int[] stops(List<String> ids) {
        int first = !ids.isEmpty() && ids.get(0).equals(problem.id(0)) ? 1 : 0;
        int last =
                ids.size() - (ids.size() > first && ids.get(ids.size() - 1).equals(problem.id(problem.end())) ? 1 : 0);
        return ids.subList(first, last).stream().mapToInt(this::number).toArray();
    }

    private int number(String id) {
        if (problem.number(id) < 0) {
            throw new InputException(
                    "There is no stop \"" + id.substring(0, Math.min(id.length(), SHOWN_BYTES)) + "\".");
        }
        return problem.number(id);
    }

    private void reject(byte[] bytes, int length, String cause) {
        if (!warned) {
            warned = true;
            String shown = new String(bytes, 0, Math.min(length, SHOWN_BYTES), StandardCharsets.UTF_8).strip();
            context.warn("a line that is no plan is left out, as are any more: " + shown
                    + (length > SHOWN_BYTES ? " ..." : " .") + cause
                    + " Print each plan on one line, as {\"routes\": [[\"12\", \"7\"]]},"
                    + " and all else to standard error.");
        }
    }
}

package dev.hybrid.external;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hybrid.io.json.ResultJson;
import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.model.Feature;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.spi.EngineContext;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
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
        IntSummaryStatistics bytes = problem.stops().stream()
                .mapToInt(stop -> BYTES_PER_STOP + BYTES_PER_LETTER * stop.id().length())
                .summaryStatistics();
        long reloads = problem.data().has(Feature.RELOADS) ? (long) problem.customers() * bytes.getMax() : 0;
        return (int) Math.min(SPARE_BYTES + bytes.getSum() + reloads, Integer.MAX_VALUE / 2);
    }

    /** Whether the program has printed anything. */
    boolean heard() {
        return heard;
    }

    void write(int[][] routes, Writer out) throws IOException {
        try (JsonGenerator json = Json.writer(out)) {
            json.writeStartObject();
            json.writeArrayFieldStart("routes");
            Plan plan = Plan.ofOrder(problem, routes);
            for (List<String> ids : plan.ids(problem)) {
                json.writeArray(ids.toArray(String[]::new), 0, ids.size());
            }
            json.writeEndArray();
            if (problem.data().has(Feature.UNLIKE_VEHICLES)) {
                json.writeFieldName("vehicles");
                json.writeArray(plan.vehicleIds(problem).toArray(String[]::new), 0, plan.routeCount());
            }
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
        Json root = Json.parse(new TextFile("Its", line));
        Json routes = root.get("routes");
        if (!routes.isList()) {
            throw new InputException("It has no list \"routes\".");
        }
        int[][] stops = routes.list().stream()
                .map(route -> stops(ResultJson.ids(route)))
                .toArray(int[][]::new);
        if (!problem.data().has(Feature.UNLIKE_VEHICLES)
                || !root.get("vehicles").isList()) {
            return stops;
        }
        int[] vehicles = ResultJson.ids(root.get("vehicles")).stream()
                .mapToInt(problem.roster()::number)
                .filter(vehicle -> vehicle >= 0)
                .distinct()
                .toArray();
        if (vehicles.length != stops.length) {
            throw new InputException("Its \"vehicles\" are not one of the fleet for each route.");
        }
        return Plan.driven(stops, vehicles).inOrder(problem);
    }

    /** A route may also name its start and its end. Between them, a place to reload stands for the reload. */
    private int[] stops(List<String> ids) {
        int[] stops = ids.stream().mapToInt(this::number).toArray();
        int first = stops.length > 0 && !problem.data().isCustomer(stops[0]) ? 1 : 0;
        int last = stops.length - (stops.length > first && !problem.data().isCustomer(stops[stops.length - 1]) ? 1 : 0);
        return ids.subList(first, last).stream()
                .mapToInt(problem::numberInRoute)
                .toArray();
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

package dev.hybrid.io.vroom;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hybrid.io.text.Json;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Ways;
import dev.hybrid.result.Claim;
import dev.hybrid.result.Omission;
import dev.hybrid.result.Progress;
import dev.hybrid.result.Result;
import dev.hybrid.result.Status;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A result in the shape and the units of VROOM's reply, with our status and bound. */
public final class VroomReply {
    public static final int INTERNAL_ERROR = 1;
    public static final int INPUT_ERROR = 2;
    public static final int ROUTING_ERROR = 3;
    public static final int TOO_LARGE = 4;

    /** The cause of a refusal that comes from the map. */
    private static final class Unroutable extends Exception {
        private static final long serialVersionUID = 1;
    }

    private final VroomRequest request;
    private final JsonGenerator json;

    private VroomReply(VroomRequest request, JsonGenerator json) {
        this.request = request;
        this.json = json;
    }

    static InputException asRoutingError(InputException error) {
        error.initCause(new Unroutable());
        return error;
    }

    public static boolean isRoutingError(InputException error) {
        return error.getCause() instanceof Unroutable;
    }

    public static boolean holds(Json root) {
        return root.isObject()
                && root.keys().contains("code")
                && (root.keys().contains("summary") || root.keys().contains("error"));
    }

    /** The routes of a reply, ours or VROOM's own. All else in it is reported as unchecked. */
    public static Claim read(Json root) {
        if (root.get("code").numberOr(0) != 0) {
            throw root.get("code").error("this reply is an error, and has no plan. Give one whose \"code\" is 0.");
        }
        List<Json> routes = root.get("routes").list();
        List<String> unchecked = root.keys().stream()
                .map(key -> key.equals("routes") ? "the routes' times and totals" : key)
                .toList();
        return new Claim(
                routes.stream().map(VroomVehicle::jobs).toList(),
                routes.stream().map(route -> route.get("vehicle").id()).toList(),
                Status.FEASIBLE,
                null,
                null,
                null,
                List.of(),
                null,
                null,
                List.of(),
                new Claim.Details() {
                    @Override
                    public List<String> unchecked() {
                        return unchecked;
                    }
                });
    }

    /** 0 only with a plan. A request that has none is at fault itself; if none was found in time, we are. */
    public static int code(Result result) {
        return result.objective() != null ? 0 : result.status() == Status.INFEASIBLE ? INPUT_ERROR : INTERNAL_ERROR;
    }

    private static String error(Result result) {
        return result.status() == Status.INFEASIBLE
                ? "No plan serves every job" + (result.reason().isEmpty() ? "." : ": " + result.reason())
                : "No plan was found in time. Give more seconds.";
    }

    /** Writes one object on one line. */
    public static void write(VroomRequest request, Result result, Writer out) throws IOException {
        try (JsonGenerator json = Json.writer(out)) {
            new VroomReply(request, json).write(result);
            json.writeRaw('\n');
        }
    }

    private void write(Result result) throws IOException {
        List<VroomRoute> routes = result.schedule().stream()
                .map(route -> new VroomRoute(
                        request, request.vehicles.get(result.problem().roster().number(route.vehicle())), route))
                .toList();
        Map<String, VroomJob> left = new LinkedHashMap<>(request.jobs);
        result.routes().forEach(route -> route.forEach(left::remove));
        json.writeStartObject();
        json.writeNumberField("code", code(result));
        if (code(result) != 0) {
            json.writeStringField("error", error(result));
            json.writeStringField("detail", error(result));
        }
        json.writeObjectFieldStart("summary");
        json.writeNumberField("routes", routes.size());
        json.writeNumberField("unassigned", left.size());
        writeTotals(routes);
        long loading = result.trace().isEmpty()
                ? 0
                : Math.round(1000 * result.trace().get(0).seconds());
        json.writeObjectFieldStart("computing_times");
        json.writeNumberField("loading", loading);
        json.writeNumberField("solving", Math.round(1000 * result.seconds()) - loading);
        json.writeNumberField("routing", 0);
        json.writeEndObject();
        json.writeEndObject();
        writeUnassigned(left, result);
        json.writeArrayFieldStart("routes");
        for (VroomRoute route : routes) {
            writeRoute(route);
        }
        json.writeEndArray();
        writeGuarantee(result, routes.stream().mapToLong(VroomRoute::cost).sum(), List.copyOf(left.values()));
        json.writeEndObject();
    }

    private void writeGuarantee(Result result, long cost, List<VroomJob> unassigned) throws IOException {
        BigDecimal proven = result.objective() == null ? null : result.bound();
        BigDecimal bound = proven == null
                ? null
                : BigDecimal.valueOf(
                        result.status() == Status.OPTIMAL && request.aims.rounding == 0
                                ? cost
                                : Math.min(cost, request.aims.leastCost(proven, unassigned)));
        Double gap = Progress.gap(BigDecimal.valueOf(cost), bound);
        json.writeStringField("status", result.status().toString());
        json.writeStringField(
                "proof", result.proof() == null ? null : result.proof().toString());
        json.writeNumberField("bound", bound);
        json.writeNumberField("gap", gap == null ? null : BigDecimal.valueOf(gap));
        json.writeFieldName("ignored");
        json.writeArray(
                result.ignored().toArray(String[]::new), 0, result.ignored().size());
        json.writeFieldName("warnings");
        json.writeArray(
                result.allWarnings().toArray(String[]::new),
                0,
                result.allWarnings().size());
        if (request.travel.ways() != null) {
            json.writeStringField("attribution", Ways.CREDIT);
        }
    }

    private void writeUnassigned(Map<String, VroomJob> left, Result result) throws IOException {
        Map<String, String> reasons =
                result.unvisited().stream().collect(Collectors.toMap(Omission::id, Omission::reason));
        json.writeArrayFieldStart("unassigned");
        for (VroomJob job : left.values()) {
            json.writeStartObject();
            json.writeNumberField("id", job.id());
            json.writeStringField("type", "job");
            writeText("description", job.description());
            job.location().write(json);
            writeText("reason", reasons.getOrDefault(job.id().toString(), ""));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeTotals(List<VroomRoute> routes) throws IOException {
        List<VroomJob> jobs =
                routes.stream().flatMap(route -> route.jobs.stream()).toList();
        List<VroomRoute.Step> steps =
                routes.stream().flatMap(route -> route.steps.stream()).toList();
        json.writeNumberField("cost", sum(routes, VroomRoute::cost));
        writeLoad("delivery", sum(jobs, VroomJob::delivery));
        writeLoad("amount", sum(jobs, VroomJob::delivery));
        writeLoad("pickup", sum(jobs, VroomJob::pickup));
        json.writeNumberField("setup", sum(jobs, VroomJob::setup));
        json.writeNumberField("service", sum(steps, VroomRoute.Step::service));
        json.writeNumberField("duration", sum(routes, VroomRoute::travel));
        json.writeNumberField("waiting_time", sum(steps, VroomRoute.Step::waiting));
        json.writeNumberField("priority", sum(jobs, VroomJob::priority));
        writeDistance(routes.stream().mapToDouble(VroomRoute::metres).sum());
        writeNoViolations();
    }

    private void writeRoute(VroomRoute route) throws IOException {
        json.writeStartObject();
        json.writeNumberField("vehicle", route.vehicle.id());
        writeText("description", route.vehicle.description());
        writeTotals(List.of(route));
        json.writeArrayFieldStart("steps");
        long load = sum(route.jobs, VroomJob::delivery);
        for (VroomRoute.Step step : route.steps) {
            VroomJob job = step.job();
            load += job == null ? 0 : job.pickup() - job.delivery();
            writeStep(step, route.vehicle.rest(), load);
        }
        json.writeEndArray();
        if (request.drawn) {
            List<double[]> points = new ArrayList<>(List.of(route.course.get(0).position()));
            for (int leg = 1; leg < route.course.size(); leg++) {
                points.addAll(request.travel.onward(route.course.get(leg - 1), route.course.get(leg)));
            }
            json.writeStringField("geometry", Polyline.encode(points));
        }
        json.writeEndObject();
    }

    private void writeStep(VroomRoute.Step step, @Nullable VroomBreak rest, long load) throws IOException {
        VroomJob job = step.job();
        VroomLocation location = step.location();
        json.writeStartObject();
        json.writeStringField("type", step.type());
        if (location != null) {
            location.write(json);
        } else if (rest != null) {
            json.writeNumberField("id", rest.id());
            writeText("description", rest.description());
        }
        if (job != null) {
            json.writeNumberField("id", job.id());
            json.writeNumberField("job", job.id());
            writeText("description", job.description());
        }
        json.writeNumberField("setup", job == null ? 0 : job.setup());
        json.writeNumberField("service", step.service());
        json.writeNumberField("waiting_time", step.waiting());
        writeLoad("load", load);
        json.writeNumberField("arrival", step.arrival());
        json.writeNumberField("duration", step.travel());
        writeDistance(step.metres());
        writeNoViolations();
        json.writeEndObject();
    }

    private void writeLoad(String key, long amount) throws IOException {
        if (request.loaded) {
            json.writeFieldName(key);
            json.writeArray(new long[] {amount}, 0, 1);
        }
    }

    /** A sum over a leg without a distance is left out. */
    private void writeDistance(double metres) throws IOException {
        if ((request.drawn || request.travel.hasDistances()) && Double.isFinite(metres)) {
            json.writeNumberField("distance", Math.round(metres));
        }
    }

    private void writeNoViolations() throws IOException {
        json.writeArrayFieldStart("violations");
        json.writeEndArray();
    }

    private void writeText(String key, String text) throws IOException {
        if (!text.isEmpty()) {
            json.writeStringField(key, text);
        }
    }

    private static <T> long sum(List<T> items, ToLongFunction<T> quantity) {
        return items.stream().mapToLong(quantity).sum();
    }
}

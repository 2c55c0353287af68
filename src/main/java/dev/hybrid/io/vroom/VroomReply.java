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
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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

    /** Whether violations are looked for, since the routes were given. */
    private final boolean checked;

    private VroomReply(VroomRequest request, JsonGenerator json, boolean checked) {
        this.checked = checked;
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
                routes.stream()
                        .map(route -> VroomStep.tasks(VroomStep.read(route)))
                        .toList(),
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
            new VroomReply(request, json, false).write(result);
            json.writeRaw('\n');
        }
    }

    /** The same for plan mode, which proves nothing. */
    public static void write(VroomPlan plan, Writer out) throws IOException {
        try (JsonGenerator json = Json.writer(out)) {
            VroomReply reply = new VroomReply(plan.request, json, true);
            json.writeStartObject();
            json.writeNumberField("code", 0);
            reply.writePlan(plan.routes, Map.of(), 0, plan.millis);
            for (String key : List.of("status", "proof", "bound", "gap")) {
                json.writeNullField(key);
            }
            reply.writeNotes(plan.notes.unused(), plan.warnings());
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private void write(Result result) throws IOException {
        List<VroomRoute> routes = result.schedule().stream()
                .map(route -> new VroomLegs(
                        request,
                        request.vehicles.get(result.problem().roster().number(route.vehicle())),
                        route.visits().stream()
                                .map(visit -> request.job(visit.id()))
                                .toList()))
                .map(legs -> new VroomRoute(legs, VroomClock.time(legs), request.timed))
                .toList();
        json.writeStartObject();
        json.writeNumberField("code", code(result));
        if (code(result) != 0) {
            json.writeStringField("error", error(result));
            json.writeStringField("detail", error(result));
        }
        long loading = result.trace().isEmpty()
                ? 0
                : Math.round(1000 * result.trace().get(0).seconds());
        writePlan(
                routes,
                result.unvisited().stream().collect(Collectors.toMap(Omission::id, Omission::reason)),
                loading,
                Math.round(1000 * result.seconds()) - loading);
        writeGuarantee(result, sum(routes, VroomRoute::rankedCost));
        writeNotes(result.ignored(), result.allWarnings());
        json.writeEndObject();
    }

    private List<VroomJob> unassigned(List<VroomRoute> routes) {
        Map<String, VroomJob> left = new LinkedHashMap<>(request.jobs);
        routes.forEach(route -> route.legs.jobs.forEach(job -> left.remove(job.key())));
        return List.copyOf(left.values());
    }

    /** The reasons are by the keys of unassigned tasks, and the times in milliseconds. */
    private void writePlan(List<VroomRoute> routes, Map<String, String> reasons, long loading, long solving)
            throws IOException {
        List<VroomJob> left = unassigned(routes);
        json.writeObjectFieldStart("summary");
        json.writeNumberField("routes", routes.size());
        json.writeNumberField("unassigned", left.size());
        writeTotals(routes);
        json.writeObjectFieldStart("computing_times");
        json.writeNumberField("loading", loading);
        json.writeNumberField("solving", solving);
        json.writeNumberField("routing", 0);
        json.writeEndObject();
        json.writeEndObject();
        writeUnassigned(left, reasons);
        json.writeArrayFieldStart("routes");
        for (VroomRoute route : routes) {
            writeRoute(route);
        }
        json.writeEndArray();
    }

    private void writeGuarantee(Result result, long cost) throws IOException {
        VroomAims aims = request.problem().aims;
        boolean closed = result.status() == Status.OPTIMAL;
        BigDecimal proven = result.objective() == null ? null : closed ? result.objective() : result.bound();
        BigDecimal bound = proven == null ? null : BigDecimal.valueOf(Math.min(cost, aims.leastCost(proven)));
        Double gap = Progress.gap(BigDecimal.valueOf(cost), bound);
        boolean doubtful = closed && !aims.ranksExactly();
        json.writeStringField("status", (doubtful ? Status.FEASIBLE : result.status()).toString());
        json.writeStringField(
                "proof",
                doubtful || result.proof() == null ? null : result.proof().toString());
        json.writeNumberField("bound", bound);
        json.writeNumberField("gap", gap == null ? null : BigDecimal.valueOf(gap));
    }

    private void writeNotes(List<String> ignored, List<String> warnings) throws IOException {
        json.writeFieldName("ignored");
        json.writeArray(ignored.toArray(String[]::new), 0, ignored.size());
        json.writeFieldName("warnings");
        json.writeArray(warnings.toArray(String[]::new), 0, warnings.size());
        if (request.profiles.values().stream().anyMatch(travel -> travel.ways() != null)) {
            json.writeStringField("attribution", Ways.CREDIT);
        }
    }

    private void writeUnassigned(List<VroomJob> left, Map<String, String> reasons) throws IOException {
        json.writeArrayFieldStart("unassigned");
        for (VroomJob job : left) {
            json.writeStartObject();
            json.writeNumberField("id", job.id());
            json.writeStringField("type", job.type());
            writeText("description", job.description());
            job.location().write(json);
            writeText("reason", reasons.getOrDefault(job.key(), ""));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeTotals(List<VroomRoute> routes) throws IOException {
        List<VroomJob> jobs =
                routes.stream().flatMap(route -> route.legs.jobs.stream()).toList();
        json.writeNumberField("cost", sum(routes, VroomRoute::cost));
        writeLoad("delivery", total(jobs, VroomJob::delivery));
        writeLoad("amount", total(jobs, VroomJob::delivery));
        writeLoad("pickup", total(jobs, VroomJob::pickup));
        json.writeNumberField("setup", sum(routes, route -> route.sum(VroomRoute.Step::setup)));
        json.writeNumberField("service", sum(routes, route -> route.sum(VroomRoute.Step::service)));
        json.writeNumberField("duration", sum(routes, VroomRoute::travel));
        json.writeNumberField("waiting_time", sum(routes, route -> route.sum(VroomRoute.Step::waiting)));
        json.writeNumberField("priority", sum(jobs, VroomJob::priority));
        writeDistance(routes, routes.stream().mapToDouble(VroomRoute::metres).sum());
        writeViolations(checked ? VroomViolation.of(routes) : Map.of());
    }

    private long[] total(List<VroomJob> jobs, Function<VroomJob, long[]> amount) {
        return IntStream.range(0, request.dimensions)
                .mapToLong(at -> sum(jobs, job -> amount.apply(job)[at]))
                .toArray();
    }

    private void writeRoute(VroomRoute route) throws IOException {
        VroomLegs legs = route.legs;
        json.writeStartObject();
        json.writeNumberField("vehicle", legs.vehicle.id());
        writeText("description", legs.vehicle.description());
        writeTotals(List.of(route));
        json.writeArrayFieldStart("steps");
        for (int at = 0; at < route.steps.size(); at++) {
            writeStep(route, at);
        }
        json.writeEndArray();
        if (request.drawn) {
            List<double[]> points = new ArrayList<>(List.of(legs.course.get(0).position()));
            for (int leg = 1; leg < legs.course.size(); leg++) {
                points.addAll(legs.profile.onward(legs.course.get(leg - 1), legs.course.get(leg)));
            }
            json.writeStringField("geometry", Polyline.encode(points));
        }
        json.writeEndObject();
    }

    private void writeStep(VroomRoute route, int at) throws IOException {
        VroomRoute.Step step = route.steps.get(at);
        VroomJob job = step.job();
        VroomBreak rest = step.rest();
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
        json.writeNumberField("setup", step.setup());
        json.writeNumberField("service", step.service());
        json.writeNumberField("waiting_time", step.waiting());
        writeLoad("load", step.load());
        json.writeNumberField("arrival", step.arrival());
        json.writeNumberField("duration", step.travel());
        writeDistance(List.of(route), step.metres());
        writeViolations(checked ? VroomViolation.of(route, at) : Map.of());
        json.writeEndObject();
    }

    private void writeLoad(String key, long[] amount) throws IOException {
        if (amount.length > 0) {
            json.writeFieldName(key);
            json.writeArray(amount, 0, amount.length);
        }
    }

    /** A sum over a leg without a distance is left out. */
    private void writeDistance(List<VroomRoute> routes, double metres) throws IOException {
        boolean measured = request.profiles.values().stream().anyMatch(VroomTravel::isMeasured)
                && routes.stream().allMatch(route -> route.legs.profile.isMeasured());
        if ((request.drawn || measured) && Double.isFinite(metres)) {
            json.writeNumberField("distance", Math.round(metres));
        }
    }

    private void writeViolations(Map<VroomViolation, Long> violations) throws IOException {
        json.writeArrayFieldStart("violations");
        for (Map.Entry<VroomViolation, Long> violation : violations.entrySet()) {
            json.writeStartObject();
            json.writeStringField("cause", violation.getKey().cause());
            if (violation.getValue() > 0) {
                json.writeNumberField("duration", violation.getValue());
            }
            json.writeEndObject();
        }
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

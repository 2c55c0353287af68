package dev.hybrid.io.vroom;

import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.TravelMode;
import dev.hybrid.problem.Vehicle;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A request in VROOM's format, read and checked. */
public final class VroomRequest {
    /** Gives stops with latitude and longitude their travel times in minutes, or leaves them to straight lines. */
    public interface Locator {
        void locate(TravelMode mode, ProblemBuilder places);
    }

    final List<VroomVehicle> vehicles;

    /** The jobs and then the shipments' stops, by their keys. */
    final Map<String, VroomJob> jobs = new LinkedHashMap<>();

    /** By the profiles that vehicles use, with the first vehicle's first. */
    final Map<String, VroomTravel> profiles = new LinkedHashMap<>();

    /** The length of every capacity and amount. */
    final int dimensions;

    /** Whether the reply is to have the routes' geometry. */
    final boolean drawn;

    /** Whether there is any window or break, which decides how VROOM rounds a cost. */
    final boolean timed;

    private final VroomKeys keys = new VroomKeys();
    private final Json options;
    private final TextFile file;

    /** Plan mode needs none. */
    private @Nullable VroomProblem problem;

    public VroomRequest(TextFile file, Json root, Locator locator) {
        this.file = file;
        keys.check(root, VroomKeys.Owner.REQUEST);
        options = root.get("options");
        keys.check(options, VroomKeys.Owner.OPTIONS);
        if (!(options.get("l").numberOr(1) > 0)) {
            throw options.get("l").error("the time limit \"l\" is not above 0. Give it in seconds.");
        }
        drawn = options.get("g").flag();
        requireSize(root);
        List<Json> fleet = root.get("vehicles").list();
        Map<String, VroomMatrices> matrices = VroomMatrices.read(
                root, fleet.stream().map(VroomVehicle::profile).distinct().toList(), keys);
        int size = VroomMatrices.size(matrices.values());
        dimensions = fleet.get(0).get("capacity").list().size();
        vehicles = fleet.stream()
                .map(one -> VroomValues.naming("vehicle", one, () -> VroomVehicle.read(one, size, dimensions, keys)))
                .toList();
        Set<BigInteger> ids = new HashSet<>();
        for (VroomVehicle vehicle : vehicles) {
            if (!ids.add(vehicle.id())) {
                throw vehicle.source().error("two vehicles have the \"id\" " + vehicle.id() + ". Give each its own.");
            }
        }
        readTasks(root, size);
        vehicles.forEach(this::requireKnownSteps);
        timed = jobs.values().stream().anyMatch(VroomJob::hasWindow)
                || vehicles.stream().anyMatch(VroomVehicle::hasWindowOrBreak);
        readTravel(root, matrices, locator);
    }

    public static boolean holds(Json root) {
        return root.isObject()
                && (root.get("stops").isNull() || root.get("vehicles").isList())
                && (root.keys().contains("jobs") || root.keys().contains("shipments"));
    }

    /** The file's JSON if it is such a request, or null. Other files are not parsed for this. */
    public static @Nullable Json find(TextFile file) {
        Json root = Json.startsIn(file)
                        && (file.text().contains("\"jobs\"") || file.text().contains("\"shipments\""))
                ? Json.parse(file)
                : null;
        return root != null && holds(root) ? root : null;
    }

    private static void requireSize(Json root) {
        int tasks = root.get("jobs").list().size()
                + 2 * root.get("shipments").list().size();
        if (root.get("vehicles").list().isEmpty()) {
            throw root.get("vehicles").error("there are no \"vehicles\". Give at least one.");
        }
        if (tasks == 0) {
            throw root.get("jobs").error("there are no \"jobs\" and no \"shipments\". Give at least one.");
        }
        root.located(() -> {
            Vehicle.requireWithinLimit(root.get("vehicles").list().size());
            Problem.requireWithinLimit(tasks, true);
            return root;
        });
    }

    private void readTasks(Json root, int size) {
        for (Json job : root.get("jobs").list()) {
            admit(VroomValues.naming("job", job, () -> VroomJob.read(job, size, dimensions, keys)));
        }
        for (Json shipment : root.get("shipments").list()) {
            VroomJob.readShipment(shipment, size, dimensions, keys).forEach(this::admit);
        }
    }

    private void admit(VroomJob job) {
        if (jobs.put(job.key(), job) != null) {
            String plural = job.type().equals(VroomJob.DELIVERY) ? "deliveries" : job.type() + "s";
            throw job.source().error("two " + plural + " have the \"id\" " + job.id() + ". Give each its own.");
        }
    }

    private void requireKnownSteps(VroomVehicle vehicle) {
        for (VroomStep step : vehicle.steps()) {
            keys.check(step.source(), isPlanMode() ? VroomKeys.Owner.PLAN_STEP : VroomKeys.Owner.STEP);
            if (step.isTask() && !jobs.containsKey(step.key())) {
                throw step.source()
                        .error("the \"steps\" of vehicle " + vehicle.id() + " name the " + step.type() + " "
                                + Tokens.quote(step.id().toString()) + ", which the request lacks. Remove that step.");
            }
        }
    }

    private void readTravel(Json root, Map<String, VroomMatrices> matrices, Locator locator) {
        List<VroomLocation> known = new ArrayList<>();
        vehicles.forEach(vehicle -> Stream.of(vehicle.start(), vehicle.end())
                .filter(Objects::nonNull)
                .forEach(known::add));
        jobs.values().forEach(job -> known.add(job.location()));
        root.located(() -> {
            Problem.requireWithinLimit(VroomProblem.places(this).size(), true);
            return root;
        });
        if (drawn && !known.stream().allMatch(VroomLocation::isOnGlobe)) {
            throw options.error("\"g\" asks for the routes' geometry, which needs coordinates for every place."
                    + " Give them, or leave it out.");
        }
        matrices.forEach((profile, own) -> {
            List<VroomVehicle> users = vehicles.stream()
                    .filter(vehicle -> vehicle.profile().equals(profile))
                    .toList();
            profiles.put(profile, new VroomTravel(own, known, users, locator));
        });
    }

    /** Tells the builder what was not used, and what is doubtful. */
    void warn(ProblemBuilder builder) {
        profiles.values().forEach(travel -> travel.explain(builder, profiles.size() == 1));
        if (drawn && profiles.values().stream().anyMatch(VroomTravel::isFromMatrices)) {
            builder.warn("With a matrix of the request's own, the geometry is straight lines.");
        }
        if (vehicles.stream()
                .anyMatch(one ->
                        one.maxDistance() < VroomValues.NEVER && !travel(one).hasDistances())) {
            keys.passOver(
                    "max_distance",
                    "As in VROOM, \"max_distance\" limits nothing beside \"durations\" without \"distances\".");
        }
        for (String key : List.of("t", "x")) {
            if (!options.get(key).isNull()) {
                keys.passOver(
                        "options." + key,
                        "The options \"t\" and \"x\" tune VROOM's search. Here \"l\" sets the effort, in seconds.");
            }
        }
        keys.report(builder);
        file.warnings().forEach(builder::warn);
    }

    VroomProblem problem() {
        if (problem == null) {
            vehicles.forEach(VroomVehicle::requireRoomForBreaks);
            problem = new VroomProblem(this);
            warn(problem.builder);
            problem.builder.name(file.stem()).source(file.name()).endOfFile(Set.of("objective"));
        }
        return problem;
    }

    /** Whether it asks for the times and violations of its steps, and not for a plan. */
    public boolean isPlanMode() {
        return options.get("c").flag();
    }

    VroomTravel travel(VroomVehicle vehicle) {
        return Objects.requireNonNull(profiles.get(vehicle.profile()));
    }

    VroomJob job(String key) {
        return Objects.requireNonNull(jobs.get(key));
    }

    /** Holds the problem that has the same plans in the same order of merit. */
    public ProblemBuilder builder() {
        return problem().builder;
    }

    /** Restates the problem with a penalty for each unassigned task, as experiments and some stored results need. */
    public void sumAims() {
        problem().sumAims();
    }

    /** Whether its own matrices leave nothing to a map. */
    public boolean hasMatrix() {
        return profiles.values().stream().allMatch(VroomTravel::isFromMatrices);
    }

    /** The time limit that the request names. */
    public OptionalDouble seconds() {
        return options.get("l").isNull()
                ? OptionalDouble.empty()
                : OptionalDouble.of(options.get("l").numberOr(0));
    }

    /** The ids of the stops that vehicles are to start from, by the vehicle's. */
    public Map<String, List<String>> steps() {
        Map<String, List<String>> steps = new LinkedHashMap<>();
        vehicles.forEach(vehicle -> steps.put(vehicle.id().toString(), VroomStep.tasks(vehicle.steps())));
        steps.values().removeIf(List::isEmpty);
        return steps;
    }
}

package dev.hybrid.io.vroom;

import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.TravelMode;
import dev.hybrid.problem.Vehicle;
import dev.hybrid.problem.Ways;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A request in VROOM's format, and the problem that has the same plans in the same order of merit. */
public final class VroomRequest {
    /** Gives stops with latitude and longitude their travel times in minutes, or leaves them to straight lines. */
    public interface Locator {
        void locate(TravelMode mode, ProblemBuilder places);
    }

    /** Where a vehicle without a start begins. */
    static final String ANYWHERE = "anywhere";

    final List<VroomVehicle> vehicles;
    final Map<String, VroomJob> jobs = new LinkedHashMap<>();
    final VroomTravel travel;
    final VroomAims aims;

    /** Whether vehicles have a capacity, and whether the reply is to have the routes' geometry. */
    final boolean loaded;

    final boolean drawn;

    private final VroomKeys keys = new VroomKeys();
    private final Json options;
    private final boolean hasMatrix;

    /** The stops by their ids: where vehicles start and end, and then the jobs. */
    private final Map<String, @Nullable VroomLocation> places = new LinkedHashMap<>();

    private final ProblemBuilder builder;

    public VroomRequest(TextFile file, Json root, Locator locator) {
        VroomValues.refuse(root, "shipments", "pickup and delivery");
        keys.check(root, VroomKeys.Owner.REQUEST);
        options = root.get("options");
        keys.check(options, VroomKeys.Owner.OPTIONS);
        if (options.get("c").flag()) {
            throw VroomValues.refused(options, "c", "times for given routes", "To check a plan, use verify.");
        }
        if (!(options.get("l").numberOr(1) > 0)) {
            throw options.get("l").error("the time limit \"l\" is not above 0. Give it in seconds.");
        }
        drawn = options.get("g").flag();
        requireSize(root);
        VroomMatrices matrices = VroomMatrices.read(
                root, VroomVehicle.profile(root.get("vehicles").list().get(0)), keys);
        int size = matrices.durations().length;
        hasMatrix = size > 0;
        vehicles = root.get("vehicles").list().stream()
                .map(vehicle -> VroomValues.naming("vehicle", vehicle, () -> VroomVehicle.read(vehicle, size, keys)))
                .toList();
        loaded = vehicles.get(0).capacity().isPresent();
        vehicles.forEach(this::admit);
        root.get("jobs")
                .list()
                .forEach(job -> admit(VroomValues.naming("job", job, () -> VroomJob.read(job, size, loaded, keys))));
        requireOneFlow();
        requireKnownSteps();
        requireOwnSetups();
        root.located(() -> {
            Problem.requireWithinLimit(places.size(), true);
            return places;
        });
        List<VroomLocation> known =
                places.values().stream().filter(Objects::nonNull).toList();
        boolean onGlobe = known.stream().allMatch(VroomLocation::isOnGlobe);
        if (drawn && !onGlobe) {
            throw options.error("\"g\" asks for the routes' geometry, which needs coordinates for every place."
                    + " Give them, or leave it out.");
        }
        travel = new VroomTravel(matrices, known, vehicles.get(0), locator);
        double[][] seconds = seconds(travel, places.values());
        aims = new VroomAims(root, List.copyOf(jobs.values()), vehicles, mostTravel(seconds, vehicles.size()));
        builder = Problem.builder().name(file.stem()).objective(Objective.COST).adoptMatrix(seconds);
        fill(onGlobe);
        warn(matrices);
        file.warnings().forEach(builder::warn);
        builder.source(file.name()).endOfFile(Set.of("objective"));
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
        for (String key : List.of("vehicles", "jobs")) {
            if (root.get(key).list().isEmpty()) {
                throw root.get(key).error("there are no \"" + key + "\". Give at least one.");
            }
        }
        root.located(() -> {
            Vehicle.requireWithinLimit(root.get("vehicles").list().size());
            Problem.requireWithinLimit(root.get("jobs").list().size(), true);
            return root;
        });
    }

    private void admit(VroomVehicle vehicle) {
        if (!vehicle.profile().equals(vehicles.get(0).profile())) {
            throw VroomValues.refused(
                    vehicle.source(), "profile", "travel times that differ between vehicles", "Give all the same.");
        }
        if (vehicle.capacity().isPresent() != loaded) {
            throw vehicle.source().error("some vehicles have a \"capacity\" and some do not. Give each one.");
        }
        places.putIfAbsent(vehicle.start() == null ? ANYWHERE : vehicle.start().name(), vehicle.start());
        if (vehicle.end() != null) {
            places.putIfAbsent(vehicle.end().name(), vehicle.end());
        }
    }

    private void admit(VroomJob job) {
        if (jobs.put(job.id().toString(), job) != null) {
            throw job.source().error("two jobs have the \"id\" " + job.id() + ". Give each its own.");
        }
        places.put(job.id().toString(), job.location());
    }

    private void requireKnownSteps() {
        for (VroomVehicle vehicle : vehicles) {
            for (String job : vehicle.steps()) {
                if (!jobs.containsKey(job)) {
                    throw vehicle.source()
                            .get("steps")
                            .error("the \"steps\" of vehicle " + vehicle.id() + " name the job " + Tokens.quote(job)
                                    + ", which the request lacks. Remove that step.");
                }
            }
        }
    }

    /** Loads that only fall, or only rise, are bounded by their sum. */
    private void requireOneFlow() {
        boolean delivers = jobs.values().stream().anyMatch(job -> job.delivery() > 0);
        for (VroomJob job : jobs.values()) {
            if (delivers && job.pickup() > 0) {
                throw VroomValues.refused(
                        job.source(),
                        "pickup",
                        "pickups among deliveries",
                        "Keep one kind of load. See job " + job.id() + ".");
            }
        }
    }

    /** A setup is a part of the service, unless the vehicle may be at that place already. */
    private void requireOwnSetups() {
        Map<String, Long> callers = Stream.concat(
                        jobs.values().stream().map(VroomJob::location),
                        vehicles.stream().map(VroomVehicle::start).filter(Objects::nonNull))
                .collect(Collectors.groupingBy(VroomLocation::name, Collectors.counting()));
        for (VroomJob job : jobs.values()) {
            if (job.setup() > 0 && callers.getOrDefault(job.location().name(), 0L) > 1) {
                throw VroomValues.refused(
                        job.source(),
                        "setup",
                        "a time that jobs or a start at one place share",
                        "Add it to the \"service\" of one of them. See job " + job.id() + ".");
            }
        }
    }

    private static double[][] seconds(VroomTravel travel, Collection<@Nullable VroomLocation> places) {
        int[] numbers = places.stream().mapToInt(travel::number).toArray();
        double[][] seconds = new double[numbers.length][numbers.length];
        for (int from = 0; from < numbers.length; from++) {
            for (int to = 0; to < numbers.length; to++) {
                seconds[from][to] = from == to ? 0 : travel.seconds(numbers[from], numbers[to]);
            }
        }
        return seconds;
    }

    /** Each job is left once, and each vehicle leaves its start once. */
    private static double mostTravel(double[][] seconds, int vehicles) {
        DoubleSummaryStatistics longest = Arrays.stream(seconds)
                .mapToDouble(
                        row -> Arrays.stream(row).filter(Double::isFinite).max().orElse(0))
                .summaryStatistics();
        return longest.getSum() + longest.getMax() * Math.min(vehicles, seconds.length);
    }

    private void fill(boolean onGlobe) {
        boolean counting = countsTasks();
        places.forEach((id, location) -> {
            VroomJob job = jobs.get(id);
            Stop stop = job == null
                    ? Stop.of(id)
                    : job.source()
                            .located(() -> job.stop()
                                    .demand(counting ? 1 : (double) (job.delivery() + job.pickup()))
                                    .penalty(aims.penalty(job)));
            builder.add(onGlobe && location != null ? stop.at(location.position()) : stop);
        });
        builder.fleet(vehicles.stream()
                .map(vehicle -> {
                    Vehicle priced =
                            vehicle.vehicle().fixedCost(aims.fixed(vehicle)).travelCost(aims.rate(vehicle));
                    return counting
                            ? priced.capacity((double) vehicle.maxTasks())
                            : loaded
                                    ? priced.capacity(
                                            (double) vehicle.capacity().orElseThrow())
                                    : priced;
                })
                .toList());
        if (onGlobe) {
            builder.onGlobe();
        }
        Ways ways = travel.ways();
        if (ways != null) {
            builder.ways((from, to) -> {
                VroomLocation one = places.get(from);
                VroomLocation other = places.get(to);
                return one == null || other == null ? List.of() : ways.between(one.name(), other.name());
            });
        }
        travel.explain(builder.remark(aims.remark()));
    }

    private void warn(VroomMatrices matrices) {
        List<MissingLegs.Place> named = places.entrySet().stream()
                .filter(place -> place.getValue() != null)
                .map(place -> new MissingLegs.Place(
                        (jobs.containsKey(place.getKey()) ? "job " : "a vehicle's place at ") + place.getKey(),
                        Objects.requireNonNull(place.getValue()).index()))
                .toList();
        MissingLegs.describe(matrices.durations(), named)
                .ifPresent(legs -> builder.warn(
                        "The duration is null, or 2147483647 or more, for " + legs + ". That counts as no road."));
        MissingLegs.describe(matrices.distances(), named)
                .ifPresent(legs -> builder.warn("The distance is null, or 2147483647 or more, for " + legs
                        + ". A route that takes such a leg has no \"distance\" from there on, nor has the summary."));
        if (drawn && hasMatrix) {
            builder.warn("With a matrix of the request's own, the geometry is straight lines.");
        }
        for (String key : List.of("t", "x")) {
            if (!options.get(key).isNull()) {
                keys.passOver(
                        "options." + key,
                        "The options \"t\" and \"x\" tune VROOM's search. Here \"l\" sets the effort, in seconds.");
            }
        }
        keys.report(builder);
    }

    /** A limit on tasks that can bind takes the place of the capacity, so there must be no other load. */
    private boolean countsTasks() {
        for (VroomVehicle vehicle : vehicles) {
            if (vehicle.maxTasks() < jobs.size()) {
                if (jobs.values().stream().anyMatch(job -> job.delivery() + job.pickup() > 0)) {
                    throw VroomValues.refused(
                            vehicle.source(),
                            "max_tasks",
                            "a second limit beside the \"capacity\"",
                            "Keep one of the two. See vehicle " + vehicle.id() + ".");
                }
                return true;
            }
        }
        return false;
    }

    public ProblemBuilder builder() {
        return builder;
    }

    public boolean hasMatrix() {
        return hasMatrix;
    }

    /** The time limit that the request names. */
    public OptionalDouble seconds() {
        return options.get("l").isNull()
                ? OptionalDouble.empty()
                : OptionalDouble.of(options.get("l").numberOr(0));
    }

    /** The ids of the jobs that vehicles are to start from, by the vehicle's. */
    public Map<String, List<String>> steps() {
        Map<String, List<String>> steps = new LinkedHashMap<>();
        vehicles.stream()
                .filter(vehicle -> !vehicle.steps().isEmpty())
                .forEach(vehicle -> steps.put(vehicle.id().toString(), vehicle.steps()));
        return steps;
    }
}

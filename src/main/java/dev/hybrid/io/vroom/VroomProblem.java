package dev.hybrid.io.vroom;

import dev.hybrid.problem.Handling;
import dev.hybrid.problem.Load;
import dev.hybrid.problem.MatrixDraft;
import dev.hybrid.problem.Measure;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Serve;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.Vehicle;
import dev.hybrid.problem.Ways;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * States a request as a problem with the same plans in the same order of merit.
 *
 * <p>A <i>plain</i> request can do without the rules of goods and vehicles, so more engines take it. Stored results
 * rest on how it is stated, down to its penalties.
 */
final class VroomProblem {
    /** Where a vehicle without a start begins. */
    private static final String ANYWHERE = "anywhere";

    final VroomAims aims;
    final ProblemBuilder builder = Problem.builder().objective(Objective.COST).serve(Serve.MOST);

    private final VroomRequest request;
    private final Collection<VroomJob> jobs;
    private final Map<String, @Nullable VroomLocation> places;

    /** A number for each location's name. */
    private final Map<String, Integer> sites = new HashMap<>();

    /** Whether a vehicle may be at a task's place already, and save its setup. */
    private final boolean sharesSetups;

    private final boolean limitsTasks;
    private final boolean carries;
    private final boolean plain;

    VroomProblem(VroomRequest request) {
        this.request = request;
        jobs = request.jobs.values();
        places = places(request);
        sharesSetups = sharesSetups();
        limitsTasks = request.vehicles.stream().anyMatch(vehicle -> vehicle.maxTasks() < jobs.size());
        carries = anyAmount(VroomJob::delivery) || anyAmount(VroomJob::pickup);
        plain = isPlain();
        VroomAims.Extent most = VroomAims.Extent.NONE;
        for (Map.Entry<String, VroomTravel> profile : request.profiles.entrySet()) {
            most = most.max(addMatrices(profile.getKey(), profile.getValue()));
        }
        aims = new VroomAims(request, most, plain);
        boolean onGlobe = places.values().stream().allMatch(place -> place == null || place.isOnGlobe());
        places.forEach((id, location) -> {
            VroomJob job = request.jobs.get(id);
            Stop stop = job == null ? base(id, location) : job.source().located(() -> ranked(job));
            builder.add(onGlobe && location != null ? stop.at(location.position()) : stop);
        });
        jobs.stream()
                .filter(job -> job.type().equals(VroomJob.PICKUP))
                .forEach(job -> builder.shipment(job.key(), job.partner(), load(job.pickup())));
        builder.fleet(request.vehicles.stream()
                .map(vehicle -> vehicle.source().located(() -> vehicle(vehicle)))
                .toList());
        if (onGlobe) {
            builder.onGlobe();
        }
        addWays(request.travel(request.vehicles.get(0)).ways());
        aims.explain(builder);
    }

    /** The stops by their ids: where vehicles start and end, and then the tasks. */
    static Map<String, @Nullable VroomLocation> places(VroomRequest request) {
        Map<String, @Nullable VroomLocation> places = new LinkedHashMap<>();
        for (VroomVehicle vehicle : request.vehicles) {
            places.putIfAbsent(
                    vehicle.start() == null ? ANYWHERE : vehicle.start().name(), vehicle.start());
            if (vehicle.end() != null) {
                places.putIfAbsent(vehicle.end().name(), vehicle.end());
            }
        }
        request.jobs.forEach((key, job) -> places.put(key, job.location()));
        return places;
    }

    private boolean sharesSetups() {
        Map<String, Long> callers = Stream.concat(
                        jobs.stream().map(VroomJob::location),
                        request.vehicles.stream().map(VroomVehicle::start).filter(Objects::nonNull))
                .collect(Collectors.groupingBy(VroomLocation::name, Collectors.counting()));
        return jobs.stream()
                .anyMatch(job -> job.setup().longest() > 0
                        && callers.getOrDefault(job.location().name(), 0L) > 1);
    }

    private boolean anyAmount(Function<VroomJob, long[]> amount) {
        return jobs.stream().map(amount).flatMapToLong(Arrays::stream).anyMatch(value -> value > 0);
    }

    /** Loads that only fall, or only rise, are bounded by their sum. Without loads, the capacity can count tasks. */
    private boolean isPlain() {
        return request.dimensions <= 1
                && request.profiles.size() == 1
                && !sharesSetups
                && !(anyAmount(VroomJob::delivery) && anyAmount(VroomJob::pickup))
                && !(limitsTasks && carries)
                && jobs.stream().allMatch(job -> job.isSingle() && !job.dependsOnType())
                && request.vehicles.stream().allMatch(this::isPlain);
    }

    private boolean isPlain(VroomVehicle vehicle) {
        VroomTravel travel = request.travel(vehicle);
        return !vehicle.isPaced()
                && !travel.countsDistance()
                && !travel.hasCosts()
                && vehicle.maxTravel() == VroomValues.NEVER
                && vehicle.prices().perTaskHour() == 0
                && vehicle.breaks().size() <= 1
                && vehicle.breaks().stream().allMatch(rest -> rest.windows().size() == 1 && rest.maxLoad().length == 0);
    }

    /** Returns the most that the legs of a plan can add up to in them. */
    private VroomAims.Extent addMatrices(String name, VroomTravel travel) {
        String profile = profile(name);
        int vehicles = request.vehicles.size();
        double[][] seconds = travel.table(places.values(), travel::seconds);
        if (profile.equals(MatrixDraft.STANDARD)) {
            builder.adoptMatrix(seconds);
        } else {
            builder.matrices().times(profile, seconds, null, Double.POSITIVE_INFINITY);
        }
        double[][] metres = {};
        if (request.profiles.values().stream().anyMatch(VroomTravel::isMeasured)) {
            metres = travel.table(
                    places.values(), travel.isMeasured() ? travel::metres : (from, to) -> Double.POSITIVE_INFINITY);
            builder.distanceUnit(Measure.METRE).matrices().distances(profile, metres, null);
        }
        double[][] costs = {};
        if (travel.hasCosts()) {
            costs = travel.table(places.values(), travel::cost);
            builder.matrices().tolls(profile, costs);
        }
        MissingLegs.warnings(travel.matrices, places, request.jobs).forEach(builder::warn);
        return VroomAims.Extent.of(seconds, metres, costs, vehicles);
    }

    /** The prefix keeps the request's own names apart from those of the paced profiles. */
    private String profile(String name) {
        return name.equals(request.vehicles.get(0).profile()) ? MatrixDraft.STANDARD : "profile " + name;
    }

    private Stop base(String id, @Nullable VroomLocation location) {
        return sharesSetups && location != null
                ? Stop.of(id).handling(new Handling(0, site(location), Map.of(), Map.of()))
                : Stop.of(id);
    }

    private int site(VroomLocation location) {
        return sites.computeIfAbsent(location.name(), first -> sites.size());
    }

    /** The priority of a shipment counts for both its tasks. */
    private Stop ranked(VroomJob job) {
        return stop(job).weight((double) (job.isSingle() ? job.priority() : 2 * job.priority()));
    }

    /** States the three aims as one sum, with a penalty for each task. */
    void sumAims() {
        builder.serve(Serve.ALL).changeStops(stop -> {
            VroomJob job = request.jobs.get(stop.id());
            return job == null ? stop : stop.weight(1).penalty(aims.penalty(job));
        });
    }

    private Stop stop(VroomJob job) {
        Stop stop = Stop.of(job.key()).skills(job.skills()).windows(windows(job.windows()));
        stop = job.description().isEmpty() ? stop : stop.note("description", job.description());
        stop = sharesSetups || job.dependsOnType()
                ? stop.service((double) job.service().plain())
                        .handling(new Handling(
                                (double) job.setup().plain(),
                                sharesSetups ? site(job.location()) : -1,
                                byType(job.setup()),
                                byType(job.service())))
                : stop.service((double) (job.setup().plain() + job.service().plain()));
        if (plain) {
            return stop.demand(limitsTasks ? 1 : carries ? (double) (job.delivery()[0] + job.pickup()[0]) : 0);
        }
        return job.isSingle() ? stop.demand(load(job.delivery())).pickup(load(job.pickup())) : stop;
    }

    private static Map<String, Double> byType(VroomJob.Time time) {
        return time.byType().entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> (double) entry.getValue()));
    }

    private static double[][] windows(List<long[]> windows) {
        return windows.stream()
                .map(window -> new double[] {(double) window[0], VroomValues.closing(window[1])})
                .toArray(double[][]::new);
    }

    /** Several dimensions are named by their places, in a way that keeps their order. */
    private static Load load(long[] amounts) {
        if (amounts.length <= 1) {
            return Load.of(amounts.length == 0 ? 0 : (double) amounts[0]);
        }
        String name = "amount %0" + Integer.toString(amounts.length).length() + "d";
        Load load = Load.of(String.format(Locale.ROOT, name, 1), (double) amounts[0]);
        for (int at = 1; at < amounts.length; at++) {
            load = load.and(String.format(Locale.ROOT, name, at + 1), (double) amounts[at]);
        }
        return load;
    }

    private Vehicle vehicle(VroomVehicle given) {
        Vehicle vehicle = Vehicle.of(given.id().toString())
                .start(given.start() == null ? ANYWHERE : given.start().name())
                .skills(given.skills())
                .shift((double) given.shift()[0], VroomValues.closing(given.shift()[1]))
                .source(given.source().place());
        vehicle = given.end() == null
                ? vehicle.returns(false)
                : vehicle.end(given.end().name());
        vehicle = aims.price(given, request.dimensions == 0 ? vehicle : vehicle.capacity(load(given.capacity())));
        if (plain) {
            vehicle = limitsTasks ? vehicle.capacity((double) given.maxTasks()) : vehicle;
            return given.breaks().isEmpty() ? vehicle : withPlainBreak(vehicle, given);
        }
        for (VroomBreak rest : given.breaks()) {
            vehicle = vehicle.addCompulsoryBreak(
                    windows(rest.windows()),
                    (double) rest.length(),
                    rest.maxLoad().length == 0 ? null : load(rest.maxLoad()));
        }
        String profile = profile(given.profile());
        if (given.pace() != 100) {
            String paced = "pace " + given.pace() + " of " + given.profile();
            builder.matrices().paced(paced, profile, (double) given.pace() / 100);
            profile = paced;
        }
        return vehicle.profile(profile)
                .kind(given.type())
                .maxStops((int) Math.min(given.maxTasks(), Integer.MAX_VALUE))
                .maxTravel(VroomValues.closing(given.maxTravel()))
                .maxDistance(request.travel(given).maxDistance(given));
    }

    /**
     * Our rule spares a route that ends by the close or starts late enough. The first can rest after its work, which
     * the close leaves room for. The second must leave room to rest before it.
     */
    private static Vehicle withPlainBreak(Vehicle vehicle, VroomVehicle given) {
        VroomBreak rest = given.breaks().get(0);
        long[] shift = given.shift();
        long open = Math.max(rest.windows().get(0)[0], shift[0]);
        long close =
                Math.min(rest.windows().get(0)[1], shift[1] == VroomValues.NEVER ? shift[1] : shift[1] - rest.length());
        return close == VroomValues.NEVER
                ? vehicle
                : vehicle.breakWithin((double) open, (double) close, (double) rest.length(), (double)
                        Math.max(close, open + rest.length()));
    }

    private void addWays(@Nullable Ways ways) {
        if (ways != null) {
            builder.ways((from, to) -> {
                VroomLocation one = places.get(from);
                VroomLocation other = places.get(to);
                return one == null || other == null ? List.of() : ways.between(one.name(), other.name());
            });
        }
    }
}

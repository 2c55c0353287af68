package dev.hybrid.verify.direct;

import dev.hybrid.model.Criterion;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Profile;
import dev.hybrid.model.Request;
import dev.hybrid.model.VehicleType;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Checks {@code alone}: a bound from what each type needs at least to serve each request. See docs/certificates.md. */
public final class FleetReach {
    private static final long NEVER = ProblemData.UNLIMITED;

    /** Something that adds up over a route's customers, and of which a route holds only so much. */
    private record Resource(IntToLongFunction use, ToLongFunction<VehicleType> room) {
        long usedBy(Request request) {
            return Arrays.stream(LoneTrip.stops(request)).mapToLong(use).sum();
        }
    }

    private final ProblemData problem;
    private final ReplayLimits limits;
    private final IdentityHashMap<Profile, LoneTrip.Ways> ways = new IdentityHashMap<>();
    private final List<Request> required;
    private final List<Resource> resources = new ArrayList<>();

    public FleetReach(ProblemData problem, ReplayLimits limits) throws UnfinishedReplay {
        this.problem = problem;
        this.limits = limits;
        required = problem.requests().stream().filter(one -> !one.optional()).toList();
        IdentityHashMap<Profile, List<VehicleType>> byProfile = new IdentityHashMap<>();
        for (VehicleType type : problem.types()) {
            byProfile.computeIfAbsent(type.profile(), key -> new ArrayList<>()).add(type);
        }
        for (List<VehicleType> types : byProfile.values()) {
            ways.put(types.get(0).profile(), measure(types));
        }
        resources.add(new Resource(stop -> 1, type -> type.limits().stops()));
        for (int next = 0; next < problem.dimensions(); next++) {
            int dimension = next;
            // A vehicle that reloads carries any amount, in enough trips.
            ToLongFunction<VehicleType> room = type -> type.reloads().length > 0 ? NEVER : type.capacity()[dimension];
            resources.add(new Resource(stop -> problem.delivery(stop, dimension), room));
            resources.add(new Resource(stop -> problem.pickup(stop, dimension), room));
        }
    }

    private LoneTrip.Ways measure(List<VehicleType> types) throws UnfinishedReplay {
        Profile profile = types.get(0).profile();
        boolean distances = types.stream()
                .anyMatch(type -> type.costs().distance() > 0 || type.limits().distance() < NEVER);
        boolean tolls = types.stream().anyMatch(type -> type.costs().toll() > 0);
        return new LoneTrip.Ways(
                new ShortestWays(problem, types, profile::time, limits),
                distances ? new ShortestWays(problem, types, profile::distance, limits) : null,
                tolls ? new ShortestWays(problem, types, profile::toll, limits) : null);
    }

    /** What stops the type that comes closest to serving the request; null if one may be able to. */
    public @Nullable Obstacle obstacle(Request request) {
        Obstacle furthest = Obstacle.SKILLS;
        for (VehicleType type : problem.types()) {
            Obstacle obstacle = alone(type, request).obstacle();
            if (obstacle == null) {
                return null;
            }
            furthest = obstacle.compareTo(furthest) > 0 ? obstacle : furthest;
        }
        return furthest;
    }

    public long bound() throws UnfinishedReplay {
        long routes = required.isEmpty() ? 0 : 1;
        for (Resource resource : resources) {
            routes = Math.max(routes, fewestRoutes(resource));
        }
        for (Request request : required) {
            limits.check();
            routes = obstacle(request) == null ? routes : NEVER;
        }
        if (routes == NEVER) {
            return NEVER;
        }
        return problem.objective().isBottleneck() ? worst() : sum(routes);
    }

    /** How many of the roomiest vehicles the required customers fill; {@link #NEVER} if all are not enough. */
    private long fewestRoutes(Resource resource) {
        long left = required.stream().mapToLong(resource::usedBy).sum();
        long[] rooms = ofEachVehicle(resource.room).sorted().toArray();
        int routes = 0;
        while (left > 0 && routes < rooms.length) {
            left -= rooms[rooms.length - ++routes];
        }
        return left > 0 ? NEVER : routes;
    }

    /** The best of several sums over the requests: one by the legs into them, and one for each resource. */
    private long sum(long routes) throws UnfinishedReplay {
        long[] sums = new long[1 + resources.size()];
        sums[0] = ofEachVehicle(type -> type.costs().fixed())
                .sorted()
                .limit(routes)
                .sum();
        for (Request request : problem.requests()) {
            long[] least = new long[sums.length];
            Arrays.fill(least, request.optional() ? penalty(request) : NEVER);
            for (LoneTrip alone : servable(request)) {
                long visits = alone.visitCost();
                long trip = alone.tripCost();
                for (int at = 0; at < sums.length; at++) {
                    long legs = at == 0 ? alone.entryCost() : share(trip, resources.get(at - 1), request, alone.type());
                    least[at] = Math.min(least[at], Math.addExact(visits, legs));
                }
            }
            Arrays.setAll(sums, at -> Math.addExact(sums[at], least[at]));
        }
        return Arrays.stream(sums).max().orElseThrow();
    }

    private long penalty(Request request) {
        return Arrays.stream(LoneTrip.stops(request))
                .mapToLong(problem.tariff()::penalty)
                .sum();
    }

    /** A route costs at least the trip for any of its requests, and their shares of its room add up to 1 at most. */
    private static long share(long trip, Resource resource, Request request, VehicleType type) {
        return BigInteger.valueOf(trip)
                .multiply(BigInteger.valueOf(resource.usedBy(request)))
                .divide(BigInteger.valueOf(Math.max(1, resource.room.applyAsLong(type))))
                .longValueExact();
    }

    /** The worst request with its best type, or the vehicle that does no less than the mean work. */
    private long worst() throws UnfinishedReplay {
        boolean slack = problem.objective() == Criterion.SLACK;
        long worst = -NEVER;
        long work = 0;
        for (Request request : required) {
            long leastWorst = NEVER;
            long leastWork = NEVER;
            for (LoneTrip alone : servable(request)) {
                leastWorst = Math.min(leastWorst, alone.worst(slack));
                leastWork = Math.min(leastWork, alone.work());
            }
            worst = Math.max(worst, leastWorst);
            work = Math.addExact(work, leastWork);
        }
        long busiest = -Math.floorDiv(-work, Math.min(problem.vehicles(), problem.customers()));
        long lastClose = ofEachVehicle(type -> type.shift().close()).max().orElseThrow();
        return Math.max(worst, slack ? busiest - lastClose : busiest);
    }

    private List<LoneTrip> servable(Request request) throws UnfinishedReplay {
        limits.check();
        return problem.types().stream()
                .map(type -> alone(type, request))
                .filter(alone -> alone.obstacle() == null)
                .toList();
    }

    private LoneTrip alone(VehicleType type, Request request) {
        return new LoneTrip(problem, type, request, Objects.requireNonNull(ways.get(type.profile())));
    }

    private LongStream ofEachVehicle(ToLongFunction<VehicleType> quantity) {
        return problem.types().stream()
                .flatMapToLong(type -> Arrays.stream(type.vehicles()).mapToLong(one -> quantity.applyAsLong(type)));
    }
}

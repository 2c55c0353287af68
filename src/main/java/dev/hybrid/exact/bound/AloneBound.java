package dev.hybrid.exact.bound;

import dev.hybrid.exact.bound.ShortestWays.Measure;
import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.model.Capability;
import dev.hybrid.model.Criterion;
import dev.hybrid.model.Feature;
import dev.hybrid.model.FeatureGroup;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Profile;
import dev.hybrid.model.Request;
import dev.hybrid.model.VehicleType;
import dev.hybrid.portfolio.Conflict;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.result.Certificate;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A first bound for any fleet, from serving each request alone, and the plainest reasons why there may be no plan. See
 * {@code alone} in docs/certificates.md.
 */
public record AloneBound(ProblemData problem) implements Engine {
    public static final Capability CAPABILITY = Capability.ofGroups(
                    FeatureGroup.OBJECTIVES, FeatureGroup.BASIC, FeatureGroup.REAL_FLEET, FeatureGroup.GOODS)
            .ignoring(Feature.DELAYS, "they only rule plans out")
            .ignoring(Feature.FIRST_STOPS, "they only rule plans out")
            .ignoring(Feature.SETUPS, "they only add time and cost, and each type's own service is used");

    private static final long NEVER = ProblemData.UNLIMITED;

    /** The bound, and if it says that there is no plan, the reason. */
    record Outcome(long bound, @Nullable Conflict conflict) {}

    /** What each customer uses of something, what a route has room for, and a total in words. */
    private record Resource(IntToLongFunction use, ToLongFunction<VehicleType> room, LongFunction<String> words) {}

    @Override
    public String name() {
        return "reach";
    }

    @Override
    public Capability capability() {
        return CAPABILITY;
    }

    @Override
    public String family() {
        return "dp";
    }

    @Override
    public Role role() {
        return Role.QUICK;
    }

    @Override
    public void run(Lane lane) {
        try {
            Outcome outcome = outcome(lane);
            if (outcome.conflict == null) {
                lane.bound(outcome.bound, new Certificate.Alone());
            } else {
                lane.infeasible(outcome.conflict, new Certificate.Alone());
            }
        } catch (WorkStopped e) {
            lane.note("it did not finish");
        } catch (ArithmeticException e) {
            lane.note("its numbers would overflow");
        }
    }

    Outcome outcome(Lane lane) {
        IdentityHashMap<Profile, Map<Measure, ShortestWays>> ways = ways(lane);
        Totals totals = new Totals(resources());
        for (Request request : problem.requests()) {
            WorkStopped.unless(lane);
            List<LoneTrip> trips = new ArrayList<>();
            List<LoneTrip.Failure> failures = new ArrayList<>();
            for (VehicleType type : problem.types()) {
                LoneTrip trip = new LoneTrip(problem, type, request, Objects.requireNonNull(ways.get(type.profile())));
                LoneTrip.Failure failure = trip.attempt();
                if (failure == null) {
                    trips.add(trip);
                } else {
                    failures.add(failure);
                }
            }
            if (trips.isEmpty() && !request.optional()) {
                return new Outcome(NEVER, unreachable(request, failures));
            }
            totals.add(request, trips);
        }
        return totals.outcome();
    }

    private IdentityHashMap<Profile, Map<Measure, ShortestWays>> ways(Lane lane) {
        IdentityHashMap<Profile, List<VehicleType>> users = new IdentityHashMap<>();
        for (VehicleType type : problem.types()) {
            users.computeIfAbsent(type.profile(), key -> new ArrayList<>()).add(type);
        }
        IdentityHashMap<Profile, Map<Measure, ShortestWays>> ways = new IdentityHashMap<>();
        users.forEach((profile, types) -> {
            Map<Measure, ShortestWays> measured = new EnumMap<>(Measure.class);
            for (Measure measure : Measure.values()) {
                if (types.stream().anyMatch(type -> matters(measure, type))) {
                    measured.put(measure, new ShortestWays(problem, types, measure, lane));
                }
            }
            ways.put(profile, measured);
        });
        return ways;
    }

    private static boolean matters(Measure measure, VehicleType type) {
        return switch (measure) {
            case TIME -> true;
            case DISTANCE -> type.costs().distance() > 0 || type.limits().distance() < NEVER;
            case TOLL -> type.costs().toll() > 0;
        };
    }

    private List<Resource> resources() {
        List<Resource> resources = new ArrayList<>();
        for (int next = 0; next < problem.dimensions(); next++) {
            int dimension = next;
            // With reloads, the capacity limits a trip but no route.
            ToLongFunction<VehicleType> room = type -> type.reloads().length == 0 ? type.capacity()[dimension] : NEVER;
            LongFunction<String> more =
                    total -> problem.wording().load(dimension, total) + ", more than all vehicles hold together";
            resources.add(new Resource(
                    stop -> problem.delivery(stop, dimension),
                    room,
                    total -> "the stops have a demand of " + more.apply(total)));
            resources.add(new Resource(
                    stop -> problem.pickup(stop, dimension),
                    room,
                    total -> "the stops have pickups of " + more.apply(total)));
        }
        resources.add(new Resource(
                stop -> 1,
                type -> type.limits().stops(),
                total -> total + " stops are more than the vehicles' limits on stops allow together"));
        return resources;
    }

    /** Names the failure of the type that came closest. */
    private Conflict unreachable(Request request, List<LoneTrip.Failure> failures) {
        LoneTrip.Failure closest = failures.stream()
                .max(Comparator.comparingInt(LoneTrip.Failure::passed))
                .orElseThrow();
        return new Conflict(
                request.isShipment() ? new int[] {request.first(), request.second()} : new int[] {request.first()},
                "Even served alone, \"" + problem.wording().id(request.first()) + "\" does not fit"
                        + (failures.size() > 1 && closest.passed() > 0 ? " any vehicle. With one of them, " : ": ")
                        + closest.words().get()
                        + ".");
    }

    private LongStream perVehicle(ToLongFunction<VehicleType> quantity) {
        return problem.types().stream()
                .flatMapToLong(type ->
                        LongStream.generate(() -> quantity.applyAsLong(type)).limit(type.count()));
    }

    private static long total(Request request, IntToLongFunction quantity) {
        return quantity.applyAsLong(request.first())
                + (request.isShipment() ? quantity.applyAsLong(request.second()) : 0);
    }

    /** The sums and the maximum over the requests, of which the bound is made. */
    private final class Totals {
        private final List<Resource> resources;
        private final long[] required;
        private final long[] byShares;
        private long byEntries;
        private long work;
        private long worst = -NEVER;
        private int routes;

        Totals(List<Resource> resources) {
            this.resources = resources;
            required = new long[resources.size()];
            byShares = new long[resources.size()];
        }

        void add(Request request, List<LoneTrip> trips) {
            long without = request.optional() ? total(request, problem.tariff()::penalty) : NEVER;
            byEntries = Math.addExact(
                    byEntries, least(trips, without, trip -> Math.addExact(trip.visitCost, trip.entryCost)));
            for (int at = 0; at < resources.size(); at++) {
                Resource resource = resources.get(at);
                long used = total(request, resource.use);
                required[at] += request.optional() ? 0 : used;
                byShares[at] = Math.addExact(
                        byShares[at],
                        least(trips, without, trip -> Math.addExact(trip.visitCost, share(trip, resource, used))));
            }
            if (!request.optional()) {
                boolean slack = problem.objective() == Criterion.SLACK;
                routes = 1;
                work = Math.addExact(work, least(trips, NEVER, trip -> trip.work));
                worst = Math.max(worst, least(trips, NEVER, trip -> slack ? trip.overrun : trip.end));
            }
        }

        Outcome outcome() {
            for (int at = 0; at < resources.size(); at++) {
                long[] rooms = perVehicle(resources.get(at).room).sorted().toArray();
                int taken = 0;
                for (long left = required[at]; left > 0; left -= rooms[rooms.length - taken]) {
                    if (++taken > rooms.length) {
                        String reason = "The fleet is too small: "
                                + resources.get(at).words.apply(required[at]) + ". Add a vehicle.";
                        return new Outcome(
                                NEVER, new Conflict(Conflict.ofAll(problem).customers(), reason));
                    }
                }
                routes = Math.max(routes, taken);
            }
            return new Outcome(bound(), null);
        }

        private long bound() {
            long busiest = -Math.floorDiv(-work, Math.min(problem.vehicles(), problem.customers()));
            return switch (problem.objective()) {
                case MAKESPAN -> Math.max(worst, busiest);
                case SLACK ->
                    Math.max(
                            worst,
                            busiest
                                    - perVehicle(type -> type.shift().close())
                                            .max()
                                            .orElseThrow());
                case LATENCY, COST, DURATION, PRIZE ->
                    Math.max(
                            byEntries
                                    + perVehicle(type -> type.costs().fixed())
                                            .sorted()
                                            .limit(routes)
                                            .sum(),
                            Arrays.stream(byShares).max().orElseThrow());
            };
        }

        /** The request pays for the part of the trip that it takes of the room. */
        private static long share(LoneTrip trip, Resource resource, long used) {
            long room = Math.max(1, resource.room.applyAsLong(trip.type));
            long product = trip.tripCost * used;
            return product >= 0 && Math.multiplyHigh(trip.tripCost, used) == 0
                    ? product / room
                    : BigInteger.valueOf(trip.tripCost)
                            .multiply(BigInteger.valueOf(used))
                            .divide(BigInteger.valueOf(room))
                            .longValueExact();
        }

        private static long least(List<LoneTrip> trips, long atMost, ToLongFunction<LoneTrip> value) {
            long least = atMost;
            for (LoneTrip trip : trips) {
                least = Math.min(least, value.applyAsLong(trip));
            }
            return least;
        }
    }
}

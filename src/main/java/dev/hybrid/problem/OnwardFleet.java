package dev.hybrid.problem;

import dev.hybrid.model.BreakRule;
import dev.hybrid.model.Costs;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Profile;
import dev.hybrid.model.Request;
import dev.hybrid.model.RouteLimits;
import dev.hybrid.model.ServiceTimes;
import dev.hybrid.model.Shift;
import dev.hybrid.model.VehicleType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The vehicles of {@link RestOfDay}. Each that has left is a type of its own, with what is left of its limits. */
final class OnwardFleet {
    private static final long UNLIMITED = ProblemData.UNLIMITED;

    final List<String> warnings = new ArrayList<>();

    private final Past past;
    private final ProblemData day;
    private final IdentityHashMap<Profile, Profile> profiles = new IdentityHashMap<>();
    private final IdentityHashMap<ServiceTimes, ServiceTimes> times = new IdentityHashMap<>();

    OnwardFleet(Past past) {
        this.past = past;
        day = past.day.data();
        int[] frozenFrom = new int[day.places()];
        int[] nextReload = new int[day.places()];
        @Nullable RouteSoFar[] lastOf = new RouteSoFar[day.places()];
        Arrays.fill(frozenFrom, -1);
        for (RouteSoFar route : past.routes.values()) {
            for (int at = 0; at < route.customers.length; at++) {
                frozenFrom[route.customers[at]] = at == 0 ? route.type.start() : route.customers[at - 1];
            }
            lastOf[route.lastCustomer()] = route;
            nextReload[route.lastCustomer()] = route.nextReload();
        }
        long tooLong = past.routes.values().stream().anyMatch(OnwardFleet::mustReloadFirst)
                ? day.horizon() + 1
                : day.longestLeg();
        for (VehicleType type : day.types()) {
            profiles.computeIfAbsent(
                    type.profile(), roads -> new OnwardLegs(roads, frozenFrom, lastOf, nextReload, tooLong));
            times.computeIfAbsent(type.times(), this::withoutPast);
        }
    }

    private static boolean mustReloadFirst(RouteSoFar route) {
        return route.goesOn() && route.heading != RouteSoFar.ANYWHERE;
    }

    /**
     * When the vehicle leaves in the model, and serves all its frozen customers. One that can reload leaves before the
     * new goods are released, which keeps them off its present trip.
     */
    long departure(RouteSoFar route) {
        return reloads(route) ? Math.min(route.free, past.now - 1) : route.free;
    }

    static boolean reloads(RouteSoFar route) {
        return route.goesOn() && route.type.reloads().length > 0;
    }

    /** The service at the last frozen customer, which lasts until the vehicle is free. */
    private long stay(RouteSoFar route) {
        return route.free - departure(route);
    }

    long longestLeg() {
        long longest = day.longestLeg();
        for (RouteSoFar route : past.routes.values()) {
            long leg = mustReloadFirst(route) ? day.horizon() + 1 : day.longestLeg();
            boolean viaReload = route.heading != RouteSoFar.ANYWHERE && route.heading != route.type.end();
            longest = Math.max(longest, stay(route) + Math.max(leg, viaReload ? 2 * day.longestLeg() : 0));
        }
        boolean any = past.routes.values().stream().anyMatch(OnwardFleet::mustReloadFirst);
        return longest
                + (any
                        ? past.routes.values().stream()
                                .mapToLong(this::stay)
                                .max()
                                .orElse(0)
                        : 0);
    }

    private ServiceTimes withoutPast(ServiceTimes own) {
        long[] services = own.services().clone();
        past.frozen.stream().forEach(stop -> services[stop] = 0);
        past.routes.values().forEach(route -> services[route.lastCustomer()] = stay(route));
        return new ServiceTimes(services, own.setups(), own.sites());
    }

    ProblemData.Vehicles vehicles() {
        Roster roster = past.day.roster();
        long named = Stream.concat(
                        past.plan().routes().stream().map(EarlierPlan.Route::vehicle), past.plan().without().stream())
                .mapToInt(roster::number)
                .max()
                .orElse(0);
        int size = (int) Math.min(
                day.vehicles(),
                named + 1 + (long) day.end() * roster.fleet().members().size());
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        for (int vehicle = 0; vehicle < size; vehicle++) {
            String key = past.of(vehicle) != null
                    ? "left " + vehicle
                    : day.typeNumber(vehicle) + " " + past.isWithdrawn(vehicle);
            groups.computeIfAbsent(key, any -> new ArrayList<>()).add(vehicle);
        }
        List<VehicleType> types = new ArrayList<>();
        int[] typeNumbers = new int[size];
        for (List<Integer> group : groups.values()) {
            group.forEach(vehicle -> typeNumbers[vehicle] = types.size());
            int[] vehicles = group.stream()
                    .limit(Math.max(1, day.customers()))
                    .mapToInt(vehicle -> vehicle)
                    .toArray();
            RouteSoFar route = past.of(vehicles[0]);
            types.add(route == null ? waiting(vehicles) : underWay(route, vehicles));
        }
        return new ProblemData.Vehicles(size, List.copyOf(types), typeNumbers);
    }

    /** Vehicles that have not left go from now on. If it is too late for a break, they go once that has lapsed. */
    private VehicleType waiting(int[] vehicles) {
        VehicleType type = day.typeOf(vehicles[0]);
        long open = Math.max(type.shift().open(), past.now);
        for (BreakRule rule : type.breaks()) {
            open = rule.close() < open ? Math.max(open, rule.lapse()) : open;
        }
        long opens = open;
        boolean usable = !past.isWithdrawn(vehicles[0]) && open <= type.shift().close() && open < UNLIMITED;
        return new VehicleType(
                Objects.requireNonNull(profiles.get(type.profile())),
                Objects.requireNonNull(times.get(type.times())),
                type.start(),
                type.end(),
                type.returns(),
                usable ? new Shift(open, type.shift().close(), type.shift().endOpens()) : type.shift(),
                type.capacity(),
                type.limits(),
                type.costs(),
                type.breaks().stream().filter(rule -> rule.lapse() > opens).toList(),
                type.reloads(),
                usable ? waitingFirstStops(type).toArray() : new int[0],
                barred(type, null, usable),
                vehicles);
    }

    private IntStream waitingFirstStops(VehicleType type) {
        return Arrays.stream(type.firstStops()).filter(stop -> !past.frozen.get(stop));
    }

    private VehicleType underWay(RouteSoFar route, int[] vehicles) {
        VehicleType type = route.type;
        long leaves = departure(route);
        long elapsed = leaves - route.departure;
        long length = route.travel() + route.service() - stay(route);
        route.require(
                length >= 0 || day.maxLength() == UNLIMITED,
                "waits and may reload, which cannot be replanned under a length limit or with legs that have no road."
                        + " Give a later --now.");
        RouteLimits limits = type.limits();
        Costs costs = type.costs();
        long close = mustReloadFirst(route)
                ? Math.min(type.shift().close(), day.horizon())
                : type.shift().close();
        boolean ownFirst = route.goesOn() && route.heading == RouteSoFar.ANYWHERE;
        return new VehicleType(
                Objects.requireNonNull(profiles.get(type.profile())),
                Objects.requireNonNull(times.get(type.times())),
                type.start(),
                type.end(),
                type.returns(),
                new Shift(leaves, Math.max(close, leaves), type.shift().endOpens()),
                type.capacity(),
                new RouteLimits(
                        less(limits.duration(), elapsed),
                        less(limits.length(), length),
                        less(limits.travel(), route.travel()),
                        less(limits.distance(), route.distance()),
                        limits.stops()),
                new Costs(
                        costs.fixed() + route.cost() + costs.duration() * elapsed,
                        costs.travel(),
                        costs.distance(),
                        costs.toll(),
                        costs.work(),
                        costs.duration()),
                breaksLeft(route, leaves),
                type.reloads(),
                IntStream.concat(Arrays.stream(route.customers), ownFirst ? waitingFirstStops(type) : IntStream.empty())
                        .toArray(),
                barred(type, route, route.goesOn()),
                vehicles);
    }

    private static long less(long limit, long used) {
        return limit == UNLIMITED ? limit : Math.max(0, limit - used);
    }

    /** A break lapses by the real departure, and never by that of the model. */
    private List<BreakRule> breaksLeft(RouteSoFar route, long leaves) {
        int next = 0;
        for (EarlierPlan.Rest rest : route.rests()) {
            next = route.breakIndex(rest, next) + 1;
        }
        List<BreakRule> left = new ArrayList<>();
        for (BreakRule rule : route.type.breaks().stream()
                .skip(next)
                .filter(one -> one.lapse() > route.departure)
                .toList()) {
            if (rule.close() < route.free) {
                warnings.add("Vehicle \"" + route.vehicle() + "\" has had no break, and is not free for one by "
                        + day.wording().clock(rule.close()) + ". The rest of its day is planned without that break.");
                continue;
            }
            long[] windows = rule.windows().clone();
            windows[0] = past.now <= windows[1] ? Math.max(windows[0], past.now) : windows[0];
            left.add(new BreakRule(
                    windows, rule.length(), rule.sparedBy(), Math.max(rule.lapse(), leaves + 1), rule.maxLoad()));
        }
        return List.copyOf(left);
    }

    /** Goods stay with the vehicle that has them, and others need a vehicle that is still to be loaded. */
    private BitSet barred(VehicleType type, @Nullable RouteSoFar route, boolean works) {
        BitSet barred = (BitSet) type.barred().clone();
        barred.or(past.frozen);
        for (Request request : day.requests()) {
            boolean blocked = !works
                    || request.stops().anyMatch(stop -> {
                        RouteSoFar holder = past.holders.get(stop);
                        return holder != null
                                ? !holder.equals(route)
                                : route != null && !reloads(route) && !past.frozen.get(stop) && past.needsLoading(stop);
                    });
            if (blocked) {
                request.stops().forEach(barred::set);
            }
        }
        if (route != null) {
            Arrays.stream(route.customers).forEach(barred::clear);
        }
        return barred;
    }
}

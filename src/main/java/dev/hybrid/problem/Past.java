package dev.hybrid.problem;

import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Request;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What cannot be changed when a day is planned again: each vehicle's route so far, and who holds which goods.
 *
 * <p>Users see whole routes. In the model of {@link RestOfDay} a route begins with its frozen customers alone, without
 * the reloads between them. This class translates between the two.
 */
@Internal
public final class Past {
    final Problem day;
    final long now;

    /** By the vehicle's number. */
    final Map<Integer, RouteSoFar> routes = new TreeMap<>();

    final BitSet frozen = new BitSet();

    /** By the number of a customer that is still to be served, the vehicle that has its goods on board. */
    final Map<Integer, RouteSoFar> holders = new TreeMap<>();

    private final EarlierPlan plan;
    private final Map<String, RouteSoFar> byFirstStop = new HashMap<>();

    Past(Problem day, EarlierPlan plan) {
        this.day = day;
        this.plan = plan;
        now = Math.max(0, day.timeUnit().ticks(BigDecimal.valueOf(plan.now()), RoundingMode.CEILING) - day.origin());
        for (String id : plan.without()) {
            if (day.roster().number(id) < 0) {
                throw new InputException(
                        "--without names \"" + id + "\", which is not in the fleet. Give a vehicle's id.");
            }
        }
        plan.routes().stream().filter(route -> route.frozen(plan.now()) > 0).forEach(this::add);
        routes.values().forEach(this::findGoods);
    }

    private void add(EarlierPlan.Route planned) {
        int vehicle = day.roster().number(planned.vehicle());
        if (vehicle < 0) {
            throw new InputException("Vehicle \"" + planned.vehicle() + "\" has left by --now, but is not in the fleet."
                    + " Give the fleet that the start had, and name in --without those that take no more work.");
        }
        RouteSoFar route = new RouteSoFar(day, plan, planned);
        route.require(routes.put(vehicle, route) == null, "has two routes. Join them.");
        for (int stop : route.customers) {
            route.require(!frozen.get(stop), "serves \"" + day.id(stop) + "\" a second time. Name each stop once.");
            frozen.set(stop);
        }
        byFirstStop.put(route.calls().get(0).id(), route);
    }

    private void findGoods(RouteSoFar route) {
        List<String> ids = new ArrayList<>(route.restOfTrip());
        boolean sameTrip = route.planned().end().doubleValue() > plan.now()
                && route.calls().stream()
                        .noneMatch(call -> call.reload() && call.start().doubleValue() > plan.since());
        plan.leftAboard().forEach((stop, vehicle) -> {
            if (sameTrip && vehicle.equals(route.vehicle())) {
                ids.add(stop);
            }
        });
        ids.stream()
                .mapToInt(day::number)
                .filter(stop -> day.data().isCustomer(stop) && !frozen.get(stop) && needsLoading(stop))
                .forEach(stop -> holders.put(stop, route));
        BitSet served = new BitSet();
        for (int stop : route.customers) {
            Request request = day.data().request(stop);
            route.require(
                    request.second() != stop || served.get(request.first()),
                    "has delivered to \"" + day.id(stop) + "\" without its pickup. Make that a stop on its own.");
            served.set(stop);
            if (request.isShipment() && !frozen.get(request.second())) {
                holders.put(request.second(), route);
            }
        }
    }

    /** Whether the customer gets goods that a trip takes along from where it is loaded. */
    boolean needsLoading(int stop) {
        ProblemData data = day.data();
        return data.release(stop) > 0
                || IntStream.range(0, data.dimensions()).anyMatch(dimension -> data.delivery(stop, dimension) > 0);
    }

    boolean isWithdrawn(int vehicle) {
        return plan.without().contains(day.roster().id(vehicle));
    }

    public EarlierPlan plan() {
        return plan;
    }

    /** Null if the vehicle has not left. */
    public @Nullable RouteSoFar of(int vehicle) {
        return routes.get(vehicle);
    }

    /** The id of the vehicle that has each waiting customer's goods on board, by that customer's id. */
    public Map<String, String> aboard() {
        Map<String, String> aboard = new TreeMap<>();
        holders.forEach((stop, route) -> aboard.put(day.id(stop), route.vehicle()));
        return aboard;
    }

    /** Why no vehicle may serve the customer, if it is because of what has happened; else null. */
    public @Nullable String obstacle(int stop, ProblemData rest) {
        RouteSoFar holder = holders.get(stop);
        if (rest.types().stream().anyMatch(type -> type.serves(stop))
                || day.data().types().stream().noneMatch(type -> type.serves(stop))) {
            return null;
        }
        if (holder != null) {
            return "its goods are on board vehicle \"" + holder.vehicle() + "\", which "
                    + (holder.goesOn() ? "may not serve it" : "takes no more work");
        }
        return needsLoading(stop)
                ? "its goods are not loaded, and no vehicle that may serve it can still leave or reload"
                : "every vehicle that may serve it has ended its day";
    }

    /** A whole route as the model has it. One that departs from the past stays as it is, for the scorer to refuse. */
    public List<String> modelled(List<String> ids) {
        RouteSoFar route = ids.isEmpty() ? null : byFirstStop.get(ids.get(0));
        if (route == null || !isKeptBy(ids)) {
            return ids;
        }
        return Stream.concat(
                        Arrays.stream(route.customers).mapToObj(day::id),
                        ids.stream().skip(route.calls().size()))
                .toList();
    }

    /** False if the route begins like one that is under way, and then departs from its frozen calls. */
    public boolean isKeptBy(List<String> ids) {
        RouteSoFar route = ids.isEmpty() ? null : byFirstStop.get(ids.get(0));
        return route == null
                || ids.stream().limit(route.calls().size()).toList().equals(ids(route));
    }

    /** The inverse of {@link #modelled}. */
    List<String> shown(List<String> ids) {
        RouteSoFar route = ids.isEmpty() ? null : byFirstStop.get(ids.get(0));
        return route == null
                ? ids
                : Stream.concat(ids(route).stream(), ids.stream().skip(route.customers.length))
                        .toList();
    }

    private static List<String> ids(RouteSoFar route) {
        return route.calls().stream().map(EarlierPlan.Call::id).toList();
    }

    /** Where the past breaks today's rules, and which stops it puts out of reach. */
    List<String> warnings(ProblemData rest) {
        List<String> warnings = new ArrayList<>();
        routes.values().forEach(route -> route.doubt().ifPresent(warnings::add));
        Map<String, List<String>> stranded = new LinkedHashMap<>();
        for (int stop = 1; stop < rest.end(); stop++) {
            String obstacle = obstacle(stop, rest);
            if (obstacle != null) {
                stranded.computeIfAbsent(obstacle, key -> new ArrayList<>()).add("\"" + day.id(stop) + "\"");
            }
        }
        stranded.forEach((obstacle, ids) -> warnings.add("No plan can now serve " + String.join(", ", ids)
                + (ids.size() > 1 ? ". For each, " : ": ") + obstacle + "."));
        return warnings;
    }
}

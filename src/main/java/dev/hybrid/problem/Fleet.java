package dev.hybrid.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The vehicles as the rules leave them, in the user's units. Vehicle v is the member v modulo their number. */
@Internal
public final class Fleet {
    /**
     * A vehicle with every default filled in.
     *
     * @param end null if the route ends at its last stop
     * @param open the shift, within the hours of the start and the end, like {@code close}
     * @param capacities by dimension
     * @param kind the key of its times in a stop's {@link Handling}
     */
    public record Member(
            String id,
            String start,
            @Nullable String end,
            double open,
            double close,
            double[] capacities,
            double maxDuration,
            Set<String> skills,
            double fixedCost,
            double travelCost,
            List<Vehicle.Pause> pauses,
            Bounds bounds,
            Prices prices,
            String profile,
            String kind,
            List<String> reloads,
            List<String> first) {
        /** That of the first dimension. */
        public double capacity() {
            return capacities[0];
        }

        /** Its first break. */
        public Vehicle.@Nullable Pause pause() {
            return pauses.isEmpty() ? null : pauses.get(0);
        }

        /** Whether it has a break, an end of its shift or a longest duration. */
        boolean limitsHours() {
            return !pauses.isEmpty() || Double.isFinite(Math.min(close, maxDuration));
        }

        /** Whether a limit or a price rests on its distance. */
        public boolean countsDistance() {
            return Double.isFinite(bounds.distance) || prices.distance > 0;
        }
    }

    /** The most customers, distance and driving of a route. No limit is the largest number of its type, or infinite. */
    public record Bounds(int stops, double distance, double travel) {}

    /** The price of each unit of a route's distance, duration, tolls, and setups and service. */
    public record Prices(double distance, double duration, double toll, double work) {
        boolean exist() {
            return distance + duration + toll + work > 0;
        }
    }

    private final Rules rules;
    private final Set<String> overriding;
    private final Set<String> replaced = new HashSet<>();
    private final boolean listed;
    private final Map<String, Stop> stops = new HashMap<>();
    private final List<Member> members = new ArrayList<>();
    private final Set<String> bases = new LinkedHashSet<>();
    private final Set<String> reloads = new LinkedHashSet<>();
    private final Set<String> places = new HashSet<>();
    private final Goods goods;
    private final Ties ties = new Ties(stops, places);

    /**
     * The common values with the {@code overriding} keys replace what vehicles and stops have themselves.
     *
     * @param depots the stops that the input marks as depots, if it marks several. Unlisted vehicles take them by turns
     * @param source what an error begins with, unless its vehicle knows its own line
     */
    Fleet(
            List<Vehicle> vehicles,
            List<String> depots,
            List<Stop> given,
            Goods goods,
            Rules rules,
            Set<String> overriding,
            String source) {
        this.rules = rules;
        this.overriding = overriding;
        this.goods = goods;
        listed = !vehicles.isEmpty();
        given.forEach(stop -> stops.put(stop.id(), stop));
        require(stops.containsKey(rules.depot()), source, unknown("The depot", rules.depot()));
        require(rules.end() == null || stops.containsKey(rules.end()), source, unknown("The end", rules.end()));
        Set<String> ids = new HashSet<>();
        for (Vehicle vehicle : listed ? vehicles : unlisted(depots)) {
            String where = or(vehicle.values().source, source);
            require(ids.add(vehicle.id()), where, vehicle + " appears twice. Give each vehicle its own id.");
            Member member = resolve(vehicle, where);
            members.add(member);
            bases.add(member.start);
            bases.add(member.end == null ? member.start : member.end);
            reloads.addAll(member.reloads);
        }
        bases.addAll(depots);
        places.addAll(bases);
        places.addAll(reloads);
        goods.shipments().forEach(shipment -> ties.add(shipment, or(shipment.source(), source)));
        for (int at = 0; at < vehicles.size(); at++) {
            ties.addFirstStops(members.get(at), or(vehicles.get(at).values().source, source));
        }
        given.forEach(stop -> ties.requireKnownVehicles(stop, listed ? ids : Set.of(), source));
    }

    private List<Vehicle> unlisted(List<String> depots) {
        List<String> starts = depots.isEmpty() ? List.of(rules.depot()) : depots;
        return IntStream.range(0, Math.min(starts.size(), rules.vehicles()))
                .mapToObj(at -> Vehicle.of(Integer.toString(at + 1)).start(starts.get(at)))
                .toList();
    }

    private Member resolve(Vehicle vehicle, String where) {
        Vehicle.Values own = vehicle.values();
        String start = own.start == null ? rules.depot() : own.start;
        boolean returns = own.returns == null ? own.end != null || !rules.open() : own.returns;
        require(returns || own.end == null, where, vehicle + " has an end, but does not return. Clear one of the two.");
        String end = own.end != null ? own.end : rules.end() != null ? rules.end() : start;
        require(stops.containsKey(start), where, unknown(vehicle + "'s start", start));
        require(stops.containsKey(end), where, unknown(vehicle + "'s end", end));
        boolean hours = !ignores(Part.WINDOWS);
        double open = Math.max(own.open, hours ? stop(start).open() : 0);
        double close = Math.min(own.close, hours && returns ? stop(end).close() : Double.POSITIVE_INFINITY);
        require(
                !listed || open <= close,
                where,
                vehicle + " has no time: its shift lies outside the hours of its start and its end. Correct the shift,"
                        + " or remove the vehicle.");
        List<String> reloadPlaces = own.reloads.stream()
                .map(id -> id.equals(Vehicle.OWN_START) ? start : id)
                .distinct()
                .sorted()
                .toList();
        reloadPlaces.forEach(id -> requireReloadPlace(id, vehicle, where));
        double rate = rules.objective() == Objective.COST ? 1 : 0;
        return new Member(
                vehicle.id(),
                start,
                returns ? end : null,
                open,
                close,
                goods.dimensions().limits(capacity(own.capacity)),
                or(pick(own.maxDuration, "maxDuration", rules.terms().maxDuration()), Double.POSITIVE_INFINITY),
                own.skills,
                or(price(own.fixedCost, "fixedCost", rules.terms().fixedCost()), 0),
                or(price(own.travelCost, "travelCost", rules.terms().travelCost()), rate),
                ignores(Part.BREAKS) ? List.of() : pauses(vehicle, open, close, where),
                bounds(own),
                prices(own),
                own.profile,
                own.kind,
                reloadPlaces,
                ignores(Part.PINS) ? List.of() : own.first);
    }

    private Bounds bounds(Vehicle.Values own) {
        double distance = ignores(Part.DISTANCE)
                ? Double.NaN
                : pick(own.maxDistance, "maxDistance", rules.terms().maxDistance());
        return new Bounds(
                (int) or(pick(own.maxStops, "maxStops", rules.terms().maxStops()), Integer.MAX_VALUE),
                or(distance, Double.POSITIVE_INFINITY),
                own.maxTravel);
    }

    private Prices prices(Vehicle.Values own) {
        return ignores(Part.PRICES)
                ? new Prices(0, 0, 0, 0)
                : new Prices(
                        or(pick(own.distanceCost, "distanceCost", rules.terms().distanceCost()), 0),
                        or(pick(own.durationCost, "durationCost", rules.terms().durationCost()), 0),
                        own.tollCost,
                        own.workCost);
    }

    private Load capacity(@Nullable Load own) {
        if (own == null || ignores(Part.CAPACITY)) {
            return rules.capacities();
        }
        if (overriding.contains("capacity")) {
            replaced.add("capacity");
            return rules.capacities();
        }
        return own;
    }

    private List<Vehicle.Pause> pauses(Vehicle vehicle, double open, double close, String where) {
        List<Vehicle.Pause> pauses = new ArrayList<>();
        double opened = 0;
        for (Vehicle.Pause pause : vehicle.values().pauses) {
            require(
                    pause.close() >= open && pause.open() <= close,
                    where,
                    vehicle + " has its break outside its shift. Move the break, or clear it if it is over.");
            require(
                    pause.close() >= opened,
                    where,
                    vehicle
                            + " has a break that closes before an earlier one opens."
                            + " List them in the order in which they are taken.");
            opened = Math.max(opened, pause.open());
            pauses.add(
                    ignores(Part.CAPACITY)
                            ? new Vehicle.Pause(pause.windows(), pause.length(), pause.lapse(), Load.NONE)
                            : pause);
        }
        return List.copyOf(pauses);
    }

    private void requireReloadPlace(String id, Vehicle vehicle, String where) {
        require(stops.containsKey(id), where, unknown(vehicle + "'s place to reload", id));
        Stop place = stop(id);
        require(
                !place.demands().isPositive() && !place.pickups().isPositive() && place.prize() == 0,
                where,
                vehicle + " reloads at \"" + id + "\", which has a load or a prize, though it is then no customer."
                        + " Clear that, or add a customer at the same place.");
    }

    /** A customer with the prices and skills that count. */
    Stop customer(Stop given) {
        if (given.required() && given.penalty().isPresent()) {
            throw new InputException(
                    given + " is required, and has a penalty for leaving it out. Clear one of the two.");
        }
        Stop stop = ties.applyTo(given);
        double late = price(
                stop.latePrice().orElse(Double.NaN), "latePrice", rules.terms().latePrice());
        double penalty = ignores(Part.PENALTIES)
                ? Double.NaN
                : price(
                        stop.penalty().orElse(Double.NaN),
                        "penalty",
                        rules.terms().penalty());
        return (listed && !ignores(Part.SKILLS) ? stop : stop.skills(Set.of()))
                .priced(Double.isFinite(stop.close()) ? late : Double.NaN, stop.required() ? Double.NaN : penalty);
    }

    public List<Member> members() {
        return Collections.unmodifiableList(members);
    }

    /** Whether the vehicles were given one by one, and not as a number. */
    public boolean isListed() {
        return listed;
    }

    /** Whether the rules alone do not say where and when vehicles start and end. */
    public boolean isOwn() {
        return listed || bases.size() > (rules.end() == null ? 1 : 2);
    }

    /** The ids of the stops where vehicles start or end. */
    public Set<String> bases() {
        return Collections.unmodifiableSet(bases);
    }

    /** The ids of the stops where some vehicle may reload. */
    public Set<String> reloads() {
        return Collections.unmodifiableSet(reloads);
    }

    /** The ids of the stops that are no customers. */
    Set<String> places() {
        return places;
    }

    Goods goods() {
        return goods;
    }

    Ties ties() {
        return ties;
    }

    /** In the problem's units. */
    public List<Shipment> shipments() {
        return goods.shipments();
    }

    DoubleStream each(ToDoubleFunction<Member> quantity) {
        return members.stream().mapToDouble(quantity);
    }

    private double price(double own, String key, double common) {
        return ignores(Part.PRICES) ? Double.NaN : pick(own, key, common);
    }

    private double pick(double own, String key, double common) {
        if (Double.isNaN(own) || !overriding.contains(key)) {
            return Double.isNaN(own) ? common : own;
        }
        replaced.add(key);
        return common;
    }

    /** Whether the common value with this key has replaced that of a vehicle or a stop. */
    public boolean hasReplaced(String key) {
        return replaced.contains(key);
    }

    /** Whether the first vehicle's shift ends before its end closes. */
    boolean isShiftShorterThanHours() {
        Member first = members.get(0);
        return first.end == null
                || ignores(Part.WINDOWS)
                || first.close < stop(first.end).close();
    }

    /** A warning if an end opens after its vehicle may leave, since a real fleet does not wait there. */
    List<String> lateEnds() {
        return members.stream()
                .filter(member -> member.end != null
                        && !ignores(Part.WINDOWS)
                        && stop(member.end).open() > member.open)
                .limit(1)
                .map(member -> "\"" + member.end
                        + "\" opens later than a vehicle that ends there may leave. A route ends when"
                        + " it arrives, without waiting for that.")
                .toList();
    }

    private static String or(String value, String standard) {
        return value.isEmpty() ? standard : value;
    }

    private static double or(double value, double standard) {
        return Double.isNaN(value) ? standard : value;
    }

    private boolean ignores(Part part) {
        return rules.ignored().contains(part);
    }

    private Stop stop(String id) {
        return Objects.requireNonNull(stops.get(id));
    }

    private static String unknown(String role, @Nullable String id) {
        return role + " \"" + id + "\" is not among the stops. Give a stop's id.";
    }

    private static void require(boolean condition, String where, String otherwise) {
        if (!condition) {
            throw new InputException(where + otherwise);
        }
    }
}

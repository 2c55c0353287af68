package dev.hybrid.problem;

import dev.hybrid.model.BreakRule;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Request;
import dev.hybrid.model.Stops;
import dev.hybrid.model.Tariff;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * States a day that is planned again as an ordinary model, which engines and checkers take like any other.
 *
 * <p>A vehicle's frozen customers are its first stops, all served at one moment. What they really cost is added to its
 * fixed cost, and what they used is taken from its limits. So a plan has the cost of the whole day.
 *
 * <p>In one point the model allows more than the day: goods on board that the present trip does not deliver take up no
 * room. Every bound therefore holds, and the scorer refuses a plan that needs that room.
 */
final class RestOfDay {
    private final Past past;
    private final ProblemData day;
    private final OnwardFleet fleet;

    RestOfDay(Past past) {
        this.past = past;
        day = past.day.data();
        refuse(day.has(Feature.SLACK), "the objective slack. Choose another objective.");
        refuse(day.has(Feature.DELAYS), "delays. Leave them out.");
        refuse(
                day.has(Feature.SETUPS)
                        || day.types().stream()
                                .anyMatch(type ->
                                        type.costs().work() + type.costs().toll() > 0
                                                || type.breaks().stream().anyMatch(BreakRule::isCompulsory)),
                "VROOM's setups, prices and breaks. Give the day as a sheet.");
        fleet = new OnwardFleet(past);
    }

    private static void refuse(boolean condition, String what) {
        if (condition) {
            throw new InputException("--now cannot replan a day with " + what);
        }
    }

    /** Complete once {@link #data} has been called. */
    List<String> warnings() {
        return fleet.warnings;
    }

    ProblemData data() {
        ProblemData.Vehicles vehicles = fleet.vehicles();
        List<Request> requests = day.requests().stream()
                .flatMap(this::requests)
                .sorted(Comparator.comparingInt(Request::first))
                .toList();
        Set<Feature> stated = EnumSet.of(Feature.WINDOWS);
        stated.addAll(day.features());
        boolean bottleneck = day.objective().isBottleneck();
        if (!bottleneck) {
            stated.add(Feature.PRICES);
        }
        stated.remove(Feature.MOST_SERVED);
        if (requests.stream().anyMatch(one -> one.optional() && (bottleneck || Ranking.isRanked(past.day, one)))) {
            stated.add(Feature.MOST_SERVED);
        }
        return new ProblemData(
                day.objective(),
                stops(),
                requests,
                vehicles,
                tariff(),
                new OnwardLegs.Bounds(day.network(), fleet.longestLeg()),
                day.wording(),
                stated);
    }

    /** A shipment that has been picked up and cannot be delivered falls into its two stops. */
    private Stream<Request> requests(Request request) {
        long[] nothing = new long[day.dimensions()];
        if (!past.frozen.get(request.first())) {
            boolean optional = request.optional() || request.stops().anyMatch(this::isGivenUp);
            return Stream.of(new Request(request.first(), request.second(), request.amount(), optional));
        }
        if (request.isShipment() && isGivenUp(request.second())) {
            return Stream.of(
                    new Request(request.first(), 0, nothing, false), new Request(request.second(), 0, nothing, true));
        }
        boolean delivered = past.frozen.get(request.second());
        return Stream.of(new Request(request.first(), request.second(), delivered ? nothing : request.amount(), false));
    }

    /** Whether the customer is left out, even if it is required, because it is tied to a vehicle that stops work. */
    private boolean isGivenUp(int stop) {
        RouteSoFar holder = past.holders.get(stop);
        return holder != null
                ? !holder.goesOn()
                : !past.frozen.get(stop)
                        && past.plan().without().stream()
                                .flatMapToInt(
                                        id -> Arrays.stream(past.day.typeOf(id).firstStops()))
                                .anyMatch(first -> first == stop);
    }

    private Stops stops() {
        long[][] windows = new long[day.places()][];
        Arrays.setAll(windows, day::windows);
        day.types().stream()
                .flatMapToInt(type -> Arrays.stream(type.reloads()))
                .forEach(place -> windows[place] = fromNow(day.windows(place)));
        long[][] deliveries = new long[day.dimensions()][];
        long[][] pickups = new long[day.dimensions()][];
        Arrays.setAll(deliveries, dimension -> unlessFrozen(stop -> day.delivery(stop, dimension)));
        Arrays.setAll(pickups, dimension -> unlessFrozen(stop -> day.pickup(stop, dimension)));
        for (RouteSoFar route : past.routes.values()) {
            long moment = fleet.departure(route);
            Arrays.stream(route.customers).forEach(stop -> windows[stop] = new long[] {moment, moment});
            for (int dimension = 0; dimension < day.dimensions(); dimension++) {
                pickups[dimension][route.lastCustomer()] = deadLoad(route, dimension);
            }
        }
        boolean reloading = past.routes.values().stream().anyMatch(OnwardFleet::reloads);
        long[] releases = unlessFrozen(stop -> past.holders.containsKey(stop)
                ? 0
                : Math.max(day.release(stop), reloading && past.needsLoading(stop) ? past.now : 0));
        long[] prizes = IntStream.range(0, day.places()).mapToLong(day::prize).toArray();
        return new Stops(windows, deliveries, pickups, releases, unlessFrozen(day::weight), prizes);
    }

    /** What is left of the windows. If all have closed, no vehicle that is still at work can meet the last. */
    private long[] fromNow(long[] windows) {
        int at = 0;
        while (at < windows.length && windows[at + 1] < past.now) {
            at += 2;
        }
        if (at == windows.length) {
            return new long[] {0, 0};
        }
        long[] left = Arrays.copyOfRange(windows, at, windows.length);
        left[0] = Math.max(left[0], past.now);
        return left;
    }

    /** What stays on board until the trip ends: that which was collected, and the goods of cancelled stops. */
    private long deadLoad(RouteSoFar route, int dimension) {
        long load = route.aboard(dimension);
        for (Map.Entry<Integer, RouteSoFar> held : past.holders.entrySet()) {
            int stop = held.getKey();
            if (held.getValue().equals(route) && route.goesOn()) {
                Request request = day.request(stop);
                boolean pickedUp = request.second() == stop && past.frozen.get(request.first());
                load -= day.delivery(stop, dimension) + (pickedUp ? request.amount()[dimension] : 0);
            }
        }
        route.require(
                load >= -past.day.tolerance().load(dimension) * day.end(),
                "has left with less than its stops now ask for. Give them the demands that were loaded, and add what is"
                        + " missing as a new stop.");
        return Math.max(0, load);
    }

    private Tariff tariff() {
        Tariff own = day.tariff();
        long[] latePrices = own.latePrices().clone();
        past.frozen.stream().forEach(stop -> latePrices[stop] = Tariff.HARD);
        long[] penalties = unlessFrozen(own::penalty);
        day.requests().stream()
                .filter(one -> one.isShipment() && past.frozen.get(one.first()) && isGivenUp(one.second()))
                .forEach(one -> penalties[one.second()] += own.penalty(one.first()));
        return new Tariff(unlessFrozen(own::weight), own.prizes(), latePrices, penalties, own.ceiling());
    }

    private long[] unlessFrozen(IntToLongFunction quantity) {
        return IntStream.range(0, day.places())
                .mapToLong(stop -> past.frozen.get(stop) ? 0 : quantity.applyAsLong(stop))
                .toArray();
    }
}

package dev.hybrid.model;

import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * A problem in ticks. Immutable, and safe to share between threads.
 *
 * <p>Stop 0 is the first vehicle's start, 1 to n are the customers, and n + 1 is that vehicle's end: its start again,
 * another stop, or for open routes a place at no distance from any other. The other places where routes start or end
 * follow, and then those where vehicles reload, under numbers of their own. Times run from the earliest opening of any
 * vehicle. No plan's cost can reach {@link #UNLIMITED}.
 */
public final class ProblemData {
    /** Stands for no limit. Three of these still add up within a long. */
    public static final long UNLIMITED = 1L << 61;

    /**
     * The vehicles.
     *
     * @param size the most routes that a plan may have
     * @param typeNumbers vehicle v has the type at the place v modulo the length of this
     */
    public record Vehicles(int size, List<VehicleType> types, int[] typeNumbers) {}

    private final Criterion objective;
    private final Stops stops;
    private final List<Request> requests;
    private final Vehicles vehicles;
    private final Tariff tariff;
    private final Network network;
    private final Wording wording;
    private final Set<Feature> features;
    private final int end;
    private final Request[] requestOfStop;
    private final long[] open;
    private final long[] close;
    private final Profile profile;
    private final long[] service;
    private final long capacity;

    /** The stated features are those that the ticks do not show: windows that can bind, prices and setups. */
    public ProblemData(
            Criterion objective,
            Stops stops,
            List<Request> requests,
            Vehicles vehicles,
            Tariff tariff,
            Network network,
            Wording wording,
            Set<Feature> stated) {
        this.objective = objective;
        this.stops = stops;
        this.requests = requests;
        this.vehicles = vehicles;
        this.tariff = tariff;
        this.network = network;
        this.wording = wording;
        requestOfStop = new Request[stops.windows().length];
        int customers = 0;
        for (Request request : requests) {
            requestOfStop[request.first()] = request;
            requestOfStop[request.isShipment() ? request.second() : request.first()] = request;
            customers += request.isShipment() ? 2 : 1;
        }
        end = customers + 1;
        open = Arrays.stream(stops.windows()).mapToLong(ends -> ends[0]).toArray();
        close = Arrays.stream(stops.windows())
                .mapToLong(ends -> ends[ends.length - 1])
                .toArray();
        profile = types().get(0).profile();
        service = types().get(0).times().services();
        capacity = types().stream().mapToLong(type -> type.capacity()[0]).max().orElseThrow();
        features = Feature.of(this, stated);
    }

    /** The same stops and roads under other costs. Each type must stand for the one in its place. */
    public ProblemData with(
            Criterion aim, List<Request> asked, List<VehicleType> types, Tariff prices, Set<Feature> stated) {
        return new ProblemData(
                aim,
                stops,
                asked,
                new Vehicles(vehicles.size, types, vehicles.typeNumbers),
                prices,
                network,
                wording,
                stated);
    }

    public Criterion objective() {
        return objective;
    }

    /** What a method must know of to get this problem right. */
    public Set<Feature> features() {
        return features;
    }

    public boolean has(Feature feature) {
        return features.contains(feature);
    }

    public Tariff tariff() {
        return tariff;
    }

    public Network network() {
        return network;
    }

    public Wording wording() {
        return wording;
    }

    // The stops.

    public int customers() {
        return end - 1;
    }

    /** The number of the first vehicle's end, n + 1. */
    public int end() {
        return end;
    }

    /** How many numbers there are, for customers and for places where routes start, end or reload. */
    public int places() {
        return open.length;
    }

    public boolean isCustomer(int stop) {
        return stop > 0 && stop < end;
    }

    public List<Request> requests() {
        return requests;
    }

    public Request request(int customer) {
        return requestOfStop[customer];
    }

    public boolean isOptional(int stop) {
        return isCustomer(stop) && requestOfStop[stop].optional();
    }

    public long open(int stop) {
        return open[stop];
    }

    public long close(int stop) {
        return close[stop];
    }

    /** Each window's opening and closing time, in order. The caller must not change them. */
    public long[] windows(int stop) {
        return stops.windows()[stop];
    }

    /** The trip that serves the customer is not loaded before this time. */
    public long release(int stop) {
        return stops.releases()[stop];
    }

    /** How many kinds of load there are; at least one. */
    public int dimensions() {
        return stops.deliveries().length;
    }

    /** What the stop is brought from the start or from the last reload. */
    public long delivery(int stop, int dimension) {
        return stops.deliveries()[dimension][stop];
    }

    /** What is collected at the stop, and carried to the end or to the next reload. */
    public long pickup(int stop, int dimension) {
        return stops.pickups()[dimension][stop];
    }

    /** What a shipment adds to the load at the stop: its amount at the pickup, and minus that at the delivery. */
    public long shipped(int stop, int dimension) {
        long amount = isCustomer(stop) ? requestOfStop[stop].amount()[dimension] : 0;
        return amount != 0 && requestOfStop[stop].second() == stop ? -amount : amount;
    }

    /** All that is delivered, picked up or shipped. No vehicle ever carries more. */
    public long totalLoad(int dimension) {
        long total = 0;
        for (int stop = 1; stop < end; stop++) {
            total += delivery(stop, dimension) + pickup(stop, dimension) + Math.max(0, shipped(stop, dimension));
        }
        return total;
    }

    /** The depot weighs nothing, and the end weighs one unit if the return counts. */
    public long weight(int stop) {
        return stops.weights()[stop];
    }

    /** What serving the stop earns; 0 under the other objectives. */
    public long prize(int stop) {
        return objective.earnsPrizes() ? stops.prizes()[stop] : 0;
    }

    // The vehicles.

    /** The most routes that a plan may have. */
    public int vehicles() {
        return vehicles.size;
    }

    /** There is at least one. */
    public List<VehicleType> types() {
        return vehicles.types;
    }

    /** The place of the vehicle's type among the {@link #types}. */
    public int typeNumber(int vehicle) {
        return vehicles.typeNumbers[vehicle % vehicles.typeNumbers.length];
    }

    public VehicleType typeOf(int vehicle) {
        return types().get(typeNumber(vehicle));
    }

    /** Whether some vehicle has a limit on some load. */
    public boolean hasCapacity() {
        return types().stream()
                .flatMapToLong(type -> Arrays.stream(type.capacity()))
                .anyMatch(most -> most < UNLIMITED);
    }

    // Short forms, for the methods whose capability leaves them one profile and one kind of load.

    public long travel(int from, int to) {
        return profile.time(from, to);
    }

    public boolean hasRoad(int from, int to) {
        return profile.hasRoad(from, to);
    }

    public long service(int stop) {
        return service[stop];
    }

    /** The time from the start of service at one stop to the arrival at the next. */
    public long leg(int from, int to) {
        return service[from] + profile.time(from, to);
    }

    public long demand(int stop) {
        return delivery(stop, 0);
    }

    /** The largest of any vehicle. */
    public long capacity() {
        return capacity;
    }

    /** See {@link Network#horizon}. */
    public long horizon() {
        return network.horizon();
    }

    /** See {@link Network#longestLeg}. */
    public long longestLeg() {
        return network.longestLeg();
    }

    /** See {@link Network#delayBudget}. */
    public long delayBudget() {
        return network.delayBudget();
    }

    /** See {@link Network#delay}. */
    public long delay(int from, int to) {
        return network.delay(from, to);
    }

    /** Whether one route must serve every customer. */
    public boolean visitsAllInOneRoute() {
        return vehicles() == 1 && !objective.earnsPrizes();
    }

    /** See {@link Network#lengthOnRoads}. */
    public long maxLength() {
        return network.lengthOnRoads();
    }
}

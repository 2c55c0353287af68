package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.heuristic.route.Segment;
import dev.hybrid.model.Feature;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Tariff;
import dev.hybrid.problem.VehicleType;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a route is worth to one lane: its objective, plus a price on each broken limit. Makespan and slack depend on one
 * stop alone and would give a search nothing to follow. They become due times that only a better plan meets.
 */
final class CostEvaluator {
    static final int WINDOWS = 0;
    static final int CAPACITY = 1;
    static final int LENGTH = 2;
    static final int LIMITS = 3;

    /** Where waiting hides it, the length of a route still counts this much beside its duration. */
    private static final double LENGTH_BESIDE_DURATION = 0.1;

    /** The search aims to keep each limit in about this share of its steps. */
    private static final double FEASIBLE_SHARE = 0.45;

    private static final double FEASIBLE_SHARE_OF_LOADS = 0.35;
    private static final double FEASIBLE_SHARE_WITH_PRIZES = 0.15;

    /** A typical leg counts this share of a typical prize, so that of two plans with one prize the shorter wins. */
    private static final double LEG_BESIDE_PRIZE = 0.12;

    private static final double HEAT_PER_PRICE = 0.5;
    private static final double RISE = 1.25;
    private static final double FALL = 0.85;

    /** Past so many customers a plan takes more turns to answer a price, which so moves more slowly. */
    private static final double NIMBLE_CUSTOMERS = 150;

    /** By the end of an attempt, prices fall slower by this share: a cold plan does not recover from a low one. */
    private static final double SETTLING = 0.9;

    private static final double CHEAPEST = 0.02;
    private static final double DEAREST = 3_000;

    /** While a plan is shortened, a tick of travel counts this share of what a tick of time is worth. */
    private static final double TRAVEL_BESIDE_VALUE = 0.002;

    /** This share of the late prices, and of the fixed costs and penalties for each leg, adds to the worth of time. */
    private static final double PRICE_SHARE = 0.05;

    /** Where a leg is worth less than this share of every penalty, only the limits keep stops out. */
    private static final double DWARFED = 0.01;

    final SearchData data;
    final SearchProfile profile;
    final Segment[] stops;
    final VehicleData[] vehicles;
    final boolean byLatency;
    final boolean byPrize;

    /** Whether customers may be left out. */
    final boolean selective;

    /** Whether a route's cost depends on when it serves its customers, which its summary's latency then holds. */
    final boolean byTime;

    /** Whether a route's length and load say all about it. */
    final boolean timeless;

    /** About what one customer adds to a good plan's score, or while it is shortened, its travel does. */
    final double unit;

    /** Where every stop is worth any detour, the unit for travel, which the other one dwarfs; else 0. */
    final double dwarfedLeg;

    final Problem problem;
    private final Tariff tariff;
    private final double perDuration;
    private final long maxLength;
    private final double lateCharge;
    private final double[] base = new double[LIMITS];
    private final double[] price = new double[LIMITS];
    private final double[] dearest = new double[LIMITS];

    /** When {@code shortening}, travel decides between plans of one value. */
    CostEvaluator(Problem problem, SearchData data, boolean shortening) {
        this.data = data;
        this.problem = problem;
        tariff = problem.tariff();
        profile = SearchProfile.of(problem);
        byLatency = problem.objective() == Objective.LATENCY;
        byPrize = problem.objective() == Objective.PRIZE;
        selective = problem.has(Feature.OPTIONAL_STOPS);
        byTime = byLatency || mean(stop -> Math.max(0, tariff.latePrice(stop))) > 0;
        perDuration = (double) tariff.perDuration();
        maxLength = problem.maxLength();
        stops = new Segment[data.end];
        for (int stop = 0; stop < data.end; stop++) {
            stops[stop] = Segment.of(
                    problem.data(),
                    stop,
                    tariff.latePrice(stop) == Tariff.HARD ? problem.close(stop) : Problem.UNLIMITED);
            stops[stop].weight = byPrize ? tariff.prize(stop) : tariff.weight(stop);
        }
        double prize = Math.max(1, mean(stop -> tariff.prize(stop) + tariff.penalty(stop)));
        double rate = Math.max(byPrize ? prize / (data.typicalLeg + mean(problem::service)) : 1, worthOfTime());
        double natural = byPrize ? prize : rate * data.typicalLeg;
        boolean hidden = shortening && !problem.objective().isBottleneck();
        double guide = hidden ? TRAVEL_BESIDE_VALUE * rate : guide(rate);
        vehicles = vehicles(guide, hidden);
        timeless = !data.timed
                && !byTime
                && !byPrize
                && Arrays.stream(vehicles)
                        .allMatch(vehicle -> vehicle.start.ready == 0 && vehicle.end.due == Problem.UNLIMITED);
        unit = hidden ? guide * data.typicalLeg : natural;
        double leg = data.typicalLeg
                * Arrays.stream(vehicles)
                        .mapToDouble(vehicle -> vehicle.lengthRate)
                        .max()
                        .orElseThrow();
        long penalty =
                IntStream.range(1, data.end).mapToLong(tariff::penalty).min().orElse(0);
        dwarfedLeg = problem.objective() == Objective.COST && leg < DWARFED * (double) penalty ? leg : 0;
        lateCharge = profile.lateCharge() * data.typicalLeg;
        base[WINDOWS] = rate;
        base[LENGTH] = rate;
        base[CAPACITY] = natural / Math.max(1, mean(problem::demand));
        double stake = Arrays.stream(vehicles)
                        .mapToDouble(vehicle -> vehicle.fixed)
                        .max()
                        .orElseThrow()
                + IntStream.range(1, data.end)
                        .mapToDouble(tariff::penalty)
                        .max()
                        .orElse(0);
        Arrays.setAll(dearest, limit -> DEAREST * Math.max(1, stake / natural / 10));
        setPrices(DEAREST);
    }

    private double worthOfTime() {
        List<VehicleType> types = problem.roster().types();
        double waiting = (double) total(tariff::weight) / Math.min(problem.vehicles(), problem.customers()) / 2
                + (double) tariff.weight(data.end);
        double driving = types.stream().mapToDouble(VehicleType::rate).average().orElseThrow();
        double lumps =
                types.stream().mapToDouble(VehicleType::fixed).average().orElseThrow() / 10 + mean(tariff::penalty);
        return Math.max(
                waiting + driving + perDuration + PRICE_SHARE * mean(stop -> Math.max(0, tariff.latePrice(stop))),
                PRICE_SHARE * lumps / data.typicalLeg);
    }

    /** What a tick of length counts where travel has no price. */
    private double guide(double rate) {
        if (byPrize) {
            return LEG_BESIDE_PRIZE * rate;
        }
        return problem.objective().isBottleneck() ? 1 : selective ? 0 : LENGTH_BESIDE_DURATION * perDuration;
    }

    private VehicleData[] vehicles(double guide, boolean hidden) {
        VehicleData[] all = new VehicleData[problem.roster().types().size()];
        for (int index = 0; index < all.length; index++) {
            double rate = (double) problem.roster().types().get(index).rate();
            double lengthRate = rate > 0 && !hidden ? rate : rate + guide;
            all[index] = new VehicleData(problem, index, lengthRate, hidden ? lengthRate : rate);
        }
        if (all.length == 1) {
            return all;
        }
        for (List<VehicleData> family : Arrays.stream(all)
                .collect(Collectors.groupingBy(VehicleData::family))
                .values()) {
            VehicleData[] members = family.size() == 1 ? new VehicleData[0] : family.toArray(VehicleData[]::new);
            family.forEach(vehicle -> vehicle.siblings = members);
        }
        return all;
    }

    private double mean(IntToLongFunction quantity) {
        return IntStream.range(1, data.end).mapToDouble(quantity::applyAsLong).sum() / problem.customers();
    }

    private long total(IntToLongFunction quantity) {
        return IntStream.range(1, data.end).mapToLong(quantity).sum();
    }

    /** Sets every price to this multiple of its natural size. */
    void setPrices(double factor) {
        Arrays.setAll(price, limit -> factor * base[limit]);
    }

    void readPrices(double[] from) {
        System.arraycopy(from, 0, price, 0, LIMITS);
    }

    double[] prices() {
        return price.clone();
    }

    /** Makes a tick past a limit cost more than all penalties. */
    void forbid() {
        Arrays.fill(price, 2.0 * (double) total(tariff::penalty));
    }

    /** Moves a price towards the one at which its limit is kept often enough. One that cannot win starts over. */
    void adapt(int limit, double keptShare, double progress) {
        double aim =
                byPrize ? FEASIBLE_SHARE_WITH_PRIZES : limit == CAPACITY ? FEASIBLE_SHARE_OF_LOADS : FEASIBLE_SHARE;
        double pace = Math.min(1, NIMBLE_CUSTOMERS / data.end);
        double factor = price[limit]
                / base[limit]
                * (keptShare < aim
                        ? StrictMath.pow(RISE, pace)
                        : StrictMath.pow(FALL, pace * (1 - SETTLING * progress)));
        price[limit] = base[limit] * (factor > dearest[limit] ? 1 : Math.max(CHEAPEST, factor));
    }

    /** While no plan keeps the length limit, its price is all that counts, and the temperature rises with it. */
    double stiffness() {
        return problem.limitsLength() ? Math.max(1, HEAT_PER_PRICE * price[LENGTH] / base[LENGTH]) : 1;
    }

    /** For makespan and slack: from now on, only plans of this cost or less are on time. */
    void demand(long cost) {
        boolean slack = problem.objective() == Objective.SLACK;
        for (int stop = 1; stop < data.end && slack; stop++) {
            stops[stop].due = earlier(problem.close(stop), cost);
        }
        for (VehicleData vehicle : vehicles) {
            vehicle.end.due = slack ? earlier(vehicle.type.close(), cost) : Math.min(vehicle.type.close(), cost);
        }
    }

    private static long earlier(long close, long cost) {
        return close == Problem.UNLIMITED ? close : close + Math.min(0, cost);
    }

    /** Of a route that is not empty, and has this much service. */
    double score(VehicleData vehicle, Segment route, long service) {
        double value =
                vehicle.fixed + vehicle.lengthRate * (double) route.length - vehicle.serviceRate * (double) service;
        value += (byTime ? (double) route.latency : 0) - (byPrize ? (double) route.weight : 0);
        value += perDuration > 0 ? perDuration * (double) route.duration() : 0;
        return value
                + lateness(route.warp + overtime(vehicle, route))
                + overload(vehicle, route.load)
                + overlength(route.length);
    }

    double lateness(long ticks) {
        return ticks > 0 ? price[WINDOWS] * ((double) ticks + lateCharge) : 0;
    }

    private static long overtime(VehicleData vehicle, Segment route) {
        return vehicle.maxDuration == Problem.UNLIMITED ? 0 : Math.max(0, route.duration() - vehicle.maxDuration);
    }

    double overload(VehicleData vehicle, long load) {
        return load > vehicle.capacity ? price[CAPACITY] * (double) (load - vehicle.capacity) : 0;
    }

    double overlength(long length) {
        return length > maxLength ? price[LENGTH] * (double) (length - maxLength) : 0;
    }

    /** The limits that the route breaks, as bits. */
    int broken(VehicleData vehicle, Segment route) {
        return (route.warp > 0 || overtime(vehicle, route) > 0 ? 1 << WINDOWS : 0)
                | (route.load > vehicle.capacity ? 1 << CAPACITY : 0)
                | (route.length > maxLength ? 1 << LENGTH : 0);
    }

    /** A feasible route's share of the plan's cost. Makespan and slack have none. */
    long cost(Route route) {
        VehicleType type = route.vehicle.type;
        Segment whole = route.whole;
        return route.size == 0
                ? 0
                : type.fixed()
                        + type.rate() * (whole.length - route.service)
                        + tariff.perDuration() * whole.duration()
                        + (byTime ? whole.latency : 0)
                        - (byPrize ? whole.weight : 0);
    }
}

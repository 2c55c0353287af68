package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.heuristic.route.VehicleLegs;
import dev.hybrid.model.Costs;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Profile;
import dev.hybrid.model.Request;
import dev.hybrid.model.Tariff;
import dev.hybrid.model.VehicleType;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The natural sizes of a problem's costs under one aim, to which temperatures and the prices of limits are set. */
final class SearchScale {
    /** Where waiting hides it, the length of a route still counts this much beside its duration. */
    private static final double LENGTH_BESIDE_DURATION = 0.1;

    /** A typical leg counts this share of a typical prize, so that of two plans with one prize the shorter wins. */
    private static final double LEG_BESIDE_PRIZE = 0.12;

    /** While as much as possible is served, the time of a trip to one customer counts this share of a penalty. */
    private static final double LEG_BESIDE_PENALTY = 0.4;

    /** While a plan is shortened, a tick of travel counts this share of what a tick of time is worth. */
    private static final double TRAVEL_BESIDE_VALUE = 0.002;

    /** This share of the late prices, and of the fixed costs and penalties for each leg, adds to the worth of time. */
    private static final double PRICE_SHARE = 0.05;

    /** Fixed costs raise the worth of time to at most so many times that of driving. */
    private static final double FIXED_BESIDE_DRIVING = 1;

    /** Where a leg is worth less than this share of every penalty, only the limits keep stops out. */
    private static final double DWARFED = 0.01;

    /** What a tick of time is worth. */
    final double timeWorth;

    /** About what one customer adds to a good plan's score. */
    final double customerWorth;

    /** The unit of heat: a customer's worth, or while a plan is shortened, that of its travel. */
    final double unit;

    private final SearchData data;
    private final ProblemData problem;
    private final Tariff tariff;
    private final Aim aim;
    private final Map<Profile, double[]> typicalLegs = new HashMap<>();

    /** Whether travel decides between plans of one value, at a price too small to outweigh that value. */
    private final boolean breaksTies;

    private final double guide;

    SearchScale(SearchData data, Aim aim) {
        this.data = data;
        this.aim = aim;
        problem = data.problem;
        tariff = problem.tariff();
        boolean byPrize = problem.objective().earnsPrizes() || aim == Aim.SERVING;
        double prize = Math.max(
                1, aim == Aim.SERVING ? leastPenalty() : mean(stop -> tariff.prize(stop) + tariff.penalty(stop)));
        // A penalty must outweigh a long detour too, so it is spread over a whole trip from the depot and back.
        double way = aim == Aim.SERVING
                ? Math.max(data.typicalLeg, 2 * mean(stop -> problem.travel(0, stop)))
                : data.typicalLeg;
        timeWorth = Math.max(byPrize ? prize / (way + mean(problem::service)) : 1, worthOfTime());
        customerWorth = byPrize ? prize : timeWorth * data.typicalLeg;
        breaksTies = aim == Aim.SHORTENING && !problem.objective().isBottleneck();
        guide = breaksTies ? TRAVEL_BESIDE_VALUE * timeWorth : guide();
        unit = breaksTies ? guide * data.typicalLeg : customerWorth;
    }

    /** What a tick of length counts beyond its price, to lead the search where the objective does not. */
    double lengthGuide(VehicleType type) {
        return breaksTies || aim == Aim.SERVING || drivingRate(type) == 0 ? guide : 0;
    }

    /** How much of that a tick of work does not count. */
    double workGuideRebate() {
        return breaksTies ? guide : 0;
    }

    /** Whether every stop is worth any detour, and may be left out all the same. */
    boolean penaltiesDwarfCosts() {
        double leg = data.typicalLeg
                * (worthOfWaiting()
                        + problem.types().stream()
                                .mapToDouble(type -> drivingRate(type)
                                        + (double) type.costs().duration())
                                .max()
                                .orElseThrow());
        return !problem.objective().earnsPrizes() && leg > 0 && leg < DWARFED * leastPenalty();
    }

    /** The least that is not 0, of a request, for each of its stops. */
    double leastPenalty() {
        return penalties().filter(penalty -> penalty > 0).min().orElse(0);
    }

    boolean hasWorthlessRequest() {
        return penalties().anyMatch(penalty -> penalty == 0);
    }

    private DoubleStream penalties() {
        return problem.requests().stream()
                .filter(Request::optional)
                .mapToDouble(request ->
                        (double) request.stops().mapToLong(tariff::penalty).sum() / request.size());
    }

    /** What driving costs for each tick, with the distance and the tolls that go with it. */
    double drivingRate(VehicleType type) {
        Costs costs = type.costs();
        double others = (double) costs.distance() * typical(type, 0) + (double) costs.toll() * typical(type, 1);
        return (double) costs.travel() + others / data.typicalLeg;
    }

    /** The distance of a typical leg; at least one tick. */
    double typicalDistance() {
        return Math.max(1, overTypes(type -> typical(type, 0)));
    }

    private double typical(VehicleType type, int quantity) {
        if (!VehicleLegs.countsDistance(type) && type.costs().toll() == 0) {
            return 0;
        }
        return typicalLegs
                .computeIfAbsent(type.profile(), profile ->
                        new double[] {data.typicalDistance(profile), data.typicalToll(profile)})[quantity];
    }

    /** Under latency, what a tick costs the stops that wait for a vehicle. */
    private double worthOfWaiting() {
        return mean(tariff::weight) * problem.customers() / Math.min(problem.vehicles(), problem.customers()) / 2
                + (double) tariff.weight(data.end);
    }

    private double worthOfTime() {
        double running = worthOfWaiting()
                + overTypes(type -> drivingRate(type) + (double) type.costs().duration())
                + PRICE_SHARE * mean(stop -> Math.max(0, tariff.latePrice(stop)));
        double fixed = PRICE_SHARE * overTypes(type -> (double) type.costs().fixed()) / 10 / data.typicalLeg;
        boolean weighsPenalties = aim == Aim.VALUE || aim == Aim.SHORTENING;
        double penalties = weighsPenalties ? PRICE_SHARE * mean(tariff::penalty) / data.typicalLeg : 0;
        return Math.max(running, (running > 0 ? Math.min(fixed, FIXED_BESIDE_DRIVING * running) : fixed) + penalties);
    }

    private double guide() {
        if (problem.objective().earnsPrizes() || aim == Aim.SERVING) {
            return (aim == Aim.SERVING ? LEG_BESIDE_PENALTY : LEG_BESIDE_PRIZE) * timeWorth;
        }
        if (problem.objective().isBottleneck()) {
            return 1;
        }
        return problem.has(Feature.OPTIONAL_STOPS)
                ? 0
                : LENGTH_BESIDE_DURATION
                        * overTypes(type -> (double) type.costs().duration());
    }

    private double overTypes(ToDoubleFunction<VehicleType> quantity) {
        return problem.types().stream().mapToDouble(quantity).average().orElseThrow();
    }

    private double mean(IntToLongFunction quantity) {
        return IntStream.range(1, data.end).mapToDouble(quantity::applyAsLong).sum() / problem.customers();
    }
}

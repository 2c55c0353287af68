package dev.hybrid;

import static dev.hybrid.GoodsDay.NONE;

import dev.hybrid.GoodsDay.Pair;
import dev.hybrid.GoodsDay.Place;
import dev.hybrid.GoodsDay.Rest;
import dev.hybrid.GoodsDay.Van;
import dev.hybrid.model.Feature;
import dev.hybrid.model.FeatureGroup;
import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.Handling;
import dev.hybrid.problem.Load;
import dev.hybrid.problem.MatrixDraft;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.Vehicle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A seeded problem in whole numbers that mixes the rules of goods and vehicles with all the others, and its costs by
 * brute force. Routes are in the numbers of the problem's model, with their reloads.
 */
public final class RandomGoods {
    public static final long INFEASIBLE = ProblemData.UNLIMITED;

    private static final List<String> PROFILES = List.of(MatrixDraft.STANDARD, "own", "slow");

    /** The least cost of some customers, and the routes that have it, by vehicle. */
    private record Best(long cost, List<List<Integer>> routes) {}

    public final Problem problem;

    private final GoodsDay day;

    /** The objective goes by the seed. */
    public RandomGoods(long seed, int size) {
        this(seed, size, Objective.values()[(int) (seed % Objective.values().length)]);
    }

    /** About a third of the {@link FeatureGroup#GOODS}. */
    public RandomGoods(long seed, int size, Objective objective) {
        this(seed, size, objective, someOf(FeatureGroup.GOODS.features(), seed));
    }

    /** None of the {@link FeatureGroup#GOODS} but these, and those mostly, if the objective allows them. */
    public RandomGoods(long seed, int size, Objective objective, Set<Feature> rules) {
        this(new GoodsDay(new Random(new Random(seed * 31 + size).nextLong()), size, objective, rules));
    }

    private RandomGoods(GoodsDay day) {
        this.day = day;
        problem = builder().build();
    }

    /** One that a JSON problem can state, as it has none of the rules that come only from VROOM's format. */
    public static RandomGoods forJson(long seed, int size, Objective objective) {
        Set<Feature> rules = new HashSet<>(someOf(FeatureGroup.GOODS.features(), seed));
        rules.removeAll(Set.of(Feature.SETUPS, Feature.TRAVEL_LIMIT));
        GoodsDay day = new GoodsDay(new Random(new Random(seed).nextLong()), size, objective, rules);
        int[] anyLoad = IntStream.generate(() -> NONE).limit(day.dimensions).toArray();
        for (Van van : day.vans) {
            van.perToll = 0;
            van.perWork = 0;
            van.rests.replaceAll(rest -> new Rest(new int[][] {rest.windows()[0]}, rest.length(), false, anyLoad));
        }
        return new RandomGoods(day);
    }

    /** About a third of these rules. */
    public static Set<Feature> someOf(Set<Feature> rules, long seed) {
        Random random = new Random(new Random(seed).nextLong());
        return rules.stream().sorted().filter(rule -> random.nextInt(3) == 0).collect(Collectors.toSet());
    }

    /** The route's least cost over every departure and every leg for each break, or {@link #INFEASIBLE}. */
    public long cost(int vehicle, int[] route) {
        return new GoodsRoute(day, vehicle, places(route)).cost(INFEASIBLE);
    }

    public long travel(int vehicle, int[] route) {
        return new GoodsRoute(day, vehicle, places(route)).travel();
    }

    /** The least cost of a plan, or {@link #INFEASIBLE}. It is quick for five customers, and bearable for six. */
    public long optimum() {
        return solve().cost;
    }

    /** A plan of that cost; an empty one if there is none. */
    public Plan bestPlan() {
        int[][] routes = solve().routes.stream()
                .map(route -> route.stream()
                        .mapToInt(place -> problem.numberInRoute(id(place)))
                        .toArray())
                .toArray(int[][]::new);
        return Plan.driven(routes, IntStream.range(0, routes.length).toArray());
    }

    private List<Integer> places(int[] route) {
        return Arrays.stream(route)
                .mapToObj(stop ->
                        Integer.valueOf(problem.data().wording().id(stop).substring(1)))
                .toList();
    }

    /** Gives each van this longest duration from now on, and returns a builder that holds that problem. */
    public ProblemBuilder limited(int longest) {
        day.vans.forEach(van -> van.longest = longest);
        return builder();
    }

    /** The least cost of serving exactly each set of customers, without penalties. */
    public long[] costsBySet() {
        return Arrays.stream(plans()).mapToLong(Best::cost).toArray();
    }

    /** Finds each van's best route for each set of customers, and then the best way to share the customers out. */
    private Best[] plans() {
        Best none = new Best(INFEASIBLE, List.of());
        Best[] plans = new Best[1 << day.size];
        Arrays.fill(plans, none);
        long nothing = day.objective.criterion().isBottleneck() ? -INFEASIBLE : 0;
        plans[0] = new Best(nothing, List.of());
        for (int vehicle = 0; vehicle < day.vans.size(); vehicle++) {
            Best[] routes = new Best[plans.length];
            Arrays.fill(routes, none);
            routes[0] = vehicle == 0 && !day.first.isEmpty() ? none : new Best(nothing, List.of(List.of()));
            extend(vehicle, List.of(), 0, routes);
            for (int set = plans.length - 1; set >= 0; set--) {
                Best best = none;
                for (int part = 0; part <= set; part++) {
                    best = (part & ~set) == 0 ? better(best, join(plans[set ^ part], routes[part])) : best;
                }
                plans[set] = best;
            }
        }
        return plans;
    }

    private Best solve() {
        Best[] plans = plans();
        Best best = new Best(INFEASIBLE, List.of());
        for (int set = 0; set < plans.length; set++) {
            long penalties = penalties(set);
            if (plans[set].cost < INFEASIBLE && penalties < INFEASIBLE) {
                best = better(best, new Best(plans[set].cost + penalties, plans[set].routes));
            }
        }
        return best;
    }

    private void extend(int vehicle, List<Integer> route, int set, Best[] routes) {
        for (int next = 0; next < day.size; next++) {
            int larger = set | 1 << next;
            if (larger == set) {
                continue;
            }
            List<List<Integer>> ways = new ArrayList<>(List.of(List.of(next)));
            for (int reload : route.isEmpty() ? List.<Integer>of() : day.vans.get(vehicle).reloads) {
                ways.add(List.of(reload, next));
            }
            for (List<Integer> way : ways) {
                List<Integer> longer = concat(route, way);
                long cost = new GoodsRoute(day, vehicle, longer).cost(routes[larger].cost);
                routes[larger] = better(routes[larger], new Best(cost, List.of(longer)));
                extend(vehicle, longer, larger, routes);
            }
        }
    }

    private Best join(Best plan, Best route) {
        long cost = day.objective.criterion().isBottleneck() ? Math.max(plan.cost, route.cost) : plan.cost + route.cost;
        return new Best(
                Math.max(plan.cost, route.cost) == INFEASIBLE ? INFEASIBLE : cost, concat(plan.routes, route.routes));
    }

    private static Best better(Best one, Best other) {
        return other.cost < one.cost ? other : one;
    }

    private static <T> List<T> concat(List<T> front, List<T> back) {
        List<T> both = new ArrayList<>(front);
        both.addAll(back);
        return both;
    }

    /** A shipment may be left out if either of its stops has a penalty. */
    private long penalties(int served) {
        long sum = 0;
        for (int stop = 0; stop < day.size; stop++) {
            int penalty = day.places.get(stop).penalty;
            boolean optional = penalty >= 0 || day.objective == Objective.PRIZE;
            for (Pair pair : day.pairs) {
                optional |= (pair.pickup() == stop || pair.delivery() == stop)
                        && day.places.get(pair.pickup() + pair.delivery() - stop).penalty >= 0;
            }
            if ((served >> stop & 1) == 0) {
                sum = optional && sum < INFEASIBLE ? sum + Math.max(0, penalty) : INFEASIBLE;
            }
        }
        return sum;
    }

    /** A builder that holds the problem, for a test to change. */
    public ProblemBuilder builder() {
        ProblemBuilder builder = Problem.builder()
                .objective(day.objective)
                .countReturn(day.countReturn)
                .maxLength(limit(day.maxLength))
                .depots(IntStream.range(day.size, day.places.size())
                        .mapToObj(RandomGoods::id)
                        .toList())
                .matrix(doubles(day.travel[0]))
                .distances(doubles(day.distances))
                .fleet(IntStream.range(0, day.vans.size())
                        .mapToObj(this::vehicle)
                        .toList());
        IntStream.range(0, day.places.size()).forEach(place -> builder.add(stop(place)));
        day.pairs.forEach(pair -> builder.shipment(id(pair.pickup()), id(pair.delivery()), load(pair.amount())));
        builder.profile("own", doubles(day.travel[1]));
        builder.matrices().paced("slow", MatrixDraft.STANDARD, 2).tolls(MatrixDraft.STANDARD, doubles(day.tolls));
        return day.budget > 0 ? builder.delayBudget(day.budget).delays(doubles(day.delays)) : builder;
    }

    private Stop stop(int number) {
        Place place = day.places.get(number);
        Stop stop = Stop.of(id(number)).windows(doubles(place.windows)).service(place.services[0]);
        if (number >= day.size) {
            return stop.handling(new Handling(0, place.site, Map.of(), Map.of()));
        }
        if (day.has(Feature.SETUPS)) {
            stop = stop.handling(new Handling(
                    place.setups[0], place.site, Map.of("1", (double) place.setups[1]), Map.of("1", (double)
                            place.services[1])));
        }
        stop = place.weight < 0 ? stop : stop.weight(place.weight);
        stop = place.late < 0 ? stop : stop.latePrice(place.late);
        stop = place.penalty < 0 ? stop : stop.penalty(place.penalty);
        return stop.demand(load(place.demand))
                .pickup(load(place.pickup))
                .prize(place.prize)
                .release(place.release)
                .skills(place.cold ? List.of("cold") : List.of())
                .vehicles(place.vehicle < 0 ? List.of() : List.of("v" + place.vehicle));
    }

    private Vehicle vehicle(int number) {
        Van van = day.vans.get(number);
        Vehicle vehicle = Vehicle.of("v" + number)
                .start(id(van.start))
                .shift(van.open, limit(van.close))
                .capacity(load(van.capacity))
                .maxDuration(limit(van.longest))
                .maxStops(van.maxStops)
                .maxDistance(limit(van.maxDistance))
                .maxTravel(limit(van.maxTravel))
                .skills(van.cold ? List.of("cold") : List.of())
                .fixedCost(van.fixed)
                .travelCost(van.rate)
                .distanceCost(van.perDistance)
                .durationCost(van.perDuration)
                .tollCost(van.perToll)
                .workCost(van.perWork)
                .profile(PROFILES.get(van.profile))
                .kind(Integer.toString(van.kind))
                .reloads(van.reloads.stream().map(RandomGoods::id).toList())
                .first(
                        number > 0
                                ? List.of()
                                : day.first.stream().map(RandomGoods::id).toList());
        for (Rest rest : van.rests) {
            vehicle = rest.compulsory()
                    ? vehicle.addCompulsoryBreak(doubles(rest.windows()), rest.length(), load(rest.maxLoad()))
                    : vehicle.addBreak(rest.windows()[0][0], rest.windows()[0][1], rest.length());
        }
        return van.end < 0 ? vehicle.returns(false) : vehicle.end(id(van.end));
    }

    private static String id(int place) {
        return "s" + place;
    }

    private static Load load(int[] amounts) {
        Load load = amounts.length == 1 ? Load.of(limit(amounts[0])) : Load.of("d0", limit(amounts[0]));
        for (int dimension = 1; dimension < amounts.length; dimension++) {
            load = load.and("d" + dimension, limit(amounts[dimension]));
        }
        return load;
    }

    private static double limit(int value) {
        return value == NONE ? Double.POSITIVE_INFINITY : value;
    }

    private static double[][] doubles(int[][] rows) {
        return Arrays.stream(rows)
                .map(row -> Arrays.stream(row).mapToDouble(RandomGoods::limit).toArray())
                .toArray(double[][]::new);
    }
}

package dev.hybrid.verify.pricing;

import dev.hybrid.RandomFleet;
import dev.hybrid.RandomGoods;
import dev.hybrid.RandomProblems;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.VehicleType;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Stop;
import dev.hybrid.verify.Scorer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** A seeded problem of any kind, with every route that the scorer accepts. */
final class SmallProblem {
    static final long NONE = ProblemData.UNLIMITED;

    private static final Map<Integer, SmallProblem> KNOWN = new ConcurrentHashMap<>();

    /** The customers are a mask over their numbers. */
    record Route(int type, int[] stops, int customers, long cost) {}

    final Problem problem;
    final ProblemData data;
    final List<Route> routes = new ArrayList<>();
    /** {@link #NONE} if there is no plan. */
    final long optimum;

    SmallProblem(Problem problem) {
        this.problem = problem;
        data = problem.data();
        IntStream.range(0, data.types().size()).forEach(type -> extend(type, new int[0], 0));
        optimum = optimum();
    }

    static SmallProblem of(int seed) {
        return KNOWN.computeIfAbsent(seed, key -> new SmallProblem(draw(seed)));
    }

    private static Problem draw(int seed) {
        Objective objective = Objective.values()[seed % Objective.values().length];
        int customers = 3 + seed % 5 / 2;
        Random random = new Random(new Random(seed).nextLong());
        return switch (seed % 11) {
            case 0 -> RandomProblems.any(seed, customers, objective);
            case 1 -> withHoursAtTheEndAlone(random, customers, objective);
            case 2, 3 -> new RandomFleet(seed, customers, objective).problem;
            case 4, 5, 6 -> new RandomGoods(seed, Math.min(4, customers), objective).problem;
            default -> new TinyFleets(random, Math.min(4, customers), objective).problem();
        };
    }

    /** Nobody waits for a customer, but a route may have to for its end, and its length is limited. */
    private static Problem withHoursAtTheEndAlone(Random random, int customers, Objective objective) {
        String end = "s" + (customers + 1);
        int opens = random.nextInt(4) == 0 ? 0 : random.nextInt(200);
        return RandomProblems.stops(random, customers + 2, stop -> {
                    Stop hours = stop.window(stop.id().equals(end) ? opens : 0, 200);
                    return hours.prize(random.nextInt(9));
                })
                .objective(objective)
                .vehicles(1 + random.nextInt(3))
                .maxLength(40 + random.nextInt(60))
                .countReturn(random.nextBoolean())
                .end(end)
                .build();
    }

    private void extend(int number, int[] route, int customers) {
        VehicleType type = data.types().get(number);
        for (int next = 1; next < data.end(); next++) {
            int more = customers | 1 << next;
            for (int reload = -1;
                    more != customers && reload < (route.length == 0 ? 0 : type.reloads().length);
                    reload++) {
                int[] longer = append(reload < 0 ? route : append(route, type.reloads()[reload]), next);
                Scorer.cost(data, type, longer).ifPresent(cost -> routes.add(new Route(number, longer, more, cost)));
                extend(number, longer, more);
            }
        }
    }

    private static int[] append(int[] route, int stop) {
        int[] longer = Arrays.copyOf(route, route.length + 1);
        longer[route.length] = stop;
        return longer;
    }

    private long optimum() {
        boolean worst = data.objective().isBottleneck();
        long[] plans = new long[1 << data.end()];
        Arrays.fill(plans, NONE);
        plans[0] = worst ? -NONE : 0;
        for (int vehicle = 0; vehicle < data.vehicles(); vehicle++) {
            long[] before = plans.clone();
            for (Route route : routes) {
                for (int set = 0; set < plans.length && route.type == data.typeNumber(vehicle); set += 2) {
                    if (before[set] < NONE && (set & route.customers) == 0) {
                        long cost = worst ? Math.max(before[set], route.cost) : before[set] + route.cost;
                        plans[set | route.customers] = Math.min(plans[set | route.customers], cost);
                    }
                }
            }
        }
        return IntStream.range(0, plans.length)
                .mapToLong(set -> withPenalties(plans[set], set))
                .min()
                .orElseThrow();
    }

    private long withPenalties(long cost, int served) {
        long sum = cost;
        for (int stop = 1; stop < data.end() && sum < NONE; stop++) {
            if ((served >> stop & 1) == 0) {
                sum = data.isOptional(stop) ? sum + data.tariff().penalty(stop) : NONE;
            }
        }
        return sum;
    }
}

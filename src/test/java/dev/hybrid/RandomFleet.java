package dev.hybrid;

import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.Vehicle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A seeded real fleet in whole numbers, with its rules written down apart from the product's. */
public final class RandomFleet {
    private static final int NONE = 1_000_000;

    /** No window opens and no break closes later, so a later departure gains nothing. */
    private static final int DAY = 110;

    private record Customer(
            int[][] windows, int service, int demand, int weight, int prize, boolean cold, int late, int penalty) {}

    /** The end is -1 if it does not return, and the break null or its open, close and length. */
    private record Van(
            int start,
            int end,
            int open,
            int close,
            int capacity,
            int longest,
            boolean cold,
            int fixed,
            int rate,
            int[] rest) {}

    public final Problem problem;

    private final Random random;
    private final Objective objective;
    private final int size;
    private final int[][] travel;
    private final int[][] delays;
    private final int budget;
    private final int maxLength;
    private final boolean countReturn;
    private final boolean priced;
    private final List<Customer> customers = new ArrayList<>();
    private final List<Van> vans = new ArrayList<>();

    public RandomFleet(long seed, int size) {
        this(seed, size, Objective.values()[(int) (seed % Objective.values().length)]);
    }

    /** Places from {@code size} on are the depots. */
    public RandomFleet(long seed, int size, Objective objective) {
        random = new Random(new Random(seed * 31 + size).nextLong());
        this.objective = objective;
        this.size = size;
        budget = random.nextInt(5) == 0 ? 1 + random.nextInt(12) : 0;
        maxLength = random.nextInt(6) == 0 ? 50 + random.nextInt(50) : NONE;
        countReturn = random.nextBoolean();
        priced = !objective.criterion().isBottleneck() && random.nextInt(4) > 0;
        int depots = 1 + random.nextInt(3);
        travel = matrix(size + depots, random.nextInt(3));
        delays = matrix(size + depots, 3);
        boolean timed = objective == Objective.SLACK || random.nextInt(5) > 0;
        IntStream.range(0, size).forEach(stop -> customers.add(customer(timed)));
        for (int left = 1 + random.nextInt(size > 7 ? 5 : 3) + size / 8; left > 0; left--) {
            vans.add(!vans.isEmpty() && random.nextInt(4) == 0 ? vans.get(0) : van(depots, timed));
        }
        problem = build(depots);
    }

    /** Metric, asymmetric, with many zeros, or small. */
    private int[][] matrix(int count, int kind) {
        int[][] at = Stream.generate(() -> random.ints(2, 0, 16).toArray())
                .limit(count)
                .toArray(int[][]::new);
        int[][] matrix = new int[count][count];
        for (int from = 0; from < count; from++) {
            for (int to = 0; to < count; to++) {
                int drawn = kind == 2 && random.nextInt(3) == 0 ? 0 : random.nextInt(kind == 3 ? 7 : 26);
                matrix[from][to] = from == to
                        ? 0
                        : kind == 0 ? Math.abs(at[from][0] - at[to][0]) + Math.abs(at[from][1] - at[to][1]) : drawn;
            }
        }
        return matrix;
    }

    private Customer customer(boolean timed) {
        int open = random.nextInt(3) == 0 ? 0 : random.nextInt(70);
        int[][] windows = {{open, open + 15 + random.nextInt(90)}};
        if (!timed) {
            windows = new int[][] {{0, NONE}};
        } else if (budget == 0 && objective != Objective.SLACK && random.nextInt(3) == 0) {
            int close = open + random.nextInt(12);
            int later = close + 2 + random.nextInt(25);
            windows = new int[][] {{open, close}, {later, later + random.nextInt(50)}};
        }
        return new Customer(
                windows,
                random.nextInt(2) * random.nextInt(8),
                random.nextInt(5),
                random.nextInt(4),
                random.nextInt(60),
                random.nextInt(5) == 0,
                priced && timed && random.nextInt(3) == 0 ? random.nextInt(5) : -1,
                priced && random.nextInt(3) == 0 ? random.nextInt(120) : -1);
    }

    private Van van(int depots, boolean timed) {
        int start = size + random.nextInt(depots);
        int open = timed ? random.nextInt(2) * random.nextInt(30) : 0;
        int from = open + random.nextInt(40);
        boolean rests = timed && budget == 0 && random.nextBoolean();
        return new Van(
                start,
                random.nextInt(5) == 0 ? -1 : random.nextBoolean() ? start : size + random.nextInt(depots),
                open,
                timed && random.nextInt(3) > 0 ? open + 70 + random.nextInt(120) : NONE,
                random.nextBoolean() ? 4 + random.nextInt(2 * size) : NONE,
                random.nextInt(3) == 0 ? 35 + random.nextInt(70) : NONE,
                vans.isEmpty() ? random.nextInt(8) > 0 : random.nextBoolean(),
                priced ? random.nextInt(2) * random.nextInt(50) : 0,
                priced ? random.nextInt(4) : objective == Objective.COST ? 1 : 0,
                rests ? new int[] {from, from + random.nextInt(25), random.nextInt(16)} : null);
    }

    private Problem build(int depots) {
        ProblemBuilder builder =
                Problem.builder().objective(objective).countReturn(countReturn).maxLength(limit(maxLength));
        for (Customer one : customers) {
            Stop stop = Stop.of("s" + builder.ids().size())
                    .windows(Arrays.stream(one.windows)
                            .map(pair -> new double[] {pair[0], limit(pair[1])})
                            .toArray(double[][]::new))
                    .service(one.service)
                    .demand(one.demand)
                    .weight(one.weight)
                    .prize(one.prize)
                    .skills(skills(one.cold));
            stop = one.late < 0 ? stop : stop.latePrice(one.late);
            builder.add(one.penalty < 0 ? stop : stop.penalty(one.penalty));
        }
        IntStream.range(size, size + depots).forEach(depot -> builder.add(Stop.of("s" + depot)));
        List<Vehicle> fleet = new ArrayList<>();
        for (Van van : vans) {
            Vehicle vehicle = Vehicle.of("v" + fleet.size())
                    .start("s" + van.start)
                    .shift(van.open, limit(van.close))
                    .capacity(limit(van.capacity))
                    .maxDuration(limit(van.longest))
                    .skills(skills(van.cold))
                    .fixedCost(van.fixed)
                    .travelCost(van.rate);
            vehicle = van.end < 0 ? vehicle.returns(false) : vehicle.end("s" + van.end);
            fleet.add(van.rest == null ? vehicle : vehicle.breakWithin(van.rest[0], van.rest[1], van.rest[2]));
        }
        builder.depots(IntStream.range(size, size + depots)
                .mapToObj(depot -> "s" + depot)
                .toList());
        return (budget > 0 ? builder.delayBudget(budget).delays(doubles(delays)) : builder)
                .matrix(doubles(travel))
                .fleet(fleet)
                .build();
    }

    private static List<String> skills(boolean cold) {
        return cold ? List.of("cold") : List.of();
    }

    private static double limit(int value) {
        return value == NONE ? Double.POSITIVE_INFINITY : value;
    }

    private static double[][] doubles(int[][] rows) {
        return Arrays.stream(rows)
                .map(row -> Arrays.stream(row).asDoubleStream().toArray())
                .toArray(double[][]::new);
    }

    /** The least cost over every departure and every leg for the break, or {@link Problem#UNLIMITED}. */
    public long cost(int vehicle, int[] route) {
        Van van = vans.get(vehicle);
        int[] path = IntStream.concat(
                        IntStream.concat(
                                IntStream.of(van.start), Arrays.stream(route).map(stop -> stop - 1)),
                        IntStream.of(van.end))
                .toArray();
        List<Customer> served =
                Arrays.stream(route).mapToObj(stop -> customers.get(stop - 1)).toList();
        long driving = travel(vehicle, route);
        if (served.stream().mapToInt(Customer::demand).sum() > van.capacity
                || driving + served.stream().mapToInt(Customer::service).sum() > maxLength
                || (!van.cold && served.stream().anyMatch(Customer::cold))) {
            return ProblemData.UNLIMITED;
        }
        long best = ProblemData.UNLIMITED;
        int legs = van.rest == null ? 0 : van.end < 0 ? route.length : route.length + 1;
        for (int departure = van.open; departure <= DAY; departure++) {
            for (int restLeg = 0; restLeg <= legs; restLeg++) {
                best = Math.min(best, drive(van, path, departure, restLeg));
            }
        }
        return best == ProblemData.UNLIMITED ? best : best + van.fixed + van.rate * driving;
    }

    public long travel(int vehicle, int[] route) {
        Van van = vans.get(vehicle);
        long sum = van.end < 0 ? 0 : travel[route[route.length - 1] - 1][van.end];
        for (int at = 0; at < route.length; at++) {
            sum += travel[at == 0 ? van.start : route[at - 1] - 1][route[at] - 1];
        }
        return sum;
    }

    /** time[d] is the latest that the vehicle sets out with d of the budget of delay spent. */
    private long drive(Van van, int[] path, int departure, int restLeg) {
        int origin = vans.stream().mapToInt(Van::open).min().orElseThrow();
        int[] time = new int[budget + 1];
        Arrays.fill(time, departure);
        long value = objective == Objective.SLACK ? -NONE : 0;
        for (int at = 1; at < path.length; at++) {
            boolean last = at == path.length - 1;
            Customer stop = last
                    ? new Customer(new int[][] {{0, van.close}}, 0, 0, countReturn ? 1 : 0, 0, false, -1, -1)
                    : customers.get(path[at]);
            if (at == restLeg && time[0] > van.rest[1]) {
                return ProblemData.UNLIMITED;
            }
            arrive(time, path[at - 1], path[at]);
            time[0] = at == restLeg ? Math.max(time[0], van.rest[0]) + van.rest[2] : time[0];
            int arrival = time[0];
            int[] window = stop.windows[arrival <= stop.windows[0][1] ? 0 : stop.windows.length - 1];
            if (time[budget] > window[1] && stop.late < 0) {
                return ProblemData.UNLIMITED;
            }
            int start = Math.max(arrival, window[0]);
            value += Math.max(0, stop.late) * Math.max(0L, start - window[1])
                    + switch (objective) {
                        case LATENCY -> (long) stop.weight * (start - origin);
                        case PRIZE -> -stop.prize;
                        case SLACK -> Math.max(0, arrival - window[1] - value);
                        case DURATION -> last ? arrival - departure : 0;
                        case MAKESPAN -> last ? arrival - origin : 0;
                        case COST -> 0;
                    };
            Arrays.setAll(time, spent -> Math.max(time[spent], window[0]) + stop.service);
        }
        boolean skipsBreak = van.rest != null
                && restLeg == 0
                && van.rest[1] < time[0]
                && departure < Math.max(van.rest[1], Math.max(van.rest[0], van.open) + van.rest[2]);
        return skipsBreak || time[0] - departure > van.longest ? ProblemData.UNLIMITED : value;
    }

    private void arrive(int[] time, int from, int to) {
        for (int spent = budget; spent >= 0 && to >= 0; spent--) {
            int latest = 0;
            for (int delay = 0; delay <= Math.min(spent, delays[from][to]); delay++) {
                latest = Math.max(latest, time[spent - delay] + travel[from][to] + delay);
            }
            time[spent] = latest;
        }
    }

    /** The least cost of a plan, or {@link Problem#UNLIMITED}, and the least travel of such a plan. */
    public long[] optimum() {
        long[] best = {ProblemData.UNLIMITED, 0};
        List<Map<List<Integer>, Long>> costs = vans.stream()
                .<Map<List<Integer>, Long>>map(van -> new HashMap<>())
                .toList();
        place(
                1,
                new int[vans.size()][0],
                0,
                routes -> {
                    long cost = objective.criterion().isBottleneck() ? Long.MIN_VALUE : 0;
                    long driving = 0;
                    for (int van = 0; van < routes.length; van++) {
                        int vehicle = van;
                        if (routes[van].length > 0) {
                            long own = costs.get(van)
                                    .computeIfAbsent(
                                            Arrays.stream(routes[van]).boxed().toList(),
                                            key -> cost(vehicle, routes[vehicle]));
                            if (own == ProblemData.UNLIMITED) {
                                return null;
                            }
                            cost = objective.criterion().isBottleneck() ? Math.max(cost, own) : cost + own;
                            driving += travel(van, routes[van]);
                        }
                    }
                    return new long[] {cost, driving};
                },
                best);
        return best;
    }

    private void place(int stop, int[][] routes, long penalties, Function<int[][], long[]> score, long[] best) {
        if (stop > size) {
            long[] found = score.apply(routes);
            if (found != null && Arrays.compare(new long[] {found[0] + penalties, found[1]}, best) < 0) {
                best[0] = found[0] + penalties;
                best[1] = found[1];
            }
            return;
        }
        int penalty = customers.get(stop - 1).penalty;
        if (penalty >= 0 || objective == Objective.PRIZE) {
            place(stop + 1, routes, penalties + Math.max(0, penalty), score, best);
        }
        for (int van = 0; van < routes.length; van++) {
            int[] route = routes[van];
            for (int at = 0; at <= route.length; at++) {
                routes[van] = Arrays.copyOf(route, route.length + 1);
                System.arraycopy(route, at, routes[van], at + 1, route.length - at);
                routes[van][at] = stop;
                place(stop + 1, routes, penalties, score, best);
            }
            routes[van] = route;
        }
    }
}

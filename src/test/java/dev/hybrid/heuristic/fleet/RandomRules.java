package dev.hybrid.heuristic.fleet;

import dev.hybrid.problem.Handling;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Load;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Seeded problems of any size with a random few of the rules on goods, loose enough that most have plans. */
final class RandomRules {
    private final SplittableRandom random;
    private final Objective objective;
    private final int size;
    private final boolean metric;
    private final boolean volumes;
    private final boolean timed;
    private final boolean setups;
    private final boolean priced;
    private final boolean reloads;
    private final int shipments;

    private RandomRules(long seed, int size, Objective objective) {
        random = new SplittableRandom(new SplittableRandom(seed).nextLong());
        this.objective = objective;
        this.size = size;
        metric = oneIn(2);
        volumes = oneIn(3);
        timed = objective == Objective.SLACK || !oneIn(4);
        setups = objective == Objective.COST && oneIn(2);
        priced = objective != Objective.MAKESPAN && objective != Objective.SLACK && oneIn(2);
        reloads = oneIn(3);
        shipments = oneIn(2) ? random.nextInt(size / 2 + 1) : 0;
    }

    /** A mix that the builder refuses is drawn again. */
    static Problem of(int seed, int size, Objective objective) {
        for (long draw = seed; ; draw += 1_000_003) {
            try {
                return new RandomRules(draw, size, objective).build();
            } catch (InputException refused) {
                if (draw > 20_000_000) {
                    throw refused;
                }
            }
        }
    }

    private Problem build() {
        ProblemBuilder builder = Problem.builder().objective(objective).add(Stop.of("depot"));
        boolean releases = timed && oneIn(3);
        boolean pickups = oneIn(3);
        boolean several = objective != Objective.SLACK && oneIn(3);
        for (int stop = 0; stop < size; stop++) {
            Stop customer = customer(stop, several);
            if (stop >= 2 * shipments) {
                customer = customer.demand(load(4)).release(releases && oneIn(2) ? random.nextInt(40) : 0);
                customer = pickups ? customer.pickup(load(4)) : customer;
            } else if (stop % 2 == 1) {
                builder.shipment("s" + (stop - 1), "s" + stop, load(4));
            }
            builder.add(customer);
        }
        if (reloads) {
            builder.add(Stop.of("hub").service(random.nextInt(4)).window(0, timed ? 150 : Double.POSITIVE_INFINITY));
        }
        List<Vehicle> fleet = new ArrayList<>();
        int breaks = timed && oneIn(3) ? 1 + random.nextInt(2) : 0;
        for (int count = 2 + size / 4; count > 0; count--) {
            fleet.add(vehicle(fleet.size(), breaks));
        }
        return builder.matrix(matrix())
                .distances(matrix())
                .profile("bike", matrix())
                .fleet(fleet)
                .build();
    }

    private Stop customer(int number, boolean several) {
        Stop stop = Stop.of("s" + number).service(random.nextInt(5)).prize(random.nextInt(40));
        int open = random.nextInt(50);
        if (timed) {
            stop = several && oneIn(2)
                    ? stop.windows(new double[][] {{open, open + 10}, {open + 30, open + 90}})
                    : stop.window(open, open + 30 + random.nextInt(90));
        }
        if (setups) {
            Map<String, Double> services = Map.of("junior", (double) random.nextInt(9));
            stop = stop.handling(new Handling(random.nextInt(6), random.nextInt(size), Map.of(), services));
        }
        return priced && oneIn(4) ? stop.penalty(random.nextInt(90)) : stop;
    }

    private Vehicle vehicle(int number, int breaks) {
        Load capacity = volumes ? Load.of("kg", 5 + random.nextInt(9)).and("m3", 8) : Load.of(5 + random.nextInt(9));
        Vehicle van = Vehicle.of("v" + number).capacity(capacity).returns(!oneIn(4));
        van = timed ? van.shift(random.nextInt(10), 130 + random.nextInt(90)) : van;
        van = reloads && number != 1 ? van.reloads(number == 0 ? List.of("depot", "hub") : List.of("depot")) : van;
        van = oneIn(4) ? van.profile("bike") : van;
        van = setups && oneIn(2) ? van.kind("junior") : van;
        van = oneIn(6) ? van.maxStops(2 + random.nextInt(4)) : van;
        van = oneIn(6) ? van.maxDistance(30 + random.nextInt(40)) : van;
        van = oneIn(8) ? van.maxTravel(30 + random.nextInt(40)) : van;
        van = oneIn(12) ? van.maxDuration(60 + random.nextInt(60)) : van;
        van = number == 0 && oneIn(5) ? van.first(List.of("s" + random.nextInt(size))) : van;
        if (priced) {
            van = van.fixedCost(random.nextInt(40)).distanceCost(random.nextInt(3));
            van = oneIn(8) ? van.durationCost(1) : setups ? van.workCost(random.nextInt(3)) : van;
        }
        boolean compulsory = objective == Objective.COST && oneIn(2);
        for (int index = 0; index < breaks; index++) {
            int open = 20 + 40 * index + random.nextInt(10);
            double[][] windows = {{open, open + 5}, {open + 12, open + 25}};
            van = compulsory
                    ? van.addCompulsoryBreak(windows, 5, oneIn(4) ? capacity(6) : null)
                    : van.addBreak(open, open + random.nextInt(20), 1 + random.nextInt(8));
        }
        return van;
    }

    private Load capacity(int most) {
        return volumes ? Load.of("kg", most).and("m3", most) : Load.of(most);
    }

    private Load load(int most) {
        return volumes
                ? Load.of("kg", random.nextInt(most)).and("m3", random.nextInt(most))
                : Load.of(random.nextInt(most));
    }

    private double[][] matrix() {
        int places = size + (reloads ? 2 : 1);
        int[] x = random.ints(places, 0, 12).toArray();
        int[] y = random.ints(places, 0, 12).toArray();
        double[][] matrix = new double[places][places];
        for (int from = 0; from < places; from++) {
            for (int to = 0; to < places; to++) {
                int straight = Math.abs(x[from] - x[to]) + Math.abs(y[from] - y[to]);
                matrix[from][to] = metric || from == to ? straight : random.nextInt(20);
            }
        }
        return matrix;
    }

    private boolean oneIn(int odds) {
        return random.nextInt(odds) == 0;
    }
}

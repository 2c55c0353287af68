package dev.hybrid.verify.pricing;

import dev.hybrid.problem.Load;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.Vehicle;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded fleets in such small numbers that many a route meets a limit exactly, or takes no time at all. */
final class TinyFleets {
    private final Random random;
    private final Objective objective;
    private final int places;
    private final boolean timed;
    /** Whether a customer can make a vehicle wait. */
    private final boolean waiting;

    private final boolean delayed;

    TinyFleets(Random random, int customers, Objective objective) {
        this.random = random;
        this.objective = objective;
        places = customers + 1;
        timed = objective == Objective.SLACK || !oneIn(5);
        waiting = timed && oneIn(2);
        delayed = timed && oneIn(6);
    }

    Problem problem() {
        ProblemBuilder builder = Problem.builder().objective(objective).countReturn(oneIn(2));
        builder.add(Stop.of("s0")).matrix(matrix()).distances(matrix());
        IntStream.range(1, places).forEach(stop -> builder.add(customer(stop)));
        builder.fleet(oneIn(3) ? List.of(van("a"), van("b")) : List.of(van("a")));
        return (delayed ? builder.delayBudget(1 + upTo(4)).delays(matrix()) : builder).build();
    }

    private double[][] matrix() {
        int most = 1 + upTo(3);
        return Stream.generate(
                        () -> random.ints(places, 0, most + 1).asDoubleStream().toArray())
                .limit(places)
                .toArray(double[][]::new);
    }

    private Stop customer(int number) {
        Stop stop = Stop.of("s" + number)
                .service(upTo(1) * upTo(2))
                .weight(upTo(2))
                .prize(upTo(5))
                .demand(Load.of("a", upTo(2)).and("b", upTo(2)))
                .pickup(Load.of("a", upTo(1) * upTo(3)).and("b", 0));
        int open = waiting ? upTo(1) * upTo(9) : 0;
        int close = open + upTo(12);
        if (timed && !delayed && objective != Objective.SLACK && oneIn(6)) {
            stop = stop.windows(new double[][] {{open, open + 1}, {close + 3, close + 9}});
        } else if (timed) {
            stop = stop.window(open, close + 2);
        }
        stop = waiting && oneIn(4) ? stop.release(upTo(8)) : stop;
        stop = isPriced() && oneIn(4) ? stop.latePrice(upTo(3)) : stop;
        return isPriced() && oneIn(2) ? stop.penalty(upTo(20)) : stop;
    }

    private Vehicle van(String id) {
        int open = timed ? upTo(1) * upTo(3) : 0;
        Vehicle van = Vehicle.of(id)
                .returns(!oneIn(4))
                .capacity(Load.of("a", 2 + upTo(4)).and("b", 2 + upTo(4)));
        van = timed ? van.shift(open, open + 10 + upTo(20)) : van;
        van = timed && oneIn(2) ? van.maxDuration(1 + upTo(12)) : van;
        van = oneIn(3) ? van.maxDistance(2 + upTo(6)) : van;
        van = oneIn(3) ? van.maxTravel(2 + upTo(6)) : van;
        van = oneIn(5) ? van.reloads(List.of("s0")) : van;
        van = isPriced() && oneIn(2) ? van.durationCost(1 + upTo(2)) : van;
        for (int left = timed && !delayed ? upTo(3) : 0, from = open; left > 0; left--) {
            from += upTo(3);
            van = oneIn(5)
                    ? van.addCompulsoryBreak(new double[][] {{from, from + upTo(6)}}, upTo(3), null)
                    : van.addBreak(from, from + upTo(4), upTo(7));
        }
        return van;
    }

    private boolean isPriced() {
        return !objective.criterion().isBottleneck();
    }

    private int upTo(int most) {
        return random.nextInt(most + 1);
    }

    private boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }
}

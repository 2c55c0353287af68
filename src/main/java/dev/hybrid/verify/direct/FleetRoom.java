package dev.hybrid.verify.direct;

import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Request;
import dev.hybrid.model.VehicleType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.ToLongFunction;

/** What must be left out since the whole fleet, taken as one knapsack, has no room for it. */
public final class FleetRoom {
    private static final long UNLIMITED = ProblemData.UNLIMITED;

    /** What each stop uses at least, and what all vehicles have together. */
    private record Knapsack(IntToLongFunction use, BigInteger room) {
        BigInteger size(Request request) {
            return BigInteger.valueOf(request.stops().mapToLong(use).sum());
        }
    }

    private final ProblemData problem;
    private final List<Knapsack> knapsacks = new ArrayList<>();

    public FleetRoom(ProblemData problem) {
        this.problem = problem;
        add(stop -> 1, type -> type.limits().stops());
        for (int next = 0; next < problem.dimensions(); next++) {
            int dimension = next;
            ToLongFunction<VehicleType> room =
                    type -> type.reloads().length > 0 ? UNLIMITED : type.capacity()[dimension];
            add(stop -> problem.delivery(stop, dimension), room);
            add(stop -> problem.pickup(stop, dimension), room);
        }
        long[] work = new long[problem.end()];
        for (int stop = 1; stop < work.length; stop++) {
            work[stop] = UNLIMITED;
            for (VehicleType type : problem.types()) {
                work[stop] = Math.min(work[stop], type.times().services()[stop]);
            }
        }
        add(stop -> work[stop], FleetRoom::hours);
    }

    private static long hours(VehicleType type) {
        long close = type.shift().close();
        long shift =
                close >= UNLIMITED ? close : Math.max(0, close - type.shift().open());
        return Math.min(shift, Math.min(type.limits().duration(), type.limits().length()));
    }

    private void add(IntToLongFunction use, ToLongFunction<VehicleType> room) {
        if (problem.types().stream().allMatch(type -> room.applyAsLong(type) < UNLIMITED)) {
            knapsacks.add(new Knapsack(
                    use,
                    problem.types().stream()
                            .map(type -> BigInteger.valueOf(room.applyAsLong(type))
                                    .multiply(BigInteger.valueOf(type.count())))
                            .reduce(BigInteger.ZERO, BigInteger::add)));
        }
    }

    /** No plan leaves out optional requests of less worth. */
    public BigInteger leastLoss(Function<Request, BigInteger> worth) {
        return knapsacks.stream().map(knapsack -> leastLoss(knapsack, worth)).reduce(BigInteger.ZERO, BigInteger::max);
    }

    /** Dantzig's bound: packs the most worth for its size first, and a part of the first request that does not fit. */
    private BigInteger leastLoss(Knapsack knapsack, Function<Request, BigInteger> worth) {
        BigInteger room = problem.requests().stream()
                .filter(request -> !request.optional())
                .map(knapsack::size)
                .reduce(knapsack.room, BigInteger::subtract)
                .max(BigInteger.ZERO);
        Comparator<Request> richestFirst = (one, other) -> worth.apply(other)
                .multiply(knapsack.size(one))
                .compareTo(worth.apply(one).multiply(knapsack.size(other)));
        BigInteger loss = BigInteger.ZERO;
        for (Request request : problem.requests().stream()
                .filter(one -> one.optional() && knapsack.size(one).signum() > 0)
                .sorted(richestFirst)
                .toList()) {
            BigInteger size = knapsack.size(request);
            BigInteger packed = room.min(size);
            BigInteger whole = worth.apply(request);
            loss = loss.add(whole.subtract(whole.multiply(packed).divide(size)));
            room = room.subtract(packed);
        }
        return loss;
    }
}

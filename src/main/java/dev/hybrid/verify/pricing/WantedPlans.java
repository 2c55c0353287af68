package dev.hybrid.verify.pricing;

import dev.hybrid.model.Criterion;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Request;
import dev.hybrid.model.Tariff;
import dev.hybrid.model.VehicleType;
import dev.hybrid.verify.core.InvalidCertificate;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The plans that would refute a claim, and what their costs can be. */
final class WantedPlans {
    final ProblemData problem;
    final long claim;
    final long scale;
    /** A wanted plan costs less than this. Under makespan and slack each route costs 1, and nothing else counts. */
    final long cutoff;
    /** Under slack, each arrival comes this long before its closing time. */
    final long margin;

    final boolean countsRoutes;
    private final long ceiling;
    private final long step;
    private final BitSet required = new BitSet();

    WantedPlans(ProblemData problem, long scale, long claim) throws InvalidCertificate {
        InvalidCertificate.require(scale >= 1, "its scale is not positive");
        this.problem = problem;
        this.scale = scale;
        this.claim = Math.max(-ProblemData.UNLIMITED, Math.min(ProblemData.UNLIMITED, claim));
        Tariff tariff = problem.tariff();
        countsRoutes = problem.objective().isBottleneck();
        margin = problem.objective() == Criterion.SLACK ? Math.max(0, 1 - this.claim) : 0;
        ceiling = countsRoutes
                ? problem.types().stream().mapToLong(VehicleType::count).sum()
                : tariff.ceiling();
        cutoff = countsRoutes ? ceiling + 1 : Math.min(this.claim, ceiling + 1);
        long prizes = LongStream.of(tariff.prizes()).sum();
        for (int stop = 1; stop < problem.end(); stop++) {
            Request request = problem.request(stop);
            long penalty =
                    tariff.penalty(request.first()) + (request.isShipment() ? tariff.penalty(request.second()) : 0);
            required.set(stop, !request.optional() || penalty - prizes >= cutoff);
        }
        Stream<long[]> ofVehicles = problem.types().stream()
                .map(VehicleType::costs)
                .map(of -> new long[] {of.fixed(), of.travel(), of.distance(), of.toll(), of.work(), of.duration()});
        step = countsRoutes
                ? 1
                : Stream.concat(
                                Stream.of(tariff.prizes(), tariff.penalties(), tariff.weights(), tariff.latePrices()),
                                ofVehicles)
                        .flatMapToLong(LongStream::of)
                        .filter(price -> price > 0)
                        .mapToObj(BigInteger::valueOf)
                        .reduce(BigInteger::gcd)
                        .orElse(BigInteger.ONE)
                        .longValue();
    }

    /** Whether every wanted plan serves the customer. */
    boolean requires(int customer) {
        return required.get(customer);
    }

    /** The latest end of a route of this type. */
    long endBy(VehicleType type) {
        long close = type.shift().close() - margin;
        return problem.objective() == Criterion.MAKESPAN ? Math.min(close, claim - 1) : close;
    }

    /** The cost of each tick until service starts at the stop, or for {@link ProblemData#end} until the route ends. */
    long weight(int stop) {
        return stop > 0 && stop <= problem.end() ? problem.tariff().weight(stop) : 0;
    }

    /** Whether the stop's last closing time may be passed, at its late price. */
    boolean isSoft(int stop) {
        return problem.isCustomer(stop) && problem.tariff().latePrice(stop) != Tariff.HARD;
    }

    long latePrice(int stop) {
        return isSoft(stop) ? problem.tariff().latePrice(stop) : 0;
    }

    long prize(int stop) {
        return problem.isCustomer(stop) ? problem.tariff().prize(stop) : 0;
    }

    /** What leaving the customer out costs, scaled. */
    long scaledPenalty(int customer) {
        return scaled(problem.tariff().penalty(customer));
    }

    long scaled(long cost) {
        return Math.multiplyExact(scale, cost);
    }

    /** The least cost of a plan whose scaled cost is at least this. Each plan's is a multiple of the step. */
    long bound(long value) {
        return Math.multiplyExact(step, -Math.floorDiv(Math.negateExact(value), scaled(step)));
    }

    /** Each plan that costs less than this has a scaled cost below the result. */
    long limit(long cost) {
        return Math.addExact(scaled(Math.floorDiv(cost - 1, step) * step), 1);
    }

    /** The bound on the objective that follows if no wanted plan costs less than this. */
    long conclude(long bound) {
        // Only wanted plans have been looked at.
        long proven = Math.min(bound, cutoff);
        if (countsRoutes) {
            return proven > ceiling ? claim : -ProblemData.UNLIMITED;
        }
        return proven > ceiling ? ProblemData.UNLIMITED : proven;
    }

    /** Distinct customers, as a set. */
    BitSet customers(int[] stops) throws InvalidCertificate {
        BitSet set = new BitSet();
        for (int stop : stops) {
            InvalidCertificate.require(
                    problem.isCustomer(stop) && !set.get(stop), "a set has a stop twice, or one that is no customer");
            set.set(stop);
        }
        return set;
    }
}

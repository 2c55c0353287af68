package dev.hybrid.verify.released.routes;

import static dev.hybrid.verify.core.InvalidCertificate.require;

import dev.hybrid.model.Criterion;
import dev.hybrid.model.ProblemData;
import dev.hybrid.verify.core.InvalidCertificate;
import java.math.BigInteger;
import java.util.stream.IntStream;

/**
 * A cost for each route that is no higher than its true cost, for the objectives that add up over routes. It leaves out
 * delays, and the waiting within a duration.
 */
public record RelaxedCosts(ProblemData problem) {

    /** What driving this leg and serving its head cost, apart from latency. */
    long ofLeg(int from, int to) {
        return switch (problem.objective()) {
            case COST -> problem.travel(from, to);
            case DURATION -> problem.leg(from, to);
            default -> -problem.prize(to);
        };
    }

    /** What each tick costs until service starts at the stop. */
    long rate(int stop) {
        return problem.objective() == Criterion.LATENCY ? problem.weight(stop) : 0;
    }

    long vehicles() {
        return Math.min(problem.vehicles(), problem.customers());
    }

    /** No plan costs more. */
    long ceiling() {
        long rates = IntStream.range(1, problem.end()).mapToLong(this::rate).sum() + vehicles() * rate(problem.end());
        return switch (problem.objective()) {
            case PRIZE -> 0;
            case LATENCY -> Math.multiplyExact(rates, problem.horizon());
            default -> Math.multiplyExact(vehicles(), problem.horizon());
        };
    }

    /** Every plan's cost is a multiple of this. */
    long step() {
        BigInteger divisor = BigInteger.ZERO;
        for (int customer = 1; customer < problem.end(); customer++) {
            divisor = divisor.gcd(BigInteger.valueOf(problem.prize(customer)));
        }
        return Math.max(1, divisor.longValue());
    }

    /** The sum of the multipliers. That of a customer who may be left out must not be positive. */
    long paid(long[] multipliers) throws InvalidCertificate {
        require(multipliers.length == problem.end(), "it does not have one multiplier for each stop");
        long paid = 0;
        for (int customer = 1; customer < problem.end(); customer++) {
            require(
                    multipliers[customer] <= 0 || !problem.isOptional(customer),
                    "the multiplier of an optional stop is positive");
            paid = Math.addExact(paid, multipliers[customer]);
        }
        return paid;
    }
}

package dev.hybrid.verify;

import static dev.hybrid.verify.core.InvalidCertificate.require;

import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Request;
import dev.hybrid.problem.PenaltyProblem;
import dev.hybrid.problem.PenaltyProblem.Charge;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Ranking;
import dev.hybrid.result.Certificate.Aim;
import dev.hybrid.result.Certificate.Terms;
import dev.hybrid.verify.core.InvalidCertificate;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * The problem that one part of a {@code serving} certificate is about, and what a bound on it says.
 *
 * <p>Each optional request has the penalty t times its worth, rounded down, where t is the terms' total over the sum of
 * those worths. So if no plan is below B, each plan that serves the required requests has cost + t * loss >= B.
 */
public final class PenaltyScale {
    private final Ranking ranking;
    private final Terms terms;
    private final PenaltyProblem derived;
    private final BigInteger total;
    private final BigInteger allWorth;

    public PenaltyScale(Ranking ranking, Terms terms) {
        this.ranking = ranking;
        this.terms = terms;
        Charge charge = terms.aim() == Aim.COST ? Charge.OBJECTIVE : Charge.NOTHING;
        derived = new PenaltyProblem(ranking.problem(), charge, terms.required());
        total = BigInteger.valueOf(terms.total());
        allWorth = ranking.problem().data().requests().stream()
                .filter(derived::isOptional)
                .map(this::worth)
                .reduce(BigInteger.ZERO, BigInteger::add)
                .max(BigInteger.ONE);
        derived.penalise(request -> price(worth(request)).longValueExact());
    }

    static void requireValid(Ranking ranking, Terms terms) throws InvalidCertificate {
        ProblemData data = ranking.problem().data();
        require(terms.total() >= 0 && terms.total() <= PenaltyProblem.ROOM, "its penalties are out of range");
        require(
                terms.aim() != Aim.COST || terms.total() == 0 || PenaltyProblem.takesPenalties(data),
                "it adds penalties to an objective that takes none");
        require(terms.aim() != Aim.STOPS || terms.required().length == 0, "it requires stops where it counts them");
        for (int stop : terms.required()) {
            require(
                    data.isCustomer(stop) && data.request(stop).first() == stop,
                    "it requires a stop that begins no request");
        }
    }

    public Terms terms() {
        return terms;
    }

    public Problem problem() {
        return derived.build();
    }

    private BigInteger worth(Request request) {
        return terms.aim() == Aim.STOPS ? BigInteger.valueOf(ranking.freeStops(request)) : ranking.worth(request);
    }

    /** No requests of this worth together have more penalty. */
    public BigInteger price(BigInteger worth) {
        return worth.multiply(total).divide(allWorth);
    }

    /** A plan that leaves out one of the required requests has at least this loss. */
    BigInteger lossBeyond() {
        ProblemData data = ranking.problem().data();
        return Arrays.stream(terms.required())
                .mapToObj(stop -> worth(data.request(stop)))
                .reduce(BigInteger::min)
                .orElse(allWorth.add(BigInteger.ONE));
    }

    /** The least loss of any plan, given this bound on the problem. No cost but the penalties is over the ceiling. */
    BigInteger leastLoss(long bound) {
        if (bound >= ProblemData.UNLIMITED) {
            return lossBeyond();
        }
        if (terms.total() == 0 || bound <= derived.ceiling()) {
            return BigInteger.ZERO;
        }
        BigInteger scaled = BigInteger.valueOf(bound - derived.ceiling()).multiply(allWorth);
        return scaled.add(total).subtract(BigInteger.ONE).divide(total).min(lossBeyond());
    }
}

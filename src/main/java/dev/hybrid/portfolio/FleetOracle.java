package dev.hybrid.portfolio;

import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.VehicleType;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.RelaxedRoute;
import dev.hybrid.verify.Checkers;
import dev.hybrid.verify.Scorer;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import dev.hybrid.verify.released.fleet.FleetCheck;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;

/**
 * The verifier's work on real fleets, done on an engine's lane. The engine finds the multipliers, and every bound that
 * is posted comes from the verifier's own labelling, so the exact rules of a route are written down only once.
 */
public final class FleetOracle {
    /** The verifier could not answer, and why is in the lane's note. */
    public static final class Unanswered extends Exception {
        private static final long serialVersionUID = 1;
    }

    private interface Question<T> {
        T ask(ReplayLimits limits) throws InvalidCertificate, UnfinishedReplay;
    }

    private final Lane lane;
    private final Board board;
    private final Problem problem;

    public FleetOracle(Lane lane) {
        this.lane = lane;
        board = lane.board();
        problem = board.problem();
    }

    /** The cost of one route; empty if it is not feasible. */
    public OptionalLong cost(VehicleType type, int[] route) {
        return Scorer.cost(problem, type, route);
    }

    /** Relaxed routes of this type under the multipliers of the certificate's first node, the cheapest among them. */
    public List<RelaxedRoute> price(Certificate.MixedFleet certificate, long claim, int type, BooleanSupplier proceed)
            throws Unanswered {
        return answer(proceed, limits -> new FleetCheck(problem.data(), certificate, claim, limits).cheapest(type));
    }

    /** Replays the certificate, and posts the bound and any plan below the claim. Says whether the claim holds. */
    public boolean close(Certificate.MixedFleet certificate, long claim, BooleanSupplier proceed) throws Unanswered {
        FleetCheck check = answer(proceed, limits -> {
            Checkers.requireKnown(problem.data(), certificate);
            return new FleetCheck(problem.data(), certificate, claim, limits);
        });
        long bound = answer(proceed, limits -> check.bound());
        Plan plan = check.plan();
        if (plan != null) {
            lane.offer(plan);
        }
        if (bound > -Problem.UNLIMITED) {
            synchronized (board) {
                lane.bound(bound, certificate);
                board.certify(lane.account, certificate);
            }
        }
        return bound >= claim;
    }

    private <T> T answer(BooleanSupplier proceed, Question<T> question) throws Unanswered {
        try {
            return question.ask(new ReplayLimits(proceed));
        } catch (InvalidCertificate | UnfinishedReplay | ArithmeticException e) {
            if (lane.proceed() && proceed.getAsBoolean()) {
                lane.note("its proof stopped, since "
                        + (e instanceof ArithmeticException ? "its numbers would overflow" : e.getMessage()));
            }
            throw new Unanswered();
        }
    }
}

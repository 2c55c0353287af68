package dev.hybrid.verify;

import static dev.hybrid.verify.core.InvalidCertificate.require;

import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Request;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Ranking;
import dev.hybrid.result.Certificate;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import dev.hybrid.verify.direct.FleetReach;
import java.util.BitSet;
import java.util.function.BooleanSupplier;

/** Checks {@code serving}: replays each of its parts on the problem that it is about. See docs/serving.md. */
public final class ServingCheck {
    private ServingCheck() {}

    /** The first stop of each optional request that no vehicle can serve, whatever else it does. */
    public static BitSet impossible(ProblemData problem, BooleanSupplier proceed) throws UnfinishedReplay {
        ReplayLimits limits = new ReplayLimits(proceed);
        FleetReach reach = new FleetReach(problem, limits);
        BitSet impossible = new BitSet();
        for (Request request : problem.requests()) {
            limits.check();
            impossible.set(request.first(), request.optional() && reach.obstacle(request) != null);
        }
        return impossible;
    }

    public static ServingBounds replay(Problem problem, Certificate.Serving certificate, BooleanSupplier proceed)
            throws InvalidCertificate, UnfinishedReplay {
        BitSet known = certificate.impossible().length == 0 ? new BitSet() : impossible(problem.data(), proceed);
        BitSet listed = new BitSet();
        for (int stop : certificate.impossible()) {
            require(stop > 0 && known.get(stop), "it calls a stop impossible that a vehicle may be able to serve");
            listed.set(stop);
        }
        Ranking ranking = new Ranking(problem, listed);
        ServingBounds bounds = new ServingBounds(ranking);
        for (Certificate.Part part : certificate.parts()) {
            PenaltyScale.requireValid(ranking, part.terms());
            PenaltyScale scale = new PenaltyScale(ranking, part.terms());
            require(
                    Replay.bound(scale.problem().data(), part.certificate(), part.bound(), proceed) >= part.bound(),
                    "a part does not prove its bound");
            bounds.add(scale, part.bound());
        }
        return bounds;
    }
}

package dev.hybrid.verify.trees;

import static dev.hybrid.verify.core.InvalidCertificate.require;

import dev.hybrid.model.ProblemData;
import dev.hybrid.result.Certificate;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.Iterator;

/** Replays a certificate of the kind {@code trees}, as docs/certificates.md defines it. */
public final class TreeCheck {
    private static final int MAX_DEPTH = 500;

    private final ProblemData problem;
    private final Certificate.Trees certificate;
    private final long claim;
    private final ReplayLimits limits;

    public TreeCheck(ProblemData problem, Certificate.Trees certificate, long claim, ReplayLimits limits) {
        this.problem = problem;
        this.certificate = certificate;
        this.claim = claim;
        this.limits = limits;
    }

    public long bound() throws InvalidCertificate, UnfinishedReplay {
        require(certificate.scale() > 0, "its scale is not positive");
        Iterator<Certificate.Case> cases = certificate.cases().iterator();
        CapacityPrices capacity = new CapacityPrices(problem, certificate);
        long bound = bound(cases, capacity, new EdgeDecisions(problem.end()), 0);
        require(!cases.hasNext(), "it has cases after the last leaf");
        return bound;
    }

    /** The bound of the next case, and of those below it. */
    private long bound(Iterator<Certificate.Case> cases, CapacityPrices capacity, EdgeDecisions edges, int depth)
            throws InvalidCertificate, UnfinishedReplay {
        require(cases.hasNext(), "its cases are cut short");
        require(depth <= MAX_DEPTH, "its cases are too deep");
        Certificate.Case node = cases.next();
        int end = problem.end();
        require(
                node.leave().length == end && (node.enter().length == end || node.enter().length == 0),
                "its multipliers do not match the stops");
        PricedForest forest = new PricedForest(problem, certificate.scale(), capacity, node, edges, limits);
        long own = Math.min(claim, forest.bound());
        int first = node.first();
        int second = node.second();
        if (first == 0 && second == 0) {
            return own;
        }
        require(problem.vehicles() == 1, "it branches for a fleet");
        require(first > 0 && second > 0 && first < end && second < end && first != second, "it branches on no edge");
        limits.reserve((depth + 2.0) * end * end / 2);
        if (own < claim) {
            forest.deleteEdgesThatReach(claim);
        }
        long with = bound(cases, capacity, edges.with(first, second), depth + 1);
        edges.delete(first, second);
        return Math.max(own, Math.min(with, bound(cases, capacity, edges, depth + 1)));
    }
}

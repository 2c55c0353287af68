package dev.hybrid.verify.paths;

import static dev.hybrid.verify.core.InvalidCertificate.require;
import static dev.hybrid.verify.core.InvalidCertificate.requireLatencyOfOneVehicle;

import dev.hybrid.model.ProblemData;
import dev.hybrid.result.Certificate;
import dev.hybrid.verify.core.GraphCheck;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.LabelLayer;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.ServedSet;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.BitSet;
import java.util.List;

/**
 * Replays the path bound on one vehicle's latency. A route is <em>wanted</em> if it costs less than the claim. Every
 * step keeps all wanted routes, so if none is left the claim holds.
 */
public final class PathCheck {
    private static final int BYTES_PER_STATE = 250;

    /** A set of arcs of the layered graph. */
    public interface ArcTest {
        boolean has(int level, int from, int to);
    }

    final LevelExpandedGraph graph;

    private final ProblemData problem;
    private final Certificate.Paths certificate;
    private final long claim;
    private final long scale;
    private final ReplayLimits limits;

    /** The scaled cost of a wanted route is below this. */
    private final long limit;

    /** Its scaled cost plus the multipliers of those not served; where it stands; and the weight that truly waits. */
    private record Prefix(long cost, int place, long weight) {}

    public PathCheck(ProblemData problem, Certificate.Paths certificate, long claim, ReplayLimits limits)
            throws InvalidCertificate, UnfinishedReplay {
        requireLatencyOfOneVehicle(problem);
        this.problem = problem;
        this.certificate = certificate;
        this.limits = limits;
        this.claim = Math.max(0, claim);
        scale = certificate.scale();
        graph = new LevelExpandedGraph(problem, certificate.steps(), scale, limits);
        require(this.claim <= GraphCheck.RANGE / scale, "its scale would overflow");
        limit = (this.claim - 1) * scale + 1;
    }

    /** Returns a value that no route is below, at most the claim. */
    public long bound() throws InvalidCertificate, UnfinishedReplay {
        if (certificate.rounds().size() == 1 && !certificate.closing()) {
            long value = new SingleRoundCheck(
                            graph, problem.end(), certificate.rounds().get(0), limits)
                    .value();
            return Math.min(claim, Math.max(0, -Math.floorDiv(-value, scale)));
        }
        return replay(new GraphCheck(graph, problem.end(), limits));
    }

    private long replay(GraphCheck rounds) throws InvalidCertificate, UnfinishedReplay {
        return replay(rounds, certificate.rounds(), certificate.closing());
    }

    /** Returns a value, at most the claim, that no route on the arcs is below. It deletes those of no wanted route. */
    long replay(GraphCheck rounds, List<Certificate.Round> all, boolean closing)
            throws InvalidCertificate, UnfinishedReplay {
        long bound = 0;
        for (Certificate.Round round : all) {
            bound = Math.max(bound, -Math.floorDiv(-rounds.label(round), scale));
            if (bound >= claim) {
                return claim;
            }
            rounds.deleteArcs(limit);
        }
        return closing && !all.isEmpty() ? close(rounds) : bound;
    }

    /** Whether every arc that a wanted route may use passes the test. */
    public boolean leavesOnly(ArcTest kept) throws InvalidCertificate, UnfinishedReplay {
        GraphCheck rounds = new GraphCheck(graph, problem.end(), limits);
        if (replay(rounds) >= claim) {
            return true;
        }
        for (int place = 0; place < graph.places(); place++) {
            BitSet heads = rounds.heads(place);
            for (int to = heads.nextSetBit(0); to >= 0; to = heads.nextSetBit(to + 1)) {
                if (!kept.has(graph.level(place), graph.stop(place), to)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Goes through the starts of all wanted routes at their true cost, and returns the least latency or the claim. */
    private long close(GraphCheck rounds) throws UnfinishedReplay {
        long weight = 0;
        for (int stop = 1; stop <= problem.end(); stop++) {
            weight += problem.weight(stop);
        }
        LabelLayer<Prefix> layer = new LabelLayer<>((one, other) -> one.cost() <= other.cost());
        layer.add(ServedSet.NOBODY, new Prefix(rounds.paid(), 0, weight));
        for (int served = 1; served < problem.end(); served++) {
            layer = layer.next((set, prefix, longer) -> extend(rounds, set, prefix, longer), limits, BYTES_PER_STATE);
        }
        long least = claim;
        for (Prefix route : layer.labels()) {
            least = Math.min(least, (route.cost() + graph.exit(route.place())) / scale);
        }
        return least;
    }

    private void extend(GraphCheck rounds, ServedSet served, Prefix prefix, LabelLayer<Prefix> longer) {
        BitSet heads = rounds.heads(prefix.place());
        for (int to = heads.nextSetBit(0); to >= 0; to = heads.nextSetBit(to + 1)) {
            long cost =
                    prefix.cost() + prefix.weight() * scale * problem.leg(served.last(), to) - rounds.multiplier(to);
            int place = graph.next(prefix.place(), to);
            if (!served.set().get(to) && rounds.canEndBelow(place, served.set()::get, limit - cost)) {
                Prefix extended = new Prefix(cost, place, prefix.weight() - problem.weight(to));
                longer.add(served.then(to), extended);
            }
        }
    }
}

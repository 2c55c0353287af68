package dev.hybrid.verify;

import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Replays the path bound on one vehicle's latency. A route is <em>wanted</em> if it costs less than the claim. Every
 * step keeps all wanted routes, so if none is left the claim holds.
 */
final class PathCheck {
    private static final int BYTES_PER_STATE = 200;

    private final Problem problem;
    private final Certificate.Paths certificate;
    private final long claim;
    private final long scale;
    private final Effort effort;
    private final LevelPlaces graph;
    private final GraphCheck rounds;

    /** The scaled cost of a wanted route is below this. */
    private final long limit;

    /** Its scaled cost plus the multipliers of those not served; where it stands; and the weight that truly waits. */
    private record Prefix(long cost, int place, long weight) {}

    PathCheck(Problem problem, Certificate.Paths certificate, long claim, Effort effort)
            throws Replay.Invalid, Replay.Unfinished {
        Replay.requireLatencyOfOneVehicle(problem);
        this.problem = problem;
        this.certificate = certificate;
        this.effort = effort;
        this.claim = Math.max(0, claim);
        scale = certificate.scale();
        graph = new LevelPlaces(problem, certificate.steps(), scale, effort);
        Replay.require(this.claim <= GraphCheck.RANGE / scale, "its scale would overflow");
        limit = (this.claim - 1) * scale + 1;
        rounds = new GraphCheck(graph, problem.end(), effort);
    }

    /** Returns a value that no route is below, at most the claim. */
    long bound() throws Replay.Invalid, Replay.Unfinished {
        long bound = 0;
        List<Certificate.Round> all = certificate.rounds();
        for (Certificate.Round round : all) {
            bound = Math.max(bound, -Math.floorDiv(-rounds.label(round), scale));
            if (bound >= claim) {
                return claim;
            }
            rounds.deleteArcs(limit);
        }
        return certificate.closing() && !all.isEmpty() ? close() : bound;
    }

    /** After {@link #bound}: whether every arc that a wanted route may still use passes the test. */
    boolean leavesOnly(Replay.ArcTest kept) {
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
    private long close() throws Replay.Unfinished {
        long weight = 0;
        for (int stop = 1; stop <= problem.end(); stop++) {
            weight += problem.weight(stop);
        }
        Map<Served, Prefix> layer = Map.of(Served.NOBODY, new Prefix(rounds.paid(), 0, weight));
        for (int served = 1; served < problem.end(); served++) {
            Map<Served, Prefix> longer = new HashMap<>();
            for (Map.Entry<Served, Prefix> entry : layer.entrySet()) {
                effort.check();
                effort.reserve((double) BYTES_PER_STATE * (layer.size() + longer.size()));
                extend(entry.getKey(), entry.getValue(), longer);
            }
            layer = longer;
        }
        long least = claim;
        for (Prefix route : layer.values()) {
            least = Math.min(least, (route.cost() + graph.exit(route.place())) / scale);
        }
        return least;
    }

    private void extend(Served served, Prefix prefix, Map<Served, Prefix> longer) {
        BitSet heads = rounds.heads(prefix.place());
        for (int to = heads.nextSetBit(0); to >= 0; to = heads.nextSetBit(to + 1)) {
            long cost =
                    prefix.cost() + prefix.weight() * scale * problem.leg(served.last(), to) - rounds.multiplier(to);
            int place = graph.next(prefix.place(), to);
            if (!served.set().get(to) && rounds.canEndBelow(place, served.set(), limit - cost)) {
                Prefix extended = new Prefix(cost, place, prefix.weight() - problem.weight(to));
                longer.merge(served.then(to), extended, (a, b) -> a.cost() <= b.cost() ? a : b);
            }
        }
    }
}

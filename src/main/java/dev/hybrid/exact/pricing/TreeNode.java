package dev.hybrid.exact.pricing;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An open node of the branching, with all that its work goes on from. */
final class TreeNode {
    final ProofTree proof;
    final int depth;
    MasterProblem master;
    Relaxation relaxation;

    /** The arcs on which routes are sought first: near ones, and those that earlier routes took. */
    ArcSet sparse;

    /** Every route that a plan below the cutoff can have, once they are few enough to list. */
    @Nullable
    List<RouteColumn> pool;

    /** No plan here that is below the cutoff costs less. */
    long bound = Long.MIN_VALUE;

    /** Whether its subset rows have once made the pricing too slow. */
    boolean saturated;

    /** The scaled gap when arcs were last fixed, and when a listing last failed. */
    double fixedAt = Double.POSITIVE_INFINITY;

    double unlistedAt = Double.POSITIVE_INFINITY;

    TreeNode(ProofTree proof, int depth, MasterProblem master, Relaxation relaxation, ArcSet sparse) {
        this.proof = proof;
        this.depth = depth;
        this.master = master;
        this.relaxation = relaxation;
        this.sparse = sparse;
    }

    TreeNode child(ProofTree part, Cut decision) {
        TreeNode child = new TreeNode(part, depth + 1, new MasterProblem(master), relaxation, sparse);
        child.master.addCuts(List.of(decision));
        child.pool = pool;
        child.bound = bound;
        child.saturated = saturated;
        child.fixedAt = fixedAt;
        child.unlistedAt = unlistedAt;
        return child;
    }

    /** Forbids cycles of the master's solution, and says whether it could. */
    boolean widen() {
        NgNeighbours wider = relaxation
                .ngSets()
                .forbidding(master.solution().stream()
                        .map(MasterProblem.Share::stops)
                        .toList());
        if (wider == relaxation.ngSets()) {
            return false;
        }
        tighten(relaxation.with(wider));
        return true;
    }

    /** Takes a relaxation that has no route which the present one lacks. */
    void tighten(Relaxation tighter) {
        sparse = tighter.arcs() == relaxation.arcs() ? sparse : sparse.within(tighter.arcs());
        relaxation = tighter;
        List<MasterProblem.Share> solution = master.solution();
        master.recost(column -> tighter.cost(column.stops()));
        // Without its repeats, a route of the solution keeps the master near its old value.
        for (MasterProblem.Share share : solution) {
            int[] stops = IntStream.of(share.stops()).distinct().toArray();
            if (tighter.cost(stops) != RoutingModel.NONE) {
                master.add(new RouteColumn(stops, tighter.cost(stops)), true);
            }
        }
    }
}

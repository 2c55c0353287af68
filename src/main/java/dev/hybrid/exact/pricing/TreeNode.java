package dev.hybrid.exact.pricing;

import dev.hybrid.exact.cover.RouteColumn;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An open node of the branching, with all that its work goes on from. */
final class TreeNode {
    final ProofTree proof;
    final int depth;
    MasterProblem master;
    Relaxation relaxation;
    /** By group, the arcs on which routes are sought first: near ones, and those that earlier routes took. */
    List<ArcSet> sparse;
    /** Every route that a plan below the cutoff can have, once they are few enough to list. */
    @Nullable
    List<RouteColumn> pool;
    /** No plan here that is below the cutoff costs less. */
    long bound = Long.MIN_VALUE;
    /** The last pricing of its master, if its work was broken off just after that. */
    FleetPricer.@Nullable Outcome outcome;
    /** The scaled gap after its last round, and how many rounds in a row have hardly narrowed it. */
    double lastGap = Double.POSITIVE_INFINITY;

    int idle;
    /** Whether its subset rows have once made the pricing too slow. */
    boolean saturated;
    /** The scaled gap when arcs were last fixed, and when a listing last failed. */
    double fixedAt = Double.POSITIVE_INFINITY;

    double unlistedAt = Double.POSITIVE_INFINITY;

    TreeNode(ProofTree proof, int depth, MasterProblem master, Relaxation relaxation, List<ArcSet> sparse) {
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

    /** Adds the routes' arcs to the sparse graphs. */
    void admit(List<RouteColumn> routes) {
        sparse = IntStream.range(0, sparse.size())
                .mapToObj(group -> sparse.get(group).with(routes, group))
                .toList();
    }

    /** Forbids cycles of the master's solution, and says whether it could. */
    boolean widen() {
        NgNeighbours wider = relaxation
                .ngSets()
                .forbidding(master.solution().stream()
                        .map(MasterProblem.Share::stops)
                        .toList());
        if (wider.equals(relaxation.ngSets())) {
            return false;
        }
        tighten(relaxation.with(wider));
        return true;
    }

    /** Ends a cycle that uses up nothing: by the ng-sets while they are small, and then by counting the stops. */
    void forbid(int[] path) {
        NgNeighbours wider = relaxation.ngSets().forbidding(List.of(path));
        boolean helps = !wider.equals(relaxation.ngSets()) && wider.isSmall();
        tighten(helps ? relaxation.with(wider) : relaxation.with(old -> old.tracking(PricingGraph.STOPS)));
    }

    /** Takes a relaxation that has no route which the present one lacks. */
    void tighten(Relaxation tighter) {
        sparse = IntStream.range(0, sparse.size())
                .mapToObj(group -> sparse.get(group).within(tighter.arcs().get(group)))
                .toList();
        boolean sameCosts = tighter.resources().equals(relaxation.resources());
        relaxation = tighter;
        // Without its repeats, a route of the solution keeps the master near its old value.
        List<RouteColumn> repaired = master.solution().stream()
                .map(share -> new RouteColumn(
                        share.route().group(),
                        IntStream.of(share.stops()).distinct().toArray(),
                        0))
                .toList();
        master.recost(column ->
                !sameCosts ? tighter.cost(column) : tighter.allows(column) ? column.cost() : RoutingModel.NONE);
        tighter.costed(repaired).forEach(column -> master.add(column, true));
    }
}

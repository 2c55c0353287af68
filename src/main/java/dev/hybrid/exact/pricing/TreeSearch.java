package dev.hybrid.exact.pricing;

import dev.hybrid.exact.cover.RouteColumn;
import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.result.PricingCertificate;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Branch, cut and price on one model, always on the node with the lowest bound. */
final class TreeSearch {
    /** Past this many stops, the first duals come from a warm start. */
    private static final int MEDIUM = 110;
    /** With so few stops, listed routes are put together by a search, which may take so many looks at one. */
    private static final int FEW_STOPS = 16;

    /** A node waits once its bound is this share of the gap past the lowest. */
    private static final double LEAD_SHARE = 0.1;

    private static final long QUICK_LOOKS = 20_000_000;
    private static final int MAX_DEPTH = 100;
    private static final int BYTES_PER_NODE = 1 << 20;

    final RoutingModel model;

    private final Goal goal;
    private final MemoryLimit memory;
    private final NodeSolver solver;
    private final Queue<TreeNode> open = new PriorityQueue<>(
            Comparator.comparingLong((TreeNode node) -> node.bound).thenComparingInt(node -> -node.depth));
    private final TreeNode root;
    private final List<RouteColumn> plan;

    /** The routes seed the master. Unless the model counts routes, they are those of the best plan, or none. */
    TreeSearch(RoutingModel model, Goal goal, Lane lane, MemoryLimit memory, List<RouteColumn> routes) {
        this.model = model;
        this.goal = goal;
        this.memory = memory;
        root = RootNode.of(model, routes, goal);
        open.add(root);
        plan = model.costs.countsRoutes ? List.of() : root.master.routes();
        int[] counts = Stream.of(model.graphs)
                .mapToInt(graph -> plan.isEmpty()
                        ? graph.vehicles
                        : (int) Math.min(
                                graph.vehicles,
                                1
                                        + plan.stream()
                                                .filter(route -> route.group() == graph.group)
                                                .count()))
                .toArray();
        solver = new NodeSolver(model, goal, lane, memory, counts);
    }

    /** Works on the lowest node; false if there is no more to gain. */
    boolean step() {
        TreeNode node = open.poll();
        if (node == null || node.bound >= goal.cutoff()) {
            return false;
        }
        if (node.outcome == null) {
            warmUp(node);
        }
        double value = solver.solve(node, each -> isAhead(each) || splitsEarly(each));
        if (node.outcome != null && isAhead(node)) {
            return open.add(node);
        }
        node.outcome = null;
        if (node.bound >= goal.cutoff() || (model.end <= FEW_STOPS && closes(node, QUICK_LOOKS))) {
            return node.bound >= goal.cutoff();
        }
        PricingCertificate.Split split = Branching.choose(node.master, value, goal);
        if (split == null) {
            solver.finish(node);
            split = node.bound >= goal.cutoff() ? null : Branching.choose(node.master, node.master.solve(goal), goal);
        }
        if (split == null) {
            closes(node, Long.MAX_VALUE);
            return node.bound >= goal.cutoff();
        }
        if (node.depth >= MAX_DEPTH || open.size() > memory.holds(BYTES_PER_NODE)) {
            throw new WorkStopped("its tree has grown too large");
        }
        List<ProofTree> parts = node.proof.branch(split);
        open.add(node.child(parts.get(0), Branching.side(model, split, true)));
        open.add(node.child(parts.get(1), Branching.side(model, split, false)));
        return true;
    }

    /** Forgets all open nodes, and goes on with this one alone. */
    void confineTo(TreeNode node) {
        open.clear();
        open.add(node);
    }

    /** The nodes that are left to work on. */
    List<TreeNode> open() {
        return List.copyOf(open);
    }

    /** A root on which no work has been done. */
    TreeNode freshRoot() {
        return RootNode.of(model, plan, goal);
    }

    /** Whether the node has left the next so far behind that only that one can raise the tree's bound. */
    private boolean isAhead(TreeNode node) {
        TreeNode next = open.peek();
        return next != null
                && (double) node.bound - (double) next.bound
                        > LEAD_SHARE * ((double) goal.cutoff() - (double) next.bound);
    }

    /** A fraction of a vehicle is split before any subset row is sought, since that gains more. */
    private boolean splitsEarly(TreeNode node) {
        return model.end > FEW_STOPS && node.pool == null && Branching.splitsVehicles(node.master);
    }

    private void warmUp(TreeNode node) {
        if (node.depth == 0 && !plan.isEmpty() && model.end > MEDIUM) {
            new WarmStart(solver.pricer, goal, node, plan).run();
        }
    }

    private boolean closes(TreeNode node, long looks) {
        List<RouteColumn> pool = node.pool;
        return pool != null && node.bound < goal.cutoff() && solver.reducer.close(node, pool, looks);
    }

    /**
     * Works on the root until its routes are listed, and returns the certificate of that; null if they are too many.
     */
    @Nullable
    PricingCertificate list() {
        warmUp(root);
        solver.solve(root, node -> node.pool != null);
        root.outcome = null;
        if (root.pool == null && root.bound < goal.cutoff()) {
            solver.list(root);
        }
        return root.pool == null && root.bound < goal.cutoff() ? null : certificate(bound());
    }

    /** No plan below the cutoff costs less. */
    long bound() {
        return root.proof.bound();
    }

    List<RouteColumn> routes() {
        return root.master.routes();
    }

    PricingCertificate certificate(long bound) {
        return root.proof.certificate(model, bound);
    }
}

package dev.hybrid.exact.pricing;

import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.result.Certificate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;

/** Branch, cut and price on one model, always on the node with the lowest bound. */
final class TreeSearch {
    private static final int NG_SIZE = 8;

    /** Enough for latency, which makes cycles dear by itself. */
    private static final int SMALL_NG_SIZE = 5;

    private static final int SPARSE_ARCS = 13;

    /** At first, the time of a route is counted in about so many grains, by the size of the problem. */
    private static final int FINE_GRAINS = 60_000;

    private static final int MEDIUM_GRAINS = 2_000;
    private static final int COARSE_GRAINS = 400;

    /** Past this many stops, the first duals come from a warm start. */
    private static final int MEDIUM = 110;

    /** Past this many, the ng-sets start small. */
    private static final int LARGE = 170;

    private static final int MAX_DEPTH = 100;
    private static final int BYTES_PER_NODE = 1 << 20;

    private final RoutingModel model;
    private final Goal goal;
    private final Lane lane;
    private final MemoryLimit memory;
    private final NodeSolver solver;
    private final ProofTree proof = new ProofTree();
    private final Queue<TreeNode> open = new PriorityQueue<>(
            Comparator.comparingLong((TreeNode node) -> node.bound).thenComparingInt(node -> -node.depth));
    private final TreeNode root;
    private final List<int[]> plan;

    /** The routes seed the master; a good plan has about {@code count} of them. */
    TreeSearch(RoutingModel model, Goal goal, Lane lane, MemoryLimit memory, List<int[]> routes, int count) {
        this.model = model;
        this.goal = goal;
        this.lane = lane;
        this.memory = memory;
        solver = new NodeSolver(model, goal, lane, memory, count);
        ArcSet arcs = ArcSet.all(model);
        Relaxation relaxation = new Relaxation(
                new Resources(model, firstGrain(arcs), false),
                NgNeighbours.nearest(
                        model, model.problem.objective().weighsTime() || model.end > LARGE ? SMALL_NG_SIZE : NG_SIZE),
                arcs);
        MasterProblem master = new MasterProblem(model, false);
        List<int[]> valid = routes.stream()
                .filter(stops -> relaxation.cost(stops) != RoutingModel.NONE)
                .toList();
        valid.forEach(stops -> master.add(new RouteColumn(stops, relaxation.cost(stops)), true));
        Cut fleet = CapacitySeparation.cut(model, IntStream.range(1, model.end).toArray());
        master.addCuts(fleet.limit() > 1 ? List.of(fleet) : List.of());
        root = new TreeNode(
                proof, 0, master, relaxation, arcs.nearest(model, SPARSE_ARCS).with(valid));
        open.add(root);
        plan = model.problem.objective().isBottleneck() ? List.of() : valid;
    }

    /** A power of two, well below most legs, so that rounding loses little and few legs take no time. */
    private long firstGrain(ArcSet arcs) {
        long[] shortest = IntStream.range(1, model.end)
                .mapToLong(from -> IntStream.of(arcs.next(true)[from])
                        .mapToLong(to -> model.leg[from][to])
                        .min()
                        .orElse(0))
                .sorted()
                .toArray();
        int grains = model.end > LARGE ? COARSE_GRAINS : model.end > MEDIUM ? MEDIUM_GRAINS : FINE_GRAINS;
        long grain = Math.min(model.due[model.end] / grains, shortest[shortest.length / 4] / 4);
        return model.byRate || grain < 8 ? 1 : Long.highestOneBit(grain);
    }

    /** Works on the lowest node; false if there is no more to gain. */
    boolean step() {
        TreeNode node = open.poll();
        if (node == null || node.bound >= goal.cutoff()) {
            return false;
        }
        if (node.depth == 0 && !plan.isEmpty() && model.end > MEDIUM) {
            solver.warmUp(node, plan);
        }
        double value = solver.solve(node);
        if (node.bound >= goal.cutoff()) {
            return true;
        }
        Branching.Split split = Branching.choose(node.master, value, model.limit(goal.cutoff()), lane);
        if (split == null) {
            solver.finish(node);
            split = Branching.choose(node.master, value, model.limit(goal.cutoff()), lane);
        }
        if (split == null || node.bound >= goal.cutoff()) {
            return node.bound >= goal.cutoff();
        }
        if (node.depth >= MAX_DEPTH || open.size() > memory.holds(BYTES_PER_NODE)) {
            throw new WorkStopped("its tree has grown too large");
        }
        List<ProofTree> parts = node.proof.branch(split);
        open.add(node.child(parts.get(0), split.side(true, model.end)));
        open.add(node.child(parts.get(1), split.side(false, model.end)));
        return true;
    }

    /** No plan below the cutoff costs less. */
    long bound() {
        return proof.bound();
    }

    List<int[]> routes() {
        return root.master.routes();
    }

    Certificate.Cuts certificate(long bound) {
        List<Certificate.Branch> nodes = new ArrayList<>();
        proof.flatten(bound, nodes);
        return new Certificate.Cuts(model.scale, nodes);
    }
}

package dev.hybrid.exact.pricing;

import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.portfolio.Promise;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import java.util.List;

/**
 * Bounds a fleet's makespan or slack: an aim is out of reach if the windows that it leaves take more routes than there
 * are vehicles. Aims are bisected with the root alone, and then approached with ever larger trees.
 */
final class AimSearch implements Goal {
    private static final int BISECTIONS = 5;
    private static final int NODE_GROWTH = 4;

    private final Problem problem;
    private final Lane lane;
    private final MemoryLimit memory;
    private final Promise promise;
    private List<int[]> routes;
    private long proven;

    AimSearch(Problem problem, Lane lane, MemoryLimit memory, Promise promise) {
        this.promise = promise;
        this.problem = problem;
        this.lane = lane;
        this.memory = memory;
        routes = BranchCutAndPrice.routes(lane);
        proven = Math.max(lane.bound(), problem.objective() == Objective.SLACK ? -Problem.UNLIMITED : 0);
    }

    void run() {
        for (long nodes = 1; nodes < Integer.MAX_VALUE; nodes *= NODE_GROWTH) {
            long before = lane.cutoff();
            if (excludes(before, nodes) || (lane.cutoff() < before && excludes(lane.cutoff(), nodes))) {
                return;
            }
            long failed = Math.min(lane.cutoff(), problem.objective() == Objective.SLACK ? 1 : problem.horizon() + 1);
            for (int round = 0; round < (nodes == 1 ? BISECTIONS : 1) && failed - proven > 1; round++) {
                long middle = proven + (failed - proven) / 2;
                failed = excludes(middle, nodes) ? failed : Math.min(middle, lane.cutoff());
            }
        }
    }

    /** Tries to show, with so many nodes, that no plan is below this cost. */
    private boolean excludes(long cost, long nodes) {
        RoutingModel model = new RoutingModel(problem, cost, 0);
        TreeSearch tree = new TreeSearch(model, this, lane, memory, routes, model.vehicles);
        long left = nodes;
        while (left-- > 0 && lane.cutoff() >= cost && tree.step()) {
            routes = left == nodes - 1 ? tree.routes() : routes;
        }
        if (tree.bound() < cutoff()) {
            return false;
        }
        proven = Math.max(proven, cost);
        lane.bound(cost, tree.certificate(cutoff()));
        promise.review(lane);
        return true;
    }

    @Override
    public long cutoff() {
        return Math.min(problem.vehicles(), problem.customers()) + 1L;
    }

    @Override
    public void suggest(Plan plan) {
        lane.suggest(plan);
    }

    @Override
    public void raised() {
        // A count of routes says nothing until it is past the vehicles.
    }
}

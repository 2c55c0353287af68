package dev.hybrid.exact.pricing;

import dev.hybrid.exact.cover.RouteColumn;
import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.model.Criterion;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.VehicleType;
import dev.hybrid.portfolio.Incumbent;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.portfolio.Promise;
import dev.hybrid.problem.Plan;
import java.util.List;

/**
 * Bounds a fleet's makespan or slack: an aim is out of reach if the windows that it leaves take more routes than there
 * are vehicles. Aims are bisected with the root alone, and then approached with ever larger trees.
 */
final class AimSearch implements Goal {
    private static final int BISECTIONS = 5;
    private static final int NODE_GROWTH = 4;

    private final ProblemData problem;
    private final Lane lane;
    private final MemoryLimit memory;
    private final Promise promise;
    private final int[][] groups;
    private List<RouteColumn> routes = List.of();
    private long proven;

    AimSearch(ProblemData problem, Lane lane, MemoryLimit memory, Promise promise) {
        this.promise = promise;
        this.problem = problem;
        this.lane = lane;
        this.memory = memory;
        groups = TypeGroups.of(problem);
        proven = Math.max(lane.bound(), problem.objective() == Criterion.SLACK ? -ProblemData.UNLIMITED : 0);
    }

    void run() {
        for (long nodes = 1; nodes < Integer.MAX_VALUE; nodes *= NODE_GROWTH) {
            long before = lane.cutoff();
            if (excludes(before, nodes) || (lane.cutoff() < before && excludes(lane.cutoff(), nodes))) {
                return;
            }
            long failed = Math.min(lane.cutoff(), problem.objective() == Criterion.SLACK ? 1 : problem.horizon() + 1);
            for (int round = 0; round < (nodes == 1 ? BISECTIONS : 1) && failed - proven > 1; round++) {
                long middle = proven + (failed - proven) / 2;
                failed = excludes(middle, nodes) ? failed : Math.min(middle, lane.cutoff());
            }
        }
    }

    /** Tries to show, with so many nodes, that no plan is below this cost. */
    private boolean excludes(long cost, long nodes) {
        RoutingModel model = new RoutingModel(problem, groups, cost, 0);
        Incumbent best = lane.best();
        routes = routes.isEmpty() && best != null ? model.columns(best.plan()) : routes;
        TreeSearch tree = new TreeSearch(model, this, lane, memory, routes);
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
        return problem.types().stream().mapToLong(VehicleType::count).sum() + 1;
    }

    @Override
    public boolean proceed() {
        return lane.proceed();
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

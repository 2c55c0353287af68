package dev.hybrid.exact.pricing;

import dev.hybrid.exact.ArcFilter;
import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.model.Capability;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Board;
import dev.hybrid.portfolio.Deadline;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.result.PricingCertificate;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;

/**
 * Lists the routes that plans as good as the best can have, and hands their arcs to the solvers of the layered model.
 */
public final class RouteReduction implements Engine {
    private static final int MAX_CUSTOMERS = 500;
    /** The share of the time after which the solvers take over in any case. */
    private static final double REDUCTION_SHARE = 0.6;

    private final ProblemData problem;
    private final boolean proves;
    private final Function<ArcFilter, List<Engine>> solvers;

    /**
     * Takes a problem that {@link #fits}.
     *
     * @param proves whether it may close the gap itself; if not, that is left to the solvers
     * @param solvers makes the engines that take over on the arcs that are left
     */
    public RouteReduction(ProblemData problem, boolean proves, Function<ArcFilter, List<Engine>> solvers) {
        this.problem = problem;
        this.proves = proves;
        this.solvers = solvers;
    }

    public static boolean fits(ProblemData problem) {
        return BranchCutAndPrice.fits(problem) && problem.customers() <= MAX_CUSTOMERS;
    }

    @Override
    public String name() {
        return "dp";
    }

    @Override
    public Capability capability() {
        return BranchCutAndPrice.CAPABILITY;
    }

    @Override
    public Role role() {
        return Role.NAMED;
    }

    @Override
    public void run(Lane lane) {
        Deadline share =
                Deadline.begun(0, REDUCTION_SHARE * lane.settings().deadline().remaining());
        ArcFilter arcs = ArcFilter.ALL;
        for (boolean again = true; again; ) {
            LaneGoal goal = new LaneGoal(
                    lane,
                    () -> Math.min(Board.NO_PLAN, lane.cost() + 1),
                    () -> !share.passed(),
                    tree -> post(tree, lane));
            try {
                PricingCertificate listing =
                        goal.plant(problem, MemoryLimit.standard()).list();
                List<int[]> routes = listing == null ? null : lane.confirmedRoutes(listing, goal.cutoff());
                arcs = routes == null ? arcs : arcsOf(routes);
                again = false;
            } catch (WorkStopped | ArithmeticException e) {
                again = goal.isOutdated() && lane.proceed();
            }
        }
        if (proves && lane.proceed() && lane.bound() < lane.cutoff() && !share.passed()) {
            new BranchCutAndPrice(problem, Role.NAMED, MemoryLimit.standard()).prove(lane, () -> !share.passed());
        }
        if (lane.proceed()) {
            solvers.apply(arcs).forEach(lane::handOver);
        }
    }

    private void post(TreeSearch tree, Lane lane) {
        if (proves || tree.bound() < Board.NO_PLAN || lane.best() != null) {
            long bound = Math.min(tree.bound(), proves ? lane.cutoff() : lane.cutoff() - 1);
            lane.bound(bound, tree.certificate(bound));
        }
    }

    private ArcFilter arcsOf(List<int[]> routes) {
        int size = problem.end();
        BitSet arcs = new BitSet();
        for (int[] route : routes) {
            for (int at = 0; at < route.length; at++) {
                arcs.set(((route.length - at) * size + (at == 0 ? 0 : route[at - 1])) * size + route[at]);
            }
        }
        return (left, from, to) -> arcs.get((left * size + from) * size + to);
    }
}

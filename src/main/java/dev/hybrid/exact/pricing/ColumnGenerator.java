package dev.hybrid.exact.pricing;

import dev.hybrid.exact.cover.RouteColumn;
import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.exact.pricing.FleetPricer.Outcome;
import dev.hybrid.result.PricingCertificate;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Brings one node's master to its optimum, with capacity cuts. Routes are sought quickly, then on a sparse graph, and
 * only now and then on the whole one. Each such exact pricing gives a bound, whatever the duals.
 */
final class ColumnGenerator {
    /** The weight of the best duals so far in those that are priced. It falls by steps while no route is found. */
    private static final double SMOOTHING = 0.8;

    private static final double SMOOTHING_STEP = 0.3;
    /** It has converged within this share of the gap that is left, and within this share of the value. */
    private static final double GAP_TOLERANCE = 0.08;

    private static final double VALUE_TOLERANCE = 0.003;
    /** A master that falls by less of the gap between exact pricings may stop, with its bound this far behind. */
    private static final double STILL_SHARE = 0.01;

    private static final double LAG_SHARE = 0.1;
    /** Cuts are sought every few rounds, once the master is within this share of its bound. */
    private static final double CUT_TOLERANCE = 0.02;

    private static final int ROUNDS_PER_SEPARATION = 5;
    /** Bounds along the way get one part of the work in so many. */
    private static final int WORK_PER_BOUND = 5;

    private static final int PRICED_COLUMNS = 60;
    private static final int FEWEST_COLUMNS_OF_A_GROUP = 30;
    private static final int LISTED_COLUMNS = 100;
    /** A multiplication in the simplex method takes about this many times less than trying an arc. */
    private static final int SIMPLEX_SPEED = 12;
    /** A pricing that takes this much more work than the last is given up, and with it some subset rows. */
    private static final long SUBSET_PATIENCE = 40_000_000;

    private enum Depth {
        QUICK(3),
        SPARSE(8),
        EXACT(Pricer.EXACT);

        private final int beam;

        Depth(int beam) {
            this.beam = beam;
        }
    }

    private final RoutingModel model;
    private final FleetPricer pricer;
    private final Goal goal;
    private double masterValue;
    private double confirmedValue;
    private boolean improved;
    private double centreScore;
    private double centreValue;

    ColumnGenerator(RoutingModel model, FleetPricer pricer, Goal goal) {
        this.model = model;
        this.pricer = pricer;
        this.goal = goal;
    }

    double masterValue() {
        return masterValue;
    }

    /** Ends early if the node's bound reaches the cutoff. */
    Outcome converge(TreeNode node) {
        List<RouteColumn> pool = node.pool;
        return pool == null ? generate(node) : inspect(node, pool);
    }

    private void solve(MasterProblem master) {
        masterValue = master.solve(goal);
        pricer.spend(master.takeWork() / SIMPLEX_SPEED);
    }

    private Outcome generate(TreeNode node) {
        MasterProblem master = node.master;
        Depth usual = Depth.QUICK;
        double smoothing = SMOOTHING;
        boolean exhausted = false;
        confirmedValue = Double.POSITIVE_INFINITY;
        forgetCentre();
        for (int round = 1; ; round++) {
            solve(master);
            long limit = model.costs.limit(goal.cutoff());
            boolean near = exhausted || isNear(centreValue, limit) || centreValue >= (double) limit;
            boolean close = masterValue - centreScore < CUT_TOLERANCE * Math.abs(masterValue);
            if (masterValue < (double) limit
                    && (near || (close && round % ROUNDS_PER_SEPARATION == 0))
                    && tighten(master)) {
                exhausted = false;
                continue;
            }
            Depth depth = near
                    ? (usual == Depth.QUICK ? Depth.SPARSE : Depth.EXACT)
                    : isBoundDue(node, limit) ? Depth.EXACT : usual;
            double weight = exhausted ? 0 : depth != usual || round == 1 ? 1 : smoothing;
            usual = near ? Depth.SPARSE : usual;
            Outcome outcome = price(node, depth, weight, near);
            if (outcome == null) {
                retreat(node, near || depth != Depth.EXACT);
                exhausted = false;
                continue;
            }
            boolean last = weight == 0 && !improved;
            if (depth == Depth.EXACT
                    && (node.bound >= goal.cutoff() || (near && (last || isSettled(outcome, limit))))) {
                return outcome;
            }
            exhausted = last;
            smoothing = improved ? SMOOTHING : Math.max(0, smoothing - SMOOTHING_STEP);
        }
    }

    private static boolean tighten(MasterProblem master) {
        return master.raisePenalties() || master.addCuts(CapacitySeparation.find(master, master.solution()));
    }

    private void forgetCentre() {
        centreScore = Double.NEGATIVE_INFINITY;
        centreValue = Double.NEGATIVE_INFINITY;
    }

    /** After a pricing that took too long: waits longer for the next bound or, if it was needed, gives up some cuts. */
    private void retreat(TreeNode node, boolean needed) {
        if (!needed) {
            pricer.expect(2);
        } else if (node.master.weakenSubsetRows()) {
            node.saturated = true;
            forgetCentre();
        } else {
            throw new WorkStopped("its labels do not fit into memory");
        }
    }

    /** Whether an exact pricing confirms the master, or nearly so while the master has stopped falling. */
    private boolean isSettled(Outcome outcome, long limit) {
        double gap = (double) limit - masterValue;
        boolean still = confirmedValue - masterValue < STILL_SHARE * gap
                && masterValue - (double) outcome.value() < LAG_SHARE * Math.min(gap, Math.abs(masterValue) / 20);
        confirmedValue = masterValue;
        return still || isNear((double) outcome.value(), limit);
    }

    private boolean isNear(double value, long limit) {
        double tolerance =
                Math.min(GAP_TOLERANCE * ((double) limit - masterValue), VALUE_TOLERANCE * Math.abs(masterValue));
        return masterValue - value <= tolerance;
    }

    private boolean isBoundDue(TreeNode node, long limit) {
        double reached =
                node.bound == Long.MIN_VALUE ? -model.costs.range : (double) node.bound * (double) model.costs.scale;
        return node.depth == 0
                && (masterValue < (double) limit
                        || node.master.cuts().stream().noneMatch(cut -> cut.kind() == Cut.Kind.SUBSET))
                && pricer.workSinceExact() > WORK_PER_BOUND * pricer.exactWork() + 100L * model.end * model.end
                && centreValue - reached > 0.1 * ((double) limit - reached);
    }

    private @Nullable Outcome price(TreeNode node, Depth depth, double weight, boolean needed) {
        MasterProblem master = node.master;
        double[] point = master.point(weight);
        Duals duals = new Duals(model, master.cuts(), point);
        long patience = duals.subsetPrice.length == 0
                ? FleetPricer.ENDLESS
                : needed || depth != Depth.EXACT ? SUBSET_PATIENCE + 2 * pricer.exactWork() : 4 * pricer.exactWork();
        int most = Math.max(FEWEST_COLUMNS_OF_A_GROUP, PRICED_COLUMNS / model.groups.length);
        Outcome outcome = pricer.price(node, duals, depth.beam, depth == Depth.EXACT, most, patience);
        if (outcome == null) {
            return null;
        }
        if (weight == 1 || pricer.score(outcome) > centreScore) {
            master.recentre(point);
            centreScore = pricer.score(outcome);
            centreValue = (double) outcome.value();
        }
        improved = false;
        for (RouteColumn route : outcome.routes()) {
            long cost = node.relaxation.resources().get(route.group()).cost(route.stops());
            improved |= cost != RoutingModel.NONE && master.add(route.at(cost), depth == Depth.EXACT);
        }
        return outcome;
    }

    /** Prices the listed routes by going through them. */
    private Outcome inspect(TreeNode node, List<RouteColumn> pool) {
        MasterProblem master = node.master;
        while (true) {
            solve(master);
            Duals duals = new Duals(model, master.cuts(), master.point(0));
            long[] reduced = duals.reduced(pool);
            pricer.spend(10L * reduced.length);
            long[] least = new long[model.groups.length];
            for (int at = 0; at < reduced.length; at++) {
                int group = pool.get(at).group();
                least[group] = Math.min(least[group], reduced[at]);
                reduced[at] -= duals.thresholds[group];
            }
            long[] cheap =
                    LongStream.of(reduced).filter(each -> each < 0).sorted().toArray();
            long dearest = cheap.length == 0 ? Long.MIN_VALUE : cheap[Math.min(cheap.length, LISTED_COLUMNS) - 1];
            improved = false;
            for (int at = 0, left = 3 * LISTED_COLUMNS; at < reduced.length && left > 0; at++) {
                if (reduced[at] <= dearest) {
                    improved |= master.add(pool.get(at), false);
                    left--;
                }
            }
            Outcome outcome = new Outcome(duals, least, least, List.of());
            if (outcome.value() >= model.costs.limit(goal.cutoff()) || !(improved || tighten(master))) {
                pricer.record(node, outcome, PricingCertificate.Use.BOUND);
                return outcome;
            }
        }
    }
}

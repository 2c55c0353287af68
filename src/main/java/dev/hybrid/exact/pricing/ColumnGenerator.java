package dev.hybrid.exact.pricing;

import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.result.Certificate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
    private static final double GAP_TOLERANCE = 0.04;

    private static final double VALUE_TOLERANCE = 0.002;

    /** A master that falls by less of the gap between exact pricings may stop, with its bound this far behind. */
    private static final double STILL_SHARE = 0.01;

    private static final double LAG_SHARE = 0.1;

    /** Cuts are sought every few rounds, once the master is within this share of its bound. */
    private static final double CUT_TOLERANCE = 0.02;

    private static final int ROUNDS_PER_SEPARATION = 5;

    /** Bounds along the way get one part of the work in so many. */
    private static final int WORK_PER_BOUND = 5;

    private static final int PRICED_COLUMNS = 60;
    private static final int LISTED_COLUMNS = 100;

    /** A multiplication in the simplex method takes about this many times less than trying an arc. */
    private static final int SIMPLEX_SPEED = 12;

    /** A pricing that takes this much more work than the last is given up, and with it some subset rows. */
    private static final long SUBSET_PATIENCE = 40_000_000;

    static final long ENDLESS = Long.MAX_VALUE / 4;

    private enum Depth {
        QUICK(3),
        SPARSE(16),
        EXACT(Pricer.EXACT);

        private final int beam;

        Depth(int beam) {
            this.beam = beam;
        }
    }

    /** An exact pricing: no route's reduced cost is below {@code least}, and no plan's scaled cost below the value. */
    record Outcome(Duals duals, long least, long value) {}

    private final RoutingModel model;
    private final Pricer pricer;
    private final Goal goal;
    private final Lane lane;

    /** About as many routes as a good plan has. With these for vehicles, a Lagrangian value says more about duals. */
    private final int routes;

    private long otherWork;
    private long exactWork;
    private long lastExactAt;
    private double masterValue;
    private double confirmedValue;
    private boolean improved;
    private double centreScore;
    private double centreValue;

    ColumnGenerator(RoutingModel model, Pricer pricer, Goal goal, Lane lane, int routes) {
        this.model = model;
        this.pricer = pricer;
        this.goal = goal;
        this.lane = lane;
        this.routes = routes;
    }

    long work() {
        return pricer.work() + otherWork;
    }

    void spend(long work) {
        otherWork += work;
    }

    /** The work of the last exact pricing. */
    long exactWork() {
        return exactWork;
    }

    /** Tells that only this share of the arcs is left. */
    void thinned(double share) {
        exactWork = (long) (share * (double) exactWork);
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
        masterValue = master.solve(lane);
        otherWork += master.takeWork() / SIMPLEX_SPEED;
    }

    private Outcome generate(TreeNode node) {
        MasterProblem master = node.master;
        Depth usual = Depth.QUICK;
        double smoothing = SMOOTHING;
        boolean exhausted = false;
        confirmedValue = Double.POSITIVE_INFINITY;
        centreScore = Double.NEGATIVE_INFINITY;
        centreValue = Double.NEGATIVE_INFINITY;
        for (int round = 1; ; round++) {
            solve(master);
            long limit = model.limit(goal.cutoff());
            boolean near = exhausted || isNear(centreValue, limit) || centreValue >= (double) limit;
            boolean close = masterValue - centreScore < CUT_TOLERANCE * Math.abs(masterValue);
            if (masterValue < (double) limit
                    && (near || (close && round % ROUNDS_PER_SEPARATION == 0))
                    && (master.raisePenalties()
                            || master.addCuts(CapacitySeparation.find(master, master.solution())))) {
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
            if (depth == Depth.EXACT && (isClosed(node) || (near && (last || isSettled(outcome, limit))))) {
                return outcome;
            }
            exhausted = last;
            smoothing = improved ? SMOOTHING : Math.max(0, smoothing - SMOOTHING_STEP);
        }
    }

    /** After a pricing that took too long: waits longer for the next bound or, if it was needed, gives up some cuts. */
    private void retreat(TreeNode node, boolean needed) {
        lastExactAt = work();
        if (needed) {
            if (!node.master.weakenSubsetRows()) {
                throw new WorkStopped("its labels do not fit into memory");
            }
            node.saturated = true;
            centreScore = Double.NEGATIVE_INFINITY;
            centreValue = Double.NEGATIVE_INFINITY;
        } else {
            exactWork *= 2;
        }
    }

    /** Whether an exact pricing confirms the master, or nearly so while the master has stopped falling. */
    private boolean isSettled(Outcome outcome, long limit) {
        double gap = (double) limit - masterValue;
        boolean still = confirmedValue - masterValue < STILL_SHARE * gap
                && masterValue - (double) outcome.value < LAG_SHARE * Math.min(gap, Math.abs(masterValue) / 20);
        confirmedValue = masterValue;
        return still || isNear((double) outcome.value, limit);
    }

    private boolean isNear(double value, long limit) {
        double tolerance =
                Math.min(GAP_TOLERANCE * ((double) limit - masterValue), VALUE_TOLERANCE * Math.abs(masterValue));
        return masterValue - value <= tolerance;
    }

    private boolean isBoundDue(TreeNode node, long limit) {
        double reached = node.bound == Long.MIN_VALUE ? -Duals.RANGE : (double) node.bound * (double) model.scale;
        return node.depth == 0
                && (masterValue < (double) limit
                        || node.master.cuts().stream().noneMatch(cut -> cut.kind() == Cut.Kind.SUBSET))
                && work() - lastExactAt > WORK_PER_BOUND * exactWork + 100L * model.end * model.end
                && centreValue - reached > 0.1 * ((double) limit - reached);
    }

    private @Nullable Outcome price(TreeNode node, Depth depth, double weight, boolean needed) {
        MasterProblem master = node.master;
        double[] point = master.point(weight);
        Duals duals = new Duals(model, master.cuts(), point);
        long patience = duals.subsetPrice.length == 0
                ? ENDLESS
                : needed || depth != Depth.EXACT ? SUBSET_PATIENCE + 2 * exactWork : 4 * exactWork;
        Pricer.Priced priced = price(node, duals, depth.beam, PRICED_COLUMNS, patience);
        if (priced == null) {
            return null;
        }
        Outcome outcome = new Outcome(duals, priced.least(), duals.value(priced.least()));
        double score = (double) duals.paid + (double) routes * (double) priced.least();
        if (weight == 1 || score > centreScore) {
            master.recentre(point);
            centreScore = score;
            centreValue = (double) outcome.value;
        }
        improved = false;
        for (int[] stops : priced.routes()) {
            long cost = node.relaxation.resources().cost(stops);
            improved |= cost != RoutingModel.NONE && master.add(new RouteColumn(stops, cost), depth == Depth.EXACT);
        }
        return outcome;
    }

    double cutoff() {
        return (double) Math.min(goal.cutoff(), model.ceiling + 1);
    }

    boolean isClosed(TreeNode node) {
        return node.bound >= goal.cutoff();
    }

    /** Finds up to so many routes. An exact pricing also gives the node a bound, and its sparse graph more arcs. */
    Pricer.@Nullable Priced price(TreeNode node, Duals duals, int beam, int most, long patience) {
        long before = work();
        Pricer.Priced priced = label(node, duals, beam, most, patience);
        if (priced != null && beam == Pricer.EXACT) {
            lastExactAt = work();
            exactWork = lastExactAt - before;
            node.sparse = node.sparse.with(priced.routes());
            record(node, new Outcome(duals, priced.least(), duals.value(priced.least())), Certificate.Use.BOUND);
        }
        return priced;
    }

    private Pricer.@Nullable Priced label(TreeNode node, Duals duals, int beam, int most, long patience) {
        while (true) {
            try {
                Relaxation graph = beam == Pricer.EXACT ? node.relaxation : node.relaxation.with(node.sparse);
                return pricer.price(graph, duals, beam, most, patience);
            } catch (FreeCycle cycle) {
                NgNeighbours wider = node.relaxation.ngSets().forbidding(List.of(cycle.stops));
                if (wider == node.relaxation.ngSets()) {
                    throw new WorkStopped("too many stops lie at no distance from each other");
                }
                node.tighten(node.relaxation.with(wider));
            }
        }
    }

    /** Prices the listed routes by going through them. */
    private Outcome inspect(TreeNode node, List<RouteColumn> pool) {
        MasterProblem master = node.master;
        while (true) {
            solve(master);
            Duals duals = new Duals(model, master.cuts(), master.point(0));
            long[] reduced = duals.reduced(pool);
            otherWork += 10L * reduced.length;
            long[] cheap = Arrays.stream(reduced)
                    .filter(each -> each < duals.threshold)
                    .sorted()
                    .toArray();
            long least = Math.min(0, Arrays.stream(reduced).min().orElse(0));
            Outcome outcome = new Outcome(duals, least, duals.value(least));
            long limit = model.limit(goal.cutoff());
            List<RouteColumn> entering = new ArrayList<>();
            long dearest = cheap.length == 0 ? Long.MIN_VALUE : cheap[Math.min(cheap.length, LISTED_COLUMNS) - 1];
            for (int at = 0; at < reduced.length && entering.size() < 3 * LISTED_COLUMNS; at++) {
                if (reduced[at] <= dearest) {
                    entering.add(pool.get(at));
                }
            }
            improved = false;
            entering.forEach(column -> improved |= master.add(column, false));
            if (outcome.value >= limit
                    || !(improved
                            || master.raisePenalties()
                            || master.addCuts(CapacitySeparation.find(master, master.solution())))) {
                record(node, outcome, Certificate.Use.BOUND);
                return outcome;
            }
        }
    }

    /** Notes the step in the proof, and raises the node's bound. */
    void record(TreeNode node, Outcome outcome, Certificate.Use use) {
        Resources resources = node.relaxation.resources();
        boolean listed = node.pool != null;
        Certificate.Step step = new Certificate.Step(
                use,
                outcome.duals.certificate(listed),
                listed
                        ? null
                        : new Certificate.Labels(
                                outcome.least,
                                resources.grain,
                                resources.loads,
                                pricer.middle(resources),
                                node.relaxation.ngSets().sets));
        long bound = model.bound(outcome.value);
        if (use == Certificate.Use.BOUND) {
            node.proof.bound(step, bound);
        } else {
            node.proof.reduce(step, bound);
        }
        if (bound > node.bound) {
            node.bound = bound;
            goal.raised();
        }
    }
}

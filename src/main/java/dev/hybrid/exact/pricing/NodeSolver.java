package dev.hybrid.exact.pricing;

import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.exact.pricing.ColumnGenerator.Outcome;
import dev.hybrid.exact.pricing.MasterProblem.Share;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Plan;
import dev.hybrid.result.Certificate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Raises one node's bound for as long as that pays: by a tighter relaxation, by cuts, and by fixing and listing. */
final class NodeSolver {
    /** Arcs are fixed anew, and a listing is tried anew, when the gap has shrunk to this share. */
    private static final double REFIX_SHARE = 0.75;

    private static final double RELIST_SHARE = 0.8;

    /** At a larger gap, as a share of one route's cost, hardly any arc can be fixed. */
    private static final double FIXABLE_GAP = 0.15;

    /** With more arcs left for each stop, the routes are too many to list. */
    private static final int LISTABLE_ARCS = 22;

    /** A round that closes less of the gap is idle, and so many idle rounds end the node. */
    private static final double IDLE_SHARE = 0.02;

    private static final int IDLE_ROUNDS = 2;

    /** Labels hold the states of this many subset rows. */
    private static final int MAX_SUBSET_ROWS = 128;

    private static final int MAX_LISTED_SUBSET_ROWS = 250;
    private static final int SUBSET_ROWS_PER_ROUND = 30;

    /** Once an exact pricing takes this much work, more subset rows would cost more than branching. */
    private static final long SLOW_PRICING = 12_000_000;

    private static final long QUICK_PRICING = 200_000;

    /** The share of the gap for which a relaxation is refined. */
    private static final double LEAST_GAIN = 0.3;

    /** Fixing arcs is given up after the work of so many pricings. */
    private static final int FIXING_PATIENCE = 5;

    /** The load is tracked at once if that makes a pricing no more than so many times slower. */
    private static final int LOAD_PATIENCE = 4;

    /** Under latency without windows, cuts stand in badly for the load. Up to this size, it is tracked at once. */
    private static final int EAGER_STOPS = 110;

    private static final int GRAIN_STEP = 16;
    private static final int WORK_PER_PREFIX = 100;
    private static final int BYTES_PER_PREFIX = 400;
    private static final int FEW_PREFIXES = 30_000;

    private final RoutingModel model;
    private final Pricer pricer;
    private final ColumnGenerator generator;
    private final Goal goal;
    private final Lane lane;
    private final MemoryLimit memory;
    private final int routes;

    NodeSolver(RoutingModel model, Goal goal, Lane lane, MemoryLimit memory, int routes) {
        this.model = model;
        this.goal = goal;
        this.lane = lane;
        this.memory = memory;
        this.routes = routes;
        pricer = new Pricer(lane, memory);
        generator = new ColumnGenerator(model, pricer, goal, lane, routes);
    }

    long work() {
        return generator.work();
    }

    void warmUp(TreeNode root, List<int[]> plan) {
        new WarmStart(generator, root, plan).run();
    }

    /** Returns the master's value, which is up to date unless the node's bound has reached the cutoff. */
    double solve(TreeNode node) {
        double lastGap = Double.POSITIVE_INFINITY;
        for (int idle = 0; ; ) {
            Outcome outcome = generator.converge(node);
            double value = generator.masterValue();
            suggest(node.master.solution());
            double gap = (double) model.limit(goal.cutoff()) - (double) outcome.value();
            if (node.bound >= goal.cutoff()) {
                return value;
            }
            idle = gap > (1 - IDLE_SHARE * (node.depth == 0 ? 1 : 3)) * lastGap ? idle + 1 : 0;
            lastGap = gap;
            node.master.dropIdleCuts();
            List<Share> solution = node.master.solution();
            List<Cut> cuts = subsetRows(node);
            if (node.pool != null) {
                filter(node, node.pool, outcome);
            } else if (reduce(node, outcome, gap)) {
                idle = 0;
                lastGap = Double.POSITIVE_INFINITY;
                continue;
            }
            boolean loaded = node.relaxation.resources().loads;
            boolean stalled = idle >= IDLE_ROUNDS;
            boolean refined = node.pool == null && refine(node, solution, outcome, gap, stalled);
            boolean widened = node.pool == null && !stalled && node.widen();
            boolean cut = false;
            if (!stalled && loaded == node.relaxation.resources().loads) {
                cut = node.master.strengthenSubsetRows();
                cut |= node.master.addCuts(cuts);
            }
            idle = refined ? 0 : idle;
            if (!refined && !widened && !cut && (node.pool != null || !refine(node, solution, outcome, gap, true))) {
                return node.master.solve(lane);
            }
        }
    }

    /** For a node that cannot be split, whose bound may lack only its last digits. */
    void finish(TreeNode node) {
        node.fixedAt = Double.POSITIVE_INFINITY;
        node.unlistedAt = Double.POSITIVE_INFINITY;
        node.master.sharpen();
        solve(node);
        node.master.sharpen();
        generator.converge(node);
    }

    private void suggest(List<Share> solution) {
        if (solution.stream().allMatch(share -> share.value() > 0.5)) {
            goal.suggest(Plan.of(solution.stream().map(Share::stops).toArray(int[][]::new)));
        }
    }

    private List<Cut> subsetRows(TreeNode node) {
        long present = node.master.cuts().stream()
                .filter(cut -> cut.kind() == Cut.Kind.SUBSET)
                .count();
        long room = node.pool != null
                ? MAX_LISTED_SUBSET_ROWS - present
                : generator.exactWork() > SLOW_PRICING || node.saturated ? 0 : MAX_SUBSET_ROWS - present;
        return room <= 0
                ? List.of()
                : new SubsetSeparation(node.master).find((int) Math.min(room, SUBSET_ROWS_PER_ROUND));
    }

    /**
     * Tracks time more finely, or the load, if the solution gains enough from the lack of that. The load can make
     * a labelling tens of times slower, and then it waits until nothing else helps.
     */
    private boolean refine(TreeNode node, List<Share> solution, Outcome outcome, double gap, boolean stalled) {
        Resources old = node.relaxation.resources();
        Resources loaded = new Resources(model, old.grain, true);
        boolean eager = stalled || (model.byRate && model.end <= EAGER_STOPS);
        long patience = eager ? 3 * SLOW_PRICING : LOAD_PATIENCE * generator.exactWork() + QUICK_PRICING;
        boolean loads = old.loads
                || (gain(solution, loaded, gap) > LEAST_GAIN
                        && affords(node.relaxation.with(loaded), outcome.duals(), patience));
        boolean finer = old.grain > 1 && gain(solution, new Resources(model, 1, old.loads), gap) > LEAST_GAIN;
        if (loads == old.loads && !finer) {
            return false;
        }
        long grain = finer ? Math.max(1, old.grain / GRAIN_STEP) : old.grain;
        node.tighten(node.relaxation.with(new Resources(model, grain, loads)));
        return true;
    }

    private boolean affords(Relaxation relaxation, Duals duals, long patience) {
        try {
            return pricer.price(relaxation, duals, Pricer.EXACT, 1, patience) != null;
        } catch (FreeCycle e) {
            return false;
        }
    }

    /** The share of the gap that the solution's routes would cost more. One that is no route at all counts in full. */
    private double gain(List<Share> solution, Resources finer, double gap) {
        double gain = 0;
        for (Share share : solution) {
            long cost = finer.cost(share.stops());
            gain += share.value()
                    * (cost == RoutingModel.NONE ? 1 : (double) (cost - share.cost()) * (double) model.scale / gap);
        }
        return gain;
    }

    /** The reduced cost from which on a route lifts every plan with it to the cutoff. */
    private long routeLimit(Outcome outcome) {
        return Math.addExact(Math.subtractExact(model.limit(goal.cutoff()), outcome.value()), outcome.least());
    }

    /** Fixes arcs and lists routes, if the time has come. Says whether they are listed now. */
    private boolean reduce(TreeNode node, Outcome outcome, double gap) {
        double routeCost = model.unit * (double) model.scale * (model.end - 1) / routes;
        if (gap > REFIX_SHARE * node.fixedAt || (gap > FIXABLE_GAP * routeCost && model.end > 20)) {
            return false;
        }
        node.fixedAt = gap;
        long limit = routeLimit(outcome);
        Pricer.Fixed fixed = pricer.fix(
                node.relaxation, outcome.duals(), limit, FIXING_PATIENCE * (generator.exactWork() + QUICK_PRICING));
        if (fixed == null) {
            return false;
        }
        generator.thinned((double) fixed.arcs().count()
                / Math.max(1, node.relaxation.arcs().count()));
        node.tighten(node.relaxation.with(fixed.arcs()));
        List<RouteColumn> pool = null;
        if (gap < RELIST_SHARE * node.unlistedAt && fixed.arcs().count() <= LISTABLE_ARCS * model.end) {
            RouteListing listing = new RouteListing(node.relaxation, outcome.duals(), fixed.endings(), limit);
            long most = Math.min(memory.holds(BYTES_PER_PREFIX), FEW_PREFIXES + work() / WORK_PER_PREFIX / 8);
            pool = listing.run(most, lane);
            generator.spend(listing.made() * WORK_PER_PREFIX);
            node.unlistedAt = gap;
        }
        generator.record(node, outcome, pool == null ? Certificate.Use.FIX : Certificate.Use.LIST);
        if (pool != null) {
            adopt(node, pool);
        }
        return pool != null;
    }

    /** A listed route stands for all with its customers, so the decisions on arcs no longer hold. */
    private void adopt(TreeNode node, List<RouteColumn> pool) {
        MasterProblem master = new MasterProblem(model, true);
        master.addCuts(
                node.master.cuts().stream().filter(cut -> !cut.isDecision()).toList());
        node.master = master;
        node.pool = pool;
        int stride = Math.max(1, pool.size() / (3 * model.end));
        IntStream.range(0, pool.size() / stride).forEach(at -> master.add(pool.get(at * stride), true));
    }

    private void filter(TreeNode node, List<RouteColumn> pool, Outcome outcome) {
        long limit = routeLimit(outcome);
        long[] reduced = outcome.duals().reduced(pool);
        List<RouteColumn> kept = new ArrayList<>();
        IntStream.range(0, reduced.length).filter(at -> reduced[at] < limit).forEach(at -> kept.add(pool.get(at)));
        if (kept.size() < 0.9 * pool.size()) {
            generator.record(node, outcome, Certificate.Use.FIX);
            node.pool = kept;
            Set<RouteColumn> wanted = new HashSet<>(kept);
            node.master.recost(column -> wanted.contains(column) ? column.cost() : RoutingModel.NONE);
        }
    }
}

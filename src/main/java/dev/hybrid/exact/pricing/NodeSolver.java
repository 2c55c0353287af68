package dev.hybrid.exact.pricing;

import dev.hybrid.exact.cover.RouteColumn;
import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.exact.pricing.FleetPricer.Outcome;
import dev.hybrid.exact.pricing.MasterProblem.Share;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Plan;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Raises one node's bound for as long as that pays: by a tighter relaxation, by cuts, and by fixing and listing. */
final class NodeSolver {
    /** A round that closes less of the gap is idle, and so many idle rounds end the node. */
    private static final double IDLE_SHARE = 0.02;

    private static final int IDLE_ROUNDS = 2;
    /** Labels hold the states of this many subset rows. */
    private static final int MAX_SUBSET_ROWS = 128;

    private static final int MAX_LISTED_SUBSET_ROWS = 250;
    private static final int SUBSET_ROWS_PER_ROUND = 30;
    /** Once an exact pricing takes this much work, more subset rows would cost more than branching. */
    private static final long SLOW_PRICING = 12_000_000;
    /** The share of the gap for which a relaxation is refined. */
    private static final double LEAST_GAIN = 0.3;
    /** A resource is tracked at once if that makes a pricing no more than so many times slower. */
    private static final int TRACKING_PATIENCE = 4;
    /** Under latency without windows, cuts stand in badly for the load. Up to this size, it is tracked at once. */
    private static final int EAGER_STOPS = 110;

    private static final int GRAIN_STEP = 16;

    final FleetPricer pricer;
    final NodeReducer reducer;
    private final RoutingModel model;
    private final ColumnGenerator generator;
    private final Goal goal;

    /** By group, a good plan has about so many routes. */
    NodeSolver(RoutingModel model, Goal goal, Lane lane, MemoryLimit memory, int[] routes) {
        this.model = model;
        this.goal = goal;
        pricer = new FleetPricer(model, goal, lane, memory, routes);
        generator = new ColumnGenerator(model, pricer, goal);
        reducer = new NodeReducer(
                model, pricer, goal, memory, IntStream.of(routes).sum());
    }

    /**
     * Returns the master's value, which is up to date unless the node's bound has reached the cutoff.
     *
     * @param enough asked after each round whether to end there
     */
    double solve(TreeNode node, Predicate<TreeNode> enough) {
        while (true) {
            Outcome outcome = node.outcome != null ? node.outcome : generator.converge(node);
            node.outcome = null;
            suggest(node.master.solution());
            double gap = (double) model.costs.limit(goal.cutoff()) - (double) outcome.value();
            if (node.bound >= goal.cutoff()) {
                return generator.masterValue();
            }
            if (enough.test(node)) {
                node.outcome = outcome;
                return node.master.solve(goal);
            }
            node.idle = gap > (1 - IDLE_SHARE * (node.depth == 0 ? 1 : 3)) * node.lastGap ? node.idle + 1 : 0;
            node.lastGap = gap;
            node.master.dropIdleCuts();
            List<Share> solution = node.master.solution();
            List<Cut> cuts = subsetRows(node);
            if (reducer.reduce(node, outcome, gap)) {
                node.idle = 0;
                node.lastGap = Double.POSITIVE_INFINITY;
                continue;
            }
            boolean stalled = node.idle >= IDLE_ROUNDS;
            boolean tracked = node.pool == null && track(node, solution, outcome, stalled);
            boolean refined =
                    (node.pool == null && (stalled || model.groups.length == 1) && refineTime(node, solution, gap))
                            || tracked;
            boolean widened = node.pool == null && !stalled && node.widen();
            boolean cut = false;
            if (!stalled && !tracked) {
                cut = node.master.strengthenSubsetRows();
                cut |= node.master.addCuts(cuts);
            }
            node.idle = refined ? 0 : node.idle;
            if (!refined && !widened && !cut && !stalled && node.pool == null) {
                refined = track(node, solution, outcome, true) || refineTime(node, solution, gap);
            }
            if (!refined && !widened && !cut) {
                return node.master.solve(goal);
            }
        }
    }

    /** For a node that cannot be split, whose bound may lack only its last digits, or a rule that only a list knows. */
    void finish(TreeNode node) {
        node.master.sharpen();
        Outcome outcome = generator.converge(node);
        if (node.bound < goal.cutoff() && node.pool == null && reducer.listAtAnyPrice(node, outcome)) {
            solve(node, any -> false);
            node.master.sharpen();
            generator.converge(node);
        }
    }

    /** Lists the node's routes, if they fit into memory. */
    void list(TreeNode node) {
        reducer.listAtAnyPrice(node, generator.converge(node));
    }

    private void suggest(List<Share> solution) {
        if (model.isExact() && solution.stream().allMatch(share -> share.value() > 0.5)) {
            Plan plan = RouteColumn.plan(
                    model.problem, solution.stream().map(Share::route).toList());
            if (plan != null) {
                goal.suggest(plan);
            }
        }
    }

    private List<Cut> subsetRows(TreeNode node) {
        long present = node.master.cuts().stream()
                .filter(cut -> cut.kind() == Cut.Kind.SUBSET)
                .count();
        long room = node.pool != null
                ? MAX_LISTED_SUBSET_ROWS - present
                : pricer.exactWork() > SLOW_PRICING || node.saturated ? 0 : MAX_SUBSET_ROWS - present;
        return room <= 0
                ? List.of()
                : new SubsetSeparation(node.master).find((int) Math.min(room, SUBSET_ROWS_PER_ROUND));
    }

    /**
     * Tracks the resource whose limit most of the solution breaks. That can make a labelling tens of times slower, and
     * then it waits until nothing else helps.
     */
    private boolean track(TreeNode node, List<Share> solution, Outcome outcome, boolean stalled) {
        Relaxation best = node.relaxation;
        double most = LEAST_GAIN;
        for (int resource : Stream.of(model.graphs)
                .flatMapToInt(graph -> IntStream.of(graph.resources))
                .distinct()
                .toArray()) {
            Relaxation finer = node.relaxation.with(old -> old.graph.binds(resource) ? old.tracking(resource) : old);
            double gain = finer.equals(node.relaxation) ? 0 : gain(solution, finer, 1);
            best = gain > most ? finer : best;
            most = Math.max(most, gain);
        }
        boolean eager = stalled || (model.graphs[0].byWeight && model.end <= EAGER_STOPS);
        long patience = eager ? 3 * SLOW_PRICING : TRACKING_PATIENCE * pricer.exactWork() + NodeReducer.QUICK_PRICING;
        try {
            if (most == LEAST_GAIN || pricer.price(best, outcome.duals(), Pricer.EXACT, 1, patience) == null) {
                return false;
            }
        } catch (FreeCycle e) {
            return false;
        }
        node.tighten(best);
        return true;
    }

    /** Counts time more finely, if the solution gains enough from the rounding. */
    private boolean refineTime(TreeNode node, List<Share> solution, double gap) {
        Relaxation exact = node.relaxation.with(old -> old.inGrains(1));
        if (exact.equals(node.relaxation) || gain(solution, exact, gap) <= LEAST_GAIN) {
            return false;
        }
        node.tighten(node.relaxation.with(old -> old.inGrains(Math.max(1, old.grain / GRAIN_STEP))));
        return true;
    }

    /** The share of the gap that the solution's routes would cost more. One that is no route at all counts in full. */
    private double gain(List<Share> solution, Relaxation finer, double gap) {
        double gain = 0;
        for (Share share : solution) {
            long cost = finer.resources().get(share.route().group()).cost(share.stops());
            double more = (double) (cost - share.route().cost()) * (double) model.costs.scale;
            gain += share.value() * (cost == RoutingModel.NONE ? 1 : more / gap);
        }
        return gain;
    }
}

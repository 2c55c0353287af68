package dev.hybrid.exact.pricing;

import dev.hybrid.exact.cover.CoverSearch;
import dev.hybrid.exact.cover.RouteColumn;
import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.exact.pricing.FleetPricer.Outcome;
import dev.hybrid.model.ProblemData;
import dev.hybrid.result.PricingCertificate;
import dev.hybrid.result.PricingCertificate.Use;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Takes from a node what no plan below the cutoff can have: it fixes arcs, lists the routes left, and thins the list.
 */
final class NodeReducer {
    static final long QUICK_PRICING = 200_000;
    /** Arcs are fixed anew, and a listing is tried anew, when the gap has shrunk to this share. */
    private static final double REFIX_SHARE = 0.75;

    private static final double RELIST_SHARE = 0.8;
    /** At a larger gap, as a share of one route's cost, hardly any arc can be fixed. */
    private static final double FIXABLE_GAP = 0.15;
    /** With so few stops, it pays at any gap. */
    private static final int FEW_STOPS = 20;
    /** With more arcs left for each stop and group, the routes are too many to list. */
    private static final int LISTABLE_ARCS = 22;
    /** Fixing arcs is given up after the work of so many pricings. */
    private static final int FIXING_PATIENCE = 5;

    private static final int WORK_PER_SUFFIX = 100;
    private static final int BYTES_PER_SUFFIX = 500;
    private static final int FEW_SUFFIXES = 30_000;

    private final RoutingModel model;
    private final FleetPricer pricer;
    private final Goal goal;
    private final MemoryLimit memory;
    private final int routes;

    /** A good plan has about so many routes. */
    NodeReducer(RoutingModel model, FleetPricer pricer, Goal goal, MemoryLimit memory, int routes) {
        this.model = model;
        this.pricer = pricer;
        this.goal = goal;
        this.memory = memory;
        this.routes = routes;
    }

    /** Does what the gap allows. Says whether it has just listed the routes. */
    boolean reduce(TreeNode node, Outcome outcome, double gap) {
        List<RouteColumn> pool = node.pool;
        if (pool != null) {
            filter(node, pool, outcome);
            return false;
        }
        double routeCost = model.costs.unit * (double) model.costs.scale * (model.end - 1) / routes;
        if (gap > REFIX_SHARE * node.fixedAt || (gap > FIXABLE_GAP * routeCost && model.end > FEW_STOPS)) {
            return false;
        }
        node.fixedAt = gap;
        List<Pricer.Fixed> fixed = fix(node, outcome, FIXING_PATIENCE * (pricer.exactWork() + QUICK_PRICING));
        boolean listable = gap < RELIST_SHARE * node.unlistedAt
                && node.relaxation.arcCount() <= LISTABLE_ARCS * model.end * model.groups.length;
        node.unlistedAt = listable && !fixed.isEmpty() ? gap : node.unlistedAt;
        return list(node, outcome, fixed, listable ? FEW_SUFFIXES + pricer.work() / WORK_PER_SUFFIX / 8 : 0);
    }

    /** Says whether the routes fit into memory. */
    boolean listAtAnyPrice(TreeNode node, Outcome outcome) {
        return model.isListable() && list(node, outcome, fix(node, outcome, FleetPricer.ENDLESS), Long.MAX_VALUE);
    }

    /** The reduced cost from which on a route of the group lifts every plan with it to the cutoff. */
    private long routeLimit(Outcome outcome, int group, long cutoff) {
        return Math.addExact(Math.subtractExact(model.costs.limit(cutoff), outcome.value()), outcome.least()[group]);
    }

    /** What each group has left; empty if some group's labels took too long. */
    private List<Pricer.Fixed> fix(TreeNode node, Outcome outcome, long patience) {
        long until = pricer.work() + patience;
        List<Pricer.Fixed> fixed = new ArrayList<>();
        for (int group = 0; group < model.groups.length; group++) {
            long limit = routeLimit(outcome, group, goal.cutoff());
            Pricer.Fixed left = pricer.pricers[group].fix(
                    node.relaxation, outcome.duals(), outcome.least()[group], limit, until - pricer.work());
            if (left == null) {
                return List.of();
            }
            fixed.add(left);
        }
        Relaxation thinner =
                node.relaxation.on(fixed.stream().map(Pricer.Fixed::arcs).toList());
        pricer.expect((double) thinner.arcCount() / Math.max(1, node.relaxation.arcCount()));
        node.tighten(thinner);
        return fixed;
    }

    /** Records the fixing, with a list if that takes no more than so many suffixes. */
    private boolean list(TreeNode node, Outcome outcome, List<Pricer.Fixed> fixed, long suffixes) {
        if (fixed.isEmpty()) {
            return false;
        }
        long left = model.isListable() ? Math.min(suffixes, memory.holds(BYTES_PER_SUFFIX)) : 0;
        List<RouteColumn> pool = new ArrayList<>();
        int group = 0;
        for (; group < fixed.size() && left > 0; group++) {
            RouteListing listing = new RouteListing(
                    node.relaxation,
                    group,
                    outcome.duals(),
                    fixed.get(group).starts(),
                    routeLimit(outcome, group, goal.cutoff()));
            Collection<RouteColumn> found = listing.run(left, goal);
            pricer.spend(listing.made() * WORK_PER_SUFFIX);
            left -= listing.made();
            if (found == null) {
                break;
            }
            pool.addAll(found);
        }
        boolean listed = group == fixed.size();
        long[] middles = fixed.stream().mapToLong(Pricer.Fixed::middle).toArray();
        pricer.record(
                node, new Outcome(outcome.duals(), outcome.least(), middles, List.of()), listed ? Use.LIST : Use.FIX);
        if (listed) {
            adopt(node, pool);
        }
        return listed;
    }

    /** A listed route stands for all with its customers, so the decisions on arcs no longer hold. */
    private void adopt(TreeNode node, List<RouteColumn> pool) {
        MasterProblem master = new MasterProblem(model, true);
        master.addCuts(node.master.cuts().stream()
                .filter(cut -> cut.isDecision()
                        ? cut.stops().length == 0
                        : cut.kind() == Cut.Kind.SUBSET || !model.hasReloads())
                .toList());
        node.master = master;
        node.pool = pool;
        int stride = Math.max(1, pool.size() / (3 * model.end));
        IntStream.range(0, pool.size() / stride).forEach(at -> master.add(pool.get(at * stride), true));
    }

    private void filter(TreeNode node, List<RouteColumn> pool, Outcome outcome) {
        long cutoff = goal.cutoff();
        long[] limits = IntStream.range(0, model.groups.length)
                .mapToLong(group -> routeLimit(outcome, group, cutoff))
                .toArray();
        long[] reduced = outcome.duals().reduced(pool);
        List<RouteColumn> kept = IntStream.range(0, reduced.length)
                .filter(at -> reduced[at] < limits[pool.get(at).group()])
                .mapToObj(pool::get)
                .toList();
        if (kept.size() < 0.9 * pool.size()) {
            pricer.record(node, outcome, Use.FIX);
            node.pool = kept;
            Set<RouteColumn> wanted = new HashSet<>(kept);
            node.master.recost(column -> wanted.contains(column) ? column.cost() : RoutingModel.NONE);
        }
    }

    /** Goes through all plans of the node's listed routes, and says whether so many looks at a route were enough. */
    boolean close(TreeNode node, List<RouteColumn> pool, long looks) {
        long[] multipliers = new Duals(model, node.master.cuts(), node.master.point(0)).multipliers;
        Closing closing = new Closing();
        if (!new CoverSearch(model.costs, pool, multipliers, closing).run(looks)) {
            return false;
        }
        PricingCertificate.Prices prices =
                new PricingCertificate.Prices(multipliers, new long[0], List.of(), List.of());
        long bound = closing.cutoff() > model.costs.ceiling ? ProblemData.UNLIMITED : closing.cutoff();
        pricer.record(node, new PricingCertificate.Step(Use.CLOSE, prices, new int[0][], List.of()), bound);
        return true;
    }

    private final class Closing implements CoverSearch.Listener {
        private long cheapest = goal.cutoff();

        @Override
        public long cutoff() {
            return cheapest;
        }

        @Override
        public boolean proceed() {
            return goal.proceed();
        }

        @Override
        public void found(Collection<RouteColumn> plan, long cost) {
            cheapest = cost;
            goal.suggest(Objects.requireNonNull(RouteColumn.plan(model.problem, plan)));
        }
    }
}

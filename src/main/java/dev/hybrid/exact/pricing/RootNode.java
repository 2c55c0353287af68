package dev.hybrid.exact.pricing;

import dev.hybrid.exact.cover.RouteColumn;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** The first relaxation and master of a tree. The larger the problem, the coarser they are. */
final class RootNode {
    private static final int NG_SIZE = 8;
    /** Enough for latency, which makes cycles dear by itself. */
    private static final int SMALL_NG_SIZE = 5;

    private static final int SPARSE_ARCS = 13;
    /** At first, the time of a route is counted in about so many grains, by the size of the problem. */
    private static final int FINE_GRAINS = 60_000;

    private static final int MEDIUM_GRAINS = 2_000;
    private static final int COARSE_GRAINS = 400;
    /** Several graphs make a pricing as many times slower, so each begins with no more grains than this. */
    private static final int GRAINS_OF_GROUPS = 1_000;

    private static final int MEDIUM = 110;
    private static final int LARGE = 170;
    /** Shipments are tracked up to this many stops, if a group's graph then has no more vertices than the next. */
    static final int MAX_SHIPMENT_STOPS = 260;

    private static final int MAX_SHIPMENT_STATES = 150_000;

    private RootNode() {}

    /** Those of the routes that are relaxed ones seed the master. */
    static TreeNode of(RoutingModel model, List<RouteColumn> routes, Goal goal) {
        List<ArcSet> arcs = new ArrayList<>();
        List<Resources> resources = new ArrayList<>();
        List<ArcSet> sparse = new ArrayList<>();
        for (PricingGraph graph : model.graphs) {
            goal.check();
            ArcSet all = ArcSet.all(graph);
            ArcSet near = all.nearest(graph, SPARSE_ARCS);
            long grain = firstGrain(graph, near, model.groups.length);
            boolean paired =
                    graph.size <= MAX_SHIPMENT_STOPS && model.problem.requests().size() < model.end - 1;
            ShipmentStates states =
                    paired ? ShipmentStates.of(graph, all, grain, MAX_SHIPMENT_STATES, goal::proceed) : null;
            arcs.add(all);
            sparse.add(near);
            resources.add(new Resources(graph, grain, new BitSet(), model.end > LARGE, states));
        }
        Relaxation relaxation = new Relaxation(NgNeighbours.nearest(model, arcs, ngSize(model)), resources, arcs);
        TreeNode root = new TreeNode(new ProofTree(), 0, new MasterProblem(model, false), relaxation, sparse);
        List<RouteColumn> valid = relaxation.costed(routes);
        valid.forEach(route -> root.master.add(route, true));
        root.admit(valid);
        root.master.addCuts(CapacitySeparation.ofWholeFleet(model));
        return root;
    }

    private static int ngSize(RoutingModel model) {
        boolean several = model.groups.length > 1;
        if (model.problem.objective().weighsTime() || model.end > LARGE) {
            return several && model.end > LARGE ? SMALL_NG_SIZE - 1 : SMALL_NG_SIZE;
        }
        return several && model.end > MEDIUM ? SMALL_NG_SIZE + 1 : NG_SIZE;
    }

    /** A power of two, well below most legs, so that rounding loses little and few legs take no time. */
    private static long firstGrain(PricingGraph graph, ArcSet arcs, int groups) {
        long[] shortest = IntStream.range(1, graph.end)
                .mapToObj(from -> IntStream.of(arcs.after(from))
                        .mapToLong(to -> graph.legs.leg(from, to))
                        .min())
                .flatMapToLong(OptionalLong::stream)
                .sorted()
                .toArray();
        int grains = graph.end > LARGE ? COARSE_GRAINS : graph.end > MEDIUM ? MEDIUM_GRAINS : FINE_GRAINS;
        grains = groups == 1 ? grains : Math.min(grains, graph.end > MEDIUM ? COARSE_GRAINS : GRAINS_OF_GROUPS);
        long grain = shortest.length == 0
                ? 1
                : Math.min((graph.latest - graph.departure) / grains, shortest[shortest.length / 4] / 4);
        return graph.byWeight || grain < 8 ? 1 : Long.highestOneBit(grain);
    }
}

package dev.hybrid.exact.pricing;

import dev.hybrid.exact.cover.PlanCosts;
import dev.hybrid.exact.cover.RouteColumn;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Profile;
import dev.hybrid.model.VehicleType;
import dev.hybrid.problem.Plan;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A problem as a sum over routes, with a pricing graph for each group of vehicle types. It also lays out the rows of
 * the master: one for each group's vehicles, one for each customer, those of the priced resources, and then the cuts.
 */
final class RoutingModel {
    private static final int MAX_LISTED_BREAKS = 12;

    static final long NONE = Long.MAX_VALUE;

    final PlanCosts costs;
    final ProblemData problem;
    final int end;
    final int size;
    /** The numbers of each group's types. */
    final int[][] groups;

    final PricingGraph[] graphs;
    /** By group: the resources that have a row, which keeps the group's total within its routes' limits. */
    final int[][] pricedResources;

    final int firstCutRow;
    private final int[] firstResourceRow;
    private final int[] groupOfType;

    /** The aim is the cost that a plan must be below; {@code size} is that of a good plan, or 0 if there is none. */
    RoutingModel(ProblemData problem, int[][] groups, long aim, long size) {
        this.problem = problem;
        this.groups = groups;
        costs = new PlanCosts(problem, problem.objective().isBottleneck() ? ProblemData.UNLIMITED : aim, size);
        end = problem.end();
        this.size = problem.places();
        graphs = new PricingGraph[groups.length];
        pricedResources = new int[groups.length][];
        firstResourceRow = new int[groups.length];
        groupOfType = new int[problem.types().size()];
        IdentityHashMap<Profile, GroupLegs.Tables> tables = new IdentityHashMap<>();
        int rows = groups.length + problem.customers();
        for (int group = 0; group < groups.length; group++) {
            List<VehicleType> types =
                    IntStream.of(groups[group]).mapToObj(problem.types()::get).toList();
            PricingGraph graph = new PricingGraph(costs, aim, group, types, new GroupLegs(costs, types, tables));
            graphs[group] = graph;
            // With like vehicles that serve everyone, one capacity cut says more than a row on the customers'
            // resources.
            boolean cutSuffices = problem.types().size() == 1
                    && !graph.hasReloads()
                    && IntStream.range(1, end).allMatch(costs::requires);
            pricedResources[group] = IntStream.of(graph.resources)
                    .filter(resource -> graph.binds(resource) && !(cutSuffices && PricingGraph.isOfCustomers(resource)))
                    .toArray();
            firstResourceRow[group] = rows;
            rows += pricedResources[group].length;
            for (int type : groups[group]) {
                groupOfType[type] = group;
            }
        }
        firstCutRow = rows;
    }

    int customerRow(int customer) {
        return groups.length + customer - 1;
    }

    /** The customer of a row, or 0. */
    int customerOf(int row) {
        int customer = row - groups.length + 1;
        return problem.isCustomer(customer) ? customer : 0;
    }

    int firstResourceRow(int group) {
        return firstResourceRow[group];
    }

    /** Whether each type has its own graph, so that a group's number is that of its type. */
    boolean isExact() {
        return groups.length == groupOfType.length;
    }

    /** Listing needs one type in each group, and tries every subset of a vehicle's breaks on each leg. */
    boolean isListable() {
        return isExact()
                && problem.types().stream().allMatch(type -> type.breaks().size() <= MAX_LISTED_BREAKS);
    }

    boolean hasReloads() {
        return Stream.of(graphs).anyMatch(PricingGraph::hasReloads);
    }

    /** The routes of a plan, still without their costs. */
    List<RouteColumn> columns(Plan plan) {
        return IntStream.range(0, plan.routeCount())
                .mapToObj(at -> new RouteColumn(groupOfType[problem.typeNumber(plan.vehicle(at))], plan.route(at), 0))
                .toList();
    }

    /** A route's entries in its group's rows of resources: what it uses beyond each limit, as a share of that. */
    double[] excess(RouteColumn route) {
        PricingGraph graph = graphs[route.group()];
        int[] stops = route.stops();
        double[] excess = new double[pricedResources[route.group()].length];
        for (int row = 0; row < excess.length; row++) {
            int resource = pricedResources[route.group()][row];
            long grain = graph.grain(resource);
            long limit = graph.limit(resource) / grain;
            long sum = -limit;
            for (int at = 0, from = 0; at <= stops.length; at++) {
                int to = at == stops.length ? end : stops[at];
                sum += graph.use(resource, from, to) / grain + graph.use(resource, to) / grain;
                sum -= graph.isReload(to) && resource >= PricingGraph.LOADS ? limit : 0;
                from = to;
            }
            excess[row] = (double) sum / (double) Math.max(1, limit);
        }
        return excess;
    }
}

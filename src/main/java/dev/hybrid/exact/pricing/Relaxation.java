package dev.hybrid.exact.pricing;

import dev.hybrid.exact.cover.RouteColumn;
import java.util.List;
import java.util.function.UnaryOperator;

/** All that says which paths count as routes in the pricing. The lists have an entry for each group. */
record Relaxation(NgNeighbours ngSets, List<Resources> resources, List<ArcSet> arcs) {
    /** The same, with each group's resources changed so; this very one if none changes. */
    Relaxation with(UnaryOperator<Resources> change) {
        List<Resources> changed = resources.stream().map(change).toList();
        return changed.equals(resources) ? this : new Relaxation(ngSets, changed, arcs);
    }

    Relaxation with(NgNeighbours other) {
        return new Relaxation(other, resources, arcs);
    }

    Relaxation on(List<ArcSet> other) {
        return new Relaxation(ngSets, resources, other);
    }

    int arcCount() {
        return arcs.stream().mapToInt(ArcSet::count).sum();
    }

    /** Whether the route keeps to the arcs and the ng-sets. */
    boolean allows(RouteColumn route) {
        return arcs.get(route.group()).carries(route.stops()) && ngSets.allows(route.stops());
    }

    /** The route's cost in ticks, or {@link RoutingModel#NONE} if it is none. */
    long cost(RouteColumn route) {
        return allows(route) ? resources.get(route.group()).cost(route.stops()) : RoutingModel.NONE;
    }

    /** Those of the routes that are relaxed ones, with their costs. */
    List<RouteColumn> costed(List<RouteColumn> routes) {
        return routes.stream()
                .map(route -> route.at(cost(route)))
                .filter(route -> route.cost() != RoutingModel.NONE)
                .toList();
    }
}

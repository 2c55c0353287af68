package dev.hybrid.exact.pricing;

/** All that says which paths count as routes in the pricing. */
record Relaxation(Resources resources, NgNeighbours ngSets, ArcSet arcs) {
    Relaxation with(Resources other) {
        return new Relaxation(other, ngSets, arcs);
    }

    Relaxation with(NgNeighbours other) {
        return new Relaxation(resources, other, arcs);
    }

    Relaxation with(ArcSet other) {
        return new Relaxation(resources, ngSets, other);
    }

    /** The route's cost in ticks, or {@link RoutingModel#NONE} if it is none. */
    long cost(int[] stops) {
        return arcs.carries(stops) && ngSets.allows(stops) ? resources.cost(stops) : RoutingModel.NONE;
    }
}

package dev.hybrid.verify.pricing;

import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import dev.hybrid.verify.pricing.PathLabels.Pruning;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one step finds out about the routes of one group whose reduced cost is below a limit. */
final class GroupLabels {
    /** The arcs of those routes, and the paths from the start that can begin one. */
    record Fixed(BitSet arcs, PathLabels starts) {}

    private final RelaxedGraph graph;
    private final long limit;
    private final ReplayLimits limits;
    private final PathLabels first;

    GroupLabels(RelaxedGraph graph, long middle, long limit, ReplayLimits limits) throws UnfinishedReplay {
        this.graph = graph;
        this.limit = limit;
        this.limits = limits;
        first = new PathLabels(graph, !graph.byWeight, halfway(middle), Long.MAX_VALUE, limits);
    }

    /** A path that has used more than the middle of the key can only end in one that uses less than the rest. */
    private @Nullable Pruning halfway(long middle) throws UnfinishedReplay {
        long span = graph.timed ? graph.clock(true).horizon : graph.resources.firstLimit();
        if (graph.byWeight || middle < 0 || middle >= span) {
            return null;
        }
        return new Pruning(new PathLabels(graph, false, null, span - middle, limits), middle, limit);
    }

    /** None of those routes has a lower reduced cost. */
    long least() {
        return first.least();
    }

    Fixed fix() throws UnfinishedReplay {
        PathLabels second =
                new PathLabels(graph, graph.byWeight, new Pruning(first, -1, limit), Long.MAX_VALUE, limits);
        return new Fixed(second.completed, graph.byWeight ? second : first);
    }

    /** For a group of one type, which has this number. */
    List<ListedRoute> list(int number, Fixed fixed) throws UnfinishedReplay {
        return new RouteList(graph, number, fixed.arcs, fixed.starts, limit).routes(limits);
    }
}

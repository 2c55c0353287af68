package dev.hybrid.verify.released.cuts;

import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.ServedSet;
import dev.hybrid.verify.core.UnfinishedReplay;
import dev.hybrid.verify.released.cuts.RelaxedGraph.Arc;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** For each real route whose reduced cost is below a limit, lists one with the same customers that costs no more. */
final class RouteList {
    private static final int BYTES_PER_PREFIX = 300;

    record Route(int[] customers, long cost) {}

    /** The start of a route, in exact times. Its subset rows forget nothing, which keeps them valid. */
    private record Prefix(
            long cost, long reduced, long time, long length, long load, long departure, long low, long high) {}

    private final RelaxedGraph graph;
    private final RouteRules rules;
    private final ProblemData problem;
    private final ReducedCosts costs;
    private final PathLabels endings;
    private final long limit;

    RouteList(RelaxedGraph graph, PathLabels endings, long limit) {
        this.graph = graph;
        this.endings = endings;
        this.limit = limit;
        rules = graph.rules;
        problem = rules.problem;
        costs = graph.costs;
    }

    List<Route> routes(ReplayLimits limits) throws UnfinishedReplay {
        List<Route> routes = new ArrayList<>();
        Map<ServedSet, List<Prefix>> layer =
                Map.of(ServedSet.NOBODY, List.of(new Prefix(0, 0, 0, 0, 0, rules.latest, 0, 0)));
        while (!layer.isEmpty()) {
            Map<ServedSet, List<Prefix>> longer = new HashMap<>();
            Map<ServedSet, Long> ended = new HashMap<>();
            for (Map.Entry<ServedSet, List<Prefix>> entry : layer.entrySet()) {
                limits.check();
                limits.reserve((double) BYTES_PER_PREFIX * (routes.size() + layer.size() + longer.size()));
                for (Prefix prefix : entry.getValue()) {
                    extend(entry.getKey(), prefix, longer, ended);
                }
            }
            ended.forEach(
                    (served, cost) -> routes.add(new Route(served.set().stream().toArray(), cost)));
            layer = longer;
        }
        return routes;
    }

    private void extend(
            ServedSet served, Prefix prefix, Map<ServedSet, List<Prefix>> longer, Map<ServedSet, Long> ended) {
        for (Arc arc : graph.arcs(served.last(), true)) {
            int next = arc.next();
            if (served.set().get(next)
                    || prefix.time + arc.leg() > rules.due(next)
                    || prefix.length + arc.leg() > problem.maxLength()
                    || prefix.load + rules.demand(next) > rules.capacity) {
                continue;
            }
            if (next == rules.end) {
                Prefix whole = then(prefix, served.last(), arc);
                long waiting = waiting(whole);
                if (Math.addExact(whole.reduced, Math.multiplyExact(rules.scale, waiting)) < limit) {
                    ended.merge(new ServedSet(served.set(), 0, served.hash()), whole.cost + waiting, Math::min);
                }
            } else if (endings.complete(arrival(served, prefix, arc), limit)) {
                Prefix added = then(prefix, served.last(), arc);
                List<Prefix> rivals = longer.computeIfAbsent(served.then(next), key -> new ArrayList<>(1));
                if (rivals.stream().noneMatch(rival -> beats(rival, added))) {
                    rivals.removeIf(rival -> beats(added, rival));
                    rivals.add(added);
                }
            }
        }
    }

    /** What no departure avoids. */
    private long waiting(Prefix prefix) {
        return rules.waits ? Math.max(0, prefix.time - prefix.departure - prefix.length) : 0;
    }

    private PathLabels.Arrival arrival(ServedSet served, Prefix prefix, Arc arc) {
        long time = prefix.time + arc.leg();
        return new PathLabels.Arrival(
                arc.next(),
                Math.addExact(
                        Math.addExact(prefix.reduced, arc.price()), Math.multiplyExact(rules.scale, waiting(prefix))),
                graph.grains(time),
                prefix.load,
                graph.totalRate == 0 ? 0 : Math.multiplyExact(rules.scale, Math.max(time, problem.open(arc.next()))),
                graph.memoryOf(served.set(), arc.next()),
                prefix.low,
                prefix.high);
    }

    private Prefix then(Prefix prefix, int from, Arc arc) {
        int next = arc.next();
        long time = Math.max(prefix.time + arc.leg(), problem.open(next));
        long length = prefix.length + arc.leg();
        long latency = rules.rate(next) * time;
        long reduced = prefix.reduced;
        for (long part : new long[] {
            arc.price(),
            costs.ofStop(next),
            Math.multiplyExact(rules.scale, latency),
            costs.penalty(prefix.low & costs.counted(next, 0), 0),
            costs.penalty(prefix.high & costs.counted(next, 1), 1)
        }) {
            reduced = Math.addExact(reduced, part);
        }
        return new Prefix(
                prefix.cost + rules.charge(from, next) - problem.prize(next) + latency,
                reduced,
                time,
                length,
                prefix.load + rules.demand(next),
                Math.min(prefix.departure, rules.due(next) - length),
                prefix.low ^ costs.counted(next, 0),
                prefix.high ^ costs.counted(next, 1));
    }

    /** Waiting can use up a lead in length, so then the prices alone must be no worse. */
    private boolean beats(Prefix one, Prefix other) {
        long lead = rules.waits ? Math.multiplyExact(rules.scale, other.cost - one.cost) : 0;
        return one.cost <= other.cost
                && Math.addExact(one.reduced, lead) <= other.reduced
                && (!graph.timed || one.time <= other.time)
                && (!problem.has(Feature.LENGTH_LIMIT) || one.length <= other.length)
                && (!rules.waits || one.departure >= other.departure);
    }
}

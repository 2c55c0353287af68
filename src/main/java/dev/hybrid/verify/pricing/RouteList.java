package dev.hybrid.verify.pricing;

import dev.hybrid.model.ProblemData;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.ServedSet;
import dev.hybrid.verify.core.UnfinishedReplay;
import dev.hybrid.verify.pricing.RelaxedGraph.Arc;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * For each real route of a group whose reduced cost is below a limit, lists one with the same customers that costs no
 * more. Routes are built from the end, and relaxed paths from the start say which suffixes can still be that cheap.
 */
final class RouteList {
    private static final int BYTES_PER_SUFFIX = 500;

    /**
     * What the suffixes with the same customers and the same stop share. The stop is among the customers.
     *
     * @param aboard the pickups, before the stop, of the shipments that are delivered from it on
     * @param low with {@code high}, the subset rows with an odd count. They forget nothing, which keeps them valid
     */
    private record Front(BitSet aboard, long low, long high, List<Suffix> suffixes) {}

    private final RelaxedGraph graph;
    private final VehicleGroup group;
    private final ProblemData problem;
    private final RealRoutes rules;
    private final GrainClock clock;
    private final BitSet arcs;
    private final PathLabels starts;
    private final long limit;
    private final int number;
    private Map<ServedSet, Front> longer = new HashMap<>();
    private final Map<ServedSet, ListedRoute> routes = new HashMap<>();
    private long made;

    RouteList(RelaxedGraph graph, int number, BitSet arcs, PathLabels starts, long limit) {
        this.graph = graph;
        this.number = number;
        this.arcs = arcs;
        this.starts = starts;
        this.limit = limit;
        group = graph.group;
        problem = graph.wanted.problem;
        rules = new RealRoutes(graph);
        clock = graph.clock(false);
    }

    List<ListedRoute> routes(ReplayLimits limits) throws UnfinishedReplay {
        longer.put(ServedSet.NOBODY, new Front(new BitSet(), 0, 0, rules.ends()));
        while (!longer.isEmpty()) {
            Map<ServedSet, Front> layer = longer;
            longer = new HashMap<>();
            for (Map.Entry<ServedSet, Front> entry : layer.entrySet()) {
                limits.check();
                limits.reserve((double) BYTES_PER_SUFFIX * (double) made);
                entry.getValue().suffixes.forEach(suffix -> extend(entry.getKey(), entry.getValue(), suffix));
            }
        }
        return List.copyOf(routes.values());
    }

    private void extend(ServedSet served, Front front, Suffix suffix) {
        for (Arc arc : graph.into(suffix.stop)) {
            int stop = arc.from();
            boolean allowed = stop == 0
                    ? front.aboard.isEmpty()
                    : !served.set().get(stop) && (!group.isPickup(stop) || front.aboard.get(stop));
            boolean full = problem.isCustomer(stop) && served.set().cardinality() >= group.limit(VehicleGroup.STOPS);
            if (allowed && !full && arcs.get(arc.number())) {
                rules.extend(suffix, arc, next -> {
                    next.rows = Math.addExact(Math.addExact(suffix.rows, arc.rows()), graph.prices.ofStop(suffix.stop));
                    // The real route keeps its limits, so these sums keep theirs in grains.
                    next.use = graph.resources.keptAt(suffix.stop, suffix.use) + graph.useOf(suffix.stop) + arc.use();
                    take(served, front, next);
                });
            }
        }
    }

    private void take(ServedSet served, Front front, Suffix suffix) {
        int stop = suffix.stop;
        if (stop == 0) {
            rules.cost(suffix).ifPresent(cost -> finish(served, suffix, cost));
        } else if (canBegin(served, front, suffix)) {
            if (group.isReload(stop)) {
                extend(served, front, suffix);
                return;
            }
            long low = graph.prices.counted(stop, 0);
            long high = graph.prices.counted(stop, 1);
            suffix.rows = Math.addExact(suffix.rows, graph.prices.ofPairs(front.low & low, front.high & high));
            List<Suffix> rivals = longer.computeIfAbsent(
                            served.then(stop),
                            key -> new Front(
                                    before(front.aboard, stop), front.low ^ low, front.high ^ high, new ArrayList<>(1)))
                    .suffixes;
            if (rivals.stream().noneMatch(rival -> rules.beats(rival, suffix))) {
                rivals.removeIf(rival -> rules.beats(suffix, rival));
                rivals.add(suffix);
                made++;
            }
        }
    }

    private BitSet before(BitSet aboard, int customer) {
        if (!problem.request(customer).isShipment()) {
            return aboard;
        }
        BitSet changed = (BitSet) aboard.clone();
        changed.flip(problem.request(customer).first());
        return changed;
    }

    private void finish(ServedSet served, Suffix whole, long cost) {
        if (Math.addExact(graph.wanted.scaled(cost), whole.rows) < limit) {
            routes.merge(
                    new ServedSet(served.set(), 0, served.hash()),
                    new ListedRoute(number, whole.laterStops(), cost),
                    (one, other) -> one.cost() <= other.cost() ? one : other);
        }
    }

    /** Whether a relaxed start makes a route of the suffix that may be cheap enough. Its cost is above its tangent. */
    private boolean canBegin(ServedSet served, Front front, Suffix suffix) {
        int vertex = graph.vertices.find(suffix.stop, front.aboard);
        SuffixTimes times = suffix.times;
        long first = rules.earliest(suffix.stop);
        long slope = times.slope(first);
        long cost = Math.addExact(
                Math.subtractExact(times.cost(first), Math.multiplyExact(slope, first)),
                Math.multiplyExact(group.durationPrice, times.shortestDuration()));
        return vertex >= 0
                && starts.complete(
                        new PathLabels.Arrival(
                                vertex,
                                Math.addExact(graph.wanted.scaled(cost), suffix.rows),
                                clock.horizon - clock.grains(Math.min(times.latest, group.latest)),
                                suffix.use,
                                graph.wanted.scaled(Math.multiplyExact(slope, graph.grain)),
                                graph.memoryOf(served.set(), suffix.stop),
                                suffix.owed,
                                front.low,
                                front.high),
                        limit);
    }
}

package dev.hybrid.exact.pricing;

import dev.hybrid.exact.cover.RouteColumn;
import dev.hybrid.model.Request;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lists the real routes of one type whose reduced cost is below a limit, the cheapest one for each set of customers.
 * They are built from the end, and relaxed paths from the start say which suffixes can still be that cheap.
 */
final class RouteListing {
    /** What the suffixes with the same customers and the same first stop share. That stop is among the customers. */
    private static final class Front {
        private long[] served = {};
        private long mark;
        private int count;
        /** The shipments that are delivered in it and picked up before it: their number and their pickups' mark. */
        private int aboard;

        private long aboardMark;
        /** The subset rows with an odd count. They forget nothing here. */
        private long low;

        private long high;
        private @Nullable RouteSuffix suffixes;

        boolean has(int stop) {
            return (served[stop >> 6] & 1L << stop) != 0;
        }
    }

    private final PricingGraph graph;
    private final Resources resources;
    private final NgNeighbours ngSets;
    private final Duals duals;
    private final Duals.ArcRows rows;
    private final RouteRules rules;
    private final Completions starts;
    private final long limit;
    private final int[][] before;
    private final long[] marks;
    private final Map<Long, RouteColumn> routes = new LinkedHashMap<>();
    private Map<Long, Front> longer = new HashMap<>();
    private long made;

    RouteListing(Relaxation relaxation, int group, Duals duals, Completions starts, long limit) {
        resources = relaxation.resources().get(group);
        graph = resources.graph;
        ngSets = relaxation.ngSets();
        this.duals = duals;
        this.starts = starts;
        this.limit = limit;
        rows = duals.new ArcRows(graph);
        rules = new RouteRules(graph);
        ArcSet arcs = relaxation.arcs().get(group);
        before = IntStream.range(0, graph.size)
                .mapToObj(to -> IntStream.range(0, graph.size)
                        .filter(from -> arcs.has(from, to))
                        .toArray())
                .toArray(int[][]::new);
        marks = IntStream.range(0, graph.size).mapToLong(ShipmentStates::mark).toArray();
    }

    long made() {
        return made;
    }

    /** Null if it takes more than so many suffixes. */
    @Nullable
    Collection<RouteColumn> run(long most, Goal goal) {
        Front ends = new Front();
        ends.served = new long[graph.size / Long.SIZE + 1];
        ends.suffixes = rules.ends();
        longer.put(0L, ends);
        while (!longer.isEmpty()) {
            Collection<Front> layer = longer.values();
            longer = new HashMap<>();
            for (Front front : layer) {
                goal.check();
                for (RouteSuffix suffix = front.suffixes; suffix != null; suffix = suffix.rival) {
                    extend(front, suffix);
                }
                if (made > most) {
                    return null;
                }
            }
        }
        return routes.values();
    }

    private void extend(Front front, RouteSuffix suffix) {
        int to = suffix.stop;
        List<RouteSuffix> found = new ArrayList<>();
        for (int from : before[to]) {
            if (mayPrecede(front, from)) {
                found.clear();
                rules.extend(suffix, from, found);
                for (RouteSuffix next : found) {
                    next.rows = suffix.rows + rows.of(from, to) - (to < graph.end ? duals.multipliers[to] : 0);
                    next.use = (suffix.use & resources.keptFields[to])
                            + resources.stopUse[to]
                            + resources.arcUse(from, to);
                    take(front, next);
                }
            }
        }
    }

    private boolean mayPrecede(Front front, int stop) {
        if (stop == 0 || stop > graph.end) {
            return stop > 0 || front.aboard == 0;
        }
        int delivery = graph.deliveryOf(stop);
        return !front.has(stop)
                && front.count < graph.limit(PricingGraph.STOPS)
                && (delivery == 0 || front.has(delivery));
    }

    private void take(Front front, RouteSuffix suffix) {
        int stop = suffix.stop;
        if (stop == 0) {
            long cost = rules.cost(suffix);
            RouteColumn known = routes.get(front.mark);
            if (cost < (known == null ? RoutingModel.NONE : known.cost())
                    && Math.addExact(graph.costs.scaled(cost), suffix.rows) < limit) {
                routes.put(front.mark, new RouteColumn(graph.group, suffix.laterStops(), cost));
            }
        } else if (canBegin(front, suffix)) {
            if (graph.isReload(stop)) {
                extend(front, suffix);
            } else {
                long[] member = duals.member[stop];
                suffix.rows += duals.penalty(front.low & member[0], 0) + duals.penalty(front.high & member[1], 1);
                join(longer.computeIfAbsent((front.mark ^ marks[stop]) + stop, key -> with(front, stop)), suffix);
            }
        }
    }

    private Front with(Front front, int customer) {
        Front more = new Front();
        Request request = graph.problem.request(customer);
        more.served = front.served.clone();
        more.served[customer >> 6] |= 1L << customer;
        more.mark = front.mark ^ marks[customer];
        more.count = front.count + 1;
        more.aboard = front.aboard + (!request.isShipment() ? 0 : request.first() == customer ? -1 : 1);
        more.aboardMark = front.aboardMark ^ (request.isShipment() ? marks[request.first()] : 0);
        more.low = front.low ^ duals.member[customer][0];
        more.high = front.high ^ duals.member[customer][1];
        return more;
    }

    private void join(Front front, RouteSuffix added) {
        for (RouteSuffix rival = front.suffixes; rival != null; rival = rival.rival) {
            if (rules.beats(rival, added)) {
                return;
            }
        }
        RouteSuffix last = added;
        for (RouteSuffix rival = front.suffixes; rival != null; rival = rival.rival) {
            if (!rules.beats(added, rival)) {
                last.rival = rival;
                last = rival;
            }
        }
        last.rival = null;
        front.suffixes = added;
        made++;
    }

    /** Whether a relaxed start makes a route of the suffix that may be cheap enough. Its cost is above its tangent. */
    private boolean canBegin(Front front, RouteSuffix suffix) {
        int stop = suffix.stop;
        int vertex = resources.shipments == null ? stop : resources.shipments.find(stop, front.aboardMark);
        int[] neighbours = ngSets.sets[stop];
        int ng = 0;
        for (int at = 0; at < neighbours.length; at++) {
            ng |= front.has(neighbours[at]) ? 1 << at : 0;
        }
        long first = rules.earliest(stop);
        long slope = suffix.slopeAt(first);
        long cost = suffix.cost(first) - slope * first + graph.durationPrice * suffix.duration(suffix.latest);
        GrainClock clock = resources.backward;
        return vertex >= 0
                && starts.meets(
                        new Completions.Arrival(
                                vertex,
                                clock.horizon - clock.grains(Math.min(suffix.latest, graph.latest)),
                                suffix.use,
                                graph.costs.scaled(slope * resources.grain),
                                ng,
                                suffix.owed,
                                front.low,
                                front.high),
                        limit - Math.addExact(graph.costs.scaled(cost), suffix.rows));
    }
}

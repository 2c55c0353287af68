package dev.hybrid.exact.pricing;

import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lists the real routes whose reduced cost is below a limit, the cheapest one for each set of customers. */
final class RouteListing {
    /** Who has been served, and who last. */
    private record State(long[] served, int last, int hash) {
        State then(int stop) {
            long[] more = served.clone();
            more[stop >> 6] |= 1L << stop;
            return new State(
                    more, stop, hash + Long.hashCode(Long.rotateLeft(stop * 0x9E3779B97F4A7C15L, stop) * stop));
        }

        boolean has(int stop) {
            return (served[stop >> 6] & 1L << stop) != 0;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof State state && last == state.last && Arrays.equals(served, state.served);
        }

        @Override
        public int hashCode() {
            return hash + 1_000_003 * last;
        }
    }

    /** The start of a route, in exact times. Subset rows count all of it, and not only what they remember. */
    private static final class Prefix {
        private @Nullable Prefix parent;
        private @Nullable Prefix rival;
        private int stop;
        private long cost;
        private long reduced;
        private long time;
        private long length;
        private long load;
        private long departure;
        private long low;
        private long high;
    }

    private final RoutingModel model;
    private final Problem problem;
    private final Relaxation relaxation;
    private final Duals duals;
    private final Completions endings;
    private final long limit;
    private final int[][] next;
    private final long[][] arcPrices;
    private final List<RouteColumn> routes = new ArrayList<>();
    private long made;

    RouteListing(Relaxation relaxation, Duals duals, Completions endings, long limit) {
        this.relaxation = relaxation;
        this.duals = duals;
        this.endings = endings;
        this.limit = limit;
        model = duals.model;
        problem = model.problem;
        next = relaxation.arcs().next(true);
        arcPrices = duals.arcPrices(next, true);
    }

    long made() {
        return made;
    }

    /** Null if it takes more than so many prefixes. */
    @Nullable
    List<RouteColumn> run(long most, Lane lane) {
        Prefix root = new Prefix();
        root.departure = model.due[0];
        Map<State, Prefix> layer = Map.of(new State(new long[model.end / 64 + 1], 0, 0), root);
        while (!layer.isEmpty()) {
            Map<State, Prefix> longer = new HashMap<>();
            Map<State, Prefix> ended = new LinkedHashMap<>();
            for (Map.Entry<State, Prefix> entry : layer.entrySet()) {
                WorkStopped.unless(lane);
                for (Prefix prefix = entry.getValue(); prefix != null; prefix = prefix.rival) {
                    extend(entry.getKey(), prefix, longer, ended);
                }
                if (made > most) {
                    return null;
                }
            }
            ended.values().forEach(whole -> routes.add(column(whole)));
            layer = longer;
        }
        return routes;
    }

    private void extend(State state, Prefix prefix, Map<State, Prefix> longer, Map<State, Prefix> ended) {
        int[] heads = next[prefix.stop];
        for (int arc = 0; arc < heads.length; arc++) {
            int to = heads[arc];
            long leg = model.leg[prefix.stop][to];
            if (state.has(to)
                    || prefix.time + leg > model.due[to]
                    || prefix.length + leg > problem.maxLength()
                    || prefix.load + model.demand[to] > model.capacity) {
                continue;
            }
            if (to == model.end) {
                Prefix whole = then(prefix, arc, to);
                long waiting = waiting(whole);
                whole.cost += waiting;
                if (Math.addExact(whole.reduced, model.scale * waiting) < limit) {
                    State set = new State(state.served, 0, state.hash);
                    ended.merge(set, whole, (one, other) -> one.cost <= other.cost ? one : other);
                }
            } else if (canEnd(state, prefix, arc, to)) {
                longer.merge(state.then(to), then(prefix, arc, to), this::undominated);
                made++;
            }
        }
    }

    private long waiting(Prefix prefix) {
        return model.waits ? Math.max(0, prefix.time - prefix.departure - prefix.length) : 0;
    }

    private boolean canEnd(State state, Prefix prefix, int arc, int to) {
        Resources resources = relaxation.resources();
        int[] neighbours = relaxation.ngSets().sets[to];
        int ng = 0;
        for (int at = 0; at < neighbours.length; at++) {
            ng |= state.has(neighbours[at]) ? 1 << at : 0;
        }
        long arrival = prefix.time + model.leg[prefix.stop][to];
        return endings.meets(
                to,
                limit - Math.addExact(prefix.reduced, arcPrices[prefix.stop][arc] + model.scale * waiting(prefix)),
                resources.timed ? arrival / resources.grain : 0,
                prefix.load,
                model.problem.objective() == Objective.LATENCY ? model.scale * Math.max(arrival, problem.open(to)) : 0,
                ng,
                prefix.low,
                prefix.high);
    }

    private Prefix then(Prefix prefix, int arc, int to) {
        long leg = model.leg[prefix.stop][to];
        long[] member = duals.member[to];
        Prefix longer = new Prefix();
        longer.parent = prefix;
        longer.stop = to;
        longer.time = Math.max(prefix.time + leg, problem.open(to));
        longer.length = prefix.length + leg;
        longer.load = prefix.load + model.demand[to];
        longer.departure = Math.min(prefix.departure, model.due[to] - longer.length);
        long latency = model.rate[to] * longer.time;
        longer.cost = prefix.cost + model.charge(prefix.stop, to) - problem.prize(to) + latency;
        long penalty = duals.penalty(prefix.low & member[0], 0) + duals.penalty(prefix.high & member[1], 1);
        longer.reduced = Math.addExact(
                prefix.reduced, arcPrices[prefix.stop][arc] + duals.stopPrice[to] + penalty + model.scale * latency);
        longer.low = prefix.low ^ member[0];
        longer.high = prefix.high ^ member[1];
        return longer;
    }

    /** The rivals of one state after another has come. */
    private Prefix undominated(Prefix first, Prefix added) {
        for (Prefix rival = first; rival != null; rival = rival.rival) {
            if (beats(rival, added)) {
                return first;
            }
        }
        Prefix last = added;
        for (Prefix rival = first; rival != null; rival = rival.rival) {
            if (!beats(added, rival)) {
                last.rival = rival;
                last = rival;
            }
        }
        last.rival = null;
        return added;
    }

    /** Waiting can use up a lead in length, so then the prices alone must be no worse. */
    private boolean beats(Prefix one, Prefix other) {
        long lead = model.waits ? model.scale * (other.cost - one.cost) : 0;
        return one.cost <= other.cost
                && one.reduced + lead <= other.reduced
                && (!relaxation.resources().timed || one.time <= other.time)
                && (!problem.limitsLength() || one.length <= other.length)
                && (!model.waits || one.departure >= other.departure);
    }

    private static RouteColumn column(Prefix whole) {
        int count = -2;
        for (Prefix prefix = whole; prefix != null; prefix = prefix.parent) {
            count++;
        }
        int[] stops = new int[count];
        for (Prefix prefix = whole.parent; prefix != null && count > 0; prefix = prefix.parent) {
            stops[--count] = prefix.stop;
        }
        return new RouteColumn(stops, whole.cost);
    }
}

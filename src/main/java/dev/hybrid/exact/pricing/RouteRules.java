package dev.hybrid.exact.pricing;

import dev.hybrid.model.BreakRule;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.RouteLimits;
import dev.hybrid.model.VehicleType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every rule of one type of vehicle in exact ticks, applied to the suffixes of its routes one leg at a time. */
final class RouteRules {
    private static final long UNLIMITED = ProblemData.UNLIMITED;
    /** The places of a dimension's three numbers in a suffix's loads. */
    private static final int DELIVERIES = 0;

    private static final int SHIPMENTS = 1;
    private static final int ROOM = 2;

    private final PricingGraph graph;
    private final ProblemData problem;
    private final VehicleType type;
    private final RouteLimits limits;
    private final List<BreakRule> breaks;
    private final long delayBudget;
    private final long[] emptyLoads;

    RouteRules(PricingGraph graph) {
        this.graph = graph;
        problem = graph.problem;
        type = graph.types.get(0);
        limits = type.limits();
        breaks = type.breaks();
        delayBudget = problem.network().delayBudget();
        emptyLoads = new long[3 * problem.dimensions()];
        for (int dimension = 0; dimension < problem.dimensions(); dimension++) {
            for (int stop = 1; stop < graph.end; stop++) {
                emptyLoads[3 * dimension + ROOM] += problem.pickup(stop, dimension);
            }
        }
    }

    /** The arrival at the end: at any time, and early enough to be spared each break. They are each other's rivals. */
    @Nullable
    RouteSuffix ends() {
        RouteSuffix ends = null;
        for (int spared = -1; spared < breaks.size(); spared++) {
            long by = spared < 0 ? UNLIMITED : breaks.get(spared).sparedBy();
            RouteSuffix end = new RouteSuffix();
            end.stop = graph.end;
            end.latest = Math.min(by, graph.latest);
            end.slope = graph.weight[graph.end];
            end.guard(delayBudget > 0 ? type.shift().close() : UNLIMITED);
            for (int at = 0; at < breaks.size(); at++) {
                end.owed |= by > breaks.get(at).sparedBy() ? 1 << at : 0;
            }
            end.takeable = end.owed;
            end.loads = emptyLoads;
            end.await(type.shift().endOpens());
            if (type.shift().endOpens() <= graph.endBy) {
                end.rival = ends;
                ends = end;
            }
        }
        return ends;
    }

    /** Adds each way to come to the suffix from this stop: with each window, and with any breaks on the leg. */
    void extend(RouteSuffix suffix, int from, List<RouteSuffix> found) {
        int stop = suffix.stop;
        if (stop == graph.end) {
            rest(suffix, from, suffix.copy(), 0, UNLIMITED, found);
            return;
        }
        long[] windows = problem.windows(stop);
        for (int at = 0; at < windows.length; at += 2) {
            long close = at + 2 == windows.length && graph.isSoft(stop) ? UNLIMITED : windows[at + 1];
            RouteSuffix arriving = suffix.copy();
            arriving.shift(type.times().setup(tail(from), stop));
            arriving.latest = Math.min(arriving.latest, close);
            arriving.base -= graph.prize(stop);
            arriving.charge(graph.weight[stop], 0);
            arriving.charge(graph.latePrice[stop], problem.close(stop));
            if (arriving.await(Math.max(windows[at], graph.isReload(stop) ? suffix.release : 0))) {
                arriving.latest = Math.min(arriving.latest, close - graph.margin);
                arriving.guard(delayBudget > 0 ? close : UNLIMITED);
                rest(suffix, from, arriving, 0, UNLIMITED, found);
            }
        }
    }

    private int tail(int from) {
        return from == 0 ? type.start() : from;
    }

    /**
     * Drives the leg with the breaks so far, for which the driver must be free by some time, or adds one before them.
     */
    private void rest(
            RouteSuffix suffix, int from, RouteSuffix longer, int taken, long freeBy, List<RouteSuffix> found) {
        int earlier = suffix.takeable & (Integer.lowestOneBit(taken) - 1);
        for (int left = earlier; left != 0; left &= left - 1) {
            BreakRule rule = breaks.get(Integer.numberOfTrailingZeros(left));
            boolean hasLeg = suffix.stop != graph.end || type.returns() || rule.isCompulsory();
            for (int at = 0; at < rule.windows().length && hasLeg; at += 2) {
                RouteSuffix rested = longer.copy();
                rested.shift(rule.length());
                if (rule.windows()[at] + rule.length() <= freeBy && rested.await(rule.windows()[at])) {
                    long before = Math.min(freeBy - rule.length(), rule.windows()[at + 1]);
                    rest(suffix, from, rested, taken | Integer.lowestOneBit(left), before, found);
                }
            }
        }
        longer.owed = suffix.owed & ~taken;
        longer.takeable = earlier;
        if (drive(suffix, from, longer, freeBy) && load(suffix, longer, taken)) {
            found.add(longer);
        }
    }

    private boolean drive(RouteSuffix suffix, int from, RouteSuffix longer, long freeBy) {
        int to = suffix.stop;
        int tail = tail(from);
        int head = to == graph.end ? type.end() : to;
        long travel = graph.legs.least(PricingGraph.TRAVEL, from, to);
        long service = type.times().service(tail);
        longer.shift(travel + service);
        // No service starts after its last closing time, though under slack it may after the latest arrival.
        longer.latest = Math.min(longer.latest, Math.min(freeBy - service, graph.due[from] + graph.margin));
        if (delayBudget > 0) {
            longer.delay(problem.network().delay(tail, head), delayBudget);
        }
        longer.stop = from;
        longer.next = suffix;
        longer.base += graph.legs.charge(from, to);
        longer.length = limits.length() == UNLIMITED ? 0 : suffix.length + graph.legs.leg(from, to);
        longer.travel = limits.travel() == UNLIMITED ? 0 : suffix.travel + travel;
        longer.distance =
                limits.distance() == UNLIMITED ? 0 : suffix.distance + graph.use(PricingGraph.DISTANCE, from, to);
        longer.release = to < graph.end ? Math.max(suffix.release, problem.release(to)) : 0;
        return longer.latest >= earliest(from)
                && longer.length <= limits.length()
                && longer.travel <= limits.travel()
                && longer.distance <= limits.distance()
                && longer.duration(longer.latest) <= limits.duration();
    }

    /** Works out the load on the new leg, and says whether it may fit. */
    private boolean load(RouteSuffix suffix, RouteSuffix longer, int taken) {
        int stop = suffix.stop;
        long[] loads = (stop < graph.end ? suffix.loads : emptyLoads).clone();
        longer.loads = loads;
        for (int dimension = 0, at = 0; at < loads.length; dimension++, at += 3) {
            long most = type.capacity()[dimension];
            for (int left = taken; left != 0; left &= left - 1) {
                most = Math.min(
                        most, breaks.get(Integer.numberOfTrailingZeros(left)).maxLoad()[dimension]);
            }
            loads[at + SHIPMENTS] = suffix.loads[at + SHIPMENTS] - problem.shipped(stop, dimension);
            if (stop < graph.end) {
                loads[at + DELIVERIES] += problem.delivery(stop, dimension);
                loads[at + ROOM] -= problem.pickup(stop, dimension);
            }
            loads[at + ROOM] = Math.min(loads[at + ROOM], most - loads[at + DELIVERIES] - loads[at + SHIPMENTS]);
            if (loads[at + ROOM] < 0) {
                return false;
            }
        }
        return true;
    }

    /** No service at the stop starts sooner. */
    long earliest(int stop) {
        return Math.max(graph.departure, graph.open[stop]);
    }

    /** The cost of a whole route at its best departure, or {@link RoutingModel#NONE} if none suits it. */
    long cost(RouteSuffix whole) {
        long first = Math.max(Math.max(graph.departure, whole.release), whole.ready - limits.duration());
        for (int left = whole.owed; left != 0; left &= left - 1) {
            first = Math.max(
                    first, breaks.get(Integer.numberOfTrailingZeros(left)).lapse());
        }
        if (first > whole.latest) {
            return RoutingModel.NONE;
        }
        // Leaving later gains the price of duration while the route still waits, and loses the slope, which only grows.
        long departure = first;
        long last = Math.min(whole.latest, whole.ready - whole.span);
        while (departure < last && whole.slopeAt(departure) < graph.durationPrice) {
            long knee = last;
            for (int at = 0; at < whole.hinges.length; at += 2) {
                knee = whole.hinges[at] > departure ? Math.min(knee, whole.hinges[at]) : knee;
            }
            departure = knee;
        }
        return whole.cost(departure) + graph.durationPrice * whole.duration(departure);
    }

    /** For two suffixes with the same customers and stop: whether any start does as well with the first. */
    boolean beats(RouteSuffix one, RouteSuffix other) {
        long first = earliest(one.stop);
        boolean endCounts = graph.durationPrice > 0 || limits.duration() < UNLIMITED;
        long until = graph.limitsTime ? other.latest : first;
        if (one.latest < until
                || ((one.owed & ~other.owed) | (one.owed & other.takeable & ~one.takeable)) != 0
                || (endCounts && (one.span > other.span || one.duration(first) > other.duration(first)))
                || one.release > other.release
                || one.length > other.length
                || one.travel > other.travel
                || one.distance > other.distance) {
            return false;
        }
        for (int at = 0; at < one.loads.length; at += 3) {
            if (one.loads[at + DELIVERIES] > other.loads[at + DELIVERIES]
                    || one.loads[at + ROOM] < other.loads[at + ROOM]) {
                return false;
            }
        }
        for (int at = 0; at < one.risks.length; at += 2) {
            if (!other.hasRisk(one.risks[at], one.risks[at + 1])) {
                return false;
            }
        }
        // Between the other's knees the lead is concave, so it is least at one of them, or at an end.
        long lead = Math.min(other.cost(first) - one.cost(first), other.cost(other.latest) - one.cost(other.latest));
        for (int at = 0; at < other.hinges.length; at += 2) {
            long knee = Math.max(first, Math.min(other.latest, other.hinges[at]));
            lead = Math.min(lead, other.cost(knee) - one.cost(knee));
        }
        return lead >= 0 && one.rows - graph.costs.scaled(lead) <= other.rows;
    }
}

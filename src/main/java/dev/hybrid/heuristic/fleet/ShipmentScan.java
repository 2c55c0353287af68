package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.Segment;
import dev.hybrid.heuristic.route.VehicleLegs;

/**
 * Prices a shipment's two places on a route. From each place for the pickup it carries the time and the load forward,
 * so that each place for the delivery takes constant time. That is exact with one window at each stop. With breaks,
 * setups or a price on the timetable it is a lower bound, and a pair of places that would win is then checked in full.
 */
final class ShipmentScan {
    private final CostEvaluator evaluator;
    private final Traits traits;
    private final Placement best;
    private final IndexRange pickups = new IndexRange();
    private final IndexRange deliveries = new IndexRange();
    private final Totals totals = new Totals();

    /** By index, for the delivery alone after it: its two legs, its cost, and the least cost from there on. */
    private long[] legIn = {};

    private long[] legOut = {};
    private double[] cost = {};
    private double[] leastCost = {};

    /** The least cost from there on with the price of the lateness that the delivery alone brings. */
    private double[] leastRise = {};

    private boolean deliveriesKnown;

    /** Whether the shipment fits on all of the route. */
    private boolean roomy;

    private int pickup;
    private int delivery;

    // The vehicle with the shipment aboard: the start of its last service, and the warp and added latency so far.
    private long clock;
    private long warp;
    private long latency;

    ShipmentScan(CostEvaluator evaluator, Placement best) {
        this.evaluator = evaluator;
        this.best = best;
        traits = evaluator.traits;
    }

    void begin(int first) {
        pickup = first;
        delivery = traits.partner[first];
    }

    void scan(Route route, int hint) {
        VehicleData vehicle = route.vehicle;
        if (!vehicle.visits(pickup) || !vehicle.visits(delivery)) {
            return;
        }
        VehicleLegs legs = vehicle.legs;
        double base = best.opening(route)
                - (double) (evaluator.prizes[pickup] + evaluator.prizes[delivery])
                - evaluator.lateness(route.time.warp)
                - vehicle.workRebate * (double) (legs.service(pickup) + legs.service(delivery));
        pickups.find(route, pickup, hint);
        deliveriesKnown = false;
        roomy = route.loads.hasRoomThroughout(pickup);
        double leastDelivery = vehicle.lengthRate * (double) legs.service(delivery);
        for (int after = pickups.first; after <= pickups.last; after++) {
            if (traits.timed && base + evaluator.lateness(leastWarp(route, after, pickup)) >= best.rise) {
                continue;
            }
            int before = route.stops[after];
            long in = legs.legInto(before, pickup);
            long out = legs.leg(pickup, route.stops[after + 1]);
            double boarded = base + vehicle.legCost(before, pickup, in) - route.legCost(after);
            double detour = boarded + vehicle.legCost(pickup, route.stops[after + 1], out);
            if (detour + leastDelivery < best.rise) {
                double late = evaluator.lateness(warpAlone(route, after, pickup, in, out));
                if (detour + leastDelivery + late < best.rise) {
                    deliverAtOnce(route, after, in, boarded);
                    deliverLater(route, after, in, out, detour, late);
                }
            }
        }
    }

    /** The warp that the stop would bring after this index even if it took no travel to get there and on. */
    private long leastWarp(Route route, int after, int stop) {
        long service = route.vehicle.legs.service(stop);
        return warpThrough(
                route.segments.head(after).ready, evaluator.stops[stop], service, route.segments.tail(after + 1));
    }

    /** The route's warp, by its segments, with just this one stop more. */
    private long warpAlone(Route route, int after, int stop, long in, long out) {
        if (!traits.timed) {
            return 0;
        }
        Segment head = route.segments.head(after);
        return head.warp + warpThrough(head.ready + in, evaluator.stops[stop], out, route.segments.tail(after + 1));
    }

    private static long warpThrough(long arrival, Segment stop, long out, Segment tail) {
        long start = Math.max(stop.ready, Math.min(arrival, stop.due));
        return Math.max(0, arrival - stop.due) + Math.max(0, start + out - tail.due) + tail.warp;
    }

    private void deliverAtOnce(Route route, int after, long in, double boarded) {
        VehicleData vehicle = route.vehicle;
        int next = route.stops[after + 1];
        long between = vehicle.legs.leg(pickup, delivery);
        long out = vehicle.legs.leg(delivery, next);
        double rise = boarded + vehicle.legCost(pickup, delivery, between) + vehicle.legCost(delivery, next, out);
        if (rise < best.rise) {
            rise += evaluator.overloadPrice(board(route, after, in));
            deliver(route, after, after, between, out, rise);
        }
    }

    private void deliverLater(Route route, int after, long in, long out, double detour, double late) {
        if (!deliveriesKnown) {
            priceDeliveries(route, after);
        }
        if (after >= deliveries.last || !mayWin(after + 1, detour, late)) {
            return;
        }
        board(route, after, in);
        for (int at = after + 1; at <= deliveries.last && mayWin(at, detour, late); at++) {
            Segment stop = evaluator.stops[route.stops[at]];
            advance(at == after + 1 ? out : route.legs[at - 1], stop);
            latency += traits.byLatency ? stop.weight * (clock - route.segments.head(at).ready) : 0;
            double loaded = roomy ? detour : detour + evaluator.overloadPrice(route.loads.carry(at, pickup));
            if (loaded + late + leastCost[at] >= best.rise) {
                return;
            }
            if (loaded + late + cost[at] < best.rise) {
                deliver(route, after, at, legIn[at], legOut[at], loaded + cost[at]);
            }
        }
    }

    /** Both stops together are no less late than either alone. */
    private boolean mayWin(int at, double detour, double late) {
        return detour + Math.max(late + leastCost[at], leastRise[at]) < best.rise;
    }

    private void priceDeliveries(Route route, int after) {
        if (cost.length < route.size + 2) {
            legIn = new long[2 * route.size + 2];
            legOut = new long[legIn.length];
            cost = new double[legIn.length];
            leastCost = new double[legIn.length];
            leastRise = new double[legIn.length];
        }
        VehicleData vehicle = route.vehicle;
        deliveries.find(route, delivery, after);
        leastCost[deliveries.last + 1] = Double.POSITIVE_INFINITY;
        leastRise[deliveries.last + 1] = Double.POSITIVE_INFINITY;
        for (int at = deliveries.last; at > after; at--) {
            double late = 0;
            cost[at] = Double.POSITIVE_INFINITY;
            if (at >= deliveries.first) {
                legIn[at] = vehicle.legs.legInto(route.stops[at], delivery);
                legOut[at] = vehicle.legs.leg(delivery, route.stops[at + 1]);
                cost[at] = vehicle.legCost(route.stops[at], delivery, legIn[at])
                        + vehicle.legCost(delivery, route.stops[at + 1], legOut[at])
                        - route.legCost(at);
                late = evaluator.lateness(warpAlone(route, at, delivery, legIn[at], legOut[at]));
            }
            leastCost[at] = Math.min(leastCost[at + 1], cost[at]);
            leastRise[at] = Math.min(leastRise[at + 1], cost[at] + late);
        }
        deliveriesKnown = true;
    }

    /** Serves the pickup after this index, and returns what it adds to the overload there. */
    private double board(Route route, int after, long in) {
        Segment head = route.segments.head(after);
        clock = head.ready;
        warp = head.warp;
        advance(in, evaluator.stops[pickup]);
        latency = evaluator.stops[pickup].weight * clock;
        return roomy ? 0 : route.loads.pickUp(after, pickup);
    }

    private void advance(long leg, Segment stop) {
        warp += Math.max(0, clock + leg - stop.due);
        clock = Math.max(stop.ready, Math.min(clock + leg, stop.due));
    }

    /** Adds the prices of time and of the other limits to the cost of the two places. */
    private void deliver(Route route, int after, int at, long in, long out, double untimed) {
        Segment stop = evaluator.stops[delivery];
        Segment tail = route.segments.tail(at + 1);
        double rise = untimed;
        if (traits.byLatency) {
            long start = Math.max(clock + in, stop.ready);
            long delay = traits.timed ? 0 : start + out - route.segments.head(at).ready - route.legs[at];
            rise += (double) (latency + stop.weight * start + delay * tail.weight);
        }
        double late = evaluator.lateness(warp + warpThrough(clock + in, stop, out, tail));
        if (rise + late < best.rise && (traits.limitsTotals || traits.timetableCounts)) {
            rise += totalsRise(route, after, at);
        }
        if (rise + late < best.rise && traits.intricate) {
            late = evaluator.lateness(route.bounds.warpWithShipment(after, pickup, at, delivery));
        }
        rise += late;
        if (rise < best.rise && !best.blinks()) {
            if (traits.timetableCounts || traits.hasLoadLimitAtBreak) {
                rise = best.riseTo(route, best.tried(route, route.vehicle, after, pickup, at, delivery).score);
            }
            best.offer(rise, route, route.vehicle, after, pickup, at, delivery);
        }
    }

    /** What the limits on totals add, and the duration at least, since no route lasts less than its length. */
    private double totalsRise(Route route, int after, int at) {
        VehicleData vehicle = route.vehicle;
        int[] stops = route.stops;
        route.countLeg(totals.copy(route.totals), after, -1);
        evaluator.countStop(totals, vehicle, pickup, 1);
        evaluator.countStop(totals, vehicle, delivery, 1);
        evaluator.addLeg(totals, vehicle, stops[after], pickup);
        if (at > after) {
            route.countLeg(totals, at, -1);
            evaluator.addLeg(totals, vehicle, pickup, stops[after + 1]);
        }
        evaluator.addLeg(totals, vehicle, at > after ? stops[at] : pickup, delivery);
        evaluator.addLeg(totals, vehicle, delivery, stops[at + 1]);
        long duration = route.size == 0 ? 0 : route.time.duration();
        return evaluator.excessPrice(vehicle, totals)
                - evaluator.excessPrice(vehicle, route.totals)
                + vehicle.durationRate * (double) Math.max(0, totals.length - duration);
    }
}

package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.Segment;
import dev.hybrid.heuristic.route.VehicleLegs;

/**
 * Prices one customer at places on a route. The parts of the price are added from the cheapest to tell to the dearest,
 * and a place is dropped as soon as it cannot win, which holds where travel keeps the triangle inequality.
 */
final class StopScan {
    private final FleetSolution fleet;
    private final CostEvaluator evaluator;
    private final Traits traits;
    private final Placement best;
    private final Segment time = new Segment();
    private final Totals totals = new Totals();

    /** Whether only the detour differs between places. */
    private final boolean byDetour;

    private int stop;
    private Segment alone = time;
    private long demand;

    StopScan(FleetSolution fleet, Placement best) {
        this.fleet = fleet;
        this.best = best;
        evaluator = fleet.evaluator;
        traits = evaluator.traits;
        byDetour = traits.timeless && !traits.limitsTotals && !traits.tracksLoads && !traits.detailedLegs;
    }

    void begin(int customer) {
        stop = customer;
        alone = evaluator.stops[customer];
        demand = evaluator.demands[customer];
    }

    /** Tries the places after these indices. Says false if no place at all on this route can win. */
    boolean scan(Route route, int first, int last) {
        if (!route.vehicle.visits(stop)) {
            return false;
        }
        long load = route.totals.demand + demand;
        VehicleData vehicle = load > route.vehicle.capacity && route.size > 0 && !best.spreading
                ? larger(route, load)
                : route.vehicle;
        double base = best.opening(route) - (double) evaluator.prizes[stop];
        if (vehicle.index != route.vehicle.index) {
            base += evaluator.score(vehicle, route.totals, route.time, route.overload) - route.score;
        }
        if (!traits.tracksLoads) {
            base += evaluator.overloadPrice(CostEvaluator.overload(vehicle, load) - route.overload);
        }
        if (base + leastLimitRise(route) >= best.rise) {
            return false;
        }
        base -= vehicle.workRebate * (double) vehicle.legs.service(stop);
        if (byDetour) {
            int after = vehicle.legs.cheapestPlace(stop, route.stops, route.legs, first, last);
            long detour = vehicle.legs.legInto(route.stops[after], stop)
                    + vehicle.legs.leg(stop, route.stops[after + 1])
                    - route.legs[after];
            double rise = base + (vehicle.lengthRate + vehicle.durationRate) * (double) detour;
            if (rise < best.rise && !best.blinks()) {
                best.offer(rise, route, vehicle, after, stop, 0, 0);
            }
        } else {
            scanPlaces(route, vehicle, first, last, base);
        }
        return true;
    }

    private double leastLimitRise(Route route) {
        double rise = traits.limitsTotals && route.totals.customers >= route.vehicle.limits.stops()
                ? evaluator.stopsPrice(route.vehicle, route.totals.customers + 1)
                        - evaluator.stopsPrice(route.vehicle, route.totals.customers)
                : 0;
        return traits.tracksLoads && !traits.hasReloads
                ? rise + evaluator.overloadPrice(route.loads.leastRise(stop))
                : rise;
    }

    private void scanPlaces(Route route, VehicleData vehicle, int first, int last, double base) {
        VehicleLegs legs = vehicle.legs;
        int[] stops = route.stops;
        boolean bySegments = traits.timed && !traits.intricate;
        double lateness = evaluator.lateness(route.time.warp);
        double rate = vehicle.lengthRate + (traits.timed ? 0 : vehicle.durationRate);
        for (int after = first; after <= last; after++) {
            long in = legs.legInto(stops[after], stop);
            long out = legs.leg(stop, stops[after + 1]);
            long detour = in + out - route.legs[after];
            double rise = base + rate * (double) detour;
            if (traits.detailedLegs) {
                rise += vehicle.surcharge(stops[after], stop)
                        + vehicle.surcharge(stop, stops[after + 1])
                        - route.surcharge(after);
            }
            if (traits.byLatency) {
                Segment head = route.segments.head(after);
                long own = alone.weight * Math.max(head.ready + in, alone.ready);
                rise += (double) (traits.timed ? own : own + detour * (route.time.weight - head.weight));
            }
            long warp = 0;
            if (rise < best.rise && bySegments) {
                warp = warp(route, after, in, out);
                rise += evaluator.lateness(warp) - lateness;
            }
            if (rise < best.rise && finish(route, vehicle, after, in, out, rise) && warp > 0) {
                best.markInfeasible();
            }
        }
    }

    /** Adds the prices of the other limits, and says whether the place is the best so far. */
    private boolean finish(Route route, VehicleData vehicle, int after, long in, long out, double cost) {
        double rise = cost;
        double overload = 0;
        if (traits.tracksLoads) {
            overload = route.loads.rise(after, stop);
            rise += evaluator.overloadPrice(overload);
        }
        if (traits.limitsTotals && rise < best.rise) {
            rise += evaluator.excessPrice(vehicle, totalsWith(route, after, in, out))
                    - evaluator.excessPrice(vehicle, route.totals);
        }
        if (traits.intricate && rise < best.rise) {
            rise -= evaluator.lateness(route.time.warp);
            if (rise + evaluator.lateness(route.bounds.leastWarpWith(after, in, alone, out)) >= best.rise) {
                return false;
            }
            rise += evaluator.lateness(route.bounds.warpWith(after, stop, evaluator.goods.releases[stop]));
        }
        if (rise >= best.rise || best.blinks()) {
            return false;
        }
        if (traits.timed && traits.timetableCounts) {
            rise = timetableRise(route, vehicle, after, in, out, overload);
        } else if (traits.hasLoadLimitAtBreak) {
            rise = best.riseTo(route, best.tried(route, vehicle, after, stop, 0, 0).score);
        }
        return best.offer(rise, route, vehicle, after, stop, 0, 0);
    }

    private Totals totalsWith(Route route, int after, long in, long out) {
        route.countLeg(totals.copy(route.totals), after, -1);
        evaluator.countLeg(totals, route.vehicle, route.stops[after], stop, in, 1);
        evaluator.countLeg(totals, route.vehicle, stop, route.stops[after + 1], out, 1);
        evaluator.countStop(totals, route.vehicle, stop, 1);
        return totals;
    }

    private long warp(Route route, int after, long in, long out) {
        Segment head = route.segments.head(after);
        Segment tail = route.segments.tail(after + 1);
        long arrival = head.ready + in;
        long start = Math.max(alone.ready, Math.min(arrival, alone.due));
        return head.warp + Math.max(0, arrival - alone.due) + Math.max(0, start + out - tail.due) + tail.warp;
    }

    /** The whole rise, from the segments. Where they give only a lower bound and that wins, from a trial. */
    private double timetableRise(Route route, VehicleData vehicle, int after, long in, long out, double loadRise) {
        time.join(route.segments.head(after), in, alone).join(time, out, route.segments.tail(after + 1));
        if (traits.simulated) {
            time.latency = traits.byLatency ? Math.max(time.latency, route.time.latency) : route.time.latency;
        }
        totalsWith(route, after, in, out);
        double overload =
                traits.tracksLoads ? route.overload + loadRise : CostEvaluator.overload(vehicle, totals.demand);
        double rise = best.riseTo(route, evaluator.score(vehicle, totals, time, overload));
        return traits.simulated && rise < best.rise
                ? best.riseTo(route, best.tried(route, vehicle, after, stop, 0, 0).score)
                : rise;
    }

    /** The route's vehicle, or a free sibling with which this load costs less. */
    private VehicleData larger(Route route, long load) {
        VehicleData cheapest = route.vehicle;
        double least = Double.POSITIVE_INFINITY;
        for (VehicleData vehicle : route.vehicle.siblings) {
            if (vehicle.index == route.vehicle.index
                    || (vehicle.capacity > route.vehicle.capacity && fleet.isFree(vehicle))) {
                double score = vehicle.fixed
                        + evaluator.cost(vehicle, route.totals)
                        + evaluator.overloadPrice(CostEvaluator.overload(vehicle, load));
                cheapest = score < least ? vehicle : cheapest;
                least = Math.min(least, score);
            }
        }
        return cheapest;
    }

    /** Tries the customer on a trip of its own, before each of the route's trips and after the last. */
    void scanNewTrips(Route route) {
        for (int after = route.pinned(); after <= route.size && route.size > 0 && route.vehicle.visits(stop); after++) {
            if (after == 0 || after == route.size || route.isReload(after)) {
                for (int reload : route.vehicle.type.reloads()) {
                    tryTrip(route, after, reload);
                }
            }
        }
    }

    private void tryTrip(Route route, int after, int reload) {
        VehicleData vehicle = route.vehicle;
        int first = after == route.size ? reload : stop;
        int second = after == route.size ? stop : reload;
        route.countLeg(totals.copy(route.totals), after, -1);
        evaluator.addLeg(totals, vehicle, route.stops[after], first);
        evaluator.addLeg(totals, vehicle, first, second);
        evaluator.addLeg(totals, vehicle, second, route.stops[after + 1]);
        evaluator.countStop(totals, vehicle, stop, 1);
        evaluator.countStop(totals, vehicle, reload, 1);
        double rise = evaluator.score(vehicle, totals) - evaluator.score(vehicle, route.totals) - best.reward;
        if (rise < best.rise && traits.intricate) {
            long warp = route.bounds.warpWithTrip(after, stop, evaluator.goods.releases[stop], reload);
            rise += evaluator.lateness(warp) - evaluator.lateness(route.time.warp);
        }
        if (rise < best.rise && !best.blinks()) {
            rise = best.riseTo(route, best.tried(route, vehicle, after, first, after, second).score);
            best.offer(rise, route, vehicle, after, first, after, second);
        }
    }
}

package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.ProblemData;
import dev.hybrid.heuristic.route.Segment;
import java.util.SplittableRandom;

/** Finds the cheapest place for a customer, overlooking one in a hundred (Christiaens and Vanden Berghe). */
final class Insertion {
    private static final int BLINK_ODDS = 100;

    /** With more customers than this, only the routes of a customer's neighbours are tried, if one of them has room. */
    private static final int FEW_CUSTOMERS = 120;

    /** On a longer route without windows, only the places beside those neighbours are tried. */
    private static final int LONG_ROUTE = 60;

    private final FleetSolution fleet;
    private final CostEvaluator pricing;
    private final ProblemData terrain;
    private final SplittableRandom random;
    private final Segment trial = new Segment();
    private final int[] rehearsed;
    private final long[] triedFor;
    private long search;
    private int untilBlink = 1;
    private int stop;
    private Segment alone;
    private double bestRise;
    private int bestRoute;
    private int bestAfter;

    Insertion(FleetSolution fleet, SplittableRandom random) {
        this.fleet = fleet;
        this.random = random;
        pricing = fleet.pricing;
        terrain = pricing.terrain;
        rehearsed = new int[terrain.end + 1];
        triedFor = new long[fleet.routes.length];
        alone = pricing.stops[0];
    }

    /**
     * Puts the customer where it raises the score least. An optional one must lower it, or if {@code eager} at least
     * break no limit.
     */
    void insert(int customer, boolean eager) {
        stop = customer;
        alone = pricing.stops[customer];
        boolean optional = terrain.problem.isOptional(customer);
        bestRise = optional && !eager ? 0 : Double.POSITIVE_INFINITY;
        bestRoute = -1;
        search++;
        boolean near = terrain.end > FEW_CUSTOMERS;
        if (near) {
            tryNeighbours();
        }
        // Far routes are left out unless the near ones have no room.
        near &= bestRoute >= 0 ? hasRoom() : optional && !eager;
        boolean triedEmpty = false;
        for (Route route : fleet.routes) {
            if (route.size == 0 ? !triedEmpty : !near && triedFor[route.index] != search) {
                triedEmpty |= route.size == 0;
                scan(route);
            }
        }
        if (bestRoute >= 0 && (!optional || bestRise < 0 || hasRoom())) {
            fleet.insert(fleet.routes[bestRoute], bestAfter, customer);
        }
    }

    private boolean hasRoom() {
        return pricing.broken(summary(fleet.routes[bestRoute], bestAfter)) == 0;
    }

    private void tryNeighbours() {
        for (int neighbour : terrain.neighbours[stop]) {
            int index = fleet.routeOf[neighbour];
            if (index >= 0 && triedFor[index] != search) {
                Route route = fleet.routes[index];
                if (route.size > LONG_ROUTE && !terrain.problem.hasWindows()) {
                    scan(route, fleet.indexOf[neighbour] - 1, fleet.indexOf[neighbour]);
                } else {
                    scan(route);
                }
            }
        }
    }

    /** The customer belongs after all who are due before it opens, and before all who open after it is due. */
    private void scan(Route route) {
        triedFor[route.index] = search;
        int first = 0;
        int last = route.size;
        if (terrain.timed) {
            for (first = route.size; first > 0 && pricing.stops[route.stops[first]].due >= alone.ready; ) {
                first--;
            }
            for (last = 0; last < route.size && pricing.stops[route.stops[last + 1]].ready <= alone.due; ) {
                last++;
            }
        }
        scan(route, Math.min(first, last), Math.max(first, last));
    }

    /** Without windows the estimate is exact. With them it is what the place costs at least, if travel is metric. */
    private void scan(Route route, int first, int last) {
        Segment whole = route.whole;
        double fixed = pricing.overload(whole.load + alone.load)
                - pricing.overload(whole.load)
                - pricing.overlength(whole.length)
                - (pricing.byPrize ? (double) alone.weight : 0);
        int[] stops = route.stops;
        for (int after = first; after <= last && fixed < bestRise; after++) {
            long in = terrain.legInto(stops[after], stop);
            long detour = in
                    + terrain.leg(stop, stops[after + 1])
                    - (route.size == 0 ? 0 : terrain.leg(stops[after], stops[after + 1]));
            double rise = fixed + pricing.lengthRate * (double) detour + pricing.overlength(whole.length + detour);
            if (pricing.byLatency) {
                Segment head = fleet.head(route, after);
                long own = alone.weight * Math.max(head.ready + in, alone.ready);
                rise += (double) (terrain.timed ? own : own + detour * (whole.weight - head.weight));
            }
            if (rise < bestRise && !blinks()) {
                rise = terrain.timed ? exactRise(route, after) : rise;
                if (rise < bestRise) {
                    bestRise = rise;
                    bestRoute = route.index;
                    bestAfter = after;
                }
            }
        }
    }

    /** The first place of a customer that must be served is never overlooked. */
    private boolean blinks() {
        if (bestRise == Double.POSITIVE_INFINITY || --untilBlink > 0) {
            return false;
        }
        untilBlink = 1 + random.nextInt(2 * BLINK_ODDS);
        return true;
    }

    private double exactRise(Route route, int after) {
        summary(route, after);
        if (fleet.rehearsal.isNeeded()) {
            trial.latency = Math.max(trial.latency, route.whole.latency);
            if (pricing.score(trial) - route.score < bestRise) {
                System.arraycopy(route.stops, 0, rehearsed, 0, after + 1);
                rehearsed[after + 1] = stop;
                System.arraycopy(route.stops, after + 1, rehearsed, after + 2, route.size + 1 - after);
                fleet.rehearsal.correct(trial, rehearsed, route.size + 2);
            }
        }
        return pricing.score(trial) - route.score;
    }

    private Segment summary(Route route, int after) {
        trial.join(fleet.head(route, after), terrain.legInto(route.stops[after], stop), alone);
        return trial.join(trial, terrain.leg(stop, route.stops[after + 1]), fleet.tail(route, after + 1));
    }
}

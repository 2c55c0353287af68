package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.Segment;
import java.util.Arrays;
import java.util.SplittableRandom;

/** The moves that carry long pieces of a route, which removing strings cannot. */
final class LocalMoves {
    private static final int BREADTH = 5;

    private final FleetSolution fleet;
    private final CostEvaluator evaluator;
    private final Traits traits;
    private final Segment time = new Segment();
    private final Totals totals = new Totals();
    private int[] first = {};
    private int[] second = {};

    LocalMoves(FleetSolution fleet) {
        this.fleet = fleet;
        evaluator = fleet.evaluator;
        traits = evaluator.traits;
    }

    /** Makes the first exchange of tails that joins the customer to a neighbour and lowers the score. */
    void improve(int stop) {
        int[] near = evaluator.data.neighbours[stop];
        for (int rank = 0; rank < Math.min(BREADTH, near.length); rank++) {
            if (exchangesWell(stop, near[rank]) || exchangesWell(near[rank], stop)) {
                return;
            }
        }
    }

    private boolean exchangesWell(int from, int to) {
        if (fleet.routeOf[from] == fleet.routeOf[to] || fleet.routeOf[from] < 0 || fleet.routeOf[to] < 0) {
            return false;
        }
        Route one = fleet.routes[fleet.routeOf[from]];
        Route other = fleet.routes[fleet.routeOf[to]];
        int keep = fleet.indexOf[from];
        int otherKeep = fleet.indexOf[to] - 1;
        boolean better = isPromising(one, keep, other, otherKeep)
                && mayExchange(one, keep, other, otherKeep)
                && tailExchangeRise(one, keep, other, otherKeep) < 0;
        if (better) {
            exchangeTails(one, keep, other, otherKeep);
        }
        return better;
    }

    /** Where only the legs can gain, or the timetable is dear to work out, the two new legs must be the shorter. */
    private boolean isPromising(Route one, int keep, Route other, int otherKeep) {
        boolean empties = otherKeep == 0 && keep == one.size;
        boolean alike = one.vehicle.index == other.vehicle.index && !traits.timetableCounts && !traits.hasReloads;
        if (one.broken != 0 || other.broken != 0 || empties || !(alike || traits.simulated)) {
            return true;
        }
        return newLeg(one, keep, other, otherKeep) + newLeg(other, otherKeep, one, keep)
                        < one.legCost(keep) + other.legCost(otherKeep)
                || one.vehicle.lengthRate == 0;
    }

    private static double newLeg(Route front, int keep, Route back, int skip) {
        int from = front.stops[keep];
        int to = skip == back.size ? front.stops[front.size + 1] : back.stops[skip + 1];
        return front.vehicle.legCost(from, to, front.vehicle.legs.leg(from, to));
    }

    /** Whether both routes stay well formed if each keeps its stops through the index and takes the other's rest. */
    boolean mayExchange(Route one, int keep, Route other, int otherKeep) {
        return one.canBeCut(keep)
                && other.canBeCut(otherKeep)
                && one.vehicle.visits(other, otherKeep + 1)
                && other.vehicle.visits(one, keep + 1);
    }

    /** The change in score from that exchange. It is exact if it is below 0, and else no more than the true one. */
    double tailExchangeRise(Route one, int keep, Route other, int otherKeep) {
        double before = one.score + other.score;
        double otherBound = estimate(other, otherKeep, one, keep);
        double rise = estimate(one, keep, other, otherKeep) + otherBound - before;
        if (traits.summarised || rise >= 0) {
            return rise;
        }
        double own = tried(one, keep, other, otherKeep);
        return own + otherBound >= before
                ? own + otherBound - before
                : own + tried(other, otherKeep, one, keep) - before;
    }

    /** The score of the front's stops through {@code keep} and the back's after {@code skip}, or a lower bound. */
    private double estimate(Route front, int keep, Route back, int skip) {
        if (keep == 0 && skip == back.size) {
            return 0;
        }
        VehicleData vehicle = front.vehicle;
        if (traits.hasReloads && isEmptyTrip(front, keep, back, skip)) {
            return tried(front, keep, back, skip);
        }
        totals.copy(front.segments.sums(keep));
        int last = front.stops[keep];
        Segment head = traits.timeless ? time : front.segments.head(keep);
        if (vehicle.endsLike(back.vehicle)) {
            back.countLeg(totals.add(back.totals, 1).add(back.segments.sums(skip), -1), skip, -1);
            long leg = evaluator.addLeg(totals, vehicle, last, back.stops[skip + 1]);
            if (!traits.timeless) {
                time.join(head, leg, back.segments.tail(skip + 1));
            }
        } else {
            for (int at = skip + 1; at <= back.size; last = back.stops[at++]) {
                long leg = evaluator.addLeg(totals, vehicle, last, back.stops[at]);
                evaluator.countStop(totals, vehicle, back.stops[at], 1);
                head = traits.timeless ? head : time.join(head, leg, evaluator.stops[back.stops[at]]);
            }
            time.join(head, evaluator.addLeg(totals, vehicle, last, vehicle.type.end()), vehicle.end);
        }
        return evaluator.estimate(vehicle, totals, time);
    }

    private static boolean isEmptyTrip(Route front, int keep, Route back, int skip) {
        return (keep == 0 || front.isReload(keep)) && (skip == back.size || back.isReload(skip + 1));
    }

    private double tried(Route front, int keep, Route back, int skip) {
        first = reserved(first, keep + back.size);
        int size = join(first, front, keep, back, skip);
        Route trial = fleet.trial(front);
        int same = Math.min(keep, size);
        trial.splice(same + 1, trial.size - same, first, same + 1, size - same);
        trial.evaluate(size);
        return trial.score;
    }

    void exchangeTails(Route one, int keep, Route other, int otherKeep) {
        first = reserved(first, one.size + other.size);
        second = reserved(second, one.size + other.size);
        int size = join(first, one, keep, other, otherKeep);
        int otherSize = join(second, other, otherKeep, one, keep);
        fleet.replace(one, first, size);
        fleet.replace(other, second, otherSize);
    }

    private int join(int[] into, Route front, int keep, Route back, int skip) {
        System.arraycopy(front.stops, 0, into, 0, keep + 1);
        System.arraycopy(back.stops, skip + 1, into, keep + 1, back.size - skip);
        int size = keep + back.size - skip;
        return traits.hasReloads ? WellFormed.withoutEmptyTrips(evaluator.problem, into, size) : size;
    }

    static int[] reserved(int[] stops, int size) {
        return stops.length < size + 2 ? Arrays.copyOf(stops, 2 * size + 2) : stops;
    }

    /** Joins the customer to a random neighbour at any price, by an exchange of tails or a reversal. */
    void shake(int stop, SplittableRandom random) {
        int[] near = evaluator.data.neighbours[stop];
        int other = near.length == 0 ? stop : near[random.nextInt(Math.min(2 * BREADTH, near.length))];
        if (fleet.routeOf[stop] < 0 || fleet.routeOf[other] < 0) {
            return;
        }
        Route route = fleet.routes[fleet.routeOf[stop]];
        if (fleet.routeOf[other] != route.index) {
            Route partner = fleet.routes[fleet.routeOf[other]];
            if (mayExchange(route, fleet.indexOf[stop], partner, fleet.indexOf[other] - 1)) {
                exchangeTails(route, fleet.indexOf[stop], partner, fleet.indexOf[other] - 1);
            }
            return;
        }
        int side = random.nextInt(2);
        int from = Math.min(fleet.indexOf[stop], fleet.indexOf[other]) + side;
        int to = random.nextInt(BREADTH) == 0
                ? route.size
                : Math.max(fleet.indexOf[stop], fleet.indexOf[other]) + side - 1;
        reverse(route, Math.max(from, route.pinned() + 1), to);
    }

    /** A shipment that lies within the piece keeps its order, as its two stops trade places. */
    private void reverse(Route route, int from, int to) {
        first = reserved(first, route.size);
        System.arraycopy(route.stops, 0, first, 0, route.size + 1);
        for (int at = from; at <= to; at++) {
            int stop = route.stops[from + to - at];
            int partner = traits.partner[stop];
            boolean within = partner > 0 && fleet.indexOf[partner] >= from && fleet.indexOf[partner] <= to;
            first[at] = within ? partner : stop;
        }
        fleet.replace(route, first, WellFormed.withoutEmptyTrips(evaluator.problem, first, route.size));
    }
}

package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.heuristic.route.Segment;
import dev.hybrid.heuristic.route.VehicleLegs;
import dev.hybrid.model.Costs;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Request;
import dev.hybrid.model.RouteLimits;
import dev.hybrid.model.VehicleType;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A type of vehicle as one lane's search sees it. */
final class VehicleData {
    final int index;
    final VehicleType type;
    final VehicleLegs legs;
    final LegTiming timing;
    final Segment start = new Segment();
    final Segment end = new Segment();

    /** In the first dimension. */
    final long capacity;

    final RouteLimits limits;

    /** How many stops at the front of its route are given. */
    final int pinned;

    final double fixed;

    /** What a tick of length adds to the score, and how much of that a tick of work does not. */
    final double lengthRate;

    final double workRebate;
    final double distanceRate;
    final double tollRate;
    final double durationRate;
    final boolean countsDistance;

    /** Whether there are customers or reloads that it may not visit. */
    final boolean restricted;

    /** The types that differ from it in capacity, fixed cost and travel cost alone, and itself; or else empty. */
    VehicleData[] siblings = {};

    private final BitSet barred;
    private final boolean surcharged;

    VehicleData(SearchData data, SearchScale scale, int index, long[] due) {
        ProblemData problem = data.problem;
        this.index = index;
        type = problem.types().get(index);
        legs = data.legs(index);
        timing = new LegTiming(problem, type, legs, due, end);
        capacity = type.capacity()[0];
        RouteLimits stated = type.limits();
        long length = Math.min(stated.length(), problem.maxLength());
        limits = new RouteLimits(stated.duration(), length, stated.travel(), stated.distance(), stated.stops());
        pinned = type.firstStops().length;
        Costs costs = type.costs();
        fixed = (double) costs.fixed();
        lengthRate = (double) costs.travel() + scale.lengthGuide(type);
        workRebate = (double) (costs.travel() - costs.work()) + scale.workGuideRebate();
        distanceRate = (double) costs.distance();
        tollRate = (double) costs.toll();
        durationRate = (double) costs.duration();
        countsDistance = VehicleLegs.countsDistance(type);
        surcharged = distanceRate > 0 || tollRate > 0 || legs.hasSetups;
        barred = barred(problem);
        restricted = !barred.isEmpty();
        start.ready = type.shift().open();
        start.due = ProblemData.UNLIMITED;
        end.ready = type.shift().endOpens();
        end.due = type.shift().close();
        end.weight = problem.tariff().weight(problem.end());
    }

    /** Beside the type's own, the other vehicles' reloads, first stops, and the deliveries that those begin. */
    private BitSet barred(ProblemData problem) {
        BitSet all = (BitSet) type.barred().clone();
        for (VehicleType other : problem.types()) {
            for (int place : other.reloads()) {
                all.set(place, !type.reloadsAt(place));
            }
            for (int stop : other.firstStops()) {
                Request request = problem.request(stop);
                if (!Arrays.equals(other.vehicles(), type.vehicles())) {
                    all.set(request.first());
                    all.set(request.isShipment() ? request.second() : stop);
                }
            }
        }
        return all;
    }

    /** What a leg of this length adds to the score. */
    double legCost(int from, int to, long leg) {
        return lengthRate * (double) leg + (surcharged ? surcharge(from, to) : 0);
    }

    /** The part of that which is not by its length. */
    double surcharge(int from, int to) {
        return (distanceRate > 0 ? distanceRate * (double) legs.distance(from, to) : 0)
                + (tollRate > 0 ? tollRate * (double) legs.toll(from, to) : 0)
                - workRebate * (double) legs.setup(from, to);
    }

    boolean visits(int stop) {
        return !restricted || !barred.get(stop);
    }

    /** Whether it may visit the route's stops from this index on. */
    boolean visits(Route route, int from) {
        for (int at = from; restricted && at <= route.size; at++) {
            if (barred.get(route.stops[at])) {
                return false;
            }
        }
        return true;
    }

    /** Whether a leg adds the same to the totals of both. */
    @SuppressWarnings("ReferenceEquality") // Types that drive alike share the object.
    boolean drivesLike(VehicleData other) {
        return legs == other.legs && countsDistance == other.countsDistance && tollRate > 0 == other.tollRate > 0;
    }

    /** Whether the end of a route of the other has the same totals and segments with this vehicle. */
    boolean endsLike(VehicleData other) {
        return drivesLike(other)
                && type.end() == other.type.end()
                && end.due == other.end.due
                && end.ready == other.end.ready;
    }

    /** Equal for siblings. */
    List<Object> family() {
        List<String> breaks = type.breaks().stream()
                .map(rule -> Arrays.toString(rule.windows()) + List.of(rule.length(), rule.sparedBy(), rule.lapse()))
                .toList();
        Costs costs = type.costs();
        List<Long> rates = List.of(costs.distance(), costs.toll(), costs.work(), costs.duration());
        return List.of(legs, type.start(), type.end(), type.shift(), limits, breaks, barred, rates);
    }
}

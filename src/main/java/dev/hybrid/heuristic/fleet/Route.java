package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.Itinerary;
import dev.hybrid.heuristic.route.Segment;
import dev.hybrid.model.BreakRule;
import dev.hybrid.model.VehicleType;
import java.util.Arrays;

/**
 * One vehicle's stops, from its start at index 0 to its end at {@code size + 1}; reloads are among them. A change keeps
 * the legs and totals true, and {@link #evaluate} then renews the rest. A solution's routes change through it alone.
 */
final class Route implements Itinerary {
    final int index;
    final CostEvaluator evaluator;
    final Totals totals = new Totals();

    /** The whole route's times. Of those that no rule or price reads, only the warp is kept up. */
    final Segment time = new Segment();

    final RouteSegments segments;
    final TimeBounds bounds;
    final TripLoads loads;

    /** While the route is empty, it takes up no vehicle of this type. */
    VehicleData vehicle;

    int[] stops;

    /** From each stop to the next. An empty route is not driven, so its one leg is 0. */
    long[] legs = new long[4];

    int size;
    double overload;
    double score;

    /** The limits that it breaks, as bits. */
    int broken;

    /** If it has changed since its solution's last commit: how many stops at the front and at the back have not. */
    boolean changed;

    int sameHead;
    int sameTail;

    private final Traits traits;

    Route(int index, CostEvaluator evaluator) {
        this.index = index;
        this.evaluator = evaluator;
        traits = evaluator.traits;
        vehicle = evaluator.vehicles[0];
        stops = new int[] {vehicle.type.start(), vehicle.type.end(), 0, 0};
        segments = new RouteSegments(this, evaluator);
        bounds = new TimeBounds(this);
        loads = new TripLoads(this, evaluator.goods);
    }

    boolean isReload(int at) {
        return at > 0 && at <= size && stops[at] > evaluator.data.end;
    }

    /** How many stops at the front must stay. */
    int pinned() {
        return Math.min(vehicle.pinned, size);
    }

    /** Puts {@code added} stops of the source, from {@code offset} on, in the place of those from {@code from} on. */
    void splice(int from, int removed, int[] source, int offset, int added) {
        count(from, removed, -1);
        int rest = size + 1 - from - removed;
        size += added - removed;
        reserve(size);
        System.arraycopy(stops, from + removed, stops, from + added, rest + 1);
        System.arraycopy(legs, from + removed, legs, from + added, rest);
        for (int at = 0; at < added; at++) {
            stops[from + at] = source[offset + at];
        }
        link(from - 1, from + added - 1);
        count(from, added, 1);
        keep(from - 1, rest);
    }

    void setVehicle(VehicleData other) {
        vehicle = other;
        stops[0] = other.type.start();
        stops[size + 1] = other.type.end();
        link(0, size);
        totals.clear();
        count(1, size, 1);
        keep(0, 0);
    }

    private void link(int first, int last) {
        legs[first] = size == 0 ? 0 : vehicle.legs.legInto(stops[first], stops[first + 1]);
        for (int at = first + 1; at <= last; at++) {
            legs[at] = vehicle.legs.leg(stops[at], stops[at + 1]);
        }
    }

    /** Adds so many stops and the legs around them to the totals, or takes them away. */
    private void count(int from, int count, int sign) {
        countLeg(totals, from - 1, sign);
        for (int at = from; at < from + count; at++) {
            evaluator.countStop(totals, vehicle, stops[at], sign);
            countLeg(totals, at, sign);
        }
    }

    void countLeg(Totals into, int at, int sign) {
        if (size > 0) {
            evaluator.countLeg(into, vehicle, stops[at], stops[at + 1], legs[at], sign);
        }
    }

    /** Takes note that only so many stops at the front and at the back are as they were. */
    void keep(int head, int tail) {
        segments.keep(head, tail);
        if (traits.intricate) {
            // Any customer can move its trip's release, and any load can move a break.
            boolean local = !traits.hasReleases && !traits.hasLoadLimitAtBreak;
            bounds.keep(local ? head : 0, local ? tail : 0);
        }
        if (traits.tracksLoads) {
            loads.forget();
        }
    }

    private void reserve(int count) {
        if (count + 2 > stops.length) {
            stops = Arrays.copyOf(stops, 2 * count + 2);
            legs = Arrays.copyOf(legs, stops.length);
        }
    }

    /** Renews the times, the overload and the score. The route has changed just after this index. */
    void evaluate(int at) {
        if (size == 0) {
            // An unused vehicle counts for nothing, but the end's weight waits as soon as it is used.
            time.join(vehicle.start, 0, vehicle.start).weight = vehicle.end.weight;
        } else if (traits.timeless) {
            time.span = totals.length;
            time.ready = totals.length;
        } else if (traits.simulated) {
            evaluator.timetables.time(this, time);
        } else if (traits.intricate) {
            time.warp = bounds.warp(at);
        } else {
            time.join(segments.head(at), legs[at], segments.tail(at + 1));
        }
        overload = traits.tracksLoads ? loads.overload() : CostEvaluator.overload(vehicle, totals.demand);
        rescore();
    }

    void rescore() {
        score = size == 0 ? 0 : evaluator.score(vehicle, totals, time, overload);
    }

    /** The limits that it breaks now, as bits. */
    int brokenLimits() {
        return size == 0 ? 0 : evaluator.broken(vehicle, totals, time, overload);
    }

    /** Takes the other's vehicle, stops and values. The caller says with {@link #keep} what has stayed. */
    void copy(Route other) {
        reserve(other.size);
        System.arraycopy(other.stops, 0, stops, 0, other.size + 2);
        System.arraycopy(other.legs, 0, legs, 0, other.size + 1);
        time.copy(other.time);
        totals.copy(other.totals);
        vehicle = other.vehicle;
        size = other.size;
        overload = other.overload;
        score = other.score;
    }

    boolean isSameAs(Route other) {
        return size == other.size
                && (size == 0
                        || (vehicle.index == other.vehicle.index
                                && Arrays.equals(stops, 1, size + 1, other.stops, 1, size + 1)));
    }

    /** What the leg from this index adds to the score. */
    double legCost(int at) {
        return size == 0 ? 0 : vehicle.legCost(stops[at], stops[at + 1], legs[at]);
    }

    double surcharge(int at) {
        return size == 0 ? 0 : vehicle.surcharge(stops[at], stops[at + 1]);
    }

    /** Whether no shipment is aboard after this index. */
    boolean canBeCut(int after) {
        return !traits.hasShipments || segments.sums(after).aboard == 0;
    }

    /** The driving alone, from this index to the next. */
    long travel(int at) {
        return legs[at] - vehicle.legs.service(stops[at]) - vehicle.legs.setup(stops[at], stops[at + 1]);
    }

    @Override
    public VehicleType type() {
        return vehicle.type;
    }

    @Override
    public int last() {
        return size + 1;
    }

    @Override
    public int stop(int at) {
        return stops[at];
    }

    @Override
    public long leg(int at) {
        return legs[at];
    }

    @Override
    public long endDue() {
        return vehicle.end.due;
    }

    @Override
    public long release(int at) {
        return traits.hasReleases ? loads.release(at) : 0;
    }

    @Override
    public boolean isTooLoaded(int at, BreakRule rule) {
        return traits.hasLoadLimitAtBreak && loads.exceeds(at, rule.maxLoad());
    }
}

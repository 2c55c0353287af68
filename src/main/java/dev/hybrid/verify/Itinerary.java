package dev.hybrid.verify;

import dev.hybrid.model.BreakRule;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Request;
import dev.hybrid.model.RouteLimits;
import dev.hybrid.model.Tariff;
import dev.hybrid.model.VehicleType;
import java.util.Arrays;
import java.util.BitSet;

/**
 * One vehicle's route, with all that does not depend on the clock. Step 0 is its start, and the last step is its end.
 * A leg has the number of the step that it leads to.
 */
final class Itinerary {
    final ProblemData problem;
    final VehicleType type;
    final int last;
    final int[] stops;

    /** The driving time of each leg. */
    final long[] travel;

    /** The setup and the service at each step. */
    final long[] work;

    /** The travel and work, and the most delay, up to the arrival at each step. */
    final long[] length;

    final long[] delays;

    /** The windows of each step. A reload's open no sooner than the goods for the next trip are released. */
    final long[][] windows;

    /** By dimension, what is on board when the vehicle leaves each step. */
    final long[][] loads;

    /** The earliest departure: the shift has begun, and the goods for the first trip are released. */
    final long earliest;

    final long totalTravel;
    final long totalDistance;
    final long totalToll;
    final int customers;

    /** The route holds distinct customers, and places where this type reloads. */
    Itinerary(ProblemData problem, VehicleType type, int[] route) {
        this.problem = problem;
        this.type = type;
        last = route.length + 1;
        stops = new int[last + 1];
        stops[0] = type.start();
        System.arraycopy(route, 0, stops, 1, route.length);
        stops[last] = type.end();
        travel = new long[last + 1];
        work = new long[last + 1];
        length = new long[last + 1];
        delays = new long[last + 1];
        windows = new long[last + 1][];
        long driven = 0;
        long distance = 0;
        long toll = 0;
        int served = 0;
        for (int step = 1; step <= last; step++) {
            int from = stops[step - 1];
            int to = stops[step];
            travel[step] = type.profile().time(from, to);
            work[step] = step == last
                    ? 0
                    : type.times().setup(from, to) + type.times().service(to);
            length[step] = length[step - 1] + work[step - 1] + travel[step];
            delays[step] = delays[step - 1] + problem.network().delay(from, to);
            windows[step] = isReload(step) ? windowsFrom(problem.windows(to), release(step)) : problem.windows(to);
            driven += travel[step];
            distance += type.profile().distance(from, to);
            toll += type.profile().toll(from, to);
            served += isCustomer(step) ? 1 : 0;
        }
        windows[last] = new long[] {type.shift().endOpens(), type.shift().close()};
        earliest = Math.max(type.shift().open(), release(0));
        totalTravel = driven;
        totalDistance = distance;
        totalToll = toll;
        customers = served;
        loads = new long[problem.dimensions()][];
        Arrays.setAll(loads, this::loadsOf);
    }

    boolean isCustomer(int step) {
        return problem.isCustomer(stops[step]);
    }

    boolean isReload(int step) {
        return step > 0 && step < last && !isCustomer(step);
    }

    /** Whether a vehicle may not come after the step's last closing time at any price. */
    boolean isHard(int step) {
        return !isCustomer(step) || problem.tariff().latePrice(stops[step]) == Tariff.HARD;
    }

    /** The latest release of the trip that is loaded at this step. */
    long release(int loading) {
        long release = 0;
        for (int step = loading + 1; isCustomer(step); step++) {
            release = Math.max(release, problem.release(stops[step]));
        }
        return release;
    }

    /** What is left of the windows from this time on. If all have closed, the last one opens after it closes. */
    private static long[] windowsFrom(long[] windows, long time) {
        long[] left = Arrays.copyOfRange(windows, windowAt(windows, time), windows.length);
        left[0] = Math.max(left[0], time);
        return left;
    }

    /** The index of the opening time of the first window that has not closed by this time, or of the last one. */
    static int windowAt(long[] windows, long time) {
        int at = 0;
        while (at + 2 < windows.length && time > windows[at + 1]) {
            at += 2;
        }
        return at;
    }

    /** Each loading takes on its trip's deliveries and drops the pickups. Shipments stay on board. */
    private long[] loadsOf(int dimension) {
        long[] load = new long[last + 1];
        long goods = 0;
        long shipments = 0;
        for (int step = 0; step < last; step++) {
            if (isCustomer(step)) {
                goods += problem.pickup(stops[step], dimension) - problem.delivery(stops[step], dimension);
                shipments += problem.shipped(stops[step], dimension);
            } else {
                goods = 0;
                for (int ahead = step + 1; isCustomer(ahead); ahead++) {
                    goods += problem.delivery(stops[ahead], dimension);
                }
            }
            load[step] = goods + shipments;
        }
        return load;
    }

    /** The first step after which the load of this dimension is greatest. */
    int fullestStep(int dimension) {
        int fullest = 0;
        for (int step = 1; step < last; step++) {
            fullest = loads[dimension][step] > loads[dimension][fullest] ? step : fullest;
        }
        return fullest;
    }

    long peakLoad(int dimension) {
        return loads[dimension][fullestStep(dimension)];
    }

    /** Whether the break may fall on this leg. Only a compulsory one may follow the last stop of an open route. */
    boolean allows(BreakRule rule, int leg) {
        for (int dimension = 0; dimension < loads.length; dimension++) {
            if (loads[dimension][leg - 1] > rule.maxLoad()[dimension]) {
                return false;
            }
        }
        return leg < last || type.returns() || rule.isCompulsory();
    }

    /** Whether it keeps every rule that does not depend on the clock. */
    boolean keepsUntimedRules() {
        for (int step = 1; step <= last; step++) {
            if (!hasRoad(step) || isBarred(step) || endsEmptyTrip(step) || isReleasedTooLate(step)) {
                return false;
            }
        }
        for (int dimension = 0; dimension < loads.length; dimension++) {
            if (peakLoad(dimension) > type.capacity()[dimension]) {
                return false;
            }
        }
        RouteLimits limits = type.limits();
        return length[last] <= limits.length()
                && totalTravel <= limits.travel()
                && totalDistance <= limits.distance()
                && customers <= limits.stops()
                && beginsWithFirstStops()
                && unpairedStops().isEmpty();
    }

    boolean hasRoad(int leg) {
        return type.profile().hasRoad(stops[leg - 1], stops[leg]);
    }

    boolean isBarred(int step) {
        return isCustomer(step) ? !type.serves(stops[step]) : isReload(step) && !type.reloadsAt(stops[step]);
    }

    boolean endsEmptyTrip(int leg) {
        return last > 1 && !isCustomer(leg - 1) && !isCustomer(leg);
    }

    boolean isReleasedTooLate(int step) {
        return isReload(step) && windows[step][0] > windows[step][1];
    }

    boolean beginsWithFirstStops() {
        int count = type.firstStops().length;
        return count < last && Arrays.equals(stops, 1, count + 1, type.firstStops(), 0, count);
    }

    /** The deliveries without their pickup before them, and the pickups without their delivery after them. */
    BitSet unpairedStops() {
        BitSet unpaired = new BitSet();
        for (int step = 1; step < last; step++) {
            Request request = isCustomer(step) ? problem.request(stops[step]) : null;
            if (request == null || !request.isShipment()) {
                continue;
            }
            if (stops[step] == request.second() && unpaired.get(request.first())) {
                unpaired.clear(request.first());
            } else {
                unpaired.set(stops[step]);
            }
        }
        return unpaired;
    }

    String id(int step) {
        return problem.wording().id(stops[step]);
    }

    /** The stops between the start and the end. */
    int[] route() {
        return Arrays.copyOfRange(stops, 1, last);
    }
}

package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.Segment;
import java.util.Arrays;

/**
 * For each index of a route, the earliest times forwards and the latest times backwards, as rows of a
 * {@link LegTiming}. With them the lateness after an insertion takes two legs to tell, whatever the breaks and windows.
 * Rows are brought up to date when asked for.
 */
final class TimeBounds {
    private final Route route;

    /** By index, and by distance from the end, which an insertion before them does not change. */
    private long[][] forward = {};

    private long[][] backward = {};
    private int forwardKnown;
    private int backwardKnown;

    // A trial's row, the stop that it belongs to, and the index on the route that the trial has passed.
    private long[] row = {};
    private long[] spare = {};
    private int stop;
    private int passed;

    TimeBounds(Route route) {
        this.route = route;
    }

    /** Keeps only what rests on so many stops at the front and at the back. */
    void keep(int head, int tail) {
        forwardKnown = head == 0 ? 0 : Math.min(forwardKnown, head + 1);
        backwardKnown = tail == 0 ? 0 : Math.min(backwardKnown, tail + 1);
    }

    /** The route's time warp. It has changed just after this index. */
    long warp(int at) {
        LegTiming timing = route.vehicle.timing;
        int last = route.size + 1;
        return timing.meet(forward(at), backward(at)) == 0 ? 0 : timing.meet(forward(last), backward(last));
    }

    /** No more than {@link #warpWith}, and much quicker. The two legs are those to and from the customer. */
    long leastWarpWith(int after, long in, Segment customer, long out) {
        VehicleData vehicle = route.vehicle;
        long before = in - vehicle.legs.service(route.stops[after]);
        long rest = out + (after < route.size ? vehicle.legs.service(route.stops[after + 1]) : 0);
        return vehicle.timing.leastWarp(forward(after), before, customer, rest, backward(after + 1));
    }

    /** The time warp with one more customer. It is exact where it is 0, and else an estimate, as are the next two. */
    long warpWith(int after, int customer, long release) {
        if (release > 0 && release > route.release(route.loads.tripStart(after))) {
            beginTrip(route.loads.tripStart(after), release);
            follow(after);
        } else {
            begin(after);
        }
        visit(customer, 0);
        return rejoin();
    }

    long warpWithShipment(int after, int pickup, int secondAfter, int delivery) {
        begin(after);
        visit(pickup, 0);
        follow(secondAfter);
        visit(delivery, 0);
        return rejoin();
    }

    /** With a trip of one customer, before the trip that begins at this index or else after the last one. */
    long warpWithTrip(int after, int customer, long release, int reload) {
        if (after == route.size) {
            begin(after);
            visit(reload, release);
            visit(customer, 0);
        } else {
            beginTrip(after, release);
            visit(customer, 0);
            visit(reload, route.release(after));
        }
        return rejoin();
    }

    private void begin(int at) {
        long[] known = forward(at);
        System.arraycopy(known, 0, row, 0, route.vehicle.timing.width);
        stop = route.stops[at];
        passed = at;
    }

    private void beginTrip(int at, long release) {
        begin(Math.max(0, at - 1));
        if (at == 0) {
            route.vehicle.timing.depart(release, row);
        } else {
            visit(route.stops[at], release);
            passed = at;
        }
    }

    private void follow(int through) {
        while (passed < through) {
            visit(route.stops[passed + 1], route.release(passed + 1));
            passed++;
        }
    }

    private void visit(int next, long release) {
        VehicleData vehicle = route.vehicle;
        vehicle.timing.forward(row, spare, stop, next, vehicle.legs.travel(stop, next), release, route, passed);
        long[] filled = spare;
        spare = row;
        row = filled;
        stop = next;
    }

    private long rejoin() {
        follow(passed + 1);
        return route.vehicle.timing.meet(row, backward(passed));
    }

    private long[] forward(int at) {
        if (at >= forwardKnown) {
            reserve();
            LegTiming timing = route.vehicle.timing;
            if (forwardKnown == 0) {
                timing.depart(route.release(0), forward[forwardKnown++]);
            }
            for (int[] stops = route.stops; forwardKnown <= at; forwardKnown++) {
                int to = forwardKnown;
                long travel = route.travel(to - 1);
                timing.forward(
                        forward[to - 1],
                        forward[to],
                        stops[to - 1],
                        stops[to],
                        travel,
                        route.release(to),
                        route,
                        to - 1);
            }
        }
        return forward[at];
    }

    private long[] backward(int at) {
        int wanted = route.size + 1 - at;
        if (wanted >= backwardKnown) {
            reserve();
            LegTiming timing = route.vehicle.timing;
            if (backwardKnown == 0) {
                timing.finish(backward[backwardKnown++]);
            }
            for (int[] stops = route.stops; backwardKnown <= wanted; backwardKnown++) {
                int from = route.size + 1 - backwardKnown;
                long[] known = backward[backwardKnown - 1];
                long release = route.release(from + 1);
                timing.backward(
                        known,
                        backward[backwardKnown],
                        stops[from],
                        stops[from + 1],
                        route.travel(from),
                        release,
                        route,
                        from);
            }
        }
        return backward[wanted];
    }

    private void reserve() {
        if (forward.length < route.size + 2) {
            int width = route.evaluator.widestRow;
            forward = grown(forward, width);
            backward = grown(backward, width);
            row = Arrays.copyOf(row, width);
            spare = Arrays.copyOf(spare, width);
        }
    }

    private long[][] grown(long[][] rows, int width) {
        long[][] more = new long[2 * route.size + 2][];
        Arrays.setAll(more, at -> at < rows.length ? rows[at] : new long[width]);
        return more;
    }
}

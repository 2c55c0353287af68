package dev.hybrid.exact.bound;

import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Profile;
import dev.hybrid.model.Request;
import dev.hybrid.model.VehicleType;
import dev.hybrid.portfolio.Lane;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Shortest ways in one measure for the vehicle types of one profile, through customers and reload places. A large
 * symmetric problem whose routes end where they start takes one look at each pair of stops.
 */
final class ShortestWays {
    enum Measure {
        TIME,
        DISTANCE,
        TOLL
    }

    private static final long NONE = ProblemData.UNLIMITED;

    /** The checker searches from each place apart only up to this many legs in all, and a bound must not pass its. */
    private static final double MAX_LEGS = 2e7;

    /** The least leg into each customer. */
    final long[] entry;

    private final ProblemData problem;
    private final Profile profile;
    private final Measure measure;
    private final Lane lane;
    private final int[] inner;
    private final boolean symmetric;

    /** By the start or the end, then by the customer. */
    private final long[][] out;

    private final long[][] back;
    private final long[] ride;

    /** The first search looks at every leg, and fills in the entries on its way. */
    private boolean entered;

    ShortestWays(ProblemData problem, List<VehicleType> types, Measure measure, Lane lane) {
        this.problem = problem;
        this.measure = measure;
        this.lane = lane;
        profile = types.get(0).profile();
        inner = IntStream.concat(
                        IntStream.range(1, problem.end()),
                        types.stream().flatMapToInt(type -> Arrays.stream(type.reloads())))
                .distinct()
                .toArray();
        symmetric = measure == Measure.TIME
                && inner.length == problem.customers()
                && problem.network().isSymmetric();
        int[] starts = types.stream().mapToInt(VehicleType::start).distinct().toArray();
        int[] ends = types.stream().mapToInt(VehicleType::end).distinct().toArray();
        entry = firstLegs(starts, true);
        out = fromEach(starts, true);
        if (symmetric
                && isJoint(starts)
                && isJoint(ends)
                && Arrays.equals(firstLegs(starts, true), firstLegs(ends, false))) {
            back = new long[problem.places()][];
            Arrays.fill(back, out[starts[0]]);
        } else {
            back = fromEach(ends, false);
        }
        ride = new long[problem.end()];
        boolean rides = isQuick(problem.customers() - problem.requests().size());
        for (Request request : problem.requests()) {
            if (rides && request.isShipment()) {
                ride[request.first()] = search(new int[] {request.first()}, true)[request.second()];
            }
        }
    }

    long out(VehicleType type, int customer) {
        return out[type.start()][customer];
    }

    long back(VehicleType type, int customer) {
        return back[type.end()][customer];
    }

    /** No way from a shipment's pickup to its delivery is shorter; the last two terms are triangle inequalities. */
    long ride(VehicleType type, int pickup, int delivery) {
        return Math.max(
                Math.max(ride[pickup], entry[delivery]),
                Math.max(out(type, delivery) - out(type, pickup), back(type, pickup) - back(type, delivery)));
    }

    private boolean isQuick(int searches) {
        return (double) searches * problem.end() * problem.end() <= MAX_LEGS;
    }

    /** Whether one search, from the nearest of these places, stands for all. */
    private boolean isJoint(int[] places) {
        return places.length == 1 || !isQuick(places.length);
    }

    private long[][] fromEach(int[] places, boolean outward) {
        long[][] ways = new long[problem.places()][];
        for (int place : places) {
            ways[place] = !isJoint(places)
                    ? search(new int[] {place}, outward)
                    : place == places[0] ? search(places, outward) : ways[places[0]];
        }
        return ways;
    }

    private long leg(int from, int to) {
        return switch (measure) {
            case TIME -> profile.time(from, to);
            case DISTANCE -> profile.distance(from, to);
            case TOLL -> profile.toll(from, to);
        };
    }

    /** The least leg on a road between these places and each stop. */
    private long[] firstLegs(int[] places, boolean outward) {
        long[] least = new long[problem.places()];
        Arrays.fill(least, NONE);
        for (int place : places) {
            for (int stop : inner) {
                if (outward ? profile.hasRoad(place, stop) : profile.hasRoad(stop, place)) {
                    least[stop] = Math.min(least[stop], outward ? leg(place, stop) : leg(stop, place));
                }
            }
        }
        return least;
    }

    /** Dijkstra's algorithm. The stops that are not yet settled stay in their order, which is kind to the cache. */
    private long[] search(int[] places, boolean outward) {
        long[] least = firstLegs(places, outward);
        int[] open = inner.clone();
        for (int left = open.length - 1; left > 0; left--) {
            WorkStopped.unless(lane);
            int nearest = 0;
            for (int at = 1; at <= left; at++) {
                nearest = least[open[at]] < least[open[nearest]] ? at : nearest;
            }
            int via = open[nearest];
            System.arraycopy(open, nearest + 1, open, nearest, left - nearest);
            for (int at = 0; at < left; at++) {
                if (!entered || least[open[at]] > least[via]) {
                    relax(via, open[at], outward, least);
                }
            }
        }
        entered = true;
        return least;
    }

    private void relax(int via, int stop, boolean outward, long[] least) {
        int from = outward ? via : stop;
        int to = outward ? stop : via;
        long leg = leg(from, to);
        if (least[via] + leg < least[stop] && profile.hasRoad(from, to)) {
            least[stop] = least[via] + leg;
        }
        if (!entered) {
            enter(from, to, leg);
            enter(to, from, symmetric ? leg : leg(to, from));
        }
    }

    private void enter(int from, int to, long leg) {
        if (leg < entry[to] && profile.hasRoad(from, to)) {
            entry[to] = leg;
        }
    }
}

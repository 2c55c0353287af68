package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.heuristic.route.Segment;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Removes strings of customers that lie near each other, as in SISR (Christiaens and Vanden Berghe 2020). */
final class Ruin {
    private static final int LONGEST_STRING = 10;

    /** One time in so many, a seed who was left out goes in first. With no route near it, it always does. */
    private static final int LEADER_ODDS = 10;

    /** A route of at least this size may lose several strings. */
    private static final int LONG_ROUTE = 30;

    /** So many customers that the plan leaves out get a chance beside those removed. */
    private static final int CANDIDATES = 8;

    /** The requests removed last and those to try with them, in the first {@link #count} places. */
    final int[] removed;

    int count;

    /** A request that was left out and is to go in first, or 0. */
    int leader;

    private final FleetSolution fleet;
    private final SearchData data;
    private final SplittableRandom random;
    private final long[] ruinedIn;
    private final long[] listedIn;
    private final Traits traits;

    /** Whether a string is more than customers who can simply be taken out. */
    private final boolean entangled;

    private int[] kept = {};
    private long round;

    Ruin(FleetSolution fleet, SplittableRandom random) {
        this.fleet = fleet;
        this.random = random;
        data = fleet.evaluator.data;
        traits = fleet.evaluator.traits;
        entangled = traits.hasShipments
                || traits.hasReloads
                || Arrays.stream(fleet.evaluator.vehicles).anyMatch(vehicle -> vehicle.pinned > 0);
        removed = new int[data.end];
        listedIn = new long[data.end];
        ruinedIn = new long[fleet.routes.length];
    }

    /** Removes strings near the customer, and lists with them some requests that the plan leaves out. */
    void around(int seed) {
        removeStrings(seed);
        leader = 0;
        if (fleet.evaluator.selective) {
            boolean leads = fleet.routeOf[seed] < 0 && (count == 0 || random.nextInt(LEADER_ODDS) == 0);
            if (leads && !traits.pinned[seed]) {
                leader = traits.representative(seed);
                makeRoom(seed);
            }
            addCandidates(seed);
        }
    }

    void removeStrings(int seed) {
        count = 0;
        round++;
        SearchProfile profile = fleet.evaluator.profile;
        int longest = Math.max(2, Math.min(profile.longestString(), data.end / Math.max(1, fleet.used)));
        int strings = 1 + (int) (random.nextDouble() * (4 * profile.removed() / (1 + longest) - 1));
        int[] near = data.neighbours[seed];
        for (int rank = -1; rank < near.length && strings > 0; rank++) {
            int stop = rank < 0 ? seed : near[rank];
            int index = fleet.routeOf[stop];
            if (index >= 0
                    && (ruinedIn[index] != round || fleet.routes[index].size >= LONG_ROUTE || traits.hasReloads)) {
                ruinedIn[index] = round;
                cut(fleet.routes[index], fleet.indexOf[stop], longest);
                strings--;
            }
        }
    }

    /** Frees a stretch of some route at a time when the customer is open, however far from it that is. */
    private void makeRoom(int stop) {
        Route route = fleet.routes[random.nextInt(Math.max(1, fleet.used))];
        if (route.size > 0) {
            Segment alone = fleet.evaluator.stops[stop];
            double time = alone.ready
                    + random.nextDouble() * (Math.min(alone.due, route.segments.head(route.size).ready) - alone.ready);
            int at = 1;
            while (at < route.size && route.segments.head(at).ready < time) {
                at++;
            }
            cut(route, at, LONGEST_STRING);
        }
    }

    private void addCandidates(int seed) {
        int taken = count;
        for (int at = 0; at < taken; at++) {
            listedIn[removed[at]] = round;
        }
        list(seed);
        for (int tries = 0; tries < 4 * CANDIDATES && count < taken + CANDIDATES; tries++) {
            int[] near = data.neighbours[
                    taken == 0 || (leader > 0 && tries % 4 > 0) ? seed : removed[random.nextInt(taken)]];
            list(near.length == 0 ? seed : near[random.nextInt(1 + random.nextInt(near.length))]);
        }
    }

    private void list(int customer) {
        int stop = traits.representative(customer);
        if (fleet.routeOf[stop] < 0 && listedIn[stop] != round && !traits.pinned[stop]) {
            listedIn[stop] = round;
            removed[count++] = stop;
        }
    }

    /** Half of the strings spare some customers in their middle. */
    private void cut(Route route, int at, int longest) {
        int length = 1 + random.nextInt(Math.min(longest, route.size));
        int spared = length > 1 && length < route.size && random.nextBoolean()
                ? 1 + random.nextInt(Math.min(random.nextBoolean() ? LONG_ROUTE : longest, route.size - length))
                : 0;
        int span = length + spared;
        int from = random.nextInt(Math.max(1, at - span + 1), Math.min(at, route.size - span + 1) + 1);
        int before = spared == 0 ? length : 1 + random.nextInt(length - 1);
        if (entangled) {
            mark(route, from, before);
            mark(route, from + before + spared, length - before);
            takeMarked(route);
        } else {
            take(route, from + before + spared, length - before);
            take(route, from, before);
        }
    }

    /** Lists the requests with a stop in the string. Reloads and first stops stay. */
    private void mark(Route route, int from, int length) {
        for (int at = Math.max(from, route.pinned() + 1); at < from + length; at++) {
            int request = traits.representative(route.stops[at]);
            if (!route.isReload(at) && listedIn[request] != round) {
                listedIn[request] = round;
                removed[count++] = request;
            }
        }
    }

    private void takeMarked(Route route) {
        kept = LocalMoves.reserved(kept, route.size);
        int size = 0;
        for (int at = 1; at <= route.size; at++) {
            if (route.isReload(at) || listedIn[traits.representative(route.stops[at])] != round) {
                kept[++size] = route.stops[at];
            }
        }
        fleet.replace(route, kept, WellFormed.withoutEmptyTrips(data.problem, kept, size));
    }

    private void take(Route route, int from, int length) {
        if (length > 0) {
            System.arraycopy(route.stops, from, removed, count, length);
            count += length;
            fleet.remove(route, from, length);
        }
    }
}

package dev.hybrid.verify;

import dev.hybrid.model.BreakRule;
import dev.hybrid.model.ProblemData;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Chooses when a route leaves and where it rests. The cheapest timing wins. Of equal ones it is that which ends first,
 * then that with the latest legs for its breaks, then that which leaves first.
 */
final class BestTiming {
    private final Itinerary route;
    private final List<BreakRule> breaks;
    private final long longest;
    private final long rate;
    private @Nullable RouteSimulation best;
    private long least = Long.MAX_VALUE;

    private BestTiming(Itinerary route) {
        this.route = route;
        breaks = route.type.breaks();
        longest = route.type.limits().duration();
        rate = route.type.costs().duration();
    }

    /** If no timing keeps the rules, the route leaves at once and takes no break. */
    static RouteSimulation of(Itinerary route) {
        return new BestTiming(route).find();
    }

    private RouteSimulation find() {
        RouteSimulation atOnce = RouteSimulation.withoutBreaks(route, route.earliest);
        // A later departure or a break makes no arrival earlier.
        if ((breaks.isEmpty() && !countsDuration()) || atOnce.firstLateStep() >= 0) {
            return atOnce;
        }
        if (breaks.isEmpty() && Arrays.stream(route.windows, 1, route.last).allMatch(ends -> ends.length == 2)) {
            return postponed(atOnce);
        }
        NavigableSet<Long> lapses = new TreeSet<>(Set.of(route.earliest));
        breaks.stream()
                .map(BreakRule::lapse)
                .filter(lapse -> lapse > route.earliest && lapse < ProblemData.UNLIMITED)
                .forEach(lapses::add);
        NavigableSet<Long> departures = countsDuration() ? turningPoints() : new TreeSet<>();
        departures.addAll(lapses);
        Long departure = route.earliest;
        while (departure != null) {
            departure = tryDeparture(departure) ? departures.higher(departure) : lapses.higher(departure);
        }
        return best == null ? atOnce : best;
    }

    private boolean countsDuration() {
        return rate > 0 || longest < ProblemData.UNLIMITED;
    }

    /**
     * Without breaks and with one window a stop, leaving later shortens the route until it waits nowhere or would
     * miss a window. Up to there the cost is convex in the departure.
     */
    private RouteSimulation postponed(RouteSimulation atOnce) {
        long budget = route.problem.network().delayBudget();
        long high = atOnce.end() - route.length[route.last];
        for (int step = 1; step <= route.last; step++) {
            if (route.isHard(step)) {
                high = Math.min(high, atOnce.close[step] - route.length[step] - Math.min(budget, route.delays[step]));
            }
        }
        long low = Math.max(route.earliest, atOnce.end() - longest);
        if (low > high) {
            return atOnce;
        }
        // Mostly the latest departure is best, so that is tried first.
        for (long middle = high - 1; rate > 0 && low < high; middle = low + (high - low) / 2) {
            if (costFrom(middle + 1) < costFrom(middle)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == route.earliest ? atOnce : RouteSimulation.withoutBreaks(route, low);
    }

    private long costFrom(long departure) {
        return RouteSimulation.withoutBreaks(route, departure).cost();
    }

    /**
     * The cost is piecewise linear in the departure. It can turn only where the route, with some of its breaks and no
     * waiting, meets an opening or a closing time exactly, or where the end that an opening time forces is just
     * within the longest duration.
     */
    private NavigableSet<Long> turningPoints() {
        Set<Long> rests = new TreeSet<>(Set.of(0L));
        for (BreakRule rule : breaks) {
            List.copyOf(rests).forEach(rest -> rests.add(rest + rule.length()));
        }
        NavigableSet<Long> points = new TreeSet<>();
        for (int step = 1; step <= route.last; step++) {
            addTurningPoints(route.windows[step], route.length[step], rests, points);
            for (BreakRule rule : breaks) {
                addTurningPoints(rule.windows(), route.length[step] - route.travel[step], rests, points);
                addTurningPoints(rule.windows(), route.length[step], rests, points);
            }
        }
        return points;
    }

    private void addTurningPoints(long[] windows, long offset, Set<Long> rests, Set<Long> points) {
        for (long time : windows) {
            for (long rest : rests) {
                addDeparture(time - offset - rest, points);
                addDeparture(time - offset + route.length[route.last] + rest - longest, points);
            }
        }
    }

    /** Past the horizon nothing opens, so it is of no use to leave later still. */
    private void addDeparture(long departure, Set<Long> points) {
        if (departure > route.earliest && departure <= route.problem.network().horizon()) {
            points.add(departure);
        }
    }

    /** Keeps the best timing so far. Says whether a later departure can do better before the next break lapses. */
    private boolean tryDeparture(long departure) {
        List<RouteSimulation> timings = BreakPlacement.timings(route, departure);
        long shortest = shortestDuration(departure);
        if (timings.isEmpty() || shortest > longest) {
            return false;
        }
        long floor = Long.MAX_VALUE;
        for (RouteSimulation timing : timings) {
            long cost = timing.cost();
            floor = Math.min(floor, cost - rate * (timing.duration() - shortest));
            if (timing.duration() <= longest && isBetter(timing, cost)) {
                best = timing;
                least = cost;
            }
        }
        // Leaving later saves waiting at most: no visit gets cheaper, and the end comes no sooner.
        return best == null
                || floor < least
                || (floor == least && timings.get(0).end() < best.end());
    }

    /** The length, and the breaks that are due however soon the route ends. */
    private long shortestDuration(long departure) {
        long length = route.length[route.last];
        return length
                + breaks.stream()
                        .filter(rule -> departure < rule.lapse() && departure + length > rule.sparedBy())
                        .mapToLong(BreakRule::length)
                        .sum();
    }

    private boolean isBetter(RouteSimulation timing, long cost) {
        if (best == null || cost != least) {
            return cost < least;
        }
        return timing.end() != best.end()
                ? timing.end() < best.end()
                : Arrays.compare(timing.breakLegs, best.breakLegs) > 0;
    }
}

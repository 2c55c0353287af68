package dev.hybrid.heuristic.route;

import dev.hybrid.model.BreakRule;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.VehicleType;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Times a whole route, for what no segment of fixed size holds: latency with waits, late prices, delays, and the
 * duration beside breaks, setups, releases or several windows. It tries a few departures and legs for the breaks. What
 * it finds is a true timetable, though now and then not the best one.
 */
public final class RouteEvaluation {
    /** Where the duration counts, a departure is tried in so many later windows. */
    private static final int LATER_WINDOWS = 3;

    /** Several breaks have many placements, of which only so many are tried, the latest first. */
    private static final int PLACEMENTS = 120;

    private final RouteSimulation drive;

    /** Whether the time at which a stop is served has a price. */
    private final boolean pricesService;

    // The vehicle of the route in hand.
    private List<BreakRule> breaks = List.of();
    private long durationRate;
    private long maxDuration;
    private boolean durationCounts;

    // The placement in hand: the breaks before the first have lapsed, and those from the other on are left out.
    private int firstBreak;
    private int unplaced;
    private int placements;

    // The best timetable so far: the least excess over the limits, and then the least cost.
    private long leastExcess;
    private double leastCost;

    /** {@code due} has the latest arrival at each stop. The caller may change it between evaluations. */
    public RouteEvaluation(SearchData data, long[] due) {
        drive = new RouteSimulation(data, due);
        pricesService = pricesService(data.problem);
    }

    /** Whether a route's cost depends on when it serves its customers. */
    public static boolean pricesService(ProblemData problem) {
        return problem.objective().weighsTime()
                || IntStream.range(1, problem.end())
                        .anyMatch(stop -> problem.tariff().latePrice(stop) > 0);
    }

    /** Puts the best timetable's warp, cost of time, duration, departure and end into the route's segment. */
    public void time(Itinerary route, Segment whole) {
        VehicleType type = route.type();
        breaks = type.breaks();
        durationRate = type.costs().duration();
        maxDuration = type.limits().duration();
        durationCounts = durationRate > 0 || maxDuration < ProblemData.UNLIMITED;
        leastExcess = Long.MAX_VALUE;
        long departure = Math.max(type.shift().open(), route.release(0));
        for (firstBreak = 0; firstBreak <= breaks.size(); firstBreak++) {
            if (firstBreak == breaks.size()
                    || departure < breaks.get(firstBreak).lapse()) {
                placements = 0;
                place(route, whole, departure, firstBreak);
                if (firstBreak == breaks.size() || !mayWaitForLapse(route, breaks.get(firstBreak))) {
                    return;
                }
                departure = breaks.get(firstBreak).lapse();
            }
        }
    }

    /** Whether it may be better to leave so late that the break is not due. */
    private boolean mayWaitForLapse(Itinerary route, BreakRule rule) {
        return rule.lapse() < ProblemData.UNLIMITED
                && rule.lapse() <= route.endDue()
                && (durationCounts || leastExcess > 0 || rule.lapse() < rule.open() + rule.length());
    }

    /** Tries the route without the breaks from this one on, and then with this one on each leg that may suit it. */
    private void place(Itinerary route, Segment whole, long departure, int next) {
        unplaced = next;
        placements++;
        drive.drive(route, departure, firstBreak, next);
        int earliest = next > firstBreak ? drive.breakBefore[next - 1] : 1;
        int last = durationCounts || missedBreaks(departure) > 0 ? drive.lastBeforeClosing : 0;
        // A route that is late even without this break needs no best leg for it.
        int first = drive.warp > 0 ? last : durationCounts || limitsLoad(next) ? earliest : drive.lastBeforeOpening;
        tryDepartures(route, whole, departure);
        for (int at = last; at >= Math.max(earliest, first) && placements < PLACEMENTS; at--) {
            drive.breakBefore[next] = at;
            place(route, whole, departure, next + 1);
            if (!durationCounts && leastExcess == 0 && leastCost == 0) {
                return;
            }
        }
    }

    private boolean limitsLoad(int next) {
        return next < breaks.size() && limitsLoad(breaks.get(next));
    }

    public static boolean limitsLoad(BreakRule rule) {
        for (long most : rule.maxLoad()) {
            if (most < ProblemData.UNLIMITED) {
                return true;
            }
        }
        return false;
    }

    /** Takes the last drive, and those that leave later to wait less. */
    private void tryDepartures(Itinerary route, Segment whole, long first) {
        long departure = first;
        keep(whole, departure);
        for (int window = 0; durationCounts && drive.waited > 0; window++) {
            long overtime = drive.end - departure - maxDuration;
            if (durationRate == 0 && overtime <= 0) {
                return;
            }
            long most = Math.min(drive.waited, drive.delayWithinWindows);
            long needed = Math.max(0, Math.min(most, overtime));
            long gentle = Math.max(needed, Math.min(most, drive.delayWithoutLatePrice));
            boolean further = drive.warp == 0 && drive.hasLaterWindow && most < drive.waited && window < LATER_WINDOWS;
            tryLater(route, whole, departure, durationRate == 0 ? needed : gentle);
            tryLater(route, whole, departure, durationRate > 0 && most > gentle ? most : 0);
            if (!further) {
                return;
            }
            departure += most + 1;
            drive.drive(route, departure, firstBreak, unplaced);
            keep(whole, departure);
        }
    }

    /** The waiting takes up the delay, so only the times of service can change. */
    private void tryLater(Itinerary route, Segment whole, long departure, long delay) {
        if (delay > 0) {
            if (pricesService) {
                drive.drive(route, departure + delay, firstBreak, unplaced);
            }
            keep(whole, departure + delay);
        }
    }

    /** The warp that stands for the breaks that are due and not taken. */
    private long missedBreaks(long departure) {
        long warp = 0;
        for (int index = unplaced; index < breaks.size(); index++) {
            BreakRule rule = breaks.get(index);
            if (departure < rule.lapse() && drive.end > rule.sparedBy()) {
                warp += 1 + rule.length() + Math.max(0, drive.end - rule.close());
            }
        }
        return warp;
    }

    private void keep(Segment whole, long departure) {
        long warp = drive.warp + missedBreaks(departure);
        long span = drive.end - departure;
        long excess = warp + Math.max(0, span + warp - maxDuration);
        double cost = (double) drive.timeCost + (double) durationRate * (double) (span + warp);
        if (excess < leastExcess || (excess == leastExcess && cost < leastCost)) {
            leastExcess = excess;
            leastCost = cost;
            whole.warp = warp;
            whole.latency = drive.timeCost;
            whole.span = span;
            whole.ready = drive.end;
            whole.due = departure;
        }
    }
}

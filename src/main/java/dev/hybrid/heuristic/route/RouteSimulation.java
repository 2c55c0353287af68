package dev.hybrid.heuristic.route;

import dev.hybrid.model.BreakRule;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.ServiceTimes;
import dev.hybrid.model.Tariff;
import dev.hybrid.model.VehicleType;
import java.util.Arrays;
import java.util.List;

/** Drives a route once, from a given departure and with each break on a given leg. The fields hold the outcome. */
final class RouteSimulation {
    /** For each break, the index of the stop before which it is taken, or 0 if it is not. */
    final int[] breakBefore;

    long end;
    long warp;

    /** The weighted times of service, and the late prices. */
    long timeCost;

    /** All the waiting. A departure that is later by no more than this ends at the same time. */
    long waited;

    /** How much later the departure could be before some window is missed, or missed by more. */
    long delayWithinWindows;

    /** Whether the window that sets that limit is followed by another one. */
    boolean hasLaterWindow;

    /** How much later the departure could be before a late price is paid, or paid for longer. */
    long delayWithoutLatePrice;

    /**
     * For the first break that has no leg yet: the last stop that is reached before it opens, and the last one for
     * which the vehicle sets out before it closes.
     */
    int lastBeforeOpening;

    int lastBeforeClosing;

    private final ProblemData problem;
    private final long[] due;
    private final long[] weights;
    private final long[] latePrices;
    private final long delayBudget;
    private final boolean hasSetups;

    /** By index: the start of service, and the sums of the legs and of their worst delays. */
    private long[] start = {};

    private long[] length = {};
    private long[] delays = {};
    private int nextBreak;

    /** {@code due} has the latest arrival at each stop. The caller may change it between drives. */
    RouteSimulation(SearchData data, long[] due) {
        problem = data.problem;
        this.due = due;
        weights = new long[problem.places()];
        latePrices = new long[problem.places()];
        Tariff tariff = problem.tariff();
        Arrays.setAll(weights, stop -> stop <= data.end ? tariff.weight(stop) : 0);
        Arrays.setAll(latePrices, stop -> problem.isCustomer(stop) ? tariff.latePrice(stop) : Tariff.HARD);
        delayBudget = problem.network().delayBudget();
        int mostBreaks = 0;
        boolean setups = false;
        for (int type = 0; type < problem.types().size(); type++) {
            mostBreaks = Math.max(mostBreaks, problem.types().get(type).breaks().size());
            setups |= data.legs(type).hasSetups;
        }
        breakBefore = new int[mostBreaks];
        hasSetups = setups;
    }

    /** Takes the breaks from {@code firstBreak} up to, but without, {@code unplaced}. */
    void drive(Itinerary route, long departure, int firstBreak, int unplaced) {
        int last = route.last();
        reset(last, firstBreak);
        ServiceTimes times = route.type().times();
        boolean rests = firstBreak < route.type().breaks().size();
        long time = departure;
        start[0] = departure;
        for (int at = 1; at <= last; at++) {
            int stop = route.stop(at);
            long setup = hasSetups ? times.setup(route.stop(at - 1), stop) : 0;
            long arrival = time + route.leg(at - 1) - setup;
            if (rests) {
                arrival = rest(route, at, time + times.service(route.stop(at - 1)), arrival, unplaced);
            }
            if (delayBudget > 0) {
                addWorstDelays(route, at, setup);
            }
            time = setup + (at < last ? serve(stop, arrival, route.release(at)) : finish(route, arrival));
            start[at] = time;
        }
        end = time;
    }

    private void reset(int last, int firstBreak) {
        if (last >= start.length) {
            start = new long[2 * last];
            length = new long[2 * last];
            delays = new long[2 * last];
        }
        warp = 0;
        timeCost = 0;
        waited = 0;
        delayWithinWindows = ProblemData.UNLIMITED;
        delayWithoutLatePrice = ProblemData.UNLIMITED;
        hasLaterWindow = false;
        lastBeforeOpening = 0;
        lastBeforeClosing = 0;
        nextBreak = firstBreak;
    }

    /** Takes the breaks of the leg to this index, and returns the arrival after them. */
    private long rest(Itinerary route, int at, long setOut, long direct, int unplaced) {
        VehicleType type = route.type();
        List<BreakRule> breaks = type.breaks();
        long clock = setOut;
        long arrival = direct;
        for (; nextBreak < unplaced && breakBefore[nextBreak] == at; nextBreak++) {
            BreakRule rule = breaks.get(nextBreak);
            int window = Windows.reached(rule.windows(), clock);
            long begin = Math.max(clock, rule.windows()[window]);
            limit(rule.windows()[window + 1] - clock, window + 2 < rule.windows().length);
            warp += route.isTooLoaded(at - 1, rule) ? 1 + rule.length() : 0;
            waited += Math.max(0, begin - arrival);
            arrival = Math.max(arrival, begin) + rule.length();
            clock = begin + rule.length();
        }
        if (nextBreak == unplaced && unplaced < breaks.size()) {
            BreakRule rule = breaks.get(unplaced);
            if (clock <= rule.close() && (at < route.last() || type.returns() || rule.isCompulsory())) {
                lastBeforeClosing = at;
                lastBeforeOpening = arrival <= rule.open() ? at : lastBeforeOpening;
            }
        }
        return arrival;
    }

    /** Returns when the work begins. A vehicle that is too late is put back, as in a {@link Segment}. */
    private long serve(int stop, long arrival, long release) {
        long[] windows = problem.windows(stop);
        int window = Windows.reached(windows, Math.max(arrival, release));
        boolean more = window + 2 < windows.length;
        long latest = more ? windows[window + 1] : due[stop];
        limit(latest - arrival, more);
        long begin = Math.max(Math.min(arrival, latest), windows[window]);
        if (release > begin) {
            begin = Math.min(release, windows[window + 1]);
            warp += release - begin;
        }
        if (latePrices[stop] > 0) {
            long close = problem.close(stop);
            timeCost += latePrices[stop] * Math.max(0, begin - close);
            delayWithoutLatePrice = Math.min(delayWithoutLatePrice, waited + Math.max(0, close - arrival));
        }
        waited += Math.max(0, begin - arrival);
        timeCost += weights[stop] * begin;
        return begin;
    }

    private long finish(Itinerary route, long arrival) {
        limit(route.endDue() - arrival, false);
        long time =
                Math.max(Math.min(arrival, route.endDue()), route.type().shift().endOpens());
        waited += Math.max(0, time - arrival);
        timeCost += weights[problem.end()] * time;
        return time;
    }

    /** Notes a closing time that is kept with this much to spare, or missed. */
    private void limit(long spare, boolean followed) {
        warp += Math.max(0, -spare);
        long room = waited + Math.max(0, spare);
        if (room < delayWithinWindows) {
            delayWithinWindows = room;
            hasLaterWindow = followed;
        }
    }

    /** Adds the further lateness at this index if the delay budget is spent on the legs just before it. */
    private void addWorstDelays(Itinerary route, int at, long setup) {
        int stop = route.stop(at);
        length[at] = length[at - 1] + route.leg(at - 1);
        delays[at] = delays[at - 1] + problem.network().delay(route.stop(at - 1), stop);
        long close = at == route.last()
                ? route.type().shift().close()
                : latePrices[stop] == Tariff.HARD ? problem.close(stop) : ProblemData.UNLIMITED;
        long latest = close + setup;
        long nominal = start[at - 1] + route.leg(at - 1);
        long most = Math.min(delayBudget, delays[at]);
        long worst = 0;
        for (int from = at - 1;
                from >= 0 && nominal + most > latest && delays[at] - delays[from + 1] < delayBudget;
                from--) {
            long delay = Math.min(delayBudget, delays[at] - delays[from]);
            worst = Math.max(worst, start[from] + length[at] - length[from] + delay);
        }
        warp += Math.max(0, worst - Math.max(latest, nominal));
        delayWithinWindows = Math.min(delayWithinWindows, Math.max(0, latest - length[at] - most - start[0]));
    }
}

package dev.hybrid;

import static dev.hybrid.GoodsDay.NONE;

import dev.hybrid.GoodsDay.Pair;
import dev.hybrid.GoodsDay.Place;
import dev.hybrid.GoodsDay.Rest;
import dev.hybrid.GoodsDay.Van;
import dev.hybrid.problem.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The rules for one route of a {@link GoodsDay}, written down apart from the product's. It tries every timing. */
final class GoodsRoute {
    static final long INFEASIBLE = RandomGoods.INFEASIBLE;

    /** Nothing opens, is released or lapses later, so a later departure gains nothing. */
    private static final int DAY = 135;

    private final GoodsDay day;
    private final int vehicle;
    private final Van van;
    private final List<Integer> route;

    /** The start, the route, and the end or -1. */
    private final List<Integer> path = new ArrayList<>();

    private final int last;
    private final int origin;
    private final int[][] loads;
    private final int[] work;

    GoodsRoute(GoodsDay day, int vehicle, List<Integer> route) {
        this.day = day;
        this.vehicle = vehicle;
        this.route = route;
        van = day.vans.get(vehicle);
        path.add(van.start);
        path.addAll(route);
        path.add(van.end);
        last = path.size() - 1;
        origin = day.vans.stream().mapToInt(one -> one.open).min().orElseThrow();
        loads = new int[last][];
        Arrays.setAll(loads, this::loadAfter);
        work = new int[last + 1];
        for (int at = 1; at < last; at++) {
            Place place = place(at);
            boolean moved = place.site < 0 || place.site != place(at - 1).site;
            work[at] = place.services[van.kind] + (moved ? place.setups[van.kind] : 0);
        }
    }

    /** The least cost. If that is not below the cutoff, it may be given as infeasible. */
    long cost(long cutoff) {
        if (!isAllowed()) {
            return INFEASIBLE;
        }
        int earliest = Math.max(van.open, release(0));
        long prices = van.fixed
                + (long) van.rate * travel()
                + (long) van.perDistance * sum(day.distances)
                + (long) van.perToll * tolls()
                + (long) van.perWork * IntStream.of(work).sum();
        int[] never = new int[van.rests.size()];
        long relaxed = drive(earliest, never, true);
        if (relaxed == INFEASIBLE || relaxed + prices >= cutoff) {
            return INFEASIBLE;
        }
        boolean mayLeaveLater =
                perDuration() > 0 || van.longest < NONE || van.rests.stream().anyMatch(rest -> !rest.compulsory());
        long best = INFEASIBLE;
        for (int departure = earliest; departure <= (mayLeaveLater ? DAY : earliest); departure++) {
            // A later departure makes no visit earlier.
            if (drive(departure, never, true) >= best) {
                break;
            }
            best = Math.min(best, rest(departure, new int[never.length], 0, 1));
        }
        return best == INFEASIBLE ? best : best + prices;
    }

    int travel() {
        return sum(day.travel[van.profile]);
    }

    /** The profile with a matrix of its own has no tolls, and so pays for its travel. */
    private int tolls() {
        return van.profile == 1 ? travel() : sum(day.tolls);
    }

    private int perDuration() {
        return van.perDuration + (day.objective == Objective.DURATION ? 1 : 0);
    }

    private boolean isAllowed() {
        List<Integer> customers = route.stream().filter(stop -> stop < day.size).toList();
        for (int at = 1; at <= last; at++) {
            if (!isCustomer(at) && (!isCustomer(at - 1) || (at < last && !van.reloads.contains(path.get(at))))) {
                return false;
            }
        }
        return travel() < NONE
                && travel() <= van.maxTravel
                && travel() + IntStream.of(work).sum() <= day.maxLength
                && sum(day.distances) <= van.maxDistance
                && customers.size() <= van.maxStops
                && customers.stream()
                        .map(day.places::get)
                        .allMatch(stop -> (van.cold || !stop.cold) && (stop.vehicle < 0 || stop.vehicle == vehicle))
                && (vehicle == 0
                        ? route.size() >= day.first.size()
                                && route.subList(0, day.first.size()).equals(day.first)
                        : day.first.stream().noneMatch(route::contains))
                && day.pairs.stream()
                        .allMatch(pair -> route.contains(pair.pickup())
                                ? route.indexOf(pair.pickup()) < route.indexOf(pair.delivery())
                                : !route.contains(pair.delivery()))
                && Arrays.stream(loads).allMatch(load -> fits(load, van.capacity));
    }

    /** The trip's demands still to come, its pickups so far, and the shipments that are under way. */
    private int[] loadAfter(int step) {
        List<int[]> aboard = new ArrayList<>();
        for (int at = step + 1; isCustomer(at); at++) {
            aboard.add(place(at).demand);
        }
        for (int at = step; isCustomer(at); at--) {
            aboard.add(place(at).pickup);
        }
        for (Pair pair : day.pairs) {
            if (path.subList(0, step + 1).contains(pair.pickup()) && path.indexOf(pair.delivery()) > step) {
                aboard.add(pair.amount());
            }
        }
        return IntStream.range(0, day.dimensions)
                .map(dimension ->
                        aboard.stream().mapToInt(load -> load[dimension]).sum())
                .toArray();
    }

    private int release(int loading) {
        return isCustomer(loading + 1) ? Math.max(place(loading + 1).release, release(loading + 1)) : 0;
    }

    /** Tries each leg from the given one on for this break, and 0 for leaving it out. */
    private long rest(int departure, int[] legs, int index, int from) {
        if (index == legs.length) {
            return drive(departure, legs, false);
        }
        Rest rest = van.rests.get(index);
        legs[index] = 0;
        long best = rest.compulsory() ? INFEASIBLE : rest(departure, legs, index + 1, from);
        for (int leg = from; leg <= (van.end < 0 && !rest.compulsory() ? last - 1 : last); leg++) {
            if (departure <= rest.windows()[rest.windows().length - 1][1] && fits(loads[leg - 1], rest.maxLoad())) {
                legs[index] = leg;
                best = Math.min(best, rest(departure, legs, index + 1, leg));
            }
        }
        return best;
    }

    /**
     * time[d] is the latest that the vehicle sets out with d of the budget of delay spent.
     *
     * @param relaxed whether breaks, waiting and the longest duration are left out of account
     */
    private long drive(int departure, int[] legs, boolean relaxed) {
        int[] time = new int[day.budget + 1];
        Arrays.fill(time, departure);
        long value = day.objective == Objective.SLACK ? -NONE : 0;
        int length = 0;
        for (int at = 1; at <= last; at++) {
            int ahead = entry(day.travel[van.profile], at);
            length += ahead + work[at];
            for (int index = 0; index < legs.length; index++) {
                if (legs[index] == at) {
                    int[] window = window(van.rests.get(index).windows(), time[0]);
                    if (time[0] > window[1]) {
                        return INFEASIBLE;
                    }
                    ahead = Math.max(0, ahead - Math.max(0, window[0] - time[0]));
                    time[0] =
                            Math.max(time[0], window[0]) + van.rests.get(index).length();
                }
            }
            arrive(time, ahead, entry(day.delays, at));
            int ready = Math.max(time[0], isCustomer(at) || at == last ? 0 : release(at));
            int[] window = at == last ? new int[] {0, close()} : window(place(at).windows, ready);
            if (Math.max(ready, time[day.budget]) > window[1] && (at == last || place(at).late < 0)) {
                return INFEASIBLE;
            }
            int start = Math.max(ready, window[0]);
            value = visit(value, at, time[0], start, window[1]);
            for (int spent = 0; spent < time.length; spent++) {
                time[spent] = Math.max(time[spent], start) + work[at];
            }
        }
        if (relaxed) {
            return value + (long) perDuration() * length;
        }
        return keepsHours(departure, time[0], legs) ? value + (long) perDuration() * (time[0] - departure) : INFEASIBLE;
    }

    private long visit(long value, int at, int arrival, int start, int close) {
        long lateness = isCustomer(at) ? Math.max(0, place(at).late) * Math.max(0L, start - close) : 0;
        return switch (day.objective) {
            case LATENCY -> value + lateness + (long) weight(at) * (start - origin);
            case PRIZE -> value + lateness - (isCustomer(at) ? place(at).prize : 0);
            case COST, DURATION -> value + lateness;
            case SLACK -> Math.max(value, arrival - close);
            case MAKESPAN -> arrival - origin;
        };
    }

    private int weight(int at) {
        if (!isCustomer(at)) {
            return at == last && day.countReturn ? 1 : 0;
        }
        for (Pair pair : day.pairs) {
            if (pair.pickup() == path.get(at)) {
                return Math.max(0, place(at).weight);
            }
        }
        return Math.abs(place(at).weight);
    }

    private boolean keepsHours(int departure, int end, int[] legs) {
        for (int index = 0; index < legs.length; index++) {
            Rest rest = van.rests.get(index);
            int[] window = rest.windows()[0];
            int over = Math.max(window[1], Math.max(window[0], van.open) + rest.length());
            if (legs[index] == 0 && window[1] < end && departure < over) {
                return false;
            }
        }
        return end - departure <= van.longest;
    }

    private static void arrive(int[] time, int travel, int most) {
        for (int spent = time.length - 1; spent >= 0; spent--) {
            int latest = 0;
            for (int delay = 0; delay <= Math.min(spent, most); delay++) {
                latest = Math.max(latest, time[spent - delay] + travel + delay);
            }
            time[spent] = latest;
        }
    }

    private int close() {
        int[][] hours = van.end < 0 ? new int[][] {{0, NONE}} : place(last).windows;
        return Math.min(van.close, hours[hours.length - 1][1]);
    }

    private static int[] window(int[][] windows, int time) {
        return windows[time <= windows[0][1] ? 0 : windows.length - 1];
    }

    private static boolean fits(int[] load, int[] limit) {
        for (int dimension = 0; dimension < load.length; dimension++) {
            if (load[dimension] > limit[dimension]) {
                return false;
            }
        }
        return true;
    }

    private boolean isCustomer(int at) {
        return at > 0 && at < last && path.get(at) < day.size;
    }

    private Place place(int at) {
        return day.places.get(path.get(at));
    }

    private int entry(int[][] matrix, int leg) {
        return path.get(leg) < 0 ? 0 : matrix[path.get(leg - 1)][path.get(leg)];
    }

    private int sum(int[][] matrix) {
        return IntStream.rangeClosed(1, last).map(leg -> entry(matrix, leg)).sum();
    }
}

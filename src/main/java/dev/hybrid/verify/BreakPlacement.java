package dev.hybrid.verify;

import dev.hybrid.model.BreakRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the legs for a route's breaks, for one departure. It drives the route once and keeps every way of resting that
 * no other beats. Being earlier never costs more and never breaks a rule, so a way that is beaten loses nothing.
 */
final class BreakPlacement {
    /**
     * One way to have come so far.
     *
     * @param free when the driver can next rest
     * @param arrival when the vehicle gets to the next step if it rests no more
     * @param cost that of the visits so far
     * @param endBy the route must end by then, because it has left out a break
     * @param legs the leg of each break that has been taken or left out
     */
    private record Label(long free, long arrival, long cost, long endBy, int[] legs) {
        /** Among equal timings, a later leg for a break is preferred, and no break to any. */
        boolean beats(Label other) {
            return free <= other.free
                    && arrival <= other.arrival
                    && cost <= other.cost
                    && endBy >= other.endBy
                    && Arrays.compare(legs, other.legs) >= 0;
        }

        int[] legsAnd(int leg) {
            int[] more = Arrays.copyOf(legs, legs.length + 1);
            more[legs.length] = leg;
            return more;
        }
    }

    private final Itinerary route;
    private final List<BreakRule> breaks;
    private final long departure;

    /** The labels, by the number of breaks that they have behind them. */
    private final List<List<Label>> fronts = new ArrayList<>();

    private BreakPlacement(Itinerary route, long departure) {
        this.route = route;
        this.departure = departure;
        breaks = route.type.breaks();
        for (int done = 0; done <= breaks.size(); done++) {
            fronts.add(new ArrayList<>());
        }
    }

    /** The timings that keep all windows and breaks, the soonest first. Each costs less than those before it. */
    static List<RouteSimulation> timings(Itinerary route, long departure) {
        return new BreakPlacement(route, departure).timings();
    }

    private List<RouteSimulation> timings() {
        keep(new Label(departure, departure + route.travel[1], 0, Long.MAX_VALUE, new int[0]));
        for (int leg = 1; leg <= route.last; leg++) {
            for (int index = 0; index < breaks.size(); index++) {
                for (Label label : fronts.get(index)) {
                    rest(label, breaks.get(index), leg);
                }
            }
            List<Label> arriving = new ArrayList<>();
            for (List<Label> front : fronts) {
                arriving.addAll(front);
                front.clear();
            }
            if (arriving.isEmpty()) {
                break;
            }
            for (Label label : arriving) {
                visit(label, leg);
            }
        }
        List<Label> whole = fronts.get(breaks.size());
        whole.sort(Comparator.comparingLong(Label::free)
                .thenComparingLong(Label::cost)
                .thenComparing(Label::legs, (one, other) -> Arrays.compare(other, one)));
        List<RouteSimulation> timings = new ArrayList<>();
        long least = Long.MAX_VALUE;
        for (Label label : whole) {
            if (label.cost < least) {
                least = label.cost;
                timings.add(new RouteSimulation(route, departure, label.legs));
            }
        }
        return timings;
    }

    /** Leaves the next break out, or takes it on this leg. The label itself stays, to decide on a later leg. */
    private void rest(Label label, BreakRule rule, int leg) {
        boolean lapsed = departure >= rule.lapse();
        long endBy = lapsed ? label.endBy : Math.min(label.endBy, rule.sparedBy());
        keep(new Label(label.free, label.arrival, label.cost, endBy, label.legsAnd(RouteSimulation.NOT_TAKEN)));
        if (!lapsed && label.free <= rule.close() && route.allows(rule, leg)) {
            long start = Math.max(label.free, rule.windows()[Itinerary.windowAt(rule.windows(), label.free)]);
            long arrival = Math.max(label.arrival, start) + rule.length();
            keep(new Label(start + rule.length(), arrival, label.cost, label.endBy, label.legsAnd(leg)));
        }
    }

    /** Serves the step, and sets out on the next leg. */
    private void visit(Label label, int step) {
        long[] windows = route.windows[step];
        int window = Itinerary.windowAt(windows, label.arrival);
        if (label.arrival > windows[window + 1] && route.isHard(step)) {
            return;
        }
        long start = Math.max(label.arrival, windows[window]);
        long visit = RouteSimulation.visitCost(route, step, label.arrival, start, windows[window + 1]);
        long cost = step == 1 ? visit : Scorer.combine(route.problem, label.cost, visit);
        long free = start + route.work[step];
        keep(new Label(free, step == route.last ? free : free + route.travel[step + 1], cost, label.endBy, label.legs));
    }

    private void keep(Label label) {
        List<Label> front = fronts.get(label.legs.length);
        if (label.arrival > label.endBy) {
            return;
        }
        for (Label rival : front) {
            if (rival.beats(label)) {
                return;
            }
        }
        front.removeIf(label::beats);
        front.add(label);
    }
}

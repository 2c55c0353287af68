package dev.hybrid.verify;

import dev.hybrid.model.BreakRule;
import dev.hybrid.model.Costs;
import dev.hybrid.model.Criterion;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Tariff;
import java.util.Arrays;
import java.util.List;

/** A route driven step by step, from a given departure and with its breaks on given legs. */
final class RouteSimulation {
    /** In the place of a break's leg. It is greater than any leg. */
    static final int NOT_TAKEN = Integer.MAX_VALUE;

    final Itinerary route;

    /** The leg of each of the vehicle's breaks. Those that are taken are in order. */
    final int[] breakLegs;

    final long[] arrival;

    /** When the setup, or without one the service, begins. */
    final long[] start;

    /** The closing time of the window that is used. */
    final long[] close;

    /** For each break that is taken, when it begins, and the closing time of the window that is used. */
    final long[] breakStart;

    final long[] breakClose;

    private final ProblemData problem;
    private final List<BreakRule> breaks;
    private final int last;

    RouteSimulation(Itinerary route, long departure, int[] breakLegs) {
        this.route = route;
        this.breakLegs = breakLegs;
        problem = route.problem;
        breaks = route.type.breaks();
        last = route.last;
        arrival = new long[last + 1];
        start = new long[last + 1];
        close = new long[last + 1];
        breakStart = new long[breakLegs.length];
        breakClose = new long[breakLegs.length];
        arrival[0] = departure;
        start[0] = departure;
        for (int step = 1; step <= last; step++) {
            arrival[step] = drive(step);
            int window = Itinerary.windowAt(route.windows[step], arrival[step]);
            start[step] = Math.max(arrival[step], route.windows[step][window]);
            close[step] = route.windows[step][window + 1];
        }
    }

    static RouteSimulation withoutBreaks(Itinerary route, long departure) {
        int[] legs = new int[route.type.breaks().size()];
        Arrays.fill(legs, NOT_TAKEN);
        return new RouteSimulation(route, departure, legs);
    }

    /** Returns the arrival. The vehicle drives on while it waits for a break's window to open. */
    private long drive(int leg) {
        long free = start[leg - 1] + route.work[leg - 1];
        long arrives = free + route.travel[leg];
        for (int index = 0; index < breakLegs.length; index++) {
            if (breakLegs[index] == leg) {
                BreakRule rule = breaks.get(index);
                int window = Itinerary.windowAt(rule.windows(), free);
                breakStart[index] = Math.max(free, rule.windows()[window]);
                breakClose[index] = rule.windows()[window + 1];
                free = breakStart[index] + rule.length();
                arrives = Math.max(arrives, breakStart[index]) + rule.length();
            }
        }
        return arrives;
    }

    long departure() {
        return start[0];
    }

    long end() {
        return start[last];
    }

    long duration() {
        return end() - departure();
    }

    /** This route's part of the objective, as a cost: lower is better. */
    long cost() {
        long visits = Long.MIN_VALUE;
        long prizes = 0;
        for (int step = 1; step <= last; step++) {
            long visit = visitCost(route, step, arrival[step], start[step], close[step]);
            visits = step == 1 ? visit : Scorer.combine(problem, visits, visit);
            prizes += route.isCustomer(step) ? problem.tariff().prize(route.stops[step]) : 0;
        }
        if (problem.objective().isBottleneck()) {
            return visits;
        }
        Costs costs = route.type.costs();
        return visits
                - prizes
                + costs.fixed()
                + costs.travel() * route.totalTravel
                + costs.distance() * route.totalDistance
                + costs.toll() * route.totalToll
                + costs.work() * (route.length[last] - route.totalTravel)
                + costs.duration() * duration();
    }

    /** What the time of one visit costs. It never falls as the visit gets later. */
    static long visitCost(Itinerary route, int step, long arrival, long start, long close) {
        Criterion objective = route.problem.objective();
        Tariff tariff = route.problem.tariff();
        if (objective == Criterion.SLACK) {
            return arrival - close;
        }
        if (objective == Criterion.MAKESPAN) {
            return step == route.last ? start : 0;
        }
        if (!route.isCustomer(step)) {
            return step == route.last ? tariff.weight(route.problem.end()) * start : 0;
        }
        int stop = route.stops[step];
        return tariff.weight(stop) * start
                + (route.isHard(step) ? 0 : tariff.latePrice(stop) * Math.max(0, start - close));
    }

    boolean isFeasible() {
        return route.keepsUntimedRules() && keepsTimes();
    }

    /** Whether it keeps every rule that depends on the clock. */
    boolean keepsTimes() {
        return departure() >= route.earliest
                && firstLateStep() < 0
                && firstMissedBreak(0) < 0
                && duration() <= route.type.limits().duration();
    }

    boolean isLate(int step) {
        return route.isHard(step) && latestArrival(step) > close[step];
    }

    /** -1 if the route is punctual. */
    int firstLateStep() {
        for (int step = 1; step <= last; step++) {
            if (isLate(step)) {
                return step;
            }
        }
        return -1;
    }

    /** The first break that is due and not taken, or not taken by its rule, if times may be later by so much; or -1. */
    int firstMissedBreak(long error) {
        for (int index = 0; index < breakLegs.length; index++) {
            BreakRule rule = breaks.get(index);
            boolean kept = breakLegs[index] == NOT_TAKEN
                    ? departure() >= rule.lapse() || end() + error <= rule.sparedBy()
                    : route.allows(rule, breakLegs[index]) && freeToRest(index) + error <= breakClose[index];
            if (!kept) {
                return index;
            }
        }
        return -1;
    }

    /** When the work or the break before this break is over. */
    private long freeToRest(int index) {
        int leg = breakLegs[index];
        for (int before = index - 1; before >= 0; before--) {
            if (breakLegs[before] == leg) {
                return breakStart[before] + breaks.get(before).length();
            }
        }
        return start[leg - 1] + route.work[leg - 1];
    }

    /** The arrival under the delays that are worst for this step. */
    long latestArrival(int step) {
        return Math.max(arrival[step], delayed(worstFrom(step), step));
    }

    /**
     * The step from which the delays must be spent to arrive latest at this one. Any arrival is the start at the last
     * wait plus the legs since, and delays before that wait are lost in it. Once the legs since a step can take the
     * whole budget, an earlier step gives nothing more.
     */
    int worstFrom(int step) {
        long budget = problem.network().delayBudget();
        int worst = step - 1;
        for (int from = step - 2; from >= 0 && route.delays[step] - route.delays[from + 1] < budget; from--) {
            worst = delayed(from, step) > delayed(worst, step) ? from : worst;
        }
        return worst;
    }

    private long delayed(int from, int step) {
        long delay = Math.min(problem.network().delayBudget(), route.delays[step] - route.delays[from]);
        return start[from] + route.length[step] - route.length[from] + delay;
    }
}

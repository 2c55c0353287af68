package dev.hybrid.verify;

import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Tariff;
import dev.hybrid.problem.Tolerance;
import dev.hybrid.problem.VehicleType;
import dev.hybrid.verify.released.fleet.RouteTiming;
import java.util.Arrays;

/** One vehicle driven along one route, step by step. Step 0 is its start, and the last step is its end. */
final class RouteSimulation {
    final Problem problem;
    final VehicleType type;
    final int last;
    final int[] stops;
    final long[] arrival;
    final long[] start;

    /** The closing time of the window that is used. */
    final long[] close;

    /** The travel and service, and the most delay, of all legs up to each step. */
    final long[] length;

    final long[] delays;

    /** The step before which the break is taken, or 0. */
    int breakBefore;

    /** Takes the best feasible timing, and of equal ones that which ends first. Without one, it leaves at once. */
    RouteSimulation(Problem problem, VehicleType type, int[] route) {
        this.problem = problem;
        this.type = type;
        last = route.length + 1;
        stops = new int[last + 1];
        stops[0] = type.start();
        System.arraycopy(route, 0, stops, 1, route.length);
        stops[last] = type.end();
        arrival = new long[last + 1];
        start = new long[last + 1];
        close = new long[last + 1];
        length = new long[last + 1];
        delays = new long[last + 1];
        for (int step = 1; step <= last; step++) {
            length[step] = length[step - 1] + problem.leg(stops[step - 1], stops[step]);
            delays[step] = delays[step - 1] + problem.delay(stops[step - 1], stops[step]);
        }
        drive(problem.isRich() ? bestTiming(route) : new RouteTiming(0, 0));
        if (!problem.isRich() && problem.objective() == Objective.DURATION) {
            drive(new RouteTiming(bestDeparture(), 0));
        }
    }

    private void drive(RouteTiming timing) {
        VehicleType.Rest rest = type.rest();
        breakBefore = timing.breakBefore();
        arrival[0] = timing.departure();
        start[0] = timing.departure();
        for (int step = 1; step <= last; step++) {
            arrival[step] = start[step - 1] + length[step] - length[step - 1];
            if (step == breakBefore && rest != null) {
                arrival[step] = Math.max(arrival[step], rest.open()) + rest.length();
            }
            long[] windows =
                    step == last && problem.isRich() ? new long[] {0, type.close()} : problem.windows(stops[step]);
            int at = 0;
            while (at + 2 < windows.length && arrival[step] > windows[at + 1]) {
                at += 2;
            }
            start[step] = Math.max(arrival[step], windows[at]);
            close[step] = windows[at + 1];
        }
    }

    private RouteTiming bestTiming(int[] route) {
        RouteTiming best = new RouteTiming(type.open(), 0);
        long least = Long.MAX_VALUE;
        long soonest = Long.MAX_VALUE;
        for (RouteTiming timing : RouteTiming.candidates(problem, type, route)) {
            drive(timing);
            long cost = cost();
            if ((cost < least || (cost == least && start[last] < soonest)) && isPunctual() && keepsHours(0)) {
                best = timing;
                least = cost;
                soonest = start[last];
            }
        }
        return best;
    }

    /** Leaves later by as much as it would wait in all, but never so late that a window could be missed. */
    private long bestDeparture() {
        long departure = start[last] - length[last];
        for (int step = 1; step <= last; step++) {
            departure = Math.min(departure, close[step] - length[step] - Math.min(problem.delayBudget(), delays[step]));
        }
        return Math.max(0, departure);
    }

    /** This route's part of the objective, as a cost: lower is better. */
    long cost() {
        Tariff tariff = problem.tariff();
        long sum = type.fixed() + type.rate() * travel() + tariff.perDuration() * (start[last] - start[0]);
        long slack = close[last] - arrival[last];
        for (int step = 1; step < last; step++) {
            int stop = stops[step];
            sum += tariff.weight(stop) * start[step] - tariff.prize(stop);
            sum += isHard(step) ? 0 : tariff.latePrice(stop) * Math.max(0, start[step] - close[step]);
            slack = Math.min(slack, close[step] - arrival[step]);
        }
        return switch (problem.objective()) {
            case LATENCY, COST, DURATION, PRIZE -> sum + tariff.weight(problem.end()) * start[last];
            case MAKESPAN -> start[last];
            case SLACK -> -slack;
        };
    }

    boolean isFeasible() {
        return isPunctual()
                && keepsHours(0)
                && load() <= type.capacity()
                && length[last] <= problem.maxLength()
                && Arrays.stream(stops, 1, last).allMatch(type::serves);
    }

    private boolean isPunctual() {
        for (int step = 1; step <= last; step++) {
            if (isHard(step) && latestArrival(step) > close[step]) {
                return false;
            }
        }
        return true;
    }

    /** Whether it keeps the longest duration and the rule on breaks, even if its times are off by this much. */
    private boolean keepsHours(long error) {
        VehicleType.Rest rest = type.rest();
        boolean rested = rest == null
                || (breakBefore > 0
                        ? setOut(breakBefore) + error <= rest.close()
                        : start[0] >= rest.lapse() || start[last] + error <= rest.close());
        return rested && start[last] - start[0] + error <= type.maxDuration();
    }

    /** Whether this feasible route has room enough for what rounding took from its legs and gave to its limits. */
    boolean isFeasibleAsTyped() {
        RouteSimulation early = new RouteSimulation(problem, type, Arrays.copyOfRange(stops, 1, last));
        early.drive(new RouteTiming(type.open(), breakBefore));
        return hasRoom() || (Arrays.equals(early.close, close) && early.hasRoom());
    }

    private boolean hasRoom() {
        Tolerance tolerance = problem.tolerance();
        long error = (type.rest() == null ? 2 : 4) * tolerance.clock();
        for (int step = 1; step <= last; step++) {
            error += tolerance.leg(stops[step - 1], stops[step]);
            boolean limited =
                    close[step] != Problem.UNLIMITED && (isHard(step) || close[step] != problem.close(stops[step]));
            if (limited && delayed(worstFrom(step), step) + pause(step) + error + tolerance.clock() > close[step]) {
                return false;
            }
        }
        return load() + tolerance.load() * last <= type.capacity()
                && keepsHours(error + tolerance.clock())
                && (Double.isInfinite(problem.rules().maxLength()) || length[last] + error <= problem.maxLength());
    }

    boolean isHard(int step) {
        return step == last || problem.tariff().latePrice(stops[step]) == Tariff.HARD;
    }

    long latestArrival(int step) {
        return Math.max(arrival[step], delayed(worstFrom(step), step));
    }

    /** When the leg to this step begins. */
    long setOut(int step) {
        return start[step - 1] + problem.service(stops[step - 1]);
    }

    /** What the break, and the wait for it, add to the leg to this step. */
    private long pause(int step) {
        return arrival[step] - (start[step - 1] + length[step] - length[step - 1]);
    }

    /**
     * The step from which the delays must be spent to arrive latest at this one. Any arrival is the start at the last
     * wait plus the legs since, and delays before that wait are lost in it. Once the legs since a step can take the
     * whole budget, an earlier step gives nothing more.
     */
    int worstFrom(int step) {
        int worst = step - 1;
        for (int from = step - 2; from >= 0 && delays[step] - delays[from + 1] < problem.delayBudget(); from--) {
            worst = delayed(from, step) > delayed(worst, step) ? from : worst;
        }
        return worst;
    }

    private long delayed(int from, int step) {
        return start[from] + length[step] - length[from] + Math.min(problem.delayBudget(), delays[step] - delays[from]);
    }

    long travel() {
        long travel = length[last];
        for (int stop : stops) {
            travel -= problem.service(stop);
        }
        return travel;
    }

    long load() {
        long load = 0;
        for (int stop : stops) {
            load += problem.demand(stop);
        }
        return load;
    }

    String id(int step) {
        return problem.id(stops[step]);
    }
}

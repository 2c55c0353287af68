package dev.hybrid.verify;

import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Tolerance;
import dev.hybrid.problem.Unit;
import dev.hybrid.result.Timetable;
import dev.hybrid.result.Visit;
import dev.hybrid.result.WorstCase;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One vehicle driven along one route, step by step. Step 0 is the depot, and the last step is the route's end. */
final class RouteSimulation {
    private final Problem problem;
    private final int last;
    private final int[] stops;
    private final long[] arrival;

    /** The travel and service, and the most delay, of all legs up to each step. */
    private final long[] length;

    private final long[] delays;

    RouteSimulation(Problem problem, int[] route) {
        this.problem = problem;
        last = route.length + 1;
        stops = new int[last + 1];
        System.arraycopy(route, 0, stops, 1, route.length);
        stops[last] = problem.end();
        arrival = new long[last + 1];
        length = new long[last + 1];
        delays = new long[last + 1];
        for (int step = 1; step <= last; step++) {
            length[step] = length[step - 1] + problem.leg(stops[step - 1], stops[step]);
            delays[step] = delays[step - 1] + problem.delay(stops[step - 1], stops[step]);
        }
        leaveAt(0);
        if (problem.objective() == Objective.DURATION) {
            leaveAt(bestDeparture());
        }
    }

    private void leaveAt(long departure) {
        arrival[0] = departure;
        for (int step = 1; step <= last; step++) {
            arrival[step] = start(step - 1) + length[step] - length[step - 1];
        }
    }

    /** Leaves later by as much as it would wait in all, but never so late that a window could be missed. */
    private long bestDeparture() {
        long departure = start(last) - length[last];
        for (int step = 1; step <= last; step++) {
            long latest = problem.close(stops[step]) - length[step] - Math.min(problem.delayBudget(), delays[step]);
            departure = Math.min(departure, latest);
        }
        return Math.max(0, departure);
    }

    /** This route's part of the objective, as a cost: lower is better. */
    long cost() {
        long latency = 0;
        long slack = Problem.UNLIMITED;
        for (int step = 1; step <= last; step++) {
            latency += problem.weight(stops[step]) * start(step);
            slack = Math.min(slack, problem.close(stops[step]) - arrival[step]);
        }
        return switch (problem.objective()) {
            case LATENCY -> latency;
            case COST -> travel();
            case MAKESPAN, DURATION -> start(last) - arrival[0];
            case SLACK -> -slack;
            case PRIZE -> -Arrays.stream(stops).mapToLong(problem::prize).sum();
        };
    }

    boolean isFeasible() {
        for (int step = 1; step <= last; step++) {
            if (Math.max(arrival[step], delayed(worstFrom(step), step)) > problem.close(stops[step])) {
                return false;
            }
        }
        return load() <= problem.capacity() && length[last] <= problem.maxLength();
    }

    /** Whether this feasible route has room enough for what rounding took from its legs and gave to its limits. */
    boolean isFeasibleAsTyped() {
        Tolerance tolerance = problem.tolerance();
        RouteSimulation early = new RouteSimulation(problem, Arrays.copyOfRange(stops, 1, last));
        early.leaveAt(0);
        long error = 2 * tolerance.clock();
        for (int step = 1; step <= last; step++) {
            error += tolerance.leg(stops[step - 1], stops[step]);
            if (early.delayed(early.worstFrom(step), step) + error + tolerance.clock() > problem.close(stops[step])
                    && problem.close(stops[step]) != Problem.UNLIMITED) {
                return false;
            }
        }
        return load() + tolerance.load() * last <= problem.capacity()
                && (Double.isInfinite(problem.rules().maxLength()) || length[last] + error <= problem.maxLength());
    }

    /** Adds a sentence for each rule that this route breaks. */
    void check(String route, List<String> violations) {
        Unit time = problem.timeUnit();
        for (int step = 1; step <= last; step++) {
            if (!problem.hasRoad(stops[step - 1], stops[step])) {
                violations.add(
                        route + " goes from \"" + id(step - 1) + "\" to \"" + id(step) + "\", where there is no road.");
                return;
            }
            long close = problem.close(stops[step]);
            int from = worstFrom(step);
            boolean onTime = arrival[step] <= close;
            long reached = onTime ? delayed(from, step) : arrival[step];
            if (reached > close) {
                violations.add(route + " reaches \"" + id(step) + "\" at "
                        + problem.clock(reached)
                        + (onTime ? " if it is delayed from \"" + id(from) + "\" on" : "") + ", late by "
                        + time.format(reached - close) + ": it closes at "
                        + problem.clock(close) + ".");
            }
        }
        if (load() > problem.capacity()) {
            violations.add(route + " carries " + problem.loadUnit().format(load()) + ", over the capacity of "
                    + problem.loadUnit().format(problem.capacity()) + ".");
        }
        if (length[last] > problem.maxLength()) {
            violations.add(route + " has a length of " + time.format(length[last]) + ", over the limit of "
                    + time.format(problem.maxLength()) + ".");
        }
    }

    /**
     * The step from which the delays must be spent to arrive latest at this one. Any arrival is the start at the last
     * wait plus the legs since, and delays before that wait are lost in it. Once the legs since a step can take the
     * whole budget, an earlier step gives nothing more.
     */
    private int worstFrom(int step) {
        int worst = step - 1;
        for (int from = step - 2; from >= 0 && delays[step] - delays[from + 1] < problem.delayBudget(); from--) {
            worst = delayed(from, step) > delayed(worst, step) ? from : worst;
        }
        return worst;
    }

    private long delayed(int from, int step) {
        return start(from) + length[step] - length[from] + Math.min(problem.delayBudget(), delays[step] - delays[from]);
    }

    Timetable timetable() {
        Unit time = problem.timeUnit();
        List<Visit> visits = new ArrayList<>();
        for (int step = 1; step < last; step++) {
            long close = problem.close(stops[step]);
            visits.add(new Visit(
                    id(step),
                    clock(arrival[step]),
                    time.value(start(step) - arrival[step]),
                    clock(start(step)),
                    close == Problem.UNLIMITED ? null : time.value(close - arrival[step])));
        }
        BigDecimal load = problem.loadUnit().value(load());
        return new Timetable(clock(arrival[0]), visits, clock(start(last)), time.value(travel()), load, worstCase());
    }

    private @Nullable WorstCase worstCase() {
        int tightest = 0;
        long least = Long.MAX_VALUE;
        for (int step = 1; step <= last && problem.delayBudget() > 0; step++) {
            long slack = problem.close(stops[step]) - delayed(worstFrom(step), step);
            if (problem.close(stops[step]) != Problem.UNLIMITED && slack < least) {
                least = slack;
                tightest = step;
            }
        }
        if (tightest == 0) {
            return null;
        }
        List<WorstCase.Delay> late = new ArrayList<>();
        long left = problem.delayBudget();
        for (int step = worstFrom(tightest) + 1; step <= tightest; step++) {
            long delay = Math.min(left, delays[step] - delays[step - 1]);
            left -= delay;
            if (delay > 0) {
                late.add(new WorstCase.Delay(
                        id(step - 1), id(step), problem.timeUnit().value(delay)));
            }
        }
        BigDecimal reached = clock(problem.close(stops[tightest]) - least);
        return new WorstCase(id(tightest), reached, problem.timeUnit().value(least), late);
    }

    private long travel() {
        long travel = length[last];
        for (int stop : stops) {
            travel -= problem.service(stop);
        }
        return travel;
    }

    private long load() {
        long load = 0;
        for (int stop : stops) {
            load += problem.demand(stop);
        }
        return load;
    }

    private long start(int step) {
        return Math.max(arrival[step], problem.open(stops[step]));
    }

    private String id(int step) {
        return problem.id(stops[step]);
    }

    private BigDecimal clock(long time) {
        return problem.timeUnit().value(problem.origin() + time);
    }
}

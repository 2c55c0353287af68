package dev.hybrid.verify;

import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Unit;
import dev.hybrid.problem.VehicleType;
import dev.hybrid.result.Break;
import dev.hybrid.result.Timetable;
import dev.hybrid.result.Visit;
import dev.hybrid.result.WorstCase;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes down a simulated route in the user's units. */
final class Timetables {
    private final RouteSimulation route;
    private final Problem problem;
    private final Unit time;

    private Timetables(RouteSimulation route) {
        this.route = route;
        problem = route.problem;
        time = problem.timeUnit();
    }

    static Timetable of(RouteSimulation route, String vehicle) {
        return new Timetables(route).timetable(vehicle);
    }

    private Timetable timetable(String vehicle) {
        List<Visit> visits = new ArrayList<>();
        for (int step = 1; step < route.last; step++) {
            long close = route.close[step];
            visits.add(new Visit(
                    route.id(step),
                    clock(route.arrival[step]),
                    time.value(route.start[step] - route.arrival[step]),
                    clock(route.start[step]),
                    close == Problem.UNLIMITED ? null : time.value(close - route.arrival[step])));
        }
        return new Timetable(
                clock(route.start[0]),
                visits,
                clock(route.start[route.last]),
                time.value(route.travel()),
                problem.loadUnit().value(route.load()),
                worstCase(),
                vehicle,
                rest());
    }

    /** The rule fixes only the arrival, so the break is shown as early as it can be. */
    private @Nullable Break rest() {
        VehicleType.Rest rest = route.type.rest();
        if (rest == null || route.breakBefore == 0) {
            return null;
        }
        long start = Math.max(route.setOut(route.breakBefore), rest.open());
        return new Break(route.breakBefore - 1, clock(start), clock(start + rest.length()));
    }

    private @Nullable WorstCase worstCase() {
        int tightest = 0;
        long least = Long.MAX_VALUE;
        for (int step = 1; step <= route.last && problem.delayBudget() > 0; step++) {
            long slack = route.close[step] - route.latestArrival(step);
            if (route.close[step] != Problem.UNLIMITED && route.isHard(step) && slack < least) {
                least = slack;
                tightest = step;
            }
        }
        if (tightest == 0) {
            return null;
        }
        List<WorstCase.Delay> late = new ArrayList<>();
        long left = problem.delayBudget();
        for (int step = route.worstFrom(tightest) + 1; step <= tightest; step++) {
            long delay = Math.min(left, route.delays[step] - route.delays[step - 1]);
            left -= delay;
            if (delay > 0) {
                late.add(new WorstCase.Delay(route.id(step - 1), route.id(step), time.value(delay)));
            }
        }
        return new WorstCase(route.id(tightest), clock(route.close[tightest] - least), time.value(least), late);
    }

    private BigDecimal clock(long ticks) {
        return time.value(problem.origin() + ticks);
    }
}

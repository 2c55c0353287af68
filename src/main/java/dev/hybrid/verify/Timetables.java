package dev.hybrid.verify;

import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Unit;
import dev.hybrid.result.Break;
import dev.hybrid.result.Timetable;
import dev.hybrid.result.Visit;
import dev.hybrid.result.WorstCase;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes down a simulated route in the user's units. */
final class Timetables {
    private final Problem problem;
    private final RouteSimulation timing;
    private final Itinerary route;
    private final Unit time;
    private final @Nullable Unit distance;

    private Timetables(Problem problem, RouteSimulation timing) {
        this.problem = problem;
        this.timing = timing;
        route = timing.route;
        time = problem.timeUnit();
        distance = problem.distanceUnit();
    }

    static Timetable of(Problem problem, RouteSimulation timing, String vehicle) {
        Timetable modelled = new Timetables(problem, timing).timetable(vehicle);
        WholeRoute whole = WholeRoute.of(problem, problem.roster().number(vehicle), timing.route);
        return whole == null ? modelled : whole.timetable(modelled);
    }

    private Timetable timetable(String vehicle) {
        List<Visit> visits = new ArrayList<>();
        long demand = 0;
        for (int step = 1; step < route.last; step++) {
            long close = timing.close[step];
            visits.add(new Visit(
                    route.id(step),
                    clock(timing.arrival[step]),
                    time.value(timing.start[step] - timing.arrival[step]),
                    clock(timing.start[step]),
                    close == ProblemData.UNLIMITED ? null : time.value(close - timing.arrival[step]),
                    distance(route.type.profile().distance(route.stops[step - 1], route.stops[step])),
                    loads(step),
                    route.isReload(step)));
            demand += route.problem.demand(route.stops[step]);
        }
        return new Timetable(
                clock(timing.departure()),
                visits,
                clock(timing.end()),
                time.value(route.totalTravel),
                problem.loadUnit().value(demand),
                worstCase(),
                vehicle,
                breaks(),
                distance(route.totalDistance),
                loads(0));
    }

    private @Nullable BigDecimal distance(long ticks) {
        return distance == null ? null : distance.value(ticks);
    }

    private List<BigDecimal> loads(int step) {
        return IntStream.range(0, route.loads.length)
                .mapToObj(dimension -> problem.loadUnit(dimension).value(route.loads[dimension][step]))
                .toList();
    }

    /** The rule fixes only the arrival, so a break is shown as early as it can be. */
    private List<Break> breaks() {
        List<Break> breaks = new ArrayList<>();
        for (int index = 0; index < timing.breakLegs.length; index++) {
            if (timing.breakLegs[index] != RouteSimulation.NOT_TAKEN) {
                long start = timing.breakStart[index];
                long length = route.type.breaks().get(index).length();
                breaks.add(new Break(timing.breakLegs[index] - 1, clock(start), clock(start + length), index));
            }
        }
        return breaks;
    }

    private @Nullable WorstCase worstCase() {
        int tightest = 0;
        long least = Long.MAX_VALUE;
        for (int step = 1; step <= route.last && route.problem.network().delayBudget() > 0; step++) {
            long slack = timing.close[step] - timing.latestArrival(step);
            if (timing.close[step] != ProblemData.UNLIMITED && route.isHard(step) && slack < least) {
                least = slack;
                tightest = step;
            }
        }
        if (tightest == 0) {
            return null;
        }
        List<WorstCase.Delay> late = new ArrayList<>();
        long left = route.problem.network().delayBudget();
        for (int step = timing.worstFrom(tightest) + 1; step <= tightest; step++) {
            long delay = Math.min(left, route.delays[step] - route.delays[step - 1]);
            left -= delay;
            if (delay > 0) {
                late.add(new WorstCase.Delay(route.id(step - 1), route.id(step), time.value(delay)));
            }
        }
        return new WorstCase(route.id(tightest), clock(timing.close[tightest] - least), time.value(least), late);
    }

    private BigDecimal clock(long ticks) {
        return time.value(problem.origin() + ticks);
    }
}

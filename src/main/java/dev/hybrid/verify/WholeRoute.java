package dev.hybrid.verify;

import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Wording;
import dev.hybrid.problem.EarlierPlan;
import dev.hybrid.problem.Past;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.RouteSoFar;
import dev.hybrid.problem.Unit;
import dev.hybrid.result.Break;
import dev.hybrid.result.Timetable;
import dev.hybrid.result.Visit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A route of a day that was planned again: what its vehicle had done by then, and the rest as the model has it. */
record WholeRoute(Problem problem, RouteSoFar soFar, Itinerary rest) {
    /** How the one violation ends that engines cannot foresee. */
    static final String UNDELIVERED = ", with the goods that stay on board.";

    /** Null unless the vehicle had left, and the route begins with what it had done. */
    static @Nullable WholeRoute of(Problem problem, int vehicle, Itinerary route) {
        Past past = problem.past();
        RouteSoFar soFar = past == null ? null : past.of(vehicle);
        return soFar != null && soFar.isBeginningOf(route.route()) ? new WholeRoute(problem, soFar, route) : null;
    }

    /** What is really on board after a step. Goods that the present trip does not deliver stay until it ends. */
    private long load(int step, int dimension) {
        int present = soFar.customerCount();
        long[] loads = rest.loads[dimension];
        boolean sameTrip = IntStream.rangeClosed(present, step).allMatch(rest::isCustomer);
        return loads[step] + (sameTrip ? soFar.aboard(dimension) - loads[present] : 0);
    }

    /** For a route that keeps its capacity in the model. */
    List<Violations.Finding> overloads() {
        for (int step = soFar.customerCount() + 1; rest.isCustomer(step); step++) {
            for (int dimension = 0; dimension < rest.loads.length; dimension++) {
                long capacity = rest.type.capacity()[dimension];
                if (rest.loads[dimension][step] > rest.loads[dimension][step - 1] && load(step, dimension) > capacity) {
                    Wording words = rest.problem.wording();
                    return List.of(new Violations.Finding(
                            step,
                            " carries " + words.load(dimension, load(step, dimension)) + " after \"" + rest.id(step)
                                    + "\", over the capacity of " + words.load(dimension, capacity) + UNDELIVERED));
                }
            }
        }
        return List.of();
    }

    /** Puts the frozen calls and breaks in the place of the model's first stops. */
    Timetable timetable(Timetable modelled) {
        List<Visit> visits = new ArrayList<>();
        IntStream.range(0, soFar.calls().size()).forEach(call -> visits.add(frozenVisit(call)));
        for (int step = soFar.customerCount() + 1; step < rest.last; step++) {
            visits.add(withTrueLoads(modelled.visits().get(step - 1), step));
        }
        List<Break> breaks = new ArrayList<>();
        int index = -1;
        for (EarlierPlan.Rest taken : soFar.rests()) {
            index = soFar.breakIndex(taken, index + 1);
            breaks.add(new Break(taken.after(), taken.start(), taken.end(), index));
        }
        int reloads = soFar.calls().size() - soFar.customerCount();
        int over = problem.typeOf(soFar.vehicle()).breaks().size()
                - rest.type.breaks().size();
        modelled.breaks()
                .forEach(due ->
                        breaks.add(new Break(due.after() + reloads, due.start(), due.end(), due.index() + over)));
        long demand = Arrays.stream(rest.route())
                .mapToLong(problem.wholeDay().data()::demand)
                .sum();
        return new Timetable(
                soFar.planned().departure(),
                visits,
                modelled.end(),
                problem.timeUnit().value(soFar.travel() + rest.totalTravel),
                problem.loadUnit().value(demand),
                null,
                modelled.vehicle(),
                breaks,
                distance(soFar.distance() + rest.totalDistance),
                soFar.amounts(soFar.planned().startLoad()));
    }

    private Visit frozenVisit(int index) {
        EarlierPlan.Call call = soFar.calls().get(index);
        long close = soFar.close(index);
        return new Visit(
                call.id(),
                call.arrival(),
                call.start().subtract(call.arrival()),
                call.start(),
                close == ProblemData.UNLIMITED
                        ? null
                        : problem.timeUnit().value(problem.origin() + close).subtract(call.arrival()),
                distance(soFar.distanceTo(index)),
                soFar.amounts(call.load()),
                call.reload());
    }

    private Visit withTrueLoads(Visit visit, int step) {
        List<BigDecimal> loads = IntStream.range(0, rest.loads.length)
                .mapToObj(dimension -> problem.loadUnit(dimension).value(load(step, dimension)))
                .toList();
        return new Visit(
                visit.id(),
                visit.arrival(),
                visit.waiting(),
                visit.start(),
                visit.slack(),
                visit.distance(),
                loads,
                visit.reload());
    }

    private @Nullable BigDecimal distance(long ticks) {
        Unit unit = problem.distanceUnit();
        return unit == null ? null : unit.value(ticks);
    }
}

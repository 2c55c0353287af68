package dev.hybrid.verify;

import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Unit;
import dev.hybrid.result.Timetable;
import dev.hybrid.result.Visit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One vehicle driven along one route, step by step. The last step is the route's end. */
final class Drive {
    private final Problem problem;
    private final long departure;
    private final int[] stops;
    private final long[] arrival;
    private long travel;
    private long service;
    private long load;

    Drive(Problem problem, int[] route, long departure) {
        this.problem = problem;
        this.departure = departure;
        stops = Arrays.copyOf(route, route.length + 1);
        stops[route.length] = problem.end();
        arrival = new long[stops.length];
        long time = departure;
        int previous = 0;
        for (int step = 0; step < stops.length; step++) {
            int stop = stops[step];
            long leg = problem.travel(previous, stop);
            arrival[step] = time + leg;
            time = start(step) + problem.service(stop);
            travel += leg;
            service += problem.service(stop);
            load += problem.demand(stop);
            previous = stop;
        }
    }

    long latency() {
        long latency = 0;
        for (int step = 0; step < stops.length; step++) {
            latency += problem.weight(stops[step]) * start(step);
        }
        return latency;
    }

    /** Adds a sentence for each rule that this route breaks. */
    void check(String route, List<String> violations) {
        Unit time = problem.timeUnit();
        for (int step = 0; step < stops.length; step++) {
            long close = problem.close(stops[step]);
            if (arrival[step] > close) {
                violations.add(route + " reaches \"" + problem.id(stops[step]) + "\" at "
                        + clock(arrival[step]).toPlainString() + ", late by " + time.format(arrival[step] - close)
                        + ": it closes at " + clock(close).toPlainString() + ".");
            }
        }
        if (load > problem.capacity()) {
            violations.add(route + " carries " + problem.loadUnit().format(load) + ", over the capacity of "
                    + problem.loadUnit().format(problem.capacity()) + ".");
        }
        if (travel + service > problem.maxLength()) {
            violations.add(route + " has a length of " + time.format(travel + service) + ", over the limit of "
                    + time.format(problem.maxLength()) + ".");
        }
    }

    Timetable timetable() {
        Unit time = problem.timeUnit();
        List<Visit> visits = new ArrayList<>();
        for (int step = 0; step < stops.length - 1; step++) {
            long close = problem.close(stops[step]);
            visits.add(new Visit(
                    problem.id(stops[step]),
                    clock(arrival[step]),
                    time.value(start(step) - arrival[step]),
                    clock(start(step)),
                    close == Problem.UNLIMITED ? null : time.value(close - arrival[step])));
        }
        BigDecimal end = clock(start(stops.length - 1));
        return new Timetable(
                clock(departure),
                visits,
                end,
                time.value(travel),
                problem.loadUnit().value(load));
    }

    private long start(int step) {
        return Math.max(arrival[step], problem.open(stops[step]));
    }

    private BigDecimal clock(long time) {
        return problem.timeUnit().value(problem.origin() + time);
    }
}

package dev.hybrid.exact.windows;

import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Conflict;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Says in plain words why no order of some customers keeps their windows. */
record ConflictReasons(ProblemData problem, LegTable legTable) {
    private static final int NAMED_STOPS = 8;

    Conflict explain(int[] customers) {
        if (customers.length == 1) {
            return new Conflict(
                    customers,
                    "Even served alone, " + name(customers[0]) + " does not fit: " + failure(customers) + ".");
        }
        if (customers.length == 2) {
            return new Conflict(
                    customers,
                    name(customers[0]) + " and " + name(customers[1]) + " cannot both be served. In that order, "
                            + failure(customers) + ". In the other, " + failure(customers[1], customers[0]) + ".");
        }
        String stops = customers.length > NAMED_STOPS
                ? "These " + customers.length + " stops"
                : Arrays.stream(customers).mapToObj(this::name).collect(Collectors.joining(", "));
        return new Conflict(
                customers,
                stops
                        + " cannot all be served: in every order, one of them is missed, or the route ends too"
                        + " late. Widen a window, drop a stop or add a vehicle.");
    }

    private String failure(int... order) {
        long time = 0;
        int previous = 0;
        for (int step = 0; step <= order.length; step++) {
            int stop = step < order.length ? order[step] : problem.end();
            time += (order.length == problem.customers() ? legTable.leg() : legTable.reach())[previous][stop];
            if (time > problem.close(stop)) {
                return name(stop) + " is reached at " + problem.wording().clock(time) + " at the earliest, but "
                        + (stop == problem.end() ? problem.wording().closes(stop) : "closes") + " at "
                        + problem.wording().clock(problem.close(stop));
            }
            time = Math.max(time, problem.open(stop));
            previous = stop;
        }
        return "a window is missed";
    }

    private String name(int stop) {
        return "\"" + problem.wording().id(stop) + "\"";
    }
}

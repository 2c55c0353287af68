package dev.hybrid.exact.model;

import dev.hybrid.exact.model.CircuitFormulation.Arc;
import dev.hybrid.exact.model.Model.Sense;
import dev.hybrid.model.ProblemData;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The parts of the circuit model's objective that need variables of their own. */
record CircuitObjective(CircuitFormulation circuit, int[] start, int @Nullable [] departure) {
    void add() {
        ProblemData problem = circuit.problem;
        switch (problem.objective()) {
            case COST, PRIZE -> {}
            case LATENCY -> {
                if (problem.weight(circuit.end) > 0) {
                    addEnds(circuit.variables(
                            stop -> problem.horizon(), stop -> problem.weight(circuit.end), PlanHints::finish));
                }
            }
            case MAKESPAN -> {
                int last = circuit.variable(
                        problem.horizon(),
                        1,
                        walk -> customers().mapToLong(walk::finish).max().orElse(0));
                addEnds(IntStream.range(0, circuit.end).map(stop -> last).toArray());
                addWork(last);
            }
            case DURATION -> addWaits();
            case SLACK -> addSlack();
        }
    }

    /** The variable of a route's last customer is at least the time at which the route ends. */
    private void addEnds(int[] ends) {
        for (Arc arc : circuit.arcs) {
            if (arc.to() == circuit.end) {
                LinearSum ending = new LinearSum().plus(ends[arc.from()]);
                require(arc, new LinearSum().plus(1, ending).plus(-1, start[arc.from()]), leg(arc));
                require(arc, ending, circuit.problem.open(circuit.end));
            }
        }
    }

    /** Implied, but it is what gives the linear relaxation a bound: all legs fit into the vehicles' time. */
    private void addWork(int last) {
        LinearSum spare = new LinearSum().plus(Math.min(circuit.problem.vehicles(), circuit.end), last);
        circuit.arcs.forEach(arc -> spare.plus(-leg(arc), arc.used()));
        circuit.model().require(spare, Sense.AT_LEAST, 0, "work");
    }

    /** A duration is the legs, which the arcs pay for, plus the waits before each stop and before the end. */
    private void addWaits() {
        ProblemData problem = circuit.problem;
        int[] wait = circuit.variables(stop -> problem.horizon(), stop -> 1, PlanHints::waitBefore);
        int[] finalWait = circuit.variables(stop -> problem.open(circuit.end), stop -> 1, PlanHints::finalWait);
        for (Arc arc : circuit.arcs) {
            int left = arc.from() == 0 && departure != null ? departure[arc.to()] : start[arc.from()];
            if (arc.to() == circuit.end) {
                require(
                        arc,
                        new LinearSum().plus(finalWait[arc.from()]).plus(left),
                        problem.open(circuit.end) - leg(arc));
            } else {
                require(arc, new LinearSum().plus(wait[arc.to()]).plus(left).plus(-1, start[arc.to()]), -leg(arc));
            }
        }
    }

    private void addSlack() {
        ProblemData problem = circuit.problem;
        long most = IntStream.rangeClosed(1, circuit.end)
                .mapToLong(problem::close)
                .min()
                .orElse(0);
        int slack = circuit.variable(Math.max(0, most), -1, PlanHints::slack);
        for (Arc arc : circuit.arcs) {
            if (problem.close(arc.to()) != ProblemData.UNLIMITED) {
                LinearSum spare = new LinearSum().plus(-1, slack).plus(arc.from() == 0 ? 0 : -1, start[arc.from()]);
                require(arc, spare, leg(arc) - problem.close(arc.to()));
            }
        }
    }

    private void require(Arc arc, LinearSum sum, long least) {
        circuit.model().requireIf(arc.used(), sum, Sense.AT_LEAST, least);
    }

    private long leg(Arc arc) {
        return circuit.problem.leg(arc.from(), arc.to());
    }

    private IntStream customers() {
        return IntStream.range(1, circuit.end);
    }
}

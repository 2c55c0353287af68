package dev.hybrid.exact.model;

import dev.hybrid.exact.model.Model.Sense;
import dev.hybrid.exact.windows.WindowTightening;
import dev.hybrid.model.Capability;
import dev.hybrid.model.Criterion;
import dev.hybrid.model.Feature;
import dev.hybrid.model.FeatureGroup;
import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * The constraint model of models/circuit.md, for every objective and constraint. Arcs form routes through the depot,
 * and each arc that is used ties the times and loads at its two ends.
 */
public final class CircuitFormulation implements Formulation {
    public static final Capability CAPABILITY = Capability.ofGroups(FeatureGroup.OBJECTIVES, FeatureGroup.BASIC);

    /** A possible leg and its variable; {@code to} may be the end. */
    record Arc(int from, int to, int used) {}

    /** A quantity at a stop of a plan. */
    interface Reading {
        long at(PlanHints walk, int stop);
    }

    /** What a quantity gains over a leg. */
    interface Gain {
        long over(int from, int to);
    }

    final ProblemData problem;
    final WindowTightening windows;
    final List<Arc> arcs = new ArrayList<>();
    final int end;

    private final Model model = new Model(false);
    private final List<ToLongFunction<PlanHints>> readings = new ArrayList<>();
    private final int[] start;

    /** For each optional customer, the variable that says it is left out; else -1. */
    final int[] skipped;

    public CircuitFormulation(ProblemData problem, WindowTightening windows) {
        this.problem = problem;
        this.windows = windows;
        end = problem.end();
        skipped = new int[end];
        Arrays.setAll(
                skipped,
                stop -> stop > 0 && problem.isOptional(stop)
                        ? variable(1, 0, walk -> walk.first(stop) == 0 ? 1 : 0)
                        : -1);
        addArcs();
        boolean latency = problem.objective().weighsTime();
        start = variables(
                stop -> Math.max(0, windows.latest(stop)),
                stop -> latency ? problem.weight(stop) : 0,
                PlanHints::start);
        int[] departure = problem.objective() == Criterion.DURATION
                ? variables(stop -> problem.horizon(), stop -> 0, PlanHints::departure)
                : null;
        for (Arc arc : arcs) {
            tieTimes(
                    arc,
                    arc.from() > 0
                            ? new LinearSum().plus(start[arc.from()])
                            : departure == null ? new LinearSum() : new LinearSum().plus(departure[arc.to()]));
        }
        if (problem.has(Feature.CAPACITY)) {
            accumulate(problem.capacity(), (from, to) -> problem.demand(to), PlanHints::load, Sense.AT_LEAST);
        }
        if (problem.has(Feature.LENGTH_LIMIT)) {
            accumulate(problem.maxLength(), problem::leg, PlanHints::length, Sense.AT_LEAST);
        }
        new CircuitObjective(this, start, departure).add();
        if (problem.delayBudget() > 0) {
            new CircuitDelays(this, departure).add();
        }
    }

    /** About the number of variables, without building them. */
    public static double variables(ProblemData problem) {
        return (problem.delayBudget() > 0 ? 5.0 : 1.0) * problem.end() * problem.end();
    }

    private void addArcs() {
        LinearSum leaving = new LinearSum();
        List<int[]> circuit = new ArrayList<>();
        for (int from = 0; from < end; from++) {
            for (int to = 1; to <= end; to++) {
                // The depot's arcs stay in any case, since CP-SAT takes no stop that is without arcs.
                if (windows.isPossible(from, to) || (from == 0) != (to == end)) {
                    int tail = from;
                    int head = to;
                    long cost = problem.objective().legCost(problem, from, to);
                    int used =
                            variable(windows.isPossible(from, to) ? 1 : 0, cost, walk -> walk.uses(tail, head) ? 1 : 0);
                    arcs.add(new Arc(from, to, used));
                    circuit.add(new int[] {from, to == end ? 0 : to, used});
                    leaving.plus(from == 0 ? 1 : 0, used);
                }
            }
        }
        for (int stop = 1; stop < end; stop++) {
            if (skipped[stop] >= 0) {
                circuit.add(new int[] {stop, stop, skipped[stop]});
            }
        }
        if (IntStream.range(1, end).allMatch(problem::isOptional)) {
            allowEmptyPlan(circuit);
        }
        model.requireRoutes(circuit, problem.vehicles() == 1);
        model.require(leaving, Sense.AT_MOST, problem.vehicles(), "fleet");
    }

    /** One circuit may skip the depot. Of several routes CP-SAT wants at least one, so a spare node gets its own. */
    private void allowEmptyPlan(List<int[]> circuit) {
        if (problem.vehicles() == 1) {
            circuit.add(new int[] {0, 0, variable(1, 0, walk -> walk.isEmpty() ? 1 : 0)});
        } else {
            circuit.add(new int[] {0, end, variable(1, 0, walk -> 1)});
            circuit.add(new int[] {end, 0, variable(1, 0, walk -> 1)});
        }
    }

    /** Starting later than need be never helps, so times may be bounded from below only. */
    private void tieTimes(Arc arc, LinearSum left) {
        long leg = problem.leg(arc.from(), arc.to());
        if (arc.to() == end) {
            model.requireIf(arc.used(), left, Sense.AT_MOST, windows.latest(end) - leg);
        } else {
            LinearSum begins = new LinearSum().plus(start[arc.to()]);
            model.requireIf(arc.used(), new LinearSum().plus(1, begins).plus(-1, left), Sense.AT_LEAST, leg);
            model.requireIf(arc.used(), begins, Sense.AT_LEAST, windows.earliest(arc.to()));
        }
    }

    /** A quantity that grows along each route and may not pass the limit, the end included. */
    int[] accumulate(long limit, Gain gain, Reading reading, Sense sense) {
        int[] level = variables(stop -> limit, stop -> 0, reading);
        for (Arc arc : arcs) {
            LinearSum before = arc.from() == 0 ? new LinearSum() : new LinearSum().plus(level[arc.from()]);
            long more = gain.over(arc.from(), arc.to());
            if (arc.to() == end) {
                model.requireIf(arc.used(), before, Sense.AT_MOST, limit - more);
            } else {
                model.requireIf(
                        arc.used(), new LinearSum().plus(level[arc.to()]).plus(-1, before), sense, more);
            }
        }
        return level;
    }

    /** A variable for each customer. */
    int[] variables(IntToLongFunction upper, IntToLongFunction cost, Reading reading) {
        int[] numbers = new int[end];
        Arrays.setAll(
                numbers,
                stop -> stop == 0
                        ? -1
                        : variable(upper.applyAsLong(stop), cost.applyAsLong(stop), walk -> reading.at(walk, stop)));
        return numbers;
    }

    /** Adds a variable together with the way to read its value off a plan. */
    int variable(long upper, long cost, ToLongFunction<PlanHints> reading) {
        readings.add(reading);
        return model.variable(upper, cost, "v");
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public long[] encode(Plan plan) {
        PlanHints walk = new PlanHints(problem, plan);
        return readings.stream().mapToLong(reading -> reading.applyAsLong(walk)).toArray();
    }

    @Override
    public Plan decode(long[] values) {
        int[] next = new int[end];
        arcs.stream().filter(arc -> values[arc.used()] == 1).forEach(arc -> next[arc.from()] = arc.to());
        return Plan.of(arcs.stream()
                .filter(arc -> arc.from() == 0 && values[arc.used()] == 1)
                .map(arc -> IntStream.iterate(arc.to(), stop -> stop != end, stop -> next[stop])
                        .toArray())
                .toArray(int[][]::new));
    }
}

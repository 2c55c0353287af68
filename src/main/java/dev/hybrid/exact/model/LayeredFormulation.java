package dev.hybrid.exact.model;

import dev.hybrid.exact.ArcFilter;
import dev.hybrid.exact.model.Model.Sense;
import dev.hybrid.model.Capability;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.Plan;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The position-indexed model of Picard and Queyranne, as in models/layered.md: a variable for each arc and place. */
public final class LayeredFormulation implements Formulation {
    public static final Capability CAPABILITY = Capability.of(
                    Feature.LATENCY, Feature.FLEET, Feature.WEIGHTS, Feature.CAPACITY, Feature.LENGTH_LIMIT)
            .ignoring(Feature.DELAYS, "without windows, a delay changes neither the latency nor what is feasible");

    private final ProblemData problem;
    private final int customers;
    private final Model model;
    /** Each arc with its variable. */
    private final Map<Arc, Integer> arcs = new LinkedHashMap<>();

    private final List<RemainderFlow> remainders = new ArrayList<>();

    public LayeredFormulation(ProblemData problem, ArcFilter filter, boolean named) {
        this.problem = problem;
        customers = problem.customers();
        model = new Model(named);
        long weight = RemainderFlow.commonWeight(problem);
        for (int left = customers; left > 0; left--) {
            boolean first = left == customers || problem.vehicles() > 1;
            for (int from = first ? 0 : 1; from <= (left == customers ? 0 : customers); from++) {
                for (int to = 1; to <= customers; to++) {
                    if (from != to && filter.allows(left, from, to)) {
                        addArc(new Arc(left, from, to), Math.max(0, weight));
                    }
                }
            }
        }
        addRows();
        if (weight < 0) {
            remainders.add(RemainderFlow.ofWeight(problem, model, arcs));
        }
        if (problem.has(Feature.CAPACITY)) {
            remainders.add(new RemainderFlow(
                    "q", model, arcs, arc -> problem.demand(arc.to()), problem.capacity(), (from, to) -> 0));
        }
        if (problem.has(Feature.LENGTH_LIMIT)) {
            remainders.add(new RemainderFlow("d", model, arcs, this::length, problem.maxLength(), (from, to) -> 0));
        }
    }

    private long length(Arc arc) {
        return problem.leg(arc.from(), arc.to()) + (arc.left() == 1 ? problem.leg(arc.to(), problem.end()) : 0);
    }

    /** About the number of variables, without building them. */
    public static double variables(ProblemData problem, ArcFilter filter) {
        if (filter.equals(ArcFilter.ALL)) {
            return Math.pow(problem.customers(), 3);
        }
        long count = 0;
        for (int left = 1; left < problem.end(); left++) {
            for (int from = 0; from < problem.end(); from++) {
                for (int to = 1; to < problem.end(); to++) {
                    count += filter.allows(left, from, to) ? 1 : 0;
                }
            }
        }
        return (double) count;
    }

    private void addArc(Arc arc, long weight) {
        long ending = problem.weight(problem.end());
        long cost = (arc.left() * weight + ending) * problem.leg(arc.from(), arc.to());
        long home = arc.left() == 1 ? ending * problem.leg(arc.to(), problem.end()) : 0;
        arcs.put(arc, model.variable(1, cost + home, "x", arc.left(), arc.from(), arc.to()));
    }

    private void addRows() {
        LinearSum start = new LinearSum();
        LinearSum[] visits = LinearSum.table(1, customers + 1)[0];
        LinearSum[][] balance = LinearSum.table(customers + 1, customers + 1);
        arcs.forEach((arc, variable) -> {
            visits[arc.to()].plus(variable);
            balance[arc.left() - 1][arc.to()].plus(variable);
            balance[arc.left()][arc.from()].plus(-1, variable);
            start.plus(arc.from() == 0 ? 1 : 0, variable);
        });
        model.require(start, problem.vehicles() == 1 ? Sense.EQUAL : Sense.AT_MOST, problem.vehicles(), "start");
        for (int customer = 1; customer <= customers; customer++) {
            model.require(visits[customer], Sense.EQUAL, 1, "visit", customer);
            for (int left = 1; left < customers; left++) {
                if (!balance[left][customer].isEmpty()) {
                    model.require(balance[left][customer], Sense.EQUAL, 0, "pass", left, customer);
                }
            }
        }
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public long[] encode(Plan plan) {
        long[] values = new long[model.size()];
        for (int index = 0; index < plan.routeCount(); index++) {
            List<Arc> route = Arc.along(plan.route(index));
            for (Arc arc : route) {
                Integer variable = arcs.get(arc);
                if (variable == null) {
                    return new long[0];
                }
                values[variable] = 1;
            }
            remainders.forEach(remainder -> remainder.encode(route, values));
        }
        return values;
    }

    @Override
    public Plan decode(long[] values) {
        List<Arc> used = arcs.entrySet().stream()
                .filter(arc -> values[arc.getValue()] == 1)
                .map(Map.Entry::getKey)
                .toList();
        int[] next = new int[customers + 1];
        used.forEach(arc -> next[arc.from()] = arc.to());
        return Plan.of(used.stream()
                .filter(arc -> arc.from() == 0)
                .map(arc -> IntStream.iterate(arc.to(), stop -> next[stop])
                        .limit(arc.left())
                        .toArray())
                .toArray(int[][]::new));
    }
}

package dev.hybrid.exact.model;

import dev.hybrid.exact.model.Model.Sense;
import dev.hybrid.model.Capability;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.Plan;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The flow model of Fischetti, Laporte and Martello and its two extensions, as in models/flow.md. The variable y says
 * that an arc is used, and x counts the customers who still wait as it is driven. Index 0 is the depot and the end.
 */
public final class FlowFormulation implements Formulation {
    public static final Capability CAPABILITY = Capability.of(Feature.LATENCY, Feature.WEIGHTS)
            .ignoring(Feature.DELAYS, "without windows, a delay changes neither the latency nor what is feasible");

    /** Each variant adds rows to the one before. */
    public enum Variant {
        FI,
        FI_PLUS,
        NS
    }

    private final int customers;
    private final Model model;
    private final int[][] used;
    private final int[][] waiting;
    private final int @Nullable [][] placed;
    private final @Nullable RemainderFlow weights;

    public FlowFormulation(ProblemData problem, Variant variant, boolean named) {
        customers = problem.customers();
        model = new Model(named);
        used = new int[customers + 1][customers + 1];
        waiting = new int[customers + 1][customers + 1];
        long weight = RemainderFlow.commonWeight(problem);
        Map<Arc, Integer> arcs = new LinkedHashMap<>();
        for (int from = 0; from <= customers; from++) {
            for (int to = 0; to <= customers; to++) {
                if (from != to) {
                    addArc(problem, from, to, Math.max(0, weight));
                }
                if (from != to && to != 0) {
                    arcs.put(new Arc(0, from, to), used[from][to]);
                }
            }
        }
        LinearSum allWaiting = new LinearSum();
        for (int stop = 0; stop <= customers; stop++) {
            addStop(stop);
            allWaiting.plus(1, inflow(stop));
        }
        if (variant != Variant.FI) {
            model.require(allWaiting, Sense.EQUAL, (long) customers * (customers + 1) / 2, "total");
        }
        placed = variant == Variant.NS ? addPositions() : null;
        weights = weight < 0 ? RemainderFlow.ofWeight(problem, model, arcs) : null;
    }

    /** The number of variables, without building them. */
    public static double variables(ProblemData problem) {
        return 3.0 * problem.end() * problem.end();
    }

    private void addArc(ProblemData problem, int from, int to, long weight) {
        long leg = problem.leg(from, to == 0 ? problem.end() : to);
        used[from][to] = model.variable(1, leg * problem.weight(problem.end()), "y", from, to);
        if (to != 0) {
            long most = from == 0 ? customers : customers - 1;
            waiting[from][to] = model.variable(most, leg * weight, "x", from, to);
            LinearSum excess = new LinearSum().plus(waiting[from][to]).plus(-most, used[from][to]);
            model.require(excess, Sense.AT_MOST, 0, "link", from, to);
        }
    }

    private void addStop(int stop) {
        LinearSum leaving = new LinearSum();
        LinearSum entering = new LinearSum();
        LinearSum balance = inflow(stop);
        for (int other = 0; other <= customers; other++) {
            if (other != stop) {
                leaving.plus(used[stop][other]);
                entering.plus(used[other][stop]);
                balance.plus(other == 0 ? 0 : -1, waiting[stop][other]);
            }
        }
        model.require(leaving, Sense.EQUAL, 1, "leave", stop);
        model.require(entering, Sense.EQUAL, 1, "enter", stop);
        model.require(balance, Sense.EQUAL, stop == 0 ? -customers : 1, "flow", stop);
    }

    private LinearSum inflow(int stop) {
        LinearSum inflow = new LinearSum();
        for (int from = 0; from <= customers && stop != 0; from++) {
            inflow.plus(from == stop ? 0 : 1, waiting[from][stop]);
        }
        return inflow;
    }

    /** The depot's position is fixed, so its row and column of z are left out. */
    private int[][] addPositions() {
        int[][] at = new int[customers + 1][customers + 1];
        LinearSum[] filled = LinearSum.table(1, customers + 1)[0];
        for (int customer = 1; customer <= customers; customer++) {
            LinearSum once = new LinearSum();
            LinearSum rank = inflow(customer);
            for (int position = 1; position <= customers; position++) {
                at[position][customer] = model.variable(1, 0, "z", position, customer);
                once.plus(at[position][customer]);
                filled[position].plus(at[position][customer]);
                rank.plus(position - customers - 1L, at[position][customer]);
            }
            model.require(once, Sense.EQUAL, 1, "once", customer);
            model.require(rank, Sense.EQUAL, 0, "rank", customer);
        }
        for (int position = 1; position <= customers; position++) {
            model.require(filled[position], Sense.EQUAL, 1, "filled", position);
        }
        return at;
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public long[] encode(Plan plan) {
        long[] values = new long[model.size()];
        int[] route = plan.route(0);
        int previous = 0;
        for (int position = 1; position <= customers; position++) {
            int stop = route[position - 1];
            values[used[previous][stop]] = 1;
            values[waiting[previous][stop]] = customers - position + 1L;
            if (placed != null) {
                values[placed[position][stop]] = 1;
            }
            previous = stop;
        }
        values[used[previous][0]] = 1;
        if (weights != null) {
            weights.encode(Arc.along(route), values);
        }
        return values;
    }

    @Override
    public Plan decode(long[] values) {
        int[] route = new int[customers];
        int previous = 0;
        for (int position = 0; position < customers; position++) {
            for (int next = 1; next <= customers; next++) {
                route[position] = next != previous && values[used[previous][next]] == 1 ? next : route[position];
            }
            previous = route[position];
        }
        return Plan.of(route);
    }
}

package dev.hybrid.exact.model;

import dev.hybrid.exact.ArcFilter;
import dev.hybrid.exact.model.Model.Sense;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The position-indexed model of Picard and Queyranne, as in models/layered.md: a variable for each arc and place. */
public final class LayeredFormulation implements Formulation {
    /** An arc driven when {@code left} customers remain. Its variable has the same number as it has in the list. */
    private record Arc(int left, int from, int to) {}

    private final Problem problem;
    private final int customers;
    private final Model model;
    private final List<Arc> arcs = new ArrayList<>();
    private final @Nullable WeightFlow weights;

    public LayeredFormulation(Problem problem, ArcFilter filter, boolean named) {
        this.problem = problem;
        customers = problem.customers();
        model = new Model(named);
        long weight = WeightFlow.commonWeight(problem);
        for (int left = customers; left > 0; left--) {
            for (int from = left == customers ? 0 : 1; from <= (left == customers ? 0 : customers); from++) {
                for (int to = 1; to <= customers; to++) {
                    if (from != to && filter.allows(left, from, to)) {
                        addArc(new Arc(left, from, to), Math.max(0, weight));
                    }
                }
            }
        }
        addRows();
        weights = weight < 0 ? new WeightFlow(problem, model, usage()) : null;
    }

    /** About the number of variables, without building them. */
    public static double variables(Problem problem, ArcFilter filter) {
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
        model.variable(1, cost + home, "x", arc.left(), arc.from(), arc.to());
        arcs.add(arc);
    }

    private void addRows() {
        Sum start = new Sum();
        Sum[] visits = Sum.table(1, customers + 1)[0];
        Sum[][] balance = Sum.table(customers + 1, customers + 1);
        for (int variable = 0; variable < arcs.size(); variable++) {
            Arc arc = arcs.get(variable);
            visits[arc.to()].plus(variable);
            balance[arc.left() - 1][arc.to()].plus(variable);
            balance[arc.left()][arc.from()].plus(-1, variable);
            start.plus(arc.from() == 0 ? 1 : 0, variable);
        }
        model.require(start, Sense.EQUAL, 1, "start");
        for (int customer = 1; customer <= customers; customer++) {
            model.require(visits[customer], Sense.EQUAL, 1, "visit", customer);
            for (int left = 1; left < customers; left++) {
                if (!balance[left][customer].isEmpty()) {
                    model.require(balance[left][customer], Sense.EQUAL, 0, "pass", left, customer);
                }
            }
        }
    }

    private Sum[][] usage() {
        Sum[][] used = Sum.table(customers + 1, customers + 1);
        for (int variable = 0; variable < arcs.size(); variable++) {
            used[arcs.get(variable).from()][arcs.get(variable).to()].plus(variable);
        }
        return used;
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public long[] encode(Plan plan) {
        int[] route = plan.route(0);
        long[] values = new long[model.size()];
        int found = 0;
        for (int variable = 0; variable < arcs.size(); variable++) {
            Arc arc = arcs.get(variable);
            int position = customers - arc.left();
            if (route[position] == arc.to() && (position == 0 || route[position - 1] == arc.from())) {
                values[variable] = 1;
                found++;
            }
        }
        if (found < customers) {
            return new long[0];
        }
        if (weights != null) {
            weights.encode(route, values);
        }
        return values;
    }

    @Override
    public Plan decode(long[] values) {
        int[] route = new int[customers];
        for (int variable = 0; variable < arcs.size(); variable++) {
            if (values[variable] == 1) {
                route[customers - arcs.get(variable).left()] =
                        arcs.get(variable).to();
            }
        }
        return Plan.of(route);
    }
}

package dev.hybrid.exact.model;

import dev.hybrid.exact.model.Model.Sense;
import dev.hybrid.problem.Problem;

/**
 * Prices a route whose customers differ in weight: a flow leaves the depot with all the weight, and each customer
 * takes its own. The position-based variables then only shape the route, which a flow cannot do at weights of zero.
 */
final class WeightFlow {
    private final Problem problem;
    private final int[][] flow;
    private long total;

    /** Adds the flow on each arc between the depot and the customers whose sum in {@code used} is not empty. */
    WeightFlow(Problem problem, Model model, Sum[][] used) {
        this.problem = problem;
        int size = problem.end();
        for (int customer = 1; customer < size; customer++) {
            total += problem.weight(customer);
        }
        flow = new int[size][size];
        Sum[] balance = Sum.table(1, size)[0];
        for (int from = 0; from < size; from++) {
            for (int to = 1; to < size; to++) {
                if (!used[from][to].isEmpty()) {
                    long most = total - problem.weight(from);
                    flow[from][to] = model.variable(most, problem.leg(from, to), "w", from, to);
                    Sum excess = new Sum().plus(flow[from][to]).plus(-most, used[from][to]);
                    model.require(excess, Sense.AT_MOST, 0, "carry", from, to);
                    balance[to].plus(flow[from][to]);
                    balance[from].plus(-1, flow[from][to]);
                }
            }
        }
        for (int customer = 1; customer < size; customer++) {
            model.require(balance[customer], Sense.EQUAL, problem.weight(customer), "weight", customer);
        }
    }

    /** The weight that all customers share, or -1 if they differ. */
    static long commonWeight(Problem problem) {
        for (int customer = 2; customer < problem.end(); customer++) {
            if (problem.weight(customer) != problem.weight(1)) {
                return -1;
            }
        }
        return problem.weight(1);
    }

    void encode(int[] route, long[] values) {
        long waiting = total;
        int previous = 0;
        for (int stop : route) {
            values[flow[previous][stop]] = waiting;
            waiting -= problem.weight(stop);
            previous = stop;
        }
    }
}

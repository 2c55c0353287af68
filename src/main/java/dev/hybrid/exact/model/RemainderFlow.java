package dev.hybrid.exact.model;

import dev.hybrid.exact.model.Model.Sense;
import dev.hybrid.model.ProblemData;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** A flow of what is still to come on each route: weight, load or length. */
final class RemainderFlow {
    private final ToLongFunction<Arc> share;
    private final int[][] flow;

    /**
     * Adds a variable for each pair of stops that some arc joins.
     *
     * @param share what an arc and its head take off the flow
     * @param most the limit on the flow over an arc that is used
     * @param price the cost of a unit of flow from one stop to another
     */
    RemainderFlow(
            String letter,
            Model model,
            Map<Arc, Integer> arcs,
            ToLongFunction<Arc> share,
            long most,
            CircuitFormulation.Gain price) {
        this.share = share;
        int size = 1
                + arcs.keySet().stream()
                        .mapToInt(arc -> Math.max(arc.from(), arc.to()))
                        .max()
                        .orElse(0);
        LinearSum[][] used = LinearSum.table(size, size);
        LinearSum[] balance = LinearSum.table(1, size)[0];
        arcs.forEach((arc, variable) -> {
            used[arc.from()][arc.to()].plus(variable);
            balance[arc.to()].plus(-share.applyAsLong(arc), variable);
        });
        flow = new int[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 1; to < size; to++) {
                if (!used[from][to].isEmpty()) {
                    flow[from][to] = model.variable(most, price.over(from, to), letter, from, to);
                    model.require(
                            new LinearSum().plus(flow[from][to]).plus(-most, used[from][to]),
                            Sense.AT_MOST,
                            0,
                            "carry_" + letter,
                            from,
                            to);
                    balance[to].plus(flow[from][to]);
                    balance[from].plus(-1, flow[from][to]);
                }
            }
        }
        for (int customer = 1; customer < size; customer++) {
            model.require(balance[customer], Sense.EQUAL, 0, "take_" + letter, customer);
        }
    }

    void encode(List<Arc> route, long[] values) {
        long left = route.stream().mapToLong(share).sum();
        for (Arc arc : route) {
            values[flow[arc.from()][arc.to()]] = left;
            left -= share.applyAsLong(arc);
        }
    }

    /** Prices the waiting of customers who differ in weight. */
    static RemainderFlow ofWeight(ProblemData problem, Model model, Map<Arc, Integer> arcs) {
        long total =
                IntStream.range(1, problem.end()).mapToLong(problem::weight).sum();
        return new RemainderFlow("w", model, arcs, arc -> problem.weight(arc.to()), total, problem::leg);
    }

    /** The weight that all customers share, or -1 if they differ. */
    static long commonWeight(ProblemData problem) {
        return IntStream.range(1, problem.end()).allMatch(stop -> problem.weight(stop) == problem.weight(1))
                ? problem.weight(1)
                : -1;
    }
}

package dev.hybrid.heuristic.published.tabu;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The paper's Step 2: makes the best move of the first neighbourhood where that gains and is allowed, and so on. */
final class TabuDescent {
    private record Attribute(int list, int low, int high) {}

    private final Neighbourhoods neighbourhoods;
    private final List<Neighbourhoods.Kind> order;
    private final int tenure;
    private final Consumer<PrefixSumRoute[]> visitor;
    /** The number of the move until which each is tabu. */
    private final Map<Attribute, Long> expiry = new HashMap<>();

    private long moves;

    /** The visitor sees the plan after each move. */
    TabuDescent(Neighbourhoods neighbourhoods, VnsTs.Tuning tuning, Consumer<PrefixSumRoute[]> visitor) {
        this.neighbourhoods = neighbourhoods;
        this.visitor = visitor;
        order = tuning.neighbourhoods();
        tenure = tuning.tenure();
    }

    /** A tabu move is made only if its plan meets the aspiration. */
    PrefixSumRoute[] run(PrefixSumRoute[] start, Predicate<PrefixSumRoute[]> aspiration) {
        PrefixSumRoute[] plan = start;
        for (int index = 0; index < order.size(); index++) {
            Neighbourhoods.Move move = neighbourhoods.best(order.get(index), plan);
            if (move != null) {
                Attribute attribute = new Attribute(order.get(index).list, move.low(), move.high());
                boolean tabu = attribute.list() > 0 && expiry.getOrDefault(attribute, 0L) > moves;
                if (!tabu || aspiration.test(move.routes())) {
                    expiry.put(attribute, ++moves + tenure);
                    plan = move.routes();
                    visitor.accept(plan);
                    index = -1;
                }
            }
        }
        return plan;
    }

    PrefixSumRoute[] runWithoutTabu(PrefixSumRoute[] start) {
        return run(start, plan -> true);
    }

    void clearTabuLists() {
        expiry.clear();
    }
}

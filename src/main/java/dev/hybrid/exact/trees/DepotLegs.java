package dev.hybrid.exact.trees;

/** The cheapest first and last leg of a single route, at two different customers. */
final class DepotLegs {
    int first;
    int last;

    private final long[] out;
    private final long[] back;

    DepotLegs(ArcCosts costs) {
        out = new long[costs.end];
        back = new long[costs.end];
        for (int customer = 1; customer < costs.end; customer++) {
            out[customer] = costs.cost(0, customer);
            back[customer] = costs.cost(customer, costs.end);
        }
    }

    /** Returns their reduced cost. A customer with two forced edges has neither. */
    long choose(Multipliers multipliers, int[] forcedAt) {
        long least = ArcCosts.ABSENT;
        long leastOut = ArcCosts.ABSENT;
        long leastBack = ArcCosts.ABSENT;
        int bestFirst = 0;
        int bestLast = 0;
        for (int customer = 1; customer < out.length; customer++) {
            if (forcedAt[customer] >= 2) {
                continue;
            }
            long there = out[customer] - multipliers.enter()[customer];
            long home = back[customer] - multipliers.leave()[customer];
            if (leastOut + home < least) {
                least = leastOut + home;
                first = bestFirst;
                last = customer;
            }
            if (there + leastBack < least) {
                least = there + leastBack;
                first = customer;
                last = bestLast;
            }
            if (there < leastOut) {
                leastOut = there;
                bestFirst = customer;
            }
            if (home < leastBack) {
                leastBack = home;
                bestLast = customer;
            }
        }
        return least;
    }
}

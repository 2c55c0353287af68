package dev.hybrid.heuristic.published.prize;

import dev.hybrid.heuristic.route.SearchData;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The unrouted customers in the order in which they open, so that each place in a route looks at only a few. */
final class Candidates {
    private final SearchData data;
    private final int[] byOpening;
    private final int[] customers;
    private final long[] open;
    private final long[] close;
    private int count;

    Candidates(SearchData data) {
        this.data = data;
        byOpening = IntStream.range(1, data.end)
                .boxed()
                .sorted(Comparator.comparingLong(data.problem::open))
                .mapToInt(Integer::intValue)
                .toArray();
        customers = new int[byOpening.length];
        open = new long[byOpening.length];
        close = new long[byOpening.length];
    }

    /** Becomes the customers that the solution leaves out. */
    void reset(PrizeSolution solution) {
        boolean[] served = solution.served(data.end);
        count = 0;
        for (int customer : byOpening) {
            if (!served[customer]) {
                open[count] = data.problem.open(customer);
                close[count] = data.problem.close(customer);
                customers[count++] = customer;
            }
        }
    }

    int count() {
        return count;
    }

    int customer(int at) {
        return customers[at];
    }

    /** The first index from this one on whose customer has not closed by the time, or the count. */
    int firstNotClosed(long time, int from) {
        int at = from;
        while (at < count && close[at] < time) {
            at++;
        }
        return at;
    }

    /** The first index from this one on whose customer keeps all windows after the route's stop, or the count. */
    int nextFitting(PrizeRoute route, int after, int from) {
        int previous = route.stop(after);
        int next = route.stop(after + 1);
        long start = route.start(after);
        long latest = route.latest(after + 1);
        for (int at = from; at < count && open[at] <= latest; at++) {
            long begin = Math.max(start + data.leg(previous, customers[at]), open[at]);
            if (begin + data.legInto(customers[at], next) <= latest && begin <= close[at]) {
                return at;
            }
        }
        return count;
    }
}

package dev.hybrid.heuristic.published.prize;

import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.model.ProblemData;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * One route with the earliest and the latest start at each stop, so that an insertion is checked at once.
 * Immutable.
 */
final class PrizeRoute {
    /** The shift of an insertion that would break a limit. */
    static final long BLOCKED = Long.MAX_VALUE;

    final int[] customers;
    final long prize;
    final long length;
    final boolean feasible;

    private final SearchData data;
    private final long load;
    private final long[] start;
    /** The paper's start plus MaxShift. */
    private final long[] latest;

    PrizeRoute(SearchData data, int... customers) {
        this.data = data;
        this.customers = customers;
        ProblemData problem = data.problem;
        int last = customers.length + 1;
        start = new long[last + 1];
        latest = new long[last + 1];
        long legs = 0;
        long prizes = 0;
        long demands = 0;
        boolean onTime = true;
        for (int at = 1; at <= last && last > 1; at++) {
            long leg = data.leg(stop(at - 1), stop(at));
            start[at] = Math.max(start[at - 1] + leg, problem.open(stop(at)));
            onTime &= start[at] <= problem.close(stop(at));
            legs += leg;
            prizes += problem.prize(stop(at));
            demands += problem.demand(stop(at));
        }
        latest[last] = problem.close(data.end);
        for (int at = last - 1; at > 0; at--) {
            latest[at] = Math.min(problem.close(stop(at)), latest[at + 1] - data.leg(stop(at), stop(at + 1)));
        }
        prize = prizes;
        length = legs;
        load = demands;
        feasible = onTime && load <= problem.capacity() && length <= problem.maxLength();
    }

    int size() {
        return customers.length;
    }

    /** The depot is at index 0, and the end after the last customer. */
    int stop(int at) {
        return at == 0 ? 0 : at > customers.length ? data.end : customers[at - 1];
    }

    long duration() {
        return start[start.length - 1];
    }

    /** By how much the next stop is reached later if the customer goes in after this index, or {@link #BLOCKED}. */
    long shift(int customer, int after) {
        ProblemData problem = data.problem;
        long in = data.legInto(stop(after), customer);
        long begin = Math.max(start[after] + in, problem.open(customer));
        long out = data.leg(customer, stop(after + 1));
        if (begin > problem.close(customer) || begin + out > latest[after + 1]) {
            return BLOCKED;
        }
        long direct = customers.length == 0 ? 0 : data.leg(stop(after), stop(after + 1));
        boolean fits = load + problem.demand(customer) <= problem.capacity()
                && length + in + out - direct <= problem.maxLength();
        return fits ? begin + out - start[after] - direct : BLOCKED;
    }

    long start(int at) {
        return start[at];
    }

    long latest(int at) {
        return latest[at];
    }

    /** Whether the windows hold if the stops from one index through another follow the stop at a third. */
    boolean allowsMove(int from, int last, int after) {
        int first = Math.min(from, after + 1);
        int span = Math.max(last, after) - first + 1;
        // The move rotates the stops between the old place and the new.
        int turn = (after < from ? from : last + 1) - first;
        int previous = stop(first - 1);
        long time = start[first - 1];
        for (int step = 0; step < span; step++) {
            int customer = stop(first + (step + turn) % span);
            time = Math.max(time + data.leg(previous, customer), data.problem.open(customer));
            if (time > data.problem.close(customer)) {
                return false;
            }
            previous = customer;
        }
        return time + data.leg(previous, stop(first + span)) <= latest[first + span];
    }

    PrizeRoute with(int customer, int after) {
        int[] more = Arrays.copyOf(customers, customers.length + 1);
        System.arraycopy(customers, after, more, after + 1, customers.length - after);
        more[after] = customer;
        return new PrizeRoute(data, more);
    }

    /** Without the customers at the chosen places, from 0; unchanged if a leg that results would be too long. */
    PrizeRoute without(IntPredicate removed) {
        int[] kept = new int[size()];
        int count = 0;
        for (int at = 0; at < kept.length; at++) {
            if (!removed.test(at)) {
                kept[count++] = customers[at];
            }
        }
        if (count == kept.length) {
            return this;
        }
        PrizeRoute fewer = new PrizeRoute(data, Arrays.copyOf(kept, count));
        return fewer.feasible ? fewer : this;
    }

    /** Without this many customers in a row, going on at the front when the route ends. */
    PrizeRoute without(int first, int count) {
        return without(at -> Math.floorMod(at - first, size()) < count);
    }

    /** This route through one index, then the other after one of its own. */
    PrizeRoute joined(int keep, PrizeRoute other, int skip) {
        int[] both = Arrays.copyOf(customers, keep + other.size() - skip);
        System.arraycopy(other.customers, skip, both, keep, other.size() - skip);
        return new PrizeRoute(data, both);
    }

    /** Whether {@link #joined} keeps the windows. */
    boolean reaches(int keep, PrizeRoute other, int skip) {
        return start[keep] + data.leg(stop(keep), other.stop(skip + 1)) <= other.latest[skip + 1];
    }
}

package dev.hybrid.heuristic.latency;

import java.util.Arrays;

/**
 * A route whose moves are priced in constant time.
 *
 * <p>Latency is the sum, over the legs, of length times the weight still waiting. Prefix sums of the lengths and of
 * those products give the cost of any piece of the route wherever it is put, forward or reversed. A <em>cut</em> c is
 * the leg from position c - 1 to position c. Three cuts p &lt; q &lt; r leave the pieces B = [p, q) and C = [q, r).
 */
public final class Tour {
    /** C, then B. */
    public static final int EXCHANGE = 0;

    /** C, then B reversed. */
    static final int EXCHANGE_REVERSING_FIRST = 1;

    /** C reversed, then B. */
    static final int EXCHANGE_REVERSING_SECOND = 2;

    /** B reversed, then C reversed. */
    static final int REVERSE_BOTH = 3;

    /** The node at each position, from the depot to the end. Callers that write here must then call refresh. */
    public final int[] order;

    final int[] position;

    private final LatencyData data;
    private final int end;

    /** The weight of the nodes at this position and after. */
    private final long[] waiting;

    private final long[] time;
    private final long[] cost;

    /** Like time and cost, with each leg driven the other way. The same arrays if legs are symmetric. */
    private final long[] backTime;

    private final long[] backCost;
    private final int[] scratch;
    private final int[] committed;
    private int dirtyFrom;
    private int dirtyTo;

    public Tour(LatencyData data) {
        this.data = data;
        end = data.end;
        order = data.greedyOrder();
        committed = order.clone();
        position = order.clone();
        scratch = new int[end + 1];
        waiting = new long[end + 2];
        time = new long[end + 1];
        cost = new long[end + 1];
        backTime = data.symmetric ? time : new long[end + 1];
        backCost = data.symmetric ? cost : new long[end + 1];
        for (int at = end; at >= 0; at--) {
            waiting[at] = waiting[at + 1] + data.weight[at];
        }
        load(committed);
    }

    public long latency() {
        return cost[end];
    }

    long waiting(int at) {
        return waiting[at];
    }

    /** The length of a cut. */
    long length(int cut) {
        return time[cut] - time[cut - 1];
    }

    public void load(int[] nodes) {
        System.arraycopy(nodes, 0, order, 0, end + 1);
        refresh(1, end);
        commit();
    }

    /** The change in latency from reversing [p, r). */
    public long reversalDelta(int p, int r) {
        long first = waiting[p];
        long last = waiting[r];
        return data.leg(order[p - 1], order[r - 1]) * first
                + reversed(p, r, first)
                + data.leg(order[p], order[r]) * last
                - (cost[r] - cost[p - 1]);
    }

    /** The change in latency from one of the four ways to rejoin B and C that replace all three cuts. */
    long delta(int kind, int p, int q, int r) {
        if (kind == EXCHANGE) {
            return exchangeDelta(p, q, r);
        }
        int before = order[p - 1];
        int after = order[r];
        long first = waiting[p];
        long last = waiting[r];
        long middle = first - waiting[q] + last;
        long renewed = switch (kind) {
            case EXCHANGE_REVERSING_FIRST ->
                data.leg(before, order[q]) * first
                        + forward(q, r, first)
                        + data.leg(order[r - 1], order[q - 1]) * middle
                        + reversed(p, q, middle)
                        + data.leg(order[p], after) * last;
            case EXCHANGE_REVERSING_SECOND ->
                data.leg(before, order[r - 1]) * first
                        + reversed(q, r, first)
                        + data.leg(order[q], order[p]) * middle
                        + forward(p, q, middle)
                        + data.leg(order[q - 1], after) * last;
            default ->
                data.leg(before, order[q - 1]) * first
                        + reversed(p, q, first)
                        + data.leg(order[p], order[r - 1]) * waiting[q]
                        + reversed(q, r, waiting[q])
                        + data.leg(order[q], after) * last;
        };
        return renewed - (cost[r] - cost[p - 1]);
    }

    /** The change in latency from driving C before B. */
    public long exchangeDelta(int p, int q, int r) {
        long first = waiting[p];
        long middle = first - waiting[q] + waiting[r];
        return data.leg(order[p - 1], order[q]) * first
                + forward(q, r, first)
                + data.leg(order[r - 1], order[p]) * middle
                + forward(p, q, middle)
                + data.leg(order[q - 1], order[r]) * waiting[r]
                - (cost[r] - cost[p - 1]);
    }

    /** The change in latency from swapping the nodes at positions i &lt; j. */
    public long swapDelta(int i, int j) {
        if (j == i + 1) {
            return reversalDelta(i, j + 1);
        }
        long between = waiting[i] - data.weight[order[j]];
        long afterwards = waiting[j + 1];
        return data.leg(order[i - 1], order[j]) * waiting[i]
                + data.leg(order[j], order[i + 1]) * between
                + forward(i + 1, j, between)
                + data.leg(order[j - 1], order[i]) * (afterwards + data.weight[order[i]])
                + data.leg(order[i], order[j + 1]) * afterwards
                - (cost[j + 1] - cost[i - 1]);
    }

    /** The change in latency from {@link #doubleBridge}. */
    public long doubleBridgeDelta(int p, int q, int r, int s) {
        long first = waiting[p];
        long second = first - waiting[r] + waiting[s];
        long third = second - waiting[q] + waiting[r];
        return data.leg(order[p - 1], order[r]) * first
                + forward(r, s, first)
                + data.leg(order[s - 1], order[q]) * second
                + forward(q, r, second)
                + data.leg(order[r - 1], order[p]) * third
                + forward(p, q, third)
                + data.leg(order[q - 1], order[s]) * waiting[s]
                - (cost[s] - cost[p - 1]);
    }

    /** The cost of the legs inside [from, to), when this much weight waits as the piece begins. */
    private long forward(int from, int to, long weight) {
        return cost[to - 1] - cost[from] + (weight - waiting[from]) * (time[to - 1] - time[from]);
    }

    private long reversed(int from, int to, long weight) {
        return (weight + waiting[to]) * (backTime[to - 1] - backTime[from]) - (backCost[to - 1] - backCost[from]);
    }

    public void reverse(int p, int r) {
        flip(p, r);
        refresh(p, r);
    }

    public void apply(int kind, int p, int q, int r) {
        if (kind == EXCHANGE_REVERSING_FIRST || kind == REVERSE_BOTH) {
            flip(p, q);
        }
        if (kind == EXCHANGE_REVERSING_SECOND || kind == REVERSE_BOTH) {
            flip(q, r);
        }
        if (kind != REVERSE_BOTH) {
            exchange(p, q, r);
        }
        refresh(p, r);
    }

    public void swap(int i, int j) {
        int node = order[i];
        order[i] = order[j];
        order[j] = node;
        refresh(i, j + 1);
    }

    /** Puts the three pieces between four cuts in the opposite order, each still forward. */
    public void doubleBridge(int p, int q, int r, int s) {
        exchange(p, q, s);
        exchange(p, p + r - q, p + s - q);
        refresh(p, s);
    }

    /** Makes the present route the one to which {@link #rollBack} returns. */
    public void commit() {
        if (dirtyFrom < dirtyTo) {
            System.arraycopy(order, dirtyFrom, committed, dirtyFrom, dirtyTo - dirtyFrom);
        }
        dirtyFrom = end;
        dirtyTo = 0;
    }

    /** Makes the change since the last commit in another order too, if that still has the stretch as it was. */
    boolean applyTo(int[] other) {
        if (dirtyFrom >= dirtyTo
                || !Arrays.equals(committed, dirtyFrom - 1, dirtyTo + 1, other, dirtyFrom - 1, dirtyTo + 1)) {
            return false;
        }
        System.arraycopy(order, dirtyFrom, other, dirtyFrom, dirtyTo - dirtyFrom);
        return true;
    }

    public void rollBack() {
        if (dirtyFrom < dirtyTo) {
            System.arraycopy(committed, dirtyFrom, order, dirtyFrom, dirtyTo - dirtyFrom);
            refresh(dirtyFrom, dirtyTo);
        }
        dirtyFrom = end;
        dirtyTo = 0;
    }

    /** Brings the sums up to date after the nodes in [from, to) were rearranged among themselves. */
    public void refresh(int from, int to) {
        dirtyFrom = Math.min(dirtyFrom, from);
        dirtyTo = Math.max(dirtyTo, to);
        long oldTime = time[to];
        long oldCost = cost[to];
        long weight = waiting[from];
        long clock = time[from - 1];
        long sum = cost[from - 1];
        int previous = order[from - 1];
        for (int at = from; at <= to; at++) {
            int node = order[at];
            long leg = data.leg(previous, node);
            clock += leg;
            sum += leg * weight;
            position[node] = at;
            waiting[at] = weight;
            time[at] = clock;
            cost[at] = sum;
            weight -= data.weight[node];
            previous = node;
        }
        shift(time, to + 1, clock - oldTime);
        shift(cost, to + 1, sum - oldCost);
        if (!data.symmetric) {
            refreshBackwards(from, to);
        }
    }

    private void refreshBackwards(int from, int to) {
        long oldTime = backTime[to];
        long oldCost = backCost[to];
        for (int at = from; at <= to; at++) {
            long leg = data.leg(order[at], order[at - 1]);
            backTime[at] = backTime[at - 1] + leg;
            backCost[at] = backCost[at - 1] + leg * waiting[at];
        }
        shift(backTime, to + 1, backTime[to] - oldTime);
        shift(backCost, to + 1, backCost[to] - oldCost);
    }

    private static void shift(long[] sums, int from, long amount) {
        for (int at = from; at < sums.length; at++) {
            sums[at] += amount;
        }
    }

    private void flip(int from, int to) {
        for (int left = from, right = to - 1; left < right; left++, right--) {
            int node = order[left];
            order[left] = order[right];
            order[right] = node;
        }
    }

    private void exchange(int p, int q, int r) {
        System.arraycopy(order, p, scratch, 0, q - p);
        System.arraycopy(order, q, order, p, r - q);
        System.arraycopy(scratch, 0, order, p + r - q, q - p);
    }
}

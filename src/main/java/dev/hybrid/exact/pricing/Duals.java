package dev.hybrid.exact.pricing;

import dev.hybrid.result.Certificate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Dual values in whole parts of a tick, and the reduced costs that they give to stops, arcs and listed routes. */
final class Duals {
    /** No dual is larger in size, so that sums along any path stay within a long. */
    static final double RANGE = 0x1p50;

    final RoutingModel model;

    /** What a route's reduced cost must be below to be of use to the master. */
    final long threshold;

    /** The Lagrangian bound before the vehicles' routes are added. */
    final long paid;

    /** What serving each stop costs. */
    final long[] stopPrice;

    /** The subset rows that have a price. A path's state has a bit for each, in so many words. */
    final long[] subsetPrice;

    final int words;

    /** By stop, then by word: the rows that count the stop, and those that remember at it. */
    final long[][] member;

    final long[][] memory;

    private final long[] multipliers;
    private final List<Cut> cuts;
    private final long[] prices;
    private final List<Integer> entered = new ArrayList<>();
    private final long[][] touched;

    /** The point has the master's rows in its units: the vehicles, each customer, then the cuts. */
    Duals(RoutingModel model, List<Cut> cuts, double[] point) {
        this.model = model;
        this.cuts = List.copyOf(cuts);
        int end = model.end;
        threshold = Math.min(0, whole(point[0]));
        multipliers = new long[end];
        stopPrice = new long[end + 1];
        long sum = 0;
        for (int stop = 1; stop < end; stop++) {
            multipliers[stop] = Math.min(whole(point[stop]), model.problem.isOptional(stop) ? 0 : Long.MAX_VALUE);
            stopPrice[stop] = -multipliers[stop] - model.scale * model.problem.prize(stop);
            sum = Math.addExact(sum, multipliers[stop]);
        }
        prices = new long[cuts.size()];
        List<Integer> subsets = new ArrayList<>();
        for (int row = 0; row < prices.length; row++) {
            Cut cut = cuts.get(row);
            prices[row] = Math.max(0, whole(cut.sign() * point[end + row]));
            sum = Math.addExact(sum, cut.sign() * prices[row] * cut.limit());
            if (prices[row] > 0) {
                (cut.kind() == Cut.Kind.SUBSET ? subsets : entered).add(row);
            }
        }
        paid = sum;
        subsetPrice = subsets.stream().mapToLong(row -> prices[row]).toArray();
        words = Math.max(2, (Math.max(subsets.size(), entered.size()) + 63) / 64);
        member = masks(subsets, false);
        memory = masks(subsets, true);
        touched = masks(entered, false);
    }

    private long whole(double dual) {
        return Math.round(Math.max(-RANGE, Math.min(RANGE, dual * model.unit * (double) model.scale)));
    }

    private long[][] masks(List<Integer> rows, boolean remembered) {
        long[][] masks = new long[model.end + 1][words];
        for (int at = 0; at < rows.size(); at++) {
            boolean[] stops = remembered
                    ? cuts.get(rows.get(at)).memory()
                    : cuts.get(rows.get(at)).inside();
            for (int stop = 1; stop < model.end; stop++) {
                masks[stop][at >> 6] |= stops[stop] ? 1L << at : 0;
            }
        }
        return masks;
    }

    /** The scaled bound, if no route's reduced cost is below {@code least}, which is at most 0. */
    long value(long least) {
        return Math.addExact(paid, Math.multiplyExact(model.vehicles, least));
    }

    /** The price of the subset rows whose bits are set in this word of a state. */
    long penalty(long bits, int word) {
        long sum = 0;
        for (long left = bits; left != 0; left &= left - 1) {
            sum += subsetPrice[64 * word + Long.numberOfTrailingZeros(left)];
        }
        return sum;
    }

    /** The reduced cost of each arc of the graph, in the order of its lists for this direction. */
    long[][] arcPrices(int[][] next, boolean forward) {
        long[] signed = entered.stream()
                .mapToLong(row -> -cuts.get(row).sign() * prices[row])
                .toArray();
        long[][] arcs = new long[next.length][];
        for (int stop = 0; stop < next.length; stop++) {
            arcs[stop] = new long[next[stop].length];
            for (int at = 0; at < next[stop].length; at++) {
                int from = forward ? stop : next[stop][at];
                int to = forward ? next[stop][at] : stop;
                long price = Math.multiplyExact(model.scale, model.charge(from, to));
                for (int word = 0; word < words; word++) {
                    for (long left = touched[to][word] & ~touched[from][word]; left != 0; left &= left - 1) {
                        price += signed[64 * word + Long.numberOfTrailingZeros(left)];
                    }
                }
                arcs[stop][at] = price;
            }
        }
        return arcs;
    }

    /** The reduced cost of each listed route. */
    long[] reduced(List<RouteColumn> routes) {
        long[] signed = entered.stream()
                .mapToLong(row -> -cuts.get(row).sign() * prices[row])
                .toArray();
        int used = (Math.max(subsetPrice.length, signed.length) + 63) / 64;
        long[] reduced = new long[routes.size()];
        for (int at = 0; at < reduced.length; at++) {
            int[] stops = routes.get(at).stops();
            long sum = Math.multiplyExact(model.scale, routes.get(at).cost());
            for (int stop : stops) {
                sum -= multipliers[stop];
            }
            for (int word = 0; word < used; word++) {
                long odd = 0;
                long any = 0;
                for (int stop : stops) {
                    sum += penalty(odd & member[stop][word], word);
                    odd ^= member[stop][word];
                    any |= touched[stop][word];
                }
                for (; any != 0; any &= any - 1) {
                    sum += signed[64 * word + Long.numberOfTrailingZeros(any)];
                }
            }
            reduced[at] = sum;
        }
        return reduced;
    }

    Certificate.Prices certificate(boolean listed) {
        List<Certificate.Cut> capacity = new ArrayList<>();
        List<Certificate.Cut> subsets = new ArrayList<>();
        long[] decisions = new long[prices.length];
        int depth = 0;
        for (int row = 0; row < prices.length; row++) {
            Cut cut = cuts.get(row);
            if (cut.isDecision()) {
                decisions[depth++] = prices[row];
            } else if (prices[row] > 0) {
                int[] more = IntStream.range(1, model.end)
                        .filter(stop -> !listed && cut.memory()[stop] && !cut.inside()[stop])
                        .toArray();
                (cut.kind() == Cut.Kind.SUBSET ? subsets : capacity)
                        .add(new Certificate.Cut(cut.stops(), more, prices[row]));
            }
        }
        return new Certificate.Prices(multipliers, Arrays.copyOf(decisions, depth), capacity, subsets);
    }
}

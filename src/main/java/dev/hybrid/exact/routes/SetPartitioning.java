package dev.hybrid.exact.routes;

import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.exact.routes.CoverSearch.Option;
import dev.hybrid.exact.routes.RestrictedMaster.Share;
import dev.hybrid.problem.Plan;
import dev.hybrid.result.Certificate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The cheapest plan that is made of listed routes, by branch and bound on pairs of customers (Ryan and Foster). */
final class SetPartitioning {
    /** A node is searched depth first instead of being split, if that takes no more looks at a route than this. */
    private static final long LEAF_WORK = 100_000;

    private static final int MAX_DEPTH = 400;
    /** A larger tree would make a certificate of tens of megabytes. */
    private static final int MAX_MULTIPLIERS = 3_000_000;

    final RouteCosts tariff;
    private final BooleanSupplier proceed;
    private final double unit;
    private final Consumer<Plan> listener;
    private final List<Certificate.Node> tree = new ArrayList<>();
    private long best;
    private long limit;

    /** The listener hears of each plan that is below the cutoff and below those before it. */
    SetPartitioning(RouteCosts tariff, long cutoff, double unit, BooleanSupplier proceed, Consumer<Plan> listener) {
        this.tariff = tariff;
        this.unit = unit;
        this.proceed = proceed;
        this.listener = listener;
        best = cutoff;
        limit = tariff.limit(cutoff);
    }

    /** Returns the least cost of a plan, or the cutoff if none is below it. The multipliers are a first guess. */
    long solve(List<Column> routes, long[] multipliers) {
        visit(routes, multipliers, 0);
        return best;
    }

    List<Certificate.Node> tree() {
        return tree;
    }

    long limit() {
        return limit;
    }

    void check() {
        if (!proceed.getAsBoolean()) {
            throw new WorkStopped("the time ran out");
        }
    }

    void found(Collection<Column> routes) {
        long cost = routes.stream().mapToLong(Column::cost).sum();
        if (cost < best) {
            best = cost;
            limit = tariff.limit(cost);
            listener.accept(Plan.of(routes.stream().map(Column::stops).toArray(int[][]::new)));
        }
    }

    private void visit(List<Column> routes, long[] guess, int depth) {
        if ((long) tree.size() * tariff.end > MAX_MULTIPLIERS) {
            throw new WorkStopped("its tree of cases grew too large");
        }
        RestrictedMaster master = new RestrictedMaster(tariff, guess, unit);
        long[] multipliers = sift(master, routes, guess);
        long[] reduced = reduced(routes, multipliers);
        long least = least(reduced);
        long value = tariff.value(multipliers, least);
        List<Option> options = IntStream.range(0, reduced.length)
                .filter(at -> value + reduced[at] - least < limit)
                .mapToObj(at -> Option.of(routes.get(at), reduced[at] - least, tariff.end))
                .sorted(Comparator.comparingLong(Option::excess))
                .toList();
        int[] pair = depth < MAX_DEPTH && value < limit ? pair(master.solution()) : new int[0];
        if (new CoverSearch(this, multipliers, pair.length == 0 ? Long.MAX_VALUE : LEAF_WORK).run(options, value)) {
            tree.add(new Certificate.Node(multipliers, 0, 0));
            return;
        }
        tree.add(new Certificate.Node(multipliers, pair[0], pair[1]));
        visit(
                options.stream()
                        .filter(option -> option.has(pair[0]) == option.has(pair[1]))
                        .map(Option::column)
                        .toList(),
                multipliers,
                depth + 1);
        visit(
                options.stream()
                        .filter(option -> !option.has(pair[0]) || !option.has(pair[1]))
                        .map(Option::column)
                        .toList(),
                multipliers,
                depth + 1);
    }

    /** Solves the linear program over all the routes, while it holds only the most promising. */
    private long[] sift(RestrictedMaster master, List<Column> routes, long[] guess) {
        long[] multipliers = guess;
        long threshold = Long.MAX_VALUE;
        while (true) {
            long[] reduced = reduced(routes, multipliers);
            long value = tariff.value(multipliers, least(reduced));
            if (value >= limit) {
                return multipliers;
            }
            master.learn(multipliers, value);
            boolean first = threshold == Long.MAX_VALUE;
            int room = (first ? 4 : 2) * tariff.end;
            long most = threshold;
            long[] sorted =
                    Arrays.stream(reduced).filter(each -> each < most).sorted().toArray();
            boolean added = first;
            for (int at = 0, left = room; at < reduced.length && sorted.length > 0 && left > 0; at++) {
                if (reduced[at] <= sorted[Math.min(room, sorted.length) - 1] && master.add(routes.get(at))) {
                    added = true;
                    left--;
                }
            }
            if (!added && !master.release(multipliers)) {
                return multipliers;
            }
            multipliers = master.solve(proceed);
            threshold = master.threshold();
        }
    }

    private long[] reduced(List<Column> routes, long[] multipliers) {
        long[] reduced = new long[routes.size()];
        Arrays.setAll(reduced, at -> tariff.reduced(routes.get(at), multipliers));
        return reduced;
    }

    private static long least(long[] reduced) {
        return Arrays.stream(reduced).reduce(0, Math::min);
    }

    /**
     * Two customers of whom the solution has much together and much apart; empty if there are none. Far ones split the
     * bound best.
     */
    private int[] pair(List<Share> solution) {
        double[][] together = new double[tariff.end][tariff.end];
        for (Share share : solution) {
            for (int one : share.column().stops()) {
                for (int other : share.column().stops()) {
                    together[one][other] += share.value();
                }
            }
        }
        int[] pair = {};
        double highest = 0;
        for (int one = 1; one < tariff.end; one++) {
            for (int other = 1; other < one; other++) {
                double both = together[one][other];
                double balance = Math.min(both, (together[one][one] + together[other][other]) / 2 - both);
                double score = balance
                        * balance
                        * Math.sqrt(1.0
                                + (double) Math.min(tariff.problem.travel(0, one), tariff.problem.travel(0, other)));
                if (balance > RestrictedMaster.NOISE && score > highest) {
                    highest = score;
                    pair = new int[] {one, other};
                }
            }
        }
        return pair;
    }
}

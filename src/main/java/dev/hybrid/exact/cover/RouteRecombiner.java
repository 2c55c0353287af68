package dev.hybrid.exact.cover;

import dev.hybrid.exact.cover.CoverSearch.Option;
import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.VehicleType;
import dev.hybrid.portfolio.Incumbent;
import dev.hybrid.portfolio.Recombiner;
import dev.hybrid.problem.Plan;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Recombines routes by exact set partitioning: branch and bound on pairs of customers (Ryan and Foster). */
public record RouteRecombiner(ProblemData problem) implements Recombiner {
    /** The master's inverse is dense. */
    private static final int MAX_CUSTOMERS = 320;
    /** A node is searched depth first instead of being split, if that takes no more looks at a route than this. */
    private static final long LEAF_LOOKS = 100_000;

    private static final int MAX_DEPTH = 400;

    /** Routes come with their true costs, so the rules that they keep do not matter here. */
    public static boolean fits(ProblemData problem) {
        return !problem.objective().isBottleneck() && problem.vehicles() > 1 && problem.customers() <= MAX_CUSTOMERS;
    }

    @Override
    public @Nullable Plan recombine(List<Route> routes, Incumbent incumbent, BooleanSupplier proceed) {
        Search search = new Search(incumbent, proceed);
        List<RouteColumn> columns = routes.stream()
                .map(route -> new RouteColumn(route.type(), route.stops(), route.cost()))
                .toList();
        try {
            search.visit(columns, search.guess, 0);
        } catch (WorkStopped | ArithmeticException e) {
            return search.best;
        }
        return search.best;
    }

    /** One recombination. */
    private final class Search implements CoverSearch.Listener {
        private final PlanCosts costs;
        private final BooleanSupplier proceed;
        private final long[] guess;
        /** About the size of one multiplier, scaled. */
        private final double unit;

        private long cutoff;
        private @Nullable Plan best;

        Search(Incumbent incumbent, BooleanSupplier proceed) {
            this.proceed = proceed;
            cutoff = incumbent.cost();
            costs = new PlanCosts(problem, cutoff, cutoff);
            guess = new long[costs.end];
            Arrays.setAll(guess, stop -> costs.scaled(-problem.tariff().prize(stop)) / 2);
            for (int index = 0;
                    index < incumbent.plan().routeCount() && problem.objective().isTime();
                    index++) {
                guess(
                        problem.typeOf(incumbent.plan().vehicle(index)),
                        incumbent.plan().route(index));
            }
            for (int stop = 1; stop < costs.end; stop++) {
                boolean unserved = guess[stop] == 0 && !costs.requires(stop);
                guess[stop] = Math.min(unserved ? Long.MAX_VALUE : guess[stop], costs.highestMultiplier(stop));
            }
            unit = IntStream.range(1, costs.end)
                    .mapToDouble(stop -> (double) Math.max(
                            Math.abs(guess[stop]),
                            costs.scaled(1 + problem.tariff().prize(stop))))
                    .average()
                    .orElse(1);
        }

        /** A first guess at the multipliers: what each customer adds to its route, and a share of the fixed cost. */
        private void guess(VehicleType type, int[] route) {
            long whole = withoutWaiting(type, route, -1);
            for (int at = 0; at < route.length; at++) {
                if (route[at] < costs.end) {
                    long added = whole
                            - withoutWaiting(type, route, at)
                            + type.costs().fixed() / route.length;
                    guess[route[at]] = costs.scaled(added);
                }
            }
        }

        private long withoutWaiting(VehicleType type, int[] route, int skipped) {
            long cost = 0;
            long time = 0;
            for (int at = 0, from = type.start(); at <= route.length; at++) {
                int to = at == route.length ? type.end() : route[at];
                if (at != skipped) {
                    long travel = type.profile().time(from, to);
                    time += type.times().service(from) + travel;
                    cost += type.costs().travel() * travel
                            + type.costs().distance() * type.profile().distance(from, to)
                            + type.costs().toll() * type.profile().toll(from, to)
                            + problem.tariff().weight(at == route.length ? costs.end : to) * time;
                    from = to;
                }
            }
            return cost + type.costs().duration() * time;
        }

        @Override
        public long cutoff() {
            return cutoff;
        }

        @Override
        public boolean proceed() {
            return proceed.getAsBoolean();
        }

        @Override
        public void found(Collection<RouteColumn> routes, long cost) {
            cutoff = cost;
            best = RouteColumn.plan(problem, routes);
        }

        void visit(List<RouteColumn> routes, long[] centre, int depth) {
            BoxstepMaster master = new BoxstepMaster(costs, centre, unit);
            long[] multipliers = sift(master, routes, centre);
            CoverSearch cover = new CoverSearch(costs, routes, multipliers, this);
            int[] pair = depth < MAX_DEPTH && cover.value < costs.limit(cutoff) ? pair(master.together()) : new int[0];
            if (cover.run(pair.length == 0 ? Long.MAX_VALUE : LEAF_LOOKS)) {
                return;
            }
            visit(keep(cover, option -> option.has(pair[0]) == option.has(pair[1])), multipliers, depth + 1);
            visit(keep(cover, option -> !option.has(pair[0]) || !option.has(pair[1])), multipliers, depth + 1);
        }

        private static List<RouteColumn> keep(CoverSearch cover, Predicate<Option> test) {
            return cover.options.stream().filter(test).map(Option::column).toList();
        }

        /** Solves the linear program over all the routes, while it holds only the most promising. */
        private long[] sift(BoxstepMaster master, List<RouteColumn> routes, long[] centre) {
            long[] multipliers = centre;
            for (boolean first = true; ; first = false) {
                long[] reduced = new long[routes.size()];
                for (int at = 0; at < reduced.length; at++) {
                    reduced[at] = costs.reduced(routes.get(at), multipliers);
                }
                long value = CoverSearch.value(costs, multipliers, CoverSearch.least(costs, routes, reduced));
                if (value >= costs.limit(cutoff)) {
                    return multipliers;
                }
                master.learn(multipliers, value);
                if (!addCheapest(master, routes, reduced, first) && !first && !master.release(multipliers)) {
                    return multipliers;
                }
                multipliers = master.solve(proceed);
            }
        }

        /** Says whether any route was new. At first, even those are taken that would not lower the value. */
        private boolean addCheapest(BoxstepMaster master, List<RouteColumn> routes, long[] reduced, boolean first) {
            for (int at = 0; at < reduced.length && !first; at++) {
                reduced[at] -= master.threshold(routes.get(at).group());
            }
            long[] sorted = LongStream.of(reduced)
                    .filter(each -> first || each < 0)
                    .sorted()
                    .toArray();
            int room = Math.min(sorted.length, (first ? 4 : 2) * costs.end);
            int left = room;
            for (int at = 0; at < reduced.length && left > 0; at++) {
                left -= reduced[at] <= sorted[room - 1] && master.add(routes.get(at)) ? 1 : 0;
            }
            return left < room;
        }

        /**
         * Two customers of whom the solution has much together and much apart; empty if there are none. Far ones split
         * the bound best.
         */
        private int[] pair(double[][] together) {
            int[] pair = {};
            double highest = 0;
            for (int one = 1; one < costs.end; one++) {
                for (int other = 1; other < one; other++) {
                    double both = together[one][other];
                    double balance = Math.min(both, (together[one][one] + together[other][other]) / 2 - both);
                    if (balance > BoxstepMaster.NOISE) {
                        long nearer = Math.min(problem.travel(0, one), problem.travel(0, other));
                        double score = balance * balance * Math.sqrt(1.0 + (double) nearer);
                        pair = score > highest ? new int[] {one, other} : pair;
                        highest = Math.max(highest, score);
                    }
                }
            }
            return pair;
        }
    }
}

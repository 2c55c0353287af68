package dev.hybrid.exact.pricing;

import dev.hybrid.exact.cover.PlanCosts;
import dev.hybrid.exact.cover.RouteColumn;
import dev.hybrid.result.PricingCertificate;
import dev.hybrid.result.PricingCertificate.CapacityCut;
import dev.hybrid.result.PricingCertificate.Prices;
import dev.hybrid.result.PricingCertificate.SubsetRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Dual values in whole parts of a tick, and the reduced costs that they give to stops, arcs and listed routes. */
final class Duals {
    final RoutingModel model;
    /** By group: what a route's reduced cost must be below to be of use to the master. */
    final long[] thresholds;
    /** The Lagrangian bound before the vehicles' routes are added. */
    final long paid;

    final long[] multipliers;
    /** The subset rows that have a price. A path's state has a bit for each, in so many words. */
    final long[] subsetPrice;

    final int words;
    /** By stop, then by word: the rows that count the stop, and those that remember at it. */
    final long[][] member;

    final long[][] memory;
    /** By group: the most routes that the decisions allow, and what each adds for being there at all. */
    final int[] vehicles;

    private final long[] routePrices;
    /** By group: the price of a grain of each priced resource, and what an entry adds in each row that has a price. */
    private final long[][] resourcePrices;

    private final long[][] entryPrices;
    private final List<Cut> cuts;
    private final long[] prices;
    private final long[][] touched;

    /** The point has the master's rows in its units. */
    Duals(RoutingModel model, List<Cut> cuts, double[] point) {
        this.model = model;
        this.cuts = List.copyOf(cuts);
        PlanCosts costs = model.costs;
        int groups = model.groups.length;
        thresholds = IntStream.range(0, groups)
                .mapToLong(group -> Math.min(0, costs.whole(point[group])))
                .toArray();
        multipliers = new long[model.end];
        long sum = 0;
        for (int stop = 1; stop < model.end; stop++) {
            multipliers[stop] = Math.min(costs.whole(point[model.customerRow(stop)]), costs.highestMultiplier(stop));
            sum = Math.addExact(sum, multipliers[stop]);
        }
        prices = new long[cuts.size()];
        vehicles = Stream.of(model.graphs).mapToInt(graph -> graph.vehicles).toArray();
        routePrices = new long[groups];
        List<Integer> subsets = new ArrayList<>();
        List<Integer> entered = new ArrayList<>();
        for (int row = 0; row < prices.length; row++) {
            Cut cut = cuts.get(row);
            prices[row] = Math.max(0, costs.whole(cut.sign() * point[model.firstCutRow + row]));
            sum = Math.addExact(sum, Math.multiplyExact(cut.sign() * prices[row], cut.limit()));
            for (int group = 0; group < groups && cut.stops().length == 0; group++) {
                routePrices[group] += entryPrice(row, group);
                boolean caps = cut.kind() == Cut.Kind.AT_MOST && cut.weights()[group] > 0;
                vehicles[group] = caps ? Math.min(vehicles[group], cut.limit()) : vehicles[group];
            }
            if (prices[row] > 0 && cut.stops().length > 0) {
                (cut.kind() == Cut.Kind.SUBSET ? subsets : entered).add(row);
            }
        }
        paid = sum;
        subsetPrice = subsets.stream().mapToLong(row -> prices[row]).toArray();
        words = Math.max(2, (Math.max(subsets.size(), entered.size()) + 63) / 64);
        member = masks(subsets, false);
        memory = masks(subsets, true);
        touched = masks(entered, false);
        entryPrices = new long[groups][entered.size()];
        resourcePrices = new long[groups][];
        for (int each = 0; each < groups; each++) {
            int group = each;
            Arrays.setAll(entryPrices[group], at -> entryPrice(entered.get(at), group));
            resourcePrices[group] = IntStream.range(0, model.pricedResources[group].length)
                    .mapToLong(at -> Math.max(0, costs.whole(-point[model.firstResourceRow(group) + at]))
                            / Math.max(1, limitInGrains(group, at)))
                    .toArray();
        }
    }

    private long entryPrice(int row, int group) {
        return -cuts.get(row).sign() * prices[row] * cuts.get(row).weights()[group];
    }

    private long limitInGrains(int group, int at) {
        int resource = model.pricedResources[group][at];
        return model.graphs[group].limit(resource) / model.graphs[group].grain(resource);
    }

    private long[][] masks(List<Integer> rows, boolean remembered) {
        long[][] masks = new long[model.size][words];
        for (int at = 0; at < rows.size(); at++) {
            Cut cut = cuts.get(rows.get(at));
            boolean[] stops = remembered ? cut.memory() : cut.inside();
            for (int stop = 1; stop < model.end; stop++) {
                masks[stop][at >> 6] |= stops[stop] ? 1L << at : 0;
            }
        }
        return masks;
    }

    /** The scaled bound, if no route's reduced cost is below the least of its group, which is at most 0. */
    long value(long[] least) {
        long value = paid;
        for (int group = 0; group < least.length; group++) {
            value = Math.addExact(value, Math.multiplyExact(least[group], vehicles[group]));
        }
        return value;
    }

    /** The price of the subset rows whose bits are set in this word of a state. */
    long penalty(long bits, int word) {
        long sum = 0;
        for (long left = bits; left != 0; left &= left - 1) {
            sum += subsetPrice[64 * word + Long.numberOfTrailingZeros(left)];
        }
        return sum;
    }

    /** What each stop adds to a reduced cost, at whatever time it is served. */
    long[] stopPrices(PricingGraph graph) {
        return IntStream.range(0, model.size)
                .mapToLong(stop ->
                        model.problem.isCustomer(stop) ? -multipliers[stop] - model.costs.scaled(graph.prize(stop)) : 0)
                .toArray();
    }

    /** What the rows add to the reduced cost of the arcs of one group. */
    final class ArcRows {
        private final PricingGraph graph;
        private final long[] entries;
        /** What the resources of the customers and the decisions on routes add, by the arc's tail and by its head. */
        private final long[] leaving = new long[model.size];

        private final long[] entering = new long[model.size];
        private final int[] arcResources;
        private final int usedWords;

        ArcRows(PricingGraph graph) {
            this.graph = graph;
            int group = graph.group;
            entries = entryPrices[group];
            usedWords = (entries.length + 63) / 64;
            int[] resources = model.pricedResources[group];
            leaving[0] = routePrices[group];
            for (int at = 0; at < resources.length; at++) {
                long price = resourcePrices[group][at];
                for (int stop = 0; stop < model.size && price > 0; stop++) {
                    boolean fresh = stop == 0 || (graph.isReload(stop) && resources[at] >= PricingGraph.LOADS);
                    leaving[stop] -= fresh ? price * limitInGrains(group, at) : 0;
                    entering[stop] += price
                            * (Math.min(graph.limit(resources[at]), graph.use(resources[at], stop))
                                    / graph.grain(resources[at]));
                }
            }
            arcResources = IntStream.range(0, resources.length)
                    .filter(at -> resourcePrices[group][at] > 0 && !PricingGraph.isOfCustomers(resources[at]))
                    .toArray();
        }

        long of(int from, int to) {
            long price = leaving[from] + entering[to];
            for (int word = 0; word < usedWords; word++) {
                for (long left = touched[to][word] & ~touched[from][word]; left != 0; left &= left - 1) {
                    price += entries[64 * word + Long.numberOfTrailingZeros(left)];
                }
            }
            for (int at : arcResources) {
                int resource = model.pricedResources[graph.group][at];
                price += resourcePrices[graph.group][at] * (graph.use(resource, from, to) / graph.grain(resource));
            }
            return price;
        }
    }

    /** The reduced cost of each listed route. */
    long[] reduced(List<RouteColumn> routes) {
        int used = (Math.max(subsetPrice.length, entryPrices[0].length) + 63) / 64;
        long[] reduced = new long[routes.size()];
        for (int at = 0; at < reduced.length; at++) {
            RouteColumn route = routes.get(at);
            long sum = model.costs.reduced(route, multipliers) + routePrices[route.group()];
            for (int word = 0; word < used; word++) {
                long odd = 0;
                long any = 0;
                for (int stop : route.stops()) {
                    sum += penalty(odd & member[stop][word], word);
                    odd ^= member[stop][word];
                    any |= touched[stop][word];
                }
                for (; any != 0; any &= any - 1) {
                    sum += entryPrices[route.group()][64 * word + Long.numberOfTrailingZeros(any)];
                }
            }
            reduced[at] = sum;
        }
        return reduced;
    }

    Prices certificate(boolean listed) {
        List<CapacityCut> capacity = new ArrayList<>();
        List<SubsetRow> subsets = new ArrayList<>();
        LongStream.Builder decisions = LongStream.builder();
        for (int row = 0; row < prices.length; row++) {
            Cut cut = cuts.get(row);
            if (cut.isDecision()) {
                decisions.add(prices[row]);
            } else if (prices[row] > 0 && cut.kind() == Cut.Kind.CAPACITY) {
                capacity.add(new CapacityCut(
                        cut.stops(), cut.measure().resource(), cut.measure().unit(), cut.limit(), prices[row]));
            } else if (prices[row] > 0) {
                int[] more = IntStream.range(1, model.end)
                        .filter(stop -> !listed && cut.memory()[stop] && !cut.inside()[stop])
                        .toArray();
                subsets.add(new SubsetRow(cut.stops(), more, prices[row]));
            }
        }
        return new Prices(multipliers, decisions.build().toArray(), capacity, subsets);
    }

    /** The group's resources that are tracked, in the order of their fields, and then those that have a price. */
    List<PricingCertificate.Resource> certificate(Resources resources) {
        PricingGraph graph = resources.graph;
        List<PricingCertificate.Resource> named = new ArrayList<>();
        for (int at = 0; at < graph.resources.length; at++) {
            if (resources.tracked.get(graph.resources[at])) {
                named.add(new PricingCertificate.Resource(graph.resources[at], resources.grains[at], true, 0));
            }
        }
        for (int at = 0; at < resourcePrices[graph.group].length; at++) {
            int number = model.pricedResources[graph.group][at];
            if (resourcePrices[graph.group][at] > 0) {
                named.add(new PricingCertificate.Resource(
                        number, graph.grain(number), false, resourcePrices[graph.group][at]));
            }
        }
        return named;
    }
}

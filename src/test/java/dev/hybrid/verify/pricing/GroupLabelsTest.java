package dev.hybrid.verify.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.result.PricingCertificate.Graph;
import dev.hybrid.result.PricingCertificate.Prices;
import dev.hybrid.result.PricingCertificate.Resource;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.UnfinishedReplay;
import dev.hybrid.verify.pricing.SmallProblem.Route;
import dev.hybrid.verify.pricing.StepPrices.Decision;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Under any prices, no real route is lost or overcharged by labelling, fixing or listing. Each trial puts the limit
 * just above one route, and leaves that route few or many arcs beside its own.
 */
class GroupLabelsTest {
    private static final int SEEDS = Integer.getInteger("hybrid.seeds", 1320);
    private static final int TRIALS = 12;

    @Test
    void everyRealRouteBelowTheLimitIsKept() {
        int listed = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            SmallProblem small = SmallProblem.of(seed);
            Random random = new Random(new Random(seed).nextLong());
            for (int trial = 0; trial < Math.min(TRIALS, small.routes.size()); trial++) {
                try {
                    listed += new Trial(small, random).check();
                } catch (AssertionError | InvalidCertificate | UnfinishedReplay e) {
                    throw new AssertionError("seed " + seed + ", trial " + trial, e);
                }
            }
        }
        assertThat(listed).isGreaterThan(TRIALS * SEEDS);
    }

    private static final class Trial {
        private final SmallProblem small;
        private final Random random;
        private final Route target;
        private final RandomSteps steps;
        private final int number;
        private final VehicleGroup group;
        private final List<Decision> decisions;
        private final Prices prices;
        private final boolean elementary;
        private final Graph graph;

        Trial(SmallProblem small, Random random) throws InvalidCertificate {
            this.small = small;
            this.random = random;
            target = small.routes.get(random.nextInt(small.routes.size()));
            steps = new RandomSteps(small, random.nextInt(4) == 0 ? SmallProblem.NONE : target.cost() + 1, random);
            number = IntStream.range(0, steps.types.length)
                    .filter(at -> IntStream.of(steps.types[at]).anyMatch(type -> type == target.type()))
                    .findAny()
                    .orElseThrow();
            group = steps.groups.get(number);
            decisions = List.of(steps.side(steps.split(), true), steps.side(steps.split(), false));
            prices = steps.prices(decisions.size(), true);
            elementary = random.nextBoolean();
            graph = steps.graph(group, !elementary);
        }

        /** Returns the length of the list. */
        int check() throws InvalidCertificate, UnfinishedReplay {
            BitSet all = group.arcs(RandomSteps.limits());
            BitSet arcs = arcs(target);
            int density = random.nextInt(-1, 4);
            all.stream().filter(arc -> random.nextInt(3) < density).forEach(arcs::set);
            long limit = reduced(target) + 1;
            StepPrices rows = new StepPrices(steps.wanted, steps.groups, prices, decisions);
            RelaxedGraph relaxed =
                    new RelaxedGraph(rows, number, group, graph, steps.ngSets(elementary), arcs, RandomSteps.limits());
            GroupLabels labels = new GroupLabels(relaxed, graph.middle(), limit, RandomSteps.limits());
            GroupLabels.Fixed fixed = labels.fix();
            Map<Integer, Long> expected = new HashMap<>();
            long least = Long.MAX_VALUE;
            for (Route route : small.routes) {
                if (isWanted(route)) {
                    BitSet own = arcs(route);
                    assertThat(holds(all, own)).as("the graph has its arcs").isTrue();
                    long reduced = holds(arcs, own) ? reduced(route) : limit;
                    if (reduced < limit) {
                        assertThat(holds(fixed.arcs(), own)).as("its arcs stay").isTrue();
                        expected.merge(route.customers(), cost(route), Math::min);
                        least = Math.min(least, reduced);
                    }
                }
            }
            assertThat(labels.least()).isLessThanOrEqualTo(least);
            assertThat(rows.ofRoute(new ListedRoute(number, target.stops(), 0)))
                    .isEqualTo(steps.rows(prices, decisions, number, target.stops(), true));
            if (group.types.size() > 1) {
                return 0;
            }
            Map<Integer, Long> found = new HashMap<>();
            labels.list(number, fixed).forEach(route -> found.put(customers(route), route.cost()));
            assertThat(found).isEqualTo(expected);
            return found.size();
        }

        private boolean isWanted(Route route) {
            return group.types.contains(small.data.types().get(route.type()))
                    && (!steps.wanted.countsRoutes || route.cost() < steps.wanted.claim);
        }

        private long cost(Route route) {
            return steps.wanted.countsRoutes ? 1 : route.cost();
        }

        private int customers(ListedRoute route) {
            return IntStream.of(route.stops())
                    .filter(small.data::isCustomer)
                    .map(stop -> 1 << stop)
                    .sum();
        }

        private BitSet arcs(Route route) {
            BitSet arcs = new BitSet();
            int from = 0;
            for (int stop : route.stops()) {
                arcs.set(group.arc(from, stop));
                from = stop;
            }
            arcs.set(group.arc(from, group.end));
            return arcs;
        }

        private static boolean holds(BitSet arcs, BitSet some) {
            BitSet missing = (BitSet) some.clone();
            missing.andNot(arcs);
            return missing.isEmpty();
        }

        private long reduced(Route route) {
            long sum = steps.wanted.scale * cost(route) + steps.rows(prices, decisions, number, route.stops(), false);
            for (Resource resource : graph.resources()) {
                long excess = excess(route.stops(), resource.number(), resource.grain());
                assertThat(excess <= 0).as("it keeps %s", resource).isTrue();
                sum += resource.price() * excess;
            }
            return sum;
        }

        /** The use less the limit, in grains. A load has its limit once for each trip. */
        private long excess(int[] stops, int resource, long grain) {
            long excess = -(group.limit(resource) / grain);
            for (int at = 0; at <= stops.length; at++) {
                int to = at == stops.length ? group.end : stops[at];
                excess +=
                        group.use(resource, at == 0 ? 0 : stops[at - 1], to) / grain + group.use(resource, to) / grain;
                excess -= to > group.end && resource >= VehicleGroup.LOADS ? group.limit(resource) / grain : 0;
            }
            return excess;
        }
    }
}

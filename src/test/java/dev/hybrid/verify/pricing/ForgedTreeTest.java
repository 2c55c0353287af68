package dev.hybrid.verify.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.exact.pricing.WatchedSearch;
import dev.hybrid.result.PricingCertificate;
import dev.hybrid.result.PricingCertificate.CapacityCut;
import dev.hybrid.result.PricingCertificate.Graph;
import dev.hybrid.result.PricingCertificate.Node;
import dev.hybrid.result.PricingCertificate.Prices;
import dev.hybrid.result.PricingCertificate.Resource;
import dev.hybrid.result.PricingCertificate.Split;
import dev.hybrid.result.PricingCertificate.Step;
import dev.hybrid.result.PricingCertificate.SubsetRow;
import dev.hybrid.result.PricingCertificate.Use;
import dev.hybrid.verify.Forger;
import dev.hybrid.verify.Replay;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The engine's own trees with any member changed: a forgery is refused, or proves no more than is true. */
class ForgedTreeTest {
    private static final int SEEDS = Integer.getInteger("hybrid.seeds", 1320) / 8;
    private static final int FORGERIES = 30;

    @Test
    void noForgeryPassesTheOptimumOrCrashes() {
        int accepted = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            SmallProblem small = SmallProblem.of(seed);
            PricingCertificate genuine = WatchedSearch.of(small.problem, small.optimum, small.optimum, seed)
                    .certificate();
            Random random = new Random(seed);
            for (int trial = 0; trial < FORGERIES && small.optimum < SmallProblem.NONE; trial++) {
                PricingCertificate forged =
                        new Forgery(new Forger(random, small.data.end()), 10 << random.nextInt(5)).of(genuine);
                long claim = random.nextInt(10) > 0
                        ? small.optimum + 1
                        : random.nextBoolean() ? Long.MAX_VALUE : Long.MIN_VALUE;
                int[] asked = {0};
                try {
                    assertThat(Replay.bound(small.data, forged, claim, () -> asked[0]++ < 2_000))
                            .as("seed %d, trial %d", seed, trial)
                            .isLessThanOrEqualTo(small.optimum);
                    accepted++;
                } catch (InvalidCertificate | UnfinishedReplay e) {
                    assertThat(e).message().isNotBlank();
                }
            }
        }
        assertThat(accepted).isBetween(SEEDS, SEEDS * (FORGERIES - 10));
    }

    /** Changes one member in about {@code rarity}. */
    private record Forgery(Forger forger, int rarity) {
        PricingCertificate of(PricingCertificate genuine) {
            return new PricingCertificate(
                    number(genuine.scale()), sets(genuine.groups()), each(genuine.tree(), this::node));
        }

        private Node node(Node node) {
            Split split = node.split();
            return new Node(
                    each(node.steps(), this::step),
                    split == null || strikes()
                            ? null
                            : new Split(small(split.group()), set(split.stops()), small(split.most())));
        }

        private Step step(Step step) {
            Prices prices = step.prices();
            return new Step(
                    strikes() ? Use.values()[forger.random().nextInt(Use.values().length)] : step.use(),
                    new Prices(
                            numbers(prices.multipliers()),
                            numbers(prices.decisions()),
                            each(
                                    prices.capacityCuts(),
                                    cut -> new CapacityCut(
                                            set(cut.stops()),
                                            small(cut.resource()),
                                            number(cut.unit()),
                                            small(cut.limit()),
                                            number(cut.price()))),
                            each(
                                    prices.subsetRows(),
                                    row -> new SubsetRow(set(row.stops()), set(row.memory()), number(row.price())))),
                    sets(step.ngSets()),
                    each(step.graphs(), this::graph));
        }

        private Graph graph(Graph graph) {
            return new Graph(
                    number(graph.least()),
                    number(graph.grain()),
                    number(graph.middle()),
                    graph.shipments() != strikes(),
                    each(
                            graph.resources(),
                            resource -> new Resource(
                                    small(resource.number()),
                                    number(resource.grain()),
                                    resource.tracked() != strikes(),
                                    number(resource.price()))));
        }

        private boolean strikes() {
            return forger.random().nextInt(rarity) == 0;
        }

        private long number(long genuine) {
            return strikes() ? forger.number(genuine) : genuine;
        }

        private int small(int genuine) {
            return strikes() ? (int) forger.number(genuine) : genuine;
        }

        private long[] numbers(long[] genuine) {
            return LongStream.of(Arrays.copyOf(genuine, genuine.length + (strikes() ? 1 : 0)))
                    .map(this::number)
                    .toArray();
        }

        private int[] set(int[] genuine) {
            return strikes()
                    ? IntStream.concat(
                                    IntStream.of(genuine).skip(1),
                                    forger.random().ints(1, -1, forger.stops() + 1))
                            .toArray()
                    : genuine;
        }

        private int[][] sets(int[][] genuine) {
            return each(List.of(genuine), this::set).toArray(int[][]::new);
        }

        /** Now and then one is lost, or comes twice. */
        private <T> List<T> each(List<T> genuine, UnaryOperator<T> change) {
            List<T> changed = new ArrayList<>(genuine);
            if (!changed.isEmpty() && strikes()) {
                T taken = changed.remove(forger.random().nextInt(changed.size()));
                changed.addAll(forger.random().nextBoolean() ? List.of() : List.of(taken, taken));
            }
            changed.replaceAll(change);
            return changed;
        }
    }
}

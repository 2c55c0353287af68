package dev.hybrid.verify.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.Vehicle;
import dev.hybrid.result.PricingCertificate.Graph;
import dev.hybrid.result.PricingCertificate.Prices;
import dev.hybrid.result.PricingCertificate.Resource;
import dev.hybrid.result.PricingCertificate.SubsetRow;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** A path or a suffix that is worse by one in any quantity that counts does not stand for another. */
class DominanceTest {
    private static final Vehicle VAN = Vehicle.of("van").capacity(3);

    /** It tracks the stops and then the load, in two bits each, and has 65 subset rows at a price of 2. */
    private static RelaxedGraph graph(ProblemBuilder builder, Vehicle van, double close)
            throws InvalidCertificate, UnfinishedReplay {
        builder.add(Stop.of("depot").at(0, 0));
        List.of("a", "b", "c")
                .forEach(id -> builder.add(Stop.of(id).at(3, 4).demand(2).window(0, close)));
        WantedPlans wanted = new WantedPlans(builder.fleet(List.of(van)).build().data(), 1, 1_000);
        VehicleGroup group = new VehicleGroup(wanted, wanted.problem.types());
        Prices prices = new Prices(
                new long[4], new long[0], List.of(), Collections.nCopies(65, new SubsetRow(new int[0], new int[0], 2)));
        return new RelaxedGraph(
                new StepPrices(wanted, List.of(group), prices, List.of()),
                0,
                group,
                new Graph(0, 1, -1, false, List.of(new Resource(0, 1, true, 0), new Resource(4, 1, true, 0))),
                new int[group.size][0],
                new BitSet(),
                RandomSteps.limits());
    }

    private static RelaxedGraph graph(Objective objective, Vehicle van, double close)
            throws InvalidCertificate, UnfinishedReplay {
        return graph(Problem.builder().objective(objective), van, close);
    }

    /** The second label is the better, or as good, before the changes. The order in which they come does not matter. */
    private static boolean beats(RelaxedGraph graph, Consumer<Label> change) {
        Label one = new Label();
        change.accept(one);
        LabelSet queued = new LabelSet(graph, graph.byWeight);
        queued.enqueue(one.copy());
        LabelSet settled = new LabelSet(graph, graph.byWeight);
        settled.settle(one.copy());
        Label other = new Label();
        LabelSet later = new LabelSet(graph, graph.byWeight);
        later.enqueue(other);
        later.enqueue(one);
        assertThat(List.of(
                        queued.beats(other),
                        settled.beats(other),
                        settled.beats(other),
                        settled.hasSettledBetter(other)))
                .containsOnly(other.dropped);
        return other.dropped;
    }

    @Test
    void aLabelMustBeAsGoodInEachQuantity() throws Exception {
        double never = Double.POSITIVE_INFINITY;
        RelaxedGraph waiting = graph(Objective.DURATION, VAN, 50);
        RelaxedGraph weighted = graph(Objective.LATENCY, VAN, 50);
        RelaxedGraph byWeight = graph(Objective.LATENCY, VAN, never);
        for (RelaxedGraph graph : List.of(waiting, weighted, byWeight, graph(Objective.COST, VAN, never))) {
            assertThat(beats(graph, label -> label.key = 0)).isTrue();
            for (Consumer<Label> worse : List.<Consumer<Label>>of(
                    label -> label.key = 1,
                    label -> label.cost = 1,
                    label -> label.memory = 4,
                    label -> label.owed = 2,
                    label -> label.use = 1,
                    label -> label.use = 2)) {
                assertThat(beats(graph, worse)).isFalse();
            }
        }
        assertThat(beats(waiting, label -> label.use = 8)).isFalse();
        assertThat(beats(waiting, label -> label.idleCost = 1)).isFalse();
        assertThat(beats(weighted, label -> label.weight = 1)).isFalse();
        assertThat(beats(byWeight, label -> label.time = 1)).isFalse();
    }

    @Test
    void anOddCountInASubsetRowTakesALeadOfItsPrice() throws Exception {
        RelaxedGraph graph = graph(Objective.DURATION, VAN, 50);
        for (int word = 0; word < 2; word++) {
            for (long[] lead : new long[][] {{2, 2}, {1, 2}, {2, 1}}) {
                long high = word;
                assertThat(beats(graph, label -> {
                            label.low = 8 * (1 - high);
                            label.high = high;
                            label.cost = -lead[0];
                            label.idleCost = -lead[1];
                        }))
                        .isEqualTo(lead[0] == lead[1]);
            }
        }
    }

    @Test
    void aSearchAmongSettledLabelsMissesNone() throws Exception {
        RelaxedGraph graph = graph(Objective.COST, VAN, 50);
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            LabelSet set = new LabelSet(graph, false);
            List<Label> labels = random.longs(random.nextInt(7), 0, 5)
                    .sorted()
                    .mapToObj(key -> {
                        Label label = new Label();
                        label.key = key;
                        label.cost = random.nextInt(5);
                        return label;
                    })
                    .toList();
            labels.forEach(set::settle);
            long key = random.nextInt(5);
            long budget = random.nextInt(6);
            for (Label label : labels) {
                assertThat(set.anySettled(key, budget, label::equals))
                        .isEqualTo(label.key <= key && label.cost < budget);
            }
        }
    }

    private static Suffix suffix(Consumer<Suffix> change) {
        Suffix suffix = new Suffix(1, null, new SuffixTimes());
        suffix.times.cap(20);
        suffix.owed = 2;
        suffix.takeable = 2;
        suffix.carried = new long[1];
        suffix.room = new long[] {1};
        change.accept(suffix);
        return suffix;
    }

    @Test
    void aSuffixMustBeAsGoodInEachQuantity() throws Exception {
        ProblemBuilder builder = Problem.builder().objective(Objective.COST).maxLength(40);
        RealRoutes limited = new RealRoutes(graph(builder, VAN.maxTravel(30).maxDuration(45), 50));
        RealRoutes priced = new RealRoutes(graph(Objective.DURATION, VAN, 50));
        Suffix other = suffix(same -> {});
        assertThat(limited.beats(other, other)).isTrue();
        for (Consumer<Suffix> worse : List.<Consumer<Suffix>>of(
                one -> one.owed = one.takeable = 3,
                one -> one.takeable = 0,
                one -> one.release = 1,
                one -> one.length = 1,
                one -> one.travel = 1,
                one -> one.distance = 1,
                one -> one.carried[0] = 1,
                one -> one.room[0] = 0,
                one -> one.rows = 1,
                one -> one.times.cap(19),
                one -> one.times.span = 1,
                one -> one.times.ready = 1,
                one -> one.times.guard(30),
                one -> one.times.charge(1, 19),
                one -> {
                    one.times.add(1);
                    one.rows = -5;
                })) {
            assertThat(limited.beats(suffix(worse), other)).isFalse();
        }
        assertThat(priced.beats(suffix(one -> one.times.span = 1), other)).isFalse();
        assertThat(priced.beats(suffix(one -> one.rows = 2), suffix(dear -> dear.times.add(2))))
                .isTrue();
        assertThat(priced.beats(suffix(one -> one.rows = 3), suffix(dear -> dear.times.add(2))))
                .isFalse();
    }

    @Test
    void aClosingTimeIsAtRiskSoonerAfterALongerWay() {
        SuffixTimes one = new SuffixTimes();
        one.guard(30);
        one.shift(5);
        for (int close : new int[] {25, 26}) {
            SuffixTimes other = new SuffixTimes();
            other.guard(close);
            other.cap(10);
            assertThat(one.lead(other, 0, 99, false)).isEqualTo(close == 25 ? 0 : -1);
        }
    }

    @Test
    void aLeadMayBeLeastAtTheFirstTime() {
        SuffixTimes one = new SuffixTimes();
        one.add(3);
        SuffixTimes other = new SuffixTimes();
        other.add(4);
        other.charge(1, 0);
        assertThat(one.lead(other, 2, 9, false)).isEqualTo(3);
    }

    private static SuffixTimes times(Random random) {
        SuffixTimes times = new SuffixTimes();
        times.cap(14 + random.nextInt(3));
        for (int left = random.nextInt(4); left > 0; left--) {
            times.charge(random.nextInt(3), random.nextInt(14));
            times.await(random.nextInt(2) * random.nextInt(8));
            times.add(random.nextInt(5));
            times.guard(random.nextInt(3) == 0 ? 16 + random.nextInt(3) : SmallProblem.NONE);
            times.shift(random.nextInt(3));
            times.delay(random.nextInt(3), 6);
        }
        return times;
    }

    @Test
    void aLeadHoldsAtEveryTimeAndAfterAnyDelay() {
        Random random = new Random(1);
        int leads = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            SuffixTimes one = times(random);
            SuffixTimes other = times(random);
            long first = random.nextInt(5);
            boolean endCounts = random.nextBoolean();
            long lead = other.latest < first ? -1 : one.lead(other, first, 99, endCounts);
            if (lead >= 0) {
                leads++;
                assertThat(LongStream.rangeClosed(first, other.latest)
                                .map(time -> other.cost(time) - one.cost(time))
                                .min())
                        .hasValue(lead);
                assertThat(LongStream.rangeClosed(first, other.latest)
                                .allMatch(time -> !endCounts
                                        || Math.max(one.ready, time + one.span)
                                                <= Math.max(other.ready, time + other.span)))
                        .isTrue();
                long delay = random.nextInt(7);
                one.delay(delay, 6);
                other.delay(delay, 6);
                assertThat(one.latest).isGreaterThanOrEqualTo(other.latest);
            }
        }
        assertThat(leads).isGreaterThan(1_000);
    }
}

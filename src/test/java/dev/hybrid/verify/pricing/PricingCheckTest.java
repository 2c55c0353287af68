package dev.hybrid.verify.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Rounding;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.Vehicle;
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
import dev.hybrid.verify.Replay;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each term of the bound by hand, and each rule of form broken alone and by as little as can be. */
class PricingCheckTest {
    private static final long NONE = ProblemData.UNLIMITED;
    private static final int[] ALL = {1, 2, 3};
    private static final int[] NOBODY = {};
    private static final Resource STOPS = new Resource(0, 1, true, 0);
    private static final Node LEAF = new Node(List.of(), null);

    /** Its best plan has the routes 1 and 2, 3, and costs 2 + 6. */
    private static final Problem TWO_VANS = line(3).vehicles(2).capacity(2).build();

    /** The depot at 0, and customers of one unit at 1, 2 and so on. */
    private static ProblemBuilder line(int customers) {
        ProblemBuilder builder = Problem.builder().objective(Objective.COST).rounding(Rounding.NEAREST);
        IntStream.rangeClosed(0, customers)
                .forEach(at -> builder.add(Stop.of("s" + at).at(at, 0).demand(Math.min(1, at))));
        return builder;
    }

    private static Prices prices(long... multipliers) {
        return new Prices(multipliers, new long[0], List.of(), List.of());
    }

    private static Prices decided(long price) {
        return new Prices(new long[4], new long[] {price}, List.of(), List.of());
    }

    private static Prices with(CapacityCut cut) {
        return new Prices(new long[4], new long[0], List.of(cut), List.of());
    }

    private static Prices with(List<SubsetRow> rows) {
        return new Prices(new long[4], new long[0], List.of(), rows);
    }

    private static Graph graph(long least, Resource... resources) {
        return new Graph(least, 1, -1, false, List.of(resources));
    }

    private static Step step(Problem problem, Use use, Prices prices, Graph... graphs) {
        int[][] ngSets = new int[problem.data().places()][];
        Arrays.fill(ngSets, IntStream.range(1, problem.data().end()).toArray());
        return new Step(use, prices, ngSets, List.of(graphs));
    }

    private static Step bound(Prices prices, long least) {
        return step(TWO_VANS, Use.BOUND, prices, graph(least, STOPS, new Resource(4, 1, true, 0)));
    }

    private static Step bound(Resource... resources) {
        return step(TWO_VANS, Use.BOUND, prices(0, 0, 0, 0), graph(0, resources));
    }

    private static Step list(Problem problem) {
        return step(problem, Use.LIST, prices(new long[problem.data().end()]), graph(0, STOPS));
    }

    private static Step onList(Use use, Prices prices) {
        return new Step(use, prices, new int[0][], List.of());
    }

    private static PricingCertificate tree(Node... nodes) {
        return new PricingCertificate(1, new int[][] {{0}}, List.of(nodes));
    }

    private static Node leaf(Step... steps) {
        return new Node(List.of(steps), null);
    }

    private static Node split(int group, int[] stops, int most) {
        return new Node(List.of(), new Split(group, stops, most));
    }

    private static long proven(Problem problem, PricingCertificate certificate, long claim)
            throws InvalidCertificate, UnfinishedReplay {
        return Replay.bound(problem.data(), certificate, claim, RandomSteps.patience());
    }

    private static long proven(Node... nodes) throws InvalidCertificate, UnfinishedReplay {
        return proven(TWO_VANS, tree(nodes), 20);
    }

    private static void refused(String reason, Problem problem, PricingCertificate certificate) {
        assertThatThrownBy(() -> proven(problem, certificate, 20))
                .isInstanceOf(InvalidCertificate.class)
                .hasMessageContaining(reason);
    }

    private static void refused(String reason, Node... nodes) {
        refused(reason, TWO_VANS, tree(nodes));
    }

    private static void refused(String reason, Step... steps) {
        refused(reason, leaf(steps));
    }

    @Test
    void eachVehicleMayGainTheLeastReducedCost() throws Exception {
        assertThat(proven(leaf(bound(prices(99, 2, 2, 4), 0)))).isEqualTo(8);
        assertThat(proven(leaf(bound(prices(0, 2, 2, 5), -1)))).isEqualTo(7);
        refused("a route is cheaper", bound(prices(0, 2, 2, 5), 0));
        refused("is positive", bound(prices(0, 0, 0, 0), 1));
    }

    @Test
    void theBoundIsRoundedUpToACostThatAPlanCanHaveAndStopsAtTheClaim() throws Exception {
        Problem problem = line(3).fleet(List.of(Vehicle.of("van").travelCost(4).fixedCost(6)))
                .build();
        for (long[] paid : new long[][] {{24, 8}, {25, 10}, {30, 10}, {31, 12}, {90, 20}}) {
            Node node = leaf(step(problem, Use.BOUND, prices(0, 0, 0, paid[0]), graph(0, STOPS)));
            assertThat(proven(problem, new PricingCertificate(3, new int[][] {{0}}, List.of(node)), 20))
                    .isEqualTo(paid[1]);
        }
    }

    @Test
    void aPenaltyCapsAMultiplierUnlessNoWantedPlanCanPayIt() throws Exception {
        Problem problem = line(0).add(Stop.of("far").at(10, 0).penalty(7)).build();
        PricingCertificate certificate = tree(leaf(step(problem, Use.BOUND, prices(0, 20), graph(0, STOPS))));
        assertThat(proven(problem, certificate, 8)).isEqualTo(7);
        Step cut = step(
                problem,
                Use.BOUND,
                new Prices(new long[2], new long[0], List.of(new CapacityCut(new int[] {1}, 0, 1, 1, 20)), List.of()),
                graph(0, STOPS));
        assertThat(proven(problem, tree(leaf(cut)), 7)).isEqualTo(7);
        assertThatThrownBy(() -> proven(problem, tree(leaf(cut)), 8)).hasMessageContaining("asks for too much");
    }

    @Test
    void aCapacityCutAsksForWhatItsStopsNeed() throws Exception {
        assertThat(proven(leaf(bound(with(new CapacityCut(ALL, 4, 2, 2, 2)), 0))))
                .isEqualTo(4);
        assertThat(proven(leaf(bound(with(new CapacityCut(ALL, 4, 1, 3, 1)), 0))))
                .isEqualTo(3);
        assertThat(proven(leaf(bound(with(new CapacityCut(ALL, 5, 1, 0, 1)), 0))))
                .isZero();
        refused("a route is cheaper", bound(with(new CapacityCut(ALL, 4, 1, 3, 2)), -1));
        refused("asks for too much", bound(with(new CapacityCut(ALL, 4, 2, 3, 0)), 0));
        refused("asks for too much", bound(with(new CapacityCut(ALL, 4, 3, 2, 0)), 0));
        refused("asks for too much", bound(with(new CapacityCut(ALL, 1, 1, 1, 0)), 0));
        for (int[] wrong : new int[][] {{-1, 1, 0}, {6, 1, 0}, {4, 0, 0}, {4, 1, -1}}) {
            refused("no such resource", bound(with(new CapacityCut(ALL, wrong[0], wrong[1], wrong[2], 0)), 0));
        }
    }

    @Test
    void aSubsetRowGivesBackItsPairs() throws Exception {
        List<SubsetRow> row = List.of(new SubsetRow(ALL, NOBODY, 2));
        assertThat(proven(leaf(bound(new Prices(new long[] {0, 2, 4, 4}, new long[0], List.of(), row), 0))))
                .isEqualTo(8);
        assertThat(proven(leaf(bound(with(Collections.nCopies(128, row.get(0))), 0))))
                .isEqualTo(-256);
        refused("too many subset rows", bound(with(Collections.nCopies(129, row.get(0))), 0));
        assertThat(proven(leaf(list(TWO_VANS), onList(Use.BOUND, with(Collections.nCopies(129, row.get(0)))))))
                .isZero();
    }

    @Test
    void aTreeHasTheBoundOfItsWorseSide() throws Exception {
        Node oneRoute = leaf(bound(new Prices(new long[] {0, 10, 10, 10}, new long[1], List.of(), List.of()), -16));
        Node twoRoutes = leaf(bound(decided(2), 0));
        assertThat(proven(split(0, NOBODY, 1), oneRoute, twoRoutes)).isEqualTo(4);
        Node strong = leaf(bound(new Prices(new long[] {0, 0, 2, 2}, new long[] {2}, List.of(), List.of()), 0));
        assertThat(proven(split(-1, NOBODY, 1), oneRoute, strong)).isEqualTo(8);
        assertThat(proven(split(0, ALL, 1), oneRoute, strong)).isEqualTo(-2);
        assertThat(proven(split(0, ALL, 1), leaf(bound(decided(3), 0)), strong)).isEqualTo(-3);
        assertThat(proven(split(0, ALL, 1), LEAF, strong)).isEqualTo(-NONE);
    }

    @Test
    void noPriceIsNegative() {
        refused("negative", bound(with(new CapacityCut(ALL, 4, 2, 2, -1)), -9));
        refused("negative", bound(with(List.of(new SubsetRow(ALL, NOBODY, -1))), -9));
        refused("negative", bound(new Resource(0, 1, true, -1)));
        refused("negative", split(0, ALL, 1), leaf(bound(decided(-1), -9)), LEAF);
    }

    @Test
    void aSetHoldsDistinctCustomers() {
        for (int[] wrong : new int[][] {{0}, {4}, {-1}, {2, 2}}) {
            refused("a set has", bound(with(new CapacityCut(wrong, 4, 1, 0, 0)), 0));
            refused("a set has", bound(with(List.of(new SubsetRow(wrong, NOBODY, 0))), 0));
            refused("a set has", bound(with(List.of(new SubsetRow(ALL, wrong, 0))), 0));
            refused("a set has", split(0, wrong, 0), LEAF, LEAF);
            int[][] ngSets = {{}, {}, {}, {}, wrong};
            refused("a set has", new Step(Use.BOUND, prices(0, 0, 0, 0), ngSets, List.of(graph(0, STOPS))));
        }
    }

    @Test
    void eachListHasItsLength() throws Exception {
        refused("one multiplier", bound(prices(0, 0, 0), 0));
        refused("one multiplier", list(TWO_VANS), onList(Use.CLOSE, prices(0, 0, 0)));
        refused("one price for each split", bound(decided(0), 0));
        refused("one ng-set", new Step(Use.BOUND, prices(0, 0, 0, 0), new int[4][0], List.of(graph(0, STOPS))));
        refused("a graph for each group", step(TWO_VANS, Use.BOUND, prices(0, 0, 0, 0)));
        refused("a graph for each group", step(TWO_VANS, Use.CLOSE, prices(0, 0, 0, 0), graph(0, STOPS)));
        Problem most = line(31).capacity(1).build();
        assertThat(proven(most, tree(leaf(step(most, Use.BOUND, prices(new long[32]), graph(0, STOPS)))), 20))
                .isZero();
        Problem more = line(32).capacity(1).build();
        refused("too large", more, tree(leaf(step(more, Use.BOUND, prices(new long[33]), graph(0, STOPS)))));
    }

    @Test
    void aGraphTracksWhatHasALimitAndFitsIntoAWord() throws Exception {
        for (int[] wrong : new int[][] {{-1, 1}, {6, 1}, {2, 1}, {4, 0}}) {
            refused("no limit, or no positive grain", bound(STOPS, new Resource(wrong[0], wrong[1], false, 0)));
        }
        refused("neither time nor a resource", bound(new Resource(0, 1, false, 0)));
        refused(
                "grain is not positive",
                step(TWO_VANS, Use.BOUND, prices(0, 0, 0, 0), new Graph(0, 0, 0, false, List.of(STOPS))));
        List<Resource> resources = new ArrayList<>(Collections.nCopies(21, STOPS));
        assertThat(proven(leaf(bound(resources.toArray(Resource[]::new))))).isZero();
        resources.add(0, new Resource(0, 4, true, 0));
        refused("too many bits", bound(resources.toArray(Resource[]::new)));
        Collections.reverse(resources);
        refused("too many bits", bound(resources.toArray(Resource[]::new)));
    }

    @Test
    void theTreeIsWhole() throws Exception {
        refused("cut short", new Node[0]);
        refused("cut short", split(0, ALL, 0), LEAF);
        refused("left over", LEAF, LEAF);
        for (int[] wrong : new int[][] {{-2, 0}, {1, 0}, {0, -1}}) {
            refused("a split has", split(wrong[0], ALL, wrong[1]), LEAF, LEAF);
        }
        assertThat(proven(comb(499, true))).isEqualTo(-NONE);
        refused("too deep", comb(500, true));
        refused("too deep", comb(500, false));
    }

    private static Node[] comb(int depth, boolean leftward) {
        List<Node> nodes = new ArrayList<>(List.of(LEAF));
        for (int level = 0; level < depth; level++) {
            nodes.add(leftward ? nodes.size() : 0, LEAF);
            nodes.add(0, split(0, ALL, Integer.MAX_VALUE));
        }
        return nodes.toArray(Node[]::new);
    }

    @Test
    void theGroupsHoldEachTypeOnceAndOnlySingleTypesAreListed() {
        Problem problem = line(3).fleet(List.of(Vehicle.of("a"), Vehicle.of("b").capacity(1)))
                .build();
        for (int[][] wrong : new int[][][] {{}, {{0}}, {{0}, {0}}, {{0, 1}, {}}, {{0, 1}, {1}}, {{0}, {2}}}) {
            refused("each type of vehicle once", problem, new PricingCertificate(1, wrong, List.of(LEAF)));
        }
        refused(
                "several types as one",
                problem,
                new PricingCertificate(1, new int[][] {{0, 1}}, List.of(leaf(list(problem)))));
    }

    @Test
    void aListAllowsNoCapacityCutWithReloadsAndAtMostTwelveBreaks() throws Exception {
        Problem reloading = line(3).fleet(List.of(Vehicle.of("a").capacity(2).reloads(List.of("s0"))))
                .build();
        Step cut = onList(Use.BOUND, with(new CapacityCut(ALL, 4, 2, 2, 1)));
        refused("may reload", reloading, tree(leaf(list(reloading), cut)));
        Step close = onList(Use.CLOSE, prices(0, 0));
        assertThat(proven(resting(12), tree(leaf(list(resting(12)), close)), 20))
                .isEqualTo(2);
        refused("too many breaks", resting(13), tree(leaf(list(resting(13)), close)));
    }

    /** Its breaks all begin at once, so the first leg has them all, and few subsets are possible. */
    private static Problem resting(int breaks) {
        Vehicle van = Vehicle.of("van");
        for (int at = 0; at < breaks; at++) {
            van = van.addCompulsoryBreak(new double[][] {{0, 0}}, at == breaks - 1 ? 1 : 0, null);
        }
        return line(1).fleet(List.of(van)).build();
    }

    @Test
    void numbersThatOverflowAreRefused() {
        refused("scale is not positive", TWO_VANS, new PricingCertificate(0, new int[][] {{0}}, List.of(LEAF)));
        refused("overflow", bound(prices(0, Long.MAX_VALUE, 1, 0), 0));
        refused("overflow", bound(prices(0, 0, 0, 0), Long.MIN_VALUE));
        refused("overflow", bound(new Resource(0, 1, true, Long.MAX_VALUE)));
        refused("overflow", list(TWO_VANS), onList(Use.CLOSE, prices(0, Long.MIN_VALUE, 0, 0)));
    }

    @Test
    void theRootsListHoldsTheRoutesBelowTheCost() throws Exception {
        Step tight = step(TWO_VANS, Use.LIST, prices(0, 2, 2, 4), graph(0, STOPS, new Resource(4, 1, true, 0)));
        assertThat(Replay.routes(TWO_VANS.data(), tree(leaf(tight)), 9, () -> true))
                .extracting(route -> IntStream.of(route).sorted().boxed().toList())
                .containsExactlyInAnyOrder(List.of(1), List.of(1, 2), List.of(1, 3), List.of(2, 3));
        assertThat(Replay.routes(TWO_VANS.data(), tree(leaf(tight)), 8, () -> true))
                .isEmpty();
        assertThatThrownBy(() -> Replay.routes(TWO_VANS.data(), tree(LEAF), 9, () -> true))
                .hasMessageContaining("lists no routes");
    }

    @Test
    void aReplayStopsWhenItIsToldTo() {
        assertThatThrownBy(() -> Replay.bound(TWO_VANS.data(), tree(LEAF), 9, () -> false))
                .isInstanceOf(UnfinishedReplay.class);
    }
}

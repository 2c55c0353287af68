package dev.hybrid.verify.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.problem.Load;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Rounding;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.Vehicle;
import dev.hybrid.result.PricingCertificate.Graph;
import dev.hybrid.result.PricingCertificate.Prices;
import dev.hybrid.result.PricingCertificate.Resource;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.UnfinishedReplay;
import dev.hybrid.verify.pricing.GrainClock.Root;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The parts of a graph that matter for few routes. */
class RelaxedGraphTest {
    private static final Vehicle VAN = Vehicle.of("van").capacity(3);
    private static final Stop SHOP = Stop.of("shop").at(20, 0);

    private static ProblemBuilder day(Vehicle van, Stop shop) {
        return Problem.builder()
                .objective(Objective.COST)
                .rounding(Rounding.NEAREST)
                .add(Stop.of("depot").at(0, 0))
                .add(shop)
                .fleet(List.of(van));
    }

    private static RelaxedGraph graph(ProblemBuilder builder) throws InvalidCertificate, UnfinishedReplay {
        WantedPlans wanted = new WantedPlans(builder.build().data(), 1, 1_000);
        VehicleGroup group = new VehicleGroup(wanted, wanted.problem.types());
        Prices prices = new Prices(new long[group.end], new long[0], List.of(), List.of());
        return new RelaxedGraph(
                new StepPrices(wanted, List.of(group), prices, List.of()),
                0,
                group,
                new Graph(0, 1, -1, true, List.of(new Resource(0, 1, true, 0), new Resource(4, 1, true, 0))),
                new int[group.size][0],
                group.arcs(RandomSteps.limits()),
                RandomSteps.limits());
    }

    @Test
    void aLimitOnDurationIsOneOnTheEndOnlyIfNothingIsWorthLeavingLateFor() throws Exception {
        Vehicle van = VAN.shift(0, 30).maxDuration(9);
        assertThat(graph(day(van, SHOP)).group.latest).isEqualTo(9);
        for (ProblemBuilder waiting : List.of(
                day(van, SHOP.window(1, 9)),
                day(van, SHOP.release(1)),
                day(van, SHOP.windows(new double[][] {{0, 1}, {5, 9}})),
                day(van.breakWithin(1, 2, 3), SHOP))) {
            assertThat(graph(waiting).group.latest).isEqualTo(30);
        }
    }

    @Test
    void aBreakIsSparedFromItsLapseOnAndUpToItsClose() throws Exception {
        RelaxedGraph graph = graph(day(VAN.shift(0, 30).addBreak(0, 0, 4).addBreak(10, 12, 20), SHOP));
        assertThat(graph.clock(true).roots()).containsExactly(new Root(0, 3), new Root(4, 2), new Root(30, 0));
        assertThat(graph.clock(false).roots()).containsExactly(new Root(0, 3), new Root(30, 0), new Root(18, 1));
    }

    @Test
    void timeOrdersThePathsWhereALoadMayFallOrALengthIsLimited() throws Exception {
        assertThat(graph(day(VAN, SHOP)).limitsTime).isFalse();
        assertThat(graph(day(VAN.reloads(List.of("depot")), SHOP)).limitsTime).isTrue();
        assertThat(graph(day(VAN, SHOP).maxLength(50)).limitsTime).isTrue();
    }

    @Test
    void shipmentsMayFillTheVehicle() throws Exception {
        BitSet aboard = BitSet.valueOf(new long[] {1 << 1});
        for (int amount : new int[] {3, 4}) {
            RelaxedGraph graph =
                    graph(day(VAN, SHOP).add(Stop.of("home").at(9, 0)).shipment("shop", "home", Load.of(amount)));
            assertThat(graph.vertices.find(1, aboard) >= 0).isEqualTo(amount == 3);
            assertThat(graph.resources.firstLimit()).isEqualTo(2);
        }
    }
}

package dev.hybrid.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.external.Launch;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class StatisticsTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    @Test
    void ofNinePairsFourAreWonOneIsTiedAndOneIsOpen() {
        Statistics.Chance chance = Statistics.faster(new double[] {1, 3, NEVER}, new double[] {2, 3, NEVER});
        assertThat(chance).isEqualTo(new Statistics.Chance(4.5 / 9, 5.5 / 9));
    }

    @Test
    void anUnfinishedRunLowersTheCurve() {
        assertThat(Statistics.timeToTarget(new double[] {4, NEVER, 2, 8}))
                .containsExactly(new double[] {2, 0.125}, new double[] {4, 0.375}, new double[] {8, 0.625});
    }

    @Test
    void signedRanksAgreeWithCountingByHand() {
        // Of the 32 ways to sign five ranks, one has no positive rank, and three have a sum of at most 2.
        assertThat(Statistics.signedRanks(new double[] {-1, -2, -3, -4, -5, 0}))
                .isEqualTo(new Statistics.SignedRanks(5, 0, 2.0 / 32));
        assertThat(Statistics.signedRanks(new double[] {-1, 2, -3, -4, -5}))
                .isEqualTo(new Statistics.SignedRanks(4, 1, 6.0 / 32));
        assertThat(Statistics.signedRanks(new double[] {1, 2, -3}).p()).isEqualTo(1);
        assertThat(Statistics.signedRanks(new double[] {0, 0})).isEqualTo(new Statistics.SignedRanks(0, 0, 1));
    }

    private static Trial trial(long seed, Protocol protocol, double seconds, int value) {
        Trial.Subject subject =
                new Trial.Subject("a", "print", 5, false, BigDecimal.valueOf(100), BigDecimal.valueOf(100));
        List<Trial.Step> trace = List.of(
                new Trial.Step(0.0005, BigDecimal.valueOf(150)), new Trial.Step(seconds, BigDecimal.valueOf(value)));
        return new Trial(
                subject,
                "search",
                "",
                Launch.NONE,
                seed,
                protocol,
                "1",
                "machine",
                new Trial.Outcome("feasible", null, 1, null, trace, List.of(), List.of()));
    }

    @Test
    void theTablesAgreeWithACaseWorkedOut() {
        Protocol protocol = new Protocol(1, 1, "optimum", 0, List.of(), false, MethodSpec.Start.COLD);
        TrialSet all = new TrialSet(List.of(
                trial(1, protocol, 0.002, 100),
                trial(2, protocol, 0.004, 100),
                trial(3, protocol, 0.006, 100),
                trial(4, protocol, 0.001, 110)));
        assertThat(new TimeSections(all, 1).times().table().rows())
                .containsExactly(List.of("5", "search", "4", "2", "4", "2", "6", "1", "253", "0", "-"));
        assertThat(new GapSections(all).overTime(List.of(0.0001, 0.003)).table().rows())
                .containsExactly(
                        List.of("5", "search", "0.0001", "-", "-", "4"),
                        List.of("5", "search", "0.003", "27.500", "50.000", "0"));
    }

    @Test
    void aTargetMayBeAPercentageBehindTheBestKnown() {
        Protocol protocol = new Protocol(1, 1, "best+2.5%", 0, List.of(), false, MethodSpec.Start.COLD);
        assertThat(protocol.goal(BigDecimal.valueOf(200), false)).isEqualByComparingTo("205");
        assertThat(protocol.goal(BigDecimal.valueOf(200), true)).isEqualByComparingTo("195");
    }
}

package dev.hybrid.io.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hybrid.io.Problems;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Load;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoodsFormatsTest {
    private static final String LI_LIM = "2\t10\t1\n0 0 0 0 0 99 0 0 0\n1 3 4 -7 5 60 2 2 0\n2 1 1 7 0 50 2 0 1\n";
    private static final String NODES = "DIMENSION : 3\nVEHICLES : 2\nCAPACITY : 10\nEDGE_WEIGHT_TYPE : EUC_2D\n"
            + "NODE_COORD_SECTION\n1 0 0\n2 3 4\n3 1 1\n";

    private static Problem read(String text) {
        return Problems.parse(new TextFile("in.txt", text)).build();
    }

    @Test
    void liAndLimsFilesKeepTheirIdsAndPairs() {
        Problem problem = read(LI_LIM.replace("\n", "\r\n"));
        assertThat(problem.objective()).isEqualTo(Objective.COST);
        assertThat(problem.vehicles()).isEqualTo(2);
        assertThat(problem.rules().capacity()).isEqualTo(10);
        assertThat(problem.roster().fleet().shipments())
                .map(one -> one.pickup() + ">" + one.delivery() + " " + one.amount())
                .containsExactly("2>1 7");
        assertThat(problem.stops().get(1).windows()).isDeepEqualTo(new double[][] {{5, 60}});
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 2 0|2 5 0|line 3: stop 1 is paired with 5, which has no row",
                "2 0 1|2 0 0|line 3: stop 1 is paired with 2, whose row does not name it",
                "-7|-6|line 4: stop 2 has the load 7, and its delivery 1 has -6",
                "2 2 0|2 2 2|line 3: stop 1 names both",
                "2 2 0|2 0 0|line 3: stop 1 has a load, but no pickup or delivery"
            })
    void aBrokenPairIsRefusedAtItsLine(String good, String bad, String message) {
        assertThatThrownBy(() -> read(LI_LIM.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theTypeSaysWhetherLkhsRowsEndWithAmountsOrPartners() {
        String section = NODES + "PICKUP_AND_DELIVERY_SECTION\n1 0 0 99 0 0 0\n";
        Problem returns = read("TYPE : VRPSPD\n" + section + "2 0 0 99 1 3 5\n3 0 0 99 1 2 0\n");
        assertThat(returns.stops().get(1).pickups()).isEqualTo(Load.of(3));
        assertThat(returns.stops().get(1).demand()).isEqualTo(5);
        assertThat(returns.warnings()).isEmpty();
        Problem pairs = read("TYPE : PDPTW\n" + section + "2 4 0 99 1 0 3\n3 -4 0 99 1 2 0\n");
        assertThat(pairs.roster().fleet().shipments()).singleElement().hasToString("The shipment from \"2\" to \"3\"");
    }

    @Test
    void pyVrpsFilesHaveReleasesReloadsAndBackhauls() {
        Problem problem = read("TYPE : MTVRPTWR\n" + NODES + "RELEASE_TIME_SECTION\n1 0\n2 30\n3 0\n"
                + "BACKHAUL_SECTION\n1 0\n2 0\n3 4\nVEHICLES_RELOAD_DEPOT_SECTION\n1 1\n2\nDEPOT_SECTION\n1\nEOF\n");
        assertThat(problem.stops().get(1).release()).isEqualTo(30);
        assertThat(problem.stops().get(2).pickups()).isEqualTo(Load.of(4));
        assertThat(problem.warnings()).anyMatch(warning -> warning.contains("in any order"));
        assertThat(problem.roster().fleet().members())
                .map(member -> member.reloads().toString())
                .containsExactly("[1]", "[]");
    }
}

package dev.hybrid.io.benchmark;

import static dev.hybrid.Fixtures.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hybrid.Fixtures;
import dev.hybrid.generate.RobustGenerator;
import dev.hybrid.io.Problems;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import java.io.IOException;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class WindowReadersTest {
    private static final String MATRIX = "3\n0 5 6.5\n5 10 4\n6 4 0\n0 100\n10 20\n0 50\n# a comment\n";
    private static final String TABLE = "CUST NO. XCOORD. YCOORD. DEMAND READY TIME DUE DATE SERVICE TIME\n"
            + "1 0 0 0 0 100 0\n2 1 1 3 5 20 2\n3 3 3 4 0 50 2\n";

    @Test
    void theMatrixFormatCountsFromZeroAndDefaultsToCost() {
        Problem problem = parse(MATRIX).build();
        assertThat(problem.objective()).isEqualTo(Objective.COST);
        assertThat(problem.id(0)).isEqualTo("0");
        assertThat(new long[] {
                    problem.data().travel(0, 2),
                    problem.data().open(1),
                    problem.data().close(problem.data().end())
                })
                .containsExactly(65, 100, 1000);
    }

    @Test
    void solomonsDepotIsCustomerZeroInAnyRow() {
        assertThat(parse("NUMBER CAPACITY\n4 10\n" + TABLE + "0 2 2 0 0 99 0\n")
                        .build()
                        .id(0))
                .isEqualTo("0");
    }

    @Test
    void nothingAroundAClosedTableIsDroppedInSilence() {
        String closed = TABLE + "999 0 0 0 0 0 0\n";
        assertThatThrownBy(() -> parse(closed + "4 1 2 0 0 9 0\n")).hasMessageContaining("line 6: more rows follow");
        assertThat(parse("CAPACITY 5\n" + closed).presentation().warnings())
                .singleElement()
                .asString()
                .contains("--capacity");
    }

    @Test
    void theTableIsRoundedAndShortenedOnlyWithoutAFleet() {
        assertThat(parse("!! made up\n" + TABLE + "999 0 0 0 0 0 0\n")
                        .build()
                        .data()
                        .travel(0, 2))
                .isEqualTo(3);
        Problem fleet = parse("X1\n\nVEHICLE\nNUMBER CAPACITY\n4 10\n\nCUSTOMER\n" + TABLE)
                .build();
        assertThat(new long[] {
                    fleet.data().travel(0, 2), fleet.vehicles(), fleet.data().capacity()
                })
                .containsExactly(4_242_640, 4, 10);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "10 20|20 10|line 6: Stop \"1\" closes at 10, before it opens at 20",
                "6 4 0|6 4|line 7: the file has 14 numbers after the first, but a matrix of 3 stops",
                "0 50|0 50 7|remove what is spare",
                "5 10 4|5 10 -4|line 3: a distance is negative"
            })
    void saysWhatIsWrong(String good, String bad, String message) {
        assertThatThrownBy(() -> parse(MATRIX.replace(good, bad))).hasMessageContaining(message);
    }

    @Test
    void aTruncatedTableIsRefused() {
        assertThatThrownBy(() -> parse(TABLE)).hasMessageContaining("closing row 999");
    }

    @ParameterizedTest
    @EnumSource(RobustGenerator.Kind.class)
    void aGeneratedRobustInstanceHoldsItsDelays(RobustGenerator.Kind kind) throws IOException {
        StringWriter text = new StringWriter();
        new RobustGenerator(parse(MATRIX).build(), kind, 2, 1, false, 1).write(text);
        Problem robust = parse(text.toString()).build();
        assertThat(robust.timeUnit().format(robust.data().delayBudget())).isEqualTo("2");
        assertThat(robust.data().wording().clock(robust.data().close(1))).isEqualTo("20");
        assertThat(robust.data().delay(0, 2) == robust.data().travel(0, 2))
                .isEqualTo(kind == RobustGenerator.Kind.PROPORTIONAL);
    }

    @ParameterizedTest
    @CsvSource({
        "gendreau-n20w140.001.txt,Gendreau/n20w140.001.txt",
        "ohlmann-n150w120.001.txt,OhlmannThomas/n150w120.001.txt"
    })
    void theCoordinateOriginalsGiveThePublishedMatrices(String original, String published) {
        Problem one =
                Problems.read(Fixtures.benchmark("other-formats/" + original)).build();
        Problem other = Problems.read(Fixtures.benchmark("tsptw/" + published)).build();
        for (int from = 0; from <= other.data().end(); from++) {
            assertThat(one.data().close(from)).isEqualTo(other.data().close(from));
            for (int to = 0; to <= other.data().end(); to++) {
                assertThat(one.data().travel(from, to)).isEqualTo(other.data().travel(from, to));
            }
        }
    }
}

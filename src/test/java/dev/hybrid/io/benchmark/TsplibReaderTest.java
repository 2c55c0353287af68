package dev.hybrid.io.benchmark;

import static dev.hybrid.Fixtures.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hybrid.Fixtures;
import dev.hybrid.io.Problems;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TsplibReaderTest {
    private static final String POINTS = """
            NAME : Café
            DIMENSION : 3
            EDGE_WEIGHT_TYPE : EUC_2D
            NODE_COORD_SECTION
            1 0 0
            2 3 4
            3 6 8
            EOF
            """;

    private static String matrix(String layout, String entries) {
        return "DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: " + layout + "\nEDGE_WEIGHT_SECTION\n"
                + entries + "\nEOF\n";
    }

    @ParameterizedTest
    @CsvSource({
        "FULL_MATRIX,0 1 2 3 1 0 4 5 2 4 0 6 3 5 6 0",
        "UPPER_ROW,1 2 3 4 5 6",
        "LOWER_ROW,1 2 4 3 5 6",
        "UPPER_DIAG_ROW,0 1 2 3 0 4 5 0 6 0",
        "LOWER_DIAG_ROW,0 1 0 2 4 0 3 5 6 0",
        "UPPER_COL,1 2 4 3 5 6",
        "LOWER_COL,1 2 3 4 5 6",
        "UPPER_DIAG_COL,0 1 0 2 4 0 3 5 6 0",
        "LOWER_DIAG_COL,0 1 2 3 0 4 5 0 6 0"
    })
    void allLayoutsGiveTheSameMatrix(String layout, String entries) {
        Problem problem = parse(matrix(layout, entries)).build();
        long expected = 1;
        for (int from = 0; from < 4; from++) {
            for (int to = from + 1; to < 4; to++, expected++) {
                assertThat(problem.data().travel(from, to))
                        .isEqualTo(expected)
                        .isEqualTo(problem.data().travel(to, from));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "EUC_2D,0 0,2 2,3",
        "FLOOR_2D,0 0,2 2,2",
        "CEIL_2D,0 0,1 1,2",
        "EXACT_2D,0 0,1 1,1.414214",
        "EUC_3D,0 0 0,2 3 6,7",
        "MAN_2D,0 0,2.2 -3.4,6",
        "MAN_3D,0 0 0,1 2 3,6",
        "MAX_2D,0 0,2 -5,5",
        "MAX_3D,0 0 0,1 2 3,3",
        "TOR_2D,0 0,999997 4,5",
        "ATT,6734 1453,2233 10,1495",
        "GEO,16.47 96.10,16.47 94.44,153",
        "GEOM,0 0,0 1,111324",
        "GEO_MEEUS,48.50 2.20,38.55 -77.04,6182",
        "GEOM_MEEUS,0 0,0 1,111319",
        "XRAY1,350 0 0,10 5 7,2000",
        "XRAY2,0 0 0,5 30 7,2000"
    })
    void knowsEveryMetric(String type, String first, String second, String distance) {
        Problem problem = parse("DIMENSION: 2\nEDGE_WEIGHT_TYPE: " + type + "\nNODE_COORD_SECTION\n1 " + first + "\n2 "
                        + second)
                .build();
        assertThat(problem.timeUnit().format(problem.data().travel(0, 1))).isEqualTo(distance);
    }

    @Test
    void readsTheKeywordsOfLkh() {
        Problem problem = parse(POINTS.replace("EOF", """
                        CAPACITY: 9
                        DISTANCE: 50.5
                        SALESMEN: 2
                        SERVICE_TIME: 4
                        DEMAND_SECTION
                        1 1
                        2 2
                        3 0
                        TIME_WINDOW_SECTION
                        1 5 20
                        2 0 30
                        3 2 99
                        DEPOT_SECTION
                        3
                        -1
                        """)).build();
        assertThat(problem.id(0)).isEqualTo("3");
        assertThat(problem.vehicles()).isEqualTo(2);
        assertThat(new long[] {
                    problem.data().capacity(),
                    problem.data().maxLength(),
                    problem.data().service(1),
                    problem.data().service(0)
                })
                .containsExactly(9, 505, 40, 0);
        assertThat(new long[] {
                    problem.data().demand(2),
                    problem.data().open(1),
                    problem.data().close(1)
                })
                .containsExactly(2, 30, 180);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void readsAsPeopleSave(String charset) {
        byte[] saved = POINTS.replace(" 4", "\t4 ").replace("\n", "\r\n").getBytes(Charset.forName(charset));
        Problem problem = Problems.parse(TextFile.read("x", new ByteArrayInputStream(saved)))
                .build();
        assertThat(problem.name()).isEqualTo("Café");
        assertThat(problem.digest()).isEqualTo(parse(POINTS).build().digest());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "DIMENSION : 3|DIMENSION : 4|line 7: NODE_COORD_SECTION ends after 3 nodes",
                "DIMENSION : 3|DIMENSION : 2|line 7: NODE_COORD_SECTION goes on after the 2 nodes",
                "DIMENSION : 3|DIMENSION : 2000000000|line 2: 2000000000 stops are past the limit",
                "DIMENSION : 3|DIMENSION : x|line 2: DIMENSION is \"x\"",
                "3 6 8|3 6|line 7: node 3 has 1 of its 2 values",
                "3 6 8|2 6 8|line 7: node 2 appears twice",
                "3 6 8|3 6,5 8|line 7: a coordinate is \"6,5\"",
                "3 6 8|3 NaN 8|line 7: a coordinate is \"NaN\"",
                "3 6 8|3 1e999 8|line 7: a coordinate is \"1e999\", which would overflow",
                "3 6 8|3 9e18 8|would overflow",
                "EUC_2D|SPECIAL|line 3: \"SPECIAL\" is unknown",
                "EOF|FIXED_EDGES_SECTION|line 8: \"FIXED_EDGES_SECTION\" is not a keyword"
            })
    void saysWhereAndWhyAFileIsBad(String good, String bad, String message) {
        assertThatThrownBy(() -> parse(POINTS.replace(good, bad)).build())
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("test.txt")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "1 2 3 4 5,line 5: the matrix ends after 5 numbers",
        "1 2 3 4 5 6 7,line 5: the matrix goes on",
        "1 2 -3 4 5 6,line 5: a distance is negative",
        "1 2 far 4 5 6,line 5: a distance is \"far\"",
        "1 2 9000000000000000000 4 5 6,would overflow"
    })
    void saysWhatIsWrongWithAMatrix(String entries, String message) {
        assertThatThrownBy(() -> parse(matrix("UPPER_ROW", entries)).build()).hasMessageContaining(message);
    }

    @Test
    void readsEveryPublicFile() throws IOException {
        for (String folder : new String[] {"tsplib", "trp", "cvrp"}) {
            try (Stream<Path> files = Files.list(Fixtures.benchmark(folder))) {
                assertThat(files)
                        .allSatisfy(
                                file -> assertThat(Problems.read(file).build().customers())
                                        .isPositive());
            }
        }
    }
}

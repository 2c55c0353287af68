package dev.hybrid.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hybrid.Fixtures;
import dev.hybrid.io.Problems;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Stop;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvReaderTest {
    private static final String CLEAN = """
            id,lat,lon,open,close,service,note
            Depot,50.5,14.25,08:00,17:00,,
            Café,50.125,14.5,08:30,13:15,7.5,"a, b"
            """;
    private static final String NAMES = "id\na\nb\nc\n";

    private static Problem withMatrix(String stops, String matrix) {
        return Problems.parse(new TextFile("stops.csv", stops), new TextFile("times.csv", matrix))
                .build();
    }

    static Stream<String> savedForms() {
        return Stream.of(
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace(",", "\t"),
                CLEAN.replace(",", ";").replace(".", ","),
                "sep=|\n" + CLEAN.replace(",", "|"),
                "Name of the day,,\n\n" + CLEAN + ",,,\n",
                CLEAN.replace("id,lat,lon,open,close", " NAME ,Latitude,LNG,Ready time,Due (hh:mm)"),
                CLEAN.replace("open,close", "Time window")
                        .replace("08:00,", "08:00 - ")
                        .replace("08:30,", "8:30 to "),
                CLEAN.replace("13:15", "1:15 PM").replace("08:00", "8am"),
                CLEAN.replace("08:30", "8:30:00").replace("7.5", "0:07:30"),
                CLEAN.replace("service", "Service (sec)").replace("7.5", "450"),
                CLEAN.replace("é", "e\u0301"));
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void aFileAsPeopleSaveItReadsLikeTheCleanOne(String text) {
        assertThat(Fixtures.parse(text).build().digest())
                .isEqualTo(Fixtures.parse(CLEAN).build().digest());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void theEncodingIsFound(String charset) {
        TextFile file = TextFile.read("stops.csv", new ByteArrayInputStream(CLEAN.getBytes(Charset.forName(charset))));
        Problem problem = Problems.parse(file).build();
        Stop stop = problem.stops().get(1);
        assertThat(stop.id() + stop.notes() + stop.open() + " " + stop.service())
                .isEqualTo("Café{note=a, b}510.0 7.5");
        assertThat(problem.presentation().remarks().get(0))
                .contains("Columns used: id, lat, lon, open, close, service", "Ignored", "note");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "7.5|soon|line 3: service is \"soon\", which is not a number",
                "50.125|95|line 3: the latitude 95 is past the pole",
                "13:15|07:00|line 3: \"Café\" closes at 07:00, before it opens at 08:30",
                "13:15|840|line 3: the windows mix clock times",
                "13:15|13:75|line 3: close is \"13:75\", which is not a time",
                "7.5|7,5|line 3: the row has 8 cells",
                "b\"|b|line 3: a quotation mark is not closed",
                "14.5,|,|line 3: \"Café\" lacks a coordinate",
                "lon,|lat,|line 1: both \"lat\" and \"lat\"",
                "lon,|place,|line 1: the header has no pair"
            })
    void aFaultIsNamedWithItsLine(String good, String bad, String message) {
        assertThatThrownBy(() -> Fixtures.parse(CLEAN.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("test.txt " + message);
    }

    @Test
    void theOtherCellsDecideWhatThreeDigitsAfterAMarkMean() {
        assertThat(Fixtures.parse("id;x;y\na;1,234;0,5\n")
                        .build()
                        .stops()
                        .get(0)
                        .position())
                .containsExactly(1.234, 0.5);
        assertThat(Fixtures.parse("id,x,y\na,\"1,234\",0.5\n")
                        .build()
                        .stops()
                        .get(0)
                        .position())
                .containsExactly(1234, 0.5);
        assertThat(Fixtures.parse("id;x;y\na;1.234,5;1 000\n")
                        .build()
                        .stops()
                        .get(0)
                        .position())
                .containsExactly(1234.5, 1000);
        assertThatThrownBy(() -> Fixtures.parse("id;x;y\na;1.234;5\n"))
                .hasMessageContaining("line 2", "1234 or as 1.2340");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,1.5,2\n3,0,inf\n5,6,0",
                "Times\n;c;a;b\nb;inf;3;\nc;;5;6\na;2;;1,5",
                "a,b,c\n0,1.5,2\n3,0,null\n5,6,0",
                "b,0,3,inf\na,1.5,0,2\nc,6,5,0",
                "{\"code\":\"Ok\",\"durations\":[[0,1.5,2],[3,0,null],[5,6,0]]}"
            })
    void eachFormOfAMatrixGivesTheSameTimes(String matrix) {
        Problem problem = withMatrix(NAMES, matrix);
        assertThat(new long[] {
                    problem.data().travel(0, 1),
                    problem.data().travel(0, 2),
                    problem.data().travel(1, 0),
                    problem.data().travel(2, 0),
                    problem.data().travel(2, 1)
                })
                .containsExactly(15, 20, 30, 50, 60);
        assertThat(problem.data().hasRoad(1, 2)).isFalse();
        assertThat(Fixtures.solver().solve(problem).routes()).containsExactly(List.of("c", "b"));
    }

    @Test
    void secondsFromOsrmBecomeMinutes() {
        Problem problem = withMatrix(CLEAN, "{\"durations\":[[0,90],[30,0]]}");
        assertThat(problem.timeUnit().format(problem.data().travel(0, 1))).isEqualTo("1.5");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "0,1/1,0|line 2: the matrix has 2 rows for 3 stops",
                ",a,b,d/a,0,1,1/b,1,0,1/d,1,1,0|line 1: \"d\" is not among the 3 stops",
                "0,1,1/1,0,1/1,,0|line 3: an entry is empty",
                "0,1,1/1,0,-2/1,1,0|line 2: an entry is negative",
                "{\"durations\":[[0,1,1],/[1,0],[1,1,0]]}|line 2: row 2",
                "{\"code\":\"NoTable\"}|line 1: there are no \"durations\""
            })
    void aMatrixThatDoesNotMatchIsRefused(String matrix, String message) {
        assertThatThrownBy(() -> withMatrix(NAMES, matrix.replace('/', '\n')))
                .hasMessageStartingWith("times.csv " + message);
    }

    @Test
    void theTwoPublicExamplesGiveOneProvenPlan() {
        Result plain = Fixtures.solver()
                .solve(Problems.read(Fixtures.benchmark("../examples/repairs.csv"))
                        .build());
        Result excel = Fixtures.solver()
                .solve(Problems.read(Fixtures.benchmark("../examples/repairs-excel.csv"))
                        .build());
        assertThat(plain.proof()).isEqualTo(Proof.CERTIFIED);
        assertThat(excel).hasToString(plain.toString());
    }
}

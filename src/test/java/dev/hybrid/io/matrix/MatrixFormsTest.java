package dev.hybrid.io.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hybrid.Fixtures;
import dev.hybrid.io.Problems;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One table as each service and tool gives it. */
class MatrixFormsTest {
    private static final String STOPS = "id,lat,lon\na,45,4\nb,45.01,4\nc,45,4.01\n";
    private static final int[][] SECONDS = {{0, 90, 120}, {180, 0, -1}, {300, 360, 0}};

    private static Problem read(TextFile matrix, MatrixUnit unit) {
        return Problems.parse(
                        new TextFile("stops.csv", STOPS),
                        matrix,
                        new Problems.Reading(null, List.of(), unit),
                        builder -> {})
                .build();
    }

    private static Problem read(String matrix, MatrixUnit unit) {
        return read(new TextFile("times", matrix.replace('/', '\n').replace('\'', '"')), unit);
    }

    private static void assertTimes(Problem problem) {
        for (int from = 0; from < 3; from++) {
            for (int to = 0; to < 3; to++) {
                assertThat(
                                problem.data().hasRoad(from, to)
                                        ? problem.timeUnit()
                                                        .value(problem.data().travel(from, to))
                                                        .doubleValue()
                                                * 60
                                        : -1)
                        .isEqualTo(SECONDS[from][to]);
            }
        }
    }

    private static String cells(String row, String road, String none) {
        return IntStream.range(0, 3)
                .mapToObj(from -> row.formatted(IntStream.range(0, 3)
                        .mapToObj(to -> (SECONDS[from][to] < 0 ? none : road).formatted(from, to, SECONDS[from][to]))
                        .collect(Collectors.joining(","))))
                .collect(Collectors.joining(","));
    }

    @Test
    void aListOfLegsGivesItsTimeInTheUnitOfItsHeading() {
        String legs = "from,to,toll_cost,duration_seconds/a,b,1,90/a,c,1,120/b,a,1,180/b,c,1,-1/c,a,1,300/c,b,1,360";
        assertTimes(read(legs, null));
        assertThatThrownBy(() -> read(legs, MatrixUnit.H)).hasMessageContaining("the unit is s");
    }

    static Stream<String> replies() {
        return Stream.of(
                "{'times':[[0,90,120],[180,0,null],[300,360,0]],'weights':[[0,1,1],[1,0,null],[1,1,0]]}",
                "{'status':'finished','solution':{'times':[[0,90,120],[180,0,null],[300,360,0]]}}",
                "{'sources_to_targets':{'durations':[[0,90,120],[180,0,null],[300,360,0]]},'units':'kilometers'}",
                "{'sources_to_targets':["
                        + cells(
                                "[%s]",
                                "{'from_index':%d,'to_index':%d,'time':%d}",
                                "{'from_index':%d,'to_index':%d,'time':null}")
                        + "]}",
                "{'status':'OK','rows':["
                        + cells(
                                "{'elements':[%s]}",
                                "{'status':'OK','duration':{'value':%3$d}}", "{'status':'ZERO_RESULTS'}")
                        + "]}",
                "["
                        + cells(
                                "%s",
                                "{'originIndex':%d,'destinationIndex':%d,'duration':'%ds','status':{}}",
                                "{'originIndex':%d,'destinationIndex':%d,'condition':'ROUTE_NOT_FOUND'}")
                        + "]",
                "{'code':'Ok','durations':[[0,7,7,7],[7,0,90,120],[7,180,0,null],[7,300,360,0]],'distances':[[-0.1]],"
                        + "'sources':[{'location':[5,46]},{'location':[4,45]},"
                        + "{'location':[4,45.01]},{'location':[4.01,45]}]}");
    }

    @ParameterizedTest
    @MethodSource("replies")
    void eachServicesReplyGivesTheTimes(String reply) {
        assertTimes(read(reply, null));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "0,1.5,2/3,0,-1/5,6,0 |",
                "0,1.5,2/3,0,999999/5,6,0 |",
                "0,90,120/180,0,1e9/300,360,0 | S",
                "0.0e+00 1.5e+00 2.0e+00/3.0e+00 0.0e+00 nan/5.0e+00 6.0e+00 0.0e+00 |",
                "[[0.  1.5 2. ]/ [3.  0.  inf]/ [5.  6.  0. ]] |",
                "array([[0, 90, 120],/[180, 0, -1],/[300, 360, 0]]) | S",
                "[[0,1.5,2],[3,0,Infinity],[5,6,0]] |",
                ",X,C,B,A/X,0,7,7,7/C,7,0,6,5/B,7,inf,0,3/A,7,2,1.5,0 |",
                "from,to,minutes/a,b,1.5/a,c,2/b,a,3/b,c,inf/c,a,5/c,b,6/c,x,1 |"
            })
    void eachTableGivesTheTimes(String table, MatrixUnit unit) {
        assertTimes(read(table, unit));
    }

    @Test
    void aNumpyFileGivesTheTimes() {
        byte[] header =
                "{'descr': '<i4', 'fortran_order': False, 'shape': (3, 3), }\n".getBytes(StandardCharsets.US_ASCII);
        ByteBuffer bytes = ByteBuffer.allocate(10 + header.length + 36).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(new byte[] {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0})
                .putShort((short) header.length)
                .put(header);
        Arrays.stream(SECONDS).flatMapToInt(Arrays::stream).forEach(bytes::putInt);
        assertTimes(read(TextFile.read("times.npy", new ByteArrayInputStream(bytes.array())), MatrixUnit.S));
    }

    @Test
    void aLabelledMatrixAloneIsAProblem() {
        assertTimes(Fixtures.parse("from,a,b,c\na,0,1.5,2\nb,3,0,inf\nc,5,6,0").build());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "{'error_code':171,'error':'No suitable edges near location','status_code':400} | No suitable edges",
                "{'message':'Cannot find point 2','hints':[{'message':'x'}]} | Cannot find point 2",
                "{'status':'REQUEST_DENIED','error_message':'The key is invalid','rows':[]} | REQUEST_DENIED",
                "[{'error':{'code':400,'message':'Too many elements'}}] | Too many elements",
                "{'rows':[{'elements':[{'status':'NOT_FOUND'}]}]} | NOT_FOUND",
                "from,to,time/a,b,1 | the leg from \"a\" to \"c\" is missing",
                "0,1,1,1/1,0,1,1/1,1,0,1/1,1,1,0 | stops"
            })
    void anErrorOrAnotherTableIsRefused(String reply, String cause) {
        assertThatThrownBy(() -> read(reply, null))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}

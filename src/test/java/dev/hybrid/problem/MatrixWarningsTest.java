package dev.hybrid.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixWarningsTest {
    private static final int[] IN_ORDER = {0, 1, 2, 3, 4, 5, 6};

    /** Times between places along a line, each this far from the next. */
    private static double[][] line(int[] places, double step) {
        double[][] times = new double[places.length][places.length];
        for (int from = 0; from < places.length; from++) {
            for (int to = 0; to < places.length; to++) {
                times[from][to] = step * Math.abs(places[from] - places[to]);
            }
        }
        return times;
    }

    /** For stops that are 1.1 km apart along a meridian. */
    private static List<String> onTheGlobe(double[][] times) {
        ProblemBuilder builder = Problem.builder().speed(30).matrix(times);
        for (int place : IN_ORDER) {
            builder.add(Stop.of("s" + place).at(50 + place / 100.0, 8));
        }
        return MatrixWarnings.of(builder.build());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.7, 2, 18})
    void drivingAndWalkingAreBelieved(double minutes) {
        assertThat(onTheGlobe(line(IN_ORDER, minutes))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"120,in seconds", "1400,or metres", "0.03,in hours"})
    void anotherUnitIsNamed(double step, String warning) {
        assertThat(onTheGlobe(line(IN_ORDER, step))).singleElement().asString().contains(warning);
    }

    @Test
    void secondsShowAgainstClockTimesAlone() {
        ProblemBuilder builder =
                Problem.builder().clockTimes().add(Stop.of("d")).add(Stop.of("a"));
        assertThat(MatrixWarnings.of(builder.matrix(line(new int[] {0, 1}, 10)).build()))
                .isEmpty();
        assertThat(MatrixWarnings.of(builder.matrix(line(new int[] {0, 1}, 600)).build()))
                .singleElement()
                .asString()
                .contains("10 hours", "seconds");
    }

    @Test
    void anotherOrderIsNamed() {
        assertThat(onTheGlobe(line(new int[] {3, 0, 5, 1, 6, 2, 4}, 2)))
                .singleElement()
                .asString()
                .contains("does not fit the coordinates");
    }

    @ParameterizedTest
    @CsvSource({"999,999 from", "99999,99999 from", "1000000,1000000 from", "54321,54321 from", "0,0 minutes"})
    void aNumberThatStandsForNoRoadIsNamed(double entry, String warning) {
        double[][] times = line(IN_ORDER, 2);
        times[1][6] = entry;
        times[6][1] = entry;
        assertThat(onTheGlobe(times)).singleElement().asString().contains(warning, "\"s1\" to \"s6\"", "write inf");
    }

    @Test
    void aMissingRoadIsNoCauseForAWarning() {
        double[][] times = line(IN_ORDER, 2);
        times[1][6] = Double.POSITIVE_INFINITY;
        assertThat(onTheGlobe(times)).isEmpty();
    }
}

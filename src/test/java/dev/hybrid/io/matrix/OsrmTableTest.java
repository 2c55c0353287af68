package dev.hybrid.io.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hybrid.io.Problems;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OsrmTableTest {
    private static final String STOPS = "id,lat,lon\na,52,4\nb,52.01,4\nc,52,4.01\n";
    private static final String DURATIONS = "\"durations\":[[0,120,60],[120,0,180],[60,180,0]]";

    /** The stops near a road; then a swapped, a snapped far off, and a place that is no stop. */
    private static final Map<Character, String> WAYPOINTS = Map.of(
            'a', "[4,52.0001],\"distance\":11.1",
            'b', "[4,52.01],\"distance\":0",
            'c', "[4.01,52],\"distance\":0",
            's', "[52,4],\"distance\":5",
            'f', "[4,51.9],\"distance\":11120",
            'x', "[4.2,52],\"distance\":5");

    private static Problem read(String members) {
        return Problems.parse(new TextFile("stops.csv", STOPS), new TextFile("table.json", "{" + members + "}"))
                .depot("a")
                .build();
    }

    private static Problem between(String sources, String destinations) {
        return read("\"code\":\"Ok\"," + DURATIONS + ",\"sources\":" + waypoints(sources) + ",\"destinations\":"
                + waypoints(destinations));
    }

    private static String waypoints(String letters) {
        return letters.chars()
                .mapToObj(letter -> "{\"location\":" + WAYPOINTS.get((char) letter) + "}")
                .collect(Collectors.joining(",", "[", "]"));
    }

    @Test
    void waypointsAtTheStopsChangeNothing() {
        Problem problem = between("abc", "abc");
        assertThat(problem.digest()).isEqualTo(read(DURATIONS).digest());
        assertThat(problem.presentation().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "abc|acb|entry 2 of \"destinations\" is not the place",
                "abc|abx|entry 3 of \"destinations\" is not the place",
                "acb|acb|from that stop, at \"c\"",
                "acb|''|from that stop, at \"c\"",
                "abx|abx|place for \"c\" is 13.01 km from that stop",
                "sbc|sbc|latitude and longitude were swapped",
                "ab|abc|\"sources\" has 2 entries for 3 stops"
            })
    void aTableOfOtherPlacesOrInAnotherOrderIsRefused(String sources, String destinations, String message) {
        assertThatThrownBy(() -> between(sources, destinations))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("table.json line 1: ")
                .hasMessageContaining(message);
    }

    @Test
    void aFailedRequestIsRefusedWithItsCause() {
        assertThatThrownBy(() -> read("\"code\":\"NoSegment\",\"message\":\"No road\"," + DURATIONS))
                .hasMessageContaining("\"NoSegment\", \"No road\"");
    }

    @Test
    void aStopFarFromItsRoadIsNamed() {
        assertThat(between("fbc", "fbc").presentation().warnings())
                .singleElement()
                .asString()
                .contains("\"a\"", "11.12 km");
    }

    @Test
    void estimatedLegsAreNamed() {
        assertThat(read(DURATIONS + ",\"fallback_speed_cells\":[[1,2],[2,1]]")
                        .presentation()
                        .warnings())
                .singleElement()
                .asString()
                .contains("2 of the legs", "\"b\" to \"c\"", "fallback_speed");
    }

    @Test
    void withoutWaypointsTheDiagonalShowsOtherDestinations() {
        assertThat(read(DURATIONS.replace("[[0,", "[[30,")).presentation().warnings())
                .singleElement()
                .asString()
                .contains("diagonal");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "214748364.7",
                "2147483647",
                "4294967295",
                "9007199254740991",
                "9223372036854775807",
                "3.4028235e38",
                "1.7976931348623157e308"
            })
    void theLargestNumberOfATypeIsNoRoad(String largest) {
        assertThat(read(DURATIONS.replace("180", largest)).digest())
                .isEqualTo(read(DURATIONS.replace("180", "null")).digest());
    }
}

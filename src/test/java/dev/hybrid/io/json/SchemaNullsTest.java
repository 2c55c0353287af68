package dev.hybrid.io.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.Fixtures;
import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The schema and the reader take a null in the same places. */
class SchemaNullsTest {
    private static final String MATRIX = "[[0, 1], [1, 0]]";

    static Stream<String> problems() {
        Json schema = Json.parse(TextFile.read(Path.of("docs/problem.schema.json")));
        return Stream.of(
                        schema.get("properties").keys().stream().map(key -> problem(nulled(key), Map.of())),
                        schema.get("$defs").get("stop").get("properties").keys().stream()
                                .map(key -> problem(Map.of(), Map.of(key, "null"))),
                        Stream.of(
                                        Map.of("ignore", "[null]"),
                                        Map.of("stops", "[{\"id\": 0}, null]", "matrix", MATRIX),
                                        Map.of("matrix", "[[0, null], [1, 0]]"),
                                        Map.of("matrix", "[[0, 1], null]"),
                                        Map.of("delays", "[[0, null], [1, 0]]", "delayBudget", "1"),
                                        Map.of("delays", "[[0, 1], null]"))
                                .map(members -> problem(members, Map.of())),
                        Stream.of(
                                        Map.of("notes", "{\"phone\": null}"),
                                        Map.of("x", "1", "y", "null"),
                                        Map.of("x", "null", "y", "null"),
                                        Map.of("lat", "null", "lon", "1"))
                                .map(members -> problem(Map.of(), members)))
                .flatMap(problems -> problems);
    }

    /** A null budget is an unlimited one, and any budget needs delays to spend it on. */
    private static Map<String, String> nulled(String key) {
        return key.equals("delayBudget") ? Map.of(key, "null", "delayFactor", "1") : Map.of(key, "null");
    }

    /** Where the stop's coordinates are in question, a matrix gives the travel. */
    private static String problem(Map<String, String> top, Map<String, String> stop) {
        Map<String, String> place = stop.isEmpty() ? Map.of("x", "0", "y", "0") : Map.of();
        String stops =
                "[" + object(place, Map.of("id", "0")) + ", " + object(place, with(Map.of("id", "1"), stop)) + "]";
        return object(stop.isEmpty() ? Map.of("stops", stops) : Map.of("stops", stops, "matrix", MATRIX), top);
    }

    private static Map<String, String> with(Map<String, String> base, Map<String, String> changes) {
        Map<String, String> members = new LinkedHashMap<>(base);
        members.putAll(changes);
        return members;
    }

    private static String object(Map<String, String> base, Map<String, String> changes) {
        return with(base, changes).entrySet().stream()
                .map(member -> "\"" + member.getKey() + "\": " + member.getValue())
                .collect(Collectors.joining(", ", "{", "}"));
    }

    @ParameterizedTest
    @MethodSource("problems")
    void theSchemaAcceptsWhatTheReaderAccepts(String text) throws IOException {
        String refusal = "";
        try {
            Fixtures.parse(text).build();
        } catch (InputException e) {
            refusal = e.getMessage();
        }
        assertThat(ProblemJsonTest.meetsSchema(text)).as("%s %s", text, refusal).isEqualTo(refusal.isEmpty());
    }
}

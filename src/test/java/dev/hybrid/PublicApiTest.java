package dev.hybrid;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublicApiTest {
    private static final Path LISTS = Path.of("src/test/resources/api");

    @ParameterizedTest
    @ValueSource(strings = {"0.1.0.txt", "4d47b8c.txt"})
    void everyReleasedTypeAndMemberIsStillPublicWithTheSameSignature(String list) throws Exception {
        List<String> released = Files.readAllLines(LISTS.resolve(list));
        List<String> today = PublicApi.lines();
        assertThat(released).anyMatch(line -> line.startsWith("dev.hybrid.Solver: "));
        assertThat(released.stream().filter(line -> !today.contains(line)))
                .as("released, and now gone, changed or marked @Internal")
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.1.0.txt", "4d47b8c.txt"})
    void noReleasedTypeGainsAMethodThatUsersWouldHaveToImplement(String list) throws Exception {
        List<String> released = Files.readAllLines(LISTS.resolve(list));
        List<String> types = released.stream().map(PublicApiTest::type).toList();
        assertThat(PublicApi.lines())
                .filteredOn(line -> types.contains(type(line)) && !released.contains(line))
                .noneMatch(line -> line.contains(" abstract "));
    }

    private static String type(String line) {
        return line.substring(0, line.indexOf(':'));
    }
}

package dev.hybrid;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class PublicApiTest {
    private static final Path RELEASED = Path.of("src/test/resources/api/0.1.0.txt");

    @Test
    void everyReleasedTypeAndMemberIsStillPublicWithTheSameSignature() throws Exception {
        List<String> released = Files.readAllLines(RELEASED);
        List<String> today = PublicApi.lines();
        assertThat(released).anyMatch(line -> line.startsWith("dev.hybrid.Solver: "));
        assertThat(released.stream().filter(line -> !today.contains(line)))
                .as("released, and now gone, changed or marked @Internal")
                .isEmpty();
    }

    @Test
    void noReleasedTypeGainsAMethodThatUsersWouldHaveToImplement() throws Exception {
        List<String> released = Files.readAllLines(RELEASED);
        List<String> types = released.stream().map(PublicApiTest::type).toList();
        assertThat(PublicApi.lines())
                .filteredOn(line -> types.contains(type(line)) && !released.contains(line))
                .noneMatch(line -> line.contains(" abstract "));
    }

    private static String type(String line) {
        return line.substring(0, line.indexOf(':'));
    }
}

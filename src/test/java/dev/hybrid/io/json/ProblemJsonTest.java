package dev.hybrid.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.hybrid.Fixtures;
import dev.hybrid.io.Problems;
import dev.hybrid.result.Omission;
import dev.hybrid.result.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemJsonTest {
    private static final Path SAMPLE = Path.of("instances/robot.json");

    static boolean meetsSchema(String text) throws IOException {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(Path.of("docs/problem.schema.json")))
                .validate(text, InputFormat.JSON)
                .isEmpty();
    }

    @Test
    void theSampleMeetsTheSchemaAndSolves() throws IOException {
        assertThat(meetsSchema(Files.readString(SAMPLE))).isTrue();
        Result result = Fixtures.solver().solve(Problems.read(SAMPLE).build());
        assertThat(result.objective()).isEqualByComparingTo("10");
        assertThat(result.unvisited()).extracting(Omission::id).containsExactly("roof");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "maxLength|maxlength|line 4: the key",
                "prize\": 5|prize\": -5|line 7: Stop",
                "required|needed|line 8: the key",
                "12, 8|12, \"far\"|line 16: an entry",
                "\"prize\",|\"fun\",|line 3:"
            })
    void whatTheSchemaRefusesTheReaderRefusesWithALine(String good, String bad, String message) throws IOException {
        String text = Files.readString(SAMPLE).replace(good, bad);
        assertThat(meetsSchema(text)).isFalse();
        assertThatThrownBy(() -> Fixtures.parse(text)).hasMessageStartingWith("test.txt " + message);
    }
}

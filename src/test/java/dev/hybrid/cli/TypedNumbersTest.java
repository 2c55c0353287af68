package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.TextFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Verdicts hold for the numbers as typed. */
class TypedNumbersTest {
    private static final BigDecimal PRINTED = new BigDecimal("1e-9");
    private static final BigDecimal GRACE = new BigDecimal("2e-5");

    @TempDir
    private Path folder;

    private static Run run(String command, List<Object> input, Object... more) {
        return Run.of(Stream.of(List.of(command), input, List.of(more), List.of("--json", "--budget", 100))
                .flatMap(List::stream)
                .toArray());
    }

    private static Json json(Run run) {
        return Json.parse(new TextFile("output" + run.err(), run.out()));
    }

    @ParameterizedTest
    @EnumSource
    void verdictsAgreeWithExactArithmetic(TypedProblem.Kind kind) throws IOException {
        int feasible = 0;
        for (int seed = 0; seed < 60; seed++) {
            TypedProblem typed = new TypedProblem(kind, seed);
            List<Object> input = typed.write(folder);
            Run solved = run("solve", input);
            Json result = json(solved);
            BigDecimal optimum = typed.optimum();
            assertThat(result.get("proof").text()).as("seed %d", seed).isEqualTo("certified");
            if (optimum != null || typed.isExact()) {
                assertThat(result.get("status").text())
                        .as("seed %d", seed)
                        .isEqualTo(optimum == null ? "infeasible" : "optimal");
            }
            Path saved = Files.writeString(folder.resolve("result.json"), solved.out());
            assertThat(run("verify", input.subList(0, 1), saved).code()).isZero();
            if (optimum != null) {
                feasible++;
                checkValue(typed, result, optimum);
                Run claim = run("verify", input, "--claim", optimum.setScale(8, RoundingMode.HALF_EVEN));
                assertThat(claim.code()).as("seed %d", seed).isIn(0, typed.isExact() ? 0 : 4);
            }
        }
        assertThat(feasible).isBetween(20, 59);
    }

    private static void checkValue(TypedProblem typed, Json result, BigDecimal optimum) {
        BigDecimal objective = result.get("objective").decimal();
        BigDecimal tolerance = result.get("tolerance").decimal();
        assertThat(objective).isLessThanOrEqualTo(optimum.add(tolerance).add(PRINTED));
        if (typed.isExact()) {
            assertThat(tolerance).isZero();
            assertThat(objective).isCloseTo(optimum, within(PRINTED));
            return;
        }
        List<Integer> order = new ArrayList<>();
        for (Json route : result.get("routes").list()) {
            route.list().forEach(id -> order.add(Integer.valueOf(id.text())));
            order.add(0);
        }
        assertThat(typed.value(order, GRACE)).isCloseTo(objective, within(tolerance));
    }

    private Run solve(String problem) {
        return Run.withInput(problem, "solve", "-", "--json", "--budget", 100);
    }

    @Test
    void aRecurringDecimalIsItsFraction() {
        String third = "0.6666666666666666";
        Json result = json(solve("{\"stops\":[{\"id\":0},{\"id\":1},{\"id\":2},{\"id\":3,\"close\":2}],\"matrix\":"
                + "[[0,T,9,9],[9,0,T,9],[9,9,0,T],[9,9,9,0]]}".replace("T", third)));
        assertThat(result.get("objective").decimal()).isEqualByComparingTo("4");
        assertThat(result.get("problem").get("ticks").get("time").whole()).isEqualTo(3);
    }

    @Test
    void roundedNumbersAreNamed() {
        Run run = solve("id,x,y,service\nd,0,0,0\na,1,1,0.12345678912345\n");
        assertThat(run.err()).contains("warning: Some times have more than nine decimals");
        assertThat(json(run).get("tolerance").decimal()).isPositive();
    }

    @Test
    void serviceAtTheDepotIsNamed() {
        assertThat(solve("id,x,y,service\nd,0,0,5\na,3,4,0\n").out()).contains("its service time is left out");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"2147483647", "4294967295", "9223372036854775807", "3.4028235e38", "1.7976931348623157e308"})
    void theLargestNumberOfAMachineTypeIsNoRoad(String sentinel) {
        Run run = solve("{\"stops\":[{\"id\":0},{\"id\":1}],\"matrix\":[[0," + sentinel + "],[1,0]]}");
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.err()).contains("read as no road");
    }

    @Test
    void aSumInFloatingPointIsNotCalledImpossible() {
        String problem = "{\"objective\":\"cost\",\"stops\":[{\"id\":0},{\"id\":1}],\"matrix\":[[0,0.1],[0.7,0]]}";
        assertThat(Run.withInput(problem, "verify", "-", "--claim", 0.1 + 0.7).code())
                .isZero();
        assertThat(Run.withInput(problem, "verify", "-", "--claim", "0.79999").code())
                .isOne();
    }
}

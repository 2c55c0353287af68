package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hybrid.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The way out through {@code export}, and back in through {@code verify}. */
class OutsideSolverTest {
    private static final String SMALL = "instances/uniform-5-s1.tsp";
    private static final Path SAMPLES = Path.of("src/test/resources/solutions");

    @TempDir
    Path folder;

    private Path export(String instance, String model, Object... more) {
        List<Object> words = new ArrayList<>(List.of("export", instance, "--output", folder.resolve(model)));
        words.addAll(List.of("--budget", Fixtures.AMPLE.toSeconds()));
        words.addAll(List.of(more));
        Run run = Run.of(words.toArray());
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(run.err()).doesNotContain("warning");
        return folder.resolve(model);
    }

    private static void assertCertified(String instance, Path solution) {
        Run run = Run.of("verify", instance, solution, "--budget", Fixtures.AMPLE.toSeconds());
        assertThat(run.code()).as(run.out() + run.err()).isZero();
        assertThat(run.out()).contains("optimality: certified");
    }

    @ParameterizedTest
    @CsvSource({"uniform-50-s1.tsp,50,model.lp", "uniform-20-k4-q9-s1.tsp,20,model.mps"})
    void cbcTakesTheStartAndClosesTheReducedModel(String name, int customers, String file) throws Exception {
        String instance = "instances/" + name;
        Path start = folder.resolve("start.cbc");
        Path model = export(instance, file, "--reduce", "--mip-start", start);
        assertThat(Files.readAllLines(start)).hasSizeLessThan(customers * (customers - 1) * (customers - 1) / 5);
        assumeTrue(Processes.has("cbc"));
        assertThat(Processes.run("cbc", model, "mips", start, "solve", "solution", folder.resolve("model.sol")))
                .contains("MIPStart values read", "Optimal solution found");
        assertCertified(instance, folder.resolve("model.sol"));
    }

    @ParameterizedTest
    @CsvSource({"20,--reduce,model.lp,--lp", "5,--model=fi+,model.mps,--freemps", "5,--model=ns,model.lp,--lp"})
    void glpksSolutionIsReadBack(int customers, String flag, String file, String format) throws Exception {
        assumeTrue(Processes.has("glpsol"));
        String instance = "instances/uniform-" + customers + "-s1.tsp";
        Path raw = folder.resolve("raw.sol");
        Processes.run("glpsol", format, export(instance, file, flag), "-o", folder.resolve("model.sol"), "-w", raw);
        assertCertified(instance, folder.resolve("model.sol"));
        assertThat(Run.of("verify", instance, raw).err()).contains("-o, not -w");
    }

    @Test
    void cbcFindsTheStartFeasibleInAWholeModel() throws Exception {
        assumeTrue(Processes.has("cbc"));
        Path start = folder.resolve("start.cbc");
        assertThat(Processes.run(
                        "cbc",
                        export(SMALL, "model.lp", "--model", "ns", "--mip-start", start),
                        "mips",
                        start,
                        "solve"))
                .contains("MIPStart provided solution with cost 429");
    }

    @ParameterizedTest
    @CsvSource({"layered,start.mst", "fi,start.sol", "ns,start.cbc"})
    void theStartIsItselfASolution(String model, String start) {
        export(SMALL, "model.lp", "--model", model, "--mip-start", folder.resolve(start));
        assertThat(Run.of("verify", SMALL, folder.resolve(start), "--optimal").out())
                .contains("optimality: certified");
    }

    static Stream<Path> samples() throws IOException {
        return Files.list(SAMPLES).sorted();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void eachSolversLayoutGivesTheOptimalPlan(Path sample) {
        Run run = Run.of("verify", SMALL, sample, "--optimal");
        assertThat(run.out()).as(run.err()).contains("optimality: certified");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Model status;Optimal;x_5_0_1 1;x_4_1_2 1;x_3_2_3 1;x_2_3_4 1;x_1_4_5 1|1|better plan",
                "# Objective value = 5;x_5_0_1 1;x_4_1_2 1;x_3_2_3 1;x_2_3_4 1;x_1_4_5 1|1|gives the objective as 5",
                "y_0_1 1;y_1_2 1;y_2_0 1;y_3_4 1;y_4_5 1;y_5_3 1|1|y_3_4 is in use, but on no route",
                "Infeasible - objective value 0|1|There is a plan",
                "x_5_0_1 1;x_4_1_2 1|1|the flags are those",
                "x_5_0_1 0.5;x_5_0_2 0.5|2|line 1: x_5_0_1 is 0.5",
                "x_5_0_1 1;x_4_1_77 1|2|line 2: x_4_1_77 is no arc among 5",
                "x_5_0_1 1;x_4_1_2|2|line 2: x_4_1_2 has the value",
                "x_5_0_1 1;x_5_0_1 0|2|second value",
                "solution status: time limit reached;no solution available|2|names no arc in use"
            })
    void aFalseOrBrokenSolutionIsNamedAsSuch(String lines, int code, String message) throws IOException {
        Run run = Run.of("verify", SMALL, Files.writeString(folder.resolve("model.sol"), lines.replace(';', '\n')));
        assertThat(run.out() + run.err()).contains(message);
        assertThat(run.code()).isEqualTo(code);
    }

    @Test
    void badUsageWritesNothing() {
        Path model = folder.resolve("model.lp");
        assertThat(Run.of("export", SMALL, "--reduce", "--model", "fi", "--output", model)
                        .err())
                .contains("only the layered model");
        assertThat(Run.of("export", SMALL, "--output", model, "--mip-start", model)
                        .err())
                .contains("a file of its own");
        assertThat(Run.of(
                                "export",
                                "instances/uniform-20-k4-q9-s1.tsp",
                                "--vehicles",
                                2,
                                "--reduce",
                                "--output",
                                model,
                                "--budget",
                                100)
                        .code())
                .isEqualTo(3);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aModelIsNotTakenForAPlan() {
        assertThat(Run.of("verify", SMALL, export(SMALL, "model.lp")).err()).contains("a model, not a plan");
    }
}

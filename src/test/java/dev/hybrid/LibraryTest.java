package dev.hybrid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Improvement;
import dev.hybrid.result.Result;
import dev.hybrid.result.Status;
import dev.hybrid.verify.Scorer;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LibraryTest {
    private static final String IMPORTS = Stream.of(
                    "dev.hybrid",
                    "dev.hybrid.io",
                    "dev.hybrid.problem",
                    "dev.hybrid.result",
                    "java.nio.file",
                    "java.time",
                    "java.util")
            .map(name -> "import " + name + ".*;")
            .collect(Collectors.joining());

    private static String printedBy(Callable<?> work) throws Exception {
        PrintStream out = System.out;
        PrintStream err = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try (PrintStream both = new PrintStream(printed, true, StandardCharsets.UTF_8)) {
            System.setOut(both);
            System.setErr(both);
            work.call();
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
        return printed.toString(StandardCharsets.UTF_8);
    }

    @Test
    void theExamplesInTheDocsCompileAndRun(@TempDir Path folder) throws Exception {
        Matcher block = Pattern.compile("(?s)```java\n(.*?)```").matcher(Files.readString(Path.of("docs/library.md")));
        List<String> printed = new ArrayList<>();
        while (block.find()) {
            String name = "Example" + printed.size();
            Path source = Files.writeString(
                    folder.resolve(name + ".java"),
                    IMPORTS + "public class " + name + " { public static void run() {" + block.group(1) + "}}");
            assertThat(ToolProvider.getSystemJavaCompiler()
                            .run(null, null, null, "-cp", System.getProperty("java.class.path"), source.toString()))
                    .isZero();
            try (URLClassLoader loader = new URLClassLoader(
                    new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
                printed.add(
                        printedBy(() -> loader.loadClass(name).getMethod("run").invoke(null)));
            }
        }
        assertThat(printed).hasSize(5);
        assertThat(printed.get(0)).contains("Pharmacy");
        assertThat(printed.get(1)).contains("mill at", "farm at");
        assertThat(printed.get(2)).contains("[ana, ben] [[shop], [boiler]]", "farm");
        assertThat(printed.get(3)).contains("reports");
        assertThat(printed.get(4).lines()).hasSize(3).allMatch(line -> line.startsWith("going to"));
    }

    @Test
    void theListenerGetsPlansThatHaveTheirValueAndCancellingEndsTheSolve() {
        Problem problem = Fixtures.uniform(600, 1);
        List<Improvement> plans = new ArrayList<>();
        Result result = Fixtures.solver()
                .budget(Duration.ofDays(1))
                .onImprovement(plans::add)
                .cancelWhen(() ->
                        plans.stream().filter(step -> !step.routes().isEmpty()).count() >= 3)
                .solve(problem);
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        plans.removeIf(step -> step.routes().isEmpty());
        for (Improvement step : plans) {
            Plan plan = Plan.of(
                    step.routes().get(0).stream().mapToInt(problem::number).toArray());
            assertThat(problem.value(Scorer.score(problem, plan).cost()))
                    .isEqualTo(step.progress().objective());
        }
        assertThat(plans.get(plans.size() - 1).routes()).isEqualTo(result.routes());
    }

    @Test
    void solvesRunSideBySideInSilenceAndLeaveNoThread() throws Exception {
        Solver solver = Fixtures.solver().threads(1).iterations(300);
        List<Problem> problems = IntStream.range(0, 6)
                .mapToObj(seed -> Fixtures.uniform(60, seed))
                .toList();
        List<String> together = new ArrayList<>();
        assertThat(printedBy(() -> together.addAll(problems.parallelStream()
                        .map(solver::solve)
                        .map(Result::toString)
                        .toList())))
                .isEmpty();
        assertThat(together)
                .isEqualTo(problems.stream()
                        .map(solver::solve)
                        .map(Result::toString)
                        .toList());
        assertThreadsEnd();
    }

    @ParameterizedTest
    @EnumSource(names = {"CP_SAT", "SCIP", "OJALGO"})
    void withoutAChildJvmTheSolverRunsHereAndCanBeStopped(Exact exact) throws Exception {
        Solver solver = Fixtures.solver().exact(exact).model(ModelKind.FI_PLUS);
        Fixtures.solver().exact(exact).inProcess(true).solve(Fixtures.uniform(4, 1));
        String home = System.setProperty("java.home", "missing");
        try {
            Result result = solver.solve(Fixtures.uniform(6, 1));
            assertThat(result.proven().engines()).contains(exact + ":fi+");
            assertThat(solver.budget(Duration.ofSeconds(1))
                            .solve(Fixtures.uniform(25, 1))
                            .warnings())
                    .isEmpty();
        } finally {
            System.setProperty("java.home", home);
        }
        assertThreadsEnd();
    }

    private static void assertThreadsEnd() throws InterruptedException {
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().matches("hybrid-(search|forest|dp|verifier|cp-sat|scip|ojalgo).*")) {
                thread.join(Fixtures.AMPLE.toMillis());
                assertThat(thread.isAlive()).as(thread.getName()).isFalse();
            }
        }
    }
}

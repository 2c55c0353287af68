package dev.hybrid.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.Fixtures;
import dev.hybrid.FleetProblems;
import dev.hybrid.RandomFleet;
import dev.hybrid.RandomGoods;
import dev.hybrid.SubsetOptimum;
import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.exact.pricing.BranchCutAndPrice;
import dev.hybrid.exact.pricing.WatchedSearch;
import dev.hybrid.io.Problems;
import dev.hybrid.io.json.ProblemJsonWriter;
import dev.hybrid.io.json.ResultJson;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Engine.Role;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Result;
import dev.hybrid.result.Status;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The Python checker follows docs/pricing.md, so these tests fail when the page and the Java part ways. */
class SecondPricingCheckerTest {
    private static final int SEEDS = Integer.getInteger("hybrid.seeds", 5);
    private static final JsonMapper JSON = new JsonMapper();

    /** Runs the checker once for each line of input, which saves starting Python hundreds of times. */
    private static final String LOOP = """
            import sys
            sys.path.insert(0, "checkers")
            import check_pricing
            sys.argv[0], sys.stderr = "check_pricing.py", sys.stdout
            for line in sys.stdin:
                print("exit", check_pricing.main(check_pricing.check, ""), flush=True)
            """;

    @TempDir
    static Path folder;

    private static final String SAMPLE = """
            {"objective": "cost",
             "stops": [{"id": "d"}, {"id": "a", "demand": 2, "open": 5, "close": 50},
                       {"id": "b", "demand": 3, "penalty": 40},
                       {"id": "c", "demand": 1, "windows": [[0, 5], [30, 60]], "latePrice": 2},
                       {"id": "z", "close": 80}],
             "matrix": [[0, 4, 5, 6, 3], [4, 0, 3, 7, 2], [5, 3, 0, 2, 8], [6, 7, 2, 0, 4], [1, 2, 3, 4, 0]],
             "fleet": [{"id": "v", "capacity": 4, "fixedCost": 5, "break": {"open": 3, "close": 9, "length": 4}},
                       {"id": "w", "start": "z", "returns": false, "capacity": 3, "open": 2, "close": 90}]}
            """;

    private static Process python;

    private record Answer(int code, String text) {}

    @BeforeAll
    static void startPython() throws Exception {
        SecondCheckerTest.needsPython();
        python = new ProcessBuilder("python3", "-c", LOOP, instance().toString(), folder + "/result.json")
                .redirectErrorStream(true)
                .start();
    }

    @AfterAll
    static void stopPython() {
        if (python != null) {
            python.destroy();
        }
    }

    private static Path instance() {
        return folder.resolve("instance.json");
    }

    private static Answer check(ObjectNode result) throws IOException {
        Files.writeString(folder.resolve("result.json"), result.toString());
        python.outputWriter().append('\n').flush();
        BufferedReader output = python.inputReader(StandardCharsets.UTF_8);
        String text = output.readLine();
        String code = output.readLine();
        assertThat(code).as(text).startsWith("exit ");
        return new Answer(Integer.parseInt(code.substring("exit ".length())), text);
    }

    /** Stores the problem as the instance, and reads it back so that its digest is the file's. */
    private static Problem store(Problem problem) throws IOException {
        try (Writer out = Files.newBufferedWriter(instance())) {
            ProblemJsonWriter.write(problem, out, () -> true);
        }
        return Problems.read(instance()).build();
    }

    private static Result solve(Problem problem) {
        return Fixtures.run(problem, new BranchCutAndPrice(problem.data(), Role.NAMED, MemoryLimit.standard()));
    }

    private static ObjectNode json(Result result) throws IOException {
        StringWriter text = new StringWriter();
        ResultJson.write(result, text);
        return (ObjectNode) JSON.readTree(text.toString());
    }

    /** A result without a plan, which claims the bound by the search's tree. */
    private static ObjectNode claiming(Problem problem, WatchedSearch search, long bound) throws IOException {
        boolean noPlan = bound == ProblemData.UNLIMITED;
        Result.Guarantee guarantee = new Result.Guarantee(
                noPlan ? Status.INFEASIBLE : Status.UNKNOWN,
                noPlan ? null : problem.value(bound),
                null,
                null,
                search.certificate(),
                List.of(),
                "");
        return json(new Result(problem, null, guarantee, new Result.Run(List.of(), List.of(), List.of(), 0, 0)));
    }

    private static void assertVerdict(int code, ObjectNode result, String what, int seed) throws IOException {
        Answer answer = check(result);
        assertThat(answer.code())
                .as("seed %d, %s: %s", seed, what, answer.text())
                .isEqualTo(code);
    }

    /** It accepts the engine's result and a watched tree, and no tree that claims a tick more than the optimum. */
    private static void assertJudges(Problem problem, long optimum, int seed) throws IOException {
        ObjectNode solved = json(solve(problem));
        if (solved.at("/certificate/kind").asString("").equals("pricing")) {
            assertVerdict(0, solved, "the engine's result", seed);
        }
        WatchedSearch search = WatchedSearch.of(problem, optimum, optimum, seed);
        if (search.bound() > Long.MIN_VALUE) {
            assertVerdict(0, claiming(problem, search, search.bound()), "a watched tree", seed);
        }
        if (optimum < ProblemData.UNLIMITED) {
            ObjectNode raised = claiming(problem, WatchedSearch.of(problem, optimum, optimum + 1, seed), optimum + 1);
            assertVerdict(1, raised, "a raised claim", seed);
            for (int forgery = 0; forgery < PricingForgeries.KINDS; forgery++) {
                ObjectNode forged = raised.deepCopy();
                PricingForgeries.apply(forgery, forged.withObject("certificate"), new Random(seed));
                assertVerdict(1, forged, "forgery " + forgery, seed);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void judgesRealFleets(Objective objective) throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomFleet fleet = new RandomFleet(seed, 3 + seed % 3, objective);
            assertJudges(store(fleet.problem), fleet.optimum()[0], seed);
        }
    }

    @ParameterizedTest
    @EnumSource
    void judgesGoods(Objective objective) throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomGoods goods = RandomGoods.forJson(6 * seed + objective.ordinal(), 3 + seed % 3, objective);
            assertJudges(store(goods.problem), goods.optimum(), seed);
        }
    }

    private static ObjectNode solveSample() throws IOException {
        return json(solve(Problems.read(Files.writeString(instance(), SAMPLE)).build()));
    }

    private static void assertRejected(ObjectNode result, String reason, Consumer<ObjectNode> forgery)
            throws IOException {
        ObjectNode forged = result.deepCopy();
        forgery.accept(forged);
        Answer answer = check(forged);
        assertThat(answer.text()).contains(reason);
        assertThat(answer.code()).isEqualTo(1);
    }

    @Test
    void namesWhatIsWrongWithAResult() throws IOException {
        ObjectNode result = solveSample();
        assertThat(check(result).text()).isEqualTo("The plan is optimal: no plan's cost is below 20.");
        assertRejected(
                result, "digests differ", forged -> forged.withObject("problem").put("digest", ""));
        assertRejected(
                result,
                "changes objective",
                forged -> forged.withObject("problem").put("objective", "prize"));
        assertRejected(
                result,
                "plan's value, 20",
                forged -> forged.put("objective", 19).put("bound", 19));
        assertRejected(result, "bound is not the objective", forged -> forged.put("bound", 19));
        assertRejected(result, "does not reach", forged -> forged.put("status", "infeasible"));
        assertRejected(
                result,
                "breaks a rule",
                forged -> forged.putArray("vehicles").add("w").add("v"));
        assertRejected(
                result, "served twice", forged -> forged.withArray("/routes/0").add("a"));
        assertRejected(
                result, "not served", forged -> forged.withArray("/routes/1").removeAll());
        assertRejected(
                result,
                "exactly one group",
                forged -> forged.withArray("/certificate/groups").remove(0));
        assertRejected(
                result,
                "cut short",
                forged -> forged.withArray("/certificate/tree").removeAll());
        assertRejected(
                result,
                "left over",
                forged -> forged.withArray("/certificate/tree").addObject());
    }

    @Test
    void readsDefaultsForVehiclesThatAreNotListed() throws IOException {
        String text = """
                {"objective": "cost", "vehicles": 2, "capacity": {"kg": 6, "m3": 4}, "maxStops": 2, "durationCost": 1,
                 "fixedCost": 3, "latePrice": 2, "penalty": 30,
                 "stops": [{"id": "d", "open": 3, "close": 70}, {"id": "a", "demand": {"kg": 3}, "close": 5},
                           {"id": "b", "pickup": {"m3": 3}, "skills": ["cold"]}, {"id": "c", "required": true}],
                 "matrix": [[0, 4, 5, 6], [4, 0, 3, 7], [5, 3, 0, 2], [6, 7, 2, 0]]}
                """;
        Problem problem = Problems.read(Files.writeString(instance(), text)).build();
        assertThat(check(json(solve(problem))).text()).startsWith("The plan is optimal");
    }

    @Test
    void doesNotJudgeWhatItCannotRead() throws Exception {
        ObjectNode result = solveSample();
        for (String member : List.of("\"speed\": 30", "\"maxLength\": 70.5", "\"maxDuration\": \"8:00\"")) {
            Files.writeString(instance(), SAMPLE.replace("\"objective\"", member + ", \"objective\""));
            assertVerdict(2, result, member, 0);
        }
        Process command = new ProcessBuilder(
                        "python3", "checkers/check_pricing.py", instance().toString(), folder + "/result.json")
                .start();
        assertThat(command.errorReader().readLine()).contains("8:00");
        assertThat(command.waitFor()).isEqualTo(2);
    }

    @ParameterizedTest
    @EnumSource
    void judgesLikeVehicles(Objective objective) throws IOException {
        for (int seed = 0; seed < SEEDS / 4; seed++) {
            Problem problem = FleetProblems.any(seed, 7 + seed % 4, objective);
            assertJudges(store(problem), SubsetOptimum.of(problem), seed);
        }
    }
}

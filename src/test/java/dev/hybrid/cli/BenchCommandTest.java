package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.Fixtures;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchCommandTest {
    private static final String CAMPAIGN = "instances/uniform-20-s1.tsp instances/uniform-25-s1.tsp --engines"
            + " ms-gvns:scheme=grasp --iterations 2 --runs 3 --budget 100";

    @TempDir
    Path folder;

    private static Run bench(String line, Path out, Object... more) {
        return Run.of(Stream.concat(
                        Stream.of(("bench " + line).split(" ")),
                        Stream.concat(Stream.of("--out", out), Stream.of(more)))
                .toArray());
    }

    /** Each line without its times. */
    private static List<String> runs(Path out) throws IOException {
        List<String> lines = new ArrayList<>();
        for (File file : out.toFile().listFiles((parent, name) -> name.endsWith(".jsonl"))) {
            lines.addAll(Files.readAllLines(file.toPath()));
        }
        return lines.stream()
                .map(line -> line.replaceAll("\"seconds\":[^,]*|\"(version|machine)\":\"[^\"]*\"", ""))
                .sorted()
                .toList();
    }

    private List<String> plain() throws IOException {
        assertThat(bench(CAMPAIGN, folder.resolve("plain")).code()).isZero();
        return runs(folder.resolve("plain"));
    }

    @Test
    void shardsAndAResumedCampaignHoldExactlyThePlainRuns() throws IOException {
        List<String> plain = plain();
        assertThat(plain).hasSize(6);
        Path options =
                Files.writeString(folder.resolve("options.txt"), "# the campaign\n" + CAMPAIGN.replace(" --", "\n--"));
        bench("@" + options, folder.resolve("shards"), "--shard", "2/2");
        assertThat(runs(folder.resolve("shards"))).hasSize(3);
        bench(CAMPAIGN, folder.resolve("shards"), "--shard", "1/2");
        assertThat(runs(folder.resolve("shards"))).isEqualTo(plain);

        Path log = folder.resolve("plain/runs.jsonl");
        List<String> lines = Files.readAllLines(log);
        Files.writeString(
                log, lines.get(0) + "\n" + lines.get(1) + "\n" + lines.get(2).substring(0, 90));
        assertThat(bench(CAMPAIGN, folder.resolve("plain")).err()).hasLineCount(5);
        assertThat(runs(folder.resolve("plain"))).isEqualTo(plain);
        assertThat(bench(CAMPAIGN, folder.resolve("plain"), "--threads", 2).err())
                .contains("has runs with --budget 100 --threads 1");
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "HYBRID_SLURM", matches = "1")
    void aCampaignOnSlurmHoldsExactlyThePlainRuns() throws Exception {
        Path out = folder.resolve("it's $HOME 100%");
        assertThat(bench(CAMPAIGN, out, "--slurm", "--sbatch=--partition=nowhere")
                        .err())
                .contains("sbatch refused");
        assertThat(bench(CAMPAIGN, out, "--slurm", "--jobs", 2, "--sbatch=--time=5")
                        .out())
                .contains("2 shards");
        for (long waited = 0; !Files.exists(out.resolve("index.html")); waited += 200) {
            assertThat(waited).isLessThan(Fixtures.AMPLE.toMillis());
            Thread.sleep(200);
        }
        assertThat(runs(out)).isEqualTo(plain());
        assertThat(out.resolve("report.md")).content().contains("6 runs");
    }

    @Test
    void aHeuristicAgainstAnIlpIsReported() throws IOException {
        assertThat(bench(
                                "instances/uniform-5-s1.tsp --engines"
                                        + " ms-gvns,cp-sat:fi+:start=greedy,dp:start=heuristic"
                                        + " --target optimum --runs 2 --budget 100",
                                folder)
                        .code())
                .isZero();
        assertThat(Run.of("report", folder).out()).contains("Time to target", "Wilcoxon");
        List<String> times = Files.readAllLines(folder.resolve("times.csv"));
        assertThat(times.get(1)).matches("5,ms-gvns,2,.*,0,,0,");
        assertThat(times.get(2)).matches("5,cp-sat:fi\\+:start=greedy,2,.*,0,,2,[\\d.]+");
        assertThat(Jsoup.parse(folder.resolve("index.html").toFile()).select("figure path[d^=M]"))
                .hasSize(6);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--engines gurobi|is no engine",
                "--engines ms-ils|Use one of: auto",
                "--engines ms-gvns:jmax=0|from 1 to",
                "--engines search --shard 3/2|I from 1 to N",
                "--engines search --target best+1%|--best-known",
                "--engines search --target 5 --iterations 5|three modes",
                "--engines search,search|listed twice"
            })
    void badUsageIsRefusedBeforeAnyRun(String flags, String message) {
        Run run = bench("instances/uniform-5-s1.tsp " + flags, folder.resolve("out"));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theRunsOfEveryReleaseStillGiveAReport() throws IOException {
        Files.copy(Path.of("src/test/resources/released-runs/runs-1.jsonl"), folder.resolve("runs.jsonl"));
        assertThat(Run.of("report", folder).code()).isZero();
        assertThat(folder.resolve("report.md")).content().contains("4 runs of 2 engines", "Every run was verified");
    }

    @Test
    void aBoundThatAnotherRunsPlanRefutesIsAFault() throws IOException {
        bench("instances/uniform-5-s1.tsp --engines search,ms-gvns --iterations 50 --runs 1 --budget 100", folder);
        Path log = folder.resolve("runs.jsonl");
        Files.writeString(log, Files.readString(log).replaceFirst("\"bound\":null", "\"bound\":430"));
        Run.of("report", folder);
        assertThat(folder.resolve("report.md")).content().contains("Its bound is false", "value 429");
    }

    @Test
    void namedProgramsGetTheirSeedAndBudgetAndAPapersTables() throws Exception {
        String plan = "echo '{\"routes\": [[\"2\",\"3\",\"4\",\"5\",\"6\"]]}'\n";
        Path script = Files.writeString(folder.resolve("say.sh"), "echo \"$1 $2\" >> \"$0.told\"\n" + plan);
        Path out = folder.resolve("runs");
        String command = "sh '" + script + "' {seed} {budget}";
        Run run = bench(
                "instances/uniform-5-s1.tsp --runs 2 --limits 50,100",
                out,
                "--external",
                "My_one=" + command,
                "--external",
                "two=" + command);
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(Files.readAllLines(folder.resolve("say.sh.told")))
                .containsExactlyInAnyOrder("1 100", "1 100", "2 100", "2 100");
        assertThat(out.resolve("runs.jsonl")).content().contains("\"2\",\"100\"],\"startup\":");

        assertThat(Run.of("report", out).code()).isZero();
        assertThat(Run.of("report", out).code()).isZero();
        assertThat(Files.readAllLines(out.resolve("instances.csv")).get(1))
                .matches("uniform-5-s1.tsp,My_one,2,0,,(\\d+),\\1.000,0.000,0.000(,[\\d.]+){3}");
        assertThat(out.resolve("instances.tex")).content().contains("My\\_one & 2 &", "mean gap (\\%)");
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(out.resolve("limits-1.svg").toFile())
                        .getElementsByTagName("path")
                        .getLength())
                .isEqualTo(4);
        assertThat(bench("instances/uniform-5-s1.tsp", out, "--external", "search=" + command)
                        .err())
                .contains("Two engines are named search");
    }
}

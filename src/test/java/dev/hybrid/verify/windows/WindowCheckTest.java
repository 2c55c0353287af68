package dev.hybrid.verify.windows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.BruteForce;
import dev.hybrid.Fixtures;
import dev.hybrid.RandomProblems;
import dev.hybrid.io.Problems;
import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import dev.hybrid.verify.Forger;
import dev.hybrid.verify.Score;
import dev.hybrid.verify.Scorer;
import dev.hybrid.verify.core.ReplayLimits;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WindowCheckTest {
    private static List<Certificate.Sweep> sweeps(Problem problem, Random random) {
        List<Certificate.Sweep> sweeps = new ArrayList<>();
        while (random.nextInt(3) == 0) {
            long time = random.nextLong(problem.data().horizon() / 2 + 1);
            sweeps.add(new Certificate.Sweep(
                    random.ints(random.nextInt(4), 1, problem.data().end())
                            .distinct()
                            .toArray(),
                    random.nextBoolean(),
                    random.nextBoolean() ? 0 : time,
                    random.nextBoolean() ? ProblemData.UNLIMITED : time));
        }
        return sweeps;
    }

    @ParameterizedTest
    @EnumSource(names = {"LATENCY", "COST", "MAKESPAN", "DURATION", "SLACK"})
    void noCertificateProvesMoreThanTheOptimum(Objective objective) throws Exception {
        int tight = 0;
        for (int seed = 0; seed < 80; seed++) {
            Problem problem = RandomProblems.windows(seed, 2 + seed % 5, objective);
            long optimum = BruteForce.optimum(problem);
            Random random = new Random(seed);
            Forger forger = new Forger(random, problem.data().end());
            assertThat(forger.replay(problem, new Certificate.Reach(), optimum)).isLessThanOrEqualTo(optimum);
            for (int trial = 0; trial < 25 && optimum != ProblemData.UNLIMITED; trial++) {
                long grain = 1 + problem.data().horizon() / (5 + random.nextInt(150));
                Certificate forged = new Certificate.Windows(
                        sweeps(problem, random),
                        grain,
                        forger.scale(4),
                        forger.rounds(List.of()),
                        random.nextBoolean());
                long bound = forger.replay(problem, forged, optimum);
                assertThat(bound).as("seed %d, trial %d", seed, trial).isLessThanOrEqualTo(optimum);
                tight += bound == optimum ? 1 : 0;
            }
        }
        assertThat(tight).isGreaterThanOrEqualTo(objective == Objective.SLACK ? 0 : 50);
    }

    @Test
    void aLaterCaseDoesNotCoverOneWithMoreDelayToCome() {
        DelayScenarios.Late late = new DelayScenarios.Late(10, 2);
        assertThat(late.covers(new DelayScenarios.Late(9, 3))).isTrue();
        assertThat(late.covers(new DelayScenarios.Late(9, 4))).isFalse();
        assertThat(late.covers(new DelayScenarios.Late(11, 0))).isFalse();
    }

    @Test
    void underDurationAStartBeatsOnlyOneThatLeavesNoLaterAndLastsNoLess() throws Exception {
        Problem problem = RandomProblems.windows(0, 3, Objective.DURATION);
        Certificate.Windows closing = new Certificate.Windows(List.of(), 1, 1, List.of(), true);
        WindowCheck check = new WindowCheck(problem.data(), closing, 100, new ReplayLimits(() -> true));
        assertThat(check.beats(start(5, 12), start(5, 12))).isTrue();
        assertThat(check.beats(start(5, 12), start(5, 11))).isTrue();
        assertThat(check.beats(start(10, 11), start(10, 12))).isFalse();
        assertThat(check.beats(start(10, 12), start(9, 12))).isFalse();
    }

    private static WindowCheck.Start start(long length, long leave) {
        return new WindowCheck.Start(20, length, 0, leave, 0, 0, DelayScenarios.NONE);
    }

    @Test
    void everyPublishedRouteScoresToItsValue() throws IOException {
        int scored = 0;
        for (String line : Files.readAllLines(Fixtures.benchmark("best-known.csv"))) {
            String[] row = line.split(",", -1);
            if (line.startsWith("tsptw/") && !row[row.length - 1].isEmpty()) {
                Objective objective = Objective.valueOf(row[1].split(" ")[1].toUpperCase(Locale.ROOT));
                Problem problem = Problems.read(Fixtures.benchmark(row[0]))
                        .objective(objective)
                        .build();
                int[] route = Arrays.stream(row[row.length - 1].split(" "))
                        .mapToInt(problem::number)
                        .toArray();
                Score score = Scorer.score(problem, Plan.of(route));
                assertThat(score.violations()).as(line).isEmpty();
                assertThat(problem.value(score.cost()).doubleValue())
                        .isCloseTo(Double.parseDouble(row[2]), Offset.offset(0.011));
                scored++;
            }
        }
        assertThat(scored).isGreaterThan(500);
    }
}

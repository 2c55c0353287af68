package dev.hybrid.io.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.BruteForce;
import dev.hybrid.Fixtures;
import dev.hybrid.RandomProblems;
import dev.hybrid.io.Problems;
import dev.hybrid.problem.Problem;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ProblemJsonWriterTest {
    private static Problem again(Problem problem) throws IOException {
        StringWriter text = new StringWriter();
        ProblemJsonWriter.write(problem, text, () -> true);
        return Fixtures.parse(text.toString()).build();
    }

    @Test
    void anyProblemReadsBackWithTheSameOptimum() throws IOException {
        for (long seed = 0; seed < 200; seed++) {
            Problem problem = RandomProblems.any(seed, 4);
            assertThat(BruteForce.value(again(problem))).as("seed " + seed).isEqualTo(BruteForce.value(problem));
        }
    }

    @Test
    void aSheetKeepsItsClockTimesAndItsTravelOnTheGlobe() throws IOException {
        Problem problem = Problems.read(Path.of("instances/deliveries.csv")).build();
        Problem again = again(problem);
        for (int stop = 1; stop < problem.data().end(); stop++) {
            assertThat(again.stop(stop).close()).isEqualTo(problem.stop(stop).close());
            assertThat(again.timeUnit().value(again.data().leg(stop, 1)))
                    .isEqualTo(problem.timeUnit().value(problem.data().leg(stop, 1)));
        }
    }
}

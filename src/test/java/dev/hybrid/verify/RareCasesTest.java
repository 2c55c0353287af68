package dev.hybrid.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hybrid.BruteForce;
import dev.hybrid.RandomProblems;
import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.Certificate.Node;
import dev.hybrid.result.Certificate.Round;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.released.routes.CompletionLabels;
import dev.hybrid.verify.released.routes.RelaxedCosts;
import dev.hybrid.verify.windows.TsptwInstance;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Rules of the checkers that plain random problems hardly ever put to the test. */
class RareCasesTest {
    private static final long NONE = ProblemData.UNLIMITED;
    private static final Certificate CLOSING = new Certificate.Windows(List.of(), 1, 1, List.of(), true);

    private static long replay(Problem problem, Certificate certificate, long claim) throws Exception {
        return Replay.bound(problem.data(), certificate, claim, () -> true);
    }

    /** Four customers with openings only, and a depot that closes at this time. */
    private static ProblemBuilder opening(long seed, int close) {
        Random random = new Random(seed * 7919);
        ProblemBuilder builder = Problem.builder().add(Stop.of("depot").window(0, close));
        for (int at = 1; at <= 4; at++) {
            builder.add(Stop.of("s" + at).window(random.nextInt(2) * random.nextInt(14), 99));
        }
        return builder.matrix(TightProblems.matrix(random, 5, 1, 5))
                .delays(TightProblems.matrix(random, 5, 0, 6))
                .delayBudget(3 + random.nextInt(9));
    }

    /** The problem at the least limit that leaves a plan, so that few routes are left. */
    private static Problem tightest(IntFunction<ProblemBuilder> limited) throws Exception {
        int limit = 64;
        for (int stride = 32; stride > 0; stride /= 2) {
            limit -= replay(limited.apply(limit - stride).build(), new Certificate.Exhaustive(), 0) < NONE ? stride : 0;
        }
        return limited.apply(limit).build();
    }

    /** No multipliers, and a single leaf. */
    private static Certificate listing(Problem problem) {
        long[] zero = new long[problem.data().end()];
        return new Certificate.Routes(1, true, new Round(zero, List.of()), List.of(new Node(zero, 0, 0)));
    }

    @Test
    void aCheaperStartDoesNotBeatAnEarlierOrAShorterOne() throws Exception {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed * 7919L);
            ProblemBuilder timed = Problem.builder().add(Stop.of("depot"));
            ProblemBuilder weighted = Problem.builder().add(Stop.of("depot"));
            for (int at = 1; at <= 5; at++) {
                int open = random.nextInt(2) * random.nextInt(16);
                timed.add(Stop.of("s" + at).window(open, 12 + random.nextInt(8) + open / 2));
                weighted.add(Stop.of("s" + at).weight(random.nextInt(1, 4)));
            }
            double[][] matrix = TightProblems.matrix(random, 6, 1, 7);
            timed.matrix(matrix);
            for (Problem problem : List.of(
                    weighted.matrix(matrix).countReturn(true).build(),
                    timed.objective(Objective.COST).build(),
                    timed.objective(Objective.LATENCY).maxLength(14 + seed % 4).build())) {
                assertThat(replay(problem, listing(problem), NONE))
                        .as("seed %d", seed)
                        .isEqualTo(replay(problem, new Certificate.Exhaustive(), NONE));
            }
        }
    }

    @Test
    void theQuickWaysOfALargeCourseAreNoLongerThanAnyTwoLegs() throws Exception {
        double[][] matrix = TightProblems.matrix(new Random(1), 600, 50, 60);
        matrix[1][2] = 3;
        matrix[2][3] = 4;
        Problem problem = even(599).matrix(matrix).build();
        assertThat(TsptwInstance.of(problem.data(), new ReplayLimits(() -> true))
                        .reach()[1][3])
                .isEqualTo(7);
    }

    @Test
    void theRangeOfMultipliersShrinksWithTheLongestPath() {
        Problem problem = even(2).build();
        // Eight arcs, each of a weight below 3.
        long past = (1L << 56) - 3 * problem.data().longestLeg() + 1;
        Round round = new Round(new long[] {0, past, 0}, List.of());
        Certificate paths = new Certificate.Paths(new int[] {0, 3, 4}, 1, List.of(round), false);
        assertThatThrownBy(() -> replay(problem, paths, 9)).hasMessageContaining("multiplier would overflow");
    }

    @Test
    void anEarlierStartDoesNotBeatOneThatIsSaferFromDelays() throws Exception {
        for (int seed = 0; seed < 400; seed++) {
            long fixed = seed;
            Problem problem = tightest(close -> opening(fixed, close).objective(Objective.MAKESPAN));
            assertThat(replay(problem, CLOSING, NONE)).as("seed %d", seed).isEqualTo(BruteForce.optimum(problem));
        }
    }

    @Test
    void anEarlierStartDoesNotBeatAShorterOneThatCanLeaveLater() throws Exception {
        for (int seed = 0; seed < 400; seed++) {
            Problem problem = opening(seed, 20 + seed % 9)
                    .delayBudget(0)
                    .objective(Objective.DURATION)
                    .build();
            assertThat(replay(problem, CLOSING, NONE)).as("seed %d", seed).isEqualTo(BruteForce.optimum(problem));
        }
    }

    @Test
    void endingsAreFoundAtTimesOfManyBits() throws Exception {
        for (int seed = 0; seed < 200; seed++) {
            Problem problem = RandomProblems.any(seed, 4, seed % 2 == 0 ? Objective.LATENCY : Objective.COST);
            long optimum = BruteForce.optimum(problem);
            assertThat(replay(problem, listing(problem), Math.min(optimum + 1, NONE)))
                    .isLessThanOrEqualTo(optimum);
        }
    }

    @Test
    void aLookUpAtALateTimeHidesNoEndingFromAnEarlyOne() throws Exception {
        Problem problem = Problem.builder()
                .add(Stop.of("depot"))
                .add(Stop.of("a").window(0, 30))
                .matrix(new double[][] {{0, 20}, {5, 0}})
                .build();
        CompletionLabels endings = new CompletionLabels(
                new RelaxedCosts(problem.data()), (Certificate.Routes) listing(problem), new ReplayLimits(() -> true));
        for (long start = 70; start >= 20; start--) {
            assertThat(endings.canEndBelow(1000, 1, start, new BitSet(), 0, 0)).isEqualTo(start <= 30);
        }
    }

    /** Every leg takes one unit, and every customer is required and has a demand and a prize of 1. */
    private static ProblemBuilder even(int customers) {
        ProblemBuilder builder = Problem.builder();
        IntStream.rangeClosed(0, customers)
                .forEach(at -> builder.add(Stop.of("s" + at).demand(1).prize(1).required(true)));
        return builder.matrix(TightProblems.matrix(new Random(1), customers + 1, 1, 2));
    }

    @Test
    void requiredStopsMayFillTheFleetExactly() throws Exception {
        ProblemBuilder builder = even(4).objective(Objective.PRIZE).capacity(2);
        assertThat(replay(builder.vehicles(2).build(), new Certificate.Reach(), NONE))
                .isEqualTo(-4);
        assertThat(replay(builder.vehicles(1).build(), new Certificate.Reach(), NONE))
                .isEqualTo(NONE);
    }

    @Test
    void eachVehicleHasOneCustomerInEachPosition() throws Exception {
        assertThat(replay(even(7).vehicles(3).build(), new Certificate.Reach(), NONE))
                .isEqualTo(3 * 1 + 3 * 2 + 3);
    }

    @Test
    void aScaleThatOverflowsOnlyWithTheHorizonIsRefused() {
        Problem problem = Problem.builder()
                .add(Stop.of("depot"))
                .add(Stop.of("late").window(1e9, 1e9))
                .matrix(new double[][] {{0, 1}, {1, 0}})
                .build();
        Round zero = new Round(new long[2], List.of());
        Certificate windows = new Certificate.Windows(List.of(), 1, (1L << 40) + 1, List.of(zero), false);
        assertThatThrownBy(() -> replay(problem, windows, NONE)).hasMessageContaining("scale would overflow");
    }
}

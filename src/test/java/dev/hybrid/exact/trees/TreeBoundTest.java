package dev.hybrid.exact.trees;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.BruteForce;
import dev.hybrid.Fixtures;
import dev.hybrid.TravelProblems;
import dev.hybrid.io.Problems;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Engine.Role;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import dev.hybrid.result.Status;
import dev.hybrid.verify.Replay;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TreeBoundTest {
    private static final int SEEDS = Integer.getInteger("hybrid.seeds", 300);

    private static Result solve(Problem problem) {
        Result result = Fixtures.run(problem, new TreeBound(problem.data(), Role.NAMED));
        assertThat(result.warnings()).isEmpty();
        return result;
    }

    /** The result's bound, once its certificate has been seen to prove it. */
    private static long replayed(Problem problem, Result result) throws Exception {
        long bound = result.status() == Status.INFEASIBLE
                ? ProblemData.UNLIMITED
                : problem.cost(result.bound(), RoundingMode.UNNECESSARY);
        assertThat(Replay.bound(problem.data(), result.certificate(), bound, () -> true))
                .isEqualTo(bound);
        return bound;
    }

    @Test
    void everyBoundIsReplayedAndNonePassesTheOptimum() throws Exception {
        int tight = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Problem problem = TravelProblems.any(seed, 2 + seed % 6);
            long optimum = BruteForce.optimum(problem);
            long bound = replayed(problem, solve(problem));
            assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(optimum);
            tight += bound == optimum ? 1 : 0;
        }
        assertThat(tight).isGreaterThan(2 * SEEDS / 3);
    }

    @Test
    void branchingCertifiesTheShortestTour() {
        int branched = 0;
        for (int seed = 0; seed < SEEDS / 5; seed++) {
            Problem problem = TravelProblems.tour(seed, 8 + seed % 7);
            Result result = solve(problem);
            assertThat(result.proof()).as("seed %d", seed).isEqualTo(Proof.CERTIFIED);
            assertThat(result.objective()).isEqualByComparingTo(problem.value(shortestTour(problem)));
            branched += ((Certificate.Trees) result.certificate()).cases().size() > 1 ? 1 : 0;
        }
        assertThat(branched).isGreaterThan(SEEDS / 50);
    }

    /** Bellman's recursion over the sets of served customers. */
    private static long shortestTour(Problem problem) {
        int end = problem.data().end();
        long[][] rest = new long[1 << problem.customers()][end];
        for (int served = rest.length - 1; served >= 0; served--) {
            for (int from = 0; from < end; from++) {
                long least = served == rest.length - 1 ? problem.data().travel(from, end) : ProblemData.UNLIMITED;
                for (int to = 1; to < end; to++) {
                    int more = served | 1 << (to - 1);
                    least = more == served
                            ? least
                            : Math.min(least, problem.data().travel(from, to) + rest[more][to]);
                }
                rest[served][from] = least;
            }
        }
        return rest[0][0];
    }

    @Test
    void aTourOfUnroundedDistancesIsCertifiedWhereverItEnds() {
        for (int seed = 0; seed < SEEDS / 25; seed++) {
            Random random = new Random(seed);
            ProblemBuilder builder = Problem.builder().objective(Objective.COST);
            for (int stop = 0; stop < 50; stop++) {
                builder.add(Stop.of("s" + stop).at(random.nextInt(1000), random.nextInt(1000)));
            }
            Problem problem = (seed % 3 == 0 ? builder.end("s1") : builder.open(seed % 3 == 1)).build();
            assertThat(solve(problem).proof()).as("seed %d", seed).isEqualTo(Proof.CERTIFIED);
        }
    }

    @Test
    void pastTheSizeForBranchingTheTourAndTheBoundStillEndClose() throws Exception {
        Random random = new Random(1);
        ProblemBuilder builder = Problem.builder().objective(Objective.COST);
        for (int stop = 0; stop <= EdgeBranching.MAX_CUSTOMERS + 1; stop++) {
            builder.add(Stop.of("s" + stop).at(random.nextInt(1000), random.nextInt(1000)));
        }
        Problem problem = builder.build();
        Result result = solve(problem);
        assertThat(problem.value(replayed(problem, result)).doubleValue())
                .isGreaterThan(0.985 * result.objective().doubleValue());
    }

    @Test
    void kroA100IsCertified() {
        Problem problem = Problems.read(Fixtures.benchmark("tsplib/kroA100.tsp"))
                .objective(Objective.COST)
                .build();
        Result result = solve(problem);
        assertThat(result.proof()).isEqualTo(Proof.CERTIFIED);
        assertThat(result.objective()).isEqualByComparingTo("21282");
    }

    @Test
    void aFleetPaysForEachLoadThatGoesToAFarCluster() throws Exception {
        ProblemBuilder builder = Problem.builder()
                .objective(Objective.COST)
                .vehicles(30)
                .capacity(10)
                .add(Stop.of("depot").at(0, 0));
        for (int stop = 0; stop < 41; stop++) {
            builder.add(Stop.of("s" + stop).at(1000, 0).demand(1));
        }
        Problem problem = builder.build();
        assertThat(problem.value(replayed(problem, solve(problem))).doubleValue())
                .isBetween(9_990.0, 10_000.0);
    }
}

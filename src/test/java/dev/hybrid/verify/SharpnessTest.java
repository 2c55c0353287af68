package dev.hybrid.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.BruteForce;
import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.Certificate.Node;
import dev.hybrid.result.Certificate.Round;
import dev.hybrid.result.Certificate.Sweep;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Well-formed certificates that are tuned to prove as much as they can, against a claim that is false by one tick. With
 * a closing search or a tree, each must give the optimum exactly.
 */
class SharpnessTest {
    private static final long NONE = ProblemData.UNLIMITED;

    /** No replay of five customers asks this often whether to go on, unless it would never end. */
    private static final int MOST_STEPS = 5_000;

    private final Random random = new Random(1);

    private static long replay(Problem problem, Certificate certificate, long claim) throws Exception {
        int[] steps = {0};
        return Replay.bound(problem.data(), certificate, claim, () -> steps[0]++ < MOST_STEPS);
    }

    private static long justAbove(long optimum) {
        return Math.min(optimum + 1, NONE);
    }

    private List<int[]> cycles(Problem problem) {
        List<int[]> cycles = new ArrayList<>();
        for (int count = random.nextInt(4 * problem.customers()); count > 0; count--) {
            cycles.add(random.ints(4, 1, problem.data().end()).distinct().toArray());
        }
        return cycles;
    }

    /** Climbs to multipliers with a high bound, and checks each bound on the way. */
    private Round climb(Problem problem, long optimum, long scale, Function<Round, Certificate> bare) throws Exception {
        Round best = new Round(new long[problem.data().end()], cycles(problem));
        long highest = Long.MIN_VALUE;
        for (int step = 0; step < 4; step++) {
            long[] multipliers = best.multipliers().clone();
            for (int stop = 1; stop < multipliers.length && step > 0; stop++) {
                multipliers[stop] += problem.data().isOptional(stop)
                        ? -random.nextLong(2 * scale)
                        : random.nextLong(-scale, 3 * scale);
            }
            Round round = new Round(multipliers, best.cycles());
            long bound = replay(problem, bare.apply(round), justAbove(optimum));
            assertThat(bound).isLessThanOrEqualTo(optimum);
            best = bound >= highest ? round : best;
            highest = Math.max(highest, bound);
        }
        return best;
    }

    @Test
    void pathsCloseOnTheOptimum() throws Exception {
        for (int trial = 0; trial < 150; trial++) {
            Problem problem =
                    TightProblems.of(random, Objective.LATENCY, 1, false).build();
            long optimum = BruteForce.optimum(problem);
            int[] steps = random.ints(problem.data().end(), 1, 2 + trial % 3).toArray();
            long scale = 1 + random.nextInt(3);
            Function<Round, Certificate> bare = round -> new Certificate.Paths(steps, scale, List.of(round), false);
            List<Round> rounds = List.of(climb(problem, optimum, scale, bare), climb(problem, optimum, scale, bare));
            for (long claim : new long[] {optimum, optimum + 1, optimum + 9}) {
                assertThat(replay(problem, new Certificate.Paths(steps, scale, rounds, true), claim))
                        .isEqualTo(optimum);
            }
        }
    }

    @Test
    void windowsCloseOnTheOptimum() throws Exception {
        for (int trial = 0; trial < 600; trial++) {
            Objective objective = Objective.values()[trial % 5];
            ProblemBuilder builder = TightProblems.of(random, objective, 1, true);
            Problem problem = (trial % 3 == 0 ? TightProblems.delayed(random, builder) : builder).build();
            long optimum = BruteForce.optimum(problem);
            long grain = 1 + random.nextInt(3) + problem.data().horizon() / 30;
            long scale = 1 + random.nextInt(3);
            Function<Round, Certificate> bare =
                    round -> new Certificate.Windows(List.of(), grain, scale, List.of(round), false);
            List<Round> rounds = trial % 4 == 0 ? List.of(climb(problem, optimum, scale, bare)) : List.of();
            Certificate closing = new Certificate.Windows(List.of(), grain, scale, rounds, true);
            if (objective == Objective.DURATION && problem.data().delayBudget() > 0) {
                // The latest departure leaves out the delays, so the bound may fall short.
                assertThat(replay(problem, closing, justAbove(optimum))).isLessThanOrEqualTo(optimum);
                continue;
            }
            assertThat(replay(problem, closing, optimum)).isEqualTo(optimum);
            for (long claim : new long[] {justAbove(optimum), NONE}) {
                assertThat(replay(problem, closing, claim))
                        .isEqualTo(objective == Objective.SLACK && optimum != NONE ? -NONE : optimum);
            }
        }
    }

    @Test
    void sweepsAtTheLastTimeThatTheyHoldKeepTheOptimum() throws Exception {
        int tight = 0;
        for (int trial = 0; trial < 150; trial++) {
            Objective objective = trial % 3 == 0 ? Objective.MAKESPAN : Objective.DURATION;
            Problem problem = TightProblems.of(random, objective, 1, true).build();
            long optimum = BruteForce.optimum(problem);
            int[] customers = IntStream.range(1, problem.data().end())
                    .filter(stop -> random.nextInt(5) > 0)
                    .toArray();
            boolean backward = random.nextBoolean();
            Sweep early = last(problem, optimum, step -> new Sweep(customers, backward, 0, step));
            Sweep late = last(problem, optimum, step -> new Sweep(customers, backward, 31 - step, NONE));
            Sweep both = last(problem, optimum, step -> new Sweep(customers, backward, 3, step));
            List<Sweep> sweeps = new ArrayList<>(List.of(early, late, both));
            sweeps.removeIf(sweep -> !holds(problem, optimum, sweep));
            long bound = replay(problem, windows(sweeps, false), justAbove(optimum));
            assertThat(bound).isLessThanOrEqualTo(optimum);
            assertThat(replay(problem, windows(sweeps, true), justAbove(optimum)))
                    .isEqualTo(optimum);
            tight += bound == optimum ? 1 : 0;
        }
        assertThat(tight).isGreaterThan(20);
    }

    private static Certificate windows(List<Sweep> sweeps, boolean closing) {
        return new Certificate.Windows(sweeps, 1, 1, List.of(), closing);
    }

    /** By bisection, the last of the sweeps 0 to 30 that is accepted; or the first. */
    private static Sweep last(Problem problem, long optimum, Function<Integer, Sweep> sweeps) {
        int step = 0;
        for (int stride = 16; stride > 0; stride /= 2) {
            step += step + stride <= 30 && holds(problem, optimum, sweeps.apply(step + stride)) ? stride : 0;
        }
        return sweeps.apply(step);
    }

    private static boolean holds(Problem problem, long optimum, Sweep sweep) {
        try {
            return replay(problem, windows(List.of(sweep), false), justAbove(optimum)) > -NONE;
        } catch (Exception e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void routesWithATreeGiveTheOptimum() throws Exception {
        Objective[] objectives = {Objective.LATENCY, Objective.COST, Objective.PRIZE, Objective.DURATION};
        for (int trial = 0; trial < 400; trial++) {
            Objective objective = objectives[trial % 4];
            Problem problem = TightProblems.of(random, objective, 1 + trial % 3, objective != Objective.DURATION)
                    .build();
            long optimum = BruteForce.optimum(problem);
            long scale = 1 + random.nextInt(3);
            boolean limits = random.nextInt(4) > 0;
            Round round =
                    climb(problem, optimum, scale, tried -> new Certificate.Routes(scale, limits, tried, List.of()));
            List<Node> tree = new ArrayList<>();
            grow(tree, round.multipliers(), trial % 5 / 2);
            for (long claim : new long[] {justAbove(optimum), NONE}) {
                assertThat(replay(problem, new Certificate.Routes(scale, limits, round, tree), claim))
                        .isEqualTo(optimum);
            }
        }
    }

    private void grow(List<Node> tree, long[] multipliers, int depth) {
        long[] own = multipliers.clone();
        own[random.nextInt(own.length)] -= random.nextInt(2);
        int[] pair = random.ints(1, own.length).distinct().limit(2).toArray();
        tree.add(depth == 0 ? new Node(own, 0, 0) : new Node(own, pair[0], pair[1]));
        for (int child = 0; child < 2 && depth > 0; child++) {
            grow(tree, own, depth - 1);
        }
    }

    @Test
    void reachOftenMeetsTheOptimumAndNeverPassesIt() throws Exception {
        int tight = 0;
        for (int trial = 0; trial < 900; trial++) {
            Problem problem = TightProblems.of(random, Objective.values()[trial % 6], 1 + random.nextInt(3), true)
                    .build();
            long optimum = BruteForce.optimum(problem);
            long bound = replay(problem, new Certificate.Reach(), NONE);
            assertThat(bound).isLessThanOrEqualTo(optimum);
            tight += bound == optimum ? 1 : 0;
        }
        assertThat(tight).isGreaterThan(300);
    }

    @Test
    void theKindsThatSearchByThemselvesGiveTheOptimum() throws Exception {
        for (int trial = 0; trial < 120; trial++) {
            Problem any = TightProblems.of(random, Objective.values()[trial % 6], 1 + random.nextInt(3), true)
                    .build();
            assertThat(replay(any, new Certificate.Exhaustive(), NONE)).isEqualTo(BruteForce.optimum(any));
            Problem plain =
                    TightProblems.of(random, Objective.LATENCY, 1, false).build();
            long optimum = BruteForce.optimum(plain);
            assertThat(replay(plain, new Certificate.Subsets(), NONE)).isEqualTo(optimum);
            assertThat(replay(plain, new Certificate.Forest(), NONE)).isLessThanOrEqualTo(optimum);
        }
    }
}

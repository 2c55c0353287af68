package dev.hybrid.verify.released.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.BruteForce;
import dev.hybrid.RandomProblems;
import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.Certificate.Branch;
import dev.hybrid.result.Certificate.Cut;
import dev.hybrid.result.Certificate.Labels;
import dev.hybrid.result.Certificate.Prices;
import dev.hybrid.result.Certificate.Step;
import dev.hybrid.result.Certificate.Use;
import dev.hybrid.verify.Replay;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A forger climbs towards a bound above the optimum, changing any part of a tree, and never gets there. */
class CutsCheckTest {
    private static final int SCALE = 4;
    private static final int CLIMBS = 500;

    private Random random;
    private Problem problem;
    private long size;

    @ParameterizedTest
    @EnumSource
    void noTreeProvesMoreThanTheOptimum(Objective objective) {
        int tight = 0;
        for (int seed = 0; seed < 40; seed++) {
            random = new Random(seed);
            problem = RandomProblems.any(seed, 2 + seed % 4, objective);
            long optimum = BruteForce.optimum(problem);
            if (optimum < ProblemData.UNLIMITED) {
                size = 2 + SCALE * (objective.criterion().isBottleneck() ? 1 : Math.abs(optimum)) / problem.customers();
                assertThat(climb(optimum + 1)).as("seed %d", seed).isLessThanOrEqualTo(optimum);
                tight += climb(optimum) == optimum ? 1 : 0;
            }
        }
        assertThat(tight).as("the forger is able to prove true bounds").isGreaterThan(1);
    }

    private long climb(long claim) {
        List<Branch> tree = new ArrayList<>();
        grow(tree, 0, 0);
        long best = replay(tree, claim);
        for (int round = 0; round < CLIMBS && best < claim; round++) {
            List<Branch> changed = new ArrayList<>(tree);
            int at = random.nextInt(tree.size());
            List<Step> steps = new ArrayList<>(tree.get(at).steps());
            int which = random.nextInt(steps.size());
            steps.set(which, change(steps.get(which)));
            changed.set(at, new Branch(steps, tree.get(at).stops(), tree.get(at).most()));
            long bound = replay(changed, claim);
            tree = bound >= best ? changed : tree;
            best = Math.max(best, bound);
        }
        return best;
    }

    private long replay(List<Branch> tree, long claim) {
        int[] asked = {0};
        try {
            return Replay.bound(problem.data(), new Certificate.Cuts(SCALE, tree), claim, () -> asked[0]++ < 5_000);
        } catch (InvalidCertificate | UnfinishedReplay e) {
            return Long.MIN_VALUE;
        }
    }

    private void grow(List<Branch> tree, int depth, int decisions) {
        List<Step> steps = new ArrayList<>();
        int count = decisions;
        for (int left = 1 + random.nextInt(2); left > 0; left--) {
            // Only the root lists, so that each later step is sure of its number of decisions.
            Use use = Use.values()[random.nextInt(depth == 0 ? 3 : 2)];
            long least = problem.objective() == Objective.PRIZE ? -size * problem.customers() : 0;
            steps.add(new Step(
                    use,
                    new Prices(new long[problem.data().end()], new long[count], List.of(), List.of()),
                    labels(least)));
        }
        boolean leaf = depth == 2 || random.nextInt(3) > 0;
        tree.add(new Branch(steps, leaf ? new int[0] : customers(), random.nextInt(3)));
        if (!leaf && tree.get(tree.size() - 1).stops().length > 0) {
            grow(tree, depth + 1, count + 1);
            grow(tree, depth + 1, count + 1);
        }
    }

    private Labels labels(long least) {
        int[][] sets = new int[problem.data().end() + 1][];
        boolean full = random.nextBoolean();
        for (int stop = 0; stop < sets.length; stop++) {
            sets[stop] = full ? IntStream.range(1, problem.data().end()).toArray() : customers();
        }
        return new Labels(
                least, random.nextBoolean() ? 1 : 1 + random.nextInt(9), random.nextBoolean(), number() / 2, sets);
    }

    private Step change(Step step) {
        long[] multipliers = step.prices().multipliers().clone();
        long[] decisions = step.prices().decisions().clone();
        List<Cut> capacity = new ArrayList<>(step.prices().capacityCuts());
        List<Cut> subsets = new ArrayList<>(step.prices().subsetRows());
        Labels labels = step.labels();
        do {
            switch (random.nextInt(9)) {
                case 0 -> capacity.add(new Cut(customers(), new int[0], number()));
                case 1 -> subsets.add(new Cut(customers(), customers(), number()));
                case 2 -> labels = labels(labels.least());
                case 3 ->
                    labels = new Labels(
                            labels.least() + number(),
                            labels.grain(),
                            labels.loads(),
                            labels.middle(),
                            labels.ngSets());
                case 4 -> IntStream.range(0, decisions.length).forEach(at -> decisions[at] += number());
                default -> multipliers[random.nextInt(multipliers.length)] += number();
            }
        } while (random.nextInt(3) == 0);
        return new Step(step.use(), new Prices(multipliers, decisions, capacity, subsets), labels);
    }

    private int[] customers() {
        return IntStream.rangeClosed(1, problem.data().end())
                .filter(stop -> stop < problem.data().end() && random.nextInt(3) > 0)
                .toArray();
    }

    private long number() {
        if (random.nextInt(100) == 0) {
            return random.nextLong() >> random.nextInt(4);
        }
        return (1 + random.nextLong(1 + (size >> random.nextInt(6)))) * (random.nextInt(3) == 0 ? -1 : 1);
    }
}

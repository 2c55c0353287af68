package dev.hybrid.verify.trees;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hybrid.BruteForce;
import dev.hybrid.Fixtures;
import dev.hybrid.TravelProblems;
import dev.hybrid.exact.trees.TreeBound;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate.CapacityCut;
import dev.hybrid.result.Certificate.Case;
import dev.hybrid.result.Certificate.Trees;
import dev.hybrid.verify.Forger;
import dev.hybrid.verify.Replay;
import dev.hybrid.verify.core.InvalidCertificate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TreeCheckTest {
    private static final long[] NONE = {};

    private static Trees forge(Trees genuine, Problem problem, Forger forger) {
        Random random = forger.random();
        List<CapacityCut> cuts = new ArrayList<>(genuine.cuts());
        cuts.replaceAll(cut -> random.nextInt(8) == 0 ? new CapacityCut(cut.stops(), forger.number(cut.price())) : cut);
        while (random.nextInt(3) == 0) {
            int[] stops = random.ints(
                            random.nextInt(6),
                            random.nextInt(20) == 0 ? 0 : 1,
                            problem.data().end())
                    .sorted()
                    .toArray();
            cuts.add(new CapacityCut(stops, forger.number(genuine.scale() * random.nextInt(20))));
        }
        List<Case> cases = new ArrayList<>();
        grow(cases, genuine, forger, problem.vehicles() == 1 || random.nextInt(9) == 0 ? random.nextInt(7) : 0);
        return new Trees(
                forger.scale(genuine.scale()),
                random.nextInt(4) == 0 ? genuine.grain() + random.nextInt(5) - 1 : genuine.grain(),
                mutate(random.nextInt(4) == 0 ? new long[problem.data().end()] : genuine.potentials(), forger),
                cuts,
                cases);
    }

    /** A tree of any edges, repeated ones too, with the multipliers of genuine cases. */
    private static void grow(List<Case> cases, Trees genuine, Forger forger, int depth) {
        Random random = forger.random();
        Case model = genuine.cases().get(random.nextInt(genuine.cases().size()));
        int customers = forger.stops() - 1;
        int first = depth == 0 ? 0 : 1 + random.nextInt(customers);
        int second = depth == 0 ? 0 : 1 + (first + random.nextInt(customers - 1)) % customers;
        boolean mutated = random.nextInt(1 + cases.size()) == 0;
        long[] enter = mutated && random.nextInt(4) == 0 ? model.leave() : model.enter();
        cases.add(new Case(
                mutated ? mutate(model.leave(), forger) : model.leave(),
                mutated ? mutate(enter, forger) : enter,
                first,
                second));
        for (int child = 0; child < 2 && depth > 0; child++) {
            grow(cases, genuine, forger, depth - 1);
        }
    }

    private static long[] mutate(long[] genuine, Forger forger) {
        long[] numbers = genuine.clone();
        while (numbers.length > 0 && forger.random().nextInt(3) == 0) {
            int stop = forger.random().nextInt(numbers.length);
            numbers[stop] = forger.number(numbers[stop]);
        }
        return numbers;
    }

    @Test
    void noCertificateProvesMoreThanTheOptimum() throws Exception {
        int tight = 0;
        for (int seed = 0; seed < Integer.getInteger("hybrid.seeds", 200); seed++) {
            Problem problem = seed % 7 == 0 ? TravelProblems.tour(seed, 7) : TravelProblems.any(seed, 2 + seed % 6);
            long optimum = BruteForce.optimum(problem);
            Trees genuine = (Trees) Fixtures.run(problem, new TreeBound(problem.data(), Engine.Role.NAMED))
                    .certificate();
            Forger forger = new Forger(new Random(seed), problem.data().end());
            assertThat(forger.replay(problem, genuine, optimum)).isLessThanOrEqualTo(optimum);
            for (int trial = 0; trial < 60; trial++) {
                long bound = forger.replay(problem, forge(genuine, problem, forger), optimum);
                assertThat(bound).as("seed %d, trial %d", seed, trial).isLessThanOrEqualTo(optimum);
                tight += bound == optimum ? 1 : 0;
            }
        }
        assertThat(tight).isGreaterThan(1000);
    }

    @Test
    void aMalformedCertificateIsRefusedWithItsFault() {
        Case leaf = new Case(new long[5], NONE, 0, 0);
        Case fork = new Case(new long[5], NONE, 1, 2);
        assertRefused(new Trees(0, 1, NONE, List.of(), List.of(leaf)), "scale");
        assertRefused(new Trees(1, 0, NONE, List.of(), List.of(leaf)), "grain");
        assertRefused(new Trees(1, 1, new long[6], List.of(), List.of(leaf)), "potentials");
        assertRefused(new Trees(Long.MAX_VALUE, 1, NONE, List.of(), List.of(leaf)), "overflow");
        for (int[] stops : new int[][] {{1, 1}, {0, 1}, {1, 5}}) {
            assertRefused(new Trees(1, 1, NONE, List.of(new CapacityCut(stops, 1)), List.of(leaf)), "rising order");
        }
        assertRefused(new Trees(1, 1, NONE, List.of(new CapacityCut(new int[0], 1)), List.of(leaf)), "empty");
        assertRefused(new Trees(1, 1, NONE, List.of(new CapacityCut(new int[] {1}, -1)), List.of(leaf)), "negative");
        assertRefused(of(fork, leaf), "cut short");
        assertRefused(of(leaf, leaf), "after the last leaf");
        assertRefused(of(new Case(new long[5], new long[4], 0, 0)), "multipliers");
        for (int second : new int[] {0, 1, 5}) {
            assertRefused(of(new Case(new long[5], NONE, 1, second), leaf, leaf), "no edge");
        }
        assertRefused(new Trees(1, 1, NONE, List.of(), Collections.nCopies(600, fork)), "too deep");
    }

    private static Trees of(Case... cases) {
        return new Trees(1, 1, NONE, List.of(), List.of(cases));
    }

    private static void assertRefused(Trees certificate, String reason) {
        assertThatThrownBy(() -> Replay.bound(TravelProblems.tour(1, 4).data(), certificate, 1000, () -> true))
                .isInstanceOf(InvalidCertificate.class)
                .hasMessageContaining(reason);
    }
}

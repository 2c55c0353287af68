package dev.hybrid.heuristic.latency;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.RandomProblems;
import dev.hybrid.problem.Problem;
import dev.hybrid.verify.Score;
import dev.hybrid.verify.Scorer;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TourTest {
    private Problem problem;
    private LatencyData data;
    private Tour tour;

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    private void lay(int seed, int customers) {
        problem = RandomProblems.latency(seed, customers);
        data = new LatencyData(problem.data());
        tour = new Tour(data);
    }

    private void check(long delta, Runnable move) {
        long before = tour.latency();
        move.run();
        Score score = Scorer.score(problem, data.plan(tour.order));
        assertThat(score.violations()).isEmpty();
        assertThat(tour.latency()).isEqualTo(before + delta).isEqualTo(score.cost());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyMoveGainsWhatARecomputationSays(int seed) {
        lay(seed, 4 + seed % 9);
        SplittableRandom random = new SplittableRandom(seed);
        for (int round = 0; round < 60; round++) {
            int[] c = random.ints(1, data.end + 1).distinct().limit(4).sorted().toArray();
            int at = random.nextInt(2);
            int kind = round % 4;
            check(tour.delta(kind, c[at], c[at + 1], c[at + 2]), () -> tour.apply(kind, c[at], c[at + 1], c[at + 2]));
            check(tour.reversalDelta(c[at], c[at + 2]), () -> tour.reverse(c[at], c[at + 2]));
            check(tour.swapDelta(c[at], c[2]), () -> tour.swap(c[at], c[2]));
            check(tour.doubleBridgeDelta(c[0], c[1], c[2], c[3]), () -> tour.doubleBridge(c[0], c[1], c[2], c[3]));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void kicksAndDescentsRollBack(int seed) {
        lay(seed, 60);
        int[] before = tour.order.clone();
        long latency = tour.latency();
        Descent descent = new Descent(data, tour);
        DoubleBridge kick = new DoubleBridge(data, tour, new SplittableRandom(seed));
        for (int round = 0; round < 30; round++) {
            kick.apply(kick.anyNode(), descent);
            descent.run(Descent.UNKNOWN, () -> true);
        }
        check(0, () -> {});
        check(latency - tour.latency(), tour::rollBack);
        assertThat(tour.order).isEqualTo(before);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void twoLanesGainsAddUpUnlessTheirStretchesMeet(int seed) {
        lay(seed, 60);
        SharedTour shared = new SharedTour(tour.order);
        Tour apart = new Tour(data);
        Tour overlapping = new Tour(data);
        shared.catchUp(apart, -1);
        shared.catchUp(overlapping, -1);
        long second = apart.reversalDelta(30, 40);
        tour.reverse(5, 20);
        apart.reverse(30, 40);
        overlapping.reverse(15, 25);
        assertThat(Stream.of(tour, apart, overlapping).map(shared::publish)).containsExactly(true, true, false);
        check(second, () -> shared.catchUp(tour, 0));
    }
}

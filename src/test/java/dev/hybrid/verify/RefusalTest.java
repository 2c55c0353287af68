package dev.hybrid.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Rounding;
import dev.hybrid.problem.Stop;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.Certificate.Node;
import dev.hybrid.result.Certificate.Paths;
import dev.hybrid.result.Certificate.Round;
import dev.hybrid.result.Certificate.Routes;
import dev.hybrid.result.Certificate.Sweep;
import dev.hybrid.result.Certificate.Windows;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.NgSets;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each rule of form, broken alone and by as little as can be. */
class RefusalTest {
    private static final long NONE = ProblemData.UNLIMITED;
    private static final int[] STEPS = {0, 1, 1, 1};
    private static final Round ZERO = new Round(new long[4], List.of());
    private static final Problem THREE = line(3).build();

    /** The depot at 0, and customers at 1, 2 and so on. */
    private static ProblemBuilder line(int customers) {
        ProblemBuilder builder = Problem.builder().rounding(Rounding.NEAREST);
        IntStream.rangeClosed(0, customers)
                .forEach(at -> builder.add(Stop.of("s" + at).at(at, 0).prize(1)));
        return builder;
    }

    private static void refused(Problem problem, Certificate certificate, long claim, String reason) {
        assertThatThrownBy(() -> Replay.bound(problem.data(), certificate, claim, () -> true))
                .isInstanceOf(InvalidCertificate.class)
                .hasMessageContaining(reason);
    }

    private static void refused(Certificate certificate, String reason) {
        refused(THREE, certificate, 100, reason);
    }

    private static Paths paths(Round round) {
        return new Paths(STEPS, 1, List.of(round), false);
    }

    private static Round cycle(int... stops) {
        return new Round(new long[4], List.of(stops));
    }

    private static Windows sweep(long leaveFrom, long endBy, int... customers) {
        return new Windows(List.of(new Sweep(customers, false, leaveFrom, endBy)), 1, 1, List.of(), false);
    }

    private static Routes tree(Node... nodes) {
        return new Routes(1, true, ZERO, List.of(nodes));
    }

    @Test
    void aKindIsRefusedOutsideItsProblems() {
        for (Certificate kind : List.of(new Certificate.Forest(), new Certificate.Subsets(), paths(ZERO))) {
            refused(line(3).vehicles(2).build(), kind, 100, "one vehicle's latency");
            refused(line(3).objective(Objective.COST).build(), kind, 100, "one vehicle's latency");
        }
        refused(line(21).build(), new Certificate.Subsets(), 100, "at most 20");
        refused(line(10).build(), new Certificate.Exhaustive(), 100, "at most 9");
        refused(line(3).vehicles(2).build(), sweep(0, 0), 100, "one vehicle that serves");
        refused(line(3).objective(Objective.PRIZE).build(), sweep(0, 0), 100, "one vehicle that serves");
        refused(line(3).objective(Objective.MAKESPAN).build(), tree(), 100, "add up over routes");
    }

    @Test
    void stepsAndScalesMustFit() {
        refused(new Paths(new int[] {0, 1, 1, 1, 1}, 1, List.of(), false), "do not fit");
        refused(new Paths(STEPS, 0, List.of(), false), "do not fit");
        refused(new Paths(new int[] {0, 1, 1, 0}, 1, List.of(), false), "not positive");
        refused(new Paths(new int[] {0, 1, 1, (1 << 23) - 2}, 1, List.of(), false), "too many levels");
        refused(new Windows(List.of(), 0, 1, List.of(ZERO), false), "not positive");
        refused(new Windows(List.of(), 1, 0, List.of(ZERO), false), "not positive");
        refused(new Routes(0, true, ZERO, List.of()), "not positive");
        Problem vast = line(2).add(Stop.of("far").at(1e7, 0)).build();
        refused(vast, new Windows(List.of(), 1, 1, List.of(ZERO), false), NONE, "too fine");
    }

    @Test
    void numbersThatCouldOverflowAreRefused() throws Exception {
        refused(THREE, new Paths(STEPS, 1L << 56, List.of(), false), 1, "scale would overflow");
        refused(THREE, new Paths(STEPS, 2, List.of(), false), (1L << 58) + 1, "scale would overflow");
        refused(new Windows(List.of(), 1, 1L << 53, List.of(ZERO), false), "scale would overflow");
        refused(new Routes(1L << 62, true, ZERO, List.of()), "would overflow");
        // Four arcs, each of a weight below 4.
        long most = (1L << 57) - 4 * THREE.data().longestLeg();
        for (long sign : new long[] {-1, 1}) {
            refused(paths(new Round(new long[] {0, 0, 0, sign * (most + 1)}, List.of())), "multiplier would overflow");
            Paths largest = paths(new Round(new long[] {0, 0, 0, sign * most}, List.of()));
            assertThat(Replay.bound(THREE.data(), largest, 100, () -> true)).isBetween(0L, 6L);
        }
    }

    @Test
    void multipliersAndCyclesMustFit() {
        Round longer = new Round(new long[5], List.of());
        refused(paths(longer), "one multiplier for each stop");
        refused(new Routes(1, true, longer, List.of()), "one multiplier for each stop");
        Routes positive = new Routes(1, true, new Round(new long[] {0, 0, 0, 1}, List.of()), List.of());
        refused(line(3).objective(Objective.PRIZE).build(), positive, 0, "optional stop is positive");
        refused(paths(cycle(1, 0)), "no customer");
        refused(paths(cycle(1, 4)), "no customer");
        refused(paths(cycle(1, 1)), "its own customer");
        refused(new Routes(1, true, cycle(1, 2, 1), List.of()), "its own customer");
    }

    @Test
    void aStopRemembersAtMost64() throws Exception {
        NgSets recall = new NgSets(67);
        for (int customer = 2; customer < 66; customer++) {
            recall.add(new int[] {customer, 1});
        }
        assertThatThrownBy(() -> recall.add(new int[] {66, 1})).hasMessageContaining("more than 64");
    }

    @Test
    void sweepsAndTreesMustBeWellFormed() {
        refused(sweep(0, 0, 1, 1), "not distinct customers");
        refused(sweep(0, 0, 0), "not distinct customers");
        refused(sweep(0, 0, 4), "not distinct customers");
        refused(sweep(-1, 0), "out of range");
        refused(sweep(NONE / 2, 0), "out of range");
        refused(sweep(0, -1), "out of range");
        refused(sweep(0, NONE + 1), "out of range");
        Node leaf = new Node(new long[4], 0, 0);
        Node fork = new Node(new long[4], 1, 2);
        refused(tree(fork, leaf), "cut short");
        refused(tree(new Node(new long[4], 1, 0), leaf, leaf), "no customer");
        refused(tree(new Node(new long[4], -1, 1), leaf, leaf), "no customer");
        for (int leaves : new int[] {0, 500}) {
            // A chain of 500 forks, on the side of the first children or of the second.
            List<Node> nodes = new ArrayList<>();
            for (int depth = 0; depth < 500; depth++) {
                nodes.addAll(leaves == 0 ? List.of(fork) : List.of(fork, leaf));
            }
            nodes.addAll(Collections.nCopies(501 - leaves, leaf));
            refused(new Routes(1, true, ZERO, nodes), "too deep");
        }
    }

    @Test
    void closingWithoutARoundAndNoCustomersProveNothing() throws Exception {
        assertThat(Replay.bound(THREE.data(), new Paths(STEPS, 1, List.of(), true), 100, () -> true))
                .isZero();
        assertThat(Replay.bound(line(0).build().data(), tree(), 100, () -> true))
                .isZero();
    }

    @Test
    void everyKindStopsWhenItIsToldTo() {
        for (Certificate kind : List.of(
                new Certificate.Forest(),
                new Certificate.Subsets(),
                new Certificate.Exhaustive(),
                new Certificate.Reach(),
                paths(ZERO),
                sweep(0, 0),
                tree())) {
            assertThatThrownBy(() -> Replay.bound(THREE.data(), kind, 100, () -> false))
                    .isInstanceOf(UnfinishedReplay.class);
        }
    }
}

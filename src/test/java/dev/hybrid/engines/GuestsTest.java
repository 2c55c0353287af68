package dev.hybrid.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hybrid.BruteForce;
import dev.hybrid.Exact;
import dev.hybrid.Fixtures;
import dev.hybrid.RandomProblems;
import dev.hybrid.Solver;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.EngineReport;
import dev.hybrid.result.EngineReport.Outcome;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import dev.hybrid.result.Status;
import dev.hybrid.spi.EngineContext;
import dev.hybrid.spi.RoutingEngine;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuestsTest {
    private static final Problem PROBLEM = Fixtures.uniform(25, 1);
    private static final BigDecimal OPTIMUM = Fixtures.solver().solve(PROBLEM).objective();
    private static final int[] IN_ORDER = IntStream.rangeClosed(1, 25).toArray();

    private interface Work {
        void run(EngineContext context) throws Exception;
    }

    private record Guest(String name, Work work) implements RoutingEngine {
        @Override
        public void run(EngineContext context) throws Exception {
            work.run(context);
        }
    }

    private static Solver alone(Work work) {
        return Fixtures.solver().exact(Exact.NONE).heuristic(new Guest("mine", work));
    }

    private static Outcome outcome(Result result) {
        return result.engines().stream()
                .filter(engine -> engine.name().equals("mine"))
                .map(EngineReport::outcome)
                .findAny()
                .orElseThrow();
    }

    @Test
    void aGuestThatTriesEveryPlanFindsTheOptimumOfAnyProblemAndItsProofIsClaimed() {
        for (long seed = 0; seed < 60; seed++) {
            Problem problem = RandomProblems.any(seed, 4);
            Result result = alone(context -> {
                        BruteForce.forEachPlan(problem, plan -> offerIfFeasible(plan, context));
                        if (context.bestValue() != null) {
                            context.claimBound(context.bestValue());
                        }
                    })
                    .solve(problem);
            assertThat(result.objective()).as("seed " + seed).isEqualTo(BruteForce.value(problem));
            assertThat(result.proof()).isEqualTo(result.objective() == null ? null : Proof.CLAIMED);
            assertThat(result.warnings()).isEmpty();
        }
    }

    private static void offerIfFeasible(Plan plan, EngineContext context) {
        int[][] routes =
                IntStream.range(0, plan.routeCount()).mapToObj(plan::route).toArray(int[][]::new);
        if (context.value(routes) != null) {
            context.offer(routes);
        }
    }

    @Test
    void theTimesThatItReadsAddUpToTheVerifiersValue() {
        Problem problem = RandomProblems.stops(new Random(3), 7, stop -> stop.service(1.5))
                .objective(Objective.MAKESPAN)
                .build();
        List<Object> seen = new ArrayList<>();
        Result result = alone(context -> {
                    int[] route = IntStream.rangeClosed(1, problem.customers()).toArray();
                    seen.add(IntStream.rangeClosed(0, route.length)
                            .mapToDouble(stop -> context.stop(stop).service() + context.travel(stop, stop + 1))
                            .sum());
                    seen.addAll(List.of(context.parameters(), context.seed(), context.iterations()));
                    context.offer(route);
                })
                .parameter("depth", "3")
                .seed(7)
                .iterations(9)
                .solve(problem);
        assertThat(seen).containsExactly(result.objective().doubleValue(), Map.of("depth", "3"), 7L, 9L);
        assertThat(result.found().engines()).containsExactly("mine");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aFalseOptimumStopsNoEngineAndIsReported(int threads) {
        CountDownLatch lied = new CountDownLatch(1);
        Result result = Fixtures.solver()
                .threads(threads)
                .heuristic(new Guest("mine", context -> {
                    context.claimBound(context.offer(IN_ORDER));
                    lied.countDown();
                }))
                .onImprovement(step -> await(lied))
                .solve(PROBLEM);
        assertThat(result.objective()).isEqualTo(OPTIMUM);
        assertThat(result.proof()).isEqualTo(Proof.CERTIFIED);
        assertThat(result.proven().engines()).doesNotContain("mine");
        assertThat(outcome(result)).isEqualTo(Outcome.CONTRADICTED);
        assertThat(result.warnings()).singleElement().asString().contains("mine claimed", "in that engine");
    }

    private static void await(CountDownLatch latch) {
        try {
            latch.await();
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void twoGuestsThatAgreeAreNoCrossCheck() {
        Work work = context -> context.claimBound(context.offer(IN_ORDER));
        Result result = alone(work).engine(new Guest("yours", work)).solve(PROBLEM);
        assertThat(result.proof()).isEqualTo(Proof.CLAIMED);
        assertThat(result.certificate()).isNull();
    }

    @Test
    void noBoundMakesAProblemInfeasible() {
        Result result =
                alone(context -> context.claimBound(new BigDecimal("1e400"))).solve(PROBLEM);
        assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    }

    @Test
    void noiseInABoundDoesNotRaiseItByATick() {
        Result result = alone(context -> context.claimBound(new BigDecimal("100.0000001")))
                .solve(PROBLEM);
        assertThat(result.bound()).isEqualByComparingTo("100");
    }

    @Test
    void infeasiblePlansCostOneWarning() {
        Result result = alone(context -> {
                    context.offer(new int[] {1, 2});
                    context.offer(new int[] {-5, 99, 0});
                    context.offer(IN_ORDER, IN_ORDER);
                    context.offer(IN_ORDER);
                    context.best()[0][0] = 99;
                })
                .solve(PROBLEM);
        assertThat(result.plan().route(0)).isEqualTo(IN_ORDER);
        assertThat(result.warnings()).singleElement().asString().startsWith("mine: an infeasible plan");
    }

    @Test
    void afterAGuestThatThrowsOurOwnEnginesAnswer() {
        CountDownLatch ending = new CountDownLatch(1);
        Result result = Fixtures.solver()
                .heuristic(new Guest("mine", context -> {
                    ending.countDown();
                    throw new InternalError("broken");
                }))
                .onImprovement(step -> await(ending))
                .solve(PROBLEM);
        assertThat(result.objective()).isEqualTo(OPTIMUM);
        assertThat(outcome(result)).isEqualTo(Outcome.FAILED);
        assertThat(result.warnings()).singleElement().asString().contains("mine failed", "broken");
    }

    @Test
    void aGuestThatNeverStopsIsLeftBehindEvenWithOneThread() {
        AtomicBoolean released = new AtomicBoolean();
        Result result = Fixtures.solver()
                .threads(1)
                .engine(new Guest("mine", context -> {
                    while (!released.get()) {
                        Thread.onSpinWait();
                    }
                }))
                .solve(PROBLEM);
        released.set(true);
        assertThat(result.objective()).isEqualTo(OPTIMUM);
        assertThat(result.proof()).isEqualTo(Proof.CERTIFIED);
        assertThat(result.warnings()).singleElement().asString().contains("did not stop in time");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dp", "search", "forest", "trees", "cp-sat:layered", "Mine", ""})
    void aNameThatIsOursOrIllFormedIsRefused(String name) {
        assertThatThrownBy(() ->
                        Fixtures.solver().engine(new Guest(name, context -> {})).solve(PROBLEM))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("is named");
    }
}

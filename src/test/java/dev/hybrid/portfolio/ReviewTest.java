package dev.hybrid.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.BruteForce;
import dev.hybrid.Fixtures;
import dev.hybrid.Scripted;
import dev.hybrid.exact.path.SubsetDp;
import dev.hybrid.portfolio.Engine.Role;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.EngineReport;
import dev.hybrid.result.EngineReport.Outcome;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import dev.hybrid.result.Status;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class ReviewTest {
    private static final Problem PROBLEM = Fixtures.uniform(7, 2);
    private static final long OPTIMUM = BruteForce.optimum(PROBLEM);
    private static final Plan POOR = Plan.of(new int[] {1, 2, 3, 4, 5, 6, 7});
    private static final Engine PROVER = new SubsetDp(PROBLEM.data(), Role.NAMED);
    private static final Plan BEST = Plan.of(Fixtures.run(PROBLEM, PROVER).routes().get(0).stream()
            .mapToInt(PROBLEM::number)
            .toArray());
    private static final Consumer<Lane> HONEST = lane -> lane.bound(lane.offer(BEST), null);

    private static Result solve(Consumer<Lane> solver, Engine prover, Settings settings) {
        return Scheduler.solve(PROBLEM, List.of(new Scripted("solver", Role.NAMED, solver)), prover, null, settings);
    }

    private static Result solve(Consumer<Lane> solver, Engine prover) {
        return solve(solver, prover, Fixtures.settings());
    }

    private static Engine prover(Consumer<Lane> script) {
        return new Scripted("dp", Role.NAMED, script);
    }

    private static void assertNothingIsClaimed(Result result) {
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.objective()).isEqualTo(PROBLEM.value(OPTIMUM));
        assertThat(new Object[] {result.proof(), result.proven(), result.bound(), result.certificate()})
                .containsOnlyNulls();
        assertThat(result.trace()).allMatch(step -> step.bound() == null);
        assertThat(result.warnings()).anyMatch(text -> text.matches("CONTRADICTION: solver .* dp:certify disagrees.*"));
    }

    private static void assertClaimStands(Result result) {
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.proof()).isEqualTo(Proof.CLAIMED);
        assertThat(result.proven().engines()).containsExactly("solver");
    }

    @Test
    void theCreditAndTheTimeOfACertifiedCloseStayWithTheSolver() {
        Result result = solve(HONEST, PROVER);
        assertThat(result.proof()).isEqualTo(Proof.CERTIFIED);
        assertThat(result.certificate()).isEqualTo(new Certificate.Subsets());
        assertThat(result.proven().engines()).containsExactly("solver");
        assertThat(result.trace()).last().satisfies(close -> {
            assertThat(close.engine()).isEqualTo("solver");
            assertThat(result.proven().seconds()).isLessThanOrEqualTo(close.seconds());
        });
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aFalseOptimumLeavesTheBetterPlanAndNoClaim() {
        Result result = solve(lane -> lane.bound(lane.offer(POOR), null), PROVER);
        assertNothingIsClaimed(result);
        assertThat(result.engines().get(0).outcome()).isEqualTo(Outcome.CONTRADICTED);
    }

    @Test
    void aFalseInfeasibilityLeavesAPlanAndNoClaim() {
        assertNothingIsClaimed(solve(lane -> lane.bound(Board.NO_PLAN, null), PROVER));
    }

    @Test
    void aProverThatExcludesTheSolversPlanLeavesNoClaim() {
        assertNothingIsClaimed(solve(HONEST, prover(lane -> lane.bound(OPTIMUM + 1, null))));
    }

    @Test
    void aCertificateThatDoesNotHoldLeavesNoClaim() {
        assertNothingIsClaimed(solve(HONEST, prover(lane -> lane.bound(OPTIMUM, new Certificate.Forest()))));
    }

    @Test
    void theClaimStandsIfTheProverGivesUpOrBreaks() {
        assertClaimStands(solve(HONEST, prover(lane -> lane.bound(OPTIMUM - 1, new Certificate.Subsets()))));
        assertClaimStands(solve(HONEST, prover(lane -> {
            throw new IllegalStateException("broken");
        })));
    }

    @Test
    void theClaimStandsIfTheProverIsStopped() {
        AtomicBoolean begun = new AtomicBoolean();
        Observer impatient = new Observer() {
            @Override
            public boolean cancelled() {
                return begun.get();
            }
        };
        Engine endless = prover(lane -> {
            begun.set(true);
            while (lane.proceed()) {
                LockSupport.parkNanos(1_000_000);
            }
        });
        Result result =
                solve(HONEST, endless, new Settings(Deadline.after(Fixtures.AMPLE), 1, 1, Goals.NONE, null, impatient));
        assertClaimStands(result);
        assertThat(result.engines().get(1).outcome()).isEqualTo(Outcome.STOPPED);
    }

    @Test
    void thereIsNoReviewOfAnOpenGapACertifiedCloseOrAGoalThatIsMet() {
        assertThat(List.of(
                        solve(lane -> lane.bound(lane.offer(BEST) - 1, null), PROVER),
                        solve(lane -> lane.bound(lane.offer(BEST), new Certificate.Subsets()), PROVER),
                        solve(HONEST, PROVER, Fixtures.settings().with(Goals.NONE.withGap(0.01)))))
                .flatMap(Result::engines)
                .extracting(EngineReport::name)
                .contains("solver")
                .doesNotContain("dp:certify");
    }
}

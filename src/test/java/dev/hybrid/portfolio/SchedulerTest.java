package dev.hybrid.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.BruteForce;
import dev.hybrid.Fixtures;
import dev.hybrid.Scripted;
import dev.hybrid.exact.path.SubsetDp;
import dev.hybrid.heuristic.latency.LatencySearch;
import dev.hybrid.model.Capability;
import dev.hybrid.portfolio.Engine.Role;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.EngineReport;
import dev.hybrid.result.EngineReport.Outcome;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import dev.hybrid.result.Status;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class SchedulerTest {
    private static final Problem PROBLEM = Fixtures.uniform(7, 2);
    private static final long OPTIMUM = BruteForce.optimum(PROBLEM);
    private static final Plan POOR = Plan.of(new int[] {1, 2, 3, 4, 5, 6, 7});

    private static Engine rigged(Consumer<Lane> script) {
        return new Scripted("rigged", Role.NAMED, script);
    }

    private static EngineReport report(Result result, String name) {
        return result.engines().stream()
                .filter(engine -> engine.name().equals(name))
                .findAny()
                .orElseThrow();
    }

    private static void assertCaught(Result result) {
        assertThat(report(result, "rigged").outcome()).isEqualTo(Outcome.CONTRADICTED);
        assertThat(result.warnings()).anyMatch(warning -> warning.startsWith("CONTRADICTION: rigged"));
        assertThat(result.trace())
                .noneMatch(step -> step.bound() != null && step.bound().longValue() > OPTIMUM);
    }

    private static void assertCaughtAndRight(Engine liar) {
        Result result = Fixtures.run(PROBLEM, liar, new SubsetDp(PROBLEM.data(), Role.NAMED));
        assertCaught(result);
        assertThat(result.objective()).isEqualTo(BigDecimal.valueOf(OPTIMUM)).isEqualTo(result.bound());
        assertThat(result.proof()).isEqualTo(Proof.CERTIFIED);
        assertThat(result.proven().engines()).containsExactly("dp");
    }

    @Test
    void aFalseBoundIsCaught() {
        assertCaughtAndRight(rigged(lane -> lane.bound(OPTIMUM + 1, null)));
    }

    @Test
    void aFalseInfeasibilityIsCaught() {
        assertCaughtAndRight(rigged(lane -> lane.bound(Board.NO_PLAN, null)));
    }

    @Test
    void aFalseOptimumIsCaught() {
        assertCaughtAndRight(rigged(lane -> lane.bound(lane.offer(POOR), null)));
    }

    @Test
    void anInfeasiblePlanIsCaught() {
        assertCaughtAndRight(rigged(lane -> lane.offer(Plan.of(new int[] {1}))));
    }

    @Test
    void aFalseCertificateIsCaughtWithNoOtherEngine() {
        Result result = Fixtures.run(PROBLEM, rigged(lane -> lane.bound(lane.offer(POOR), new Certificate.Subsets())));
        assertCaught(result);
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.bound()).isNull();
    }

    @Test
    void theSearchGetsToAttackABareClaim() {
        Engine liar = new Scripted("rigged", Role.QUICK, lane -> lane.bound(lane.offer(POOR), null));
        Settings settings = Settings.of(Deadline.after(Fixtures.AMPLE), 1, 1)
                .startingFrom(POOR)
                .with(Goals.NONE.withCost(OPTIMUM));
        Result result = Scheduler.solve(PROBLEM, List.of(liar, new LatencySearch(PROBLEM.data())), settings);
        assertCaught(result);
        assertThat(result.objective()).isEqualTo(BigDecimal.valueOf(OPTIMUM));
    }

    @Test
    void aSuccessorFallsWithTheEngineThatItRestsOn() {
        Engine heir = new Scripted("heir", Role.NAMED, lane -> lane.bound(lane.offer(POOR), null));
        Result result = Fixtures.run(PROBLEM, rigged(lane -> {
            lane.bound(Board.NO_PLAN, null);
            lane.handOver(heir);
        }));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    }

    @Test
    void anEngineThatThrowsCostsOnlyItsOwnWork() {
        Engine broken = rigged(lane -> {
            throw new IllegalStateException("broken");
        });
        Result result = Fixtures.run(PROBLEM, broken, new SubsetDp(PROBLEM.data(), Role.NAMED));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(report(result, "rigged").outcome()).isEqualTo(Outcome.FAILED);
    }

    @Test
    void theDeadlineEndsASolveWhoseEngineIgnoresIt() {
        CountDownLatch released = new CountDownLatch(1);
        Engine deaf = rigged(lane -> {
            while (released.getCount() > 0) {
                LockSupport.parkNanos(1_000_000);
            }
        });
        Result result = Scheduler.solve(PROBLEM, List.of(deaf), Settings.of(Deadline.begun(0, 0.05), 1, 1));
        released.countDown();
        assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    }

    @Test
    void aProofGetsTheOnlyThreadOnceTheSearchHasSettled() {
        Engine prover = new Scripted("prover", Role.PROOF, lane -> lane.bound(OPTIMUM, new Certificate.Subsets()));
        Result result = Scheduler.solve(
                PROBLEM,
                List.of(new LatencySearch(PROBLEM.data()), prover),
                Settings.of(Deadline.after(Fixtures.AMPLE), 1, 1));
        assertThat(result.proof()).isEqualTo(Proof.CERTIFIED);
    }

    @Test
    void aProofThatCouldShowNothingInTimeGetsNoThread() {
        Engine slow = new Engine() {
            @Override
            public String name() {
                return "slow";
            }

            @Override
            public Capability capability() {
                return LatencySearch.CAPABILITY;
            }

            @Override
            public Role role() {
                return Role.PROOF;
            }

            @Override
            public double leadSeconds() {
                return 1e6;
            }

            @Override
            public void run(Lane lane) {}
        };
        Result result = Scheduler.solve(
                PROBLEM, List.of(new LatencySearch(PROBLEM.data()), slow), Settings.of(Deadline.begun(0, 0.3), 2, 1));
        assertThat(report(result, "slow").outcome()).isEqualTo(Outcome.SKIPPED);
    }

    @Test
    void aSearchWithoutAPlanSharesTheOnlyThread() {
        Engine search = new Scripted("search", Role.SEARCH, lane -> {
            while (lane.proceed()) {
                Thread.onSpinWait();
            }
        });
        Deadline deadline = Deadline.begun(0, 20);
        Result result = Scheduler.solve(
                PROBLEM,
                List.of(search, new SubsetDp(PROBLEM.data(), Role.QUICK)),
                Settings.of(deadline, 1, 1).with(Goals.NONE.withCost(OPTIMUM)));
        assertThat(result.objective()).isEqualTo(BigDecimal.valueOf(OPTIMUM));
    }
}

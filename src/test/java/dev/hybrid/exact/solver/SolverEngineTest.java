package dev.hybrid.exact.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.BruteForce;
import dev.hybrid.Fixtures;
import dev.hybrid.ModelKind;
import dev.hybrid.engines.Models;
import dev.hybrid.exact.ArcFilter;
import dev.hybrid.exact.model.LayeredFormulation;
import dev.hybrid.heuristic.latency.LatencySearch;
import dev.hybrid.portfolio.Deadline;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Goals;
import dev.hybrid.portfolio.Observer;
import dev.hybrid.portfolio.Scheduler;
import dev.hybrid.portfolio.Settings;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.EngineReport.Outcome;
import dev.hybrid.result.Progress;
import dev.hybrid.result.Result;
import dev.hybrid.result.Status;
import java.util.List;
import org.junit.jupiter.api.Test;

class SolverEngineTest {
    private static final Problem PROBLEM = Fixtures.uniform(5, 1);

    /** Dies in the middle of a message. */
    static final class Crash {
        private Crash() {}

        public static void main(String[] arguments) {
            System.out.print("@hybrid BOUND 99999");
            System.out.flush();
            Runtime.getRuntime().halt(139);
        }
    }

    /** Reports once, and then neither listens nor ends. */
    static final class Hang {
        private Hang() {}

        public static void main(String[] arguments) throws InterruptedException {
            System.out.print(new Message(Message.Kind.BOUND, "1").line());
            Thread.sleep(600_000);
        }
    }

    /** Has no native libraries. */
    static final class Unlinked {
        private Unlinked() {}

        public static void main(String[] arguments) {
            System.out.print(new Message(Message.Kind.UNAVAILABLE, "no such file").line());
        }
    }

    private static Result solve(Class<?> worker, Observer observer) {
        Engine engine = new SolverEngine(
                Backend.CP_SAT,
                "layered",
                LayeredFormulation.CAPABILITY,
                lane -> Models.export(PROBLEM.data(), ModelKind.LAYERED, ArcFilter.ALL),
                Engine.Role.NAMED,
                worker);
        Settings settings =
                new Settings(Deadline.after(Fixtures.AMPLE), 2, 1, Goals.NONE.withIterations(500), null, observer);
        Result result = Scheduler.solve(PROBLEM, List.of(new LatencySearch(PROBLEM.data()), engine), settings);
        assertThat(result.objective()).isEqualTo(PROBLEM.value(BruteForce.optimum(PROBLEM)));
        return result;
    }

    @Test
    void aCrashCostsOnlyTheSolversOwnWork() {
        Result result = solve(Crash.class, Observer.SILENT);
        assertThat(result.bound()).isNull();
        assertThat(result.engines().get(1).outcome()).isEqualTo(Outcome.FAILED);
        assertThat(result.warnings()).singleElement().asString().contains("cp-sat:layered failed", "139");
    }

    @Test
    void aHangingChildIsKilled() throws Exception {
        Result result = solve(Hang.class, new Observer() {
            private boolean heard;

            @Override
            public void improved(Progress progress) {
                heard |= progress.bound() != null;
            }

            @Override
            public boolean cancelled() {
                return heard;
            }
        });
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        for (ProcessHandle child : ProcessHandle.current().children().toList()) {
            assertThat(child.onExit()).succeedsWithin(Fixtures.AMPLE);
        }
    }

    @Test
    void withoutNativeLibrariesOjAlgoTakesOver() {
        Result result = solve(Unlinked.class, Observer.SILENT);
        assertThat(result.proven().engines()).containsExactly("ojalgo:layered");
        assertThat(result.warnings()).singleElement().asString().contains("cannot be loaded", "ojAlgo takes over");
    }
}

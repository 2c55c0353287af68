package dev.hybrid.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.Fixtures;
import dev.hybrid.Scripted;
import dev.hybrid.model.Capability;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Result;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class ThreadLoanTest {
    private static final Problem PROBLEM = Fixtures.uniform(5, 1);

    private final AtomicReference<Thread> searching = new AtomicReference<>();
    private final AtomicBoolean waited = new AtomicBoolean();

    /** Asks for a second thread until it gets one, and holds that until the search stands still. */
    private final class Borrower implements Engine {
        @Override
        public String name() {
            return "borrower";
        }

        @Override
        public Role role() {
            return Role.NAMED;
        }

        @Override
        public Capability capability() {
            return new Capability(PROBLEM.data().features(), Map.of());
        }

        @Override
        public boolean borrows() {
            return true;
        }

        @Override
        public void run(Lane lane) {
            Thread own = Thread.currentThread();
            while (!waited.get() && lane.proceed()) {
                lane.together(true, proceed -> {}, proceed -> {
                    while (Thread.currentThread() != own && !waited.get() && proceed.getAsBoolean()) {
                        waited.set(searching.get().getState() == Thread.State.WAITING);
                    }
                });
            }
        }
    }

    @Test
    void aSettledSearchWaitsWhileItsThreadIsBorrowedAndThenGoesOn() {
        AtomicBoolean resumed = new AtomicBoolean();
        Engine search = new Scripted("search", Engine.Role.SEARCH, lane -> {
            if (lane.index() == 0) {
                searching.set(Thread.currentThread());
                lane.settle();
                while (lane.proceed() && !resumed.get()) {
                    resumed.set(waited.get());
                }
            }
        });
        Result result = Fixtures.run(PROBLEM, search, new Borrower());
        assertThat(resumed).isTrue();
        assertThat(result.warnings()).isEmpty();
    }
}

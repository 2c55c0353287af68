package dev.hybrid.portfolio;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/**
 * A lane's leave to use a second thread.
 *
 * @param lender the lane that waits meanwhile; null if the thread is spare
 */
record ThreadLoan(Lane borrower, @Nullable Lane lender) {
    /** Does the second piece of work on the other thread, and waits for it unless the first throws. */
    void run(Runnable first, Runnable second) {
        CompletableFuture<Void> other = CompletableFuture.runAsync(() -> borrow(second), this::start);
        first.run();
        try {
            other.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private void start(Runnable work) {
        Thread helper = new Thread(work, "hybrid-" + borrower.engine.name() + "-helper");
        helper.setDaemon(true);
        helper.start();
    }

    private void borrow(Runnable work) {
        Deadline clock = Deadline.begun(0, 0);
        if (lender != null) {
            lender.setLending(true);
        }
        try {
            work.run();
        } finally {
            borrower.charge(clock.elapsed());
            if (lender != null) {
                lender.charge(-clock.elapsed());
                lender.setLending(false);
            }
        }
    }
}

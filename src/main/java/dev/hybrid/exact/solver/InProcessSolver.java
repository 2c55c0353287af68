package dev.hybrid.exact.solver;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A solver on a thread of this process. */
final class InProcessSolver implements Channel {
    private final BlockingQueue<Message> messages = new LinkedBlockingQueue<>();
    private final JobRunner reports = new JobRunner(messages::add);
    private final Thread thread;

    InProcessSolver(Job job) {
        thread = new Thread(() -> reports.run(job, 0), "hybrid-" + job.backend());
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public @Nullable Message poll() throws InterruptedException {
        return messages.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Waits for as long as the solver takes to stop. The scheduler does not wait for that. */
    @Override
    public void close() {
        try {
            while (thread.isAlive()) {
                reports.stop();
                thread.join(POLL_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}

package dev.hybrid.server;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Admits a bounded number of requests, lets some of them solve at a time in their order, and shares out the cores. */
final class SolveQueue {
    static final int CORES = Math.min(256, Runtime.getRuntime().availableProcessors());

    private static final long LOOK_MILLIS = 20;
    private static final int LONGEST_RETRY_SECONDS = 30;

    private final ServerLimits limits;
    private final Deque<Ticket> waiting = new ArrayDeque<>();
    private final List<Ticket> running = new ArrayList<>();
    private int admitted;
    private long sharedNanos = System.nanoTime();
    private volatile boolean closed;

    SolveQueue(ServerLimits limits) {
        this.limits = limits;
    }

    /** One request's place, which it has until all who hold it have closed it. */
    final class Ticket implements AutoCloseable {
        private int holders = 1;
        private long endNanos;

        /** For one more thread, which may outlast the request. */
        Ticket share() {
            synchronized (SolveQueue.this) {
                holders++;
                return this;
            }
        }

        /** Waits for a turn of up to these seconds, unless the caller gives up first. Says whether it came. */
        boolean await(double seconds, BooleanSupplier givesUp) throws InterruptedException {
            synchronized (SolveQueue.this) {
                waiting.add(this);
                try {
                    while (running.size() >= limits.solves() || !equals(waiting.peek())) {
                        if (closed || givesUp.getAsBoolean()) {
                            return false;
                        }
                        SolveQueue.this.wait(LOOK_MILLIS);
                    }
                    endNanos = System.nanoTime() + (long) (1e9 * Math.min(seconds, LONGEST_RETRY_SECONDS));
                    return running.add(this);
                } finally {
                    waiting.remove(this);
                    SolveQueue.this.notifyAll();
                }
            }
        }

        /** Its share of the cores for now. */
        int cores() {
            synchronized (SolveQueue.this) {
                int sharing = Math.max(1, running.size());
                return Math.max(1, CORES / sharing + (running.indexOf(this) < CORES % sharing ? 1 : 0));
            }
        }

        @Override
        public void close() {
            synchronized (SolveQueue.this) {
                if (--holders == 0) {
                    running.remove(this);
                    sharedNanos = --admitted > 0 ? System.nanoTime() : sharedNanos;
                    SolveQueue.this.notifyAll();
                }
            }
        }
    }

    synchronized Ticket admit() {
        if (closed || admitted >= limits.solves() + limits.queue()) {
            throw busy();
        }
        admitted++;
        return new Ticket();
    }

    Refusal busy() {
        return Refusal.busy(
                closed ? "The server is stopping." : "The server is busy with other plans.", retrySeconds());
    }

    /** The time until the first solve must end. */
    synchronized int retrySeconds() {
        long now = System.nanoTime();
        long nanos = running.stream()
                .mapToLong(ticket -> ticket.endNanos - now)
                .min()
                .orElse(0);
        return (int) Math.max(1, Math.ceil((double) nanos / 1e9));
    }

    /** For a request that has closed its ticket: whether it had company after this {@link System#nanoTime}. */
    synchronized boolean hadOthersSince(long nanos) {
        return admitted > 0 || sharedNanos - nanos > 0;
    }

    synchronized int running() {
        return running.size();
    }

    /** Those that are admitted and do not run. */
    synchronized int queued() {
        return admitted - running.size();
    }

    /** Admits no more, and tells every solve to end with its best. */
    void close() {
        closed = true;
    }

    boolean isClosed() {
        return closed;
    }
}

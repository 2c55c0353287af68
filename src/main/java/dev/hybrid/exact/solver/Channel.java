package dev.hybrid.exact.solver;

import org.jspecify.annotations.Nullable;

/** A solver at work, and the messages from it. Closing stops it. */
interface Channel extends AutoCloseable {
    long POLL_MILLIS = 5;

    /** The next message, or null if none comes within a few milliseconds. */
    @Nullable
    Message poll() throws InterruptedException;

    @Override
    void close();
}

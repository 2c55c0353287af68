package dev.hybrid.server;

import dev.hybrid.problem.InputException;
import dev.hybrid.request.Budget;
import java.util.function.Consumer;

/** Turns whatever goes wrong into an answer. The log gets no message of ours or the user's, as those can hold names. */
record Failures(SolveQueue queue, UploadMemory uploads, Consumer<String> log) {
    /** For a request that began at this {@link System#nanoTime}, and has given up its place in the queue. */
    Refusal blame(Throwable error, long beganNanos) {
        if (error instanceof Refusal refusal) {
            return refusal;
        }
        if (error instanceof InputException input) {
            return Refusal.of(input, "");
        }
        if (error instanceof Budget.Spent) {
            return Refusal.of("budget", "The budget ended before the input was read. Give a larger budget.");
        }
        if (error instanceof OutOfMemoryError) {
            log.accept("A request ran out of memory. Give Java more, as with JAVA_OPTS=-Xmx8g.");
            // All share one heap, so only a request that had it to itself is known to be too large.
            return queue.hadOthersSince(beganNanos) || uploads.wasSharedSince(beganNanos)
                    ? Refusal.busy("The server's memory is taken by other requests.", queue.retrySeconds())
                    : new Refusal(Refusal.TOO_LARGE, "The server's memory ran out. Send a smaller problem.");
        }
        StackTraceElement[] stack = error.getStackTrace();
        log.accept("Internal failure: " + error.getClass().getName() + (stack.length > 0 ? " in " + stack[0] : ""));
        return new Refusal(Refusal.FAILED, "Internal failure. Please report it with the input.");
    }
}

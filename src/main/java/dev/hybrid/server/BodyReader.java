package dev.hybrid.server;

import dev.hybrid.report.NumberText;
import java.io.ByteArrayOutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.thread.Scheduler;

/** Reads one request's body as it comes, so that a slow client holds no thread. */
final class BodyReader {
    /** All bodies in memory together may take so many times the limit on one. */
    private static final int BODIES = 8;

    private final Request request;
    private final ServerLimits limits;
    private final AtomicLong held;
    private final CompletableFuture<byte[]> body = new CompletableFuture<>();
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private long counted;
    private boolean begun;

    /** The counter is the server's, of the bytes of all bodies. */
    BodyReader(Request request, ServerLimits limits, AtomicLong held) {
        this.request = request;
        this.limits = limits;
        this.held = held;
    }

    /** Fails with a {@link Refusal}. */
    CompletableFuture<byte[]> read() {
        if (request.getLength() > limits.bodyBytes()) {
            body.completeExceptionally(tooLarge());
        } else {
            begin();
        }
        return body;
    }

    /**
     * After the answer: frees the body, and drops what is still to come. Many clients read no answer before they have
     * sent it all.
     *
     * @param then is told whether the body came to its end
     */
    void finish(Consumer<Boolean> then) {
        synchronized (this) {
            body.cancel(false);
            held.addAndGet(-counted);
            counted = 0;
            if (!begun && request.getHeaders().contains("Expect")) {
                ended.complete(true);
            }
        }
        begin();
        whenEnded(then);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for the action.
    private void whenEnded(Consumer<Boolean> action) {
        ended.thenAccept(action);
    }

    private void begin() {
        synchronized (this) {
            if (begun || ended.isDone()) {
                return;
            }
            begun = true;
        }
        Scheduler.Task timer = request.getComponents()
                .getScheduler()
                .schedule(
                        () -> fail("The upload took more than " + NumberText.number(limits.uploadSeconds())
                                + " seconds. Send less, or compress it with gzip."),
                        Math.round(1000 * limits.uploadSeconds()),
                        TimeUnit.MILLISECONDS);
        whenEnded(whole -> timer.cancel());
        pump();
    }

    private void pump() {
        while (!ended.isDone()) {
            Content.Chunk chunk = request.read();
            if (chunk == null) {
                request.demand(this::pump);
                return;
            }
            if (Content.Chunk.isFailure(chunk)) {
                fail("The upload broke off. Send it again.");
                return;
            }
            take(chunk);
            chunk.release();
            if (chunk.isLast()) {
                byte[] whole = bytes.toByteArray();
                bytes = new ByteArrayOutputStream();
                ended.complete(true);
                body.complete(whole);
            }
        }
    }

    private synchronized void take(Content.Chunk chunk) {
        if (!body.isDone()) {
            counted += chunk.remaining();
            if (held.addAndGet(chunk.remaining()) > BODIES * limits.bodyBytes()) {
                body.completeExceptionally(Refusal.busy("Too many large uploads are under way.", 1));
            } else if (counted > limits.bodyBytes()) {
                body.completeExceptionally(tooLarge());
            } else {
                bytes.writeBytes(BufferUtil.toArray(chunk.getByteBuffer()));
                return;
            }
        }
        bytes = new ByteArrayOutputStream();
    }

    private void fail(String detail) {
        ended.complete(false);
        body.completeExceptionally(new Refusal(Refusal.BAD_INPUT, detail));
    }

    private Refusal tooLarge() {
        return new Refusal(
                Refusal.TOO_LARGE,
                "The upload is past the limit of " + limits.bodyMegabytes()
                        + " MB. Send coordinates in place of a matrix, or compress it with gzip.");
    }
}

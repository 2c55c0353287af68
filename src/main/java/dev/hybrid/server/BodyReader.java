package dev.hybrid.server;

import dev.hybrid.report.NumberText;
import java.io.ByteArrayOutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.thread.Scheduler;
import org.jspecify.annotations.Nullable;

/** Reads one request's body as it comes, so that a slow client holds no thread. */
final class BodyReader {
    private final Request request;
    private final ServerLimits limits;
    private final UploadMemory memory;
    private final CompletableFuture<byte[]> body = new CompletableFuture<>();
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private long counted;
    private boolean begun;

    BodyReader(Request request, ServerLimits limits, UploadMemory memory) {
        this.request = request;
        this.limits = limits;
        this.memory = memory;
    }

    /** Fails with a {@link Refusal}, or if the memory runs out. */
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
            release();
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
            byte[] whole = take(chunk);
            chunk.release();
            if (chunk.isLast()) {
                ended.complete(true);
                if (whole != null) {
                    body.complete(whole);
                }
            }
        }
    }

    /** Returns the body with its last chunk, unless it was refused. */
    private synchronized byte @Nullable [] take(Content.Chunk chunk) {
        byte[] whole = null;
        if (!body.isDone()) {
            boolean room = memory.take(counted, chunk.remaining());
            counted += chunk.remaining();
            if (counted > limits.bodyBytes()) {
                body.completeExceptionally(tooLarge());
            } else if (!room) {
                body.completeExceptionally(Refusal.busy("Too many large uploads are under way.", 1));
            } else {
                try {
                    bytes.writeBytes(BufferUtil.toArray(chunk.getByteBuffer()));
                    if (!chunk.isLast()) {
                        return null;
                    }
                    whole = bytes.toByteArray();
                } catch (OutOfMemoryError e) {
                    body.completeExceptionally(e);
                }
            }
        }
        bytes = new ByteArrayOutputStream();
        if (body.isCompletedExceptionally()) {
            // At once, or the uploads that it crowded would be refused too.
            release();
        }
        return whole;
    }

    private synchronized void release() {
        memory.release(counted);
        counted = 0;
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

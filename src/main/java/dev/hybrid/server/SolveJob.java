package dev.hybrid.server;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hybrid.io.json.ResultJson;
import dev.hybrid.portfolio.RunningResult;
import dev.hybrid.problem.EnumNames;
import dev.hybrid.result.Result;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A solve that its client does not wait for. Its budget counts from its turn, with the time that reading took. */
final class SolveJob {
    enum State {
        QUEUED,
        RUNNING,
        DONE,
        FAILED
    }

    private static final String SHUT_DOWN =
            "The server was shut down during this search, which ended early. Plan again when it is back.";

    final SolveRequest request;
    final RunningResult found;

    private final CountDownLatch over = new CountDownLatch(1);
    private volatile State state = State.QUEUED;
    private volatile boolean stopped;
    private volatile long beganNanos;
    private volatile long endedNanos;
    private volatile @Nullable Result result;
    private volatile @Nullable Refusal failure;

    SolveJob(SolveRequest request) {
        this.request = request;
        found = new RunningResult(request.task().problem());
    }

    /** Waits for its turn and solves, on the calling thread. */
    void run(SolveQueue queue, SolveQueue.Ticket ticket, double reading, Failures failures) {
        long queuedNanos = System.nanoTime();
        try (ticket) {
            if (ticket.await(request.options().budget(request.task(), reading).remaining(), () -> stopped)) {
                beganNanos = System.nanoTime() - (long) (1e9 * reading);
                state = State.RUNNING;
                Result ended = new SharedSolve(ticket, found, () -> stopped || queue.isClosed()).run(request, reading);
                result = queue.isClosed() ? ended.warnedOf(List.of(SHUT_DOWN)) : ended;
            }
        } catch (InterruptedException | RuntimeException | Error e) {
            failure = failures.blame(e, queuedNanos);
        }
        endedNanos = System.nanoTime();
        state = failure == null ? State.DONE : State.FAILED;
        over.countDown();
    }

    void stop() {
        stopped = true;
    }

    /** Says whether it has ended within these seconds. */
    boolean await(double seconds) throws InterruptedException {
        return over.await(Math.round(1000 * seconds), TimeUnit.MILLISECONDS);
    }

    boolean isOver() {
        return state == State.DONE || state == State.FAILED;
    }

    /** Negative until it has ended. */
    double secondsSinceEnd() {
        return isOver() ? (double) (System.nanoTime() - endedNanos) / 1e9 : -1;
    }

    /** The result, or the best so far. */
    Result best() {
        Result ended = result;
        double seconds =
                beganNanos == 0 ? 0 : (double) ((isOver() ? endedNanos : System.nanoTime()) - beganNanos) / 1e9;
        return ended != null
                ? ended
                : found.result(seconds, request.options().seed())
                        .warnedOf(request.task().doubts());
    }

    /** The members of its JSON. The result is null while there is neither a plan nor an end. */
    void write(JsonGenerator json) throws IOException {
        State now = state;
        Result best = now == State.DONE || found.hasPlan() ? best() : null;
        json.writeStringField("state", EnumNames.of(now));
        Refusal failed = failure;
        if (failed != null) {
            failed.write(json);
        }
        Reply.writeTexts("downloads", best == null ? List.of() : Downloads.of(best), json);
        json.writeFieldName("result");
        json.writeRawValue(
                best == null
                        ? "null"
                        : Reply.text(Reply.JSON, out -> ResultJson.write(best, out))
                                .asText()
                                .strip());
    }
}

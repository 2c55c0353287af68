package dev.hybrid.external;

import dev.hybrid.spi.EngineContext;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** The three streams of a running program. Each has a thread, so that none can hold up the solve. */
final class ProgramPipes {
    private static final long TICK_MILLIS = 5;
    private static final int TICKS_PER_SURVEY = 40;

    /** How long the output of a program that has ended is waited for; one of its children may hold the pipe open. */
    private static final int DRAINING_TICKS = 200;

    private static final int ERROR_BYTES = 200;

    private interface Work {
        void run() throws IOException, InterruptedException;
    }

    private final Process program;
    private final EngineContext context;
    private final PlanLines plans;
    private final Runnable firstLine;
    private final AtomicBoolean silent = new AtomicBoolean(true);
    private volatile boolean over;
    private volatile String lastError = "";

    ProgramPipes(Process program, EngineContext context, Runnable firstLine) {
        this.firstLine = firstLine;
        this.program = program;
        this.context = context;
        plans = new PlanLines(context);
    }

    /** Returns when the program or the solve has ended, and calls the survey now and then. A crash is thrown. */
    void attend(Runnable survey) throws IOException, InterruptedException {
        Thread output = start(
                "output",
                () -> new OutputLines(plans.longest(), timed(plans)).read(program.getInputStream(), () -> !over));
        Thread errors = start(
                "errors",
                () -> new OutputLines(ERROR_BYTES, timed(this::note)).read(program.getErrorStream(), () -> !over));
        start("input", this::feed);
        try {
            for (int tick = 1; context.proceed() && !program.waitFor(TICK_MILLIS, TimeUnit.MILLISECONDS); tick++) {
                if (tick % TICKS_PER_SURVEY == 0 || Integer.bitCount(tick) == 1) {
                    survey.run();
                }
            }
            for (int tick = 0; tick < DRAINING_TICKS && context.proceed(); tick++) {
                (output.isAlive() ? output : errors).join(TICK_MILLIS);
            }
        } finally {
            over = true;
        }
        String said = lastError.isEmpty() ? "" : " (" + lastError + ")";
        if (!program.isAlive() && program.exitValue() != 0) {
            throw new IOException("the program ended with code " + program.exitValue() + said);
        }
        if (!plans.heard()) {
            context.warn("the program printed no plan before " + (program.isAlive() ? "the solve" : "it") + " ended"
                    + said + (program.isAlive() ? ". It must flush its output after each line." : "."));
        }
    }

    private OutputLines.Listener timed(OutputLines.Listener listener) {
        return (bytes, length, whole) -> {
            if (silent.getAndSet(false)) {
                firstLine.run();
            }
            listener.line(bytes, length, whole);
        };
    }

    private void note(byte[] bytes, int length, boolean whole) {
        lastError = new String(bytes, 0, length, StandardCharsets.UTF_8).strip() + (whole ? "" : " ...");
    }

    /** A program that is slow to read gets the latest plan, not a backlog. */
    private void feed() throws IOException, InterruptedException {
        Writer out = new BufferedWriter(new OutputStreamWriter(program.getOutputStream(), StandardCharsets.UTF_8));
        BigDecimal sent = null;
        while (!over) {
            BigDecimal value = context.bestValue();
            int[][] routes = value == null || (sent != null && value.compareTo(sent) == 0) ? null : context.best();
            if (routes != null) {
                plans.write(routes, out);
                sent = value;
            }
            Thread.sleep(TICK_MILLIS);
        }
    }

    private static Thread start(String name, Work work) {
        Thread thread = new Thread(
                () -> {
                    try {
                        work.run();
                    } catch (IOException e) {
                        // The program has closed this pipe, which it is free to do.
                    } catch (InterruptedException e) {
                        Thread.currentThread().interrupt();
                    }
                },
                "hybrid-external-" + name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}

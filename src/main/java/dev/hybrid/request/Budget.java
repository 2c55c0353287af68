package dev.hybrid.request;

import dev.hybrid.portfolio.Deadline;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import dev.hybrid.report.NumberText;
import dev.hybrid.roads.Roads;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** The wall clock of a command, from the start of the JVM to its exit, or of a request, up to its answer. */
public final class Budget {
    /** The budget ended before the input was read. */
    public static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;

        Spent(boolean map) {
            super(
                    map
                            ? "the budget ended before the input was read. Give a larger --budget. If "
                                    + Roads.TOO_SLOW.replace("budget. Run", "budget, run")
                            : "the budget ended before the input was read. Give a larger --budget.");
        }
    }

    /** What stopping the engines, writing the result and leaving the JVM take. */
    private static final double EXIT_SECONDS = 0.05;

    private static final double EXIT_SECONDS_PER_STOP = 1e-5;

    /** How far past the budget reading may go, since a late first plan is better than none. */
    private static final double READING_MARGIN_SECONDS = 0.3;

    /** No budget cuts reading shorter than this, so that bad input is reported as such. */
    private static final double SHORTEST_READING_SECONDS = 0.4;

    private final Deadline deadline;

    /** A budget of which {@code age} seconds are spent. */
    public Budget(double age, double seconds) {
        if (!(seconds > 0)) {
            throw new InputException("The budget is " + seconds + ". Give more than 0 seconds.");
        }
        deadline = Deadline.begun(age, seconds);
    }

    static void requireWithin(@Nullable Double seconds, double longest) {
        if (seconds != null && seconds > longest) {
            throw new InputException("The budget is " + NumberText.number(seconds) + " seconds, and this server allows "
                    + NumberText.number(longest) + ". Give a smaller --budget.");
        }
    }

    public double elapsed() {
        return deadline.elapsed();
    }

    public double remaining() {
        return deadline.remaining();
    }

    /** When the engines must stop. */
    public Deadline forWork(Problem problem) {
        return deadline.shortened(EXIT_SECONDS + EXIT_SECONDS_PER_STOP * problem.customers());
    }

    /** Reads the input, which may be huge or may never end, within the budget. */
    public <T> T read(InputOptions input, Callable<T> reading) throws InterruptedException {
        FutureTask<T> task = new FutureTask<>(reading);
        Thread reader = new Thread(task, "hybrid-reader");
        reader.setDaemon(true);
        reader.start();
        try {
            double seconds = Math.max(SHORTEST_READING_SECONDS, deadline.remaining() + READING_MARGIN_SECONDS);
            return task.get((long) (1000 * seconds), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new Spent(input.hasMap());
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }
}

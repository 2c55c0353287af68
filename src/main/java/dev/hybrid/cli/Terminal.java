package dev.hybrid.cli;

import dev.hybrid.io.text.TextFile;
import dev.hybrid.request.Budget;
import dev.hybrid.request.InputOptions;
import dev.hybrid.request.LocalFiles;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** The process as a command sees it: its streams, its age, and whether Ctrl-C was pressed. */
final class Terminal {
    /** How long Ctrl-C waits for the best plan to be printed. */
    private static final long FAREWELL_SECONDS = 5;

    private final InputStream in;
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean live;
    private final long bornNanos;
    private volatile boolean listening;
    private volatile boolean interrupted;
    private volatile boolean exiting;

    Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean live, long ageMillis) {
        this.in = in;
        this.out = out;
        this.err = err;
        this.live = live;
        bornNanos = System.nanoTime() - TimeUnit.MILLISECONDS.toNanos(ageMillis);
    }

    /** Java cannot tell whether standard error is a terminal, so the launcher says. */
    static Terminal ofProcess() {
        Terminal terminal = new Terminal(
                System.in,
                new PrintWriter(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8),
                new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
                Boolean.getBoolean("hybrid.terminal"),
                ManagementFactory.getRuntimeMXBean().getUptime());
        Runtime.getRuntime().addShutdownHook(new Thread(terminal::onSignal, "hybrid-signal"));
        return terminal;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    /** Whether standard error is a terminal, on which a line can be drawn again. */
    boolean isLive() {
        return live;
    }

    /** The seconds since the JVM started. */
    double age() {
        return (double) (System.nanoTime() - bornNanos) / 1e9;
    }

    /** Prints a line on standard error. */
    void say(String line) {
        err.println(harmless(line));
        err.flush();
    }

    /** Prints a line on standard output. */
    void print(String line) {
        out.println(harmless(line));
    }

    /** Reads the files that flags name within the budget, and tells of a map's import. */
    <T> T read(Budget budget, InputOptions input, boolean quiet, Callable<T> reading) throws InterruptedException {
        input.readFrom(new LocalFiles(quiet ? line -> {} : this::say, budget.remaining()));
        return budget.read(input, reading);
    }

    void warn(List<String> warnings) {
        warnings.forEach(warning -> say("warning: " + warning));
    }

    /** Reads a file, or standard input for "-". */
    TextFile read(Path path) {
        return path.toString().equals("-") ? TextFile.read("standard input", in) : TextFile.read(path);
    }

    /** Whether Ctrl-C was pressed. Once a command has asked, Ctrl-C leaves it time to finish in good order. */
    boolean interrupted() {
        listening = true;
        return interrupted;
    }

    void exit(int code) {
        out.flush();
        err.flush();
        exiting = true;
        if (interrupted) {
            Runtime.getRuntime().halt(code);
        }
        System.exit(code);
    }

    private void onSignal() {
        interrupted = true;
        try {
            if (listening && !exiting && !new CountDownLatch(1).await(FAREWELL_SECONDS, TimeUnit.SECONDS)) {
                say("hybrid: gave up waiting for the result.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Names from a file must not be able to steer the terminal. */
    private static String harmless(String line) {
        StringBuilder shown = new StringBuilder(line);
        for (int at = 0; at < shown.length(); at++) {
            if (Character.isISOControl(shown.charAt(at))) {
                shown.setCharAt(at, ' ');
            }
        }
        return shown.toString();
    }
}

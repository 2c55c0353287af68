package dev.hybrid.external;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A program, all that it starts, and its temporary file, none of which outlives this process. The program leads a
 * process group. A watchdog kills that group when its pipe from us closes, and so also if we are killed.
 */
final class ProcessTree implements AutoCloseable {
    private static final String WATCHDOG =
            "read pid; read end; [ -z \"$pid\" ] || kill -s KILL -- \"$2$pid\"; rm -f -- \"$1\"";
    private static final long EXIT_MILLIS = 40;

    private final boolean grouped = CommandWords.isTool("setsid");
    private final Path file;
    private final @Nullable Process watchdog;

    /** Also those that have left the group, or lost their parent, since they were seen. */
    private final Set<ProcessHandle> descendants = new HashSet<>();

    private @Nullable Process program;

    ProcessTree() throws IOException {
        file = Files.createTempFile("hybrid-problem-", ".json");
        watchdog = CommandWords.isTool("sh")
                ? leader(List.of("sh", "-c", WATCHDOG, "hybrid-watchdog", file.toString(), grouped ? "-" : ""))
                        .redirectOutput(Redirect.DISCARD)
                        .redirectError(Redirect.DISCARD)
                        .start()
                : null;
    }

    private ProcessBuilder leader(List<String> words) {
        return new ProcessBuilder(
                grouped
                        ? Stream.concat(Stream.of("setsid", "--"), words.stream())
                                .toList()
                        : words);
    }

    Path file() {
        return file;
    }

    Process start(List<String> words) throws IOException {
        Process started = leader(words).start();
        program = started;
        if (watchdog != null) {
            watchdog.getOutputStream().write((started.pid() + "\n").getBytes(StandardCharsets.US_ASCII));
            watchdog.getOutputStream().flush();
        }
        return started;
    }

    /** Takes note of the processes that the program has now. */
    void survey() {
        descendants.removeIf(process -> !process.isAlive());
        if (program != null && program.isAlive()) {
            program.descendants().forEach(descendants::add);
        }
    }

    @Override
    public void close() throws IOException {
        survey();
        if (program != null) {
            // Process.destroy would also close the pipes, and wait for a thread that is blocked on one.
            program.toHandle().destroyForcibly();
        }
        descendants.forEach(ProcessHandle::destroyForcibly);
        Files.deleteIfExists(file);
        if (watchdog != null) {
            watchdog.getOutputStream().close();
            try {
                watchdog.waitFor(EXIT_MILLIS, TimeUnit.MILLISECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }
}

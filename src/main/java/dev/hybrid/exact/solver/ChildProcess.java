package dev.hybrid.exact.solver;

import dev.hybrid.exact.solver.Message.Kind;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.ObjectOutputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A solver in a process of its own, so that a crash or a hang there costs only its work. Closing kills it. */
final class ChildProcess implements Channel {

    private static final long EXIT_MILLIS = 100;

    /** What Ctrl-C in a terminal, which reaches the child too, makes its exit code. */
    private static final int INTERRUPTED = 130;

    private final Process process;
    private final Thread pump;
    private final BlockingQueue<Message> messages = new LinkedBlockingQueue<>();
    private final @Nullable Path scratch;

    /** Starts {@code main} in a new JVM on this one's class path, and sends it the job. */
    ChildProcess(Class<?> main, Job job) throws IOException {
        scratch = scratchFolder();
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:+UseSerialGC", "-XX:-UsePerfData", "-XX:+SuppressFatalErrorMessage"));
        // Newer JDKs warn of OR-Tools' native calls and protobuf's Unsafe, and will one day refuse them.
        command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "-Dsun.misc.unsafe.memory.access=allow"));
        command.add("-XX:TieredStopAtLevel=" + (job.backend().isNative() ? 1 : 4));
        command.add("-Djava.library.path=" + NativeLibraries.cache());
        command.add("-Djava.io.tmpdir=" + (scratch == null ? System.getProperty("java.io.tmpdir") : scratch));
        command.addAll(List.of("-Duser.home=" + System.getProperty("user.home"), "-cp", classPath(), main.getName()));
        try {
            process = new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException e) {
            removeScratch();
            throw e;
        }
        pump = new Thread(() -> pump(job), "hybrid-" + job.backend() + "-pipe");
        pump.setDaemon(true);
        pump.start();
    }

    @Override
    public @Nullable Message poll() throws InterruptedException {
        return messages.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
    }

    private void pump(Job job) {
        String last = "";
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8))) {
            last = send(job);
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                Message message = Message.parse(line);
                if (message != null) {
                    messages.add(message);
                } else if (!line.isBlank()) {
                    last = " (" + line.strip() + ")";
                }
            }
            int code = process.waitFor();
            Kind kind = code == INTERRUPTED
                    ? Kind.DONE
                    : last.contains("ClassNotFoundException") ? Kind.HOMELESS : Kind.FAILED;
            messages.add(new Message(kind, "its process ended with code " + code + last));
        } catch (IOException | InterruptedException | IllegalArgumentException e) {
            messages.add(new Message(Kind.FAILED, "the pipe to its process broke (" + e.getMessage() + ")"));
        }
    }

    /** Leaves the pipe open, for the child watches it. Returns a remark if the child would not listen. */
    private String send(Job job) {
        try {
            ObjectOutputStream out = new ObjectOutputStream(process.getOutputStream());
            out.writeObject(job);
            out.flush();
            return "";
        } catch (IOException e) {
            return " before it had read the model";
        }
    }

    @Override
    public void close() {
        process.toHandle().destroyForcibly();
        removeScratch();
        try {
            process.waitFor(EXIT_MILLIS, TimeUnit.MILLISECONDS);
            pump.join(EXIT_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** A killed child cannot clean up after itself, so it gets a temporary folder that the parent removes. */
    private static @Nullable Path scratchFolder() {
        try {
            return Files.createTempDirectory("hybrid");
        } catch (IOException e) {
            return null;
        }
    }

    private void removeScratch() {
        if (scratch != null) {
            remove(scratch.toFile());
        }
    }

    private static void remove(File file) {
        File[] children = file.listFiles();
        for (File child : children == null ? new File[0] : children) {
            remove(child);
        }
        if (!file.delete()) {
            file.deleteOnExit();
        }
    }

    /** The class path, and that of the loader too where a container has given hybrid its own. */
    private static String classPath() throws IOException {
        List<String> entries = new ArrayList<>(List.of(System.getProperty("java.class.path")));
        if (ChildProcess.class.getClassLoader() instanceof URLClassLoader loader) {
            for (URL url : loader.getURLs()) {
                try {
                    entries.add(new File(url.toURI()).getPath());
                } catch (URISyntaxException | IllegalArgumentException e) {
                    throw new IOException("the class path entry " + url + " is not a file", e);
                }
            }
        }
        return String.join(File.pathSeparator, entries);
    }
}

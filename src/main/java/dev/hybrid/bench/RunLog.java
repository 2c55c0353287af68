package dev.hybrid.bench;

import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The runs in a folder. Each process appends to a file of its own, a whole line at a time. */
public final class RunLog implements AutoCloseable {
    private final FileChannel channel;

    /** Opens a file for appending, and cuts off a last line that a kill left torn. */
    RunLog(Path file) throws IOException {
        channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        if (!lock()) {
            channel.close();
            throw new InputException(
                    file + ": another campaign is writing to it. Wait for that one, or give each its own --shard.");
        }
        long end = channel.size();
        ByteBuffer last = ByteBuffer.allocate(1);
        while (end > 0 && channel.read(last.clear(), end - 1) == 1 && last.get(0) != '\n') {
            end--;
        }
        channel.truncate(end).position(end);
    }

    /** A file system without locks is trusted. */
    private boolean lock() {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        } catch (IOException e) {
            return true;
        }
    }

    /** All runs in the folder, each once. A line counts only when its line break is there. */
    public static List<Trial> read(Path folder) throws IOException {
        Map<Trial.Key, Trial> trials = new LinkedHashMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(path -> path.getFileName().toString().matches("runs.*\\.jsonl"))
                    .sorted()
                    .toList()) {
                String[] lines = new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                        .replace("\uFEFF", "")
                        .split("\n", -1);
                for (int at = 0; at + 1 < lines.length; at++) {
                    if (!lines[at].isBlank()) {
                        Trial trial = parse(file, at + 1, lines[at]);
                        trials.putIfAbsent(trial.key(), trial);
                    }
                }
            }
        }
        return List.copyOf(trials.values());
    }

    private static Trial parse(Path file, int number, String line) {
        try {
            return TrialJson.read(Json.parse(new TextFile("", line)));
        } catch (InputException e) {
            throw new InputException(file + " line " + number + ": "
                    + String.valueOf(e.getMessage()).replaceFirst("^( line \\d+)?: ", "")
                    + " Without this line, `hybrid bench` makes the run again.");
        }
    }

    void append(Trial trial) throws IOException {
        for (ByteBuffer line = StandardCharsets.UTF_8.encode(TrialJson.write(trial)); line.hasRemaining(); ) {
            channel.write(line);
        }
        channel.force(false);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}

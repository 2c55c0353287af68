package dev.hybrid.prove;

import dev.hybrid.io.json.ProofJson;
import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * The files of one proof. Each is written whole or not at all. A lock is the system's, so it ends with its process,
 * however that ends.
 */
public final class ProofFolder {
    private static final int NAME_BYTES = 10;
    private static final String MANIFEST = "proof.json";
    private static final String REFUTED = "refuted.txt";
    private static final String DRAFT = ".draft-";

    /** Closing any channel of a file ends all locks that the process has on it, so none is opened twice. */
    private static final Set<Path> LOCKED = ConcurrentHashMap.newKeySet();

    /** A stored part. Its children are named after its content, so they never pass for those of another. */
    record Entry(ProofJson.Stored stored, String stem) {}

    /** Ends with {@link #close}. */
    record Lock(Path file, FileChannel channel) implements AutoCloseable {
        @Override
        public void close() throws IOException {
            try {
                channel.close();
            } finally {
                LOCKED.remove(file);
            }
        }
    }

    private final Path folder;

    /** Makes the folder, or refuses one that holds anything but a proof of this problem. */
    public ProofFolder(Path path, Problem problem) {
        try {
            folder = Files.createDirectories(path).toRealPath();
            boolean occupied;
            try (Stream<Path> files = Files.list(folder)) {
                occupied = files.anyMatch(file -> !file.getFileName().toString().startsWith(DRAFT));
            }
            Path manifest = folder.resolve(MANIFEST);
            if (occupied && !Files.exists(manifest)) {
                throw new InputException(path + ": it has files, and is no proof's folder. Choose another --work.");
            }
            if (!occupied) {
                create(manifest, ProofJson.manifest(problem));
            }
            if (!ProofJson.isAbout(Json.parse(TextFile.read(manifest)), problem)) {
                throw new InputException(path + ": it holds the proof of another problem. Give the file and the flags"
                        + " with which it was begun, or choose another --work.");
            }
            Files.createDirectories(folder.resolve("parts"));
        } catch (IOException e) {
            throw new InputException(path + ": the folder cannot be used (" + e + "). Choose another --work.");
        }
    }

    /** Of two processes that begin at once, only the first writes the file. */
    private void create(Path target, String text) throws IOException {
        Path draft = folder.resolve(DRAFT + UUID.randomUUID());
        try {
            Files.writeString(draft, text, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
            Files.createLink(target, draft);
        } catch (IOException | UnsupportedOperationException e) {
            // Some disks have no links.
            if (!Files.exists(target)) {
                write(target, text.getBytes(StandardCharsets.UTF_8));
            }
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** From now on, no process takes a bound from this folder. */
    void refute(String reason) throws IOException {
        write(folder.resolve(REFUTED), reason.getBytes(StandardCharsets.UTF_8));
    }

    void requireUnrefuted() {
        if (Files.exists(folder.resolve(REFUTED))) {
            throw new InputException(folder + ": the verifier has refuted this proof; see " + REFUTED
                    + " there. Choose another --work.");
        }
    }

    public Path result() {
        return folder.resolve("result.json");
    }

    /** Null if there is no such part, or its file is damaged. Either way it is open. */
    @Nullable
    Entry read(String part) {
        Path file = file(part + ".json.gz");
        if (!Files.exists(file)) {
            return null;
        }
        try {
            byte[] bytes = Files.readAllBytes(file);
            try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
                String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
                return new Entry(ProofJson.read(Json.parse(new TextFile(file.toString(), text))), hash(bytes));
            }
        } catch (IOException | IllegalArgumentException damaged) {
            return null;
        }
    }

    Entry write(String part, ProofJson.Stored stored) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer out = new OutputStreamWriter(new GZIPOutputStream(bytes), StandardCharsets.UTF_8)) {
            ProofJson.write(stored, out);
        }
        write(file(part + ".json.gz"), bytes.toByteArray());
        return new Entry(stored, hash(bytes.toByteArray()));
    }

    void write(Path target, byte[] bytes) throws IOException {
        Path draft = folder.resolve(DRAFT + UUID.randomUUID());
        try {
            Files.write(draft, bytes, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Null if another thread or process has the lock. */
    @Nullable
    Lock tryLock(String name) throws IOException {
        Path file = file(name + ".lock");
        if (!LOCKED.add(file)) {
            return null;
        }
        Lock lock = null;
        boolean held = false;
        try {
            lock = new Lock(file, FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
            held = lock.channel.tryLock() != null;
            return held ? lock : null;
        } finally {
            if (lock == null) {
                LOCKED.remove(file);
            } else if (!held) {
                lock.close();
            }
        }
    }

    /** For a part that is stored. Whoever has the old file open finds that out before it begins. */
    void dropLock(String part) throws IOException {
        Files.deleteIfExists(file(part + ".lock"));
    }

    /** Tells the other workers that this one has nothing to do. */
    void askForWork() throws IOException {
        Files.write(file("wanted"), new byte[0]);
    }

    /** Whether a worker has asked, which only the first to hear of it learns. */
    boolean takeRequest() {
        return file("wanted").toFile().delete();
    }

    private Path file(String name) {
        return folder.resolve("parts").resolve(name);
    }

    private static String hash(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes), 0, NAME_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}

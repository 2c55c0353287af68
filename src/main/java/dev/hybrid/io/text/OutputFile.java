package dev.hybrid.io.text;

import dev.hybrid.problem.InputException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** A file that is checked before the work begins, and then written whole or not at all. */
public final class OutputFile {
    /** What goes into the file. */
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    /** The same for a format that is no text. */
    public interface Bytes {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Path named;
    private final Path target;
    private final OutputKind kind;

    /** When the file that was found replaceable had last been changed. */
    private @Nullable FileTime checked;

    /** Refuses a path that cannot be written, that is one of the inputs, or that holds something of another kind. */
    public OutputFile(Path path, OutputKind kind, List<Path> inputs) {
        named = path;
        this.kind = kind;
        try {
            target = Files.isRegularFile(path) ? path.toRealPath() : path.toAbsolutePath();
            if (Files.isDirectory(target)) {
                throw new InputException(path + ": this is a folder. Name a file in it.");
            }
            Path folder = target.getParent();
            if (folder == null || !Files.isDirectory(folder)) {
                throw new InputException(path + ": its folder does not exist. Create it, or choose another path.");
            }
            for (Path input : inputs) {
                if (Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input)) {
                    throw new InputException(path + ": this is also an input, and would be lost. Choose another path.");
                }
            }
            if (Files.exists(target) && !Files.isWritable(target)) {
                throw new InputException(path + ": it is read-only. Choose another path.");
            }
            if (!isDevice()) {
                requireReplaceable();
                Files.delete(Files.createFile(draft()));
            }
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    public boolean isSame(OutputFile other) {
        return !isDevice() && target.normalize().equals(other.target.normalize());
    }

    public void write(Content content) {
        writeBytes(bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
            content.writeTo(out);
            out.flush();
        });
    }

    public void writeBytes(Bytes content) {
        Path draft = isDevice() ? target : draft();
        try {
            try (OutputStream out = Files.newOutputStream(draft)) {
                content.writeTo(out);
            }
            if (!isDevice()) {
                requireReplaceable();
                if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw unwritable(e);
        } finally {
            if (!isDevice() && Files.exists(draft) && !draft.toFile().delete()) {
                draft.toFile().deleteOnExit();
            }
        }
    }

    /** Asked again at the end, since a file may be saved there while the work goes on. */
    private void requireReplaceable() throws IOException {
        if (!Files.exists(target) || Files.size(target) == 0) {
            return;
        }
        FileTime changed = Files.getLastModifiedTime(target);
        if (!changed.equals(checked) && !isEarlierOutput()) {
            throw new InputException(named + ": it is not " + kind.noun()
                    + " that hybrid wrote, and would be lost. Choose another path, or remove it.");
        }
        checked = changed;
    }

    private boolean isEarlierOutput() throws IOException {
        try {
            return kind.recogniser().recognises(target);
        } catch (InputException unreadable) {
            return false;
        }
    }

    /** A pipe or a device is written to, never replaced. */
    private boolean isDevice() {
        return Files.exists(target) && !Files.isRegularFile(target);
    }

    /** Process ids repeat between the containers or machines that share a folder, so the name is random. */
    private Path draft() {
        return target.resolveSibling(
                ".hybrid-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    }

    private InputException unwritable(IOException cause) {
        return new InputException(named + ": it cannot be written (" + cause + "). Choose another path.");
    }
}

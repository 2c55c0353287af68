package dev.hybrid.roads;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/** Tells whether the files of an import are still as they were written. GraphHopper reads damaged ones unawares. */
final class Checksums {
    private static final String LIST = "checksums";

    private Checksums() {}

    /** Lists the name, size and checksum of each file in the folder, in one more file there. */
    static void record(Path folder) throws IOException {
        StringBuilder lines = new StringBuilder();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                lines.append(line(file)).append('\n');
            }
        }
        Files.writeString(folder.resolve(LIST), lines.append(LIST).append('\n'));
    }

    /** Whether the list is whole, which its last line shows, and every file matches it. */
    static boolean hold(Path folder) {
        try {
            String list = Files.readString(folder.resolve(LIST));
            StringBuilder lines = new StringBuilder();
            for (String listed :
                    list.lines().takeWhile(line -> !line.equals(LIST)).toList()) {
                lines.append(line(folder.resolve(listed.split(" ", 2)[0]))).append('\n');
            }
            return list.equals(lines + LIST + "\n");
        } catch (IOException | InvalidPathException e) {
            return false;
        }
    }

    private static String line(Path file) throws IOException {
        CRC32C checksum = new CRC32C();
        ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
        try (FileChannel in = FileChannel.open(file)) {
            while (in.read(buffer.clear()) >= 0) {
                checksum.update(buffer.flip());
            }
            return file.getFileName() + " " + in.size() + " " + Long.toHexString(checksum.getValue());
        }
    }
}

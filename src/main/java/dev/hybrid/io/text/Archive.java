package dev.hybrid.io.text;

import dev.hybrid.problem.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** A zip archive, which is a workbook or a KMZ file. Its size is measured before anything reads it. */
final class Archive {
    private static final int MAX_MEGABYTES = 200;
    private static final int MAX_ENTRIES = 10_000;

    private Archive() {}

    static TextFile read(String name, byte[] bytes, int megabytes) throws IOException {
        int limit = Math.min(megabytes, MAX_MEGABYTES);
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            requireWithinLimit(
                    name,
                    entries.size() > MAX_ENTRIES
                            ? Double.MAX_VALUE
                            : entries.stream()
                                    .mapToDouble(ZipArchiveEntry::getSize)
                                    .sum(),
                    limit);
            long size = 0;
            byte[] buffer = new byte[1 << 16];
            for (ZipArchiveEntry entry : entries) {
                // The stated sizes may lie.
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                        size += read;
                        requireWithinLimit(name, (double) size, limit);
                    }
                }
            }
            if (entries.stream().anyMatch(entry -> entry.getName().endsWith("workbook.xml"))) {
                return WorkbookReader.read(name, bytes, zip);
            }
            for (ZipArchiveEntry entry : entries) {
                if (entry.getName().toLowerCase(Locale.ROOT).endsWith(".kml")) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        return TextFile.decodeText(name, in.readAllBytes());
                    }
                }
            }
        }
        throw new InputException(name
                + ": this archive is no .xlsx workbook and no KMZ file. Save the sheet as .xlsx or CSV,"
                + " or unpack the file.");
    }

    private static void requireWithinLimit(String name, double bytes, int megabytes) {
        if (bytes > (double) (megabytes << 20)) {
            throw new InputException(name + ": it unpacks to more than the limit of " + megabytes + " MB, or "
                    + MAX_ENTRIES + " files. Save only the sheet that is needed, or save it as CSV.");
        }
    }
}

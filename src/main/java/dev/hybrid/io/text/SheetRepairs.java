package dev.hybrid.io.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Rewrites two kinds of cell before the workbook library sees them. It fails on a date in ISO 8601, which becomes
 * marked text. And it takes a formula's empty number for an empty text, so that value is removed.
 */
final class SheetRepairs {
    /** A cell's tag, its formula, and the start of its value or all of an empty one. Names may have a prefix. */
    private static final Pattern CELL = Pattern.compile("(<(?:\\w++:)?c\\b[^<>]*+>)\\s*+"
            + "(<(?:\\w++:)?f\\b[^<]*+(?:</(?:\\w++:)?f>\\s*+)?)?"
            + "(?:(<(?:\\w++:)?v\\s*+(?:/>|>\\s*+</(?:\\w++:)?v>))|(<(?:\\w++:)?v\\b[^<>]*+>))?");

    private static final Pattern DATE = Pattern.compile("\\st=[\"']d[\"']");
    private static final Pattern TEXT = Pattern.compile("\\st=[\"']str[\"']");

    private SheetRepairs() {}

    /** The workbook's own bytes if it has no such cells. */
    static byte[] apply(byte[] bytes, ZipFile zip) throws IOException {
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        Map<String, String> repaired = new HashMap<>();
        for (ZipArchiveEntry entry : entries) {
            String xml = entry.getName().matches(".*worksheets/[^/]*\\.xml") ? content(zip, entry) : "";
            boolean suspect =
                    List.of("t=\"d\"", "t='d'", "</f>", ":f>").stream().anyMatch(xml::contains);
            String better =
                    suspect ? CELL.matcher(xml).replaceAll(cell -> Matcher.quoteReplacement(repair(cell))) : xml;
            if (!better.equals(xml)) {
                repaired.put(entry.getName(), better);
            }
        }
        if (repaired.isEmpty()) {
            return bytes;
        }
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(copy)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipArchiveEntry entry : entries) {
                String better = repaired.get(entry.getName());
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write((better != null ? better : content(zip, entry)).getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return copy.toByteArray();
    }

    private static String repair(MatchResult cell) {
        String tag = cell.group(1);
        String formula = cell.group(2) == null ? "" : cell.group(2);
        Matcher date = DATE.matcher(tag);
        if (date.find()) {
            return cell.group(4) == null
                    ? date.replaceFirst("") + formula
                    : date.replaceFirst(" t=\"str\"") + formula + cell.group(4) + IsoDateCells.MARK;
        }
        boolean unsaved = !formula.isEmpty()
                && cell.group(3) != null
                && !TEXT.matcher(tag).find();
        return unsaved ? tag + formula : cell.group();
    }

    /** One character for each byte, so that all else is copied as it is. */
    private static String content(ZipFile zip, ZipArchiveEntry entry) throws IOException {
        try (InputStream in = zip.getInputStream(entry)) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        }
    }
}

package dev.hybrid.io.text;

import dev.hybrid.problem.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The decoded text of an input, with the name by which messages refer to it. All input is decoded here.
 *
 * @param warnings what may have been misread in decoding it
 * @param origin null unless the text was made from a table in another container
 * @param sheets all sheets of its workbook; empty for other files
 */
public record TextFile(
        String name,
        String text,
        List<String> warnings,
        @Nullable SheetOrigin origin,
        List<TextFile> sheets) {
    private static final int MAX_MEGABYTES = 512;

    public TextFile(String name, String text) {
        this(name, text, List.of(), null, List.of());
    }

    /** The same sheet, in a workbook of these. */
    public TextFile among(List<TextFile> all) {
        return new TextFile(name, text, warnings, origin, List.copyOf(all));
    }

    /** The name of its sheet; empty if it is none. */
    public String title() {
        return origin == null ? "" : origin.title();
    }

    /** How a message names a line, or the row that it was made from. */
    public String place(int line) {
        return origin == null || origin.places().isEmpty()
                ? "line " + line
                : origin.places()
                        .get(Math.max(0, Math.min(line - 2, origin.places().size() - 1)));
    }

    /** The sheet with this title. */
    public TextFile sheet(String title) {
        return sheets.stream()
                .filter(sheet -> sheet.title().strip().equalsIgnoreCase(title.strip()))
                .findFirst()
                .orElseThrow(() -> error(
                        sheets.isEmpty()
                                ? "it is no workbook, so it has no sheets. Leave out --sheet."
                                : "it has no sheet " + Tokens.quote(title) + ". Give one of: "
                                        + sheets.stream()
                                                .map(sheet -> Tokens.quote(sheet.title()))
                                                .collect(Collectors.joining(", "))
                                        + "."));
    }

    /** Of a workbook, the first sheet that scores best; any other file is itself. */
    public TextFile best(ToIntFunction<TextFile> score) {
        return sheets.stream().max(Comparator.comparingInt(score)).orElse(this);
    }

    public static TextFile read(Path path) {
        String name = path.toString();
        try {
            if (Files.isDirectory(path)) {
                throw new InputException(name + ": this is a folder. Name a file in it.");
            }
            if (Files.isRegularFile(path)) {
                requireWithinLimit(name, Files.size(path), MAX_MEGABYTES);
                return decode(name, Files.readAllBytes(path), MAX_MEGABYTES);
            }
            try (InputStream in = Files.newInputStream(path)) {
                return read(name, in);
            }
        } catch (NoSuchFileException e) {
            throw new InputException(name + ": there is no such file. Check the path.");
        } catch (AccessDeniedException e) {
            throw new InputException(name + ": reading it is not permitted. Check the file's permissions.");
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    public static TextFile read(String name, InputStream in) {
        try {
            return decode(name, readLimited(name, in, MAX_MEGABYTES), MAX_MEGABYTES);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** An upload, which may unpack to so many megabytes. */
    public static TextFile of(String name, byte[] bytes, int megabytes) {
        try {
            return decode(name, bytes, Math.min(megabytes, MAX_MEGABYTES));
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** An error about the file as a whole. */
    public InputException error(String message) {
        return new InputException(name + ": " + message);
    }

    public InputException error(int line, String message) {
        return new InputException(name + " " + place(line) + ": " + message);
    }

    /** Runs a step of the model that may refuse a value, and adds the file and the line to its message. */
    public <T> T located(int line, Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw error(line, String.valueOf(e.getMessage()));
        }
    }

    /** The file's name without its folder and its extension. */
    public String stem() {
        String base = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        return base.lastIndexOf('.') > 0 ? base.substring(0, base.lastIndexOf('.')) : base;
    }

    private static InputException unreadable(String name, IOException cause) {
        return new InputException(name + ": it cannot be read (" + cause.getMessage() + "). Check that it is whole.");
    }

    private static byte[] readLimited(String name, InputStream in, int megabytes) throws IOException {
        byte[] bytes = in.readNBytes((megabytes << 20) + 1);
        requireWithinLimit(name, bytes.length, megabytes);
        return bytes;
    }

    private static void requireWithinLimit(String name, long bytes, int megabytes) {
        if (bytes > (long) megabytes << 20) {
            throw new InputException(
                    name + ": it is past the limit of " + megabytes + " MB. Give coordinates or fewer stops.");
        }
    }

    private static TextFile decode(String name, byte[] raw, int megabytes) throws IOException {
        byte[] bytes = raw;
        if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw new InputException(name
                    + ": this is an old .xls workbook, or one with a password. Save it as .xlsx without"
                    + " one, or as CSV.");
        }
        if (startsWith(bytes, 'P', 'K', 3, 4)) {
            return Archive.read(name, bytes, megabytes);
        }
        if (startsWith(bytes, 0x93, 'N', 'U', 'M', 'P', 'Y')) {
            return NumpyArray.read(name, bytes);
        }
        if (startsWith(bytes, 0x1f, 0x8b)) {
            try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(raw))) {
                bytes = readLimited(name, in, megabytes);
            }
        }
        return decodeText(name, bytes);
    }

    static TextFile decodeText(String name, byte[] bytes) {
        String text = new String(bytes, charsetOf(bytes));
        List<String> warnings = List.of();
        boolean guessed = text.indexOf('\uFFFD') >= 0
                && charsetOf(bytes).equals(StandardCharsets.UTF_8)
                && !Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes);
        Charset declared = guessed ? CodePages.declared(bytes) : null;
        if (declared != null) {
            text = new String(bytes, declared);
        } else if (guessed) {
            Charset page = CodePages.guess(bytes);
            text = new String(bytes, page);
            warnings = List.of("The file " + name + " is not Unicode, and was read as "
                    + page.name().replace("windows", "Windows") + ". If names look wrong, save it as UTF-8.");
        }
        if (text.indexOf('\0') >= 0) {
            throw new InputException(name + ": this is not a text file. Save it as plain text.");
        }
        while (text.startsWith("\uFEFF")) {
            text = text.substring(1);
        }
        return new TextFile(name, text, warnings, null, List.of());
    }

    /** By the byte-order mark or, without one, by the zero bytes that UTF-16 gives plain letters. */
    private static Charset charsetOf(byte[] bytes) {
        if (startsWith(bytes, 0xff, 0xfe, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(bytes, 0, 0, 0xfe, 0xff)) {
            return Charset.forName("UTF-32BE");
        }
        if (startsWith(bytes, 0xff, 0xfe) || (bytes.length > 1 && bytes[0] != 0 && bytes[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(bytes, 0xfe, 0xff) || (bytes.length > 1 && bytes[0] == 0 && bytes[1] != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        for (int at = 0; at < prefix.length; at++) {
            if (at >= bytes.length || bytes[at] != (byte) prefix[at]) {
                return false;
            }
        }
        return true;
    }
}

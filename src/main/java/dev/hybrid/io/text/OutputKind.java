package dev.hybrid.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * What a command writes to a file. An output replaces only an earlier one of its kind; any other file is the user's.
 *
 * @param noun as a message names the kind: "a plan"
 */
public record OutputKind(String noun, Recogniser recogniser) {
    /** Tells a file of this kind from all others. */
    public interface Recogniser {
        boolean recognises(Path file) throws IOException;
    }

    /** Enough for a page's style sheet and what follows it. */
    private static final int HEAD_BYTES = 1 << 16;

    /** The kind whose files begin with a match of this regular expression. */
    public static OutputKind beginning(String noun, String pattern) {
        return new OutputKind(noun, file -> begins(file, pattern));
    }

    /** Whether the file begins with a match, whatever its line ends and byte order mark. */
    public static boolean begins(Path file, String pattern) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8);
            return Pattern.compile("\uFEFF?(?:" + pattern + ")")
                    .matcher(head.replace("\r\n", "\n"))
                    .lookingAt();
        }
    }
}

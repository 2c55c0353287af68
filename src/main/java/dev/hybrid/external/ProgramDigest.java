package dev.hybrid.external;

import dev.hybrid.problem.InputException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Tells one outside program from another, by the words of its command and the content of the program and scripts that
 * they name. Other files do not count, since the program may write to them.
 */
final class ProgramDigest {
    private static final Pattern SCRIPT = Pattern.compile(
            "(?is).*\\.(py|pyz|sh|bash|bat|cmd|ps1|exe|dll|jar|java|kts|[cm]?js|ts|rb|pl|php|lua|r|jl|go)");

    private static final int BYTES = 8;

    private ProgramDigest() {}

    static String of(List<String> words) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (int at = 0; at < words.size(); at++) {
                String word = words.get(at);
                digest.update((word + '\0').getBytes(StandardCharsets.UTF_8));
                File file = new File(word);
                if (file.isFile()
                        && file.canRead()
                        && (at == 0 || SCRIPT.matcher(word).matches() || hasShebang(file))) {
                    Files.copy(file.toPath(), new DigestOutputStream(OutputStream.nullOutputStream(), digest));
                }
            }
            return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
        } catch (IOException | NoSuchAlgorithmException e) {
            throw new InputException("--external: the program cannot be read (" + e + "). Check its files.");
        }
    }

    private static boolean hasShebang(File file) throws IOException {
        try (InputStream in = Files.newInputStream(file.toPath())) {
            return in.read() == '#' && in.read() == '!';
        }
    }
}

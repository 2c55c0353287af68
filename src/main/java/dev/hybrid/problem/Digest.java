package dev.hybrid.problem;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** SHA-256 over a stream of numbers and words. Result files hold its value, so the encoding must never change. */
final class Digest {
    private final MessageDigest sha;
    private final ByteBuffer pending = ByteBuffer.allocate(1 << 13);

    Digest() {
        try {
            sha = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }

    Digest add(long number) {
        if (!pending.hasRemaining()) {
            flush();
        }
        pending.putLong(number);
        return this;
    }

    /** The bits of each double, with -0 as 0. */
    Digest addReals(double... numbers) {
        for (double number : numbers) {
            add(Double.doubleToLongBits(number + 0.0));
        }
        return this;
    }

    Digest add(String word) {
        byte[] bytes = word.getBytes(StandardCharsets.UTF_8);
        add(bytes.length).flush();
        sha.update(bytes);
        return this;
    }

    String finish() {
        flush();
        return "sha256:" + HexFormat.of().formatHex(sha.digest());
    }

    private void flush() {
        sha.update(pending.flip());
        pending.clear();
    }
}

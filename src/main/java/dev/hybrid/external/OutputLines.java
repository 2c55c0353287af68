package dev.hybrid.external;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Reads a program's output line by line, in bounded memory and with at most half of a core. */
final class OutputLines {
    /** Gets each line that is not blank, without its end. The bytes are valid during the call only. */
    interface Listener {
        void line(byte[] bytes, int length, boolean whole);
    }

    private static final int BLOCK = 1 << 16;

    /** After this much work without a wait, the reader rests for as long. A program that floods it then waits too. */
    private static final long BUSY_NANOS = 5_000_000;

    private final byte[] line;
    private final Listener listener;
    private int length;
    private boolean whole = true;

    /** A line of more bytes than {@code longest} is cut. */
    OutputLines(int longest, Listener listener) {
        line = new byte[longest];
        this.listener = listener;
    }

    void read(InputStream in, BooleanSupplier proceed) throws IOException {
        byte[] block = new byte[BLOCK];
        long busy = 0;
        for (int count = in.read(block); count >= 0 && proceed.getAsBoolean(); count = in.read(block)) {
            long begin = System.nanoTime();
            for (int at = 0; at < count; at++) {
                take(block[at]);
            }
            busy += System.nanoTime() - begin;
            if (busy > BUSY_NANOS) {
                LockSupport.parkNanos(busy);
                busy = 0;
            }
        }
        if (proceed.getAsBoolean()) {
            take((byte) '\n');
        }
    }

    private void take(byte next) {
        if (next == '\n') {
            if (length > 0 && whole) {
                listener.line(line, length, true);
            }
            length = 0;
            whole = true;
        } else if (length == line.length) {
            if (whole) {
                listener.line(line, length, false);
            }
            whole = false;
        } else if (length > 0 || next < 0 || next > ' ') {
            line[length++] = next;
        }
    }
}

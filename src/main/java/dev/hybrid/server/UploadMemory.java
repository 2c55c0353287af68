package dev.hybrid.server;

/** Counts the bytes of all bodies in memory, and keeps them within a share of the heap. */
final class UploadMemory {
    /** All bodies together may take so many times the limit on one, and this part of the heap. */
    private static final int BODIES = 8;

    private static final int HEAP_PARTS = 8;

    /** A body of fewer bytes than this always has room, and takes none from others. */
    private static final long SLIGHT_BYTES = 1 << 16;

    private final long most;
    private long held;
    private long sharedNanos = System.nanoTime();

    UploadMemory(ServerLimits limits, long heapBytes) {
        most = Math.min(BODIES * limits.bodyBytes(), heapBytes / HEAP_PARTS);
    }

    /** Counts more bytes of a body that has {@code own} so far, and says whether they have room. A lone body has. */
    synchronized boolean take(long own, long more) {
        held += more;
        if (own + more < SLIGHT_BYTES || held - own - more < SLIGHT_BYTES) {
            return true;
        }
        sharedNanos = System.nanoTime();
        return held <= most;
    }

    synchronized void release(long own) {
        held -= own;
    }

    /** Whether several large bodies were in memory at once, after this {@link System#nanoTime}. */
    synchronized boolean wasSharedSince(long nanos) {
        return sharedNanos - nanos > 0;
    }
}

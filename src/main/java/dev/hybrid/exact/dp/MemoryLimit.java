package dev.hybrid.exact.dp;

/** The memory that a dynamic program may fill. When it is used up, the bound simply stays where it is. */
public record MemoryLimit(long bytes) {
    /** More would take longer to fill than most budgets last, and would slow the collector. */
    private static final long MOST_BYTES = 1L << 30;

    /** A third of Java's heap, which leaves the verifier its share; at most one gigabyte. */
    public static MemoryLimit standard() {
        return sharedBy(1);
    }

    /** For each of so many provers that run at once. */
    public static MemoryLimit sharedBy(int provers) {
        return new MemoryLimit(Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 3 / provers));
    }

    /** How many things of this size fit. */
    public int holds(int bytesEach) {
        return (int) Math.min(Integer.MAX_VALUE / 8, bytes / bytesEach);
    }
}

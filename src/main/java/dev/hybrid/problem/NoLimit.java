package dev.hybrid.problem;

/** The numbers that programs write where they mean "no limit": the largest of a 64-bit type, or of JavaScript. */
@Internal
public final class NoLimit {
    /** Below 2^63-1 even as a spreadsheet rounds it, and above any sum that a problem can have. */
    private static final double LARGE = 9e18;

    private static final double LARGEST_SAFE_INTEGER = 0x1p53 - 1;

    private NoLimit() {}

    /** Infinity for such a number, and any other as it is. */
    static double resolve(double limit) {
        return limit >= LARGE || limit == LARGEST_SAFE_INTEGER ? Double.POSITIVE_INFINITY : limit;
    }

    public static boolean isIn(String cell) {
        return cell.length() > 3
                && cell.matches("\\d{16,310}|\\d{1,310}([.,]\\d{1,20})?([eE]\\+?\\d{2,3})|\\d{16,310}\\.0")
                && Double.isInfinite(resolve(Double.parseDouble(cell.replace(',', '.'))));
    }
}

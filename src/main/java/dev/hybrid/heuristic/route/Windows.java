package dev.hybrid.heuristic.route;

/** Look-ups in a list of windows, given as each one's opening and closing time in order. */
public final class Windows {
    private Windows() {}

    /** The index of the opening of the first window that has not closed at this time, or else of the last window. */
    public static int reached(long[] windows, long time) {
        int at = 0;
        while (at + 2 < windows.length && time > windows[at + 1]) {
            at += 2;
        }
        return at;
    }

    /** The time itself, or the next opening if it is before a window. */
    public static long notBefore(long[] windows, long time) {
        return Math.max(time, windows[reached(windows, time)]);
    }

    /** The time itself, or the previous close if it is between two windows. */
    public static long notAfter(long[] windows, long time) {
        int at = reached(windows, time);
        return at > 0 && time < windows[at] ? windows[at - 1] : time;
    }
}

package dev.hybrid.io.vroom;

import java.util.List;

/** Google's encoded polyline, to five decimals. */
final class Polyline {
    private Polyline() {}

    /** Each point is a latitude and a longitude. */
    static String encode(List<double[]> points) {
        StringBuilder text = new StringBuilder();
        long[] last = new long[2];
        for (double[] point : points) {
            for (int axis = 0; axis < 2; axis++) {
                long change = Math.round(point[axis] * 1e5) - last[axis];
                last[axis] += change;
                // The sign goes into the lowest bit, and five bits into each letter; the sixth says that more follow.
                long bits = change < 0 ? ~(change << 1) : change << 1;
                for (; bits >= 32; bits >>= 5) {
                    text.append((char) ('?' + 32 + bits % 32));
                }
                text.append((char) ('?' + bits));
            }
        }
        return text.toString();
    }
}

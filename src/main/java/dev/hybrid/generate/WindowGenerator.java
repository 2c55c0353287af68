package dev.hybrid.generate;

import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;

/** Lays time windows around the arrivals of a hidden route, so that the instance is known to have a plan. */
record WindowGenerator(long[][] points, int width, Random random) {
    /** The hidden route goes back and forth in strips of about this many stops' width. */
    private static final double STRIP_SPACINGS = 6;

    void write(Writer out) throws IOException {
        long side = 1
                + IntStream.range(0, points.length)
                        .mapToLong(stop -> Math.abs(points[stop][1]))
                        .max()
                        .orElse(0);
        long strip = (long) Math.ceil(STRIP_SPACINGS * (double) side / Math.sqrt(points.length));
        int[] route = IntStream.range(1, points.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(stop -> points[stop][1] / strip)
                        .thenComparingLong(
                                stop -> points[stop][1] / strip % 2 == 0 ? points[stop][0] : -points[stop][0]))
                .mapToInt(Integer::intValue)
                .toArray();
        long[] open = new long[points.length];
        long time = 0;
        int previous = 0;
        for (int stop : route) {
            time += (long) Math.ceil(InstanceGenerator.distance(points[previous], points[stop]));
            open[stop] = Math.max(0, time - random.nextInt(width + 1));
            previous = stop;
        }
        out.write("TIME_WINDOW_SECTION\n1 0 "
                + (time + (long) Math.ceil(InstanceGenerator.distance(points[previous], points[0])) + width) + "\n");
        for (int stop = 1; stop < points.length; stop++) {
            out.write((stop + 1) + " " + open[stop] + " " + (open[stop] + width) + "\n");
        }
    }
}

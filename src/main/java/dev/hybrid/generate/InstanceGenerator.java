package dev.hybrid.generate;

import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.EnumNames;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Random;

/**
 * Makes seeded instances in TSPLIB's format. {@link Random}'s sequence is fixed by the Java specification, so a seed
 * gives the same file everywhere.
 *
 * @param maxWeight weights are drawn from 1 to this
 * @param windowWidth the width of each time window; 0 for none
 */
public record InstanceGenerator(
        Layout layout, int customers, long seed, int maxWeight, int windowWidth, FleetGenerator fleet) {
    /** What {@code solve} takes when it is given no file. */
    public static final InstanceGenerator SAMPLE = new InstanceGenerator(Layout.UNIFORM, 40, 1, 1, 0);

    private static final int CUSTOMERS_PER_CLUSTER = 25;
    private static final double CLUSTER_WIDTH = 0.04;

    /** Asymmetric travel takes up to this many times the straight distance. */
    private static final double WORST_DETOUR = 1.6;

    /** Where the stops lie. */
    public enum Layout {
        UNIFORM,
        CLUSTERED,
        /** Uniform, with a random detour on each arc. */
        ASYMMETRIC;

        @Override
        public String toString() {
            return EnumNames.of(this);
        }
    }

    public InstanceGenerator {
        if (customers < 0 || maxWeight < 1 || windowWidth < 0 || windowWidth > 1_000_000_000) {
            throw new InputException(
                    "Give 0 or more customers, a largest weight of 1 or more, and a width of 0 or more.");
        }
        if (windowWidth > 0 && layout == Layout.ASYMMETRIC) {
            throw new InputException("Windows are made for the uniform and clustered layouts. Choose one of those.");
        }
        Problem.requireWithinLimit(customers + 1L, layout == Layout.ASYMMETRIC);
    }

    /** For one vehicle, without demands or prizes. */
    public InstanceGenerator(Layout layout, int customers, long seed, int maxWeight, int windowWidth) {
        this(layout, customers, seed, maxWeight, windowWidth, FleetGenerator.NONE);
    }

    public String name() {
        return layout + "-" + customers + (maxWeight > 1 ? "-w" + maxWeight : "")
                + (windowWidth > 0 ? "-tw" + windowWidth : "") + fleet.name() + "-s" + seed;
    }

    public TextFile text() {
        StringWriter text = new StringWriter();
        try {
            write(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new TextFile(name(), text.toString());
    }

    public void write(Writer out) throws IOException {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L + customers);
        long[][] points = place(random);
        out.write("NAME : " + name() + "\nCOMMENT : hybrid generate --layout " + layout + " --customers " + customers
                + " --seed " + seed + (maxWeight > 1 ? " --max-weight " + maxWeight : "")
                + (windowWidth > 0 ? " --window-width " + windowWidth : "") + fleet.flags() + "\n");
        out.write("TYPE : " + (layout == Layout.ASYMMETRIC ? "ATSP" : "TSP") + "\nDIMENSION : " + points.length + "\n");
        if (layout == Layout.ASYMMETRIC) {
            out.write("EDGE_WEIGHT_TYPE : EXPLICIT\nEDGE_WEIGHT_FORMAT : FULL_MATRIX\nEDGE_WEIGHT_SECTION\n");
            writeMatrix(points, random, out);
        } else {
            out.write("EDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n");
            for (int stop = 0; stop < points.length; stop++) {
                out.write((stop + 1) + " " + points[stop][0] + " " + points[stop][1] + "\n");
            }
        }
        if (maxWeight > 1) {
            FleetGenerator.section("WEIGHT_SECTION", points.length, maxWeight, random, out);
        }
        if (windowWidth > 0) {
            new WindowGenerator(points, windowWidth, random).write(out);
        }
        fleet.write(points, random, out);
        out.write("EOF\n");
    }

    /** The square grows with the number of stops, so that neighbours stay about five units apart. */
    private long[][] place(Random random) {
        int side = Math.max(100, (int) (10 * Math.sqrt(customers)));
        long[][] points = new long[customers + 1][2];
        int centres = layout == Layout.CLUSTERED ? 3 + customers / CUSTOMERS_PER_CLUSTER : points.length;
        for (int stop = 0; stop < points.length; stop++) {
            long[] centre = stop < centres ? null : points[1 + random.nextInt(centres - 1)];
            double width = side * CLUSTER_WIDTH * Math.sqrt(7.0 / centres);
            for (int axis = 0; axis < 2; axis++) {
                points[stop][axis] = centre == null
                        ? random.nextInt(side + 1)
                        : centre[axis] + Math.round(width * random.nextGaussian());
            }
        }
        return points;
    }

    private static void writeMatrix(long[][] points, Random random, Writer out) throws IOException {
        for (long[] from : points) {
            StringBuilder row = new StringBuilder();
            for (long[] to : points) {
                double detour = 1 + (WORST_DETOUR - 1) * random.nextDouble();
                row.append(row.isEmpty() ? "" : " ").append(Math.round(detour * distance(from, to)));
            }
            out.append(row).append('\n');
        }
    }

    static double distance(long[] from, long[] to) {
        long across = from[0] - to[0];
        long up = from[1] - to[1];
        return Math.sqrt((double) (across * across + up * up));
    }
}

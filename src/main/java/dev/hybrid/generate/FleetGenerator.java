package dev.hybrid.generate;

import dev.hybrid.problem.InputException;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Random;

/**
 * The part of a generated instance that is about vehicles and prizes.
 *
 * @param maxDemand demands are drawn from 1 to this, and the fleet holds a tenth more than their sum; 0 for none
 * @param maxPrize prizes are drawn from 1 to this; 0 for none
 * @param lengthFactor a route is at most this many times as long as the way to the farthest stop; 0 for no limit
 */
public record FleetGenerator(int vehicles, int maxDemand, int maxPrize, double lengthFactor) {
    static final FleetGenerator NONE = new FleetGenerator(1, 0, 0, 0);

    private static final double SPARE_CAPACITY = 1.1;

    public FleetGenerator {
        if (vehicles < 1 || maxDemand < 0 || maxPrize < 0 || !(lengthFactor >= 0 && lengthFactor < 1e6)) {
            throw new InputException(
                    "Give 1 or more vehicles, and a largest demand, a largest prize and a length factor of 0 or more.");
        }
    }

    String name() {
        return (vehicles > 1 ? "-k" + vehicles : "")
                + (maxDemand > 0 ? "-q" + maxDemand : "")
                + (maxPrize > 0 ? "-p" + maxPrize : "")
                + (lengthFactor > 0 ? "-l" + lengthFactor : "");
    }

    String flags() {
        return (vehicles > 1 ? " --vehicles " + vehicles : "")
                + (maxDemand > 0 ? " --max-demand " + maxDemand : "")
                + (maxPrize > 0 ? " --max-prize " + maxPrize : "")
                + (lengthFactor > 0 ? " --length-factor " + lengthFactor : "");
    }

    void write(long[][] points, Random random, Writer out) throws IOException {
        if (vehicles > 1) {
            out.write("VEHICLES : " + vehicles + "\n");
        }
        if (lengthFactor > 0) {
            long farthest = Arrays.stream(points)
                    .mapToLong(point -> Math.round(InstanceGenerator.distance(points[0], point)))
                    .max()
                    .orElse(0);
            out.write("DISTANCE : " + (long) (lengthFactor * (double) farthest) + "\n");
        }
        if (maxDemand > 0) {
            long total = section("DEMAND_SECTION", points.length, maxDemand, random, out);
            out.write("CAPACITY : " + Math.max(maxDemand, (long) Math.ceil(SPARE_CAPACITY * (double) total / vehicles))
                    + "\n");
        }
        if (maxPrize > 0) {
            section("PRIZE_SECTION", points.length, maxPrize, random, out);
        }
    }

    /** Draws a value from 1 to the most for each customer, and returns their sum. */
    static long section(String name, int stops, int most, Random random, Writer out) throws IOException {
        out.write(name + "\n");
        long total = 0;
        for (int stop = 0; stop < stops; stop++) {
            int value = stop == 0 ? 0 : 1 + random.nextInt(most);
            out.write((stop + 1) + " " + value + "\n");
            total += value;
        }
        return total;
    }
}

package dev.hybrid.io.matrix;

import dev.hybrid.problem.Measure;
import dev.hybrid.problem.Metric;
import dev.hybrid.problem.NamedUnit;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the unit of a table of distances, and doubts one that the stops' coordinates do not bear out. */
final class DistanceUnits {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("\\P{L}++|(?<=\\p{Ll})(?=\\p{Lu})");

    /** Roads are rarely this many times the straight line, and never much shorter than it. */
    private static final double LONGEST_DETOUR = 20;

    private static final double SHORTEST_DETOUR = 0.95;

    private DistanceUnits() {}

    /** The unit of length among the words of a heading or a title, or null. */
    static @Nullable Measure named(String text) {
        for (String word : BETWEEN_WORDS.split(text, -1)) {
            String small = word.toLowerCase(Locale.ROOT);
            if (small.matches("kms?|kilomet(re|er)s?|m|met(re|er)s?|mi|miles?")) {
                return small.startsWith("k")
                        ? Measure.KILOMETRE
                        : small.startsWith("mi") ? Measure.MILE : Measure.METRE;
            }
        }
        return null;
    }

    /** Holds the legs from each stop to the next row's against the straight lines. */
    static void check(double[][] rows, NamedUnit unit, ProblemBuilder builder) {
        List<Stop> stops = builder.stops();
        if (!builder.presentation().geographic() || stops.stream().anyMatch(stop -> stop.position().length == 0)) {
            return;
        }
        double[] detours = IntStream.range(1, stops.size())
                .mapToDouble(to -> unit.measure().convert(rows[to - 1][to], Measure.KILOMETRE)
                        / Metric.kilometres(
                                stops.get(to - 1).position(), stops.get(to).position()))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double typical = detours.length == 0 ? 1 : detours[detours.length / 2];
        if (typical > LONGEST_DETOUR || typical < SHORTEST_DETOUR) {
            builder.warn("The distances of " + unit.source() + " were read as " + unit.measure() + ", and are then "
                    + (typical > 1 ? "many times" : "shorter than") + " the straight lines. If they are "
                    + (typical > 1 ? "metres, write m" : "miles, write mi")
                    + " in the table's corner, or in their heading.");
        }
    }
}

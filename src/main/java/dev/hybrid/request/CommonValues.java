package dev.hybrid.request;

import dev.hybrid.problem.Measure;
import dev.hybrid.problem.ProblemBuilder;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that set a limit or a price for all vehicles or all stops, in place of those in the files. */
final class CommonValues {
    /** Among clock times, a longest duration of up to so many minutes was probably meant as hours. */
    private static final double FEW_MINUTES = 24;

    @Option(
            names = "--max-duration",
            paramLabel = "T",
            description = "The most time from a departure to its end, as 480 or 8:00.")
    private @Nullable String maxDuration;

    @Option(names = "--max-stops", paramLabel = "N", description = "The most customers on a route.")
    private @Nullable Integer maxStops;

    @Option(
            names = "--max-distance",
            paramLabel = "D",
            description = "The most distance of a route; km for lat and lon.")
    private @Nullable Double maxDistance;

    @Option(names = "--fixed-cost", paramLabel = "P", description = "The price of each vehicle that is used.")
    private @Nullable Double fixedCost;

    @Option(
            names = "--travel-cost",
            paramLabel = "P",
            description = "The price of a unit of travel (default: 1 under cost, else 0).")
    private @Nullable Double travelCost;

    @Option(names = "--distance-cost", paramLabel = "P", description = "The price of a unit of distance.")
    private @Nullable Double distanceCost;

    @Option(
            names = "--duration-cost",
            paramLabel = "P",
            description = "The price of a unit of time on a route, with waiting.")
    private @Nullable Double durationCost;

    @Option(
            names = "--late-price",
            paramLabel = "P",
            description = "Stops may be served late, at this price for each unit of time.")
    private @Nullable Double latePrice;

    @Option(names = "--penalty", paramLabel = "P", description = "Stops may be left out, at this price each.")
    private @Nullable Double penalty;

    boolean isAnySet() {
        return Stream.<@Nullable Object>of(
                        maxDuration,
                        maxStops,
                        maxDistance,
                        fixedCost,
                        travelCost,
                        distanceCost,
                        durationCost,
                        latePrice,
                        penalty)
                .anyMatch(Objects::nonNull);
    }

    /** After all files, which decide the unit of time. */
    void apply(ProblemBuilder builder) {
        ProblemOptions.set(maxDuration, text -> builder.maxDuration(duration(text, builder)));
        ProblemOptions.set(maxStops, builder::maxStops);
        ProblemOptions.set(maxDistance, builder::maxDistance);
        ProblemOptions.set(fixedCost, builder::fixedCost);
        ProblemOptions.set(travelCost, builder::travelCost);
        ProblemOptions.set(distanceCost, builder::distanceCost);
        ProblemOptions.set(durationCost, builder::durationCost);
        ProblemOptions.set(latePrice, builder::latePrice);
        ProblemOptions.set(penalty, builder::penalty);
    }

    private static double duration(String text, ProblemBuilder builder) {
        Matcher clock = Pattern.compile("(\\d{1,3}):([0-5]\\d)").matcher(text);
        if (clock.matches()) {
            // A result records the flag as a number, so it is in the unit that the files come to.
            return Measure.MINUTE.convert(
                    60.0 * Integer.parseInt(clock.group(1)) + Integer.parseInt(clock.group(2)),
                    Objects.requireNonNullElse(builder.timeUnit(), Measure.MINUTE));
        }
        double duration = ProblemOptions.amount(text, "The longest duration");
        if (duration <= FEW_MINUTES && builder.presentation().clock()) {
            builder.warn("--max-duration " + text + " was read as minutes. Write hours as 8:00.");
        }
        return duration;
    }
}

package dev.hybrid.problem;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a problem is shown to people. Nothing here bears on which plans are feasible or good.
 *
 * @param minutes whether times are known to be minutes
 * @param clock whether the input gave clock times, so that a time is minutes since midnight
 * @param geographic whether positions are latitude and longitude
 * @param metric the rule for distances that the input names for its positions
 * @param distance the unit of distances, if it is known
 * @param remarks what the reader made of the input, for the user to check
 * @param warnings what it may have misread
 * @param unused the columns, keys and sheets that it passed over
 * @param ways null unless the travel times come from a map
 */
@Internal
public record Presentation(
        String name,
        boolean minutes,
        boolean clock,
        boolean geographic,
        Metric metric,
        @Nullable Measure distance,
        List<String> remarks,
        List<String> warnings,
        List<String> unused,
        @Nullable Ways ways) {
    private static final int MINUTES_PER_HOUR = 60;
    private static final int MINUTES_PER_DAY = 1440;

    public Presentation {
        remarks = List.copyOf(remarks);
        warnings = List.copyOf(warnings);
        unused = List.copyOf(unused);
    }

    Presentation warning(List<String> more) {
        List<String> all = Stream.concat(warnings.stream(), more.stream()).toList();
        return new Presentation(name, minutes, clock, geographic, metric, distance, remarks, all, unused, ways);
    }

    Presentation passingOver(Collection<String> more) {
        List<String> all = Stream.concat(unused.stream(), more.stream()).toList();
        return new Presentation(name, minutes, clock, geographic, metric, distance, remarks, warnings, all, ways);
    }

    /** The same once the units are settled, with remarks on that. */
    Presentation settled(boolean inMinutes, @Nullable Measure length, List<String> more) {
        List<String> all = Stream.concat(remarks.stream(), more.stream()).toList();
        return new Presentation(name, inMinutes, clock, geographic, metric, length, all, warnings, unused, ways);
    }

    /** A point in time: a number, or a clock time to the second. Hours count on past midnight. */
    public String time(BigDecimal time) {
        if (!clock) {
            return time.toPlainString();
        }
        long seconds = Math.round(time.doubleValue() * 60);
        long whole = seconds / 60;
        return twoDigits(whole / MINUTES_PER_HOUR) + ":" + twoDigits(whole % MINUTES_PER_HOUR)
                + (seconds % 60 == 0 ? "" : ":" + twoDigits(seconds % 60));
    }

    /** The same for people: one in the morning after a night is "01:00 +1d". */
    public String timeOfDay(BigDecimal time) {
        long days = daysLater(time);
        return days == 0
                ? time(time)
                : time(time.subtract(BigDecimal.valueOf(days * MINUTES_PER_DAY))) + " +" + days + "d";
    }

    /** How many days after the first a time of day falls. The first lasts up to and including 24:00. */
    public long daysLater(BigDecimal time) {
        return clock && time.doubleValue() > MINUTES_PER_DAY ? time.longValue() / MINUTES_PER_DAY : 0;
    }

    /** A time in a timetable: to the minute, or to two decimals. */
    public String roughTime(BigDecimal time) {
        return clock ? timeOfDay(time.setScale(0, RoundingMode.HALF_UP)) : rough(time);
    }

    /** A length of time or another amount, with no more decimals than a reader wants. */
    public String rough(BigDecimal amount) {
        int decimals = minutes ? 1 : 2;
        return (amount.scale() <= decimals
                        ? amount
                        : amount.setScale(decimals, RoundingMode.HALF_UP).stripTrailingZeros())
                .toPlainString();
    }

    private static String twoDigits(long number) {
        return (number < 10 ? "0" : "") + number;
    }
}

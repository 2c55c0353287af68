package dev.hybrid.io.plan;

import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Stop;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The numbers by which .tour and .sol files name the stops. Where ids are not plain numbers, stops count in the
 * order of the input, and the file carries a legend, so that it still fits after stops were added or removed.
 */
final class StopNumbering {
    private static final Pattern LEGEND = Pattern.compile("(?m)^(?:COMMENT : )?Ids: (.*)$");

    private final List<String> ids;
    private final boolean numeric;
    private final boolean fromLegend;
    /** What is added to a numeric id, or else to a place in the input, to give the number. */
    private final long offset;

    private StopNumbering(List<String> ids, boolean numeric, boolean fromLegend, long offset) {
        this.ids = ids;
        this.numeric = numeric;
        this.fromLegend = fromLegend;
        this.offset = offset;
    }

    /** A tour keeps numeric ids, and otherwise counts from 1. A .sol file counts from 0. */
    static StopNumbering of(Problem problem, boolean tour) {
        List<String> ids = problem.stops().stream().map(Stop::id).toList();
        if (ids.stream().allMatch(id -> id.matches("0|[1-9]\\d{0,8}"))) {
            return new StopNumbering(ids, true, false, tour || ids.contains("0") ? 0 : -1);
        }
        return new StopNumbering(ids, false, false, tour ? 1 : 0);
    }

    /** By the file's legend, if it has one. */
    static StopNumbering of(TextFile file, Problem problem, boolean tour) {
        Matcher legend = LEGEND.matcher(file.text());
        try {
            return legend.find()
                    ? new StopNumbering(
                            Stream.of(legend.group(1).strip().split(" +"))
                                    .map(id -> URLDecoder.decode(id, StandardCharsets.UTF_8))
                                    .toList(),
                            false,
                            true,
                            tour ? 1 : 0)
                    : of(problem, tour);
        } catch (IllegalArgumentException e) {
            throw file.error("its line of ids is damaged. Restore that line, or remove it.");
        }
    }

    /** Each stop's number, by its id. */
    Map<String, Long> numbers() {
        Map<String, Long> numbers = new HashMap<>();
        ids.forEach(id -> numbers.put(id, offset + (numeric ? Long.parseLong(id) : numbers.size())));
        return numbers;
    }

    /**
     * Whether a tour is LKH's for a fleet. That has each number from 1 on once, and those past the last stop are copies
     * of the depot, one for each further vehicle.
     */
    boolean hasDepotCopies(List<Long> tour) {
        return !fromLegend && countsFromOne(tour) && countsFromOne(numbers().values());
    }

    private static boolean countsFromOne(Collection<Long> numbers) {
        return numbers.stream()
                        .filter(number -> number >= 1 && number <= numbers.size())
                        .distinct()
                        .count()
                == numbers.size();
    }

    String id(long number) {
        long plain = number - offset;
        return numeric
                ? Long.toString(plain)
                : plain >= 0 && plain < ids.size() ? ids.get((int) plain) : "number " + number;
    }

    /**
     * The legend as a line after this prefix; empty if none is needed. Readers of .sol take any line with "Route"
     * for one.
     */
    String legend(String prefix) {
        return numeric
                ? ""
                : ids.stream()
                        .map(id -> URLEncoder.encode(id, StandardCharsets.UTF_8).replace("Route", "%52oute"))
                        .collect(Collectors.joining(" ", prefix + "Ids: ", "\n"));
    }
}

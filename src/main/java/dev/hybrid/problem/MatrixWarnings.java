package dev.hybrid.problem;

import dev.hybrid.model.ProblemData;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Warns of a matrix that seems to be in another unit or order than its stops, or to say "no road" with a number. */
final class MatrixWarnings {
    /** Unit and order show in the legs among this many stops. */
    private static final int SAMPLE = 60;

    /** In km/h as the crow flies. Walking is faster than the first; seconds read as minutes are slower. */
    private static final double SLOWEST = 2;

    private static final double FASTEST = 250;

    /** Shorter legs, in km, are mostly parking and rounding. */
    private static final double SHORTEST = 0.1;

    /** In minutes. A day of such legs holds few stops. */
    private static final double LONG_LEG = 120;

    /** Times along roads correlate with distances at 0.7 or more, and shuffled ones at about 0. */
    private static final double LEAST_CORRELATION = 0.4;

    /** The legs among five stops; fewer correlate by chance. */
    private static final int FEWEST_LEGS = 20;

    /** What people type for "never". It is suspect at a few times the longest real leg; any value is at many times. */
    private static final Pattern ROUND = Pattern.compile("9{3,}(\\.9+)?|10{3,}|32767|65535|86400");

    private static final long ROUND_FACTOR = 3;
    private static final long ANY_FACTOR = 100;

    /** A leg with a road. Its distance is not a number if a position is missing. */
    private record Leg(int from, int to, double time, double distance) {
        double speed() {
            return 60 * distance / time;
        }
    }

    private final Problem problem;
    private final int stops;
    private final List<String> warnings = new ArrayList<>();

    private MatrixWarnings(Problem problem) {
        this.problem = problem;
        stops = problem.stops().size();
    }

    static List<String> of(Problem problem) {
        MatrixWarnings check = new MatrixWarnings(problem);
        if (problem.data().network().embedding(0).length == 0
                && problem.presentation().ways() == null) {
            List<Leg> legs = check.sample(check.findStandIn());
            check.findOtherUnit(legs);
            check.findOtherOrder(legs);
        }
        return check.warnings;
    }

    /** Returns the time from which on legs are no real ones. */
    private long findStandIn() {
        long longest = 0;
        long next = 0;
        int start = 0;
        int end = 0;
        for (int from = 0; from < stops; from++) {
            for (int to = 0; to < stops; to++) {
                long time = problem.data().travel(from, to);
                if (time > next && time != longest && problem.data().hasRoad(from, to)) {
                    next = Math.min(time, longest);
                    start = time > longest ? from : start;
                    end = time > longest ? to : end;
                    longest = Math.max(time, longest);
                }
            }
        }
        String value = problem.timeUnit().format(longest);
        if (next == 0 || longest / next < (ROUND.matcher(value).matches() ? ROUND_FACTOR : ANY_FACTOR)) {
            return ProblemData.UNLIMITED;
        }
        warnings.add("The matrix has " + value + " " + between(start, end) + ", far more than its other times."
                + " It counts as a time. Where there is no road, write inf in a CSV, or null in JSON.");
        return longest;
    }

    private List<Leg> sample(long below) {
        int count = Math.min(stops, SAMPLE);
        int[] chosen = IntStream.range(0, count).map(at -> at * stops / count).toArray();
        List<Leg> legs = new ArrayList<>();
        for (int from : chosen) {
            for (int to : chosen) {
                long time = problem.data().travel(from, to);
                if (from != to && time < below && problem.data().hasRoad(from, to)) {
                    legs.add(new Leg(from, to, minutes(time), distance(from, to)));
                }
            }
        }
        return legs;
    }

    private double minutes(long time) {
        return problem.timeUnit().value(time).doubleValue() / (isInSeconds() ? 60 : 1);
    }

    /** Times between places on the globe are converted to minutes, except those of a VROOM request. */
    private boolean isInSeconds() {
        return problem.presentation().geographic() && !problem.presentation().minutes();
    }

    private double distance(int from, int to) {
        double[] one = problem.stop(from).position();
        double[] other = problem.stop(to).position();
        if (one.length == 0 || other.length == 0) {
            return Double.NaN;
        }
        return problem.presentation().geographic()
                ? Metric.kilometres(one, other)
                : Math.hypot(one[0] - other[0], one[1] - other[1]);
    }

    private void findOtherUnit(List<Leg> legs) {
        List<Leg> measured = legs.stream()
                .filter(leg -> problem.presentation().geographic() && leg.distance() > SHORTEST)
                .toList();
        if (!measured.isEmpty()) {
            findOddSpeed(measured);
        } else if (problem.presentation().clock() && !legs.isEmpty() && median(legs, Leg::time) > LONG_LEG) {
            warnings.add("With clock times the matrix is read as minutes, and a typical leg then takes "
                    + Math.round(median(legs, Leg::time) / 60) + " hours. If it is in seconds, give --matrix-unit s.");
        }
    }

    private void findOddSpeed(List<Leg> legs) {
        double speed = median(legs, Leg::speed);
        if (isInSeconds() && (speed < SLOWEST || speed > FASTEST)) {
            warnings.add("The durations are read as seconds, which between these coordinates is "
                    + (speed < SLOWEST ? "slower than walking" : "over " + Math.round(FASTEST) + " km/h")
                    + ". Check their unit, and the coordinates.");
            return;
        }
        if (speed < SLOWEST || speed > FASTEST) {
            warnings.add("The matrix is read as minutes, which between these coordinates is "
                    + (speed < SLOWEST
                            ? "slower than walking. Is it in seconds or metres? For seconds, give --matrix-unit s."
                            : "over " + Math.round(FASTEST) + " km/h. If it is in hours, give --matrix-unit h."));
            return;
        }
        // A whole minute is allowed for, since a matrix may be rounded down.
        legs.stream()
                .filter(leg -> 60 * leg.distance() > FASTEST * (leg.time() + 1))
                .findFirst()
                .ifPresent(leg -> warnings.add("The matrix has " + Math.round(leg.time()) + " minutes for the "
                        + Math.round(leg.distance()) + " km " + between(leg.from(), leg.to())
                        + ". Check the coordinates and the order of the rows; where there is no road, write inf."));
    }

    private void findOtherOrder(List<Leg> legs) {
        List<Leg> placed =
                legs.stream().filter(leg -> !Double.isNaN(leg.distance())).toList();
        if (placed.size() >= FEWEST_LEGS && correlation(placed) < LEAST_CORRELATION) {
            warnings.add("The matrix does not fit the coordinates: stops far apart take hardly longer than near ones."
                    + " Check that it is for these stops, in their order.");
        }
    }

    /** Pearson's, of time and distance; not a number if either is the same throughout. */
    private static double correlation(List<Leg> legs) {
        double time = legs.stream().mapToDouble(Leg::time).average().orElseThrow();
        double distance = legs.stream().mapToDouble(Leg::distance).average().orElseThrow();
        double both = 0;
        double times = 0;
        double distances = 0;
        for (Leg leg : legs) {
            both += (leg.time() - time) * (leg.distance() - distance);
            times += Math.pow(leg.time() - time, 2);
            distances += Math.pow(leg.distance() - distance, 2);
        }
        return both / Math.sqrt(times * distances);
    }

    private static double median(List<Leg> legs, ToDoubleFunction<Leg> measure) {
        return legs.stream().mapToDouble(measure).sorted().toArray()[legs.size() / 2];
    }

    private String between(int from, int to) {
        return "from \"" + problem.id(from) + "\" to \"" + problem.id(to) + "\"";
    }
}

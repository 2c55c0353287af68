package dev.hybrid.io.benchmark;

import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.Geometry;
import dev.hybrid.problem.Metric;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Rounding;
import dev.hybrid.problem.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Reads the team orienteering files that Righini and Salani, and Montemanni and Gambardella, made from those of Solomon
 * and of Cordeau et al. It goes by tokens, since some public files break their lines in odd places.
 */
public final class ToptwReader {
    private static final int HEADER = 6;

    private ToptwReader() {}

    /** Six numbers stand on the first two or three lines, and then the depot's row begins with 0. */
    public static boolean recognises(TextFile file) {
        Tokens tokens = new Tokens(file);
        List<Integer> widths = new ArrayList<>();
        for (int count = 0; count < HEADER && tokens.hasNext(); ) {
            int width = 0;
            for (; width <= HEADER && tokens.hasNextOnLine(); width++) {
                tokens.word("a number");
            }
            widths.add(width);
            count += width;
        }
        return (widths.equals(List.of(4, 2)) || widths.equals(List.of(1, 5)))
                && tokens.peekKeyword().equals("0");
    }

    public static ProblemBuilder read(TextFile file) {
        Tokens tokens = new Tokens(file);
        tokens.number("the header's first number");
        long fleet = tokens.whole("the number of vehicles that serve every stop");
        long customers = tokens.whole("the number of customers");
        tokens.requireWithinLimit(Math.min(customers, Integer.MAX_VALUE) + 1, false);
        for (int skipped = 3; skipped < HEADER; skipped++) {
            tokens.number("a number of the header");
        }
        ProblemBuilder builder = Problem.builder().name(file.stem()).objective(Objective.PRIZE);
        Set<Long> seen = new HashSet<>();
        boolean whole = true;
        while (seen.size() <= customers) {
            long id = tokens.whole("the number of stop " + seen.size() + " of " + customers);
            if (!seen.add(id)) {
                throw tokens.error("stop " + id + " appears twice. Give each its own number.");
            }
            Stop stop = stop(tokens, id);
            whole &= Arrays.stream(stop.position()).allMatch(coordinate -> coordinate == Math.rint(coordinate));
            builder.add(stop);
        }
        if (tokens.hasNext()) {
            throw tokens.errorAhead(
                    "more follows the " + customers + " customers of the header. Correct its third number.");
        }
        return builder.geometry(new Geometry(Metric.EUCLIDEAN, whole ? Rounding.FLOOR1 : Rounding.FLOOR2))
                .remark("The header says that " + fleet
                        + " vehicles can serve every stop; --vehicles sets how many there are.");
    }

    private static Stop stop(Tokens tokens, long id) {
        double[] position = {tokens.number("a coordinate"), tokens.number("a coordinate")};
        double service = tokens.amount("a service time");
        double prize = tokens.amount("a prize");
        tokens.number("a frequency");
        for (long extras = tokens.whole("the length of a list"); extras > 0; extras--) {
            tokens.number("an entry of a list");
        }
        double open = tokens.amount("an opening time");
        double close = tokens.amount("a closing time");
        return tokens.located(() -> Stop.of(Long.toString(id))
                .at(position)
                .service(service)
                .prize(prize)
                .window(open, close));
    }
}

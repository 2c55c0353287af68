package dev.hybrid.io.benchmark;

import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Rounding;
import dev.hybrid.problem.Stop;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads Solomon's table of customers. With a VEHICLE block above it, it is his format for fleets, and distances are not
 * rounded. Without one it is the format of Dumas and Gendreau, whose distances follow a rule of their own.
 */
public final class SolomonReader {
    private static final Pattern HEADER = Pattern.compile("(?im)^[\\s\\h]*+CUST[\\s\\h]*+NO(?![^\\n,;]*+[,;])");
    private static final int HEADER_WITHIN = 2_000;

    /** The number of the row that ends a Dumas file. */
    private static final int END_MARK = 999;

    /** The closure takes cubic time, and the end mark leaves no room for more. */
    private static final int MAX_CLOSED_STOPS = 1_000;

    private SolomonReader() {}

    public static boolean recognises(TextFile file) {
        return HEADER.matcher(file.text())
                .region(0, Math.min(HEADER_WITHIN, file.text().length()))
                .find();
    }

    public static ProblemBuilder read(TextFile file) {
        Tokens tokens = new Tokens(file);
        ProblemBuilder builder = Problem.builder().name(file.stem()).objective(Objective.COST);
        boolean fleet = false;
        boolean fleetHeading = false;
        while (tokens.hasNext()) {
            String line = tokens.restOfLine();
            if (HEADER.matcher(line).find()) {
                break;
            }
            fleetHeading |= line.matches("(?i)(VEHICLES?|CAPACITY)\\b.*");
            if (line.matches("(?i)NUMBER[\\s\\h]+CAPACITY")) {
                fleet = true;
                int vehicles = (int) Math.min(Integer.MAX_VALUE, Math.max(0, tokens.whole("the number of vehicles")));
                tokens.located(() -> builder.vehicles(vehicles)).capacity(tokens.amount("the capacity"));
            }
        }
        List<Stop> stops = readRows(tokens, fleet);
        stops.forEach(builder::add);
        if (builder.ids().contains("0")) {
            builder.depot("0");
        }
        if (!fleet && fleetHeading) {
            builder.warn("The vehicles and the capacity above the table were ignored, since a row " + END_MARK
                    + " closes it. Give --vehicles and --capacity.");
        }
        if (!fleet && stops.size() > MAX_CLOSED_STOPS) {
            throw file.error("this format holds at most " + MAX_CLOSED_STOPS + " stops. Use TSPLIB's for more.");
        }
        return fleet ? builder : builder.adoptMatrix(shortened(stops, file));
    }

    private static List<Stop> readRows(Tokens tokens, boolean fleet) {
        List<Stop> stops = new ArrayList<>();
        Set<Long> seen = new HashSet<>();
        while (tokens.hasNext()) {
            long id = tokens.whole("a customer's number");
            if (!fleet && id == END_MARK) {
                tokens.restOfLine();
                if (tokens.hasNext() && tokens.peekKeyword().matches("\\d+")) {
                    throw tokens.errorAhead("more rows follow the closing row " + END_MARK + ". Move it to the end.");
                }
                return stops;
            }
            double[] row = tokens.row(6, "customer " + id, "a value");
            if (!seen.add(id)) {
                throw tokens.error("customer " + id + " appears twice. Give each its own number.");
            }
            stops.add(tokens.located(() -> Stop.of(Long.toString(id))
                    .at(row[0], row[1])
                    .demand(row[2])
                    .window(row[3], row[4])
                    .service(row[5])));
            tokens.requireWithinLimit(stops.size(), false);
        }
        if (!fleet) {
            throw tokens.error(
                    "the table ends without its closing row " + END_MARK + ". Check that the file is whole.");
        }
        return stops;
    }

    /** Distances rounded down, then shortened by one pass in exactly this order, as the published values assume. */
    private static double[][] shortened(List<Stop> stops, TextFile file) {
        double[][] times = new double[stops.size()][stops.size()];
        ProblemBuilder plane = Problem.builder().rounding(Rounding.FLOOR);
        for (int at = 0; at < times.length; at++) {
            double[] position = stops.get(at).position();
            plane.add(Stop.of(Integer.toString(at)).at(position[0], position[1]));
        }
        Problem straight = plane.source(file.name()).build();
        for (int from = 0; from < times.length; from++) {
            for (int to = 0; to < times.length; to++) {
                times[from][to] = (double) straight.data().travel(from, to);
            }
        }
        for (double[] row : times) {
            for (int to = 0; to < times.length; to++) {
                for (int via = 0; via < times.length; via++) {
                    row[to] = Math.min(row[to], row[via] + times[via][to]);
                }
            }
        }
        return times;
    }
}

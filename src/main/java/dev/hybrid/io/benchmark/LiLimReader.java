package dev.hybrid.io.benchmark;

import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads Li and Lim's files of shipments with windows. Distances are not rounded. */
public final class LiLimReader {
    private static final String GAP = "[\\s\\h]+";
    private static final String NUMBER = "[-+]?[\\d.]+";
    private static final int VALUES = 8;

    private LiLimReader() {}

    /** A line with the vehicles, the capacity and perhaps a speed; then a row of nine that begins with 0. */
    public static boolean recognises(TextFile file) {
        List<String> lines = file.text()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .limit(2)
                .toList();
        return lines.size() == 2
                && lines.get(0).matches("\\d+(" + GAP + NUMBER + "){1,2}")
                && lines.get(1).matches("0(" + GAP + NUMBER + "){" + VALUES + "}");
    }

    public static ProblemBuilder read(TextFile file) {
        Tokens tokens = new Tokens(file);
        ProblemBuilder builder = Problem.builder().name(file.stem()).objective(Objective.COST);
        int vehicles = (int) Math.min(Integer.MAX_VALUE, tokens.whole("the number of vehicles"));
        tokens.located(() -> builder.vehicles(vehicles)).capacity(tokens.amount("the capacity"));
        double speed = tokens.hasNextOnLine() ? tokens.amount("the speed") : 1;
        if (speed != 0 && speed != 1) {
            builder.warn("The speed in the first line was ignored: in this format, travel time equals distance.");
        }
        ShipmentRows shipments = new ShipmentRows(file, tokens);
        Set<Long> seen = new HashSet<>();
        while (tokens.hasNext()) {
            long id = tokens.whole("a stop's number");
            double[] row = tokens.row(VALUES, "stop " + id, "a value");
            if (!seen.add(id)) {
                throw tokens.error("stop " + id + " appears twice. Give each its own number.");
            }
            tokens.requireWithinLimit(seen.size(), false);
            String name = Long.toString(id);
            builder.add(tokens.located(() ->
                    Stop.of(name).at(row[0], row[1]).window(row[3], row[4]).service(row[5])));
            shipments.add(name, row[2], row[6], row[7]);
        }
        shipments.addTo(builder);
        return builder.remark("Published values rank plans by their vehicles first, as --fixed-cost 10000 does.");
    }
}

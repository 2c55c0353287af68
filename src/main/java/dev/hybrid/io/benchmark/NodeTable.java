package dev.hybrid.io.benchmark;

import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.Stop;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** Gathers the sections of a TSPLIB file that have one line for each node: its number, then some values. */
final class NodeTable {
    private final Tokens tokens;
    private final NavigableMap<Long, Stop> stops = new TreeMap<>();

    NodeTable(Tokens tokens) {
        this.tokens = tokens;
    }

    /** Reads one section. The first one fixes which nodes there are. */
    void read(String section, int dimension, int width, String what, BiFunction<Stop, double[], Stop> apply) {
        boolean first = stops.isEmpty();
        Set<Long> listed = new HashSet<>();
        while (listed.size() < dimension) {
            if (!tokens.hasNext() || TsplibReader.atKeyword(tokens)) {
                throw tokens.error(section + " ends after " + listed.size() + " nodes, but DIMENSION is " + dimension
                        + ". Correct the DIMENSION or restore the missing lines.");
            }
            long node = tokens.whole("a node's number");
            if (node < 0 || !(first || stops.containsKey(node))) {
                throw tokens.error("there is no node " + node + ". Use the same numbers, 0 or more, in every section.");
            }
            if (!listed.add(node)) {
                throw tokens.error("node " + node + " appears twice in " + section + ". Give each its own number.");
            }
            double[] values = tokens.row(width, "node " + node, what);
            Stop stop = stops.computeIfAbsent(node, number -> Stop.of(number.toString()));
            stops.put(node, tokens.located(() -> apply.apply(stop, values)));
        }
        if (tokens.hasNext() && !tokens.atWord()) {
            throw tokens.errorAhead(section + " goes on after the " + dimension
                    + " nodes of DIMENSION. Correct the DIMENSION; it counts the depot too.");
        }
    }

    /** Changes one node. If no section has listed them yet, they count from 1. */
    void change(long node, int dimension, UnaryOperator<Stop> change) {
        if (!has(node, dimension)) {
            throw tokens.error("there is no node " + node + ". Use the same numbers in every section.");
        }
        for (long number = stops.isEmpty() ? dimension : 0; number > 0; number--) {
            stops.put(number, Stop.of(Long.toString(number)));
        }
        stops.computeIfPresent(node, (number, stop) -> tokens.located(() -> change.apply(stop)));
    }

    boolean has(long node, int dimension) {
        return stops.isEmpty() ? node >= 1 && node <= dimension : stops.containsKey(node);
    }

    /** The stops by ascending number, which is also the order of a matrix's rows. */
    List<Stop> stops(int dimension, boolean numberedByRow) {
        List<Stop> all = new ArrayList<>(stops.values());
        if (all.isEmpty() && numberedByRow) {
            for (int node = 1; node <= dimension; node++) {
                all.add(Stop.of(Integer.toString(node)));
            }
        }
        return all;
    }
}

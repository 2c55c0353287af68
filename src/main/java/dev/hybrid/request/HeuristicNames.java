package dev.hybrid.request;

import dev.hybrid.Heuristic;
import dev.hybrid.Solver;
import dev.hybrid.engines.Guests;
import dev.hybrid.problem.EnumNames;
import dev.hybrid.problem.InputException;
import dev.hybrid.spi.RoutingEngine;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The values of {@code --heuristic}: our own, which the help lists, and the engines on the class path. */
public final class HeuristicNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
        return Stream.of(Heuristic.values()).map(Heuristic::toString).iterator();
    }

    /** The class path is searched only for a name that is not ours, since that costs start-up time. */
    static Solver choose(String name, boolean guests, Solver solver) {
        try {
            return solver.heuristic(EnumNames.parse(Heuristic.class, name));
        } catch (InputException unknown) {
            if (!guests) {
                throw new InputException("--heuristic: " + unknown.getMessage());
            }
            Map<String, RoutingEngine> installed = Guests.installed();
            RoutingEngine engine = installed.get(name.toLowerCase(Locale.ROOT));
            if (engine == null) {
                throw new InputException("--heuristic: " + unknown.getMessage()
                        + (installed.isEmpty()
                                ? " For an engine of your own, set HYBRID_CLASSPATH."
                                : " The class path adds: " + String.join(", ", installed.keySet()) + "."));
            }
            return solver.heuristic(engine);
        }
    }
}

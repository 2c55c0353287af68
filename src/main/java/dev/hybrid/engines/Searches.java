package dev.hybrid.engines;

import dev.hybrid.Heuristic;
import dev.hybrid.exact.cover.RouteRecombiner;
import dev.hybrid.heuristic.fleet.FleetSearch;
import dev.hybrid.heuristic.fleet.Shortening;
import dev.hybrid.heuristic.latency.LatencySearch;
import dev.hybrid.heuristic.published.Parameters;
import dev.hybrid.heuristic.published.latency.GilsRvnd;
import dev.hybrid.heuristic.published.latency.MsGvns;
import dev.hybrid.heuristic.published.prize.MsIls;
import dev.hybrid.heuristic.published.tabu.VnsTs;
import dev.hybrid.heuristic.published.windows.Gvns;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.problem.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Picks the search for a problem, or says which ones fit it. */
public final class Searches {
    private Searches() {}

    public static List<Engine> pick(ProblemData problem, Heuristic heuristic, Map<String, String> values) {
        Parameters parameters = new Parameters(values);
        Engine engine = fitting(problem, heuristic, parameters);
        if (engine == null && heuristic != Heuristic.NONE) {
            throw new InputException("The heuristic " + heuristic
                    + " is not for this objective and these constraints. Use one of: "
                    + Arrays.stream(Heuristic.values())
                            .filter(other -> fitting(problem, other, new Parameters(Map.of())) != null)
                            .map(Heuristic::toString)
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        parameters.requireAllKnown(heuristic.toString());
        return engine == null ? List.of() : List.of(engine);
    }

    /** What shortens the best plan after our own search has run among these engines; null where that does not pay. */
    public static @Nullable Engine finisher(ProblemData problem, List<Engine> engines) {
        FleetSearch search = engines.stream()
                .filter(FleetSearch.class::isInstance)
                .map(FleetSearch.class::cast)
                .findAny()
                .orElse(null);
        return Shortening.pays(problem) ? new Shortening(problem, search) : null;
    }

    private static @Nullable Engine fitting(ProblemData problem, Heuristic heuristic, Parameters parameters) {
        Engine engine = switch (heuristic) {
            case NONE -> null;
            case AUTO ->
                LatencySearch.CAPABILITY.accepts(problem)
                        ? new LatencySearch(problem)
                        : new FleetSearch(problem, RouteRecombiner.fits(problem) ? new RouteRecombiner(problem) : null);
            case MS_GVNS -> MsGvns.CAPABILITY.accepts(problem) ? new MsGvns(problem, parameters) : null;
            case GILS_RVND -> GilsRvnd.CAPABILITY.accepts(problem) ? new GilsRvnd(problem, parameters) : null;
            case GVNS_S, GVNS_Q ->
                new Gvns(problem, heuristic == Heuristic.GVNS_Q, Gvns.Tuning.of(problem, parameters));
            case VNS_TS -> VnsTs.CAPABILITY.accepts(problem) ? new VnsTs(problem, VnsTs.Tuning.of(parameters)) : null;
            case MS_ILS ->
                MsIls.CAPABILITY.accepts(problem) ? new MsIls(problem, MsIls.Tuning.of(problem, parameters)) : null;
        };
        return engine != null && engine.capability().accepts(problem) ? engine : null;
    }
}

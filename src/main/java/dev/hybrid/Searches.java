package dev.hybrid;

import dev.hybrid.exact.routes.RouteChoice;
import dev.hybrid.heuristic.fleet.FleetSearch;
import dev.hybrid.heuristic.latency.GilsRvnd;
import dev.hybrid.heuristic.latency.LatencySearch;
import dev.hybrid.heuristic.latency.MsGvns;
import dev.hybrid.heuristic.windows.Gvns;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Picks the search for a problem, or says which ones fit it. */
final class Searches {
    private Searches() {}

    static List<Engine> pick(Problem problem, Heuristic heuristic) {
        if (heuristic == Heuristic.NONE) {
            return List.of();
        }
        return List.of(fitting(problem, heuristic)
                .orElseThrow(() -> new InputException("The heuristic " + heuristic
                        + " is not for this objective and these constraints. Use one of: "
                        + Arrays.stream(Heuristic.values())
                                .filter(other -> fitting(problem, other).isPresent())
                                .map(Heuristic::toString)
                                .collect(Collectors.joining(", "))
                        + ".")));
    }

    private static Optional<Engine> fitting(Problem problem, Heuristic heuristic) {
        boolean plain = problem.isPlainLatency();
        return Optional.ofNullable(
                switch (heuristic) {
                    case NONE -> null;
                    case AUTO -> plain ? new LatencySearch(problem) : new FleetSearch(problem, RouteChoice.fits(problem) && !Boolean.getBoolean("nopool") ? new RouteChoice(problem) : null);
                    case MS_GVNS -> plain ? new MsGvns(problem) : null;
                    case GILS_RVND -> plain ? new GilsRvnd(problem) : null;
                    case GVNS_S, GVNS_Q -> {
                        Gvns gvns = new Gvns(problem, heuristic == Heuristic.GVNS_Q);
                        yield gvns.fits() ? gvns : null;
                    }
                });
    }
}

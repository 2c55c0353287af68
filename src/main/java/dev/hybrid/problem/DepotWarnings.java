package dev.hybrid.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Warns of a customer that looks like a depot, and of a depot that looks like a customer. */
final class DepotWarnings {
    private DepotWarnings() {}

    static List<String> of(Problem problem) {
        List<String> warnings = new ArrayList<>();
        Stop depot = problem.stop(0);
        Stop first = problem.stops().get(0);
        // If the first row is a customer, the user has chosen another depot over it.
        List<Stop> others = IntStream.range(1, problem.data().end())
                .mapToObj(problem::stop)
                .filter(stop -> DepotSigns.isMarked(stop)
                        || (DepotSigns.isNamed(stop)
                                && (problem.roster().fleet().isOwn()
                                        || !stop.id().equals(first.id()))))
                .toList();
        if (!others.isEmpty() && problem.roster().fleet().isOwn()) {
            warnings.add("\"" + others.get(0).id()
                    + "\" looks like a depot, but no vehicle starts or ends there, so it is served as a"
                    + " customer. If it is none, remove the row.");
        } else if (!others.isEmpty()) {
            String other = "\"" + others.get(0).id() + "\"";
            warnings.add(other + (others.size() > 1 ? " and " + (others.size() - 1) + " more look" : " looks")
                    + " like a depot, but every route starts at \"" + depot.id() + "\" and the rest are customers. "
                    + (DepotSigns.isMarked(depot) || DepotSigns.isNamed(depot)
                            ? "Start vehicles there with --fleet, remove the row, or finish there with --end "
                            : "To start there, give --depot ")
                    + other + ".");
        }
        if (depot.demand() > 0 || depot.prize() > 0) {
            warnings.add("The depot \"" + depot.id() + "\" has a " + (depot.demand() > 0 ? "demand" : "prize")
                    + ", which does not count. If it is a customer, put the depot first, or give its id or"
                    + " its LAT,LON with --depot.");
        }
        return warnings;
    }

    /** The warning for a sheet whose first row is the depot only because nothing else is, if it looks like the rest. */
    static List<String> ofFirstRow(List<Stop> stops) {
        Stop first = stops.get(0);
        boolean toldElsewhere = first.demand() > 0
                || first.prize() > 0
                || stops.stream().anyMatch(stop -> DepotSigns.isNamed(stop) || DepotSigns.isMarked(stop));
        return stops.size() < 3 || toldElsewhere || DepotSigns.standsOut(stops)
                ? List.of()
                : List.of("The first row, \"" + first.id()
                        + "\", looks like any other, but is taken as the depot and is not"
                        + " served. If it is a customer, give the depot as --depot=LAT,LON"
                        + " or X,Y. If it is the depot, say so"
                        + " with --depot \"" + first.id() + "\".");
    }
}

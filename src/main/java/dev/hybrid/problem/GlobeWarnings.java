package dev.hybrid.problem;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Warns of a latitude and longitude far from all others, whether a customer's, a depot's or a vehicle's. */
final class GlobeWarnings {
    /** A place is an outlier if it is this far from the middle, and this many times as far as the median one. */
    private static final double FAR_KILOMETRES = 500;

    private static final double FAR_FACTOR = 30;

    /** This factor is enough where the cause shows: the two numbers are swapped, or both are 0. */
    private static final double EXPLAINED_FACTOR = 5;

    private static final int NAMED = 3;

    private final double[] middle;
    private final double typical;

    private GlobeWarnings(List<Stop> places) {
        double[] median = {median(places, 0), median(places, 1)};
        middle = places.size() == 2
                ? places.get(0).position()
                : places.stream()
                        .map(Stop::position)
                        .min(Comparator.comparingDouble(at -> Metric.kilometres(at, median)))
                        .orElseThrow();
        typical = places.stream().mapToDouble(this::kilometres).sorted().toArray()[places.size() / 2];
    }

    static List<String> of(Problem problem) {
        List<Stop> places = problem.stops().stream()
                .filter(stop -> stop.position().length > 0)
                .toList();
        if (!problem.presentation().geographic() || places.size() < 2) {
            return List.of();
        }
        GlobeWarnings check = new GlobeWarnings(places);
        List<Stop> far = places.stream()
                .filter(stop -> check.isFar(stop, places.size()))
                .sorted(Comparator.comparingDouble(check::kilometres).reversed())
                .toList();
        Stop depot = problem.stop(0);
        boolean fromDepot = depot.position().length > 0 && check.kilometres(depot) < FAR_KILOMETRES;
        return far.stream()
                .limit(NAMED)
                .map(stop -> "\"" + stop.id() + "\" is "
                        + Math.round(Metric.kilometres(stop.position(), fromDepot ? depot.position() : check.middle))
                        + " km from " + (fromDepot ? "the depot" : "the other places")
                        + ". Check its latitude and longitude" + (check.isSwapped(stop) ? ", which look swapped." : ".")
                        + (far.size() > NAMED && Objects.equals(stop, far.get(NAMED - 1))
                                ? " In all, " + far.size() + " places are far from the rest."
                                : ""))
                .toList();
    }

    /** Of two places, neither is typical, so only a cause that shows counts. */
    private boolean isFar(Stop stop, int places) {
        boolean explained = isSwapped(stop) || (stop.position()[0] == 0 && stop.position()[1] == 0);
        double factor = !explained ? FAR_FACTOR : places == 2 ? 0 : EXPLAINED_FACTOR;
        return kilometres(stop) > Math.max(FAR_KILOMETRES, factor * typical);
    }

    private boolean isSwapped(Stop stop) {
        double[] swapped = {stop.position()[1], stop.position()[0]};
        return EXPLAINED_FACTOR * Metric.kilometres(swapped, middle) < kilometres(stop);
    }

    private double kilometres(Stop stop) {
        return Metric.kilometres(stop.position(), middle);
    }

    private static double median(List<Stop> places, int axis) {
        return places.stream()
                .mapToDouble(stop -> stop.position()[axis])
                .sorted()
                .toArray()[places.size() / 2];
    }
}

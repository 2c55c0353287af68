package dev.hybrid.verify.released.fleet;

import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.VehicleType;
import java.util.ArrayList;
import java.util.List;

/**
 * When a vehicle leaves, and on which leg it takes its break.
 *
 * @param breakBefore the step that this leg leads to, counted from 1; 0 for no break
 */
public record RouteTiming(long departure, int breakBefore) {
    /** If the route has a feasible timing, then a best one is among these. */
    public static List<RouteTiming> candidates(Problem source, VehicleType old, int[] route) {
        ProblemData problem = source.data();
        VehicleType.Rest pause = old.rest();
        ReleasedType type = new ReleasedType(
                old.start(),
                old.end(),
                old.returns(),
                old.open(),
                old.close(),
                old.capacity(),
                old.maxDuration(),
                old.fixed(),
                old.rate(),
                problem.typeOf(0).costs().duration(),
                pause == null
                        ? null
                        : new ReleasedType.Rest(pause.open(), pause.close(), pause.lapse(), pause.length()),
                old.barred());
        RouteTerms terms = new RouteTerms(problem, type);
        if (type.rest() == null && !terms.limitsDuration() && terms.perDuration() == 0) {
            return List.of(new RouteTiming(type.open(), 0));
        }
        List<RouteTiming> timings = new ArrayList<>();
        List<Suffix> ends = Suffix.ends(terms);
        for (Suffix end : ends) {
            complete(terms, route, route.length, List.of(end), timings);
        }
        List<Suffix> owing = type.rest() == null ? List.of() : ends.subList(1, 2);
        for (int left = route.length; left >= 0 && !owing.isEmpty(); left--) {
            complete(terms, route, left - 1, back(terms, route, left, owing, true), timings);
            owing = back(terms, route, left, owing, false);
        }
        return timings;
    }

    private static void complete(RouteTerms terms, int[] route, int from, List<Suffix> rest, List<RouteTiming> found) {
        List<Suffix> front = rest;
        for (int left = from; left >= 0 && !front.isEmpty(); left--) {
            front = back(terms, route, left, front, false);
        }
        for (Suffix whole : front) {
            long departure = whole.departure(terms);
            if (departure >= 0) {
                int breakBefore = whole.legsAfterBreak < 0 ? 0 : route.length + 1 - whole.legsAfterBreak;
                found.add(new RouteTiming(departure, breakBefore));
            }
        }
    }

    /** One leg further back, to the last of so many customers, or to the start. */
    private static List<Suffix> back(RouteTerms terms, int[] route, int left, List<Suffix> front, boolean resting) {
        int stop = left == 0 ? terms.type.start() : route[left - 1];
        List<Suffix> longer = new ArrayList<>(2);
        for (Suffix suffix : front) {
            Suffix leaving = suffix.from(terms, stop, resting);
            if (leaving != null && left == 0) {
                longer.add(leaving);
            }
            for (int index = 1; leaving != null && left > 0 && index < terms.problem.windows(stop).length; index += 2) {
                Suffix arriving = leaving.arriving(terms, index);
                if (arriving != null) {
                    arriving.next = null;
                    arriving.joinFront(longer, terms, true);
                }
            }
        }
        return longer;
    }
}

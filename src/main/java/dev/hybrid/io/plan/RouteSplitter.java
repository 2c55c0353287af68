package dev.hybrid.io.plan;

import dev.hybrid.io.text.IdIndex;
import dev.hybrid.model.Feature;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns lists of ids into routes. People write the depot before, after and between routes, so a place where routes
 * start or end separates them. It is a reload only between two customers of a named vehicle that may reload there.
 */
final class RouteSplitter {
    private final Problem problem;
    private final Set<String> bases;
    private final List<List<String>> routes = new ArrayList<>();
    private final List<String> drivers = new ArrayList<>();
    private final BitSet used = new BitSet();

    private RouteSplitter(Problem problem) {
        this.problem = problem;
        bases = problem.roster().fleet().bases();
    }

    static NamedRoutes split(NamedRoutes lists, Problem problem) {
        RouteSplitter splitter = new RouteSplitter(problem);
        List<String> known = problem.stops().stream().map(Stop::id).toList();
        IdIndex typed = new IdIndex(known);
        for (int index = 0; index < lists.routes().size(); index++) {
            List<String> ids = lists.routes().get(index).stream()
                    .map(id -> problem.number(id) >= 0 || typed.find(id) < 0 ? id : known.get(typed.find(id)))
                    .toList();
            splitter.add(
                    ids,
                    index,
                    index < lists.vehicles().size() ? lists.vehicles().get(index) : null);
        }
        boolean named = !lists.vehicles().isEmpty() || problem.data().has(Feature.UNLIKE_VEHICLES);
        return new NamedRoutes(splitter.routes, named ? splitter.drivers : List.of());
    }

    private void add(List<String> ids, int index, @Nullable String vehicle) {
        List<String> reloads = reloads(vehicle);
        // Further lists of a vehicle that reloads are its further trips.
        int earlier = reloads.isEmpty() ? -1 : drivers.indexOf(vehicle);
        List<String> route = earlier < 0 ? null : routes.get(earlier);
        boolean newTrip = route != null;
        List<String> passed = new ArrayList<>();
        for (String id : ids) {
            if (bases.contains(id)) {
                passed.add(id);
                continue;
            }
            if (newTrip
                    && passed.isEmpty()
                    && route != null
                    && !reloads.contains(id)
                    && !reloads.contains(route.get(route.size() - 1))) {
                passed.add(
                        reloads.size() == 1
                                ? reloads.get(0)
                                : problem.id(
                                        problem.typeOf(drivers.get(earlier)).start()));
            }
            if (route != null && reloads.containsAll(passed)) {
                route.addAll(passed.stream().distinct().toList());
            } else {
                route = new ArrayList<>();
                routes.add(route);
                String start = passed.isEmpty() ? "" : passed.get(passed.size() - 1);
                drivers.add(vehicle != null ? vehicle : problem.roster().id(next(index, start)));
            }
            // One trip may end where the next begins.
            if (!(newTrip && reloads.contains(id) && !route.isEmpty() && id.equals(route.get(route.size() - 1)))) {
                route.add(id);
            }
            passed.clear();
            newTrip = false;
        }
    }

    /** The ids of the places where the vehicle may reload; none if it is not named, or unknown. */
    private List<String> reloads(@Nullable String vehicle) {
        return vehicle == null || problem.roster().number(vehicle) < 0
                ? List.of()
                : Arrays.stream(problem.typeOf(vehicle).reloads())
                        .mapToObj(problem::id)
                        .toList();
    }

    /** A route without a vehicle goes to the one in its place, or to the first unused one that starts where it does. */
    private int next(int place, String start) {
        int fleet = Math.min(
                problem.vehicles(),
                place
                        + problem.data().end()
                        + problem.roster().fleet().members().size());
        int vehicle = IntStream.concat(IntStream.range(place, fleet), IntStream.range(0, Math.min(place, fleet)))
                .filter(one -> !used.get(one)
                        && (start.isEmpty()
                                || problem.id(problem.data().typeOf(one).start())
                                        .equals(start)))
                .findFirst()
                .orElse(used.nextClearBit(place));
        used.set(vehicle);
        return vehicle;
    }
}

package dev.hybrid.io.plan;

import dev.hybrid.io.text.IdIndex;
import dev.hybrid.model.Feature;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Stop;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Routes as a file has them, whether or not the problem has such stops and vehicles.
 *
 * @param vehicles the id of each route's vehicle; empty if the file names none
 */
public record NamedRoutes(List<List<String>> routes, List<String> vehicles) {
    static NamedRoutes of(List<List<String>> routes) {
        return new NamedRoutes(routes, List.of());
    }

    /**
     * People write the depot before, after and between routes. Where vehicles differ and are not named, a route goes to
     * the vehicle in its place, or to the first unused one that starts where it does.
     */
    NamedRoutes withoutDepots(Problem problem) {
        List<List<String>> pieces = new ArrayList<>();
        List<String> drivers = new ArrayList<>();
        BitSet used = new BitSet();
        List<String> known = problem.stops().stream().map(Stop::id).toList();
        IdIndex typed = new IdIndex(known);
        for (int index = 0; index < routes.size(); index++) {
            List<String> piece = new ArrayList<>();
            String start = "";
            List<String> ids = routes.get(index).stream()
                    .map(id -> problem.number(id) >= 0 || typed.find(id) < 0 ? id : known.get(typed.find(id)))
                    .toList();
            for (int at = 0; at <= ids.size(); at++) {
                int stop = at == ids.size() ? 0 : problem.number(ids.get(at));
                if (stop < 0 || problem.data().isCustomer(stop)) {
                    piece.add(ids.get(at));
                    continue;
                }
                if (!piece.isEmpty()) {
                    pieces.add(piece);
                    drivers.add(
                            index < vehicles.size()
                                    ? vehicles.get(index)
                                    : problem.roster().id(next(problem, index, start, used)));
                    piece = new ArrayList<>();
                }
                start = problem.id(stop);
            }
        }
        return new NamedRoutes(
                pieces, vehicles.isEmpty() && !problem.data().has(Feature.UNLIKE_VEHICLES) ? List.of() : drivers);
    }

    private static int next(Problem problem, int place, String start, BitSet used) {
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

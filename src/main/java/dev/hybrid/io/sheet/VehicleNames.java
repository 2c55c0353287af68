package dev.hybrid.io.sheet;

import dev.hybrid.io.text.IdIndex;
import dev.hybrid.problem.Stop;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the vehicles that a stop names: by their id however it is typed, or else by a driver's name or the like. */
final class VehicleNames {
    private final Set<String> exact = new HashSet<>();

    /** By their {@link #key keys}. The name of a row with a count stands for all of its vehicles. */
    private final Map<Set<String>, List<String>> ids = new HashMap<>();

    private final Map<Set<String>, List<String>> others = new HashMap<>();

    /** The other names are the cells of its row that say who or what it is. */
    void add(String id, String rowId, List<String> otherNames) {
        exact.add(id);
        Stream.of(id, rowId)
                .distinct()
                .forEach(name -> ids.computeIfAbsent(key(GoodsRows.ids(name)), key -> new ArrayList<>())
                        .add(id));
        otherNames.forEach(name -> others.computeIfAbsent(key(GoodsRows.ids(name)), key -> new ArrayList<>())
                .add(id));
    }

    /** A name such as "Smith, Ann" has been split like a list, so it is known by its parts. */
    private static Set<String> key(Collection<String> parts) {
        return parts.stream().map(IdIndex::fold).collect(Collectors.toSet());
    }

    /** The stop with the ids of its vehicles. A name that is not found stays, and is refused later. */
    Stop resolve(Stop stop) {
        if (exact.containsAll(stop.vehicles())) {
            return stop;
        }
        List<String> whole = find(stop.vehicles());
        return stop.vehicles(
                !whole.isEmpty()
                        ? whole
                        : stop.vehicles().stream()
                                .flatMap(name -> (exact.contains(name)
                                                        || find(List.of(name)).isEmpty()
                                                ? List.of(name)
                                                : find(List.of(name)))
                                        .stream())
                                .toList());
    }

    private List<String> find(Collection<String> parts) {
        return ids.getOrDefault(key(parts), others.getOrDefault(key(parts), List.of()));
    }
}

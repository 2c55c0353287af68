package dev.hybrid.problem;

import dev.hybrid.model.ProblemData;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The vehicles by number, from 0, with their ids and their places. */
@Internal
public final class Roster {
    private final Fleet fleet;
    private final ProblemData data;
    private final int[] bases;
    private final int[] reloadsApart;
    private final Map<String, Integer> numbers = new HashMap<>();

    Roster(Fleet fleet, StopTable table, ProblemData data) {
        this.fleet = fleet;
        this.data = data;
        List<Fleet.Member> members = fleet.members();
        members.forEach(member -> numbers.put(member.id(), numbers.size()));
        bases = members.stream()
                .flatMap(member -> Stream.of(member.start(), member.end()))
                .filter(Objects::nonNull)
                .mapToInt(table::number)
                .distinct()
                .toArray();
        reloadsApart = fleet.reloads().stream()
                .filter(id -> Arrays.stream(bases).noneMatch(base -> base == table.number(id)))
                .mapToInt(table::numberInRoute)
                .toArray();
    }

    public Fleet fleet() {
        return fleet;
    }

    /** The numbers of the stops where a vehicle starts or ends, each stop once. */
    public int[] bases() {
        return bases.clone();
    }

    /** The numbers of the places to reload at which no vehicle starts or ends. */
    public int[] reloadsApart() {
        return reloadsApart.clone();
    }

    /** Unlisted vehicles count from 1. */
    public String id(int vehicle) {
        return fleet.isListed() && vehicle < data.vehicles()
                ? fleet.members().get(vehicle).id()
                : Integer.toString(vehicle + 1);
    }

    /** The number of the vehicle with this id, or -1. */
    public int number(String id) {
        if (fleet.isListed()) {
            return numbers.getOrDefault(id, -1);
        }
        return id.matches("[1-9]\\d{0,9}") && Long.parseLong(id) <= data.vehicles() ? Integer.parseInt(id) - 1 : -1;
    }
}

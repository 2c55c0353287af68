package dev.hybrid.problem;

import dev.hybrid.model.ProblemData;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The vehicles by number, from 0, and their types. Every problem has at least one type. */
@Internal
public final class Roster {
    private final Fleet fleet;
    private final ProblemData data;
    private final List<VehicleType> types;
    private final int[] bases;
    private final Map<String, Integer> numbers = new HashMap<>();

    Roster(Fleet fleet, StopTable table, ProblemData data) {
        this.fleet = fleet;
        this.data = data;
        List<Fleet.Member> members = fleet.members();
        members.forEach(member -> numbers.put(member.id(), numbers.size()));
        types = data.types().stream().map(Roster::summary).toList();
        bases = members.stream()
                .flatMap(member -> Stream.of(member.start(), member.end()))
                .filter(Objects::nonNull)
                .mapToInt(table::number)
                .distinct()
                .toArray();
    }

    private static VehicleType summary(dev.hybrid.model.VehicleType type) {
        VehicleType.Rest rest = type.breaks().stream()
                .map(rule -> new VehicleType.Rest(rule.open(), rule.close(), rule.lapse(), rule.length()))
                .findFirst()
                .orElse(null);
        return new VehicleType(
                type.start(),
                type.end(),
                type.returns(),
                type.shift().open(),
                type.shift().close(),
                type.capacity()[0],
                type.limits().duration(),
                type.costs().fixed(),
                type.costs().travel(),
                rest,
                type.barred());
    }

    public Fleet fleet() {
        return fleet;
    }

    public List<VehicleType> types() {
        return types;
    }

    /** The place of the vehicle's type among the {@link #types}. */
    public int typeOf(int vehicle) {
        return data.typeNumber(vehicle);
    }

    public VehicleType type(int vehicle) {
        return types.get(typeOf(vehicle));
    }

    /** The type of the vehicle with this id, which must exist. */
    public VehicleType type(String id) {
        return type(number(id));
    }

    /** The numbers of the stops where a vehicle starts or ends, each stop once. */
    public int[] bases() {
        return bases.clone();
    }

    /** How many vehicles of this type a plan can use: no more than there are customers. */
    public int count(int type) {
        return data.types().get(type).count();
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

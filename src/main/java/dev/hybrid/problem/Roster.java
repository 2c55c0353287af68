package dev.hybrid.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The vehicles by number, from 0, and their types. Every problem has at least one type. */
@Internal
public final class Roster {
    private final Fleet fleet;
    private final int size;
    private final List<VehicleType> types;
    private final int[] bases;
    private final int[] typeOfMember;
    private final int[][] vehiclesOfType;
    private final Map<String, Integer> numbers = new HashMap<>();

    Roster(Fleet fleet, int size, StopTable table, Tariff tariff) {
        this.fleet = fleet;
        this.size = size;
        List<Fleet.Member> members = fleet.members();
        Map<VehicleType, Integer> known = new HashMap<>();
        List<VehicleType> distinct = new ArrayList<>();
        Map<Set<String>, BitSet> barred = new HashMap<>();
        int[] skilled = IntStream.range(1, table.end)
                .filter(stop -> !table.stops.get(stop).skills().isEmpty())
                .toArray();
        typeOfMember = new int[members.size()];
        for (int at = 0; at < members.size(); at++) {
            Fleet.Member member = members.get(at);
            BitSet bars = barred.computeIfAbsent(member.skills(), skills -> bars(skills, skilled, table));
            VehicleType type = type(member, bars, table, tariff);
            // A record's first hash costs a short solve much of its start.
            typeOfMember[at] = members.size() == 1 ? 0 : known.computeIfAbsent(type, key -> distinct.size());
            if (typeOfMember[at] == distinct.size()) {
                distinct.add(type);
            }
            numbers.put(member.id(), at);
        }
        types = List.copyOf(distinct);
        bases = members.stream()
                .flatMap(member -> Stream.of(member.start(), member.end()))
                .filter(Objects::nonNull)
                .mapToInt(table::number)
                .distinct()
                .toArray();
        vehiclesOfType = new int[types.size()][];
        Arrays.setAll(
                vehiclesOfType,
                type -> IntStream.range(0, (int) Math.min(size, (long) members.size() * table.end))
                        .filter(vehicle -> typeOf(vehicle) == type)
                        .limit(Math.max(1, table.end - 1))
                        .toArray());
    }

    /** A need of several words is also met by having each of them. */
    private static BitSet bars(Set<String> skills, int[] skilled, StopTable table) {
        BitSet bars = new BitSet();
        for (int stop : skilled) {
            bars.set(
                    stop,
                    !table.stops.get(stop).skills().stream()
                            .allMatch(
                                    need -> skills.contains(need) || skills.containsAll(List.of(need.split(" ", -1)))));
        }
        return bars;
    }

    private static VehicleType type(Fleet.Member member, BitSet barred, StopTable table, Tariff tariff) {
        Vehicle.Pause pause = member.pause();
        String end = member.end();
        String owner = "Vehicle \"" + member.id() + "\"'s ";
        return new VehicleType(
                table.number(member.start()),
                end == null ? table.nowhere : table.endAt(end),
                end != null,
                table.opening(member.open(), owner + "opening time"),
                table.closing(member.close(), owner + "closing time"),
                table.load.up(member.capacity(), owner + "capacity"),
                table.time.up(member.maxDuration(), owner + "longest duration"),
                tariff.amount(member.fixedCost()),
                tariff.rate(member.travelCost()),
                pause == null
                        ? null
                        : new VehicleType.Rest(
                                table.opening(pause.open(), owner + "break"),
                                table.closing(pause.close(), owner + "break"),
                                table.lapse(pause, member.open()),
                                table.time.down(pause.length(), owner + "break")),
                barred);
    }

    public Fleet fleet() {
        return fleet;
    }

    public List<VehicleType> types() {
        return types;
    }

    /** The place of the vehicle's type among the {@link #types}. */
    public int typeOf(int vehicle) {
        return typeOfMember[vehicle % typeOfMember.length];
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
        return vehiclesOfType[type].length;
    }

    int[] vehicles(int type) {
        return vehiclesOfType[type];
    }

    int[] typeNumbers() {
        return typeOfMember;
    }

    /** Unlisted vehicles count from 1. */
    public String id(int vehicle) {
        return fleet.isListed() && vehicle < size ? fleet.members().get(vehicle).id() : Integer.toString(vehicle + 1);
    }

    /** The number of the vehicle with this id, or -1. */
    public int number(String id) {
        if (fleet.isListed()) {
            return numbers.getOrDefault(id, -1);
        }
        return id.matches("[1-9]\\d{0,9}") && Long.parseLong(id) <= size ? Integer.parseInt(id) - 1 : -1;
    }
}

package dev.hybrid.problem;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The customers that each vehicle may not serve, for lack of a skill or because they are tied to other vehicles. */
final class BarredStops {
    private final StopTable table;
    private final int[] skilled;

    /** The customers that only some vehicles may serve, and those of them that each such vehicle may. */
    private final BitSet tied = new BitSet();

    private final Map<String, BitSet> admitted = new HashMap<>();
    private final Map<Set<String>, BitSet> bySkills = new HashMap<>();

    BarredStops(StopTable table, Ties ties) {
        this.table = table;
        skilled = IntStream.range(1, table.end)
                .filter(stop -> !table.stops.get(stop).skills().isEmpty())
                .toArray();
        for (int stop = 1; stop < table.end; stop++) {
            for (String vehicle : ties.vehicles(table.stops.get(stop))) {
                tied.set(stop);
                admitted.computeIfAbsent(vehicle, id -> new BitSet()).set(stop);
            }
        }
    }

    /** A vehicle that may not serve one stop of a shipment is barred from both. */
    BitSet of(Fleet.Member member) {
        BitSet barred = (BitSet) tied.clone();
        barred.andNot(admitted.getOrDefault(member.id(), new BitSet()));
        barred.or(bySkills.computeIfAbsent(member.skills(), this::lacking));
        for (int stop : barred.stream().toArray()) {
            barred.set(table.partner[stop] > 0 ? table.partner[stop] : stop);
        }
        return barred;
    }

    /** A need of several words is also met by having each of them. */
    private BitSet lacking(Set<String> skills) {
        BitSet barred = new BitSet();
        for (int stop : skilled) {
            barred.set(
                    stop,
                    !table.stops.get(stop).skills().stream()
                            .allMatch(
                                    need -> skills.contains(need) || skills.containsAll(List.of(need.split(" ", -1)))));
        }
        return barred;
    }
}

package dev.hybrid.problem;

import dev.hybrid.model.BreakRule;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.RouteLimits;
import dev.hybrid.model.ServiceTimes;
import dev.hybrid.model.Shift;
import dev.hybrid.model.VehicleType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Puts the vehicles into ticks, and groups those that differ in nothing but their names. */
final class TypeGrouping {
    private final StopTable table;
    private final Fleet fleet;
    private final Rules rules;
    private final LegTable legs;
    private final PriceTable prices;
    private final BarredStops barred;

    /** The kinds of vehicle for which some stop has a time of its own. */
    private final Set<String> kinds = new HashSet<>();

    private final Map<String, ServiceTimes> times = new HashMap<>();
    private final List<VehicleType> types = new ArrayList<>();
    private final int[] typeNumbers;

    TypeGrouping(StopTable table, Fleet fleet, Rules rules, LegTable legs, PriceTable prices) {
        this.table = table;
        this.fleet = fleet;
        this.rules = rules;
        this.legs = legs;
        this.prices = prices;
        barred = new BarredStops(table, fleet.ties());
        for (Stop stop : table.stops) {
            kinds.addAll(stop.handling().setups().keySet());
            kinds.addAll(stop.handling().services().keySet());
        }
        List<Fleet.Member> members = fleet.members();
        Map<List<Object>, Integer> known = new HashMap<>();
        typeNumbers = new int[members.size()];
        for (int at = 0; at < members.size(); at++) {
            VehicleType type = type(members.get(at));
            // A record's first hash costs a short solve much of its start.
            typeNumbers[at] =
                    members.size() == 1 ? 0 : known.computeIfAbsent(key(members.get(at), type), key -> types.size());
            if (typeNumbers[at] == types.size()) {
                types.add(type);
            }
        }
    }

    /** Like vehicles without breaks, skills or a longest duration. */
    boolean isPlain() {
        VehicleType first = types.get(0);
        return types.size() == 1
                && first.barred().isEmpty()
                && first.breaks().isEmpty()
                && first.limits().duration() == ProblemData.UNLIMITED;
    }

    /** A route that gets to its end before the given time waits until then. */
    ProblemData.Vehicles vehicles(long endOpens) {
        int numbered = (int) Math.min(rules.vehicles(), (long) typeNumbers.length * table.end);
        List<VehicleType> counted = new ArrayList<>();
        for (VehicleType type : types) {
            int number = counted.size();
            int[] vehicles = IntStream.range(0, numbered)
                    .filter(vehicle -> typeNumbers[vehicle % typeNumbers.length] == number)
                    .limit(Math.max(1, table.end - 1))
                    .toArray();
            counted.add(new VehicleType(
                    type.profile(),
                    type.times(),
                    type.start(),
                    type.end(),
                    type.returns(),
                    new Shift(type.shift().open(), type.shift().close(), endOpens),
                    type.capacity(),
                    type.limits(),
                    type.costs(),
                    type.breaks(),
                    type.reloads(),
                    type.firstStops(),
                    type.barred(),
                    vehicles));
        }
        return new ProblemData.Vehicles(rules.vehicles(), List.copyOf(counted), typeNumbers);
    }

    /** Equal for vehicles of one type. Arrays are compared by their text. */
    private static List<Object> key(Fleet.Member member, VehicleType type) {
        List<Object> key = new ArrayList<>(List.of(
                member.profile(),
                type.times(),
                type.start(),
                type.end(),
                type.shift(),
                type.limits(),
                type.costs(),
                type.barred()));
        key.add(Arrays.deepToString(new Object[] {type.capacity(), type.reloads(), type.firstStops()}));
        for (BreakRule rule : type.breaks()) {
            key.add(Arrays.deepToString(
                    new Object[] {rule.windows(), rule.length(), rule.sparedBy(), rule.lapse(), rule.maxLoad()}));
        }
        return key;
    }

    private VehicleType type(Fleet.Member member) {
        String end = member.end();
        String owner = "Vehicle \"" + member.id() + "\"'s ";
        Fleet.Bounds bounds = member.bounds();
        return new VehicleType(
                legs.profile(member.profile()),
                times.computeIfAbsent(kinds.contains(member.kind()) ? member.kind() : "", this::times),
                table.number(member.start()),
                end == null ? table.nowhere : table.endAt(end),
                end != null,
                new Shift(
                        table.opening(member.open(), owner + "opening time"),
                        table.closing(member.close(), owner + "closing time"),
                        0),
                loadLimits(member.capacities(), owner + "capacity"),
                new RouteLimits(
                        table.time.up(member.maxDuration(), owner + "longest duration"),
                        table.time.up(rules.maxLength(), "The length limit"),
                        table.time.up(bounds.travel(), owner + "longest travel"),
                        table.units.distance.unit().up(bounds.distance(), owner + "longest distance"),
                        bounds.stops() < table.end - 1 ? bounds.stops() : ProblemData.UNLIMITED),
                prices.costs(member),
                member.pauses().stream()
                        .map(pause -> rule(pause, member, owner + "break"))
                        .toList(),
                member.reloads().stream()
                        .mapToInt(table::numberInRoute)
                        .sorted()
                        .toArray(),
                member.first().stream().mapToInt(table::number).toArray(),
                barred.of(member),
                new int[0]);
    }

    private long[] loadLimits(double[] limits, String what) {
        return IntStream.range(0, limits.length)
                .mapToLong(at -> table.loads.unit(at).up(limits[at], what))
                .toArray();
    }

    private BreakRule rule(Vehicle.Pause pause, Fleet.Member member, String what) {
        long[] windows = table.windows(pause.windows(), what, what);
        return new BreakRule(
                windows,
                table.time.down(pause.length(), what),
                pause.isCompulsory() ? -1 : windows[windows.length - 1],
                pause.isCompulsory() ? ProblemData.UNLIMITED : table.lapse(pause, member.open()),
                loadLimits(fleet.goods().dimensions().limits(pause.maxLoad()), what));
    }

    private ServiceTimes times(String kind) {
        long[] services = table.service.clone();
        long[] setups = new long[services.length];
        int[] sites = new int[services.length];
        for (int at = 0; at < services.length; at++) {
            Stop stop = table.stops.get(at);
            Handling handling = stop.handling();
            sites[at] = handling.site() >= 0 ? handling.site() : -1 - at;
            if (handling.takesTime()) {
                services[at] = table.time.down(
                        handling.services().getOrDefault(kind, stop.service()), stop + "'s service time");
                setups[at] =
                        table.time.down(handling.setups().getOrDefault(kind, handling.setup()), stop + "'s setup time");
            }
        }
        return new ServiceTimes(services, setups, sites);
    }
}

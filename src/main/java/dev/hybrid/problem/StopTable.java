package dev.hybrid.problem;

import dev.hybrid.model.ProblemData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The stops in the numbering of {@link Problem}, with their quantities in ticks. */
final class StopTable {
    /** The stops as the rules leave them. */
    final List<Stop> stops;

    final Units units;
    final Unit time;
    final LoadTable loads;
    final Unit importance;
    final Unit reward;

    /** The earliest opening of any vehicle. Every other time here counts from it. */
    final long origin;

    final int end;

    /** The place at no distance from any other, where routes that do not return end; -1 if all return. */
    final int nowhere;

    /** Each stop's place in the input. */
    final int[] source;

    final long[] open;
    final long[] close;
    /** The opening and closing time of each window, in order. */
    final long[][] windows;

    final long[] service;
    final long[] release;
    final long[] weight;
    final long[] prize;
    final boolean[] required;
    final boolean[] optional;
    final boolean timed;

    /** The other stop of each stop's shipment, or 0. */
    final int[] partner;

    /** After this time no window, release, shift or break makes a vehicle wait. */
    final long lastOpening;

    /** The most that the breaks of any vehicle take together. */
    final long longestRest;

    final Map<String, Integer> numbers = new HashMap<>();

    /** The number of the first place to reload. They come last. */
    private final int firstReload;

    private final Map<String, Integer> reloads = new HashMap<>();

    StopTable(
            List<Stop> given,
            Fleet fleet,
            Rules rules,
            Profiles profiles,
            Delays delays,
            @Nullable EarlierPlan earlier) {
        end = given.size() - fleet.places().size() + 1;
        source = order(given, fleet);
        firstReload = source.length - fleet.reloads().size();
        boolean allReturn = fleet.members().stream().allMatch(member -> member.end() != null);
        nowhere = allReturn ? -1 : fleet.members().get(0).end() == null ? end : firstReload - 1;
        stops = IntStream.range(0, source.length)
                .mapToObj(at -> effective(given.get(source[at]), at, fleet, rules))
                .toList();
        units = new Units(stops, fleet, rules, profiles, delays, earlier == null ? 0 : earlier.now());
        time = units.time.unit();
        loads = new LoadTable(stops, fleet.goods(), units.loads);
        importance = units.weight.unit();
        reward = units.prize.unit();
        origin = time.down(stops.get(0).open(), "The depot's opening time");
        open = new long[source.length];
        close = new long[source.length];
        windows = new long[source.length][];
        service = new long[source.length];
        release = new long[source.length];
        weight = new long[source.length];
        prize = new long[source.length];
        required = new boolean[source.length];
        optional = new boolean[source.length];
        long last = earlier == null ? 0 : opening(earlier.latest(), "The time of replanning");
        for (int at = 0; at < source.length; at++) {
            Stop stop = stops.get(at);
            numbers.putIfAbsent(stop.id(), at);
            windows[at] = windows(stop.ends(), stop + "'s opening time", stop + "'s closing time");
            open[at] = windows[at][0];
            close[at] = windows[at][windows[at].length - 1];
            release[at] = stop.release() > 0 ? opening(stop.release(), stop + "'s release time") : 0;
            last = Math.max(last, Math.max(release[at], windows[at][windows[at].length - 2]));
            service[at] = time.down(stop.service(), stop + "'s service time");
            weight[at] = importance.nearest(stop.weight(), stop + "'s weight");
            prize[at] = reward.nearest(stop.prize(), stop + "'s prize");
            required[at] = stop.required();
            optional[at] = !stop.required()
                    && (rules.objective().criterion().earnsPrizes()
                            || stop.penalty().isPresent());
        }
        IntStream.range(firstReload, source.length)
                .forEach(at -> reloads.put(stops.get(at).id(), at));
        partner = new int[source.length];
        for (Shipment shipment : fleet.shipments()) {
            partner[number(shipment.pickup())] = number(shipment.delivery());
            partner[number(shipment.delivery())] = number(shipment.pickup());
        }
        lastOpening = Math.max(
                last,
                fleet.members().stream().mapToLong(this::lastOpening).max().orElseThrow());
        longestRest = fleet.members().stream().mapToLong(this::rest).max().orElseThrow();
        timed = lastOpening > 0
                || fleet.members().stream().anyMatch(Fleet.Member::limitsHours)
                || IntStream.concat(IntStream.rangeClosed(1, end), IntStream.range(firstReload, source.length))
                        .anyMatch(at -> close[at] < ProblemData.UNLIMITED);
    }

    private long lastOpening(Fleet.Member member) {
        long last = opening(member.open(), "A shift");
        for (Vehicle.Pause pause : member.pauses()) {
            double opens = pause.windows()[pause.windows().length - 2];
            last = Math.max(last, pause.isCompulsory() ? opening(opens, "A break") : lapse(pause, member.open()));
        }
        return last;
    }

    private long rest(Fleet.Member member) {
        return member.pauses().stream()
                .mapToLong(pause -> time.down(pause.length(), "A break"))
                .sum();
    }

    /** The ends of some windows, widened to whole ticks. The words name an end in an error. */
    long[] windows(double[] ends, String opens, String closes) {
        long[] ticks = new long[ends.length];
        for (int at = 0; at < ends.length; at += 2) {
            ticks[at + 1] = closing(ends[at + 1], closes);
            ticks[at] = opening(ends[at], opens);
        }
        return ticks;
    }

    /** A time from which on something may happen. */
    long opening(double value, String what) {
        return Math.max(0, time.down(value, what) - origin);
    }

    /** The earliest departure without the break: it can start no more, and the driver can have had it at the start. */
    long lapse(Vehicle.Pause pause, double shiftOpen) {
        long over = opening(Math.max(pause.open(), shiftOpen), "A break") + time.down(pause.length(), "A break");
        return Math.max(over, opening(pause.lapse(), "A break"));
    }

    /** A time by which something must happen. */
    long closing(double value, String what) {
        long ticks = time.up(value, what);
        return ticks == ProblemData.UNLIMITED ? ticks : ticks - origin;
    }

    boolean hasEqualService() {
        return IntStream.range(1, end)
                .allMatch(customer -> service[customer] == service[1]
                        && !stops.get(customer).handling().takesTime());
    }

    int number(String id) {
        return numbers.getOrDefault(id, -1);
    }

    /** The number under which the stop stands inside a route, where a place to reload has one of its own. */
    int numberInRoute(String id) {
        return reloads.getOrDefault(id, number(id));
    }

    /** The number under which routes end at this stop. */
    int endAt(String id) {
        return nowhere != end && stops.get(end).id().equals(id) ? end : number(id);
    }

    /** A warning for each amount at the depot or the end that only a customer can have, and for rounded numbers. */
    List<String> warnings(List<Stop> given, Fleet fleet, Rules rules, boolean rich, Travel travel) {
        List<String> warnings = new ArrayList<>(rich || fleet.isOwn() ? fleet.lateEnds() : List.of());
        if (!fleet.isListed()
                && !rules.ignored().contains(Part.SKILLS)
                && given.stream().anyMatch(stop -> !stop.skills().isEmpty())) {
            warnings.add("The stops' skills were ignored, since no vehicles are listed. List them with --fleet.");
        }
        Set<String> starts = fleet.members().stream().map(Fleet.Member::start).collect(Collectors.toSet());
        fleet.bases().forEach(id -> {
            Stop stop = given.get(source[number(id)]);
            boolean first = starts.contains(id);
            boolean reloaded = reloads.containsKey(id);
            if (!first && !reloaded && fleet.members().stream().noneMatch(member -> id.equals(member.end()))) {
                warnings.add(stop + " is a depot, but no vehicle starts there. "
                        + (fleet.isListed()
                                ? "Name it as a start, or remove it."
                                : "Give more --vehicles, or a --fleet."));
                return;
            }
            String head = stop + " is where routes " + (first ? "start" : "end") + ", so its ";
            if (stop.ends().length > 2 && !reloaded && !rules.ignored().contains(Part.WINDOWS)) {
                warnings.add(head + "hours run from its first opening to its last closing time, without a gap.");
            }

            if (stop.service() > 0 && !reloaded && !rules.ignored().contains(Part.SERVICE)) {
                warnings.add(head + "service time is left out. To count time spent there, "
                        + (first ? "open it that much later." : "close it that much earlier."));
            }
            if (stop.demands().isPositive()
                    && fleet.members().stream()
                            .flatMapToDouble(member -> Arrays.stream(member.capacities()))
                            .anyMatch(Double::isFinite)) {
                warnings.add(head + "demand is left out. To count it, lower the capacity by as much.");
            }
            if (stop.pickups().isPositive() || stop.release() > 0) {
                warnings.add(head + "pickup and release time are left out. Only a customer has those.");
            }
            if (stop.prize() > 0 && rules.objective().criterion().earnsPrizes()) {
                warnings.add(head + "prize is left out. Add it to the result if it counts.");
            }
        });
        warnings.addAll(units.warnings(travel));
        return warnings;
    }

    /** The stop without what the rules drop, and without what only a customer can have. */
    private Stop effective(Stop stop, int at, Fleet fleet, Rules rules) {
        boolean timeless = rules.ignored().contains(Part.WINDOWS) || at == nowhere;
        Stop used = timeless ? stop.window(0, Double.POSITIVE_INFINITY).release(0) : stop;
        used = rules.ignored().contains(Part.SERVICE) ? used.service(0).handling(Handling.NONE) : used;
        if (at > 0 && at < end) {
            return fleet.customer(used);
        }
        if (at < firstReload) {
            double earliest = at == 0 ? fleet.each(Fleet.Member::open).min().orElseThrow() : 0;
            double latest = at == end ? fleet.each(Fleet.Member::close).max().orElseThrow() : Double.POSITIVE_INFINITY;
            used = (fleet.isOwn() ? used.window(earliest, latest) : used.window(used.open(), used.close())).service(0);
        }
        return used.demand(Load.NONE)
                .pickup(Load.NONE)
                .release(0)
                .handling(new Handling(0, stop.handling().site(), Map.of(), Map.of()))
                .prize(0)
                .required(false)
                .weight(at == end && rules.countReturn() ? 1 : 0)
                .skills(Set.of())
                .priced(Double.NaN, Double.NaN);
    }

    /**
     * The first vehicle's start, the customers in the input's order, and that vehicle's end. Then the other places
     * where routes start or end, and one for routes that do not return, if the first does. Then the places
     * to reload.
     */
    private static int[] order(List<Stop> stops, Fleet fleet) {
        Map<String, Integer> places = new HashMap<>();
        stops.forEach(stop -> places.put(stop.id(), places.size()));
        Fleet.Member first = fleet.members().get(0);
        String last = first.end() == null ? first.start() : first.end();
        List<String> order = new ArrayList<>(List.of(first.start()));
        stops.stream().map(Stop::id).filter(id -> !fleet.places().contains(id)).forEach(order::add);
        order.add(last);
        fleet.bases().stream()
                .filter(id -> !id.equals(first.start()) && !id.equals(last))
                .forEach(order::add);
        if (first.end() != null && fleet.members().stream().anyMatch(member -> member.end() == null)) {
            order.add(first.start());
        }
        order.addAll(fleet.reloads());
        return order.stream()
                .mapToInt(id -> Objects.requireNonNull(places.get(id)))
                .toArray();
    }
}

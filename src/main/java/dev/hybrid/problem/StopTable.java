package dev.hybrid.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The stops in the numbering of {@link Problem}, with their quantities in ticks. */
final class StopTable {
    /** The stops as the rules leave them. */
    final List<Stop> stops;

    final Units units;
    final Unit time;
    final Unit load;
    final Unit importance;
    final Unit reward;

    /** The depot's opening time. Every other time here counts from it. */
    final long origin;

    /** Each stop's place in the input. */
    final int[] source;

    final long[] open;
    final long[] close;
    final long[] service;
    final long[] demand;
    final long[] weight;
    final long[] prize;
    final boolean[] required;
    final boolean timed;
    final long totalDemand;
    final Map<String, Integer> numbers = new HashMap<>();

    StopTable(List<Stop> given, Rules rules, Travel travel, Delays delays) {
        source = order(given, rules);
        int end = source.length - 1;
        stops = IntStream.rangeClosed(0, end)
                .mapToObj(at -> effective(given.get(source[at]), rules, at == 0, at == end))
                .toList();
        units = new Units(stops, rules, travel, delays);
        time = units.time.unit();
        load = units.load.unit();
        importance = units.weight.unit();
        reward = units.prize.unit();
        origin = time.down(stops.get(0).open(), "The depot's opening time");
        open = new long[end + 1];
        close = new long[end + 1];
        service = new long[end + 1];
        demand = new long[end + 1];
        weight = new long[end + 1];
        prize = new long[end + 1];
        required = new boolean[end + 1];
        for (int at = 0; at <= end; at++) {
            Stop stop = stops.get(at);
            numbers.putIfAbsent(stop.id(), at);
            long closes = time.up(stop.close(), stop + "'s closing time");
            open[at] = Math.max(0, time.down(stop.open(), stop + "'s opening time") - origin);
            close[at] = closes == Problem.UNLIMITED ? closes : closes - origin;
            service[at] = time.down(stop.service(), stop + "'s service time");
            demand[at] = load.down(stop.demand(), stop + "'s demand");
            weight[at] = importance.nearest(stop.weight(), stop + "'s weight");
            prize[at] = reward.nearest(stop.prize(), stop + "'s prize");
            required[at] = stop.required();
        }
        timed = IntStream.rangeClosed(1, end).anyMatch(stop -> open[stop] > 0 || close[stop] < Problem.UNLIMITED);
        totalDemand = Arrays.stream(demand).sum();
    }

    /** A warning for each amount at the depot or the end that only a customer can have. */
    List<String> warnings(List<Stop> given, Rules rules) {
        List<String> warnings = new ArrayList<>();
        IntStream.of(source[0], source[source.length - 1]).distinct().forEach(place -> {
            Stop stop = given.get(place);
            String head = stop + " is where routes " + (place == source[0] ? "start" : "end") + ", so its ";
            if (stop.service() > 0 && !rules.ignored().contains(Part.SERVICE)) {
                warnings.add(head + "service time is left out. To count time spent there, "
                        + (place == source[0] ? "open it that much later." : "close it that much earlier."));
            }
            if (stop.demand() > 0 && Double.isFinite(rules.capacity())) {
                warnings.add(head + "demand is left out. To count it, lower the capacity by as much.");
            }
            if (stop.prize() > 0 && rules.objective().earnsPrizes()) {
                warnings.add(head + "prize is left out. Add it to the result if it counts.");
            }
        });
        return warnings;
    }

    /** The stop without what the rules drop, and without what only a customer can have. */
    private static Stop effective(Stop stop, Rules rules, boolean start, boolean end) {
        Stop used = start || end
                ? stop.service(0).demand(0).prize(0).required(false).weight(end && rules.countReturn() ? 1 : 0)
                : stop;
        if ((end && rules.open()) || rules.ignored().contains(Part.WINDOWS)) {
            used = used.window(0, Double.POSITIVE_INFINITY);
        }
        return rules.ignored().contains(Part.SERVICE) ? used.service(0) : used;
    }

    /** The depot, the customers in the input's order, then the end. */
    private static int[] order(List<Stop> stops, Rules rules) {
        Map<String, Integer> places = new HashMap<>();
        for (Stop stop : stops) {
            if (places.putIfAbsent(stop.id(), places.size()) != null) {
                throw new InputException(stop + " appears twice. Give each stop its own id.");
            }
        }
        int depot = place(places, rules.depot(), "depot");
        int end = rules.end() == null ? depot : place(places, rules.end(), "end");
        int[] order = new int[stops.size() + (end == depot ? 1 : 0)];
        int next = 0;
        order[next++] = depot;
        for (int place = 0; place < stops.size(); place++) {
            if (place != depot && place != end) {
                order[next++] = place;
            }
        }
        order[next] = end;
        return order;
    }

    private static int place(Map<String, Integer> places, String id, String role) {
        Integer place = places.get(id);
        if (place == null) {
            throw new InputException("The " + role + " \"" + id + "\" is not among the stops. Give a stop's id.");
        }
        return place;
    }
}

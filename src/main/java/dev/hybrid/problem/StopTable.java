package dev.hybrid.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The stops in the numbering of {@link Problem}, with their quantities in ticks. */
final class StopTable {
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

    StopTable(List<Stop> stops, Rules rules, int travelDecimals) {
        source = order(stops, rules);
        int end = source.length - 1;
        Stop[] used = new Stop[source.length];
        int timeDecimals = Math.max(travelDecimals, Unit.decimalsOf(rules.maxLength()));
        timeDecimals = Math.max(timeDecimals, Unit.decimalsOf(rules.delayBudget()));
        int loadDecimals = Unit.decimalsOf(rules.capacity());
        int weightDecimals = 0;
        int prizeDecimals = 0;
        for (int at = 0; at <= end; at++) {
            Stop stop = effective(stops.get(source[at]), rules, at == 0 || at == end, at == end && rules.open());
            used[at] = stop;
            numbers.putIfAbsent(stop.id(), at);
            for (double value : new double[] {stop.open(), stop.close(), stop.service()}) {
                timeDecimals = Math.max(timeDecimals, Unit.decimalsOf(value));
            }
            loadDecimals = Math.max(loadDecimals, Unit.decimalsOf(stop.demand()));
            weightDecimals = Math.max(weightDecimals, Unit.decimalsOf(stop.weight()));
            prizeDecimals = Math.max(prizeDecimals, Unit.decimalsOf(stop.prize()));
        }
        time = new Unit(timeDecimals);
        load = new Unit(loadDecimals);
        importance = new Unit(weightDecimals);
        reward = new Unit(prizeDecimals);
        origin = time.ticks(used[0].open(), "The depot's opening time");
        open = new long[end + 1];
        close = new long[end + 1];
        service = new long[end + 1];
        demand = new long[end + 1];
        weight = new long[end + 1];
        prize = new long[end + 1];
        required = new boolean[end + 1];
        for (int at = 0; at <= end; at++) {
            Stop stop = used[at];
            long closes = time.ticks(stop.close(), stop + "'s closing time");
            open[at] = Math.max(0, time.ticks(stop.open(), stop + "'s opening time") - origin);
            close[at] = closes == Problem.UNLIMITED ? closes : closes - origin;
            service[at] = time.ticks(stop.service(), stop + "'s service time");
            demand[at] = load.ticks(stop.demand(), stop + "'s demand");
            weight[at] = importance.ticks(stop.weight(), stop + "'s weight");
            prize[at] = reward.ticks(stop.prize(), stop + "'s prize");
            required[at] = stop.required();
        }
        weight[end] = rules.countReturn() ? importance.perUnit() : 0;
        timed = IntStream.rangeClosed(1, end).anyMatch(stop -> open[stop] > 0 || close[stop] < Problem.UNLIMITED);
        totalDemand = Arrays.stream(demand).sum();
    }

    /** The stop without what the rules drop, and without what only a customer can have. */
    private static Stop effective(Stop stop, Rules rules, boolean terminal, boolean openEnd) {
        Stop used = terminal ? stop.service(0).demand(0).weight(0).prize(0).required(false) : stop;
        if (openEnd || rules.ignored().contains(Part.WINDOWS)) {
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

    /** Describes each quantity that differs from its default, so that adding a kind of quantity changes no digest. */
    void describe(Digest digest) {
        digest.add(origin).add(time.decimals());
        describe(digest, "open", open, 0, time);
        describe(digest, "close", close, Problem.UNLIMITED, time);
        describe(digest, "service", service, 0, time);
        describe(digest, "demand", demand, 0, load);
        describe(digest, "weight", weight, 0, importance);
        describe(digest, "prize", prize, 0, reward);
        for (int stop = 0; stop < required.length; stop++) {
            if (required[stop]) {
                digest.add("required").add(source[stop]);
            }
        }
    }

    private void describe(Digest digest, String name, long[] values, long standard, Unit unit) {
        for (int stop = 0; stop < values.length; stop++) {
            if (values[stop] != standard) {
                digest.add(name).add(source[stop]).add(values[stop]).add(unit.decimals());
            }
        }
    }
}

package dev.hybrid.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The plan that vehicles have followed until the day is planned again, in the user's units.
 *
 * @param without the ids of the vehicles that take no further work
 * @param leftAboard for each stop that this plan had already given up, the vehicle that held its goods
 * @param since the time from which this plan held, if it was itself made during the day; else 0
 */
@Internal
public record EarlierPlan(
        List<Route> routes, double now, List<String> without, Map<String, String> leftAboard, double since) {
    /** A vehicle's timetable. Loads are by the name of their dimension; an only dimension has the empty name. */
    public record Route(
            String vehicle,
            BigDecimal departure,
            BigDecimal end,
            Map<String, BigDecimal> startLoad,
            List<Call> calls,
            List<Rest> rests) {
        public List<String> ids() {
            return calls.stream().map(Call::id).toList();
        }

        /** How many of its calls stay: those that began by then, and the one for which the vehicle had set off. */
        public int frozen(double now) {
            int count = 0;
            double left = departure.doubleValue();
            while (count < calls.size()
                    && (left < now || (count > 0 && calls.get(count).start.doubleValue() <= now))) {
                left = calls.get(count++).leaves();
            }
            return count;
        }
    }

    /** A visit to a customer or a reload, with the load on board afterwards. The position may be empty. */
    public record Call(
            String id,
            BigDecimal arrival,
            BigDecimal start,
            BigDecimal service,
            Map<String, BigDecimal> load,
            boolean reload,
            List<Double> position) {
        public double leaves() {
            return start.add(service).doubleValue();
        }
    }

    /** A break, after so many calls. */
    public record Rest(int after, BigDecimal start, BigDecimal end) {}

    public EarlierPlan {
        if (!(now >= 0 && now < Double.POSITIVE_INFINITY)) {
            throw new InputException("The time to replan from is " + now + ". Give 0 or more.");
        }
        if (now < since) {
            throw new InputException("The start was itself replanned at a later time than --now."
                    + " Give a later time, or start from the plan before it.");
        }
        without = without.stream().distinct().sorted().toList();
        leftAboard = Collections.unmodifiableMap(new TreeMap<>(leftAboard));
    }

    /** Puts back the customers that belong to the past and are gone from the input, and returns their ids. */
    List<String> restore(List<Stop> stops) {
        Set<String> known = stops.stream().map(Stop::id).collect(Collectors.toCollection(HashSet::new));
        List<String> restored = new ArrayList<>();
        for (Route route : routes) {
            for (Call call : route.calls.subList(0, route.frozen(now))) {
                if (known.add(call.id)) {
                    if (call.reload || call.position.isEmpty()) {
                        throw gone(call.id);
                    }
                    double[] position =
                            call.position.stream().mapToDouble(value -> value).toArray();
                    stops.add(Stop.of(call.id).at(position).service(call.service.doubleValue()));
                    restored.add(call.id);
                }
            }
        }
        return restored;
    }

    public static InputException gone(String id) {
        return new InputException("\"" + id + "\" is gone from the stops, but a vehicle may have been there by --now,"
                + " and the way there is not known without it. Put its row back: it will not be served twice.");
    }

    /** No vehicle is held up by this plan after this time. */
    double latest() {
        return Math.ceil(
                routes.stream().mapToDouble(route -> route.end.doubleValue()).reduce(now, Math::max));
    }

    String digest(String wholeDay) {
        Digest digest = new Digest().add(wholeDay).addReals(now, since).add(without.size());
        without.forEach(digest::add);
        leftAboard.forEach((stop, vehicle) -> digest.add(stop).add(vehicle));
        for (Route route : routes) {
            digest.add(route.vehicle).addReals(route.departure.doubleValue(), route.end.doubleValue());
            route.calls.forEach(call -> digest.add(call.id).addReals(call.arrival.doubleValue(), call.leaves()));
            route.rests.forEach(rest -> digest.add(rest.after).addReals(rest.start.doubleValue()));
        }
        return digest.finish();
    }
}

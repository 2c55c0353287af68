package dev.hybrid.report;

import dev.hybrid.model.Request;
import dev.hybrid.problem.Presentation;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.AmountText;
import dev.hybrid.result.Omission;
import dev.hybrid.result.Result;
import dev.hybrid.result.RouteDetails;
import dev.hybrid.result.Timetable;
import dev.hybrid.result.Visit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A list of stops for each vehicle and one of those left out, between which the web page moves them. */
final class PlanBoard {
    /** So many vehicles without a route are offered at most. */
    private static final int SPARE_VEHICLES = 12;

    private final Result result;
    private final Problem problem;
    private final VehicleKeys keys;

    PlanBoard(Result result) {
        this.result = result;
        problem = result.problem();
        keys = new VehicleKeys(result);
    }

    /** For the template {@code board}, in the order of the fleet. */
    List<Map<String, Object>> model() {
        Map<Integer, Map<String, Object>> lists = new TreeMap<>();
        for (Timetable route : result.schedule()) {
            lists.put(problem.roster().number(route.vehicle()), list(route.vehicle(), summary(route), stops(route)));
        }
        int most = lists.size() + SPARE_VEHICLES;
        for (int vehicle = 0; vehicle < problem.vehicles() && lists.size() < most; vehicle++) {
            lists.putIfAbsent(vehicle, list(problem.roster().id(vehicle), "not used", List.of()));
        }
        List<Map<String, Object>> model = new ArrayList<>(lists.values());
        List<Map<String, Object>> left =
                leftOut().map(id -> stop(id, problem.number(id))).toList();
        model.add(list("", NumberText.count(left.size(), "stop"), left));
        return model;
    }

    /** A plan that was made by hand may also lack stops that must be served. */
    private Stream<String> leftOut() {
        Set<String> served = result.routes().stream().flatMap(List::stream).collect(Collectors.toSet());
        Stream<String> customers = IntStream.range(1, problem.data().end()).mapToObj(problem::id);
        return Stream.concat(result.unvisited().stream().map(Omission::id), customers)
                .filter(id -> !served.contains(id))
                .distinct();
    }

    /** The key to the colours, for the template {@code vehicles}. */
    List<Map<String, Object>> legend() {
        return result.schedule().stream()
                .map(route -> list(route.vehicle(), summary(route), List.of()))
                .toList();
    }

    private Map<String, Object> list(String vehicle, String summary, List<Map<String, Object>> stops) {
        Map<String, Object> list = new HashMap<>(Map.of("vehicle", vehicle, "summary", summary, "stops", stops));
        list.put("name", vehicle.isEmpty() ? "Left out" : keys.name(vehicle));
        list.put("colour", keys.colour(vehicle));
        list.put("broken", result.violations(vehicle, null));
        return list;
    }

    private String summary(Timetable route) {
        Presentation shown = problem.presentation();
        return NumberText.count(route.visits().size() - route.trips().size() + 1, "stop") + ", "
                + shown.roughTime(route.departure()) + " to " + shown.roughTime(route.end())
                + (shown.distance() == null || route.distance() == null
                        ? ""
                        : ", " + AmountText.distance(problem, route.distance()));
    }

    private List<Map<String, Object>> stops(Timetable route) {
        List<Map<String, Object>> stops = new ArrayList<>();
        for (RouteDetails.Step step : new RouteDetails(problem, route).steps()) {
            Visit visit = step.visit();
            Map<String, Object> stop = stop(visit.id(), step.stop());
            stop.put("number", visit.reload() ? "" : Integer.toString(stops.size() + 2 - step.trip()));
            stop.put("time", problem.presentation().roughTime(visit.start()));
            stop.put("start", visit.start().toPlainString());
            stop.put("broken", result.violations(route.vehicle(), visit.id()));
            stops.add(stop);
        }
        return stops;
    }

    private Map<String, Object> stop(String id, int stop) {
        Map<String, Object> model = new HashMap<>(Map.of("id", id, "broken", List.of()));
        boolean customer = problem.data().isCustomer(stop);
        model.put("reload", !customer);
        if (customer && problem.wholeDay().data().request(stop).isShipment()) {
            Request request = problem.wholeDay().data().request(stop);
            model.put("pickup", request.first() == stop);
            model.put("partner", problem.id(request.first() == stop ? request.second() : request.first()));
        }
        return model;
    }
}

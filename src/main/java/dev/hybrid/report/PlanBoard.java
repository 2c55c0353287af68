package dev.hybrid.report;

import dev.hybrid.model.Request;
import dev.hybrid.problem.Presentation;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.AmountText;
import dev.hybrid.result.Result;
import dev.hybrid.result.RouteDetails;
import dev.hybrid.result.Timetable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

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
        model.add(list(
                "",
                NumberText.count(result.unvisited().size(), "stop"),
                result.unvisited().stream()
                        .map(omission -> stop(omission.id(), problem.number(omission.id()), "", ""))
                        .toList()));
        return model;
    }

    /** The key to the colours, for the template {@code vehicles}. */
    List<Map<String, Object>> legend() {
        return result.schedule().stream()
                .map(route -> list(route.vehicle(), summary(route), List.of()))
                .toList();
    }

    private Map<String, Object> list(String vehicle, String summary, List<Map<String, Object>> stops) {
        return Map.of(
                "vehicle", vehicle,
                "name", vehicle.isEmpty() ? "Left out" : keys.name(vehicle),
                "colour", keys.colour(vehicle),
                "summary", summary,
                "stops", stops);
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
            stops.add(stop(
                    step.visit().id(),
                    step.stop(),
                    step.visit().reload() ? "" : Integer.toString(stops.size() + 2 - step.trip()),
                    problem.presentation().roughTime(step.visit().start())));
        }
        return stops;
    }

    private Map<String, Object> stop(String id, int stop, String number, String time) {
        Map<String, Object> model = new HashMap<>(Map.of("id", id, "number", number, "time", time));
        boolean customer = problem.data().isCustomer(stop);
        model.put("reload", !customer);
        if (customer && problem.data().request(stop).isShipment()) {
            Request request = problem.data().request(stop);
            model.put("pickup", request.first() == stop);
            model.put("partner", problem.id(request.first() == stop ? request.second() : request.first()));
        }
        return model;
    }
}

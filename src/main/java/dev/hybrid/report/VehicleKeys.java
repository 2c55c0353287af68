package dev.hybrid.report;

import dev.hybrid.problem.Roster;
import dev.hybrid.result.Result;
import java.util.HashMap;
import java.util.Map;

/** The name and the colour by which every drawing of a plan shows a vehicle. */
final class VehicleKeys {
    private static final String UNUSED = "#8c959f";

    private final Roster roster;
    private final Map<String, String> colours = new HashMap<>();

    /** A vehicle keeps its colour from plan to plan, unless the fleet is so large that two routes could share one. */
    VehicleKeys(Result result) {
        roster = result.problem().roster();
        boolean own = result.vehicles().stream().allMatch(id -> roster.number(id) < Page.colours());
        for (String id : result.vehicles()) {
            colours.put(id, Page.colour(own ? Math.max(0, roster.number(id)) : colours.size()));
        }
    }

    String colour(String vehicle) {
        return colours.getOrDefault(vehicle, UNUSED);
    }

    String name(String vehicle) {
        return roster.fleet().isListed() && !vehicle.matches("\\d+") ? vehicle : "Vehicle " + vehicle;
    }
}

package dev.hybrid.io.benchmark;

import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.Vehicle;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers the sections of PyVRP's dialect of VRPLIB that have one line for each vehicle, counted from 1. */
final class VehicleTable {
    private final Tokens tokens;
    private final List<Vehicle> vehicles = new ArrayList<>();
    private final Map<Integer, Double> durations = new HashMap<>();

    VehicleTable(Tokens tokens) {
        this.tokens = tokens;
    }

    void read(String section, long count, String file) {
        if (count == 0) {
            throw tokens.error(section + " comes before VEHICLES. Put a line such as \"VEHICLES : 10\" above it.");
        }
        tokens.located(() -> {
            Vehicle.requireWithinLimit(count);
            return count;
        });
        while (vehicles.size() < count) {
            vehicles.add(Vehicle.of(Integer.toString(vehicles.size() + 1)));
        }
        Set<Long> listed = new HashSet<>();
        while (listed.size() < count) {
            if (!tokens.hasNext() || tokens.atWord()) {
                throw tokens.error(section + " ends after " + listed.size() + " vehicles, but VEHICLES is " + count
                        + ". Give a line for each.");
            }
            long number = tokens.whole("a vehicle's number");
            if (number < 1 || number > count || !listed.add(number)) {
                throw tokens.error("vehicle " + number + " is unknown or appears twice. Number the vehicles from 1 to "
                        + count + ".");
            }
            int index = (int) number - 1;
            vehicles.set(index, line(section, index, file));
        }
        if (tokens.hasNext() && !tokens.atWord()) {
            throw tokens.errorAhead(section + " goes on after the " + count + " VEHICLES. Correct their number.");
        }
    }

    private Vehicle line(String section, int index, String file) {
        Vehicle vehicle = vehicles.get(index);
        if (section.equals("VEHICLES_ALLOWED_CLIENTS_SECTION")) {
            return vehicle.skills(nodesOnLine());
        }
        if (section.equals("VEHICLES_RELOAD_DEPOT_SECTION")) {
            return vehicle.reloads(nodesOnLine()).source(file + " line " + tokens.line());
        }
        double value = tokens.row(1, "vehicle " + vehicle.id(), "its value")[0];
        return tokens.located(() -> switch (section) {
            case "CAPACITY_SECTION" -> vehicle.capacity(value);
            case "VEHICLES_FIXED_COST_SECTION" -> vehicle.fixedCost(value);
            case "VEHICLES_UNIT_DISTANCE_COST_SECTION" -> vehicle.travelCost(value);
            case "VEHICLES_DEPOT_SECTION" ->
                vehicle.start(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString())
                        .source(file + " line " + tokens.line());
            default -> {
                durations.put(index, value);
                yield vehicle.maxDuration(value);
            }
        });
    }

    private List<String> nodesOnLine() {
        List<String> nodes = new ArrayList<>();
        while (tokens.hasNextOnLine()) {
            nodes.add(Long.toString(tokens.whole("a node's number")));
        }
        return nodes;
    }

    /** Empty if there was no such section. */
    List<Vehicle> vehicles(TsplibScale scale) {
        durations.forEach(
                (index, duration) -> vehicles.set(index, vehicles.get(index).maxDuration(scale.of(duration))));
        return vehicles;
    }
}

package dev.hybrid.problem;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Ties stops to one vehicle each, and makes them required. */
final class Pins {
    private Pins() {}

    /** The map has the vehicle's id for each stop's. Vehicles that are not listed get the ids 1, 2 and so on. */
    static void apply(Map<String, String> pins, List<Stop> stops, RulesDraft draft) {
        if (draft.fleet.isEmpty()) {
            List<String> depots = draft.sharedDepots();
            int count = draft.rules(stops, false).vehicles();
            RulesDraft.requireWithinLimit(count);
            draft.depots = depots;
            draft.list(IntStream.range(0, count)
                    .mapToObj(at -> {
                        Vehicle vehicle = Vehicle.of(Integer.toString(at + 1));
                        return depots.isEmpty() ? vehicle : vehicle.start(depots.get(at % depots.size()));
                    })
                    .toList());
        }
        stops.replaceAll(stop -> {
            String vehicle = pins.get(stop.id());
            if (vehicle == null) {
                return stop;
            }
            if (draft.fleet.stream().noneMatch(one -> one.id().equals(vehicle))
                    || !(stop.vehicles().isEmpty() || stop.vehicles().contains(vehicle))) {
                throw new InputException(stop + " is pinned to the vehicle \"" + vehicle
                        + "\", which is not in the fleet or may not serve it. Remove the pin.");
            }
            return stop.vehicles(List.of(vehicle))
                    .required(true)
                    .priced(stop.latePrice().orElse(Double.NaN), Double.NaN);
        });
    }
}

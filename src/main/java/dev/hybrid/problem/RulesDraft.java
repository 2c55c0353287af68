package dev.hybrid.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The rules while a {@link ProblemBuilder} collects them. A common term that is not a number is not set. */
final class RulesDraft {
    private static final int MAX_LISTED_VEHICLES = 5_000;

    final Set<Part> ignored = EnumSet.noneOf(Part.class);
    final Set<String> overriding = new HashSet<>();
    final Map<String, String> files = new TreeMap<>();
    final Set<String> currencies = new TreeSet<>();
    final List<Shipment> shipments = new ArrayList<>();
    Objective objective = Objective.LATENCY;

    /** 0 until a number is given. */
    int vehicles;

    List<Vehicle> fleet = List.of();
    List<String> depots = List.of();
    Load capacity = Load.NONE;
    double maxLength = Double.POSITIVE_INFINITY;
    double maxDuration = Double.NaN;
    double fixedCost = Double.NaN;
    double travelCost = Double.NaN;
    double latePrice = Double.NaN;
    double penalty = Double.NaN;
    double maxStops = Double.NaN;
    double maxDistance = Double.NaN;
    double distanceCost = Double.NaN;
    double durationCost = Double.NaN;
    double delayBudget = Double.NaN;
    double delayFactor;

    @Nullable
    TimeMatrix delays;

    double speed;
    double commonService;
    int commonlyServed;

    /** The place of the file's first stop, after those that were added. */
    int firstRow;

    Serve serve = Serve.ALL;
    boolean tiers;
    boolean countReturn;
    boolean open;

    @Nullable
    String depot;

    @Nullable
    String end;

    @Nullable
    Rounding rounding;

    static void requireWithinLimit(long vehicles) {
        if (vehicles < 1 || vehicles > MAX_LISTED_VEHICLES) {
            throw new InputException("The fleet has " + (vehicles < 1 ? "no vehicle" : "too many vehicles")
                    + ". List 1 to " + MAX_LISTED_VEHICLES + ".");
        }
    }

    void list(List<Vehicle> listed) {
        requireWithinLimit(listed.size());
        fleet = List.copyOf(listed);
        vehicles = listed.size();
    }

    /** The depots that the input marks. Naming a depot or an end for all vehicles sets the marks aside. */
    List<String> sharedDepots() {
        return fleet.isEmpty() && (depot != null || end != null) ? List.of() : depots;
    }

    /** Whether some vehicle starts at the file's first stop because nothing names another. */
    boolean startsAtFirstRow() {
        return depot == null
                && depots.isEmpty()
                && (fleet.isEmpty() || fleet.stream().anyMatch(vehicle -> vehicle.values().start == null));
    }

    void applyCommonService(List<Stop> stops) {
        Set<String> bases = new HashSet<>(sharedDepots());
        fleet.forEach(vehicle -> bases.add(Objects.toString(vehicle.values().start, start(stops))));
        fleet.forEach(vehicle -> bases.add(Objects.toString(vehicle.values().end, "")));
        fleet.forEach(vehicle -> bases.addAll(vehicle.values().reloads));
        bases.add(fleet.isEmpty() ? start(stops) : "");
        bases.add(Objects.toString(end, ""));
        for (int at = firstRow; at < firstRow + commonlyServed; at++) {
            stops.set(at, stops.get(at).service(bases.contains(stops.get(at).id()) ? 0 : commonService));
        }
    }

    Stop withoutIgnored(Stop stop) {
        Stop unpinned = ignored.contains(Part.PINS) ? stop.vehicles(Set.of()) : stop;
        return ignored.contains(Part.RELEASES) ? unpinned.release(0) : unpinned;
    }

    Delays delays(List<Stop> stops, @Nullable Measure time) {
        Travel most = delays == null ? null : delays.in(time, stops, warning -> {});
        if (most != null && most.noRoad() < Double.POSITIVE_INFINITY) {
            throw new InputException("A delay is missing or infinite. Give a number of 0 or more for each leg.");
        }
        return new Delays(delayFactor, most);
    }

    Rules checkedRules(List<Stop> stops, boolean hasMatrix) {
        if (stops.isEmpty()) {
            throw new InputException("There are no stops. Give at least the depot.");
        }
        Problem.requireWithinLimit(stops.size(), hasMatrix);
        Set<String> ids = new HashSet<>();
        for (Stop stop : stops) {
            if (!ids.add(stop.id())) {
                throw new InputException(stop + " appears twice. Give each stop its own id.");
            }
        }
        if (open && end != null) {
            throw new InputException("Routes cannot both be open and end at \"" + end + "\". Give --open or --end.");
        }
        boolean delayed = delayFactor > 0 || delays != null;
        if (delayed ? Double.isNaN(delayBudget) : delayBudget > 0) {
            throw new InputException("Delays need both a budget and a size. Give --delay-budget (it may be inf) and"
                    + " either --delay-factor or --delays.");
        }
        if (!fleet.isEmpty() && vehicles != fleet.size()) {
            throw new InputException("The fleet lists " + fleet.size() + " vehicles, and their number is given as "
                    + vehicles + ". Leave out the number, or change the list.");
        }
        return rules(stops, hasMatrix);
    }

    Rules rules(List<Stop> stops, boolean hasMatrix) {
        String start = start(stops);
        return new Rules(
                objective,
                vehicles > 0 ? vehicles : Math.max(1, sharedDepots().size()),
                ignored.contains(Part.CAPACITY) ? Load.NONE : capacity,
                ignored.contains(Part.LENGTH) ? Double.POSITIVE_INFINITY : maxLength,
                countReturn,
                open,
                start,
                start.equals(end) && fleet.isEmpty() ? null : end,
                rounding,
                Collections.unmodifiableSet(EnumSet.copyOf(ignored)),
                (delayFactor > 0 || delays != null) && !Double.isNaN(delayBudget) ? delayBudget : 0,
                delayFactor,
                hasMatrix ? 0 : speed,
                serve,
                tiers,
                new CommonTerms(
                        maxDuration,
                        fixedCost,
                        travelCost,
                        latePrice,
                        penalty,
                        maxStops,
                        maxDistance,
                        distanceCost,
                        durationCost),
                Collections.unmodifiableMap(new TreeMap<>(files)));
    }

    private String start(List<Stop> stops) {
        if (depot != null) {
            return depot;
        }
        return !depots.isEmpty()
                ? depots.get(0)
                : stops.isEmpty()
                        ? ""
                        : stops.get(startsAtFirstRow() ? firstRow : 0).id();
    }
}

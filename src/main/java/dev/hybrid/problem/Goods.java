package dev.hybrid.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The shipments, with the dimensions that all loads of the problem are counted in.
 *
 * @param limited the {@link SheetRules#kind kinds} of dimension that capacities name
 * @param counted gives the part of a load that counts
 */
record Goods(Dimensions dimensions, List<Shipment> shipments, Set<String> limited, UnaryOperator<Load> counted) {
    /** The stops and the vehicles are in the problem's units. The sheet is null if the stops are not from one. */
    static Goods of(List<Stop> stops, List<Vehicle> vehicles, RulesDraft draft, @Nullable SheetRules sheet) {
        List<Dimensions.Mention> goods = new ArrayList<>();
        for (Stop stop : stops) {
            mention(stop, stop.demands(), goods);
            mention(stop, stop.pickups(), goods);
        }
        draft.shipments.forEach(shipment -> mention(shipment, shipment.amount(), goods));
        List<Dimensions.Mention> capacities = new ArrayList<>();
        if (!draft.ignored.contains(Part.CAPACITY)) {
            boolean own = !draft.overriding.contains("capacity");
            vehicles.forEach(vehicle -> mention(vehicle, own ? vehicle.values().capacity : null, capacities));
            if (!own
                    || vehicles.isEmpty()
                    || vehicles.stream().anyMatch(vehicle -> vehicle.values().capacity == null)) {
                mention("The fleet", draft.capacity, capacities);
            }
        }
        Set<String> limited = capacities.stream()
                .flatMap(one -> one.load().amounts().keySet().stream())
                .filter(name -> !name.equals(Load.BARE))
                .map(SheetRules::kind)
                .collect(Collectors.toSet());
        UnaryOperator<Load> counted = load -> sheet == null ? load : sheet.counted(load, limited);
        goods.replaceAll(one -> new Dimensions.Mention(one.owner(), counted.apply(one.load())));
        Dimensions dimensions = new Dimensions(goods, capacities, sheet != null);
        return new Goods(
                dimensions,
                draft.shipments.stream()
                        .map(one -> new Shipment(
                                one.pickup(),
                                one.delivery(),
                                dimensions.goods(counted.apply(one.amount())),
                                one.source()))
                        .toList(),
                limited,
                counted);
    }

    private static void mention(Object owner, @Nullable Load load, List<Dimensions.Mention> mentions) {
        if (load != null && !load.amounts().isEmpty()) {
            mentions.add(new Dimensions.Mention(owner, load));
        }
    }

    /** Whether any load names its dimensions. The unit in a heading then names that of its numbers. */
    static boolean areNamed(List<Stop> stops, RulesDraft draft) {
        return draft.capacity.isNamed()
                || stops.stream()
                        .anyMatch(stop ->
                                stop.demands().isNamed() || stop.pickups().isNamed())
                || draft.shipments.stream()
                        .anyMatch(shipment -> shipment.amount().isNamed())
                || draft.fleet.stream()
                        .map(vehicle -> vehicle.values().capacity)
                        .anyMatch(load -> load != null && load.isNamed());
    }

    /** The stop with its loads under the settled names. */
    Stop settle(Stop stop) {
        return stop.demands().isNamed() || stop.pickups().isNamed()
                ? stop.demand(dimensions.goods(counted.apply(stop.demands())))
                        .pickup(dimensions.goods(counted.apply(stop.pickups())))
                : stop;
    }

    int size() {
        return dimensions.names().size();
    }
}

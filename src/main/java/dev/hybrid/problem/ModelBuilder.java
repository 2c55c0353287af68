package dev.hybrid.problem;

import dev.hybrid.model.Feature;
import dev.hybrid.model.FeatureGroup;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Request;
import dev.hybrid.model.Stops;
import dev.hybrid.model.Wording;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Puts the tables in ticks together as the model that engines and checkers read. */
final class ModelBuilder {
    private final StopTable table;
    private final Fleet fleet;
    private final Rules rules;
    private final LegTable legs;
    private final PriceTable prices;
    private final TypeGrouping types;

    ModelBuilder(StopTable table, Fleet fleet, Rules rules, LegTable legs, PriceTable prices) {
        this.table = table;
        this.fleet = fleet;
        this.rules = rules;
        this.legs = legs;
        this.prices = prices;
        types = new TypeGrouping(table, fleet, rules, legs, prices);
    }

    /** Only like vehicles under the rules of the classic benchmarks wait for their end to open. */
    boolean waitsForEnd(ProblemData problem) {
        return types.isPlain()
                && !prices.isPriced()
                && !problem.has(Feature.SEVERAL_WINDOWS)
                && problem.features().stream().noneMatch(FeatureGroup.GOODS.features()::contains);
    }

    ProblemData build(Presentation presentation) {
        ProblemData prompt = build(presentation, 0);
        long endOpens = table.open[table.end];
        return endOpens > 0 && waitsForEnd(prompt) ? build(presentation, endOpens) : prompt;
    }

    private ProblemData build(Presentation presentation, long endOpens) {
        Set<Feature> stated = EnumSet.noneOf(Feature.class);
        if (table.timed) {
            stated.add(Feature.WINDOWS);
        }
        if (prices.isPriced()) {
            stated.add(Feature.PRICES);
        }
        if (fleet.members().stream().anyMatch(member -> member.prices().exist())) {
            stated.add(Feature.ROUTE_PRICES);
        }
        if (table.stops.stream().anyMatch(stop -> stop.handling().takesTime())) {
            stated.add(Feature.SETUPS);
        }
        List<Request> requests = requests();
        if (requests.stream().anyMatch(request -> request.stops().allMatch(this::isFree))) {
            stated.add(Feature.MOST_SERVED);
        }
        return new ProblemData(
                rules.objective().criterion(),
                new Stops(
                        table.windows,
                        table.loads.deliveries,
                        table.loads.pickups,
                        table.release,
                        table.weight,
                        table.prize),
                requests,
                types.vehicles(endOpens),
                prices.ofStops(),
                legs,
                new Words(table, presentation, fleet),
                stated);
    }

    /** In the order of their first stops. A shipment is optional if either of its stops is. */
    private List<Request> requests() {
        long[] nothing = new long[fleet.goods().size()];
        List<Request> requests = new ArrayList<>();
        for (int stop = 1; stop < table.end; stop++) {
            String id = table.stops.get(stop).id();
            Shipment shipment = fleet.ties().shipment(id);
            if (shipment == null) {
                requests.add(new Request(stop, 0, nothing, table.optional[stop] || isFree(stop)));
            } else if (shipment.pickup().equals(id)) {
                requests.add(new Request(
                        stop,
                        table.partner[stop],
                        table.loads.amount(shipment),
                        table.optional[stop]
                                || table.optional[table.partner[stop]]
                                || (isFree(stop) && isFree(table.partner[stop]))));
            }
        }
        return List.copyOf(requests);
    }

    private boolean isFree(int stop) {
        return Ranking.isFree(rules, table.stops.get(stop));
    }

    private record Words(StopTable table, Presentation presentation, Fleet fleet) implements Wording {
        @Override
        public String id(int stop) {
            return table.stops.get(stop).id();
        }

        @Override
        public Set<String> skills(int stop) {
            return table.stops.get(stop).skills();
        }

        @Override
        public Set<String> vehicles(int stop) {
            return fleet.ties().vehicles(table.stops.get(stop));
        }

        @Override
        public String closes(int stop) {
            return stop == table.end && fleet.isShiftShorterThanHours()
                    ? "the shift ends"
                    : "\"" + id(stop) + "\" closes";
        }

        @Override
        public String clock(long time) {
            return presentation.timeOfDay(table.time.value(table.origin + time));
        }

        @Override
        public String time(long ticks) {
            return table.time.format(ticks);
        }

        @Override
        public String distance(long ticks) {
            return table.units.distance.unit().format(ticks);
        }

        @Override
        public String load(int dimension, long ticks) {
            List<String> names = fleet.goods().dimensions().names();
            return table.loads.unit(dimension).format(ticks) + (names.size() > 1 ? " " + names.get(dimension) : "");
        }

        @Override
        public boolean listsVehicles() {
            return fleet.isListed();
        }
    }
}

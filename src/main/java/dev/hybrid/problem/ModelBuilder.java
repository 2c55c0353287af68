package dev.hybrid.problem;

import dev.hybrid.model.BreakRule;
import dev.hybrid.model.Costs;
import dev.hybrid.model.Criterion;
import dev.hybrid.model.Feature;
import dev.hybrid.model.Network;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Profile;
import dev.hybrid.model.Request;
import dev.hybrid.model.RouteLimits;
import dev.hybrid.model.ServiceTimes;
import dev.hybrid.model.Shift;
import dev.hybrid.model.Stops;
import dev.hybrid.model.Wording;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Puts the tables in ticks together as the model that engines and checkers read. */
record ModelBuilder(
        StopTable table, Rules rules, Travel travel, Delays delays, Limits limits, Tariff tariff, Roster roster) {
    private static final long UNLIMITED = ProblemData.UNLIMITED;

    ProblemData build(Presentation presentation) {
        int places = table.source.length;
        long[] nothing = {0};
        List<Request> requests = IntStream.range(1, table.end)
                .mapToObj(stop -> new Request(stop, 0, nothing, table.optional[stop]))
                .toList();
        long[] zeros = new long[places];
        Set<Feature> stated = EnumSet.noneOf(Feature.class);
        if (table.timed) {
            stated.add(Feature.WINDOWS);
        }
        if (tariff.isPriced()) {
            stated.add(Feature.PRICES);
        }
        return new ProblemData(
                Criterion.valueOf(rules.objective().name()),
                new Stops(
                        table.windows,
                        new long[][] {table.demand},
                        new long[][] {zeros},
                        zeros,
                        table.weight,
                        table.prize),
                requests,
                new ProblemData.Vehicles(
                        rules.vehicles(),
                        types(new ServiceTimes(table.service, zeros, table.source)),
                        roster.typeNumbers()),
                tariff.ofStops(),
                new Legs(table, travel, delays, limits),
                new Words(table, presentation, roster.fleet().isListed()),
                stated);
    }

    /** Like vehicles without breaks, prices or a longest duration wait for their end to open. No others do. */
    boolean waitsForEnd() {
        VehicleType first = roster.types().get(0);
        return roster.types().size() == 1
                && first.barred().isEmpty()
                && first.rest() == null
                && first.maxDuration() == UNLIMITED
                && !tariff.isPriced()
                && IntStream.range(1, table.end).allMatch(stop -> table.windows[stop].length == 2);
    }

    private List<dev.hybrid.model.VehicleType> types(ServiceTimes times) {
        Profile profile = new Roads(table.source, table.nowhere, travel, limits.noRoad());
        long length = table.time.up(rules.maxLength(), "The length limit");
        long endOpens = waitsForEnd() ? table.open[table.end] : 0;
        List<dev.hybrid.model.VehicleType> types = new ArrayList<>();
        for (VehicleType type : roster.types()) {
            VehicleType.Rest rest = type.rest();
            types.add(new dev.hybrid.model.VehicleType(
                    profile,
                    times,
                    type.start(),
                    type.end(),
                    type.returns(),
                    new Shift(type.open(), type.close(), endOpens),
                    new long[] {type.capacity()},
                    new RouteLimits(type.maxDuration(), length, UNLIMITED, UNLIMITED, UNLIMITED),
                    new Costs(type.fixed(), type.rate(), 0, 0, 0, tariff.perDuration()),
                    rest == null
                            ? List.of()
                            : List.of(new BreakRule(
                                    new long[] {rest.open(), rest.close()},
                                    rest.length(),
                                    rest.close(),
                                    rest.lapse(),
                                    new long[] {UNLIMITED})),
                    new int[0],
                    new int[0],
                    type.barred(),
                    roster.vehicles(types.size())));
        }
        return List.copyOf(types);
    }

    /** Refuses the mixes that have no meaning. */
    static void requireSolvable(ProblemData problem) {
        if (problem.has(Feature.SLACK)
                && IntStream.range(1, problem.end()).allMatch(stop -> problem.close(stop) == UNLIMITED)
                && problem.types().stream().anyMatch(type -> type.shift().close() == UNLIMITED)) {
            throw new InputException("Slack is measured against closing times, and there is none. Give a stop one.");
        }
        if (problem.has(Feature.SLACK) && problem.has(Feature.SEVERAL_WINDOWS)) {
            throw new InputException("Slack is measured against one closing time, and a stop has several windows."
                    + " Keep one window for each stop, or choose another objective.");
        }
        if (problem.has(Feature.DELAYS) && (problem.has(Feature.BREAKS) || problem.has(Feature.SEVERAL_WINDOWS))) {
            throw new InputException("Delays cannot be planned together with breaks or several windows, since a delay"
                    + " could move those. Leave out the delays, or the breaks and the further windows.");
        }
    }

    /** The input's travel times, by the model's numbers. */
    private record Roads(int[] source, int nowhere, Travel travel, long noRoad) implements Profile {
        @Override
        public long time(int from, int to) {
            int row = source[from];
            int column = source[to];
            return row == column || to == nowhere || from == nowhere ? 0 : travel.between(row, column);
        }

        @Override
        public boolean hasRoad(int from, int to) {
            return noRoad == UNLIMITED || time(from, to) < noRoad;
        }

        @Override
        public long distance(int from, int to) {
            return 0;
        }

        @Override
        public long toll(int from, int to) {
            return 0;
        }
    }

    private record Legs(StopTable table, Travel travel, Delays delays, Limits limits) implements Network {
        @Override
        public long longestLeg() {
            return limits.longestLeg();
        }

        @Override
        public long horizon() {
            return limits.horizon();
        }

        @Override
        public long delayBudget() {
            return limits.delayBudget();
        }

        @Override
        public long delay(int from, int to) {
            int row = table.source[from];
            int column = table.source[to];
            if (limits.delayBudget() == 0 || row == column || to == table.nowhere) {
                return 0;
            }
            return delays.between(row, column, from == table.nowhere ? 0 : travel.between(row, column));
        }

        @Override
        public long lengthOnRoads() {
            return limits.maxLength();
        }

        @Override
        public boolean isSymmetric() {
            return table.hasEqualService() && travel.isSymmetric();
        }

        @Override
        public double[] embedding(int stop) {
            return travel.embedding(table.source[stop]);
        }
    }

    private record Words(StopTable table, Presentation presentation, boolean listsVehicles) implements Wording {
        @Override
        public String id(int stop) {
            return table.stops.get(stop).id();
        }

        @Override
        public Set<String> skills(int stop) {
            return table.stops.get(stop).skills();
        }

        @Override
        public String clock(long time) {
            return presentation.time(table.time.value(table.origin + time));
        }

        @Override
        public String time(long ticks) {
            return table.time.format(ticks);
        }

        @Override
        public String distance(long ticks) {
            return Long.toString(ticks);
        }

        @Override
        public String load(int dimension, long ticks) {
            return table.load.format(ticks);
        }
    }
}

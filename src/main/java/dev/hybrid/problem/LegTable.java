package dev.hybrid.problem;

import dev.hybrid.model.Network;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Profile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The legs in ticks and by the model's numbers: each profile, and what holds for all of them. */
final class LegTable implements Network {
    private final StopTable table;
    private final Limits limits;
    private final Delays delays;
    private final List<String> names;
    private final List<Legs> profiles = new ArrayList<>();

    /** What a route uses up is rounded down wherever a limit is held against it. */
    LegTable(StopTable table, Profiles given, Delays delays, Limits limits) {
        this.table = table;
        this.limits = limits;
        Units units = table.units;
        this.delays = delays.in(table.time, !units.time.isExact());
        names = given.names();
        for (Profiles.Sources sources : given.sources()) {
            Travel distances = limits.measuresDistance() ? sources.distances() : null;
            Travel tolls = sources.tolls();
            profiles.add(new Legs(
                    table.source,
                    table.nowhere,
                    sources.times().in(table.time, units.limited && !units.time.isExact()),
                    distances == null
                            ? null
                            : distances.in(units.distance.unit(), units.limitedDistance && !units.distance.isExact()),
                    tolls == null ? null : tolls.in(units.toll.unit(), false),
                    limits.noRoad()));
        }
    }

    Profile profile(String name) {
        return profiles.get(names.indexOf(name));
    }

    /** Whether every vehicle's legs have distances. */
    boolean hasDistances() {
        return profiles.stream().allMatch(legs -> legs.distances != null);
    }

    /** Whether the leg's travel time is in ticks without any error, for every vehicle. */
    boolean isExact(int from, int to) {
        int row = table.source[from];
        int column = table.source[to];
        return row == column || profiles.stream().allMatch(legs -> legs.travel.isExact(row, column));
    }

    /** The most ticks by which the leg's delay falls short. */
    long delayError(int from, int to) {
        return delays.error(profiles.get(0).time(from, to));
    }

    /** The same for any leg. */
    long delayError() {
        return delays.error(limits.longestLeg());
    }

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
        return delays.between(row, column, profiles.get(0).time(from, to));
    }

    @Override
    public long lengthOnRoads() {
        return limits.maxLength();
    }

    @Override
    public boolean isSymmetric() {
        return table.hasEqualService() && profiles.stream().allMatch(legs -> legs.travel.isSymmetric());
    }

    @Override
    public double[] embedding(int stop) {
        return profiles.get(0).travel.embedding(table.source[stop]);
    }

    private record Legs(
            int[] source,
            int nowhere,
            Travel travel,
            @Nullable Travel distances,
            @Nullable Travel tolls,
            long noRoad) implements Profile {
        @Override
        public long time(int from, int to) {
            int row = source[from];
            int column = source[to];
            return row == column || to == nowhere || from == nowhere ? 0 : travel.between(row, column);
        }

        @Override
        public boolean hasRoad(int from, int to) {
            return noRoad == ProblemData.UNLIMITED || time(from, to) < noRoad;
        }

        @Override
        public long distance(int from, int to) {
            return entry(distances, from, to);
        }

        @Override
        public long toll(int from, int to) {
            return entry(tolls, from, to);
        }

        /** 0 where there is no road, so that no sum passes what the roads allow. */
        private long entry(@Nullable Travel entries, int from, int to) {
            int row = source[from];
            int column = source[to];
            return entries == null || row == column || to == nowhere || from == nowhere || !entries.hasRoad(row, column)
                    ? 0
                    : entries.between(row, column);
        }
    }
}

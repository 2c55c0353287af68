package dev.hybrid.exact.pricing;

import dev.hybrid.exact.cover.PlanCosts;
import dev.hybrid.model.Costs;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Profile;
import dev.hybrid.model.VehicleType;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The legs of a group of vehicle types, each at the most favourable value of any type. Stop 0 stands for any of their
 * starts, and n + 1 for any of their ends.
 */
final class GroupLegs {
    static final long NO_ROAD = ProblemData.UNLIMITED;

    /** A profile's times and distances as tables, which all groups share. */
    static final class Tables {
        private final long[][] times;
        private final long[][] distances;

        Tables(Profile profile, ProblemData problem) {
            boolean measured = problem.types().stream()
                    .anyMatch(
                            type -> type.costs().distance() > 0 || type.limits().distance() < ProblemData.UNLIMITED);
            times = new long[problem.places()][problem.places()];
            distances = new long[measured ? times.length : 0][times.length];
            for (int from = 0; from < times.length; from++) {
                int tail = from;
                Arrays.setAll(times[from], head -> profile.hasRoad(tail, head) ? profile.time(tail, head) : NO_ROAD);
                if (measured) {
                    Arrays.setAll(distances[from], head -> profile.distance(tail, head));
                }
            }
        }
    }

    private record Member(VehicleType type, Tables tables) {}

    private final int end;
    private final boolean countsRoutes;
    private final Member[] members;
    /** One of each set of members that are alike between any two customers. */
    private final Member[] distinct;

    GroupLegs(PlanCosts costs, List<VehicleType> types, Map<Profile, Tables> shared) {
        end = costs.end;
        countsRoutes = costs.countsRoutes;
        members = types.stream()
                .map(type ->
                        new Member(type, shared.computeIfAbsent(type.profile(), key -> new Tables(key, costs.problem))))
                .toArray(Member[]::new);
        Map<List<Object>, Member> alike = new LinkedHashMap<>();
        for (int at = 1; at < members.length; at++) {
            alike.putIfAbsent(traits(members[at]), members[at]);
        }
        if (!alike.isEmpty()) {
            alike.put(traits(members[0]), members[0]);
        }
        distinct = alike.isEmpty() ? members : alike.values().toArray(Member[]::new);
    }

    private static List<Object> traits(Member member) {
        return List.of(member.tables, member.type.times(), member.type.costs());
    }

    /** From the start of service at one stop to that at the next, without waiting; {@link #NO_ROAD} if no type can. */
    long leg(int from, int to) {
        return least(PricingGraph.LENGTH, from, to);
    }

    /** What the arc uses of the length, the travel or the distance. */
    long least(int resource, int from, int to) {
        long least = NO_ROAD;
        for (Member member : from == 0 || to == end ? members : distinct) {
            VehicleType type = member.type;
            int tail = from == 0 ? type.start() : from;
            int head = to == end ? type.end() : to;
            long use = member.tables.times[tail][head];
            if (resource == PricingGraph.LENGTH) {
                use += type.times().service(tail) + type.times().setup(tail, head);
            } else if (resource == PricingGraph.DISTANCE && use < NO_ROAD) {
                use = member.tables.distances[tail][head];
            }
            least = Math.min(least, use);
        }
        return least;
    }

    /** What the arc costs at whatever time it is driven, without the price of its duration. */
    long charge(int from, int to) {
        if (countsRoutes) {
            return from == 0 ? 1 : 0;
        }
        long least = NO_ROAD;
        for (Member member : from == 0 || to == end ? members : distinct) {
            VehicleType type = member.type;
            Costs costs = type.costs();
            int tail = from == 0 ? type.start() : from;
            int head = to == end ? type.end() : to;
            long travel = member.tables.times[tail][head];
            if (travel < NO_ROAD) {
                long charge = (from == 0 ? costs.fixed() : 0) + costs.travel() * travel;
                charge += costs.distance() == 0 ? 0 : costs.distance() * member.tables.distances[tail][head];
                charge += costs.toll() == 0 ? 0 : costs.toll() * type.profile().toll(tail, head);
                charge += costs.work() == 0
                        ? 0
                        : costs.work()
                                * (type.times().setup(tail, head) + type.times().service(head));
                least = Math.min(least, charge);
            }
        }
        return least;
    }
}

package dev.hybrid.exact.pricing;

import dev.hybrid.model.Costs;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.VehicleType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Decides which types of vehicle share a pricing graph. One graph for each gives the tightest bound, but a pricing
 * takes as many times longer, so a large problem joins the types that differ least.
 */
final class TypeGroups {
    /** All graphs together may have so many pairs of customers. */
    private static final double MAX_PAIRS = 2.5e6;

    private static final int MAX_GROUPS = 64;

    private TypeGroups() {}

    static int[][] of(ProblemData problem) {
        int[][] groups = {};
        for (int level = 0; level <= 4 && (level == 0 || !isAffordable(problem, groups)); level++) {
            Map<List<Object>, List<Integer>> alike = new LinkedHashMap<>();
            for (int type = 0; type < problem.types().size(); type++) {
                List<Object> key = level == 0
                        ? List.of(type)
                        : traits(problem.types().get(type)).subList(0, 4 - level);
                alike.computeIfAbsent(key, any -> new ArrayList<>()).add(type);
            }
            groups = alike.values().stream()
                    .map(types -> types.stream().mapToInt(type -> type).toArray())
                    .toArray(int[][]::new);
        }
        return groups;
    }

    /** What a bound loses most by joining comes first. The places where vehicles start and end matter least. */
    private static List<Object> traits(VehicleType type) {
        Costs costs = type.costs();
        List<Long> capacity = LongStream.of(type.capacity()).boxed().toList();
        return List.of(
                List.of(capacity, costs.fixed(), costs.travel(), costs.distance(), type.profile()),
                type.barred(),
                List.of(type.shift().open(), type.shift().close(), type.breaks().size()));
    }

    /** Tracking shipments makes a graph many times larger. */
    private static boolean isAffordable(ProblemData problem, int[][] groups) {
        double pairs = 0;
        for (int[] group : groups) {
            long served = IntStream.range(1, problem.end())
                    .filter(stop -> IntStream.of(group)
                            .anyMatch(type -> problem.types().get(type).serves(stop)))
                    .count();
            pairs += (double) (served * served)
                    * (problem.has(Feature.SHIPMENTS) && served <= RootNode.MAX_SHIPMENT_STOPS ? served / 4.0 : 1);
        }
        return groups.length <= MAX_GROUPS && pairs <= MAX_PAIRS;
    }
}

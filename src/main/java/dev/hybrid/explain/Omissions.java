package dev.hybrid.explain;

import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Request;
import dev.hybrid.model.VehicleType;
import dev.hybrid.problem.EnumNames;
import dev.hybrid.problem.Past;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Ranking;
import dev.hybrid.result.Omission;
import dev.hybrid.verify.Checkers;
import dev.hybrid.verify.core.QuickestPaths;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import dev.hybrid.verify.direct.FleetReach;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says why each stop that a feasible plan leaves out is not in it. The two stops of a shipment share one reason. */
public final class Omissions {
    /** Proving a stop unreachable takes a look at each pair of stops, and must fit into what is left of the budget. */
    private static final int MAX_PROVEN_STOPS = 1_500;

    private final ProblemData problem;
    private final Problem stated;
    private final List<RouteProfile> profiles;

    /** Whether the depot's window is the vehicles' only shift. The stronger proofs of {@code reach} then apply. */
    private final boolean depotOnly;

    private @Nullable QuickestPaths paths;
    private @Nullable FleetReach reach;

    Omissions(Problem stated, Plan plan) {
        this.stated = stated;
        problem = stated.data();
        profiles = RouteProfile.of(problem, plan);
        depotOnly = Checkers.REACH.accepts(problem);
    }

    public static List<Omission> of(Problem problem, Plan plan) {
        BitSet left = new BitSet();
        left.set(1, problem.data().end());
        for (int index = 0; index < plan.routeCount(); index++) {
            Arrays.stream(plan.route(index)).forEach(left::clear);
        }
        if (left.isEmpty()) {
            return List.of();
        }
        return left.stream().mapToObj(new Omissions(problem, plan)::explain).toList();
    }

    static IntStream stops(Request request) {
        return request.isShipment() ? IntStream.of(request.first(), request.second()) : IntStream.of(request.first());
    }

    private Omission explain(int stop) {
        String id = problem.wording().id(stop);
        Past past = stated.past();
        String stranded = past == null ? null : past.obstacle(stop, problem);
        if (stranded != null) {
            return new Omission(id, true, EnumNames.of(Block.SKILLS), stranded);
        }
        Request request = problem.request(stop);
        Attempts attempts = new Attempts(problem, request);
        OptionalLong detour = attempts.leastDetour(profiles);
        if (detour.isPresent()) {
            return fitting(id, request, detour.getAsLong());
        }
        Block proven = obstacle(request);
        if (proven == null) {
            Block block = attempts.block();
            if (depotOnly && block.compareTo(Block.WINDOWS) >= 0) {
                // The quick tests are then exact but for delays.
                block = attempts.wasScored() ? Block.DELAYS : Block.WINDOWS;
            }
            return new Omission(id, false, EnumNames.of(block), "no room in this plan: " + block.inPlan);
        }
        return new Omission(id, true, EnumNames.of(proven), "unreachable even alone: " + words(request, proven));
    }

    /** Why no route has the request, in plain words. */
    String words(Request request, Block proven) {
        String words = proven.alone;
        if (proven == Block.WINDOWS && depotOnly) {
            boolean reached = Objects.requireNonNull(paths).arrival(request.first()) <= problem.close(request.first());
            words = reached
                    ? "no vehicle is back from it before " + problem.wording().closes(problem.end())
                    : words;
        } else if (proven == Block.SKILLS
                && stops(request).allMatch(one -> problem.wording().skills(one).isEmpty())) {
            words = "no vehicle may serve it";
        }
        return words;
    }

    private Omission fitting(String id, Request request, long detour) {
        if (Ranking.isRanked(stated, request)) {
            return new Omission(id, false, "none", "it would fit, but the search ended too soon");
        }
        long worth = stops(request)
                .mapToLong(stop ->
                        problem.tariff().penalty(stop) + problem.tariff().prize(stop))
                .sum();
        if (detour < worth || !problem.has(Feature.PRICES)) {
            return new Omission(id, false, "none", "it would fit, but it has no prize or the search ended too soon");
        }
        String words = problem.objective().earnsPrizes() ? "it is worth " : "its penalty is ";
        return new Omission(
                id, false, "price", words + shown(worth) + ", and the cheapest detour found costs " + shown(detour));
    }

    private String shown(long ticks) {
        return stated.valueUnit()
                .value(ticks)
                .setScale(2, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** What is proven to keep the request off every route. */
    @Nullable
    Block obstacle(Request request) {
        List<VehicleType> able = problem.types().stream()
                .filter(type -> stops(request).allMatch(type::serves))
                .toList();
        if (able.stream().noneMatch(type -> new RouteProfile(problem, type, new int[0]).holds(request.first(), 0))) {
            return able.isEmpty() ? Block.SKILLS : Block.CAPACITY;
        }
        try {
            Enum<?> obstacle = problem.end() > MAX_PROVEN_STOPS ? null : checked(request);
            return obstacle == null ? null : Block.valueOf(obstacle.name());
        } catch (UnfinishedReplay e) {
            throw new IllegalStateException(e);
        }
    }

    private @Nullable Enum<?> checked(Request request) throws UnfinishedReplay {
        if (depotOnly) {
            paths = paths == null ? new QuickestPaths(problem, new ReplayLimits(() -> true)) : paths;
            return paths.obstacle(request.first());
        }
        reach = reach == null ? new FleetReach(problem, new ReplayLimits(() -> true)) : reach;
        return reach.obstacle(request);
    }
}

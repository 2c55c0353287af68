package dev.hybrid.explain;

import dev.hybrid.problem.EnumNames;
import dev.hybrid.problem.Part;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Omission;
import dev.hybrid.verify.Scorer;
import dev.hybrid.verify.core.QuickestPaths;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says why each stop that a feasible plan leaves out is not in it. */
public final class Omissions {
    /** Proving a stop unreachable takes a look at each pair of stops, and must fit into what is left of the budget. */
    static final int MAX_PROVEN_STOPS = 1_500;

    /** So many places that fit without delays are driven with them. */
    static final int SIMULATIONS = 10;

    /** What stands in the way, in the order in which it is tested. */
    private enum Block {
        CAPACITY("no vehicle has the capacity left"),
        LENGTH("it would take each route that can hold it over the length limit"),
        WINDOWS("wherever it goes, it or a later stop would miss its window"),
        DELAYS("wherever it goes, a window would be missed under the worst delays"),
        NONE("it would fit, but it has no prize or the search ended too soon");

        private final String words;

        Block(String words) {
            this.words = words;
        }
    }

    private final Problem problem;
    private final List<RouteProfile> lines;
    private @Nullable QuickestPaths reach;

    private Omissions(Problem problem, List<RouteProfile> lines) {
        this.problem = problem;
        this.lines = lines;
    }

    public static List<Omission> of(Problem problem, Plan plan) {

        BitSet served = new BitSet();
        for (int index = 0; index < plan.routeCount(); index++) {
            Arrays.stream(plan.route(index)).forEach(served::set);
        }
        if (served.cardinality() == problem.customers()) {
            return List.of();
        }
        List<RouteProfile> lines = RouteProfile.of(problem, plan);
        Omissions plain = new Omissions(problem, lines);
        FleetOmissions rich = new FleetOmissions(problem, lines);
        return IntStream.range(1, problem.end())
                .filter(stop -> !served.get(stop))
                .mapToObj(stop -> problem.isRich() ? rich.explain(stop) : plain.explain(stop))
                .toList();
    }

    private Omission explain(int stop) {
        Part obstacle = Scorer.isFeasible(problem, problem.roster().type(0), new int[] {stop}) ? null : obstacle(stop);
        if (obstacle != null) {
            String why = switch (obstacle) {
                case CAPACITY -> "its demand is over the capacity";
                case LENGTH -> "no road there and back is within the length limit";
                default -> "its window and the depot's cannot both be kept";
            };
            return new Omission(problem.id(stop), true, obstacle.toString(), "unreachable even alone: " + why);
        }
        Block block = lines.stream()
                .map(line -> block(line, stop))
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return new Omission(
                problem.id(stop),
                false,
                EnumNames.of(block),
                (block == Block.NONE ? "" : "no room in this plan: ") + block.words);
    }

    private @Nullable Part obstacle(int stop) {
        if (problem.end() > MAX_PROVEN_STOPS) {
            return problem.demand(stop) > problem.capacity() ? Part.CAPACITY : null;
        }
        try {
            reach = reach == null ? new QuickestPaths(problem.data(), new ReplayLimits(() -> true)) : reach;
        } catch (UnfinishedReplay e) {
            throw new IllegalStateException(e);
        }
        return reach.obstacle(stop);
    }

    /** The furthest test that the stop gets to at any place of the route. */
    private Block block(RouteProfile line, int stop) {
        if (!line.holds(stop)) {
            return Block.CAPACITY;
        }
        boolean shortEnough = false;
        int simulated = 0;
        for (int at = 0; at < line.gaps() && simulated < SIMULATIONS; at++) {
            if (line.isShortEnough(stop, at)) {
                shortEnough = true;
                if (line.isPunctual(stop, at, true)) {
                    if (Scorer.isFeasible(problem, line.type, line.with(stop, at))) {
                        return Block.NONE;
                    }
                    simulated++;
                }
            }
        }
        return simulated > 0 ? Block.DELAYS : shortEnough ? Block.WINDOWS : Block.LENGTH;
    }
}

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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says why each stop that a feasible plan leaves out is not in it. */
public final class Omissions {
    /** Proving a stop unreachable takes a look at each pair of stops, and must fit into what is left of the budget. */
    private static final int MAX_PROVEN_STOPS = 1_500;

    /** So many places that fit without delays are driven with them. */
    private static final int SIMULATIONS = 10;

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

    /** A route from the depot to the end, with the earliest and the latest start at each stop. */
    private record Line(int[] stops, long[] start, long[] latest, long length, long load) {}

    private final Problem problem;
    private final List<Line> lines = new ArrayList<>();
    private @Nullable QuickestPaths reach;

    private Omissions(Problem problem) {
        this.problem = problem;
    }

    public static List<Omission> of(Problem problem, Plan plan) {
        Omissions omissions = new Omissions(problem);
        BitSet served = new BitSet();
        for (int index = 0; index < plan.routeCount(); index++) {
            Arrays.stream(plan.route(index)).forEach(served::set);
        }
        if (served.cardinality() == problem.customers()) {
            return List.of();
        }
        for (int index = 0; index < Math.min(problem.vehicles(), plan.routeCount() + 1); index++) {
            omissions.lines.add(omissions.line(index < plan.routeCount() ? plan.route(index) : new int[0]));
        }
        return IntStream.range(1, problem.end())
                .filter(stop -> !served.get(stop))
                .mapToObj(omissions::explain)
                .toList();
    }

    private Line line(int[] route) {
        int last = route.length + 1;
        int[] stops = new int[last + 1];
        System.arraycopy(route, 0, stops, 1, route.length);
        stops[last] = problem.end();
        long[] start = new long[last + 1];
        long[] latest = new long[last + 1];
        latest[last] = problem.close(problem.end());
        long length = 0;
        for (int at = 1, back = last - 1; at <= last; at++, back--) {
            length += problem.leg(stops[at - 1], stops[at]);
            start[at] = Math.max(start[at - 1] + problem.leg(stops[at - 1], stops[at]), problem.open(stops[at]));
            latest[back] =
                    Math.min(problem.close(stops[back]), latest[back + 1] - problem.leg(stops[back], stops[back + 1]));
        }
        return new Line(
                stops,
                start,
                latest,
                length,
                Arrays.stream(route).mapToLong(problem::demand).sum());
    }

    private Omission explain(int stop) {
        Part obstacle = Scorer.isFeasible(problem, new int[] {stop}) ? null : obstacle(stop);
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
            reach = reach == null ? new QuickestPaths(problem, new ReplayLimits(() -> true)) : reach;
        } catch (UnfinishedReplay e) {
            throw new IllegalStateException(e);
        }
        return reach.obstacle(stop);
    }

    /** The furthest test that the stop gets to at any place of the route. */
    private Block block(Line line, int stop) {
        if (line.load + problem.demand(stop) > problem.capacity()) {
            return Block.CAPACITY;
        }
        boolean shortEnough = false;
        int simulated = 0;
        for (int at = 0; at + 1 < line.stops.length && simulated < SIMULATIONS; at++) {
            long in = problem.leg(line.stops[at], stop);
            long out = problem.leg(stop, line.stops[at + 1]);
            if (line.length + in + out - problem.leg(line.stops[at], line.stops[at + 1]) <= problem.maxLength()) {
                shortEnough = true;
                long arrival = line.start[at] + in;
                if (arrival <= problem.close(stop)
                        && Math.max(arrival, problem.open(stop)) + out <= line.latest[at + 1]) {
                    int[] route = Arrays.copyOfRange(line.stops, 1, line.stops.length);
                    System.arraycopy(route, at, route, at + 1, route.length - 1 - at);
                    route[at] = stop;
                    if (Scorer.isFeasible(problem, route)) {
                        return Block.NONE;
                    }
                    simulated++;
                }
            }
        }
        return simulated > 0 ? Block.DELAYS : shortEnough ? Block.WINDOWS : Block.LENGTH;
    }
}

package dev.hybrid.heuristic.route;

import dev.hybrid.model.Capability;
import dev.hybrid.model.Criterion;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The best of all orders in which no customer passes one that stood {@code depth} or more places before it (Balas and
 * Simonetti 2001). There are exponentially many, and a dynamic program goes through them in linear time.
 */
public record BalasSimonetti(SearchData data, int depth) {
    public static final Capability CAPABILITY = Capability.of(
            Feature.COST,
            Feature.MAKESPAN,
            Feature.DURATION,
            Feature.SLACK,
            Feature.WINDOWS,
            Feature.WAITING,
            Feature.CAPACITY);

    /** All before {@code first} are served, and after it those whose bits are set; {@code last} was served last. */
    private record State(int first, int later, int last) {}

    private record Start(
            SlackSegment piece, int stop, @Nullable Start before) {}

    /** The route must be feasible. It comes back unchanged if the time runs out. */
    public int[] best(int[] route, BooleanSupplier proceed) {
        ProblemData problem = data.problem;
        SlackSegment[] alone = new SlackSegment[route.length];
        Arrays.setAll(alone, at -> new SlackSegment(problem, route[at]));
        Map<State, List<Start>> layer =
                Map.of(new State(0, 0, 0), List.of(new Start(new SlackSegment(problem, 0), 0, null)));
        for (int length = 0; length < route.length; length++) {
            if (!proceed.getAsBoolean()) {
                return route;
            }
            Map<State, List<Start>> longer = new LinkedHashMap<>();
            layer.forEach((state, starts) -> extend(state, starts, route, alone, longer));
            layer = longer;
        }
        Start best = null;
        long least = Long.MAX_VALUE;
        for (Start start : layer.values().stream().flatMap(List::stream).toList()) {
            SlackSegment whole = new SlackSegment()
                    .join(start.piece(), data.leg(start.stop(), data.end), new SlackSegment(problem, data.end));
            if (whole.segment.warp == 0 && whole.cost(problem.objective()) < least) {
                least = whole.cost(problem.objective());
                best = start;
            }
        }
        int[] order = route.clone();
        for (int at = order.length - 1; at >= 0 && best != null; at--, best = best.before()) {
            order[at] = best.stop();
        }
        return order;
    }

    private void extend(
            State state, List<Start> starts, int[] route, SlackSegment[] alone, Map<State, List<Start>> longer) {
        Criterion objective = data.problem.objective();
        for (int offset = 0; offset < Math.min(depth, route.length - state.first()); offset++) {
            int at = state.first() + offset;
            int served = state.later() | 1 << offset;
            int done = Integer.numberOfTrailingZeros(~served);
            for (int index = 0; index < starts.size() && served != state.later(); index++) {
                Start start = starts.get(index);
                SlackSegment piece =
                        new SlackSegment().join(start.piece(), data.leg(start.stop(), route[at]), alone[at]);
                if (piece.segment.warp == 0
                        && (offset == 0 || piece.segment.ready <= alone[state.first()].segment.due)) {
                    List<Start> rivals = longer.computeIfAbsent(
                            new State(state.first() + done, served >>> done, at), key -> new ArrayList<>(2));
                    keep(new Start(piece, route[at], start), rivals, objective);
                }
            }
        }
    }

    private static void keep(Start start, List<Start> rivals, Criterion objective) {
        for (Start rival : rivals) {
            if (rival.piece().beats(start.piece(), objective)) {
                return;
            }
        }
        rivals.removeIf(rival -> start.piece().beats(rival.piece(), objective));
        rivals.add(start);
    }
}

package dev.hybrid.exact.path;

import dev.hybrid.exact.dp.NgMemories;
import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.Plan;
import java.util.stream.IntStream;

/** Where the path bound begins: short memories, a plan, and multipliers read off that plan. */
final class InitialMultipliers {
    /** Each customer is remembered among this many of its nearest. */
    private static final int NEIGHBOURS = 5;

    private InitialMultipliers() {}

    static NgMemories memories(LevelPrices layers) {
        NgMemories memories = new NgMemories(layers.size);
        memories.forbidShortCycles((a, b) -> layers.leg(a, b) + layers.leg(b, a), NEIGHBOURS);
        return memories;
    }

    /** The nearest-neighbour route, for when no search has posted a plan. */
    static Plan greedy(LevelPrices layers) {
        int[] route = IntStream.range(1, layers.size).toArray();
        for (int at = 0, previous = 0; at < route.length; previous = route[at++]) {
            for (int other = at + 1; other < route.length; other++) {
                if (layers.leg(previous, route[other]) < layers.leg(previous, route[at])) {
                    int nearer = route[other];
                    route[other] = route[at];
                    route[at] = nearer;
                }
            }
        }
        return Plan.of(route);
    }

    /** About what each customer adds to the plan: its own wait, and half of the legs beside it. */
    static long[] multipliers(ProblemData problem, LevelPrices layers, int[] route) {
        long[] multipliers = new long[layers.size];
        long time = 0;
        int level = layers.top;
        for (int at = 0, previous = 0; at < route.length; previous = route[at++]) {
            int stop = route[at];
            int next = at + 1 < route.length ? route[at + 1] : layers.size;
            time += layers.leg(previous, stop);
            long legs = layers.price(level, previous, stop) + layers.price(level - layers.step[stop], stop, next);
            multipliers[stop] = time * problem.weight(stop) * layers.scale + legs / 2;
            level -= layers.step[stop];
        }
        return multipliers;
    }
}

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

    static NgMemories memories(LevelPrices levelPrices) {
        NgMemories memories = new NgMemories(levelPrices.size);
        memories.forbidShortCycles((a, b) -> levelPrices.leg(a, b) + levelPrices.leg(b, a), NEIGHBOURS);
        return memories;
    }

    /** The nearest-neighbour route, for when no search has posted a plan. */
    static Plan greedy(LevelPrices levelPrices) {
        int[] route = IntStream.range(1, levelPrices.size).toArray();
        for (int at = 0, previous = 0; at < route.length; previous = route[at++]) {
            for (int other = at + 1; other < route.length; other++) {
                if (levelPrices.leg(previous, route[other]) < levelPrices.leg(previous, route[at])) {
                    int nearer = route[other];
                    route[other] = route[at];
                    route[at] = nearer;
                }
            }
        }
        return Plan.of(route);
    }

    /** About what each customer adds to the plan: its own wait, and half of the legs beside it. */
    static long[] multipliers(ProblemData problem, LevelPrices levelPrices, int[] route) {
        long[] multipliers = new long[levelPrices.size];
        long time = 0;
        int level = levelPrices.top;
        for (int at = 0, previous = 0; at < route.length; previous = route[at++]) {
            int stop = route[at];
            int next = at + 1 < route.length ? route[at + 1] : levelPrices.size;
            time += levelPrices.leg(previous, stop);
            long legs = levelPrices.price(level, previous, stop)
                    + levelPrices.price(level - levelPrices.step[stop], stop, next);
            multipliers[stop] = time * problem.weight(stop) * levelPrices.scale + legs / 2;
            level -= levelPrices.step[stop];
        }
        return multipliers;
    }
}

package dev.hybrid.exact.path;

import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.exact.dp.NgMemories;
import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.result.Certificate;
import java.util.List;

/**
 * Raises the path bound without storing its graph. Each round cools the {@link BandFlow}, solves it, and refines its
 * arcs and memories. Now and then a {@link LevelSweep} turns the multipliers into a bound. All steps must be 1.
 */
final class FlowAscent {
    /** Temperatures are shares of a plan's cost for each customer. Colder is more exact, and converges more slowly. */
    private static final double HOTTEST = 0.4;

    private static final double COLDEST = 0.018;
    private static final double COOLING = 0.85;
    private static final int SWEEPS_PER_ROUND = 20;

    /** Before this round, the bound is no better than the forest's. */
    private static final int FIRST_BOUND_ROUND = 12;

    /** The rounds grow by this factor between two bounds, which keeps labelling to about a third of the time. */
    private static final double BOUND_SPACING = 1.3;

    private static final int BYTES_PER_STATE = 1500;
    private static final int BYTES_PER_LABEL = 128;

    final NgMemories memories;
    private final LevelPrices levelPrices;
    private final Lane lane;
    private final double costPerCustomer;
    private final int maxStates;
    private final MemoryGraph graph;
    private final BandFlow flow;
    private final CycleSampler cycles;
    private final LevelSweep sweep;
    private int rounds;
    private long best = Long.MIN_VALUE;
    private long[] bestMultipliers = {};

    /** {@code size} is about the scaled cost of a good plan. */
    FlowAscent(LevelPrices levelPrices, double size, Lane lane, MemoryLimit memoryLimit) {
        this.levelPrices = levelPrices;
        this.lane = lane;
        costPerCustomer = Math.max(1, size / levelPrices.top);
        maxStates = memoryLimit.holds(BYTES_PER_STATE);
        memories = new NgMemories(levelPrices.size);
        graph = new MemoryGraph(levelPrices, memories);
        flow = new BandFlow(levelPrices, graph, HOTTEST * costPerCustomer);
        cycles = new CycleSampler(graph, lane.random());
        sweep = new LevelSweep(levelPrices, memories, lane, memoryLimit.holds(BYTES_PER_LABEL));
    }

    /** Posts bounds for up to this many rounds, and reports each. Returns whether one of them closed the gap. */
    boolean run(int maxRounds, Runnable posted) {
        for (int due = FIRST_BOUND_ROUND; rounds < maxRounds; due = (int) Math.ceil(BOUND_SPACING * due)) {
            while (rounds < Math.min(due, maxRounds)) {
                round();
            }
            post(flow.multipliers());
            posted.run();
            if (best >= levelPrices.limit(lane.cutoff())) {
                return true;
            }
        }
        return false;
    }

    /** The multipliers of the best bound so far. */
    long[] multipliers() {
        return bestMultipliers;
    }

    private void round() {
        if (graph.states() > maxStates) {
            throw new WorkStopped("the memory cap was reached");
        }
        if (rounds > 0) {
            flow.priceArcs();
            WorkStopped.unless(lane);
            cycles.forbid(levelPrices.size);
        }
        graph.link();
        flow.cool(costPerCustomer * Math.max(COLDEST, HOTTEST * Math.pow(COOLING, rounds++)));
        for (int count = 0; count < SWEEPS_PER_ROUND; count++) {
            WorkStopped.unless(lane);
            flow.sweep();
        }
    }

    private void post(long[] multipliers) {
        long value = sweep.solve(multipliers);
        lane.note(rounds + " rounds on a sparse graph");
        if (value > best) {
            best = value;
            bestMultipliers = multipliers;
            Certificate.Round round = new Certificate.Round(multipliers, List.copyOf(memories.cycles()));
            lane.bound(
                    Math.min(lane.cutoff(), -Math.floorDiv(-value, levelPrices.scale)),
                    new Certificate.Paths(levelPrices.step, levelPrices.scale, List.of(round), false));
        }
    }
}

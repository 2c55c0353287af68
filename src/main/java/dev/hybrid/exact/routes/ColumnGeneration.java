package dev.hybrid.exact.routes;

import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.exact.routes.Labelling.Depth;
import dev.hybrid.portfolio.Incumbent;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Column generation over relaxed routes. Each full labelling gives a bound, whatever the multipliers. */
final class ColumnGeneration {
    private static final int FIRST_NEIGHBOURS = 4;
    /**
     * While the multipliers are far from settled, bounds are taken only each time that the work has grown by this
     * factor.
     */
    private static final int ROUNDS_GROWTH = 3;

    private static final int FIRST_BOUND_ROUND = 12;

    /** A full labelling, its least reduced cost and the scaled bound from it. */
    record Stage(Labelling labelling, long least, long value, Certificate.Routes certificate) {}

    final RouteCosts tariff;
    final double unit;
    private final Lane lane;
    private final MemoryLimit room;
    private final ArcTables roads;
    private final RestrictedMaster master;
    private final Predicate<Stage> enough;
    private boolean limits;
    private int rounds;
    private int nextBound;

    /** Each stage is shown to {@code enough}, which may end the work. */
    ColumnGeneration(RouteCosts tariff, Lane lane, MemoryLimit room, Predicate<Stage> enough) {
        this.tariff = tariff;
        this.lane = lane;
        this.room = room;
        this.enough = enough;
        roads = new ArcTables(tariff, lane);
        roads.forbidShortCycles(FIRST_NEIGHBOURS);
        Incumbent best = lane.best();
        Plan plan = best == null ? Plan.of() : best.plan();
        long[] guess = tariff.guess(plan);
        unit = tariff.unit(guess);
        master = new RestrictedMaster(tariff, guess, unit);
        IntStream.range(0, plan.routeCount()).forEach(index -> master.add(tariff.relaxed(plan.route(index))));
        // Latency keeps routes short by itself, so a first bound without the limits is good, and far quicker.
        Problem problem = tariff.problem;
        nextBound = problem.objective() == Objective.PRIZE ? 1 : FIRST_BOUND_ROUND;
        limits = problem.objective() != Objective.LATENCY || !(problem.exceedsCapacity() || problem.limitsLength());
    }

    /** Brings the multipliers to the best for the present relaxation, and returns their stage. */
    Stage converge() {
        while (true) {
            long[] multipliers = master.solve(lane::proceed);
            boolean due = ++rounds >= nextBound;
            if (!due && (improves(multipliers, Depth.GLANCE) || improves(multipliers, Depth.LOOK))) {
                continue;
            }
            nextBound = due ? ROUNDS_GROWTH * rounds : nextBound;
            Labelling labelling = new Labelling(roads, multipliers, limits, Depth.FULL);
            long least = labelling.run(lane, room);
            Certificate.Round round = new Certificate.Round(multipliers, List.copyOf(roads.memories.cycles()));
            Stage stage = new Stage(
                    labelling,
                    least,
                    tariff.value(multipliers, least),
                    new Certificate.Routes(tariff.scale, limits, round, List.of()));
            if (enough.test(stage) || !(feed(labelling, least) || master.release(multipliers))) {
                return stage;
            }
        }
    }

    private boolean improves(long[] multipliers, Depth depth) {
        Labelling labelling = new Labelling(roads, multipliers, limits, depth);
        return feed(labelling, labelling.run(lane, room));
    }

    private boolean feed(Labelling labelling, long least) {
        boolean added = false;
        for (Column column : labelling.routesBelow(master.threshold())) {
            added |= master.add(column);
        }
        if (added) {
            master.learn(labelling.multipliers, tariff.value(labelling.multipliers, least));
        }
        return added;
    }

    /**
     * Tightens the relaxation against the present solution, and says whether it could. Earlier labellings are then
     * void.
     */
    boolean tighten() {
        boolean changed = !limits;
        limits = true;
        for (RestrictedMaster.Share share : master.solution()) {
            changed |= roads.forbidCycles(share.column().stops());
        }
        roads.memories.update();
        master.drop(column -> !roads.allows(column.stops(), true));
        return changed;
    }
}

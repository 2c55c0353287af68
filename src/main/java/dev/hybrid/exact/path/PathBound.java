package dev.hybrid.exact.path;

import dev.hybrid.exact.ArcFilter;
import dev.hybrid.exact.dp.BoundingLoop;
import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.exact.dp.NgMemories;
import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.model.Capability;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Incumbent;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.portfolio.Promise;
import dev.hybrid.problem.Plan;
import dev.hybrid.result.Certificate;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The {@code dp} engine for one vehicle's latency. It proves, or clears the way for general solvers, or both. */
public final class PathBound implements Engine {
    public static final Capability CAPABILITY = Capability.of(Feature.LATENCY, Feature.WEIGHTS)
            .ignoring(Feature.DELAYS, "without windows, a delay changes neither the latency nor what is feasible");

    /** A graph with this few arcs for each customer is quick work for any solver. */
    private static final int FEW_ARCS_PER_CUSTOMER = 8;

    /** The share of the time after which the solvers take over in any case. */
    private static final double REDUCTION_SHARE = 0.6;

    /** The time until the bound passes the forest's: for each stored arc, or else for each pair of stops. */
    private static final double LEAD_SECONDS_PER_ARC = 2e-7;

    private static final double LEAD_SECONDS_PER_PAIR = 3e-6;

    /** From this size on, the flow model finds first multipliers and memories sooner than the stored graph does. */
    private static final int FLOW_CUSTOMERS = 120;

    /** By then the flow model has little more to give, and the stored graph takes over. */
    private static final double FLOW_ROUNDS_PER_CUSTOMER = 0.2;

    /** At a wider relative gap, a closing search has no chance. */
    static final double CLOSING_GAP = 0.02;

    /** The labels after which the bound is first lifted, and how many of them pay for one start of a real route. */
    private static final long FIRST_LIFT = 6_000_000;

    private static final int LABELS_PER_STATE = 3;

    /** A start keeps only its last stop and its parent, but two whole lengths of them are in hand. */
    private static final int BYTES_PER_STATE = 24;

    /** Up to this size the search soon has its best plan, and a slow gain of the bound is worth a thread. */
    private static final int PATIENT_CUSTOMERS = 300;

    private static final Promise.Terms PATIENT = new Promise.Terms(0.15, 0.45, 0.1);
    private static final Promise.Terms BRIEF = new Promise.Terms(0.15, 0.15, 0.1);

    private final ProblemData problem;
    private final Role role;
    private final MemoryLimit memoryLimit;
    private final boolean proves;
    private final @Nullable Function<ArcFilter, List<Engine>> solvers;
    private final Promise promise;
    private volatile boolean flowing;

    /**
     * Takes a problem that {@link #fits}.
     *
     * @param proves whether it may close the gap itself; if not, that is left to the solvers
     * @param solvers makes the engines that take over on the arcs that are left, if there are to be any
     */
    public PathBound(
            ProblemData problem,
            Role role,
            MemoryLimit memoryLimit,
            boolean proves,
            @Nullable Function<ArcFilter, List<Engine>> solvers) {
        this.problem = problem;
        this.role = role;
        this.memoryLimit = memoryLimit;
        this.proves = proves;
        this.solvers = solvers;
        promise = new Promise(problem.customers() <= PATIENT_CUSTOMERS ? PATIENT : BRIEF);
    }

    /** An engine that proves alone. */
    public PathBound(ProblemData problem, Role role) {
        this(problem, role, MemoryLimit.standard(), true, null);
    }

    /** Whether the problem is small enough in stops and in values. */
    public static boolean fits(ProblemData problem) {
        return CAPABILITY.accepts(problem) && LevelPrices.fit(problem);
    }

    /** Whether it is also small enough for arcs to be deleted, which solvers need. */
    public static boolean reduces(ProblemData problem) {
        return fits(problem) && LevelPrices.storable(problem);
    }

    @Override
    public String name() {
        return "dp";
    }

    @Override
    public Capability capability() {
        return CAPABILITY;
    }

    @Override
    public Role role() {
        return role;
    }

    /** At the sizes of the flow model no gap is closed, so it earns its thread by narrowing one. */
    @Override
    public boolean promising() {
        return flowing && promise.holds();
    }

    @Override
    public double leadSeconds() {
        return beginsWithFlow()
                ? LEAD_SECONDS_PER_PAIR * problem.end() * problem.end()
                : LEAD_SECONDS_PER_ARC * LevelPrices.arcs(problem);
    }

    private boolean beginsWithFlow() {
        return solvers == null && flowPays(problem);
    }

    static boolean flowPays(ProblemData problem) {
        return problem.customers() >= FLOW_CUSTOMERS && LevelPrices.hasUnitSteps(problem);
    }

    static int flowRounds(LevelPrices levelPrices) {
        return (int) (FLOW_ROUNDS_PER_CUSTOMER * levelPrices.top);
    }

    @Override
    public void run(Lane lane) {
        Work work = null;
        try {
            work = begin(lane);
            if (work != null) {
                work.tighten();
            }
        } catch (WorkStopped stopped) {
            stopped.tell(lane);
        }
        if (solvers != null && work != null && lane.proceed()) {
            // The plans as good as the best are those below its cost plus one.
            Certificate.Paths deletions = work.certificate(work.bounding.deletions(), false);
            if (lane.confirmReduction(deletions, lane.cutoff() + 1, work.graph::has)) {
                solvers.apply(work.graph.byPosition()).forEach(lane::handOver);
            }
        }
    }

    /** Finds first multipliers and memories. Returns null if there is no more to do. */
    private @Nullable Work begin(Lane lane) {
        LevelPrices levelPrices = new LevelPrices(problem);
        Incumbent best = lane.best();
        Plan plan = best == null ? InitialMultipliers.greedy(levelPrices) : best.plan();
        double size = (double) lane.offer(plan) * (double) levelPrices.scale;
        if (!beginsWithFlow()) {
            long[] multipliers = InitialMultipliers.multipliers(problem, levelPrices, plan.route(0));
            return new Work(this, lane, levelPrices, InitialMultipliers.memories(levelPrices), multipliers, size);
        }
        FlowAscent ascent = new FlowAscent(levelPrices, size, lane, memoryLimit);
        int rounds = LevelPrices.storable(problem) ? flowRounds(levelPrices) : Integer.MAX_VALUE;
        promise.begin(lane);
        flowing = true;
        return ascent.run(rounds, () -> promise.review(lane))
                ? null
                : new Work(this, lane, levelPrices, ascent.memories, ascent.multipliers(), size);
    }

    /** One run's graph and bound. */
    private static final class Work {
        private final PathBound engine;
        private final Lane lane;
        private final LevelPrices levelPrices;
        private final LevelGraph graph;
        private final BoundingLoop bounding;
        private long highestBound = Long.MIN_VALUE;
        private long nextLift = FIRST_LIFT;

        Work(
                PathBound engine,
                Lane lane,
                LevelPrices levelPrices,
                NgMemories memories,
                long[] multipliers,
                double size) {
            this.engine = engine;
            this.lane = lane;
            this.levelPrices = levelPrices;
            graph = new LevelGraph(levelPrices, lane);
            bounding = new BoundingLoop(graph, memories, multipliers, size, lane, engine.memoryLimit);
        }

        void tighten() {
            boolean reduces = engine.solvers != null;
            double handOver = lane.settings().deadline().remaining() * (1 - REDUCTION_SHARE);
            BoundingLoop.Closer closer = (relaxation, width, states) ->
                    new ClosingSearch(engine.problem, levelPrices, graph, relaxation, lane).run(width, states);
            while (true) {
                long bound = -Math.floorDiv(-bounding.solve(), levelPrices.scale);
                post(bound, false);
                boolean proven = bound >= lane.cutoff() || (!reduces && lift(bound));
                long limit = levelPrices.limit(lane.cutoff() + (reduces ? 1 : 0));
                if (reduces && (proven || lane.settings().deadline().remaining() < handOver)) {
                    bounding.deleteArcs(limit);
                    return;
                }
                if (proven || (!engine.proves && graph.arcs() <= (long) FEW_ARCS_PER_CUSTOMER * levelPrices.size)) {
                    return;
                }
                if (bounding.advance(limit, closer, engine.proves ? CLOSING_GAP : 0)) {
                    post(lane.cutoff(), true);
                    return;
                }
            }
        }

        /** Whenever the work has doubled, real routes add to a bound that is near. True if that closed the gap. */
        private boolean lift(long bound) {
            boolean highest = bound > highestBound;
            highestBound = Math.max(highestBound, bound);
            if (!highest
                    || bounding.labelled() < nextLift
                    || (double) (lane.cutoff() - bound) > CLOSING_GAP * (double) lane.cutoff()) {
                return false;
            }
            nextLift = 2 * bounding.labelled();
            long states = Math.min(bounding.labelled() / LABELS_PER_STATE, engine.memoryLimit.holds(BYTES_PER_STATE));
            long lifted = new ClosingSearch(engine.problem, levelPrices, graph, bounding.relaxation(), lane)
                    .lift((int) Math.max(1, states / levelPrices.size));
            if (lifted > bound) {
                post(lifted, true);
            }
            return lifted >= lane.cutoff();
        }

        /** Arcs were deleted against the cutoff, so no bound above it is known. */
        private void post(long bound, boolean closing) {
            lane.bound(
                    Math.min(bound, lane.cutoff() - (engine.proves ? 0 : 1)), certificate(bounding.rounds(), closing));
            engine.promise.review(lane);
        }

        Certificate.Paths certificate(List<Certificate.Round> rounds, boolean closing) {
            return new Certificate.Paths(levelPrices.step, levelPrices.scale, rounds, closing);
        }
    }
}

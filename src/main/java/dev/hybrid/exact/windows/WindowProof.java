package dev.hybrid.exact.windows;

import dev.hybrid.exact.dp.BoundingLoop;
import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.exact.dp.NgMemories;
import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.model.Criterion;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Board;
import dev.hybrid.portfolio.Conflict;
import dev.hybrid.portfolio.Incumbent;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Plan;
import dev.hybrid.result.Certificate;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One run of {@link WindowDp}: cheap proofs first, with ever larger caps, and the path bound where they fail. */
final class WindowProof {
    private static final long FIRST_CAP = 4_000;
    private static final int CAP_GROWTH = 4;

    /** From this cap on, the path bound is likelier to succeed than a larger sweep. */
    private static final long COST_CAP_PER_STOP = 700;

    private static final long TIME_CAP = 250_000;
    private static final int BYTES_PER_LABEL = 120;
    private static final int MAX_GRAPH_CUSTOMERS = 600;
    private static final double MAX_ARCS = 1.5e6;
    private static final long FINEST_SCALE = 1 << 10;
    private static final int NEIGHBOURS = 6;

    /** Windows keep a closing sweep small, so it is worth trying at this wide a gap. */
    private static final double CLOSING_GAP = 0.04;

    private final ProblemData problem;
    private final Criterion objective;
    private final Lane lane;
    private final MemoryLimit memoryLimit;
    private final LegTable legTable;
    private final InfeasibilitySearch infeasibility;
    private final RouteEndBounds ends;
    private final int[] everyone;

    /** What the last whole closing sweep has proven. */
    private long closedAt;

    WindowProof(ProblemData problem, Lane lane, MemoryLimit memoryLimit) {
        this.problem = problem;
        this.lane = lane;
        this.memoryLimit = memoryLimit;
        objective = problem.objective();
        legTable = LegTable.of(problem, lane);
        infeasibility = new InfeasibilitySearch(legTable, lane);
        ends = new RouteEndBounds(problem, infeasibility);
        everyone = IntStream.range(1, problem.end()).toArray();
    }

    void run() {
        boolean bounded = problem.customers() > MAX_GRAPH_CUSTOMERS || objective == Criterion.LATENCY;
        for (long cap = FIRST_CAP + 4L * problem.end(); cap <= memoryLimit.holds(BYTES_PER_LABEL); cap *= CAP_GROWTH) {
            if (sweepsProve(cap)) {
                return;
            }
            if (!bounded
                    && lane.best() != null
                    && cap >= (objective == Criterion.COST ? COST_CAP_PER_STOP * problem.end() : TIME_CAP)) {
                bounded = true;
                if (pathBoundProves()) {
                    return;
                }
            }
        }
        lane.note("the memory cap was reached");
    }

    /** Repeats for as long as an attempt finds a better plan, since that is a new and easier thing to prove. */
    private boolean sweepsProve(long cap) {
        for (long cutoff = Long.MAX_VALUE; lane.cutoff() < cutoff; ) {
            cutoff = lane.cutoff();
            if ((cutoff == Board.NO_PLAN || objective.isBottleneck()) && timeAloneProves(cutoff, cap)) {
                return true;
            }
            Incumbent best = lane.best();
            if (objective == Criterion.DURATION
                    && best != null
                    && endsProve(best.plan().route(0), cap)) {
                return true;
            }
            boolean needsLabels = !objective.isBottleneck() || infeasibility.met();
            if (needsLabels
                    && (lane.cutoff() == cutoff || !objective.isBottleneck())
                    && closes(null, Integer.MAX_VALUE, cap)) {
                post(closedAt, certificate(ends.sweeps(), 1, 1, List.of(), true));
                return true;
            }
        }
        return false;
    }

    private boolean timeAloneProves(long cutoff, long cap) {
        CutoffLimits limits = CutoffLimits.of(problem, cutoff);
        Certificate.Sweep proof = infeasibility.whole(limits, 0, ProblemData.UNLIMITED, cap);
        if (proof == null && !infeasibility.met()) {
            proof = infeasibility.stretch(limits, cap);
            if (proof == null && !lane.settled()) {
                infeasibility.beam(limits, (int) (cap / (8L * problem.end())) + 1);
            }
        }
        if (proof != null && cutoff == Board.NO_PLAN) {
            Certificate.Sweep small = infeasibility.shrink(
                    limits, proof, cap, lane.settings().deadline().remaining() / 2);
            lane.infeasible(
                    new ConflictReasons(problem, legTable).explain(small.customers()),
                    certificate(List.of(small), 1, 1, List.of(), false));
        } else if (proof != null) {
            post(cutoff, certificate(List.of(proof), 1, 1, List.of(), false));
        }
        return proof != null;
    }

    private boolean endsProve(int[] route, long cap) {
        long time = 0;
        long length = 0;
        long leave = problem.horizon();
        for (int at = 0, previous = 0; at <= route.length; at++) {
            int stop = at < route.length ? route[at] : problem.end();
            time = Math.max(time, problem.open(previous)) + legTable.leg()[previous][stop];
            length += legTable.leg()[previous][stop];
            leave = Math.min(leave, Math.min(problem.horizon(), problem.close(stop)) - length);
            previous = stop;
        }
        ends.raiseEnd(time, cap);
        ends.lowerDeparture(leave, cap);
        long bound = ends.firstEnd() - ends.lastDeparture();
        lane.bound(bound, certificate(ends.sweeps(), 1, 1, List.of(), false));
        return bound >= lane.cutoff();
    }

    /** The sweep with all that the objective needs. Says whether it was whole, and so has proven {@link #closedAt}. */
    private boolean closes(CostLabel.@Nullable Guide guide, int width, long cap) {
        long cutoff = lane.cutoff();
        CutoffLimits limits = CutoffLimits.of(problem, cutoff);
        if (objective == Criterion.DURATION) {
            limits = limits.between(ends.firstEnd() - cutoff + 1, ends.lastDeparture() + cutoff - 1);
        }
        DueOrder dueOrder = new DueOrder(legTable, limits, everyone, false);
        CostLabel first = new CostLabel.Setting(problem, limits, dueOrder, guide).first(ends.lastDeparture());
        Sweep.Outcome outcome = new Sweep<CostLabel>(dueOrder, lane).run(first, width, cap);
        closedAt = outcome.route().length == 0 ? cutoff : Math.min(cutoff, lane.suggest(Plan.of(outcome.route())));
        // The best route of a sweep is optimal, except where its labels do not hold the whole objective.
        boolean exact = objective != Criterion.SLACK && (objective != Criterion.DURATION || problem.delayBudget() == 0);
        return outcome.provesNone()
                || (outcome.whole() && exact && (closedAt < cutoff || problem.open(problem.end()) >= cutoff));
    }

    boolean pathBoundProves() {
        CutoffLimits limits = CutoffLimits.of(problem, lane.cutoff());
        Precedences precedences = new Precedences(legTable, limits);
        TimeGrid grid = TimeGrid.within(legTable, limits, precedences, MAX_ARCS);
        double headroom = 0x1p57
                / Math.max(
                        (double) problem.horizon() + 1,
                        (grid.places() + problem.end()) * ((double) problem.longestLeg() + 1));
        if (headroom < 1 || (double) grid.places() * problem.end() > 200 * MAX_ARCS) {
            return false;
        }
        long scale = Math.min(FINEST_SCALE, Long.highestOneBit((long) headroom));
        TimeGraph graph = new TimeGraph(legTable, precedences, grid, scale, lane);
        BoundingLoop bounding = bounding(graph, precedences, scale);
        BoundingLoop.Closer closer =
                (relaxation, width, cap) -> closes(new CostLabel.Guide(graph, relaxation, scale), width, cap);
        try {
            while (true) {
                long length = -Math.floorDiv(-bounding.solve(), scale);
                CutoffLimits now = CutoffLimits.of(problem, lane.cutoff());
                Certificate proof = certificate(ends.sweeps(), grid.grain, scale, bounding.rounds(), false);
                if (length > now.longest()) {
                    post(now.cutoff(), proof);
                    return true;
                }
                if (objective != Criterion.SLACK) {
                    post(objective == Criterion.COST ? length - CutoffLimits.service(problem) : length, proof);
                }
                if (bounding.advance(now.longest() * scale + 1, closer, CLOSING_GAP)) {
                    post(closedAt, certificate(ends.sweeps(), grid.grain, scale, bounding.rounds(), true));
                    return true;
                }
            }
        } catch (WorkStopped stopped) {
            stopped.tell(lane);
            return false;
        }
    }

    /** Each customer's first multiplier is the mean of its shortest possible legs in and out. */
    private BoundingLoop bounding(TimeGraph graph, Precedences precedences, long scale) {
        long[][] leg = legTable.leg();
        NgMemories memories = new NgMemories(problem.end());
        memories.forbidShortCycles(
                (a, b) -> precedences.precedes(a, b) || precedences.precedes(b, a)
                        ? Long.MAX_VALUE
                        : leg[a][b] + leg[b][a],
                NEIGHBOURS);
        long[] multipliers = new long[problem.end()];
        for (int stop : everyone) {
            long in = IntStream.range(0, problem.end())
                    .filter(from -> precedences.allows(from, 0, stop))
                    .mapToLong(from -> leg[from][stop])
                    .min()
                    .orElse(0);
            long out = IntStream.rangeClosed(1, problem.end())
                    .filter(to -> precedences.allows(stop, 0, to))
                    .mapToLong(to -> leg[stop][to])
                    .min()
                    .orElse(0);
            multipliers[stop] = (in + out) * scale / 2;
        }
        double size = (double) CutoffLimits.of(problem, lane.cutoff()).longest() * (double) scale;
        return new BoundingLoop(graph, memories, multipliers, size, lane, memoryLimit);
    }

    /** Routes were dropped against the cutoff, so no bound above it is known. */
    private void post(long bound, Certificate certificate) {
        if (Math.min(bound, lane.cutoff()) == Board.NO_PLAN) {
            lane.infeasible(Conflict.ofAll(problem), certificate);
        } else {
            lane.bound(Math.min(bound, lane.cutoff()), certificate);
        }
    }

    private static Certificate certificate(
            List<Certificate.Sweep> sweeps, long grain, long scale, List<Certificate.Round> rounds, boolean closing) {
        return new Certificate.Windows(sweeps, grain, scale, rounds, closing);
    }
}

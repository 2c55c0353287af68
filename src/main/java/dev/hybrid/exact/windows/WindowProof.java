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
    private final MemoryLimit room;
    private final LegTable network;
    private final InfeasibilitySearch refuter;
    private final RouteEndBounds ends;
    private final int[] everyone;

    /** What the last whole closing sweep has proven. */
    private long closedAt;

    WindowProof(ProblemData problem, Lane lane, MemoryLimit room) {
        this.problem = problem;
        this.lane = lane;
        this.room = room;
        objective = problem.objective();
        network = LegTable.of(problem, lane);
        refuter = new InfeasibilitySearch(network, lane);
        ends = new RouteEndBounds(problem, refuter);
        everyone = IntStream.range(1, problem.end()).toArray();
    }

    void run() {
        boolean bounded = problem.customers() > MAX_GRAPH_CUSTOMERS || objective == Criterion.LATENCY;
        for (long cap = FIRST_CAP + 4L * problem.end(); cap <= room.holds(BYTES_PER_LABEL); cap *= CAP_GROWTH) {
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
            boolean needsLabels = !objective.isBottleneck() || refuter.met();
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
        CutoffLimits demands = CutoffLimits.of(problem, cutoff);
        Certificate.Sweep proof = refuter.whole(demands, 0, ProblemData.UNLIMITED, cap);
        if (proof == null && !refuter.met()) {
            proof = refuter.stretch(demands, cap);
            if (proof == null && !lane.settled()) {
                refuter.beam(demands, (int) (cap / (8L * problem.end())) + 1);
            }
        }
        if (proof != null && cutoff == Board.NO_PLAN) {
            Certificate.Sweep small = refuter.shrink(
                    demands, proof, cap, lane.settings().deadline().remaining() / 2);
            lane.infeasible(
                    new ConflictReasons(problem, network).explain(small.customers()),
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
            time = Math.max(time, problem.open(previous)) + network.leg()[previous][stop];
            length += network.leg()[previous][stop];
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
        CutoffLimits demands = CutoffLimits.of(problem, cutoff);
        if (objective == Criterion.DURATION) {
            demands = demands.between(ends.firstEnd() - cutoff + 1, ends.lastDeparture() + cutoff - 1);
        }
        DueOrder lineup = new DueOrder(network, demands, everyone, false);
        CostLabel first = new CostLabel.Setting(problem, demands, lineup, guide).first(ends.lastDeparture());
        Sweep.Outcome outcome = new Sweep<CostLabel>(lineup, lane).run(first, width, cap);
        closedAt = outcome.route().length == 0 ? cutoff : Math.min(cutoff, lane.suggest(Plan.of(outcome.route())));
        // The best route of a sweep is optimal, except where its labels do not hold the whole objective.
        boolean exact = objective != Criterion.SLACK && (objective != Criterion.DURATION || problem.delayBudget() == 0);
        return outcome.provesNone()
                || (outcome.whole() && exact && (closedAt < cutoff || problem.open(problem.end()) >= cutoff));
    }

    boolean pathBoundProves() {
        CutoffLimits demands = CutoffLimits.of(problem, lane.cutoff());
        Precedences order = new Precedences(network, demands);
        TimeGrid grid = TimeGrid.within(network, demands, order, MAX_ARCS);
        double headroom = 0x1p57
                / Math.max(
                        (double) problem.horizon() + 1,
                        (grid.places() + problem.end()) * ((double) problem.longestLeg() + 1));
        if (headroom < 1 || (double) grid.places() * problem.end() > 200 * MAX_ARCS) {
            return false;
        }
        long scale = Math.min(FINEST_SCALE, Long.highestOneBit((long) headroom));
        TimeGraph graph = new TimeGraph(network, order, grid, scale, lane);
        BoundingLoop tightening = tightening(graph, order, scale);
        BoundingLoop.Closer closer =
                (relaxation, width, cap) -> closes(new CostLabel.Guide(graph, relaxation, scale), width, cap);
        try {
            while (true) {
                long length = -Math.floorDiv(-tightening.solve(), scale);
                CutoffLimits now = CutoffLimits.of(problem, lane.cutoff());
                Certificate proof = certificate(ends.sweeps(), grid.grain, scale, tightening.rounds(), false);
                if (length > now.longest()) {
                    post(now.cutoff(), proof);
                    return true;
                }
                if (objective != Criterion.SLACK) {
                    post(objective == Criterion.COST ? length - CutoffLimits.service(problem) : length, proof);
                }
                if (tightening.advance(now.longest() * scale + 1, closer, CLOSING_GAP)) {
                    post(closedAt, certificate(ends.sweeps(), grid.grain, scale, tightening.rounds(), true));
                    return true;
                }
            }
        } catch (WorkStopped halt) {
            halt.tell(lane);
            return false;
        }
    }

    /** Each customer's first multiplier is the mean of its shortest possible legs in and out. */
    private BoundingLoop tightening(TimeGraph graph, Precedences order, long scale) {
        long[][] leg = network.leg();
        NgMemories memories = new NgMemories(problem.end());
        memories.forbidShortCycles(
                (a, b) -> order.precedes(a, b) || order.precedes(b, a) ? Long.MAX_VALUE : leg[a][b] + leg[b][a],
                NEIGHBOURS);
        long[] multipliers = new long[problem.end()];
        for (int stop : everyone) {
            long in = IntStream.range(0, problem.end())
                    .filter(from -> order.allows(from, 0, stop))
                    .mapToLong(from -> leg[from][stop])
                    .min()
                    .orElse(0);
            long out = IntStream.rangeClosed(1, problem.end())
                    .filter(to -> order.allows(stop, 0, to))
                    .mapToLong(to -> leg[stop][to])
                    .min()
                    .orElse(0);
            multipliers[stop] = (in + out) * scale / 2;
        }
        double size = (double) CutoffLimits.of(problem, lane.cutoff()).longest() * (double) scale;
        return new BoundingLoop(graph, memories, multipliers, size, lane, room);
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

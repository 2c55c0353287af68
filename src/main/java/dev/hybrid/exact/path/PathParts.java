package dev.hybrid.exact.path;

import dev.hybrid.exact.dp.BoundingLoop;
import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.exact.dp.NgMemories;
import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Deadline;
import dev.hybrid.portfolio.Incumbent;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.portfolio.PartProof;
import dev.hybrid.portfolio.PartProver;
import dev.hybrid.problem.Plan;
import dev.hybrid.result.Certificate.Round;
import dev.hybrid.result.PathTree;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The path bound on one part of a long proof. A child starts from its parent's arcs, memories and multipliers. */
public final class PathParts implements PartProver {
    /**
     * When a turn on a part ends.
     *
     * @param rounds it has at least so many
     * @param sharedSeconds and lasts at least so long while another worker waits
     * @param seconds else it lasts so long
     */
    public record Turn(int rounds, double sharedSeconds, double seconds) {
        public static final Turn USUAL = new Turn(10, 2, 20);
    }

    /** A part is split if a whole turn has left more than this share of its gap. */
    private static final double STALLED_SHARE = 0.75;

    /** The rounds that back a bound, and all deletions before it. */
    private record Backing(List<Round> rounds, long bound) {}

    private final ProblemData problem;
    private final MemoryLimit memory;
    private final Turn turn;
    private final LevelPrices prices;

    /** Takes a problem that {@link PathBound#reduces}. */
    public PathParts(ProblemData problem, MemoryLimit memory, Turn turn) {
        this.problem = problem;
        this.memory = memory;
        this.turn = turn;
        prices = new LevelPrices(problem);
    }

    @Override
    public @Nullable PartProof work(List<Ancestor> lineage, Lane lane, BooleanSupplier othersWait) {
        try {
            return (lineage.isEmpty() ? root(lane) : child(lineage, lane)).run(othersWait);
        } catch (WorkStopped stopped) {
            stopped.tell(lane);
            return null;
        }
    }

    private Work root(Lane lane) {
        Incumbent best = lane.best();
        Plan plan = best == null ? InitialMultipliers.greedy(prices) : best.plan();
        double size = (double) lane.offer(plan) * (double) prices.scale;
        if (!PathBound.flowPays(problem)) {
            long[] multipliers = InitialMultipliers.multipliers(problem, prices, plan.route(0));
            return new Work(lane, new LevelGraph(prices, lane), InitialMultipliers.memories(prices), multipliers);
        }
        FlowAscent ascent = new FlowAscent(prices, size, lane, memory);
        ascent.run(PathBound.flowRounds(prices), () -> {});
        return new Work(lane, new LevelGraph(prices, lane), ascent.memories, ascent.multipliers());
    }

    private Work child(List<Ancestor> lineage, Lane lane) {
        NgMemories memories = new NgMemories(prices.size);
        long[] multipliers = {};
        for (Ancestor ancestor : lineage) {
            for (Round round : node(ancestor).rounds()) {
                multipliers = round.multipliers();
                round.cycles().forEach(cycle -> memories.forbid(cycle[0], Arrays.copyOfRange(cycle, 1, cycle.length)));
            }
        }
        Ancestor parent = lineage.get(lineage.size() - 1);
        LevelGraph graph = new LevelGraph(prices, parent.proof().state(), lane);
        PathTree.Node split = node(parent);
        if (!split.isLeaf()) {
            graph.confine(split.customer(), level -> (level >= split.level()) == (parent.child() == 0));
        }
        Work work = new Work(lane, graph, memories, multipliers);
        work.bounding.inherit();
        return work;
    }

    private static PathTree.Node node(Ancestor ancestor) {
        return ((PathTree) ancestor.proof().certificate()).tree().get(0);
    }

    /** One turn on one part. */
    private final class Work {
        private final Lane lane;
        private final LevelGraph graph;
        private final BoundingLoop bounding;
        private @Nullable Backing best;
        private @Nullable Backing last;

        Work(Lane lane, LevelGraph graph, NgMemories memories, long[] multipliers) {
            this.lane = lane;
            this.graph = graph;
            double size = (double) lane.cutoff() * (double) prices.scale;
            bounding = new BoundingLoop(graph, memories, multipliers, size, lane, memory);
        }

        PartProof run(BooleanSupplier othersWait) {
            Deadline clock = lane.settings().deadline();
            double began = clock.elapsed();
            long firstGap = 0;
            try {
                for (int round = 1; ; round++) {
                    Backing backing = solve();
                    long gap = lane.cutoff() - backing.bound;
                    firstGap = round == 1 ? gap : firstGap;
                    if (gap <= 0) {
                        return proof(backing, false, LevelSplit.NONE, 0);
                    }
                    double seconds = round < turn.rounds ? -1 : clock.elapsed() - began;
                    if (seconds >= turn.sharedSeconds && othersWait.getAsBoolean()) {
                        return end(true);
                    } else if (seconds >= turn.seconds) {
                        return end((double) gap > STALLED_SHARE * (double) firstGap);
                    } else if (advance()) {
                        // A lane that has been stopped may have offered a better plan in vain.
                        WorkStopped.unless(lane);
                        return proof(new Backing(bounding.rounds(), lane.cutoff()), true, LevelSplit.NONE, 0);
                    }
                }
            } catch (WorkStopped stopped) {
                if (best == null) {
                    throw stopped;
                }
                return end(lane.proceed());
            }
        }

        /** Returns the best backing so far. */
        private Backing solve() {
            long bound = Math.min(lane.cutoff(), -Math.floorDiv(-bounding.solve(), prices.scale));
            Backing backing = new Backing(bounding.rounds(), bound);
            last = backing;
            Backing better = best == null || bound >= best.bound ? backing : best;
            best = better;
            return better;
        }

        private boolean advance() {
            int deletions = bounding.deletions().size();
            try {
                return bounding.advance(
                        prices.limit(lane.cutoff()),
                        (relaxation, width, states) ->
                                new ClosingSearch(problem, prices, graph, relaxation, lane).run(width, states),
                        PathBound.CLOSING_GAP);
            } finally {
                // Only the last rounds back what has just been deleted.
                best = bounding.deletions().size() > deletions ? last : best;
            }
        }

        private PartProof end(boolean splits) {
            Backing backing = Objects.requireNonNull(best);
            LevelSplit split = splits ? LevelSplit.choose(prices, graph, bounding.nearlyCheapest()) : LevelSplit.NONE;
            return proof(backing, false, split, split.equals(LevelSplit.NONE) ? 1 : 2);
        }

        private PartProof proof(Backing backing, boolean closing, LevelSplit split, int children) {
            PathTree.Node node = new PathTree.Node(backing.rounds, closing, split.customer(), split.level());
            return new PartProof(
                    new PathTree(prices.step, prices.scale, List.of(node)),
                    backing.bound,
                    children,
                    children == 0 ? new byte[0] : graph.packed());
        }
    }
}

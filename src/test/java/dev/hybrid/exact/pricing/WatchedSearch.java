package dev.hybrid.exact.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.Fixtures;
import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.PricingCertificate;
import dev.hybrid.result.PricingCertificate.Split;
import dev.hybrid.verify.Replay;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Solves nodes as in a large problem: with joined types, coarse grains and small ng-sets, and branching before and
 * after listing. It aims at a fixed cost and takes no plan, so nothing hides a bound that is too high. Each rise of the
 * bound is held against a known plan, and replayed.
 */
public final class WatchedSearch implements Goal {
    private static final int DEPTH = 2;

    private final Problem problem;
    private final long known;
    private final long aim;
    private final Random random;
    private final RoutingModel model;
    private final NodeSolver solver;
    private final ProofTree proof = new ProofTree();
    private long posted = Long.MIN_VALUE;

    private WatchedSearch(Problem problem, long known, long aim, Random random, Lane lane) {
        this.problem = problem;
        this.known = known;
        this.aim = aim;
        this.random = random;
        int[][] groups = random.nextInt(5) == 0
                ? new int[][] {IntStream.range(0, problem.data().types().size()).toArray()}
                : TypeGroups.of(problem.data());
        model = new RoutingModel(problem.data(), groups, aim, known == ProblemData.UNLIMITED ? 0 : known);
        int[] routes = Stream.of(model.graphs).mapToInt(graph -> graph.vehicles).toArray();
        solver = new NodeSolver(model, this, lane, MemoryLimit.standard(), routes);
    }

    /** The search after its end. Some plan costs {@code known}, unless that is {@link ProblemData#UNLIMITED}. */
    public static WatchedSearch of(Problem problem, long known, long aim, long seed) {
        Object outcome = Fixtures.onLane(problem, lane -> {
            try {
                WatchedSearch search =
                        new WatchedSearch(problem, known, aim, new Random(new Random(seed).nextLong()), lane);
                search.visit(search.root());
                return search;
            } catch (AssertionError | RuntimeException e) {
                return e;
            }
        });
        if (outcome instanceof Throwable failure) {
            throw new AssertionError("seed " + seed + ", " + problem.objective() + ", aim " + aim, failure);
        }
        return (WatchedSearch) outcome;
    }

    /** The last bound on the objective. */
    public long bound() {
        return posted;
    }

    public PricingCertificate certificate() {
        return proof.certificate(model, Math.min(proof.bound(), cutoff()));
    }

    private TreeNode root() {
        List<ArcSet> arcs = Stream.of(model.graphs).map(ArcSet::all).toList();
        List<Resources> resources = new ArrayList<>();
        for (PricingGraph graph : model.graphs) {
            long grain = graph.byWeight ? 1 : Long.highestOneBit(Math.max(1, graph.latest >> (4 + random.nextInt(8))));
            ShipmentStates states =
                    random.nextInt(4) == 0 || model.problem.requests().size() == model.end - 1
                            ? null
                            : ShipmentStates.of(graph, arcs.get(graph.group), grain, 10_000, () -> true);
            resources.add(new Resources(
                    graph, grain, BitSet.valueOf(new long[] {random.nextLong()}), random.nextBoolean(), states));
        }
        Relaxation relaxation =
                new Relaxation(NgNeighbours.nearest(model, arcs, 1 + random.nextInt(7)), resources, arcs);
        List<ArcSet> sparse = Stream.of(model.graphs)
                .map(graph -> arcs.get(graph.group).nearest(graph, 4))
                .toList();
        return new TreeNode(proof, 0, new MasterProblem(model, false), relaxation, sparse);
    }

    private void visit(TreeNode node) {
        node.fixedAt = random.nextInt(4) == 0 ? 0 : Double.POSITIVE_INFINITY;
        node.unlistedAt = random.nextBoolean() ? 0 : Double.POSITIVE_INFINITY;
        Split split = null;
        if (node.depth == DEPTH || random.nextBoolean()) {
            double value = solver.solve(node, any -> false);
            split = node.bound < cutoff() ? Branching.choose(node.master, value, this) : null;
        }
        if (node.depth < DEPTH && node.bound < cutoff()) {
            split = split == null ? anySplit() : split;
            List<ProofTree> parts = node.proof.branch(split);
            visit(node.child(parts.get(0), Branching.side(model, split, true)));
            visit(node.child(parts.get(1), Branching.side(model, split, false)));
        } else if (node.bound < cutoff()) {
            solver.finish(node);
            if (node.pool != null && node.bound < cutoff()) {
                solver.reducer.close(node, node.pool, Long.MAX_VALUE);
            }
        }
    }

    private Split anySplit() {
        int[] stops = random.ints(random.nextInt(5), 1, model.end).distinct().toArray();
        return new Split(random.nextInt(-1, model.groups.length), stops, random.nextInt(Math.max(2, stops.length)));
    }

    @Override
    public long cutoff() {
        return model.costs.countsRoutes ? model.costs.ceiling + 1 : aim;
    }

    @Override
    public boolean proceed() {
        return true;
    }

    @Override
    public void suggest(Plan plan) {
        // A plan would lower the cutoff to the optimum, and cap every bound there.
    }

    @Override
    public void raised() {
        long reached = Math.min(proof.bound(), cutoff());
        long bound = !model.costs.countsRoutes ? reached : reached == cutoff() ? aim : Long.MIN_VALUE;
        if (bound > posted) {
            posted = bound;
            assertThat(bound).as("the engine's bound").isLessThanOrEqualTo(known);
            try {
                assertThat(Replay.bound(problem.data(), certificate(), bound, () -> true))
                        .as("the replayed bound")
                        .isGreaterThanOrEqualTo(bound);
            } catch (InvalidCertificate | UnfinishedReplay e) {
                throw new AssertionError(e);
            }
        }
    }
}

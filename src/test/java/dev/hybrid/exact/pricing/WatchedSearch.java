package dev.hybrid.exact.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import dev.hybrid.verify.Replay;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Solves nodes as in a large problem: in coarse grains, with small ng-sets, and branching before and after listing.
 * It aims at a fixed cost and takes no plan, so nothing hides a bound that is too high. Each rise of the bound is
 * held against a known plan, and replayed.
 */
final class WatchedSearch implements Goal {
    private static final int DEPTH = 2;

    private final Problem problem;
    private final long known;
    private final long aim;
    private final Random random;
    private final Lane lane;
    private final RoutingModel model;
    private final NodeSolver solver;
    private final ProofTree proof = new ProofTree();
    private long posted = Long.MIN_VALUE;

    /** Some plan costs {@code known}, unless that is {@link Problem#UNLIMITED}. */
    WatchedSearch(Problem problem, long known, long aim, Random random, Lane lane) {
        this.problem = problem;
        this.known = known;
        this.aim = aim;
        this.random = random;
        this.lane = lane;
        model = new RoutingModel(problem, aim, known == Problem.UNLIMITED ? 0 : known);
        solver = new NodeSolver(model, this, lane, MemoryLimit.standard(), model.vehicles);
    }

    /** Returns the last bound. */
    long run() {
        long grain = model.byRate ? 1 : Long.highestOneBit(Math.max(1, model.due[0] >> (5 + random.nextInt(8))));
        ArcSet arcs = ArcSet.all(model);
        Relaxation relaxation = new Relaxation(
                new Resources(model, grain, random.nextBoolean()),
                NgNeighbours.nearest(model, 2 + random.nextInt(7)),
                arcs);
        visit(new TreeNode(proof, 0, new MasterProblem(model, false), relaxation, arcs.nearest(model, 4)));
        return posted;
    }

    private void visit(TreeNode node) {
        node.fixedAt = random.nextInt(4) == 0 ? 0 : Double.POSITIVE_INFINITY;
        node.unlistedAt = random.nextBoolean() ? 0 : Double.POSITIVE_INFINITY;
        Branching.Split split = null;
        if (node.depth == DEPTH || random.nextBoolean()) {
            double value = solver.solve(node);
            split = node.bound < cutoff() ? Branching.choose(node.master, value, model.limit(cutoff()), lane) : null;
        }
        if (node.depth < DEPTH && node.bound < cutoff()) {
            split = split == null ? anySplit() : split;
            List<ProofTree> parts = node.proof.branch(split);
            visit(node.child(parts.get(0), split.side(true, model.end)));
            visit(node.child(parts.get(1), split.side(false, model.end)));
        }
    }

    private Branching.Split anySplit() {
        int[] stops =
                random.ints(2 + random.nextInt(4), 1, model.end).distinct().toArray();
        return new Branching.Split(stops, random.nextInt(stops.length));
    }

    @Override
    public long cutoff() {
        return problem.objective().isBottleneck() ? model.vehicles + 1 : aim;
    }

    @Override
    public void suggest(Plan plan) {
        // A plan would lower the cutoff to the optimum, and cap every bound there.
    }

    @Override
    public void raised() {
        long reached = Math.min(proof.bound(), cutoff());
        long bound = !problem.objective().isBottleneck() ? reached : reached == cutoff() ? aim : Long.MIN_VALUE;
        if (bound > posted) {
            posted = bound;
            List<Certificate.Branch> nodes = new ArrayList<>();
            proof.flatten(reached, nodes);
            assertThat(bound).as("the engine's bound").isLessThanOrEqualTo(known);
            try {
                assertThat(replay(nodes, bound)).as("the replayed bound").isGreaterThanOrEqualTo(bound);
            } catch (InvalidCertificate e) {
                throw new AssertionError(e);
            }
        }
    }

    /** The checker is given the whole tree and a claim just above the known plan, and must not reach it. */
    void overclaim() {
        List<Certificate.Branch> nodes = new ArrayList<>();
        proof.flatten(Math.min(proof.bound(), cutoff()), nodes);
        try {
            assertThat(replay(nodes, known + 1)).as("the overclaimed bound").isLessThanOrEqualTo(known);
        } catch (InvalidCertificate e) {
            assertThat(aim).as("the aim of a refused tree").isLessThanOrEqualTo(known);
        }
    }

    private long replay(List<Certificate.Branch> nodes, long claim) throws InvalidCertificate {
        try {
            return Replay.bound(problem, new Certificate.Cuts(model.scale, nodes), claim, lane::proceed);
        } catch (UnfinishedReplay e) {
            throw new AssertionError(e);
        }
    }
}

package dev.hybrid.exact.pricing;

import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Incumbent;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.portfolio.PartProof;
import dev.hybrid.portfolio.PartProver;
import dev.hybrid.result.PricingCertificate;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Branch, cut and price on one part of a long proof, which is one node. A list of routes is too large to hand on, so
 * whoever makes one also goes through all nodes below it.
 */
public final class PricingParts implements PartProver {
    private static final int BYTES_PER_PARENT = 2 << 20;

    private final ProblemData problem;
    private final MemoryLimit memory;
    /** The children of the parts that it has split, with their masters and arcs; null once they are taken. */
    private final IdentityHashMap<PartProof, @Nullable TreeNode[]> children = new IdentityHashMap<>();

    private @Nullable TreeSearch search;
    private byte[] basis = {};

    /** Takes a problem that {@link #fits}. */
    public PricingParts(ProblemData problem, MemoryLimit memory) {
        this.problem = problem;
        this.memory = memory;
    }

    /** Makespan and slack take a new tree for each aim. */
    public static boolean fits(ProblemData problem) {
        return BranchCutAndPrice.fits(problem) && !problem.objective().isBottleneck();
    }

    @Override
    public boolean remembers(PartProof parent) {
        return children.containsKey(parent);
    }

    @Override
    public @Nullable PartProof work(List<Ancestor> lineage, Lane lane, BooleanSupplier othersWait) {
        TreeSearch tree;
        TreeNode node;
        try {
            tree = search(lineage, lane);
            node = node(tree, lineage);
        } catch (WorkStopped stopped) {
            stopped.tell(lane);
            return null;
        }
        try {
            tree.confineTo(node);
            boolean going = tree.step();
            while (going && node.pool != null) {
                going = tree.step();
            }
            // A lane that has been stopped may have offered a better plan in vain.
            WorkStopped.unless(lane);
        } catch (WorkStopped stopped) {
            stopped.tell(lane);
            return lane.proceed() ? null : unfinished(tree.model, node.proof);
        } catch (ArithmeticException e) {
            lane.note("its numbers grew too large");
            return null;
        }
        long bound = Math.min(node.proof.bound(), lane.cutoff());
        if (bound >= lane.cutoff()) {
            return new PartProof(node.proof.certificate(tree.model, bound), bound, 0, basis);
        }
        if (node.pool != null || tree.open().isEmpty()) {
            lane.note("its relaxation leaves a gap, and too many routes to list");
            return null;
        }
        PartProof proof = new PartProof(node.proof.alone(tree.model), bound, 2, basis);
        if (children.size() >= memory.holds(BYTES_PER_PARENT)) {
            children.clear();
        }
        children.put(
                proof,
                tree.open().stream()
                        .sorted(Comparator.comparingInt(
                                child -> node.proof.children().indexOf(child.proof)))
                        .toArray(TreeNode[]::new));
        return proof;
    }

    private @Nullable PartProof unfinished(RoutingModel model, ProofTree proof) {
        ProofTree kept = proof.beforeList();
        return kept.bound() == Long.MIN_VALUE ? null : new PartProof(kept.alone(model), kept.bound(), 1, basis);
    }

    /**
     * All parts must count in one scale, so each has the model of the root: that for its cutoff and its plan's cost.
     */
    private TreeSearch search(List<Ancestor> lineage, Lane lane) {
        Incumbent best = lane.best();
        byte[] wanted = lineage.isEmpty()
                ? ByteBuffer.allocate(2 * Long.BYTES)
                        .putLong(lane.cutoff())
                        .putLong(best == null ? 0 : best.cost())
                        .array()
                : lineage.get(0).proof().state();
        TreeSearch tree = search;
        if (tree == null || !Arrays.equals(wanted, basis)) {
            ByteBuffer costs = ByteBuffer.wrap(wanted);
            int[][] groups = lineage.isEmpty()
                    ? TypeGroups.of(problem)
                    : certificate(lineage.get(0)).groups();
            RoutingModel model = new RoutingModel(problem, groups, costs.getLong(), costs.getLong());
            Goal goal = LaneGoal.lasting(lane);
            tree = new TreeSearch(model, goal, lane, memory, best == null ? List.of() : model.columns(best.plan()));
            search = tree;
            basis = wanted;
        }
        return tree;
    }

    private TreeNode node(TreeSearch tree, List<Ancestor> lineage) {
        Ancestor parent = lineage.isEmpty() ? null : lineage.get(lineage.size() - 1);
        @Nullable TreeNode[] pair = parent == null ? null : children.get(parent.proof());
        TreeNode known = pair == null || parent == null ? null : pair[parent.child()];
        if (pair != null && parent != null && known != null) {
            pair[parent.child()] = null;
            if (pair[1 - parent.child()] == null) {
                children.remove(parent.proof());
            }
            return known;
        }
        TreeNode node = tree.freshRoot();
        for (Ancestor ancestor : lineage) {
            PricingCertificate.Split split = certificate(ancestor).tree().get(0).split();
            if (split != null) {
                node = node.child(new ProofTree(), Branching.side(tree.model, split, ancestor.child() == 0));
            }
        }
        return node;
    }

    private static PricingCertificate certificate(Ancestor ancestor) {
        return (PricingCertificate) ancestor.proof().certificate();
    }
}

package dev.hybrid.exact.pricing;

import dev.hybrid.result.Certificate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One node of the branching as the certificate needs it: its steps, its bounds and its two children. */
final class ProofTree {
    /** The steps that deleted or listed something, on which all later ones rest. */
    private final List<Certificate.Step> steps = new ArrayList<>();

    private long stepsBound = Long.MIN_VALUE;

    /** A later step that gave a better bound and nothing else. */
    private Certificate.@Nullable Step best;

    private long ownBound = Long.MIN_VALUE;
    private Branching.@Nullable Split split;
    private List<ProofTree> children = List.of();

    void bound(Certificate.Step step, long bound) {
        if (bound > ownBound) {
            best = step;
            ownBound = bound;
        }
    }

    void reduce(Certificate.Step step, long bound) {
        if (best != null && ownBound > bound) {
            steps.add(best);
        }
        steps.add(step);
        best = null;
        ownBound = Math.max(ownBound, bound);
        stepsBound = ownBound;
    }

    List<ProofTree> branch(Branching.Split by) {
        split = by;
        children = List.of(new ProofTree(), new ProofTree());
        return children;
    }

    /** No plan of this node that is below the cutoff costs less. */
    long bound() {
        return children.isEmpty()
                ? ownBound
                : Math.max(
                        ownBound,
                        Math.min(children.get(0).bound(), children.get(1).bound()));
    }

    /** Adds the nodes that it takes to reach this bound, each before its children. */
    void flatten(long target, List<Certificate.Branch> nodes) {
        List<Certificate.Step> needed = new ArrayList<>(steps);
        if (best != null && ownBound >= target && stepsBound < target) {
            needed.add(best);
        }
        if (ownBound >= target || split == null) {
            nodes.add(new Certificate.Branch(needed, new int[0], 0));
        } else {
            nodes.add(new Certificate.Branch(needed, split.stops(), split.most()));
            children.forEach(child -> child.flatten(target, nodes));
        }
    }
}

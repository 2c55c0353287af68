package dev.hybrid.exact.pricing;

import dev.hybrid.result.PricingCertificate;
import dev.hybrid.result.PricingCertificate.Node;
import dev.hybrid.result.PricingCertificate.Split;
import dev.hybrid.result.PricingCertificate.Step;
import dev.hybrid.result.PricingCertificate.Use;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One node of the branching as the certificate needs it: its steps, its bounds and its two children. */
final class ProofTree {
    /** The steps that deleted or listed something, on which all later ones rest. */
    private final List<Step> steps = new ArrayList<>();

    private long stepsBound = Long.MIN_VALUE;
    /** A later step that gave a better bound and nothing else. */
    private @Nullable Step best;

    private long ownBound = Long.MIN_VALUE;
    private @Nullable Split split;
    private List<ProofTree> children = List.of();

    /** The node as it was before its routes were listed; null until then. */
    private @Nullable ProofTree unlisted;

    void add(Step step, long bound) {
        if (step.use() == Use.LIST) {
            ProofTree before = new ProofTree();
            before.steps.addAll(steps);
            before.best = best;
            before.ownBound = ownBound;
            before.add(new Step(Use.BOUND, step.prices(), step.ngSets(), step.graphs()), bound);
            unlisted = before;
        }
        if (step.use() == Use.FIX || step.use() == Use.LIST) {
            if (best != null && ownBound > bound) {
                steps.add(best);
            }
            steps.add(step);
            best = null;
            stepsBound = Math.max(ownBound, bound);
        } else if (bound > ownBound) {
            best = step;
        }
        ownBound = Math.max(ownBound, bound);
    }

    List<ProofTree> branch(Split by) {
        split = by;
        children = List.of(new ProofTree(), new ProofTree());
        return children;
    }

    List<ProofTree> children() {
        return children;
    }

    /** Without a list and all that rests on it. */
    ProofTree beforeList() {
        return unlisted == null ? this : unlisted;
    }

    /** This node with all its steps and its split, but without its children. */
    PricingCertificate alone(RoutingModel model) {
        List<Step> all = new ArrayList<>(steps);
        if (best != null) {
            all.add(best);
        }
        return new PricingCertificate(model.costs.scale, model.groups, List.of(new Node(all, split)));
    }

    /** No plan of this node that is below the cutoff costs less. */
    long bound() {
        return children.isEmpty()
                ? ownBound
                : Math.max(
                        ownBound,
                        Math.min(children.get(0).bound(), children.get(1).bound()));
    }

    /** The part of the tree that it takes to reach this bound. */
    PricingCertificate certificate(RoutingModel model, long target) {
        List<Node> nodes = new ArrayList<>();
        flatten(target, nodes);
        return new PricingCertificate(model.costs.scale, model.groups, nodes);
    }

    private void flatten(long target, List<Node> nodes) {
        List<Step> needed = new ArrayList<>(steps);
        if (best != null && ownBound >= target && stepsBound < target) {
            needed.add(best);
        }
        boolean leaf = ownBound >= target || split == null;
        nodes.add(new Node(needed, leaf ? null : split));
        if (!leaf) {
            children.forEach(child -> child.flatten(target, nodes));
        }
    }
}

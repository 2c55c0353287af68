package dev.hybrid.prove;

import dev.hybrid.portfolio.PartProof;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.PathTree;
import dev.hybrid.result.PricingCertificate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Joins the certificates of a tree's parts into one. It leaves out what the bound does not need. */
final class JoinedCertificate {
    private JoinedCertificate() {}

    static @Nullable Certificate of(Part root, long bound) {
        PartProof proof = root.proof();
        Certificate first = proof == null ? null : proof.certificate();
        if (first instanceof PathTree paths) {
            List<PathTree.Node> nodes = new ArrayList<>();
            addPaths(root, bound, nodes);
            return new PathTree(paths.steps(), paths.scale(), nodes);
        }
        if (first instanceof PricingCertificate pricing) {
            List<PricingCertificate.Node> nodes = new ArrayList<>();
            addPricing(root, bound, nodes);
            return new PricingCertificate(pricing.scale(), pricing.groups(), nodes);
        }
        return null;
    }

    /** The turns on one node, from this part on, as far as they have a proof and the bound needs them. */
    private static List<Part> turns(Part first, long bound) {
        List<Part> turns = new ArrayList<>();
        for (Part part = first; part.proof() != null; part = part.children.get(0)) {
            turns.add(part);
            if (part.children.size() != 1 || part.bound() >= bound) {
                break;
            }
        }
        return turns;
    }

    private static boolean splits(Part part, long bound) {
        return part.children.size() == 2 && part.bound() < bound;
    }

    private static Certificate certificate(Part part) {
        return Objects.requireNonNull(part.proof()).certificate();
    }

    private static void addPaths(Part first, long bound, List<PathTree.Node> nodes) {
        List<Certificate.Round> rounds = new ArrayList<>();
        boolean closing = false;
        for (Part turn : turns(first, bound)) {
            PathTree.Node node = ((PathTree) certificate(turn)).tree().get(0);
            rounds.addAll(node.rounds());
            closing = node.closing();
            if (splits(turn, bound)) {
                nodes.add(new PathTree.Node(rounds, false, node.customer(), node.level()));
                turn.children.forEach(child -> addPaths(child, bound, nodes));
                return;
            }
        }
        nodes.add(new PathTree.Node(rounds, closing, 0, 0));
    }

    private static void addPricing(Part first, long bound, List<PricingCertificate.Node> nodes) {
        List<PricingCertificate.Step> steps = new ArrayList<>();
        for (Part turn : turns(first, bound)) {
            List<PricingCertificate.Node> own = ((PricingCertificate) certificate(turn)).tree();
            steps.addAll(own.get(0).steps());
            if (turn.children.isEmpty() || splits(turn, bound)) {
                nodes.add(new PricingCertificate.Node(steps, own.get(0).split()));
                nodes.addAll(own.subList(1, own.size()));
                turn.children.forEach(child -> addPricing(child, bound, nodes));
                return;
            }
        }
        nodes.add(new PricingCertificate.Node(steps, null));
    }
}

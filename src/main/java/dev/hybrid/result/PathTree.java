package dev.hybrid.result;

import dev.hybrid.problem.Internal;
import dev.hybrid.result.Certificate.Round;
import java.util.List;

/**
 * The path bound with branching. Steps, scale and rounds are those of {@link Certificate.Paths}.
 *
 * @param tree its nodes, each before its two children
 */
@Internal
public record PathTree(int[] steps, long scale, List<Node> tree) implements Certificate {
    /**
     * Its rounds go on from the arcs and memories that those above it leave. In its first child, a route is at this
     * level or higher once it has served the customer, and in the second it is lower. A leaf has the customer 0.
     */
    public record Node(List<Round> rounds, boolean closing, int customer, int level) {
        public boolean isLeaf() {
            return customer == 0;
        }
    }
}

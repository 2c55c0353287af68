package dev.hybrid.exact.trees;

import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.result.Certificate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Best-first branch and bound over 1-trees, with strong branching on edges and fixing by reduced costs. */
final class EdgeBranching {
    /** Past this size branching adds next to nothing to the bound. */
    static final int MAX_CUSTOMERS = 320;

    /** Up to this size it mostly ends in a proof. */
    static final int PROMISING_CUSTOMERS = 150;

    /** The most multipliers in a certificate, at about seven bytes each in its file. */
    private static final int MAX_MULTIPLIERS = 4_000_000;

    /** The verifier takes no deeper tree. */
    private static final int MAX_DEPTH = 500;

    /** Edges are fixed against a ceiling of at first this share above the bound, since the plan may be poor. */
    private static final double FIRST_CEILING = 0.02;

    /** How many edges are tried at a node, and with how many steps. More of either makes fewer but slower nodes. */
    private static final int CANDIDATES = 6;

    private static final int TRIAL_STEPS = 15;

    /** The steps for the two children that are kept. */
    private static final int NODE_STEPS = 60;

    /** The rise that the first and the last step aim for, as shares of the node's gap. */
    private static final double FIRST_GAIN = 0.5;

    private static final double LAST_GAIN = 0.03;

    /** Low, since a node has few steps to turn in. */
    private static final double MOMENTUM = 0.7;

    /** The bound is posted whenever the tree has grown by this factor. */
    private static final double POST_GROWTH = 1.1;

    private static final class Node {
        final Multipliers multipliers;
        final long value;
        final int depth;
        /** While it is open: its graph, and the edges that its ascent was least sure of. */
        int[] edges = {};

        int forced;
        int[] candidates = {};
        int branch;

        @Nullable
        Node with;

        @Nullable
        Node without;

        Node(Multipliers multipliers, long value, int depth) {
            this.multipliers = multipliers;
            this.value = value;
            this.depth = depth;
        }
    }

    private final ArcCosts costs;
    private final Lane lane;
    private final long ceiling;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingLong(node -> node.value));
    private int nodes;

    private EdgeBranching(ArcCosts costs, long ceiling, Lane lane) {
        this.costs = costs;
        this.ceiling = ceiling;
        this.lane = lane;
    }

    /** Searches under ever higher ceilings, until one is not below the plan or the search is stuck. */
    static void prove(ArcCosts costs, Multipliers multipliers, long value, Lane lane) {
        long bound = costs.ticks(value);
        long room = 1 + (long) (FIRST_CEILING * Math.max((double) bound, costs.typical / (double) costs.scale));
        long ceiling;
        do {
            ceiling = bound + room > costs.problem.horizon() ? ProblemData.UNLIMITED : bound + room;
            room *= 2;
        } while (new EdgeBranching(costs, ceiling, lane).search(multipliers) && ceiling < lane.cutoff());
    }

    /** Returns whether the bound has reached the goal. */
    private boolean search(Multipliers start) {
        Node root = open(climb(new OneTree(costs, allEdges(), 0), start, NODE_STEPS, 0), Long.MIN_VALUE, 0);
        int maxNodes = MAX_MULTIPLIERS / (costs.symmetric ? costs.end : 2 * costs.end);
        double nextPost = 0;
        while (!open.isEmpty() && open.element().value < enough()) {
            Node node = open.element();
            if (nodes >= maxNodes || node.depth >= MAX_DEPTH || node.candidates.length == 0) {
                post(root);
                return false;
            }
            branch(open.remove());
            if (nodes >= nextPost) {
                post(root);
                nextPost = POST_GROWTH * nodes;
            }
        }
        post(root);
        return true;
    }

    private int[] allEdges() {
        EdgeSet edges = new EdgeSet(costs.end);
        for (int one = 1; one < costs.end; one++) {
            for (int other = one + 1; other < costs.end; other++) {
                if (!ArcCosts.isAbsent(Math.min(costs.cost(one, other), costs.cost(other, one)))) {
                    edges.add(one, other);
                }
            }
        }
        return edges.codes();
    }

    private void branch(Node node) {
        OneTree graph = new OneTree(costs, node.edges, node.forced);
        double gap = gap(node.value);
        List<TreeAscent> children = List.of();
        double bestScore = -1;
        for (int edge : node.candidates) {
            TreeAscent with = climb(graph.decide(edge, true), node.multipliers, TRIAL_STEPS, gap);
            TreeAscent without = climb(graph.decide(edge, false), node.multipliers, TRIAL_STEPS, gap);
            double score = rise(node, with) * rise(node, without);
            if (score > bestScore) {
                bestScore = score;
                node.branch = graph.edges[edge];
                children = List.of(with, without);
            }
            if (Math.min(with.value, without.value) >= enough()) {
                break;
            }
        }
        for (TreeAscent child : children) {
            child.climb(NODE_STEPS, FIRST_GAIN * gap, LAST_GAIN * gap, enough());
        }
        node.with = open(children.get(0), node.value, node.depth + 1);
        node.without = open(children.get(1), node.value, node.depth + 1);
        node.edges = new int[0];
    }

    /** Never 0, so that a product still tells two edges apart by their other child. */
    private double rise(Node node, TreeAscent child) {
        return Math.max(0, (double) (Math.min(child.value, enough()) - node.value)) + LAST_GAIN * gap(node.value);
    }

    private double gap(long value) {
        return Math.min((double) (enough() - value + costs.scale), costs.typical * costs.end);
    }

    private TreeAscent climb(OneTree graph, Multipliers start, int steps, double gap) {
        double gain = gap > 0 ? gap : costs.typical;
        return new TreeAscent(costs, graph, start, MOMENTUM, lane)
                .climb(steps, FIRST_GAIN * gain, LAST_GAIN * gain, enough());
    }

    /** Makes the node of a finished ascent. Unless that closes it, fixes its edges and puts it in the queue. */
    private Node open(TreeAscent ascent, long inherited, int depth) {
        nodes++;
        Node node = new Node(ascent.best, Math.max(inherited, ascent.value), depth);
        long enough = enough();
        if (node.value < enough) {
            OneTree tree = ascent.tree;
            node.edges = tree.edgesWithin(enough - tree.solve(ascent.best), ascent.best);
            node.forced = tree.forced;
            node.candidates = ascent.exact ? new int[0] : candidates(ascent, node.edges);
            open.add(node);
        }
        return node;
    }

    /** The places among the kept edges of the free ones that were in nearest to half of the trees. */
    private static int[] candidates(TreeAscent ascent, int[] kept) {
        int[] doubt = new int[kept.length];
        for (int edge = 0, at = 0; at < kept.length; edge++) {
            if (ascent.tree.edges[edge] == kept[at]) {
                doubt[at++] = Math.min(ascent.uses[edge], ascent.trees - ascent.uses[edge]);
            }
        }
        return IntStream.range(ascent.tree.forced, kept.length)
                .mapToLong(at -> (long) -doubt[at] << Integer.SIZE | at)
                .sorted()
                .limit(CANDIDATES)
                .mapToInt(key -> (int) key)
                .toArray();
    }

    private long enough() {
        return costs.threshold(Math.min(ceiling, lane.cutoff()));
    }

    /** The goal only falls, so all that was fixed or closed against an earlier one stays so against this bound. */
    private void post(Node root) {
        long goal = Math.min(ceiling, lane.cutoff());
        long bound = open.isEmpty() ? goal : Math.min(goal, costs.ticks(open.element().value));
        List<Certificate.Case> cases = new ArrayList<>();
        list(root, cases);
        lane.bound(bound, new Certificate.Trees(costs.scale, 1, new long[0], List.of(), cases));
    }

    private static void list(Node node, List<Certificate.Case> cases) {
        cases.add(node.multipliers.toCase(EdgeSet.one(node.branch), EdgeSet.other(node.branch)));
        if (node.with != null && node.without != null) {
            list(node.with, cases);
            list(node.without, cases);
        }
    }
}

package dev.hybrid.verify.paths;

import static dev.hybrid.verify.core.InvalidCertificate.require;

import dev.hybrid.model.ProblemData;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.PathTree;
import dev.hybrid.verify.core.GraphCheck;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;

/**
 * Replays a tree of path bounds. Each route serves a split's customer at one level, and so belongs to one child. A
 * whole tree therefore has every route in exactly one leaf.
 */
public final class PathTreeCheck {
    private static final int MAX_DEPTH = 500;

    private record Subtree(PathTree.Node node, List<Subtree> children) {}

    private final ProblemData problem;
    private final PathTree certificate;
    private final long claim;
    private final ReplayLimits limits;
    private final PathCheck paths;
    private final Semaphore spareCores = new Semaphore(Runtime.getRuntime().availableProcessors() - 1);

    /** The limits are asked from several threads. */
    public PathTreeCheck(ProblemData problem, PathTree certificate, long claim, ReplayLimits limits)
            throws InvalidCertificate, UnfinishedReplay {
        this.problem = problem;
        this.certificate = certificate;
        this.claim = Math.max(0, claim);
        this.limits = limits;
        Certificate.Paths graph = new Certificate.Paths(certificate.steps(), certificate.scale(), List.of(), false);
        paths = new PathCheck(problem, graph, claim, limits);
    }

    /** Returns a value that no route is below, at most the claim. */
    public long bound() throws InvalidCertificate, UnfinishedReplay {
        Iterator<PathTree.Node> nodes = certificate.tree().iterator();
        Subtree root = read(nodes, 0);
        require(!nodes.hasNext(), "its tree has nodes left over");
        return visit(root, new GraphCheck(paths.graph, problem.end(), limits), 0);
    }

    private Subtree read(Iterator<PathTree.Node> nodes, int depth) throws InvalidCertificate {
        require(nodes.hasNext() && depth < MAX_DEPTH, "its tree is cut short or too deep");
        PathTree.Node node = nodes.next();
        require(node.isLeaf() || problem.isCustomer(node.customer()), "a split names a stop that is no customer");
        return new Subtree(node, node.isLeaf() ? List.of() : List.of(read(nodes, depth + 1), read(nodes, depth + 1)));
    }

    private long visit(Subtree subtree, GraphCheck arcs, long above) throws InvalidCertificate, UnfinishedReplay {
        PathTree.Node node = subtree.node;
        long bound = Math.max(above, paths.replay(arcs, node.rounds(), node.closing()));
        arcs.forgetLabels();
        if (bound >= claim || node.isLeaf()) {
            return bound;
        }
        GraphCheck lower = arcs.branch();
        arcs.confine(node.customer(), place -> paths.graph.level(place) >= node.level());
        lower.confine(node.customer(), place -> paths.graph.level(place) < node.level());
        if (!spareCores.tryAcquire()) {
            return Math.min(visit(subtree.children.get(0), arcs, bound), visit(subtree.children.get(1), lower, bound));
        }
        FutureTask<Long> second = new FutureTask<>(() -> {
            try {
                return visit(subtree.children.get(1), lower, bound);
            } finally {
                spareCores.release();
            }
        });
        Thread thread = new Thread(second, "hybrid-verifier");
        thread.setDaemon(true);
        thread.start();
        return Math.min(visit(subtree.children.get(0), arcs, bound), await(second));
    }

    /** The core is spare while this thread waits. */
    private long await(FutureTask<Long> bound) throws InvalidCertificate, UnfinishedReplay {
        spareCores.release();
        try {
            return bound.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UnfinishedReplay("it was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof InvalidCertificate invalid) {
                throw invalid;
            } else if (e.getCause() instanceof UnfinishedReplay unfinished) {
                throw unfinished;
            } else if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            spareCores.acquireUninterruptibly();
        }
    }
}

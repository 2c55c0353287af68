package dev.hybrid.prove;

import dev.hybrid.io.json.ProofJson;
import dev.hybrid.portfolio.Board;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import dev.hybrid.verify.Score;
import dev.hybrid.verify.Scorer;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one process knows of a folder's tree, and the best plan in it. Its threads share it. */
final class PartTree {
    /** A plan that the scorer has accepted. */
    record Best(Plan plan, long cost) {}

    private final Problem problem;
    private final ProofFolder folder;
    private final Part root = new Part("root", null, 0);
    private final Set<Part> leaves = new LinkedHashSet<>(List.of(root));
    private @Nullable Best best;

    PartTree(Problem problem, ProofFolder folder) {
        this.problem = problem;
        this.folder = folder;
    }

    /** Takes in what others have stored since. */
    synchronized void refresh() {
        Deque<Part> unread = new ArrayDeque<>(leaves);
        for (Part part = unread.poll(); part != null; part = unread.poll()) {
            if (isSettled(part)) {
                unread.addAll(part.children);
            }
        }
    }

    /** Whether the part has a proof by now, here or in the folder. */
    synchronized boolean isSettled(Part part) {
        ProofFolder.Entry entry = part.proof() == null ? folder.read(part.name) : null;
        if (entry != null) {
            settle(part, entry);
        }
        return part.proof() != null;
    }

    synchronized void store(Part part, ProofJson.Stored stored) throws IOException {
        if (part.proof() == null) {
            settle(part, folder.write(part.name, stored));
        }
    }

    private void settle(Part part, ProofFolder.Entry entry) {
        offer(entry.stored().plan());
        part.settle(entry.stored().proof(), entry.stem());
        if (!part.children.isEmpty()) {
            leaves.remove(part);
            leaves.addAll(part.children);
        }
    }

    synchronized void offer(@Nullable Plan plan) {
        if (plan != null && (best == null || !plan.equals(best.plan))) {
            Score score = Scorer.score(problem, plan);
            best = score.feasible() && score.cost() < cost() ? new Best(plan, score.cost()) : best;
        }
    }

    synchronized @Nullable Best best() {
        return best;
    }

    synchronized long cost() {
        return best == null ? Board.NO_PLAN : best.cost;
    }

    /** The parts that may hold a better plan and have no proof yet, the one with the lowest bound first. */
    synchronized List<Part> open() {
        return leaves.stream()
                .filter(part -> part.proof() == null && part.bound() < cost())
                .sorted(Comparator.comparingLong(Part::bound))
                .toList();
    }

    synchronized int closed() {
        return (int) leaves.stream().filter(part -> part.bound() >= cost()).count();
    }

    synchronized long bound() {
        return Math.min(cost(), leaves.stream().mapToLong(Part::bound).min().orElseThrow());
    }

    /** One certificate for that bound; null while the root is open. */
    synchronized @Nullable Certificate certificate() {
        return JoinedCertificate.of(root, bound());
    }
}

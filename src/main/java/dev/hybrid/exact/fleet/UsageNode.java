package dev.hybrid.exact.fleet;

import dev.hybrid.portfolio.Board;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A case of how many vehicles of each type are used, with the best multipliers that are known for it. */
final class UsageNode {
    final int[] fewest;
    final int[] most;
    long[] multipliers;

    /** What those prove, in ticks; {@link Board#NO_BOUND} before the first pricing. */
    long bound = Board.NO_BOUND;

    /** Whether its relaxation has been solved, and how many vehicles of each type that uses. */
    boolean solved;

    double[] usage = {};

    /** The best duals so far, proven or not. */
    double[] centre = {};

    private List<UsageNode> children = List.of();
    private int vehicle;
    private int split;

    UsageNode(int[] fewest, int[] most, long[] multipliers) {
        this.fewest = fewest;
        this.most = most;
        this.multipliers = multipliers;
    }

    /** Splits it on the type whose number is furthest from a whole one, dear types first. Says whether there is one. */
    boolean branch(Problem problem) {
        int chosen = -1;
        double furthest = 0;
        for (int type = 0; type < usage.length; type++) {
            double distance = Math.abs(usage[type] - Math.rint(usage[type]));
            double weighed =
                    distance * (1 + (double) problem.roster().types().get(type).fixed());
            if (distance > 0.01 && weighed > furthest && usage[type] > fewest[type] && usage[type] < most[type]) {
                chosen = type;
                furthest = weighed;
            }
        }
        if (chosen < 0) {
            return false;
        }
        while (problem.roster().typeOf(vehicle) != chosen) {
            vehicle++;
        }
        vehicle++;
        split = (int) usage[chosen];
        children = List.of(
                new UsageNode(fewest, most.clone(), multipliers), new UsageNode(fewest.clone(), most, multipliers));
        children.get(0).most[chosen] = split;
        children.get(1).fewest[chosen] = split + 1;
        for (UsageNode child : children) {
            child.bound = bound;
            child.centre = centre;
        }
        return true;
    }

    List<UsageNode> leaves() {
        return children.isEmpty()
                ? List.of(this)
                : children.stream().flatMap(child -> child.leaves().stream()).toList();
    }

    UsageNode lowest() {
        return Collections.min(leaves(), Comparator.comparingLong(leaf -> leaf.bound));
    }

    /** A leaf below the claim whose relaxation is not solved yet, or null. */
    @Nullable
    UsageNode unsolved(long claim) {
        return leaves().stream()
                .filter(leaf -> !leaf.solved && leaf.bound < claim)
                .findFirst()
                .orElse(null);
    }

    List<Certificate.Usage> tree() {
        List<Certificate.Usage> nodes = new ArrayList<>();
        nodes.add(new Certificate.Usage(children.isEmpty() ? multipliers : new long[0], vehicle, split));
        children.forEach(child -> nodes.addAll(child.tree()));
        return List.copyOf(nodes);
    }
}

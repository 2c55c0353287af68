package dev.hybrid.exact.solver;

import dev.hybrid.exact.model.Model;
import dev.hybrid.portfolio.Deadline;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Branch and bound on ojAlgo's simplex, which is pure Java. Its own integer solver is not used: in release 57.0.0 it
 * calls a worse solution optimal on about one in a hundred small models. Here a node is dropped only on a bound that
 * has been recomputed from the model, so a wrong answer of the simplex costs time and nothing else.
 */
final class OjAlgo {
    /** It stops this share of its time early, so that its last bound arrives before it is killed. */
    private static final double TIME_SHARE = 0.95;

    /** A part of the search space: variables between these limits, and a bound inherited from its parent. */
    private record Node(long[] lower, long[] upper, long bound) {}

    private final Model model;
    private final SolverListener listener;
    private final Deque<Node> open = new ArrayDeque<>();
    private long best;

    /** The least bound of the nodes that could be neither dropped nor split. */
    private long unresolved = Long.MAX_VALUE;

    private OjAlgo(Model model, SolverListener listener) {
        this.model = model;
        this.listener = listener;
    }

    static void solve(Job job, SolverListener listener) {
        System.setProperty("shut.up.ojAlgo", "true");
        new OjAlgo(job.model(), listener).search(job, Deadline.begun(0, TIME_SHARE * job.seconds()));
    }

    private void search(Job job, Deadline deadline) {
        long[] upper = new long[model.size()];
        Arrays.setAll(upper, model::upper);
        best = Long.MAX_VALUE;
        if (job.isWarm()) {
            take(job.hint());
        }
        LinearRelaxation relaxed = new LinearRelaxation(model);
        open.push(new Node(new long[upper.length], upper, Long.MIN_VALUE));
        for (long nodes = 1; !open.isEmpty() && !deadline.passed() && !listener.stopped(); nodes++) {
            Node node = open.pop();
            if (node.bound() < best) {
                explore(node, relaxed.solve(node.lower(), node.upper(), deadline.remaining()));
            }
            if (Long.bitCount(nodes) == 1) {
                report();
            }
        }
        report();
    }

    private void explore(Node node, LinearRelaxation.Answer answer) {
        long bound = Math.max(node.bound(), answer.bound());
        take(Arrays.stream(answer.values()).mapToLong(Math::round).toArray());
        if (bound >= best) {
            return;
        }
        int chosen = -1;
        double farthest = -1;
        for (int variable = 0; variable < model.size(); variable++) {
            double distance = Math.abs(answer.values()[variable] - Math.rint(answer.values()[variable]));
            // Flows are left alone: whole binaries make them whole.
            if (model.upper(variable) == 1 && node.lower()[variable] < node.upper()[variable] && distance > farthest) {
                farthest = distance;
                chosen = variable;
            }
        }
        if (chosen < 0) {
            unresolved = Math.min(unresolved, bound);
            return;
        }
        Node without = new Node(node.lower(), node.upper().clone(), bound);
        Node with = new Node(node.lower().clone(), node.upper(), bound);
        without.upper()[chosen] = 0;
        with.lower()[chosen] = 1;
        open.push(without);
        open.push(with);
    }

    private void take(long[] values) {
        if (model.admits(values) && model.objective(values) < best) {
            best = model.objective(values);
            listener.solution(values);
        }
    }

    private void report() {
        long bound = Math.min(best, unresolved);
        for (Node node : open) {
            bound = Math.min(bound, node.bound());
        }
        if (bound == Long.MAX_VALUE) {
            listener.infeasible();
        } else if (bound != Long.MIN_VALUE) {
            listener.bound(bound);
        }
    }
}

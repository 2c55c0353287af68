package dev.hybrid.verify.released.cuts;

import dev.hybrid.model.ProblemData;
import dev.hybrid.result.Certificate;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import dev.hybrid.verify.released.cuts.PathLabels.Pruning;
import dev.hybrid.verify.released.cuts.ReducedCosts.Decision;
import dev.hybrid.verify.released.cuts.RouteList.Route;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Replays a tree of branch, cut and price. The argument in full is in docs/released-certificates.md. */
public final class CutsCheck {
    private static final int MAX_DEPTH = 500;
    private static final int BYTES_PER_PAIR = 100;

    /**
     * What is known at a node. Each wanted plan that belongs to it keeps the decisions, and uses only these arcs or,
     * once there is a list, only its routes.
     */
    private record Scope(
            List<Decision> decisions, BitSet arcs, @Nullable List<Route> list, long bound) {
        Scope with(Decision decision) {
            List<Decision> more = new ArrayList<>(decisions);
            more.add(decision);
            return new Scope(more, arcs, list, bound);
        }
    }

    private final RouteRules rules;
    private final long claim;
    private final ReplayLimits limits;
    private final Iterator<Certificate.Branch> nodes;

    public CutsCheck(ProblemData problem, Certificate.Cuts certificate, long claim, ReplayLimits limits)
            throws InvalidCertificate, UnfinishedReplay {
        limits.reserve((double) BYTES_PER_PAIR * problem.end() * problem.end());
        this.claim = claim;
        this.limits = limits;
        rules = new RouteRules(problem, certificate.scale(), claim);
        nodes = certificate.tree().iterator();
    }

    /** Returns a cost that no plan is below. */
    public long bound() throws InvalidCertificate, UnfinishedReplay {
        long bound = visit(new Scope(List.of(), rules.arcs(), null, -ProblemData.UNLIMITED), 0);
        // Only wanted plans have been looked at.
        bound = Math.min(bound, rules.cutoff);
        if (rules.problem.objective().isBottleneck()) {
            return rules.excludesAll(bound) ? claim : -ProblemData.UNLIMITED;
        }
        return rules.excludesAll(bound) ? ProblemData.UNLIMITED : bound;
    }

    private long visit(Scope given, int depth) throws InvalidCertificate, UnfinishedReplay {
        InvalidCertificate.require(nodes.hasNext() && depth < MAX_DEPTH, "its tree is cut short or too deep");
        Certificate.Branch node = nodes.next();
        Scope scope = given;
        for (Certificate.Step step : node.steps()) {
            limits.check();
            if (scope.bound < rules.cutoff) {
                ReducedCosts costs = new ReducedCosts(rules, step.prices(), scope.decisions);
                scope = scope.list == null ? label(scope, step, costs) : inspect(scope, scope.list, costs);
            }
        }
        if (node.stops().length == 0) {
            return scope.bound;
        }
        BitSet customers = rules.customers(node.stops());
        return Math.min(
                visit(scope.with(new Decision(customers, -1, node.most())), depth + 1),
                visit(scope.with(new Decision(customers, 1, node.most() + 1L)), depth + 1));
    }

    private Scope label(Scope scope, Certificate.Step step, ReducedCosts costs)
            throws InvalidCertificate, UnfinishedReplay {
        Certificate.Labels labels = step.labels();
        if (labels == null) {
            throw new InvalidCertificate("a step before the list has no labelling");
        }
        long least = labels.least();
        InvalidCertificate.require(least <= 0, "its least reduced cost is positive, though a vehicle may stay home");
        long bound = Math.max(scope.bound, rules.bound(value(costs, least)));
        boolean reduces = step.use() != Certificate.Use.BOUND && bound < rules.cutoff;
        long limit = reduces ? routeLimit(costs, least) : least;
        RelaxedGraph graph = new RelaxedGraph(costs, labels, scope.arcs);
        PathLabels first = new PathLabels(graph, !rules.byRate, halfway(graph, labels, limit), Long.MAX_VALUE, limits);
        InvalidCertificate.require(first.least() >= least, "a route is cheaper than its least reduced cost");
        if (!reduces) {
            return new Scope(scope.decisions, scope.arcs, null, bound);
        }
        PathLabels second = new PathLabels(graph, rules.byRate, new Pruning(first, -1, limit), Long.MAX_VALUE, limits);
        if (step.use() == Certificate.Use.FIX) {
            return new Scope(scope.decisions, second.completed, null, bound);
        }
        RelaxedGraph left = new RelaxedGraph(costs, labels, second.completed);
        List<Route> list = new RouteList(left, rules.byRate ? first : second, limit).routes(limits);
        // A listed route may enter sets in another way than the one that it stands for.
        return new Scope(List.of(), second.completed, list, bound);
    }

    /** A path that has used more than the middle of the resource can only end in one that uses less than the rest. */
    private @Nullable Pruning halfway(RelaxedGraph graph, Certificate.Labels labels, long limit)
            throws UnfinishedReplay {
        long span = graph.timed ? graph.horizon : rules.capacity;
        if (rules.byRate || labels.middle() < 0 || labels.middle() >= span) {
            return null;
        }
        return new Pruning(new PathLabels(graph, false, null, span - labels.middle(), limits), labels.middle(), limit);
    }

    private Scope inspect(Scope scope, List<Route> list, ReducedCosts costs) {
        long[] reduced = list.stream().mapToLong(costs::ofRoute).toArray();
        long least = Math.min(0, LongStream.of(reduced).min().orElse(0));
        long limit = routeLimit(costs, least);
        List<Route> kept = IntStream.range(0, reduced.length)
                .filter(at -> reduced[at] < limit)
                .mapToObj(list::get)
                .toList();
        return new Scope(scope.decisions, scope.arcs, kept, Math.max(scope.bound, rules.bound(value(costs, least))));
    }

    /** No wanted plan's scaled cost is below this: each vehicle adds at least {@code least}. */
    private long value(ReducedCosts costs, long least) {
        return Math.addExact(costs.paid, Math.multiplyExact(rules.vehicles, least));
    }

    /** Each route of a wanted plan has a reduced cost below this. */
    private long routeLimit(ReducedCosts costs, long least) {
        return Math.addExact(Math.subtractExact(rules.limit(), value(costs, least)), least);
    }
}

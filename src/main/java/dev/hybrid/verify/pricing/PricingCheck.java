package dev.hybrid.verify.pricing;

import dev.hybrid.model.ProblemData;
import dev.hybrid.result.PricingCertificate;
import dev.hybrid.result.PricingCertificate.Graph;
import dev.hybrid.result.PricingCertificate.Node;
import dev.hybrid.result.PricingCertificate.Split;
import dev.hybrid.result.PricingCertificate.Step;
import dev.hybrid.result.PricingCertificate.Use;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import dev.hybrid.verify.pricing.StepPrices.Decision;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Replays a tree of branch, cut and price. */
public final class PricingCheck {
    private static final int MAX_DEPTH = 500;
    private static final int BYTES_PER_PAIR = 150;

    /** Listing tries every subset of a vehicle's breaks on each leg. */
    private static final int MAX_LISTED_BREAKS = 12;

    /**
     * What is known at a node. Each wanted plan that belongs to it keeps the decisions, and uses only these arcs in
     * each group or, once there is a list, only its routes.
     */
    private record Scope(
            List<Decision> decisions,
            List<BitSet> arcs,
            @Nullable List<ListedRoute> list,
            long bound) {
        Scope with(Decision decision) {
            List<Decision> more = new ArrayList<>(decisions);
            more.add(decision);
            return new Scope(more, arcs, list, bound);
        }

        Scope raised(long other) {
            return new Scope(decisions, arcs, list, Math.max(bound, other));
        }
    }

    private final WantedPlans wanted;
    private final ReplayLimits limits;
    private final List<VehicleGroup> groups = new ArrayList<>();
    private final Iterator<Node> nodes;

    public PricingCheck(ProblemData problem, PricingCertificate certificate, long claim, ReplayLimits limits)
            throws InvalidCertificate, UnfinishedReplay {
        double pairs = (double) problem.places() * problem.places();
        limits.reserve(pairs * (BYTES_PER_PAIR + (double) certificate.groups().length / Byte.SIZE));
        this.limits = limits;
        wanted = new WantedPlans(problem, certificate.scale(), claim);
        nodes = certificate.tree().iterator();
        int[] named = Stream.of(certificate.groups())
                .flatMapToInt(IntStream::of)
                .sorted()
                .toArray();
        InvalidCertificate.require(
                Arrays.equals(named, IntStream.range(0, problem.types().size()).toArray())
                        && Stream.of(certificate.groups()).allMatch(types -> types.length > 0),
                "its groups do not hold each type of vehicle once");
        for (int[] types : certificate.groups()) {
            groups.add(new VehicleGroup(
                    wanted, IntStream.of(types).mapToObj(problem.types()::get).toList()));
        }
    }

    /** Returns a cost that no plan is below. */
    public long bound() throws InvalidCertificate, UnfinishedReplay {
        long bound = visit(root(), 0);
        InvalidCertificate.require(!nodes.hasNext(), "its tree has nodes left over");
        return wanted.conclude(bound);
    }

    /** The routes that the root lists. If any plan is below the claim, a best one is made of them. */
    public List<int[]> routes() throws InvalidCertificate, UnfinishedReplay {
        Scope scope = take(next(0), root());
        List<ListedRoute> list = scope.bound < wanted.cutoff ? scope.list : List.of();
        if (list == null) {
            throw new InvalidCertificate("its root lists no routes");
        }
        return list.stream().map(ListedRoute::stops).toList();
    }

    private Scope root() throws UnfinishedReplay {
        List<BitSet> arcs = new ArrayList<>();
        for (VehicleGroup group : groups) {
            arcs.add(group.arcs(limits));
        }
        return new Scope(List.of(), arcs, null, -ProblemData.UNLIMITED);
    }

    private Node next(int depth) throws InvalidCertificate {
        InvalidCertificate.require(nodes.hasNext() && depth < MAX_DEPTH, "its tree is cut short or too deep");
        return nodes.next();
    }

    private long visit(Scope given, int depth) throws InvalidCertificate, UnfinishedReplay {
        Node node = next(depth);
        Scope scope = take(node, given);
        Split split = node.split();
        if (split == null) {
            return scope.bound;
        }
        InvalidCertificate.require(
                split.group() >= Split.ALL_GROUPS && split.group() < groups.size() && split.most() >= 0,
                "a split has no such group, or a negative count");
        BitSet customers = wanted.customers(split.stops());
        return Math.min(
                visit(scope.with(new Decision(split.group(), customers, -1, split.most())), depth + 1),
                visit(scope.with(new Decision(split.group(), customers, 1, split.most() + 1L)), depth + 1));
    }

    private Scope take(Node node, Scope given) throws InvalidCertificate, UnfinishedReplay {
        Scope scope = given;
        for (Step step : node.steps()) {
            limits.check();
            if (scope.bound < wanted.cutoff) {
                scope = scope.list == null ? label(scope, step) : inspect(scope, scope.list, step);
            }
        }
        return scope;
    }

    private Scope label(Scope given, Step step) throws InvalidCertificate, UnfinishedReplay {
        InvalidCertificate.require(
                step.graphs().size() == groups.size() && step.use() != Use.CLOSE,
                "a step before the list lacks a graph for each group");
        StepPrices prices = new StepPrices(wanted, groups, step.prices(), given.decisions);
        long[] least = step.graphs().stream().mapToLong(Graph::least).toArray();
        InvalidCertificate.require(
                LongStream.of(least).allMatch(each -> each <= 0),
                "its least reduced cost is positive, though a vehicle may stay home");
        Scope scope = given.raised(wanted.bound(prices.value(least)));
        boolean fixes = step.use() != Use.BOUND && scope.bound < wanted.cutoff;
        boolean lists = fixes && step.use() == Use.LIST;
        InvalidCertificate.require(
                !lists || groups.size() == wanted.problem.types().size(),
                "it lists the routes of several types as one");
        InvalidCertificate.require(
                !lists
                        || wanted.problem.types().stream()
                                .allMatch(type -> type.breaks().size() <= MAX_LISTED_BREAKS),
                "it lists the routes of a vehicle with too many breaks");
        List<BitSet> arcs = new ArrayList<>(scope.arcs);
        List<ListedRoute> list = new ArrayList<>();
        for (int group = 0; group < groups.size(); group++) {
            Graph stated = step.graphs().get(group);
            RelaxedGraph graph =
                    new RelaxedGraph(prices, group, groups.get(group), stated, step.ngSets(), arcs.get(group), limits);
            long limit = fixes ? routeLimit(prices, least, group) : least[group];
            GroupLabels labels = new GroupLabels(graph, stated.middle(), limit, limits);
            InvalidCertificate.require(
                    labels.least() >= least[group], "a route is cheaper than its least reduced cost");
            if (fixes) {
                GroupLabels.Fixed fixed = labels.fix();
                arcs.set(group, fixed.arcs());
                list.addAll(lists ? labels.list(group, fixed) : List.of());
            }
        }
        // A listed route may enter sets in another way than the one that it stands for.
        List<Decision> kept = scope.decisions.stream()
                .filter(decision -> !lists || decision.customers().isEmpty())
                .toList();
        return new Scope(kept, arcs, lists ? list : null, scope.bound);
    }

    private Scope inspect(Scope scope, List<ListedRoute> list, Step step) throws InvalidCertificate, UnfinishedReplay {
        if (step.use() == Use.CLOSE) {
            return scope.raised(new CoverCheck(wanted, groups, step.prices().multipliers(), limits).cheapest(list));
        }
        InvalidCertificate.require(
                step.prices().capacityCuts().isEmpty()
                        || wanted.problem.types().stream().allMatch(type -> type.reloads().length == 0),
                "it has capacity cuts on listed routes that may reload");
        StepPrices prices = new StepPrices(wanted, groups, step.prices(), scope.decisions);
        long[] reduced = list.stream().mapToLong(prices::ofRoute).toArray();
        long[] least = new long[groups.size()];
        for (int at = 0; at < reduced.length; at++) {
            least[list.get(at).group()] = Math.min(least[list.get(at).group()], reduced[at]);
        }
        long[] below = IntStream.range(0, least.length)
                .mapToLong(group -> routeLimit(prices, least, group))
                .toArray();
        List<ListedRoute> kept = IntStream.range(0, reduced.length)
                .filter(at -> reduced[at] < below[list.get(at).group()])
                .mapToObj(list::get)
                .toList();
        return new Scope(scope.decisions, scope.arcs, kept, scope.bound).raised(wanted.bound(prices.value(least)));
    }

    /** Each route of the group in a wanted plan has a reduced cost below this. */
    private long routeLimit(StepPrices prices, long[] least, int group) {
        return Math.addExact(Math.subtractExact(wanted.limit(wanted.cutoff), prices.value(least)), least[group]);
    }
}

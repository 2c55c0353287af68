package dev.hybrid.roads;

import com.carrotsearch.hppc.IntObjectHashMap;
import com.carrotsearch.hppc.LongDoubleHashMap;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.RoutingCHEdgeExplorer;
import com.graphhopper.storage.RoutingCHEdgeIterator;
import com.graphhopper.storage.RoutingCHEdgeIteratorState;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Searches in a contraction hierarchy, between many places at once by the buckets of Knopp, Sanders, Schultes, Schulz
 * and Wagner (2007). Ways are chosen by the profile's weight, and their time and length are added up on the side.
 */
final class Hierarchy {
    /** A node of an upward search, reached over this edge; -1 at the first. */
    private record Reached(
            int node,
            double weight,
            double millis,
            double metres,
            int edge,
            @Nullable Reached before) {}

    /** From each place to each other; infinite where there is no way. */
    @SuppressWarnings("ArrayRecordComponent")
    record Tables(double[][] millis, double[][] metres) {}

    /** The targets whose searches have reached one node. */
    private static final class Bucket {
        private int size;
        private int[] targets = new int[4];
        private double[] costs = new double[12];

        void add(int target, Reached reached) {
            targets = size < targets.length ? targets : Arrays.copyOf(targets, 2 * size);
            costs = 3 * size < costs.length ? costs : Arrays.copyOf(costs, 6 * size);
            costs[3 * size] = reached.weight;
            costs[3 * size + 1] = reached.millis;
            costs[3 * size + 2] = reached.metres;
            targets[size++] = target;
        }
    }

    private final RoutingCHGraph graph;
    private final Weighting weighting;
    private final RoutingCHEdgeExplorer outward;
    private final RoutingCHEdgeExplorer inward;
    private final LongDoubleHashMap knownMillis = new LongDoubleHashMap();
    private final LongDoubleHashMap knownMetres = new LongDoubleHashMap();

    Hierarchy(RoutingCHGraph graph) {
        this.graph = graph;
        weighting = graph.getWeighting();
        outward = graph.createOutEdgeExplorer();
        inward = graph.createInEdgeExplorer();
    }

    Tables tables(List<Kerb> places) {
        IntObjectHashMap<Bucket> buckets = new IntObjectHashMap<>();
        Map<Integer, List<Integer>> onEdge = new HashMap<>();
        for (int target = 0; target < places.size(); target++) {
            onEdge.computeIfAbsent(places.get(target).edge().getEdge(), edge -> new ArrayList<>())
                    .add(target);
            for (Reached reached : climb(places.get(target), false)) {
                if (!buckets.containsKey(reached.node)) {
                    buckets.put(reached.node, new Bucket());
                }
                buckets.get(reached.node).add(target, reached);
            }
        }
        double[][] times = new double[places.size()][places.size()];
        double[][] metres = new double[places.size()][places.size()];
        double[] weights = new double[places.size()];
        for (int source = 0; source < places.size(); source++) {
            Kerb from = places.get(source);
            double[] row = times[source];
            Arrays.fill(row, Double.POSITIVE_INFINITY);
            Arrays.fill(metres[source], Double.POSITIVE_INFINITY);
            Arrays.fill(weights, Double.POSITIVE_INFINITY);
            for (int target : onEdge.getOrDefault(from.edge().getEdge(), List.of())) {
                double[] cost = from.cost(weighting, places.get(target).share(), true);
                weights[target] = cost[0];
                row[target] = Double.isInfinite(cost[0]) ? cost[0] : cost[1];
                metres[source][target] = Double.isInfinite(cost[0]) ? cost[0] : cost[2];
            }
            for (Reached reached : climb(from, true)) {
                scan(buckets.get(reached.node), reached, weights, row, metres[source]);
            }
        }
        return new Tables(times, metres);
    }

    private static void scan(
            @Nullable Bucket bucket, Reached reached, double[] weights, double[] row, double[] metres) {
        for (int at = 0; bucket != null && at < bucket.size; at++) {
            int target = bucket.targets[at];
            double weight = reached.weight + bucket.costs[3 * at];
            if (weight < weights[target]) {
                weights[target] = weight;
                row[target] = reached.millis + bucket.costs[3 * at + 1];
                metres[target] = reached.metres + bucket.costs[3 * at + 2];
            }
        }
    }

    /** The points of the best way, from one kerb to the other. */
    List<double[]> course(Kerb from, Kerb to) {
        Map<Integer, Reached> ahead = new HashMap<>();
        climb(to, false).forEach(reached -> ahead.put(reached.node, reached));
        double least = from.edge().getEdge() == to.edge().getEdge()
                ? from.cost(weighting, to.share(), true)[0]
                : Double.POSITIVE_INFINITY;
        List<double[]> points = new ArrayList<>(List.of(from.point()));
        Reached top = null;
        for (Reached reached : climb(from, true)) {
            Reached rest = ahead.get(reached.node);
            if (rest != null && reached.weight + rest.weight < least) {
                least = reached.weight + rest.weight;
                top = reached;
            }
        }
        if (top != null) {
            follow(top, from, points);
            Reached down = Objects.requireNonNull(ahead.get(top.node));
            for (; down.before != null; down = down.before) {
                unpack(down.edge, down.node, down.before.node, edge -> add(edge, points));
            }
            List<double[]> last = toNode(to, down.node);
            Collections.reverse(last);
            points.addAll(last);
        } else if (least < Double.POSITIVE_INFINITY) {
            points.addAll(from.course(to.passed()));
        }
        points.add(to.point());
        return points;
    }

    private void follow(Reached reached, Kerb from, List<double[]> points) {
        if (reached.before == null) {
            points.addAll(toNode(from, reached.node));
        } else {
            follow(reached.before, from, points);
            unpack(reached.edge, reached.before.node, reached.node, edge -> add(edge, points));
        }
    }

    private static List<double[]> toNode(Kerb kerb, int node) {
        return kerb.course(node == kerb.edge().getBaseNode() ? 0 : Integer.MAX_VALUE);
    }

    private static void add(EdgeIteratorState edge, List<double[]> points) {
        PointList course = edge.fetchWayGeometry(FetchMode.PILLAR_AND_ADJ);
        for (int at = 0; at < course.size(); at++) {
            points.add(new double[] {course.getLat(at), course.getLon(at)});
        }
    }

    /** The nodes above the kerb, by the best ways that only go up: from it, or to it. */
    private List<Reached> climb(Kerb kerb, boolean leaving) {
        IntObjectHashMap<Reached> best = new IntObjectHashMap<>();
        PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparingDouble(Reached::weight));
        for (int end = 0; end <= 1; end++) {
            double[] cost = kerb.cost(weighting, end, leaving);
            if (cost[0] < Double.POSITIVE_INFINITY) {
                Reached first = new Reached(
                        end == 0 ? kerb.edge().getBaseNode() : kerb.edge().getAdjNode(),
                        cost[0],
                        cost[1],
                        cost[2],
                        -1,
                        null);
                best.put(first.node, first);
                queue.add(first);
            }
        }
        List<Reached> settled = new ArrayList<>();
        for (Reached at = queue.poll(); at != null; at = queue.poll()) {
            if (at.weight > best.get(at.node).weight) {
                continue;
            }
            settled.add(at);
            for (RoutingCHEdgeIterator edge = (leaving ? outward : inward).setBaseNode(at.node); edge.next(); ) {
                int node = edge.getAdjNode();
                double weight = graph.getLevel(node) < graph.getLevel(at.node)
                        ? Double.POSITIVE_INFINITY
                        : at.weight + edge.getWeight(!leaving);
                Reached known = best.get(node);
                if (weight < (known == null ? Double.POSITIVE_INFINITY : known.weight)) {
                    long key =
                            leaving ? measure(edge.getEdge(), at.node, node) : measure(edge.getEdge(), node, at.node);
                    Reached next = new Reached(
                            node,
                            weight,
                            at.millis + knownMillis.get(key),
                            at.metres + knownMetres.get(key),
                            edge.getEdge(),
                            at);
                    best.put(node, next);
                    queue.add(next);
                }
            }
        }
        return settled;
    }

    /** Returns the key under which the time and the length of the edge are then known. */
    private long measure(int edge, int from, int to) {
        long key = 2L * edge + (from < to ? 0 : 1);
        if (!knownMillis.containsKey(key)) {
            double[] sum = {0, 0};
            unpack(edge, from, to, road -> {
                sum[0] += (double) weighting.calcEdgeMillis(road, false);
                sum[1] += road.getDistance();
            });
            knownMillis.put(key, sum[0]);
            knownMetres.put(key, sum[1]);
        }
        return key;
    }

    /** Visits the roads for which an edge stands, in the direction of travel. */
    private void unpack(int edge, int from, int to, Consumer<EdgeIteratorState> visitor) {
        RoutingCHEdgeIteratorState state = graph.getEdgeIteratorState(edge, to);
        if (!state.isShortcut()) {
            visitor.accept(graph.getBaseGraph().getEdgeIteratorState(state.getOrigEdge(), to));
            return;
        }
        boolean inOrder = graph.getEdgeIteratorState(state.getSkippedEdge2(), to) != null;
        int second = inOrder ? state.getSkippedEdge2() : state.getSkippedEdge1();
        int middle = graph.getEdgeIteratorState(second, to).getBaseNode();
        unpack(inOrder ? state.getSkippedEdge1() : state.getSkippedEdge2(), from, middle, visitor);
        unpack(second, middle, to, visitor);
    }
}

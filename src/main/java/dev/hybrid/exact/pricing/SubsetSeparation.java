package dev.hybrid.exact.pricing;

import dev.hybrid.exact.pricing.MasterProblem.Share;
import dev.hybrid.model.ProblemData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds violated subset rows on three customers, each with the least memory that keeps it violated as much. */
final class SubsetSeparation {
    private static final double LEAST_VIOLATION = 0.05;

    /** Cuts of one round that share few customers do more together. */
    private static final int CUTS_PER_CUSTOMER = 3;

    private record Triple(int[] stops, double violation) {}

    private final MasterProblem master;
    private final int end;
    private final List<Share> solution;

    /** For each customer, the routes of the solution that serve it. */
    private final BitSet[] routes;

    private final double[][] together;

    SubsetSeparation(MasterProblem master) {
        this.master = master;
        end = master.model.end;
        solution = master.solution();
        routes = new BitSet[end];
        Arrays.setAll(routes, stop -> new BitSet());
        together = new double[end][end];
        for (int at = 0; at < solution.size(); at++) {
            int[] stops = IntStream.of(solution.get(at).stops())
                    .filter(stop -> stop < end)
                    .distinct()
                    .toArray();
            for (int one : stops) {
                routes[one].set(at);
                for (int other : stops) {
                    together[one][other] += solution.get(at).value();
                }
            }
        }
    }

    List<Cut> find(int most) {
        List<Cut> cuts = new ArrayList<>();
        int[] uses = new int[end];
        for (Triple triple : violated()) {
            if (cuts.size() < most && IntStream.of(triple.stops).allMatch(stop -> uses[stop] < CUTS_PER_CUSTOMER)) {
                Cut cut = cut(triple.stops);
                if (master.cuts().stream().noneMatch(old -> isSame(old, cut))) {
                    IntStream.of(triple.stops).forEach(stop -> uses[stop]++);
                    cuts.add(cut);
                }
            }
        }
        return cuts;
    }

    private static boolean isSame(Cut one, Cut other) {
        return one.kind() == other.kind()
                && Arrays.equals(one.stops(), other.stops())
                && Arrays.equals(one.memory(), other.memory());
    }

    private List<Triple> violated() {
        List<Triple> triples = new ArrayList<>();
        for (int first = 1; first < end; first++) {
            for (int second = first + 1; second < end; second++) {
                for (int third = second + 1; third < end && together[first][second] > 0; third++) {
                    double pairs = together[first][second] + together[first][third] + together[second][third];
                    double violation = pairs > 1 + LEAST_VIOLATION ? pairs - 2 * shared(first, second, third) - 1 : 0;
                    if (violation > LEAST_VIOLATION) {
                        triples.add(new Triple(new int[] {first, second, third}, violation));
                    }
                }
            }
        }
        triples.sort(Comparator.comparingDouble(this::rank));
        return triples;
    }

    /** Customers that lie near each other need little memory. */
    private double rank(Triple triple) {
        ProblemData problem = master.model.problem;
        int[] stops = triple.stops;
        double spread =
                problem.leg(stops[0], stops[1]) + problem.leg(stops[1], stops[2]) + problem.leg(stops[2], stops[0]);
        return -triple.violation + (master.listed ? 0 : 0.1 * Math.log1p(spread));
    }

    private double shared(int first, int second, int third) {
        double sum = 0;
        for (int at = routes[first].nextSetBit(0); at >= 0; at = routes[first].nextSetBit(at + 1)) {
            sum += routes[second].get(at) && routes[third].get(at)
                    ? solution.get(at).value()
                    : 0;
        }
        return sum;
    }

    /** It also remembers what an earlier cut on the same customers did, so that it replaces that one. */
    private Cut cut(int[] stops) {
        Cut cut = Cut.of(master.model, Cut.Kind.SUBSET, stops, 1, group -> 1, Cut.Measure.NONE);
        for (Cut old : master.cuts()) {
            if (old.kind() == Cut.Kind.SUBSET && Arrays.equals(old.stops(), stops)) {
                IntStream.range(1, end).forEach(stop -> cut.memory()[stop] |= old.memory()[stop]);
            }
        }
        for (Share share : solution) {
            int[] route = share.stops();
            int[] visits = IntStream.range(0, route.length)
                    .filter(at -> cut.inside()[route[at]])
                    .toArray();
            int skip = visits.length == 3 && visits[2] - visits[1] < visits[1] - visits[0] ? 1 : 0;
            for (int pair = skip; pair + 1 < visits.length; pair += 2) {
                IntStream.range(visits[pair], visits[pair + 1])
                        .forEach(at -> cut.memory()[route[at]] = route[at] < end);
            }
        }
        return cut;
    }
}

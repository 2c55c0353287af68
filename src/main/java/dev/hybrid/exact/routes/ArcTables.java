package dev.hybrid.exact.routes;

import dev.hybrid.exact.bound.QuickestPaths;
import dev.hybrid.exact.dp.NgMemories;
import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Problem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The legs and their charges in tables, with what limits a relaxed route. */
final class ArcTables {
    /** What a tick of waiting between two stops counts against their being neighbours. */
    private static final double WAITING_SHARE = 0.2;

    final RouteCosts tariff;
    final QuickestPaths ways;
    /** By head, then by tail. Charges and rates are scaled. */
    final long[][] leg;

    final long[][] charge;
    final long[] rate;
    final long totalRate;
    /** For each stop, the customers that can come before it, the nearest first. */
    final int[][] before;

    final NgMemories memories;
    private final Problem problem;

    ArcTables(RouteCosts tariff, Lane lane) {
        this.tariff = tariff;
        problem = tariff.problem;
        int end = tariff.end;
        ways = new QuickestPaths(problem.data(), lane);
        WorkStopped.unless(lane);
        leg = new long[end + 1][end];
        charge = new long[end + 1][end];
        before = new int[end + 1][];
        rate = IntStream.rangeClosed(0, end)
                .mapToLong(stop -> tariff.scale * tariff.rate(stop))
                .toArray();
        totalRate = Arrays.stream(rate).sum();
        for (int stop = 1; stop <= end; stop++) {
            int to = stop;
            Arrays.setAll(leg[to], from -> problem.leg(from, to));
            Arrays.setAll(charge[to], from -> tariff.scale * tariff.charge(from, to));
            before[to] = IntStream.range(1, end)
                    .filter(from -> from != to && follows(from, to))
                    .boxed()
                    .sorted(Comparator.comparingDouble(from -> remoteness(from, to)))
                    .mapToInt(Integer::intValue)
                    .toArray();
        }
        memories = new NgMemories(end);
    }

    private boolean follows(int from, int to) {
        return ways.start(from) + leg[to][from] <= problem.close(to);
    }

    private double remoteness(int from, int to) {
        return (double) leg[to][from]
                + WAITING_SHARE * (double) Math.max(0, problem.open(to) - leg[to][from] - problem.close(from));
    }

    /** Has each customer remembered among its nearest few. */
    void forbidShortCycles(int neighbours) {
        memories.forbidShortCycles((one, other) -> leg[one][other] + leg[other][one], neighbours);
        memories.update();
    }

    /** Forbids the route's cycles, as far as the memories have room. Says whether anything changed. */
    boolean forbidCycles(int[] stops) {
        boolean changed = false;
        int[] seenAt = new int[tariff.end];
        for (int at = 0; at < stops.length; at++) {
            changed |= seenAt[stops[at]] > 0
                    && memories.forbid(stops[at], Arrays.copyOfRange(stops, seenAt[stops[at]], at));
            seenAt[stops[at]] = at + 1;
        }
        return changed;
    }

    /** Whether a relaxed route may be like this, with or without the capacity and the length limit. */
    boolean allows(int[] stops, boolean limits) {
        if (!memories.allows(stops)) {
            return false;
        }
        long length = leg[stops[0]][0] + leg[tariff.end][stops[stops.length - 1]];
        for (int at = stops.length - 1; at > 0; at--) {
            length += leg[stops[at]][stops[at - 1]];
        }
        return !limits
                || (length <= problem.maxLength()
                        && Arrays.stream(stops).mapToLong(problem::demand).sum() <= problem.capacity());
    }

    /**
     * Whether each customer adds to the rate, the load or the time. If not, labels must count their stops to come to an
     * end.
     */
    boolean consumes(boolean loaded, boolean timed) {
        int end = tariff.end;
        return Arrays.stream(rate, 1, end).allMatch(each -> each > 0)
                || (loaded && IntStream.range(1, end).allMatch(stop -> problem.demand(stop) > 0))
                || (timed
                        && IntStream.range(1, end)
                                .allMatch(to ->
                                        IntStream.range(1, end).allMatch(from -> from == to || leg[to][from] > 0)));
    }
}

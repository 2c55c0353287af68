package dev.hybrid.exact.bound;

import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Lane;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The quickest ways to and from each customer, through any others. They mean nothing if the lane was stopped. */
public final class QuickestPaths {
    /** Each kind of way takes one look at each pair of stops, which past this size costs the search too much. */
    private static final int MAX_STOPS = 6_000;

    /** The earliest arrival; the least length up to the customer; and the least from there to the end. */
    final long[] arrival;

    final long[] out;
    final long[] back;

    /** The shortest leg into each customer and into the end. */
    final long[] entry;

    /** The shortest travel into each customer, plus its service. */
    final long[] visit;
    /** All routes together are at least this long. */
    final long length;

    private final ProblemData problem;

    public QuickestPaths(ProblemData problem, Lane lane) {
        this.problem = problem;
        int end = problem.end();
        out = quickest(true, false, lane);
        arrival = problem.has(Feature.WINDOWS) ? quickest(true, true, lane) : out;
        back = quickest(false, false, lane);
        entry = new long[end + 1];
        visit = new long[end + 1];
        for (int to = 1; to <= end && lane.proceed(); to++) {
            long leg = Long.MAX_VALUE;
            long drive = Long.MAX_VALUE;
            for (int from = to == end ? 1 : 0; from < end; from++) {
                long time = from == to ? ProblemData.UNLIMITED : problem.travel(from, to);
                drive = Math.min(drive, time);
                leg = Math.min(leg, time + problem.service(from));
            }
            entry[to] = leg;
            visit[to] = drive + problem.service(to);
        }
        length = Math.max(Arrays.stream(visit).sum(), Arrays.stream(entry).sum());
    }

    /** No route gets to the customer with less length. */
    public long out(int stop) {
        return out[stop];
    }

    /** No route starts service there sooner. */
    public long start(int stop) {
        return Math.max(arrival[stop], problem.open(stop));
    }

    /** Why no route at all can have this customer, if that is so. */
    Optional<String> obstacle(int stop) {
        int end = problem.end();
        if (problem.demand(stop) > problem.capacity()) {
            return Optional.of("its demand of " + problem.wording().load(0, problem.demand(stop))
                    + " is over the capacity of " + problem.wording().load(0, problem.capacity()));
        }
        if (out[stop] + back[stop] > problem.maxLength()
                && problem.typeOf(0).limits().length() == ProblemData.UNLIMITED) {
            return Optional.of("no road leads there and back");
        }
        if (arrival[stop] > problem.close(stop)) {
            return Optional.of("it is reached at " + problem.wording().clock(arrival[stop])
                    + " at the earliest, but closes at " + problem.wording().clock(problem.close(stop)));
        }
        if (start(stop) + back[stop] > problem.close(end)) {
            return Optional.of("the route then ends at " + problem.wording().clock(start(stop) + back[stop])
                    + " at the earliest, but " + problem.wording().closes(end) + " at "
                    + problem.wording().clock(problem.close(end)));
        }
        if (out[stop] + back[stop] > problem.maxLength()) {
            return Optional.of(
                    "its shortest route has a length of " + problem.wording().time(out[stop] + back[stop])
                            + ", over the limit of " + problem.wording().time(problem.maxLength()));
        }
        return Optional.empty();
    }

    /** Dijkstra's algorithm. A customer that is left soonest cannot be left sooner by way of another. */
    private long[] quickest(boolean forward, boolean waits, Lane lane) {
        int end = problem.end();
        long[] key = new long[end];
        if (end > MAX_STOPS) {
            return key;
        }
        int[] open = IntStream.range(1, end).toArray();
        Arrays.setAll(key, stop -> forward ? problem.leg(0, stop) : problem.leg(stop, end));
        for (int count = open.length; count > 0 && lane.proceed(); count--) {
            int nearest = 0;
            long soonest = Long.MAX_VALUE;
            for (int at = 0; at < count; at++) {
                long leave = waits ? Math.max(key[open[at]], problem.open(open[at])) : key[open[at]];
                nearest = leave < soonest ? at : nearest;
                soonest = Math.min(soonest, leave);
            }
            int via = open[nearest];
            open[nearest] = open[count - 1];
            open[count - 1] = via;
            // With waiting, a customer that is done may still be reached sooner, though not left sooner.
            for (int at = 0; at < (waits ? open.length : count - 1); at++) {
                int stop = open[at];
                if (stop != via && soonest < key[stop]) {
                    key[stop] =
                            Math.min(key[stop], soonest + (forward ? problem.leg(via, stop) : problem.leg(stop, via)));
                }
            }
        }
        return key;
    }
}

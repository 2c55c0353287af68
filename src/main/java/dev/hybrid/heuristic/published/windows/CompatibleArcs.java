package dev.hybrid.heuristic.published.windows;

import dev.hybrid.heuristic.route.SearchData;
import java.util.stream.IntStream;

/** The preprocessing of section 4: what the windows alone rule out. Neither rule needs the triangle inequality. */
final class CompatibleArcs {
    private final SearchData data;
    private final long[] open;
    private final long[] close;

    CompatibleArcs(SearchData data) {
        this.data = data;
        open = IntStream.rangeClosed(0, data.end).mapToLong(data.problem::open).toArray();
        close = IntStream.rangeClosed(0, data.end)
                .mapToLong(data.problem::close)
                .toArray();
    }

    /** Whether one stop can come straight after another, if that one is served as early as it may be. */
    boolean contains(int from, int to) {
        return open[from] + data.leg(from, to) <= close[to];
    }

    /**
     * Whether one customer comes before another in every feasible route. An incompatible arc does not show that, since
     * a detour may be quicker than the arc, so this counts no travel.
     */
    boolean mustPrecede(int customer, int other) {
        return close[customer] < open[other];
    }
}

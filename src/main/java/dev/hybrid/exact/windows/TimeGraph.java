package dev.hybrid.exact.windows;

import dev.hybrid.exact.dp.ArcList;
import dev.hybrid.exact.dp.StateGraph;
import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.portfolio.Lane;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The places of a {@link TimeGrid} with their arcs spelled out. An arc's price is its leg. */
final class TimeGraph implements StateGraph {
    /** Each order of stops appears at many times, so a core must be large to hold enough orders. */
    private static final int CORE_ARCS_PER_STOP = 900;

    private final LegTable legTable;
    private final long scale;
    private final TimeGrid grid;
    private final int end;
    private final int[] firstOut;
    private final int[] firstIn;
    private final int[] tails;
    private int[] heads = new int[1 << 12];

    /** How many of each place's arcs are left; they stand at the front of its range. */
    private final int[] outCount;

    private final int[] inCount;
    private long count;

    TimeGraph(LegTable legTable, Precedences precedences, TimeGrid grid, long scale, Lane lane) {
        this.legTable = legTable;
        this.grid = grid;
        this.scale = scale;
        end = grid.places();
        firstOut = new int[end + 2];
        outCount = new int[end + 1];
        inCount = new int[end + 1];
        int[][] successors = new int[legTable.end()][];
        Arrays.setAll(
                successors,
                from -> IntStream.rangeClosed(1, legTable.end())
                        .filter(to -> precedences.allows(from, 0, to))
                        .toArray());
        int arcs = 0;
        for (int place = 0; place < end; place++) {
            WorkStopped.unless(lane);
            int from = grid.stop(place);
            for (int to : place == 0 || inCount[place] > 0 ? successors[from] : new int[0]) {
                int head = !precedences.allows(from, grid.time(place), to)
                        ? -1
                        : to == legTable.end() ? end : grid.next(place, to);
                if (head > 0) {
                    heads = arcs == heads.length ? Arrays.copyOf(heads, 2 * arcs) : heads;
                    heads[arcs++] = head;
                    inCount[head]++;
                    outCount[place]++;
                }
            }
            firstOut[place + 1] = arcs;
        }
        count = (long) arcs - inCount[end];
        firstIn = new int[end + 2];
        for (int place = 0; place <= end; place++) {
            firstIn[place + 1] = firstIn[place] + inCount[place];
        }
        tails = new int[arcs];
        int[] entering = new int[end + 1];
        for (int place = 0; place < end; place++) {
            for (int arc = firstOut[place]; arc < firstOut[place + 1]; arc++) {
                tails[firstIn[heads[arc]] + entering[heads[arc]]++] = place;
            }
        }
    }

    /** Where the arc from the place to this customer leads, or -1 if there is no such arc any more. */
    int head(int place, int stop) {
        for (int arc = firstOut[place]; arc < firstOut[place] + outCount[place]; arc++) {
            if (stopAt(heads[arc]) == stop) {
                return heads[arc];
            }
        }
        return -1;
    }

    @Override
    public int stops() {
        return legTable.end();
    }

    @Override
    public int places() {
        return end + 1;
    }

    @Override
    public int stopAt(int place) {
        return place == end ? 0 : grid.stop(place);
    }

    @Override
    public void after(int place, ArcList arcs) {
        arcs.clear();
        for (int arc = firstOut[place]; arc < firstOut[place] + outCount[place]; arc++) {
            arcs.add(heads[arc], stopAt(heads[arc]), price(place, heads[arc]), 0);
        }
    }

    @Override
    public void before(int place, ArcList arcs) {
        arcs.clear();
        for (int arc = firstIn[place]; arc < firstIn[place] + inCount[place]; arc++) {
            arcs.add(tails[arc], grid.stop(tails[arc]), price(tails[arc], place), tails[arc]);
        }
    }

    @Override
    public void delete(int place, int key) {
        remove(heads, firstOut[key], outCount[key]--, place);
        remove(tails, firstIn[place], inCount[place]--, key);
        count--;
    }

    @Override
    public long arcs() {
        return count;
    }

    @Override
    public int coreArcs() {
        return CORE_ARCS_PER_STOP * stops();
    }

    @Override
    public long largestMultiplier() {
        return (1L << 58) / Math.max(places(), stops());
    }

    private long price(int tail, int head) {
        return scale * legTable.leg()[grid.stop(tail)][head == end ? legTable.end() : grid.stop(head)];
    }

    private static void remove(int[] list, int first, int length, int member) {
        int at = first;
        while (list[at] != member) {
            at++;
        }
        list[at] = list[first + length - 1];
    }
}

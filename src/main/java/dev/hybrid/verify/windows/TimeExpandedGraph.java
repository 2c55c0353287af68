package dev.hybrid.verify.windows;

import static dev.hybrid.verify.core.InvalidCertificate.require;

import dev.hybrid.verify.core.GraphCheck;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.ParetoLabels;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The graph for time windows; an arc's price is its leg. A place is a stop and a time in whole grains. Every leg and
 * opening is rounded down, so a route's path is never later than the route. Legs shorter than a grain take no time, so
 * a place also counts how many came in a row. They stay within one cluster of stops, whose size bounds that count.
 */
final class TimeExpandedGraph implements GraphCheck.Graph {
    private static final int MAX_PLACES = 1 << 24;

    private final TsptwInstance instance;
    private final long grain;
    private final long scale;
    private final int end;
    private final int[] cluster;
    private final int[] offset;

    /** latest[from][to]: the latest start at {@code to} from which all who cannot precede {@code from} are in reach. */
    private final long[][] latest;

    private final int[] placeOf;
    private final int[] stopAt;
    private final long[] timeAt;
    private final int[] rowAt;
    private final long largestPrice;

    TimeExpandedGraph(TsptwInstance instance, long grain, long scale, ReplayLimits limits)
            throws InvalidCertificate, UnfinishedReplay {
        require(grain >= 1 && scale >= 1, "its grain or its scale is not positive");
        this.instance = instance;
        this.grain = grain;
        this.scale = scale;
        end = instance.end();
        cluster = clusterSizes();
        offset = new int[end + 1];
        offset[1] = 1;
        for (int stop = 1; stop < end; stop++) {
            long times = lastTime(stop) - instance.open()[stop] / grain + 1;
            require(times < (MAX_PLACES - offset[stop]) / cluster[stop], "its grain is too fine");
            offset[stop + 1] = offset[stop] + (int) times * cluster[stop];
        }
        limits.reserve(64.0 * offset[end]);
        placeOf = new int[offset[end]];
        stopAt = new int[offset[end]];
        timeAt = new long[offset[end]];
        rowAt = new int[offset[end]];
        numberPlaces();
        latest = new long[end][];
        for (int from = 0; from < end; from++) {
            limits.check();
            latest[from] = latestAfter(from);
        }
        largestPrice = Math.multiplyExact(
                scale,
                Arrays.stream(instance.leg())
                        .flatMapToLong(Arrays::stream)
                        .max()
                        .orElse(0));
    }

    private long lastTime(int stop) {
        return Math.max(instance.open()[stop], instance.due()[stop]) / grain;
    }

    private int[] clusterSizes() {
        int[] group = IntStream.range(0, end).toArray();
        for (int from = 1; from < end; from++) {
            for (int to = 1; to < end; to++) {
                int old = group[to];
                int merged = group[from];
                if (instance.leg()[from][to] < grain && old != merged) {
                    Arrays.setAll(group, stop -> group[stop] == old ? merged : group[stop]);
                }
            }
        }
        return Arrays.stream(group)
                .map(own ->
                        (int) Arrays.stream(group).filter(other -> other == own).count())
                .toArray();
    }

    /** Orders the places by time and then by their count, after the start. */
    private void numberPlaces() {
        long[][] keys = new long[placeOf.length][];
        keys[0] = new long[] {-1, 0, 0, 0};
        for (int stop = 1; stop < end; stop++) {
            for (int key = offset[stop]; key < offset[stop + 1]; key++) {
                long time = instance.open()[stop] / grain + (key - offset[stop]) / cluster[stop];
                keys[key] = new long[] {time, (key - offset[stop]) % cluster[stop], stop, key};
            }
        }
        Arrays.sort(keys, Comparator.<long[]>comparingLong(key -> key[0]).thenComparingLong(key -> key[1]));
        for (int place = 0; place < keys.length; place++) {
            timeAt[place] = Math.max(0, keys[place][0]);
            rowAt[place] = (int) keys[place][1];
            stopAt[place] = (int) keys[place][2];
            placeOf[(int) keys[place][3]] = place;
        }
    }

    private long[] latestAfter(int from) {
        long[] starts = new long[end + 1];
        Arrays.fill(starts, Long.MAX_VALUE);
        for (int other = 1; other <= end; other++) {
            boolean follows = from == 0
                    || other == end
                    || instance.open()[other] + instance.reach()[other][from] > instance.due()[from];
            for (int to = 1; to <= end && follows && other != from; to++) {
                long allowed = to == end ? -1 : instance.due()[other] - instance.reach()[to][other];
                starts[to] = to == other ? starts[to] : Math.min(starts[to], allowed);
            }
        }
        return starts;
    }

    private boolean isOnTime(int place, int to) {
        long arrival =
                Math.max(timeAt[place] * grain, instance.open()[stopAt[place]]) + instance.leg()[stopAt[place]][to];
        return arrival <= instance.due()[to] && Math.max(arrival, instance.open()[to]) <= latest[stopAt[place]][to];
    }

    private long timeAfter(int place, int to) {
        return Math.max(timeAt[place] + instance.leg()[stopAt[place]][to] / grain, instance.open()[to] / grain);
    }

    private int rowAfter(int place, int to) {
        return place > 0 && timeAfter(place, to) == timeAt[place] ? rowAt[place] + 1 : 0;
    }

    @Override
    public int places() {
        return placeOf.length;
    }

    @Override
    public int stop(int place) {
        return stopAt[place];
    }

    @Override
    public BitSet heads(int place) {
        BitSet heads = new BitSet();
        for (int to = 1; to < end; to++) {
            if (to != stopAt[place] && isOnTime(place, to) && rowAfter(place, to) < cluster[to]) {
                heads.set(to);
            }
        }
        return heads;
    }

    @Override
    public int next(int place, int to) {
        int times = (int) (timeAfter(place, to) - instance.open()[to] / grain);
        return placeOf[offset[to] + times * cluster[to] + rowAfter(place, to)];
    }

    @Override
    public long price(int place, int to) {
        return scale * instance.leg()[stopAt[place]][to];
    }

    @Override
    public long exit(int place) {
        return place > 0 && isOnTime(place, end) ? price(place, end) : ParetoLabels.NONE;
    }

    @Override
    public long longestPath() {
        return places() + 1L;
    }

    @Override
    public long largestPrice() {
        return largestPrice;
    }
}

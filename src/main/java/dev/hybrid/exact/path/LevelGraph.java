package dev.hybrid.exact.path;

import dev.hybrid.exact.ArcFilter;
import dev.hybrid.exact.dp.ArcList;
import dev.hybrid.exact.dp.StateGraph;
import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.portfolio.Lane;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.zip.DeflaterInputStream;
import java.util.zip.InflaterInputStream;

/** A place for each level and stop, from the top level down. The arcs are bit sets of the stops before and after. */
final class LevelGraph implements StateGraph {
    private static final int CORE_ARCS_PER_STOP = 200;

    private final LevelPrices levelPrices;
    private final int size;
    private final int end;
    private final int words;
    private final long[] after;
    private final long[] before;
    private long count;

    private LevelGraph(LevelPrices levelPrices) {
        this.levelPrices = levelPrices;
        size = levelPrices.size;
        end = (levelPrices.top + 1) * size;
        words = (size + Long.SIZE - 1) / Long.SIZE;
        after = new long[end * words];
        before = new long[end * words];
    }

    /** With all arcs. */
    LevelGraph(LevelPrices levelPrices, Lane lane) {
        this(levelPrices);
        for (int level = 1; level <= levelPrices.top; level++) {
            WorkStopped.unless(lane);
            for (int from = level == levelPrices.top ? 0 : 1; from < (level == levelPrices.top ? 1 : size); from++) {
                fill(level, from);
            }
        }
    }

    /** With the arcs that were {@link #packed}. */
    LevelGraph(LevelPrices levelPrices, byte[] packed, Lane lane) {
        this(levelPrices);
        BitSet arcs;
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            arcs = BitSet.valueOf(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        int bits = words * Long.SIZE;
        for (int arc = arcs.nextSetBit(0); arc >= 0; arc = arcs.nextSetBit(arc + 1)) {
            WorkStopped.unless(lane);
            flip(level(arc / bits), stopAt(arc / bits), arc % bits);
        }
        count = arcs.cardinality();
    }

    /** Its arcs, in few bytes. */
    byte[] packed() {
        try (InputStream in = new DeflaterInputStream(
                new ByteArrayInputStream(BitSet.valueOf(after).toByteArray()))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Deletes each arc that reaches the customer at any but these levels. */
    void confine(int customer, IntPredicate levels) {
        for (int level = 0; level + levelPrices.step[customer] <= levelPrices.top; level++) {
            for (int from = 0; from < size && !levels.test(level); from++) {
                if (has(level + levelPrices.step[customer], from, customer)) {
                    delete(place(level, customer), from);
                }
            }
        }
    }

    int arcsInto(int level, int stop) {
        int first = place(level, stop) * words;
        return Arrays.stream(before, first, first + words)
                .mapToInt(Long::bitCount)
                .sum();
    }

    private void fill(int level, int from) {
        for (int to = 1; to < size && levelPrices.exists(level); to++) {
            if (from != to && levelPrices.exists(level - levelPrices.step[to])) {
                flip(level, from, to);
                count++;
            }
        }
    }

    private void flip(int level, int from, int to) {
        after[place(level, from) * words + to / Long.SIZE] ^= 1L << to;
        before[place(level - levelPrices.step[to], to) * words + from / Long.SIZE] ^= 1L << from;
    }

    private int place(int level, int stop) {
        return (levelPrices.top - level) * size + stop;
    }

    private int level(int place) {
        return levelPrices.top - place / size;
    }

    boolean has(int level, int from, int to) {
        return (after[place(level, from) * words + to / Long.SIZE] & 1L << to) != 0;
    }

    @Override
    public int stops() {
        return size;
    }

    @Override
    public int places() {
        return end + 1;
    }

    @Override
    public int stopAt(int place) {
        return place % size;
    }

    @Override
    public void after(int place, ArcList arcs) {
        arcs.clear();
        int level = level(place);
        int from = stopAt(place);
        if (level == 0 && from != 0) {
            arcs.add(end, 0, levelPrices.price(0, from, size), 0);
        }
        for (int word = 0; word < words; word++) {
            for (long rest = after[place * words + word]; rest != 0; rest &= rest - 1) {
                int to = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
                arcs.add(place(level - levelPrices.step[to], to), to, levelPrices.price(level, from, to), to);
            }
        }
    }

    @Override
    public void before(int place, ArcList arcs) {
        arcs.clear();
        if (place == end) {
            for (int from = 1; from < size; from++) {
                arcs.add(place(0, from), from, levelPrices.price(0, from, size), from);
            }
            return;
        }
        int to = stopAt(place);
        int level = level(place) + levelPrices.step[to];
        for (int word = 0; word < words; word++) {
            for (long rest = before[place * words + word]; rest != 0; rest &= rest - 1) {
                int from = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
                arcs.add(place(level, from), from, levelPrices.price(level, from, to), from);
            }
        }
    }

    @Override
    public void delete(int place, int key) {
        flip(level(place) + levelPrices.step[stopAt(place)], key, stopAt(place));
        count--;
    }

    @Override
    public long arcs() {
        return count;
    }

    @Override
    public int coreArcs() {
        return CORE_ARCS_PER_STOP * size;
    }

    @Override
    public long largestMultiplier() {
        return levelPrices.largestMultiplier();
    }

    /** The arcs that are left. Where levels are not positions, an arc has each position that some path gives it. */
    ArcFilter byPosition() {
        if (levelPrices.top == size - 1) {
            return this::has;
        }
        BigInteger[] visitsAfter = new BigInteger[end];
        BigInteger[] positions = new BigInteger[size * size];
        Arrays.setAll(visitsAfter, place -> level(place) == 0 ? BigInteger.ONE : BigInteger.ZERO);
        Arrays.fill(positions, BigInteger.ZERO);
        ArcList arcs = new ArcList();
        for (int place = place(0, 0) - 1; place >= 0; place--) {
            after(place, arcs);
            for (int arc = 0; arc < arcs.size(); arc++) {
                BigInteger left = visitsAfter[arcs.place(arc)].shiftLeft(1);
                int pair = stopAt(place) * size + arcs.stop(arc);
                visitsAfter[place] = visitsAfter[place].or(left).clearBit(size);
                positions[pair] = positions[pair].or(left);
            }
        }
        return (left, from, to) -> positions[from * size + to].testBit(left);
    }
}

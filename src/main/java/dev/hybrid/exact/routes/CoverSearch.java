package dev.hybrid.exact.routes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** Searches depth first through all plans that are made of some routes, within a budget of work. */
final class CoverSearch {
    /** A route, and what it adds to the bound. */
    record Option(Column column, long excess, long[] bits) {
        static Option of(Column column, long excess, int stops) {
            long[] bits = new long[stops / Long.SIZE + 1];
            for (int stop : column.stops()) {
                bits[stop / Long.SIZE] |= 1L << stop;
            }
            return new Option(column, excess, bits);
        }

        boolean has(int stop) {
            return (bits[stop / Long.SIZE] & 1L << stop) != 0;
        }

        boolean meets(Option other) {
            for (int word = 0; word < bits.length; word++) {
                if ((bits[word] & other.bits[word]) != 0) {
                    return true;
                }
            }
            return false;
        }
    }

    private final SetPartitioning partition;
    private final RouteCosts tariff;
    private final long[] multipliers;
    private final Deque<Column> chosen = new ArrayDeque<>();
    private long work;

    CoverSearch(SetPartitioning partition, long[] multipliers, long work) {
        this.partition = partition;
        this.multipliers = multipliers;
        this.work = work;
        tariff = partition.tariff;
    }

    /** Shows the partition each better plan, and says whether the search came to its end. */
    boolean run(List<Option> options, long value) {
        BitSet open = new BitSet();
        open.set(1, tariff.end);
        search(options, open, value);
        return work >= 0;
    }

    /** The options have open customers only. The set is used up. */
    private void search(List<Option> options, BitSet open, long given) {
        partition.check();
        int[] counts = new int[tariff.end];
        for (Option option : options) {
            for (int stop : option.column.stops()) {
                counts[stop]++;
            }
        }
        work -= options.size() + tariff.end / 8;
        long value = given;
        int scarcest = 0;
        long fewest = Long.MAX_VALUE;
        for (int stop = open.nextSetBit(1); stop > 0; stop = open.nextSetBit(stop + 1)) {
            boolean optional = tariff.problem.isOptional(stop);
            if (counts[stop] == 0 && !optional) {
                return;
            }
            long rank =
                    counts[stop] + (optional && given - multipliers[stop] < partition.limit() ? 1L << Integer.SIZE : 0);
            if (counts[stop] == 0) {
                open.clear(stop);
                value -= multipliers[stop];
            } else if (rank < fewest) {
                fewest = rank;
                scarcest = stop;
            }
        }
        if (scarcest == 0) {
            partition.found(chosen);
        } else {
            decide(scarcest, options, open, value);
        }
    }

    private void decide(int stop, List<Option> options, BitSet open, long value) {
        for (Option option : options) {
            if (work >= 0 && option.has(stop) && value + option.excess < partition.limit()) {
                BitSet rest = (BitSet) open.clone();
                Arrays.stream(option.column.stops()).forEach(rest::clear);
                chosen.push(option.column);
                search(
                        chosen.size() == tariff.vehicles ? List.of() : beside(option, options, value + option.excess),
                        rest,
                        value + option.excess);
                chosen.pop();
            }
        }
        if (work >= 0 && tariff.problem.isOptional(stop) && value - multipliers[stop] < partition.limit()) {
            open.clear(stop);
            search(
                    beside(
                            Option.of(new Column(new int[] {stop}, 0), 0, tariff.end),
                            options,
                            value - multipliers[stop]),
                    open,
                    value - multipliers[stop]);
        }
    }

    private List<Option> beside(Option taken, List<Option> options, long value) {
        List<Option> kept = new ArrayList<>();
        long left = partition.limit() - value;
        work -= options.size();
        for (Option option : options) {
            if (option.excess < left && !option.meets(taken)) {
                kept.add(option);
            }
        }
        return kept;
    }
}

package dev.hybrid.io.vroom;

import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** The kinds of value that a request has in many places. */
final class VroomValues {
    /** VROOM's largest time, which its clients write for no limit. */
    static final long NEVER = 0xffff_ffffL;

    private VroomValues() {}

    /** A time, an amount or a price. */
    static long count(Json owner, String key, long standard) {
        return owner.get(key).isNull() ? standard : count(owner.get(key), key);
    }

    private static long count(Json value, String key) {
        if (value.whole() < 0 || value.whole() > NEVER) {
            throw value.error("\"" + key + "\" has " + value.whole() + ". Give a whole number from 0 to " + NEVER
                    + "; times are in seconds.");
        }
        return value.whole();
    }

    static BigInteger id(Json owner) {
        return id(owner, "id");
    }

    static BigInteger id(Json owner, String key) {
        BigDecimal id = owner.get(key).decimal();
        if (id.signum() < 0
                || id.doubleValue() > 0x1p64
                || id.stripTrailingZeros().scale() > 0) {
            throw owner.get(key)
                    .error("\"" + key + "\" is " + Tokens.quote(id.toString()) + ". Give a whole number of 0 or more.");
        }
        return id.signum() == 0 ? BigInteger.ZERO : id.toBigIntegerExact();
    }

    static long[] window(Json pair, String key) {
        if (pair.list().size() != 2) {
            throw pair.error("a window of \"" + key + "\" is not a pair. Write it as [start, end].");
        }
        long[] window = {count(pair.list().get(0), key), count(pair.list().get(1), key)};
        if (window[1] < window[0]) {
            throw pair.error("a window of \"" + key + "\" ends before it starts. Swap the two times.");
        }
        return window;
    }

    /** In order; one without end if there are none. */
    static List<long[]> windows(Json owner) {
        List<long[]> windows = owner.get("time_windows").list().stream()
                .map(pair -> window(pair, "time_windows"))
                .sorted(Comparator.<long[]>comparingLong(window -> window[0]).thenComparingLong(window -> window[1]))
                .toList();
        return windows.isEmpty() ? List.of(new long[] {0, NEVER}) : windows;
    }

    /** The first moment from this one on that lies in a window, or -1. The clock has so many ticks in a second. */
    static long begin(List<long[]> windows, long time, long ticks) {
        for (long[] window : windows) {
            if (window[1] == NEVER || time <= ticks * window[1]) {
                return Math.max(time, ticks * window[0]);
            }
        }
        return -1;
    }

    /** How far the time lies after the nearest window, or, if negative, before it. */
    static long miss(List<long[]> windows, long time, long ticks) {
        long least = Long.MAX_VALUE;
        for (long[] window : windows) {
            long late = window[1] == NEVER ? 0 : Math.max(0, time - ticks * window[1]);
            long miss = late + Math.min(0, time - ticks * window[0]);
            least = Math.abs(miss) < Math.abs(least) ? miss : least;
        }
        return least;
    }

    static boolean isAlways(long[] window) {
        return window[0] == 0 && window[1] == NEVER;
    }

    static double closing(long time) {
        return time == NEVER ? Double.POSITIVE_INFINITY : (double) time;
    }

    /** By the dimensions of the capacities; zeros if there is none. */
    static long[] amount(Json owner, String key, int dimensions) {
        long[] amount = owner.get(key).list().stream()
                .mapToLong(value -> count(value, key))
                .toArray();
        if (amount.length == dimensions) {
            return amount;
        }
        if (amount.length == 0 || (dimensions == 0 && Arrays.stream(amount).sum() == 0)) {
            return new long[dimensions];
        }
        throw owner.get(key)
                .error(
                        dimensions == 0
                                ? "\"" + key + "\" is a load, and the vehicles have no \"capacity\". Give each one."
                                : "\"" + key + "\" has " + amount.length + " numbers, and a \"capacity\" has "
                                        + dimensions + ". Give all the same length.");
    }

    /** An empty limit is none. */
    static boolean fits(long[] load, long[] limit) {
        for (int at = 0; at < limit.length; at++) {
            if (load[at] > limit[at]) {
                return false;
            }
        }
        return true;
    }

    /** The greatest common one, and at least 1. */
    static long divisor(LongStream numbers) {
        return Math.max(
                1,
                numbers.mapToObj(BigInteger::valueOf)
                        .reduce(BigInteger.ZERO, BigInteger::gcd)
                        .longValue());
    }

    static List<String> skills(Json owner) {
        return owner.get("skills").list().stream()
                .map(skill -> Long.toString(count(skill, "skills")))
                .toList();
    }

    static String description(Json owner) {
        return text(owner, "description");
    }

    /** Empty if there is none. */
    static String text(Json owner, String key) {
        return owner.get(key).isNull() ? "" : owner.get(key).text();
    }

    static boolean isEmpty(Json value) {
        return value.isList()
                ? value.list().isEmpty()
                : value.isNull() || (value.isObject() && value.keys().isEmpty());
    }

    /** Reads a job or a vehicle. A refusal then names it, since a request is often a single line. */
    static <T> T naming(String kind, Json owner, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw owner.isObject() && owner.get("id").isNumber()
                    ? new InputException(e.getMessage() + " See " + kind + " "
                            + owner.get("id").id() + ".")
                    : e;
        }
    }
}

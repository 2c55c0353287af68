package dev.hybrid.problem;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;

/** The checks that stops and vehicles share. Each names its owner in the message. */
final class Amounts {
    private static final int MAX_WINDOWS = 50;

    private Amounts() {}

    static double amount(Object owner, double value, String what) {
        if (!Double.isFinite(value) || value < 0) {
            throw new InputException(owner + " has the " + what + " " + plain(value) + ". Give a number of 0 or more.");
        }
        return value;
    }

    /** Like an amount, but it may be infinite. */
    static double limit(Object owner, double value, String what) {
        return NoLimit.resolve(value) == Double.POSITIVE_INFINITY
                ? Double.POSITIVE_INFINITY
                : amount(owner, value, what);
    }

    /** A value for the whole problem, which may be infinite. */
    static double setting(double value, String what) {
        if (!(value >= 0)) {
            throw new InputException("The " + what + " is " + value + ". Give a number of 0 or more.");
        }
        return value;
    }

    static void requireWindow(Object owner, double open, double close) {
        amount(owner, open, "opening time");
        if (!(close >= open)) {
            throw new InputException(owner + " closes at " + plain(close) + ", before it opens at " + plain(open)
                    + ". Swap the two or correct one.");
        }
    }

    /** The ends of these windows, in order. Those that overlap become one. */
    static double[] windows(Object owner, double[][] pairs) {
        if (pairs.length == 0
                || pairs.length > MAX_WINDOWS
                || Arrays.stream(pairs).anyMatch(pair -> pair.length != 2)) {
            throw new InputException(owner + " needs 1 to " + MAX_WINDOWS
                    + " windows, each with an opening and a closing time. Correct the list.");
        }
        double[][] sorted = pairs.clone();
        Arrays.sort(sorted, Comparator.comparingDouble(pair -> pair[0]));
        double[] ends = new double[2 * pairs.length];
        int count = 0;
        for (double[] pair : sorted) {
            requireWindow(owner, pair[0], pair[1]);
            if (count == 0 || pair[0] > ends[count - 1]) {
                ends[count] = pair[0];
                count += 2;
            }
            ends[count - 1] = Math.max(ends[count - 1], NoLimit.resolve(pair[1]));
        }
        return Arrays.copyOf(ends, count);
    }

    /** In small letters and in order, so that two files that spell a skill differently still agree. */
    static Set<String> skills(Object owner, String... words) {
        Set<String> skills = new TreeSet<>();
        for (String word : words) {
            if (word.isBlank()) {
                throw new InputException(owner + " has an empty skill. Give a word, or remove it.");
            }
            skills.add(Normalizer.normalize(word.strip().replaceAll("[\\s\\h]+", " "), Normalizer.Form.NFC)
                    .toLowerCase(Locale.ROOT));
        }
        return Collections.unmodifiableSet(skills);
    }

    /** Not a number stands for none. */
    static OptionalDouble optional(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    static String plain(double value) {
        return value == (long) value ? Long.toString((long) value) : Double.toString(value);
    }
}

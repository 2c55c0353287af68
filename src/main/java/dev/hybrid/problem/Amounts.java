package dev.hybrid.problem;

import java.text.Normalizer;
import java.util.Collections;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;

/** The checks that stops and vehicles share. Each names its owner in the message. */
final class Amounts {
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

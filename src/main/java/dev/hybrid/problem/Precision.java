package dev.hybrid.problem;

import java.math.BigInteger;

/** Finds the tick in which all numbers of one kind are whole: a power of ten if one will do, or else a fraction. */
final class Precision {
    /** Up to this many decimals are kept exactly. */
    private static final int MAX_DECIMALS = 9;

    /** The least that is kept of a number that no tick holds, such as an unrounded distance. */
    private static final int INEXACT_DECIMALS = 6;

    /** Any double is close to some fraction with a larger denominator than this. */
    private static final long MAX_DENOMINATOR = 1_000_000;

    private static final double[] POWERS = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};

    private int decimals;
    private boolean decimal = true;

    /** The least common denominator so far; 0 if there is none. */
    private long denominator = 1;

    /** That of numbers with so many decimals. */
    static Precision ofDecimals(int decimals) {
        return new Precision().add(1 / POWERS[decimals]);
    }

    /** That of numbers which no tick holds. */
    static Precision irrational() {
        Precision precision = new Precision();
        precision.decimals = INEXACT_DECIMALS;
        precision.decimal = false;
        precision.denominator = 0;
        return precision;
    }

    /** Takes in a number of 0 or more; an infinite one needs no tick. */
    Precision add(double value) {
        if (value == Math.rint(value)) {
            return this;
        }
        if (!hasDecimals(value, decimals)) {
            int needed = 1;
            while (needed <= MAX_DECIMALS && !hasDecimals(value, needed)) {
                needed++;
            }
            decimal &= needed <= MAX_DECIMALS;
            decimals = Math.max(decimals, needed <= MAX_DECIMALS ? needed : INEXACT_DECIMALS);
        }
        if (denominator > 0 && !Unit.isWhole(value * denominator)) {
            denominator = widened(value);
        }
        return this;
    }

    Precision add(Precision other) {
        decimals = Math.max(decimals, other.decimals);
        decimal &= other.decimal;
        long shared = BigInteger.valueOf(denominator)
                .gcd(BigInteger.valueOf(other.denominator))
                .longValue();
        denominator = shared == 0 ? 0 : capped(denominator / shared * other.denominator);
        return this;
    }

    /** That of a product of one of these numbers and one of the others. */
    Precision times(Precision other) {
        Precision product = new Precision();
        product.decimals = Math.min(MAX_DECIMALS, decimals + other.decimals);
        product.decimal = decimal && other.decimal && decimals + other.decimals <= MAX_DECIMALS;
        product.denominator = capped(denominator * other.denominator);
        return product;
    }

    /** Whether every number is whole in {@link #unit}. */
    boolean isExact() {
        return decimal || denominator > 0;
    }

    /** Whether every number is whole in a power of ten. */
    boolean isDecimal() {
        return decimal;
    }

    /** The places of the power of ten that holds the numbers, or that keeps enough of them. */
    int decimals() {
        return decimals;
    }

    Unit unit() {
        return decimal || denominator == 0 ? Unit.ofDecimals(decimals) : new Unit(denominator);
    }

    private static boolean hasDecimals(double value, int places) {
        return Math.rint(value * POWERS[places]) / POWERS[places] == value;
    }

    private static long capped(long denominator) {
        return denominator > POWERS[MAX_DECIMALS] ? 0 : denominator;
    }

    /** The least multiple of the denominator that holds this value too, from its continued fraction; 0 if none. */
    private long widened(double value) {
        double rest = value * denominator;
        double before = 0;
        double factor = 1;
        while (factor * denominator <= MAX_DENOMINATOR) {
            if (Unit.isWhole(value * (factor * denominator))) {
                return ((long) factor) * denominator;
            }
            rest = 1 / (rest - Math.floor(rest));
            double next = Math.floor(rest) * factor + before;
            before = factor;
            factor = next;
        }
        return 0;
    }
}

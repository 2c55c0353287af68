package dev.hybrid.exact.trees;

import dev.hybrid.result.Certificate;

/** The prices for leaving and for entering each customer. Under symmetric travel the two arrays are one. */
record Multipliers(long[] leave, long[] enter) {
    static Multipliers zero(ArcCosts costs) {
        long[] leave = new long[costs.end];
        return new Multipliers(leave, costs.symmetric ? leave : new long[costs.end]);
    }

    boolean isShared() {
        return leave == enter;
    }

    Multipliers copy() {
        long[] copy = leave.clone();
        return new Multipliers(copy, isShared() ? copy : enter.clone());
    }

    long sum() {
        long sum = 0;
        for (int customer = 1; customer < leave.length; customer++) {
            sum += leave[customer] + enter[customer];
        }
        return sum;
    }

    Certificate.Case toCase(int first, int second) {
        return new Certificate.Case(leave, isShared() ? new long[0] : enter, first, second);
    }
}

package dev.hybrid.heuristic.fleet;

import java.util.Arrays;

/** What one lane pays for each tick past a limit. The prices adapt, so that the walk keeps each limit now and then. */
final class LimitPrices {
    static final int WINDOWS = 0;
    static final int CAPACITY = 1;
    static final int LENGTH = 2;
    static final int TRAVEL = 3;
    static final int DISTANCE = 4;
    static final int STOPS = 5;
    static final int LIMITS = 6;

    /** The search aims to keep each limit in about this share of its steps. */
    private static final double FEASIBLE_SHARE = 0.45;

    private static final double FEASIBLE_SHARE_OF_LOADS = 0.35;
    private static final double FEASIBLE_SHARE_WITH_PRIZES = 0.15;

    private static final double HEAT_PER_PRICE = 0.5;
    private static final double RISE = 1.25;
    private static final double FALL = 0.85;

    /** Past so many customers a plan takes more turns to answer a price, which so moves more slowly. */
    private static final double NIMBLE_CUSTOMERS = 150;

    /** By the end of an attempt, prices fall slower by this share: a cold plan does not recover from a low one. */
    private static final double SETTLING = 0.9;

    /** The range of a price, in multiples of its natural size. */
    private static final double CHEAPEST = 0.02;

    private static final double DEAREST = 3_000;

    /** By limit. */
    final double[] price = new double[LIMITS];

    /** A price that outweighs all that a request can cost or save. */
    final double forbidding;

    private final double[] natural = new double[LIMITS];
    private final double dearest;
    private final double pace;
    private final boolean choosing;

    /**
     * @param stake the most that one request can cost or save at once: a penalty and a fixed cost
     * @param choosing whether the walk is mainly about whom to serve
     */
    LimitPrices(SearchScale scale, double typicalLoad, double stake, int customers, boolean choosing) {
        this.choosing = choosing;
        Arrays.fill(natural, scale.timeWorth);
        natural[CAPACITY] = scale.customerWorth / typicalLoad;
        natural[DISTANCE] = scale.customerWorth / scale.typicalDistance();
        natural[STOPS] = scale.customerWorth;
        dearest = DEAREST * Math.max(1, stake / scale.customerWorth / 10);
        forbidding = 100 * (stake + DEAREST * scale.customerWorth);
        pace = Math.min(1, NIMBLE_CUSTOMERS / (customers + 1));
        set(DEAREST);
    }

    /** Sets every price to this multiple of its natural size. */
    void set(double factor) {
        Arrays.setAll(price, limit -> factor * natural[limit]);
    }

    void read(double[] from) {
        System.arraycopy(from, 0, price, 0, LIMITS);
    }

    void forbid() {
        Arrays.fill(price, forbidding);
    }

    /** Moves a price towards the one at which its limit is kept often enough. One that cannot win starts over. */
    void adapt(int limit, double keptShare, double progress) {
        double aim =
                choosing ? FEASIBLE_SHARE_WITH_PRIZES : limit == CAPACITY ? FEASIBLE_SHARE_OF_LOADS : FEASIBLE_SHARE;
        double factor = price[limit]
                / natural[limit]
                * (keptShare < aim
                        ? StrictMath.pow(RISE, pace)
                        : StrictMath.pow(FALL, pace * (1 - SETTLING * progress)));
        price[limit] = natural[limit] * (factor > dearest ? 1 : Math.max(CHEAPEST, factor));
    }

    /** While no plan keeps the length limit, its price is all that counts, and the temperature rises by this factor. */
    double stiffness() {
        return Math.max(1, HEAT_PER_PRICE * price[LENGTH] / natural[LENGTH]);
    }
}

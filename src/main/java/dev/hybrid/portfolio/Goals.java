package dev.hybrid.portfolio;

/**
 * What ends a solve before its deadline, besides a proof.
 *
 * @param iterations each search lane's number of iterations; 0 for no limit
 * @param cost a plan this cheap is enough
 * @param bound a bound this high is enough
 * @param gap a relative gap this small is enough; 0 asks for a proof
 */
public record Goals(long iterations, long cost, long bound, double gap) {
    public static final Goals NONE = new Goals(0, Long.MIN_VALUE, Board.NO_PLAN, 0);

    public Goals withIterations(long limit) {
        return new Goals(limit, cost, bound, gap);
    }

    public Goals withCost(long target) {
        return new Goals(iterations, target, bound, gap);
    }

    public Goals withBound(long target) {
        return new Goals(iterations, cost, target, gap);
    }

    public Goals withGap(double fraction) {
        return new Goals(iterations, cost, bound, fraction);
    }

    public boolean areMet(long bestCost, long bestBound) {
        if (bestBound >= bound || (bestCost <= cost && bestCost != Board.NO_PLAN)) {
            return true;
        }
        return gap > 0
                && bestCost != Board.NO_PLAN
                && bestBound != Board.NO_BOUND
                && (double) (bestCost - bestBound) <= gap * (double) Math.max(Math.abs(bestCost), Math.abs(bestBound));
    }
}

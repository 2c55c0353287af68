package dev.hybrid.engines;

import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Request;
import dev.hybrid.portfolio.ServingLog.Best;
import dev.hybrid.problem.PenaltyProblem;
import dev.hybrid.problem.PenaltyProblem.Charge;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Ranking;
import dev.hybrid.result.Certificate.Aim;
import dev.hybrid.result.Certificate.Terms;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Chooses the penalties of each stage of {@link MostServed}. A poor choice makes a bound weak, but never false. */
final class ServingPenalties {
    private static final BigInteger ROOM = BigInteger.valueOf(PenaltyProblem.ROOM);

    /**
     * For the bound on the cost, the least worth that is served pays for so many mean stops. With less, the relaxation
     * drops the far ones. With more, each fraction of a stop that it fits in takes more from the bound.
     */
    private static final int MEAN_STOPS_PAID = 3;

    /** Each further round raises that by this power of two. */
    private static final int RAISE = 2;

    /** Where the penalties must shrink, the greatest can still be so many times the least. */
    private static final double LEAST_SPREAD = 1e4;

    /** Before that, the least one shrinks until it pays for about so many of the dearest legs. */
    private static final int LEGS_PAID = 8;

    private final Ranking ranking;
    private final ProblemData data;

    /** The requests that make a difference between plans. */
    private final List<Request> contested;

    ServingPenalties(Ranking ranking) {
        this.ranking = ranking;
        data = ranking.problem().data();
        contested = data.requests().stream()
                .filter(request -> ranking.worth(request).signum() > 0)
                .toList();
    }

    /** Each unit of worth costs more than any plan; null if the objective cannot hold that. */
    @Nullable
    Terms outweighing() {
        BigInteger total =
                worthUpTo(null).multiply(BigInteger.valueOf(data.tariff().ceiling() + 1));
        return PenaltyProblem.takesPenalties(data) && total.compareTo(ROOM) <= 0
                ? new Terms(Aim.COST, new int[0], total.longValue())
                : null;
    }

    /** The next best for a search: a power of each worth, which keeps their order, at as high a price as fits. */
    Problem forSearch() {
        Charge charge = PenaltyProblem.takesPenalties(data) ? Charge.OBJECTIVE : Charge.TRAVEL;
        PenaltyProblem derived = new PenaltyProblem(ranking.problem(), charge, new int[0]);
        double[] logs = contested.stream().mapToDouble(this::logWorth).sorted().toArray();
        if (logs.length == 0) {
            return derived.build();
        }
        double room = (double) PenaltyProblem.ROOM / logs.length;
        double spread = logs[logs.length - 1] - logs[0];
        double ceiling = (double) derived.ceiling() + 1;
        double enough = Math.min(ceiling * LEGS_PAID / logs.length, room / LEAST_SPREAD);
        double least = Math.max(1, Math.min(ceiling, Math.max(enough, room / Math.exp(spread))));
        double power = spread == 0 ? 1 : Math.min(1, Math.log(room / least) / spread);
        return derived.penalise(request -> ranking.worth(request).signum() == 0
                        ? 0
                        : Math.round(least * Math.exp(power * (logWorth(request) - logs[0]))))
                .build();
    }

    private double logWorth(Request request) {
        BigInteger worth = ranking.worth(request);
        int excess = Math.max(0, worth.bitLength() - Long.SIZE);
        return Math.log(worth.shiftRight(excess).doubleValue()) + excess * Math.log(2);
    }

    /** One tick for each stop. */
    Terms ofStops() {
        long stops = data.requests().stream().mapToLong(ranking::freeStops).sum();
        return new Terms(Aim.STOPS, new int[0], stops);
    }

    /** One tick for each unit of worth, among the plans with at most this loss. */
    Terms ofWorth(BigInteger loss) {
        return new Terms(
                Aim.WORTH, ranking.servedWithin(loss), worthUpTo(loss).min(ROOM).longValue());
    }

    /** Null if no further round can give a better bound. */
    @Nullable
    Terms ofCost(Best best, int round) {
        int[] required = ranking.servedWithin(best.loss());
        if (!PenaltyProblem.takesPenalties(data)) {
            return required.length == 0 || round > 0 ? null : new Terms(Aim.COST, required, 0);
        }
        BigInteger all = worthUpTo(best.loss());
        BigInteger least = Arrays.stream(served(best.plan()))
                .mapToObj(stop -> ranking.worth(data.request(stop)))
                .reduce(best.loss(), BigInteger::min);
        long mean = 1 + best.cost() / Math.max(1, best.plan().customers(data));
        BigInteger paid = BigInteger.valueOf(mean).multiply(BigInteger.valueOf(MEAN_STOPS_PAID));
        // A whole price for each unit of worth loses nothing to rounding.
        BigInteger price = paid.shiftLeft(RAISE * round).divide(least);
        BigInteger total = price.signum() > 0
                ? price.multiply(all)
                : paid.shiftLeft(RAISE * round).multiply(all).divide(least);
        return round > 0 && total.shiftRight(RAISE).compareTo(ROOM) > 0
                ? null
                : new Terms(Aim.COST, required, total.min(ROOM).longValue());
    }

    /** The first stops of the contested requests that the plan serves. */
    int[] served(Plan plan) {
        Set<Integer> left = ranking.leftOut(plan).stream().map(Request::first).collect(Collectors.toSet());
        return contested.stream()
                .mapToInt(Request::first)
                .filter(stop -> !left.contains(stop))
                .toArray();
    }

    /** The sum over the requests that are each worth at most this, or over all. */
    private BigInteger worthUpTo(@Nullable BigInteger most) {
        return contested.stream()
                .map(ranking::worth)
                .filter(worth -> most == null || worth.compareTo(most) <= 0)
                .reduce(BigInteger.ZERO, BigInteger::add);
    }
}

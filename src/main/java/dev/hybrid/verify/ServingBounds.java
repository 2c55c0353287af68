package dev.hybrid.verify;

import dev.hybrid.model.Criterion;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Request;
import dev.hybrid.problem.Ranking;
import dev.hybrid.result.Certificate.Aim;
import dev.hybrid.result.Certificate.Terms;
import dev.hybrid.verify.direct.FleetRoom;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;

/** What bounds on problems with penalties say of a problem that serves the most. See docs/serving.md. */
public final class ServingBounds {
    /** The cases are drawn from all subsets of so many requests at most. */
    private static final int MAX_CASE_REQUESTS = 10;

    private record Known(PenaltyScale scale, long bound) {
        Terms terms() {
            return scale.terms();
        }
    }

    private final Ranking ranking;
    private final List<Known> known = new ArrayList<>();
    private final int stopsPerWorth;
    private BigInteger leastLoss;
    private long leastStops;

    public ServingBounds(Ranking ranking) {
        this.ranking = ranking;
        stopsPerWorth = ranking.stopsPerWorth();
        FleetRoom room = new FleetRoom(ranking.problem().data());
        leastLoss = room.leastLoss(ranking::worth);
        leastStops = room.leastLoss(request -> BigInteger.valueOf(ranking.freeStops(request)))
                .longValueExact();
    }

    public Ranking ranking() {
        return ranking;
    }

    /** Takes it as proven that no plan of the scale's problem costs less than this. */
    public void add(PenaltyScale scale, long bound) {
        known.add(new Known(scale, bound));
        if (scale.terms().aim() == Aim.STOPS) {
            leastStops = Math.max(leastStops, scale.leastLoss(bound).longValueExact());
        } else {
            leastLoss = leastLoss.max(scale.leastLoss(bound));
        }
    }

    /** Whether there is no plan, whatever it leaves out. */
    public boolean isInfeasible() {
        return known.stream()
                .anyMatch(
                        one -> one.bound >= ProblemData.UNLIMITED && one.terms().required().length == 0);
    }

    /** No plan leaves out less worth. */
    public BigInteger leastLoss() {
        return stopsPerWorth == 0
                ? leastLoss
                : leastLoss.max(BigInteger.valueOf(-Math.floorDiv(-leastStops, stopsPerWorth)));
    }

    /** No plan serves more stops. */
    public int mostStops() {
        long left =
                stopsPerWorth == 0 ? leastStops : stopsPerWorth * leastLoss().longValueExact();
        return (int) Math.max(0, ranking.possibleStops() - left);
    }

    /** No plan with at most this loss costs less. Only under slack can there be no such number. */
    public OptionalLong leastCost(BigInteger loss) {
        boolean signed = ranking.problem().data().objective() == Criterion.SLACK;
        long least = signed ? -ProblemData.UNLIMITED : 0;
        for (Known one : known) {
            if (one.terms().aim() == Aim.COST && loss.compareTo(one.scale.lossBeyond()) < 0) {
                long bound = Math.max(-ProblemData.UNLIMITED, one.bound);
                least = Math.max(least, bound - one.scale.price(loss).longValueExact());
            }
        }
        least = Math.max(
                least,
                cases(loss).stream().mapToLong(this::leastCostOfCase).min().orElse(least));
        return least > -ProblemData.UNLIMITED ? OptionalLong.of(least) : OptionalLong.empty();
    }

    /**
     * Under makespan and slack, which take no penalties: each set of requests that a plan with at most this loss may
     * serve, by their first stops. The list is empty if there are too many to go through.
     */
    public List<BitSet> cases(BigInteger loss) {
        ProblemData data = ranking.problem().data();
        int[] contested = ranking.servedWithin(BigInteger.ZERO);
        List<BitSet> cases = new ArrayList<>();
        if (!data.objective().isBottleneck() || contested.length > MAX_CASE_REQUESTS) {
            return cases;
        }
        for (int set = 0; set < 1 << contested.length; set++) {
            BitSet served = new BitSet();
            BigInteger left = BigInteger.ZERO;
            for (int at = 0; at < contested.length; at++) {
                served.set(contested[at], (set >> at & 1) == 1);
                left = served.get(contested[at]) ? left : left.add(ranking.worth(data.request(contested[at])));
            }
            if (left.compareTo(leastLoss()) >= 0 && left.compareTo(loss) <= 0) {
                cases.add(served);
            }
        }
        return cases;
    }

    /** No plan of this one of the {@link #cases} costs less. */
    public long leastCostOfCase(BitSet served) {
        if (served.isEmpty() && ranking.problem().data().requests().stream().allMatch(Request::optional)) {
            // The plan without a route.
            return 0;
        }
        return known.stream()
                .filter(one -> one.terms().aim() == Aim.COST && one.terms().total() == 0)
                .filter(one -> Arrays.stream(one.terms().required()).allMatch(served::get))
                .mapToLong(Known::bound)
                .reduce(-ProblemData.UNLIMITED, Math::max);
    }
}

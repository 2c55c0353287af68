package dev.hybrid.exact.path;

import dev.hybrid.model.Capability;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Board;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Plan;
import dev.hybrid.result.Certificate;
import java.util.Arrays;

/** The plain dynamic program over all sets of served customers, for one vehicle's latency with any weights. */
public record SubsetDp(ProblemData problem, Role role) implements Engine {
    public static final Capability CAPABILITY = Capability.of(Feature.LATENCY, Feature.WEIGHTS)
            .ignoring(Feature.DELAYS, "without windows, a delay changes neither the latency nor what is feasible");

    /** Up to here it takes milliseconds, which is less than tuning any bound. */
    public static final int QUICK_CUSTOMERS = 12;

    /** Up to here it takes seconds and under 200 MB. */
    public static final int MAX_CUSTOMERS = 20;

    @Override
    public String name() {
        return "dp";
    }

    @Override
    public Capability capability() {
        return CAPABILITY;
    }

    @Override
    public void run(Lane lane) {
        int count = problem.customers();
        int all = (1 << count) - 1;
        long[] cost = new long[(all + 1) * count];
        byte[] previous = new byte[cost.length];
        Arrays.fill(cost, Board.NO_PLAN);
        for (int first = 0; first < count; first++) {
            cost[(1 << first) * count + first] = waiting(0) * problem.leg(0, first + 1);
        }
        for (int served = 1; served < all; served++) {
            if (!lane.proceed()) {
                return;
            }
            long waiting = waiting(served);
            for (int lasts = served; lasts != 0; lasts &= lasts - 1) {
                int last = Integer.numberOfTrailingZeros(lasts);
                for (int nexts = all & ~served; nexts != 0; nexts &= nexts - 1) {
                    int next = Integer.numberOfTrailingZeros(nexts);
                    int state = (served | 1 << next) * count + next;
                    long total = cost[served * count + last] + waiting * problem.leg(last + 1, next + 1);
                    if (total < cost[state]) {
                        cost[state] = total;
                        previous[state] = (byte) last;
                    }
                }
            }
        }
        int last = 0;
        for (int other = 0; other < count; other++) {
            cost[all * count + other] += waiting(all) * problem.leg(other + 1, problem.end());
            last = cost[all * count + other] < cost[all * count + last] ? other : last;
        }
        long optimum = cost[all * count + last];
        int[] route = new int[count];
        for (int at = count - 1, served = all; at >= 0; served ^= 1 << (route[at--] - 1)) {
            route[at] = last + 1;
            last = previous[served * count + last];
        }
        lane.offer(Plan.of(route));
        lane.bound(optimum, new Certificate.Subsets());
    }

    private long waiting(int served) {
        long weight = problem.weight(problem.end());
        for (int customer = 1; customer < problem.end(); customer++) {
            weight += (~served >> (customer - 1) & 1) * problem.weight(customer);
        }
        return weight;
    }
}

package dev.hybrid.verify.fleet;

import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Tariff;
import dev.hybrid.problem.VehicleType;
import org.jspecify.annotations.Nullable;

/** What a type of vehicle may do in a plan that costs less than a claim, and what that costs. */
final class RouteTerms {
    final Problem problem;
    final VehicleType type;

    /** The latest end of a route. */
    final long endBy;

    private final boolean costless;
    private final long @Nullable [][] table;

    /** Under slack, what the claim adds to each closing time; 0 or less. */
    private final long margin;

    /** The terms of any plan. */
    RouteTerms(Problem problem, VehicleType type) {
        this(problem, type, Problem.UNLIMITED, false, null);
    }

    /** The table has the travel between all places. */
    RouteTerms(Problem problem, VehicleType type, long claim, long[][] table) {
        this(problem, type, claim, isCostless(problem, claim), table);
    }

    private RouteTerms(Problem problem, VehicleType type, long claim, boolean costless, long @Nullable [][] table) {
        this.table = table;
        this.problem = problem;
        this.type = type;
        this.costless = costless;
        margin = problem.objective() == Objective.SLACK ? Math.min(0, claim - 1) : 0;
        endBy = problem.objective() == Objective.MAKESPAN ? Math.min(type.close(), claim - 1) : due(type.close());
    }

    /** Whether the claim says only that no plan keeps certain limits. Every plan then counts as 0. */
    static boolean isCostless(Problem problem, long claim) {
        return problem.objective().isBottleneck() || claim > problem.tariff().ceiling();
    }

    /** The latest arrival for the window whose closing time stands at this index. */
    long due(int customer, int index) {
        return due(close(customer, index));
    }

    private long due(long close) {
        return close == Problem.UNLIMITED ? close : close + margin;
    }

    /** That closing time, or no limit if it is soft. */
    long close(int customer, int index) {
        long[] windows = problem.windows(customer);
        boolean soft = index == windows.length - 1 && problem.tariff().latePrice(customer) != Tariff.HARD;
        return soft ? Problem.UNLIMITED : windows[index];
    }

    /** A route that does not return has no last leg to rest on. */
    boolean canRestBefore(int stop) {
        return type.rest() != null && (type.returns() || problem.isCustomer(stop));
    }

    long travel(int from, int to) {
        return table == null ? problem.travel(from, to) : table[from][to];
    }

    boolean limitsDuration() {
        return type.maxDuration() < Problem.UNLIMITED;
    }

    long fixed() {
        return costless ? 0 : type.fixed();
    }

    long rate() {
        return costless ? 0 : type.rate();
    }

    long perDuration() {
        return costless ? 0 : problem.tariff().perDuration();
    }

    long weight(int stop) {
        return costless ? 0 : problem.tariff().weight(problem.isCustomer(stop) ? stop : problem.end());
    }

    long latePrice(int customer) {
        return costless ? 0 : Math.max(0, problem.tariff().latePrice(customer));
    }

    long prize(int customer) {
        return costless ? 0 : problem.tariff().prize(customer);
    }
}

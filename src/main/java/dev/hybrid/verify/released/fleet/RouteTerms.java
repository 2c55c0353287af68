package dev.hybrid.verify.released.fleet;

import dev.hybrid.model.Criterion;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Tariff;

/** What a type of vehicle may do in a plan that costs less than a claim, and what that costs. */
final class RouteTerms {
    final ProblemData problem;
    final ReleasedType type;

    /** The latest end of a route. */
    final long endBy;

    private final boolean costless;
    private final long[][] table;

    /** Under slack, what the claim adds to each closing time; 0 or less. */
    private final long margin;

    /** The table has the travel between all places. */
    RouteTerms(ProblemData problem, ReleasedType type, long claim, long[][] table) {
        this.table = table;
        this.problem = problem;
        this.type = type;
        costless = isCostless(problem, claim);
        margin = problem.objective() == Criterion.SLACK ? Math.min(0, claim - 1) : 0;
        endBy = problem.objective() == Criterion.MAKESPAN ? Math.min(type.close(), claim - 1) : due(type.close());
    }

    /** Whether the claim says only that no plan keeps certain limits. Every plan then counts as 0. */
    static boolean isCostless(ProblemData problem, long claim) {
        return problem.objective().isBottleneck() || claim > problem.tariff().ceiling();
    }

    /** The latest arrival for the window whose closing time stands at this index. */
    long due(int customer, int index) {
        return due(close(customer, index));
    }

    private long due(long close) {
        return close == ProblemData.UNLIMITED ? close : close + margin;
    }

    /** That closing time, or no limit if it is soft. */
    long close(int customer, int index) {
        long[] windows = problem.windows(customer);
        boolean soft = index == windows.length - 1 && problem.tariff().latePrice(customer) != Tariff.HARD;
        return soft ? ProblemData.UNLIMITED : windows[index];
    }

    /** A route that does not return has no last leg to rest on. */
    boolean canRestBefore(int stop) {
        return type.rest() != null && (type.returns() || problem.isCustomer(stop));
    }

    long travel(int from, int to) {
        return table[from][to];
    }

    boolean limitsDuration() {
        return type.maxDuration() < ProblemData.UNLIMITED;
    }

    long fixed() {
        return costless ? 0 : type.fixed();
    }

    long rate() {
        return costless ? 0 : type.rate();
    }

    long perDuration() {
        return costless ? 0 : type.perDuration();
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

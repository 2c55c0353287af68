package dev.hybrid;

import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.verify.Score;
import dev.hybrid.verify.Scorer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.Consumer;

/** Scores every plan there is. */
public final class BruteForce {
    private BruteForce() {}

    /** The least cost of a feasible plan, or {@link Problem#UNLIMITED} if there is none. */
    public static long optimum(Problem problem) {
        long[] best = {ProblemData.UNLIMITED};
        forEachPlan(problem, plan -> {
            Score score = Scorer.score(problem, plan);
            if (score.feasible()) {
                best[0] = Math.min(best[0], score.cost());
            }
        });
        return best[0];
    }

    /** The optimum in the user's units, or null if there is no plan. */
    public static BigDecimal value(Problem problem) {
        long optimum = optimum(problem);
        return optimum == ProblemData.UNLIMITED ? null : problem.value(optimum);
    }

    public static void forEachPlan(Problem problem, Consumer<Plan> action) {
        int[][] routes = new int[Math.max(1, Math.min(problem.vehicles(), problem.customers()))][0];
        place(problem, 1, routes, action);
    }

    /** Puts the customer at each place of each used route, and alone on the first unused one. */
    private static void place(Problem problem, int customer, int[][] routes, Consumer<Plan> action) {
        if (customer > problem.customers()) {
            action.accept(Plan.of(routes));
            return;
        }
        if (problem.data().isOptional(customer)) {
            place(problem, customer + 1, routes, action);
        }
        for (int index = 0; index < routes.length && (index == 0 || routes[index - 1].length > 0); index++) {
            int[] route = routes[index];
            for (int at = 0; at <= route.length; at++) {
                routes[index] = Arrays.copyOf(route, route.length + 1);
                System.arraycopy(route, at, routes[index], at + 1, route.length - at);
                routes[index][at] = customer;
                place(problem, customer + 1, routes, action);
            }
            routes[index] = route;
        }
    }
}

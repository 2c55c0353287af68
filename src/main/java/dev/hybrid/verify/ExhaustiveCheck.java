package dev.hybrid.verify;

import static dev.hybrid.verify.core.InvalidCertificate.require;

import dev.hybrid.model.ProblemData;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The optimum of any tiny problem: drives every route, then tries every way to split the customers into routes. */
final class ExhaustiveCheck {
    private static final int MAX_CUSTOMERS = 9;
    private static final long NONE = ProblemData.UNLIMITED;

    private final ProblemData problem;
    private final ReplayLimits limits;

    /** The least cost of one route that serves exactly this set of customers. */
    private final long[] route;

    ExhaustiveCheck(ProblemData problem, ReplayLimits limits) throws InvalidCertificate {
        require(problem.customers() <= MAX_CUSTOMERS, "it is for at most " + MAX_CUSTOMERS + " customers");
        this.problem = problem;
        this.limits = limits;
        route = new long[1 << problem.customers()];
        Arrays.fill(route, NONE);
    }

    long optimum() throws UnfinishedReplay {
        extend(new int[0], 0);
        long[] plan = route.clone();
        for (int vehicles = 2; vehicles <= Math.min(problem.vehicles(), problem.customers()); vehicles++) {
            // Larger sets first, so that the smaller ones still have a vehicle less.
            for (int set = plan.length - 1; set > 0; set--) {
                for (int part = set; part > 0; part = (part - 1) & set) {
                    if (route[part] != NONE && plan[set ^ part] != NONE) {
                        plan[set] = Math.min(plan[set], Scorer.combine(problem, route[part], plan[set ^ part]));
                    }
                }
            }
        }
        plan[0] = 0;
        int required = IntStream.range(1, problem.end())
                .filter(stop -> !problem.isOptional(stop))
                .map(stop -> 1 << (stop - 1))
                .sum();
        return IntStream.range(0, plan.length)
                .filter(set -> (set & required) == required)
                .mapToLong(set -> plan[set])
                .min()
                .orElse(NONE);
    }

    private void extend(int[] start, int set) throws UnfinishedReplay {
        limits.check();
        for (int next = 1; next < problem.end(); next++) {
            int larger = set | 1 << (next - 1);
            if (larger != set) {
                int[] stops = Arrays.copyOf(start, start.length + 1);
                stops[start.length] = next;
                route[larger] = Math.min(
                        route[larger],
                        Scorer.cost(problem, problem.typeOf(0), stops).orElse(NONE));
                extend(stops, larger);
            }
        }
    }
}

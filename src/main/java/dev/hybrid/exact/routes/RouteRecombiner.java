package dev.hybrid.exact.routes;

import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.model.Capability;
import dev.hybrid.model.Feature;
import dev.hybrid.portfolio.Incumbent;
import dev.hybrid.portfolio.Recombiner;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Recombines routes by exact set partitioning, or by set packing where stops are optional. */
public record RouteRecombiner(Problem problem) implements Recombiner {
    public static final Capability CAPABILITY = Capability.of(
            Feature.LATENCY,
            Feature.COST,
            Feature.DURATION,
            Feature.PRIZE,
            Feature.FLEET,
            Feature.WEIGHTS,
            Feature.WINDOWS,
            Feature.CAPACITY,
            Feature.LENGTH_LIMIT,
            Feature.OPTIONAL_STOPS,
            Feature.REQUIRED_STOPS,
            Feature.WAITING,
            Feature.DELAYS);

    /** The master's inverse is dense. */
    private static final int MAX_CUSTOMERS = 320;

    public static boolean fits(Problem problem) {
        return CAPABILITY.accepts(problem.data()) && problem.vehicles() > 1 && problem.customers() <= MAX_CUSTOMERS;
    }

    @Override
    public @Nullable Plan recombine(List<Route> routes, Incumbent incumbent, BooleanSupplier proceed) {
        RouteCosts tariff = new RouteCosts(problem);
        long[] guess = tariff.guess(incumbent.plan());
        List<Plan> found = new ArrayList<>();
        try {
            new SetPartitioning(tariff, incumbent.cost(), tariff.unit(guess), proceed, found::add)
                    .solve(
                            routes.stream()
                                    .map(route -> new Column(route.stops(), route.cost()))
                                    .toList(),
                            guess);
        } catch (WorkStopped | ArithmeticException e) {
            return last(found);
        }
        return last(found);
    }

    private static @Nullable Plan last(List<Plan> plans) {
        return plans.isEmpty() ? null : plans.get(plans.size() - 1);
    }
}

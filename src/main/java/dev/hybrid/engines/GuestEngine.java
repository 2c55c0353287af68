package dev.hybrid.engines;

import dev.hybrid.model.Capability;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Problem;
import dev.hybrid.spi.RoutingEngine;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Someone else's engine in the portfolio.
 *
 * @param substitute makes the search that goes on if the guest fails, has no plan, or claims an optimum
 */
record GuestEngine(
        String name,
        RoutingEngine engine,
        Problem problem,
        Map<String, String> parameters,
        Set<String> knownRules,
        @Nullable Supplier<Engine> substitute)
        implements Engine {
    @Override
    public Role role() {
        return Role.GUEST;
    }

    /** It has accepted this very problem, and nothing that it says is trusted. */
    @Override
    public Capability capability() {
        return new Capability(problem.data().features(), Map.of());
    }

    @Override
    public void run(Lane lane) {
        GuestContext context = new GuestContext(name, problem, parameters, knownRules, lane);
        boolean failed = false;
        try {
            engine.run(context);
        } catch (Exception | Error e) {
            failed = true;
            lane.fail(describe(e));
        }
        if (substitute != null && lane.proceed() && (failed || lane.best() == null || context.claimsOptimum())) {
            lane.handOver(substitute.get());
        }
    }

    /** The exception, and the place in the guest's own code that it came from. */
    static String describe(Throwable failure) {
        for (StackTraceElement place : failure.getStackTrace()) {
            if (place.getModuleName() == null && !place.getClassName().startsWith("dev.hybrid.")) {
                return failure + " at " + place + ".";
            }
        }
        return (failure.getMessage() == null ? failure.toString() : failure.getMessage()) + ".";
    }
}

package dev.hybrid.engines;

import dev.hybrid.Heuristic;
import dev.hybrid.exact.ArcFilter;
import dev.hybrid.exact.bound.ReachBound;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Observer;
import dev.hybrid.portfolio.Scheduler;
import dev.hybrid.portfolio.Settings;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Result;
import dev.hybrid.result.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;

/**
 * What a solver gets inside a solve, for one outside: the best plan, and the arcs that the verifier could not rule out.
 *
 * @param arcs those of the best plan too; {@link ArcFilter#ALL} if the bound did not get that far
 */
public record ArcReduction(Result result, ArcFilter arcs) {
    /** Runs the search and the bound until the arcs are known, or until the observer cancels. */
    public static ArcReduction of(Problem problem, Settings settings) {
        AtomicReference<ArcFilter> kept = new AtomicReference<>();
        Function<ArcFilter, List<Engine>> keeper = arcs -> {
            kept.set(arcs);
            return List.of();
        };
        Engine bound = Provers.reducer(problem.data(), false, keeper)
                .orElseThrow(() -> new InputException(
                        "--reduce takes up to 500 customers for a fleet, and up to 583 for one vehicle"
                                + " without a length limit. This problem is neither, so leave it out."));
        if (problem.vehicles() > 1 && ReachBound.CAPABILITY.accepts(problem.data())) {
            // It is quick to see that a fleet is too small.
            Result reach = Scheduler.solve(problem, List.of(new ReachBound(problem.data())), settings);
            if (reach.status() == Status.INFEASIBLE) {
                return new ArcReduction(reach, ArcFilter.ALL);
            }
        }
        List<Engine> engines = new ArrayList<>(Searches.pick(problem.data(), Heuristic.AUTO, Map.of()));
        engines.add(bound);
        Observer untilKnown = new Observer() {
            @Override
            public boolean cancelled() {
                return kept.get() != null || settings.observer().cancelled();
            }
        };
        Result result = Scheduler.solve(problem, engines, settings.toldTo(untilKnown));
        ArcFilter arcs = kept.get();
        return new ArcReduction(
                result,
                arcs == null || arcs.equals(ArcFilter.ALL) || result.objective() == null
                        ? ArcFilter.ALL
                        : with(arcs, result.plan(), problem));
    }

    /** Of the routes with the same customers a fleet's bound keeps only the best, which need not be the plan's. */
    private static ArcFilter with(ArcFilter arcs, Plan plan, Problem problem) {
        int[] before = new int[problem.data().end()];
        int[] remaining = new int[problem.data().end()];
        for (int index = 0; index < plan.routeCount(); index++) {
            int[] route = plan.route(index);
            for (int at = 0; at < route.length; at++) {
                before[route[at]] = at == 0 ? 0 : route[at - 1];
                remaining[route[at]] = route.length - at;
            }
        }
        return (left, from, to) -> (before[to] == from && remaining[to] == left) || arcs.allows(left, from, to);
    }
}

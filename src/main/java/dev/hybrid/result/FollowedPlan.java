package dev.hybrid.result;

import dev.hybrid.problem.EarlierPlan;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Internal;
import dev.hybrid.problem.Past;
import dev.hybrid.problem.Problem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns a result into the plan from which its day is planned again. */
@Internal
public final class FollowedPlan {
    private FollowedPlan() {}

    public static EarlierPlan of(Result result, double now, Collection<String> without) {
        if (result.objective() == null) {
            throw new InputException("The earlier result has no plan. Replan from one that has.");
        }
        Past past = result.problem().past();
        Map<String, String> leftAboard = new HashMap<>(past == null ? Map.of() : past.aboard());
        result.routes().forEach(route -> route.forEach(leftAboard::remove));
        return new EarlierPlan(
                result.schedule().stream()
                        .map(route -> route(result.problem(), route))
                        .toList(),
                now,
                List.copyOf(without),
                leftAboard,
                past == null ? 0 : past.plan().now());
    }

    private static EarlierPlan.Route route(Problem problem, Timetable route) {
        List<EarlierPlan.Call> calls = new ArrayList<>();
        for (RouteDetails.Step step : new RouteDetails(problem, route).steps()) {
            Visit visit = step.visit();
            calls.add(new EarlierPlan.Call(
                    visit.id(),
                    visit.arrival(),
                    visit.start(),
                    step.stay(),
                    load(problem, visit.loads()),
                    visit.reload(),
                    Arrays.stream(problem.stop(step.stop()).position()).boxed().toList()));
        }
        return new EarlierPlan.Route(
                route.vehicle(),
                route.departure(),
                route.end(),
                load(problem, route.startLoads()),
                calls,
                route.breaks().stream()
                        .map(rest -> new EarlierPlan.Rest(rest.after(), rest.start(), rest.end()))
                        .toList());
    }

    private static Map<String, BigDecimal> load(Problem problem, List<BigDecimal> amounts) {
        Map<String, BigDecimal> load = new LinkedHashMap<>();
        amounts.forEach(amount ->
                load.put(amounts.size() == 1 ? "" : problem.dimensions().get(load.size()), amount));
        return load;
    }
}

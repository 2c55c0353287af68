package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.AttemptClock;
import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.model.Capability;
import dev.hybrid.model.Feature;
import dev.hybrid.model.FeatureGroup;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.portfolio.Recombiner;
import org.jspecify.annotations.Nullable;

/**
 * Our own search for every objective under every constraint. On a large fleet the lanes anneal one plan together. Else
 * each anneals its own, and at a few points of an attempt all go on from the best of them.
 */
public final class FleetSearch implements Engine {
    public static final Capability CAPABILITY = Capability.ofGroups(
            FeatureGroup.OBJECTIVES, FeatureGroup.BASIC, FeatureGroup.REAL_FLEET, FeatureGroup.GOODS);

    static final String NAME = "search";

    /** Each attempt is so many times as long as the last. Large fleets and prizes gain little from many. */
    private static final int GROWTH = 3;

    private static final int STEEP_GROWTH = 12;

    /** Past so many customers, the choice of whom to serve needs long attempts too. */
    private static final int MANY_OPTIONAL = 100;

    /** The first attempt has this many steps for each customer. */
    private static final double STEPS_PER_CUSTOMER = 60;

    private static final double STEPS_PER_SECOND = 25_000;

    private final ProblemData problem;
    private final @Nullable Recombination recombination;
    private @Nullable SearchData shared;
    private @Nullable Attempt current;

    /** The recombiner is null where the problem has none. */
    public FleetSearch(ProblemData problem, @Nullable Recombiner recombiner) {
        this.problem = problem;
        recombination = recombiner == null ? null : new Recombination(recombiner, new RoutePool(problem));
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Capability capability() {
        return CAPABILITY;
    }

    @Override
    public Role role() {
        return Role.SEARCH;
    }

    @Override
    public void run(Lane lane) {
        LaneSearch search = new LaneSearch(data(), lane, recombination);
        Attempt attempt = after(null, lane);
        while (attempt != null && lane.proceed() && search.run(attempt)) {
            attempt = after(attempt, lane);
        }
    }

    synchronized SearchData data() {
        if (shared == null) {
            shared = new SearchData(problem);
        }
        return shared;
    }

    private int growth() {
        boolean manyChoices = problem.has(Feature.OPTIONAL_STOPS) && problem.customers() > MANY_OPTIONAL;
        return LaneSearch.isLarge(problem) || manyChoices || problem.objective().earnsPrizes() ? STEEP_GROWTH : GROWTH;
    }

    /** The attempt that follows this one, which another lane may have begun already. */
    private synchronized @Nullable Attempt after(@Nullable Attempt finished, Lane lane) {
        if (current == null) {
            double pace = lane.settings().threads() * STEPS_PER_SECOND;
            current = new Attempt(new AttemptClock(lane, STEPS_PER_CUSTOMER * problem.end(), pace, growth()));
        } else if (current.equals(finished)) {
            if (current.clock.isLast()) {
                return null;
            }
            current = new Attempt(current.clock.next(lane));
        }
        return current;
    }
}

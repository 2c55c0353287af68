package dev.hybrid.heuristic.published.windows;

import dev.hybrid.heuristic.published.Parameters;
import dev.hybrid.heuristic.published.Restarts;
import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.model.Capability;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Lane;

/**
 * The two-phase general variable neighbourhood search of Ye, Bartolini and Schneider, with their tuned parameters.
 *
 * @param thorough whether the Balas-Simonetti neighbourhood ends each descent, which makes GVNS-S into GVNS-Q
 */
public record Gvns(ProblemData problem, boolean thorough, Tuning tuning) implements Engine {
    public static final Capability SIMPLE = Capability.of(
            Feature.COST,
            Feature.MAKESPAN,
            Feature.DURATION,
            Feature.SLACK,
            Feature.WINDOWS,
            Feature.WAITING,
            Feature.CAPACITY,
            Feature.DELAYS);

    public static final Capability THOROUGH = Capability.of(
            Feature.COST,
            Feature.MAKESPAN,
            Feature.DURATION,
            Feature.SLACK,
            Feature.WINDOWS,
            Feature.WAITING,
            Feature.CAPACITY);

    /**
     * The price on lateness and its growth, the stops removed for each step of strength, Balas and Simonetti's k,
     * and the idle sweeps that end a run.
     */
    public record Tuning(
            double firstPrice,
            double priceFactor,
            double dearestPrice,
            int roundsPerPrice,
            int stopsPerStrength,
            int depth,
            int repetitions) {
        private static final int DEEPEST = 16;

        /** What the paper uses for the robust problem, and for its longer runs in Table 5. */
        private static final int ROBUST_REPETITIONS = 10;

        public static Tuning of(ProblemData problem, Parameters parameters) {
            return new Tuning(
                    parameters.amount("price", 10),
                    parameters.amount("price-factor", 1.2),
                    parameters.amount("max-price", 1_000),
                    parameters.count("price-rounds", 5),
                    parameters.count("removed", 4),
                    Math.min(DEEPEST, parameters.count("k", 6)),
                    parameters.count("repetitions", problem.has(Feature.DELAYS) ? ROBUST_REPETITIONS : 1));
        }
    }

    @Override
    public String name() {
        return thorough ? "gvns-q" : "gvns-s";
    }

    @Override
    public Capability capability() {
        return thorough ? THOROUGH : SIMPLE;
    }

    @Override
    public Role role() {
        return Role.SEARCH;
    }

    @Override
    public void run(Lane lane) {
        if (!problem.has(Feature.CAPACITY)) {
            Restarts.run(lane, new TwoPhaseSearch(new SearchData(problem), thorough, tuning, lane)::run);
        }
    }
}

package dev.hybrid.heuristic.published.tabu;

import dev.hybrid.heuristic.published.Parameters;
import dev.hybrid.heuristic.published.Restarts;
import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.model.Capability;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.EnumNames;
import dev.hybrid.problem.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** The insertion heuristic, then variable neighbourhood search with tabu lists, by Ban, Nguyen and Nguyen. */
public record VnsTs(ProblemData problem, Tuning tuning) implements Engine {
    public static final Capability CAPABILITY = Capability.of(
                    Feature.LATENCY, Feature.FLEET, Feature.WEIGHTS, Feature.CAPACITY, Feature.LENGTH_LIMIT)
            .ignoring(Feature.DELAYS, "without windows, a delay changes neither the latency nor what is feasible");

    /** The shake within a route. Algorithm 4 lists relocations; the text says double bridge, as the results suggest. */
    public enum Shake {
        RELOCATE,
        DOUBLE_BRIDGE;

        @Override
        public String toString() {
            return EnumNames.of(this);
        }
    }

    /**
     * The paper's pos, sLT, l, NL and ST, and what it leaves open: the tabu tenure, the shake, and the longest
     * string of move-forward and move-backward. That is 0 for the search of its experiments, which has neither.
     */
    public record Tuning(
            int swaps,
            int promising,
            int frequent,
            int idleLoops,
            double threshold,
            int tenure,
            int longestString,
            Shake shake) {
        public static Tuning of(Parameters parameters) {
            return new Tuning(
                    parameters.count("pos", 5),
                    parameters.count("slt", 5),
                    parameters.count("l", 5),
                    parameters.count("nl", 50),
                    parameters.amount("st", 0.1),
                    parameters.count("tenure", 7),
                    parameters.text("k", "").isEmpty() ? 0 : parameters.count("k", 1),
                    parameters.choice("shake", Shake.DOUBLE_BRIDGE));
        }

        List<Neighbourhoods.Kind> neighbourhoods() {
            return Neighbourhoods.order(longestString > 0);
        }
    }

    @Override
    public String name() {
        return "vns-ts";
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
        Restarts.run(lane, new Search(new SearchData(problem), tuning, lane)::run);
    }

    private static final class Search {
        private final Tuning tuning;
        private final Lane lane;
        private final SplittableRandom random;
        private final RouteBuilder builder;
        private final InsertionHeuristic insertion;
        private final TabuDescent descent;
        private final Shaking shaking;
        /** The paper's W(T*): the score of the run's start, or of its best feasible plan. */
        private double best;

        Search(SearchData data, Tuning tuning, Lane lane) {
            this.tuning = tuning;
            this.lane = lane;
            random = lane.random();
            builder = new RouteBuilder(data);
            insertion = new InsertionHeuristic(data, random, lane::proceed);
            descent = new TabuDescent(
                    new Neighbourhoods(data, tuning.longestString(), lane::proceed), tuning, this::record);
            shaking = new Shaking(data, tuning, random);
        }

        /** The paper's Algorithm 1. */
        void run() {
            PrefixSumRoute[] plan = insertion.build();
            best = builder.score(plan);
            record(plan);
            shaking.forget();
            List<PrefixSumRoute[]> promising = List.<PrefixSumRoute[]>of(plan);
            for (int idle = 0; idle < tuning.idleLoops() && lane.proceed(); idle++) {
                double before = best;
                List<PrefixSumRoute[]> found = promisingOptima(plan);
                // The paper has no way on from an optimum that is not promising, so the last list serves again.
                if (!found.isEmpty()) {
                    promising = found.stream().map(descent::runWithoutTabu).toList();
                    promising.forEach(shaking::count);
                }
                descent.clearTabuLists();
                plan = shaking.shake(promising.get(random.nextInt(promising.size())));
                record(plan);
                idle = best < before ? -1 : idle;
            }
        }

        /** Steps 2 and 3: descends until the list is full, or until an optimum is too far behind the best. */
        private List<PrefixSumRoute[]> promisingOptima(PrefixSumRoute[] start) {
            List<PrefixSumRoute[]> optima = new ArrayList<>();
            PrefixSumRoute[] plan = start;
            while (optima.size() < tuning.promising() && lane.proceed()) {
                plan = descent.run(plan, moved -> builder.score(moved) < best);
                if (builder.score(plan) > (1 + tuning.threshold()) * best) {
                    break;
                }
                optima.add(plan);
            }
            return optima;
        }

        private void record(PrefixSumRoute[] plan) {
            if (builder.isFeasible(plan)) {
                double latency = builder.score(plan);
                best = Math.min(best, latency);
                if (latency < (double) lane.cost()) {
                    lane.offer(Plan.of(
                            Arrays.stream(plan).map(PrefixSumRoute::customers).toArray(int[][]::new)));
                }
            }
        }
    }
}

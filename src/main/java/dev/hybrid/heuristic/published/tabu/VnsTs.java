package dev.hybrid.heuristic.published.tabu;

import dev.hybrid.heuristic.published.Parameters;
import dev.hybrid.heuristic.published.Restarts;
import dev.hybrid.heuristic.route.ProblemData;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Capability;
import dev.hybrid.problem.Feature;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** The insertion heuristic, then variable neighbourhood search with tabu lists, by Ban, Nguyen and Nguyen. */
public record VnsTs(Problem problem, Tuning tuning) implements Engine {
    public static final Capability CAPABILITY = Capability.of(
                    Feature.LATENCY, Feature.FLEET, Feature.WEIGHTS, Feature.CAPACITY, Feature.LENGTH_LIMIT)
            .ignoring(Feature.DELAYS, "without windows, a delay changes neither the latency nor what is feasible");

    /**
     * The paper's pos, sLT, l, NL and ST, and two that it leaves open: the tabu tenure and the longest string
     * moved.
     */
    public record Tuning(
            int swaps, int promising, int frequent, int idleLoops, double threshold, int tenure, int longestString) {
        public static Tuning of(Parameters parameters) {
            return new Tuning(
                    parameters.count("pos", 5),
                    parameters.count("slt", 5),
                    parameters.count("l", 5),
                    parameters.count("nl", 50),
                    parameters.amount("st", 0.1),
                    parameters.count("tenure", 7),
                    parameters.count("k", 5));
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
        Restarts.run(lane, new Search(new ProblemData(problem), tuning, lane)::run);
    }

    private static final class Search {
        private record Tabu(int list, int low, int high) {}

        private final Tuning tuning;
        private final Lane lane;
        private final SplittableRandom random;
        private final RouteBuilder splice;
        private final Neighbourhoods neighbourhoods;
        private final InsertionHeuristic insertion;
        private final Shaking shaking;
        /** The number of the move until which each is forbidden. */
        private final Map<Tabu, Long> tabu = new HashMap<>();

        private long moves;
        private double best;

        Search(ProblemData terrain, Tuning tuning, Lane lane) {
            this.tuning = tuning;
            this.lane = lane;
            random = lane.random();
            splice = new RouteBuilder(terrain);
            neighbourhoods = new Neighbourhoods(terrain, tuning.longestString(), lane::proceed);
            insertion = new InsertionHeuristic(terrain, random, lane::proceed);
            shaking = new Shaking(terrain, tuning, random);
        }

        /** The paper's Algorithm 1. */
        void run() {
            PrefixSumRoute[] plan = insertion.build();
            List<PrefixSumRoute[]> promising = new ArrayList<>();
            best = Double.POSITIVE_INFINITY;
            shaking.forget();
            for (int idle = 0; idle < tuning.idleLoops() && lane.proceed(); idle++) {
                double before = best;
                plan = descend(plan, true);
                if (score(plan) <= (1 + tuning.threshold()) * best) {
                    promising.add(plan);
                }
                if (promising.size() == tuning.promising()) {
                    promising.replaceAll(kept -> descend(kept, false));
                    promising.forEach(shaking::count);
                    plan = promising.get(random.nextInt(promising.size()));
                    promising.clear();
                    tabu.clear();
                }
                plan = shaking.shake(plan);
                idle = best < before ? -1 : idle;
            }
        }

        private PrefixSumRoute[] descend(PrefixSumRoute[] start, boolean withTabu) {
            PrefixSumRoute[] plan = notice(start);
            Neighbourhoods.Kind[] kinds = Neighbourhoods.Kind.values();
            for (int index = 0; index < kinds.length && lane.proceed(); index++) {
                Neighbourhoods.Move move = neighbourhoods.best(kinds[index], plan);
                if (move != null) {
                    Tabu key = new Tabu(kinds[index].list, move.low(), move.high());
                    boolean forbidden = withTabu && key.list() > 0 && tabu.getOrDefault(key, 0L) > moves;
                    if (!forbidden || score(move.routes()) < best) {
                        tabu.put(key, ++moves + tuning.tenure());
                        plan = notice(move.routes());
                        index = -1;
                    }
                }
            }
            return plan;
        }

        private PrefixSumRoute[] notice(PrefixSumRoute[] plan) {
            best = Math.min(best, score(plan));
            if (score(plan) < (double) lane.cost()
                    && Arrays.stream(plan).allMatch(route -> splice.all(route).isFeasible())) {
                lane.offer(Plan.of(
                        Arrays.stream(plan).map(PrefixSumRoute::customers).toArray(int[][]::new)));
            }
            return plan;
        }

        private double score(PrefixSumRoute[] plan) {
            return Arrays.stream(plan)
                    .mapToDouble(route -> splice.all(route).score())
                    .sum();
        }
    }
}

package dev.hybrid.heuristic.published.prize;

import dev.hybrid.heuristic.Shuffle;
import dev.hybrid.heuristic.published.Parameters;
import dev.hybrid.heuristic.published.Restarts;
import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.model.Capability;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Lane;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Multi-start iterated local search with an adaptive memory, by Amarouche, Guibadj, Chaalal and Moukrim. */
public record MsIls(ProblemData problem, Tuning tuning) implements Engine {
    public static final Capability CAPABILITY = Capability.of(
            Feature.PRIZE,
            Feature.FLEET,
            Feature.WINDOWS,
            Feature.CAPACITY,
            Feature.LENGTH_LIMIT,
            Feature.OPTIONAL_STOPS);

    /** The paper's Table 1, and the tries of its random remove-and-repair, which it leaves open. */
    public record Tuning(
            double lowAlpha,
            double highAlpha,
            double removedShare,
            int memory,
            int idleInitial,
            int idleStarts,
            int perturbations,
            int repairs) {
        public static Tuning of(ProblemData problem, Parameters parameters) {
            int vehicles = vehicles(problem);
            return new Tuning(
                    parameters.amount("alpha-min", 1.8),
                    parameters.amount("alpha-max", 2.8),
                    parameters.amount("dmax", 0.25),
                    parameters.count("memory", Math.min(1_000, vehicles) * 80),
                    parameters.count("iter-init", 1_000),
                    parameters.count("iter-max", Math.max(1, 2 * problem.customers() / vehicles)),
                    parameters.count("iter-ils", 4),
                    parameters.count("repairs", 10));
        }
    }

    private static int vehicles(ProblemData problem) {
        return Math.max(1, Math.min(problem.vehicles(), problem.customers()));
    }

    @Override
    public String name() {
        return "ms-ils";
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
        private final SearchData data;
        private final Tuning tuning;
        private final Lane lane;
        private final SplittableRandom random;
        private final BestInsertion insertion;
        private final Split split;
        private final LocalSearch localSearch;

        Search(SearchData data, Tuning tuning, Lane lane) {
            this.data = data;
            this.tuning = tuning;
            this.lane = lane;
            random = lane.random();
            insertion = new BestInsertion(data, tuning, random, lane::proceed);
            split = new Split(data, vehicles(data.problem));
            localSearch = new LocalSearch(
                    split, new RemoveAndRepair(insertion, tuning, random, lane::proceed), random, lane::proceed);
        }

        /** The paper's Algorithm 1. */
        void run() {
            AdaptiveMemory memory = initialMemory();
            for (int idle = 0; idle < tuning.idleStarts() && lane.proceed(); idle++) {
                int[] tour = giantTour(memory.draw(split.vehicles(), random));
                long prize = split.optimal(tour).prize();
                for (int round = 0; round < tuning.perturbations() && lane.proceed(); round++) {
                    PrizeSolution solution = post(localSearch.improve(split.optimal(rotated(tour))));
                    idle = memory.update(solution) ? -1 : idle;
                    if (solution.prize() >= prize) {
                        prize = solution.prize();
                        tour = solution.concatenated(data.end);
                    }
                }
            }
        }

        /**
         * Its Algorithm 2. Only more prize resets the counters, as in the text: under the listing's >=, putting back
         * the customer just removed would reset them for ever.
         */
        private AdaptiveMemory initialMemory() {
            AdaptiveMemory memory = new AdaptiveMemory(tuning.memory());
            PrizeSolution solution = post(
                    insertion.fill(new PrizeSolution(Collections.nCopies(split.vehicles(), new PrizeRoute(data)))));
            long best = solution.prize();
            for (int idle = 0, start = 0, count = 1; idle < tuning.idleInitial() && lane.proceed(); idle++) {
                int first = start;
                int length = count;
                solution = post(insertion.fill(solution.map(route -> route.without(first, length))));
                memory.update(solution);
                if (solution.prize() > best) {
                    best = solution.prize();
                    idle = -1;
                    count = 0;
                }
                start += count;
                count = count + 1 >= solution.longest() / 2 ? 1 : count + 1;
            }
            return memory;
        }

        /** The routes whole and in random order, with the other customers spread around them. */
        private int[] giantTour(PrizeSolution solution) {
            List<int[]> blocks = new ArrayList<>();
            solution.routes().forEach(route -> blocks.add(route.customers));
            IntStream.of(solution.unrouted(data.end)).forEach(customer -> blocks.add(new int[] {customer}));
            return IntStream.of(Shuffle.range(0, blocks.size(), random))
                    .flatMap(block -> IntStream.of(blocks.get(block)))
                    .toArray();
        }

        private int[] rotated(int[] tour) {
            int offset = random.nextInt(tour.length);
            return IntStream.range(0, tour.length)
                    .map(at -> tour[(at + offset) % tour.length])
                    .toArray();
        }

        private PrizeSolution post(PrizeSolution solution) {
            if (-solution.prize() < lane.cost()) {
                lane.offer(solution.plan());
            }
            return solution;
        }
    }
}

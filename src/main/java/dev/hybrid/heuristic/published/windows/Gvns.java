package dev.hybrid.heuristic.published.windows;

import dev.hybrid.heuristic.Shuffle;
import dev.hybrid.heuristic.published.Parameters;
import dev.hybrid.heuristic.route.BalasSimonetti;
import dev.hybrid.heuristic.route.ProblemData;
import dev.hybrid.heuristic.route.SlackSegment;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Capability;
import dev.hybrid.problem.Feature;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;

/**
 * The two-phase general variable neighbourhood search of Ye, Bartolini and Schneider, with their tuned parameters.
 *
 * @param thorough whether the Balas-Simonetti neighbourhood ends each descent, which makes GVNS-S into GVNS-Q
 */
public record Gvns(Problem problem, boolean thorough, Tuning tuning) implements Engine {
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
     * The price on lateness and its growth, the stops removed for each step of strength, and Balas and Simonetti's
     * k.
     */
    public record Tuning(
            double firstPrice,
            double priceFactor,
            double dearestPrice,
            int roundsPerPrice,
            int stopsPerStrength,
            int depth) {
        private static final int DEEPEST = 16;

        public static Tuning of(Parameters parameters) {
            return new Tuning(
                    parameters.amount("price", 10),
                    parameters.amount("price-factor", 1.2),
                    parameters.amount("max-price", 1_000),
                    parameters.count("price-rounds", 5),
                    parameters.count("removed", 4),
                    Math.min(DEEPEST, parameters.count("k", 6)));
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
        if (!problem.exceedsCapacity()) {
            new Search(lane, new WindowRoute(new ProblemData(problem)), thorough, tuning).run();
        }
    }

    private static final class Search {
        private final Lane lane;
        private final WindowRoute sequence;
        private final boolean thorough;
        private final Tuning tuning;
        private final MoveScan moves;
        private final SplittableRandom random;
        private final SlackSegment trial = new SlackSegment();

        Search(Lane lane, WindowRoute sequence, boolean thorough, Tuning tuning) {
            this.tuning = tuning;
            this.lane = lane;
            this.sequence = sequence;
            this.thorough = thorough;
            moves = new MoveScan(sequence);
            random = lane.random();
        }

        /** One iteration is one pass through the strengths, in either phase. */
        void run() {
            int[] order = Shuffle.range(1, sequence.terrain.end, random);
            double price = tuning.firstPrice();
            long limit = lane.settings().goals().iterations();
            boolean feasible = false;
            for (long round = 1; (limit == 0 || round <= limit) && lane.proceed(); round++) {
                long before = lane.cost();
                if (!feasible) {
                    sequence.load(order);
                    relocateWhileBetter(price);
                }
                shakeThroughStrengths(price, feasible);
                if (feasible && lane.cost() == before) {
                    lane.settle();
                }
                feasible = sequence.warp() == 0;
                price = !feasible && round % tuning.roundsPerPrice() == 0
                        ? Math.min(tuning.dearestPrice(), price * tuning.priceFactor())
                        : price;
            }
        }

        private void shakeThroughStrengths(double price, boolean improving) {
            int customers = sequence.last - 1;
            double judged = improving ? MoveScan.HARD : price;
            post();
            for (int strength = 1;
                    strength <= Math.max(1, (customers - 1) / tuning.stopsPerStrength()) && lane.proceed();
                    strength++) {
                int[] before = sequence.customers();
                double score = sequence.score(judged);
                destroyAndRepair(
                        Math.min(customers, strength * tuning.stopsPerStrength()),
                        improving ? tuning.dearestPrice() : price);
                if (!improving) {
                    relocateWhileBetter(price);
                } else if (sequence.warp() == 0) {
                    descend();
                }
                if (sequence.score(judged) < score) {
                    post();
                    strength = 0;
                } else {
                    sequence.load(before);
                }
            }
        }

        private void post() {
            if (sequence.warp() == 0) {
                lane.offer(Plan.of(sequence.customers()));
            }
        }

        private void destroyAndRepair(int count, double price) {
            int[] customers = sequence.customers();
            int[] drawn = Shuffle.front(customers.clone(), count, random);
            boolean[] removed = new boolean[sequence.terrain.end];
            Arrays.stream(drawn, 0, count).forEach(stop -> removed[stop] = true);
            sequence.load(
                    Arrays.stream(customers).filter(stop -> !removed[stop]).toArray());
            for (int stop : Arrays.copyOf(drawn, count)) {
                int best = 0;
                double least = Double.POSITIVE_INFINITY;
                for (int after = 0; after < sequence.last; after++) {
                    double score = sequence.score(
                            sequence.around(trial, after, stop, sequence.alone[stop], stop, after + 1), price);
                    best = score < least ? after : best;
                    least = Math.min(least, score);
                }
                sequence.insert(best, stop);
            }
        }

        /** Late stops backward, others forward, others backward, late ones forward, as Da Silva and Urrutia advise. */
        private void relocateWhileBetter(double price) {
            for (int kind = 0; kind < 4; ) {
                boolean improved = false;
                for (int at = 1; at < sequence.last && lane.proceed(); at++) {
                    boolean late = sequence.heads[at].segment.warp > sequence.heads[at - 1].segment.warp;
                    moves.begin(price);
                    if (late == (kind == 0 || kind == 3) && kind % 2 == 0) {
                        moves.backward(at, 1, at);
                    } else if (late == (kind == 0 || kind == 3)) {
                        moves.forward(at, 1);
                    }
                    improved |= moves.finish();
                }
                kind = improved ? 0 : kind + 1;
            }
        }

        private void descend() {
            boolean improved = true;
            while (improved && lane.proceed()) {
                improved = best(1, at -> moves.backward(at, 1, at))
                        || best(1, at -> moves.forward(at, 1))
                        || best(1, at -> moves.backward(at, 1, 1))
                        || best(2, at -> moves.backward(at, 2, at))
                        || best(2, at -> moves.forward(at, 2))
                        || best(1, moves::reversals)
                        || (thorough && reorder());
            }
        }

        private boolean best(int length, IntConsumer scan) {
            moves.begin(MoveScan.HARD);
            for (int at = 1; at + length <= sequence.last && lane.proceed(); at++) {
                scan.accept(at);
            }
            return moves.finish();
        }

        private boolean reorder() {
            long before = sequence.cost();
            sequence.load(
                    new BalasSimonetti(sequence.terrain, tuning.depth()).best(sequence.customers(), lane::proceed));
            return sequence.cost() < before;
        }
    }
}

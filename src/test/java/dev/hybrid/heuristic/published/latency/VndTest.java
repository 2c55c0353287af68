package dev.hybrid.heuristic.published.latency;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.Fixtures;
import dev.hybrid.RandomProblems;
import dev.hybrid.heuristic.Shuffle;
import dev.hybrid.heuristic.latency.LatencyData;
import dev.hybrid.heuristic.latency.Tour;
import dev.hybrid.heuristic.latency.TourEngine;
import dev.hybrid.heuristic.latency.TourReporter;
import dev.hybrid.heuristic.published.latency.Vnd.Neighbourhood;
import dev.hybrid.model.Capability;
import dev.hybrid.portfolio.Deadline;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.portfolio.Scheduler;
import dev.hybrid.portfolio.Settings;
import dev.hybrid.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VndTest {
    private static final int CUSTOMERS = 9;

    /** The strings' lengths are X and Y of Mikula and Kulich's Table 2. */
    @ParameterizedTest
    @CsvSource({
        "TWO_OPT,0,0",
        "OR_OPT1,0,1",
        "OR_OPT2,0,2",
        "OR_OPT3,0,3",
        "OR_OPT4,0,4",
        "OR_OPT5,0,5",
        "SWAP,1,1",
        "THREE_POINT,1,2"
    })
    void eachStepIsTheBestOfThePublishedNeighbourhood(Neighbourhood neighbourhood, int shorter, int longer) {
        List<Long> excesses = new CopyOnWriteArrayList<>();
        for (int seed = 0; seed < 8; seed++) {
            Problem problem = RandomProblems.latency(seed, CUSTOMERS);
            Settings settings = Settings.of(Deadline.after(Fixtures.AMPLE), 1, seed);
            Scheduler.solve(problem, List.of(new Steps(problem, neighbourhood, shorter, longer, excesses)), settings);
        }
        assertThat(excesses).hasSize(8 * Steps.COUNT).containsOnly(0L);
    }

    /** Makes one step from each of some random tours, and notes how far it ends above the best neighbour. */
    private static final class Steps extends TourEngine {
        static final int COUNT = 25;

        private final Neighbourhood neighbourhood;
        private final int shorter;
        private final int longer;
        private final List<Long> excesses;

        Steps(Problem problem, Neighbourhood neighbourhood, int shorter, int longer, List<Long> excesses) {
            super(problem.data());
            this.neighbourhood = neighbourhood;
            this.shorter = shorter;
            this.longer = longer;
            this.excesses = excesses;
        }

        @Override
        public String name() {
            return "steps";
        }

        @Override
        public Capability capability() {
            return MsGvns.CAPABILITY;
        }

        @Override
        protected void search(LatencyData data, Lane lane, TourReporter reporter) {
            SplittableRandom random = lane.random();
            Tour tour = new Tour(data);
            for (int step = 0; step < COUNT; step++) {
                List<Integer> start = Arrays.stream(Shuffle.range(1, data.end, random))
                        .boxed()
                        .toList();
                long least = neighbours(start).stream()
                        .mapToLong(order -> load(tour, order))
                        .min()
                        .orElseThrow();
                load(tour, start);
                new Vnd(tour, lane, reporter).improve(neighbourhood);
                excesses.add(tour.latency() - least);
            }
        }

        private static long load(Tour tour, List<Integer> customers) {
            int[] order = tour.order.clone();
            for (int at = 0; at < CUSTOMERS; at++) {
                order[at + 1] = customers.get(at);
            }
            tour.load(order);
            return tour.latency();
        }

        private List<List<Integer>> neighbours(List<Integer> start) {
            List<List<Integer>> all = new ArrayList<>(List.of(start));
            for (int i = 0; i <= CUSTOMERS; i++) {
                for (int j = i; j <= CUSTOMERS; j++) {
                    if (neighbourhood == Neighbourhood.TWO_OPT) {
                        all.add(new ArrayList<>(start));
                        Collections.reverse(all.get(all.size() - 1).subList(i, j));
                    } else {
                        all.add(exchanged(start, i, i + shorter, j, j + longer));
                        all.add(exchanged(start, i, i + longer, j, j + shorter));
                    }
                }
            }
            return all;
        }

        private static List<Integer> exchanged(List<Integer> start, int p, int q, int r, int s) {
            if (q > r || s > CUSTOMERS) {
                return start;
            }
            return Stream.of(
                            start.subList(0, p),
                            start.subList(r, s),
                            start.subList(q, r),
                            start.subList(p, q),
                            start.subList(s, CUSTOMERS))
                    .flatMap(List::stream)
                    .toList();
        }
    }
}

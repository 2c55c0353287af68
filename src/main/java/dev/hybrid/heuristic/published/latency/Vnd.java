package dev.hybrid.heuristic.published.latency;

import dev.hybrid.heuristic.latency.Tour;
import dev.hybrid.heuristic.latency.TourReporter;
import dev.hybrid.portfolio.Lane;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Variable neighbourhood descent as the papers have it: the best move of a whole neighbourhood, each time. */
final class Vnd {
    /** Mikula and Kulich's operators. All but 2-opt let two strings of stops change places, and one may be empty. */
    enum Neighbourhood {
        TWO_OPT("2-opt", 0),
        OR_OPT1("1-point", 1),
        OR_OPT2("or-opt2", 2),
        OR_OPT3("or-opt3", 3),
        OR_OPT4("or-opt4", 4),
        OR_OPT5("or-opt5", 5),
        SWAP("2-point", 1),
        THREE_POINT("3-point", 2);

        private final String label;
        private final int length;

        Neighbourhood(String label, int length) {
            this.label = label;
            this.length = length;
        }

        @Override
        public String toString() {
            return label;
        }
    }

    private final Tour tour;
    private final Lane lane;
    private final TourReporter reporter;
    private final int end;
    private long bestDelta;
    private int bestFirst;
    private int bestSecond;

    Vnd(Tour tour, Lane lane, TourReporter reporter) {
        this.tour = tour;
        this.lane = lane;
        this.reporter = reporter;
        end = tour.order.length - 1;
    }

    /** Goes through the neighbourhoods in order, and back to the first after each improvement. */
    void inOrder(List<Neighbourhood> neighbourhoods) {
        for (int index = 0; index < neighbourhoods.size(); ) {
            index = improve(neighbourhoods.get(index)) ? 0 : index + 1;
        }
    }

    /** Draws neighbourhoods at random until all have failed since the last improvement. */
    void atRandom(List<Neighbourhood> neighbourhoods, SplittableRandom random) {
        List<Neighbourhood> left = new ArrayList<>(neighbourhoods);
        while (!left.isEmpty()) {
            if (improve(left.remove(random.nextInt(left.size())))) {
                left = new ArrayList<>(neighbourhoods);
            }
        }
    }

    /** Makes the best move, and says whether there was a gain and there is time for another. */
    boolean improve(Neighbourhood neighbourhood) {
        bestDelta = 0;
        int length = neighbourhood.length;
        for (int first = 1; first < end && lane.proceed(); first++) {
            switch (neighbourhood) {
                case TWO_OPT -> scanReversals(first);
                case SWAP -> scanSwaps(first);
                case THREE_POINT -> scanPairSwaps(first);
                default -> scanRelocations(first, length);
            }
        }
        if (bestDelta < 0) {
            if (neighbourhood == Neighbourhood.TWO_OPT) {
                tour.reverse(bestFirst, bestSecond);
            } else if (neighbourhood == Neighbourhood.SWAP) {
                tour.swap(bestFirst, bestSecond);
            } else if (neighbourhood == Neighbourhood.THREE_POINT) {
                swapPair(bestFirst, bestSecond);
            } else if (bestSecond < bestFirst) {
                tour.apply(Tour.EXCHANGE, bestSecond, bestFirst, bestFirst + length);
            } else {
                tour.apply(Tour.EXCHANGE, bestFirst, bestFirst + length, bestSecond);
            }
        }
        reporter.see(tour);
        reporter.flush();
        return bestDelta < 0 && lane.proceed();
    }

    private void scanReversals(int first) {
        for (int second = first + 2; second <= end; second++) {
            keep(tour.reversalDelta(first, second), first, second);
        }
    }

    private void scanSwaps(int first) {
        for (int second = first + 1; second < end; second++) {
            keep(tour.swapDelta(first, second), first, second);
        }
    }

    /** The stops at {@code pair} and after it change places with one other. */
    private void scanPairSwaps(int pair) {
        for (int one = 1; one < end && pair + 2 <= end; one++) {
            if (one + 1 < pair) {
                keep(tour.doubleBridgeDelta(one, one + 1, pair, pair + 2), pair, one);
            } else if (one > pair + 2) {
                keep(tour.doubleBridgeDelta(pair, pair + 2, one, one + 1), pair, one);
            } else if (one + 1 == pair) {
                keep(tour.exchangeDelta(one, pair, pair + 2), pair, one);
            } else if (one == pair + 2) {
                keep(tour.exchangeDelta(pair, one, one + 1), pair, one);
            }
        }
    }

    private void swapPair(int pair, int one) {
        if (one + 1 == pair) {
            tour.apply(Tour.EXCHANGE, one, pair, pair + 2);
        } else if (one == pair + 2) {
            tour.apply(Tour.EXCHANGE, pair, one, one + 1);
        } else if (one < pair) {
            tour.doubleBridge(one, one + 1, pair, pair + 2);
        } else {
            tour.doubleBridge(pair, pair + 2, one, one + 1);
        }
    }

    private void scanRelocations(int first, int length) {
        if (first + length <= end) {
            for (int cut = 1; cut < first; cut++) {
                keep(tour.exchangeDelta(cut, first, first + length), first, cut);
            }
            for (int cut = first + length + 1; cut <= end; cut++) {
                keep(tour.exchangeDelta(first, first + length, cut), first, cut);
            }
        }
    }

    private void keep(long delta, int first, int second) {
        if (delta < bestDelta) {
            bestDelta = delta;
            bestFirst = first;
            bestSecond = second;
        }
    }
}

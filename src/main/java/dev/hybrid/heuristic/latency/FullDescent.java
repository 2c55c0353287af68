package dev.hybrid.heuristic.latency;

import dev.hybrid.portfolio.Lane;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Variable neighbourhood descent as the papers have it: the best move of a whole neighbourhood, each time. */
final class FullDescent {
    /** An or-opt moves this many stops in a row, forward or back, without turning them. */
    enum Neighbourhood {
        TWO_OPT(0),
        SWAP(0),
        OR_OPT1(1),
        OR_OPT2(2),
        OR_OPT3(3),
        OR_OPT4(4);

        private final int length;

        Neighbourhood(int length) {
            this.length = length;
        }
    }

    private final Tour tour;
    private final Lane lane;
    private final Reporter reporter;
    private final int end;
    private long bestDelta;
    private int bestFirst;
    private int bestSecond;

    FullDescent(Tour tour, Lane lane, Reporter reporter) {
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

    private boolean improve(Neighbourhood neighbourhood) {
        bestDelta = 0;
        int length = neighbourhood.length;
        for (int first = 1; first < end && lane.proceed(); first++) {
            switch (neighbourhood) {
                case TWO_OPT -> scanReversals(first);
                case SWAP -> scanSwaps(first);
                default -> scanRelocations(first, length);
            }
        }
        if (bestDelta < 0) {
            if (neighbourhood == Neighbourhood.TWO_OPT) {
                tour.reverse(bestFirst, bestSecond);
            } else if (neighbourhood == Neighbourhood.SWAP) {
                tour.swap(bestFirst, bestSecond);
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

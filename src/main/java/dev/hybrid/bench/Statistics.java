package dev.hybrid.bench;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.stat.inference.WilcoxonSignedRankTest;

/** The comparisons of the report. An unfinished run has an infinite time: all that is known is that it took longer. */
final class Statistics {
    /** Up to this many pairs without ties, the p-value counts all assignments of signs. */
    private static final int EXACT_PAIRS = 20;

    /** The probability lies between the two, depending on how pairs of unfinished runs would have ended. */
    record Chance(double low, double high) {}

    /** Wilcoxon's two-sided signed-rank test, on the pairs that differ. */
    record SignedRanks(int lower, int higher, double p) {}

    private Statistics() {}

    /** The chance that a random run of the first sample is faster than one of the second. A tie counts half. */
    static Chance faster(double[] first, double[] second) {
        double wins = 0;
        double open = 0;
        for (double one : first) {
            for (double other : second) {
                open += Double.isInfinite(one) && Double.isInfinite(other) ? 1 : 0;
                wins += one < other ? 1 : one == other && Double.isFinite(one) ? 0.5 : 0;
            }
        }
        double pairs = (double) first.length * second.length;
        return new Chance(wins / pairs, (wins + open) / pairs);
    }

    /** The i-th of n times with the probability (i - 1/2) / n. Unfinished runs count in n, so the curve ends lower. */
    static List<double[]> timeToTarget(double[] times) {
        double[] finished =
                DoubleStream.of(times).filter(Double::isFinite).sorted().toArray();
        return IntStream.range(0, finished.length)
                .mapToObj(rank -> new double[] {finished[rank], (rank + 0.5) / times.length})
                .toList();
    }

    static SignedRanks signedRanks(double[] differences) {
        double[] nonzero = DoubleStream.of(differences)
                .filter(difference -> difference != 0)
                .toArray();
        int lower = (int)
                DoubleStream.of(nonzero).filter(difference -> difference < 0).count();
        boolean ties = DoubleStream.of(nonzero).map(Math::abs).distinct().count() < nonzero.length;
        double p = nonzero.length == 0
                ? 1
                : new WilcoxonSignedRankTest()
                        .wilcoxonSignedRankTest(
                                nonzero, new double[nonzero.length], !ties && nonzero.length <= EXACT_PAIRS);
        return new SignedRanks(lower, nonzero.length - lower, Math.min(1, p));
    }
}

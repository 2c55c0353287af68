package dev.hybrid.verify.released.fleet;

import dev.hybrid.model.ProblemData;
import dev.hybrid.verify.core.InvalidCertificate;
import java.util.Arrays;

/** A certificate's multipliers. That of an optional customer counts as no more than its penalty. */
final class CustomerPrices {
    private static final long MAX_SCALE = 1L << 30;

    final long scale;

    private final long[] prices;
    private final long[] penalties;

    CustomerPrices(ProblemData problem, long claim, long scale, long[] multipliers) throws InvalidCertificate {
        InvalidCertificate.require(scale >= 1 && scale <= MAX_SCALE, "its scale is out of range");
        InvalidCertificate.require(multipliers.length == problem.end(), "it needs a multiplier for each customer");
        this.scale = scale;
        boolean costless = RouteTerms.isCostless(problem, claim);
        prices = new long[problem.end()];
        penalties = new long[problem.end()];
        double size = costless ? 0 : (double) problem.tariff().ceiling() * (double) scale;
        for (int stop = 1; stop < problem.end(); stop++) {
            penalties[stop] = costless ? 0 : Math.multiplyExact(problem.tariff().penalty(stop), scale);
            prices[stop] = problem.isOptional(stop) ? Math.min(multipliers[stop], penalties[stop]) : multipliers[stop];
            size += Math.abs((double) prices[stop])
                    + (costless ? 0 : (double) problem.tariff().prize(stop) * (double) scale);
        }
        InvalidCertificate.require(size < (double) ProblemData.UNLIMITED / 2, "its numbers would overflow");
    }

    long of(int customer) {
        return prices[customer];
    }

    long sum() {
        return Arrays.stream(prices).sum();
    }

    /** The reduced cost of leaving an optional customer out, which is never negative. */
    long omission(int customer) {
        return penalties[customer] - prices[customer];
    }
}

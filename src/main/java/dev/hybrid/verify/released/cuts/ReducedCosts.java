package dev.hybrid.verify.released.cuts;

import dev.hybrid.result.Certificate;
import dev.hybrid.verify.core.InvalidCertificate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * One step's prices. The scaled cost of each plan that keeps the decisions is at least {@link #paid} plus the reduced
 * costs of its routes, since each price has the sign that makes its row a gain for no plan.
 */
final class ReducedCosts {
    /** Routes enter the set at least ({@code sign} 1) or at most (-1) so often. */
    record Decision(BitSet customers, int sign, long limit) {}

    final RouteRules rules;
    final long paid;
    private final long[] multipliers;

    /** The rows on entries into a set: what each entry adds, and for each stop the rows whose set has it. */
    private final List<Long> entryPrices = new ArrayList<>();

    private final BitSet[] entered;
    private final long[] subsetPrices;

    /** By stop, then by word of 64: the subset rows that count the stop, and those that remember at it. */
    private final long[][] counted;

    private final long[][] remembered;

    ReducedCosts(RouteRules rules, Certificate.Prices prices, List<Decision> decisions) throws InvalidCertificate {
        this.rules = rules;
        multipliers = prices.multipliers();
        InvalidCertificate.require(multipliers.length == rules.end, "it does not have one multiplier for each stop");
        InvalidCertificate.require(
                prices.decisions().length == decisions.size(), "it does not have one price for each decision");
        entered = new BitSet[rules.end + 1];
        long sum = 0;
        for (int stop = 0; stop <= rules.end; stop++) {
            entered[stop] = new BitSet();
            InvalidCertificate.require(
                    multiplier(stop) <= 0 || !rules.problem.isOptional(stop),
                    "the multiplier of an optional stop is positive");
            sum = Math.addExact(sum, multiplier(stop));
        }
        for (int at = 0; at < decisions.size(); at++) {
            sum = Math.addExact(sum, addRow(decisions.get(at), prices.decisions()[at]));
        }
        for (Certificate.Cut cut : prices.capacityCuts()) {
            BitSet customers = rules.customers(cut.stops());
            sum = Math.addExact(sum, addRow(new Decision(customers, 1, rules.routesNeeded(customers)), cut.price()));
        }
        subsetPrices = new long[prices.subsetRows().size()];
        counted = new long[rules.end + 1][Math.max(2, (subsetPrices.length + 63) / 64)];
        remembered = new long[rules.end + 1][counted[0].length];
        for (int row = 0; row < subsetPrices.length; row++) {
            sum = Math.subtractExact(sum, addSubsetRow(row, prices.subsetRows().get(row)));
        }
        paid = sum;
    }

    private long addRow(Decision row, long price) throws InvalidCertificate {
        InvalidCertificate.require(price >= 0, "a price is negative");
        row.customers.stream().forEach(stop -> entered[stop].set(entryPrices.size()));
        entryPrices.add(-row.sign * price);
        return Math.multiplyExact(row.sign * price, row.limit);
    }

    /** A plan visits each customer at most once, so its routes hold at most half as many pairs as the set has stops. */
    private long addSubsetRow(int row, Certificate.Cut cut) throws InvalidCertificate {
        InvalidCertificate.require(cut.price() >= 0, "a price is negative");
        BitSet customers = rules.customers(cut.stops());
        BitSet memory = rules.customers(cut.memory());
        memory.or(customers);
        customers.stream().forEach(stop -> counted[stop][row / 64] |= 1L << row);
        memory.stream().forEach(stop -> remembered[stop][row / 64] |= 1L << row);
        subsetPrices[row] = cut.price();
        return Math.multiplyExact(cut.price(), cut.stops().length / 2L);
    }

    private long multiplier(int stop) {
        return stop == 0 || stop == rules.end ? 0 : multipliers[stop];
    }

    int subsetRows() {
        return subsetPrices.length;
    }

    long counted(int stop, int word) {
        return counted[stop][word];
    }

    long remembered(int stop, int word) {
        return remembered[stop][word];
    }

    /** The price of the subset rows that have their bits in this word. */
    long penalty(long bits, int word) {
        long sum = 0;
        for (long left = bits; left != 0; left &= left - 1) {
            sum = Math.addExact(sum, subsetPrices[64 * word + Long.numberOfTrailingZeros(left)]);
        }
        return sum;
    }

    long ofStop(int stop) {
        return Math.subtractExact(Math.multiplyExact(-rules.scale, rules.problem.prize(stop)), multiplier(stop));
    }

    long ofArc(int from, int to) {
        long sum = Math.multiplyExact(rules.scale, rules.charge(from, to));
        for (int row = entered[to].nextSetBit(0); row >= 0; row = entered[to].nextSetBit(row + 1)) {
            sum = entered[from].get(row) ? sum : Math.addExact(sum, entryPrices.get(row));
        }
        return sum;
    }

    /** Of a listed route, which enters a set once if it serves any of it, and forgets nothing. */
    long ofRoute(RouteList.Route route) {
        long sum = Math.multiplyExact(rules.scale, route.cost());
        BitSet rows = new BitSet();
        long[] odd = new long[counted[0].length];
        for (int stop : route.customers()) {
            sum = Math.subtractExact(sum, multipliers[stop]);
            rows.or(entered[stop]);
            for (int word = 0; word < odd.length; word++) {
                sum = Math.addExact(sum, penalty(odd[word] & counted[stop][word], word));
                odd[word] ^= counted[stop][word];
            }
        }
        for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
            sum = Math.addExact(sum, entryPrices.get(row));
        }
        return sum;
    }
}

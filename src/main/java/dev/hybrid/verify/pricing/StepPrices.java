package dev.hybrid.verify.pricing;

import dev.hybrid.model.ProblemData;
import dev.hybrid.result.PricingCertificate.CapacityCut;
import dev.hybrid.result.PricingCertificate.Prices;
import dev.hybrid.result.PricingCertificate.Split;
import dev.hybrid.result.PricingCertificate.SubsetRow;
import dev.hybrid.verify.core.InvalidCertificate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * One step's prices. The scaled cost of each wanted plan that keeps the decisions is at least {@link #paid} plus the
 * reduced costs of its routes, since each price has the sign that makes its row a gain for no plan.
 */
final class StepPrices {
    /** The routes of a group enter the set at least ({@code sign} 1) or at most (-1) so often. */
    record Decision(int group, BitSet customers, int sign, long limit) {
        boolean concerns(int other) {
            return group == Split.ALL_GROUPS || group == other;
        }
    }

    final WantedPlans wanted;
    private final List<VehicleGroup> groups;
    private final long[] multipliers;
    private long paid;
    /** For each group, the most routes, and what each adds for being there at all. */
    private final long[] vehicles;

    private final long[] routePrices;
    /** The rows on entries into a set: what an entry adds in each group, and for each stop the rows that have it. */
    private final List<long[]> entryPrices = new ArrayList<>();

    private final BitSet[] entered;
    private final long[] subsetPrices;
    /** By stop, then by word of 64: the subset rows that count the stop, and those that remember at it. */
    private final long[][] counted;

    private final long[][] remembered;

    StepPrices(WantedPlans wanted, List<VehicleGroup> groups, Prices prices, List<Decision> decisions)
            throws InvalidCertificate {
        this.wanted = wanted;
        this.groups = groups;
        ProblemData problem = wanted.problem;
        multipliers = prices.multipliers();
        InvalidCertificate.require(multipliers.length == problem.end(), "it lacks one multiplier for each stop");
        InvalidCertificate.require(prices.decisions().length == decisions.size(), "it lacks one price for each split");
        for (int stop = 1; stop < problem.end(); stop++) {
            pay(wanted.requires(stop) ? multipliers[stop] : Math.min(multipliers[stop], wanted.scaledPenalty(stop)), 1);
        }
        vehicles = groups.stream().mapToLong(VehicleGroup::vehicles).toArray();
        routePrices = new long[groups.size()];
        entered = Stream.generate(BitSet::new).limit(problem.places()).toArray(BitSet[]::new);
        for (int at = 0; at < decisions.size(); at++) {
            addDecision(decisions.get(at), requirePrice(prices.decisions()[at]));
        }
        for (CapacityCut cut : prices.capacityCuts()) {
            addCapacityCut(cut);
        }
        subsetPrices = new long[prices.subsetRows().size()];
        counted = new long[problem.places()][Math.max(2, (subsetPrices.length + 63) / 64)];
        remembered = new long[problem.places()][counted[0].length];
        for (int row = 0; row < subsetPrices.length; row++) {
            addSubsetRow(row, prices.subsetRows().get(row));
        }
    }

    static long requirePrice(long price) throws InvalidCertificate {
        InvalidCertificate.require(price >= 0, "a price is negative");
        return price;
    }

    private void pay(long price, long times) {
        paid = Math.addExact(paid, Math.multiplyExact(price, times));
    }

    private void addDecision(Decision decision, long price) {
        pay(decision.sign * price, decision.limit);
        long[] byGroup = new long[groups.size()];
        for (int group = 0; group < byGroup.length; group++) {
            byGroup[group] = decision.concerns(group) ? -decision.sign * price : 0;
            if (decision.customers.isEmpty() && decision.concerns(group)) {
                routePrices[group] = Math.addExact(routePrices[group], byGroup[group]);
                vehicles[group] = decision.sign < 0 ? Math.min(vehicles[group], decision.limit) : vehicles[group];
            }
        }
        addEntries(decision.customers, byGroup);
    }

    /** Each entry brings at most its vehicle's limit. Dividing by the unit and rounding up keeps that sum's bound. */
    private void addCapacityCut(CapacityCut cut) throws InvalidCertificate {
        VehicleGroup any = groups.get(0);
        int resource = cut.resource();
        InvalidCertificate.require(
                resource >= 0 && resource < any.resources() && cut.unit() >= 1 && cut.limit() >= 0,
                "a capacity cut has no such resource, unit or limit");
        BitSet customers = wanted.customers(cut.stops());
        long need = customers.stream()
                .filter(wanted::requires)
                .mapToLong(stop -> any.use(resource, stop))
                .sum();
        InvalidCertificate.require(cut.limit() <= roundedUp(need, cut.unit()), "a capacity cut asks for too much");
        pay(requirePrice(cut.price()), cut.limit());
        addEntries(
                customers,
                groups.stream()
                        .mapToLong(group -> Math.min(cut.limit(), roundedUp(group.limit(resource), cut.unit())))
                        .map(weight -> Math.multiplyExact(-cut.price(), weight))
                        .toArray());
    }

    private static long roundedUp(long amount, long unit) {
        return -Math.floorDiv(-amount, unit);
    }

    private void addEntries(BitSet customers, long[] byGroup) {
        customers.stream().forEach(stop -> entered[stop].set(entryPrices.size()));
        entryPrices.add(byGroup);
    }

    /** A plan visits each customer at most once, so its routes hold at most half as many pairs as the set has stops. */
    private void addSubsetRow(int row, SubsetRow cut) throws InvalidCertificate {
        BitSet customers = wanted.customers(cut.stops());
        BitSet memory = wanted.customers(cut.memory());
        memory.or(customers);
        customers.stream().forEach(stop -> counted[stop][row / 64] |= 1L << row);
        memory.stream().forEach(stop -> remembered[stop][row / 64] |= 1L << row);
        subsetPrices[row] = requirePrice(cut.price());
        pay(-cut.price(), cut.stops().length / 2);
    }

    /** No wanted plan's scaled cost is below this, if no route of a group has a reduced cost below its least. */
    long value(long[] least) {
        long value = paid;
        for (int group = 0; group < least.length; group++) {
            value = Math.addExact(value, Math.multiplyExact(vehicles[group], least[group]));
        }
        return value;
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

    /** The price of the subset rows that have their bits in the first two words. */
    long ofPairs(long low, long high) {
        return Math.addExact(ofPairsIn(0, low), ofPairsIn(1, high));
    }

    private long ofPairsIn(int word, long bits) {
        long sum = 0;
        for (long left = bits; left != 0; left &= left - 1) {
            sum = Math.addExact(sum, subsetPrices[64 * word + Long.numberOfTrailingZeros(left)]);
        }
        return sum;
    }

    long ofStop(int stop) {
        return wanted.problem.isCustomer(stop) ? Math.negateExact(multipliers[stop]) : 0;
    }

    long ofArc(int group, int from, int to) {
        long sum = from == 0 ? routePrices[group] : 0;
        for (int row = entered[to].nextSetBit(0); row >= 0; row = entered[to].nextSetBit(row + 1)) {
            sum = entered[from].get(row) ? sum : Math.addExact(sum, entryPrices.get(row)[group]);
        }
        return sum;
    }

    /** The reduced cost of a listed route, which enters a set once if it serves any of it, and forgets nothing. */
    long ofRoute(ListedRoute route) {
        long sum = Math.addExact(wanted.scaled(route.cost()), routePrices[route.group()]);
        BitSet rows = new BitSet();
        long[] odd = new long[counted[0].length];
        for (int stop : route.stops()) {
            sum = Math.addExact(sum, ofStop(stop));
            rows.or(entered[stop]);
            for (int word = 0; word < odd.length; word++) {
                sum = Math.addExact(sum, ofPairsIn(word, odd[word] & counted[stop][word]));
                odd[word] ^= counted[stop][word];
            }
        }
        for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
            sum = Math.addExact(sum, entryPrices.get(row)[route.group()]);
        }
        return sum;
    }
}

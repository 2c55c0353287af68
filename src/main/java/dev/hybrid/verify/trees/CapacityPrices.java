package dev.hybrid.verify.trees;

import static dev.hybrid.verify.core.InvalidCertificate.require;

import dev.hybrid.model.ProblemData;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.Certificate.CapacityCut;
import dev.hybrid.verify.core.InvalidCertificate;
import java.util.ArrayList;
import java.util.List;

/** What the cuts and the potentials add to the legs, and the most that a plan can pay for them. */
final class CapacityPrices {
    private final ProblemData problem;
    private final List<List<CapacityCut>> cutsAt = new ArrayList<>();
    private final long grain;
    /** One for each stop; 0 at the depot and the end. */
    private final long[] potentials;

    private long refund;

    CapacityPrices(ProblemData problem, Certificate.Trees certificate) throws InvalidCertificate {
        this.problem = problem;
        grain = certificate.grain();
        require(grain > 0, "its grain is not positive");
        long[] given = certificate.potentials();
        require(given.length == 0 || given.length == problem.end(), "its potentials do not match the stops");
        potentials = new long[problem.end() + 1];
        for (int customer = 1; customer < given.length; customer++) {
            potentials[customer] = given[customer];
            refund = Math.subtractExact(refund, Math.multiplyExact(given[customer], 2 * grains(customer)));
        }
        for (int stop = 0; stop < problem.end(); stop++) {
            cutsAt.add(new ArrayList<>());
        }
        for (CapacityCut cut : certificate.cuts()) {
            require(cut.price() >= 0 && cut.stops().length > 0, "a cut is empty or has a negative price");
            int previous = 0;
            long demand = 0;
            for (int stop : cut.stops()) {
                require(previous < stop && stop < problem.end(), "a cut's stops are not customers in rising order");
                previous = stop;
                demand += problem.demand(stop);
                cutsAt.get(stop).add(cut);
            }
            // The routes fall into at least that many pieces within the set, and each has one leg less than stops.
            refund = Math.addExact(refund, Math.multiplyExact(cut.price(), cut.stops().length - vehicles(demand)));
        }
    }

    /** No fewer vehicles can serve some customers with this demand. */
    long vehicles(long demand) {
        return Math.max(1, -Math.floorDiv(-demand, Math.max(1, problem.capacity())));
    }

    long refund() {
        return refund;
    }

    /** The least of (2 load - capacity) times the fall of the potential, over the loads that the leg can carry. */
    long ofLoad(int from, int to) {
        long fall = Math.subtractExact(potentials[from], potentials[to]);
        if (fall == 0) {
            return 0;
        }
        long capacity = problem.capacity() / grain;
        return Math.multiplyExact(fall, fall < 0 ? capacity - 2 * grains(from) : 2 * grains(to) - capacity);
    }

    private long grains(int stop) {
        return problem.demand(stop) / grain;
    }

    /** For each other customer, the prices of the cuts that have both. */
    long[] from(int customer) {
        long[] prices = new long[problem.end()];
        for (CapacityCut cut : cutsAt.get(customer)) {
            for (int stop : cut.stops()) {
                prices[stop] = Math.addExact(prices[stop], cut.price());
            }
        }
        return prices;
    }
}

package dev.hybrid.verify.pricing;

import dev.hybrid.model.ProblemData;
import dev.hybrid.result.PricingCertificate.Resource;
import dev.hybrid.verify.core.InvalidCertificate;
import java.util.List;
import java.util.function.IntToLongFunction;

/**
 * The resources that a step names for one group. What a path has used of the tracked ones is packed into one long, the
 * first in the highest bits. Above each field is a spare bit, which a subtraction clears just if that field is too
 * large.
 */
final class ResourceUse {
    private final VehicleGroup group;
    private final List<Resource> resources;
    /** The lowest bit of each resource's field, or -1 if it is not tracked. */
    private final int[] shifts;

    private long spareBits;
    private long limits;
    /** The fields that a reload does not empty. */
    private long lasting;

    private int firstShift = -1;

    ResourceUse(VehicleGroup group, List<Resource> resources) throws InvalidCertificate {
        this.group = group;
        this.resources = resources;
        shifts = new int[resources.size()];
        int used = 0;
        for (int at = resources.size() - 1; at >= 0; at--) {
            Resource resource = resources.get(at);
            InvalidCertificate.require(
                    resource.number() >= 0
                            && resource.number() < group.resources()
                            && group.limit(resource.number()) < ProblemData.UNLIMITED
                            && resource.grain() >= 1,
                    "a resource has no limit, or no positive grain");
            StepPrices.requirePrice(resource.price());
            shifts[at] = resource.tracked() ? used : -1;
            if (resource.tracked()) {
                int width = Long.SIZE - Long.numberOfLeadingZeros(limit(resource));
                InvalidCertificate.require(used + width < Long.SIZE - 1, "its tracked resources need too many bits");
                limits |= limit(resource) << used;
                lasting |= resource.number() < VehicleGroup.LOADS ? ((1L << width) - 1) << used : 0;
                spareBits |= 1L << (used + width);
                firstShift = used;
                used += width + 1;
            }
        }
    }

    private long limit(Resource resource) {
        return group.limit(resource.number()) / resource.grain();
    }

    boolean tracksAny() {
        return firstShift >= 0;
    }

    /** How much of the first tracked resource is used. */
    long first(long use) {
        return use >>> firstShift;
    }

    long withoutFirst(long use) {
        return use & ((1L << firstShift) - 1);
    }

    long firstLimit() {
        return first(limits);
    }

    /** Whether each field of the one is at most that of the other. The one may be the sum of two within the limits. */
    boolean isAtMost(long one, long other) {
        return (((other | spareBits) - one) & spareBits) == spareBits;
    }

    boolean fits(long use) {
        return isAtMost(use, limits);
    }

    /** What is left of a path's use on getting to this stop. */
    long keptAt(int stop, long use) {
        return group.isReload(stop) ? use & lasting : use;
    }

    /** For a stop or an arc of the graph, each of which keeps the limits by itself. */
    long packed(IntToLongFunction useOfResource) {
        long packed = 0;
        for (int at = 0; at < shifts.length; at++) {
            Resource resource = resources.get(at);
            long grains = shifts[at] < 0 ? 0 : useOfResource.applyAsLong(resource.number()) / resource.grain();
            packed |= shifts[at] < 0 ? 0 : Math.min(grains, limit(resource)) << shifts[at];
        }
        return packed;
    }

    /** What the resources' rows add to the reduced cost of an arc and its head. No real route's sum is above 0. */
    long price(int from, int to) {
        long sum = 0;
        for (Resource resource : resources) {
            int number = resource.number();
            if (resource.price() > 0) {
                long grains = group.use(number, from, to) / resource.grain() + group.use(number, to) / resource.grain();
                boolean fresh = from == 0 || (group.isReload(from) && number >= VehicleGroup.LOADS);
                sum = Math.addExact(sum, Math.multiplyExact(resource.price(), grains - (fresh ? limit(resource) : 0)));
            }
        }
        return sum;
    }
}

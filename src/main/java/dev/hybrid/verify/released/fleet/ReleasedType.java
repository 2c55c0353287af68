package dev.hybrid.verify.released.fleet;

import dev.hybrid.model.BreakRule;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.VehicleType;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of a {@link VehicleType} that a {@code fleet} certificate knows. Any other part is a feature that the
 * checker refuses.
 *
 * @param rate the cost of a tick of travel
 * @param perDuration the cost of a tick from departure to end
 */
record ReleasedType(
        int start,
        int end,
        boolean returns,
        long open,
        long close,
        long capacity,
        long maxDuration,
        long fixed,
        long rate,
        long perDuration,
        @Nullable Rest rest,
        BitSet barred) {
    /**
     * The one break.
     *
     * @param close it is taken on a leg that begins by this time, and is not due on a route that ends by then
     * @param lapse nor is it due on one that starts at this time or later
     */
    record Rest(long open, long close, long lapse, long length) {}

    static List<ReleasedType> all(ProblemData problem) {
        return problem.types().stream().map(ReleasedType::of).toList();
    }

    static ReleasedType of(VehicleType type) {
        BreakRule rule = type.breaks().isEmpty() ? null : type.breaks().get(0);
        return new ReleasedType(
                type.start(),
                type.end(),
                type.returns(),
                type.shift().open(),
                type.shift().close(),
                type.capacity()[0],
                type.limits().duration(),
                type.costs().fixed(),
                type.costs().travel(),
                type.costs().duration(),
                rule == null ? null : new Rest(rule.open(), rule.close(), rule.lapse(), rule.length()),
                type.barred());
    }

    boolean serves(int customer) {
        return !barred.get(customer);
    }
}

package dev.hybrid.verify.pricing;

import dev.hybrid.model.BreakRule;
import dev.hybrid.model.Criterion;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.RouteLimits;
import dev.hybrid.model.VehicleType;
import dev.hybrid.verify.pricing.RelaxedGraph.Arc;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Every rule of one type of vehicle, applied to suffixes one leg at a time. */
final class RealRoutes {
    private final WantedPlans wanted;
    private final ProblemData problem;
    private final VehicleGroup group;
    private final VehicleType type;
    private final boolean limitsTime;
    private final long delayBudget;
    private final long[] allPickups;

    RealRoutes(RelaxedGraph graph) {
        group = graph.group;
        limitsTime = graph.limitsTime;
        wanted = group.wanted;
        problem = wanted.problem;
        type = group.types.get(0);
        delayBudget = problem.network().delayBudget();
        allPickups = IntStream.range(0, problem.dimensions())
                .mapToLong(dimension -> IntStream.range(1, group.end)
                        .mapToLong(stop -> problem.pickup(stop, dimension))
                        .sum())
                .toArray();
    }

    /** The arrival at the end: at any time, and early enough to be spared each break. */
    List<Suffix> ends() {
        List<Suffix> ends = new ArrayList<>(List.of(end(ProblemData.UNLIMITED)));
        type.breaks().stream().filter(rule -> !rule.isCompulsory()).forEach(rule -> ends.add(end(rule.sparedBy())));
        return ends;
    }

    private Suffix end(long by) {
        SuffixTimes times = new SuffixTimes();
        times.cap(Math.min(by, problem.objective() == Criterion.MAKESPAN ? wanted.endBy(type) : by));
        times.charge(wanted.weight(group.end), 0);
        times.await(type.shift().endOpens());
        times.cap(wanted.endBy(type));
        times.guard(delayBudget > 0 ? type.shift().close() : ProblemData.UNLIMITED);
        Suffix end = new Suffix(group.end, null, times);
        for (int at = 0; at < type.breaks().size(); at++) {
            end.owed |= by <= type.breaks().get(at).sparedBy() ? 0 : 1 << at;
        }
        end.takeable = end.owed;
        end.carried = new long[allPickups.length];
        end.shipped = end.carried;
        end.room = allPickups;
        return end;
    }

    /** Each way to come to the suffix along the arc: with each of its stop's windows, and any breaks on the leg. */
    void extend(Suffix suffix, Arc arc, Consumer<Suffix> found) {
        int stop = suffix.stop;
        long[] windows = stop == group.end ? new long[] {0, ProblemData.UNLIMITED} : problem.windows(stop);
        for (int at = 0; at < windows.length; at += 2) {
            SuffixTimes times = suffix.times.copy();
            if (stop != group.end) {
                long close = at + 2 == windows.length && wanted.isSoft(stop) ? ProblemData.UNLIMITED : windows[at + 1];
                times.shift(type.times().setup(tail(arc), stop));
                times.add(-wanted.prize(stop));
                times.charge(wanted.weight(stop), 0);
                times.charge(wanted.latePrice(stop), problem.close(stop));
                times.cap(close);
                times.await(Math.max(windows[at], group.isReload(stop) ? suffix.release : 0));
                times.cap(close - wanted.margin);
                times.guard(delayBudget > 0 ? close : ProblemData.UNLIMITED);
            }
            rest(suffix, arc, times, new Rests(0, ProblemData.UNLIMITED), found);
        }
    }

    /** The breaks on one leg so far, and the latest time at which the vehicle may be free for the first of them. */
    private record Rests(int taken, long freeBy) {}

    /** Drives the leg with the breaks so far, and also with each earlier one before them. */
    private void rest(Suffix suffix, Arc arc, SuffixTimes times, Rests rests, Consumer<Suffix> found) {
        if (times.latest < group.departure) {
            return;
        }
        int earlier = suffix.takeable & (Integer.lowestOneBit(rests.taken) - 1);
        for (int at = 0; at < type.breaks().size(); at++) {
            BreakRule rule = type.breaks().get(at);
            boolean hasLeg = arc.to() != group.end || type.returns() || rule.isCompulsory();
            for (int window = 0; (earlier >> at & 1) == 1 && hasLeg && window < rule.windows().length; window += 2) {
                long open = rule.windows()[window];
                if (open + rule.length() <= rests.freeBy) {
                    SuffixTimes rested = times.copy();
                    rested.shift(rule.length());
                    rested.await(open);
                    long freeBy = Math.min(rests.freeBy - rule.length(), rule.windows()[window + 1]);
                    rest(suffix, arc, rested, new Rests(rests.taken | 1 << at, freeBy), found);
                }
            }
        }
        Suffix longer = drive(suffix, arc, times, rests);
        longer.takeable = earlier;
        if (load(longer, suffix, rests.taken) && isPossible(longer)) {
            found.accept(longer);
        }
    }

    private Suffix drive(Suffix suffix, Arc arc, SuffixTimes times, Rests rests) {
        int tail = tail(arc);
        int head = arc.to() == group.end ? type.end() : arc.to();
        long travel = type.profile().time(tail, head);
        times.shift(travel);
        times.cap(rests.freeBy);
        times.shift(type.times().service(tail));
        times.delay(problem.network().delay(tail, head), delayBudget);
        times.add(group.charge(arc.from(), arc.to()));
        // No service starts after its last closing time, though it may after the latest arrival under slack.
        times.cap(arc.from() == 0 ? ProblemData.UNLIMITED : group.due(arc.from()) + wanted.margin);
        Suffix longer = new Suffix(arc.from(), suffix, times);
        longer.owed = suffix.owed & ~rests.taken;
        longer.length = suffix.length + arc.leg();
        longer.travel = suffix.travel + travel;
        longer.distance = isLimited(type.limits().distance())
                ? suffix.distance + type.profile().distance(tail, head)
                : 0;
        longer.release = problem.isCustomer(arc.to()) ? Math.max(suffix.release, problem.release(arc.to())) : 0;
        return longer;
    }

    private int tail(Arc arc) {
        return arc.from() == 0 ? type.start() : arc.from();
    }

    /** Puts the load on the new leg into the longer suffix, and says whether it may fit. */
    private boolean load(Suffix longer, Suffix suffix, int taken) {
        int stop = suffix.stop;
        boolean customer = problem.isCustomer(stop);
        longer.carried = new long[allPickups.length];
        longer.shipped = new long[allPickups.length];
        longer.room = new long[allPickups.length];
        boolean fits = true;
        for (int dimension = 0; dimension < allPickups.length; dimension++) {
            long most = type.capacity()[dimension];
            for (int at = 0; at < type.breaks().size(); at++) {
                most = (taken >> at & 1) == 1
                        ? Math.min(most, type.breaks().get(at).maxLoad()[dimension])
                        : most;
            }
            long shipment = problem.shipped(stop, dimension);
            longer.shipped[dimension] = suffix.shipped[dimension] - shipment;
            longer.carried[dimension] = customer
                    ? suffix.carried[dimension] + problem.delivery(stop, dimension) - shipment
                    : longer.shipped[dimension];
            long room = customer ? suffix.room[dimension] - problem.pickup(stop, dimension) : allPickups[dimension];
            longer.room[dimension] = Math.min(room, most - longer.carried[dimension]);
            fits &= longer.room[dimension] >= 0;
        }
        return fits;
    }

    private boolean isPossible(Suffix suffix) {
        RouteLimits limits = type.limits();
        return suffix.times.latest >= earliest(suffix.stop)
                && suffix.length <= limits.length()
                && suffix.travel <= limits.travel()
                && suffix.distance <= limits.distance()
                && suffix.times.shortestDuration() <= limits.duration();
    }

    /** No service at the stop starts sooner. */
    long earliest(int stop) {
        return Math.max(group.departure, group.open(stop));
    }

    /** The cost of a whole route; empty if no departure suits it. */
    OptionalLong cost(Suffix whole) {
        long first = Math.max(
                Math.max(group.departure, whole.release),
                whole.times.ready - type.limits().duration());
        for (int at = 0; at < type.breaks().size(); at++) {
            first = (whole.owed >> at & 1) == 1
                    ? Math.max(first, type.breaks().get(at).lapse())
                    : first;
        }
        return first <= whole.times.latest && first < ProblemData.UNLIMITED
                ? OptionalLong.of(whole.times.leastCost(first, group.durationPrice))
                : OptionalLong.empty();
    }

    /** For two suffixes with the same customers and stop: whether any start does as well with the first. */
    boolean beats(Suffix one, Suffix other) {
        RouteLimits limits = type.limits();
        if ((one.owed & ~other.owed) != 0
                || (one.owed & other.takeable & ~one.takeable) != 0
                || one.release > other.release
                || (isLimited(limits.length()) && one.length > other.length)
                || (isLimited(limits.travel()) && one.travel > other.travel)
                || one.distance > other.distance) {
            return false;
        }
        for (int dimension = 0; dimension < allPickups.length; dimension++) {
            if (one.carried[dimension] > other.carried[dimension] || one.room[dimension] < other.room[dimension]) {
                return false;
            }
        }
        boolean endCounts = group.durationPrice > 0 || isLimited(limits.duration());
        // Where time limits nothing, nobody waits, so the two costs grow alike and one time stands for all.
        long last = limitsTime ? problem.network().horizon() : earliest(one.stop);
        long lead = one.times.lead(other.times, earliest(one.stop), last, endCounts);
        return lead >= 0 && Math.subtractExact(one.rows, wanted.scaled(lead)) <= other.rows;
    }

    private static boolean isLimited(long limit) {
        return limit < ProblemData.UNLIMITED;
    }
}

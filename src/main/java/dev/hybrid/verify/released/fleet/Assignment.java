package dev.hybrid.verify.released.fleet;

import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Gives each vehicle in turn a listed route or none, and keeps the cheapest way to serve each set of customers. */
final class Assignment {
    private static final int MAX_STATES = 3_000_000;
    private static final int STATE_BYTES = 140;

    /**
     * One vehicle.
     *
     * @param floor the least reduced cost that it adds, which the bound has counted already
     * @param needed whether it must be used
     */
    record Slot(List<Suffixes.Listed> routes, long floor, boolean needed) {}

    private record State(long set, long excess) {}

    private final ProblemData problem;
    private final List<Slot> slots;
    private final long gap;

    /** owed[slot][customer]: the least excess of serving it with this slot or a later one, or of leaving it out. */
    private final long[][] owed;

    Assignment(ProblemData problem, CustomerPrices prices, List<Slot> slots, long gap) {
        this.problem = problem;
        this.slots = slots;
        this.gap = gap;
        owed = new long[slots.size() + 1][problem.end()];
        for (int stop = 1; stop < problem.end(); stop++) {
            owed[slots.size()][stop] = problem.isOptional(stop) ? prices.omission(stop) : Long.MAX_VALUE;
        }
        for (int at = slots.size() - 1; at >= 0; at--) {
            owed[at] = owed[at + 1].clone();
            for (Suffixes.Listed route : slots.get(at).routes) {
                for (long rest = route.set(); rest != 0; rest &= rest - 1) {
                    int stop = Long.numberOfTrailingZeros(rest);
                    owed[at][stop] = Math.min(owed[at][stop], route.reduced() - slots.get(at).floor);
                }
            }
        }
    }

    /** The least by which the reduced costs of a plan are over the floors; empty if that is more than the gap. */
    OptionalLong best(ReplayLimits limits) throws UnfinishedReplay {
        Collection<State> states = List.of(new State(0, 0));
        for (int at = 0; at < slots.size(); at++) {
            states = advance(states, at, limits);
        }
        long least = Long.MAX_VALUE;
        for (State state : states) {
            if (!canFinish(state.set, state.excess, slots.size())) {
                continue;
            }
            long excess = state.excess;
            for (long rest = left(state.set); rest != 0; rest &= rest - 1) {
                excess = Math.addExact(excess, owed[slots.size()][Long.numberOfTrailingZeros(rest)]);
            }
            if (excess <= gap && excess < least) {
                least = excess;
            }
        }
        return least == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(least);
    }

    private Collection<State> advance(Collection<State> states, int at, ReplayLimits limits) throws UnfinishedReplay {
        Slot slot = slots.get(at);
        boolean forced = at == slots.size() - 1 && !problem.has(Feature.OPTIONAL_STOPS);
        Map<Long, Suffixes.Listed> bySet = new HashMap<>();
        slot.routes.stream().filter(route -> forced).forEach(route -> bySet.put(Suffixes.spread(route.set()), route));
        long[] sets = slot.routes.stream().mapToLong(Suffixes.Listed::set).toArray();
        long[] excess = slot.routes.stream()
                .mapToLong(route -> route.reduced() - slot.floor)
                .toArray();
        Map<Long, State> next = new HashMap<>();
        for (State state : states) {
            limits.check();
            limits.reserve((double) STATE_BYTES * (states.size() + next.size()));
            if (next.size() > MAX_STATES) {
                throw new UnfinishedReplay("its routes combine in too many ways");
            }
            if (!slot.needed) {
                add(next, state, at, null);
            }
            Suffixes.Listed only = bySet.get(Suffixes.spread(left(state.set)));
            if (only != null) {
                add(next, state, at, only);
            }
            for (int index = 0; !forced && index < sets.length && excess[index] <= gap - state.excess; index++) {
                if ((sets[index] & state.set) == 0) {
                    add(next, state, at, slot.routes.get(index));
                }
            }
        }
        return next.values();
    }

    private void add(Map<Long, State> states, State before, int at, Suffixes.@Nullable Listed route) {
        Slot slot = slots.get(at);
        long set = before.set | (route == null ? 0 : route.set());
        long excess = Math.addExact(before.excess, (route == null ? 0 : route.reduced()) - slot.floor);
        if (canFinish(set, excess, at + 1)) {
            states.merge(
                    Suffixes.spread(set), new State(set, excess), (old, made) -> made.excess < old.excess ? made : old);
        }
    }

    private boolean canFinish(long set, long excess, int slot) {
        for (long rest = left(set); rest != 0; rest &= rest - 1) {
            if (owed[slot][Long.numberOfTrailingZeros(rest)] > gap - excess) {
                return false;
            }
        }
        return excess <= gap;
    }

    private long left(long set) {
        return ((1L << problem.end()) - 2) & ~set;
    }
}

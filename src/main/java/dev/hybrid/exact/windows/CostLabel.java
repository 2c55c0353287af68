package dev.hybrid.exact.windows;

import dev.hybrid.exact.dp.DelayScenarios;
import dev.hybrid.exact.dp.LabelStore;
import dev.hybrid.exact.dp.NgPathRelaxation;
import dev.hybrid.exact.dp.StateTable;
import dev.hybrid.model.Criterion;
import dev.hybrid.model.ProblemData;
import org.jspecify.annotations.Nullable;

/** A partial route with all that its cost depends on, for the closing sweep. */
final class CostLabel extends Sweep.Label<CostLabel> {
    /** The path bound that guides a sweep. */
    record Guide(TimeGraph graph, NgPathRelaxation relaxation, long scale) {}

    /** What all labels of one sweep share. */
    static final class Setting {
        private final ProblemData problem;
        private final Criterion objective;
        private final CutoffLimits limits;
        private final DueOrder dueOrder;
        private final @Nullable Guide guide;
        private final boolean measured;

        Setting(ProblemData problem, CutoffLimits limits, DueOrder dueOrder, @Nullable Guide guide) {
            this.problem = problem;
            this.limits = limits;
            this.dueOrder = dueOrder;
            this.guide = guide;
            objective = problem.objective();
            measured = objective == Criterion.COST || problem.maxLength() < ProblemData.UNLIMITED;
        }

        /** The empty route, of a vehicle that may leave until this time. */
        CostLabel first(long lastDeparture) {
            CostLabel first = new CostLabel(this, dueOrder.open[0]);
            first.leave = objective == Criterion.DURATION ? lastDeparture : 0;
            first.unpaid = guide == null ? 0 : guide.relaxation().paid();
            first.served = new long[StateTable.wordsFor(problem.end())];
            return first;
        }
    }

    private final Setting setting;
    private long length;
    private long latency;

    /** For duration: the latest departure that keeps the windows so far. */
    private long leave;

    private long[] lates = DelayScenarios.NONE;

    /** Its place in the guide's graph, the multipliers of the unserved, the served stops, and the bound on the rest. */
    private int place;

    private long unpaid;
    private long[] served = {};
    private long rest;

    private CostLabel(Setting setting, long time) {
        super(time);
        this.setting = setting;
    }

    @Override
    @Nullable
    CostLabel then(int from, int to, long start) {
        DueOrder dueOrder = setting.dueOrder;
        long longer = length + dueOrder.leg[from][to];
        long cutoff = setting.limits.cutoff();
        long waited = setting.objective == Criterion.LATENCY
                ? latency + setting.problem.weight(dueOrder.stop[to]) * start
                : 0;
        boolean free = setting.objective == Criterion.DURATION;
        long latest = free ? Math.min(leave, dueOrder.due[to] - longer) : 0;
        long used = free ? Math.max(longer, start - latest) : longer;
        if (longer > setting.limits.longest() || (free && used >= cutoff) || (waited > 0 && waited >= cutoff)) {
            return null;
        }
        CostLabel next = new CostLabel(setting, start);
        next.length = longer;
        next.latency = waited;
        next.leave = latest;
        long[] later =
                DelayScenarios.after(lates, time, setting.problem, dueOrder.stop[from], dueOrder.stop[to], start);
        next.lates = later == null ? lates : later;
        long room = Math.min(setting.limits.longest() - longer, dueOrder.due[dueOrder.last] - start);
        room = free ? Math.min(room, cutoff - 1 - used) : room;
        return later != null && (to == dueOrder.last || guides(next, dueOrder.stop[to], room)) ? next : null;
    }

    /** Moves the child along the guide's graph, and says whether some relaxed path still ends below the cutoff. */
    private boolean guides(CostLabel next, int stop, long room) {
        Guide guide = setting.guide;
        if (guide == null) {
            return true;
        }
        next.place = guide.graph().head(place, stop);
        next.unpaid = unpaid - guide.relaxation().multiplier(stop);
        long bound = next.place < 0
                ? LabelStore.NONE
                : guide.relaxation().rest(next.place, served, room * guide.scale() + 1 - next.unpaid);
        if (bound == LabelStore.NONE) {
            return false;
        }
        next.rest = bound + next.unpaid;
        next.served = served.clone();
        StateTable.flip(next.served, stop);
        return true;
    }

    @Override
    boolean beats(CostLabel other) {
        // For duration: whenever the other can leave, this one can too, and is then here no later.
        return time <= other.time
                && latency <= other.latency
                && (!setting.measured || length <= other.length)
                && (setting.objective != Criterion.DURATION || (leave >= other.leave && duration() <= other.duration()))
                && DelayScenarios.isNoWorse(lates, other.lates, other.time);
    }

    @Override
    long promise() {
        long spent = switch (setting.objective) {
            case LATENCY -> latency;
            case COST -> length;
            case DURATION -> duration();
            default -> time;
        };
        return setting.guide == null || setting.objective == Criterion.LATENCY
                ? spent
                : spent * setting.guide.scale() + rest;
    }

    @Override
    int persistence() {
        return 4;
    }

    private long duration() {
        return Math.max(length, time - leave);
    }
}

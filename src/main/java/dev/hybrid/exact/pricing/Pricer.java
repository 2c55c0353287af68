package dev.hybrid.exact.pricing;

import dev.hybrid.exact.cover.RouteColumn;
import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.portfolio.Lane;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The labellings that make up one pricing of a group, or one fixing of its arcs by reduced cost. */
final class Pricer {
    /** The beam that drops no label. */
    static final int EXACT = Integer.MAX_VALUE;

    private static final int BYTES_PER_LABEL = 300;
    private static final int LOOKS_PER_WORK = 6;
    /** How far the meeting point moves towards the direction that had less work. */
    private static final double BALANCE_STEP = 0.02;
    /** Below this much work, a second thread costs more than it saves. */
    static final long SHARED_WORK = 100_000;

    /**
     * Routes of low reduced cost, still without their costs.
     *
     * @param least at most 0; after an exact pricing, no relaxed route has a lower reduced cost
     * @param middle where the two directions met
     */
    record Priced(List<RouteColumn> routes, long least, long middle) {}

    /** The arcs of all routes below a limit, and the labels that begin them. */
    record Fixed(ArcSet arcs, Completions starts, long middle) {}

    private final int group;
    private final Goal goal;
    private final Lane lane;
    private final long room;
    /** The last graphs that were laid out, a sparse one and a whole one. */
    private final @Nullable LabelGraph[] laidOut = new LabelGraph[2];

    private double meeting = 0.5;
    private long lastWork;
    private long work;

    Pricer(int group, Goal goal, Lane lane, MemoryLimit memory) {
        this.group = group;
        this.goal = goal;
        this.lane = lane;
        room = memory.holds(BYTES_PER_LABEL);
    }

    /** The arcs that all labellings so far have tried. */
    long work() {
        return work;
    }

    private LabelGraph graph(Relaxation relaxation, int beam) {
        Resources resources = relaxation.resources().get(group);
        ArcSet arcs = relaxation.arcs().get(group);
        for (LabelGraph known : laidOut) {
            if (known != null && known.resources.equals(resources) && known.arcs.equals(arcs)) {
                return known;
            }
        }
        LabelGraph made = new LabelGraph(resources, arcs);
        LabelGraph larger = laidOut[1];
        laidOut[beam == EXACT || larger == null || arcs.count() >= larger.arcs.count() ? 1 : 0] = made;
        return made;
    }

    /** Where forward paths begin to be tested against backward ones. Those know no cost of time, so it may not pay. */
    private long middle(Resources resources, Duals duals) {
        PricingGraph graph = resources.graph;
        long first = graph.timed ? resources.forward.grains(graph.departure) : 0;
        boolean oneWay = graph.totalWeight > 0
                || resources.shipments != null
                || LongStream.of(graph.latePrice).sum() > 0;
        // Where labels are few at any one time, halving their way saves none, and breaks are cheaper forward.
        oneWay |= !graph.breaks.isEmpty() && duals.subsetPrice.length == 0 && resources.tracked.isEmpty();
        return oneWay ? resources.span() : first + (long) (meeting * (double) (resources.span() - first));
    }

    /** Finds up to so many routes; null if that takes more work than the patience, or too much memory. */
    @Nullable
    Priced price(Relaxation relaxation, Duals duals, int beam, int most, long patience, BooleanSupplier proceed) {
        long threshold = duals.thresholds[group];
        long middle = middle(relaxation.resources().get(group), duals);
        try {
            CheapestRoutes routes =
                    new Run(relaxation, duals, beam, work + patience, proceed).label(threshold, middle, false).routes;
            return new Priced(routes.below(threshold, most), Math.min(threshold, routes.least()), middle);
        } catch (WorkStopped e) {
            return null;
        }
    }

    /**
     * Keeps each arc on which a path meets a label of the other direction below the limit. Null if that is slow, or if
     * the wider limit lets a route through that is cheaper than the least, as rounded waiting can.
     */
    @Nullable
    Fixed fix(Relaxation relaxation, Duals duals, long least, long limit, long patience) {
        Run run = new Run(relaxation, duals, EXACT, work + patience, goal::proceed);
        PricingGraph graph = run.arcs.graph;
        long middle = middle(run.arcs.resources, duals);
        try {
            BucketLabelling first = run.label(limit, middle, true);
            BucketLabelling second = run.labelling(graph.byWeight).thoroughly(true);
            BitSet useful = new BitSet();
            second.prune(first.settled, -1, limit, useful);
            run.finish(second, first.settled);
            Completions starts = graph.byWeight ? second.settled : first.settled;
            return first.routes.least() < least ? null : new Fixed(new ArcSet(graph, useful), starts, middle);
        } catch (WorkStopped | FreeCycle e) {
            goal.check();
            return null;
        }
    }

    /** The labellings of one call, which share a limit on the work. */
    private final class Run {
        private final LabelGraph arcs;
        private final NgNeighbours ngSets;
        private final Duals duals;
        private final int beam;
        private final long until;
        private final BooleanSupplier proceed;

        Run(Relaxation relaxation, Duals duals, int beam, long until, BooleanSupplier proceed) {
            this.proceed = proceed;
            arcs = graph(relaxation, beam);
            ngSets = relaxation.ngSets();
            this.duals = duals;
            this.beam = beam;
            this.until = until;
        }

        BucketLabelling labelling(boolean forward) {
            return new BucketLabelling(arcs, ngSets, duals, forward, beam, room);
        }

        /** All labels of the pricing's own direction that routes below the limit begin with. */
        BucketLabelling label(long limit, long middle, boolean thorough) {
            BucketLabelling main = labelling(!arcs.graph.byWeight).thoroughly(thorough);
            if (!thorough) {
                main.forgetLabels();
            }
            long span = arcs.resources.span();
            if (beam == EXACT && middle < span) {
                BucketLabelling back = labelling(false);
                labelHalves(main, middle + 1, back, span - middle);
                main.prune(back.settled, middle, limit, null);
                finish(main, back.settled);
            } else {
                finish(main, main.settled);
            }
            return main;
        }

        void finish(BucketLabelling labelling, Completions opposite) {
            LongSupplier spent = () -> labelling.work + opposite.looks / LOOKS_PER_WORK;
            try {
                labelling.settleBelow(Long.MAX_VALUE, () -> proceed.getAsBoolean() && work + spent.getAsLong() < until);
            } finally {
                work += spent.getAsLong();
            }
        }

        /** Labels each direction below its key, and moves the meeting point so that the two take equally long. */
        private void labelHalves(BucketLabelling main, long mainKey, BucketLabelling back, long backKey) {
            long allowed = (until - work) / 2;
            try {
                Consumer<BooleanSupplier> forward =
                        goOn -> main.settleBelow(mainKey, () -> goOn.getAsBoolean() && main.work < allowed);
                Consumer<BooleanSupplier> backward =
                        goOn -> back.settleBelow(backKey, () -> goOn.getAsBoolean() && back.work < allowed);
                // Several groups share the threads among themselves.
                if (duals.model.groups.length == 1) {
                    lane.together(lastWork > SHARED_WORK, forward, backward);
                } else {
                    backward.accept(proceed);
                    forward.accept(proceed);
                }
            } catch (WorkStopped e) {
                work += main.work + back.work;
                throw e;
            }
            lastWork = main.work + back.work;
            meeting += BALANCE_STEP * (double) (back.work - main.work) / (double) (lastWork + 1);
            meeting = Math.max(0.05, Math.min(0.95, meeting));
            work += back.work;
        }
    }
}

package dev.hybrid.exact.path;

import dev.hybrid.exact.ArcFilter;
import dev.hybrid.exact.dp.Halt;
import dev.hybrid.exact.dp.Room;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The {@code dp} engine for one vehicle's latency. It proves, or clears the way for general solvers, or both.
 *
 * @param proves whether it may close the gap itself; if not, that is left to the solvers
 * @param solvers makes the engines that take over on the arcs that are left, if there are to be any
 */
public record PathBound(
        Problem problem,
        Role role,
        Room room,
        boolean proves,
        @Nullable Function<ArcFilter, List<Engine>> solvers) implements Engine {
    /** A graph with this few arcs for each customer is quick work for any solver. */
    private static final int FEW_ARCS_PER_CUSTOMER = 8;

    /** The share of the time after which the solvers take over in any case. */
    private static final double REDUCTION_SHARE = 0.6;

    /** The time, for each arc of the whole graph, until the bound passes the forest's. */
    private static final double LEAD_SECONDS_PER_ARC = 2e-7;

    /** An engine that proves alone. */
    public PathBound(Problem problem, Role role) {
        this(problem, role, Room.standard(), true, null);
    }

    /** Whether the problem is small enough in stops and in values. */
    public static boolean fits(Problem problem) {
        return Layers.fit(problem);
    }

    @Override
    public String name() {
        return "dp";
    }

    @Override
    public double leadSeconds() {
        return LEAD_SECONDS_PER_ARC * Layers.arcs(problem);
    }

    @Override
    public void run(Lane lane) {
        Tightening tightening = null;
        try {
            tightening = new Tightening(problem, lane, room, solvers != null);
            tighten(tightening, lane);
        } catch (Halt halt) {
            if (lane.proceed()) {
                lane.note(String.valueOf(halt.getMessage()));
            }
        }
        if (solvers != null && tightening != null && lane.proceed()) {
            // The plans as good as the best are those below its cost plus one.
            if (lane.confirmReduction(tightening.deletions(), lane.cutoff() + 1, tightening::keeps)) {
                solvers.apply(tightening.survivors()).forEach(lane::handOver);
            }
        }
    }

    private void tighten(Tightening tightening, Lane lane) {
        double handOver = lane.settings().deadline().remaining() * (1 - REDUCTION_SHARE);
        while (true) {
            long bound = tightening.solve();
            boolean proven = bound >= lane.cutoff();
            post(lane, bound, tightening.certificate(false));
            if (solvers != null && (proven || lane.settings().deadline().remaining() < handOver)) {
                tightening.deleteArcs();
                return;
            }
            if (proven || (!proves && tightening.arcsLeft() <= (long) FEW_ARCS_PER_CUSTOMER * problem.customers())) {
                return;
            }
            if (tightening.advance(proves)) {
                post(lane, lane.cutoff(), tightening.certificate(true));
                return;
            }
        }
    }

    private void post(Lane lane, long bound, Certificate certificate) {
        lane.bound(proves ? bound : Math.min(bound, lane.cutoff() - 1), certificate);
    }
}

package dev.hybrid.exact.routes;

import dev.hybrid.exact.ArcFilter;
import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.exact.routes.ColumnGeneration.Stage;
import dev.hybrid.model.Capability;
import dev.hybrid.model.Feature;
import dev.hybrid.portfolio.Board;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Column generation without cuts. It clears the way for general solvers, and proves where pricing gives up. */
public final class RouteDp implements Engine {
    public static final Capability CAPABILITY = Capability.of(
                    Feature.LATENCY,
                    Feature.COST,
                    Feature.DURATION,
                    Feature.PRIZE,
                    Feature.FLEET,
                    Feature.WEIGHTS,
                    Feature.WINDOWS,
                    Feature.CAPACITY,
                    Feature.LENGTH_LIMIT,
                    Feature.OPTIONAL_STOPS,
                    Feature.REQUIRED_STOPS)
            .ignoring(Feature.WAITING, "it only adds to a duration")
            .ignoring(Feature.DELAYS, "they only rule plans out");

    /** The master's inverse is dense. */
    private static final int MAX_CUSTOMERS = 500;

    /** Before the relaxation is at its tightest, routes are listed only if it takes no more starts than this. */
    private static final int FEW_STARTS = 20_000;

    private static final int BYTES_PER_START = 400;
    /** The share of the time after which the solvers take over in any case. */
    private static final double REDUCTION_SHARE = 0.6;

    private final Problem problem;
    private final Role role;
    private final MemoryLimit room;
    private final boolean proves;
    private final @Nullable Function<ArcFilter, List<Engine>> solvers;

    /**
     * Takes a problem that {@link #fits}.
     *
     * @param proves whether it may close the gap itself; if not, that is left to the solvers
     * @param solvers makes the engines that take over on the arcs that are left, if there are to be any
     */
    public RouteDp(
            Problem problem,
            Role role,
            MemoryLimit room,
            boolean proves,
            @Nullable Function<ArcFilter, List<Engine>> solvers) {
        this.problem = problem;
        this.role = role;
        this.room = room;
        this.proves = proves;
        this.solvers = solvers;
    }

    /** An engine that proves alone. */
    public RouteDp(Problem problem, Role role) {
        this(problem, role, MemoryLimit.standard(), true, null);
    }

    public static boolean fits(Problem problem) {
        return CAPABILITY.accepts(problem.data()) && problem.customers() <= MAX_CUSTOMERS;
    }

    @Override
    public String name() {
        return "dp";
    }

    @Override
    public Capability capability() {
        return CAPABILITY;
    }

    @Override
    public Role role() {
        return role;
    }

    @Override
    public void run(Lane lane) {
        Work work = null;
        try {
            work = new Work(lane);
            work.run();
        } catch (WorkStopped halt) {
            halt.tell(lane);
        } catch (ArithmeticException e) {
            lane.note("its numbers grew too large");
        }
        if (solvers != null && lane.proceed()) {
            solvers.apply(work == null ? ArcFilter.ALL : work.arcs()).forEach(lane::handOver);
        }
    }

    /** One run. */
    private final class Work {
        private final Lane lane;
        private final RouteCosts tariff = new RouteCosts(problem);
        private final ColumnGeneration generation;
        private final double handOver;
        private long bound = Board.NO_BOUND;
        /** A certificate that leaves few enough routes to list. */
        private Certificate.@Nullable Routes listable;

        Work(Lane lane) {
            this.lane = lane;
            generation = new ColumnGeneration(tariff, lane, room, this::post);
            handOver = solvers == null
                    ? 0
                    : (1 - REDUCTION_SHARE) * lane.settings().deadline().remaining();
        }

        /** Says whether there is no more to do. */
        private boolean post(Stage stage) {
            post(tariff.bound(stage.value()), stage.certificate());
            return bound >= lane.cutoff() || lane.settings().deadline().remaining() < handOver;
        }

        private void post(long reached, Certificate.Routes certificate) {
            bound = Math.max(bound, reached);
            if (proves || reached < Board.NO_PLAN || lane.best() != null) {
                lane.bound(proves ? reached : Math.min(reached, lane.cutoff() - 1), certificate);
            }
        }

        void run() {
            Stage stage = generation.converge();
            while (!post(stage) && !close(stage, lane.cutoff(), FEW_STARTS)) {
                if (!generation.tighten()) {
                    closeByDegrees(stage);
                    return;
                }
                stage = generation.converge();
            }
            listable = listable == null && bound >= lane.cutoff() ? stage.certificate() : listable;
        }

        /**
         * The work grows steeply with the gap, so smaller gaps go first. They raise the bound, and may find a better
         * plan.
         */
        private void closeByDegrees(Stage stage) {
            long first = tariff.bound(stage.value());
            long most = room.holds(BYTES_PER_START);
            long span = Math.max(
                    1,
                    lane.best() == null
                            ? (long) (generation.unit / (double) tariff.scale / 4)
                            : (lane.cutoff() - first) / 2);
            for (long aim = proves ? first + span : lane.cutoff();
                    bound < lane.cutoff();
                    span *= 2, aim = first + span + 1) {
                if (!close(stage, Math.min(aim, lane.cutoff()), most)) {
                    throw new WorkStopped("the routes that it leaves are too many to list");
                }
                if (!proves || bound < Math.min(aim, lane.cutoff())) {
                    return;
                }
            }
        }

        /** Goes through all plans below the aim, unless their routes are too many. */
        private boolean close(Stage stage, long aim, long starts) {
            List<Column> routes = new RouteEnumeration(
                            stage.labelling(), tariff.limit(aim) - stage.value() + stage.least())
                    .run(starts, lane);
            if (routes == null) {
                return false;
            }
            Certificate.Routes open = stage.certificate();
            listable = aim >= lane.cutoff() ? open : listable;
            if (proves) {
                SetPartitioning partition = new SetPartitioning(
                        tariff, Math.min(aim, tariff.ceiling + 1), generation.unit, lane::proceed, lane::suggest);
                long least = partition.solve(routes, open.round().multipliers());
                post(
                        tariff.bound(least * tariff.scale),
                        new Certificate.Routes(open.scale(), open.limits(), open.round(), partition.tree()));
            }
            return true;
        }

        /** The arcs of the routes that the verifier finds in plans as good as the best. */
        ArcFilter arcs() {
            List<int[]> routes = listable == null ? null : lane.confirmedRoutes(listable, lane.cost() + 1);
            if (routes == null) {
                return ArcFilter.ALL;
            }
            int size = problem.end();
            BitSet arcs = new BitSet();
            for (int[] route : routes) {
                for (int at = 0; at < route.length; at++) {
                    arcs.set(((route.length - at) * size + (at == 0 ? 0 : route[at - 1])) * size + route[at]);
                }
            }
            return (left, from, to) -> arcs.get((left * size + from) * size + to);
        }
    }
}

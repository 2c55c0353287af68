package dev.hybrid.exact.pricing;

import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.exact.trees.TreeBound;
import dev.hybrid.model.Capability;
import dev.hybrid.model.Feature;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Incumbent;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.portfolio.Promise;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The {@code dp} engine for fleets and prizes. */
public final class BranchCutAndPrice implements Engine {
    public static final Capability CAPABILITY = Capability.of(
                    Feature.LATENCY,
                    Feature.COST,
                    Feature.MAKESPAN,
                    Feature.DURATION,
                    Feature.SLACK,
                    Feature.PRIZE,
                    Feature.FLEET,
                    Feature.WEIGHTS,
                    Feature.WINDOWS,
                    Feature.WAITING,
                    Feature.CAPACITY,
                    Feature.LENGTH_LIMIT,
                    Feature.OPTIONAL_STOPS,
                    Feature.REQUIRED_STOPS)
            .ignoring(Feature.DELAYS, "they only rule plans out, or make a duration longer");

    /** The master's inverse is dense. */
    private static final int MAX_CUSTOMERS = 1_100;

    /** On more customers than this, a proof is rare and the search needs the time. */
    private static final int PROMISING_CUSTOMERS = 160;

    /** Past that size, it takes about this long for each pair of customers to pass the tree bound. */
    private static final double LEAD_SECONDS_PER_PAIR = 2.5e-4;

    private static final Promise.Terms PATIENT = new Promise.Terms(0.4, 0.35, 0.05);
    private static final Promise.Terms BRIEF = new Promise.Terms(0.25, 0.1, 0.15);

    private final Problem problem;
    private final Role role;
    private final MemoryLimit memory;
    private final Promise promise;
    private final double leadSeconds;
    private final @Nullable Engine fallback;

    /** The fallback, if there is one, goes on where this engine gives up. */
    public BranchCutAndPrice(Problem problem, Role role, MemoryLimit memory, @Nullable Engine fallback) {
        this.fallback = fallback;
        this.problem = problem;
        this.role = role;
        this.memory = memory;
        promise = new Promise(problem.customers() <= PROMISING_CUSTOMERS ? PATIENT : BRIEF);
        leadSeconds = problem.customers() > PROMISING_CUSTOMERS && TreeBound.fits(problem)
                ? LEAD_SECONDS_PER_PAIR * problem.customers() * problem.customers()
                : 0;
    }

    public static boolean fits(Problem problem) {
        return CAPABILITY.accepts(problem.data()) && problem.customers() <= MAX_CUSTOMERS;
    }

    @Override
    public Capability capability() {
        return CAPABILITY;
    }

    @Override
    public String name() {
        return "dp";
    }

    @Override
    public Role role() {
        return role;
    }

    @Override
    public boolean borrows() {
        return true;
    }

    @Override
    public double leadSeconds() {
        return leadSeconds;
    }

    @Override
    public boolean promising() {
        return promise.holds();
    }

    @Override
    public void run(Lane lane) {
        promise.begin(lane);
        try {
            if (problem.objective().isBottleneck()) {
                new AimSearch(problem, lane, memory, promise).run();
            } else {
                new Sum(lane).run();
            }
        } catch (WorkStopped stopped) {
            stopped.tell(lane);
        } catch (ArithmeticException e) {
            lane.note("its numbers grew too large");
        }
        if (fallback != null && lane.proceed() && lane.bound() < lane.cutoff()) {
            fallback.run(lane);
        }
    }

    static List<int[]> routes(Lane lane) {
        Incumbent best = lane.best();
        Plan plan = best == null ? Plan.of() : best.plan();
        return IntStream.range(0, plan.routeCount()).mapToObj(plan::route).toList();
    }

    /** The search for an objective that adds up over the routes. */
    private final class Sum implements Goal {
        private final Lane lane;
        private final TreeSearch tree;
        private long posted = Long.MIN_VALUE;

        Sum(Lane lane) {
            this.lane = lane;
            List<int[]> routes = routes(lane);
            RoutingModel model = new RoutingModel(problem, 0, routes.isEmpty() ? 0 : lane.cost());
            int count = routes.isEmpty() ? model.vehicles : Math.min(model.vehicles, routes.size() + 1);
            tree = new TreeSearch(model, this, lane, memory, routes, count);
        }

        void run() {
            while (tree.step()) {
                raised();
            }
            raised();
            if (posted < cutoff()) {
                lane.note("its relaxation leaves a gap, and nothing to branch on");
            }
        }

        @Override
        public long cutoff() {
            return lane.cutoff();
        }

        @Override
        public void suggest(Plan plan) {
            lane.suggest(plan);
        }

        @Override
        public void raised() {
            long bound = Math.min(tree.bound(), cutoff());
            if (bound > posted) {
                posted = bound;
                lane.bound(bound, tree.certificate(bound));
                // Its first bounds are weaker than the quick ones, and say nothing of its promise.
                if (bound >= lane.bound()) {
                    promise.review(lane);
                }
            }
        }
    }
}

package dev.hybrid.exact.pricing;

import dev.hybrid.exact.bound.ReachBound;
import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.exact.trees.TreeBound;
import dev.hybrid.model.Capability;
import dev.hybrid.model.FeatureGroup;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.portfolio.Promise;
import java.util.function.BooleanSupplier;

/** The {@code dp} engine for fleets and prizes. */
public final class BranchCutAndPrice implements Engine {
    public static final Capability CAPABILITY = Capability.ofGroups(
            FeatureGroup.OBJECTIVES, FeatureGroup.BASIC, FeatureGroup.REAL_FLEET, FeatureGroup.GOODS);

    /** Up to this size a proof takes about as long as the search needs for its first good plan. */
    public static final int QUICK_CUSTOMERS = 8;
    /** The master's inverse is dense. */
    private static final int MAX_CUSTOMERS = 1_100;
    /** On more customers than this, a proof is rare and the search needs the time. */
    private static final int PROMISING_CUSTOMERS = 160;
    /** Past that size, it takes about this long for each pair of customers to pass the tree bound. */
    private static final double LEAD_SECONDS_PER_PAIR = 2.5e-4;

    private static final Promise.Terms PATIENT = new Promise.Terms(0.4, 0.35, 0.05);
    private static final Promise.Terms BRIEF = new Promise.Terms(0.25, 0.1, 0.15);
    /** For a large real fleet, which has no other bound worth the name. */
    private static final Promise.Terms ONLY_BOUND = new Promise.Terms(0.5, 0.3, 0.12);

    private final ProblemData problem;
    private final Role role;
    private final MemoryLimit memory;
    private final Promise promise;
    private final double leadSeconds;
    private long posted = Long.MIN_VALUE;

    public BranchCutAndPrice(ProblemData problem, Role role, MemoryLimit memory) {
        this.problem = problem;
        this.role = role;
        this.memory = memory;
        promise = new Promise(
                problem.customers() <= PROMISING_CUSTOMERS
                        ? PATIENT
                        : ReachBound.CAPABILITY.accepts(problem) ? BRIEF : ONLY_BOUND);
        leadSeconds = problem.customers() > PROMISING_CUSTOMERS && TreeBound.fits(problem)
                ? LEAD_SECONDS_PER_PAIR * problem.customers() * problem.customers()
                : 0;
    }

    public static boolean fits(ProblemData problem) {
        return CAPABILITY.accepts(problem)
                && problem.customers() <= MAX_CUSTOMERS
                && problem.places() <= 2 * MAX_CUSTOMERS;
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
        prove(lane, () -> true);
    }

    void prove(Lane lane, BooleanSupplier wanted) {
        try {
            if (problem.objective().isBottleneck()) {
                new AimSearch(problem, lane, memory, promise).run();
            } else {
                while (!proveSum(lane, wanted)) {
                    WorkStopped.unless(lane);
                }
            }
        } catch (WorkStopped stopped) {
            stopped.tell(lane);
        } catch (ArithmeticException e) {
            lane.note("its numbers grew too large");
        }
    }

    /** For an objective that adds up over the routes. Says false if it must start anew from a far better plan. */
    private boolean proveSum(Lane lane, BooleanSupplier wanted) {
        LaneGoal goal = new LaneGoal(lane, lane::cutoff, wanted, tree -> post(tree, lane));
        try {
            TreeSearch tree = goal.plant(problem, memory);
            while (tree.step()) {
                post(tree, lane);
            }
            post(tree, lane);
        } catch (WorkStopped stopped) {
            if (!goal.isOutdated()) {
                throw stopped;
            }
        }
        if (posted < lane.cutoff() && !goal.isOutdated()) {
            lane.note("its relaxation leaves a gap, and too many routes to list");
        }
        return posted >= lane.cutoff() || !goal.isOutdated();
    }

    private void post(TreeSearch tree, Lane lane) {
        long bound = Math.min(tree.bound(), lane.cutoff());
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

package dev.hybrid.exact.fleet;

import dev.hybrid.exact.bound.AloneBound;
import dev.hybrid.model.Capability;
import dev.hybrid.model.Feature;
import dev.hybrid.portfolio.Board;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.FleetOracle;
import dev.hybrid.portfolio.Incumbent;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Problem;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/**
 * Proves real fleets: column generation, cases for the vehicles in use, and the verifier's search over what is left.
 */
public final class FleetPricing implements Engine {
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
            Feature.DELAYS,
            Feature.OPTIONAL_STOPS,
            Feature.REQUIRED_STOPS,
            Feature.UNLIKE_VEHICLES,
            Feature.SKILLS,
            Feature.BREAKS,
            Feature.DURATION_LIMIT,
            Feature.SEVERAL_WINDOWS,
            Feature.PRICES);

    /** Up to this size, a proof takes no time to speak of. */
    public static final int QUICK_CUSTOMERS = 8;

    private static final int MAX_CUSTOMERS = 400;
    private static final int MAX_TYPES = 64;
    private static final int MAX_CLOSED_CUSTOMERS = 62;

    /** Up to this size, closing needs no tight bound. */
    private static final int SMALL_CUSTOMERS = 12;

    private static final int MAX_LEAVES = 100;
    private static final int MAX_PRICINGS = 200;
    private static final int BISECTIONS = 7;

    /** The ng-sets stop growing once an exact pricing takes this share of the budget. */
    private static final double PRICING_SHARE = 0.03;

    /** Closing begins this far above the bound, as a share of it, and each step goes this many times as far. */
    private static final double FIRST_STEP = 0.012;

    private static final double STEP_GROWTH = 2.2;

    private final Problem problem;
    private final Role role;

    public FleetPricing(Problem problem, Role role) {
        this.problem = problem;
        this.role = role;
    }

    public static boolean fits(Problem problem) {
        return problem.isRich()
                && CAPABILITY.accepts(problem.data())
                && problem.customers() <= MAX_CUSTOMERS
                && (problem.roster().types().size() <= MAX_TYPES || problem.customers() <= SMALL_CUSTOMERS);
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
    public boolean promising() {
        return problem.customers() <= 100;
    }

    @Override
    public double leadSeconds() {
        return 5e-5
                * problem.customers()
                * problem.customers()
                * problem.roster().types().size();
    }

    @Override
    public void run(Lane lane) {
        FleetOracle oracle = new FleetOracle(lane);
        while (isOpen(lane)) {
            long cutoff = lane.cutoff();
            try {
                if (lane.bound() == Board.NO_BOUND) {
                    new AloneBound(problem.data()).run(lane);
                    if (lane.bound() == Board.NO_BOUND) {
                        return;
                    }
                } else if (problem.objective().isBottleneck()) {
                    bisect(lane, oracle);
                } else if (cutoff <= problem.tariff().ceiling()
                        || (!decide(lane, oracle, cutoff, isSmall()) && !isSmall())) {
                    minimise(lane, oracle);
                    return;
                }
            } catch (FleetOracle.Unanswered e) {
                // A better plan leaves less to search.
                if (lane.cutoff() == cutoff) {
                    return;
                }
            }
        }
    }

    private static boolean isOpen(Lane lane) {
        return lane.proceed() && lane.bound() < lane.cutoff();
    }

    private boolean isSmall() {
        return problem.customers() <= SMALL_CUSTOMERS;
    }

    /** Under makespan and slack: the highest claim that the relaxation proves, and then closing. */
    private void bisect(Lane lane, FleetOracle oracle) throws FleetOracle.Unanswered {
        long unproven = lane.cutoff();
        for (int step = 0; step < BISECTIONS && !isSmall() && isOpen(lane); step++) {
            unproven = Math.min(unproven, lane.cutoff());
            long claim = unproven == Board.NO_PLAN ? unproven : middle(lane.bound(), unproven);
            unproven = decide(lane, oracle, claim, false) ? unproven : claim;
            step = unproven == Board.NO_PLAN || unproven <= lane.bound() + 1 ? BISECTIONS : step;
        }
        if (problem.customers() > MAX_CLOSED_CUSTOMERS) {
            throw new FleetOracle.Unanswered();
        }
        // The best plan is mostly optimal. Where it was not, halve what is left.
        for (boolean held = true; isOpen(lane); ) {
            held = decide(lane, oracle, held ? lane.cutoff() : middle(lane.bound(), lane.cutoff()), true);
        }
    }

    private static long middle(long low, long high) {
        return high - (high - low) / 2;
    }

    /** Says whether it has shown that no plan keeps the limits for which the claim stands. Closing finds one if not. */
    private boolean decide(Lane lane, FleetOracle oracle, long claim, boolean closing) throws FleetOracle.Unanswered {
        BooleanSupplier proceed = () -> lane.proceed() && lane.cutoff() >= claim;
        FleetRelaxation relaxation = new FleetRelaxation(problem, oracle, claim, 1, proceed);
        relaxation.enter(relaxation.root);
        // Exact pricing is of use only if the beams promise a proof, or closing follows.
        if (tighten(lane, relaxation, relaxation.root, 1) > 0 || closing) {
            relaxation.prove(relaxation.root, () -> 1, MAX_PRICINGS, () -> {});
        }
        boolean proven = relaxation.root.bound > 0;
        return (proven || closing) && oracle.close(relaxation.certificate(!proven), claim, proceed);
    }

    private void minimise(Lane lane, FleetOracle oracle) throws FleetOracle.Unanswered {
        Incumbent best = lane.best();
        long ceiling = problem.tariff().ceiling();
        double typical = Math.abs((double) (best == null ? lane.bound() : best.cost())) / problem.customers();
        FleetRelaxation relaxation = new FleetRelaxation(problem, oracle, ceiling, typical, lane::proceed);
        if (best != null) {
            relaxation.warm(best.plan());
        }
        UsageNode root = relaxation.root;
        LongSupplier enough = () -> Math.min(lane.cutoff(), ceiling);
        Runnable post =
                () -> lane.bound(Math.min(root.lowest().bound, enough.getAsLong()), relaxation.certificate(false));
        relaxation.enter(root);
        if (isSmall()) {
            tighten(lane, relaxation, root, enough.getAsLong());
            relaxation.adopt(root);
            root.solved = true;
        } else {
            relaxation.converge(root, enough.getAsLong());
            relaxation.prove(root, enough, 1, post);
        }
        for (UsageNode node = root; node.bound < enough.getAsLong() && !node.solved; node = root.lowest()) {
            solve(lane, relaxation, node, enough, post);
        }
        long floor = Math.max(root.lowest().bound, lane.bound());
        double step = Math.max(1, FIRST_STEP * Math.max(Math.abs((double) floor), typical));
        for (; isOpen(lane) && problem.customers() <= MAX_CLOSED_CUSTOMERS; step *= STEP_GROWTH) {
            boolean last = isSmall() || (double) floor + step * STEP_GROWTH >= (double) enough.getAsLong();
            long claim = last ? enough.getAsLong() : floor + (long) step;
            for (UsageNode leaf = root.unsolved(claim); leaf != null; leaf = root.unsolved(claim)) {
                solve(lane, relaxation, leaf, enough, post);
            }
            if (oracle.close(relaxation.certificate(true), claim, lane::proceed) && claim == ceiling) {
                decide(lane, oracle, lane.cutoff(), true);
                return;
            }
        }
    }

    /** Branches on the node, or else raises its bound as far as it goes. */
    private void solve(Lane lane, FleetRelaxation relaxation, UsageNode node, LongSupplier enough, Runnable raised)
            throws FleetOracle.Unanswered {
        relaxation.enter(node);
        boolean splits = relaxation.root.leaves().size() < MAX_LEAVES;
        if (relaxation.converge(node, enough.getAsLong()) < (double) enough.getAsLong()
                && splits
                && node.branch(problem)) {
            return;
        }
        if (tighten(lane, relaxation, node, enough.getAsLong()) < (double) enough.getAsLong()
                && splits
                && node.branch(problem)) {
            return;
        }
        relaxation.prove(node, enough, MAX_PRICINGS, raised);
        node.solved = true;
    }

    /** Forbids cycles while the relaxation uses some and pricing is quick. Returns its value. */
    private static double tighten(Lane lane, FleetRelaxation relaxation, UsageNode node, long enough)
            throws FleetOracle.Unanswered {
        double value = relaxation.converge(node, enough);
        boolean quick = relaxation.pricingSeconds
                < PRICING_SHARE * lane.settings().deadline().seconds();
        while (quick && value <= (double) (enough - 1) && relaxation.tighten()) {
            value = relaxation.converge(node, enough);
        }
        return value;
    }
}

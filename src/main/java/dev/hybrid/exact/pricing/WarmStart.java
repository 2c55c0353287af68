package dev.hybrid.exact.pricing;

import dev.hybrid.exact.cover.PlanCosts;
import dev.hybrid.exact.cover.RouteColumn;
import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.exact.pricing.FleetPricer.Outcome;
import dev.hybrid.model.Request;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives the root good duals, routes and a first bound before any simplex pivot, by column generation on an
 * {@link EntropicMaster}. Its temperature falls with the distance between the plan and the Lagrangian value.
 */
final class WarmStart {
    /** The temperature as a share of the gap for each route. Each further stage cools it. */
    private static final double HEAT = 0.02;

    private static final double COOLING = 0.4;
    private static final int STAGES = 2;
    /** Past this many stops the simplex method is slow, and there are three times the stages. */
    private static final int SIMPLEX_STOPS = 220;
    /** The beams of the first stage and of the others. A large problem keeps narrower ones for longer. */
    private static final int BEAM = 3;

    private static final int WIDE_BEAM = 8;
    /** Where cycles cost no latency, the full guess makes them so cheap that the first pricings are slow. */
    private static final double FIRST_SHARE = 0.65;
    /** A stage ends when so many rounds have together closed less than this share of the gap. */
    private static final int IDLE_ROUNDS = 10;

    private static final double IDLE_SHARE = 0.05;
    private static final int ROUNDS_PER_SEPARATION = 6;
    /** Now and then a beam tries all arcs, and the sparse graph gets those that it used. */
    private static final int ROUNDS_PER_WHOLE_GRAPH = 7;

    private static final int FIRST_BOUND_ROUND = 16;
    /** The first bound comes sooner if only this share of the time is left. */
    private static final double LATEST_FIRST_BOUND = 0.5;
    /** The last one begins when the time left is so many times what the one before took. */
    private static final double LAST_CALL = 1.8;

    private static final int MAX_CUTS = 150;
    private static final int WORK_PER_BOUND = 3;
    private static final int COLUMNS_PER_ROW = 3;
    /** Smaller duals are tried where there are this many times the vehicles that the plan uses. */
    private static final double IDLE_FACTOR = 3;

    private static final double LEAST_SHARE = 0.5;
    private static final double SHARE_STEP = 0.0005;
    private static final double SHARE_MARGIN = 0.1;

    private final RoutingModel model;
    private final PlanCosts costs;
    private final FleetPricer pricer;
    private final Goal goal;
    private final TreeNode root;
    private final EntropicMaster master;
    private final int routes;
    private final boolean isLarge;
    private final boolean hasIdleVehicles;
    private final double firstLeft;
    private double temperature = Double.POSITIVE_INFINITY;
    private int rounds;
    private long nextBound;
    private double boundScore;
    private double boundSeconds;
    private double[] centre;
    private double score = Double.NEGATIVE_INFINITY;

    /** The routes are those of a plan. */
    WarmStart(FleetPricer pricer, Goal goal, TreeNode root, List<RouteColumn> plan) {
        this.pricer = pricer;
        this.goal = goal;
        this.root = root;
        model = root.master.model;
        costs = model.costs;
        routes = plan.size() + 1;
        int vehicles = Stream.of(model.graphs).mapToInt(graph -> graph.vehicles).sum();
        hasIdleVehicles = model.problem.objective().isTime() && vehicles > IDLE_FACTOR * routes;
        isLarge = model.end > SIMPLEX_STOPS;
        firstLeft = goal.secondsLeft();
        master = new EntropicMaster(root.master, guess(plan));
        plan.forEach(master::add);
        centre = master.point();
    }

    /** What each customer adds to its route. What is left of the routes' costs goes to the vehicles, or is shared. */
    private double[] guess(List<RouteColumn> plan) {
        double[] duals = new double[model.firstCutRow];
        boolean prizes = model.problem.objective().earnsPrizes();
        for (int stop = 1; stop < model.end; stop++) {
            double prize = model.problem.vehicles() == 1
                    ? 0
                    : (double) model.problem.tariff().prize(stop) / costs.unit;
            duals[model.customerRow(stop)] =
                    costs.requires(stop) ? -prize / 2 : root.master.highestDual(model.customerRow(stop)) - prize / 2;
        }
        int[] used = new int[model.groups.length];
        plan.forEach(route -> used[route.group()]++);
        for (RouteColumn route : plan) {
            int[] customers = IntStream.of(route.stops())
                    .filter(model.problem::isCustomer)
                    .toArray();
            double rest = (double) route.cost() / costs.unit;
            for (int stop : customers) {
                duals[model.customerRow(stop)] = prizes ? duals[model.customerRow(stop)] : added(route, stop);
                rest -= duals[model.customerRow(stop)];
            }
            duals[route.group()] += Math.min(0, rest) / used[route.group()];
            PricingGraph graph = model.graphs[route.group()];
            long load = IntStream.of(customers)
                    .mapToLong(stop -> graph.use(graph.resources[0], stop) + 1)
                    .sum();
            int[] priced = model.pricedResources[route.group()];
            if (priced.length > 0 && priced[0] == graph.resources[0] && !graph.hasReloads() && graph.timed) {
                // Where routes may be longer than the limit allows, a price on it keeps them from earning that share
                // again.
                double fill = Math.min(1, (double) load / (double) Math.max(1, graph.limit(priced[0])));
                duals[model.firstResourceRow(route.group())] -= Math.max(0, rest) * fill / used[route.group()];
            }
            for (int stop : customers) {
                duals[model.customerRow(stop)] +=
                        Math.max(0, rest) * (double) (graph.use(graph.resources[0], stop) + 1) / (double) load;
            }
        }
        double share = prizes || model.problem.objective().weighsTime() ? 1 : FIRST_SHARE;
        return scaled(duals, share);
    }

    /** What the customer's request adds to the route, shared among its stops. */
    private double added(RouteColumn route, int customer) {
        Request request = model.problem.request(customer);
        int[] others = IntStream.of(route.stops())
                .filter(stop -> stop != request.first() && stop != request.second())
                .toArray();
        long without = others.length == 0
                ? 0
                : root.relaxation.resources().get(route.group()).cost(others);
        return (double) (route.cost() - Math.min(route.cost(), without)) / costs.unit / (request.isShipment() ? 2 : 1);
    }

    void run() {
        // Under latency, the simplex method stalls for long at the plan unless its first columns are very good.
        int stages = STAGES * (isLarge ? 3 : model.problem.objective().weighsTime() ? 2 : 1);
        for (int stage = 0; stage < stages && root.bound < goal.cutoff(); stage++) {
            ascend(
                    HEAT * Math.pow(COOLING, stage),
                    stage > (isLarge ? 1 : 0) ? WIDE_BEAM : isLarge && stage == 0 ? BEAM - 1 : BEAM);
            bound();
        }
        List<RouteColumn> columns = master.best(COLUMNS_PER_ROW * model.end);
        root.master.recentre(centre);
        root.master.dropUnpricedCuts();
        root.relaxation.costed(columns).forEach(column -> root.master.add(column, true));
    }

    private void ascend(double heat, int beam) {
        double milestone = score;
        for (int idle = 0; idle < IDLE_ROUNDS && root.bound < goal.cutoff(); idle++) {
            double[] point = master.point();
            double reached = score(price(point, beam, rounds % ROUNDS_PER_WHOLE_GRAPH == ROUNDS_PER_WHOLE_GRAPH - 1));
            centre = reached > score ? point : centre;
            score = Math.max(score, reached);
            double planCost = (double) Math.min(goal.cutoff(), costs.ceiling + 1) / costs.unit;
            double gap = Math.max(planCost - score, 1e-3 * Math.abs(planCost));
            if (score - milestone > IDLE_SHARE * gap) {
                milestone = score;
                idle = 0;
            }
            rounds++;
            if (isBoundDue()) {
                bound();
                milestone = Math.min(milestone, score);
            }
            temperature = Math.min(1.2 * temperature, heat * Math.min(gap, 0.3 * Math.abs(planCost) + 1) / routes);
            master.fit(temperature, centre);
            pricer.spend(master.takeWork());
            if (rounds > FIRST_BOUND_ROUND && rounds % ROUNDS_PER_SEPARATION == 0) {
                separate();
            }
        }
    }

    private void separate() {
        if (root.master.cuts().size() < MAX_CUTS) {
            root.master.addCuts(CapacitySeparation.find(root.master, master.solution()));
            centre = Arrays.copyOf(centre, root.master.rowCount());
        }
    }

    private void bound() {
        double began = goal.secondsLeft();
        double share = hasIdleVehicles ? bestShare(price(centre, BEAM, true)) : 1;
        Outcome outcome = price(scaled(centre, share), Pricer.EXACT, true);
        score = share < 1 ? score : score(outcome);
        boundScore = score;
        boundSeconds = began - goal.secondsLeft();
        nextBound = pricer.work() + WORK_PER_BOUND * pricer.exactWork() + pricer.work() / 8;
    }

    /** Bounds take a share of the work, and one more comes just in time for the end. */
    private boolean isBoundDue() {
        double left = goal.secondsLeft();
        if (nextBound == 0) {
            return rounds >= FIRST_BOUND_ROUND || left < LATEST_FIRST_BOUND * firstLeft;
        }
        boolean lastCall = left < LAST_CALL * boundSeconds && left > boundSeconds && score > boundScore;
        return lastCall || (pricer.work() > nextBound && left > 2 * LAST_CALL * boundSeconds);
    }

    private static double[] scaled(double[] point, double share) {
        return Arrays.stream(point).map(dual -> share * dual).toArray();
    }

    /**
     * A bound counts the cheapest route once for each vehicle, even for the many that no good plan uses. Smaller duals
     * make that route dearer (Farley). This is the share of them that gives the best bound on the routes that were
     * found.
     */
    private double bestShare(Outcome outcome) {
        List<RouteColumn> found = root.relaxation.costed(outcome.routes());
        double[] point = centre.clone();
        Arrays.fill(point, 0, model.groups.length, 0);
        double[] earnings = found.stream()
                .mapToDouble(route -> root.master.variable(route).times(point))
                .toArray();
        double paid = (double) outcome.duals().paid / (double) costs.scale / costs.unit;
        double best = 1;
        double highest = Double.NEGATIVE_INFINITY;
        for (double share = 1; share > LEAST_SHARE; share -= SHARE_STEP) {
            double[] least = new double[model.groups.length];
            for (int at = 0; at < earnings.length; at++) {
                int group = found.get(at).group();
                least[group] =
                        Math.min(least[group], (double) found.get(at).cost() / costs.unit - share * earnings[at]);
            }
            double value = share * paid;
            for (int group = 0; group < least.length; group++) {
                value += least[group] * model.graphs[group].vehicles;
            }
            best = value > highest ? share : best;
            highest = Math.max(highest, value);
        }
        // Routes that were not found may need a little more.
        return best - SHARE_MARGIN * (1 - best);
    }

    /** The Lagrangian value as if there were only as many vehicles as a good plan uses. */
    private double score(Outcome outcome) {
        return pricer.score(outcome) / costs.unit / (double) costs.scale;
    }

    private Outcome price(double[] point, int beam, boolean whole) {
        Duals duals = new Duals(model, root.master.cuts(), point);
        Outcome outcome =
                pricer.price(root, duals, beam, whole, 1 + model.end / model.groups.length, FleetPricer.ENDLESS);
        if (outcome == null) {
            throw new WorkStopped("its labels do not fit into memory");
        }
        root.relaxation
                .costed(outcome.routes().stream()
                        .filter(route -> !master.has(route))
                        .toList())
                .forEach(master::add);
        return outcome;
    }
}

package dev.hybrid.exact.pricing;

import dev.hybrid.exact.dp.WorkStopped;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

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

    /** The beams of the first stage and of the others. */
    private static final int BEAM = 3;

    private static final int WIDE_BEAM = 8;

    /** Where cycles cost no latency, the full guess makes them so cheap that the first pricings are slow. */
    private static final double FIRST_SHARE = 0.6;

    /** A stage ends when so many rounds have together closed less than this share of the gap. */
    private static final int IDLE_ROUNDS = 10;

    private static final double IDLE_SHARE = 0.05;
    private static final int ROUNDS_PER_SEPARATION = 6;
    private static final int FIRST_BOUND_ROUND = 8;
    private static final int MAX_CUTS = 150;
    private static final int WORK_PER_BOUND = 3;
    private static final int COLUMNS_PER_ROW = 3;

    private final RoutingModel model;
    private final ColumnGenerator generator;
    private final TreeNode root;
    private final EntropicMaster master;
    private final int routes;
    private double temperature = Double.POSITIVE_INFINITY;
    private int rounds;
    private long nextBound;
    private double[] centre;
    private double score = Double.NEGATIVE_INFINITY;

    /** The routes are those of a plan. */
    WarmStart(ColumnGenerator generator, TreeNode root, List<int[]> plan) {
        this.generator = generator;
        this.root = root;
        model = root.master.model;
        routes = Math.min(model.vehicles, plan.size() + 1);
        master = new EntropicMaster(root.master, guess(plan));
        plan.forEach(this::add);
        centre = master.point();
    }

    private double cost(int[] stops) {
        return (double) root.relaxation.resources().cost(stops) / model.unit;
    }

    /** What each customer adds to its route. What is left of the routes' costs goes to the vehicles, or is shared. */
    private double[] guess(List<int[]> plan) {
        double[] duals = new double[model.end];
        Arrays.setAll(duals, stop -> model.vehicles == 1 ? 0 : (double) -model.problem.prize(stop) / model.unit / 2);
        for (int[] stops : plan) {
            double whole = cost(stops);
            double rest = whole;
            for (int stop : stops) {
                int[] others =
                        IntStream.of(stops).filter(other -> other != stop).toArray();
                double without = others.length == 0 ? 0 : Math.min(whole, cost(others));
                duals[stop] = model.problem.objective().earnsPrizes() ? duals[stop] : whole - without;
                rest -= duals[stop];
            }
            duals[0] += Math.min(0, rest) / plan.size();
            long load = IntStream.of(stops)
                    .mapToLong(stop -> model.demand[stop] + 1)
                    .sum();
            for (int stop : stops) {
                duals[stop] += Math.max(0, rest) * (double) (model.demand[stop] + 1) / (double) load;
            }
        }
        double share =
                model.problem.objective().isTime() && !model.problem.objective().weighsTime() ? FIRST_SHARE : 1;
        return Arrays.stream(duals).map(dual -> share * dual).toArray();
    }

    private void add(int[] stops) {
        long cost = root.relaxation.cost(stops);
        if (cost != RoutingModel.NONE) {
            master.add(new RouteColumn(stops, cost));
        }
    }

    void run() {
        // Under latency, the simplex method stalls for long at the plan unless its first columns are very good.
        int stages = STAGES
                * (model.end > SIMPLEX_STOPS ? 3 : model.problem.objective().weighsTime() ? 2 : 1);
        for (int stage = 0; stage < stages && !generator.isClosed(root); stage++) {
            ascend(HEAT * Math.pow(COOLING, stage), stage == 0 ? BEAM : WIDE_BEAM);
            bound();
        }
        List<RouteColumn> columns = master.best(COLUMNS_PER_ROW * model.end);
        root.master.recentre(centre);
        root.master.dropUnpricedCuts();
        columns.stream()
                .filter(column -> root.relaxation.cost(column.stops()) != RoutingModel.NONE)
                .forEach(column -> root.master.add(column, true));
    }

    private void ascend(double heat, int beam) {
        double milestone = score;
        for (int idle = 0; idle < IDLE_ROUNDS && !generator.isClosed(root); idle++) {
            double[] point = master.point();
            double reached = price(point, beam);
            centre = reached > score ? point : centre;
            score = Math.max(score, reached);
            double planCost = generator.cutoff() / model.unit;
            double gap = Math.max(planCost - score, 1e-3 * Math.abs(planCost));
            if (score - milestone > IDLE_SHARE * gap) {
                milestone = score;
                idle = 0;
            }
            if (++rounds >= FIRST_BOUND_ROUND && generator.work() > nextBound) {
                bound();
                milestone = Math.min(milestone, score);
            }
            temperature = Math.min(1.2 * temperature, heat * Math.min(gap, 0.3 * Math.abs(planCost) + 1) / routes);
            master.fit(temperature, centre);
            generator.spend(master.takeWork());
            if (rounds > 2 * FIRST_BOUND_ROUND && rounds % ROUNDS_PER_SEPARATION == 0) {
                separate();
            }
        }
    }

    private void separate() {
        if (root.master.cuts().size() < MAX_CUTS) {
            root.master.addCuts(CapacitySeparation.find(root.master, master.solution()));
            centre = Arrays.copyOf(centre, master.point().length);
        }
    }

    private void bound() {
        score = price(centre, Pricer.EXACT);
        nextBound = generator.work() + WORK_PER_BOUND * generator.exactWork() + generator.work() / 8;
    }

    /** Returns the Lagrangian value as if there were only as many vehicles as a good plan uses. */
    private double price(double[] point, int beam) {
        Duals duals = new Duals(model, root.master.cuts(), point);
        Pricer.Priced priced = generator.price(root, duals, beam, model.end, ColumnGenerator.ENDLESS);
        if (priced == null) {
            throw new WorkStopped("its labels do not fit into memory");
        }
        priced.routes().forEach(this::add);
        return ((double) duals.paid + (double) routes * (double) priced.least()) / model.unit / (double) model.scale;
    }
}

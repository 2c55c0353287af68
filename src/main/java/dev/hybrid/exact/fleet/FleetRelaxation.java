package dev.hybrid.exact.fleet;

import dev.hybrid.portfolio.Board;
import dev.hybrid.portfolio.FleetOracle;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.VehicleType;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.RelaxedRoute;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/**
 * Column generation with one pricing problem for each type of vehicle. The duals stay in a box around the best ones so
 * far, and are smoothed towards those. Beams of rising width come first, and the verifier's labelling last.
 */
final class FleetRelaxation {
    private static final int[] WIDTHS = {1, 4, 16};
    private static final double SMOOTHING = 0.6;

    /** The box's first half-width, as a share of a customer's typical cost. */
    private static final double FIRST_RADIUS = 0.15;

    /** A bound may lack this share of the gap that its relaxation leaves. */
    private static final double SETTLED = 0.1;

    private static final double WIDEST = 1e3;
    private static final long FINEST_SCALE = 1 << 20;
    private static final long COARSEST_SCALE = 256;
    private static final int MAX_ROUNDS = 20_000;

    final UsageNode root;
    final NgGrowth ngSets;

    /** How long the last exact pricing took. */
    double pricingSeconds;

    private final Problem problem;
    private final FleetOracle oracle;
    private final BooleanSupplier proceed;
    private final long claim;
    private final boolean costless;
    private final long scale;
    private final double unit;
    private final FleetMaster master;
    private final List<BeamPricing> beams = new ArrayList<>();
    private double[] centre;
    private double radius;
    private double[] boxTop = {};
    private double[] duals = {};

    /** The claim matters only where it limits routes: under makespan and slack, and past the cost of any plan. */
    FleetRelaxation(Problem problem, FleetOracle oracle, long claim, double typicalCost, BooleanSupplier proceed) {
        this.problem = problem;
        this.oracle = oracle;
        this.claim = claim;
        this.proceed = proceed;
        costless =
                problem.objective().isBottleneck() || claim > problem.tariff().ceiling();
        unit = costless ? 1 : Math.max(1, typicalCost);
        double size = (double) problem.tariff().ceiling()
                + IntStream.range(1, problem.end())
                        .mapToDouble(problem.tariff()::prize)
                        .sum();
        scale = costless
                ? FINEST_SCALE
                : (long) Math.max(
                        1, Math.min(Math.max(COARSEST_SCALE, FINEST_SCALE / unit), 0x1p54 / size / problem.end()));
        master = new FleetMaster(problem, unit);
        ngSets = new NgGrowth(problem);
        int types = problem.roster().types().size();
        root = new UsageNode(
                new int[types],
                IntStream.range(0, types).map(problem.roster()::count).toArray(),
                new long[problem.end()]);
        long[][] travel = new long[problem.places()][problem.places()];
        for (int from = 0; from < travel.length; from++) {
            for (int to = 0; to < travel.length; to++) {
                travel[from][to] = problem.travel(from, to);
            }
        }
        IntStream.range(0, types).forEach(type -> beams.add(new BeamPricing(problem, travel, type, claim, costless)));
        centre = new double[problem.end()];
    }

    /** Takes the plan's routes as columns, and what each customer adds to its route as its first price. */
    void warm(Plan plan) {
        for (int stop = 1; stop < problem.end(); stop++) {
            centre[stop] = (double) problem.tariff().penalty(stop);
        }
        for (int index = 0; index < plan.routeCount(); index++) {
            int[] route = plan.route(index);
            VehicleType type = problem.roster().type(plan.vehicle(index));
            long cost = oracle.cost(type, route).orElseThrow();
            master.add(new FleetColumn(problem.roster().typeOf(plan.vehicle(index)), route, (double) cost));
            for (int stop : route) {
                int[] rest = Arrays.stream(route).filter(other -> other != stop).toArray();
                centre[stop] = Math.min(
                        highest(stop), (double) (cost - oracle.cost(type, rest).orElse(cost)));
            }
        }
    }

    Certificate.MixedFleet certificate(boolean closing) {
        return new Certificate.MixedFleet(scale, ngSets.sets(), root.tree(), closing);
    }

    /** Makes the node the one that the calls below are about. */
    void enter(UsageNode node) {
        master.restrict(node.fewest, node.most);
        centre = node.centre.length > 0 ? node.centre : centre;
        radius = costless ? 1 : FIRST_RADIUS * unit;
    }

    /** Solves the node's relaxation as far as the beams see, or until that promises enough. Returns its value. */
    double converge(UsageNode node, long enough) throws FleetOracle.Unanswered {
        for (int level = 0, round = 0; level < WIDTHS.length && round < MAX_ROUNDS; round++) {
            if (!proceed.getAsBoolean()) {
                throw new FleetOracle.Unanswered();
            }
            boxTop = side(1);
            duals = master.solve(side(-1), boxTop, proceed);
            if (improve(node, blend(), level) || improve(node, duals, level)) {
                level = Math.min(level, 1);
            } else if (value(node, centre) > (double) enough + (costless ? -1 : 0) + 1e-3 * unit || !widen()) {
                level++;
            }
        }
        node.centre = centre;
        node.usage = new double[beams.size()];
        master.solution().forEach((column, value) -> node.usage[column.type()] += value);
        return value(node, centre);
    }

    /**
     * Prices exactly until the node's bound is enough, or lacks little of the relaxation's value. Tells of each rise.
     */
    void prove(UsageNode node, LongSupplier enough, int rounds, Runnable raised) throws FleetOracle.Unanswered {
        for (int round = 0; round < rounds && node.bound < enough.getAsLong(); round++) {
            double promised = round == 0 ? value(node, centre) : converge(node, enough.getAsLong());
            long before = node.bound;
            priceExactly(node, centre);
            if (node.bound > before) {
                raised.run();
            }
            double lacking = promised - value(node, centre);
            if (!(lacking > Math.max(1e-6 * unit, SETTLED * Math.min((double) enough.getAsLong() - promised, unit)))) {
                return;
            }
        }
    }

    /** Takes the best duals as the node's multipliers, without knowing what they prove. */
    void adopt(UsageNode node) {
        node.multipliers = scaled(centre);
    }

    /** Forbids cycles of the last solution. Says whether it had any. */
    boolean tighten() {
        boolean grown = false;
        for (FleetColumn column : master.solution().keySet()) {
            grown |= ngSets.forbidCycle(column.stops());
        }
        master.forbid(column -> !ngSets.allows(column.stops()));
        return grown;
    }

    private boolean improve(UsageNode node, double[] prices, int level) {
        boolean found = false;
        for (int type = 0; type < beams.size(); type++) {
            if (node.most[type] > 0) {
                for (FleetColumn column : beams.get(type).cheapest(prices, ngSets.sets(), WIDTHS[level], proceed)) {
                    found |= master.add(column) && master.improves(column);
                }
            }
        }
        centre = value(node, prices) > value(node, centre) ? prices : centre;
        return found;
    }

    private void priceExactly(UsageNode node, double[] prices) throws FleetOracle.Unanswered {
        long began = System.nanoTime();
        long[] multipliers = scaled(prices);
        Certificate.MixedFleet question = new Certificate.MixedFleet(
                scale, ngSets.sets(), List.of(new Certificate.Usage(multipliers, 0, 0)), false);
        BigInteger value = BigInteger.valueOf(Arrays.stream(multipliers).sum());
        boolean possible = true;
        for (int type = 0; type < beams.size(); type++) {
            List<RelaxedRoute> routes = node.most[type] == 0 ? List.of() : oracle.price(question, claim, type, proceed);
            long least = routes.stream().mapToLong(RelaxedRoute::reduced).min().orElse(0);
            value = value.add(BigInteger.valueOf(least)
                    .multiply(BigInteger.valueOf(least < 0 ? node.most[type] : node.fewest[type])));
            possible &= !routes.isEmpty() || node.fewest[type] == 0;
            for (RelaxedRoute route : routes) {
                long cost = route.reduced()
                        + Arrays.stream(route.stops())
                                .mapToLong(stop -> multipliers[stop])
                                .sum();
                master.add(new FleetColumn(type, route.stops(), (double) cost / (double) scale));
            }
        }
        long bound = !possible
                ? Board.NO_PLAN
                : value.bitLength() > 61 ? Board.NO_BOUND : -Math.floorDiv(-value.longValue(), scale);
        if (bound > node.bound) {
            node.bound = bound;
            node.multipliers = multipliers;
        }
        pricingSeconds = (double) (System.nanoTime() - began) / 1e9;
    }

    /** The Lagrangian bound, if the known columns were all. */
    private double value(UsageNode node, double[] prices) {
        double[] least = master.least(prices);
        double value = Arrays.stream(prices).sum();
        for (int type = 0; type < least.length; type++) {
            int count = least[type] < 0 ? node.most[type] : node.fewest[type];
            value += count == 0 ? 0 : count * least[type];
        }
        return value;
    }

    /** Moves and widens the box if it, and not a penalty, keeps the last solution from serving a customer once. */
    private boolean widen() {
        boolean boxed = !costless
                && radius < WIDEST * unit
                && IntStream.range(1, problem.end())
                        .anyMatch(stop -> master.shortage(stop) < -1e-6
                                || (master.shortage(stop) > 1e-6 && boxTop[stop] < highest(stop)));
        if (boxed) {
            centre = duals;
            radius *= 2;
        }
        return boxed;
    }

    private double[] side(int sign) {
        double[] side = new double[problem.end()];
        Arrays.setAll(side, stop -> Math.min(highest(stop), (costless ? 0 : centre[stop]) + sign * radius));

        return side;
    }

    private double highest(int stop) {
        return !problem.isOptional(stop)
                ? Double.POSITIVE_INFINITY
                : costless ? 0 : (double) problem.tariff().penalty(stop);
    }

    private double[] blend() {
        double[] blend = new double[duals.length];
        Arrays.setAll(blend, stop -> SMOOTHING * centre[stop] + (1 - SMOOTHING) * duals[stop]);
        return blend;
    }

    private long[] scaled(double[] prices) {
        long[] multipliers = new long[prices.length];
        for (int stop = 1; stop < prices.length; stop++) {
            long most = !problem.isOptional(stop)
                    ? Long.MAX_VALUE
                    : costless ? 0 : problem.tariff().penalty(stop) * scale;
            multipliers[stop] = Math.min(most, Math.round(prices[stop] * (double) scale));
        }
        return multipliers;
    }
}

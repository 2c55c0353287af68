package dev.hybrid.exact.pricing;

import dev.hybrid.exact.cover.RouteColumn;
import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.result.PricingCertificate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Prices all groups under one set of duals, and keeps the accounts of the work. */
final class FleetPricer {
    static final long ENDLESS = Long.MAX_VALUE / 4;

    /**
     * One pricing. If it was exact, no route's reduced cost is below the least of its group, and no plan's scaled cost
     * below the value.
     *
     * @param routes of low reduced cost, still without their costs
     * @param middles by group, where the two directions met
     */
    record Outcome(Duals duals, long[] least, long[] middles, List<RouteColumn> routes) {
        long value() {
            return duals.value(least);
        }
    }

    final Pricer[] pricers;
    private final RoutingModel model;
    private final Goal goal;
    /** By group, about as many routes as a good plan has. */
    private final int[] routes;

    private final Lane lane;
    private long lastWork;
    private long otherWork;
    private long exactWork;
    private long lastExactAt;

    FleetPricer(RoutingModel model, Goal goal, Lane lane, MemoryLimit memory, int[] routes) {
        this.model = model;
        this.goal = goal;
        this.lane = lane;
        this.routes = routes;
        pricers = IntStream.range(0, routes.length)
                .mapToObj(group -> new Pricer(group, goal, lane, memory))
                .toArray(Pricer[]::new);
    }

    long work() {
        long work = otherWork;
        for (Pricer pricer : pricers) {
            work += pricer.work();
        }
        return work;
    }

    void spend(long work) {
        otherWork += work;
    }

    /** The work of the last exact pricing. */
    long exactWork() {
        return exactWork;
    }

    long workSinceExact() {
        return work() - lastExactAt;
    }

    /** Tells that an exact pricing will take this many times the work of the last. */
    void expect(double factor) {
        exactWork = (long) (factor * (double) exactWork);
    }

    /** The Lagrangian value with only as many vehicles as a good plan uses, which says more about the duals. */
    double score(Outcome outcome) {
        double score = (double) outcome.duals.paid;
        for (int group = 0; group < routes.length; group++) {
            score += (double) Math.min(routes[group], outcome.duals.vehicles[group]) * (double) outcome.least[group];
        }
        return score;
    }

    /**
     * Finds up to so many routes in each group; null if that takes more work than the patience. An exact pricing also
     * gives the node a bound, and its sparse graphs more arcs.
     */
    @Nullable
    Outcome price(TreeNode node, Duals duals, int beam, boolean whole, int most, long patience) {
        long before = work();
        Outcome outcome = null;
        for (boolean done = false; !done; ) {
            try {
                outcome = price(whole ? node.relaxation : node.relaxation.on(node.sparse), duals, beam, most, patience);
                done = true;
            } catch (FreeCycle cycle) {
                node.forbid(cycle.stops);
            }
        }
        if (outcome != null && whole) {
            node.admit(outcome.routes);
        }
        lastExactAt = beam == Pricer.EXACT ? work() : lastExactAt;
        if (outcome != null && beam == Pricer.EXACT) {
            exactWork = work() - before;
            record(node, outcome, PricingCertificate.Use.BOUND);
        }
        return outcome;
    }

    @Nullable
    Outcome price(Relaxation relaxation, Duals duals, int beam, int most, long patience) {
        long before = work();
        Pricer.@Nullable Priced[] all = new Pricer.Priced[pricers.length];
        AtomicInteger next = new AtomicInteger();
        Consumer<BooleanSupplier> worker = proceed -> {
            for (int group = next.getAndIncrement(); group < all.length; group = next.getAndIncrement()) {
                all[group] = pricers[group].price(relaxation, duals, beam, most, patience - (work() - before), proceed);
                next.addAndGet(all[group] == null ? all.length : 0);
            }
        };
        if (all.length > 1) {
            lane.together(lastWork > Pricer.SHARED_WORK, worker, worker);
        } else {
            worker.accept(goal::proceed);
        }
        goal.check();
        lastWork = work() - before;
        Outcome outcome = new Outcome(duals, new long[pricers.length], new long[pricers.length], new ArrayList<>());
        for (int group = 0; group < pricers.length; group++) {
            Pricer.Priced priced = all[group];
            if (priced == null) {
                return null;
            }
            outcome.least[group] = priced.least();
            outcome.middles[group] = priced.middle();
            outcome.routes.addAll(priced.routes());
        }
        return outcome;
    }

    /** Notes the step in the proof, and raises the node's bound. */
    void record(TreeNode node, Outcome outcome, PricingCertificate.Use use) {
        boolean listed = node.pool != null;
        List<PricingCertificate.Graph> graphs = new ArrayList<>();
        for (int group = 0; group < pricers.length && !listed; group++) {
            Resources resources = node.relaxation.resources().get(group);
            graphs.add(new PricingCertificate.Graph(
                    outcome.least[group],
                    resources.grain,
                    outcome.middles[group],
                    resources.shipments != null,
                    outcome.duals.certificate(resources)));
        }
        int[][] ngSets = listed ? new int[0][] : node.relaxation.ngSets().sets;
        record(
                node,
                new PricingCertificate.Step(use, outcome.duals.certificate(listed), ngSets, graphs),
                model.costs.bound(outcome.value()));
    }

    void record(TreeNode node, PricingCertificate.Step step, long bound) {
        node.proof.add(step, bound);
        if (bound > node.bound) {
            node.bound = bound;
            goal.raised();
        }
    }
}

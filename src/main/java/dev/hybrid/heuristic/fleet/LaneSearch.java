package dev.hybrid.heuristic.fleet;

import static dev.hybrid.heuristic.fleet.AnnealingChain.TURN;

import dev.hybrid.heuristic.AttemptClock;
import dev.hybrid.heuristic.route.BalasSimonetti;
import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Board;
import dev.hybrid.portfolio.Incumbent;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Plan;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** One lane's way through an attempt: a first plan, whom to serve, with how many routes, and the annealing. */
final class LaneSearch {
    /** Lanes walk together in an attempt that has fewer steps than this for each pair of customers. */
    private static final double STEPS_PER_PAIR = 10;

    private static final int LARGE_CUSTOMERS = 160;

    /** Scouting takes this share of an attempt, in walks of so many steps for each stop that cool to the mild heat. */
    private static final double SCOUTING_SHARE = 0.4;

    private static final double SCOUTING_STEPS = 30;
    private static final double MILD = 0.12;

    /** The heat from which the walk after scouting cools. */
    private static final double WARM = 0.8;

    /** Where penalties dwarf all costs, up to this share of an attempt chooses who is served. */
    private static final double SERVING_SHARE = 0.75;

    /** Where no more requests than this stay out, ejection chains work at them: at first, and halfway. */
    private static final double LAST_FEW = 5;

    /** Emptying routes takes up to this share of an attempt, and less where fixed costs weigh less in the plan's. */
    private static final double ELIMINATION_SHARE = 0.7;

    /** Where in the annealing the lanes meet. At the last, the best plan of earlier attempts counts too. */
    private static final double[] MEETINGS = {0.6, 0.8, 0.92};

    private static final int REORDERING_DEPTH = 7;

    private final SearchData data;
    private final ProblemData problem;
    private final Lane lane;
    private final SplittableRandom random;
    private final @Nullable Recombination recombination;
    private final Map<Aim, AnnealingChain> chains = new EnumMap<>(Aim.class);
    private final boolean dwarfed;
    private final double leastPenalty;

    LaneSearch(SearchData data, Lane lane, @Nullable Recombination recombination) {
        this.data = data;
        this.lane = lane;
        this.recombination = recombination;
        problem = data.problem;
        random = lane.random();
        SearchScale scale = new SearchScale(data, Aim.VALUE);
        dwarfed = scale.penaltiesDwarfCosts();
        leastPenalty = scale.hasWorthlessRequest() ? 0 : scale.leastPenalty();
    }

    static boolean isLarge(ProblemData problem) {
        return problem.vehicles() > 1 && problem.customers() > LARGE_CUSTOMERS;
    }

    /** Says false if there was no time even for a first plan. */
    boolean run(Attempt attempt) {
        AnnealingChain chain = chain(dwarfed ? Aim.SERVING : Aim.VALUE);
        if (!begin(chain)) {
            return false;
        }
        double from = 0;
        if (dwarfed) {
            from = serve(chain, attempt);
            Plan served = attempt.best();
            if (served != null) {
                chain = chain(isSettled(attempt) ? Aim.ROUTING_ALL : Aim.ROUTING);
                chain.forget();
                chain.resumeFirmly(served);
            }
        }
        if (problem.objective().earnsPrizes()) {
            from = scout(chain, attempt);
            anneal(chain, attempt, from > 0 ? WARM : chain.evaluator.profile.hot(), from);
        } else {
            anneal(chain, attempt, chain.evaluator.profile.hot(), emptyRoutes(chain, attempt, from));
        }
        return true;
    }

    private AnnealingChain chain(Aim aim) {
        RoutePool pool = recombination == null ? null : recombination.pool();
        return chains.computeIfAbsent(aim, key -> new AnnealingChain(new CostEvaluator(data, aim), lane, random, pool));
    }

    private boolean begin(AnnealingChain chain) {
        Incumbent given = lane.best();
        Plan start = lane.settings().start();
        if (given == null && start != null && lane.index() == 0) {
            // A start that breaks a limit is mostly a few steps from one that does not.
            chain.resume(start);
            return chain.fleet.servesRequired() || chain.restart();
        }
        if (given != null && lane.index() == 0 && !given.engine().equals(FleetSearch.NAME)) {
            chain.resume(given.plan());
            return true;
        }
        return chain.restart();
    }

    /** Whether a plan costs less than any penalty, so that it serves everybody and no better one leaves anybody out. */
    private boolean isSettled(Attempt attempt) {
        return (double) attempt.cost() < leastPenalty;
    }

    /** Serves as much as it can, and returns how far the attempt then is. */
    private double serve(AnnealingChain chain, Attempt attempt) {
        SearchProfile profile = chain.evaluator.profile;
        attempt.meet(chain);
        double now = serveLastFew(chain, attempt, attempt.clock.advance(0), SERVING_SHARE / 20);
        while (now < SERVING_SHARE && lane.proceed() && !isSettled(attempt)) {
            chain.turn(AttemptClock.cooled(profile.hot(), profile.cold(), now / SERVING_SHARE), now / SERVING_SHARE);
            attempt.meet(chain);
            double before = now;
            now = attempt.clock.advance(TURN);
            if (before < SERVING_SHARE / 2 && now >= SERVING_SHARE / 2) {
                now = serveLastFew(chain, attempt, now, SERVING_SHARE / 5);
            }
        }
        return Math.min(now, SERVING_SHARE);
    }

    private double serveLastFew(AnnealingChain chain, Attempt attempt, double from, double share) {
        Plan best = chain.best();
        if (best == null || isSettled(attempt)) {
            return from;
        }
        Plan present = chain.fleet.plan();
        double[] prices = chain.evaluator.prices.price.clone();
        chain.resume(best);
        RouteElimination ejections = new RouteElimination(chain.fleet, random);
        ejections.begin(chain.fleet.routes.length);
        double now = from;
        chain.adopt();
        attempt.meet(chain);
        boolean few = ejections.absentCount() <= LAST_FEW && !isSettled(attempt);
        for (; few && now < from + share && lane.proceed(); now = attempt.clock.advance(TURN)) {
            for (int step = 0; step < TURN && ejections.absentCount() > 0; step++) {
                ejections.step();
                chain.adopt();
            }
            attempt.meet(chain);
            few = !isSettled(attempt);
        }
        chain.evaluator.prices.read(prices);
        chain.resume(present);
        return now;
    }

    /** Where vehicles have fixed costs, takes away one route after another. Returns how far the attempt then is. */
    private double emptyRoutes(AnnealingChain chain, Attempt attempt, double from) {
        FleetSolution fleet = chain.fleet;
        double fixed = Arrays.stream(fleet.routes)
                .mapToDouble(route -> route.size > 0 ? route.vehicle.fixed : 0)
                .sum();
        if (fixed == 0 || !chain.evaluator.traits.timed || chain.evaluator.selective) {
            return from;
        }
        double weight = fixed / Math.max(fixed, (double) fleet.cost());
        double until = from + (1 - from) * ELIMINATION_SHARE * weight * weight;
        double now = from;

        for (; !fleet.isFeasible() && now < until && lane.proceed(); now = attempt.clock.advance(TURN)) {
            chain.turnWithinLimits(chain.evaluator.profile.hot());
        }
        if (fleet.isFeasible()) {
            chain.adopt();
            now = eliminate(chain, attempt, now, until);
        }
        attempt.meet(chain);
        Plan best = attempt.best();
        chain.resumeFirmly(best != null ? best : fleet.plan());
        return Math.min(now, until);
    }

    /** A lane that falls behind goes on from the plan of the one that is ahead. */
    private double eliminate(AnnealingChain chain, Attempt attempt, double from, double until) {
        FleetSolution fleet = chain.fleet;
        RouteElimination elimination = new RouteElimination(fleet, random);
        double now = from;
        for (boolean going = elimination.emptyRoute(); going && now < until && lane.proceed(); ) {
            for (int step = 0; step < TURN && going; step++) {
                if (elimination.absentCount() == 0) {
                    chain.adopt();
                    going = elimination.emptyRoute();
                } else {
                    elimination.step();
                }
            }
            Plan better = attempt.meet(chain);
            if (going && better != null && better.routeCount() <= fleet.routeCount()) {
                chain.resume(better);
                chain.adopt();
                going = elimination.emptyRoute();
            }
            now = attempt.clock.advance(TURN);
        }
        return now;
    }

    /** With steps to spare, or a choice of whom to serve, different plans are worth more than one longer walk. */
    private boolean walksTogether(AnnealingChain chain, Attempt attempt) {
        return lane.settings().threads() > 1
                && lane.settings().goals().iterations() == 0
                && isLarge(problem)
                && !chain.evaluator.selective
                && (double) attempt.clock.steps() < STEPS_PER_PAIR * problem.end() * problem.end();
    }

    private void anneal(AnnealingChain chain, Attempt attempt, double hot, double from) {
        boolean together = walksTogether(chain, attempt);
        if (together) {
            chain.join(attempt.walk(chain));
        }
        int meeting = 0;
        for (double now = attempt.clock.advance(0); now < 1 && lane.proceed(); now = attempt.clock.advance(TURN)) {
            double progress = Math.max(0, now - from) / (1 - from);
            double heat = AttemptClock.cooled(hot, chain.evaluator.profile.cold(), progress);
            if (chain.evaluator.aim == Aim.ROUTING) {
                chain.turnWithinLimits(heat);
            } else {
                chain.turn(heat, problem.objective().earnsPrizes() ? now : progress);
            }
            Plan better = attempt.meet(chain);
            if (meeting < MEETINGS.length
                    && (problem.objective().earnsPrizes() ? now : progress) >= MEETINGS[meeting]) {
                if (meeting > 0) {
                    recombine();
                }
                Incumbent overall = ++meeting == MEETINGS.length ? lane.best() : null;
                better = overall != null ? reordered(overall.plan()) : better;
                if (better != null && (!together || (overall != null && attempt.isBeatenBy(overall)))) {
                    chain.resume(better);
                }
            }
        }
    }

    /**
     * Which regions to serve is settled early in a walk and hardly changes later. So with prizes, many short walks come
     * first, and the lane goes on from its best. Returns how far the attempt then is.
     */
    private double scout(AnnealingChain chain, Attempt attempt) {
        int turns = (int) Math.ceil(SCOUTING_STEPS * problem.end() / TURN);
        if (SCOUTING_SHARE * (double) attempt.clock.steps()
                < 2.0 * turns * TURN * lane.settings().threads()) {
            return 0;
        }
        Plan best = null;
        long cost = Board.NO_PLAN;
        double now = 0;
        do {
            for (int turn = 0; turn < turns && lane.proceed(); turn++) {
                chain.turn(AttemptClock.cooled(chain.evaluator.profile.hot(), MILD, (double) turn / turns), 0);
                now = attempt.clock.advance(TURN);
            }
            attempt.meet(chain);
            if (chain.bestCost() < cost) {
                best = chain.best();
                cost = chain.bestCost();
            }
        } while (now < SCOUTING_SHARE && chain.restart());
        if (lane.index() == 0) {
            recombine();
            Incumbent overall = lane.best();
            best = overall == null ? best : overall.plan();
        }
        if (best != null) {
            chain.resume(best);
        }
        return Math.min(now, MEETINGS[0]);
    }

    private void recombine() {
        if (recombination != null && lane.index() == 0) {
            recombination.run(lane);
        }
    }

    /** With one vehicle under windows, all small shifts at once often reach what single steps cannot. */
    private Plan reordered(Plan plan) {
        if (problem.has(Feature.WINDOWS) && BalasSimonetti.CAPABILITY.accepts(problem) && lane.index() == 0) {
            Plan better = Plan.of(new BalasSimonetti(data, REORDERING_DEPTH).best(plan.route(0), lane::proceed));
            lane.offer(better);
            return better;
        }
        return plan;
    }
}

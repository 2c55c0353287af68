package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.AttemptClock;
import dev.hybrid.heuristic.route.BalasSimonetti;
import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.model.Capability;
import dev.hybrid.model.Feature;
import dev.hybrid.portfolio.Board;
import dev.hybrid.portfolio.Deadline;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Incumbent;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.portfolio.Recombiner;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Our own search for every objective under every constraint. On a large fleet the lanes anneal one plan together. Else
 * each anneals its own, and at a few points of an attempt all go on from the best of them.
 */
public final class FleetSearch implements Engine {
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

    /** Lanes walk together in an attempt that has fewer steps than this for each pair of customers. */
    private static final double STEPS_PER_PAIR = 10;

    /** Each attempt is so many times as long as the last. Large fleets and prizes gain little from many. */
    private static final int GROWTH = 3;

    private static final int STEEP_GROWTH = 12;
    private static final int LARGE_CUSTOMERS = 160;

    /** Scouting takes this share of an attempt, in walks of so many steps for each stop that cool to the mild heat. */
    private static final double SCOUTING_SHARE = 0.4;

    private static final double SCOUTING_STEPS = 30;
    private static final double MILD = 0.12;

    /** Where penalties dwarf travel, this share of an attempt chooses who is served, and the rest how. */
    private static final double CHOOSING_SHARE = 0.45;

    /** The heat from which the walk after scouting cools. */
    private static final double WARM = 0.8;

    /** The points of an attempt at which the lanes meet. At the last, the best plan of earlier attempts counts too. */
    private static final double[] MEETINGS = {0.6, 0.8, 0.92};

    /** The first attempt has this many steps for each customer. */
    private static final double STEPS_PER_CUSTOMER = 60;

    private static final double STEPS_PER_SECOND = 25_000;
    private static final int REORDERING_DEPTH = 7;

    /** One recombination may take this share of the time so far or, where iterations are counted, this many steps. */
    private static final double RECOMBINING_SHARE = 0.08;

    private static final int RECOMBINING_STEPS = 20_000;

    /** What the lanes share during one attempt. */
    private static final class Attempt {
        private final AttemptClock epoch;
        private @Nullable Plan best;
        private long cost = Board.NO_PLAN;
        private @Nullable SharedWalk walk;

        synchronized boolean isBeatenBy(Incumbent plan) {
            return plan.cost() < cost;
        }

        synchronized SharedWalk walk(AnnealingChain first) {
            if (walk == null) {
                walk = first.share();
            }
            return walk;
        }

        Attempt(AttemptClock epoch) {
            this.epoch = epoch;
        }

        /** Shows a chain's best plan, and returns a better one if there is one. */
        synchronized @Nullable Plan meet(@Nullable Plan plan, long planCost) {
            if (planCost < cost) {
                best = plan;
                cost = planCost;
            }
            return cost < planCost ? best : null;
        }
    }

    private final Problem problem;
    private final @Nullable Recombiner recombiner;
    private final SearchProfile profile;
    private final RoutePool pool;
    private @Nullable SearchData shared;
    private @Nullable Attempt current;

    /** The recombiner is null where the problem has none. */
    public FleetSearch(Problem problem, @Nullable Recombiner recombiner) {
        this.problem = problem;
        this.recombiner = recombiner;
        profile = SearchProfile.of(problem);
        pool = new RoutePool(problem.end());
    }

    @Override
    public String name() {
        return "search";
    }

    @Override
    public Capability capability() {
        return CAPABILITY;
    }

    @Override
    public Role role() {
        return Role.SEARCH;
    }

    @Override
    public void run(Lane lane) {
        SearchData data = data();
        AnnealingChain chain =
                new AnnealingChain(new CostEvaluator(problem, data, false), lane, recombiner == null ? null : pool);
        for (Attempt attempt = after(null, lane); attempt != null && lane.proceed(); attempt = after(attempt, lane)) {
            Incumbent given = lane.best();
            Plan start = lane.settings().start();
            if (given == null && start != null && lane.index() == 0 && isWhole(start)) {
                // A start that breaks a limit is mostly a few steps from one that does not.
                chain.resume(start);
            } else if (given != null && lane.index() == 0 && !given.engine().equals(name())) {
                chain.resume(given.plan());
            } else if (!chain.restart()) {
                return;
            }
            anneal(chain, attempt, data, lane);
        }
    }

    /** With steps to spare, or a choice of whom to serve, different plans are worth more than one longer walk. */
    private boolean walksTogether(Attempt attempt, Lane lane) {
        return lane.settings().threads() > 1
                && lane.settings().goals().iterations() == 0
                && isLarge()
                && !problem.has(Feature.OPTIONAL_STOPS)
                && (double) attempt.epoch.steps() < STEPS_PER_PAIR * problem.end() * problem.end();
    }

    private boolean isLarge() {
        return problem.vehicles() > 1 && problem.customers() > LARGE_CUSTOMERS;
    }

    private boolean isWhole(Plan plan) {
        return IntStream.range(0, plan.routeCount())
                        .flatMap(index -> IntStream.of(plan.route(index)))
                        .filter(stop -> !problem.isOptional(stop))
                        .count()
                == IntStream.range(1, problem.end())
                        .filter(stop -> !problem.isOptional(stop))
                        .count();
    }

    private void anneal(AnnealingChain chain, Attempt attempt, SearchData data, Lane lane) {
        int meeting = 0;
        double from = scout(chain, attempt, lane);
        boolean together = walksTogether(attempt, lane);
        if (together) {
            chain.join(attempt.walk(chain));
        }
        double hot = from > 0 ? WARM : profile.hot();
        for (double now = attempt.epoch.advance(0);
                now < 1 && lane.proceed();
                now = attempt.epoch.advance(AnnealingChain.TURN)) {
            if (!chain.hasTwoScales()) {
                chain.turn(AttemptClock.cooled(hot, profile.cold(), Math.max(0, now - from) / (1 - from)), now);
            } else if (now < CHOOSING_SHARE) {
                chain.turn(AttemptClock.cooled(hot, profile.cold(), now / CHOOSING_SHARE), now / CHOOSING_SHARE);
            } else {
                chain.turnWithinLimits(
                        AttemptClock.cooled(hot, profile.cold(), (now - CHOOSING_SHARE) / (1 - CHOOSING_SHARE)));
            }
            Plan better = attempt.meet(chain.best(), chain.bestCost());
            if (meeting < MEETINGS.length && now >= MEETINGS[meeting]) {
                if (lane.index() == 0 && meeting > 0) {
                    recombine(lane);
                }
                Incumbent overall = ++meeting == MEETINGS.length ? lane.best() : null;
                better = overall != null ? reordered(overall.plan(), data, lane) : better;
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
    private double scout(AnnealingChain chain, Attempt attempt, Lane lane) {
        int turns = (int) Math.ceil(SCOUTING_STEPS * problem.end() / AnnealingChain.TURN);
        if (!problem.objective().earnsPrizes()
                || SCOUTING_SHARE * (double) attempt.epoch.steps()
                        < 2.0 * turns * AnnealingChain.TURN * lane.settings().threads()) {
            return 0;
        }
        Plan best = null;
        long cost = Board.NO_PLAN;
        double now = 0;
        do {
            for (int turn = 0; turn < turns && lane.proceed(); turn++) {
                chain.turn(AttemptClock.cooled(profile.hot(), MILD, (double) turn / turns), 0);
                now = attempt.epoch.advance(AnnealingChain.TURN);
            }
            attempt.meet(chain.best(), chain.bestCost());
            if (chain.bestCost() < cost) {
                best = chain.best();
                cost = chain.bestCost();
            }
        } while (now < SCOUTING_SHARE && chain.restart());
        if (lane.index() == 0) {
            recombine(lane);
            Incumbent overall = lane.best();
            best = overall == null ? best : overall.plan();
        }
        if (best != null) {
            chain.resume(best);
        }
        return Math.min(now, MEETINGS[0]);
    }

    private void recombine(Lane lane) {
        Incumbent best = lane.best();
        if (recombiner != null && best != null) {
            Deadline deadline = lane.settings().deadline();
            Deadline slice =
                    Deadline.begun(0, Math.min(deadline.remaining() / 3, RECOMBINING_SHARE * deadline.elapsed()));
            AtomicInteger steps = new AtomicInteger();
            boolean counted = lane.settings().goals().iterations() > 0;
            Plan plan = recombiner.recombine(
                    pool.routes(),
                    best,
                    () -> lane.proceed() && (counted ? steps.incrementAndGet() < RECOMBINING_STEPS : !slice.passed()));

            if (plan != null) {
                lane.offer(plan);
            }
        }
    }

    /** With one vehicle under windows, all small shifts at once often reach what single steps cannot. */
    private Plan reordered(Plan plan, SearchData data, Lane lane) {
        if (problem.hasWindows() && BalasSimonetti.CAPABILITY.accepts(problem.data()) && lane.index() == 0) {
            Plan better = Plan.of(new BalasSimonetti(data, REORDERING_DEPTH).best(plan.route(0), lane::proceed));
            lane.offer(better);
            return better;
        }
        return plan;
    }

    synchronized SearchData data() {
        if (shared == null) {
            shared = new SearchData(problem.data());
        }
        return shared;
    }

    /** The attempt that follows this one, which another lane may have begun already. */
    private synchronized @Nullable Attempt after(@Nullable Attempt finished, Lane lane) {
        if (current == null) {
            double pace = lane.settings().threads() * STEPS_PER_SECOND;
            current = new Attempt(new AttemptClock(
                    lane,
                    STEPS_PER_CUSTOMER * problem.end(),
                    pace,
                    isLarge() || problem.objective().earnsPrizes() ? STEEP_GROWTH : GROWTH));
        } else if (current.equals(finished)) {
            if (current.epoch.isLast()) {
                return null;
            }
            current = new Attempt(current.epoch.next(lane));
        }
        return current;
    }
}

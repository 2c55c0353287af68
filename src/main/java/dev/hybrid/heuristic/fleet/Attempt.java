package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.AttemptClock;
import dev.hybrid.portfolio.Board;
import dev.hybrid.portfolio.Incumbent;
import dev.hybrid.problem.Plan;
import org.jspecify.annotations.Nullable;

/** What the lanes share during one attempt. */
final class Attempt {
    final AttemptClock clock;

    private @Nullable Plan best;
    private long cost = Board.NO_PLAN;
    private @Nullable SharedWalk walk;

    Attempt(AttemptClock clock) {
        this.clock = clock;
    }

    synchronized boolean isBeatenBy(Incumbent plan) {
        return plan.cost() < cost;
    }

    /** The walk that the lanes take together, which begins at the plan of the first to ask. */
    synchronized SharedWalk walk(AnnealingChain chain) {
        if (walk == null) {
            walk = chain.share();
        }
        return walk;
    }

    /** Shows the chain's best plan, and returns a better one if there is one. */
    synchronized @Nullable Plan meet(AnnealingChain chain) {
        if (chain.bestCost() < cost) {
            best = chain.best();
            cost = chain.bestCost();
        }
        return cost < chain.bestCost() ? best : null;
    }

    synchronized long cost() {
        return cost;
    }

    synchronized @Nullable Plan best() {
        return best;
    }
}

package dev.hybrid.server;

import dev.hybrid.portfolio.Deadline;
import dev.hybrid.portfolio.Observer;
import dev.hybrid.portfolio.RunningResult;
import dev.hybrid.problem.Plan;
import dev.hybrid.result.Progress;
import dev.hybrid.result.Result;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One solve among others: it keeps to its share of the cores, and ends when it is no longer wanted. */
final class SharedSolve implements Observer {
    /** How long a solve that is to end may still look for its first plan. */
    private static final double FIRST_PLAN_SECONDS = 0.5;

    private final SolveQueue.Ticket ticket;
    private final BooleanSupplier unwanted;
    private final RunningResult found;
    private @Nullable Deadline grace;

    SharedSolve(SolveQueue.Ticket ticket, RunningResult found, BooleanSupplier unwanted) {
        this.ticket = ticket;
        this.found = found;
        this.unwanted = unwanted;
    }

    /** With a budget of which {@code age} seconds are spent. */
    Result run(SolveRequest request, double age) {
        return request.task().solve(request.solver(), request.options().deadline(request.task(), age), this);
    }

    @Override
    public void reached(Progress progress, @Nullable Plan plan) {
        found.reached(progress, plan);
    }

    @Override
    public int cores() {
        return ticket.cores();
    }

    @Override
    public boolean cancelled() {
        if (grace == null && unwanted.getAsBoolean()) {
            grace = Deadline.begun(0, FIRST_PLAN_SECONDS);
        }
        return grace != null && (found.hasPlan() || grace.passed());
    }
}

package dev.hybrid.server;

import dev.hybrid.Solver;
import dev.hybrid.request.Budget;
import dev.hybrid.request.InputOptions;
import dev.hybrid.request.RoutingTask;
import dev.hybrid.request.SolveOptions;
import dev.hybrid.request.Task;
import java.util.List;
import java.util.concurrent.Callable;

/** A request to solve, read as the command reads its flags and files. */
record SolveRequest(SolveOptions options, Solver solver, RoutingTask task, long bytes) {
    static final List<String> PARTS = List.of("stops", "fleet", "matrix", "distances", "delays", "start");

    static SolveOptions options(Form form, ServerLimits limits) {
        SolveOptions options = QueryFlags.parse(new SolveOptions(), QueryFlags.SOLVE, form.flags());
        options.confine(limits.budgetSeconds(), SolveQueue.CORES);
        options.problem().input().readFrom(form);
        return options;
    }

    static SolveRequest read(Exchange exchange, Form form, SolveOptions options, SolveQueue.Ticket ticket)
            throws InterruptedException {
        Solver solver = options.solver();
        RoutingTask task = within(
                options.budget(exchange.age()),
                options.problem().input(),
                ticket,
                () -> digested(options.read(form.stops(), form.file("start", null), solver)));
        return of(options, solver, task, form);
    }

    static SolveRequest of(SolveOptions options, Solver solver, RoutingTask task, Form form) {
        solver.requireFit(task.problem());
        return new SolveRequest(options, solver, task, form.bytes());
    }

    /** That takes a while on a large matrix, so it must not wait until the budget is spent. */
    static <T extends Task> T digested(T task) {
        if (task instanceof RoutingTask routing) {
            routing.problem().digest();
        }
        return task;
    }

    /** Reading that outlasts its budget keeps its place in the queue until it ends. */
    static <T> T within(Budget budget, InputOptions input, SolveQueue.Ticket ticket, Callable<T> reading)
            throws InterruptedException {
        SolveQueue.Ticket shared = ticket.share();
        return budget.read(input, () -> {
            try (shared) {
                return reading.call();
            }
        });
    }

    /** About the memory that its problem holds on to. */
    long weight() {
        long places = task.problem().data().places();
        boolean computed = task.vroom() != null || task.problem().presentation().ways() != null;
        return 8 * (bytes + (computed ? 2 * places * places : 0)) + 1000 * places;
    }
}

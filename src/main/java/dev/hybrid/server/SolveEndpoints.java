package dev.hybrid.server;

import dev.hybrid.Solver;
import dev.hybrid.io.json.ResultJson;
import dev.hybrid.io.json.VerdictJson;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.vroom.VroomReply;
import dev.hybrid.io.vroom.VroomRequest;
import dev.hybrid.portfolio.RunningResult;
import dev.hybrid.report.PlanPage;
import dev.hybrid.request.Budget;
import dev.hybrid.request.RoutingTask;
import dev.hybrid.request.SolveOptions;
import dev.hybrid.request.Task;
import dev.hybrid.request.VerifyOptions;
import dev.hybrid.result.Result;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** The routes whose client waits for the answer. Its time in the queue counts against its budget. */
record SolveEndpoints(SolveQueue queue, ServerLimits limits) {
    static final List<String> VERIFY_PARTS = List.of("stops", "plan", "fleet", "matrix", "distances", "delays");

    /** A request waits for this share of its budget at most, and is then told to come back. */
    private static final double WAITING_SHARE = 0.5;

    List<Endpoint> all() {
        return List.of(
                new Endpoint("POST", "/solve", this::solve),
                new Endpoint("POST", "/", this::vroom),
                new Endpoint("POST", Endpoint.OPTIMIZATION, this::vroom),
                new Endpoint("POST", "/verify", this::verify),
                new Endpoint(
                        "POST",
                        "/timetable",
                        exchange ->
                                time(exchange, result -> Reply.text(Reply.JSON, out -> ResultJson.write(result, out)))),
                new Endpoint(
                        "POST",
                        "/timetable/view",
                        exchange -> time(
                                exchange,
                                result -> Reply.text(Reply.HTML, out -> new PlanPage(result).writeParts(false, out)))),
                new Endpoint(
                        "POST",
                        "/timetable/plan.{format}",
                        exchange -> time(exchange, result -> Downloads.file(result, exchange.name(0)))));
    }

    private Reply solve(Exchange exchange) throws InterruptedException {
        try (SolveQueue.Ticket ticket = queue.admit()) {
            Form form = exchange.form(SolveRequest.PARTS);
            Result result = run(
                    SolveRequest.read(exchange, form, SolveRequest.options(form, limits), ticket), ticket, exchange);
            return Reply.text(Reply.JSON, out -> ResultJson.write(result, out));
        }
    }

    private Reply vroom(Exchange exchange) throws InterruptedException {
        try (SolveQueue.Ticket ticket = queue.admit()) {
            Form form = exchange.form(SolveRequest.PARTS);
            SolveOptions options = SolveRequest.options(form, limits);
            options.expectVroom();
            Solver solver = options.solver();
            Task task = SolveRequest.within(
                    options.budget(exchange.age()),
                    options.problem().input(),
                    ticket,
                    () -> SolveRequest.digested(options.readAny(form.stops(), form.file("start", null), solver)));
            if (task instanceof Task.Timing timing) {
                return Reply.text(Reply.JSON, out -> VroomReply.write(timing.plan(), out));
            }
            SolveRequest request = SolveRequest.of(options, solver, (RoutingTask) task, form);
            return vroomReply(Objects.requireNonNull(request.task().vroom()), run(request, ticket, exchange));
        }
    }

    private Result run(SolveRequest request, SolveQueue.Ticket ticket, Exchange exchange) throws InterruptedException {
        awaitTurn(ticket, request.options().budget(request.task(), exchange.age()), exchange);
        return new SharedSolve(ticket, new RunningResult(request.task().problem()), () -> isUnwanted(exchange))
                .run(request, exchange.age());
    }

    /** With the status that vroom-express gives its code. */
    private static Reply vroomReply(VroomRequest request, Result result) {
        Reply reply = Reply.text(Reply.JSON, out -> VroomReply.write(request, result, out));
        int status = switch (VroomReply.code(result)) {
            case 0 -> Reply.OK;
            case VroomReply.INPUT_ERROR -> Refusal.BAD_INPUT;
            default -> Refusal.FAILED;
        };
        return new Reply(status, reply.headers(), reply.body());
    }

    private Reply verify(Exchange exchange) throws InterruptedException {
        try (SolveQueue.Ticket ticket = queue.admit()) {
            Form form = exchange.form(VERIFY_PARTS);
            VerifyOptions options = QueryFlags.parse(new VerifyOptions(), QueryFlags.VERIFY, form.flags());
            options.confine(limits.budgetSeconds(), SolveQueue.CORES);
            options.input().readFrom(form);
            VerifyOptions.Input input =
                    SolveRequest.within(options.budget(exchange.age()), options.input(), ticket, () -> {
                        TextFile plan = form.file("plan", null);
                        options.requireOneThing(plan != null);
                        return options.read(form.stops(), plan);
                    });
            awaitTurn(ticket, options.budget(input, exchange.age()), exchange);
            options.confine(limits.budgetSeconds(), ticket.cores());
            VerifyOptions.Finding finding = options.check(input, exchange.age(), () -> isUnwanted(exchange));
            return Reply.text(
                    Reply.JSON, out -> VerdictJson.write(finding.verdict(), finding.judgement(), input.problem(), out));
        }
    }

    /** There is no search, so it does not wait for the solves that are running. */
    private Reply time(Exchange exchange, Function<Result, Reply> shown) throws InterruptedException {
        try (SolveQueue.Ticket ticket = queue.admit()) {
            Form form = exchange.form(VERIFY_PARTS);
            VerifyOptions options = QueryFlags.parse(new VerifyOptions(), QueryFlags.COMMON, form.flags());
            options.confine(limits.budgetSeconds(), SolveQueue.CORES);
            options.input().readFrom(form);
            return shown.apply(SolveRequest.within(
                    options.budget(exchange.age()),
                    options.input(),
                    ticket,
                    () -> options.time(options.read(form.stops(), form.file("plan", null)))));
        }
    }

    private void awaitTurn(SolveQueue.Ticket ticket, Budget budget, Exchange exchange) throws InterruptedException {
        double needed = (1 - WAITING_SHARE) * budget.remaining();
        if (!ticket.await(budget.remaining(), () -> budget.remaining() < needed || exchange.hasLeft())) {
            throw queue.busy();
        }
    }

    private boolean isUnwanted(Exchange exchange) {
        return queue.isClosed() || exchange.hasLeft();
    }
}

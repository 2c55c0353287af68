package dev.hybrid.server;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hybrid.report.PlanPage;
import dev.hybrid.result.Improvement;
import dev.hybrid.result.Progress;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** The routes under /jobs. */
final class JobEndpoints {
    static final int MAX_STREAMS = 64;

    private static final int ACCEPTED = 202;
    private static final double EVENT_SECONDS = 0.1;

    /** Every so many rounds something is sent, so that proxies keep the stream open and the page knows it alive. */
    private static final int QUIET_ROUNDS = 20;

    private static final double STOPPING_SECONDS = 3;

    private final SolveQueue queue;
    private final JobStore jobs;
    private final ServerLimits limits;
    private final Failures failures;
    private final Semaphore streams = new Semaphore(MAX_STREAMS);

    JobEndpoints(SolveQueue queue, JobStore jobs, ServerLimits limits, Failures failures) {
        this.queue = queue;
        this.jobs = jobs;
        this.limits = limits;
        this.failures = failures;
    }

    List<Endpoint> all() {
        return List.of(
                new Endpoint("POST", "/jobs", this::submit),
                new Endpoint("GET", "/jobs/{id}", exchange -> Reply.object(Reply.OK, job(exchange)::write)),
                new Endpoint("DELETE", "/jobs/{id}", this::stop),
                new Endpoint("GET", "/jobs/{id}/events", this::events),
                new Endpoint("GET", "/jobs/{id}/view", this::view),
                new Endpoint(
                        "GET",
                        "/jobs/{id}/plan.{format}",
                        exchange -> Downloads.file(job(exchange).best(), exchange.name(1))));
    }

    private SolveJob job(Exchange exchange) {
        return jobs.get(exchange.name(0));
    }

    private Reply submit(Exchange exchange) throws InterruptedException {
        try (SolveQueue.Ticket ticket = queue.admit()) {
            Form form = exchange.form(SolveRequest.PARTS);
            SolveJob job = new SolveJob(SolveRequest.read(exchange, form, SolveRequest.options(form, limits), ticket));
            double reading = exchange.age();
            String id = jobs.add(job);
            SolveQueue.Ticket shared = ticket.share();
            Thread worker = new Thread(
                    () -> {
                        job.run(queue, shared, reading, failures);
                        jobs.sweep();
                    },
                    "hybrid-job");
            worker.setDaemon(true);
            worker.start();
            return Reply.object(ACCEPTED, json -> json.writeStringField("id", id))
                    .with("Location", "/jobs/" + id);
        }
    }

    private Reply stop(Exchange exchange) throws InterruptedException {
        SolveJob job = job(exchange);
        job.stop();
        job.await(STOPPING_SECONDS);
        return Reply.object(Reply.OK, job::write);
    }

    private Reply view(Exchange exchange) {
        SolveJob job = job(exchange);
        boolean running = !job.isOver();
        return Reply.text(Reply.HTML, out -> new PlanPage(job.best()).writeParts(running, out));
    }

    private @Nullable Reply events(Exchange exchange) throws IOException, InterruptedException {
        SolveJob job = job(exchange);
        if (!streams.tryAcquire()) {
            throw Refusal.busy("Too many clients are following jobs.", 1);
        }
        try {
            Progress told = null;
            boolean over = false;
            for (int round = 0; !over && !exchange.hasLeft(); round++) {
                over = job.await(round == 0 ? 0 : EVENT_SECONDS);
                Improvement latest = job.found.latest();
                if (latest != null && !latest.progress().equals(told)) {
                    told = latest.progress();
                    exchange.stream(event("improved", json -> write(latest, json)));
                } else if (round % QUIET_ROUNDS == 0) {
                    exchange.stream(":\n\n");
                }
            }
            if (over) {
                exchange.stream(event("done", job::write));
            }
            return null;
        } finally {
            streams.release();
        }
    }

    private static String event(String name, Reply.Content<JsonGenerator> members) {
        return "event: " + name + "\ndata: " + Reply.object(Reply.OK, members).asText() + "\n";
    }

    private static void write(Improvement latest, JsonGenerator json) throws IOException {
        Progress progress = latest.progress();
        Double gap = progress.gap();
        json.writeNumberField("seconds", BigDecimal.valueOf(Math.round(progress.seconds() * 1e4), 4));
        json.writeStringField("engine", progress.engine());
        json.writeNumberField("objective", progress.objective());
        json.writeNumberField("bound", progress.bound());
        json.writeNumberField("gap", gap == null ? null : BigDecimal.valueOf(gap));
        Reply.writeRows("routes", latest.routes(), json);
        Reply.writeTexts("vehicles", latest.vehicles(), json);
    }
}

package dev.hybrid.server;

import dev.hybrid.io.text.Tokens;
import dev.hybrid.portfolio.Deadline;
import dev.hybrid.problem.InputException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;

/** The server, from listening to a stop in good order. */
public final class RoutingServer implements AutoCloseable {
    /** Threads beside those that wait for solves and streams. */
    private static final int SPARE_THREADS = 100;

    private static final int BACKLOG = 1024;
    private static final double STOPPING_SECONDS = 3;

    /** How long after the stop began a client that polls can still fetch its job. */
    private static final double FETCHING_SECONDS = 1.5;

    private final SolveQueue queue;
    private final JobStore jobs;
    private final List<Endpoint> endpoints = new ArrayList<>();
    private final Dispatcher dispatcher;
    private final Server server;
    private final ServerConnector connector;
    private final InetAddress address;

    /** Begins to listen. */
    public RoutingServer(ServerSettings settings) {
        address = address(settings.host(), settings.port(), settings.token());
        ServerLimits limits = settings.limits();
        queue = new SolveQueue(limits);
        jobs = new JobStore(limits);
        UploadMemory uploads = new UploadMemory(limits, Runtime.getRuntime().maxMemory());
        Failures failures = new Failures(queue, uploads, settings.log());
        endpoints.addAll(new SolveEndpoints(queue, limits).all());
        endpoints.addAll(new JobEndpoints(queue, jobs, limits, failures).all());
        endpoints.addAll(new PageEndpoints(settings, queue).all());
        dispatcher = new Dispatcher(settings, endpoints, failures);
        QueuedThreadPool threads =
                new QueuedThreadPool(limits.solves() + limits.queue() + JobEndpoints.MAX_STREAMS + SPARE_THREADS);
        threads.setDaemon(true);
        threads.setStopTimeout(200);
        server = new Server(threads);
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        connector = new ServerConnector(server, new HttpConnectionFactory(http));
        connector.setHost(address.getHostAddress());
        connector.setPort(settings.port());
        connector.setAcceptQueueSize(BACKLOG);
        server.addConnector(connector);
        server.setHandler(settings.origins().around(dispatcher));
        server.setErrorHandler(Dispatcher::handleError);
        try {
            server.start();
        } catch (Exception e) {
            throw new InputException("Port " + settings.port() + " of " + settings.host() + " cannot be used ("
                    + Objects.requireNonNullElse(e.getCause(), e).getMessage() + "). Give another --port or --host.");
        }
    }

    /** Refuses an address that others can reach, unless there is a token. */
    public static InetAddress address(String host, int port, @Nullable String token) {
        if (port < 0 || port > 0xffff) {
            throw new InputException("The port is " + port + ". Give 1 to 65535, or 0 for any free one.");
        }
        if (token != null && !token.matches("[!-~]+")) {
            throw new InputException(
                    "HYBRID_TOKEN cannot be sent in a header. Use letters, digits and signs of ASCII, without spaces.");
        }
        try {
            InetAddress address = InetAddress.getByName(host);
            if (!address.isLoopbackAddress() && token == null) {
                throw new InputException("Others can reach " + host
                        + ", so it needs a token. Set HYBRID_TOKEN to a long secret, or leave out --host.");
            }
            return address;
        } catch (UnknownHostException e) {
            throw new InputException(
                    "The host " + Tokens.quote(host) + " is unknown. Give an address of this machine.");
        }
    }

    public String url() {
        String host = address.getHostAddress();
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + connector.getLocalPort() + "/";
    }

    List<Endpoint> endpoints() {
        return endpoints;
    }

    /** Solves examples until the engines' code is compiled, or until a request comes or the caller has enough. */
    public void warmUp(BooleanSupplier enough) {
        ServerWarmUp.run(() -> queue.running() + queue.queued() > 0 || enough.getAsBoolean());
    }

    /** Forgets the jobs that are too old. */
    public void sweep() {
        jobs.sweep();
    }

    /** Ends every solve with its best plan, sends the answers, and stops listening. */
    @Override
    public void close() {
        Deadline fetching = Deadline.begun(0, jobs.isAnyAtWork() ? FETCHING_SECONDS : 0);
        Deadline limit = Deadline.begun(0, STOPPING_SECONDS);
        queue.close();
        while (!limit.passed() && (!fetching.passed() || jobs.isAnyAtWork() || dispatcher.unanswered() > 0)) {
            LockSupport.parkNanos(10_000_000);
        }
        try {
            server.stop();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}

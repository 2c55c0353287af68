package dev.hybrid.server;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.jspecify.annotations.Nullable;

/** A request whose body has come, until it is answered. */
final class Exchange {
    private static final long LOOK_NANOS = 20_000_000;

    private final Request request;
    private final Response response;
    private final List<String> names;
    private final byte[] body;
    private final ServerSettings settings;
    private final long arrived = System.nanoTime();
    private long looked = arrived;
    private volatile boolean left;
    private boolean answered;
    private @Nullable Form form;

    Exchange(Request request, Response response, List<String> names, byte[] body, ServerSettings settings) {
        this.request = request;
        this.response = response;
        this.names = names;
        this.body = body;
        this.settings = settings;
    }

    /** The value of a name in the route's path. */
    String name(int index) {
        return names.get(index);
    }

    /** The seconds since the body came, from when a budget counts. */
    double age() {
        return (double) (System.nanoTime() - arrived) / 1e9;
    }

    /** The body and the query, of which these parts may be files. A bare body is the first. */
    Form form(List<String> parts) {
        form = new Form(request, body, parts, settings);
        return form;
    }

    /** The part of the form that a message is about; empty if it is none. */
    String field(String message) {
        return form == null ? "" : form.field(message);
    }

    /** Jetty reads nothing while a request is at work, so it would not notice that the client has closed its end. */
    synchronized boolean hasLeft() {
        if (!left && !answered && System.nanoTime() - looked > LOOK_NANOS) {
            looked = System.nanoTime();
            try {
                int read = request.getConnectionMetaData()
                        .getConnection()
                        .getEndPoint()
                        .fill(BufferUtil.allocate(1024));
                left = read < 0;
                if (read > 0 && !response.isCommitted()) {
                    // That was the start of a further request, which the client has to send again.
                    response.getHeaders().put("Connection", "close");
                }
            } catch (IOException e) {
                left = true;
            }
        }
        return left;
    }

    /** From now on, what comes over the connection is the next request's. */
    synchronized void end() {
        answered = true;
    }

    /** Sends a piece of a stream of server-sent events, and waits until it is out. */
    void stream(String text) throws IOException {
        if (!response.isCommitted()) {
            response.getHeaders()
                    .put("Content-Type", "text/event-stream")
                    .put("Connection", "close")
                    .put("X-Accel-Buffering", "no");
        }
        Content.Sink.write(response, false, StandardCharsets.UTF_8.encode(text));
    }
}

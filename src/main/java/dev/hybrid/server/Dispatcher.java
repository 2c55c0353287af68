package dev.hybrid.server;

import dev.hybrid.problem.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/** Takes each request through the gate and its upload to its endpoint, and turns whatever goes wrong into JSON. */
final class Dispatcher extends Handler.Abstract {
    private final ServerSettings settings;
    private final List<Endpoint> endpoints;
    private final Gatekeeper gatekeeper;
    private final String policy;
    private final Failures failures;
    private final AtomicInteger unanswered = new AtomicInteger();

    Dispatcher(ServerSettings settings, List<Endpoint> endpoints, Failures failures) {
        this.failures = failures;
        this.settings = settings;
        this.endpoints = endpoints;
        gatekeeper = new Gatekeeper(settings.token(), settings.origins());
        TileSource tiles = settings.tiles();
        policy = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; connect-src 'self';"
                + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'; img-src 'self' data:"
                + (tiles == null ? "" : " " + tiles.origin());
    }

    /** How many requests are at work, or have an answer on its way. */
    int unanswered() {
        return unanswered.get();
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        // A solve is silent for longer than a connection may be idle.
        request.addIdleTimeoutListener(timeout -> false);
        response.getHeaders()
                .put("Content-Security-Policy", policy)
                .put("X-Content-Type-Options", "nosniff")
                .put("Referrer-Policy", "strict-origin-when-cross-origin")
                .put("Cache-Control", "no-store");
        new Passage(request, response, callback).begin();
        return true;
    }

    /** For what Jetty refuses before it is a request. */
    static boolean handleError(Request request, Response response, Callback callback) {
        String cause = Objects.toString(request.getAttribute(ErrorHandler.ERROR_MESSAGE), "it is malformed");
        response.getHeaders().put("Content-Type", Reply.JSON);
        Reply reply = new Refusal(response.getStatus(), "The request cannot be read: " + cause + ".").reply(false);
        response.write(true, ByteBuffer.wrap(reply.body()), callback);
        return true;
    }

    /** One request's way through. */
    private final class Passage {
        private final Request request;
        private final Response response;
        private final Callback callback;
        private final BodyReader body;
        private final String path;
        private final @Nullable Endpoint endpoint;

        Passage(Request request, Response response, Callback callback) {
            this.request = request;
            this.response = response;
            this.callback = callback;
            body = new BodyReader(request, settings.limits(), failures.uploads());
            path = Objects.requireNonNullElse(request.getHttpURI().getPath(), "");
            String method =
                    request.getMethod().equals("HEAD") && !path.endsWith("/events") ? "GET" : request.getMethod();
            endpoint = endpoints.stream()
                    .filter(one -> one.method().equals(method) && one.match(path) != null)
                    .findFirst()
                    .orElse(null);
        }

        @SuppressWarnings("FutureReturnValueIgnored") // The action answers, whatever happens.
        void begin() {
            try {
                gatekeeper.admit(request.getHeaders(), endpoint);
                Endpoint found = requireEndpoint();
                if (found.open()) {
                    run(found, new byte[0], null);
                } else {
                    body.read().whenCompleteAsync((bytes, error) -> run(found, bytes, error), request.getContext());
                }
            } catch (Refusal refusal) {
                unanswered.incrementAndGet();
                send(refusal.reply(endpoint != null && endpoint.isVroom()));
            }
        }

        private Endpoint requireEndpoint() {
            if (endpoint == null) {
                List<String> methods = endpoints.stream()
                        .filter(one -> one.match(path) != null)
                        .map(Endpoint::method)
                        .toList();
                throw new Refusal(
                        Refusal.NOT_FOUND,
                        methods.isEmpty()
                                ? "There is no such route. See /openapi.json."
                                : "This route takes " + String.join(" or ", methods) + ".");
            }
            return endpoint;
        }

        private void run(Endpoint found, byte[] bytes, @Nullable Throwable refused) {
            unanswered.incrementAndGet();
            if (refused != null) {
                send(failures.blame(refused, request.getHeadersNanoTime()).reply(found.isVroom()));
                return;
            }
            Exchange exchange =
                    new Exchange(request, response, Objects.requireNonNull(found.match(path)), bytes, settings);
            Reply reply;
            try {
                reply = found.action().answer(exchange);
            } catch (InputException e) {
                reply = Refusal.of(e, exchange.field(String.valueOf(e.getMessage())))
                        .reply(found.isVroom());
            } catch (IOException gone) {
                reply = null;
            } catch (InterruptedException | RuntimeException | Error e) {
                reply = failures.blame(e, request.getHeadersNanoTime()).reply(found.isVroom());
            }
            exchange.end();
            send(reply);
        }

        /** Null ends a stream. */
        private void send(@Nullable Reply reply) {
            boolean whole = reply != null && !response.isCommitted();
            if (reply != null && whole) {
                response.setStatus(reply.status());
                reply.headers().forEach(response.getHeaders()::put);
            }
            if (settings.verbose()) {
                long millis = (System.nanoTime() - request.getHeadersNanoTime()) / 1_000_000;
                settings.log()
                        .accept((endpoint == null ? "?" : endpoint.method() + " " + endpoint.path()) + " "
                                + response.getStatus() + " " + millis + " ms");
            }
            response.write(
                    true,
                    ByteBuffer.wrap(reply != null && whole ? reply.body() : new byte[0]),
                    Callback.from(() -> finish(null), this::finish));
        }

        private void finish(@Nullable Throwable failure) {
            unanswered.decrementAndGet();
            body.finish(whole -> {
                if (failure == null && whole) {
                    callback.succeeded();
                } else {
                    callback.failed(failure == null ? new IOException("the upload did not end") : failure);
                }
            });
        }
    }
}

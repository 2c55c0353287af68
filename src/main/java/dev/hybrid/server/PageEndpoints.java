package dev.hybrid.server;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hybrid.Hybrid;
import dev.hybrid.problem.TravelMode;
import dev.hybrid.report.Page;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The web page, its files, and what a client may ask about the server. All of it comes from the jars. */
record PageEndpoints(ServerSettings settings, SolveQueue queue) {
    private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/dist/";
    private static final Map<String, String> TYPES = Map.of(
            "html",
            Reply.HTML,
            "json",
            Reply.JSON,
            "js",
            "text/javascript; charset=utf-8",
            "css",
            "text/css; charset=utf-8",
            "svg",
            "image/svg+xml",
            "csv",
            "text/csv; charset=utf-8");

    List<Endpoint> all() {
        return List.of(
                new Endpoint("GET", "/", true, exchange -> resource("page/index.html")),
                new Endpoint("GET", "/page/{file}", true, exchange -> file(exchange.name(0))),
                new Endpoint(
                        "GET",
                        "/health",
                        true,
                        exchange -> Reply.object(Reply.OK, json -> json.writeStringField("status", "ok"))),
                new Endpoint("GET", "/openapi.json", exchange -> resource("openapi.json")),
                new Endpoint("GET", "/status", exchange -> Reply.object(Reply.OK, this::writeStatus)),
                new Endpoint("POST", "/inspect", new Inspection(queue, settings.limits())::answer));
    }

    private static Reply file(String name) {
        if (!name.matches("[a-z-]+\\.(js|css|svg|csv)")) {
            throw missing();
        }
        if (name.equals("report.css")) {
            return Reply.text(type(name), out -> out.write(Page.style()));
        }
        return resource((name.startsWith("leaflet.") ? LEAFLET : name.endsWith(".csv") ? "examples/" : "page/") + name);
    }

    static Reply resource(String name) {
        return Reply.bytes(type(name), out -> {
            try (InputStream in = PageEndpoints.class.getResourceAsStream(name)) {
                if (in == null) {
                    throw missing();
                }
                in.transferTo(out);
            }
        });
    }

    private static String type(String name) {
        return Objects.requireNonNull(TYPES.get(name.substring(name.lastIndexOf('.') + 1)));
    }

    private static Refusal missing() {
        return new Refusal(Refusal.NOT_FOUND, "The page has no such file.");
    }

    private void writeStatus(JsonGenerator json) throws IOException {
        json.writeStringField("version", Hybrid.version());
        json.writeNumberField("running", queue.running());
        json.writeNumberField("queued", queue.queued());
        json.writeNumberField("maxBudget", settings.limits().budgetSeconds());
        json.writeNumberField("maxBody", settings.limits().bodyBytes());
        Reply.writeTexts(
                "profiles",
                settings.roads().keySet().stream().map(TravelMode::toString).toList(),
                json);
        TileSource tiles = settings.tiles();
        json.writeStringField("tiles", tiles == null ? null : tiles.template());
        json.writeStringField("tilesCredit", tiles == null ? null : tiles.credit());
    }
}

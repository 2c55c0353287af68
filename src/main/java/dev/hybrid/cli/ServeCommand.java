package dev.hybrid.cli;

import dev.hybrid.problem.InputException;
import dev.hybrid.problem.TravelMode;
import dev.hybrid.roads.Roads;
import dev.hybrid.server.AllowedOrigins;
import dev.hybrid.server.RoutingServer;
import dev.hybrid.server.ServerLimits;
import dev.hybrid.server.ServerSettings;
import dev.hybrid.server.TileSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Serve a web page, an HTTP API and VROOM's API, until Ctrl-C.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  hybrid serve",
            "  hybrid serve --roads andorra.osm.pbf --profile car,bike",
            "  HYBRID_TOKEN=$(openssl rand -hex 16) hybrid serve --host 0.0.0.0",
            "  curl --data-binary @stops.csv 'localhost:8080/solve?budget=2&vehicles=3'"
        })
final class ServeCommand implements Callable<Integer> {
    private static final double UPLOAD_SECONDS = 30;
    private static final int KEPT_JOBS = 100;
    private static final double KEPT_SECONDS = 3600;
    private static final long LOOK_MILLIS = 50;

    private final Terminal terminal;

    @Option(names = "--port", paramLabel = "N", description = "The port; 0 is any free one (default: 8080).")
    private int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Any but loopback needs a token in HYBRID_TOKEN (default: 127.0.0.1).")
    private String host = "127.0.0.1";

    @Option(
            names = "--allow-origin",
            split = ",",
            paramLabel = "URL",
            description = "Let the pages of this site call the server (CORS); may be repeated, and * is any.")
    private List<String> origins = new ArrayList<>();

    @Option(names = "--roads", paramLabel = "MAP", description = "Travel times over an OpenStreetMap .osm.pbf file.")
    private @Nullable Path roads;

    @Option(
            names = "--profile",
            split = ",",
            paramLabel = "NAME",
            description = "On roads: car (default), bike or foot. Of several, requests choose one.")
    private List<TravelMode> profiles = new ArrayList<>();

    @Option(
            names = "--tiles",
            paramLabel = "URL",
            description = "A background for the page's map, as https://HOST/{z}/{x}/{y}.png.")
    private @Nullable String tiles;

    @Option(names = "--tiles-credit", paramLabel = "TEXT", description = "The credit that the tiles' source asks for.")
    private String credit = "\u00a9 OpenStreetMap contributors";

    @Option(names = "--solves", paramLabel = "N", description = "Solves at once (default: two for each core).")
    private int solves = Math.min(1000, 2 * Runtime.getRuntime().availableProcessors());

    @Option(names = "--queue", paramLabel = "N", description = "Requests that may wait (default: 16).")
    private int queue = 16;

    @Option(names = "--max-budget", paramLabel = "S", description = "The longest budget of a request (default: 300).")
    private double maxBudget = 300;

    @Option(names = "--max-body", paramLabel = "MB", description = "The largest upload (default: 32).")
    private int maxBody = 32;

    @Option(names = "--log", description = "Print each request's route, status and time.")
    private boolean log;

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        String secret =
                Objects.requireNonNullElse(System.getenv("HYBRID_TOKEN"), "").strip();
        String token = secret.isEmpty() ? null : secret;
        RoutingServer.address(host, port, token);
        ServerLimits limits =
                new ServerLimits(solves, queue, maxBudget, maxBody, UPLOAD_SECONDS, KEPT_JOBS, KEPT_SECONDS);
        TileSource background = tiles == null ? null : new TileSource(tiles, credit);
        try (RoutingServer server = new RoutingServer(new ServerSettings(
                host, port, token, new AllowedOrigins(origins), maps(), background, limits, terminal::say, log))) {
            boolean stopped = terminal.interrupted();
            terminal.print("Listening on " + server.url() + (token == null ? "" : " with a token") + " until Ctrl-C.");
            terminal.out().flush();
            server.warmUp(terminal::interrupted);
            for (; !stopped; stopped = terminal.interrupted()) {
                Thread.sleep(LOOK_MILLIS);
                server.sweep();
            }
        }
        return ExitCode.OK;
    }

    private Map<TravelMode, Roads> maps() {
        Path map = roads;
        Map<TravelMode, Roads> maps = new LinkedHashMap<>();
        if (map == null && !profiles.isEmpty()) {
            throw new InputException("--profile says how to travel on a map. Give --roads too, or leave it out.");
        }
        for (TravelMode mode : profiles.isEmpty() ? List.of(TravelMode.CAR) : profiles) {
            if (map != null) {
                // Clients learn the map's name, but not its folder.
                maps.put(
                        mode,
                        new Roads(map, String.valueOf(map.getFileName()), mode, Double.POSITIVE_INFINITY, terminal::say)
                                .open());
            }
        }
        return maps;
    }
}

package dev.hybrid.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.Fixtures;
import dev.hybrid.problem.TravelMode;
import dev.hybrid.roads.Roads;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A server in this process on a free port, and a client of it. */
final class LocalServer implements AutoCloseable {
    static final ServerLimits USUAL = new ServerLimits(4, 16, 300, 1, 30, 100, 3600);
    static final String SQUARE = "id,x,y\nD,0,0\nA,0,3\nB,4,3\nC,4,0\n";

    /** A solve that only a stop or its budget ends. */
    static final String ENDLESS = "?budget=200&objective=cost&exact=none";

    final List<String> log = new CopyOnWriteArrayList<>();
    final RoutingServer server;
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    record Answer(HttpResponse<byte[]> response) {
        int status() {
            return response.statusCode();
        }

        String text() {
            return new String(response.body(), StandardCharsets.UTF_8);
        }

        JsonNode json() {
            return JsonMapper.shared().readTree(response.body());
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        void assertRefused(int status, String... words) {
            assertThat(status()).as(text()).isEqualTo(status);
            assertThat(json().get("detail").asString()).contains(words);
        }
    }

    LocalServer() {
        this(USUAL, null, Map.of(), null);
    }

    LocalServer(ServerLimits limits, String token, Map<TravelMode, Roads> roads, TileSource tiles, String... origins) {
        server = new RoutingServer(new ServerSettings(
                "127.0.0.1", 0, token, new AllowedOrigins(List.of(origins)), roads, tiles, limits, log::add, true));
    }

    static String scattered(int stops, long seed) {
        Random random = new Random(seed);
        return IntStream.rangeClosed(0, stops)
                .mapToObj(stop -> "s" + stop + "," + random.nextInt(1000) + "," + random.nextInt(1000) + "\n")
                .collect(Collectors.joining("", "id,x,y\n", ""));
    }

    Answer send(String method, String path, byte[] body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(server.url() + path.substring(1)))
                .timeout(Fixtures.AMPLE)
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
        for (int at = 0; at < headers.length; at += 2) {
            request.header(headers[at], headers[at + 1]);
        }
        return new Answer(http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .join());
    }

    Answer get(String path, String... headers) {
        return send("GET", path, new byte[0], headers);
    }

    Answer delete(String path) {
        return send("DELETE", path, new byte[0]);
    }

    Answer post(String path, String body, String... headers) {
        return send("POST", path, body.getBytes(StandardCharsets.UTF_8), headers);
    }

    /** The parts are names and contents in turn. */
    Answer form(String path, String... parts) {
        StringBuilder body = new StringBuilder();
        for (int at = 0; at < parts.length; at += 2) {
            body.append("--cut\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"../%s.txt\"\r\n\r\n%s\r\n"
                    .formatted(parts[at], parts[at], parts[at + 1]));
        }
        return post(path, body + "--cut--\r\n", "Content-Type", "multipart/form-data; boundary=cut");
    }

    /** The path of a new job. */
    String submit(String query, String body) {
        Answer answer = post("/jobs" + query, body);
        assertThat(answer.status()).as(answer.text()).isEqualTo(202);
        return "/jobs/" + answer.json().get("id").asString();
    }

    /** A connection that has sent this text, for what a well-behaved client cannot do. */
    Socket open(String text) throws IOException {
        Socket socket = new Socket("127.0.0.1", URI.create(server.url()).getPort());
        socket.setSoTimeout((int) Fixtures.AMPLE.toMillis());
        socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
        return socket;
    }

    JsonNode await(String path, Predicate<JsonNode> wanted) throws InterruptedException {
        for (long waited = 0; ; waited += 20) {
            JsonNode json = get(path).json();
            if (wanted.test(json)) {
                return json;
            }
            assertThat(waited).as(json.toString()).isLessThan(Fixtures.AMPLE.toMillis());
            Thread.sleep(20);
        }
    }

    JsonNode awaitEnd(String job) throws InterruptedException {
        return await(job, json -> json.get("state").asString().matches("done|failed"));
    }

    @Override
    public void close() {
        server.close();
    }
}

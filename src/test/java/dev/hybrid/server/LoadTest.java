package dev.hybrid.server;

import static dev.hybrid.server.LocalServer.ENDLESS;
import static dev.hybrid.server.LocalServer.SQUARE;
import static dev.hybrid.server.LocalServer.scattered;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.server.LocalServer.Answer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class LoadTest {
    private static LocalServer server(int solves, int queue, double uploadSeconds, int kept, double keptSeconds) {
        return new LocalServer(
                new ServerLimits(solves, queue, 300, 1, uploadSeconds, kept, keptSeconds), null, Map.of(), null);
    }

    @Test
    void fiftyClientsGetTheirOwnAnswersOrAreToldToComeBack() {
        ExecutorService clients = Executors.newFixedThreadPool(50);
        try (LocalServer server = new LocalServer()) {
            List<CompletableFuture<Answer>> answers = IntStream.rangeClosed(1, 50)
                    .mapToObj(client -> CompletableFuture.supplyAsync(
                            () -> server.post(
                                    "/solve?objective=cost&budget=100", "id,x,y\nD,0,0\nA,1,0\nB," + client + ",0\n"),
                            clients))
                    .toList();
            assertThat(server.get("/health").status()).isEqualTo(200);
            for (int client = 1; client <= 50; client++) {
                Answer answer = answers.get(client - 1).join();
                if (answer.status() != 429) {
                    assertThat(answer.json().get("objective").asInt()).isEqualTo(2 * client);
                }
            }
            assertThat(answers)
                    .filteredOn(answer -> answer.join().status() == 200)
                    .hasSizeGreaterThanOrEqualTo(20);
        } finally {
            clients.shutdown();
        }
    }

    @Test
    void aFullQueueRefusesUntilAPlaceIsFree() throws InterruptedException {
        try (LocalServer server = server(1, 1, 30, 100, 3600)) {
            String first = server.submit(ENDLESS, scattered(100, 1));
            server.await(first, json -> json.get("state").asString().equals("running"));
            String second = server.submit("", SQUARE);
            Answer refused = server.post("/solve", SQUARE);
            refused.assertRefused(429, "busy");
            assertThat(Integer.parseInt(refused.header("Retry-After"))).isBetween(1, 30);
            assertThat(server.get(second).json().get("state").asString()).isEqualTo("queued");
            server.delete(first);
            assertThat(server.awaitEnd(second).at("/result/status").asString()).isEqualTo("optimal");
        }
    }

    @Test
    void aClientThatLeavesFreesItsCores() throws Exception {
        String stops = scattered(100, 1);
        try (LocalServer server = new LocalServer()) {
            Socket socket = server.open("POST /solve%s HTTP/1.1\r\nHost: localhost\r\nContent-Length: %d\r\n\r\n%s"
                    .formatted(ENDLESS, stops.length(), stops));
            server.await("/status", status -> status.get("running").asInt() == 1);
            socket.close();
            assertThat(server.await("/status", status -> status.get("running").asInt() == 0)
                            .get("queued")
                            .asInt())
                    .isZero();
        }
    }

    @Test
    void uploadsHaveLimits() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(" ".repeat(5 << 20).getBytes(StandardCharsets.UTF_8));
        }
        try (LocalServer server = new LocalServer()) {
            server.post("/solve", "x".repeat(2 << 20)).assertRefused(413, "1 MB");
            server.send("POST", "/solve", packed.toByteArray()).assertRefused(400, "4 MB");
        }
        try (LocalServer server = server(1, 1, 0.2, 100, 3600);
                Socket slow =
                        server.open("POST /solve HTTP/1.1\r\nHost: localhost\r\nContent-Length: 99\r\n\r\nid,x,y")) {
            assertThat(slow.getInputStream()).asString(StandardCharsets.UTF_8).contains("upload took more than 0.2");
        }
    }

    @Test
    void jobsAreForgottenByNumberAndByAge() throws InterruptedException {
        try (LocalServer server = server(1, 1, 30, 1, 3600)) {
            String old = server.submit("", SQUARE);
            server.awaitEnd(old);
            server.awaitEnd(server.submit("", SQUARE));
            server.get(old).assertRefused(404, "no longer kept");
        }
        try (LocalServer server = server(1, 1, 30, 100, 0.05)) {
            assertThat(server.await(server.submit("", SQUARE), json -> json.has("detail"))
                            .toString())
                    .contains("no longer kept");
        }
    }
}

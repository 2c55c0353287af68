package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.Fixtures;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The server as a process of its own. */
class ServeIT {
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private Process server;
    private String url;

    @BeforeEach
    void start() throws IOException {
        server = new ProcessBuilder("./hybrid", "serve", "--port", "0")
                .redirectErrorStream(true)
                .start();
        url = server.inputReader().readLine().split(" ")[2];
    }

    @AfterEach
    void stop() {
        server.destroyForcibly();
    }

    private CompletableFuture<HttpResponse<String>> solve(String query, int customers) {
        String stops = Run.of("generate", "--customers", customers).out();
        return http.sendAsync(
                HttpRequest.newBuilder(URI.create(url + "solve?" + query))
                        .timeout(Fixtures.AMPLE)
                        .POST(HttpRequest.BodyPublishers.ofString(stops))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private void await(Callable<Boolean> condition) throws Exception {
        for (long waited = 0; !condition.call(); waited += 20) {
            assertThat(waited).isLessThan(Fixtures.AMPLE.toMillis());
            Thread.sleep(20);
        }
    }

    @Test
    void onSigtermARunningSolveAnswersWithItsBest() throws Exception {
        CompletableFuture<HttpResponse<String>> answer = solve("budget=250&exact=none", 200);
        await(() -> http.send(
                        HttpRequest.newBuilder(URI.create(url + "status")).build(),
                        HttpResponse.BodyHandlers.ofString())
                .body()
                .contains("\"running\":1"));
        server.toHandle().destroy();
        assertThat(answer.get().body()).containsPattern("\"status\": ?\"feasible\"");
        assertThat(server.waitFor()).isZero();
    }

    @Test
    void aNativeSolversCrashCostsOnlyAWarning() throws Exception {
        CompletableFuture<HttpResponse<String>> answer = solve("budget=8&exact=scip&no-certify", 60);
        await(() -> server.descendants().anyMatch(ProcessHandle::destroyForcibly));
        assertThat(answer.get().body())
                .containsPattern("\"status\": ?\"(feasible|optimal)\"")
                .contains("scip");
        assertThat(solve("budget=60", 5).get().body()).contains("certified");
    }
}

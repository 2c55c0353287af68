package dev.hybrid.server;

import static dev.hybrid.server.LocalServer.SQUARE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hybrid.server.LocalServer.Answer;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GuardTest {
    @AutoClose
    private static final LocalServer SERVER = new LocalServer();

    @Test
    void anAddressThatOthersReachNeedsAToken() {
        assertThatThrownBy(() -> RoutingServer.address("0.0.0.0", 0, null)).hasMessageContaining("HYBRID_TOKEN");
        try (LocalServer guarded = new LocalServer(LocalServer.USUAL, "secret", Map.of(), null)) {
            for (Endpoint endpoint : guarded.server.endpoints()) {
                Answer answer = guarded.send(
                        endpoint.method(),
                        endpoint.path().replaceAll("\\{\\w+}", "main.js"),
                        new byte[0],
                        "Authorization",
                        "Bearer secrets");
                boolean open =
                        endpoint.method().equals("GET") && endpoint.path().matches("/|/health|/page/.*");
                assertThat(answer.status()).as(endpoint.path()).isEqualTo(open ? 200 : 401);
            }
            guarded.post("/solve", SQUARE).assertRefused(401, "Bearer");
            guarded.post("/solve", SQUARE, "Authorization", "secret").assertRefused(401, "Bearer");
            guarded.post("/optimization", "{}", "Authorization", "secrets").assertRefused(401, "Bearer");
            guarded.post("/optimization", "{}", "Authorization", "secret").assertRefused(400, "no VROOM request");
            assertThat(guarded.post("/solve", SQUARE, "Authorization", "Bearer secret")
                            .status())
                    .isEqualTo(200);
        }
    }

    @Test
    void anotherSitesPageCannotDriveIt() throws IOException {
        SERVER.post("/solve", SQUARE, "Origin", "https://example.org").assertRefused(400, "Origin");
        SERVER.post("/solve", SQUARE, "Origin", "http://127.0.0.1:1").assertRefused(400, "Origin");
        SERVER.post("/solve", SQUARE, "Origin", "null").assertRefused(400, "Origin");
        SERVER.get("/status", "Sec-Fetch-Site", "cross-site").assertRefused(400, "another site");
        assertThat(SERVER.post("/solve", SQUARE, "Origin", SERVER.server.url().replaceAll("/$", ""))
                        .status())
                .isEqualTo(200);
        try (Socket socket =
                SERVER.open("GET /status HTTP/1.1\r\nHost: localhost.example.org\r\nConnection: close\r\n\r\n")) {
            assertThat(socket.getInputStream())
                    .asString(StandardCharsets.UTF_8)
                    .startsWith("HTTP/1.1 400")
                    .contains("Host");
        }
    }

    @Test
    void thePagesOfAnAllowedSiteMayCallIt() {
        String site = "https://app.example.org";
        String allowed = "Access-Control-Allow-Origin";
        try (LocalServer open =
                new LocalServer(LocalServer.USUAL, "secret", Map.of(), null, "HTTPS://App.example.org:443/")) {
            Answer preflight = open.send(
                    "OPTIONS",
                    "/optimization",
                    new byte[0],
                    "Origin",
                    site,
                    "Access-Control-Request-Method",
                    "POST",
                    "Access-Control-Request-Headers",
                    "authorization,content-type");
            assertThat(preflight.status()).isEqualTo(200);
            assertThat(preflight.header(allowed)).isEqualTo(site);
            assertThat(preflight.header("Access-Control-Allow-Headers")).containsIgnoringCase("authorization");
            Answer answer = open.post(
                    "/solve", SQUARE, "Origin", site, "Sec-Fetch-Site", "cross-site", "Authorization", "Bearer secret");
            assertThat(answer.status() + " " + answer.header(allowed)).isEqualTo("200 " + site);
            Answer keyless = open.post("/solve", SQUARE, "Origin", site);
            assertThat(keyless.status() + " " + keyless.header(allowed)).isEqualTo("401 " + site);
            Answer other = open.post("/solve", SQUARE, "Origin", site + ".test", "Authorization", "Bearer secret");
            other.assertRefused(400, "--allow-origin");
            assertThat(other.header(allowed)).isEmpty();
        }
        assertThatThrownBy(() -> new AllowedOrigins(List.of(site + "/page"))).hasMessageContaining("without a path");
    }

    @Test
    void noRequestNamesAFileOrACommand(@TempDir Path folder) throws IOException {
        Path kept = Files.writeString(folder.resolve("kept.csv"), "confidential");
        for (String flag :
                List.of("external", "output", "report", "matrix", "fleet", "roads", "start", "delays", "out")) {
            SERVER.post("/solve?" + flag + "=" + kept, SQUARE).assertRefused(400, "not allowed");
        }
        SERVER.post("/solve?heuristic=java.lang.Thread", SQUARE).assertRefused(400, "java.lang.Thread");
        assertThat(SERVER.post("/solve?depot=@" + kept, SQUARE).text())
                .contains("kept.csv")
                .doesNotContain("confidential");
        assertThat(SERVER.get("/page/..%2Fopenapi.json").status()).isIn(400, 404);
        assertThat(kept).hasContent("confidential");
    }

    @Test
    void namesStayOutOfMarkupHeadersAndTheLog() throws InterruptedException {
        String job = SERVER.submit("", SQUARE.replace("A,", "<img src=x>,"));
        assertThat(job).matches("/jobs/[0-9a-f]{32}");
        SERVER.awaitEnd(job);
        assertThat(SERVER.get(job + "/view").text()).contains("&lt;img").doesNotContain("<img");
        assertThat(SERVER.get(job + "/plan.csv").header("Content-Disposition"))
                .isEqualTo("attachment; filename=\"plan.csv\"");
        assertThat(SERVER.get("/").header("Content-Security-Policy"))
                .contains("script-src 'self'")
                .endsWith("data:");
        assertThat(SERVER.log).isNotEmpty().noneMatch(line -> line.contains("img") || line.contains(job));
    }
}

package dev.hybrid.server;

import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.handler.CrossOriginHandler;
import org.jspecify.annotations.Nullable;

/** The other sites whose pages may call the server, written as a browser sends them. */
public record AllowedOrigins(List<String> sites) {
    private static final String ANY = "*";
    private static final Pattern ORIGIN =
            Pattern.compile("[a-z][a-z0-9+.-]*://([a-z0-9._-]+|\\[[0-9a-f:]+])(:\\d{1,5})?");

    public AllowedOrigins {
        sites = sites.stream().map(AllowedOrigins::normal).toList();
    }

    private static String normal(String typed) {
        String site = typed.strip()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("/$", "")
                .replaceFirst("^(http://.*):80$", "$1")
                .replaceFirst("^(https://.*):443$", "$1");
        if (!site.equals(ANY) && !ORIGIN.matcher(site).matches()) {
            throw new InputException("--allow-origin has " + Tokens.quote(typed)
                    + ", which is no origin. Write it as https://HOST or http://HOST:PORT, without a path.");
        }
        return site;
    }

    boolean allow(@Nullable String origin) {
        return origin != null && (sites.contains(ANY) || sites.contains(origin));
    }

    /** Answers a browser's preflight, and lets those sites' pages read the handler's replies. */
    Handler around(Handler handler) {
        if (sites.isEmpty()) {
            return handler;
        }
        CrossOriginHandler cors = new CrossOriginHandler();
        cors.setAllowedOriginPatterns(sites.stream()
                .map(site -> site.equals(ANY) ? ANY : Pattern.quote(site))
                .collect(Collectors.toSet()));
        cors.setAllowCredentials(false);
        cors.setAllowedMethods(Set.of("GET", "HEAD", "POST", "DELETE"));
        // A browser does not count Authorization among "any header".
        cors.setAllowedHeaders(Set.of("Authorization", "Content-Type", ANY));
        cors.setExposedHeaders(Set.of("Location", "Retry-After", "Content-Disposition"));
        cors.setPreflightMaxAge(Duration.ofMinutes(10));
        cors.setHandler(handler);
        return cors;
    }
}

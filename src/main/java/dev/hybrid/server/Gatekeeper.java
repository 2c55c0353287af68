package dev.hybrid.server;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpFields;
import org.jspecify.annotations.Nullable;

/** Decides who gets in. */
record Gatekeeper(@Nullable String token, AllowedOrigins origins) {
    private static final Pattern LOOPBACK =
            Pattern.compile("(?i)(localhost\\.?|127(\\.\\d{1,3}){3}|\\[(::1|0(:0){6}:1)])(:\\d+)?");

    /** The endpoint is null if the request matches none. */
    void admit(HttpFields headers, @Nullable Endpoint endpoint) {
        String host = Objects.requireNonNullElse(headers.get("Host"), "localhost");
        // Another site can point its own name at this machine, but it cannot know the token.
        if (token == null && !LOOPBACK.matcher(host).matches()) {
            throw new Refusal(Refusal.BAD_INPUT, "The Host is not this machine. Use localhost, or serve with a token.");
        }
        if (endpoint != null && endpoint.open()) {
            return;
        }
        String origin = headers.get("Origin");
        String site = Objects.requireNonNullElse(headers.get("Sec-Fetch-Site"), "none");
        boolean foreign =
                (origin != null && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(host))
                        || !List.of("none", "same-origin").contains(site);
        if (foreign && !origins.allow(origin)) {
            throw new Refusal(
                    Refusal.BAD_INPUT,
                    "The Origin is another site, whose pages may not use this server."
                            + " Call it from a program or from its own page, or serve with --allow-origin.");
        }
        // The clients of openrouteservice send their key without a scheme.
        boolean bare = endpoint != null && endpoint.path().equals(Endpoint.OPTIMIZATION);
        if (token != null && !isToken(Objects.requireNonNullElse(headers.get("Authorization"), ""), token, bare)) {
            throw new Refusal(Refusal.NO_TOKEN, "The token is missing or wrong. Send \"Authorization: Bearer TOKEN\".");
        }
    }

    /** The time taken tells nothing of the token. */
    private static boolean isToken(String header, String token, boolean bare) {
        String scheme = "Bearer ";
        boolean named = header.regionMatches(true, 0, scheme, 0, scheme.length());
        return (named || bare)
                && MessageDigest.isEqual(
                        header.substring(named ? scheme.length() : 0).strip().getBytes(StandardCharsets.UTF_8),
                        token.getBytes(StandardCharsets.UTF_8));
    }
}

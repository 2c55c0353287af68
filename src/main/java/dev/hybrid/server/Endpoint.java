package dev.hybrid.server;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One route of the API.
 *
 * @param path as OpenAPI writes it, with names in braces
 * @param open whether it needs no token, because it holds nothing of the operator's or a user's
 */
record Endpoint(String method, String path, boolean open, Action action) {
    /** Where the clients of openrouteservice send VROOM's requests. */
    static final String OPTIMIZATION = "/optimization";

    interface Action {
        /** Returns null if it has answered in a stream. */
        @Nullable
        Reply answer(Exchange exchange) throws IOException, InterruptedException;
    }

    Endpoint(String method, String path, Action action) {
        this(method, path, false, action);
    }

    /** The values of the path's names; null if it is another path. */
    @Nullable
    List<String> match(String asked) {
        Matcher matcher = Pattern.compile(path.replace(".", "\\.").replaceAll("\\{\\w+}", "([^/]+)"))
                .matcher(asked);
        return matcher.matches()
                ? IntStream.rangeClosed(1, matcher.groupCount())
                        .mapToObj(matcher::group)
                        .toList()
                : null;
    }

    boolean isVroom() {
        return method.equals("POST") && (path.equals("/") || path.equals(OPTIMIZATION));
    }
}

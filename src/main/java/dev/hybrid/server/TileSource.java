package dev.hybrid.server;

import dev.hybrid.problem.InputException;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where browsers fetch the map's background. The server itself never does. */
public record TileSource(String template, String credit) {
    private static final Pattern TEMPLATE = Pattern.compile("(https?://(\\{s}\\.)?[\\w.-]+(:\\d+)?)/\\S*");

    public TileSource {
        if (!TEMPLATE.matcher(template).matches()
                || !Stream.of("{z}", "{x}", "{y}").allMatch(template::contains)) {
            throw new InputException("--tiles is no template for tiles. Write it as https://HOST/{z}/{x}/{y}.png.");
        }
    }

    /** As a content security policy names it. */
    String origin() {
        return TEMPLATE.matcher(template).replaceFirst("$1").replace("{s}", "*");
    }
}

package dev.hybrid.io.plan;

import java.util.regex.Pattern;

/** Text as XML can hold it. */
final class XmlText {
    private static final Pattern FORBIDDEN =
            Pattern.compile("[^\\t\\n\\r\\x20-\\x{d7ff}\\x{e000}-\\x{fffd}\\x{10000}-\\x{10ffff}]");

    private XmlText() {}

    /** Control characters have no form there, not even an escaped one. */
    static String allowed(String text) {
        return FORBIDDEN.matcher(text).replaceAll("\ufffd");
    }
}

package dev.hybrid.io.sheet;

import dev.hybrid.io.text.TimeWords;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The table of what columns may be called, in headings.txt. */
public final class Headings {
    /** Names from a field's later lines rank from here on. */
    static final int LATER = 1_000;

    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*+)[)\\]]");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]++");

    /** A unit as the last word, as in dwell_mins. */
    private static final Pattern LAST_UNIT = Pattern.compile("(?s)(.+?)(?:[ _.-](?i:in"
            + " )?|(?<=[a-z])(?=[A-Z]))((?i:s|secs?|seconds?|mins?|minutes?|h|hrs?|hours?|kg|lbs?|deg))\\.?");

    private static final int LONGEST = 100;

    /** For each field, the rank of each name. */
    private static final Map<String, Map<String, Integer>> RANKS = load();

    private Headings() {}

    private static Map<String, Map<String, Integer>> load() {
        Map<String, Map<String, Integer>> ranks = new HashMap<>();
        for (String line : lines("headings.txt")) {
            int colon = line.indexOf(':');
            Map<String, Integer> names = ranks.computeIfAbsent(line.substring(0, colon), field -> new HashMap<>());
            int later = names.isEmpty() ? 0 : LATER;
            for (String name : line.substring(colon + 2).split(" ", -1)) {
                names.put(name.charAt(0) < 0x80 ? name : key(name), later + names.size());
            }
        }
        return ranks;
    }

    /** The lines of a table beside this class, without the comments. */
    static List<String> lines(String resource) {
        try (InputStream in = Objects.requireNonNull(Headings.class.getResourceAsStream(resource))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The first of these fields for which the heading stands, or null. */
    static <T> @Nullable T field(String heading, List<T> fields, String prefix) {
        for (String key : keys(heading)) {
            for (T field : fields) {
                if (RANKS.getOrDefault(prefix + field, Map.of()).containsKey(key)) {
                    return field;
                }
            }
        }
        return null;
    }

    /** Lower for a heading that names the field more plainly, and negative for one that does not name it. */
    static int rank(String field, String heading) {
        List<String> keys = keys(heading);
        Map<String, Integer> names = RANKS.getOrDefault(field, Map.of());
        return names.containsKey(keys.get(0))
                ? names.getOrDefault(keys.get(0), -1)
                : names.containsKey(keys.get(keys.size() - 1)) ? 2 * LATER : -1;
    }

    /** The key, and that without a unit at its end. */
    private static List<String> keys(String heading) {
        if (heading.length() > LONGEST || heading.isEmpty() || Character.isDigit(heading.charAt(0))) {
            return List.of("");
        }
        Matcher unit = LAST_UNIT.matcher(heading);
        return unit.matches() ? List.of(key(heading), key(unit.group(1))) : List.of(key(heading));
    }

    /** The heading without its case, its accents, its punctuation and what is in brackets. */
    public static String key(String heading) {
        String plain = Normalizer.normalize(BRACKETS.matcher(heading).replaceAll(""), Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT);
        return PUNCTUATION
                .matcher(plain)
                .replaceAll("")
                .replace("ß", "ss")
                .replace('ł', 'l')
                .replace('ø', 'o');
    }

    /** What a heading has in brackets, or the unit that is its last word; a unit of time as h, min or s. */
    static String unit(String heading) {
        Matcher brackets = BRACKETS.matcher(heading);
        if (brackets.find()) {
            return TimeWords.symbol(key(brackets.group(1)));
        }
        Matcher last = LAST_UNIT.matcher(heading.length() > LONGEST ? "" : heading);
        return last.matches() && !key(heading).matches("(opening|working)hours")
                ? TimeWords.symbol(key(last.group(2)))
                : "";
    }
}

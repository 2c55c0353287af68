package dev.hybrid.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What makes a stop look like a depot. */
@Internal
public final class DepotSigns {
    private static final String WORDS =
            "d[eé]p[oô]t|dep[oó]sito|warehouse|hub|base|hq|headquarters|yard|dc|lager|entrep[oô]t|almac[eé]n|magazijn";

    /** Such a word at the start, as in "Depot 2", or after one that says which. "Office Depot" is a shop. */
    private static final Pattern NAME =
            Pattern.compile("((the|our|main|central|second|new|old|north|south|east|west)\\W+)?" + "((" + WORDS
                    + "|start|origin|home)[\\W\\d_]*|(d[eé]p[oô]t|warehouse)[\\W\\d_].*)");

    /** For the first row less is enough: such a word anywhere, or an id that programs give their depot. */
    private static final Pattern FIRST_NAME =
            Pattern.compile("(.*[\\W_])?(" + WORDS + "|workshop|office|dock)([\\W\\d_].*)?|0+|d[\\W_]?0*1?");

    private static final Pattern ROLE = Pattern.compile(".*(type|kind|role|category|class)");
    private static final Pattern FLAG = Pattern.compile("(is\\W?_?)?(" + WORDS + ")\\??");
    private static final Pattern YES = Pattern.compile("1|x|y|yes|true|ja|oui");

    private DepotSigns() {}

    public static boolean isName(String text) {
        return matches(NAME, text);
    }

    public static boolean isNamed(Stop stop) {
        return names(stop).anyMatch(DepotSigns::isName);
    }

    /** By a column such as "type" that says depot, or a column "depot" that says yes. */
    public static boolean isMarked(Stop stop) {
        return stop.notes().entrySet().stream()
                .anyMatch(note -> (matches(ROLE, note.getKey()) && matches(NAME, note.getValue()))
                        || (matches(FLAG, note.getKey()) && matches(YES, note.getValue())));
    }

    /** Whether the first stop differs from the rest as a depot does: by its name, or by lacking what they have. */
    public static boolean standsOut(List<Stop> stops) {
        Stop first = stops.get(0);
        return isNamed(first)
                || isMarked(first)
                || names(first).anyMatch(name -> matches(FIRST_NAME, name))
                || Stream.<Predicate<Stop>>of(
                                stop -> stop.demand() > 0,
                                stop -> stop.service() > 0,
                                stop -> stop.prize() > 0,
                                stop -> Double.isFinite(stop.close()),
                                stop -> Arrays.stream(stop.position()).anyMatch(coordinate -> coordinate != 0))
                        .anyMatch(has ->
                                !has.test(first) && stops.stream().skip(1).allMatch(has));
    }

    private static Stream<String> names(Stop stop) {
        return Stream.concat(
                Stream.of(stop.id()),
                stop.notes().keySet().stream()
                        .filter(note -> note.toLowerCase(Locale.ROOT).endsWith("name"))
                        .map(note -> stop.notes().getOrDefault(note, "")));
    }

    private static boolean matches(Pattern pattern, String text) {
        return pattern.matcher(text.toLowerCase(Locale.ROOT)).matches();
    }
}

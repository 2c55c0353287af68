package dev.hybrid.io.sheet;

import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Warns of the columns of a sheet that became notes, but by their heading or their cells look like rules. */
final class IgnoredColumns {
    /** A rule that hybrid has, under a heading that it does not know. */
    private static final Pattern KNOWN_RULE = Pattern.compile("window|slot|due|deadline|earliest|latest|open"
            + "|clos(e|ing)|load|demand|urgen|priority|duration|dwell|quantity|qty|weight|prize|profit|required"
            + "|mandatory|optional|skill|penalty|vehicle|truck|driver|technician|pickup"
            + "|collect|backhaul|volume|pallet|release");

    /** A rule that no column can state. */
    private static final Pattern OTHER_RULE =
            Pattern.compile("capacity|preced|predecessor|depends|before|after|sequence|break|shift"
                    + "|^(week|delivery|visit)?(day|date)s?$");

    /** Numbers under such a heading name or locate something, and measure nothing. */
    private static final Pattern LABEL = Pattern.compile("phone|mobile|^tel|fax|zip|post|plz|code|ref|house|floor|note"
            + "|comment|remark|index|^row|order|invoice|account|(id|no|nr|num|number)$");

    private static final Pattern AMOUNT = Pattern.compile("-?\\d[\\d.,]{0,20}+\\h?(kg|t|l|m3|min|h)?");
    private static final Pattern TIME =
            Pattern.compile("(?i)(\\d{4}-\\d\\d-\\d\\d[T ])?\\d{1,2}(:\\d\\d|\\h?[ap]m\\b)");

    private IgnoredColumns() {}

    /** The notes that were read as well are passed over. */
    static void warn(List<Stop> stops, Collection<String> read, ProblemBuilder builder) {
        Map<String, List<String>> columns = new LinkedHashMap<>();
        for (Stop stop : stops) {
            stop.notes()
                    .forEach((heading, cell) -> columns.computeIfAbsent(heading, key -> new ArrayList<>())
                            .add(cell));
        }
        columns.keySet().removeAll(read);
        columns.forEach((heading, cells) -> {
            UnmodelledRules.refuse(heading);
            String ignored = "The column " + Tokens.quote(heading) + " was ignored";
            if (isOtherRule(heading)) {
                builder.warn(ignored + ", and no column states such a rule. Check the plan against it.");
            } else if (isKnownRule(heading, cells)) {
                builder.warn(ignored + ". If it should count, give --column FIELD=HEADING, with open, close, service,"
                        + " demand, pickup, release, vehicles, weight, prize, required, skills, latePrice or penalty.");
            }
        });
    }

    private static boolean isOtherRule(String heading) {
        return StopField.of(heading) == null
                && OTHER_RULE.matcher(Headings.key(heading)).find();
    }

    private static boolean isKnownRule(String heading, List<String> cells) {
        StopField field = StopField.of(heading);
        if (field != null) {
            // A second name or a second pair of coordinates describes the same stop again.
            return field != StopField.ID && field != StopField.X && field != StopField.Y;
        }
        String key = Headings.key(heading);
        boolean measures = cells.stream()
                .allMatch(cell ->
                        AMOUNT.matcher(cell).matches() || TIME.matcher(cell).lookingAt());
        return KNOWN_RULE.matcher(key).find()
                || (measures && !LABEL.matcher(key).find());
    }
}

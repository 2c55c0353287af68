package dev.hybrid.io.sheet;

import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.DepotSigns;
import dev.hybrid.problem.ProblemBuilder;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a column of priorities in words into weights. */
final class Priorities {
    /** For the weights 1 to 4. */
    private static final List<Pattern> LEVELS = Stream.of(
                    "low|lowest|verylow|minor|economy|flexible|niedrig|gering|basse?"
                            + "|faible|baj[ao]|bass[ao]|baix[ao]|laag"
                            + "|niski|низкии",
                    "normal|normale|normaal|medium|med|moderate|standard|regular"
                            + "|routine|default|mittel|moyen(ne)?|medi[ao]"
                            + "|sredni|среднии|обычныи",
                    "high|important|express|priority|premium|vip|expedited|sameday|hoch|haute?|elevee?|alt[ao]|hoog"
                            + "|wysoki|высокии",
                    "urgent|urgente|critical|highest|veryhigh|emergency|asap|rush"
                            + "|immediate|dringend|spoed|pilny|срочно")
            .map(words -> Pattern.compile("(" + words + ")(priority)?"))
            .toList();

    /** How people write that there is none. */
    private static final Pattern NONE = Pattern.compile("(?i)[-\u2013\u2014]|n/?a|none");

    private Priorities() {}

    /** The weight for which a word stands, or 0. */
    static int level(String cell) {
        String key = Headings.key(cell);
        return 1
                + IntStream.range(0, LEVELS.size())
                        .filter(at -> LEVELS.get(at).matcher(key).matches())
                        .findFirst()
                        .orElse(-1);
    }

    /** Among words, an empty cell is the normal priority. A depot has none, whatever its cell says. */
    static void weigh(List<StopRows.Row> rows, TextFile file, ProblemBuilder builder) {
        for (StopRows.Row row : rows) {
            String cell = row.cell(StopField.WEIGHT);
            if (!cell.isEmpty()
                    && !cell.matches("[+.-]?\\d.*")
                    && (NONE.matcher(cell).matches() || isDepot(row, rows))) {
                row.cells().put(StopField.WEIGHT, "");
            }
        }
        if (rows.stream()
                .map(row -> row.cell(StopField.WEIGHT))
                .noneMatch(cell -> !cell.isEmpty() && Character.isLetter(cell.charAt(0)) && level(cell) > 0)) {
            return;
        }
        for (StopRows.Row row : rows) {
            String cell = row.cell(StopField.WEIGHT);
            int level = cell.isEmpty() ? 2 : level(cell);
            if (level == 0) {
                throw file.error(
                        row.source().line(),
                        "the priority " + Tokens.quote(cell)
                                + " is none of low, normal, high and urgent. Use those words, or numbers throughout.");
            }
            row.cells().put(StopField.WEIGHT, Integer.toString(level));
        }
        builder.tiers(true);
        builder.warn("The priority in words became weights: low 1, normal or empty 2, high or express 3, urgent 4. They"
                + " count under latency, and are strict tiers under --serve most. Write numbers to choose others.");
    }

    /** A word for a level stays, since the row may yet be served. */
    private static boolean isDepot(StopRows.Row row, List<StopRows.Row> rows) {
        String cell = row.cell(StopField.WEIGHT);
        return level(cell) == 0
                && (row.equals(rows.get(0)) || DepotSigns.isName(cell) || DepotSigns.isName(row.cell(StopField.ID)));
    }
}

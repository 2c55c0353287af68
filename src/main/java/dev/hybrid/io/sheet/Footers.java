package dev.hybrid.io.sheet;

import dev.hybrid.io.text.CsvTable;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Finds the notes that people write under a table, such as "Last updated 3 March". */
final class Footers {
    private static final Pattern OPENING =
            Pattern.compile("(?isu)[*©†].*|((last )?(updated?|modified|edited|changed|revised)"
                    + "|(printed|generated|exported|created|prepared|checked|approved)("
                    + " on| by| at)?|as of|valid (from|until)"
                    + "|notes?|nb|source|version|page \\d+|end of \\w+|stand|hinweis"
                    + "|quelle|mis à jour|actualizado)\\b.*");

    /** A text with this many words more than any name above it is a sentence. */
    private static final int MORE_WORDS = 2;

    private Footers() {}

    /** Removes them from the end of the rows, with a warning for each. The noun is what a row stands for. */
    static void drop(List<CsvTable.Row> rows, TextFile file, String noun, Consumer<String> warnings) {
        int table = rows.size();
        while (table > 1 && filled(rows.get(table - 1)).size() <= 1) {
            table--;
        }
        boolean wide = filled(rows.get(table - 1)).size() > 1;
        int longest = rows.subList(0, table).stream()
                .flatMap(row -> row.cells().stream())
                .mapToInt(Footers::words)
                .max()
                .orElse(0);
        int first = rows.size();
        for (int at = rows.size() - 1; at > 0 && filled(rows.get(at)).size() <= 2; at--) {
            List<String> cells = filled(rows.get(at));
            String text = cells.get(0);
            boolean opens = OPENING.matcher(text).matches()
                    && (cells.size() == 1
                            ? words(text) > 1 || text.endsWith(":")
                            : !cells.get(1).matches("\\d+([.,]\\d+)?"));
            boolean apart = rows.get(at).line() > rows.get(at - 1).line() + 1 && words(text) > MORE_WORDS;
            boolean rule = cells.size() == 1 && text.matches("[`~=_-]{3,}");
            if (opens
                    || rule
                    || (wide && at >= table && (apart || words(text) >= longest + MORE_WORDS || text.contains(": ")))) {
                first = at;
            } else if (cells.size() > 1 || !wide) {
                break;
            }
        }
        List<CsvTable.Row> footers = rows.subList(first, rows.size());
        footers.forEach(
                row -> warnings.accept(Tokens.quote(String.join(" ", filled(row))) + " on " + file.place(row.line())
                        + " of " + file.name() + " was read as a note under the table, and is no " + noun + "."));
        footers.clear();
    }

    /** A cell that is merged across the table counts once. */
    static List<String> filled(CsvTable.Row row) {
        List<String> cells =
                row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        return cells.stream().distinct().count() == 1 && words(cells.get(0)) > 1 ? cells.subList(0, 1) : cells;
    }

    private static int words(String text) {
        return text.split("[\\s\\h]+", -1).length;
    }
}

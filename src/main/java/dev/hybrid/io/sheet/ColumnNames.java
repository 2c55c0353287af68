package dev.hybrid.io.sheet;

import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How a flag names a column: by its heading, or as in "Time column 5" where several have one heading. */
final class ColumnNames {
    private static final int SHOWN = 20;

    private ColumnNames() {}

    static List<String> of(List<String> headings) {
        return IntStream.range(0, headings.size())
                .mapToObj(column -> headings.stream()
                                        .filter(headings.get(column)::equalsIgnoreCase)
                                        .count()
                                > 1
                        ? placed(headings, column)
                        : headings.get(column))
                .toList();
    }

    /** The first column of that name. */
    static int find(List<String> headings, String name, String flag) {
        String key = Headings.key(name);
        return List.<IntPredicate>of(
                        column -> headings.get(column).equalsIgnoreCase(name),
                        column -> placed(headings, column).equalsIgnoreCase(name),
                        column -> !key.isEmpty()
                                && Headings.key(headings.get(column)).equals(key))
                .stream()
                .flatMapToInt(fits -> IntStream.range(0, headings.size()).filter(fits))
                .findFirst()
                .orElseThrow(() -> new InputException("no column is headed " + Tokens.quote(name) + ". Give " + flag
                        + " one of: "
                        + of(headings).stream().limit(SHOWN).map(Tokens::quote).collect(Collectors.joining(", "))
                        + "."));
    }

    private static String placed(List<String> headings, int column) {
        return (headings.get(column) + " column " + (column + 1)).strip();
    }
}
